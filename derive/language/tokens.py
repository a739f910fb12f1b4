"""The scanner. A number and the unit after it are one token."""

import math
import re
from collections.abc import Container, Iterator
from typing import NamedTuple

from derive.errors import DeriveError, Span
from derive.frozen import frozen
from derive.language import bars, drawings
from derive.language.functions import SYMBOLIC
from derive.language.names import NAME, canonical
from derive.language.tree import Name, Node, Number, Pi, String
from derive.units import spelling, vocabulary
from derive.words import say

MAX_LENGTH = 20_000
MAX_BRACKETS = 32


class Token(NamedTuple):
    kind: str
    value: Node | str
    span: Span


_OPERATORS = {
    **{"**": "POWER", "^": "POWER", "+": "PLUS", "-": "MINUS", "*": "TIMES", "/": "DIVIDE"},
    **dict.fromkeys(("<=", ">=", "==", "!=", "<", ">"), "COMPARE"),
    **{"(": "OPEN", ")": "CLOSE", "[": "OPEN_LIST", "]": "CLOSE_LIST", ",": "COMMA", "=": "EQUALS"},
}
_KEYWORDS = {"and": "AND", "or": "OR", "not": "NOT"}
_VALUES = ("NAME", "ATOM", "CLOSE", "CLOSE_LIST", "POWER")
RESERVED = frozenset({*_KEYWORDS, "pi"})
_TOKEN = re.compile(
    r" *(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<name>{NAME}(?:(?:\.{NAME})+(?:\[ *(?:-?[0-9]+|\"[^\"]*\") *\])?|\[ *-?[0-9]+ *\])?|√(?= *\())"
    r"""|"(?P<string>[^"]*)"|'(?P<quoted>[^']*)'"""
    r"|(?P<operator>\*\*|[<>=!]=|[-+*/^<>()\[\],=])|(?P<other>.))",
    re.DOTALL,
)
_EXPONENT = r"(?:\^|\*\*)(?:([-+]?[0-9]+)|\(([-+]?[0-9]+)\))(?![.0-9]| *(?:\^|\*\*))"
_TIMES_TEN = re.compile(rf" *\* *10{_EXPONENT}")
_TEN_TO_THE = re.compile(_EXPONENT)
_BRACKETED_UNIT = re.compile(r" *\[([^\[\]]*)\]")
_WORD_AFTER = re.compile(rf" *({NAME})")
_NAME_IN_UNIT = re.compile(rf"(?<![\w°]){NAME}")
_DOTTED = re.compile(rf"(?<![\w.]){NAME}(?:\.{NAME})+")
_NAME_OR_CALL = re.compile(rf"({NAME})((?:\.{NAME})* *\()?")
_CALCULUS = re.compile(rf"(?<![\w'.])(?:{'|'.join(sorted(SYMBOLIC))}|maximum|minimum) *\(")
_VARIABLES = re.compile(rf" *(?:\[[^][]*\]|{NAME})")
_BRACKET_OR_COMMA = re.compile(r"[][(),]")
_STRAY_HINTS = {
    '"': say('Close the text with a second ".'),
    "%": say("% follows a number, as in 1.2 %."),
    "√": say("Write sqrt(x)."),
    ";": say("Put each statement on a line of its own."),
    "{": say("Use round brackets at every level."),
    "@": say("Bars at a spacing need their count, as in 1-D13@200 or 2-D13@200."),
    "&": say("Write and."),
    "|": say("Write or, or abs(x) for an absolute value."),
}


def scan(text: str, start: int, end: int, variables: Container[str]) -> Iterator[Token]:
    """The tokens of `text[start:end]`. `variables` are the names that a unit could be mistaken for."""
    if end - start > MAX_LENGTH:
        message = say(
            "the expression is over the limit of {} characters, or of {} nested brackets", MAX_LENGTH, MAX_BRACKETS
        )
        raise DeriveError(message, say("Split it into named steps."))
    text = text[:end].rstrip()
    position, open_brackets, previous, signed_after = start, 0, "", ""
    bound = list(_bound_names(text, start))
    while position < len(text):
        match = _TOKEN.match(text, position)
        assert match and match.lastgroup
        group = match.lastgroup
        word, span = match[group], (match.end() - len(match[0].lstrip(" ")), match.end())
        before = signed_after if previous == "MINUS" and signed_after in ("POWER", "DIVIDE") else previous
        if group == "number" or (word == "(" and before not in _VALUES and drawings.starts_fraction(text, span[0])):
            inner = [name for name, (low, high) in bound if low <= span[0] < high]
            names = _Names(variables, inner) if inner else variables
            token = _number(text, span, before, names)
        elif group == "name":
            token = _name(word, span)
        elif group == "operator":
            token = Token(_OPERATORS[word], word, span)
            open_brackets += (word in "([") - (word in ")]")
            if open_brackets > MAX_BRACKETS:
                message = say("brackets are nested deeper than the limit of {}", MAX_BRACKETS)
                raise DeriveError(message, say("Split the expression into named steps."))
        elif group == "other":
            hint = _STRAY_HINTS.get(word, say("Remove it, or put it in a comment after #."))
            raise DeriveError(say("{!r} has no meaning here", word), hint, marks=[(span, "")])
        else:
            token = Token("ATOM", String(word, span=span), span)
        yield token
        position, signed_after, previous = token.span[1], previous, token.kind


@frozen
class _Names:
    outer: Container[str]
    bound: Container[str]

    def __contains__(self, name: object) -> bool:
        return name in self.bound or name in self.outer


def _bound_names(text: str, start: int) -> Iterator[tuple[str, Span]]:
    """The variable of each integral, sum, derivative and root, with the first argument, in which it is a name."""
    for call in _CALCULUS.finditer(text, start):
        level = 0
        for sign in _BRACKET_OR_COMMA.finditer(text, call.end()):
            level += (sign[0] in "([") - (sign[0] in ")]")
            if level == 0 and sign[0] == "," and (listed := _VARIABLES.match(text, sign.end())):
                yield from ((canonical(name), (call.end(), sign.start())) for name in re.findall(NAME, listed[0]))
            if not 0 <= level <= MAX_BRACKETS or (level == 0 and sign[0] == ","):
                break


def _name(word: str, span: Span) -> Token:
    if word in _KEYWORDS:
        return Token(_KEYWORDS[word], word, span)
    name = "sqrt" if word == "√" else _dotted(word) if "." in word or "[" in word else canonical(word)
    if name == "pi":
        return Token("ATOM", Pi(span=span), span)
    return Token("NAME", Name(name, span=span), span)


def _dotted(word: str) -> str:
    """A formula's id, or a value of a table or a sub-sheet, perhaps with its row; or an entry of a list."""
    path, bracket, row = word.partition("[")
    return f"{canonical(path)}[{row[:-1].strip()}]" if bracket else word


def _number(text: str, span: Span, previous: str, variables: Container[str]) -> Token:
    start, end = span
    digits = text[start:end].lower()
    if previous == "POWER":
        return _finite(Number(digits, span=span))
    if drawn := bars.scan_notation(text, start, variables):
        return Token("ATOM", drawn, drawn.span)
    if drawn := drawings.scan_measure(text, start, {"TIMES": "*", "DIVIDE": "/"}.get(previous, "")):
        return _finite(drawn) if drawn.unit else _with_unit(text, drawn.text, drawn.span, previous, variables)
    power = _TEN_TO_THE.match(text, end) if digits == "10" else None
    if power or ("e" not in digits and (power := _TIMES_TEN.match(text, end))):
        mantissa = "1" if power.re is _TEN_TO_THE else digits
        has_unit = _unit_after(text, power.end(), previous, variables) or _BRACKETED_UNIT.match(text, power.end())
        if previous == "DIVIDE" and power.re is _TIMES_TEN and has_unit:
            hint = say("Write {}e{} with its unit, or add brackets.", mantissa, power[1] or power[2])
            raise DeriveError(
                say("it is unclear how much of this number divides"), hint, marks=[((start, power.end()), "")]
            )
        if has_unit or (previous != "DIVIDE" and power.re is _TIMES_TEN):
            digits, end = f"{mantissa}e{power[1] or power[2]}", power.end()
    return _with_unit(text, digits, (start, end), previous, variables)


def _with_unit(text: str, digits: str, number: Span, previous: str, variables: Container[str]) -> Token:
    start, end = number
    if bracketed := _BRACKETED_UNIT.match(text, end):
        span = (start, bracketed.end())
        unit = spelling.checked(bracketed[1], bracketed.span(1))
        return _finite(Number(digits, unit, empirical=True, span=span))
    written = _unit_after(text, end, previous, variables)
    if not written:
        _refuse_word_after(text, (start, end), variables)
        return _finite(Number(digits, span=(start, end)))
    _refuse_ambiguity(digits, text[written[0] : written[1]], written, variables)
    unit = spelling.checked(text[written[0] : written[1]], written)
    return _finite(Number(digits, unit, span=(start, written[1])))


def _unit_after(text: str, position: int, previous: str, variables: Container[str]) -> Span | None:
    def is_name(at: int) -> bool:
        name = _NAME_OR_CALL.match(text, at)
        return bool(name and (name[2] or name[1] in RESERVED or canonical(name[1]) in variables))

    found = spelling.scan_unit(text, position, is_name)
    # The s of 156 MPa/s.Z starts a name.
    for dotted in _DOTTED.finditer(text, position, found[1] + 80) if found else ():
        if found and dotted.start() < found[1] and canonical(dotted[0]) in variables:
            return _unit_after(text[: dotted.start()], position, previous, variables)
    if not found or text[found[0]] != "/":
        return found
    # 12e-6/K is a number per kelvin. But a sheet's own K divides, and so does the h of 2*M/3/h, defined or not.
    unit = text[found[0] : found[1]]
    if previous == "DIVIDE" or any(is_name(name.start()) for name in _NAME_IN_UNIT.finditer(text, *found)):
        return None
    stands_alone = previous in ("", "MINUS") and found[1] == len(text)
    return found if len(unit) > 2 or unit == "/K" or (stands_alone and unit in ("/m", "/s", "/h")) else None


def _finite(number: Number) -> Token:
    value = float(number.text)
    if not math.isfinite(value) or (value == 0 and number.text.partition("e")[0].strip("0.")):
        message = say("the number is too large (overflow)") if value else say("the number is too small (underflow)")
        raise DeriveError(message, say("Numbers lie between 1e-308 and 1e308."), marks=[(number.span, "")])
    return Token("ATOM", number, number.span)


def _refuse_word_after(text: str, number: Span, variables: Container[str]) -> None:
    word = _WORD_AFTER.match(text, number[1])
    if not word or word[1] in _KEYWORDS:
        return
    if re.fullmatch("D[0-9]+", word[1]) and word[1] not in variables:
        hint = say("For bars write {}-{}.", text[number[0] : number[1]], word[1])
        raise DeriveError(say("unknown unit {}", word[1]), hint, marks=[(word.span(1), "")])
    if canonical(word[1]) in variables or canonical(word[1]) == "pi" or text.startswith("(", word.end()):
        digits = text[number[0] : number[1]]
        hint = say("Write {}*{}.", digits, word[1])
        if vocabulary.is_listed(word[1]) and canonical(word[1]) in variables:
            hint += say(" For the unit write {}[{}].", digits, word[1])
        raise DeriveError(say("a multiplication sign is missing"), hint, marks=[(word.span(1), "")])
    raise vocabulary.unknown_unit(word[1], word.span(1))


def _refuse_ambiguity(digits: str, unit: str, span: Span, variables: Container[str]) -> None:
    """Stop where the unit's last factor is also a variable: `20 N`, or `10 kN/m` when `m` is defined."""
    last = list(_NAME_IN_UNIT.finditer(unit))[-1:]
    if not last or last[0][0] not in variables or unit[0] == "°" or " " in unit or "°" in unit[last[0].end() :]:
        return
    name, before = last[0][0], unit[: last[0].start()]
    if before and before[-1] in "*/-" and "(" not in before:
        as_variable = f"{digits} {before[:-1]} {before[-1]} {unit[last[0].start() :]}"
    else:
        as_variable = f"{digits}*{unit}"
    hint = say("For the unit write {}[{}]; for the variable write {}.", digits, unit, as_variable)
    raise DeriveError(say("{} could be the unit or the variable {}", name, name), hint, marks=[(span, "")])
