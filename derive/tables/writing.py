"""A result table as CSV or as a workbook. Whatever a cell says, it stays text and never becomes a formula."""

import csv
import datetime
import io
import math
import re
import tempfile
from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import numpy as np
import polars as pl

from derive.errors import DeriveError, Location, display_width
from derive.words import say

if TYPE_CHECKING:
    from xlsxwriter.workbook import Format, Workbook, Worksheet

TABLE_EXTENSIONS = (".csv", ".xlsx")
EXCEL_ROWS, EXCEL_COLUMNS, EXCEL_TEXT = 1_048_576, 16_384, 32_767

# Excel takes the mark -B1 for a formula, and shows what is in cell B1.
_FORMULA = r"^\s*(?:[=＝]|[-+@－＋＠]\s*\S)"
_SIGNED_NUMBER = r"^\s*[-+](?:[0-9][0-9,]*\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)? ?%?\s*$"
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,10})(?:\.[0-9]{0,3}[1-9])?")
_ANY_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?")
_MARKED: dict[str, dict[str, object]] = {
    "NG": {"bg_color": "#FAD9DD", "font_color": "#900018", "bold": True},
    "ERROR": {"bg_color": "#FFF0C2", "italic": True},
}


def require_fits_excel(path: Path, rows: int, columns: int = 0) -> None:
    if path.suffix.lower() == ".xlsx" and (rows >= EXCEL_ROWS or columns > EXCEL_COLUMNS):
        size = say("{:,} rows", rows) if rows >= EXCEL_ROWS else say("{:,} columns", columns)
        message = say(
            "Excel cannot hold {}: its limit is {:,} rows of {:,} columns", size, EXCEL_ROWS - 1, EXCEL_COLUMNS
        )
        raise DeriveError(message, say("Write a .csv, or split the table."), Location(str(path)))


def csv_writer(frame: pl.DataFrame, plain: Collection[str] = ()) -> Callable[[BinaryIO], None]:
    """UTF-8 with a byte-order mark, by which Excel knows it. The `plain` columns are known to hold no formula."""
    # Renamed, because polars takes a name such as * for a pattern.
    cells = pl.DataFrame(
        (column if column.name in plain else _as_text(column)).alias(str(index))
        for index, column in enumerate(frame.iter_columns())
    )
    heads = io.StringIO()
    csv.writer(heads).writerow(_as_text(pl.Series(frame.columns)))

    def write(file: BinaryIO) -> None:
        file.write(heads.getvalue().encode("utf-8-sig"))
        file.flush()
        cells.write_csv(file, include_header=False, line_terminator="\r\n")

    return write


def _as_text(column: pl.Series) -> pl.Series:
    if column.dtype.is_nested() or column.dtype in (pl.Object, pl.Binary, pl.Duration, pl.Categorical, pl.Enum):
        column = pl.Series([None if cell is None else str(cell) for cell in column.to_list()], dtype=pl.String)
    # Where every cell starts with a letter of ASCII, none needs a closer look.
    if column.dtype != pl.String or "A" <= str(column.min()) <= str(column.max()) < "{":
        return column
    column = column.alias("text")
    risky = column.str.contains(_FORMULA).fill_null(False)
    if not risky.any():
        return column
    return ("'" + column).zip_with(risky & ~column.str.contains(_SIGNED_NUMBER).fill_null(False), column)


def xlsx_bytes(
    frame: pl.DataFrame,
    names: tuple[str, str],
    notes: Sequence[str],
    numeric: Collection[str] = (),
    progress: Callable[[float], None] | None = None,
) -> bytes:
    """The table and its notes, on the worksheets `names`. Text in the `numeric` columns is written as numbers."""
    import xlsxwriter

    output = io.BytesIO()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch, "nan_inf_to_errors": True, "use_zip64": True}
        book = xlsxwriter.Workbook(output, options)
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # so that the same table gives the same bytes
        _write_table(book, book.add_worksheet(names[0]), frame, numeric, progress)
        below, wrapped = book.add_worksheet(names[1]), book.add_format({"text_wrap": True, "valign": "top"})
        below.set_column(0, 0, 100)
        for number, note in enumerate(notes):
            _write_text(below, number, 0, note, wrapped)
        book.close()
    return output.getvalue()


def _write_table(
    book: "Workbook",
    sheet: "Worksheet",
    frame: pl.DataFrame,
    numeric: Collection[str],
    progress: Callable[[float], None] | None,
) -> None:
    head = book.add_format({"bold": True, "bottom": 1, "text_wrap": True, "valign": "top", "align": "center"})
    looks = [
        {"num_format": _number_format(column)} | ({"align": "center"} if column.name == "verdict" else {})
        for column in frame.iter_columns()
    ]
    styles = {
        verdict: [book.add_format(_MARKED.get(verdict, {}) | look) for look in looks] for verdict in ("", *_MARKED)
    }
    widths = [_width(column) for column in frame.iter_columns()]
    lines = max(-(-(display_width(name) + 2) // (width - 3)) for name, width in zip(frame.columns, widths, strict=True))
    sheet.set_row(0, 15 * min(lines, 5))
    for index, (name, width) in enumerate(zip(frame.columns, widths, strict=True)):
        sheet.set_column(index, index, width)
        _write_text(sheet, 0, index, name, head)
    patterns = [_ANY_NUMBER if name in numeric else _NUMBER for name in frame.columns]
    verdicts = frame.columns.index("verdict") if "verdict" in frame.columns else None
    for number, row in enumerate(frame.iter_rows(), 1):
        marked = styles.get("" if verdicts is None else row[verdicts], styles[""])
        for index, cell in enumerate(row):
            if cell is None:
                if marked is not styles[""]:
                    sheet.write_blank(number, index, None, marked[index])
            elif type(cell) is bool:
                sheet.write_boolean(number, index, cell, marked[index])
            elif type(cell) in (int, float) or (type(cell) is str and patterns[index].fullmatch(cell)):
                sheet.write_number(number, index, float(cell), marked[index])
            else:
                _write_text(sheet, number, index, str(cell), marked[index])
        if progress and number % 1000 == 0:
            progress(number / len(frame))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(frame), frame.width - 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)


def _write_text(sheet: "Worksheet", row: int, column: int, text: str, style: "Format") -> None:
    # Excel counts in UTF-16, where a rare kanji is two.
    if len(text) * 2 > EXCEL_TEXT and len(text.encode("utf-16-le", "surrogatepass")) // 2 > EXCEL_TEXT:
        raise DeriveError(
            say("Excel cannot hold a cell of {:,} characters", len(text)), say("Write a .csv, or shorten it.")
        )
    # XlsxWriter copies text of the form <r>…</r> into the file as markup.
    sheet.write_string(row, column, text + " " if text.startswith("<r>") and text.endswith("</r>") else text, style)


def _number_format(column: pl.Series) -> str:
    """About four digits on show; the cell keeps them all."""
    if not column.dtype.is_float():
        return "General"
    if column.name.startswith("ratio: "):
        return "0.000"
    values = column.to_numpy()
    finite = np.abs(values[np.isfinite(values)])
    size = float(np.median(finite)) if len(finite) else 0.0
    if not 1e-4 <= size < 1e9:
        return "General"
    return ("0." + "0" * max(3 - math.floor(math.log10(size)), 0)).rstrip(".")


def _width(column: pl.Series) -> int:
    texts = [text for text in column.head(1000).to_list() if text] if column.dtype == pl.String else []
    return min(max([11, min(display_width(column.name) // 2 + 5, 22), *(display_width(t) + 2 for t in texts)]), 70)
