"""A calculator in use, on an office's own site, whose text tries to be markup."""

import re
import shutil

import pytest
from playwright.sync_api import expect

import derive
from derive.catalogue.library import Library
from derive.evaluate.rounding import significant
from derive.language.functions import FUNCTIONS
from derive.website.building import build_site
from tests.language.test_rounding_to_a_step import EXACT, PAIRS, exact

MOMENT = "formulas/office/moment.html"


@pytest.fixture(scope="module")
def site(tmp_path_factory, office):
    folder = tmp_path_factory.mktemp("host") / "事務所 site"
    assert build_site(Library([office]), folder, ["office"]) == []
    return folder


def answer(page):
    return page.locator("output")


def test_the_result_and_the_numbers_follow_the_typing(visit):
    page = visit(MOMENT)
    expect(answer(page)).to_have_text("M=45")
    page.fill("#field-L", "8")
    expect(answer(page)).to_have_text("M=80")
    assert page.locator(".working .form").first.locator("mn").all_text_contents() == ["10", "8000", "2", "8"]


def test_units_are_chosen_and_a_link_shares_the_case(visit):
    page = visit(MOMENT)
    for name, number, unit in (("L", "20", "ft"), ("w", "1.2", "kip/ft")):
        page.select_option(f"#field-{name} + select", unit)
        page.fill(f"#field-{name}", number)
    page.select_option(".answer select", "kip*ft")
    expect(answer(page)).to_have_text("M=60")
    page.reload()
    expect(answer(page)).to_have_text("M=60")
    page.get_by_role("button", name="Reset").click()
    expect(answer(page)).to_have_text("M=45")
    assert page.url.endswith(MOMENT)


@pytest.mark.parametrize(
    ("path", "name", "steps"),
    [
        ("moment.html?L=600+mm", "L", {"m": "0.6", "in": "23.622", "ft": "1.9685", "mm": "600"}),
        ("moment.html?L=16/2+m", "L", {"cm": "800", "m": "16/2"}),
        ("heat.html?T=-40+degC", "T", {"degF": "-40"}),
        ("heat.html?T=32+degF", "T", {"degC": "0"}),
        ("heat.html?T=35+degC", "T", {"degF": "95"}),
        ("waves.html?theta=30+deg", "theta", {"rad": "0.523599", "deg": "30"}),
        ("tables.html", "spans", {"mm": "2000, 6000, 9000"}),
        ("ratio.html", "p", {"": "0.004", "%": "0.4"}),
    ],
)
def test_another_unit_converts_the_value_and_keeps_the_answer(path, name, steps, visit):
    page = visit(f"formulas/office/{path}")

    def number():
        return float(answer(page).text_content().partition("=")[2].replace("−", "-").replace("×10", "e"))

    before = number()
    for unit, converted in steps.items():
        page.select_option(f"#field-{name} + select", value=unit)
        expect(page.locator(f"#field-{name}")).to_have_value(converted)
        assert number() == before
    page.reload()
    expect(page.locator(f"#field-{name}")).to_have_value(converted)


def test_a_converted_value_stays_on_its_side_of_a_limit(visit):
    page = visit("formulas/office/enough.html?M=50+kN*m&幅=200+mm")
    for name, unit in (("M", "kip*ft"), ("幅", "in"), ("M", "tf*m"), ("幅", "ft")):
        page.select_option(f"#field-{name} + select", unit)
        expect(answer(page)).to_contain_text("OK")
    page.goto(page.url.partition("?")[0] + "?M=50.000001+kN*m&幅=200+mm")
    page.select_option("#field-M + select", "tf*m")
    expect(answer(page)).to_contain_text("NG")


def test_a_value_that_was_refused_takes_the_unit_without_converting(visit):
    page = visit("formulas/office/ratio.html?p=1.2")
    expect(page.locator("#message-p")).to_contain_text("choose %")
    page.select_option("#field-p + select", "%")
    expect(answer(page)).to_have_text("<i>y=0.024")


@pytest.mark.parametrize(
    "typed", ["2,6,9", "2 6 9", "[2 m, 600 cm, 9 m]", "２、６、９", "2\t6\t9", "2; 12/2; 9,", "2m 6m 9m"]
)
def test_a_list_is_read_as_people_type_it(typed, visit):
    page = visit("formulas/office/tables.html?spans=1")
    page.select_option("#field-spans + select", "m")
    page.fill("#field-spans", typed)
    expect(answer(page)).to_have_text("<i>y=3.5")


def test_a_doubtful_list_gives_no_result(visit):
    page = visit("formulas/office/tables.html")
    commas = ["2,600,9", "2、600", "0,5, 6, 9", "6,5", "６，５", "-6,5", "6,5 7,5", "2; 6,5; 9", "2, 6,5 m"]
    doubts = dict.fromkeys([*commas, "2 000", "2, 6 1/2"], "two readings")
    for typed, message in (doubts | {"2,,9": "empty", "2, 6 kN, 9": "Write a number", "[]": "Write a number"}).items():
        page.fill("#field-spans", typed)
        expect(page.locator("#message-spans")).to_contain_text(message)
        expect(answer(page)).to_contain_text("Correct")
        expect(page.locator("#reading-spans")).to_be_empty()


def test_a_list_shows_how_it_was_read_and_a_reload_reads_it_alike(visit):
    page = visit("formulas/office/tables.html")
    for typed, reading in {
        "6、5": "2 values: 6 m | 5 m",
        "6, 7,": "2 values: 6 m | 7 m",
        "6/6": "one value: 6/6 m",
        "6000 mm, 7": "2 values: 6000 mm | 7 m",
        "6, 7000 mm": "2 values: 6 mm | 7000 mm",
    }.items():
        page.fill("#field-spans", typed)
        expect(page.locator("#reading-spans")).to_have_text(f"Read as {reading}")
        page.reload()
        expect(page.locator("#reading-spans")).to_have_text(f"Read as {reading}")


def test_an_input_named_like_a_chosen_unit_still_downloads_as_a_sheet_that_runs(visit, folder, office):
    page = visit("formulas/office/light.html?t=200+mm&W=3+t")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    download.value.save_as(folder / "light.md")
    shutil.copytree(office, folder / "office")
    assert float(derive.sheet("light.md").run()["y"]) == pytest.approx(5)


def test_a_slope_is_not_taken_for_degrees(visit):
    page = visit("formulas/office/waves.html")
    page.fill("#field-theta", "3/10")
    expect(page.locator("#message-theta")).to_contain_text("not the slope")
    page.fill("#field-theta", "３０度")
    expect(answer(page)).to_have_text("<i>y=2.066")


def test_the_screen_and_the_paper_both_name_the_field_to_correct(visit):
    page = visit(f"{MOMENT}?L=abc")
    expect(answer(page)).to_have_text("Correct L.")
    expect(page.locator(".printout .results")).to_contain_text("Correct L.")
    page.fill("#field-L", "")
    expect(answer(page)).to_have_text("Enter L.")


def test_going_back_a_section_leaves_the_address_with_the_fields(visit):
    page = visit(f"{MOMENT}?L=4+m")
    page.locator("#symbols .headerlink").click()
    page.fill("#field-L", "8")
    page.go_back()
    page.wait_for_url(re.compile(r"\?L=8\+m$"))
    page.reload()
    expect(answer(page)).to_have_text("M=80")


@pytest.mark.parametrize("typed", ["８", " 8. ", "0.8e1", "0.08×10²", "16/2", "8000 mm", "８００ｃｍ", "8e3mm"])
def test_a_number_is_read_as_people_type_it(typed, visit):
    page = visit(MOMENT)
    page.fill("#field-L", typed)
    expect(answer(page)).to_have_text("M=80")
    page.reload()
    expect(answer(page)).to_have_text("M=80")


def test_a_bad_field_shows_a_message_and_never_the_previous_result(visit):
    page = visit(MOMENT)
    bad = {"": "needed", "abc": "Write a number", "1,200": "comma", "-6": "physically", "1e999": "too large"}
    bad |= {"1/0": "zero", "6 kN": "Write a number", "0x10": "Write a number", "1½": "Write", "6 7": "Write"}
    for typed, message in bad.items():
        page.fill("#field-L", "6")
        page.fill("#field-L", typed)
        expect(page.locator("#message-L")).to_contain_text(message)
        expect(page.locator("#field-L")).to_have_attribute("aria-invalid", "true")
        assert not re.search(r"\d|NaN", answer(page).text_content() + page.locator(".working").text_content())


@pytest.mark.parametrize(
    ("path", "message"),
    [
        ("moment.html?L=1e200+m", "too large"),
        ("moment.html?w=-1+kN/m", "must satisfy"),
        ("moment.html?L=6+kN", "Correct"),
        ("powers.html?x=20", "root of a negative"),
        ("powers.html?x=-1", "no value"),
        ("waves.html?theta=0+deg", "division by zero"),
        ("tables.html?L=10+m", "not in the formula's table"),
        ("tables.html?grade=C", "Correct"),
        ("bar_figures.html?bars=2-D13", "spacing"),
        ("bar_figures.html?bars=2-D14@200", "bar sizes are"),
        ("bar_figures.html?bars=D10%2BD13@200", "two readings"),
        ("enough.html", "Enter"),
    ],
)
def test_a_case_without_a_result_says_why(path, message, visit):
    expect(answer(visit(f"formulas/office/{path}"))).to_contain_text(message)


def test_leaving_the_range_warns_and_still_answers(visit):
    page = visit(f"{MOMENT}?L=12+m")
    expect(answer(page)).to_have_text("M=180")
    expect(page.locator(".notices .warning")).to_contain_text("Outside the range")


def test_a_link_with_a_former_name_keeps_its_case(visit):
    page = visit(f"{MOMENT}?span=4+m&w=10+kN/m")
    expect(answer(page)).to_have_text("M=20")  # 10 × 4²/8


def test_a_rule_takes_a_value_or_works_it_out_and_a_near_miss_reads_as_one(visit):
    page = visit("formulas/office/enough.html?L=6+m&幅=400+mm")
    expect(answer(page)).to_have_text("OK Ratio 0.90")
    page.fill("#field-M", "50.02")
    expect(answer(page)).to_have_text("NG Ratio 1.0004")


def test_the_browser_knows_every_function_and_rounds_as_python_does(visit):
    page = visit(MOMENT)
    assert set(FUNCTIONS) - {"if", "num"} <= set(page.evaluate("Object.keys(Derive.evaluate.OPERATIONS)"))
    values = [205000 * 0.00149, 0.12345, 2.5, 9.9996, 999960.0, -1234.5, 298.25e6, 1e-5, 0.00012, 1e21, 0.0, 1.0004]
    assert page.evaluate("all => all.map(x => Derive.numbers.significant(x))", values) == list(map(significant, values))


def test_the_browser_rounds_to_a_step_as_exact_arithmetic_does(visit):
    page, pairs = visit(MOMENT), [list(map(float, pair)) for pair in PAIRS]
    for name in EXACT:
        assert page.evaluate(f"all => all.map(x => Derive.evaluate.OPERATIONS.{name}(...x))", pairs) == exact(name)


@pytest.mark.parametrize(
    "path",
    [
        f"{MOMENT}?L=12+m",
        f"{MOMENT}?w=-1+kN/m",
        f"{MOMENT}?L=<img src=x onerror=window.ran=1>&result.unit=<img src=x>&__proto__=1",
        "formulas/office/tables.html?grade=<img src=x onerror=window.ran=1>",
        "formulas/office/tables.html",
        "formulas/office.html",
        "index.ja.html",
        "symbols.html",
        "verification.html",
    ],
)
def test_catalogue_text_and_addresses_stay_text(path, visit):
    page = visit(path)
    page.keyboard.press("/")
    page.keyboard.insert_text("onerror")
    expect(page.locator(".md-search-result__list")).to_contain_text("Moment <img src=x")
    assert page.locator("img[src=x], article :is(b, i, em), [onfocus]").count() == 0
    assert page.evaluate("window.ran") is None


def test_catalogue_text_is_not_read_as_markdown_or_a_template(visit):
    page = visit("formulas/office.html")
    expect(page.locator(".byline")).to_contain_text("Memo [7](missing.md) **bold** {{ 7*7 }} </div> &amp;")
    expect(page.locator(".byline + p")).to_contain_text("``` # not a heading ```")


def test_a_sketch_opened_by_itself_draws_and_does_nothing_else(visit):
    page = visit("formulas/office/sketch.svg")
    expect(page.locator("rect")).to_be_visible()
    assert page.evaluate("window.ran") is None
    assert not re.search("ran|elsewhere", page.evaluate("document.documentElement.outerHTML"))
