"""A dict of arrays, or a pandas or polars frame, as a grid. Its rows are numbered from 0, as Python counts them."""

import re
from collections.abc import Mapping
from itertools import zip_longest
from typing import Any

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.evaluate.neighbours import without_foreign_units
from derive.evaluate.quantities import unit_of_quantity
from derive.tables.grid import Grid, HeaderFinder, require_size
from derive.tables.heading_rows import is_unit_row
from derive.units.systems import N_MM
from derive.units.unit import Unit
from derive.words import say

_MADE_UP = re.compile(
    r"Unnamed: [0-9]+(_level_[0-9]+)?|_duplicated_[0-9]+|__UNNAMED__[0-9]+|column_[0-9]+|[0-9]+|nan|None"
)
_HEADING_WITHIN = 4


def frame_grid(table: object, find_header: HeaderFinder) -> Grid:
    """A heading of several rows may be the levels of the columns' names, or may have been read as the first rows."""
    items = _items(table)
    levels = [list(map(str, head)) if isinstance(head, tuple) else [str(head)] for head, _ in items]
    named = [_column(parts[-1], values) for parts, (_, values) in zip(levels, items, strict=True)]
    lengths = {head: len(column) for head, column, is_single in named if not is_single}
    if len(set(lengths.values())) > 1:
        listed = ", ".join(f"{head} {length}" for head, length in lengths.items())
        raise DeriveError(
            say("the columns differ in length: {}", listed), say("Give arrays of one length, or single values.")
        )
    size = next(iter(lengths.values()), 1)
    require_size("", size, len(named))
    cells = pl.DataFrame(
        (column.new_from_index(0, size) if is_single else column).alias(str(index))
        for index, (_, column, is_single) in enumerate(named)
    )
    levels = [[*parts[:-1], head] for parts, (head, _, _) in zip(levels, named, strict=True)]
    top = [
        ["" if _MADE_UP.fullmatch(part) else part for part in row] for row in zip_longest(*levels, fillvalue="")
    ] or [[]]
    depth = len(top)
    rows = [
        ["" if cell is None or cell != cell else str(cell) for cell in row]
        for row in cells.head(_HEADING_WITHIN).rows()
    ]
    found = find_header([*top, *rows])
    is_at_top = found.score and (found.first < depth or (found.first == depth and not any(top[-1])))
    has_gaps = not all(top[-1]) or any(is_unit_row(row, range(len(row))) for row in rows[:1])
    skipped = max(found.last + 1 - depth, 0) if is_at_top and has_gaps else 0
    heads = tuple(" ".join(parts).strip() for parts in levels)
    return Grid("", heads, cells.slice(skipped), np.arange(skipped, size), heading=[*top, *rows[:skipped]])


def _items(table: Any) -> list[tuple[object, object]]:
    if isinstance(table, pl.DataFrame):
        return [(column.name, column) for column in table.iter_columns()]
    if isinstance(table, Mapping):
        return list(table.items())
    if hasattr(table, "reset_index") and hasattr(table, "columns"):
        has_labels = any(table.index.names) or table.index.dtype.kind not in "iu"
        return list((table.reset_index(allow_duplicates=True) if has_labels else table).items())
    hint = say('Give a file\'s path, a pandas or polars frame, or a dict such as {{"b [mm]": [250, 300]}}.')
    raise DeriveError(say("a {} is not a table", type(table).__name__), hint)


def _column(head: str, values: Any) -> tuple[str, pl.Series, bool]:
    """The head with any unit that the values carry, the cells, and whether one value stands for every row."""
    if isinstance(values, pl.Series):
        return head, values, False
    values = without_foreign_units(head, values)
    if hasattr(values, "unit_items"):
        values, unit = _magnitude(values)
        head = f"{head} [{unit.text or '-'}]"
    if hasattr(values, "isna"):
        is_complete = isinstance(values.dtype, np.dtype) and values.dtype.kind != "O"
        values = np.asarray(values) if is_complete else values.to_numpy(dtype=object, na_value=None)
    if isinstance(values, np.ma.MaskedArray):
        values = values.tolist()
    is_single = isinstance(values, str) or not np.iterable(values)
    if isinstance(values, np.ndarray) and values.ndim > 1:
        raise DeriveError(
            say("the column {} has {} dimensions", head, values.ndim), say("Flatten it, as with ravel().")
        )
    if isinstance(values, np.ndarray) and values.dtype.kind in "iufb":
        return head, pl.Series(np.atleast_1d(values)), is_single
    items = [values] if is_single else list(values)
    kinds = {type(item) for item in items} - {type(None)}
    if all(issubclass(kind, int | float | np.integer | np.floating) and kind is not bool for kind in kinds):
        is_whole = all(issubclass(kind, int | np.integer) for kind in kinds)
        return head, pl.Series(items, dtype=pl.Int64 if is_whole else pl.Float64, strict=False), is_single
    return head, pl.Series([_text(item) for item in items], dtype=pl.String), is_single


def _magnitude(quantity: Any) -> tuple[Any, Unit]:
    unit = unit_of_quantity(quantity)
    if unit.text == "?":
        return unit.to_base(quantity.magnitude), N_MM.unit_for(unit.dimension)
    return quantity.magnitude, unit


def _text(item: object) -> str | None:
    if hasattr(item, "unit_items"):
        magnitude, unit = _magnitude(item)
        return f"{magnitude} {unit.text or '[-]'}"
    return None if item is None else str(item)
