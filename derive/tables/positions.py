"""Several columns under one input, as for the left, middle and right of a beam: each position gets a row."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.names import canonical
from derive.tables.grid import Grid, require_size
from derive.tables.heading_rows import Head
from derive.tables.headings import Headings, split_heading, squeezed, unit_or_none
from derive.tables.vocabulary import AS_ON_THE_LEFT, plain, position_of
from derive.words import joined, say

POSITION = "position"
_ENDS = ("left", "right", "outer", "inner")
_ONE_ROW_EACH = say("Give each position a row of its own, or a column under every one of these headings.")


@frozen
class Group:
    """The columns that give one input, by index, each with its position."""

    name: str
    head: Head
    positions: dict[int, str]

    def column_at(self, position: str) -> int | None:
        columns = {_key(label): index for index, label in self.positions.items()}
        return columns.get(_key(position), columns.get("ends") if _key(position) in _ENDS else None)


def _key(label: str) -> str:
    return position_of(label) or plain(label)


def position_groups(heads: Sequence[Head], headings: Headings) -> list[Group]:
    named: dict[str, dict[int, Head]] = {}
    suffixed: dict[str, dict[int, Head]] = {}
    for index, head in enumerate(heads):
        if found := headings.at_position(head.text):
            name, text, position = found
            suffixed.setdefault(name, {})[index] = Head(text, head.unit, (*head.labels, position))
        elif match := headings.sure_match(head.text):
            named.setdefault(match.variable.name, {})[index] = head
    for name, columns in suffixed.items():
        for index in range(min(columns) + 1, max(columns)):  # alone, Mc could be a cracking moment
            written, unit = split_heading(heads[index].text)
            middle = re.fullmatch(rf"{re.escape(squeezed(name))}([cCmo0])", squeezed(written))
            if middle and not (
                headings.match(written) or headings.is_chosen(written) or canonical(written) in headings.calculated
            ):
                columns[index] = Head(f"{name} [{unit}]" if unit else name, heads[index].unit, (middle[1],))
        if len(columns) > 1 and all(headings.is_chosen(head.text) for head in named.get(name, {}).values()):
            for index, head in named.pop(name, {}).items():
                columns[index] = replace(head, labels=(*head.labels, split_heading(head.text)[0]))
        suffixed[name] = dict(sorted(columns.items()))
    groups = (_group(name, columns, headings) for name, columns in (suffixed | named).items() if len(columns) > 1)
    return list(filter(None, groups))


def _group(name: str, columns: dict[int, Head], headings: Headings) -> Group | None:
    heads = list(columns.values())
    shared = set.intersection(*(set(head.labels) for head in heads))
    labels = [" ".join(split_heading(each)[0] or each for each in head.labels if each not in shared) for head in heads]
    first = heads[0]
    if not any(labels) and any(headings.is_chosen(head.text) for head in heads):
        labels, first = [split_heading(head.text)[0] for head in heads], Head(name)
    if not all(labels) or len(set(map(_key, labels))) < len(labels):
        return None
    written = [each for head in heads for each in (split_heading(head.text)[1], head.unit) if each]
    units = {unit_or_none(each) or each: each for each in written}
    if len(units) > 1:
        raise DeriveError(
            say("column {} has two units: {} and {}", name, *list(units.values())[:2]), say("Keep one of them.")
        )
    return Group(name, replace(first, unit=next(iter(written), "")), dict(zip(columns, labels, strict=True)))


def positions_of(groups: Sequence[Group]) -> list[str]:
    """Those of the group that has them all."""
    for fullest in sorted(groups, key=lambda group: -len(group.positions)):
        positions = list(fullest.positions.values())
        if all(set(group.positions) <= set(map(group.column_at, positions)) for group in groups):
            return positions
    listed = joined("; ", (say("{} at {}", group.name, ", ".join(group.positions.values())) for group in groups))
    raise DeriveError(say("the positions do not agree: {}", listed), _ONE_ROW_EACH)


def position_column(groups: Sequence[Group]) -> int | None:
    """A group's cells take the place of its last column, which leaves the first free to name the position."""
    return min((index for group in groups for index in group.positions), default=None)


def unfolded_heads(heads: Sequence[Head], groups: Sequence[Group]) -> list[Head]:
    changed = {index: Head("", is_blank=True) for group in groups for index in group.positions}
    changed |= {max(group.positions): group.head for group in groups}
    label = position_column(groups)
    return [Head(POSITION) if index == label else changed.get(index, head) for index, head in enumerate(heads)]


def unfolded(grid: Grid, groups: Sequence[Group]) -> Grid:
    """The grid with a row for each position. An input with no column at some position is empty there."""
    if (label := position_column(groups)) is None:
        return grid
    positions, size = positions_of(groups), len(grid.numbers)
    require_size(grid.file, size * len(positions), grid.cells.width)
    rows, turns = np.divmod(np.arange(size * len(positions)), len(positions))
    longer = grid.take(rows)
    columns, exact, order = longer.cells.get_columns(), dict(longer.exact), turns * size + rows
    for group in groups:
        cells, masks = _cells_of(grid, group)
        sources = [group.column_at(position) for position in positions]
        for index in group.positions:
            columns[index] = pl.repeat(None, len(rows), dtype=pl.String, eager=True)
        columns[max(group.positions)] = pl.concat([cells[each] for each in sources]).gather(order)
        exact[max(group.positions)] = np.concatenate([masks[each] for each in sources])[order]
    columns[label] = pl.Series(positions).gather(turns)
    frame = pl.DataFrame(column.alias(str(index)) for index, column in enumerate(columns))
    return replace(longer, cells=frame, exact=exact)


def _cells_of(grid: Grid, group: Group) -> tuple[dict[int | None, pl.Series], dict[int | None, np.ndarray]]:
    """Each column's cells and which are exact, and empty ones under None. A cell merged across counts for each."""
    is_mixed = len({grid.column(index).dtype for index in group.positions}) > 1
    cells: dict[int | None, pl.Series] = {}
    masks: dict[int | None, np.ndarray] = {}
    left = None
    for index in group.positions:
        column = grid.column(index).cast(pl.String) if is_mixed else grid.column(index)
        mask = grid.is_exact(index)
        if left is not None and column.dtype == pl.String:
            same = column.str.strip_chars().is_in(AS_ON_THE_LEFT).fill_null(False) | pl.Series(grid.is_covered(index))
            column, mask = cells[left].zip_with(same, column), np.where(same.to_numpy(), masks[left], mask)
        cells[index], masks[index], left = column, mask, index
    cells[None], masks[None] = cells[left].clear(len(grid.numbers)), np.zeros(len(grid.numbers), bool)
    return cells, masks
