"""A batch's members, from what its record kept of them."""

from collections.abc import Mapping

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.evaluate.quantities import base_value, require_kind
from derive.frozen import frozen
from derive.language.variables import Variable
from derive.program.instructions import Program
from derive.record.archive import damaged
from derive.record.content import Record
from derive.tables.columns import Column, plain_numbers, unit_under
from derive.tables.grid import Grid, require_size
from derive.tables.members import Members
from derive.tables.remarks import Remark
from derive.units.kinds import Dimension, Text
from derive.units.unit import NO_UNIT, Unit
from derive.words import say

_TYPES: dict[type, type[pl.DataType]] = {str: pl.String, float: pl.Float64, int: pl.Int128, bool: pl.Boolean}


@frozen
class _RecordedMembers(Members):
    unread: pl.Series | None = None

    def problems(self, lang: str) -> pl.Series | None:
        return self.unread


@frozen
class _WordedRemark(Remark):
    def worded(self, say: Mapping[str, str]) -> str:
        return self.parts[0]


def series(cells: list[object] | None, size: int, *allowed: type) -> pl.Series:
    """A recorded column. The schema does not look at each cell, which would take longer than the batch."""
    types = set(map(type, cells or ())) - {type(None)}
    kind = float if types == {int, float} else next(iter(types), allowed[0] if allowed else str)
    if (cells is not None and len(cells) != size) or kind not in (allowed or _TYPES) or types - {kind, int}:
        raise damaged(say("a column of its record is not as derive writes it"))
    try:
        return pl.Series([None] * size if cells is None else cells, dtype=_TYPES[kind])
    except (TypeError, OverflowError):
        raise damaged(say("a column of its record is not as derive writes it")) from None


def unit_for(variable: Variable, written: str) -> Unit:
    unit = unit_under(variable, written) if written else NO_UNIT
    if unit.text:
        require_kind(variable.name, unit.dimension, variable.kind, variable.unit, unit.printed)
    return unit


def recorded_members(table: Record, program: Program) -> Members:
    size = len(table["rows"])
    require_size("the record", size, len(table["columns"]))
    numbers = series(table["rows"], size, int).cast(pl.Int64, strict=False).fill_null(0).to_numpy()
    cells = [series(each["cells"], size).alias(str(index)) for index, each in enumerate(table["columns"])]
    problems = None if table["problems"] is None else series(table["problems"], size, str)
    is_read = np.ones(size, bool) if problems is None else problems.is_null().to_numpy()
    inputs = {
        index: _column(program.input_named(each["input"]), each, cells[index], is_read)
        for index, each in enumerate(table["columns"])
        if "input" in each
    }
    if not inputs:
        raise DeriveError(say("its table gives no input"))
    heads = {index: each["heading"] for index, each in enumerate(table["columns"])}
    grid = Grid(table["file"], tuple(heads.values()), pl.DataFrame(cells), numbers, worksheet=table["worksheet"])
    remarks = tuple(
        _WordedRemark("", (each["text"],), each["is_warning"], each.get("name", "")) for each in table["remarks"]
    )
    return _RecordedMembers(grid, heads, inputs, remarks, unread=problems)


def _column(variable: Variable, entry: Record, cells: pl.Series, is_read: np.ndarray) -> Column:
    """A cell is a number in the column's unit, or a value as a sheet would state it."""
    if isinstance(variable.kind, Text):
        texts = series(entry.get("values"), len(cells), str).fill_null("")
        return Column(variable, NO_UNIT, cells, np.array(texts.to_list(), dtype=object))
    if not isinstance(variable.kind, Dimension):
        raise DeriveError(say("a table cannot give {}", variable.name))
    unit = unit_for(variable, entry["unit"])
    with np.errstate(over="ignore"):
        values = np.array(unit.to_base(plain_numbers(cells)[0].to_numpy()))
    spelled = np.flatnonzero(is_read & ~np.isfinite(values))
    texts = cells.gather(spelled).cast(pl.String).fill_null("")
    read = {text: base_value(variable.name, text, variable.kind, variable.unit) for text in texts.unique()}
    values[spelled] = [read[text] for text in texts]
    return Column(variable, unit, cells, values)
