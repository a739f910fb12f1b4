"""The rows above a table's heading: titles, but sometimes a value for an input, a member or another table."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from derive.errors import DeriveError, Location
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.tables.grid import Grid, text_cells
from derive.tables.headings import Headings, holds_number, shows_number, tidy, unit_or_none
from derive.tables.layout import LeftOut, quoted
from derive.tables.remarks import Remark, doubt
from derive.tables.vocabulary import TITLE_BLOCK, is_lost, plain
from derive.units.kinds import Dimension
from derive.words import say

ONE_HEADING = say("Keep one header, or put each table in a file or worksheet of its own.")
_SETTING = re.compile(
    r"([^\s=:,;(、]+(?: ?\[[^\]]*\]| ?\([^)]*\))?)(?: ?[=:は] ?| (?=[0-9.,]+ ?[A-Za-z]))"
    r"(?=((?:[^\s,;)、]|,(?=[0-9]{3}))+(?: [^\s\d,;)=、]+(?![^\s]* ?=))?))"
)
_SYMBOL = re.compile(r"[A-Za-zΑ-ω][A-Za-z0-9_Α-ω']*(?= ?[\[(]|$)")
_MARK = re.compile(r"[^\W\d].*\d|\d.*[^\W\d]")
_QUANTITY = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?) ?([!-~·°]*)")


def with_rows_above(
    grid: Grid, columns: Mapping[int, Variable], headings: Headings, given: Collection[str]
) -> tuple[Grid, LeftOut, list[Remark]]:
    """The grid with the members that stand above its heading, the other rows there, and any doubt about them."""
    numeric = [index for index, variable in columns.items() if isinstance(variable.kind, Dimension)]
    taken, width = {*given, *(variable.name for variable in columns.values())}, grid.cells.width
    rows = [[*(cell.strip() for cell in row), *[""] * (width - len(row))] for row in grid.above]
    members, left_out, doubts = {}, [], []
    for number, row in enumerate(rows, 1):
        if not any(row):
            continue
        settings = list(_settings(row, rows[number:], headings))
        for name, value, is_below in settings:
            if is_below and name in taken:
                message = say("a second, different header starts here, below that in row {}", number)
                raise DeriveError(message, ONE_HEADING, Location(grid.file, grid.header_row))
            if name not in taken and not _agrees(value, unparse(headings.stated[name])):
                doubts.append(doubt("value-above-heading", "value_above", name, value, name, name, row=number))
        numbers = [index for index in numeric if shows_number(row[index]) or is_lost(row[index])]
        # The numbers may be those of settings, named in this row or the one above.
        named = [name for name, _, is_below in settings if not is_below and name not in taken]
        named += [name for name, _, is_below in _settings(rows[number - 2], [row], headings) if is_below and number > 1]
        has_mark = any(_MARK.search(cell) for cell in row[: min(columns)])
        is_full = len(numbers) == len(numeric)
        is_title = TITLE_BLOCK.search(plain(next(filter(None, row)))) and not (has_mark or (is_full and numbers[1:]))
        if len(numbers) > len(named) and not is_title:
            if has_mark and is_full and not any(row[width:]):
                members[number] = row
                continue
            if has_mark or is_full or sum(map(bool, row)) > 2:
                doubts.append(doubt("row-above-heading", "row_above", quoted(row), row=number))
        left_out.append((number, row))
    if members:
        number, row = next(iter(members.items()))
        doubts.append(doubt("row-above-heading", "members_above", len(members), quoted(row), row=number))
        grid = _with_first(grid, members)
    return grid, list(left_out), doubts


def values_in_notes(notes: LeftOut, taken: Collection[str], headings: Headings) -> Iterator[Remark]:
    """A note among the members, below them or in the heading may give an input a value too."""
    for number, row in notes:
        for name, value in (each for cell in row for each in _settings_in(cell, headings)):
            if name not in taken and not _agrees(value, unparse(headings.stated[name])):
                yield doubt("value-in-note", "value_in_note", name, value, name, name, row=number)


def _settings_in(cell: str, headings: Headings) -> Iterator[tuple[str, str]]:
    for name, value in _SETTING.findall(tidy(cell)):
        # Japanese puts no space before a symbol.
        match = next(filter(None, map(headings.sure_match, (name, *_SYMBOL.findall(name)[:1]))), None)
        if match and _could_be(match.variable, value):
            yield match.variable.name, value


def _settings(
    row: Sequence[str], below: Sequence[Sequence[str]], headings: Headings
) -> Iterator[tuple[str, str, bool]]:
    """Each input that the row names, with the value in that cell, beside it, or (then with True) below it."""
    for index, cell in enumerate(row):
        yield from ((name, value, False) for name, value in _settings_in(cell, headings))
        if match := headings.sure_match(cell.rstrip(" =:＝：")):
            beside = next((each for each in row[index + 1 :] if each.strip(" =:＝：")), "")
            under = [each[index] for each in below[:3] if index < len(each) and holds_number(each[index])]
            if beside and _could_be(match.variable, beside) and not headings.sure_match(beside):
                yield match.variable.name, beside, False
            elif under:
                yield match.variable.name, under[0], True


def _could_be(variable: Variable, value: str) -> bool:
    is_number = shows_number(value) or re.match(r"[0-9.,]+ ?[A-Za-z]*(とする|で|。)", tidy(value))
    return bool(is_number) or not isinstance(variable.kind, Dimension)


def _agrees(value: str, stated: str) -> bool:
    """Whether the sheet states the same value. A bare number passes for it: units often stand in another cell."""
    ours, theirs = _QUANTITY.fullmatch(stated), _QUANTITY.match(re.sub(",(?=[0-9]{3})", "", tidy(value)))
    if not (ours and theirs):
        return tidy(value) == stated.strip('"')
    our_unit, their_unit = (unit_or_none(each[2]) if each[2] else None for each in (ours, theirs))
    if our_unit and their_unit:
        return math.isclose(our_unit.to_base(float(ours[1])), their_unit.to_base(float(theirs[1])))
    return float(ours[1]) == float(theirs[1])


def _with_first(grid: Grid, rows: Mapping[int, Sequence[str]]) -> Grid:
    return replace(
        grid,
        cells=pl.concat([text_cells(list(rows.values()), grid.cells.width), grid.cells]),
        numbers=np.concatenate([list(rows), grid.numbers]),
        exact={index: np.concatenate([np.zeros(len(rows), bool), mask]) for index, mask in grid.exact.items()},
    )
