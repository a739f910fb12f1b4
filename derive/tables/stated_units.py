"""Units that a table states away from their columns: in a title, in a note, or in a column of units."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import polars as pl

from derive.frozen import frozen
from derive.language.variables import Variable
from derive.tables.grid import Grid
from derive.tables.heading_rows import Head
from derive.tables.headings import SCALE, Match, could_measure, seems_unit, split_heading, tidy, unit_or_none
from derive.tables.layout import LeftOut, quoted
from derive.tables.remarks import Remark, doubt
from derive.tables.vocabulary import UNIT_WORD, plain
from derive.units.kinds import NUMBER, Dimension
from derive.units.unit import Unit

_TOKEN = re.compile(r"(?<![A-Za-z0-9])(?:[A-Za-z°]|トン)(?:[A-Za-z0-9^°]|[-*./·](?=[A-Za-z]))*")
_UNIT_COLUMN = re.compile(r"(.*[^a-z])?(単位|units?)")
_MOST_KINDS = 50


@frozen
class Statement:
    """One that `is_binding` gives its units to the columns that have none. One that `is_unclear` cannot be read."""

    text: str
    row: int
    units: tuple[Unit, ...]
    is_binding: bool
    is_unclear: bool


def statements(grid: Grid, heads: Sequence[Head], notes: LeftOut, inputs: Mapping[int, Variable]) -> list[Statement]:
    """`notes` holds the text that is neither above the heading nor a member."""
    found = []
    for number, row in (*enumerate(grid.above, 1), *notes):
        cells = [tidy(cell) for cell in row if cell.strip()]
        text, inside = " ".join(cells), split_heading(cells[0])[1] if len(cells) == 1 else None
        if UNIT_WORD.search(plain(text)):
            found.append(_statement(text, text, number, not re.search(r"(?<![\w^])[0-9]", text)))
        elif cells and all(map(seems_unit, cells)):
            found.append(_statement(text, text, number, False))
        elif inside and not 0 <= number - grid.header_row < len(grid.heading) and seems_unit(inside):
            found.append(_statement(text, inside, number, False))
    for index, head in enumerate(heads):
        if index not in inputs and _UNIT_COLUMN.fullmatch(plain(head.text)):
            column = grid.column(index).cast(pl.String).fill_null("")
            firsts = column.arg_unique().head(_MOST_KINDS)
            found += (_statement(column[at], column[at], int(grid.numbers[at]), len(firsts) == 1) for at in firsts)
    return found


def _statement(text: str, part: str, row: int, is_binding: bool) -> Statement:
    # In prose a lone letter, or the word "in", is seldom a unit.
    tokens = [each for each in _TOKEN.findall(tidy(part)) if seems_unit(each) or each in ("m", "t", "N")]
    tokens = [each for each in tokens if each != "in" or not re.search(r"\bin \w", part)]
    units = [unit_or_none(each) for each in tokens]
    is_unclear = not all(units) or bool(SCALE.search(tidy(part)))
    return Statement(quoted([text]), row, tuple(filter(None, units)), is_binding and not is_unclear, is_unclear)


def with_stated_units(
    heads: Sequence[Head], matches: Mapping[int, Match], stated: Sequence[Statement], sheet_units: bool
) -> tuple[list[Head], list[Remark]]:
    """The heads with the units that the table gives them, and a warning wherever it says two things."""
    heads, remarks, inputs = list(heads), [], {index: match.variable for index, match in matches.items()}
    kinds = {index: each.kind for index, each in inputs.items() if isinstance(each.kind, Dimension)}
    kinds = {index: kind for index, kind in kinds.items() if kind != NUMBER}
    for index, kind in kinds.items():
        offers = [(unit, each) for each in stated for unit in each.units if could_measure(unit, kind)]
        if sheet_units or _written_unit(heads[index], matches[index]) or not offers:
            continue
        unit, statement = offers[0]
        if statement.is_binding and unit.dimension == kind and all(_is_same(unit, other) for other, _ in offers):
            heads[index] = replace(heads[index], unit=unit.text)
            remarks.append(Remark("stated_unit", (inputs[index].name, unit.printed, statement.text)))
    written = (unit_or_none(_written_unit(head, matches.get(index)) or "-") for index, head in enumerate(heads))
    own = {index: each for index, each in enumerate(written) if each and each.text}
    own = {index: each for index, each in own.items() if index in inputs or _is_a_quantity(heads[index])}
    for index, kind in kinds.items():
        if index in own or sheet_units:
            unit = own.get(index, inputs[index].unit)
            others = list(own.values()) if index in own else None
            for statement in list(_against(unit, kind, stated, others))[:1]:
                parts = inputs[index].name, unit.printed, statement.text
                remarks.append(doubt("unit-stated-elsewhere", "unit_elsewhere", *parts, row=statement.row))
    return heads, remarks


def _against(
    unit: Unit, kind: Dimension, stated: Sequence[Statement], others: Sequence[Unit] | None
) -> Iterator[Statement]:
    """A column with a unit of its own may be an exception to a statement that holds for one of the `others`."""
    for statement in stated:
        if offers := [each for each in statement.units if could_measure(each, kind)]:
            differs = not any(_is_same(each, used) for each in offers for used in others or [unit])
        else:  # "tf, m" speaks of moments too
            forces = {
                _first_word(each) for each in statement.units if _first_word(each) not in ("mm", "cm", "m", "ft", "in")
            }
            differs = others is None and bool(kind.force and forces) and _first_word(unit) not in forces
        if differs or (statement.is_unclear and (kind.force or offers)):
            yield statement


def _written_unit(head: Head, match: Match | None) -> str:
    return (match.unit if match else split_heading(head.text)[1]) or head.unit


def _is_a_quantity(head: Head) -> bool:
    """As a column is whose heading is more than the statement itself."""
    return bool(split_heading(head.text)[0]) and not UNIT_WORD.search(plain(head.text))


def _first_word(unit: Unit) -> str:
    return re.split(r"\W", unit.text)[0]


def _is_same(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and math.isclose(one.scale, other.scale)
