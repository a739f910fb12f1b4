"""A calculation's inputs and steps as rows of cells."""

from collections.abc import Mapping
from dataclasses import replace

from derive.catalogue.declarations import Symbol
from derive.evaluate.compiler import kind_of
from derive.evaluate.quantities import literal_unit
from derive.frozen import frozen
from derive.language.bars import as_quantity, read_bars
from derive.language.tree import Call, Compare, ListOf, Name, Negate, Node, Number, Value, is_literal, with_shows
from derive.language.variables import Variable
from derive.notices import Notice
from derive.program.instructions import Definition
from derive.render.excel.bar_inputs import BarInputs, with_bars_named, written_bars
from derive.render.excel.choices import drop_down
from derive.render.excel.digits import Digits
from derive.render.excel.formulas import Formulas
from derive.render.excel.ledger import Gate, Ledger
from derive.render.excel.page import UNIT, VALUE, Cell, Page
from derive.render.excel.prose import Prose
from derive.render.excel.step_cells import Alert, StepCells, Writer
from derive.render.excel.terms import DASH, Held, Spill, entries, from_base, span, text_term
from derive.render.maths import layout
from derive.render.text.steps import inline_text, row_text
from derive.render.view.decimal_comma import marked, marked_row
from derive.render.view.sheet import SheetView
from derive.render.view.step import symbol_of
from derive.units.kinds import Dimension, Text
from derive.units.unit import Unit
from derive.words import filled
from derive.working.worked_sheet import Check, Input, RangeNotice, Step


@frozen
class Verdict:
    """A check's cells and the row that they stand in."""

    check: Check
    label: str
    row: int
    title: Cell
    ratio: Cell
    outcome: Cell


class Steps:
    """`alerts` holds the state now of each cell that can turn to the word for a warning.
    Those that are `decisive` then make the overall verdict NG.

    A step's `label` is its number, with a letter if the report has no such step. Its `gate` is a key in the `ledger`.
    """

    def __init__(self, page: Page, view: SheetView, prose: Prose, say: Mapping[str, str]) -> None:
        self.page, self.view, self.prose, self.say = page, view, prose, say
        self.words, self.lang = view.words, view.words.lang
        self.ledger, self.digits = Ledger(say, has_blocks=view.calculation.run is not None), Digits(page)
        self.verdicts: list[Verdict] = []
        self.alerts: dict[str, bool] = {}
        self.decisive: list[str] = []
        self._inputs: list[str] = []
        self._bars_named = 0

    def text(self, node: Node) -> str:
        return row_text(marked_row(layout.row(node, self.lang, flat=True), self.prose.header))

    def word(self, key: str) -> Cell:
        """A phrase, with the formula that gives it."""
        return Cell(self.say[key], formula=text_term(self.say[key], self.page.spill).text)

    def row(
        self,
        value: Cell,
        unit: Cell,
        symbol: str,
        meaning: str | Cell,
        formula: str,
        source: str | Cell = "",
        number: str = "",
    ) -> str:
        """Write a row, and give the address of its value."""
        address, (meant, cited) = self.page.address(VALUE), (_as_cell(meaning), _as_cell(source))
        left = [Cell(number, "accent"), Cell(symbol), meant, replace(value, looks=f"{value.looks} right")]
        right = [replace(unit, looks=f"{unit.looks} indented"), Cell(formula), replace(cited, looks="note")]
        self.page.line([*left, *right], "ruled")
        return address

    def rows(self, variable: Variable, is_list: bool, cells: list[Cell], *texts: str) -> tuple[str, ...]:
        """One row, or for a list a row for each entry."""
        symbol, unit = row_text(symbol_of(variable)), Cell(variable.unit.printed)
        labels = [f"{symbol} [{index + 1}]" if is_list else symbol for index in range(len(cells))]
        return tuple(self.row(cell, unit, labels[n], *(("", "") if n else texts)) for n, cell in enumerate(cells))

    def variable(self, variable: Variable, value: Value, cells: list[Cell], *texts: str) -> None:
        addresses = self.rows(variable, isinstance(value, tuple), cells, *texts)
        self.ledger.hold(variable, Held(addresses, variable.unit, value), self.page)

    def input(self, given: Input) -> None:
        variable, literal, top = given.variable, given.literal, self.page.row
        literals = literal.items if isinstance(literal, ListOf) else (literal,)
        self.page.label, held = "", self.ledger.held
        self._inputs.append(variable.key)
        cells: list[Cell] = []
        bars: dict[int, BarInputs] = {}
        below = top + len(literals)
        for row, (node, value) in enumerate(zip(literals, entries(given.value), strict=True), top):
            if text := written_bars(node):
                bars[row] = BarInputs(self.page, read_bars(text), below)
                below, area = bars[row].end, from_base(bars[row].area(), variable.unit)
                cells.append(Cell(variable.unit.from_base(value), formula=area.text))
            elif isinstance(value, str):
                cells.append(Cell(value, "input", number_format="@"))
            else:
                cells.append(Cell(typed(node, variable.unit.from_base(value), variable.unit), "input"))
        scatter = f"± {self.text(given.scatter)}" if given.scatter else ""
        origin = "" if given.origin == "sheet" else self.say[given.origin]
        # A label in feet and inches would go stale beside its value, so only bars keep theirs.
        self.variable(variable, given.value, cells, variable.meaning.get(self.lang), scatter, origin)
        for row, each in bars.items():
            held[variable.key] = replace(held[variable.key], label=each.write(self.say, row, scatter))

    def _named_bars(self, node: Node, label: str, formulas: Formulas) -> Name:
        self._bars_named += 1
        name, row = Name(f"#bars{self._bars_named}", f"{self.say['bars']}_{self._bars_named}"), self.page.row
        quantity = as_quantity(written_bars(node))
        bars, unit = BarInputs(self.page, read_bars(written_bars(node)), row + 1), literal_unit(quantity)
        area = Cell(float(quantity.text), formula=bars.area().text)
        address = self.row(area, Cell(unit.printed), self.text(name), filled(self.say["bars_in"], label), "")
        notation = bars.write(self.say, row)
        if isinstance(node, Call):
            formulas.name(name.text, notation, Text())
        else:
            formulas.name(name.text, Held((address,), unit, area.value), unit.dimension)
        return name

    def definition(self, definition: Definition) -> None:
        written = " = ".join(map(self.text, (definition.head, *definition.forms)))
        self.row(Cell(), Cell(), "", definition.title.get(self.lang), written)

    def written(self, step: Step) -> str:
        forms = step.forms
        if step.operands and step.expression and forms and forms[-1] != step.expression:
            forms = (*forms[:-1][:1], step.expression)  # the pieces of a split integral are those of these inputs
        return " = ".join(map(self.text, forms)) or (step.formula.id if step.formula else "")

    def texts(self, step: Step, label: str) -> tuple[str, ...]:
        """The step's meaning, formula, source and number."""
        return self.words.title(step), self.written(step), self.words.cite(step.formula), label and f"({label})"

    def step(
        self, step: Step, label: str, gate: str = "", write: Writer = Formulas.in_unit, title: Cell | None = None
    ) -> StepCells:
        """`title` is a check's, where it follows the cells."""
        self.page.label = label and f"({label})"
        cells = StepCells(step, gate, self.ledger, self.page)
        step = cells.step = with_bars_named(step, lambda node: self._named_bars(node, label, cells.formulas))
        if isinstance(step, Check):
            unused = self.word("does_not_apply") if gate else Cell()
            ratio, outcome = cells.check(unused, lambda: self._with_sides_in_rows(cells, label))
            self.ledger.hold_as_word(cells.key, self.page.address(UNIT), "OK", step.value)
            self.verdict(step, label, title or Cell(self.words.title(step)), ratio, outcome)
        else:
            results = cells.result(write)
            self.variable(step.variable, cells.value_in(results), self.rounded(results, step), *self.texts(step, label))
        for alert in cells.method_alerts():
            self.alert_of(step, alert, cells.gate)
        self.notes(step, cells.gate)
        for alert in cells.range_alerts():
            self.alert_of(step, alert, cells.gate)
        return cells

    def rounded(self, cells: list[Cell], step: Step) -> list[Cell]:
        printed = step.working.results
        return [self.digits.as_printed(cells[0], printed[-1])] if printed and len(cells) == 1 else cells

    def verdict(self, check: Check, label: str, title: Cell, ratio: Cell, outcome: Cell) -> None:
        self.verdicts.append(Verdict(check, label, self.page.row, title, ratio, outcome))
        self.row(ratio, outcome, self.view.say["ratio"], title, *self.texts(check, label)[1:])

    def notes(self, step: Step, gate: Gate) -> None:
        # Notes that quote numbers or name rows would go stale, and a cell formula has one system of units.
        working = replace(step.working, branches=(), system=self.words.system)
        bare = replace(step, working=working, operands=(), notices=(), governed_by="")
        for note in self.words.notes(replace(bare, rows=0) if isinstance(bare, Check) else bare):
            if note.tag == "note":
                if text := inline_text(marked(note, self.prose.header)):
                    self.prose.note(text)
            else:
                self.prose.block(note)
        for notice in step.notices:
            if not (isinstance(notice, RangeNotice) and notice.is_warning):  # a range is live
                self.notice(notice, gate)

    def _with_sides_in_rows(self, cells: StepCells, label: str) -> Node | None:
        """A side that is worked out gets a row, so that a checker sees the two figures that are compared."""
        condition, worked, formulas = cells.step.expression, cells.step.working.results, cells.formulas
        if not (isinstance(condition, Compare) and worked and isinstance(worked[0], Compare)):
            return condition
        operands = list(condition.operands)
        for index, (side, printed) in enumerate(zip(condition.operands, worked[0].operands, strict=True)):
            kind, unit, value = kind_of(side, formulas.kinds), literal_unit(printed), formulas.value(side)
            if isinstance(kind, Dimension) and not isinstance(side, Name) and not is_literal(side):
                formula = cells.under_gate(cells.if_sound(formulas.in_unit(side, unit).text))
                cell = self.digits.as_printed(Cell(unit.from_base(value), formula=formula), printed)
                address = self.row(cell, Cell(unit.printed), "", filled(self.say["side"], label), self.text(side))
                operands[index] = formulas.name(f"#{index}", Held((address,), unit, value), kind)
        return Compare(condition.ops, tuple(operands))

    def alert(self, alert: Alert, gate: Gate, meaning: str, condition: str, remark: str | Cell = "") -> None:
        fine, raised = self.word("fine"), self.word("alert")
        formula = gate.over(f"IF(IFERROR({alert.holds},FALSE),{fine.formula},{raised.formula})")
        if not self.ledger.unworked.isdisjoint(gate.keys):
            formula = f"IFERROR({formula},{raised.formula})"
        state = (raised if alert.is_raised else fine).value if gate.is_open else DASH
        self.alerts[self.page.address(UNIT)] = alert.is_raised and gate.is_open
        self.row(Cell(), Cell(state, formula=formula), "", meaning, condition, remark)

    def alert_of(self, step: Step, alert: Alert, gate: Gate, remark: Cell | None = None) -> None:
        say, formula, condition, said = self.say, step.formula, alert.condition, ""
        if condition is None:
            stale = say["stale" if gate.is_open else "no_value_yet"]
            meaning, text = (say["guard"], say["soundness"]) if alert.kind == "soundness" else (say[alert.kind], stale)
        elif alert.kind == "guard" or formula is None:
            meaning, text = say["guard"], self.text(condition)
        else:
            is_range = alert.kind == "valid_range"
            meaning = (self.view.say if is_range else say)[alert.kind]
            text = self.text(with_shows(condition, lambda name: formula.symbols[name].show))
            left = (each for each in step.notices if isinstance(each, RangeNotice) and each.condition == condition)
            tags = (each.tag(self.words.file, self.lang) for each in left)
            said = " ".join([formula.valid_note.get(self.lang) if is_range else "", *tags]).strip()
        if remark and said:
            after = text_term(f" {said}", self.page.spill)
            remark = Cell(f"{remark.value} {said}", formula=f"{remark.formula}&{after}")
        self.alert(alert, gate, meaning, text, remark or said)

    def alert_cells(self) -> str:
        return span(sorted(self.alerts, key=lambda address: int(address[1:])))

    def notice(self, notice: Notice, gate: Gate) -> None:
        text = inline_text(marked(self.words.notice_block(notice), self.prose.header))
        if notice.is_warning:
            self.alert(Alert(notice.name, "FALSE", True), gate, "", text)
        else:
            self.prose.note(text)

    def finish(self) -> None:
        for key in self._inputs:
            held = self.ledger.held[key]
            if not held.label and (rule := validation(held, self.ledger.symbols[key], self.lang, self.page.spill)):
                self.page.sheet.data_validation(span(held.cells), {**rule, "ignore_blank": False})
        self.digits.finish()


def _as_cell(text: str | Cell) -> Cell:
    return Cell(text) if isinstance(text, str) else text


def typed(literal: Node, value: float, unit: Unit) -> float:
    """The number as it was typed, without the noise of its conversion to the inner units and back."""
    number = literal.operand if isinstance(literal, Negate) else literal
    if isinstance(number, Number) and literal_unit(number) == unit:
        return float(number.text) * (-1 if isinstance(literal, Negate) else 1)
    return value


def validation(held: Held, symbols: list[Symbol], lang: str, spill: Spill) -> dict[str, object]:
    """What may be typed into an input: its choices, or a number within its physical bounds."""
    if isinstance(entries(held.value)[0], str):
        return drop_down(symbols, lang, spill)
    low = max([-1e99, *(held.unit.from_base(symbol.low) for symbol in symbols)])
    high = min([1e99, *(held.unit.from_base(symbol.high) for symbol in symbols)])
    return {"validate": "decimal", "criteria": "between", "minimum": low, "maximum": high}
