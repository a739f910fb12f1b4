"""Worded blocks with a comma for the decimal mark, and so a semicolon between the items of a list.

What an author typed as text stays as it is: only they know that 6.2 is a clause.
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from derive.frozen import frozen
from derive.models.figures import Undrawn
from derive.record.tokens import DECIMAL_POINT
from derive.render.maths.boxes import SEPARATOR, Accent, Box, Fenced, Fraction, Glyph, Grid, Radical, Row, Scripts
from derive.render.view.blocks import Line, Maths, Part, PlotBlock, StepBlock, Table
from derive.sheets.header import Header
from derive.sheets.prose import Element

_SEMICOLON = Glyph(";", "comma")
_THOUSANDS = re.compile("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")


@frozen
class Figures(Element):
    """Tag `text`, which we made of numbers: any point between digits is a decimal mark, and any comma groups them."""


@frozen
class Verbatim(Element):
    """Tag `text`, which keeps its points even in a column of numbers: a label, a choice, or a cell as it was typed."""


def figures(text: str) -> Figures:
    return Figures("text", text=text)


def marked_parts(parts: Iterable[Part], header: Header) -> tuple[Part, ...]:
    if header.decimal != "comma":
        return tuple(parts)
    return tuple(replace(part, blocks=tuple(map(_element, part.blocks))) for part in parts)


def marked(element: Element, header: Header) -> Element:
    return _element(element) if header.decimal == "comma" else element


def marked_row(row: Row, header: Header) -> Row:
    return _row(row) if header.decimal == "comma" else row


def _element(element: Element, is_ours: bool = False, is_number: bool = False) -> Element:
    """It `is_ours` in a note or a table that we worded, and `is_number` in such a table's column of numbers."""
    match element:
        case Figures():
            return Element("text", text=_numbers(_THOUSANDS.sub("\u2009", element.text).replace(", ", "; ")))
        case Verbatim():
            return element
        case Element("text") if is_number or (is_ours and element.text == ", "):
            return replace(element, text=_numbers(element.text).replace(", ", "; "))
        case Maths():
            return (
                element
                if any(map(_has_typed_comma, element.lines))
                else replace(element, lines=tuple(map(_row, element.lines)))
            )
        case PlotBlock(curve=figure) if figure and not isinstance(figure, Undrawn):
            return replace(element, curve=replace(figure, has_commas=True))
        case StepBlock():
            lines, packed = (
                tuple(Line(each.sign, _row(each.row)) for each in some) for some in (element.lines, element.packed)
            )
            element = replace(
                element, symbol=_row(element.symbol), lines=lines, packed=packed, ratio=_numbers(element.ratio)
            )
    is_ours = is_ours or element.tag in ("note", "warning") or (isinstance(element, Table) and bool(element.text))
    is_number = is_number or (is_ours and element.tag == "cell" and element.text == "right")
    if not element.children:
        return element
    return replace(element, children=tuple(_element(each, is_ours, is_number) for each in element.children))


def _numbers(text: str) -> str:
    return DECIMAL_POINT.sub(",", text)


def _row(row: Row) -> Row:
    return tuple(map(_box, row))


def _box(box: Box) -> Box:
    match box:
        case Glyph(text, "number"):
            return Glyph(text.replace(".", ","), "number")
        case Glyph():
            return _SEMICOLON if box is SEPARATOR else box
        case Scripts(base, sub, (Glyph(power, "text"),), left):  # a unit's, as in MPa^0.5
            return Scripts(_row(base), _row(sub), (Glyph(_numbers(power), "text"),), left)
        case Scripts(base, sub, sup, left):
            return Scripts(_row(base), _row(sub), _row(sup), left)
        case Fraction(above, below):
            return Fraction(_row(above), _row(below))
        case Radical(body, index):
            return Radical(_row(body), _row(index))
        case Fenced(left_mark, body, right_mark):
            return Fenced(left_mark, _row(body), right_mark)
        case Accent(base, mark):
            return Accent(_row(base), mark)
        case Grid(rows):
            return Grid(tuple(tuple(map(_row, cells)) for cells in rows))


def _has_typed_comma(row: Row) -> bool:
    """In an author's LaTeX it may be a decimal mark or a separator, so all of that maths is left as typed."""
    for box in row:
        match box:
            case Glyph(_, style):
                if style == "comma" and box is not SEPARATOR and box != _SEMICOLON:
                    return True
                continue
            case Scripts(base, _, sup):
                parts: tuple[Row, ...] = (base, sup)
            case Fraction(above, below):
                parts = (above, below)
            case Radical(body) | Fenced(_, body) | Accent(body):
                parts = (body,)
            case Grid(rows):
                parts = tuple(cell for cells in rows for cell in cells)
        if any(map(_has_typed_comma, parts)):
            return True
    return False
