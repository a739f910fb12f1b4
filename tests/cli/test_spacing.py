"""Commands as they are typed by someone who is new to a terminal."""

import json
import re
import shlex

import pytest

BEAM = "L = 6 m\nw = 12 kN/m\nn = 1\nN = n*w*L -> kN\nM = n*w*L^2/8 -> kN*m"


@pytest.mark.parametrize(
    ("typed", "moment"),
    [
        ("report sheet.md --set L=8 m", 96),
        ("report --set L=8000 mm sheet.md", 96),
        ("report --set n=2 sheet.md", 108),
        ("report --set n=2 *.md", 108),
        ("report sheet.md --set L = 8 m", 96),
        ("report sheet.md --set=L=8e3 mm", 96),
        ("report sheet.md --set L=8 m w=10 kN/m n=2", 160),
        ("report sheet.md --set L=8 m --set w=10 kN/m", 80),
        ("ｒｅｐｏｒｔ sheet.md ーーｓｅｔ Ｌ＝８ ｍ", 96),
    ],
)
def test_a_value_that_the_shell_split_is_read_whole(cli, write_sheet, folder, typed, moment):
    write_sheet(BEAM)
    assert cli(*typed.split(), "－o", "out.json").code == 0
    assert json.loads((folder / "out.json").read_bytes())["results"]["M"]["value"] == pytest.approx(moment)


def test_the_words_after_a_set_value_keep_their_own_meaning(cli, write_sheet):
    write_sheet(BEAM)

    def run(typed):
        return cli(*typed.split())

    assert re.search(r"8 m +80 +80\b", run("sweep sheet.md --set w=10 kN/m L=4..8 m:2").out)
    assert run("sensitivity sheet.md --set n=2 N").code == 0
    assert "L = 8 m ± 5 %" in run("uncertainty sheet.md --set L=8 m ± 5 % --samples 10").out
    assert '--set "D=600 mm"' in run("sensitivity sheet.md --set L=8 m").err


@pytest.mark.parametrize(
    "typed", ["{} L M_max=54kN*m w=12kN/m --between 1 m 9 m", "--between 1m 9m {} L M_max=54kN*m w=12kN/m"]
)
def test_the_ends_of_a_range_may_have_spaces(cli, typed):
    typed = typed.format("beam.simple_uniform_span_moment")
    assert json.loads(cli("solve", *typed.split(), "--to", "m", "--json").out)["value"] == pytest.approx(6)


def test_a_file_name_may_have_spaces(cli, folder):
    advised = cli("new", "大梁 G1.md").out.splitlines()[-1]
    assert shlex.split(advised) == ["Next:", "derive", "report", "大梁 G1.md", "-o", "大梁 G1.pdf"]
    assert cli("report", "大梁", "G1.md").code == 0
    assert (folder / "大梁 G1.html").exists()


@pytest.mark.parametrize(("typed", "saved"), [("小梁", "小梁.md"), ("b.md", "b.md.txt")])
def test_a_hidden_extension_is_pointed_out(cli, write_sheet, typed, saved):
    write_sheet(BEAM, saved)
    assert f"Did you mean {saved}?" in cli("report", typed).err


@pytest.mark.parametrize("typed", ["report beams.csv", "batch beams.csv sheet.md"])
def test_a_table_is_not_taken_for_a_sheet(cli, write_sheet, folder, typed):
    write_sheet(BEAM)
    (folder / "beams.csv").write_text("mark,L [m]\nG1,6\n")
    ran = cli(*typed.split())
    assert (ran.code, ran.err.splitlines()[0]) == (2, "beams.csv: a sheet is needed here, not a .csv file")
    assert not list(folder.glob("*.html"))


def test_help_on_a_command_is_its_own(cli):
    assert cli("help", "batch").out == cli("batch", "--help").out
