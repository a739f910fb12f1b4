"""The rows of a table that are not data: a row of units, empty rows, repeated headers, totals and notes."""

import re
from collections.abc import Collection

import numpy as np
import polars as pl

from derive.tables.grid import Grid
from derive.tables.headings import split_heading, starts_with_number, tidy, unit_or_none
from derive.tables.remarks import Remark

_TOTAL = re.compile(r"((grand )?totals?|sum|summe|gesamt|average|mean|σ|合 ?計|総 ?計|総合計|計|平 ?均)( ?[:(].*)?")
_SUBTOTALS = ["小計", "Subtotal", "subtotal", "SUBTOTAL"]
_NOTE = re.compile(r"[※*#注]|備考|出典|以上|//|```|[-=]{4}|(notes?|remarks?|source)\b|end$", re.IGNORECASE)
_MOST_BELOW = 100
_MOST_QUOTED = 8


def data_rows(grid: Grid, numeric: Collection[int], key: int) -> tuple[Grid, list[str], list[Remark]]:
    """The grid with its data alone, the row of units if there is one, and what was left out.

    `numeric` holds the columns that give numbers, and `key` is any column that gives an input.
    """
    left_out = [(number, row) for number, row in enumerate(grid.above, 1) if any(cell.strip() for cell in row)]
    grid = grid.without(_empty(grid, key))
    units = _units(grid, numeric) if len(grid.numbers) else []
    repeats = [*_equal_to(grid, list(grid.heads), key), *(_equal_to(grid, grid.texts(0), key) if units else ())]
    grid = grid.without([0, *repeats] if units else repeats)
    dropped = sorted({*np.flatnonzero(grid.column(0).is_in(_SUBTOTALS).fill_null(False)), *_below(grid, numeric)})
    left_out += [(int(grid.numbers[position]), grid.texts(int(position))) for position in dropped]
    remarks = [Remark("left_out", (str(number), " ".join(" ".join(row).split())[:60])) for number, row in left_out]
    if len(remarks) > _MOST_QUOTED:
        rest = ", ".join(str(number) for number, _ in left_out[_MOST_QUOTED:])
        remarks[_MOST_QUOTED:] = [Remark("also_left_out", (rest if len(rest) < 200 else rest[:200] + "…",))]
    return grid.without(dropped), units, remarks


def _empty(grid: Grid, key: int) -> np.ndarray:
    positions = np.flatnonzero(grid.column(key).str.strip_chars().fill_null("") == "")
    if len(positions):
        is_empty = pl.all_horizontal(pl.all().str.strip_chars().fill_null("") == "")
        positions = positions[grid.cells[positions].select(is_empty).to_series().to_numpy()]
    return positions[~np.isin(grid.numbers[positions], grid.overfull)]


def _equal_to(grid: Grid, row: list[str], key: int) -> list[int]:
    wanted = [cell.strip() for cell in row]
    column = grid.column(key)
    alike = column == row[key] if row[key] else column.is_null()
    return [position for position in alike.arg_true().to_list() if grid.texts(position) == wanted]


def _units(grid: Grid, numeric: Collection[int]) -> list[str]:
    # A heading merged over both rows repeats itself in the second.
    row = ["" if cell == head.strip() else cell for cell, head in zip(grid.texts(0), grid.heads, strict=True)]
    cells = [row[index] for index in numeric if row[index]]
    units = [unit_or_none(cell) for cell in cells]
    has_number = any(starts_with_number(cell) and not unit for cell, unit in zip(cells, units, strict=True))
    has_unit = any(unit and (unit.text or split_heading(cell)[1]) for cell, unit in zip(cells, units, strict=True))
    return row if has_unit and not has_number else []


def _below(grid: Grid, numeric: Collection[int]) -> list[int]:
    """Totals and notes at the end. A member whose cells were left empty is neither: it has to show as an error."""
    found = []
    for position in range(len(grid.numbers) - 1, max(len(grid.numbers) - _MOST_BELOW, 0), -1):
        row = grid.texts(position)
        filled = [index for index, cell in enumerate(row) if cell]
        if not filled:
            break
        first = tidy(row[filled[0]])
        has_numbers = any(starts_with_number(row[index]) and len(row[index]) < 25 for index in numeric)
        stands_apart = grid.numbers[position] - grid.numbers[position - 1] > 1
        is_prose = len(first.split()) > 3 or ":" in first or "。" in first or first.endswith(".")
        is_label = len(filled) == 1 and stands_apart and not re.search("[0-9]", first)
        # A load case may be called Total, but then more than one row is.
        is_total = _TOTAL.fullmatch(first.lower()) and (grid.column(filled[0]) == row[filled[0]]).sum() <= 1
        if not (is_total or (not has_numbers and (_NOTE.match(first) or is_prose or is_label))):
            break
        found.append(position)
    return found
