"""The member schedule of `batch --steps table`."""

import re
from pathlib import Path

import openpyxl
import pypdf
import pytest
from lxml import html

import derive
from tests.render.offices import convert, word_text
from tests.verify.conftest import Edit
from tests.verify.resaving import findings

SHEET = """
L = 6 m                          # span
w = 12 kN/m                      # load
Z = 500 cm3
a = 2-D19                        # bars
f = 160 MPa
require L <= 20 m                # not too long
if L <= 8 m                      # short span
    M = w*L^2/8 -> kN*m          # simply supported
else                             # long span
    k = L/(1 m)                  # a factor
    M = w*L^2/k -> kN*m          # continuous
end
sigma = M/Z -> MPa
T = a*f -> kN
check sigma <= 0.5*f + 80 MPa    # bending
"""
# By hand. G1: M = 12·6²/8 = 54, σ = 108, ratio 0.675. G2: M = 20·8²/8 = 160, σ = 320, ratio 2.
# G3: k = 10, M = 5·10²/10 = 50, σ = 100, ratio 0.625. G5: M = −12·7²/8 = −73.5. G6: σ = −216, which holds by its sign.
TABLE = """mark,L [m],w [kN/m],a
G1,6,12,2-D19
G2,8,20,3-D22
G3,10,5,2-D19
G4,6,abc,2-D19
G5,7,-12,2-D19
G6,6,-24,2-D19
"""


@pytest.fixture
def batch(cli, write_sheet, folder):
    write_sheet(SHEET, title="Beams")
    (folder / "t.csv").write_text(TABLE)

    def run(*outputs, more=()):
        ran = cli("batch", "sheet.md", "t.csv", "--steps", "table", *more, *(w for o in outputs for w in ("-o", o)))
        assert all(Path(each).exists() for each in outputs), ran.err

    return run


def rows_of(path):
    """The cells of each row, over all the tables, by the row's meaning or else its symbol."""
    rows = {}
    for row in html.parse(path).xpath("//table[contains(@class, 'schedule')]//tr"):
        _, meaning, symbol, *cells = (" ".join(" ".join(cell.itertext()).split()) for cell in row)
        rows.setdefault(meaning or symbol.split()[0], []).extend(cells)
    return rows


def test_members_stand_side_by_side_with_a_dash_where_a_step_does_not_apply(batch):
    batch("s.html")
    rows = rows_of("s.html")
    assert rows["Item"] == ["G1", "G2", "G3", "G4", "G5", "G6"]
    assert rows["load"] == ["12", "20", "5", "abc", "−12", "−24"]
    assert rows["bars"][:2] == ["2-D19 573", "3-D22 1161.3"]
    assert rows["simply supported"] == ["54", "160", "–", "", "−73.5", "−108"]
    assert rows["continuous"] == ["–", "–", "50", "", "–", "–"]
    assert rows["The value that applies"][:3] == ["54", "160", "50"]
    assert rows["long span"][:3] == ["–", "–", "applies"]
    assert rows["For the check"][:2] == ["160", "160"]
    assert rows["bending"][:3] == ["0.68 OK", "2.00 NG", "0.63 OK"]
    assert rows["Overall"] == ["OK", "NG", "OK", "ERROR", "OK", "OK"]
    assert rows["Warnings"] == ["–"] * 5 + ["1"]


def test_other_members_formulas_errors_and_warnings_are_printed_once(batch):
    batch("s.html")
    text = " ".join(html.parse("s.html").xpath("//article[@id='schedule']")[0].text_content().split())
    assert "The formulas are worked for G2 (row 3)" in text
    assert text.count("continuous, worked for G3 (row 4)") == 1
    assert "simply supported, worked for" not in text
    assert re.search(r"G4 \(row 5\): ERROR .*abc", text)
    assert re.search(r"G6 \(row 7\): \(\d\) .*negative", text)


def test_every_format_has_the_schedule_and_verifies(batch, cli):
    batch("s.pdf", "s.docx", "s.xlsx", "s.html", "s.json", "s.md", "s.tex")
    texts = [word_text("s.docx"), "".join(page.extract_text() for page in pypdf.PdfReader("s.pdf").pages)]
    texts += [Path(name).read_text(encoding="utf-8") for name in ("s.md", "s.tex")]
    assert all("Member schedule" in each and "73.5" in each for each in texts)
    assert cli("verify", "s.pdf", "s.docx", "s.xlsx", "s.html", "s.json").code == 0


def test_python_gives_the_same_report(batch):
    batch("s.html")
    derive.sheet("sheet.md").batch("t.csv").save("p.html", steps="table")
    assert Path("p.html").read_bytes() == Path("s.html").read_bytes()


def test_a_table_of_errors_alone_has_a_schedule(batch, folder):
    (folder / "t.csv").write_text("mark,L [m],w [kN/m]\nG1,6,\nG2,,3\n")
    batch("s.html", "s.xlsx", "s.pdf")
    assert rows_of("s.html")["Overall"] == ["ERROR", "ERROR"]
    assert not findings("s.html")


def _cell(text):
    return f'<td class="right">{text}</td>'


@pytest.mark.parametrize("has_template", [False, True])
@pytest.mark.parametrize(
    "old, new, named",
    [
        (_cell("−73.5"), _cell("−37.5"), "G5"),
        (_cell("–") + _cell("50"), _cell("50") + _cell("–"), ""),
        (_cell("54") + _cell("160"), _cell("160") + _cell("54"), "G"),
        (
            '<th class="right">G1</th><th class="right">G2</th>',
            '<th class="right">G2</th><th class="right">G1</th>',
            "G",
        ),
        (_cell('<span class="verdict NG">NG</span>'), _cell('<span class="verdict OK">OK</span>'), "G2"),
    ],
)
def test_verify_ties_each_value_and_verdict_to_its_member(batch, folder, has_template, old, new, named):
    (folder / "own").mkdir()
    (folder / "own" / "report.html.j2").write_text('{% extends "default/report.html.j2" %}')
    batch("s.html", more=["--template", "own"] * has_template)
    assert not findings("s.html")
    Edit.text("s.html", old, new)
    assert any("schedule" in each and named in each for each in findings("s.html"))


def test_diff_names_the_member_that_changed(batch, cli, folder):
    batch("old.pdf")
    (folder / "t.csv").write_text(TABLE.replace("G1,6,12", "G1,6,18"))
    batch("new.xlsx")
    assert re.search(r"G1: w: 12 kN/m → 18 kN/m; OK \(0.675\) → NG \(1.01", cli("diff", "old.pdf", "new.xlsx").out)


def _line(sheet, text):
    return next(row for row in sheet.iter_rows(max_col=10) if text in (row[1].value, row[2].value))[4:]


def test_each_members_column_is_live(batch, program, folder):
    batch("s.xlsx")
    book = openpyxl.load_workbook("s.xlsx")
    sheet = book["Member schedule"]
    _line(sheet, "span")[0].value = 12  # G1 takes the other branch: M = 12·12²/12 = 144, σ = 288
    _line(sheet, "load")[1].value = 9  # G2: M = 72, σ = 144
    _line(sheet, "bars")[1].value = "4-D25"  # 4 × 506.7 × 160 N
    _line(sheet, "load")[2].value = None
    _line(sheet, "load")[4].value = -40  # G5: σ = −490
    book.save("edited.xlsx")
    saved, edited = convert(program("soffice"), ["s.xlsx", "edited.xlsx"], "xlsx", folder)
    assert not findings(saved)
    sheet = openpyxl.load_workbook(edited, data_only=True)["Member schedule"]

    def values(text):
        return [each.value for each in _line(sheet, text)]

    assert values("simply supported")[:2] == ["–", pytest.approx(72)]
    assert values("continuous")[:2] == [pytest.approx(144), "–"]
    assert values("T")[:2] == pytest.approx([91.68, 324.288])
    assert values("bending")[:2] == pytest.approx([1.8, 0.9])
    assert values("Overall") == ["NG", "OK", "ERROR", "ERROR", "OK", "OK"]
    assert values("Warnings")[4:] == [1, 1]


def test_verify_names_the_member_of_an_edited_cell(batch):
    batch("s.xlsx")
    Edit.part("s.xlsx", r"xl/worksheets/sheet3\.xml", lambda xml: re.sub(r'(r="F5"[^>]*><v>)20', r"\g<1>2", xml))
    assert any(each.startswith("the schedule, G2, w") for each in findings("s.xlsx"))


def test_thirty_beams_fit_twelve_pages(cli, examples):
    cli("batch", examples / "floor_beam_ja.md", examples / "floor_beams.csv", "--steps", "table", "-o", "s.pdf")
    assert len(pypdf.PdfReader("s.pdf").pages) <= 12


@pytest.mark.parametrize("name", ["s.pdf", "s.docx"])
def test_a_schedule_over_several_pages_verifies_under_a_template(cli, write_sheet, folder, name):
    """Only its numbers can then be compared, and each page repeats the members' marks."""
    write_sheet("\n".join(["x_0 = 1 m", *(f"x_{n + 1} = x_{n} + 1.5 m" for n in range(70)), "check x_70 <= 107 m"]))
    (folder / "t.csv").write_text("mark,x_0 [m]\nG1,1\nG2,2.5\nG3,3\n")
    (folder / "own").mkdir()
    (folder / "own" / "report.typ.j2").write_text('{% extends "default/report.typ.j2" %}')
    (folder / "own" / "wording").mkdir()
    (folder / "own" / "wording" / "schedule.yaml").write_text("overall: Judgement")
    cli("batch", "sheet.md", "t.csv", "--steps", "table", "--template", "own", "-o", name)
    assert not findings(name)


def test_each_member_is_its_worst_row_and_no_error_is_dropped(batch, folder):
    (folder / "t.csv").write_text("mark,L [m],w [kN/m]\nG1,6,5\nG1,6,12\nG2,8,20\nG2,8,\n")
    batch("s.html", more=["--member", "mark"])
    rows = rows_of("s.html")
    assert (rows["Item"], rows["load"], rows["Overall"]) == (
        ["G1", "G2", "G2"],
        ["12", "20", ""],
        ["OK", "NG", "ERROR"],
    )


def test_a_value_that_only_some_members_have_verifies(cli, examples, folder):
    (folder / "t.csv").write_text("mark,V_Ed [kN]\nG1,50\nG2,300\nG3,5000\n")
    cli("batch", examples / "shear_by_case.md", "t.csv", "--steps", "table", "-o", "s.html")
    assert not findings("s.html")


def test_a_plot_that_is_not_shown_cannot_stop_the_schedule(cli, write_sheet, folder):
    write_sheet("a = 9\nx = 1\ny = sqrt(a - x)\ncheck y <= 4\nplot y against x from 0 to 5")
    (folder / "t.csv").write_text("mark,a\nG1,10\nG2,2\n")
    assert cli("batch", "sheet.md", "t.csv", "--steps", "table", "-o", "s.html").code == 0
    assert rows_of("s.html")["y"] == ["3", "1"]


def test_another_members_formula_says_what_it_was_given(cli, write_sheet, folder):
    call = "aij8.cracking_moment(sigma_B = 24.5 MPa, Z_e = Z, N = 0 kN, D = h)"
    write_sheet(f"h = 700 mm\nZ = 3e7 mm3\nif h < 600 mm\nM = {call}\nend\ncheck h <= 1 m")
    (folder / "t.csv").write_text("mark,h [mm]\nG1,700\nG2,500\n")
    (folder / "office").mkdir()
    (folder / "office" / "report.typ.j2").write_text('{% extends "default/report.typ.j2" %}')
    outputs = ("-o", "s.docx", "-o", "s.pdf", "--template", "office")
    assert cli("batch", "sheet.md", "t.csv", "--steps", "table", *outputs).code == 0
    worked = word_text("s.docx").partition("worked for G2")[2]
    assert "Inputs: Ze=Z." in worked
    assert "Set for this run: D=h." in worked
    assert "Given in the call: σB=24" in worked
    assert cli("verify", "s.docx").code == cli("verify", "s.pdf").code == 0


def test_a_warning_in_a_members_other_row_is_not_lost(cli, write_sheet, folder):
    call = "aij8.cracking_moment(Z_e = 3e7 mm3, N = 0 kN, D = 700 mm)"
    write_sheet(f"sigma_B = 24 MPa\nM = 50 kN*m\nM_c = {call}\ncheck M <= M_c")
    (folder / "t.csv").write_text(
        "mark,sigma_B [MPa]\nG1,24\nG1,90\nG2,24\n"
    )  # 90 is out of range, and does not govern
    cli("batch", "sheet.md", "t.csv", "--member", "mark", "--steps", "table", "-o", "s.docx", "-o", "s.xlsx")
    assert word_text("s.docx").count("Another row of this member has a warning") == 1
    rows = openpyxl.load_workbook("s.xlsx", data_only=True).worksheets[-1].iter_rows(values_only=True)
    assert [row[4:6] for row in rows if row[1] == "Warnings"] == [(1, 0)]
    assert cli("verify", "s.docx").code == cli("verify", "s.xlsx").code == 0


def test_a_decimal_comma_leaves_text_as_it_is(cli, write_sheet, folder):
    write_sheet('a = 1.5\ngrade = "8.8"\ncheck a <= if(grade == "8.8", 2, 3)', decimal="comma")
    (folder / "t.csv").write_text("mark,a,grade\nB1.1,1.25,10.9\nB1.2,1.2.3,8.8\n")
    cli("batch", "sheet.md", "t.csv", "--steps", "table", "-o", "s.html", "-o", "s.pdf")
    rows = rows_of("s.html")
    assert (rows["Item"], rows["a"], rows["grade"]) == (["B1.1", "B1.2"], ["1,25", "1.2.3"], ["10.9", "8.8"])
    assert cli("verify", "s.html").code == cli("verify", "s.pdf").code == 0


def test_a_common_input_names_its_sub_sheet(cli, write_sheet, folder):
    write_sheet("L = 6\nM = 2*L", name="beam.md")
    write_sheet('a = 1\nB1 = sheet("beam.md", L = 7)\nB2 = sheet("beam.md", L = 8)\ncheck a <= B1.M + B2.M')
    (folder / "t.csv").write_text("mark,a\nG1,1\nG2,2\n")
    cli("batch", "sheet.md", "t.csv", "--steps", "table", "-o", "s.docx")
    assert "The same for every member: L=7 (B1), L=8 (B2)." in word_text("s.docx")


def test_a_shown_plot_that_fails_names_its_member(cli, write_sheet, folder):
    write_sheet("a = 9\nx = 1\ny = sqrt(a - x)\ncheck y <= 4\nplot y against x from 0 to 5")
    (folder / "t.csv").write_text("mark,a\nG1,10\nG2,2\n")
    ran = cli("batch", "sheet.md", "t.csv", "--steps", "all", "-o", "s.html")
    assert ran.code == 2 and "G2" in ran.err and "G1" not in ran.err
