"""The ranked search, and the guide that feeds it."""

import json
import re
import shutil
from pathlib import Path

import pytest

from derive.catalogue.guide import read_guide
from derive.catalogue.library import Library
from derive.catalogue.search import search
from derive.catalogue.yaml_files import load_yaml
from derive.errors import DeriveError
from derive.resources import resource
from tests.catalogue.searches import SEARCHES

LIBRARY = Library()


def found(query, library=LIBRARY):
    return [formula.id for _, formula in search(library, query)]


@pytest.mark.parametrize(("query", "meant"), SEARCHES)
def test_the_everyday_formula_is_among_the_first_three(query, meant):
    assert meant in found(query)[:3]


def test_every_formula_is_found_by_its_id_and_its_symbol():
    for _, formula in search(LIBRARY)[::7]:
        assert formula.id in found(formula.id)[:3]
        assert formula.is_rule or formula.id in found(formula.result.name.replace("_", ""))


def test_case_tells_a_force_from_a_stress():
    assert found("VRdc")[:2] == ["ec2.shear_without_links", "ec2.punching_strength"]
    assert found("vRdc")[:2] == ["ec2.punching_strength", "ec2.shear_without_links"]


def test_research_comes_after_everyday_work():
    research = {"end_opening", "frash", "headed_anchor", "rc_joint"}
    for query in ("pw", "stirrup ratio", "bond strength", "shear", "lever arm"):
        sources = [each.partition(".")[0] for each in found(query)]
        assert sources[0] not in research and research & set(sources)


@pytest.mark.parametrize("query", ["zzzz", "shear zzzz", "?", "(", "\\", "あ" * 100_000])
def test_what_nothing_holds_finds_nothing(query):
    assert found(query) == []


def test_a_long_query_may_lose_one_word_and_no_more():
    assert "ec2.crack_width" in found("crack width zzzz")[:3]
    assert found("crack width zzzz yyyy") == []


def test_every_shipped_choice_has_a_label_in_both_languages():
    for source in LIBRARY.sources():
        label = read_guide(source).label
        for symbol, choice in ((one, each) for one in source.symbols.values() for each in one.choices):
            assert not re.search("[a-z]{3}", label(symbol, choice, "ja")), (source.name, choice)
            assert not re.search("[ぁ-龥]", label(symbol, choice, "en")), (source.name, choice)


def test_no_query_lists_everything_in_order():
    assert found(" ") == [each.id for source in LIBRARY.sources() for each in source.formulas.values()]


def test_list_prints_the_ranking(cli):
    assert [each["id"] for each in json.loads(cli("list", "梁", "剪断", "--json").out)] == found("梁 剪断")


def test_the_shipped_guides_follow_their_schema():
    for path in [resource("formulas") / "vocabulary.yaml", *resource("formulas").glob("*/guide/index.yaml")]:
        assert load_yaml(path, "guide")


@pytest.fixture
def office(tmp_path):
    folder = shutil.copytree(Path(__file__).parent / "code", tmp_path / "code")
    (folder / "guide").mkdir()

    def with_guide(text):
        (folder / "guide" / "index.yaml").write_text(text, encoding="utf-8")
        return Library([folder])

    return with_guide


def test_an_own_catalogue_has_synonyms_keywords_and_tasks(office):
    name = next(iter(office("").source("code").formulas))
    library = office(
        f"synonyms: [[ヒョウ, cracking moment]]\nkeywords: {{{name}: [いつもの]}}\n"
        f"members: {{stair: {{en: Stair, ja: 階段}}}}\ntasks: {{stair: {{loads: [{name}]}}}}"
    )
    assert found("ひょう", library)[0] == "aij8.cracking_moment"
    assert found("イツモノ", library) == found("階段", library)[:1] == [f"code.{name}"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("synonym: []", "unknown key synonym"),
        ("synonyms: [a, b]", "must be a list"),
        ("keywords: {nothing: [a]}", "code has no formula nothing"),
        ("tasks: {baem: {shear: ['*']}}", "baem is not among the members"),
        ("tasks: {beam: {sheer: ['*']}}", "sheer is not among the checks"),
        ("labels: {nothing: {a: b}}", "nothing"),
        ("cases: {../up: {title: A, formulas: ['*']}}", "cannot name a case"),
        ("tables: {../source.csv: {title: A}}", "there is no table"),
    ],
)
def test_a_mistake_in_a_guide_is_told_by_line(office, text, message):
    with pytest.raises(DeriveError, match=message) as raised:
        read_guide(office(f"# ours\n{text}").source("code"))
    assert "index.yaml:2" in str(raised.value)


def test_a_report_neither_reads_a_guide_nor_depends_on_it(office, cli, write_sheet):
    own = ("--catalogue", office("keywords: {live_load: [LL]}").own["code"])
    sheet = write_sheet('w = code.live_load(use = "office", member = "floor")')
    assert cli("report", sheet, "-o", "a.html", *own).code == 0
    verified = cli("verify", "a.html", *own)
    office("not: [even, yaml")
    assert cli("report", sheet, "-o", "b.html", *own).code == 0
    assert cli("verify", "a.html", *own) == verified and verified.code == 0
