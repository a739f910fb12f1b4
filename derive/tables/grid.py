"""The cells of a table below its header, whatever kind of file they came from."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field, replace
from typing import NamedTuple

import numpy as np
import polars as pl

from derive.errors import DeriveError, Location
from derive.frozen import frozen
from derive.words import Words, say

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 50_000_000
MAX_TABLE_BYTES = 400_000_000
HEADER_WITHIN = 100

Rows = Sequence[Sequence[str]]


class Found(NamedTuple):
    """How well some of a table's first rows serve as its heading (0 if none do), and the first and last of them."""

    score: int = 0
    first: int = 0
    last: int = 0


HeaderFinder = Callable[[Rows], Found]


@frozen
class Grid:
    """`numbers` holds each row's number as a spreadsheet shows it; `overfull` those with more cells than the header.

    `separator` is empty unless the table was text. `heading` holds the heading's rows, and `above` those before it.
    Of a workbook, by column: `exact` flags the true numbers with a decimal point, and `covered` lists the rows in
    which the cell is merged into that on its left. `others` holds the first rows of the worksheets that were not read.
    """

    file: str
    heads: tuple[str, ...]
    cells: pl.DataFrame
    numbers: np.ndarray
    header_row: int = 0
    above: Rows = ()
    separator: str = ""
    overfull: tuple[int, ...] = ()
    worksheet: str = ""
    heading: Rows = ()
    exact: Mapping[int, np.ndarray] = field(default_factory=dict)
    covered: Mapping[int, Sequence[int]] = field(default_factory=dict)
    others: Mapping[str, Rows] = field(default_factory=dict)
    is_chosen: bool = False
    may_be_stale: bool = False

    @classmethod
    def below(cls, file: str, top: Rows, found: Found, cells: pl.DataFrame) -> "Grid":
        """`cells` are the rows after the heading that was `found` among the `top` ones."""
        heading = [[*row, *[""] * (cells.width - len(row))] for row in top[found.first : found.last + 1]]
        heads, numbers = tuple(heading[0] if heading else [""] * cells.width), np.arange(len(cells)) + found.last + 2
        return cls(file, heads, cells, numbers, found.first + bool(heading), top[: found.first], heading=heading)

    @property
    def header_place(self) -> Location:
        return Location(self.file, self.header_row)

    def column(self, index: int) -> pl.Series:
        return self.cells.to_series(index)

    def is_exact(self, index: int) -> np.ndarray:
        return self.exact[index] if index in self.exact else np.zeros(len(self.numbers), bool)

    def is_covered(self, index: int) -> np.ndarray:
        return np.isin(self.numbers, self.covered.get(index, ()))

    def texts(self, position: int) -> list[str]:
        return [(cell or "").strip() for cell in self.cells.row(position)]

    def take(self, positions: np.ndarray) -> "Grid":
        exact = {index: mask[positions] for index, mask in self.exact.items()}
        return replace(self, cells=self.cells[positions], numbers=self.numbers[positions], exact=exact)

    def without(self, positions: list[int] | np.ndarray) -> "Grid":
        return self.take(np.delete(np.arange(len(self.numbers)), positions)) if len(positions) else self


class NoHeader(DeriveError):
    """No row names a column that is wanted."""

    def __init__(self, file: str, rows: Rows = ()) -> None:
        widest = max(([cell for cell in row if cell.strip()] for row in rows), key=len, default=[])
        found = ", ".join(widest)[:200]
        message = (
            say("no column is named like an input; the table has {}", found) if widest else say("the table is empty")
        )
        self.heads = widest
        super().__init__(message, say("Give it a header row, such as b [mm]."), Location(file))

    def __reduce__(self) -> tuple[object, ...]:
        return DeriveError, (self.message, self.hint, self.location)


def require_size(file: str, rows: int, columns: int) -> None:
    sizes = (
        (rows, MAX_ROWS, Words("rows", "行")),
        (columns, MAX_COLUMNS, Words("columns", "列")),
        (rows * columns, MAX_CELLS, Words("cells", "セル")),
    )
    for count, limit, what in sizes:
        if count > limit:
            message = say("the table has {:,} {}, over the limit of {:,}", count, what, limit)
            raise DeriveError(message, say("Split it, and delete any stray cell far outside it."), Location(file))


def text_cells(rows: Rows, width: int) -> pl.DataFrame:
    return pl.DataFrame(
        pl.Series(str(index), [row[index] or None if index < len(row) else None for row in rows], pl.String)
        for index in range(width)
    )
