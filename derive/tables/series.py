"""A column of numbers in a table file, as the list that a formula takes."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.errors import DeriveError, Location, located
from derive.evaluate.quantities import as_literal
from derive.language.names import canonical
from derive.language.tree import ListOf
from derive.language.variables import Variable
from derive.tables.grid import Found, NoHeader, Rows
from derive.tables.heading_rows import Head, is_unit_row
from derive.tables.headings import Headings, Match, split_heading, starts_with_number, unit_or_none
from derive.tables.member_rows import member_rows
from derive.tables.members import read_columns
from derive.tables.table_file import open_table
from derive.words import say

MAX_VALUES = 100_000


def read_series(written: str, variable: Variable, load: Callable[[str], bytes]) -> ListOf:
    """`written` is `file.csv`, for its only column or the one named like `variable`, or `file.csv:column`."""
    named = re.fullmatch(r"(.*?\.\w+):(.+)", written)
    path, wanted = named.groups() if named else (written, "")
    headings = Headings({variable.name: variable})
    name = canonical(split_heading(wanted)[0]) or variable.name

    def columns_named(row: Sequence[str]) -> list[int]:
        return [index for index, cell in enumerate(row) if canonical(split_heading(cell)[0]) == name]

    def find_header(rows: Rows) -> Found:
        index = next((index for index, row in enumerate(rows) if columns_named(row)), None)
        score, first = (2, index) if index is not None else (0, 0) if wanted else _above_only_column(rows)
        if not score or first < 0:
            return Found(score, 0, -1)
        below = next((index for index in range(first + 1, len(rows)) if any(map(str.strip, rows[index]))), first)
        has_units = below > first and is_unit_row(rows[below], columns_named(rows[first]) or range(len(rows[below])))
        return Found(score, first, below if has_units else first)

    try:
        grid = open_table(load(path), path).grid(find_header)
    except NoHeader as error:
        found = ", ".join(error.heads)[:200]
        message = say("no column is named {}; the table has {}", name, found) if found else error.message
        raise DeriveError(message, say("Name the one to read, as in {}:column.", path), error.location) from None
    filled = [index for index in range(len(grid.heads)) if grid.column(index).null_count() < len(grid.numbers)]
    if len(columns_named(grid.heads)) > 1:
        raise DeriveError(say("two columns are named {}", name), say("Rename one of them."), grid.header_place)
    index = (columns_named(grid.heads) or filled or [0])[0]
    units = grid.heading[-1] if len(grid.heading) > 1 else [""] * len(grid.heads)
    heads = [Head(text, "" if unit == text else unit.strip()) for text, unit in zip(grid.heads, units, strict=True)]
    with located(grid.header_place):
        grid = member_rows(replace(grid, above=()), {index: variable}, headings)[0]
    members = read_columns(grid, heads, {index: Match(variable, split_heading(grid.heads[index])[1])}, headings)
    numbers, column, problems = members.grid.numbers, members.inputs[index], members.problems("en")
    if problems is not None:
        first = problems.is_not_null().arg_true()[0]
        raise DeriveError(
            members.problem(first, index), say("Give one number in each row."), Location(path, int(numbers[first]))
        )
    if len(numbers) > MAX_VALUES:
        raise DeriveError(
            say("the list is over the limit of {:,} values", MAX_VALUES), say("Thin it out."), Location(path)
        )
    items = []
    for position, number in enumerate(numbers.tolist()):
        with located(Location(path, number)):
            items.append(as_literal(variable.name, column.stated(position), variable.kind, variable.unit))
    return ListOf(tuple(items))


def _above_only_column(rows: Rows) -> tuple[int, int]:
    """The header of a table of one column, which is the last row of words before the numbers; -1 if there is none."""
    header = -1
    for index, row in enumerate(rows):
        cells = [cell for cell in row if cell.strip()]
        if cells and starts_with_number(cells[0]):
            heads = [cell for cell in rows[header] if cell.strip()] if header >= 0 else cells
            is_alone = len(heads) == 1 and not re.search("[,;\t|]", heads[0])
            return int(is_alone and len(cells) == 1), header
        if cells and not (header >= 0 and unit_or_none(cells[0])):
            header = index
    return 0, 0
