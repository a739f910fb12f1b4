"""The words of a `plot` line."""

import re
from collections.abc import Container

from derive.errors import DeriveError, Span, closest
from derive.frozen import frozen
from derive.language.names import NAME
from derive.language.statements import defined_name
from derive.sheets.clauses import between_commas, find_word, outermost, trimmed
from derive.units import spelling
from derive.words import say

USAGE = say(
    "plot M_u against a_r from 380 mm to 700 mm   a result over a range\n"
    "plot N(x) against M(x) for x from 1 mm to D  one result against another\n"
    "plot T, or plot T curve_name                 a numerical model's curve\n"
    "plot tests end_opening                       a source's tests against calculation"
)
_LOOKS = ("points", "downward", "peaks")
_LOOK = re.compile(rf"(?:, *)?(?<![\w'.])({'|'.join(_LOOKS)})(?![\w'.?])")
_WANTS_A_VALUE = re.compile(r"(?:[-+*/^,<>=]|(?<![\w'.])(?:plot|against|for|from|to|mark|and|or|not)) *$")
_TESTS = re.compile(rf"plot +tests +({NAME})(?:\.(\S+))?")


@frozen
class Range:
    variable: str
    span: Span
    ends: tuple[Span, Span]


@frozen
class Against:
    """`plot a, b against c for x from low to high, mark d against e`.

    Lists need no `range`, and there is nothing `across` where the range's own variable runs along the axis.
    """

    targets: tuple[Span, ...]
    across: Span | None
    range: Range | None
    marks: tuple[tuple[Span, Span], ...]


@frozen
class OfModel:
    result: str
    span: Span
    curve: str


@frozen
class OfTests:
    source: str
    entry: str


@frozen
class PlotLine:
    """`text` is the line with its `looks` blanked out. The units are those after `->`."""

    text: str
    subject: Against | OfModel | OfTests
    looks: frozenset[str]
    y_unit: str | None
    x_unit: str | None


def read_plot(text: str, names: Container[str]) -> PlotLine:
    """What the folded line asks for. `names` are the sheet's own, which outweigh the words of a plot."""
    text, looks = _without_looks(text, names)
    outer = outermost(text)
    units: list[str | None] = [None, None]
    if (arrow := outer.find("->")) >= 0:
        units, outer = [*_units(text, outer, arrow + 2), None], outer[:arrow]
    subject = _subject(outer.rstrip())
    if not isinstance(subject, Against) and (looks or units[1]):
        raise DeriveError(say("{} belongs to a plot with against", min(looks, default=say("a second unit"))), USAGE)
    return PlotLine(text, subject, looks, units[0], units[1])


def _without_looks(text: str, names: Container[str]) -> tuple[str, frozenset[str]]:
    outer, looks = outermost(text), set()
    if _TESTS.fullmatch(outer.partition("->")[0].rstrip()):
        return text, frozenset()
    swept = find_word(rf"(?:against|for) +({NAME}) +from", outer, 0)
    for found in _LOOK.finditer(outer):
        is_name = found[1] in names or (swept and swept[1] == found[1])
        if not (is_name and _WANTS_A_VALUE.search(outer[: found.start(1)].rstrip()[-8:])):
            looks.add(found[1])
            text = text[: found.start()] + " " * len(found[0]) + text[found.end() :]
    return text, frozenset(looks)


def _units(text: str, outer: str, start: int) -> list[str]:
    parting = find_word("against", outer, start) or re.compile(",").search(outer, start)
    spans = [(start, parting.start()), (parting.end(), len(text))] if parting else [(start, len(text))]
    if not all(text[low:high].strip() for low, high in spans):
        hint = say("Write the unit of the vertical axis, as in -> kN*m, or of both, as in -> kN against kN*m.")
        raise DeriveError(say("a unit is missing") if parting else say("nothing follows ->"), hint)
    return [spelling.checked(text[low:high].strip().strip("[]"), (low, high)) for low, high in spans]


def _subject(outer: str) -> Against | OfModel | OfTests:
    if against := find_word("against", outer, len("plot")):
        return _against(outer, against)
    if tests := _TESTS.fullmatch(outer):
        return OfTests(tests[1], tests[2] or "")
    if model := re.fullmatch(rf"plot +({NAME})(?: +({NAME}))?", outer):
        return OfModel(defined_name(model[1]), model.span(1), model[2] or "")
    for word in re.finditer(NAME, outer):
        if word[0] in ("vs", "versus", "over", "for") or (len(word[0]) > 4 and closest(word[0], ["against"])):
            raise DeriveError(say("a plot has no word {}", word[0]), say("Write against."), marks=[(word.span(), "")])
    raise DeriveError(say("cannot read this plot"), USAGE)


def _against(outer: str, against: re.Match[str]) -> Against:
    targets = between_commas(outer, len("plot"), against.start())
    if any(low == high for low, high in targets):
        raise DeriveError(
            say("something to plot is missing"), say("Write it before against, as in plot M_u, M_d against …")
        )
    marks, end = _marks(outer, against.end())
    start, end = trimmed(outer, against.end(), end)
    head = re.compile(rf"({NAME}) +from(?![\w'])").match(outer, start, end)
    across = None
    if not head and (head := find_word(rf"for +({NAME}) +from", outer, start, end)):
        across = trimmed(outer, start, len(outer[: head.start()].rstrip(" ,")))
    last = head and find_word("to", outer, head.end(), end)
    if head and last and not (across and across[0] >= across[1]):
        swept = Range(defined_name(head[1]), head.span(1), ((head.end(), last.start()), (last.end(), end)))
        return Against(targets, None if across and outer[slice(*across)] == head[1] else across, swept, marks)
    is_name = re.fullmatch(NAME, outer[start:end])
    if start == end or (not is_name and find_word("for|from|to", outer, start, end)):
        hint = say(
            "Write one name and its range, as in against a_r from 380 mm to 700 mm.\n"
            "After a result say what varies, as in against M(x) for x from 1 mm to D."
        )
        raise DeriveError(say("cannot read what follows against"), hint, marks=[((start, end), "")])
    return Against(targets, (start, end), None, marks)


def _marks(outer: str, start: int) -> tuple[tuple[tuple[Span, Span], ...], int]:
    """Each `mark y against x`, and where the rest of the line ends."""
    words = [
        found
        for found in re.compile(r"(?:, *|(?<= ))mark(?![\w'.?])").finditer(outer, start)
        if found[0][0] == "," or not _WANTS_A_VALUE.search(outer[: found.start()].rstrip()[-8:])
    ]
    ends, marks = [*(found.start() for found in words), len(outer)], []
    hint = say("To show a point, end the line with mark N_Ed against M_Ed.")
    if stray := find_word("against", outer, start, ends[0]):
        raise DeriveError(say("this plot has a second against"), hint, marks=[(stray.span(), "")])
    for found, end in zip(words, ends[1:], strict=True):
        if not (against := find_word("against", outer, found.end(), end)):
            raise DeriveError(say("a mark needs two values"), hint, marks=[((found.end() - len("mark"), end), "")])
        marks.append(((found.end(), against.start()), (against.end(), end)))
    return tuple(marks), ends[0]


def misspelt_look(text: str, names: Container[str]) -> str:
    """A hint, where a line that cannot be read ends in nearly one of the words of a plot."""
    last = re.search(r"[ ,]([A-Za-z]{4,20}) *$", text.partition("->")[0])
    meant = closest(last[1], _LOOKS) if last and last[1] not in (*_LOOKS, "from") and last[1] not in names else []
    return say("Did you mean {}?", meant[0]) if meant else ""
