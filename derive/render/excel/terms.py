"""Pieces of a cell formula, and the cells that they refer to."""

from collections.abc import Callable, Sequence
from typing import Any

from derive.frozen import frozen
from derive.language.functions import TOLERANCE
from derive.language.tree import ATOM, COMPARISON, PRODUCT, SUM
from derive.units.unit import Unit

CLOSE = f"{TOLERANCE:.0E}"
NO_VALUE = "#N/A"
# What a cell shows where its step does not apply, or its check has no ratio.
DASH = "–"

_MOST_JOINED = 20


@frozen
class Term:
    """`level` is how tightly the text binds, on the scale of the tree's `precedence`."""

    text: str
    level: int = ATOM

    def __str__(self) -> str:
        return self.text

    def inside(self, level: int) -> str:
        return self.text if self.level >= level else f"({self.text})"


@frozen
class Held:
    """A variable on a worksheet: one cell, or a list's cells one under another. `value` is in the inner units.

    `label` holds the text that writes it as bars, if it was given so.
    """

    cells: tuple[str, ...]
    unit: Unit
    value: Any
    label: "Held | None" = None


# Puts formulas (None for a constant) with their present values in spare cells, one under another.
Spill = Callable[[list[tuple[str | None, float | str]]], tuple[str, ...]]


class NoFormula(Exception):
    """No cell formula can follow this expression."""


def number(value: float) -> Term:
    return Term(repr(float(value) + 0.0).removesuffix(".0").upper(), SUM if value < 0 else ATOM)


def shown_in(value: float | str | None, unit: Unit) -> float | str:
    return DASH if value is None else value if isinstance(value, str | bool) else unit.from_base(value)


def entries(value: object) -> tuple:
    return value if isinstance(value, tuple) else (value,)


def span(cells: Sequence[str]) -> str:
    """The range of cells that stand one under another. Their worksheet is named once."""
    return f"{cells[0]}:{cells[-1].rpartition('!')[2]}"


def first_place(matches: str, cells: Sequence[str]) -> str:
    """The place of the first of `cells` for which `matches`, a test of their range, holds. Past the end if none."""
    return f"{len(cells) + 1}-SUMPRODUCT(MAX({matches}*(ROW({cells[-1]})+1-ROW({span(cells)}))))"


def to_base(term: Term, unit: Unit) -> Term:
    if unit.text == "deg":
        return Term(f"RADIANS({term})")
    if unit.scale != 1:
        term = Term(f"{term.inside(PRODUCT)}*{number(unit.scale)}", PRODUCT)
    return Term(f"{term}+{number(unit.offset).inside(ATOM)}", SUM) if unit.offset else term


def from_base(term: Term, unit: Unit) -> Term:
    if unit.text == "deg":
        return Term(f"DEGREES({term})")
    if unit.offset:
        term = Term(f"{term}-{number(unit.offset).inside(ATOM)}", SUM)
    return term if unit.scale == 1 else Term(f"{term.inside(PRODUCT)}/{number(unit.scale)}", PRODUCT)


def compared(op: str, left: Term, right: Term) -> Term:
    """A comparison of numbers that overlooks binary noise, as the engine's does."""
    if "0" in (left.text, right.text):
        return Term(f"{left}{ {'==': '=', '!=': '<>'}.get(op, op) }{right}", COMPARISON)
    if op in (">=", "<"):
        left, right = right, left
    excess, noise = f"{left}-{right.inside(PRODUCT)}", f"{CLOSE}*MAX(ABS({left}),ABS({right}))"
    excess = f"ABS({excess})" if op in ("==", "!=") else excess
    return Term(f"{excess}{'<=' if op in ('<=', '>=', '==') else '>'}{noise}", COMPARISON)


def text_term(text: str, spill: Spill) -> Term:
    # Excel limits a quoted text's length, and XlsxWriter rewrites what looks like a function even inside one.
    if len(text) > 120 or "(" in text or "_x" in text or not text.isprintable():
        return Term(spill([(None, text)])[0])
    return Term(quoted(text))


def joined(pieces: Sequence[tuple[str, str]], spill: Spill) -> tuple[str, str]:
    """Formulas, each with the text that it gives now, as one. Many go by way of spare cells, to keep it short."""
    while len(pieces) > _MOST_JOINED:
        groups = [joined(pieces[start : start + _MOST_JOINED], spill) for start in range(0, len(pieces), _MOST_JOINED)]
        pieces = [(cell, text) for cell, (_, text) in zip(spill([*groups]), groups, strict=True)]
    return "&".join(formula for formula, _ in pieces), "".join(text for _, text in pieces)


def with_mark(formula: str, mark: str = ".") -> str:
    """A number as text, with the mark of the text round it, whichever the reader's Excel has."""
    return f'SUBSTITUTE({formula},",",".")' if mark == "." else f'SUBSTITUTE({formula},".",",")'


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'
