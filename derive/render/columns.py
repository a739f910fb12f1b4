"""A table's size, for the formats that cannot fit it to its content or keep it on one page."""

from collections.abc import Sequence

from derive.errors import display_width
from derive.render.text.steps import inline_text
from derive.render.view.blocks import Table
from derive.sheets.prose import Element

_CHARACTERS_IN_A_LINE = 90
_MOST_LINES_KEPT_TOGETHER = 16


def column_shares(table: Table) -> list[float]:
    """Each column's part of the line. A table of short cells does not fill it."""
    if table.shares:
        return [share / sum(table.shares) for share in table.shares]
    columns = zip(*(row.children for row in table.children), strict=True)
    widths = [min(max(display_width(inline_text(cell)) for cell in column), 50) + 5 for column in columns]
    return [width / max(sum(widths), _CHARACTERS_IN_A_LINE) for width in widths]


def is_short(table: Table) -> bool:
    """Whether it is better moved whole to the next page than split. It is then sure to fit one."""
    if len(table.children) > _MOST_LINES_KEPT_TOGETHER:
        return False
    rooms = [max(share * _CHARACTERS_IN_A_LINE, 1) for share in column_shares(table)]
    depths = (max(map(_lines_in, row.children, rooms), default=1) for row in table.children)
    return sum(depths) <= _MOST_LINES_KEPT_TOGETHER


def _lines_in(cell: Element, room: float) -> int:
    breaks = sum(each.tag == "break" for each in cell.children)
    return 1 + breaks + int(display_width(inline_text(cell)) / room) + _MOST_LINES_KEPT_TOGETHER * _has_picture(cell)


def _has_picture(element: Element) -> bool:
    return element.tag == "image" or any(map(_has_picture, element.children))


def widened(widths: Sequence[float], needs: Sequence[float]) -> list[float]:
    """Each column gets what it needs from those with room to spare, if they have enough."""
    lack = sum(max(need - size, 0) for need, size in zip(needs, widths, strict=True))
    spare = sum(max(size - need, 0) for need, size in zip(needs, widths, strict=True))
    if not 0 < lack <= spare:
        return list(widths)
    return [max(need, size - (size - need) * lack / spare) for need, size in zip(needs, widths, strict=True)]
