"""A grid read as members: its heading, then its rows, then each column."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from derive.errors import DeriveError, located
from derive.tables.above import values_in_notes
from derive.tables.grid import Grid
from derive.tables.heading_rows import Head, read_heads
from derive.tables.headings import Headings, Match, split_heading
from derive.tables.labels import carried_down
from derive.tables.layout import LeftOut
from derive.tables.member_rows import member_rows
from derive.tables.members import Members, read_columns
from derive.tables.positions import Group, position_column, position_groups, unfolded, unfolded_heads
from derive.tables.remarks import Remark, doubt
from derive.tables.sizes import size_columns, size_heads, with_sizes_apart
from derive.tables.stated_units import statements, with_stated_units
from derive.tables.unread import column_doubts, naming_hint, worksheet_doubts
from derive.words import say

_MOST_NOTES = 200


def read_members(grid: Grid, headings: Headings, sheet_units: bool = False, decimal: str | None = None) -> Members:
    with located(grid.header_place):
        written = _heads(grid, headings)
        grid = replace(grid, heads=tuple(head.text for head in written))
        sizes, width = size_columns(written, headings), len(written)
        written += size_heads(written, sizes)
        groups = position_groups(written, headings)
        heads, label = unfolded_heads(written, groups), position_column(groups)
        matches = headings.assign(["" if index == label else head.text for index, head in enumerate(heads)])
        if not matches:
            message = say(
                "no column is named like an input; the table has {}", ", ".join(filter(None, grid.heads))[:200]
            )
            raise DeriveError(message, naming_hint(grid.heads, headings))
        inputs = {index: match.variable for index, match in matches.items()}
        varying = {index: headings.inputs[group.name] for group in groups for index in group.positions}
        as_written = {index: each for index, each in (inputs | varying).items() if index < width}
        as_written |= {index: variables[0] for index, variables in sizes.items()}
        taken = {variable.name for variable in inputs.values()}
        remarks = [*_readings(heads, matches, groups), *worksheet_doubts(grid, as_written, headings)]
        whole, (grid, left_out) = grid, member_rows(grid, as_written, headings, decimal, taken)
        notes = notes_of(whole, grid)
        grid = unfolded(with_sizes_apart(carried_down(grid, as_written), sizes), groups)
    remarks += [*left_out, *values_in_notes(notes, taken, headings)]
    remarks += column_doubts(grid, heads, inputs, headings, {label, *sizes})
    if stated := statements(grid, heads, notes, inputs):
        heads, of_units = with_stated_units(heads, matches, stated, sheet_units)
        remarks += of_units
    if grid.may_be_stale:
        remarks.append(doubt("workbook-not-calculated", "not_calculated"))
    members = read_columns(grid, heads, matches, headings, sheet_units, decimal, varying)
    return replace(members, heads=_position_early(members, label), remarks=(*remarks, *members.remarks))


def _heads(grid: Grid, headings: Headings) -> list[Head]:
    heads = read_heads(grid.heading, headings)
    if not grid.file:  # a data frame keeps the names that it made up
        heads = [
            replace(head, text=own) if head.is_blank else head for head, own in zip(heads, grid.heads, strict=True)
        ]
    headings.require_chosen([each for head in heads for each in (head.text, *head.labels)])
    return heads


def notes_of(whole: Grid, members: Grid) -> LeftOut:
    """Each cell of the heading, and the rows below it that are no members."""
    notes: LeftOut = [(whole.header_row + level, [cell]) for level, row in enumerate(whole.heading) for cell in row]
    if members.numbers is not whole.numbers:
        dropped = np.flatnonzero(~np.isin(whole.numbers, members.numbers))
        texts = whole.cells[dropped].with_row_index("at").unique(whole.cells.columns, keep="first", maintain_order=True)
        positions = dropped[texts["at"].tail(_MOST_NOTES).to_numpy()].tolist()
        notes += [(int(whole.numbers[position]), whole.texts(position)) for position in positions]
    return notes


def _readings(heads: Sequence[Head], matches: Mapping[int, Match], groups: Sequence[Group]) -> Iterator[Remark]:
    for group in groups:
        yield Remark("positions", (group.name, ", ".join(group.positions.values())))
    for index, match in matches.items():
        if not match.is_exact:
            yield Remark("read_as", (split_heading(heads[index].text)[0], match.variable.name))


def _position_early(members: Members, label: int | None) -> dict[int, str]:
    """A summary shows the first three labels, and the position has to be among them."""
    order = list(members.heads)
    earlier = [index for index in order if index not in members.inputs and label is not None and index < label]
    if label is not None and len(earlier) > 2:
        order.remove(label)
        order.insert(order.index(earlier[2]), label)
    return {index: members.heads[index] for index in order}
