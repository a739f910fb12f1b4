"""Reports that earlier releases wrote. The files in released/ are never written again."""

import json
import shutil
from pathlib import Path

import pytest

from derive import version
from derive.verify import corrections
from derive.working.worked_sheet import Step

RELEASED = Path(__file__).parent / "released"
BEAM = RELEASED / "0.1.0" / "end_opening_beam.html"


@pytest.mark.parametrize("path", sorted(RELEASED.glob("*/*.*")), ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_released_report_verifies(cli, path):
    ran = cli("verify", path)
    assert (ran.code, ran.err) == (0, ""), ran.out
    assert path.parent.name != version.RELEASE


def test_an_edit_to_a_released_report_is_caught(cli, edit):
    shutil.copy(BEAM, "beam.html")
    edit.text("beam.html", "<mn>298</mn>", "<mn>398</mn>")
    ran = cli("verify", "beam.html")
    assert ran.code == 1
    assert "NOT verified\n" in ran.out and "“398”" in ran.out


def test_a_reworded_equation_is_a_note(cli, next_catalogue):
    next_catalogue("bond.yaml", "103[MPa]", "(100[MPa] + 3[MPa])")
    ran = cli("verify", BEAM)
    assert ran.code == 0, ran.out
    assert "the equation of end_opening.stirrup_bond has changed" in ran.out and "No number or verdict moves" in ran.out


def test_a_new_range_is_a_note_with_its_warning(cli, folder, office, edit):
    shutil.copy(RELEASED / "0.1.0" / "own_catalogue.pdf", "own.pdf")
    edit.text(office / "beams.yaml", "L <= 10 m", "w <= 5 kN/m")
    ran = cli("verify", "own.pdf", "--catalogue", "rules")
    assert ran.code == 0, ran.out
    assert "the range of office.moment has changed" in ran.out
    assert "would warn: step 1: office.moment is used outside its range w <= 5 kN/m" in ran.out


def test_a_corrected_formula_is_not_called_an_edit(cli, next_catalogue):
    next_catalogue("bond.yaml", "103[MPa]", "51.5[MPa]")
    ran = cli("verify", BEAM)
    assert ran.code == 1
    assert "agrees with its record (release 0.1.0), but a result has since been corrected" in ran.out
    assert "step 7 (M_top): the report has 298" in ran.out
    assert "the page" not in ran.out


@pytest.fixture
def miscalculated(folder, edit):
    """The starter's record, as a release that took w·L²/4 for w·L²/8 would have written it."""
    shutil.copy(RELEASED / "0.1.0" / "starter.json", "old.json")

    def double(record):
        for entry in (record["sheets"][0]["steps"][0], record["results"]["M"]):
            entry["value"] *= 2

    edit.record("old.json", double)
    return "old.json"


def correction_of(name, release="0.2.0"):
    return corrections.Correction(release, "a slip", lambda item: isinstance(item, Step) and item.variable.name == name)


def test_a_result_that_the_program_corrected(cli, miscalculated, monkeypatch):
    monkeypatch.setattr(corrections, "CORRECTIONS", [correction_of("M")])
    ran = cli("verify", miscalculated)
    assert ran.code == 1
    assert "has since been corrected" in ran.out and "step 1 (M): release 0.2.0 corrected a slip" in ran.out


@pytest.mark.parametrize("correction", [correction_of("sigma_b"), correction_of("M", "0.1.0")])
def test_a_correction_excuses_only_what_it_reaches(cli, miscalculated, monkeypatch, correction):
    monkeypatch.setattr(corrections, "CORRECTIONS", [correction])
    ran = cli("verify", miscalculated)
    assert ran.code == 1
    assert "corrected" not in ran.out


def test_another_release_may_cut_the_working_into_other_steps(cli, edit):
    shutil.copy(BEAM.with_suffix(".json"), "beam.json")
    edit.record("beam.json", lambda record: record["sheets"][0]["steps"].pop(0))
    assert json.loads(Path("beam.json").read_text(encoding="utf-8"))["sheets"][0]["steps"][0]["step"] == 2
    assert cli("verify", "beam.json").code == 0
    edit.record("beam.json", lambda record: record["results"]["M_top"].update(value=398))
    assert cli("verify", "beam.json").code == 1


def test_a_sheet_that_is_now_refused_is_not_called_edited(cli):
    ran = cli("verify", Path(__file__).parent / "refused_since_0.1.0.json")
    assert ran.code == 1
    assert "NOT verified: this release refuses what 0.1.0 accepted" in ran.out
    assert "could be the unit or the variable h" in ran.out


def test_a_summary_that_cannot_be_recomputed_names_the_corrections(cli):
    assert "has since been corrected: closed forms" in cli("verify", RELEASED / "0.1.0" / "batch.html", "--lang=en").out
