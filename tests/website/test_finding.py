"""Finding a formula on the site: by task, by case and by search."""

import pytest
from playwright.sync_api import expect

from derive.catalogue.guide import read_guide, shipped_vocabulary
from derive.catalogue.search import search
from derive.website.content.sources import Contents
from tests.catalogue.searches import SEARCHES
from tests.website.calculators import LIBRARY

ALPHA_Y = "formulas/aij8/yield_stiffness_ratio"
CASE_OF = Contents(LIBRARY, {}, {each.name: read_guide(each) for each in LIBRARY.sources()}).case_of


def searching(visit, path="index.html"):
    page = visit(path)
    page.keyboard.press("/")
    page.wait_for_function("Boolean(window.Derive?.ranked)")
    return page


def first_three(page, query):
    page.fill(".md-search__input", query)
    return page.locator(".md-search-result__link").evaluate_all("all => all.slice(0, 3).map(each => each.href)")


@pytest.mark.parametrize("ending", ["html", "ja.html"])
def test_the_everyday_formula_is_among_the_first_three(ending, visit, site):
    page = searching(visit, f"index.{ending}")
    for query, meant in SEARCHES:
        stem = (CASE_OF[meant].id if meant in CASE_OF else meant).replace(".", "/")
        assert f"{site.as_uri()}/formulas/{stem}.{ending}" in first_three(page, query), query


def test_the_site_ranks_as_derive_list_does(visit):
    formulas = [formula for _, formula in search(LIBRARY)][::13]
    queries = [
        *(query for query, _ in SEARCHES),
        *(group[-1] for group in shipped_vocabulary().synonyms),
        *(
            text
            for each in formulas
            for text in (each.title.ja, each.title.en[:12], each.cite, each.result.name)
            if text
        ),
        *("of the", "streses", "sehar", "σB", "constructor", "__proto__", "𠮷", "İ", "a"),
    ]
    ranking = """query => {
      const found = Derive.ranked(query).filter(each => each.entry.id);
      return found.filter(each => each.isMention === found[0].isMention).map(each => each.entry.id);
    }"""
    ranked = searching(visit).evaluate(f"all => all.map({ranking})", queries)
    for query, found in zip(queries, ranked, strict=True):
        assert found == [formula.id for _, formula in search(LIBRARY, query)], query


@pytest.mark.parametrize(
    ("words", "title"),
    [
        ("ひび割れ", "Flexural cracking moment"),
        ("付着", "bond"),
        ("cracking", "Flexural cracking moment"),
        ("解８．９", "Stiffness ratio at yield"),
        ("empirical constant", "Units"),
    ],
)
def test_search_finds(words, title, visit):
    page = visit("index.html")
    page.keyboard.press("/")
    page.keyboard.insert_text(words)
    expect(page.locator(".md-search-result__item", has_text=title).first).to_be_visible()


def test_search_leads_to_the_page_by_keyboard_under_a_sub_path(visit, served):
    page = visit("formulas/frash/equivalent_friction.ja.html", served)
    page.keyboard.press("/")
    page.keyboard.insert_text("解8.9")
    expect(page.locator(".md-search-result__item").first).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url(f"{served}/{ALPHA_Y}.ja.html")
    expect(page.locator("output")).to_contain_text("0.3256")


def test_the_front_page_leads_from_the_member_and_the_check_to_the_rule(visit):
    page = visit("index.ja.html", viewport={"width": 390, "height": 800})
    assert page.locator("article h2").first.get_attribute("id") == "by-task"
    beam = page.locator(".tasks > li").first
    expect(beam.locator("h3")).to_have_text("梁")
    beam.get_by_text("せん断", exact=True).click()
    beam.get_by_role("link", name="梁の長期許容せん断力").click()
    expect(page.locator(".byline code")).to_have_text("aij_rc.beam_long_term_shear")


def test_bar_sizes_are_a_table_at_the_top_of_their_page(visit, site):
    assert first_three(searching(visit), "D22")[0] == f"{site.as_uri()}/formulas/rebar.html"
    page = visit("formulas/rebar.ja.html")
    expect(page.locator("article table").first).to_be_in_viewport()
    expect(page.locator(".data th")).to_have_text(["呼び名", "公称直径 [mm]", "公称断面積 [mm²]", "公称周長 [mm]"])
    expect(page.locator(".data tr", has_text="D22").locator("td")).to_have_text(["D22", "22.2", "387.1", "70"])


def test_every_case_has_a_sketch_of_its_own(site):
    cases = set(CASE_OF.values())
    assert len({(site / "formulas" / each.source / f"{each.name}.case.svg").read_bytes() for each in cases}) == len(
        cases
    )
    supports = ("simple", "cantilever", "fixed", "propped")
    assert all(
        each.id in CASE_OF for each in LIBRARY.source("beam").formulas.values() if each.name.startswith(supports)
    )


def test_a_beam_case_has_all_its_results_and_its_diagrams(visit):
    page = visit("formulas/beam/simple_point_left_reaction.html")
    page.locator("article").get_by_role("link", name="Simple beam, point load", exact=True).click()
    for name, value in {"P": "40", "a": "2", "L": "8", "x": "4", "E": "200000", "I": "1e8"}.items():
        page.fill(f"#field-{name}", value)
    # P·a·b/L; P·a²·b²/(3·E·I·L); P·b/L; P·a/L; then at midspan, where δ = P·a·(3·L² − 4·a²)/(48·E·I)
    expect(page.locator("output")).to_have_text(["Mmax=60", "δP=12", "RA=30", "RB=10", "Qx=−10", "Mx=40", "δx=14.67"])
    # The greatest deflection is P·a·(L² − a²)^1.5/(9·√3·E·I·L).
    expect(page.locator(".calculator .diagrams text")).to_have_text(["30", "−10", "60", "14.91"])


def test_a_case_keeps_only_the_results_that_its_fields_allow(visit):
    page = visit("formulas/beam/simple_point.html?x=7+m")
    expect(page.locator("output[data-value]")).to_have_count(4)
    expect(page.locator(".calculator .diagrams figure")).to_have_count(3)
    page.fill("#field-a", "7")
    expect(page.locator("output[data-value], .diagrams figure")).to_have_count(0)


def test_a_continuous_beam_takes_lists(visit):
    page = visit("formulas/beam/continuous.html")
    page.fill("#field-L_i", "5 5 5")
    expect(page.locator("output").first).to_contain_text("for each of the 3 spans")
    page.fill("#field-w_i", "8")
    # Three equal spans: −w·L²/10 over the supports, 0.08·w·L² in the end spans, and reactions of 0.4 and 1.1·w·L.
    expect(page.locator("output").first).to_have_text("Mi=[0,−20,−20,0]")
    expect(page.locator("output").last).to_have_text("Ri=[16,44,44,16]")
    expect(page.locator(".calculator .diagrams text")).to_have_text(["24", "−24", "16", "−20"])


def test_a_japanese_calculator_has_japanese_choices_and_refusals(visit):
    page = visit("formulas/beam/continuous.ja.html?L_i=6+m&w_i=10+kN/m")
    page.select_option("#field-left_end", label="固定")
    expect(page.locator("output").first).to_have_text("Mi=[−45,0]")  # −w·L²/8
    expect(page.locator("[data-snippet=sheet]")).to_contain_text('left_end = "fixed"')
    expect(visit("formulas/beam/simple_point.ja.html?a=9+m").locator("output").first).to_contain_text("スパン L の外")


def test_a_count_of_bars_is_not_read_as_a_layer(visit):
    page = visit("formulas/rc_section/total_bar_area.html?A_i=2-D25,2-D25,1000")
    expect(page.locator("output")).to_have_text("Ast=3027")  # 4 × 506.7 + 1000
    page.fill("#field-A_i", "4 D22")
    expect(page.locator("#message-A_i")).to_contain_text("two readings")


def test_the_gallery_loads_only_the_previews_in_sight(visit):
    page = visit("gallery.html", viewport={"width": 390, "height": 800})
    expect(page.frame_locator(".preview iframe >> nth=0").locator("h1").first).to_be_attached()
    assert page.locator(".preview iframe").last.get_attribute("src") is None
