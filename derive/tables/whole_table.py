"""A table file read whole, for a sheet that works on its columns. No inputs are known beforehand."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from derive.errors import DeriveError, Location, located
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.variables import Variable
from derive.notices import Notice
from derive.resources import resource
from derive.tables.columns import Column
from derive.tables.grid import Found, Grid, NoHeader, Rows
from derive.tables.heading_rows import Head, heading_around, is_unit_row, read_heads
from derive.tables.headings import (
    Headings,
    Match,
    holds_number,
    seems_unit,
    shows_number,
    split_heading,
    tidy,
    unit_or_none,
)
from derive.tables.labels import without_dittos
from derive.tables.member_rows import member_rows
from derive.tables.members import Members, read_columns
from derive.tables.numerals import unit_after_number
from derive.tables.reading import notes_of
from derive.tables.remarks import Remark, doubt
from derive.tables.stated_units import Statement, statements, with_stated_units
from derive.tables.table_file import open_table
from derive.tables.vocabulary import is_lost, position_of
from derive.units.kinds import NUMBER, TEXT, Kind
from derive.units.unit import NO_UNIT
from derive.words import LANGUAGES, Words, filled, in_language, rewritten, say

# Titles, totals and empty rows may make a file this much longer than its table.
_SLACK = 4


@frozen
class CellTable:
    """`heads` read `w [kN]`, each cell is spelled as in a sheet, and `numbers` are the rows' own in the file."""

    heads: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    numbers: tuple[int, ...]
    notices: tuple[Notice, ...]


def read_whole_table(
    written: str, load: Callable[[str], bytes], mentioned: Collection[str], most_rows: int
) -> CellTable:
    """`written` is a file or `book.xlsx:Worksheet`. Only a column whose name is `mentioned` has to be readable."""
    named = re.fullmatch(r"(.*?\.\w+):(.+)", written)
    path, worksheet = (named[1], named[2]) if named else (written, None)
    whole = _grid(path, worksheet, load, mentioned)
    _require_rows(path, len(whole.numbers) - whole.cells.null_count().min_horizontal()[0], most_rows, _SLACK)
    with located(whole.header_place):
        heads = read_heads(whole.heading, _naming(whole.heading, mentioned))
        whole = replace(whole, heads=tuple(head.text for head in heads))
        first = next((index for index, column in enumerate(whole.cells) if column.str.contains(r"\S").any()), 0)
        matches = _number_columns(whole, heads, mentioned, first)
        inputs = {index: match.variable for index, match in matches.items()}
        headings = Headings({variable.name: variable for variable in inputs.values()})
        grid, remarks = member_rows(whole, inputs or {len(heads) - 1: _variable("", TEXT)}, headings)
    _require_rows(path, len(grid.numbers), most_rows)
    if grid.overfull:
        message = say("the row has more cells than the header")
        raise DeriveError(message, say("Quote any cell that holds the separator."), Location(path, grid.overfull[0]))
    grid = without_dittos(grid, set(range(len(heads))) - set(inputs), [first])
    stated = statements(grid, heads, notes_of(whole, grid), inputs)
    heads, of_units = with_stated_units(heads, matches, stated, False)
    of_units += _unapplied(stated, {index: each for index, each in inputs.items() if index != first}, mentioned)
    try:
        members = read_columns(grid, heads, matches, headings)
    except DeriveError as error:
        error.hint = say("Save the numbers with no thousands separator.") if "--decimal" in error.hint else error.hint
        raise
    remarks += [*of_units, *members.remarks, *[doubt("workbook-not-calculated", "not_calculated")] * grid.may_be_stale]
    shown = [index for index in members.heads if index >= first]
    columns = [_cells(members, index, _name(heads[index].text) in mentioned) for index in shown]
    return CellTable(
        tuple(_head(members, heads, index) for index in shown),
        tuple(zip(*columns, strict=True)),
        tuple(grid.numbers.tolist()),
        tuple(_notice(remark, path) for remark in remarks),
    )


def _unapplied(
    stated: Sequence[Statement], numbers: Mapping[int, Variable], mentioned: Collection[str]
) -> list[Remark]:
    """A unit in the title that no column has. Which of the bare columns it is meant for cannot be told."""
    bare = [each.name for each in numbers.values() if each.kind == NUMBER and each.name in mentioned]
    kinds = {each.kind for each in numbers.values()}
    unused = [each for each in stated if bare and any(unit.dimension not in kinds for unit in each.units)]
    return [
        doubt("unit-stated-elsewhere", "unit_elsewhere", ", ".join(bare), "[-]", each.text, row=each.row)
        for each in unused[:1]
    ]


def _after_the_path(path: str, hint: str) -> str:
    """A sheet names a worksheet after the file, and not by a flag."""
    return re.sub('--worksheet "(.*)"', lambda found: f'"{path}:{found[1]}"', hint)


def _grid(path: str, worksheet: str | None, load: Callable[[str], bytes], mentioned: Collection[str]) -> Grid:
    try:
        return open_table(load(path), path, worksheet).grid(partial(_find_heading, mentioned=mentioned))
    except NoHeader as error:
        raise DeriveError(
            say("the table has no heading"), say("Name each column, as in w [kN]."), error.location
        ) from None
    except DeriveError as error:
        error.hint = rewritten(error.hint, partial(_after_the_path, path))
        raise


def _require_rows(path: str, count: int, most: int, slack: int = 1) -> None:
    if count > most * slack + 100 * (slack > 1):
        message = say("the table has {:,} rows, over the limit of {:,} in a sheet", count, most)
        raise DeriveError(message, say("Split it, or run its rows with derive batch."), Location(path))


def _name(heading: str) -> str:
    return canonical(split_heading(heading)[0])


def _variable(name: str, kind: Kind) -> Variable:
    return Variable(name, name, kind, NO_UNIT, Location(""))


def _find_heading(rows: Rows, mentioned: Collection[str]) -> Found:
    """The widest row of words above the numbers, unless the sheet uses more of the words in another."""
    best, first = (False, 0, 0), 0
    has_numbers = any(holds_number(cell) for row in rows for cell in row)
    for index, row in enumerate(rows):
        cells = [cell for cell in row if cell.strip()]
        if any(holds_number(cell) or is_lost(cell) for cell in cells):
            if best[2] >= len(cells) and (best[1] or best[0] or len(rows[first]) == 1):
                break
        elif cells and not (best[2] and sum(map(_is_unit, cells)) * 2 > len(cells) and best[0] >= (len(cells) > 1)):
            known = sum(_name(cell) in mentioned for cell in cells) if has_numbers else 0
            if (rank := (len(cells) > 1, known, len(cells))) > best:
                best, first = rank, index
    if not best[2]:
        return Found()
    score = (best[0] * 1000 + best[1]) * 10_000 + best[2]
    if not has_numbers:
        return Found(score, first, first)
    return Found(score, *heading_around(rows, first, _naming([rows[first]], mentioned)))


def _is_unit(cell: str) -> bool:
    return seems_unit(cell) or (not split_heading(cell)[0] and unit_or_none(cell) is not None)


def _naming(heading: Rows, mentioned: Collection[str]) -> Headings:
    """Stand-ins for inputs, by which the rows of a heading are told apart: in each column, its likeliest name."""
    rows = [row for level, row in enumerate(heading) if not (level and _is_all_units(row, level == len(heading) - 1))]
    names = []
    for column in zip(*rows, strict=False):
        own = [name for name in map(_name, column) if name and not position_of(name)]
        names += [name for name in own if name in mentioned][-1:] or own[-1:]
    return Headings({name: _variable(name, NUMBER) for name in names[1:] or names})


def _is_all_units(row: Sequence[str], is_last: bool) -> bool:
    cells = [cell for cell in row[1:] or row if cell.strip()]
    return is_last and is_unit_row(cells, range(len(cells))) and all(map(unit_or_none, cells))


def _number_columns(grid: Grid, heads: Sequence[Head], mentioned: Collection[str], first: int) -> dict[int, Match]:
    """The `first` column labels the rows, and a mark such as 001 stays as it is."""
    matches = {}
    for index, head in enumerate(heads):
        name, inside = _name(head.text), split_heading(head.text)[1]
        cells = [text for cell in grid.column(index).drop_nulls() if (text := tidy(cell))]
        rests = [unit_after_number(cell) for cell in cells if shows_number(cell) and "D" not in cell]
        unit = unit_or_none(inside or head.unit) if inside or head.unit else None
        if not (unit and unit.text and rests):
            is_label = (
                index == first
                and not unit
                and (len(rests) < len(cells) or any(re.match("0[0-9]", each) for each in cells))
            )
            if is_label or (len(rests) + sum(map(is_lost, cells))) * 2 <= len(cells):
                continue
        if (inside or head.unit) and not unit and name not in mentioned:
            continue
        own = [found for rest in rests if rest and (found := unit_or_none(rest))]
        unit = unit or (own[0] if len(own) * 2 > len(rests) else NO_UNIT)
        matches[index] = Match(_variable(name, unit.dimension), inside)
    return matches


def _head(members: Members, heads: Sequence[Head], index: int) -> str:
    """Columns that share a name take their positions into it, as M_left does."""
    name, inside = split_heading(members.heads[index])
    if sum(_name(head.text) == _name(heads[index].text) for head in heads) > 1:
        name = "_".join([name, *(split_heading(label)[0] for label in heads[index].labels)])
    unit = members.inputs[index].unit if index in members.inputs else unit_or_none(inside or "-")
    text = unit.text if unit else inside
    return f"{name} [{text}]" if text else name


def _cells(members: Members, index: int, is_needed: bool) -> Iterator[str]:
    column: Column | None = members.inputs.get(index)
    for number, cell in zip(members.grid.numbers.tolist(), members.cells(index).fill_null(""), strict=True):
        text = tidy(cell) if column or ("D" in tidy(cell) and holds_number(cell)) else " ".join(cell.split())
        problem = column.problems.get(cell) if column else say("the cell holds {}", text) if is_lost(text) else None
        if problem and text and is_needed:
            raise DeriveError(
                say("column {}: {}", members.name(index), problem), "", Location(members.grid.file, number)
            )
        yield text.removeprefix("+") if column else text


@cache
def _phrases() -> Mapping[str, Mapping[str, str]]:
    import yaml

    return yaml.safe_load((resource("templates") / "wording" / "tables.yaml").read_bytes())


def _notice(remark: Remark, path: str) -> Notice:
    text = Words(
        *(
            filled(_phrases()[remark.phrase][lang], *(in_language(part, lang) for part in remark.parts))
            for lang in LANGUAGES
        )
    )
    if remark.is_warning:
        return Notice(remark.name, text, Location(path, remark.row))
    return Notice("table-reading", text, Location(path), is_warning=False)
