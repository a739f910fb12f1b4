"""The compact layout: what it joins and tabulates, and all that it must keep."""

import io
import json
import re
import zipfile
from itertools import combinations

import docx
import pypdf
import pytest

import derive
from derive.resources import resource
from tests.render.offices import convert, placed_words

SECTION = """
b = 350 mm
d = 590 mm
d_c = 60 mm
a_c = 2-D22
n = 15
f_c = 8 MPa
f_t = 215 MPa
a_top = 4-D22
a_bottom = 4-D25
M_end = rc_section.allowable_moment(a_t = a_top)      # end
M_mid = rc_section.allowable_moment(a_t = a_bottom)   # middle
check 145 kN*m <= M_mid
"""


def words(calculation):
    return " ".join(str(calculation).split())


def page_texts(path):
    return [re.sub(r"\s+", "", page.extract_text()) for page in pypdf.PdfReader(path).pages]


def test_a_step_is_one_line_unless_the_full_layout_is_asked_for(calculate, cli, write_sheet, folder):
    lines = "b = 350 mm\nD = 650 mm\nA = b*D"
    assert "A = b·D = 350 × 650 = 227500 mm²" in str(calculate(lines))
    apart = "    A = b·D\n      = 350 × 650\n      = 227500 mm²"
    assert apart in str(calculate(lines, layout="full"))
    script = derive.script(layout="full")
    script.add(lines)
    assert apart in str(script)
    cli("report", write_sheet(lines, layout="compact"), "--layout", "full", "-o", "a.md")
    assert "\\\\\n&= 350" in (folder / "a.md").read_text(encoding="utf-8")
    assert "Inputs: " in cli("eval", "beam.simple_uniform_span_moment", "w=2kN/m", "L=6m", "--layout", "full").out


def test_an_unknown_layout_is_refused_with_the_choices(cli, write_sheet):
    for ran in (
        cli("report", write_sheet("x = 1", layout="short")),
        cli("report", write_sheet("x = 1"), "--layout", "short"),
    ):
        assert ran.code == 2
        assert "layout: compact or layout: full" in ran.err


def test_the_floor_beam_fits_three_pages_of_nine_point_text(cli, examples):
    assert cli("report", examples / "floor_beam_ja.md", "-o", "a.pdf").code == 0
    pages, sizes = pypdf.PdfReader("a.pdf").pages, {}

    def note(text, at, _, font, size):
        is_script = font and "Math" in font["/BaseFont"] and "𝑄" not in text
        if text.strip() and not is_script and 40 < at[5] < 802:  # between the running head and the foot
            sizes[text] = min(sizes.get(text, 99), size * abs(at[0]))

    for page in pages:
        page.extract_text(visitor_text=note)
    assert len(pages) == 3
    assert all(any(wanted in text for text in sizes) for wanted in ("両側", "𝑄", "誘導", "記号", "署名者"))
    assert {text for text, size in sizes.items() if size < 8.999} == set()


def test_word_has_no_text_under_nine_points(cli, examples):
    cli("report", examples / "floor_beam_ja.md", examples / "aij8_column.md", "-o", "a.docx")
    document = docx.Document("a.docx")
    used = document.element.body.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val")
    styles = {each.style_id: each for each in document.styles}

    def size(style):
        return style.font.size.pt if style.font.size else size(style.base_style) if style.base_style else 9.5

    assert {name for name in used if size(styles[name]) < 9} == set()


def test_html_has_no_text_under_nine_points(cli, examples, folder, browser):
    cli("report", examples / "floor_beam_ja.md", "-o", "a.html")
    page = browser.new_page()
    page.goto((folder / "a.html").as_uri())
    sizes = "all => all.map(each => parseFloat(getComputedStyle(each).fontSize))"
    assert min(page.eval_on_selector_all("article :is(p, td, th, cite, figcaption, math)", sizes)) >= 12  # px


@pytest.mark.parametrize("look", ["compact", "full", "template"])
def test_a_step_longer_than_a_page_loses_no_row(cli, write_sheet, folder, program, look):
    rows = "\n".join(f"| S{size} | {size} |" for size in range(1, 61))
    write_sheet(f"table c\n| n | Z [cm3] |\n{rows}\nend\ns = pick c where Z >= 60 cm3 by least Z")
    (folder / "office").mkdir()
    (folder / "office" / "report.typ.j2").write_text(
        '{% extends "default/report.typ.j2" %}{% block style %}'
        '#let step(anchor: "", notes: (), ..rest) = block(breakable: false)'
        "[#metadata(none)#label(anchor)#notes.join()]\n{% endblock %}"
    )
    cli("report", "sheet.md", "-o", "a.pdf", *(["--template", "office"] if look == "template" else ["--layout", look]))
    pages = placed_words(program("pdftotext"), "a.pdf")
    seen = [text for height, page in pages for text, *_, bottom in page if bottom < height - 38]
    assert seen.count("fails") == 59


def test_a_long_word_or_symbol_stays_in_its_cell(cli, write_sheet, folder, program):
    write_sheet(SECTION + "the_grade_of_the_stirrups = 2  # its meaning\ncheck M_end >= 1 kN*m  # bending")
    (folder / "t.csv").write_text("mark,floor,b [mm]\nGirder_on_line_X1_between_Y2_and_Y3,2F,350\nG2,3F,400\n")
    cli("batch", "sheet.md", "t.csv", "--steps", "table", "-o", "a.pdf")
    for _, page in placed_words(program("pdftotext"), "a.pdf"):
        for one, other in combinations((word for word in page if word[0].isascii() and len(word[0]) > 1), 2):
            assert abs(one[2] - other[2]) > 5 or one[3] <= other[1] or other[3] <= one[1], (one, other)
    assert cli("verify", "a.pdf").code == 0


def test_a_second_call_is_tabulated_beside_the_first(calculate):
    text = words(calculate(SECTION))
    assert text.count("A_n = n·a_t + (n − 1)·a_c") == 1
    assert "Steps (7)–(12) use the formulas of (1)–(6)." in text
    assert "a_t a_top = 4-D22 = 1548.4 mm² a_bottom = 4-D25 = 2026.8 mm²" in text
    assert "A_n (1) 34060 mm² (7) 41240 mm²" in text  # 15 × 1548.4 + 14 × 774.2, and 15 × 2026.8 + 14 × 774.2
    assert "M_at governs as the least." in text
    assert "(12) M_ac governs as the least." in text
    assert words(calculate(SECTION, layout="full")).count("A_n = n·a_t + (n − 1)·a_c") == 2


def test_a_tabulated_step_keeps_its_warning_and_its_default(calculate, folder):
    (folder / "own" / "office").mkdir(parents=True)
    (folder / "own" / "office" / "source.yaml").write_text(
        "title: Office\ncitation: Office rules\nglossary:\n"
        "  x: {unit: mm, en: size}\n  k: {unit: '', en: factor, default: 2}\n"
        "  y: {unit: mm, en: twice}\n  z: {unit: mm, en: more}\n",
        encoding="utf-8",
    )
    (folder / "own" / "office" / "formulas.yaml").write_text(
        "twice:\n  title: Twice\n  equation: y = k*x\n  cite: '1'\n  valid: [x <= 10 mm]\n"
        "more:\n  title: More\n  equation: z = y + x\n  cite: '2'\n",
        encoding="utf-8",
    )
    text = words(calculate("z_1 = office.more(x = 5 mm)\nz_2 = office.more(x = 20 mm, k = 3)", catalogue="own"))
    assert "Default: k = 2." in text
    assert "factor k 2 3 size x 5 mm 20 mm" in text
    assert "(3) 60 mm" in text
    assert "Warning: (3) Outside the range x ≤ 10 mm: x = 20 mm." in text


def test_notes_name_only_what_the_line_does_not_show(calculate):
    text = words(
        calculate("sigma_B = 24 MPa\nb = 400 mm\nh = 700 mm\nM = aij8.cracking_moment(Z_e = b*h^2/6, D = h, N = 0 kN)")
    )
    assert "Units assumed: 0.56 [MPa^0.5]. Inputs: D = h. Given in the call: N = 0 kN." in text
    assert "From steps" not in text


def test_a_symbol_that_is_not_the_nearest_of_its_name_keeps_its_step(calculate):
    text = words(calculate(SECTION + "x = rc_section.neutral_axis(a_t = a_top, b = 400 mm)"))
    assert "From steps: A_n (1)" in text


def test_the_meanings_of_inputs_are_gathered_and_none_is_lost(examples):
    calculation = derive.sheet(examples / "floor_beam_ja.md").run()
    gathered = words(calculation).partition("式における入力の意味")[2]
    readings = [each for step in calculation.steps for each in step.readings]
    assert len(readings) > 10
    for each in readings:
        assert f"{each.by_formula.ja} {each.by_sheet.ja}" in gathered


def test_inputs_leave_out_an_empty_column_and_one_alone_has_no_table(cli, write_sheet, folder):
    cli("report", write_sheet("a = 1 m\nb = 2 m\nc = 3 m\nd = 4 m\nS = a + b\ne = 5 m  # lap"), "-o", "a.md")
    text = (folder / "a.md").read_text(encoding="utf-8")
    assert text.count("| Symbol") == 2
    assert "| Symbol | Value | Symbol | Value |" in text
    assert r"e &= 5\,\text{m} = 5000\,\text{mm}" in text


@pytest.mark.parametrize("ending", [".html", ".docx"])
def test_verify_names_an_edited_cell_of_the_table(cli, write_sheet, folder, ending):
    report = folder / f"a{ending}"
    cli("report", write_sheet(SECTION), "-o", report)
    assert cli("verify", report).code == 0
    if ending == ".html":
        report.write_bytes(report.read_bytes().replace(b">41240<", b">51240<"))
    else:
        with zipfile.ZipFile(io.BytesIO(report.read_bytes())) as old, zipfile.ZipFile(report, "w") as new:
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b">41240<", b">51240<"))
    ran = cli("verify", report)
    assert ran.code == 1
    assert "step 7 (A_n)" in ran.out


def test_a_template_that_draws_steps_gets_them_line_by_line(cli, write_sheet, folder):
    (folder / "office").mkdir()
    own = "{{ step.number }} has {{ step.lines | length }} lines{{ notes }}"
    for name in ("step.html.j2", "step.md.j2"):
        (folder / "office" / name).write_text(own, encoding="utf-8")
    shipped = resource("templates")
    whole = (shipped / "report.typ.j2").read_text(encoding="utf-8")
    blocks = (shipped / "blocks.typ.j2").read_text(encoding="utf-8").replace("notes.join()", "[Ours]; notes.join()")
    (folder / "office" / "report.typ.j2").write_text(
        whole.replace('{% include "blocks.typ.j2" %}', blocks), encoding="utf-8"
    )
    outputs = ["-o", "a.html", "-o", "a.md", "-o", "a.pdf"]
    assert cli("report", write_sheet(SECTION), *outputs, "--template", "office").code == 0
    for name in ("a.html", "a.md"):
        assert "1 has 3 lines" in (folder / name).read_text(encoding="utf-8")
    assert "".join(page_texts("a.pdf")).count("Ours") == 7
    assert cli("verify", "a.pdf").code == 0


def test_the_record_names_the_layout_only_where_it_is_compact(cli, write_sheet, folder):
    for layout, stated in (("compact", "compact"), ("full", None)):
        cli("report", write_sheet("x = 1\ny = 2*x"), "--layout", layout, "-o", "a.json", "-o", "a.html")
        assert json.loads((folder / "a.json").read_bytes())["sheets"][0]["header"].get("layout") == stated
        assert cli("verify", "a.html").code == 0


@pytest.mark.parametrize("layout", ["compact", "full"])
def test_no_page_ends_on_a_branchs_opening_line_or_inside_a_short_table(cli, folder, layout):
    pieces = [f"---\nlayout: {layout}\n---\n```calc\nx = 2\n```\n"]
    for at in range(24):
        rows = "".join(f"| T{at}row{row} | {row} |\n" for row in range(3 + at % 5))
        branch = f"if x > 1  # Opening{at}z\n    y_{at} = x/3  # Step{at}z\nelse\n    y_{at} = x/4\nend\n"
        pieces.append(f"```calc\n{branch}```\n\n| Name | Value |\n|---|---|\n{rows}\n" + "Text.\n\n" * (at % 3))
    (folder / "sheet.md").write_text("".join(pieces), encoding="utf-8")
    assert cli("report", "sheet.md", "-o", "a.pdf").code == 0
    pages = page_texts("a.pdf")
    assert len(pages) > 3
    for at in range(24):
        assert sum(f"Opening{at}z" in page and f"Step{at}z" in page for page in pages) == 1
        assert sum(f"T{at}row" in page for page in pages) == 1


@pytest.mark.parametrize("layout", ["compact", "full"])
@pytest.mark.parametrize("example", ["floor_beam_ja.md", "floor_beam_us.md"])
def test_no_table_overprints_itself_on_a_phone(cli, examples, folder, browser, layout, example):
    cli("report", examples / example, "--layout", layout, "-o", "a.html")
    page = browser.new_page(viewport={"width": 390, "height": 800})
    page.goto((folder / "a.html").as_uri())
    spilt = page.evaluate(
        """() => [...document.querySelectorAll("td math *, td .verdict")].filter(each =>
            each.getBoundingClientRect().right > each.closest("td").getBoundingClientRect().right + 1
        ).map(each => each.closest("tr").textContent)"""
    )
    assert spilt == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert page.evaluate("(table => table.scrollWidth <= table.clientWidth)(document.querySelector('.summary'))")
    page.close()


def test_no_page_ends_on_a_heading_and_its_opening_sentence(cli, folder):
    sums = ("".join(f"y_{at}_{step} = {step + 1}/3  # Step{at}z\n" for step in range(1 + at % 4)) for at in range(70))
    parts = (f"## Head{at}z\n\nWhat follows.\n\n```calc\n{lines}```\n" for at, lines in enumerate(sums))
    (folder / "sheet.md").write_text("".join(parts), encoding="utf-8")
    assert cli("report", "sheet.md", "-o", "a.pdf").code == 0
    pages = page_texts("a.pdf")
    assert len(pages) > 5
    assert all(any(f"Head{at}z" in page and f"Step{at}z" in page for page in pages) for at in range(70))


def test_libreoffice_cuts_no_equation_off_at_the_margin(calculate, folder, program):
    lines = "h = 600 mm\nk = interp(min(max(h, 300 mm), 800 mm), [300 mm, 800 mm], [1.0, 0.65])  # a factor"
    calculate(lines).save("a.docx")
    (converted,) = convert(program("soffice"), [folder / "a.docx"], "pdf", folder)
    ((_, page),) = placed_words(program("pdftotext"), converted)
    assert any("0.65" in text for text, *_ in page)
    assert max(right for *_, right, _ in page) < 563  # the text ends at 561 pt


@pytest.mark.parametrize("margin", [10, 30, 45])
def test_a_word_report_verifies_whatever_its_templates_width(cli, examples, margin):
    template = docx.Document()
    template.sections[0].left_margin = template.sections[0].right_margin = docx.shared.Mm(margin)
    template.save("office.docx")
    cli("report", examples / "ec2_punching.md", "-o", "a.docx", "--template", "office.docx")
    ran = cli("verify", "a.docx")
    assert ran.code == 0 and "not their words" not in ran.out, ran.out
