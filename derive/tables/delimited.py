"""CSV and its relatives. polars reads a regular file; the csv module takes over where it is ragged or oddly quoted."""

import codecs
import csv
import io
import re
from contextlib import suppress
from dataclasses import replace
from itertools import islice

import numpy as np
import polars as pl

from derive.errors import DeriveError, Location
from derive.files import decode
from derive.tables.grid import HEADER_WITHIN, Grid, HeaderFinder, NoHeader, require_size, text_cells
from derive.words import say

SEPARATORS = ",\t;|"
_PRINTABLE = bytes(range(32, 256))
_HEAD_BYTES = 200_000
_CHUNK_ROWS = 50_000
_LINE_REACH = 2000


class Delimited:
    """The cells are read at once where that can be done without knowing the heading."""

    def __init__(self, data: bytes, file: str) -> None:
        self.data, line_ends = _as_utf8(data, file)
        self.file, self.lines = file, line_ends + (not self.data.endswith(b"\n"))
        if b'"' in self.data:
            self.data = _with_dittos_quoted(self.data)
        head = _first_lines(self.data)
        present = [separator for separator in SEPARATORS if any(separator in line for line in head)] or [","]
        self.readings = {separator: _first_rows(head, separator) for separator in present}
        (rows, last_lines), *others = self.readings.values()
        self.after_first_line = None
        if not others and len(set(map(len, rows))) == 1 and len(rows[0]) > 1 and last_lines[-1] == len(rows):
            with suppress(DeriveError):  # said once the heading is known
                require_size(file, self.lines - 1, len(rows[0]))
                self.after_first_line = _read_regular(self.data, present[0], 1, len(rows[0]), self.lines - 1)

    def grid(self, find_header: HeaderFinder) -> Grid:
        found = {separator: find_header(rows) for separator, (rows, _) in self.readings.items()}
        separator = max(found, key=lambda each: found[each].score)
        heading, (rows, last_lines) = found[separator], self.readings[separator]
        if not heading.score:
            fullest = max((rows for rows, _ in self.readings.values()), key=lambda rows: sum(map(len, rows)))
            raise NoHeader(self.file, fullest)
        width = max(map(len, rows[heading.first : heading.last + 1]), default=1)
        if width == 1:
            separator = "\t"  # in a lone column a comma belongs to the number
        cells, overfull = self._cells(separator, last_lines[heading.last] if heading.last >= 0 else 0, width)
        grid = Grid.below(self.file, rows, heading, cells)
        return replace(grid, separator=separator, overfull=tuple(grid.numbers[overfull].tolist()))

    def _cells(self, separator: str, skipped: int, width: int) -> tuple[pl.DataFrame, list[int]]:
        """Those after some lines, and the positions of the rows that have too many."""
        require_size(self.file, self.lines - skipped, width)
        if self.after_first_line is not None and skipped:
            return self.after_first_line.slice(skipped - 1), []
        cells = _read_regular(self.data, separator, skipped, width, self.lines - skipped)
        return _read_irregular(self.data, self.file, separator, skipped, width) if cells is None else (cells, [])


def _as_utf8(data: bytes, file: str) -> tuple[bytes, int]:
    """UTF-8 and its number of line ends. Most files are that already, and are not copied."""
    controls = data.translate(None, _PRINTABLE)
    has_plain_ends = b"\r" not in controls or controls.count(b"\r") == data.count(b"\r\n")
    if has_plain_ends and not controls.translate(None, b"\t\r\n"):
        with suppress(UnicodeDecodeError):
            if data.isascii() or data.decode():
                return data.removeprefix(codecs.BOM_UTF8), controls.count(b"\n")
    data = decode(data, file).encode()
    return data, data.count(b"\n")


def _first_lines(data: bytes) -> list[str]:
    return [line.decode(errors="ignore") for line in islice(io.BytesIO(data[:_HEAD_BYTES]), 2 * HEADER_WITHIN)]


def _with_dittos_quoted(data: bytes) -> bytes:
    """A quote typed alone in a cell is a ditto mark. As the start of a quoted cell it would swallow rows."""
    head = _first_lines(data)
    separator = max(SEPARATORS, key=lambda each: sum(each in line for line in head))
    mark, gaps = separator.encode(), max((line.count(separator) for line in head if '"' not in line), default=0)
    edge = rb"[%s\r\n]" % mark
    if not _has_lone_quote(data, mark):
        return data
    opening, ending = re.compile(rb'(?:^|%s) *"' % edge), re.compile(rb" *(%s|\Z)" % edge)
    rest_of_cell = re.compile(rb'((?:[^"]++|"")*+)"(?=%s)' % ending.pattern)

    def is_ditto(start: int, content: bytes) -> bool:
        closes_alone = content.rstrip(b" ").endswith((mark, b"\n"))
        if b"\n" in content:
            return closes_alone or content.lstrip(b" ").startswith(mark)
        before, after = data[max(start - _LINE_REACH, 0) : start], data[start : start + _LINE_REACH]
        line = before.rpartition(b"\n")[2] + after.partition(b"\n")[0]
        return closes_alone and line.count(mark) <= gaps

    pieces, copied, position = [], 0, 0
    while found := opening.search(data, position):
        position, cell = found.end(), rest_of_cell.match(data, found.end())
        if (alone := ending.match(data, position)) and (not cell or is_ditto(position, cell[1])):
            pieces += [data[copied:position], b'"""']
            copied = alone.start(1)
        elif cell:
            position = cell.end()
    return b"".join([*pieces, data[copied:]])


def _has_lone_quote(data: bytes, separator: bytes) -> bool:
    """A quick test for a long file in which every text is quoted."""
    codes, is_gap = np.frombuffer(data, np.uint8), np.isin(np.arange(256), list(separator + b"\r\n "))
    before = np.flatnonzero(codes[1:-1] == ord('"'))
    return data.endswith(b'"') or bool((is_gap[codes[before]] & is_gap[codes[2:][before]]).any())


def _holds_rows(cell: str, separator: str, width: int) -> bool:
    """Whether a stray quote, and not a line break in a cell, has joined these lines."""
    if "\n" not in cell or cell.count(separator) < max(width - 1, 1):
        return False
    return any(re.fullmatch(r"-?[0-9.]+", part) for line in cell.split("\n") for part in line.split(separator)[1:])


def _first_rows(lines: list[str], separator: str) -> tuple[list[list[str]], list[int]]:
    """The first rows, and the line on which each ends."""
    rows, last_lines = [], []
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    with suppress(csv.Error):
        for row in islice(reader, HEADER_WITHIN):
            rows.append(row)
            last_lines.append(reader.line_num)
    return rows, last_lines


def _read_regular(data: bytes, separator: str, skipped: int, width: int, lines: int) -> pl.DataFrame | None:
    if b'"' in data and f'{separator} "'.encode() in data:
        return None
    schema = dict.fromkeys(map(str, range(width)), pl.String)
    try:
        cells = pl.read_csv(
            data, has_header=False, separator=separator, skip_lines=skipped, schema=schema, truncate_ragged_lines=False
        )
    except pl.exceptions.PolarsError:
        return None
    # Fewer rows than lines: a cell holds a line break, or a stray quote has swallowed rows.
    return cells if len(cells) == lines else None


def _read_irregular(data: bytes, file: str, separator: str, skipped: int, width: int) -> tuple[pl.DataFrame, list[int]]:
    lines = (line.decode().rstrip("\r\n").rstrip(" ") + "\n" for line in islice(io.BytesIO(data), skipped, None))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    chunks, overfull, rows, finished = [], [], [], 0
    try:
        for position, row in enumerate(reader):
            if len(row) > width and any(cell.strip() for cell in row[width:]):
                overfull.append(position)
            if reader.line_num > finished + 1 and any(_holds_rows(cell, separator, width) for cell in row):
                raise csv.Error
            rows.append(row)
            finished = reader.line_num
            if len(rows) == _CHUNK_ROWS:
                chunks.append(text_cells(rows, width))
                rows = []
    except csv.Error:
        hint = say('Close the quote just before the next separator. Inside a quoted cell, write a quote as "".')
        raise DeriveError(
            say("a quoted cell does not end properly"), hint, Location(file, skipped + finished + 1)
        ) from None
    return pl.concat([*chunks, text_cells(rows, width)]), overfull
