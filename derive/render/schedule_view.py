"""A member schedule, worded: a few members to a table, with a row for each input, value and check."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from derive.errors import display_width
from derive.evaluate.quantities import literal_unit
from derive.frozen import frozen
from derive.language.tree import Negate, Node, Number, String
from derive.program.instructions import Definition
from derive.render.maths import layout
from derive.render.maths.boxes import EQUALS
from derive.render.text.steps import inline_text, row_text
from derive.render.view.blocks import Claim, Inline, Table, block, claimed, inline, maths, separated
from derive.render.view.compact_step import packed, run_in
from derive.render.view.decimal_comma import Verbatim
from derive.render.view.step import StepWording, symbol_of
from derive.sheets.prose import Element
from derive.units.kinds import Dimension
from derive.words import filled
from derive.working.schedule import Entry, Judgement, Member, Schedule, ScheduleRow, Shows
from derive.working.worked_sheet import Operand, Step

DASH = "–"
# In characters of the width of a digit: a page's line, and what the columns before the members take of it.
_LINE, _NUMBER, _MEANING, _SYMBOL = 102, 5, 27, 16
_NARROWEST, _WIDEST, _LONGEST_LABEL = 9, 18, 8
_FORM_WIDTH = 8.5


@frozen
class ScheduleView:
    """`words` say the phrases of a schedule too."""

    schedule: Schedule
    words: StepWording
    is_compact: bool

    def name(self, member: Member) -> str:
        return " ".join(filter(None, member.labels)) or filled(self.words.say["row"], member.number)

    def full_name(self, member: Member) -> str:
        """Two rows may have one mark."""
        say, label = self.words.say, " ".join(filter(None, member.labels))
        row = filled(say["row"], member.number)
        return label + filled(say["in_place"], row) if label else row

    def number(self, step: str) -> str:
        return f"({self.schedule.numbers[step]})" if step in self.schedule.numbers else ""

    def meaning(self, row: ScheduleRow) -> str:
        say, variable = self.words.say, row.variable
        unnamed = {Shows.SIDE: say["compared"], Shows.CHECK: say["check"], Shows.CASE: filled(say["case"], "").strip()}
        unnamed[Shows.CHOSEN] = say["chosen"]
        return (variable.meaning.get(self.words.lang) or unnamed.get(row.shows, "")) + self._within(row)

    def _within(self, row: ScheduleRow) -> str:
        return filled(self.words.say["in_place"], row.variable.within) if row.variable.within else ""

    def unit(self, row: ScheduleRow) -> str:
        return "" if row.shows in (Shows.CHECK, Shows.CASE) else row.variable.unit.text

    def plain_symbol(self, row: ScheduleRow) -> str:
        return row_text(layout.row(row.form, self.words.lang, flat=True) if row.form else symbol_of(row.variable))

    def legend(self) -> str:
        governing = self.schedule.governing
        return filled(self.words.say["legend"], self.full_name(governing)) if governing else ""

    def blocks(self) -> Iterator[Element]:
        say, members = self.words.say, self.schedule.members
        if legend := self.legend():
            yield claimed(block("note", legend), "the schedule", [], [legend])
        yield from self._common()
        if self.schedule.others:
            yield block("heading", say["other_formulas"], number=2)
        for member, number, item in self.schedule.others:
            yield from self._formula(member, number, item)
        columns = [self._column(each) for each in members]
        widest = max((_width(cell) for column in columns for cell in column[1:-1]), default=0)
        most = (_LINE - _NUMBER - _MEANING - _SYMBOL) // min(max(widest, _NARROWEST), _WIDEST)
        count = -(-len(members) // -(-len(members) // most)) if members else 1
        for start in range(0, len(members), count):
            some = members[start : start + count]
            yield block("heading", filled(say["members"], start + 1, start + len(some), len(members)), number=2)
            yield self._table(some, columns[start : start + count], count)
            yield from (each for member in some for each in self._remarks(member))

    @cached_property
    def _varying(self) -> dict[int, ScheduleRow]:
        return {at: row for at, row in enumerate(self.schedule.rows) if not self.schedule.is_common(at)}

    @cached_property
    def _names(self) -> dict[int, str]:
        """What a message calls each row. No two are alike."""
        names, seen = {}, Counter[str]()
        for at, row in self._varying.items():
            name = " ".join(filter(None, (self.number(row.step), self.plain_symbol(row), row.variable.within)))
            seen[name] += 1
            names[at] = name if seen[name] == 1 else f"{name} #{seen[name]}"
        return names

    def _common(self) -> Iterator[Element]:
        governing, stated = self.schedule.governing, list[list[Inline]]()
        for at, row in enumerate(self.schedule.rows):
            if governing and at not in self._varying and isinstance(entry := governing.entries[at], tuple):
                lead = (*symbol_of(row.variable), EQUALS)
                value = maths(*layout.lines(entry[0], self.words.lang, lead=lead, flat=True))
                stated.append([value, self._within(row)])
        if stated:
            yield block("note", *self.words.phrase("common", separated(stated, self.words.say["comma"])))

    def _formula(self, member: Member, number: str, item: Step | Definition) -> Iterator[Element]:
        if isinstance(item, Definition):
            yield self.words.definition(item)
            return
        # Its operands' step numbers are the member's own, and its warnings stand under the member's table.
        words, is_lookup = self.words, bool(item.formula and item.formula.table)
        told = tuple(replace(each, step=0) for each in item.operands if is_lookup or _is_renamed_or_given(each))
        notes = (each for each in words.notes(replace(item, operands=told, notices=())) if each.tag == "note")
        title = words.title(item) or row_text(symbol_of(item.variable))
        title = f"({number}) {filled(words.say['worked_for'], title, self.full_name(member))}"
        shown = replace(words.step(item), text=title, number=0, anchor="", children=tuple(run_in(notes, words)))
        yield packed(shown) if self.is_compact else shown

    def _column(self, member: Member) -> list[Element]:
        """Its head, its cell in each row, its number of warnings and its verdict."""
        cells: list[tuple[str, str, list[Inline]]] = [("head_cell", "its mark", [self.name(member)])]
        for at, row in self._varying.items():
            cells.append(("cell", self._names[at], self._entry(row, member.entries[at])))
        cells.append(("cell", "its warnings", [block("strong", str(member.warnings)) if member.warnings else DASH]))
        verdict = Element("verdict", text=member.verdict) if member.verdict in ("OK", "NG") else member.verdict
        cells.append(("cell", "its verdict", [verdict]))
        return [_cell(tag, f"{member.place} in the schedule, {what}", content) for tag, what, content in cells]

    def _entry(self, row: ScheduleRow, entry: Entry) -> list[Inline]:
        if isinstance(entry, Judgement):
            return [f"{entry.ratio} " if entry.ratio else "", Element("verdict", text="OK" if entry.ok else "NG")]
        if isinstance(entry, str):
            return [Verbatim("text", text=entry)] if entry else []
        if entry is None or isinstance(entry, bool):
            return [DASH if entry is None else self.words.say["applies"]]
        first = entry[0]
        # Bars, or a value in a unit other than the row's, are given in the row's unit as well.
        is_restated = isinstance(row.variable.kind, Dimension) and not _is_bare(first, row)
        forms = [self._value(each, row) for each in (entry if is_restated else entry[:1])]
        if is_restated and isinstance(label := forms[0], str) and len(label) > _LONGEST_LABEL:
            forms[:1] = re.split("(?=[+@])", label)
        return separated(([each] for each in forms), Element("break"))

    def _value(self, value: Node, row: ScheduleRow) -> Inline:
        """Plain text where it can be: a long table then costs little to typeset."""
        number = value.operand if isinstance(value, Negate) else value
        if isinstance(number, String):
            return Verbatim("text", text=number.text)
        if isinstance(number, Number) and number.label:
            return "−" * (number is not value) + number.label
        if not (isinstance(number, Number) and _is_bare(value, row)):
            return self.words.maths(value, _FORM_WIDTH)
        # A word processor may set an equation too large for so narrow a cell, and cut off its power of ten.
        mantissa, _, power = number.text.partition("e")
        power = power and f"E{int(power)}".replace("-", "−")
        return "−" * (number is not value) + row_text(layout.row(Number(mantissa))) + power

    def _table(self, members: Sequence[Member], columns: Sequence[Sequence[Element]], count: int) -> Table:
        say, rows = self.words.say, self._varying.values()
        leads: list[list[list[Inline]]] = [[[], [say["item"]], [say["symbol"]]]]
        leads += [[[self.number(row.step)], [self.meaning(row)], self._symbol(row)] for row in rows]
        leads += [[[], [say["warnings"]], []], [[], [block("strong", say["overall"])], []]]
        names = ["the marks", *self._names.values(), "the warnings", "the verdicts"]
        span, lines = f"the schedule from {members[0].place}", []
        for lead, name, cells in zip(leads, names, zip(*columns, strict=True), strict=True):
            left = [block(cells[0].tag, *each) for each in lead]
            # An empty cell or a dash has no figure, so only the row as a whole says whose a value is.
            run = ["".join(map(inline_text, each.children)) for each in cells]
            lines.append(claimed(block("row", *left, *cells), f"{span}, {name}", [], run))
        if not any(each.warnings for each in members):
            del lines[-2]
        share = min((_LINE - _NUMBER - _MEANING - _SYMBOL) // count, _WIDEST)
        number = max([_NUMBER, *(len(self.number(row.step)) + 1 for row in rows)])
        shares = (number, _LINE - number - _SYMBOL - share * len(members), _SYMBOL, *[share] * len(members))
        return Table("table", tuple(lines), "schedule", shares=shares, is_compact=True)

    def _symbol(self, row: ScheduleRow) -> list[Inline]:
        symbol = self.words.maths(row.form, _FORM_WIDTH) if row.form else maths(symbol_of(row.variable))
        unit = self.unit(row)
        return [symbol, f" [{row.variable.unit.printed}]"] if unit and row.variable.unit.printed else [symbol]

    def _remarks(self, member: Member) -> Iterator[Element]:
        lead = self.full_name(member) + self.words.say["colon"]
        remarks: list[list[Inline]] = [["ERROR ", member.error]] if member.error else []
        remarks += [
            [self.number(step) and f"{self.number(step)} ", *self.words.notice(each)] for step, each in member.warned
        ]
        remarks += [[self.words.say["warned_elsewhere"]]] if member.warns_elsewhere else []
        for each in remarks:
            said = block("warning", lead, *each)
            yield claimed(said, f"{member.place} in the schedule, a warning", [], [lead, inline_text(said.children[1])])


def _is_renamed_or_given(operand: Operand) -> bool:
    """Whether the schedule has no row under the symbol that the formula uses."""
    return operand.origin in ("argument", "default") or layout.row(operand.name) != symbol_of(operand.variable)


def _is_bare(value: Node, row: ScheduleRow) -> bool:
    number = value.operand if isinstance(value, Negate) else value
    return isinstance(number, Number) and not number.label and literal_unit(number) == row.variable.unit


def _width(cell: Element) -> int:
    lines = [0]
    for each in cell.children:
        if each.tag == "break":
            lines.append(0)
        else:
            lines[-1] += display_width(inline_text(each)) + (each.tag == "verdict")
    return max(lines) + 1


def _cell(tag: str, place: str, content: Sequence[Inline]) -> Claim:
    parts = inline(content)
    figures = [each.text for each in parts if each.tag in ("text", "verdict")]
    return replace(claimed(Element(tag, parts), place, figures), text="right")
