"""Typeset mathematics in a form that belongs to no file format, with an estimate of its width."""

import unicodedata
from functools import lru_cache
from typing import Literal

from derive.frozen import frozen

# `sign` is an operator without space round it: a leading minus, a slash, a bracket that does not stretch.
Style = Literal["variable", "number", "text", "function", "operator", "relation", "sign", "comma", "large", "space"]


@frozen(slots=True)
class Glyph:
    text: str
    style: Style


@frozen(slots=True)
class Fraction:
    above: "Row"
    below: "Row"


@frozen(slots=True)
class Radical:
    body: "Row"
    index: "Row" = ()


@frozen(slots=True)
class Scripts:
    """`left` is a left subscript. On a `large` ∑ the scripts stand above and below."""

    base: "Row"
    sub: "Row" = ()
    sup: "Row" = ()
    left: "Row" = ()


@frozen(slots=True)
class Fenced:
    """Brackets that grow with their body. Either may be empty."""

    open: str
    body: "Row"
    close: str


@frozen(slots=True)
class Accent:
    """`mark` is a combining character, such as U+0304 for a bar."""

    base: "Row"
    mark: str


@frozen(slots=True)
class Grid:
    """Left-aligned cells, as in the cases of an `if`."""

    rows: tuple[tuple["Row", ...], ...]


Box = Glyph | Fraction | Radical | Scripts | Fenced | Accent | Grid
Row = tuple[Box, ...]

THIN_SPACE = Glyph("\u2009", "space")
WORD_SPACE = Glyph("\u2005", "space")
EQUALS = Glyph("=", "relation")
# Between arguments or items. A comma that an author typed in LaTeX is equal to it, but is never this very one.
SEPARATOR = Glyph(",", "comma")

_PADDING = {"operator": 0.45, "relation": 0.56, "comma": 0.17, "large": 0.9, "variable": 0.08}
_NARROW = dict.fromkeys(".,·′\u2009\u2005", 0.28) | dict.fromkeys("()[]|", 0.4) | dict.fromkeys("mwMW%", 0.98)


def width(row: Row) -> float:
    """In em, erring on the wide side, so that a line that seems to fit does."""
    total = 0.0
    for box in row:
        match box:
            case Glyph():
                total += _glyph_width(box.text, box.style)
            case Fraction(above, below):
                total += max(width(above), width(below)) + 0.4
            case Radical(body):
                total += width(body) + 1.1
            case Scripts(base, sub, sup, left):
                total += width(base) + 0.8 * (max(width(sub), width(sup)) + width(left)) + 0.05
            case Fenced(_, body):
                total += width(body) + (1.5 if is_tall(body) else 0.8)
            case Accent(base):
                total += width(base)
            case Grid(rows):
                columns = range(max(map(len, rows), default=0))
                total += sum(max(width(cells[i]) for cells in rows if i < len(cells)) + 1 for i in columns)
    return total


@lru_cache(maxsize=4096)
def _glyph_width(text: str, style: Style) -> float:
    return _PADDING.get(style, 0) + (0.5 * len(text) if style == "number" else sum(map(_advance, text)))


def _advance(char: str) -> float:
    if char in _NARROW:
        return _NARROW[char]
    if unicodedata.east_asian_width(char) in "WF":
        return 1.0
    return 0.54 if char.islower() or char.isdigit() or char == "/" else 0.8


def is_tall(row: Row) -> bool:
    return any(
        isinstance(box, Fraction | Grid)
        or (isinstance(box, Fenced | Radical) and is_tall(box.body))
        or (isinstance(box, Scripts) and is_tall(box.base))
        or (isinstance(box, Glyph) and box.style == "large")
        for box in row
    )
