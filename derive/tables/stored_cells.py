"""What calamine does not tell of a workbook's cells: number formats, error values and formulas with no value."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from xml.etree import ElementTree

from derive.errors import DeriveError, Location
from derive.tables.cell_formats import NumberFormat, number_format
from derive.tables.grid import MAX_CELLS
from derive.words import say

MAX_UNPACKED_BYTES = 1_000_000_000

# A cell's row and column, from 0, and its format or the text that takes the place of its value.
Stored = tuple[int, int, NumberFormat | str]

_BUILT_IN = {"9": "0%", "10": "0.00%", "12": "# ?/?", "13": "# ??/??"}
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)(\s[^>]*)?>")
_CELL_END = re.compile(rb"</(?:\w+:)?c\s*>")
_PLACE = re.compile(rb"""\sr=["']([A-Z]*)([0-9]+)""")
_STYLE = re.compile(rb"""\ss=["']([0-9]+)""")
_IS_ERROR = re.compile(rb"""\st=["']e["']""")
_IS_TEXT = re.compile(rb"""\st=["']str["']""")
_FORMULA = re.compile(rb"<(?:\w+:)?f(\s[^>]*|/)?>([^<]*)")
_VALUE = re.compile(rb"<(?:\w+:)?[vt](?:\s[^>]*)?>([^<]*)")
_ARRAY = re.compile(rb"""(?=.*\st=["']array).*\sref=["'][A-Z]+[0-9]+:([A-Z]+)([0-9]+)""")
_FILLED_COLUMN = re.compile(rb"""\sr=["']([A-Z]+)[0-9]+["'][^>/]*>""")
_FILLED_FAR_ROW = re.compile(rb"""\sr=["'][A-Z]+([0-9]{4,})["'][^>/]*>""")


@lru_cache(maxsize=1024)
def _column_index(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class XlsxCells:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = say("the workbook unpacks to over the limit of {:g} GB", MAX_UNPACKED_BYTES / 1000000000.0)
            raise DeriveError(message, say("Save the table as CSV."), Location(file))
        targets = {each.get("Id"): each.get("Target", "") for each in self._xml("xl/_rels/workbook.xml.rels")}
        book = self._xml("xl/workbook.xml")
        self.paths = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[value]))[1:]
            for sheet in book.iterfind(".//{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id")
        }
        settings = {key: value for each in book.iterfind("{*}calcPr") for key, value in each.items()}
        # Excel clears this when it saves. A program that cannot calculate sets it, and stores zeros.
        self.was_never_calculated = settings.get("fullCalcOnLoad") in ("1", "true")
        is_manual = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false")
        self.is_unfinished = is_manual or settings.get("calcCompleted") in ("0", "false")

    def _xml(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.archive.read(path))

    def require_size(self, worksheet: str) -> None:
        """calamine fills the whole rectangle, so one stray cell in the far corner would exhaust the memory."""
        xml = self.archive.read(self.paths[worksheet])
        columns = max(map(_column_index, set(_FILLED_COLUMN.findall(xml))), default=0) + 1
        rows = max((int(row[1]) for row in _FILLED_FAR_ROW.finditer(xml)), default=0)
        if rows * columns > MAX_CELLS:
            message = say("worksheet {} spans {:,} cells, over the limit of {:,}", worksheet, rows * columns, MAX_CELLS)
            raise DeriveError(message, say("Delete any stray cell far outside the table."), Location(self.file))

    def may_be_stale(self, worksheet: str) -> bool:
        """Whether it has formulas, and was saved with calculation switched off or unfinished."""
        return self.is_unfinished and bool(_FORMULA.search(self.archive.read(self.paths[worksheet])))

    def _styles(self) -> dict[bytes, NumberFormat]:
        if "xl/styles.xml" not in self.archive.namelist():
            return {}
        styles = self._xml("xl/styles.xml")
        own = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
        codes = ((_BUILT_IN | own).get(each.get("numFmtId"), "") for each in styles.iterfind("{*}cellXfs/*"))
        return {b"%d" % index: found for index, code in enumerate(codes) if (found := number_format(code))}

    def of(self, worksheet: str) -> Iterator[Stored]:
        styles, xml = self._styles(), self.archive.read(self.paths[worksheet])
        may_be_lost = bool(_FORMULA.search(xml) or _IS_ERROR.search(xml))
        row = column = -1
        for tag in _ROW_OR_CELL.finditer(xml) if styles or may_be_lost else ():
            attributes = tag[2] or b""
            place = _PLACE.search(attributes)  # optional: without it, the next row or cell is meant
            if tag[1] == b"row":
                row, column = int(place[2]) - 1 if place else row + 1, -1
                continue
            row, column = (int(place[2]) - 1, _column_index(place[1])) if place else (row, column + 1)
            if may_be_lost and not attributes.endswith(b"/") and (end := _CELL_END.search(xml, tag.end())):
                yield from self._lost(row, column, attributes, xml[tag.end() : end.start()])
            style = _STYLE.search(attributes)
            if found := styles.get(style[1] if style else b"0"):
                yield row, column, found

    def _lost(self, row: int, column: int, attributes: bytes, content: bytes) -> Iterator[Stored]:
        formula, is_error = _FORMULA.search(content), _IS_ERROR.search(attributes)
        if not (formula or is_error):
            return
        value = found[1].strip() if (found := _VALUE.search(content)) else None
        if is_error:
            yield row, column, (value or b"#N/A").decode()
        elif formula and self._is_no_value(value, attributes):
            text = f"={unescape(formula[2].decode()).strip() or '…'}"
            corner = _ARRAY.match(formula[1] or b"")
            bottom, right = (int(corner[2]) - 1, _column_index(corner[1])) if corner else (row, column)
            if (bottom + 1) * (right + 1) > MAX_CELLS:
                bottom, right = row, column
            yield from ((down, across, text) for down in range(row, bottom + 1) for across in range(column, right + 1))

    def _is_no_value(self, value: bytes | None, attributes: bytes) -> bool:
        if self.was_never_calculated:
            return value in (None, b"", b"0", b"0.0")
        return not value and not _IS_TEXT.search(attributes)


class XlsCells:
    def __init__(self, data: bytes) -> None:
        import xlrd

        self.book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO())

    def require_size(self, worksheet: str) -> None:
        """The format's own limit of 65,536 rows by 256 columns is within ours."""

    def may_be_stale(self, worksheet: str) -> bool:
        return False

    def of(self, worksheet: str) -> Iterator[Stored]:
        import xlrd

        codes = self.book.format_map
        styles = [number_format(codes[style.format_key].format_str or "") for style in self.book.xf_list]
        sheet = self.book.sheet_by_name(worksheet)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    yield row, column, xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#N/A")
                elif kind == xlrd.XL_CELL_NUMBER and (found := styles[sheet.cell_xf_index(row, column)]):
                    yield row, column, found
