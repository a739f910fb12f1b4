"""What a reader sees of a workbook's cells: which are out of sight, and how their numbers are shown."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element

from derive.frozen import frozen
from derive.record.cell_formulas import column_number
from derive.record.cells import SPREADSHEET, Cell, RowKey, WorkbookCells, placed_rows
from derive.verify.legibility import (
    BLACK,
    LEAST_POINTS,
    WHITE,
    Colour,
    from_hex,
    illegibility,
    measure,
    theme_colours,
    tinted,
)
from derive.verify.number_formats import BUILT_IN, displayed
from derive.words import say

_LEAST_CHARACTERS = 2.5
_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"\$?([A-Z]{0,3})\$?([0-9]{0,7})")
_THEME = ("lt1", "dk1", "lt2", "dk2", *(f"accent{n}" for n in range(1, 7)), "hlink", "folHlink")
# The colours that a file may name by number; the last two are the system's text and window.
_PALETTE = (
    "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF "
    * 2
    + "800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF "
    "000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 "
    "3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333 "
    "000000 FFFFFF"
).split()

# A row's number and a column's letters.
_Place = tuple[int, str]


class Change(NamedTuple):
    """`column` is empty for a whole row, and the row's number is 0 for more than that."""

    row: RowKey
    column: str
    text: str


@frozen
class _Look:
    points: float = 11
    ink: Colour = BLACK
    ground: Colour = WHITE
    number_format: str = "General"

    def fault(self, value: str | float) -> str:
        if displayed(value, self.number_format) is None:
            return say("has a number format that does not show it as it is ({})", self.number_format[:40])
        return illegibility(self.points, self.ink, self.ground)


class _Styles:
    def __init__(self, workbook: WorkbookCells) -> None:
        root, theme = workbook.only("styles"), theme_colours(workbook.only("theme"))
        own = [each.get("rgb", "") for each in root.iterfind("{*}colors/{*}indexedColors/*")]
        self._strings = workbook.only("sharedStrings")
        self.named = {
            "theme": {str(index): theme.get(name) for index, name in enumerate(_THEME)},
            "indexed": {str(index): from_hex(text) for index, text in enumerate([*own, *_PALETTE[len(own) :]])},
        }
        self.formats = BUILT_IN | {
            each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/*")
        }
        fonts, fills, self.overlays, cells = (
            {str(index): each for index, each in enumerate(root.iterfind(f"{{*}}{tag}/*"))}
            for tag in ("fonts", "fills", "dxfs", "cellXfs")
        )
        self.looks = {
            index: self._dressed(
                _Look(number_format=self.formats.get(each.get("numFmtId", "0"), say("a date, percentage or currency"))),
                fonts.get(each.get("fontId", "0")),
                fills.get(each.get("fillId", "0")),
                "fgColor",
            )
            for index, each in cells.items()
        }

    def _colour(self, node: Element | None) -> Colour | None:
        if node is None:
            return None
        named = (colours.get(node.get(kind, "")) for kind, colours in self.named.items())
        colour = next(filter(None, named), None) or from_hex(node.get("rgb"))
        return colour and tinted(colour, measure(node.get("tint"), 0))

    def _dressed(self, look: _Look, font: Element | None, fill: Element | None, solid: str) -> _Look:
        """`solid` names a solid fill's colour, which a cell's style and a conditional one call differently."""
        if font is not None:
            size = next((each.get("val") for each in font.iterfind("{*}sz")), None)
            look = replace(look, points=measure(size, look.points), ink=self._colour(font.find("{*}color")) or look.ink)
        for each in () if fill is None else fill:
            pattern = each.get("patternType", "solid" if solid == "bgColor" else "none")
            path = (
                "*/{*}color"
                if each.tag.endswith("gradientFill")
                else f"{{*}}{solid if pattern == 'solid' else 'bgColor'}"
            )
            if pattern != "none" or each.tag.endswith("gradientFill"):
                look = replace(look, ground=self._colour(each.find(path)) or look.ground)
        return look

    def of_letters(self, look: _Look, cell: Element) -> list[_Look]:
        """Part of a text can have a font of its own."""
        text = self._strings[int(cell.findtext("{*}v", ""))] if cell.get("t") == "s" else cell.find("{*}is")
        return [] if text is None else [self._dressed(look, font, None, "") for font in text.iterfind("{*}r/{*}rPr")]

    def under_rule(self, look: _Look, rule: Element) -> _Look:
        if any(each.get("showValue") in ("0", "false") for each in rule):
            return replace(look, number_format=";;;")
        overlay = self.overlays.get(rule.get("dxfId", ""), rule.find("{*}dxf"))
        if overlay is None:
            return look
        for each in overlay.iterfind("{*}numFmt"):
            look = replace(look, number_format=each.get("formatCode", ""))
        return self._dressed(look, overlay.find("{*}font"), overlay.find("{*}fill"), "bgColor")


class CellLooks:
    """`concealed` is what a reader cannot see as it is. `rounded` is what shows of a number that has more digits."""

    def __init__(self, workbook: WorkbookCells) -> None:
        self.concealed: list[Change] = []
        self.rounded: dict[tuple[RowKey, str], Decimal] = {}
        self._styles = _Styles(workbook)
        filled: dict[str, dict[_Place, Cell]] = defaultdict(dict)
        for (name, row), cells in workbook.rows.items():
            filled[name].update(((row, column), cell) for column, cell in cells.items() if cell.value != "")
        for entry in workbook.workbook.iter(f"{SPREADSHEET}sheet"):
            name = entry.get("name", "")
            if entry.get("state", "visible") != "visible":
                self.concealed.append(Change((name, 0), "", say("the worksheet {} is hidden", name)))
            self.concealed += _hidden_lines(name, workbook.worksheets[name], filled[name])
            self._read_cells(name, workbook.worksheets[name], filled[name])

    def _read_cells(self, name: str, root: Element, cells: Mapping[_Place, Cell]) -> None:
        areas = _Areas(cells)
        covered = {
            place
            for each in root.iter(f"{SPREADSHEET}mergeCell")
            for place in areas.within(each.get("ref", ""))
            if f"{place[1]}{place[0]}" != each.get("ref", "").partition(":")[0]
        }
        rules: dict[_Place, list[Element]] = defaultdict(list)
        for group in root.iterfind(".//{*}conditionalFormatting"):
            for area in (group.get("sqref") or group.findtext("{*}sqref") or "").split():
                for place in areas.within(area):
                    rules[place] += (
                        each for each in group.iterfind("{*}cfRule") if _may_apply(each, cells[place].value)
                    )
        hides_zeros = any(each.get("showZeros") in ("0", "false") for each in root.iter(f"{SPREADSHEET}sheetView"))
        for row, _, nodes in placed_rows(root):
            for column in (column for column in nodes if (row, column) in cells):
                cell, own = cells[row, column], self._styles.looks.get(nodes[column].get("s", "0"), _Look())
                looks = [own, *(self._styles.under_rule(own, rule) for rule in rules.get((row, column), ()))]
                looks += self._styles.of_letters(own, nodes[column])
                fault = next(filter(None, (look.fault(cell.value) for look in looks)), "")
                if (row, column) in covered or (hides_zeros and cell.value == 0):
                    fault = (
                        say("lies under a merged cell")
                        if (row, column) in covered
                        else say("is hidden, as all zeros are")
                    )
                if fault:
                    text = say("cell {}!{}{}, which holds {}, {}", name, column, row, str(cell)[:40], fault)
                    self.concealed.append(Change((name, row), column, text))
                elif isinstance(cell.value, float):
                    self._note_rounding((name, row), column, cell.value, looks)

    def _note_rounding(self, row: RowKey, column: str, value: float, looks: list[_Look]) -> None:
        shown = (each for look in looks if isinstance(each := displayed(value, look.number_format), Decimal))
        coarsest = max(shown, key=lambda each: abs(float(each) - value))
        if abs(float(coarsest) - value) > 1e-9 * abs(value):
            self.rounded[row, column] = coarsest


class _Areas:
    """The filled cells of a worksheet, looked up by a range such as D5:E9."""

    def __init__(self, cells: Mapping[_Place, Cell]) -> None:
        self.rows: dict[int, list[str]] = defaultdict(list)
        for row, column in cells:
            self.rows[row].append(column)

    def within(self, area: str) -> Iterator[_Place]:
        first, last = (_CORNER.fullmatch(area.split(":")[end]) for end in (0, -1))
        if first and last:
            down = range(int(first[2] or 1), int(last[2] or _LAST_ROW) + 1)
            across = range(column_number(first[1]), (column_number(last[1]) or _LAST_COLUMN) + 1)
            for row in down if len(down) < len(self.rows) else filter(down.__contains__, self.rows):
                yield from ((row, column) for column in self.rows.get(row, ()) if column_number(column) in across)


def _may_apply(rule: Element, value: str | float) -> bool:
    """Only a comparison with constants is worked out. Any other rule is taken to apply."""
    bounds = [each.text or "" for each in rule.iterfind("{*}formula")]
    if rule.get("type") != "cellIs" or not bounds:
        return True
    if rule.get("operator") == "equal" and re.fullmatch('"[^"]*"', bounds[0]):
        return str(value).lower() == bounds[0][1:-1].lower()
    if rule.get("operator") == "between" and isinstance(value, float):
        low, high = sorted((measure(bounds[0], value), measure(bounds[-1], value)))
        return low <= value <= high
    return True


def _is_set(node: Element, attribute: str) -> bool:
    return node.get(attribute) in ("1", "true")


def _hidden_lines(name: str, root: Element, cells: Mapping[_Place, Cell]) -> Iterator[Change]:
    """A filter and a collapsed group mark their rows as hidden too."""
    usual = next(root.iter(f"{SPREADSHEET}sheetFormatPr"), Element("none"))
    rows = {row for row, _ in cells}
    for number, row, _ in placed_rows(root):
        height = measure(row.get("ht") or usual.get("defaultRowHeight"), LEAST_POINTS)
        if number in rows and (_is_set(row, "hidden") or height < LEAST_POINTS):
            state = say("hidden") if _is_set(row, "hidden") else say("only {:g} pt high", height)
            yield Change((name, number), "", say("row {} of {} is {}", number, name, state))
    spans = root.findall(f"{SPREADSHEET}cols/{SPREADSHEET}col")
    for column in sorted({column for _, column in cells}):
        at = column_number(column)
        span = next((each for each in spans if measure(each.get("min"), 0) <= at <= measure(each.get("max"), 0)), usual)
        width = measure(span.get("width") or usual.get("defaultColWidth") or usual.get("baseColWidth"), 8)
        if _is_set(span, "hidden") or width < _LEAST_CHARACTERS:
            state = say("hidden") if _is_set(span, "hidden") else say("too narrow to read")
            yield Change((name, 0), column, say("column {} of {} is {}", column, name, state))
