"""Reinforcing bars as drawings write them: `4-D22`, `3-D25+2-D22`, `2-D13@200`."""

import csv
import re
from collections.abc import Callable, Container
from functools import cache

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.tree import Number
from derive.resources import resource
from derive.typing_forms import fold
from derive.words import say

_GROUP = r"(?:([0-9]{1,4})-)?(D[0-9]+)"
_SPACING = r"(?: *-? *@ *([0-9]{1,6}(?:\.[0-9]+)?))?"
_COUNTED = r"[0-9]{1,4}-D[0-9]+"
_IN_EXPRESSION = re.compile(rf"{_COUNTED}(?: *\+ *{_COUNTED})*{_SPACING}(?![\w.])")
_WHOLE = re.compile(rf"(?P<groups>{_GROUP}(?:\+{_GROUP})*){_SPACING}")


@frozen
class BarSize:
    """Nominal figures in mm."""

    diameter: float
    area: float
    perimeter: float


@frozen
class Bars:
    groups: tuple[tuple[int, BarSize], ...]
    spacing: float | None

    @property
    def area(self) -> float:
        return sum(count * size.area for count, size in self.groups)


@cache
def sizes() -> dict[str, BarSize]:
    with (resource("formulas") / "rebar" / "sizes.csv").open(encoding="utf-8") as file:
        return {row[0]: BarSize(*map(float, row[1:4])) for row in list(csv.reader(file))[1:]}


def is_notation(text: str) -> bool:
    return _WHOLE.fullmatch(fold(text).replace(" ", "")) is not None


def read_bars(text: str) -> Bars:
    match = _WHOLE.fullmatch(fold(text).replace(" ", ""))
    if not match:
        raise DeriveError(say("cannot read {!r} as bars", text), say("Write D22, 4-D22, 3-D25+2-D22 or 2-D13@200."))
    groups = []
    for count, size in re.findall(_GROUP, match["groups"]):
        if size not in sizes():
            raise DeriveError(say("unknown bar size {}", size), say("The sizes are {}.", ", ".join(sizes())))
        groups.append((int(count or 1), sizes()[size]))
    spacing = match.groups()[-1]
    if spacing and float(spacing) == 0:
        raise DeriveError(say("the spacing in {} is zero", text), say("Give it in mm, as in 2-D13@200."))
    return Bars(tuple(groups), float(spacing) if spacing else None)


def as_quantity(text: str) -> Number:
    """The area of the bars, or their area per length where a spacing is given."""
    bars, label = read_bars(text), fold(text).replace(" ", "")
    if bars.spacing is None:
        return Number(f"{bars.area:.12g}", "mm^2", label=label)
    return Number(f"{bars.area / bars.spacing:.15g}", "mm^2/mm", label=label)


def scan_notation(text: str, start: int, variables: Container[str]) -> Number | None:
    match = _IN_EXPRESSION.match(text, start)
    if not match:
        return None
    for _, size in re.findall(_GROUP, match[0]):
        if size in variables:
            hint = say('For bars write bar_area("{}"); to subtract, put spaces round the minus sign.', match[0])
            raise DeriveError(
                say("{} could be a bar size or the variable {}", size, size), hint, marks=[(match.span(), "")]
            )
    number = as_quantity(match[0])
    return Number(number.text, number.unit, label=number.label, span=match.span())


def _spacing(text: str) -> float:
    spacing = read_bars(text).spacing
    if spacing is None:
        raise DeriveError(say("{} gives no spacing", text), say("Add it in mm, as in 2-D13@200."))
    return spacing


PROPERTIES: dict[str, tuple[Callable[[str], float], str]] = {
    "bar_area": (lambda text: read_bars(text).area, "mm^2"),
    "bar_perimeter": (lambda text: sum(n * size.perimeter for n, size in read_bars(text).groups), "mm"),
    "bar_diameter": (lambda text: max(size.diameter for _, size in read_bars(text).groups), "mm"),
    "bar_count": (lambda text: float(sum(count for count, _ in read_bars(text).groups)), ""),
    "bar_spacing": (_spacing, "mm"),
}


@cache
def _by_area() -> dict[float, set[str]]:
    groups = [(f"{count}-{name}", name, count * size.area) for name, size in sizes().items() for count in range(1, 17)]
    found: dict[float, set[str]] = {}
    for index, (text, name, area) in enumerate(groups):
        found.setdefault(round(area, 6), set()).add(text)
        for other_text, other, other_area in groups[:index]:
            if other != name:
                found.setdefault(round(area + other_area, 6), set()).add(f"{text}+{other_text}")
    return found


def bars_of_area(area: float) -> str | None:
    """The bars of one size, or else of two, that have just this area, unless others have it too."""
    found = _by_area().get(round(area, 6), set())
    simplest = [text for text in found if "+" not in text] or list(found)
    return simplest[0] if len(simplest) == 1 else None
