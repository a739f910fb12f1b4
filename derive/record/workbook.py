"""An Excel report's cells, and which of them differ from another workbook's."""

import hashlib
import math
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from xml.etree.ElementTree import Element

from derive.record.building import Record, sheet_prefix
from derive.record.office import Archive
from derive.record.reading import Content, damaged
from derive.record.shown import step_place

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_RELATION = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
# What a spreadsheet program spells in its own way on saving: 1E-10, FALSE() and spaces.
_RESPELLED = re.compile(
    r"""(?P<text>"[^"]*"|'[^']*')|(?<=TRUE)\(\)|(?<=FALSE)\(\)|(?P<name>[A-Za-z_$][\w.$]*)"""
    r"|(?P<number>[0-9]+(?:\.[0-9]*)?(?:[Ee][-+]?[0-9]+)?)|(?<=[,(]) +"
)


@dataclass(frozen=True)
class Cell:
    value: str | float = ""
    formula: str = ""

    def __str__(self) -> str:
        return f"{self.value:.12g}" if isinstance(self.value, float) else self.value or "nothing"

    def holds(self, other: "Cell") -> bool:
        if isinstance(self.value, float) and isinstance(other.value, float):
            return math.isclose(self.value, other.value, rel_tol=1e-9)
        return self.value == other.value


# Cells by column letter, in rows by the worksheet's name and the row's number.
Rows = dict[tuple[str, int], dict[str, Cell]]


class Workbook(Archive):
    @cached_property
    def worksheets(self) -> dict[str, Element]:
        targets = {each.get("Id"): each.get("Target", "") for each in self.xml("xl/_rels/workbook.xml.rels")}
        return {
            sheet.get("name", ""): self.xml(posixpath.join("/xl", targets.get(sheet.get(_RELATION), ""))[1:])
            for sheet in self.xml("xl/workbook.xml").iter(f"{_MAIN}sheet")
        }

    @cached_property
    def rows(self) -> Rows:
        strings = [_text(each) for name in self.matching("xl/sharedStrings.xml") for each in self.xml(name)]
        rows: Rows = {}
        for name, root in self.worksheets.items():
            for node in root.iter(f"{_MAIN}c"):
                place = re.fullmatch("([A-Z]{1,3})([0-9]{1,7})", node.get("r", ""))
                if not place:
                    raise damaged(f"a cell of {name} has no address")
                if (cell := _cell(node, strings)) != Cell():
                    rows.setdefault((name, int(place[2])), {})[place[1]] = cell
        return rows

    @cached_property
    def defined_names(self) -> dict[str, str]:
        """A formula that uses a name changes with the name's target."""
        names = self.xml("xl/workbook.xml").iter(f"{_MAIN}definedName")
        return {
            f"{each.get('name')} {each.get('localSheetId', '')}".strip(): (each.text or "").replace("'", "")
            for each in names
            if not each.get("name", "").startswith("_xlnm")
        }

    def content(self) -> Content:
        margins = (
            each.text or ""
            for root in self.worksheets.values()
            for tag in ("oddHeader", "oddFooter")
            for each in root.iter(_MAIN + tag)
        )
        cells = (str(cell) for row in self.rows.values() for cell in row.values())
        return Content(list(cells), [re.sub("&[0-9]+|&[A-Z]", " ", margin) for margin in margins])

    def digests(self) -> dict[str, str]:
        """By `worksheet.row`, with the worksheets counted from 1."""
        numbers = {name: number for number, name in enumerate(self.worksheets, 1)}
        found = {f"{numbers[name]}.{row}": _digest(cells) for (name, row), cells in self.rows.items()}
        return found | {"0.0": _digest({name: Cell(target) for name, target in self.defined_names.items()})}

    def rows_changed_since_written(self) -> list[tuple[str, int]] | None:
        element = self.record_element()
        if element is None or "cells" not in element.attrib:
            return None
        written = dict(entry.partition(":")[::2] for entry in element.attrib["cells"].split())
        now, names = self.digests(), {str(number): name for number, name in enumerate(self.worksheets, 1)}
        changed = (key.partition(".") for key in written | now if written.get(key) != now.get(key))
        return [(names.get(sheet, ""), int(row) if re.fullmatch("[0-9]{1,7}", row) else 0) for sheet, _, row in changed]

    def place_of(self, row: tuple[str, int], column: str, record: Record) -> str:
        """A step's row starts with its number, and an input's with its symbol. Column I labels spare cells."""
        if row not in self.rows:
            return f"{row[0]}, row {row[1]}" if row[1] else "the workbook"
        cells, is_book = self.rows[row], bool(sheet_prefix(record, 1))
        number = list(self.worksheets).index(row[0]) + 1 - is_book
        if not 0 < number <= len(record["sheets"]):
            return "the cover"
        prefix, steps = sheet_prefix(record, number), record["sheets"][number - 1]["steps"]
        while column < "I" and not {"A", "B"} & set(cells) and (row := (row[0], row[1] - 1)) in self.rows:
            cells = self.rows[row]  # a range or a note stands under its step
        label = re.fullmatch(r"\(([0-9]{1,6})\)", str(cells.get("I" if column >= "I" else "A", "")))
        if label and 0 < int(label[1]) <= len(steps):
            return prefix + step_place(int(label[1]), steps[int(label[1]) - 1]["name"])
        return prefix + (f"input {cells['B']}" if "A" not in cells and {"B", "D"} <= set(cells) else "the text")

    def differences(self, fresh: "Workbook") -> Iterator[tuple[tuple[str, int], str, str]]:
        for key in fresh.rows | self.rows:
            ours, theirs = self.rows.get(key, {}), fresh.rows.get(key, {})
            for column in theirs | ours:
                has, due = ours.get(column, Cell()), theirs.get(column, Cell())
                address = f"{key[0]}!{column}{key[1]}"
                if has.formula != due.formula:
                    found = f"the formula ={has.formula}" if has.formula else f"{has} and no formula"
                    yield key, column, f"cell {address} holds {found}, not {f'={due.formula}' if due.formula else due}"
                elif not has.holds(due):
                    yield key, column, f"cell {address} holds {has}, not {due}"
        for name in fresh.defined_names | self.defined_names:
            if self.defined_names.get(name) != fresh.defined_names.get(name):
                yield ("", 0), "", f"the name {name.partition(' ')[0]} points to another cell"


def cell_digests(workbook: bytes) -> str:
    """Kept beside the record, so that a release that lays out its workbooks differently can still tell an edit."""
    return " ".join(f"{key}:{digest}" for key, digest in Workbook(workbook).digests().items())


def _digest(cells: dict[str, Cell]) -> str:
    # Excel recalculates on opening, and its last digits may differ.
    text = "\n".join(
        f"{column}\t{cell.formula}\t{f'{cell.value:.9g}' if isinstance(cell.value, float) else cell.value}"
        for column, cell in sorted(cells.items())
    )
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def _text(node: Element) -> str:
    runs = (*node.findall(f"{_MAIN}t"), *node.findall(f"{_MAIN}r/{_MAIN}t"))  # not the phonetic guides
    return "".join(each.text or "" for each in runs)


def _one_spelling(match: re.Match[str]) -> str:
    return f"{float(match['number']):.15g}" if match["number"] else match["text"] or match["name"] or ""


def _cell(node: Element, strings: list[str]) -> Cell:
    kind, written = node.get("t", "n"), node.findtext(f"{_MAIN}v") or ""
    formula = _RESPELLED.sub(_one_spelling, node.findtext(f"{_MAIN}f") or "")
    try:
        if kind == "s":
            return Cell(strings[int(written)], formula)
        if kind == "inlineStr":
            return Cell("".join(map(_text, node.findall(f"{_MAIN}is"))), formula)
        return Cell(float(written) if kind in ("n", "b") and written else written, formula)
    except (ValueError, IndexError):
        raise damaged(f"the cell {node.get('r')} cannot be read") from None
