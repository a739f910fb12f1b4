import csv
import io
import os
import re
import subprocess
import sys
import time

import docx
import openpyxl
import pypdf
import pytest

from derive.cli import progress

SHEET = """
    L = 6 m
    w = 10 kN/m
    M_a = 50 kN*m
    M = w*L^2/8 -> kN*m
    check M <= M_a      # bending
    check L <= 10 m     # length
"""
# M is 20, 45, 80 and 5.0625 kN·m.
TABLE = "符号,case,L [m],w [kN/m]\n001,+X,4,10\n大梁,+X,6,10\n大梁,-X,8,10\n=1+1,<b>Y</b>,9,0.5\n"


@pytest.fixture
def batch(cli, write_sheet, folder):
    def run(*words, table=TABLE):
        (folder / "t.csv").write_text(table, encoding="utf-8")
        return cli("batch", write_sheet(SHEET), "t.csv", *words)

    return run


def text_of(path):
    if path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".docx":
        text = " ".join(docx.Document(path).element.body.xpath(".//w:t/text()"))
    else:
        text = re.sub(r"(?s)<script.*?</script>|<.*?>", " ", path.read_text(encoding="utf-8"))
    return " ".join(text.replace("\u200b", "").split())


def test_the_csv_is_the_result_table(batch, folder):
    assert batch("-o", "out.csv").code == 1
    data = (folder / "out.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    heads, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig")))
    assert heads[:4] == ["符号", "case", "L [m]", "w [kN/m]"]
    assert heads[4:] == ["M [kN*m]", "ratio: bending", "ratio: length", "verdict", "message"]
    assert rows[0] == ["001", "'+X", "4", "10", "20.0", "0.4", "0.4", "OK", ""]
    assert rows[2][-2:] == ["NG", "NG: bending"]
    assert rows[3][0] == "'=1+1"


def test_the_workbook_marks_ng_rows_and_holds_no_formula(batch):
    batch("-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    rows = list(book["Results"].iter_rows())
    assert [cell.value for cell in rows[1]] == ["001", "+X", 4, 10, 20, 0.4, 0.4, "OK", None]
    assert [row[0].fill.fill_type for row in rows[1:]] == [None, None, "solid", None]
    assert (rows[4][0].value, rows[4][0].data_type) == ("=1+1", "s")
    assert "From the sheet: M_a = 50 kN*m" in [cell.value for cell in book["Notes"]["A"]]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_result_table_can_be_run_again(batch, cli, folder, name):
    batch("-o", name)
    assert cli("batch", "sheet.md", name, "--set", "M_a=80 kN*m", "-o", "again.csv").code == 0
    rows = list(csv.DictReader((folder / "again.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (rows[2]["verdict"], rows[2]["verdict #2"]) == ("OK", "NG")


@pytest.mark.parametrize("name", ["out.html", "out.pdf", "out.docx"])
def test_a_report_ranks_the_rows_with_their_governing_checks(batch, folder, name):
    batch("-o", name)
    text = text_of(folder / name)
    found = re.findall(r"(bending|length) (\d\.\d\d) (OK|NG)", text)
    assert found[:4] == [
        ("bending", "1.60", "NG"),
        ("bending", "0.90", "OK"),
        ("length", "0.90", "OK"),
        ("bending", "0.40", "OK"),
    ]
    assert "From the sheet: M_a = 50 kN*m" in text
    assert "Row 4: 大梁 -X" in text


@pytest.mark.parametrize(("steps", "rows"), [("worst", "4"), ("ng", "4"), ("all", "2345"), ("none", "")])
def test_the_rows_with_full_steps_are_chosen(batch, folder, steps, rows):
    batch("-o", "out.html", "--steps", steps)
    assert set(re.findall(r"Row (\d):", text_of(folder / "out.html"))) == set(rows)
    assert "<b>Y" not in (folder / "out.html").read_text(encoding="utf-8").partition("<script")[0]


def test_each_member_once(batch):
    listed = [line.split()[0] for line in batch("--member", "符号").out.splitlines() if line.endswith(("OK", "NG"))]
    assert listed == ["4", "5", "2"]


def test_a_failing_check_with_no_ratio_comes_first(batch):
    out = batch(table="m,M_a [kN*m]\nweak,10\nnil,0\n").out
    assert out.index("nil") < out.index("weak")


def test_an_error_row_exits_2_and_the_others_finish(batch, folder):
    ran = batch("-o", "out.csv", "-o", "out.html", "--lang", "ja", table="m,L [m]\na,\nb,4\n")
    assert ran.code == 2
    assert "2 行目、列 L: セルが空です" in ran.err
    assert "b,4,20.0,0.4,0.4,OK" in (folder / "out.csv").read_text(encoding="utf-8")
    assert "OK 1、NG 0、ERROR 1" in text_of(folder / "out.html")
    assert batch("-o", "out.pdf", table="m,L [m]\na,\n").code == 2
    assert "the cell is empty" in text_of(folder / "out.pdf")


def test_the_example_and_its_ranges(cli, examples):
    words = ("batch", examples / "end_opening_beam.md", examples / "end_opening_beams.csv")
    assert cli(*words, "--strict").code == 0
    ran = cli(*words, "--set", "sigma_y=390 MPa")
    assert ran.code == 0
    assert "outside the range 399 N/mm^2 <= sigma_y" in ran.err
    assert cli(*words, "--set", "sigma_y=390 MPa", "--strict").code == 1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("-o", "t.csv"), "overwrite one of its own inputs"),
        (("-o", "out.txt"), "End the name with one of"),
        (("--set", "L=3 m"), "L is set for the run, and the table has it too"),
        (("--column", "Span=L"), "no column Span"),
        (("--column", "case=Q"), "no input Q"),
        (("--column", "case"), "not HEADING=INPUT"),
        (("--member", "mark"), "no column mark"),
        (("--worksheet", "1"), "no worksheets"),
    ],
)
def test_bad_options(batch, folder, words, message):
    ran = batch(*words)
    assert (ran.code, message in ran.err) == (2, True)
    assert (folder / "t.csv").read_text(encoding="utf-8") == TABLE


def test_what_excel_cannot_hold_is_refused_before_any_calculation(batch, folder, monkeypatch):
    monkeypatch.setattr("derive.cli.batch.work_out", None)
    ran = batch("-o", "out.xlsx", table="L [m]\n" + "1\n" * 1_048_576)
    assert "Excel cannot hold 1,048,576 rows" in ran.err
    assert not (folder / "out.xlsx").exists()


def test_one_refused_output_leaves_all_unwritten(batch, folder):
    ran = batch("-o", "out.csv", "-o", "out.html", "--steps", "all", table="L [m]\n" + "1\n" * 1001)
    assert "over the limit of 1,000" in ran.err
    assert not list(folder.glob("*out*"))


def test_the_progress_bar_is_for_terminals(batch, monkeypatch, capsys):
    monkeypatch.setattr(progress, "_PATIENCE", 0)
    assert batch().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "\rcalculating [" in batch().err


def test_a_killed_run_leaves_the_older_output(write_sheet, folder):
    (folder / "t.csv").write_text("L [m]\n" + "1.5\n" * 300_000)
    (folder / "out.xlsx").write_text("older")
    (folder / "scratch").mkdir()
    words = [sys.executable, "-m", "derive", "batch", write_sheet(SHEET), "t.csv", "-o", "out.csv", "-o", "out.xlsx"]
    with subprocess.Popen(words, env={**os.environ, "TMPDIR": str(folder / "scratch")}) as running:
        while running.poll() is None and not any(each.stat().st_size > 1e5 for each in folder.glob("scratch/**/*")):
            time.sleep(0.02)
        assert running.poll() is None, "it should be in the middle of the workbook"
        running.kill()
    assert (folder / "out.xlsx").read_text() == "older"
    assert {path.name for path in folder.iterdir()} == {"t.csv", "out.xlsx", "sheet.md", "scratch"}


def test_a_batch_needs_neither_pandas_nor_sympy(write_sheet):
    script = (
        f"import sys, derive; derive.sheet('{write_sheet(SHEET)}').batch({{'L [m]': [1]}}).save('o.csv');"
        "assert not {'pandas', 'sympy', 'matplotlib'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
