"""A worksheet of an .xlsx or .xls workbook, with each cell as the text that it shows, unrounded."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import cast

import numpy as np
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from derive.errors import DeriveError, Location, did_you_mean
from derive.tables.grid import HEADER_WITHIN, Grid, HeaderFinder, NoHeader, require_size, text_cells
from derive.tables.stored_cells import Stored, XlsCells, XlsxCells
from derive.words import rewritten, say

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


Merged = tuple[tuple[int, int], tuple[int, int]]


def read_workbook(data: bytes, file: str, find_header: HeaderFinder, worksheet: str | None) -> Grid:
    with _readable(file):
        stored = XlsxCells(zipfile.ZipFile(io.BytesIO(data)), file) if data.startswith(b"PK") else XlsCells(data)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        candidates, tops, sheets = _candidates(book, file, worksheet), {}, {}
        for name in (each.name for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet):
            tops[name] = [[name]]  # all that is known of a worksheet that need not be opened, or cannot be
            with suppress(*() if name in candidates else (DeriveError,)):
                if name in candidates or worksheet is None:
                    stored.require_size(name)
                    sheets[name] = book.get_sheet_by_name(name)
                    top = sheets[name].to_python(skip_empty_area=False, nrows=HEADER_WITHIN)
                    tops[name] = [[_text(cell) for cell in row] for row in top]
        name = _only_table({name: tops[name] for name in candidates}, file, find_header)
        values: list[list[object]] = list(map(list, sheets[name].to_python(skip_empty_area=False)))
        is_exact = _apply(values, stored.of(name))
        rows, merged = [[_text(cell) for cell in row] for row in values], sheets[name].merged_cell_ranges or ()
        _fill_down(rows, is_exact, merged)
        may_be_stale = stored.may_be_stale(name)
    found = find_header(rows[:HEADER_WITHIN])
    if not found.score:
        raise NoHeader(file, rows[:HEADER_WITHIN])
    body, width = rows[found.last + 1 :], len(rows[0])
    require_size(file, len(body), width)
    return replace(
        Grid.below(file, rows[:HEADER_WITHIN], found, text_cells(body, width)),
        worksheet=name,
        exact=dict(enumerate(is_exact[found.last + 1 :].T)),
        covered=_covered(merged, len(rows), width),
        others={other: top for other, top in tops.items() if other != name},
        is_chosen=worksheet is not None,
        may_be_stale=may_be_stale,
    )


@contextmanager
def _readable(file: str) -> Iterator[None]:
    try:
        yield
    except (DeriveError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # three parsers, each with its own errors, and a panic in Rust is no Exception
        hint = say("It is damaged, has a password, or is of another kind. Save it as .xlsx or CSV, with no password.")
        raise DeriveError(say("cannot read the workbook"), hint, Location(file)) from None


def _candidates(book: CalamineWorkbook, file: str, worksheet: str | None) -> list[str]:
    sheets = [each for each in book.sheets_metadata if each.typ == SheetTypeEnum.WorkSheet]
    names = [each.name for each in sheets]
    if worksheet is None:
        return [each.name for each in sheets if each.visible == SheetVisibleEnum.Visible]
    if worksheet not in names:
        hint = say("{} The worksheets are {}.", did_you_mean(worksheet, names), ", ".join(names))
        raise DeriveError(say("there is no worksheet {}", worksheet), rewritten(hint, str.strip), Location(file))
    return [worksheet]


def _only_table(tops: Mapping[str, list[list[str]]], file: str, find_header: HeaderFinder) -> str:
    fitting = [name for name, rows in tops.items() if find_header(rows).score]
    if not fitting:
        raise NoHeader(file, [row for rows in tops.values() for row in rows])
    if len(fitting) > 1:
        message = say("several worksheets could be the table: {}", ", ".join(fitting))
        raise DeriveError(message, say('Choose one, as in --worksheet "{}".', fitting[0]), Location(file))
    return fitting[0]


def _apply(rows: list[list[object]], stored: Iterable[Stored]) -> np.ndarray:
    """Put in what calamine leaves out, which may lie beyond its cells. Flags the numbers with a decimal point."""
    marked = []
    for row, column, found in stored:
        if isinstance(found, str):
            rows += ([] for _ in range(row + 1 - len(rows)))
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = found
        elif row < len(rows) and column < len(rows[row]) and type(value := rows[row][column]) in (int, float):
            rows[row][column] = found.shown(cast("float", value))
            marked.append((row, column))
    width = max(map(len, rows))
    for cells in rows:
        cells += [""] * (width - len(cells))
    is_exact = np.array([[type(cell) is float and cell % 1 != 0 for cell in cells] for cells in rows])
    for row, column in marked:
        is_exact[row, column] = "." in str(rows[row][column])
    return is_exact


def _fill_down(rows: list[list[str]], is_exact: np.ndarray, merged: Iterable[Merged]) -> None:
    """A cell merged over several rows, such as a storey, holds for each of them."""
    for (top, left), (bottom, _) in merged:
        if top < len(rows) and left < len(rows[top]):
            is_exact[top : bottom + 1, left] = is_exact[top, left]
            for cells in rows[top + 1 : bottom + 1]:
                cells[left] = rows[top][left]


def _covered(merged: Iterable[Merged], height: int, width: int) -> dict[int, list[int]]:
    covered: dict[int, list[int]] = {}
    for (top, left), (bottom, right) in merged:
        for column in range(left + 1, min(right + 1, width)):
            covered.setdefault(column, []).extend(range(top + 1, min(bottom + 1, height) + 1))
    return covered


def _text(cell: object) -> str:
    if type(cell) is float:
        return f"{cell:.15g}"
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return str(cell.date())
    return _CONTROL.sub("", str(cell))
