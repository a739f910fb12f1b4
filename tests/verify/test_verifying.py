import json
import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

import derive
from derive import version
from derive.catalogue import library
from derive.program import instructions
from derive.render.formats import save_document
from derive.render.view import step as step_view
from derive.render.view.blocks import block
from derive.render.view.document import Document
from derive.sheets.prose import Element

FORMATS = ("html", "pdf", "docx", "xlsx", "json")
SAVED = Path(__file__).parents[1] / "record" / "format_1"


def report(cli, *words, formats=FORMATS):
    ran = cli("report", *words, *(word for each in formats for word in ("-o", f"out.{each}")))
    assert ran.code in (0, 1), ran.err
    return [f"out.{each}" for each in formats]


def verifies(cli, *paths):
    ran = cli("verify", *paths, "--lang=en")
    assert ran.code == 0, ran.out + ran.err
    return ran.out


def refused(cli, path, *words):
    ran = cli("verify", path)
    assert ran.code == 1, ran.out + ran.err
    for word in words:
        assert word in ran.out
    return ran.out


@pytest.fixture(params=["this release", "a later release"])
def release(request, monkeypatch):
    """Call it once the report is made. The later release words its pages differently and drops a note."""

    def upgrade():
        if request.param == "a later release":
            monkeypatch.setattr(version, "RELEASE", "99.0")
            monkeypatch.setattr(step_view.StepWording, "title", lambda self, step: "Reworded in 2040")
            monkeypatch.setattr(step_view.StepWording, "notes", lambda self, step: ())

    return upgrade


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_report_alone_is_enough(cli, folder, examples, lang, release):
    shutil.copytree(examples, folder / "project")
    reports = report(cli, "project/end_opening_beam.md", "--set", "a_r=36 cm", "--lang", lang)
    shutil.rmtree(folder / "project")
    release()
    assert verifies(cli, *reports).count("16 steps recomputed; NG") == len(FORMATS)


def test_every_kind_of_content(cli, folder, write_sheet, release):
    lines = """
        x_1 = -3 m ± 10 %
        _1_M_2 = 2.05e5 N/mm2
        T = 35 degC
        xs = [1 mm, 2.5 mm]
        a = 4-D22
        f(u) = u^2 + 1 m^2                      # a function, 1 of 1
        y = sqrt(f(x_1))*sin(30 deg) -> mm
        z = if(x_1 > 0 m, 1, x_1 < -5 m, 2, 3)
        check y <= 1 m                          # NG on purpose </script>
        plot f(u) against u from 0 m to 2 m
    """
    prose = "## 1. Notes\n**4**5, `1.5` and $x_1^2 \\le 3$\n\n1. one 11\n2. two 22\n\n"
    prose += "| a | 2 |\n|---|---|\n| 1.5 | {{ y }} |\n"
    reports = report(cli, write_sheet(lines, prose=prose, title="梁 G1"))
    release()
    verifies(cli, *reports)


def test_a_book_with_includes_and_an_own_catalogue(cli, folder, office, write_sheet, beam, release):
    (folder / "members").mkdir()
    (folder / "shared").mkdir()
    (folder / "shared" / "loads.md").write_bytes("```calc\nw = 12 kN/m # 荷重\n```\n".encode("cp932"))
    write_sheet('include "loads.md"', name="shared/all.md", catalogue=office)
    member = write_sheet(
        f'include "../shared/all.md"\ninclude "{folder}/shared/loads.md"\nL = 12 m\nM = office.moment()',
        name="members/g.md",
        lang="ja",
    )
    reports = report(cli, beam, member, "--title", "Book 7")
    for each in ("members", "shared", "rules"):
        shutil.rmtree(folder / each)
    release()
    assert "own formulas (office) were taken from the record" in verifies(cli, *reports)


def test_a_plot_of_an_own_formula_that_no_step_uses(cli, office, write_sheet):
    sheet = write_sheet("w = 1 kN/m\nx = 2*w\nplot office.moment() against L from 1 m to 5 m", catalogue="rules")
    verifies(cli, *report(cli, sheet, formats=["html"]))


def test_a_batch_summary_is_compared_with_the_record(cli, beam, edit):
    sheet = derive.sheet(beam)
    opening = (block("heading", "Members", number=2), block("paragraph", "Worst 0.96 ", Element("verdict", text="OK")))
    paths = [f"out.{each}" for each in FORMATS]
    save_document(Document((sheet.run(), sheet.run(w="16 kN/m")), opening=opening), paths)
    assert "not recomputed" in verifies(cli, *paths)
    edit.text("out.html", "Worst 0.96", "Worst 0.69")
    refused(cli, "out.html", "the cover", "0.96")


def test_explained_formulas(cli):
    hinge = derive.formula("end_opening.hinge_moment")
    own = derive.define("M = w*L^2/8", M="kN*m", w="kN/m", L="m")
    hinge.explain(d_1="362 mm", a_t1="4-D19", sigma_y=derive.Q(76.9, "ksi"), V="100 kN").save("a.html")
    own.explain(w="12 kN/m", L="6 m").save("b.pdf")
    derive.formula("end_opening.end_bar_length").explain(a_r="300 mm", d_b="19 mm").save("c.json")
    restated = derive.formula("aij8.cracking_moment").in_units("kgf-cm")
    restated.explain(sigma_B="240 kgf/cm2", Z_e="36000 cm3", N="0 tf", D="60 cm").save("d.html")
    assert "NG, 0 of 1" in verifies(cli, "a.html", "b.pdf", "c.json", "d.html")


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("<mn>54</mn>", "<mn>45</mn>", "step 1 (M)"),
        ("<mn>481000</mn></mfrac>", "<mn>4810000</mn></mfrac>", "step 2 (sigma)"),
        ("<mn>12</mn><mspace", "<mn>10</mn><mspace", "input w"),
        ("<mn>12</mn><mspace", "<mo>−</mo><mn>12</mn><mspace", "input w"),
        ("<mtext>kN·m</mtext>", "<mtext>MN·m</mtext>", "step 1 (M)"),
        ("Ratio 0.72", "Ratio 0.27", "step 3 (check)"),
        ('0.72 <span class="verdict OK">OK', '0.72 <span class="verdict OK">NG', "step 3 (check)"),
        ('"right">0.72', '"right">0.70', "the summary, step 3"),
        ("<mo>≤</mo>", "<mo>≥</mo>", "step 3 (check)"),
    ],
)
def test_an_edit_to_the_page_names_its_place(cli, beam, edit, release, old, new, place):
    report(cli, beam, formats=["html"])
    edit.text("out.html", old, new)
    release()
    refused(cli, "out.html", place)


def test_no_visible_number_can_change_unnoticed(cli, beam, release):
    report(cli, beam, formats=["html"])
    page = Path("out.html").read_text(encoding="utf-8")
    release()
    numbers = list(re.finditer("(?<=<mn>)[^<]+", page))
    assert len(numbers) > 20
    for number in numbers:
        Path("edited.html").write_text(f"{page[: number.end()]}7{page[number.end() :]}", encoding="utf-8")
        refused(cli, "edited.html", f"{number[0]}7")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("<td>span</td>", "<td>clear span</td>", "input L: the page has gained “clear”"),
        ("</style>", "mn{display:none}</style>", "styles"),
    ],
)
def test_words_and_styles_count_too(cli, beam, edit, old, new, said):
    report(cli, beam, formats=["html"])
    edit.text("out.html", old, new)
    refused(cli, "out.html", said)


def test_an_edit_in_word(cli, beam, edit, release):
    report(cli, beam, formats=["docx"])
    edit.part("out.docx", "word/document.xml", lambda xml: xml.replace(">54<", ">45<"))
    release()
    refused(cli, "out.docx", "step 1 (M)", "45")


def test_an_edit_in_a_pdf(cli, beam, edit, release):
    report(cli, beam, formats=["pdf"])
    edit.pdf_digit("out.pdf", 4, 5)
    release()
    refused(cli, "out.pdf", "step 1 (M)", "55", "input Z")


@pytest.mark.parametrize(
    ("pattern", "new", "place"),
    [
        ("<v>12</v>", "<v>10</v>", "input w"),
        (r"</f><v>54(\.0)?</v>", "</f><v>45</v>", "step 1 (M)"),
        (r"/8\b", "/9", "step 1 (M)"),
        (r"<f>[^<]*</f>(<v>112\.)", r"\1", "step 2 (sigma)"),
        ("</f><v>OK</v>", "</f><v>NG</v>", "step 3 (check)"),
    ],
)
def test_an_edit_in_excel(cli, beam, edit, release, pattern, new, place):
    report(cli, beam, formats=["xlsx"])
    edit.part("out.xlsx", "xl/worksheets/sheet1.xml", lambda xml: re.sub(f'(?<!"s">){pattern}', new, xml))
    release()
    refused(cli, "out.xlsx", place)


def _sheet_text(record):
    entry = record["files"][record["sheets"][0]["text"]]
    entry["text"] = entry["text"].replace("12 kN/m", "10 kN/m")


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda r: r["results"]["M"].update(value=54.0001), "step 1 (M): the record says 54.0001 kN·m"),
        (lambda r: r["results"]["M"].update(unit="MN*m"), "step 1 (M)"),
        (lambda r: r["results"].pop("sigma"), "step 2 (sigma)"),
        (lambda r: r["results"]["L"].update(value=5), "input L"),
        (lambda r: r["checks"][0].update(ok=False), "step 3 (check): the record says NG"),
        (lambda r: r["checks"][0].update(ratio=0.5), "step 3 (check)"),
        (lambda r: r["checks"].clear(), "step 3 (check)"),
        (lambda r: r["warnings"].append("step 1: made up"), "step 1"),
        (lambda r: r["sheets"][0]["steps"][1].update(value=100.0), "step 2 (sigma)"),
        (lambda r: r["sheets"][0]["steps"][1].update(printed=["102.3 N/mm^2"]), "step 2 (sigma)"),
        (lambda r: r["sheets"][0]["steps"].pop(), "step 3 (check)"),
        (lambda r: r["sheets"][0]["inputs"][1].update(stated="10 kN/m"), "input w"),
        (_sheet_text, "step 1 (M): the record says 54 kN·m, but recomputing gives 45 kN·m"),
    ],
)
def test_an_edit_to_the_record(cli, beam, edit, release, change, said):
    report(cli, beam, formats=["json"])
    edit.record("out.json", change)
    release()
    refused(cli, "out.json", said)


def test_an_edit_to_page_list_and_fingerprint_together(cli, beam, edit, release):
    report(cli, beam, formats=["html"])
    edit.text("out.html", "<mn>112.3</mn>", "<mn>102.3</mn>")
    edit.record("out.html", lambda r: r.update(shown=[[place, t.replace("112.3", "102.3")] for place, t in r["shown"]]))
    release()
    refused(cli, "out.html", "step 2 (sigma)")


@pytest.mark.parametrize("kind", ["docx", "xlsx"])
def test_a_changed_record_no_longer_fits_the_fingerprint(cli, beam, edit, kind):
    report(cli, beam, formats=[kind])
    edit.record(f"out.{kind}", lambda record: record.update(version="0.0.9"))
    refused(cli, f"out.{kind}", "the fingerprint")


def test_a_catalogue_formula_changed_since(cli, examples, next_catalogue):
    report(cli, examples / "end_opening_beam.md", formats=["html"])
    next_catalogue("bond.yaml", "103[MPa]", "104[MPa]")
    refused(cli, "out.html", "step 3 (k_st2)", "end_opening.stirrup_bond has changed", "103[MPa]", "104[MPa]")


def test_a_catalogue_formula_only_retitled(cli, examples, next_catalogue):
    report(cli, examples / "end_opening_beam.md", formats=["html"])
    next_catalogue("bond.yaml", "Splitting length ratio", "Ratio 2 of splitting")
    verifies(cli, "out.html")


def test_an_own_formula_changed_since(cli, office, write_sheet, edit):
    report(cli, write_sheet("w = 12 kN/m\nL = 6 m\nM = office.moment()", catalogue="rules"), formats=["json"])
    assert "own formulas" not in verifies(cli, "out.json", "--catalogue", "rules")
    edit.text(office / "source.yaml", "default: 8", "default: 10")
    ran = cli("verify", "out.json", "--catalogue", "rules")
    assert ran.code == 1
    assert "step 1 (M): the default of office.moment has changed: the report used k = 8" in ran.out


TEMPLATES = {
    "letterhead": {
        "report.html.j2": '{% extends "default/report.html.j2" %}{% block letterhead %}Tel 03-5555 0100{% endblock %}',
        "report.typ.j2": '{% extends "default/report.typ.j2" %}{% block letterhead %}Tel 03-5555 0100{% endblock %}',
    },
    "wording": {"wording/report.yaml": "checker: Approved under rule 12"},
    "own steps": {
        "step.html.j2": "<p>{{ step.verdict }} {{ step.ratio }} "
        "{{ maths(step.lines[-1].row) }} No. {{ step.number }}</p>"
    },
}


@pytest.mark.parametrize("files", TEMPLATES.values(), ids=TEMPLATES)
def test_reports_from_a_template(cli, folder, beam, edit, files):
    for name, text in files.items():
        (folder / "style" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "style" / name).write_text(text, encoding="utf-8")
    reports = report(cli, beam, "--template", "style")
    shutil.rmtree(folder / "style")
    verifies(cli, *reports)
    edit.text("out.html", "<mn>112.3</mn>", "<mn>100</mn>")
    refused(cli, "out.html", "step 2 (sigma)")
    edit.pdf_digit("out.pdf", 4, 5)
    refused(cli, "out.pdf", "step 1 (M)")


def test_a_report_from_an_office_word_template(cli, beam, edit):
    import docx

    template = docx.Document()
    template.sections[0].header.paragraphs[0].text = "Form 204, Tel 03-5555 0100"
    template.save("office.docx")
    verifies(cli, *report(cli, beam, "--template", "office.docx", formats=["docx"]))
    edit.part("out.docx", "word/document.xml", lambda xml: xml.replace(">112.3<", ">100<"))
    refused(cli, "out.docx", "step 2 (sigma)")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_saving_again_with_other_line_ends_is_no_edit(cli, beam, encoding):
    for name in report(cli, beam, formats=["html", "json"]):
        Path(name).write_text(Path(name).read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
        verifies(cli, name)


@pytest.mark.parametrize("name", ["beam.json", "beam.html"])
def test_format_1_opens_in_every_release(cli, monkeypatch, name):
    """The saved reports are never written again. They come from the first release, which was then still changing."""
    monkeypatch.setattr(version, "RELEASE", "99.0")
    assert json.loads((SAVED / "beam.json").read_text(encoding="utf-8"))["format"] == 1
    assert "3 steps recomputed; OK" in verifies(cli, SAVED / name)


@pytest.mark.parametrize("steps", ["worst", "all", "none"])
def test_a_batch_report(cli, beam, steps, release):
    Path("beams.csv").write_text("member,w [kN/m],L [m]\nB1,12,6\nB2,18.5,6\nB3,8,4.25\n")
    reports = ["out.html", "out.pdf", "out.docx"]
    assert cli("batch", beam, "beams.csv", "--steps", steps, *(f"--output={each}" for each in reports)).code == 1
    release()
    verifies(cli, *reports)


def test_a_unit_from_two_fonts_in_a_pdf(cli, write_sheet, release):
    report(cli, write_sheet("b = 2 mm\nI = b^4\nk = 3 µm\nr = 2 ‰\nEI = I*2 MPa/1 s^5"), formats=["pdf"])
    release()
    verifies(cli, "out.pdf")


@pytest.mark.parametrize("kind", ["docx", "xlsx"])
def test_saving_again_in_libreoffice_is_no_edit(cli, folder, examples, program, kind):
    soffice, profile = program("soffice", "libreoffice"), f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    report(cli, examples / "end_opening_beam.md", formats=[kind])
    subprocess.run(
        [soffice, profile, "--headless", "--convert-to", kind, "--outdir", "saved", f"out.{kind}"], check=True
    )
    verifies(cli, f"saved/out.{kind}")


def test_a_study_that_sets_a_scatter(cli, beam):
    cli("uncertainty", beam, "--set", "w=12 kN/m ± 10 %", "--set", "L=± 5 mm", "-o", "out.html")
    verifies(cli, "out.html")


def test_a_numerical_model_whose_residual_differs_on_another_machine(cli, monkeypatch):
    formula = library.Library().find("headed_anchor.capacity")[1]
    derive.formula(formula.id).explain(**formula.example.inputs).save("out.html")
    run_model = instructions.run_model

    def elsewhere(*arguments):
        outcome = run_model(*arguments)
        assert outcome.convergence
        return replace(
            outcome, convergence=tuple(replace(each, value=3 * each.value + 1e-9) for each in outcome.convergence)
        )

    monkeypatch.setattr(instructions, "run_model", elsewhere)
    assert "but not their words" in verifies(cli, "out.html")
