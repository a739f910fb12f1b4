"""An Excel report's cells, and which of them differ from another workbook's."""

import re
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property

from derive.record.cell_digests import has_digest, sealed_rows
from derive.record.cell_formulas import column_number
from derive.record.cells import SPREADSHEET, Cell, RowKey, WorkbookCells
from derive.record.content import Record, sheet_prefix
from derive.record.tokens import TOKEN, step_place
from derive.verify.cell_looks import CellLooks, Change
from derive.verify.page_words import Finding
from derive.verify.report_file import Content
from derive.words import say

_WHOLE = ("", 0)
_SCHEDULE_HEADS = 3


class Workbook(WorkbookCells):
    def content(self) -> Content:
        return Content([str(cell) for row in self.rows.values() for cell in row.values()], self.margins())

    def margins(self) -> list[str]:
        """The text of the headers and footers."""
        tags = (SPREADSHEET + tag for tag in ("oddHeader", "oddFooter"))
        texts = (each.text or "" for tag in tags for root in self.worksheets.values() for each in root.iter(tag))
        return [re.sub("&[0-9]+|&[A-Z]", " ", text) for text in texts]

    @cached_property
    def looks(self) -> CellLooks:
        return CellLooks(self)

    def _changes_since_written(self, record: Record) -> Iterator[Change]:
        element = self.record_element()
        if element is None or "cells" not in element.attrib:
            yield Change(_WHOLE, "", say("it has lost the digests of its cells"))
            return
        written = dict(entry.partition(":")[::2] for entry in element.attrib["cells"].split())
        now, names = sealed_rows(self), {str(number): name for number, name in enumerate(self.worksheets, 1)}
        for key in dict.fromkeys([*written, *now]):
            if not (key in written and key in now and has_digest(now[key], written[key])):
                sheet, _, number = key.partition(".")
                name, row = names.get(sheet, ""), int(number) if re.fullmatch("[0-9]{1,7}", number) else 0
                yield Change(
                    (name, row), "", say("row {} of {} was changed", row, name) if row else say("it was changed")
                )
        yield from self._rounded_more_than_printed(record)

    def _rounded_more_than_printed(self, record: Record) -> Iterator[Change]:
        """A number may be rounded as the record prints it, or else by half a percent; a ratio to two decimals."""
        steps = [step for sheet in record["sheets"] for step in sheet["steps"]]
        printed = {Decimal(token).as_tuple() for step in steps for token in _printed_numbers(step)}
        for (row, column), shown in self.looks.rounded.items():
            value = float(self.rows[row][column].value)
            is_close = abs(float(shown) - value) <= 0.005 * max(abs(value), 1) and (shown == 1) <= (value < 1)
            if not (is_close or {abs(each).as_tuple() for each in (shown, shown.scaleb(-shown.adjusted()))} & printed):
                yield self._misshown(row, column)

    def rounded_more_than(self, fresh: "Workbook") -> Iterator[Change]:
        """LibreOffice rounds a General cell that only passes a value on as it rounds that value's own cell."""
        roundings: dict[Decimal, list[Cell]] = defaultdict(list)
        for (row, column), shown in fresh.looks.rounded.items():
            roundings[shown].append(fresh.rows[row][column])
        for (row, column), shown in self.looks.rounded.items():
            cell, due = self.rows[row][column], fresh.looks.rounded.get((row, column))
            is_coarser = due is None or int(shown.as_tuple().exponent) > int(due.as_tuple().exponent)
            if (
                is_coarser
                and shown != due
                and cell.holds(held := fresh.rows.get(row, {}).get(column, Cell()))
                and held.value
                and not (due is None and held.formula and any(map(cell.holds, roundings.get(shown, ()))))
            ):
                yield self._misshown(row, column)

    def _misshown(self, row: RowKey, column: str) -> Change:
        shown, cell = self.looks.rounded[row, column], self.rows[row][column]
        return Change(
            row,
            column,
            say("cell {}!{}{} shows {} for {}: its format was changed", row[0], column, row[1], shown, cell),
        )

    def place_of(self, row: RowKey, column: str, record: Record) -> str:
        """A step's row starts with its number, and an input's with its symbol. Column I labels spare cells."""
        if row not in self.rows:
            return f"{row[0]}, row {row[1]}" if row[1] else "the workbook"
        cells, is_book = self.rows[row], bool(sheet_prefix(record, 1))
        number = list(self.worksheets).index(row[0]) + 1 - is_book
        if record.get("summary", {}).get("steps") == "table" and row[0] == list(self.worksheets)[-1]:
            mark = self.rows.get((row[0], _SCHEDULE_HEADS), {}).get(column) if column_number(column) > 4 else None
            return ", ".join(str(each) for each in ("the schedule", mark, cells.get("C") or cells.get("B")) if each)
        if number > len(record["sheets"]):  # the worksheets of tables come last
            return f"table {row[0]}"
        if number == 0:
            return "the cover"
        prefix, steps = sheet_prefix(record, number), record["sheets"][number - 1]["steps"]
        while column < "I" and not {"A", "B"} & set(cells) and (row := (row[0], row[1] - 1)) in self.rows:
            cells = self.rows[row]  # a range or a note stands under its step
        label = re.fullmatch(r"\(([0-9]{1,6})([a-z]*)\)", str(cells.get("I" if column >= "I" else "A", "")))
        if label and label[2]:
            return f"{prefix}step {label[1]}{label[2]}"
        if label and 0 < int(label[1]) <= len(steps):
            return prefix + step_place(int(label[1]), steps[int(label[1]) - 1]["name"])
        return prefix + (f"input {cells['B']}" if "A" not in cells and {"B", "D"} <= set(cells) else "the text")

    def differences(self, fresh: "Workbook") -> Iterator[Change]:
        for key in fresh.rows | self.rows:
            ours, theirs = self.rows.get(key, {}), fresh.rows.get(key, {})
            for column in theirs | ours:
                has, due = ours.get(column, Cell()), theirs.get(column, Cell())
                address = f"{key[0]}!{column}{key[1]}"
                if not has.has_formula_of(due):
                    found = say("the formula ={}", has.formula) if has.formula else say("{} and no formula", has)
                    belongs = f"={due.formula}" if due.formula else due
                    yield Change(key, column, say("cell {} holds {}, not {}", address, found, belongs))
                elif not has.holds(due):
                    yield Change(key, column, say("cell {} holds {}, not {}", address, has, due))
        for name in fresh.defined_names | self.defined_names:
            if self.defined_names.get(name) != fresh.defined_names.get(name):
                yield Change(_WHOLE, "", say("the name {} points to another cell", name.partition(" ")[0]))
        yield from self.rounded_more_than(fresh)

    def findings(self, fresh: "Workbook | None", record: Record) -> list[Finding]:
        """Against a fresh workbook if there is one, or else against the digests that this one carries."""
        changes = [*self.looks.concealed, *(self.differences(fresh) if fresh else self._changes_since_written(record))]
        found = (Finding((fresh or self).place_of(row, column, record), text) for row, column, text in changes)
        return sorted(found, key=lambda each: "input " not in each.place)


def _printed_numbers(step: Record) -> list[str]:
    text = " ".join([*step["printed"], step.get("printed_ratio") or ""])
    return [token for token in TOKEN.findall(text) if token[0].isdigit()]
