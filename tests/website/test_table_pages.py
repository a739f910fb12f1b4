"""The pages of a source with tables and restated formulas."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from derive.catalogue.library import Library
from derive.website.building import build_site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("host") / "site"
    assert build_site(Library([Path(__file__).parents[1] / "catalogue" / "code"]), folder, ["code"]) == []
    return folder


def test_a_table_shows_whole_and_its_calculator_follows_the_keys(visit):
    page = visit("formulas/code/live_load.html")
    assert page.locator(".rule-table tbody tr").last.locator("td").all_text_contents() == ["store (倉庫)", "3900", "–"]
    expect(page.locator("output")).to_have_text("wP=1.8")
    page.select_option("#field-use", "倉庫")
    expect(page.locator("output")).to_contain_text("The table has no value here. Weigh what is stored.")
    page.select_option("#field-member", "floor")
    expect(page.locator("output")).to_have_text("wP=3.9")


def test_a_click_on_a_cell_chooses_it_and_the_step_names_it(visit):
    page = visit("formulas/code/live_load.ja.html")
    page.locator(".rule-table td", has_text="3900").click()
    expect(page.locator("output")).to_have_text("wP=3.9")
    expect(page.locator(".in-use")).to_have_text("3900")
    expect(page.locator(".working .note")).to_contain_text("表の「倉庫」の行")


def test_a_link_may_use_any_spelling(visit):
    page = visit("formulas/code/allowable.html?grade=sd295a&term=短期")
    expect(page.locator("output")).to_have_text("ft=295")


def test_the_pages_say_what_was_not_checked_and_what_is_missing(site):
    def text(page):
        return (site / "formulas" / "code" / page).read_text(encoding="utf-8")

    assert "not checked against the standard itself" in text("allowable.html")
    assert "規準の原文とは照合していない" in text("allowable.ja.html")
    assert "便覧" in text("allowable.ja.html")
    assert "not checked against the standard itself" in text("force.html")
    assert "not checked against the standard itself" not in text("strength.html")
    assert "amended in 2007" in text("strength.html")
    assert "Snow: only one restatement was found." in text("../code.html")
    assert "第1条" in text("../code.ja.html")
