"""A batch's or a study's summary is recomputed, and each verdict is tied to its mark."""

import json
import re
import shutil
from io import BytesIO
from pathlib import Path

import numpy as np
import polars as pl
import pytest

import derive
from derive import version
from derive.record import summary as recorded
from derive.render.formats import render
from derive.render.summaries.batch import BatchSummary
from derive.render.summaries.document import summary_document

RELEASED = Path(__file__).parent / "released" / "0.1.0"
SAVED = Path(__file__).parents[1] / "record" / "format_2"

# By hand, M/186: 250 → 1.34, 100 → 0.54, 93 → 0.50. The marks have no digits, so no number gives a swap away.
SHEET = "b = 400 mm\nM = 100 kN*m\ncheck M <= 186 kN*m # bending"
TABLE = "mark,M [kN*m]\nGA,100\nGB,250\nGC,93\n"
DOUBTED = f"{SHEET}\ntheta = 30 deg\ncheck theta <= 45 # slope"
STUDIES = {
    "sweep": ("L=4m..8m:3", "w=8kN/m,12kN/m", "--show", "M"),
    "sensitivity": ("M", "--set", "L=5 m"),
    "uncertainty": ("--set", "w=12 kN/m ± 10 %", "--samples", "500", "--seed", "7"),
}


@pytest.fixture
def batch(cli, write_sheet):
    def run(output, *words, sheet=SHEET, table=TABLE):
        Path("members.csv").write_text(table, encoding="utf-8")
        ran = cli("batch", write_sheet(sheet), "members.csv", "-o", output, *words)
        assert Path(output).exists(), ran.err
        return output

    return run


@pytest.fixture(params=["this release", "a later release"])
def refused(request, cli, monkeypatch):
    def run(path, *words):
        with monkeypatch.context() as patch:
            if request.param == "a later release":
                patch.setattr(version, "RELEASE", "99.0")
            ran = cli("verify", path)
        assert ran.code == 1, ran.out + ran.err
        assert all(word in ran.out for word in words), ran.out

    return run


def verifies(cli, *paths):
    ran = cli("verify", *paths, "--lang=en")
    assert ran.code == 0, ran.out + ran.err
    return ran.out


def swapped(text, first, second):
    assert first in text and second in text
    return re.sub(f"{re.escape(first)}|{re.escape(second)}", lambda m: second if m[0] == first else first, text)


def on_page(path, change):
    """Change an HTML page, and not its record."""
    page, mark, record = Path(path).read_text(encoding="utf-8").partition('<script type="application/json"')
    assert change(page) != page
    Path(path).write_text(change(page) + mark + record, encoding="utf-8")


def row_of(text, mark, tag="tr"):
    return next(row for row in re.findall(f"<{tag}[ >].*?</{tag}>", text, re.DOTALL) if f">{mark}<" in row)


def in_rows(text, first, second, tag):
    """Swap two texts between the rows of GB and GA."""
    rows = row_of(text, "GB", tag) + row_of(text, "GA", tag)
    return text.replace(rows, swapped(rows, first, second))


EDITS = {
    "marks": (lambda text, tag: in_rows(text, ">GB<", ">GA<", tag), ["row 3 (GB)", "row 2 (GA)"]),
    "ratios": (lambda text, tag: in_rows(text, ">1.34<", ">0.54<", tag), ["row 3 (GB)", "row 2 (GA)"]),
    "verdicts": (lambda text, tag: in_rows(text, "NG", "OK", tag), ["row 3 (GB)", "row 2 (GA)"]),
    "dropped": (lambda text, tag: text.replace(row_of(text, "GB", tag), ""), ["row 3 (GB)"]),
    "doubled": (lambda text, tag: text.replace(row := row_of(text, "GC", tag), row * 2), ["row 4 (GC)"]),
    "count": (lambda text, tag: text.replace("OK 2, NG 1", "OK 3, NG 0"), ["the counts"]),
}


@pytest.mark.parametrize("kind", ["html", "docx"])
@pytest.mark.parametrize(("change", "said"), EDITS.values(), ids=EDITS)
def test_an_edit_to_the_summary_names_the_member(batch, edit, refused, kind, change, said):
    path = batch(f"out.{kind}", "--steps", "none")
    if kind == "html":
        on_page(path, lambda page: change(page, "tr"))
    else:
        edit.part(path, "word/document.xml", lambda xml: change(xml, "w:tr"))
    refused(path, *said)


@pytest.mark.parametrize("name", ["marks", "ratios", "verdicts", "dropped"])
def test_a_pdf_of_an_edited_summary_under_the_true_record(write_sheet, refused, monkeypatch, name):
    from derive.render.pdf import elements as pdf

    Path("members.csv").write_text(TABLE)
    worked = derive.sheet(write_sheet(SHEET)).batch("members.csv")
    document, table = summary_document(BatchSummary(worked._sheet, worked._worked), None), pdf.TypstEmitter.table
    pair = {"marks": ('"GA"', '"GB"'), "ratios": ('"1.34"', '"0.54"'), "verdicts": ('"NG"', '"OK"')}.get(name)

    def edited(emitter, element):
        if len(element.children) != 4 or '"GA"' not in (source := table(emitter, element)):
            return table(emitter, element)
        kept = type(element)("table", (element.children[0], *element.children[2:]), "summary", shares=element.shares)
        return swapped(source, *pair) if pair else table(emitter, kept)

    with monkeypatch.context() as patch:
        patch.setattr(pdf.TypstEmitter, "table", edited)
        Path("out.pdf").write_bytes(render(document, ".pdf"))
    refused("out.pdf", "row 3 (GB)")


@pytest.mark.parametrize(("first", "second"), [("1.34", "0.54"), ("NG", "OK")])
def test_page_and_listing_edited_alike(batch, edit, refused, first, second):
    def relist(record):
        for entry in record["shown"]:
            if re.search("G[AB]", entry[0]):
                entry[1] = " ".join({first: second, second: first}.get(each, each) for each in entry[1].split())

    on_page(batch("out.html", "--steps", "none"), lambda page: in_rows(page, first, second, "tr"))
    edit.record("out.html", relist)
    refused("out.html", "row 3 (GB): the record lists")


def _table(record):
    return record["summary"]["table"]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda r: r["summary"]["outcomes"].update(verdict=["NG", "OK", "OK"]), "row 3 (GB): the record says OK"),
        (lambda r: r["summary"]["outcomes"]["ratio"].reverse(), "row 2 (GA): the record says ratio 0.5"),
        (lambda r: r["summary"].update(verdict="OK"), "the record says OK, but recomputing gives NG"),
        (lambda r: _table(r)["columns"][0].update(cells=["GB", "GA", "GC"]), "row 3 (GA)"),
        (lambda r: _table(r)["columns"][1].update(cells=["100", "150", "93"]), "row 3 (GB)"),
        (lambda r: r.update(shown=[each for each in r["shown"] if "GC" not in each[0]]), "row 4 (GC)"),
        (lambda r: r["shown"].append(next(each for each in r["shown"] if "GC" in each[0])), "more than once"),
        (lambda r: r["sheets"][0]["header"].update(title="Row 3: GC", member="GC"), "sheet 1 (Row 3: GB)"),
        (lambda r: r["summary"].update(steps="all"), "the steps of “Row 2: GA” are missing"),
    ],
)
def test_an_edit_to_the_record(batch, edit, refused, change, said):
    edit.record(batch("out.json"), change)
    refused("out.json", said)


def test_a_record_stripped_of_its_summary(batch, edit, cli):
    edit.record(batch("out.json"), lambda record: record.pop("summary"))
    assert cli("verify", "out.json").code == 2
    edit.record("out.json", lambda record: record.update(format=1))
    assert cli("verify", "out.json").code == 1


@pytest.mark.parametrize(
    "change",
    [
        lambda r: _table(r)["columns"][1].update(cells=["100"]),
        lambda r: _table(r)["columns"][1].update(cells=[[1], {}, 2]),
        lambda r: _table(r)["columns"][1].update(cells=["a.csv", 1, None]),
        lambda r: _table(r)["columns"][1].update(cells=None, unit="kg"),
        lambda r: _table(r)["columns"][1].update(input="nothing"),
        lambda r: _table(r).update(rows=["a", 10**50, None]),
        lambda r: _table(r).update(columns=[]),
        lambda r: r["summary"].update(member="nothing"),
        lambda r: r["summary"].update(outcomes={"verdict": [[], {}, 1]}),
        lambda r: r["summary"].update(form="table"),
        lambda r: r["summary"]["sheet"].update(text="missing", sources=[7]),
    ],
)
def test_a_damaged_summary_is_refused_in_words(batch, edit, cli, change):
    shutil.copy(batch("out.html"), "good.html")
    edit.record("out.html", change)
    assert cli("verify", "out.html").code in (1, 2)
    assert cli("diff", "good.html", "out.html").code in (0, 1, 2)


def test_a_chapter_retitled_on_the_page(batch, refused):
    on_page(batch("out.html", "--steps", "all"), lambda page: page.replace("<h1>1. Row 3: GB", "<h1>1. Row 3: GC"))
    refused("out.html", "sheet 1 (Row 3: GB)")


def test_a_warning_taken_off_the_page(batch, refused):
    path = batch("out.html", "--steps", "none", sheet=DOUBTED)
    on_page(path, lambda page: re.sub('<p class="warning">.*?</p>', "", page))
    refused(path, "no longer shows the warning")


def test_a_warning_taken_out_of_the_record(batch, edit, cli):
    edit.record(batch("out.json", "--steps", "none", sheet=DOUBTED), lambda r: r["summary"]["warnings"].clear())
    assert "warnings are not the recomputed ones" in cli("verify", "out.json").out


AWKWARD = (
    "符号,case,note,M [kN*m],a,side\n"
    "G1,長期,NG before,100,4-D22,top\n"
    ",短期,,25 tf*m,３－Ｄ２５,bottom\n"
    "G2,長期,a note that is long enough to take several lines of its narrow column 12,oops,1548 mm2,top\n"
    "1001,−X,<r>😀</r>,▲50,2-D19,top\n"
    "合計,,,350,,\n"
)


@pytest.mark.parametrize("options", [(), ("--member", "符号", "--steps", "all", "--lang", "ja", "--set", "b=0.5 m")])
def test_an_awkward_table_verifies_in_every_format_and_release(batch, cli, monkeypatch, options):
    sheet = f'{DOUBTED}\na = 4-D22\nside = "top"\ncheck a*if(side == "top", 1, 2) <= 4000 mm2'
    others = [f"out.{each}" for each in ("pdf", "docx", "xlsx", "json")]
    batch("out.html", *(f"--output={each}" for each in others), *options, sheet=sheet, table=AWKWARD)
    assert verifies(cli, "out.html", *others).count("NG, with ") == 5
    monkeypatch.setattr(version, "RELEASE", "99.0")
    verifies(cli, "out.html", *others)


def test_rows_over_several_pages_of_a_template(batch, cli, folder):
    (folder / "style").mkdir()
    letterhead = '{% extends "default/report.typ.j2" %}{% block letterhead %}Form 7\n\nOffice 2{% endblock %}'
    (folder / "style" / "report.typ.j2").write_text(letterhead)
    rows = "".join(f"the girder between lines {n} and {n + 1} of the roof,{n + 160}\n" for n in range(40))
    verifies(cli, batch("out.pdf", "--template", "style", table=f"mark,M [kN*m]\n{rows}"))


def test_a_frame_from_python(cli, write_sheet):
    import datetime

    frame = {"id": [1000001, 1000002], "day": [datetime.date(2026, 1, 5), None], "x": [1.5, float("nan")]}
    moments = pl.Series("M [kN*m]", [44.6, 250.1], pl.Float32)
    table = pl.DataFrame(frame | {"flag": [True, False]}).with_columns(moments)
    derive.sheet(write_sheet(SHEET)).batch(table).save("out.html", "out.xlsx", steps="all")
    verifies(cli, "out.html", "out.xlsx")


def test_a_sheet_whose_own_values_give_no_result(batch, cli, office):
    sheet = "w = 1 kN/m\nL = 0 m\nM = office.moment()\ncheck M <= 50 kN*m"
    batch("out.json", "--steps", "none", "--catalogue", "rules", sheet=sheet, table="mark,L [m]\nGA,6\nGB,24\n")
    assert "secret" not in Path("out.json").read_text(encoding="utf-8")
    assert "2 rows recomputed; NG, with 1 warning: OK 1, NG 1" in verifies(cli, "out.json")
    (office / "source.yaml").write_text((office / "source.yaml").read_text().replace("default: 8", "default: 12"))
    ran = cli("verify", "out.json", "--catalogue", "rules")
    assert ran.code == 1
    assert "row 3 (GB): the report has NG, and today's formulas give OK" in ran.out  # 24²/12 = 48


def test_a_warning_that_needs_formulas_which_did_not_run(batch, cli, office):
    (office / "more.yaml").write_text("divisor: {title: Divisor, equation: 'k = L/1[m]', cite: 2}", encoding="utf-8")
    (office / "source.yaml").write_text((office / "source.yaml").read_text().replace("default: 8, ", ""))
    sheet = "w = 1 kN/m\nL = 5 m\nk = 2 # unrelated\nM = office.moment()"
    batch("out.json", "--steps", "none", "--catalogue", "rules", sheet=sheet, table="mark,L [m]\nGA,6\n")
    assert "with 1 warning" in verifies(cli, "out.json")


def test_a_long_list_of_contents_in_another_release(batch, cli, monkeypatch):
    rows = "".join(f"G{n},line {n} to {n + 1} of roof 3,{n + 160}\n" for n in range(30))
    batch("out.docx", "-o", "out.html", "--steps", "all", table=f"mark,note,M [kN*m]\n{rows}")
    monkeypatch.setattr(version, "RELEASE", "99.0")
    verifies(cli, "out.docx", "out.html")


def test_a_report_keeps_no_column_that_it_does_not_show(batch):
    table = "mark,storey,case,price,M [kN*m]\nGA,2F,dead,confidential,100\n"
    assert "confidential" not in Path(batch("out.json", table=table)).read_text(encoding="utf-8")


def test_a_table_too_large_for_a_record_is_not_verified(batch, cli, monkeypatch):
    monkeypatch.setattr(recorded, "MAX_RECORDED_CELLS", 5)
    assert "too large for a record" in Path(batch("out.html")).read_text(encoding="utf-8")
    ran = cli("verify", "out.html")
    assert ran.code == 1 and "its summary cannot be recomputed" in ran.out


def test_a_result_table_too_large_for_a_record_says_so(batch, cli, monkeypatch):
    import openpyxl

    monkeypatch.setattr(recorded, "MAX_SEALED_CELLS", 5)
    assert "too large for a record" in openpyxl.load_workbook(batch("out.xlsx"))["Notes"]["A"][-1].value
    assert cli("verify", "out.xlsx").code == 2


@pytest.mark.parametrize(("study", "words"), STUDIES.items())
def test_a_study_is_recomputed_in_every_format(cli, beam, monkeypatch, study, words):
    paths = [f"out.{each}" for each in ("html", "pdf", "docx", "xlsx", "json")]
    cli(study, beam, *words, *(f"--output={each}" for each in paths))
    assert "not recomputed" not in verifies(cli, *paths)
    monkeypatch.setattr(version, "RELEASE", "99.0")
    verifies(cli, *paths)


@pytest.mark.parametrize(
    ("study", "old", "new", "place"),
    [
        ("sweep", "96", "69", "point 6 (8 m 12 kN/m)"),  # 12 × 8²/8
        ("sensitivity", "2.000", "1.000", "the effect of L on M"),
        ("uncertainty", "5.4", "4.5", "the scatter of M"),  # 10 % of 54
    ],
)
def test_a_study_edited_in_page_and_listing(cli, beam, edit, refused, study, old, new, place):
    def relist(record):
        for entry in record["shown"]:
            entry[1] = " ".join(new if each == old and place in entry[0] else each for each in entry[1].split())

    cli(study, beam, *STUDIES[study], "-o", "out.html")
    on_page("out.html", lambda page: re.sub(rf"(?<=[>+]){re.escape(old)}(?=</td>)", new, page, count=1))
    refused("out.html", place)
    edit.record("out.html", relist)
    refused("out.html", place)


def test_samples_that_cannot_be_drawn_again_are_not_verified(cli, beam, monkeypatch):
    cli("uncertainty", beam, *STUDIES["uncertainty"], "-o", "out.html")
    monkeypatch.setattr(np.random, "default_rng", lambda seed: np.random.Generator(np.random.Philox(seed)))
    ran = cli("verify", "out.html")
    assert (ran.code, "numpy draws other samples" in ran.out) == (1, True), ran.out


def in_excel(change):
    """As a spreadsheet program would save it, but with the record kept."""
    import openpyxl

    from derive.render.office import sealed, unpacked
    from derive.verify.workbook import Workbook

    record, book = Workbook(Path("out.xlsx").read_bytes()).record(), openpyxl.load_workbook("out.xlsx")
    change(book["Results"])
    book.save(saved := BytesIO())
    Path("out.xlsx").write_bytes(sealed(unpacked(saved.getvalue()), "xl/workbook.xml", record.encode()))


def exchange(sheet, *columns):
    for column in columns:
        first, second = sheet[f"{column}2"], sheet[f"{column}3"]
        first.value, second.value = second.value, first.value


@pytest.mark.parametrize(
    "change",
    [
        lambda sheet: exchange(sheet, "A"),
        lambda sheet: exchange(sheet, "C"),
        lambda sheet: exchange(sheet, "D"),
        lambda sheet: sheet.delete_rows(3),
        lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True),
        lambda sheet: setattr(sheet["C3"], "number_format", "0"),
    ],
)
def test_an_edit_to_a_result_table_names_the_member(batch, refused, change):
    batch("out.xlsx")
    in_excel(change)
    refused("out.xlsx", "row 3 (GB)")


def test_a_result_table_may_be_sorted_but_not_added_to(batch, cli):
    batch("out.xlsx")
    in_excel(lambda sheet: exchange(sheet, *"ABCDE"))
    assert "another order" in verifies(cli, "out.xlsx")
    in_excel(lambda sheet: sheet.append([cell.value for cell in sheet[4]]))
    assert "the table has gained “GC" in cli("verify", "out.xlsx").out


def test_a_result_table_gains_no_header_and_keeps_its_rows_together(batch, cli):
    batch("out.xlsx")
    in_excel(lambda sheet: setattr(sheet.oddHeader.center, "text", "All members OK"))
    assert "a header or footer: it has gained “All members OK”" in cli("verify", "out.xlsx").out
    batch("out.xlsx")
    in_excel(lambda sheet: sheet.move_range("A3:Z3", rows=9000))
    assert "far below the rest" in cli("verify", "out.xlsx").out


def test_a_note_taken_out_of_a_result_table(batch, cli):
    batch("out.xlsx", sheet=DOUBTED)
    in_excel(lambda sheet: sheet.parent["Notes"].delete_rows(1))
    ran = cli("verify", "out.xlsx")
    assert ran.code == 1 and "the notes: cell Notes!A1" in ran.out


@pytest.mark.parametrize("kind", ["html", "docx"])
@pytest.mark.parametrize(("first", "second"), [("B9", "B7"), ("0.83", "0.80"), ("RF", "2F")])
def test_a_swap_in_a_summary_of_the_first_release(cli, edit, kind, first, second):
    """Its record lists the summary's numbers, and holds the marks of the members whose steps follow."""

    def change(text):
        rows = re.findall("<(?:w:)?tr[ >].*?</(?:w:)?tr>", text, re.DOTALL)
        one, other = (next(row for row in rows if f">{each}<" in row and ">OK<" in row) for each in (first, second))
        text = text.replace(one, one.replace(f">{first}<", f">{second}<"))
        return text.replace(other, other.replace(f">{second}<", f">{first}<"))

    path = shutil.copy(RELEASED / f"batch.{kind}", f"old.{kind}")
    assert "the summary not recomputed" in verifies(cli, path)
    on_page(path, change) if kind == "html" else edit.part(path, "word/document.xml", change)
    assert cli("verify", path).code == 1


def test_a_first_release_summary_must_agree_with_the_steps_that_follow(cli, edit):
    def relist(record):
        for entry in record["shown"]:
            entry[1] = entry[1].replace("2 1 2 0.84 OK", "2 1 2 0.48 OK")

    shutil.copy(RELEASED / "batch.html", "old.html")
    on_page("old.html", lambda page: page.replace(">0.84<", ">0.48<", 1))
    edit.record("old.html", relist)
    assert "row 2 (B1 2F): its steps give 0.84 OK" in cli("verify", "old.html", "--lang=en").out


def test_the_saved_summaries_verify_in_every_release(cli, monkeypatch):
    """They are never written again."""
    monkeypatch.setattr(version, "RELEASE", "99.0")
    assert json.loads((SAVED / "sweep.json").read_text(encoding="utf-8"))["format"] == 2
    assert "3 rows and 1 step recomputed; NG" in verifies(cli, *sorted(SAVED.iterdir()))
