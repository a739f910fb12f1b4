"""The language of the terminal: how it is chosen, and that it changes nothing else."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import derive
from derive.cli.main import COMMANDS
from derive.locales import locale_language
from derive.verify.places import place_in_words
from derive.words import japanese_phrases

ROOT = Path(__file__).parents[2]
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
ENGLISH = re.compile(r"\b(?:the|is|of|and|not|usage|options|error|warning|wrote|row|column)\b(?!-)(?<!--column)")
BEAM = "M = 50 kN*m ± 10 %\nZ = 1e6 mm3\nsigma = M/Z\ncheck sigma <= 60 MPa"
MEMBERS = "符号,M [kN*m],Z [mm3]\nG1,50,1e6\nG2,70,1e6\nG3,五十,1e6\nG4,50,0\n"


def is_japanese(ran):
    text = ran.out + ran.err
    assert not ENGLISH.search(text), text
    return bool(JAPANESE.search(text))


@pytest.fixture
def japanese_locale(monkeypatch):
    return lambda: monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")


@pytest.fixture
def project(write_sheet, folder):
    write_sheet(BEAM)
    (folder / "members.csv").write_text(MEMBERS, encoding="utf-8")


@pytest.mark.parametrize(
    ("variables", "lang"),
    [
        ({"LANG": "ja_JP.UTF-8"}, "ja"),
        ({"LANG": "Japanese_Japan.932"}, "ja"),
        ({"LANGUAGE": "ja:en"}, "ja"),
        ({"LC_ALL": "", "LC_MESSAGES": "ja", "LANG": "en_US"}, "ja"),
        ({"LC_ALL": "C", "LANG": "ja_JP"}, "en"),
        ({"LANG": "jam_JM"}, "en"),
    ],
)
def test_the_first_variable_that_is_set_gives_the_locale(monkeypatch, variables, lang):
    monkeypatch.setattr(os, "environ", variables)
    assert locale_language() == lang


@pytest.mark.parametrize(("identifier", "lang"), [(0x0411, "ja"), (0x0409, "en"), (0x0412, "en")])
def test_on_windows_the_display_language_gives_it(monkeypatch, identifier, lang):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    with monkeypatch.context() as patch:
        patch.setattr("ctypes.windll", SimpleNamespace(kernel32=kernel), raising=False)
        patch.setattr(os, "environ", {})
        patch.setattr(sys, "platform", "win32")
        found = locale_language()
    assert found == lang


def test_the_flag_outweighs_the_sheet_and_the_sheet_the_locale(cli, write_sheet, japanese_locale):
    def speaks_japanese(*flags, **header):
        return bool(JAPANESE.search(cli("report", write_sheet("x = 1 m + 1 kN", **header), *flags).err))

    assert not speaks_japanese()
    assert speaks_japanese(lang="ja")
    assert speaks_japanese(titel="a header that is refused", lang="ja")
    assert speaks_japanese("--lang", "ja", lang="en")
    assert not speaks_japanese("--lang=en", lang="ja")
    japanese_locale()
    assert speaks_japanese()
    assert not speaks_japanese(lang="en")


def test_an_output_is_not_taken_for_the_sheet(cli, write_sheet):
    write_sheet("x = 1 m", "old.md", lang="ja")
    assert "cannot add" in cli("report", "-o", "old.md", write_sheet("x = 1 m + 1 kN", "beam.txt")).err


@pytest.mark.parametrize("words", ["--lang ja", "--help --lang ja", "--lang=ja --help", "--lang ja report -h"])
def test_the_overview_and_a_flag_before_the_command(cli, words):
    ran = cli(*words.split())
    assert ran.code == 0
    assert ran.out.startswith("使い方: derive ")
    assert is_japanese(ran)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_help_is_japanese_and_fits_the_terminal(cli, monkeypatch, command):
    monkeypatch.setenv("COLUMNS", "80")
    ran = cli(command, "--lang=ja", "--help")
    assert ran.out.startswith(f"使い方: derive {command} [-h]")
    assert is_japanese(ran)
    assert max(map(derive.errors.display_width, ran.out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("batch", "次の引数が必要です: SHEET, TABLE"),
        ("batch a b --steps most", "引数 --steps: 'most' は指定できません"),
        ("report a.md --paper", "引数 --paper: 値が必要です"),
        ("report a.md --wach", "次の引数は使えません: --wach"),
        ("report a.md --strict=1", "値 '1' は付けられません"),
        ("uncertainty a.md --samples many", "'many' は整数ではありません"),
        ("solve a b --between 1", "値が 2 個必要です"),
        ("repot", "report の誤りではありませんか"),
        ("show aij8.craking_moment", "aij8.cracking_moment"),
        ("eval aij8.cracking_moment", "# コンクリート"),
        ("eval beam.simple_uniform_span_moment w", "「名前=値」の形ではありません"),
        ("new --from flor_beam_ja", "floor_beam_ja"),
        ("check aij9", "出典 aij9 はありません"),
        ("site build", "出力先"),
        ("verify members.csv", "記録がありません"),
        ("sweep sheet.md M=50kN*m", "2 つ以上"),
        ("sensitivity sheet.md tau", "tau はこのシートが計算する数値ではありません"),
    ],
)
def test_bad_input_is_refused_in_japanese(cli, project, words, said):
    ran = cli("--lang", "ja", *words.split())
    assert ran.code == 2
    assert said in ran.err
    assert is_japanese(ran)


@pytest.mark.parametrize(
    "words",
    [
        "report sheet.md --set M=70kN*m -o out.html -o out.json",
        "batch sheet.md members.csv -o out.csv -o out.html -o out.json",
        "sweep sheet.md Z=0..2e6mm3:3 -o out.csv -o out.json",
        "sensitivity sheet.md -o out.csv -o out.json",
        "uncertainty sheet.md --samples 100 -o out.csv -o out.json",
    ],
)
def test_the_locale_changes_the_terminal_but_no_file_and_no_exit_code(cli, project, folder, japanese_locale, words):
    def written():
        return {path.name: path.read_bytes() for path in folder.glob("out.*")}

    code, files = cli(*words.split()).code, written()
    japanese_locale()
    ran = cli(*words.split())
    assert is_japanese(ran)
    assert (ran.code, written()) == (code, files)


def test_the_locale_changes_printed_steps_but_no_json(cli, japanese_locale):
    call = ("eval", "aij8.cracking_moment", "sigma_B=90MPa", "Z_e=1e7mm3", "N=0kN", "D=700mm")
    answer, listed = cli(*call, "--json").out, cli("list", "cracking", "--json").out
    japanese_locale()
    assert (cli(*call, "--json").out, cli("list", "cracking", "--json").out) == (answer, listed)
    assert "曲げひび割れ" in cli(*call).out
    assert "曲げひび割れ" in cli("list", "cracking").out
    assert "曲げひび割れ" in cli("show", "aij8.cracking_moment").out


def test_a_japanese_batch_words_its_errors_in_japanese_and_verifies(cli, project, folder):
    reports = [f"out.{kind}" for kind in ("html", "pdf", "docx", "xlsx", "json")]
    ran = cli("batch", "sheet.md", "members.csv", "--lang", "ja", "-o", "out.csv", *(f"-o{each}" for each in reports))
    assert is_japanese(ran)
    for text in (ran.err, *((folder / name).read_text("utf-8") for name in ("out.csv", "out.html"))):
        assert "4 行目、列 M: 五十 を数値として読めません" in text
        assert "5 行目、列 M, Z: sigma: " in text
    verified = cli("verify", *reports)
    assert (verified.code, verified.out.count("照合できました")) == (0, len(reports))


def test_a_shipped_formula_refuses_in_japanese_in_a_report_that_verifies(cli, write_sheet, folder):
    write_sheet("a = 1 m\nM = beam.simple_point_span_moment(P = 10 kN, L = 4 m)", lang="ja")
    (folder / "loads.csv").write_text("a [m]\n2\n5\n")
    assert "荷重がスパン L の外にあります" in cli("batch", "sheet.md", "loads.csv", "-o", "out.html").err
    assert cli("verify", "out.html").code == 0


def test_verify_and_diff_speak_the_report_s_language(cli, project, folder):
    cli("report", "sheet.md", "--lang", "ja", "-o", "old.json")
    cli("report", "sheet.md", "--lang", "ja", "--set", "M=70kN*m", "-o", "new.json")
    ran = cli("diff", "old.json", "new.json")
    assert is_japanese(ran)
    assert re.search("判定の変化\n  検定「.*」: OK .* → NG .*。原因: M", ran.out)
    record = json.loads((folder / "new.json").read_bytes())
    record["results"]["sigma"]["value"] = 55.0
    (folder / "new.json").write_text(json.dumps(record))
    assert "ステップ 1 (sigma): 記録では 55" in cli("verify", "new.json").out
    assert "step 1 (sigma): the record says 55" in cli("verify", "new.json", "--lang", "en").out


@pytest.mark.parametrize(
    ("place", "japanese"),
    [
        ("sheet 2, step 14 (M_u), convergence", "シート 2、ステップ 14 (M_u)、収束"),
        ("the summary, the error in row 3 (G1, the roof)", "結果一覧、3 行目 (G1, the roof) のエラー"),
        ("Results, row 7", "Results、7 行目"),
    ],
)
def test_a_recorded_place_in_japanese(place, japanese):
    assert place_in_words(place).ja == japanese


def test_python_stays_english_in_a_japanese_locale(calculate, japanese_locale):
    japanese_locale()
    with pytest.raises(derive.DeriveError, match="cannot add"):
        calculate("x = 1 m + 1 kN", lang="ja")
    (warning,) = calculate("M = aij8.cracking_moment(sigma_B=90 MPa, Z_e=1e7 mm3, N=0 kN, D=1 m)", lang="ja").warnings
    assert warning.startswith("step 1: aij8.cracking_moment is used outside its range")


def test_an_english_run_reads_no_japanese(cli, project):
    japanese_phrases.cache_clear()
    for words in ("--help", "report -h", "batch", "report sheet.md", "batch sheet.md members.csv", "verify sheet.html"):
        cli(*words.split())
    assert japanese_phrases.cache_info().misses == 0


@pytest.mark.parametrize(("encoding", "said"), [("cp932", "判定 NG"), ("cp1252", "NG, 0 of 1 checks hold")])
def test_a_console_gets_japanese_if_it_can_show_it(write_sheet, encoding, said):
    environment = {**os.environ, "PYTHONIOENCODING": encoding, "PYTHONPATH": str(ROOT)}
    words = [sys.executable, "-m", "derive", "report", write_sheet("check 2 m <= 1 m", lang="ja")]
    text = subprocess.run(words, capture_output=True, env=environment, check=False).stdout.decode(encoding)
    assert said in text
    assert "\\" not in text


def test_every_phrase_prints_on_a_japanese_console():
    from io import BytesIO, TextIOWrapper

    from derive.cli.console import legible

    console = TextIOWrapper(BytesIO(), "cp932", write_through=True)
    legible(console).write("\n".join(japanese_phrases().values()))
    assert not re.findall(r".*\\[xu][0-9a-f]{2}.*", console.buffer.getvalue().decode("cp932"))


def test_of_several_sheets_the_first_that_states_a_language_gives_it(cli, write_sheet):
    plain, japanese = write_sheet("x = 1 m", "plain.md"), write_sheet("x = 2 m", "ja.md", lang="ja")
    english = write_sheet("x = 3 m", "en.md", lang="en")
    assert is_japanese(cli("report", plain, japanese, english))
    assert cli("report", english, japanese).out == "wrote en.html\n"
    for pair in ((japanese, plain), (plain, japanese), (japanese, english)):
        assert cli("diff", *pair).out.startswith("入力値")
    assert cli("diff", english, japanese).out.startswith("Inputs")
    assert "次の引数は使えません" in cli("report", "-o", "out.md", japanese, "--wach").err


def test_a_report_whose_sheet_states_no_language_is_verified_in_the_locale_s(cli, write_sheet, japanese_locale):
    cli("report", write_sheet(BEAM, "plain.md"), "-o", "plain.json")
    cli("report", write_sheet(BEAM, "en.md", lang="en"), "-o", "en.json")
    japanese_locale()
    assert "照合できました" in cli("verify", "plain.json").out
    assert "verified" in cli("verify", "en.json").out


@pytest.mark.parametrize("sheets", [["sheet.md"], ["sheet.md", "sheet.md"]])
def test_the_warnings_of_a_saved_report_are_quoted_in_japanese(cli, write_sheet, folder, sheets):
    write_sheet("f = 24 MPa\nM = aij8.cracking_moment(sigma_B=f, Z_e=1e7 mm3, N=0 kN, D=1 m)", lang="ja")
    cli("report", *sheets, "-o", "within.json")
    cli("report", *sheets, "--set", "f=90MPa", "-o", "outside.json")
    warning = "aij8.cracking_moment を適用範囲 18 N/mm^2 <= sigma_B <= 60 N/mm^2 の外で使っています"
    assert f"新規: {warning}" in cli("diff", "within.json", "outside.json").out
    assert f"解消: {warning}" in cli("diff", "outside.json", "within.json").out
    record = json.loads((folder / "outside.json").read_bytes())
    (folder / "outside.json").write_text(json.dumps(record | {"warnings": []}))
    ran = cli("verify", "outside.json")
    assert (ran.code, warning in ran.out) == (1, True)


def test_a_set_value_and_a_damaged_record_are_refused_in_japanese(cli, project, folder):
    assert "sheet.md:2 (as set): M needs a unit" in cli("report", "sheet.md", "--set", "M=70").err
    assert "sheet.md:2（実行時に指定した値）: M は" in cli("report", "sheet.md", "--set", "M=70", "--lang", "ja").err
    (folder / "bare.json").write_text('{"format": 1}')
    assert is_japanese(cli("verify", "bare.json", "--lang", "ja"))


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("title：社内基準\ncitation: a\n", 1, "半角のコロン"),
        ("title: 周長: 算定断面\n", 1, "この位置にコロン"),
        ("glossary:\n  c: {unit: mm、 ja: 幅}\n", 2, "カンマか閉じ括弧がありません"),
        ("glossary:\n  c: {unit: mm}\n d: {unit: mm}\n", 3, "字下げがそろっていません"),
        ("title: @a\n", 1, "先頭に置けない文字"),
    ],
)
def test_bad_yaml_is_refused_in_japanese(cli, folder, text, line, said):
    (folder / "office").mkdir()
    (folder / "office" / "source.yaml").write_text(text, encoding="utf-8")
    ran = cli("check", "--catalogue", "office", "--lang", "ja")
    assert f"source.yaml:{line}: " in ran.err
    assert said in ran.err
    assert is_japanese(ran)


def test_a_wrong_worked_example_gives_the_expected_and_the_computed_value(cli, folder):
    (folder / "office").mkdir()
    glossary = "glossary: {b: {unit: mm, ja: 幅}, u: {unit: mm, ja: 周長}}"
    (folder / "office" / "source.yaml").write_text(f"title: a\ncitation: a\n{glossary}", encoding="utf-8")
    formula = "f: {title: a, equation: u = 4*b, example: {inputs: {b: 2 mm}, gives: 9 mm}}"
    (folder / "office" / "f.yaml").write_text(formula)
    assert "f の計算例: 期待値 9 mm、計算値 8 mm" in cli("check", "--catalogue", "office", "--lang", "ja").err
