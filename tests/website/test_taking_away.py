"""A calculator's printed page, its sheet and its snippets."""

import io
import json
import re
import shlex
import shutil
import warnings
from itertools import islice

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

import derive
from derive.catalogue.guide import read_guide
from tests.website.calculators import LIBRARY, cases, with_calculators

CRACKING = "formulas/aij8/cracking_moment"
# 0.56 × √36 × 20×10⁶ + 120000 × 500/6 = 77.2 kN·m
MINE = "?sigma_B=36+N/mm2&Z_e=20000+cm3&N=120+kN&D=0.5+m"

EQUIPPED = """asked => asked.map(([name, typed]) => {
  const calculator = new Derive.Calculator(document.querySelector("[data-calculator]"), name);
  const { printout, takeaway } = Derive.equip(calculator);
  calculator.fill(new URLSearchParams(typed));
  const answers = calculator.answers.filter(each => each.run);
  return {
    values: answers.map(({ output, unit }) => {
      const value = JSON.parse(output.dataset.value);
      return unit ? [value].flat().map(each => Derive.numbers.fromBase(each, unit)) : value;
    }),
    warned: document.querySelectorAll(".notices .warning").length > 0,
    sheet: answers.length ? takeaway.sheet() : "",
    pages: Object.keys(typed).length ? 1 : printout.fit(),
    printed: document.querySelector(".printout").textContent,
    fields: calculator.fields.map(each => each.input.value),
  };
})"""


def pages_of(page, paper="A4"):
    return [" ".join(each.extract_text().split()) for each in PdfReader(io.BytesIO(page.pdf(format=paper))).pages]


def test_it_prints_one_page_with_my_inputs_and_without_the_example(visit):
    page = visit(f"{CRACKING}.html{MINE}", color_scheme="dark")
    page.get_by_text("Title block for").click()
    page.fill("#title-project", "Harbour <b>school</b>")
    (text,) = pages_of(page)
    for words in ("Flexural cracking moment", "Harbour <b>school</b>", "Checker", "36", "20000", "0.56", "77.2", "8.5"):
        assert words in text
    assert LIBRARY.source("aij8").citation.en[:30] in text
    example = LIBRARY.find("aij8.cracking_moment")[1].example
    assert example.gives[:4] not in text and "Worked example" not in text and "Search" not in text


@pytest.mark.parametrize("paper", ["A4", "Letter"])
@pytest.mark.parametrize("path", ["beam/fixed_point.ja", "beam/envelope", "ec2/creep_coefficient", "bsl/live_load.ja"])
def test_a_long_calculation_prints_on_one_page_from_a_phone(path, paper, visit):
    assert len(pages_of(visit(f"formulas/{path}.html", viewport={"width": 390, "height": 800}), paper)) == 1


def test_a_warning_is_printed_beside_the_result(visit):
    (text,) = pages_of(visit(f"{CRACKING}.html?sigma_B=100+N/mm2"))
    assert "with a warning" in text and "Outside the range" in text


def test_a_design_moment_beyond_the_section_is_ng_on_the_screen_and_on_paper(visit):
    page = visit("formulas/rc_section/ultimate_moment.html?M_d=9000+kN*m")
    expect(page.locator(".notices .verdict")).to_have_text("NG")
    assert "NG" in pages_of(page)[0]
    page.fill("#field-M_d", "1")
    expect(page.locator(".notices .verdict, .printout .verdict")).to_have_count(0)


def test_a_continuous_beam_is_not_printed_beside_a_sketch_of_other_spans(visit):
    assert visit("formulas/beam/continuous.html").locator(".printout img").count() == 0
    assert visit("formulas/beam/simple_point.html").locator(".printout img").count() == 1


def test_a_bad_field_leaves_no_result_to_print_download_or_copy(visit):
    page = visit(f"{CRACKING}.html{MINE}")
    page.fill("#field-D", "0,5")
    (text,) = pages_of(page)
    assert "No result" in text and "77.2" not in text
    expect(page.get_by_role("button", name="Download")).to_be_disabled()
    expect(page.locator("[data-snippet=python]")).to_contain_text("no result")


def test_the_print_button_prints_and_the_manual_prints_as_it_is(visit):
    page = visit(f"{CRACKING}.ja.html")
    page.evaluate("() => { window.print = () => (window.printed = true); }")
    page.get_by_role("button", name="印刷").click()
    assert page.evaluate("window.printed")
    assert "derive site build" in " ".join(pages_of(visit("website.html")))


@pytest.mark.parametrize("ending", ["html", "ja.html"])
def test_the_downloaded_sheet_gives_a_report_with_the_calculators_number(ending, visit, cli, folder):
    page = visit(f"{CRACKING}.{ending}{MINE}")
    page.locator("details:has(#title-member) summary").click()
    page.fill("#title-member", '"G1"  # 2階 \\')
    with page.expect_download() as download:
        page.locator(".actions button").nth(1).click()
    download.value.save_as(folder / download.value.suggested_filename)
    assert cli("report", "cracking_moment.md", "-o", "mine.html", "--strict").code == 0
    assert "77.2" in (folder / "mine.html").read_text(encoding="utf-8")
    calculation = derive.sheet("cracking_moment.md").run()
    assert calculation["M_c"].m_as("kN*m") == pytest.approx(77.2)
    assert re.search(r"(&#34;|&quot;|\")G1.{1,6} # 2階 \\", (folder / "mine.html").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("path", "name", "expected"),
    [
        (f"{CRACKING}.html{MINE}", "M_c", "77.2 kN*m"),
        (
            "formulas/aij_rc/beam_moment.html?a_t=2-D25&f_t=200+MPa&j=1/2+m",
            "M_a",
            "101.34 kN*m",
        ),  # 2 × 506.7 × 200 × 500
        ("formulas/rc_section/column_allowable_tension.html?A_i=2-D25,+1000+mm2&f_t=100+MPa", "N_at", "201.34 kN"),
        ("formulas/office/heat.html?T=-4+degF", "y", "-0.00025"),  # −20 °C
    ],
)
def test_the_snippets_carry_my_inputs(path, name, expected, visit, cli, folder, write_sheet, office):
    (folder / "office").symlink_to(office)
    page, names, expected = visit(path), {}, derive.Q(expected)
    sheet, python, shell = (page.text_content(f"[data-snippet={kind}]") for kind in ("sheet", "python", "shell"))
    exec(python, names)  # noqa: S102
    evaluated = json.loads(cli(*shlex.split(shell)[1:], "--json").out)
    in_sheet = derive.sheet(write_sheet(sheet), catalogue=[office]).run()[name]
    for result in (names["result"], derive.Q(evaluated["value"], evaluated["unit"]), in_sheet):
        assert result.m_as(expected.units) == pytest.approx(expected.magnitude)


@pytest.mark.parametrize("name", LIBRARY.names())
def test_every_calculator_opens_plainly_fits_a_page_and_downloads_its_answers(name, visit, folder, office):
    shutil.copytree(office, folder / "office")
    source = LIBRARY.source(name)
    formulas = with_calculators(source)
    asked = [(each.name, typed) for each in formulas for _, typed in islice(cases(source, each), 2)]
    asked += [(case.name, {}) for case in read_guide(source).cases]
    page = visit(f"formulas/{name}/{formulas[0].name}.html")
    for (subject, typed), shown in zip(asked, page.evaluate(EQUIPPED, asked), strict=True):
        assert shown["pages"] == 1, subject
        assert not re.search("NaN|undefined|null|false|object Object", shown["printed"]), subject
        assert typed or (shown["values"] and not re.search(r"\d{8}|\.\d*0\b", " ".join(shown["fields"]))), subject
        if not shown["sheet"]:
            continue
        (folder / "sheet.md").write_text(shown["sheet"], encoding="utf-8")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            calculation = derive.sheet("sheet.md").run()
        assert bool(calculation.warnings) == shown["warned"], (shown["sheet"], calculation.warnings)
        lines = re.findall(rf"^(?:(\S+) =|check) {name}\.\w+\(.*?\)(?: -> (\S+))?  #", shown["sheet"], re.MULTILINE)
        for (result, unit), value in zip(lines, shown["values"], strict=True):
            found = calculation[result] if result else calculation.ok
            if isinstance(value, list):
                found, value = found.m_as(derive.Q(1, unit).units), pytest.approx(value, rel=1e-9, abs=1e-9)
                found = found.tolist() if getattr(found, "ndim", 0) else [found]
            assert found == value, shown["sheet"]
