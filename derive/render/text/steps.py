"""Steps as plain text, for a terminal."""

import re
from collections.abc import Iterator

from derive.errors import display_width
from derive.render.maths.boxes import Accent, Box, Fenced, Fraction, Glyph, Grid, Radical, Row, Scripts
from derive.render.text.figures import figure_lines
from derive.render.text.terminal import aligned
from derive.render.view.blocks import Maths, PlotBlock, StepBlock, Table
from derive.render.view.decimal_comma import marked
from derive.render.view.sheet import SheetView
from derive.sheets.prose import Element
from derive.working.worked_sheet import WorkedSheet

_RAISED = str.maketrans("0123456789−′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻′")


def row_text(row: Row) -> str:
    return "".join(map(_box, row)).strip()


def _closed(row: Row, text: str = "") -> str:
    text = text or row_text(row)
    is_closed = len(row) == 1 and (isinstance(row[0], Fraction) or "/" not in text)
    return text if is_closed else f"({text})"


def _listed(row: Row) -> str:
    """A fraction that is a whole argument needs no brackets of its own."""
    ends = [True, *(getattr(box, "style", "") == "comma" for box in row), True]
    is_alone = (isinstance(box, Fraction) and ends[at] and ends[at + 2] for at, box in enumerate(row))
    return "".join(_box(box)[1:-1] if alone else _box(box) for box, alone in zip(row, is_alone, strict=True)).strip()


def _box(box: Box) -> str:
    match box:
        case Glyph(text, style):
            spaced = style == "relation" or (style == "operator" and text != "·")
            return f" {text} " if spaced else f"{text} " if style == "comma" else " " if style == "space" else text
        case Fraction(above, below):
            return f"({_closed(above)}/{_closed(below)})"
        case Radical(body, index):
            return f"{row_text(index).translate(_RAISED)}√{_closed(body)}"
        case Scripts(base, sub, (Glyph(primes),), left) if sub and set(primes) == {"′"}:
            return f"{row_text(left)}{row_text(base)}{primes}{row_text(sub)}"
        case Scripts(base, sub, sup, left):
            raised = row_text(sup)
            raised = raised.translate(_RAISED) if re.fullmatch("−?[0-9]*|′+", raised) else f"^{_closed(sup, raised)}"
            gap = " " if getattr(base[0] if base else None, "style", "") == "large" else ""
            return f"{row_text(left)}{row_text(base)}{'_' + _closed(sub) if sub else ''}{raised}{gap}"
        case Fenced(left_mark, body, right_mark):
            return f"{left_mark}{_listed(body)}{right_mark or '}'}"
        case Accent(base, mark):
            return row_text(base) + mark
        case Grid(rows):
            return "; ".join(", ".join(map(row_text, cells)) for cells in rows)


def inline_text(element: Element) -> str:
    if isinstance(element, Maths):
        return " ".join(map(row_text, element.lines))
    if element.tag == "break":
        return " "
    return "".join(map(inline_text, element.children)) if element.children else element.text


def _lines(element: Element, say: dict[str, str]) -> Iterator[str]:
    if isinstance(element, StepBlock):
        number, cite = (f"({element.number})" if element.number else "", f" — {element.cite}" if element.cite else "")
        if (title := f"{number} {element.text}{cite}".strip()) or not element.packed:
            yield title
        symbol = row_text(element.symbol)
        for index, line in enumerate(element.drawn):
            left = " " * display_width(symbol) if index else symbol
            yield (f"    {left} {line.sign or ' '} {row_text(line.row)}" if symbol else f"    {row_text(line.row)}")
        if element.verdict:
            yield (
                f"    {say['ratio']} {element.ratio}  {element.verdict}" if element.ratio else f"    {element.verdict}"
            )
        yield from (f"    {line}" for note in element.children for line in _lines(note, say))
    elif isinstance(element, Table):
        yield from aligned(
            [["".join(map(inline_text, cell.children)) for cell in row.children] for row in element.children]
        )
    elif element.tag in ("bullets", "numbers", "quote"):
        yield from (f"- {inline_text(item)}" for item in element.children)
    elif isinstance(element, PlotBlock):
        if element.curve and (figures := [f"    {line}" for line in figure_lines(element.curve)]):
            yield from (element.text, *figures)
    else:
        yield (f"{say['warning']} " if element.tag == "warning" else "") + inline_text(element)


def calculation_text(calculation: WorkedSheet) -> str:
    view = SheetView(calculation, flat=True)
    parts = ("\n".join(_lines(marked(element, calculation.header), view.say)) for element in view.body())
    return "\n\n".join(filter(None, (*parts, *view.cited.not_checked())))
