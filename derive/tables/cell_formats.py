"""The number formats that change what a cell says: a percentage, and leading zeros. calamine reads no formats."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from xml.etree import ElementTree

from derive.errors import DeriveError, Location
from derive.tables.grid import MAX_CELLS

# A format is PERCENT, or the number of digits to which it pads, or 0.
PERCENT = -1
MAX_UNPACKED_BYTES = 1_000_000_000

_BUILT_IN = {"9": "0%", "10": "0.00%"}
_ROW_OR_CELL = re.compile(rb"<(?:\w+:)?(row|c)(\s[^>]*)?>")
_PLACE = re.compile(rb"""\sr=["']([A-Z]*)([0-9]+)""")
_STYLE = re.compile(rb"""\ss=["']([0-9]+)""")
_FILLED_COLUMN = re.compile(rb"""\sr=["']([A-Z]+)[0-9]+["'][^>/]*>""")
_FILLED_FAR_ROW = re.compile(rb"""\sr=["'][A-Z]+([0-9]{4,})["'][^>/]*>""")


def meaning_of(code: str) -> int:
    """A quoted or escaped % is only a label: it does not multiply by 100."""
    bare = re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code).split(";")[0]
    return PERCENT if "%" in bare else len(bare) if re.fullmatch("0{2,20}", bare) else 0


@lru_cache(maxsize=1024)
def _column_index(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class XlsxFormats:
    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            message = f"the workbook unpacks to over the limit of {MAX_UNPACKED_BYTES / 1e9:g} GB"
            raise DeriveError(message, "Save the table as CSV.", Location(file))
        targets = {each.get("Id"): each.get("Target", "") for each in self._xml("xl/_rels/workbook.xml.rels")}
        self.paths = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[value]))[1:]
            for sheet in self._xml("xl/workbook.xml").iterfind(".//{*}sheet")
            for key, value in sheet.items()
            if key.endswith("}id")
        }

    def _xml(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.archive.read(path))

    def require_size(self, worksheet: str) -> None:
        """calamine fills the whole rectangle, so one stray cell in the far corner would exhaust the memory."""
        xml = self.archive.read(self.paths[worksheet])
        columns = max(map(_column_index, set(_FILLED_COLUMN.findall(xml))), default=0) + 1
        rows = max((int(row[1]) for row in _FILLED_FAR_ROW.finditer(xml)), default=0)
        if rows * columns > MAX_CELLS:
            message = f"worksheet {worksheet} spans {rows * columns:,} cells, over the limit of {MAX_CELLS:,}"
            raise DeriveError(message, "Delete any stray cell far outside the table.", Location(self.file))

    def _styles(self) -> dict[bytes, int]:
        if "xl/styles.xml" not in self.archive.namelist():
            return {}
        styles = self._xml("xl/styles.xml")
        own = {each.get("numFmtId"): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
        codes = ((_BUILT_IN | own).get(each.get("numFmtId"), "") for each in styles.iterfind("{*}cellXfs/*"))
        return {b"%d" % index: meaning for index, code in enumerate(codes) if (meaning := meaning_of(code))}

    def of(self, worksheet: str) -> Iterator[tuple[int, int, int]]:
        """The row, column and format of each cell that has one."""
        if not (styles := self._styles()):
            return
        row = column = -1
        for tag in _ROW_OR_CELL.finditer(self.archive.read(self.paths[worksheet])):
            attributes = tag[2] or b""
            place = _PLACE.search(attributes)  # optional: without it, the next row or cell is meant
            if tag[1] == b"row":
                row, column = int(place[2]) - 1 if place else row + 1, -1
                continue
            row, column = (int(place[2]) - 1, _column_index(place[1])) if place else (row, column + 1)
            style = _STYLE.search(attributes)
            if meaning := styles.get(style[1] if style else b"0"):
                yield row, column, meaning


class XlsFormats:
    def __init__(self, data: bytes) -> None:
        import xlrd

        self.book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO())

    def require_size(self, worksheet: str) -> None:
        """The format's own limit of 65,536 rows by 256 columns is within ours."""

    def of(self, worksheet: str) -> Iterator[tuple[int, int, int]]:
        codes = self.book.format_map
        styles = [meaning_of(codes[style.format_key].format_str or "") for style in self.book.xf_list]
        sheet = self.book.sheet_by_name(worksheet)
        for row in range(sheet.nrows if any(styles) else 0):
            for column in range(sheet.ncols):
                if meaning := styles[sheet.cell_xf_index(row, column)]:
                    yield row, column, meaning
