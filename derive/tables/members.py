"""A table matched to a sheet's inputs: one member and load case in each row."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from derive.errors import DeriveError, Location, located
from derive.evaluate.bare_numbers import lacks_unit
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import require_kind
from derive.evaluate.replaced_values import replacement_doubt
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.tree import Node, Number
from derive.language.variables import Variable
from derive.notices import Notice
from derive.tables import columns
from derive.tables.above import ONE_HEADING
from derive.tables.columns import CellError, Column
from derive.tables.grid import Grid
from derive.tables.heading_rows import Head
from derive.tables.headings import SCALE, Headings, Match, split_heading, tidy, unit_or_none
from derive.tables.labels import without_dittos
from derive.tables.remarks import Remark, doubt
from derive.units.kinds import NUMBER, Dimension, Series
from derive.units.unit import Unit, parse_unit
from derive.words import Message, say

_OVERFULL = say("the row has more cells than the header. Quote any cell that holds the separator.")
_MOST_EXAMINED = 1000


@frozen
class Members:
    """`heads` and `inputs` go by the index of a column in `grid`. A column with neither heading nor cells has none."""

    grid: Grid
    heads: Mapping[int, str]
    inputs: Mapping[int, Column]
    remarks: tuple[Remark, ...]

    def cells(self, index: int) -> pl.Series:
        return self.inputs[index].cells if index in self.inputs else self.grid.column(index)

    def name(self, index: int) -> str:
        return split_heading(self.heads[index])[0]

    def problems(self, lang: str) -> pl.Series | None:
        """For each row, every bad cell with its column, or null."""
        size, parts = len(self.grid.numbers), []
        for index, column in self.inputs.items():
            if len(bad := column.bad):
                written = column.cells.gather(bad).cast(pl.String).fill_null("")
                worded = {text: self._in_column(index, cause).get(lang) for text, cause in column.problems.items()}
                empty = self._in_column(index, columns.EMPTY).get(lang)
                causes = written.replace_strict(worded, default=empty, return_dtype=pl.String)
                parts.append(_nulls(size).scatter(bad, causes).alias(str(index)))
        overfull = np.flatnonzero(np.isin(self.grid.numbers, self.grid.overfull)) if self.grid.overfull else ()
        if not parts and not len(overfull):
            return None
        joined = _nulls(size)
        if parts:
            joined = pl.select(pl.concat_str(parts, separator="; ", ignore_nulls=True)).to_series().replace("", None)
        return joined.scatter(overfull, self._overfull.get(lang)) if len(overfull) else joined

    def problem(self, position: int, index: int) -> str:
        """What is wrong with one bad cell, for an error."""
        if self.grid.numbers[position] in self.grid.overfull:
            return self._overfull
        column = self.inputs[index]
        return self._in_column(index, column.problems.get(column.cells.cast(pl.String)[position] or "", columns.EMPTY))

    def _in_column(self, index: int, cause: str) -> Message:
        return say("column {}: {}", self.name(index), cause)

    @property
    def _overfull(self) -> Message:
        return say("column {}: {}", len(self.grid.heads) + 1, _OVERFULL)


def _nulls(size: int) -> pl.Series:
    return pl.repeat(None, size, dtype=pl.String, eager=True)


def read_columns(
    grid: Grid,
    written: Sequence[Head],
    matches: Mapping[int, Match],
    headings: Headings,
    sheet_units: bool = False,
    decimal: str | None = None,
    varying: Collection[int] = (),
) -> Members:
    """A ditto mark is no value in the `varying` columns, which have positions: it could point up or left."""
    numeric = [index for index, match in matches.items() if isinstance(match.variable.kind, Dimension)]
    grid, remarks = replace(grid, heads=tuple(head.text for head in written)), []
    with located(grid.header_place):
        units = {index: _unit(match, written[index].unit) for index, match in matches.items()}
    heads = _heads(grid, [head.unit for head in written])
    if sheet_units:
        assumed = {index: matches[index].variable for index in numeric if units[index] is None}
        for index, variable in ((index, each) for index, each in assumed.items() if each.unit.text):
            units[index], heads[index] = variable.unit, f"{heads[index]} [{variable.unit.text}]"
            remarks.append(Remark("assumed_unit", (variable.name, variable.unit.printed)))
    cells, numbers = _parsed(grid, numeric)
    with_words = [index for index in matches if index not in numeric or numbers[index].has_nulls()]
    if (filled := without_dittos(grid, set(with_words).difference(varying))) is not grid:
        grid, (cells, numbers) = filled, _parsed(filled, numeric)
    without_unit = {index: matches[index].variable for index in numeric if units[index] is None}
    for index, variable in without_unit.items():
        if columns.needs_unit(variable):
            _require_unit(grid, variable, _is_bare(numbers[index], cells[index]), cells[index])
    decimals = columns.decimals_of(grid, cells, numbers, decimal)
    inputs = {}
    for index, match in matches.items():
        if index not in numeric:
            inputs[index] = columns.text_column(match.variable, _numbers_or_text(grid.column(index)))
            continue
        try:
            exact = grid.is_exact(index)
            inputs[index] = columns.number_column(
                match.variable, cells[index], numbers[index], units[index], decimals, exact
            )
        except CellError as error:
            place = Location(grid.file, int(grid.numbers[error.position]))
            raise DeriveError(say("column {}: {}", match.variable.name, error.message), error.hint, place) from None
        _refuse_second_header(grid, inputs[index], headings)
        for notice in (*inputs[index].doubts, *_unlike_the_sheet(inputs[index], headings)):
            text = say("{}", notice.text)
            remarks.append(doubt(notice.name, "in_column", match.variable.name, text, row=grid.header_row))
    for index, variable in without_unit.items():
        if variable.unit.text and not columns.needs_unit(variable) and (stated := headings.stated.get(variable.name)):
            remarks += _bare_numbers(grid, inputs[index], _is_bare(numbers[index], cells[index]), stated)
    if decimals.mark == ",":
        remarks.append(Remark("decimal_commas"))
    return Members(grid, heads, inputs, tuple(remarks))


def _parsed(grid: Grid, numeric: Sequence[int]) -> tuple[dict[int, pl.Series], dict[int, pl.Series]]:
    """The cells of some columns, and the plain numbers among them."""
    cells = {index: _numbers_or_text(grid.column(index)) for index in numeric}
    return cells, dict(zip(cells, columns.plain_numbers(*cells.values()), strict=True))


def _numbers_or_text(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_numeric() or cells.dtype == pl.String:
        return cells
    return pl.Series([None if cell is None else str(cell) for cell in cells.to_list()], dtype=pl.String)


def _heads(grid: Grid, unit_row: list[str]) -> dict[int, str]:
    heads = {}
    for index, written in enumerate(grid.heads):
        head = " ".join(written.split("\n")).strip()
        if unit_row[index] and split_heading(head)[1] is None:
            name, inside = split_heading(unit_row[index])
            head = f"{head} [{inside if inside is not None and not name else unit_row[index]}]".strip()
        if head or (grid.column(index).cast(pl.String).str.strip_chars() != "").any():
            heads[index] = head or say("column {}", index + 1)
    return heads


def _unit(match: Match, below: str) -> Unit | None:
    variable = match.variable
    if isinstance(variable.kind, Series):
        raise DeriveError(say("{} is a list, which a cell cannot hold", variable.name), say("State it in the sheet."))
    if not isinstance(variable.kind, Dimension):
        return None
    if scale := SCALE.search(tidy(f"{match.unit or ''} {below}")):
        message = say(
            "column {} has the scale {}, which could multiply or divide", variable.name, scale[0].replace("*", "×")
        )
        raise DeriveError(message, say("Write the numbers in full, or in a larger unit such as MN."))
    try:
        units = [columns.unit_under(variable, each) for each in (match.unit, below) if each and each.strip()]
    except DeriveError as error:
        raise DeriveError(say("column {}: {}", variable.name, error.message), error.hint) from None
    if columns.needs_unit(variable):
        units = [unit for unit in units if unit.text]
    for unit in units:
        require_kind(say("column {}", variable.name), unit.dimension, variable.kind, variable.unit, unit.printed)
        if unit.scale != units[0].scale:
            message = say("column {} has two units: {} and {}", variable.name, units[0].text or "-", unit.text or "-")
            raise DeriveError(message, say("Keep one of them."))
    return units[0] if units else None


def _unlike_the_sheet(column: Column, headings: Headings) -> list[Notice]:
    """As for a set value: the sheet states a bare number where the column has deg or %, or rad/s where it has Hz."""
    name, unit = column.variable.name, column.unit
    if not unit.text or unit.text == column.variable.unit.text or name not in headings.stated:
        return []
    largest = float(np.abs(column.values[np.isfinite(column.values)]).max(initial=0))
    given = Number(repr(unit.from_base(largest)), unit.text)
    return list(filter(None, [replacement_doubt(name, headings.stated[name], given)]))


def _is_bare(numbers: pl.Series, cells: pl.Series) -> pl.Series:
    if numbers.null_count() == cells.null_count():
        return numbers.is_not_null()
    texts = cells.cast(pl.String).str.normalize("NFKC")
    return numbers.is_not_null() | texts.str.contains(r"^[-+−▲△\s]*[0-9][0-9.,'\s]*$").fill_null(False)


def _bare_numbers(grid: Grid, column: Column, is_bare: pl.Series, stated: Node) -> list[Remark]:
    """Under a percentage or an angle they are plain ratios, with a warning if their size says otherwise."""
    name, unit = column.variable.name, column.variable.unit
    positions = is_bare.arg_true().to_numpy()
    values, usual = column.values[positions], abs(value_of(stated, {}))
    with np.errstate(invalid="ignore"):
        is_unlike = (np.abs(values) > 3 * usual) & (usual > 0 and not unit.is_angle)
        doubted = positions[is_unlike | lacks_unit(values, usual, unit)]
    if not len(doubted):
        return [Remark("plain_ratio", (name, unit.printed))] if len(positions) and unit.scale != 1 else []
    value, meant = float(column.values[doubted[0]]), parse_unit("deg") if unit.text == "rad" else unit
    readings = f"{value:g}", meant.after(significant(meant.from_base(value), 4)), meant.after(f"{value:g}")
    parts = name, *readings, name, meant.text, name, "rad" if unit.is_angle else "-"
    row = int(grid.numbers[doubted[0]])
    if unit.is_angle:
        return [doubt("bare-angle", "bare_column", *parts, row=row)]
    return [doubt("bare-percentage", "bare_column", *parts, row=row)]


def _require_unit(grid: Grid, variable: Variable, is_bare: pl.Series, cells: pl.Series) -> None:
    texts = cells.cast(pl.String).str.normalize("NFKC")
    has_unit = ~is_bare & texts.str.contains(r"[0-9]\s*[\p{L}°%/(\[]|D[0-9]")
    if is_bare.sum() > has_unit.sum():
        unit = variable.unit.text
        hint = say(
            "Write it in the header, as in {} [{}], or in a row under the header, or in each cell.\nOr add "
            "--sheet-units to take the sheet's unit, {}.",
            variable.name,
            unit,
            unit,
        )
        message = say("column {} has no unit: it is {}", variable.name, columns.kind_in_words(variable))
        raise DeriveError(message, hint, grid.header_place)


def _refuse_second_header(grid: Grid, column: Column, headings: Headings) -> None:
    """The rows below another header may have other columns or other units."""
    for text in list(column.problems)[:_MOST_EXAMINED] if grid.file else ():
        match, unit = headings.match(text), unit_or_none(text)
        is_unit = unit and unit.text and unit.dimension == column.variable.kind != NUMBER and unit != column.unit
        if is_unit or (match and match.is_exact and not match.doubtful and match.unit):
            place = Location(grid.file, int(grid.numbers[(column.cells == text).arg_true()[0]]))
            raise DeriveError(say("a second, different header starts here: {}", tidy(text)), ONE_HEADING, place)
