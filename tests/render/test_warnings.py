"""A warning stands beside its step and in the summary, and the verdict says so, wherever a result is given."""

import json
import subprocess
import zipfile
from pathlib import Path

import pytest

import derive

SHEET = "theta = 60 deg\np = 1.5 %\ncheck theta <= 45\ncheck p <= 1.2"
OVERALL = {"en": "OK, with 2 warnings", "ja": "OK、注意 2 件あり"}
TAG = {"en": "bare-angle, line 7", "ja": "bare-angle, 7 行目"}


def text_of(path, program):
    if path.suffix == ".pdf":
        return subprocess.run([program("pdftotext"), path, "-"], capture_output=True, check=True).stdout.decode()
    if path.suffix in (".docx", ".xlsx"):
        with zipfile.ZipFile(path) as archive:
            parts = [name for name in archive.namelist() if name.startswith(("word/document", "xl/work", "xl/shared"))]
            return "".join(archive.read(name).decode() for name in parts)
    return path.read_text(encoding="utf-8").partition('id="derive-record"')[0]


def squeezed(text):
    return "".join(text.replace("\\", "").split())


@pytest.mark.parametrize("lang", ["en", "ja"])
@pytest.mark.parametrize("extension", ["html", "pdf", "docx", "xlsx", "md", "tex"])
def test_every_format_shows_it(cli, write_sheet, program, lang, extension):
    output = Path(f"out.{extension}")
    assert cli("report", write_sheet(SHEET, lang=lang), "-o", output).code == 0
    text = squeezed(text_of(output, program))
    assert text.count(squeezed(TAG[lang])) >= (1 if extension == "xlsx" else 2)
    assert squeezed(OVERALL[lang][2:]) in text
    assert "45deg" in text
    if extension not in ("md", "tex"):
        verified = cli("verify", output, "--lang=en")
        assert (verified.code, OVERALL["en"] in verified.out) == (0, True)


def test_the_command_says_so_and_strict_fails(cli, write_sheet):
    ran = cli("report", write_sheet(SHEET), "-o", "out.json", "--strict")
    assert ran.code == 1
    assert "sheet.md: OK, with 2 warnings, 2 of 2 checks hold" in ran.out
    assert "[bare-percentage, line 5]" in ran.err
    assert len(json.loads(Path("out.json").read_text(encoding="utf-8"))["warnings"]) == 2


def test_python_says_so(calculate):
    assert "OK, with 2 warnings" in repr(calculate(SHEET))
    script = derive.script()
    script.add(SHEET)
    assert "OK, with 2 warnings" in repr(script)
    assert script.warnings[0].endswith("[bare-angle]")
    assert "45 deg" in script._repr_html_()


def test_a_batch_marks_the_rows_that_it_is_about(cli, write_sheet):
    Path("rows.csv").write_text("mark,limit\nA,0.012\nB,1.2\n")
    ran = cli("batch", write_sheet("p = 1 %\nlimit = 0.02\ncheck p <= limit"), "rows.csv", "-o", "out.csv", "--strict")
    assert ran.code == 1
    assert "bare-percentage" in ran.err
    assert ["bare-percentage" in row for row in Path("out.csv").read_text("utf-8").splitlines()[1:]] == [False, True]


def test_a_value_that_was_set_warns_below_the_inputs_and_verifies(cli, write_sheet):
    cli(
        "report", write_sheet("p = 1.5 %\nb = 2 m\ncheck p >= 0.2 %"), "--set", "p=0.15", "-o", "a.html", "-o", "a.xlsx"
    )
    assert Path("a.html").read_text("utf-8").count('class="warning"') == 2
    assert cli("verify", "a.html", "a.xlsx").code == 0


def test_a_step_sets_the_formulas_meaning_beside_the_sheets(calculate):
    calculation = calculate("P = 10 kN\nL = 6 m\na = 150 mm # stirrup spacing\nM = beam.simple_point_span_moment()")
    [(name, by_formula, by_sheet)] = calculation.steps[-1].readings
    assert (name.text, by_sheet.en) == ("a", "stirrup spacing")
    assert "load" in by_formula.en
    assert f"“{by_formula.en}”, and the sheet says “stirrup spacing”" in str(calculation)
