"""The rows of a table that are members. Each of the others is listed, or is a warning."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from derive.errors import DeriveError
from derive.language.variables import Variable
from derive.tables.above import with_rows_above
from derive.tables.columns import CellError, Column, decimals_of, number_column, plain_numbers
from derive.tables.grid import Grid
from derive.tables.headings import Headings, split_heading, unit_or_none
from derive.tables.layout import listed, quoted, without_furniture
from derive.tables.remarks import Remark, doubt
from derive.tables.totals import possible_totals, proved
from derive.units.kinds import Dimension
from derive.units.unit import Unit
from derive.words import say

_MOST_DOUBTED = 8


def member_rows(
    grid: Grid,
    inputs: Mapping[int, Variable],
    headings: Headings,
    decimal: str | None = None,
    given: Collection[str] = (),
) -> tuple[Grid, list[Remark]]:
    """`inputs` go by column, and the table may have `given` further ones. A data frame is all members."""
    remarks: list[Remark] = []
    if grid.file:
        numeric = {index: variable for index, variable in inputs.items() if isinstance(variable.kind, Dimension)}
        grid, notes, repeats = without_furniture(grid, numeric, next(iter(numeric or inputs)))
        grid, titles, doubts = with_rows_above(grid, inputs, headings, given)
        totals, dropped, unproved = possible_totals(grid, inputs), [], []
        for total, is_proved in zip(
            totals, proved(totals, _numbers(grid, numeric, decimal)) if totals else (), strict=True
        ):
            if is_proved or not total.may_be_data:
                number, row = int(grid.numbers[total.position]), grid.texts(total.position)
                dropped.append(total.position)
                notes.append((number, row))
                unproved += (
                    [] if is_proved else [doubt("total-does-not-add-up", "unproved_total", quoted(row), row=number)]
                )
        grid, remarks = grid.without(dropped), [*listed([*titles, *notes], repeats), *doubts, *unproved[:_MOST_DOUBTED]]
    if not len(grid.numbers):
        raise DeriveError(say("the table has a header but no rows"), say("Put one member in each row below it."))
    return grid, remarks


def _numbers(grid: Grid, numeric: Mapping[int, Variable], decimal: str | None) -> dict[int, Column]:
    """Each column's values, to prove a sum by."""
    cells = {index: grid.column(index) for index in numeric}
    numbers = dict(zip(cells, plain_numbers(*cells.values()), strict=True))
    decimals, columns = decimals_of(grid, cells, numbers, decimal), {}
    for index, variable in numeric.items():
        with suppress(CellError):  # said when the members are read
            columns[index] = number_column(
                variable, cells[index], numbers[index], _unit(grid, index, variable), decimals, grid.is_exact(index)
            )
    return columns


def _unit(grid: Grid, index: int, variable: Variable) -> Unit:
    written = (split_heading(row[index])[1] or row[index] for row in grid.heading if row[index].strip())
    units = (unit for unit in map(unit_or_none, written) if unit and unit.dimension == variable.kind)
    return replace(next(units, variable.unit), offset=0.0)
