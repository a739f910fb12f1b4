"""`derive new` hands over each example with what it needs."""

from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parents[2] / "examples"
STARTERS = sorted(path.name for path in EXAMPLES.iterdir() if path.suffix in (".md", ".ipynb"))


def test_every_shipped_file_comes_with_some_starter(cli, folder):
    for name in STARTERS:
        assert cli("new", f"{Path(name).stem}/{name}", "--from", name).code == 0
    shipped = {path.name for path in EXAMPLES.iterdir() if path.is_file()}
    assert {path.name for path in folder.glob("*/*")} == shipped


@pytest.mark.parametrize(
    ("name", "table"), [("floor_beam_ja", "floor_beams"), ("end_opening_beam", "end_opening_beams")]
)
def test_an_example_s_batch_runs_in_an_empty_folder(cli, folder, name, table):
    cli("new", "x.md", "--from", name)
    assert cli("batch", "x.md", f"{table}.csv", "-o", "out.csv").code in (0, 1)
    assert len((folder / "out.csv").read_bytes().splitlines()) == len(
        (folder / f"{table}.csv").read_bytes().splitlines()
    )


def test_a_companion_of_the_user_s_own_is_kept_and_named(cli, folder):
    (folder / "floor_beams.csv").write_text("mine")
    assert "floor_beams.csv: warning: this file was kept" in cli("new", "x.md", "--from", "floor_beam_ja").err
    assert (folder / "floor_beams.csv").read_text() == "mine"


def test_the_sheet_cannot_take_a_companion_s_name(cli, folder):
    assert cli("new", "rc_building_materials_ja.md", "--from", "rc_building_ja").code == 2
    assert not list(folder.iterdir())
