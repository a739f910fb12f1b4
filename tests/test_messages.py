"""Every message has its Japanese: read from the source of the whole package, and from errors that are really raised."""

import ast
import errno
import json
import pickle
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

import derive
from derive.catalogue.library import Library
from derive.errors import DeriveError, system_reason
from derive.words import Words, japanese_phrases, joined, rewritten, say

PACKAGE = Path(derive.__file__).parent
FOLDERS = ["errors", *sorted(each.parent.name for each in PACKAGE.glob("*/__init__.py"))]
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
# Two words in a row, or a word beside a value. Options, paths, ids and names with _ are no words.
WORD = r"(?<![\w.\-/\\<{\[])[A-Za-z][a-z]+(?![\w(=/\\]|[.\-]\w)"
PROSE = re.compile(rf"{WORD}[,:;]? (?:{WORD}|a |\{{\}})|\{{\}} {WORD}")
# What is typed in English in any language: a command, and a line of a sheet.
TYPED = re.compile(r"^\s*(?:derive|pip|python|draw|plot|check|load|bars|flange|moment|stirrup|cover|for x)\b(?!.*\.$)")


@cache
def modules(folder):
    """The folder "errors" stands for the single files."""
    files = PACKAGE.glob("*.py") if folder == "errors" else (PACKAGE / folder).rglob("*.py")
    return {file.relative_to(PACKAGE).as_posix(): ast.parse(file.read_bytes()) for file in sorted(files)}


@cache
def entries(file):
    return json.loads(file.read_bytes(), object_pairs_hook=list)


def japanese_files():
    return sorted((PACKAGE / "japanese").glob("*.json"))


def called(node):
    """The last name of what a call calls."""
    return getattr(node.func, "id", None) or getattr(node.func, "attr", "") if isinstance(node, ast.Call) else None


def is_say(node):
    return isinstance(node, ast.Call) and getattr(node.func, "id", "") == "say"


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


@cache
def say_calls(folder):
    files = {name: tree for name, tree in modules(folder).items() if name != "words.py"}
    return [(f"{name}:{node.lineno}", node) for name, tree in files.items() for node in ast.walk(tree) if is_say(node)]


def placeholders(phrase):
    """Each as its number, its conversion and its format."""
    fields = [field[1:] for field in Formatter().parse(phrase) if field[1] is not None]
    return {(name or str(at), conversion, spec) for at, (name, spec, conversion) in enumerate(fields)}


def has_words(phrase):
    return bool(re.search("[A-Za-z]{2}", "".join(field[0] for field in Formatter().parse(phrase))))


@pytest.mark.parametrize("folder", FOLDERS)
def test_every_phrase_is_a_literal_with_its_japanese_and_its_parts(folder):
    known, faults = {phrase for file in japanese_files() for phrase, _ in entries(file)}, []
    for place, call in say_calls(folder):
        phrase, *parts = call.args
        is_spread = any(isinstance(part, ast.Starred) for part in parts)
        if not is_text(phrase):
            faults.append(f"{place}: the phrase is not a literal")
        elif has_words(phrase.value) and phrase.value not in known:
            faults.append(f"{place}: no Japanese for {phrase.value!r}")
        elif len({name for name, *_ in placeholders(phrase.value)}) != len(parts) and not is_spread:
            faults.append(f"{place}: {len(parts)} parts for {phrase.value!r}")
    assert not faults, "\n".join(faults)


def shipped_requirements():
    formulas = (formula for source in Library().sources() for formula in source.formulas.values())
    return {each.message for formula in formulas for each in formula.stated_requirements}


def test_every_requirement_of_a_shipped_formula_has_its_japanese():
    assert not [each for each in shipped_requirements() if not JAPANESE.search(each.get("ja"))]


@pytest.mark.parametrize("file", japanese_files(), ids=lambda file: file.stem)
def test_every_entry_is_used_and_is_japanese_with_the_same_parts(file):
    used = {call.args[0].value for folder in FOLDERS for _, call in say_calls(folder) if is_text(call.args[0])}
    used |= shipped_requirements() if file.stem == "formulas" else set()
    elsewhere, faults = defaultdict(set), []
    for other in japanese_files():
        for phrase, japanese in entries(other):
            elsewhere[phrase].add((japanese, other.name))
    for phrase, japanese in entries(file):
        if phrase not in used:
            faults.append(f"unused: {phrase!r}")
        if placeholders(phrase) != placeholders(japanese):
            faults.append(f"other placeholders: {phrase!r} as {japanese!r}")
        # Punctuation alone can stand for a word or two, as 、 does for "and".
        if (has_words(japanese) or len(re.findall("[A-Za-z]{2,}", phrase)) > 2) and not JAPANESE.search(japanese):
            faults.append(f"not Japanese: {phrase!r} as {japanese!r}")
        if len({each for each, _ in elsewhere[phrase]}) > 1:
            faults.append(f"two translations: {phrase!r} as {sorted(elsewhere[phrase])}")
    assert not faults, "\n".join(faults)


@cache
def error_classes():
    classes = [
        node
        for folder in FOLDERS
        for tree in modules(folder).values()
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef)
    ]
    names = {"DeriveError"}
    while more := {each.name for each in classes if names & set(map(ast.unparse, each.bases))} - names:
        names |= more
    return names


class Leaks:
    """Follows what a module shows to users back through its names, its parameters and its own functions."""

    def __init__(self, tree):
        self.tree, self.scope_of = tree, {}
        self.values, self.functions, self.calls = defaultdict(list), defaultdict(list), defaultdict(list)
        self._index(tree, (tree,))

    def _index(self, node, scopes):
        self.scope_of[node] = scopes
        if isinstance(node, ast.FunctionDef):
            self.functions[node.name].append(node)
            scopes = (node, *scopes)
        elif isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.NamedExpr) and node.value:
            for target in getattr(node, "targets", None) or [node.target]:
                self._bind(scopes[0], target, node.value)
        elif isinstance(node, ast.For | ast.comprehension) and isinstance(node.target, ast.Name):
            self._bind(scopes[0], node.target, node.iter)
        elif isinstance(node, ast.Return | ast.Yield | ast.YieldFrom) and node.value:
            self.values[scopes[0], "return"].append(node.value)
        elif called(node) in ("append", "extend") and isinstance(node.func, ast.Attribute) and node.args:
            self._bind(scopes[0], node.func.value, node.args[0])
        elif called(node):
            self.calls[called(node)].append(node)
        for child in ast.iter_child_nodes(node):
            self._index(child, scopes)

    def _bind(self, scope, target, value):
        if isinstance(target, ast.Name):
            self.values[scope, target.id].append(value)
        elif isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for pair in zip(target.elts, value.elts, strict=False):
                self._bind(scope, *pair)

    def _sources(self, name):
        for scope in self.scope_of[name]:
            found = list(self.values.get((scope, name.id), ()))
            parameters = [each.arg for each in scope.args.args if each.arg != "self"] if scope is not self.tree else []
            if name.id in parameters:
                at = parameters.index(name.id)
                for call in self.calls[scope.name]:
                    found += [*call.args[at : at + 1], *(each.value for each in call.keywords if each.arg == name.id)]
            if found or name.id in parameters:
                return found
        return []

    def _shown(self):
        """Each expression that reaches a user, and whether a `Message` there would be given in English."""
        for node in ast.walk(self.tree):
            name = called(node)
            if name in error_classes():
                named = [each.value for each in node.keywords if each.arg in ("message", "hint", "marks")]
                yield from ((each, False) for each in (*node.args[:2], *node.args[3:], *named))
            elif is_say(node):
                yield from ((each, False) for each in node.args[1:])
            elif name == "print":
                yield from ((each, True) for each in node.args)
            elif name in ("add_argument", "add_argument_group", "add_parser", "ArgumentParser"):
                yield from (
                    (each.value, False) for each in node.keywords if each.arg in ("help", "description", "epilog")
                )
            elif isinstance(node, ast.Assign | ast.AugAssign):
                targets = (
                    part for target in getattr(node, "targets", None) or [node.target] for part in ast.walk(target)
                )
                if any(getattr(each, "attr", "") in ("message", "hint") for each in targets):
                    yield node.value, False

    def _follow(self, node, is_flattened, seen):
        if (node, is_flattened) in seen:
            return
        seen.add((node, is_flattened))
        name, parts = called(node), []
        if is_text(node) or isinstance(node, ast.JoinedStr):
            pieces = getattr(node, "values", [node])
            text = "".join(each.value if is_text(each) else "{}" for each in pieces)
            if PROSE.search(text) and not JAPANESE.search(text) and not TYPED.match(text):
                yield node.lineno, f"English only: {text[:70]!r}"
            parts, is_flattened = [each.value for each in pieces if not is_text(each)], True
        elif is_say(node) or name in ("describe", "did_you_mean", "either", "both"):
            if is_flattened:
                yield node.lineno, f"its Japanese is lost on the way: {ast.unparse(node)[:70]}"
            parts = node.args[2:] if name == "did_you_mean" else node.args if name in ("either", "both") else []
        elif isinstance(node, ast.Attribute):
            is_ours = node.attr in ("message", "hint") and getattr(node.value, "id", "") in ("error", "failure")
            if node.attr == "strerror" or (is_ours and is_flattened):
                yield node.lineno, f"given in English: {ast.unparse(node)}"
        elif name == "join" and isinstance(node.func, ast.Attribute):
            parts, is_flattened = [node.func.value, *node.args], True
        elif name in ("strip", "rstrip", "lstrip", "capitalize", "replace", "format", "lower", "removesuffix"):
            parts, is_flattened = [node.func.value] if isinstance(node.func, ast.Attribute) else [], True
        elif name == "in_language":
            parts, is_flattened = node.args[:1], False
        elif name == "get" and isinstance(node.func, ast.Attribute):  # of a language, or of a dictionary
            parts, is_flattened = [node.func.value, *node.args[1:]], False
        elif name in ("joined", "rewritten", "filter", "list", "tuple", "next"):
            parts = node.args
        elif name:
            parts = [value for function in self.functions.get(name, ()) for value in self.values[function, "return"]]
        elif isinstance(node, ast.Name):
            parts = self._sources(node)
        elif isinstance(node, ast.IfExp):
            parts = [node.body, node.orelse]
        elif isinstance(node, ast.BinOp):
            parts = [node.left, node.right]
        elif isinstance(node, ast.BoolOp | ast.Dict):
            parts = node.values
        elif isinstance(node, ast.List | ast.Tuple):
            parts = node.elts
        elif isinstance(node, ast.GeneratorExp | ast.ListComp):
            parts = [node.elt]
        elif isinstance(node, ast.Subscript | ast.Starred | ast.NamedExpr):
            parts = [node.value]
        for part in parts:
            yield from self._follow(part, is_flattened, seen)

    def found(self):
        seen = set()
        faults = {fault for node, is_flattened in self._shown() for fault in self._follow(node, is_flattened, seen)}
        for node in ast.walk(self.tree):
            if called(node) == "Notice" and len(node.args) > 1 and self._lacks_japanese(node.args[1]):
                faults.add((node.lineno, "a notice with no Japanese"))
            elif called(node) in ("Words", "same") and len(node.args) == 1 and not node.keywords:
                faults.update(self._follow(node.args[0], True, set()))
        return sorted(faults)

    def _lacks_japanese(self, text):
        values = self._sources(text) if isinstance(text, ast.Name) else [text]
        return any(
            called(each) == "Words"
            and len(each.args) + len(each.keywords) == 1
            and not isinstance(each.args[0], ast.Starred)
            for each in values
        )


@pytest.mark.parametrize("folder", FOLDERS)
def test_no_english_reaches_a_user_without_its_japanese(folder):
    faults = [
        f"{name}:{line}: {fault}" for name, tree in modules(folder).items() for line, fault in Leaks(tree).found()
    ]
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize(
    "source",
    [
        'raise DeriveError("no such thing")',
        'raise DeriveError(f"unknown {name}")',
        'hint = "Check it." if a else ""\nraise DeriveError(say("x"), hint)',
        'def why():\n    return "it is empty"\nraise DeriveError(say("x: {}", why()))',
        'def refuse(why):\n    raise DeriveError(why)\nrefuse("it is empty")',
        'raise DeriveError(say("x"), marks=[(span, "no unit")])',
        'raise DeriveError(say("x"), "\\n".join([say("y")]))',
        'raise DeriveError(f"{file}: {error.message}")',
        'error.hint += " Try again."',
        'print("All done.")',
        'print(say("x"))',
        'parser.add_argument("-o", help="the output")',
        'text = Words(said)\nNotice("name", text)',
        'Words.same("not checked")',
    ],
)
def test_the_scan_finds_each_way_of_losing_the_japanese(source):
    assert Leaks(ast.parse(source)).found()


# No unit, keyword or name in the inputs below is one of these.
ENGLISH = re.compile(
    r"\b(?:the|is|are|an|a [a-z]{3,}|it|its|this|that|no|cannot|must|has|have|needs?"
    r"|with|unknown|line|text|write|give)\b",
    re.IGNORECASE,
)
TABLE = "table t\n| name | w [kN] |\n| A | 1 |\n| B | 2 |\n"
BAD_LINES = [
    *("x = 3 kN + 2 m", "x = 3 kN - 2", "x = max(1 m, 2 s)", "x = [1 m, 2 kg]", 'x = if(1 > 0, 1 m, "a")'),
    *("x = 1 kN + 1 t", "x = 20 degC*2", "x = 20 degC + 5 degC", 'x = "a"*2', "x = sin(2 m)", "x = 2^(1 m)"),
    *("x = round(1.5 m, 2)", "x = mod(3 m, 2)", "x = floor(20 degC)", "x = sqrt(1, 2)", "x = floor()", "x = if(1, 2)"),
    *("x = y", "x = y + z", "x = g", "x = 2*D22", "x = log(2)", "x = rounddown(2)", "x = sqr(2)", "x = foo(2)"),
    *("x = 3 ton", "x = 3 坪", "x = 3 kn", "x = 3 zorks", "x = 200 kg/cm2", "x = 3 m^20", "m = 2\nx = 3 m"),
    *("x = 1,200 mm", "x = (1 + 2", "x = 1 + 2)", "x = 1 +", "x = 1 = 2", "x = 1 & 2", "x = 2 3", "x = 1e999"),
    *(
        "x = 4-D23",
        "x = 5'-14\"",
        "x = 30°75'",
        "x = 300 mm 梁せいの値",
        "M <= 3",
        "梁の検定",
        "pi = 3",
        "x = 1\nx = 2",
    ),
    *("x = 2*3 m -> kN", "x = 2*3 -> kN", "x = 2*3 ->", "x = 2*3 -> 40 digits", "x = 2*3 -> 40 decimals"),
    *("x = 1/0", "x = ln(0)", "x = asin(2)", "x = sqrt(-1)", "x = exp(1000)", "x = interp(5, [1, 2], [3, 4])"),
    *("check 3 m", "if 3 m\nx = 1\nend", "if 1 > 0\nx = 1", "else", "end", "x = 2*3 ± 1", "x = 3 m ± 1 s"),
    *("if 1 > 0\nx = 1 m\nelse\nx = 1 s\nend", "if 1 > 0\nx = 1\nend\ny = x", "appendix check 1 > 0"),
    "b = 300\nD = 600 mm\nx = b + D",
    "w = 1/2 m\nx = w + 1 m",
    "x = 1/2 m + 1 m\ny = q",
    "f(a) = a + 1 m\nx = f(2 kN)",
    *("x = integrate(1/y, y, 0, 1)", "x = maximum(1/y, y, -1, 1)", "x = maximum(y, y, 2, 1)", "x = sum(i, i, 0.5, 2)"),
    *(
        "x = solve(y^2 == -1, y)",
        "x = solve(y^2 == 1, y, -2, 2)",
        "y = 0\nx = diff(sqrt(y), y)",
        "y = [1, 2]\nx = y[4]",
    ),
    *("x, y = solve([x + y == 1, 2*x + 2*y == 2], [x, y])", "y = 0\ncheck y > 1\nx = 1/y"),
    *("f(a) = f(a)", "f(a) = a\nx = f(1, 2)", "f(a) = a\nx = f", "e = u + v == 2\nx = e", "x = integrate(y, 2)"),
    *("x = solve(y + 1, y)", "x = diff(y^2, y)", "x, y = 3", "x, y = solve([x == 1], [x, y])"),
    *("x, y = solve([x == 1, y == 1], [x, y], [0], [1, 1])", "x = [1, 2]\ny = x[1] + x", "x = 2\ny = x[1]"),
    *(f"{TABLE}end\n{line}" for line in ("x = w", "x = t.v", "x = t.w[3]", 'x = t.w["C"]', "x = t.w + 1 kN")),
    *(
        f"{TABLE}{line}\nend"
        for line in ("| C |", "| C | 2 m |", "| C | |", "x = q", "x = total(x)", "x = previous(w)")
    ),
    *(f"{TABLE}end\ns = pick {rest}" for rest in ("t", "t where w", "u by least w")),
    *("draw slab", "draw section 1 m", "draw section 1 m by 1 kN", "draw section 1 m by 1 m, 2 m by 2 m"),
    *("draw beam pin, roller, 1 m", "draw beam pin, 1 m, roller, load 1 kN", "draw beam pin, 1 m, roller, load"),
    *("plot", "x = 1 m\ny = 2*x\nplot y against x", "x = 1 m\ny = 2*x\nplot y against x from 1 s to 2 s"),
    *('include "none.md"', 'include "sheet.md"', 'B = sheet("sheet.md")', 'include "../../out.md"'),
    *("x = aij8.cracking_moment()", "x = aij8.cracking_momnt()", "x = aij8.cracking_moment(24 MPa)"),
    "sigma_B = 24 kg\nx = aij8.cracking_moment(Z_e = 1 m3, N = 0 kN, D = 1 m)",
    "x = aij8.cracking_moment(sigma_B = 24, Z_e = 1 m3, N = 0 kN, D = 1 m)",
]
BAD_FILES = [
    *("", "---\ntitle: x\n", "---\ntitel: x\n---\n", "---\nlang: fr\n---\n", "---\nunits: kN-km\n---\n"),
    *("---\npaper: B9\n---\n", "---\nrevisions: B\n---\n", "b = 275 mm\n", "```clac\nx = 1\n```\n", "\x01"),
    *("![図](none.png)", "![図](sheet.md)", "![図](broken.svg)"),
]


def assert_in_both_languages(error):
    english, japanese = str(error), error.text("ja")
    assert english == error.text("en") != japanese
    assert not JAPANESE.search(re.sub("梁[^ \n]*|坪", "", english))
    for each in (error, *error.further):
        assert JAPANESE.search(say("{}", each.message).get("ja"))
        assert all(JAPANESE.search(line) or TYPED.match(line) for line in say("{}", each.hint).get("ja").splitlines())
    assert not ENGLISH.search(re.sub(r"\S*\.md", "", japanese)), japanese


@pytest.mark.parametrize("lines", BAD_LINES)
def test_a_bad_line_is_refused_in_both_languages(calculate, lines):
    with pytest.raises(DeriveError) as raised:
        calculate(lines)
    assert_in_both_languages(raised.value)


@pytest.mark.parametrize("text", BAD_FILES)
def test_a_bad_file_is_refused_in_both_languages(folder, text):
    (folder / "sheet.md").write_text(text, encoding="utf-8")
    (folder / "broken.svg").write_text("<svg><text>{{ x }}</svg>")
    with pytest.raises(DeriveError) as raised:
        derive.sheet("sheet.md").run()
    assert_in_both_languages(raised.value)


@pytest.mark.parametrize("value", ["300", "3 kN", "abc", "3 +", [1, 2], None, float("nan"), "1,5 m"])
def test_a_bad_value_is_refused_in_both_languages(write_sheet, value):
    with pytest.raises(DeriveError) as raised:
        derive.sheet(write_sheet("b = 300 mm\nx = 2*b")).run(b=value)
    assert_in_both_languages(raised.value)


def test_an_error_reads_as_japanese_sentences(calculate):
    with pytest.raises(DeriveError) as raised:
        calculate("M = 5 kN*m\nQ = 2 kN\nx = M + Q")
    first, *_, last = raised.value.text("ja").splitlines()
    assert first == "sheet.md:4: モーメントと力は加算できません: M（kN·m）と Q（kN）"
    assert last == "  Q に腕の長さを掛け忘れていませんか。"


def test_a_warning_quotes_an_error_in_its_own_language(calculate):
    [(_, notice)] = calculate("x = 2 m", prose="{{ x + 1 kN }}").warned
    assert "cannot add a length and a force" in notice.text.en
    assert "長さと力は加算できません" in notice.text.ja


def test_an_english_run_never_reads_the_japanese(calculate):
    japanese_phrases.cache_clear()
    assert "cannot add" in calculate("x = 2 m", prose="{{ x + 1 kN }}").warnings[0]
    with pytest.raises(DeriveError, match="cannot add"):
        calculate("f(a) = a + 1 m\nx = f(1/2 kN)")
    assert japanese_phrases.cache_info().currsize == 0


def test_a_message_keeps_its_japanese_when_it_is_built_on():
    inner = DeriveError(say("no such file"), say("Check the path."))
    message = rewritten(joined("\n", [" a.md: " + inner.message, say("{}", inner), Words("and", "と "), ""]), str.strip)
    for each in (message, pickle.loads(pickle.dumps(message))):
        assert each == "a.md: no such file\nno such file\n  Check the path.\nand"
        assert (
            each.get("ja") == "a.md: ファイルが見つかりません\nファイルが見つかりません\n  パスを確認してください。\nと"
        )
    assert inner.message.words == Words("no such file", "ファイルが見つかりません")


def test_the_spaces_round_a_users_japanese_stay():
    assert say("unknown name {}", "梁せい").get("ja") == "梁せい が定義されていません"


def test_the_systems_reason_is_japanese_where_it_is_a_usual_one():
    assert system_reason(OSError(errno.ENOSPC, "Full")) == Words("Full", "ディスクの空き容量がありません")
    assert system_reason(OSError("odd")) == Words("odd", "odd")


@pytest.mark.parametrize(
    "other_spelling",
    [
        *(f"{word}(?!ー)" for word in ("フォルダ", "ブラウザ", "エディタ", "メモリ", "ヘッダ")),
        *("コンマ", "かっこ", "数値モデル", "接合要素", "総括", "パラメーター"),
    ],
)
def test_messages_and_the_manual_have_one_spelling_of_a_term(other_spelling):
    root = PACKAGE.parent
    files = [*japanese_files(), *root.glob("site/docs/*.ja.md"), *root.glob("templates/wording/*.yaml")]
    assert [file.name for file in files if re.search(other_spelling, file.read_text(encoding="utf-8"))] == []
