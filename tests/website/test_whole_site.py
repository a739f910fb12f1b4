"""The site of the whole catalogue, with an office's own beside it, built once."""

import html
import json
import re
import shlex
import warnings
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

import derive
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.models.registry import compiled_chain
from derive.plan.formula_call import plan_single_call
from derive.render.html.mathml import mathml
from derive.render.maths.layout import row
from derive.sheets.header import Header
from derive.units.systems import unit_system
from derive.working.steps import work_out_sheet
from tests.website.calculators import LIBRARY, PYTHON_ONLY, cases, with_calculators

ALPHA_Y = "formulas/aij8/yield_stiffness_ratio"
FACE_MOMENT = "formulas/end_opening/face_moment"


def read(path):
    return path.read_text(encoding="utf-8")


def test_the_build_is_strict_and_clean(whole_build):
    assert whole_build[1] == []


def test_every_link_stays_inside_the_site_and_leads_somewhere(site):
    pages = {path: read(path) for path in site.rglob("*.html")}
    anchors = {path: set(re.findall(r' id="([^"]*)"', text)) for path, text in pages.items()}
    links = {
        (path if link[0] == "#" else path.parent, kind, html.unescape(link))
        for path, text in pages.items()
        for kind, link in re.findall(r'<(\w+)[^<>]* (?:href|src)="([^"]+)"', text)
    }
    broken = []
    for base, kind, link in links:
        parts = urlsplit(link)
        if parts.scheme == "data" or (parts.scheme == "https" and kind == "a"):
            continue
        target = (base / unquote(parts.path)).resolve()
        found = not parts.scheme and target.is_relative_to(site.resolve()) and target.is_file()
        if not found or (parts.fragment and unquote(parts.fragment) not in anchors[target]):
            broken.append((base, link))
    assert len(links) > 1000 and not broken


def test_every_formula_has_a_page_in_both_languages(site):
    for formula in (each for source in LIBRARY.sources() for each in source.formulas.values()):
        for lang, ending in (("en", "html"), ("ja", "ja.html")):
            text = read(site / "formulas" / formula.source / f"{formula.name}.{ending}")
            assert f'<html lang="{lang}"' in text
            assert html.unescape(re.search("<h1>(.*?)</h1>", text)[1]) == formula.title.get(lang)
            assert (f'data-calculator="{formula.name}"' in text) == (not formula.model.startswith(PYTHON_ONLY))


def test_every_shipped_source_has_a_sketch(site):
    assert all((site / "formulas" / name / "sketch.svg").is_file() for name in Library().names())


def test_a_formula_page_has_all_that_the_paper_would_be_opened_for(visit):
    page = visit("formulas/end_opening/face_moment_at_hinge.html")
    sections = page.locator("article h2").evaluate_all("all => all.map(each => each.id)")
    expected = "calculator symbols range units derivation example published uses used_by copy source"
    assert sections == expected.split()
    expect(page.locator(".values tr", has_text="No.1-W").first).to_contain_text("292")  # Table 6
    expect(page.locator(".chart > svg .shade")).to_be_visible()


def test_an_empirical_formula_is_restated_and_given_in_latex(visit):
    page = visit("formulas/aij8/cracking_moment.html")
    expect(page.locator(".restated tr", has_text="kgf, cm")).to_contain_text("1.79")  # 0.56/√0.0980665 = 1.788
    expect(page.locator("[data-snippet=latex]")).to_contain_text(r"0.56\sqrt{\sigma")


def test_the_verification_page_lists_an_erratum_and_a_known_difference(visit):
    page = visit("verification.html")
    expect(page.locator("article .verdict")).to_have_text("OK")
    expect(page.locator("#known + div")).to_contain_text("215.501")
    expect(page.locator("#erratum + div")).to_contain_text("rc_joint")


@pytest.mark.parametrize("name", LIBRARY.names())
def test_snippets_give_the_worked_example(name, site, folder, cli, write_sheet, office):
    (folder / "office").symlink_to(office)
    own = {"catalogue": [office]} if name == "office" else {}
    for formula in LIBRARY.source(name).formulas.values():
        if not formula.example or formula.model or formula.is_rule:
            continue
        found = re.findall(r'data-snippet="(\w+)">(.*?)</code>', read(site / f"formulas/{name}/{formula.name}.html"))
        snippets, names = {kind: html.unescape(text) for kind, text in found}, {}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", derive.RangeWarning)
            exec(snippets["python"], names)  # noqa: S102
        in_sheet = derive.sheet(write_sheet(snippets["sheet"]), **own).run()[formula.result.name]
        in_shell = json.loads(cli(*shlex.split(snippets["shell"].replace("\\\n", ""))[1:], "--json").out)
        if isinstance(in_sheet, str):
            assert in_sheet == in_shell["value"] == names["result"], formula.id
            continue
        for result in (in_sheet, derive.Q(in_shell["value"], in_shell["unit"])):
            assert result.m_as(names["result"].units) == pytest.approx(names["result"].magnitude), formula.id


CALCULATE = """cases => cases.map(([name, typed]) => {
  const place = document.querySelector("[data-calculator]");
  new Derive.Calculator(place, name).fill(new URLSearchParams(typed));
  const output = place.querySelector("output");
  return [JSON.parse(output.dataset.value ?? "null"), place.querySelectorAll(".warning").length, place.textContent];
})"""


@pytest.mark.parametrize("name", LIBRARY.names())
def test_the_calculator_agrees_with_python_on_every_formula(name, visit):
    source, asked, expected = LIBRARY.source(name), [], []
    formulas = with_calculators(source)
    assert name == "office" or all(formula.example for formula in source.formulas.values())
    for formula in formulas:
        compiled = compiled_chain(source, formula, formula.example.inputs, LIBRARY)
        for given, typed in cases(source, formula):
            try:
                values, breaches = compiled.run(given)
                expected.append((values[formula.result.name], len(breaches)))
            except DeriveError:
                expected.append((None, 0))
            asked.append((formula.name, typed))
            if modelled := [step.result for step in compiled.chain.steps if step.model.startswith(PYTHON_ONLY)]:
                # The model's result is typed in, and would not follow the shaken inputs.
                typed |= {
                    each.name: f"{each.unit.from_base(values[each.name])!r} {each.unit.text}" for each in modelled
                }
                break
    answers = visit(f"formulas/{name}/{formulas[0].name}.html").evaluate(CALCULATE, asked)
    for case, (value, warned), (answer, warnings_shown, text) in zip(asked, expected, answers, strict=True):
        wanted = pytest.approx(value, rel=1e-9, abs=1e-12) if isinstance(value, float | tuple) else value
        assert (answer, warnings_shown) == (wanted, warned), case
        assert not re.search("NaN|undefined|Infinity|null|object Object", text), case


NUMBERS = """names => names.map(name => {
  const place = document.querySelector("[data-calculator]");
  new Derive.Calculator(place, name).fill(new URLSearchParams());
  return [...place.querySelectorAll("section:last-child .form mn")].map(each => each.textContent);
})"""


@pytest.mark.parametrize("name", LIBRARY.names())
def test_the_substituted_line_has_the_numbers_that_a_report_prints(name, visit):
    source = LIBRARY.source(name)
    formulas = [each for each in source.formulas.values() if each.expression and each.example and not each.is_rule]
    shown = visit(f"formulas/{name}/{formulas[0].name}.html").evaluate(NUMBERS, [each.name for each in formulas])
    for formula, numbers in zip(formulas, shown, strict=True):
        header, unit = Header(units=unit_system(source.units)), formula.result.unit.text or None
        working = (
            work_out_sheet(plan_single_call(source, formula, LIBRARY, formula.example.inputs, unit, header))
            .steps[-1]
            .working
        )
        printed = "".join(mathml(row(form)) for form in (working.numbers, *working.results) if form)
        assert numbers == re.findall("<mn>(.*?)</mn>", printed), formula.id


def test_the_language_switch_keeps_the_page_the_case_and_the_section(visit):
    page = visit(f"{ALPHA_Y}.html#calculator")
    page.fill("#field-n", "15")
    page.click(".language")
    page.wait_for_url(re.compile(rf"{ALPHA_Y}\.ja\.html\?.*#calculator"))
    expect(page.locator("#field-n")).to_have_value("15")
    # (0.043 + 1.64 × 15 × 0.01 + 0.043 × 3 + 0.33 × 0.2) × 0.81
    expect(page.locator("output")).to_contain_text("0.392")
    expect(page.locator(".md-tabs")).to_contain_text("記号索引")


@pytest.mark.parametrize(
    "path",
    [
        *(f"{FACE_MOMENT}.html", "formulas/aij8.ja.html", "symbols.html", "verification.ja.html", "gallery.html"),
        *("formulas/beam.html", "formulas/beam/envelope.ja.html", "formulas/rebar.ja.html"),
    ],
)
def test_a_page_fits_a_phone_in_the_dark(path, visit, served):
    page = visit(path, served, viewport={"width": 360, "height": 740}, color_scheme="dark")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    assert page.evaluate("document.querySelector('article').scrollWidth") <= 360
