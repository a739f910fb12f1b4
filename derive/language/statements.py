"""The lines of a calc block: definitions, checks and requests."""

import re
from collections.abc import Container, Iterator
from dataclasses import replace

from derive.errors import DeriveError, Location, Span, located
from derive.frozen import frozen
from derive.language.names import NAME, canonical
from derive.language.parser import parse_span
from derive.language.tokens import RESERVED
from derive.language.tree import Node
from derive.typing_forms import QUOTED, fold
from derive.units import spelling
from derive.words import say

MAX_DIGITS = 12


@frozen
class Precision:
    """How many significant digits are shown, or how many decimals."""

    count: int = 4
    decimals: bool = False


@frozen
class Line:
    """One statement's folded code (`location.text`), the same as typed, and its comment."""

    location: Location
    typed: str
    comment: str = ""


@frozen
class Assignment:
    name: str
    expression: Node
    line: Line
    unit: str | None = None
    precision: Precision | None = None
    scatter: Node | None = None


@frozen
class Assignments:
    """`a, b = solve(…)`."""

    names: tuple[str, ...]
    expression: Node
    line: Line
    unit: str | None = None
    precision: Precision | None = None


@frozen
class FunctionDefinition:
    name: str
    parameters: tuple[str, ...]
    body: Node
    line: Line


@frozen
class CheckStatement:
    """A `require` is a check that `stops` the calculation where it fails."""

    condition: Node
    line: Line
    unit: str | None = None
    precision: Precision | None = None
    stops: bool = False


@frozen
class Condition:
    """That of an `if`."""

    condition: Node
    line: Line


@frozen
class PickStatement:
    """`s = pick table where … by least …`. Its expressions are parsed once the table's columns are known."""

    name: str
    table: str
    line: Line
    condition: Span | None = None
    measure: Span | None = None
    is_greatest: bool = False


@frozen
class PlotStatement:
    """`plot …` or `draw …`, whose words are read where plots are planned."""

    line: Line


Statement = Assignment | Assignments | FunctionDefinition | CheckStatement | Condition | PickStatement | PlotStatement

_CODE = re.compile(rf"(?:{QUOTED.pattern}|[^#＃])*+")
_HEAD = re.compile(rf"({NAME}) *(?:\(([^()]*)\) *)?=(?!=)")
_KEYWORD = re.compile(r"(check|plot)(?: +(?!=)|(?=\())")
_HEADS = re.compile(rf"({NAME}(?: *, *{NAME})+) *=(?!=)")
_REQUIRE = re.compile(r"require(?: +|(?=\())")
_PICK = re.compile(rf" *pick +(?!(?:and|or)\b)({NAME}(?:\.{NAME})*)")
_DRAW = re.compile(r"draw +[^\W\d]")
_INCLUDE = re.compile(r"include +(?!=)")
_PRECISION = re.compile(r"(?:^|[, ]) *([0-9]{1,9}) *(digits?|decimals?|桁)$")
_OPEN_END = re.compile(r"(?:[-+*/^,<>=\\¥]|\b(?:and|or))$")
# Only a line that fails needs these three, and compiling them costs every command 5 ms.
_BEFORE_WORDS = r"(?: +|(?=;))(?=(?://|[;!%※(:']|--)? *[^\W\d])|(?<=[ -~])(?=[\u3040-\u9fff※])"
_PROSE = r"//|[;!※]|--|\(?[\u3040-\u9fff]{2}|\(?[A-Za-z]{2,} [A-Za-z]{2}"
_PART_OF_A_UNIT = "(?:per|force|squared?|cubed|cubic)\\b|毎|パー"
_CARRIES_ON = re.compile(r"[-+*/^<>)\]±]|(?:and|or) ")


def code_of(line: str) -> str:
    """A line as typed, up to its comment."""
    code = _CODE.match(line)
    assert code
    return code[0]


def logical_lines(text: str, file: str, first_line: int = 1) -> Iterator[Line]:
    """Statements, each joined with the lines that carry it on."""
    codes: list[str] = []
    comments: list[str] = []
    typed, start, open_brackets = "", 0, 0

    def finished() -> Line:
        joined = " ".join(code.rstrip("\\¥ ") for code in codes)
        return Line(Location(file, start, joined), typed, " ".join(filter(None, comments)))

    for number, raw in enumerate(text.split("\n"), first_line):
        before_comment = code_of(raw)
        code = fold(before_comment).strip()
        if not code:
            continue
        if code.startswith("|") and open_brackets <= 0:
            yield from [finished()] if codes else ()
            codes, comments, open_brackets = [], [], 0
            yield _table_row(raw, file, number)
            continue
        if codes and not (open_brackets > 0 or _OPEN_END.search(codes[-1][-5:]) or _CARRIES_ON.match(code)):
            yield finished()
            codes, comments, open_brackets = [], [], 0
        if not codes:
            typed, start = before_comment.strip(), number
        codes.append(code)
        comments.append(raw[len(before_comment) + 1 :].strip())
        bare = QUOTED.sub("", code)
        open_brackets += bare.count("(") + bare.count("[") - bare.count(")") - bare.count("]")
    if codes:
        yield finished()


def _table_row(raw: str, file: str, number: int) -> Line:
    """A # in a cell is part of it, as in 4-#5. Only after a closing bar does one start a comment."""
    code = re.sub(r"(?<=[|｜])\s*[#＃][^|｜]*$", "", raw).strip()
    return Line(Location(file, number, fold(code)), code)


def names_defined(line: Line) -> list[str]:
    """The names before its =. A line that has any is never a block's, whatever they are."""
    head = _HEAD.match(line.location.text) or _HEADS.match(line.location.text)
    return [canonical(name.strip()) for name in head[1].split(",")] if head else []


def included_path(line: Line) -> str | None:
    """The file that an `include "file.md"` line names, as typed."""
    if not _INCLUDE.match(line.location.text):
        return None
    quoted = QUOTED.search(line.typed)
    if not quoted:
        raise DeriveError(say("include needs a quoted file name"), say('Write include "materials.md".'), line.location)
    if QUOTED.sub("", line.location.text, 1).strip() != "include":
        hint = say("An included sheet takes no arguments: define its inputs before this line. A comment starts with #.")
        raise DeriveError(say("include takes one file name and nothing else"), hint, line.location)
    return quoted[1]


def is_plot(line: Line) -> bool:
    keyword = _KEYWORD.match(line.location.text)
    return (keyword is not None and keyword[1] == "plot") or _DRAW.match(line.location.text) is not None


def parse_statement(line: Line, variables: Container[str]) -> Statement:
    try:
        return _parsed(line, variables)
    except DeriveError as error:
        if _PICK.match(line.location.text.partition("=")[2]):
            raise
        raise _unclosed_bracket(line) or _forgotten_hash(line, variables, error) or error from None


def _unclosed_bracket(line: Line) -> DeriveError | None:
    """It has drawn the lines below into this statement, so any other complaint would mislead."""
    text, opened = QUOTED.sub(lambda quoted: " " * len(quoted[0]), line.location.text), []
    for bracket in re.finditer(r"[()\[\]]", text):
        if bracket[0] in "([":
            opened.append(bracket.span())
        elif opened:
            opened.pop()
    if not opened or len(text) <= len(line.typed):
        return None
    return DeriveError(say("this bracket is never closed"), say("Add its partner."), line.location, [(opened[0], "")])


def _forgotten_hash(line: Line, variables: Container[str], error: DeriveError) -> DeriveError | None:
    """The better error, where the line is a whole statement followed by words."""
    text = line.location.text
    for gap in list(re.finditer(_BEFORE_WORDS, text[:500]))[::-1]:
        code, rest = text[: gap.start()], text[gap.end() :]
        first = canonical(re.findall(NAME, rest)[0])
        is_prose = bool(re.match(_PROSE, rest)) and not (rest[0] == ";" and "=" in rest)
        if not is_prose and (first in variables or re.search(r"[*/^=<>]", rest)):
            continue
        try:
            _parsed(replace(line, location=replace(line.location, text=code)), variables)
        except DeriveError:
            continue
        mended = f"{code.rstrip(' ;')}  # {rest.lstrip('/;!%※- ')}"
        if re.match(_PART_OF_A_UNIT, rest):
            error.hint += say("\nWrite a unit in symbols, as in kip/ft or m2.")
            return None
        # After a bare number the words may be its unit, and one short word may be a name that lacks its *.
        is_bare = re.search(r"(?<![^\W\d])[0-9] *$", code) and not re.match("//|[;!※]|--", rest) and "check" not in code
        if is_bare or not (is_prose or (len(first) > 3 and not spelling.is_unit(first))):
            is_word = is_prose or len(first) > 3 or not first.isascii()
            error.hint += say("\nIf {} is a comment and not a unit, write # before it.", rest) if is_word else ""
            return None
        marks = [((gap.end(), len(text)), "")]
        return DeriveError(say("a comment needs # before it"), say("Write {}", mended[:120]), line.location, marks)
    return None


def _parsed(line: Line, variables: Container[str]) -> Statement:
    text = line.location.text
    with located(line.location):
        if is_plot(line):
            return PlotStatement(line)
        keyword = _KEYWORD.match(text)
        bare = QUOTED.sub(lambda quoted: " " * len(quoted[0]), text)
        end = bare.find("->") if "->" in bare else len(text)
        unit, precision = _display(text, end + 2) if end < len(text) else (None, None)
        if keyword:
            return CheckStatement(parse_span(text, keyword.end(), end, variables), line, unit, precision)
        head = _HEAD.match(text)
        if heads := _HEADS.match(text):
            names = tuple(map(defined_name, heads[1].split(",")))
            return Assignments(names, parse_span(text, heads.end(), end, variables), line, unit, precision)
        if not head and (required := _REQUIRE.match(text)):
            return CheckStatement(parse_span(text, required.end(), end, variables), line, unit, precision, True)
        if not head:
            raise DeriveError(say("this line is neither a definition nor a check"), _statement_hint(bare))
        name = defined_name(head[1])
        if head[2] is not None:
            return _function(name, head, line, end, variables)
        if pick := _PICK.match(text, head.end()):
            return _pick(name, pick, QUOTED.sub(lambda quoted: "_" * len(quoted[0]), text), line)
        plus_minus = re.search(r"±|\+/-", bare[:end])
        scatter = parse_span(text, plus_minus.end(), end, variables) if plus_minus else None
        expression = parse_span(text, head.end(), plus_minus.start() if plus_minus else end, variables)
        return Assignment(name, expression, line, unit, precision, scatter)


def _pick(name: str, pick: re.Match[str], bare: str, line: Line) -> PickStatement:
    clauses = re.compile(r"(?: +where\b(.+?))?(?: +by +(least|greatest)\b(.+))? *").fullmatch(bare, pick.end())
    if not clauses or re.search(rf"[\w)] +by +{NAME}", clauses[1] or "") or not (clauses[1] or clauses[2]):
        hint = say("Write {} = pick {} where sigma <= f by least mass. by greatest works too.", name, pick[1])
        raise DeriveError(
            say("a pick needs where, by least or by greatest"), hint, marks=[((pick.end(), len(bare)), "")]
        )
    condition, measure = (clauses.span(group) if clauses[group] else None for group in (1, 3))
    return PickStatement(name, canonical(pick[1]), line, condition, measure, clauses[2] == "greatest")


def _statement_hint(text: str) -> str:
    if text.startswith("|"):
        return say("A table's rows come straight after its first line, table name, and before its formulas.")
    if re.match(r"(?i)(?:for|while)\b", text):
        return say("To repeat steps, put them in a table: table name, its rows, the formulas, then end.")
    if labelled := re.fullmatch(rf"({NAME}) *\[(.+)\] *= *(.+)", text):
        name, unit, value = labelled.groups()
        return say("A unit follows its number: {} = {} {}. For a result write -> {}.", name, value, unit, unit)
    if re.search("[<>]", text.replace("->", "")) and not re.search("(?<![<>=!])=(?!=)", text):
        condition = re.sub(rf"^(?:(?!not\b){NAME}[ :]+(?=[\w(])|検定:?)", "", text)  # less a mistyped keyword
        return say("For a check write check {}.", condition[:60])
    if "=" not in text and re.match(_PROSE, text):
        return say("If it is a comment, write # before it. Prose stands outside the calc block.")
    return say("Write name = expression, or check demand <= capacity. A name has no spaces; a comment starts with #.")


def defined_name(written: str) -> str:
    name = canonical(written.strip())
    if not re.fullmatch(NAME, name) or not name.strip("_'"):
        raise DeriveError(
            say("{!r} is not a name", written), say("Start with a letter; go on with letters, digits and _.")
        )
    if name in RESERVED:
        raise DeriveError(say("{} is a word of the language", name), say("Choose another name, such as {}_1.", name))
    return name


def _function(name: str, head: re.Match[str], line: Line, end: int, variables: Container[str]) -> Statement:
    text = line.location.text
    parameters = tuple(defined_name(word) for word in head[2].split(","))
    if len(set(parameters)) < len(parameters):
        raise DeriveError(say("{} has two parameters of one name", name), say("Rename one of them."))
    if end < len(text):
        raise DeriveError(say("a function has no unit of its own"), say("Put -> on the line that calls it."))
    shadowing = {word for word in re.findall(NAME, text) if word in parameters or word in variables}
    return FunctionDefinition(name, parameters, parse_span(text, head.end(), end, shadowing), line)


def _display(text: str, start: int) -> tuple[str | None, Precision | None]:
    """What follows `->`: a unit, a precision, or both."""
    wanted, precision = text[start:].strip(), None
    if digits := _PRECISION.search(wanted):
        precision = read_precision(digits[1], decimals=digits[2].startswith("decimal"))
        wanted = wanted[: digits.start()].strip(" ,")
    if not wanted and not precision:
        raise DeriveError(say("nothing follows ->"), say("Write a unit or a precision, as in -> kN*m, 3 digits."))
    unit = spelling.checked(wanted.strip("[]"), (start, len(text))) if wanted else None
    return unit, precision


def read_precision(count: str, decimals: bool) -> Precision:
    lowest = 0 if decimals else 1
    if not re.fullmatch("[0-9]{1,2}", count) or not lowest <= int(count) <= MAX_DIGITS:
        if decimals:
            raise DeriveError(say("cannot show {} decimals", count), say("Ask for 0 to {} decimals.", MAX_DIGITS))
        raise DeriveError(say("cannot show {} digits", count), say("Ask for 1 to {} digits.", MAX_DIGITS))
    return Precision(int(count), decimals)
