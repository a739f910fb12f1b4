"""A worksheet filled from top to bottom. What is written as text can never become a formula."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from io import BytesIO

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.image import Image

from derive.errors import display_width
from derive.frozen import frozen
from derive.record.cell_formulas import column_letters
from derive.record.cells import ESCAPE
from derive.render.excel.limits import LONGEST_TEXT, shortened, worksheet_name
from derive.render.office import printable
from derive.render.pictures.images import Picture

NUMBER, SYMBOL, MEANING, VALUE, UNIT, FORMULA, SOURCE = range(7)
WIDTHS = (7, 13, 38, 13, 13, 44, 30)
# With room for "does not apply" in the column of verdicts.
WIDTHS_WITH_BLOCKS = (*WIDTHS[:UNIT], 17, *WIDTHS[FORMULA:])

_LINE_HEIGHT, _TALLEST_ROW, _POINTS_PER_CHARACTER = 13.5, 409, 5.25
GREY = "#767676"
_ACCENT, _QUIET = "#1f4e79", "#444444"
_LOOKS: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 16},
    "heading": {"bold": True, "font_size": 11, "font_color": _ACCENT, "bottom": 1, "valign": "bottom"},
    "head": {"bold": True, "font_size": 9, "bottom": 1, "bottom_color": "#000000"},
    "bold": {"bold": True},
    "note": {"font_size": 9, "font_color": _QUIET},
    "accent": {"font_color": _ACCENT},
    "ruled": {"bottom": 1, "bottom_color": "#bbbbbb"},
    "boxed": {"border": 1},
    "input": {"font_color": "#0000ff", "bg_color": "#fff9e5"},
    "fixed": {"italic": True, "bg_color": "#eeeeee"},
    "band": {"bold": True, "bg_color": "#eef3f8"},
    "left": {"align": "left"},
    "center": {"align": "center"},
    "right": {"align": "right"},
    "indented": {"align": "left", "indent": 1},
    "wrapped": {"text_wrap": True},
    # The prefix keeps =1+1 text even after someone edits the cell.
    "text": {"quote_prefix": True, "text_wrap": True},
}


@frozen
class Cell:
    """`value` is what shows until the `formula`, if there is one, is worked out again. `looks` are _LOOKS' keys."""

    value: float | str = ""
    looks: str = ""
    formula: str | None = None
    number_format: str = ""
    span: int = 1
    link: str = ""


@dataclass
class Book:
    workbook: Workbook
    formats: dict[tuple[str, str], Format] = field(default_factory=dict)
    drawings: dict[bytes, bytes] = field(default_factory=dict)

    def format(self, looks: str, number_format: str = "") -> Format:
        if (looks, number_format) not in self.formats:
            properties: dict[str, object] = {"valign": "top", "num_format": number_format or "General"}
            properties |= {key: value for look in looks.split() for key, value in _LOOKS[look].items()}
            self.formats[looks, number_format] = self.workbook.add_format(properties)
        return self.formats[looks, number_format]


def anchored(address: str) -> str:
    return re.sub("([A-Z]+)", r"$\1$", address)


class Page:
    """`row` is the next free row, from 0. A table's page has its calculation's as its `home`."""

    def __init__(self, book: Book, title: str, widths: Sequence[int] = WIDTHS, home: "Page | None" = None) -> None:
        name = worksheet_name(title, book.workbook.sheetnames)
        self.book, self.sheet = book, book.workbook.add_worksheet(name)
        self.widths, self.home, self.row, self.label = widths, home, 0, ""
        self._spare = len(widths) + 2
        self._spilt: dict[tuple, tuple[str, ...]] = {}
        self._spare_row = 1
        for column, size in enumerate((*widths, 3, 7, 16)):
            self.sheet.set_column(column, column, size)
        self.sheet.hide_gridlines(2)

    def address(self, column: int, row: int | None = None) -> str:
        return f"{column_letters(column + 1)}{(self.row if row is None else row) + 1}"

    def from_outside(self, address: str) -> str:
        return "'" + self.sheet.name.replace("'", "''") + f"'!{address}"

    def shared(self, address: str) -> str:
        """One of this page's cells as the calculation's page refers to it."""
        return self.from_outside(address) if self.home else address

    def local(self, shared: str) -> str:
        """A cell that the calculation's page refers to so, as this page does."""
        if self.home and "!" not in shared:
            return self.home.from_outside(anchored(shared))
        return shared.removeprefix(self.from_outside("")) if self.home else shared

    def look_where(self, cells: str, rule: dict[str, object], **look: object) -> None:
        self.sheet.conditional_format(cells, {**rule, "format": self.book.workbook.add_format(look)})

    def highlight(self, cells: str, criteria: str, value: object) -> None:
        rule = {"type": "cell", "criteria": criteria, "value": value}
        self.look_where(cells, rule, bold=True, font_color="#ffffff", bg_color="#b00020")

    def line(self, cells: Sequence[Cell], looks: str = "", height: float = 0) -> None:
        """Fill the next row from the left. Excel does not fit a row to merged cells, so its height is set here."""
        column, lines = 0, 1
        for cell in cells:
            self.put(self.row, column, cell, looks)
            if isinstance(cell.value, str):
                room = sum(self.widths[column : column + cell.span]) * (
                    0.6 if "title" in cell.looks else 1.15 if "note" in cell.looks else 1
                )
                lines = max(lines, sum(math.ceil(display_width(part) / room) or 1 for part in cell.value.split("\n")))
            column += cell.span
        self.sheet.set_row(self.row, min(lines * (height or _LINE_HEIGHT) + 3, _TALLEST_ROW))
        self.row += 1

    def put(self, row: int, column: int, cell: Cell, looks: str = "") -> None:
        value, sheet = cell.value, self.sheet
        is_text = isinstance(value, str) and cell.formula is None and not cell.number_format
        looks = f"{looks} {cell.looks} {'text' if is_text else 'wrapped' if cell.span > 1 else ''}"
        look = self.book.format(looks, cell.number_format)
        if cell.span > 1:
            sheet.merge_range(row, column, row, column + cell.span - 1, "", look)
        if cell.link:
            sheet.write_url(row, column, f"internal:{cell.link}", look)
        if isinstance(value, str):
            value = shortened(printable(value), LONGEST_TEXT)
        if cell.formula is not None:
            # XlsxWriter guards _x0041_ against being read as A in a text, but not in a formula's value.
            cached = ESCAPE.sub(r"_x005F\g<0>", value) if isinstance(value, str) else value
            sheet.write_formula(row, column, f"={cell.formula}", look, cached)
        elif not isinstance(value, str):
            sheet.write(row, column, value, look)
        elif value.startswith("<r>") and value.endswith("</r>"):  # XlsxWriter would take it for its own XML
            sheet.write_rich_string(row, column, value[:1], value[1:2], value[2:], look)
        elif value:
            sheet.write_string(row, column, value, look)
        else:
            sheet.write_blank(row, column, None, look)

    def spill(self, entries: Sequence[tuple[str | None, float | str]], is_shared: bool = True) -> tuple[str, ...]:
        """Cells beside the printed area, each marked with the `label` of the step that needs it."""
        key = tuple(entries) if is_shared else (self._spare_row,)
        if key not in self._spilt:
            rows = range(self._spare_row, self._spare_row + len(entries))
            for row, (formula, value) in zip(rows, entries, strict=True):
                self.put(row, self._spare - 1, Cell(self.label), "note")
                self.put(row, self._spare, Cell(value, formula=formula, number_format="General"), "note")
            self._spilt[key], self._spare_row = tuple(self.address(self._spare, row) for row in rows), rows.stop
        return self._spilt[key]

    def picture(self, picture: Picture, description: str) -> None:
        width, height = picture.fitted(sum(WIDTHS[SYMBOL:]) * _POINTS_PER_CHARACTER, _TALLEST_ROW - 10)
        image = Image(BytesIO(picture.raster))
        options = {
            "x_scale": width / 72 * image.x_dpi / image.width,
            "y_scale": height / 72 * image.y_dpi / image.height,
            "y_offset": 4,
            "description": printable(description),
        }
        self.sheet.set_row(self.row, height + 8)
        self.sheet.insert_image(self.row, SYMBOL, image, options)
        if picture.svg:
            self.book.drawings[picture.raster] = picture.svg
        self.row += 1

    def finish(self, title: str, footer: str, spare_heading: str) -> None:
        def literal(text: str) -> str:
            return "&8 " + shortened(printable(text), 100).replace("&", "&&")

        if self._spilt:
            self.put(0, self._spare - 1, Cell(spare_heading, span=2), "head")
        sheet = self.sheet
        sheet.set_landscape()
        sheet.set_margins(0.6, 0.6, 0.8, 0.8)
        sheet.fit_to_pages(1, 0)
        sheet.print_area(0, 0, self.row, len(self.widths) - 1)
        sheet.set_header(f"&L{literal(title)}")
        sheet.set_footer(f"&L{literal(footer)}&R&8 &P / &N")
