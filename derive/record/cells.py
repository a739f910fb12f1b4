"""A workbook's cells, read the same however a spreadsheet program has saved them."""

import math
import re
from collections.abc import Iterator
from functools import cached_property
from xml.etree.ElementTree import Element

from derive.frozen import frozen
from derive.record.archive import Archive, damaged
from derive.record.cell_formulas import column_letters, column_number, is_same_formula, moved, one_spelling
from derive.words import Shown, say

SPREADSHEET = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
DECIMAL_COMMA = re.compile("(?<=[0-9]),(?=[0-9])")
# What a spreadsheet may leave of a difference that cancels exactly.
RESIDUE = 1e-9

_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_ADDRESS = re.compile("([A-Z]{1,3})([0-9]{1,7})")


@frozen
class Cell(Shown):
    value: str | float = ""
    formula: str = ""

    def text(self, lang: str) -> str:
        return str(self) if self.value != "" else say("nothing").get(lang)

    def __str__(self) -> str:
        return f"{self.value:.12g}" if isinstance(self.value, float) else self.value or "nothing"

    def has_formula_of(self, due: "Cell") -> bool:
        return is_same_formula(self.formula, due.formula)

    def holds(self, due: "Cell") -> bool:
        """A formula may have been worked out again, with other last digits or another decimal mark."""
        if isinstance(self.value, float) and isinstance(due.value, float):
            return math.isclose(
                self.value, due.value, rel_tol=1e-9, abs_tol=RESIDUE * bool(due.formula and not due.value)
            )
        if due.formula and isinstance(self.value, str) and isinstance(due.value, str):
            return DECIMAL_COMMA.sub(".", self.value) == DECIMAL_COMMA.sub(".", due.value)
        return self.value == due.value


# A worksheet's name and a row's number.
RowKey = tuple[str, int]
# Cells by column letter.
Rows = dict[RowKey, dict[str, Cell]]


class WorkbookCells(Archive):
    @cached_property
    def workbook(self) -> Element:
        return self.xml(self.main)

    @cached_property
    def worksheets(self) -> dict[str, Element]:
        parts = self.related(self.main, "worksheet") | self.related(self.main, "chartsheet")
        return {
            sheet.get("name", ""): self.xml(parts.get(sheet.get(_RELATION, ""), sheet.get("name", "")))
            for sheet in self.workbook.iter(f"{SPREADSHEET}sheet")
        }

    @cached_property
    def rows(self) -> Rows:
        strings = list(map(_text, self.only("sharedStrings")))
        rows: Rows = {}
        for name, root in self.worksheets.items():
            shared: dict[str, tuple[str, int, int]] = {}
            for number, _, nodes in placed_rows(root):
                for column, node in nodes.items():
                    cell = Cell(_value(node, strings), _formula(node, number, column, shared))
                    if cell.formula or cell.value != "":
                        rows.setdefault((name, number), {})[column] = cell
        return rows

    @cached_property
    def defined_names(self) -> dict[str, str]:
        """A formula that uses a name changes with the name's target. Excel adds names of its own, which start _xl."""
        return {
            f"{each.get('name')} {each.get('localSheetId', '')}".strip(): (each.text or "").replace("'", "")
            for each in self.workbook.iter(f"{SPREADSHEET}definedName")
            if not each.get("name", "").startswith("_xl")
        }


def placed_rows(worksheet: Element) -> Iterator[tuple[int, Element, dict[str, Element]]]:
    """Each row with its number and its cells by column. One without an address follows the one before it."""
    number = 0
    for row in worksheet.iterfind(f"{SPREADSHEET}sheetData/{SPREADSHEET}row"):
        if not re.fullmatch("[0-9]{1,7}", written := row.get("r", str(number + 1))):
            raise damaged(say("a row is numbered {}", written[:20]))
        number, column, cells = int(written), "", {}
        for node in row.iterfind(f"{SPREADSHEET}c"):
            place = _ADDRESS.fullmatch(node.get("r") or f"{column_letters(column_number(column) + 1)}{number}")
            if not place or int(place[2]) != number or place[1] in cells:
                raise damaged(say("a cell of row {} is out of its place", number))
            cells[column := place[1]] = node
        yield number, row, cells


def _unescaped(text: str) -> str:
    if "_x" in text:
        text = ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.replace("\r\n", "\n")


def _text(node: Element) -> str:
    """Without the phonetic guides that a Japanese Excel adds."""
    runs = (*node.findall(f"{SPREADSHEET}t"), *node.findall(f"{SPREADSHEET}r/{SPREADSHEET}t"))
    return _unescaped("".join(each.text or "" for each in runs))


def _value(node: Element, strings: list[str]) -> str | float:
    written = node.findtext(f"{SPREADSHEET}v") or ""
    try:
        match node.get("t", "n"):
            case "s":
                return strings[int(written)]
            case "inlineStr":
                return "".join(map(_text, node.findall(f"{SPREADSHEET}is")))
            case "e":
                return "#N/A"  # programs differ on which error a branch that is not taken gives
            case "n" | "b" if written:
                return float({"true": "1", "false": "0"}.get(written, written)) + 0.0
    except (ValueError, IndexError):
        raise damaged(say("the cell {} cannot be read", node.get("r"))) from None
    return _unescaped(written)


def _formula(node: Element, row: int, column: str, shared: dict[str, tuple[str, int, int]]) -> str:
    """Of a group of like formulas Excel stores only the first, which `shared` keeps with its place."""
    formula = node.find(f"{SPREADSHEET}f")
    if formula is None:
        return ""
    text = one_spelling(formula.text or "")
    if formula.get("t") != "shared":
        return text
    group, across = formula.get("si", ""), column_number(column)
    first, first_row, first_column = shared.setdefault(group, (text, row, across))
    return text or moved(first, row - first_row, across - first_column)
