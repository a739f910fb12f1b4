"""A rule that is a table, and choices with several spellings. The expected values are the cells of code/rules.yaml."""

import json
import pickle
from pathlib import Path

import numpy as np
import pytest

import derive
from derive import version

SAVED = Path(__file__).parents[1] / "record" / "format_2_tables"
LOAD = 'use = "office"\nmember = "架構"\nw = code.live_load()\ncheck w <= 2 kN/m2'


@pytest.fixture
def formula(code):
    return lambda name: derive.formula(f"code.{name}", catalogue=code)


@pytest.mark.parametrize(
    ("use", "member", "load"),
    [
        ("事務室", "floor", 2900),
        ("office", "架構", 1800),
        ("ＯＦＦＩＣＥ", "Frame", 1800),
        ("客席(固定席)", "床", 3100),
        ("fixed　seats", "frame", 2600),
        ("store", "floor", 3900),
    ],
)
def test_a_cell_is_called_by_any_spelling(formula, use, member, load):
    assert formula("live_load")(use=use, member=member).m_as("N/m^2") == pytest.approx(load)


def test_a_table_is_chained_and_a_comparison_knows_every_spelling(formula):
    allowable = pickle.loads(pickle.dumps(formula("allowable")))
    assert allowable(grade="ｓｄ ３４５", term="長期").m_as("MPa") == pytest.approx(230)
    assert allowable(grade="SD295A", term="短期").m_as("MPa") == pytest.approx(295)
    assert formula("class")(grade="SD345") == "high"
    assert formula("strength").in_units("kgf-cm")(grade="SD345").m_as("MPa") == pytest.approx(345)


@pytest.mark.parametrize("kind", [list, np.array, lambda keys: np.array(keys, dtype=object)])
def test_arrays_of_keys(formula, kind):
    loads = formula("live_load")(use=kind(["office", "倉庫", "Fixed seats"]), member=kind(["架構", "floor", "frame"]))
    assert loads.m_as("N/m^2") == pytest.approx([1800, 3900, 2600])
    stresses = formula("allowable")(grade="SD345", term=kind(["長期", "short", "LONG"]))
    assert stresses.m_as("MPa") == pytest.approx([230, 345, 230])
    with pytest.raises(derive.DeriveError, match=r"element 1: the table code\.live_load has no value"):
        formula("live_load")(use=kind(["office", "store"]), member="frame")
    with pytest.raises(derive.DeriveError, match='element 1: term cannot be "中期"'):
        formula("allowable")(grade="SD345", term=kind(["long", "中期"]))


def test_an_unknown_key_lists_the_known_ones_with_the_nearest_first(cli, code):
    ran = cli("eval", "code.live_load", "use=stor", "member=floor", "--catalogue", code)
    assert ran.code == 2
    assert 'Did you mean store? The choices are "倉庫" (store), "事務室" (office), "客席（固定席）"' in ran.err


@pytest.mark.parametrize(("use", "member"), [("store", "frame"), ("屋根", "floor")])
def test_a_blank_cell_and_a_choice_without_a_row_are_refused(cli, code, use, member):
    ran = cli("eval", "code.live_load", f"use={use}", f"member={member}", "--catalogue", code)
    assert ran.code == 2
    assert "the table code.live_load has no value" in ran.err
    assert use in ran.err
    assert "Weigh what is stored." in ran.err


@pytest.mark.parametrize(
    ("lang", "cite", "row"),
    [
        ("en", "Art. 1", "Row “office (事務室)” of the table: floor 2900, frame 1800 [N/m²]. Column “frame” is used."),
        ("ja", "第1条", "表の「事務室」の行：床 2900、架構 1800 [N/m²]。「架構」の列を用いる。"),
    ],
)
def test_a_report_prints_the_row_that_it_used(code, calculate, lang, cite, row):
    text = str(calculate(LOAD, catalogue="code", lang=lang))
    assert cite in text
    assert row in text
    assert "2600" not in text


def test_show_prints_the_whole_table(cli, code):
    lines = [line.split() for line in cli("show", "code.live_load", "--catalogue", code).out.splitlines()]
    assert ["office", "2900", "1800", "(事務室)"] in lines
    assert ["store", "3900", "–", "(倉庫)"] in lines


def test_a_sheet_s_table_gives_the_keys(code, calculate):
    rows = "table rooms\n| mark | use |\n| A | office |\n| B | 客席（固定席） |\nw = code.live_load()\nend"
    calculation = calculate(f'member = "床"\n{rows}\nw_all = total(rooms.w)', catalogue="code")
    assert calculation["w_all"].m_as("N/m^2") == pytest.approx(6000)


def test_a_batch_refuses_only_the_rows_without_a_cell(code, folder, write_sheet):
    rows = "mark,use,member\nA,事務室,床\nB,store,frame\nC,じむ,floor\nD,ＯＦＦＩＣＥ,frame\n"
    (folder / "rooms.csv").write_text(rows, encoding="utf-8")
    batch = derive.sheet(write_sheet(LOAD, catalogue="code")).batch("rooms.csv")
    frame = batch.to_polars()
    assert list(frame["verdict"]) == ["NG", "ERROR", "ERROR", "OK"]
    assert "has no value" in frame["message"][1]
    assert "事務室" in frame["message"][2]


def test_a_closed_form_keeps_the_spellings(code, calculate):
    lines = 'grade = "SD345"\nterm = "長期"\nF_d = solve(code.allowable(F = x) == 200 MPa, x, 1 MPa, 900 MPa)'
    assert calculate(lines, catalogue="code")["F_d"].m_as("MPa") == pytest.approx(300)


@pytest.mark.parametrize(
    ("term", "test", "warns"),
    [
        ("長期", 'term == "long"', True),
        ("long", 'term == "long"', False),
        ("短期", 'term == "long"', False),
        ("長期", 'term == "long" or term == "長期"', False),
    ],
)
def test_a_sheet_that_tests_for_another_spelling_warns(code, calculate, term, test, warns):
    lines = f'term = "{term}"\nf = code.allowable(grade = "SD345")\nk = if({test}, 1, 2)'
    assert ["other-spelling" in each for each in calculate(lines, catalogue="code").warnings] == [True] * warns


def test_a_national_value_is_taken_without_a_warning(code, amend, calculate):
    lines = 'gamma_s = 1.15  # annex\nf = code.allowable(grade = "SD345", term = "long")'
    calculation = calculate(lines, catalogue="code")
    assert (calculation["f"].m_as("MPa"), list(calculation.warnings)) == (pytest.approx(300), [])
    amend("national: true, ", "")
    assert "displaced-default" in calculate(lines, catalogue="code").warnings[0]


def test_a_national_value_that_is_a_bare_letter_is_still_doubted(code, amend, calculate):
    amend("gamma_s: {", "nu: {")
    amend("F/gamma_s", "F/nu")
    lines = 'nu = 0.2  # Poisson\'s ratio\nf = code.allowable(grade = "SD345", term = "long")'
    assert "displaced-default" in calculate(lines, catalogue="code").warnings[0]


def test_verify_names_the_cell_that_has_changed(cli, code, amend, write_sheet):
    cli("report", write_sheet(LOAD, catalogue="code"), "-o", "report.json")
    assert json.loads(Path("report.json").read_text(encoding="utf-8"))["format"] == 2
    assert cli("verify", "report.json", "--catalogue", code).code == 0
    amend("[2900, 1800]", "[2900, 2100]")
    ran = cli("verify", "report.json", "--catalogue", code)
    assert "the cell 事務室, frame of code.live_load has changed: the report used 1800 N/m" in ran.out + ran.err


def test_the_saved_reports_verify_in_every_release(cli, monkeypatch):
    """They are never written again."""
    monkeypatch.setattr(version, "RELEASE", "99.0")
    ran = cli("verify", *sorted(SAVED.iterdir()), "--lang=en")
    assert (ran.code, ran.out.count(": verified")) == (0, 2)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[2900, 1800]", "[2,900, 1800]", "rules.yaml:10: the row 事務室 has 3 cells, and needs 2"),
        ("[2900, 1800]", "[2900 N, 1800]", 'rules.yaml:10: a cell cannot be "2900 N"'),
        ("[2900, 1800]", "[1e999, 1800]", 'a cell cannot be "1e999"'),
        ("SD295: 295", "SD295: -295", "is not physically possible"),
        ("倉庫: [3900", "office: [3900", "rules.yaml:12: 事務室 stands twice"),
        ("倉庫: [3900", "車庫: [3900", 'rules.yaml:12: use cannot be "車庫"'),
        ("    unit: N/m2", "    unit: N/m", "but the table holds"),
        ("    columns: [floor, frame]\n", "", "one key, or two keys and columns"),
        ("keys: [use, member]", "keys: [use, use]", "one key, or two keys and columns"),
        ("keys: [use, member]", "keys: [use, F]", "F cannot be the key of a table"),
        ("  result: w_P\n", "", "lacks its result"),
        ("{SD295: 295, SD345: 345}", "{SD295: none}", "every cell of the table is blank"),
        ("SD295: low", "SD295: medium", 'strength_class cannot be "medium"'),
        ("屋根: [roof]", "屋根: [Office]", "source.yaml:21: Office spells both 事務室 and 屋根"),
        ('term == "long"', "term == member", "only compared with its choices"),
        ('term == "long"', 'term == "lng"', "is not one of the choices"),
    ],
)
def test_a_mistake_in_a_table_is_placed(cli, code, amend, old, new, message):
    amend(old, new)
    ran = cli("check", "--catalogue", code)
    assert ran.code == 2
    assert message in ran.err
