"""A member schedule as a worksheet: each member's column is worked out from its own input cells."""

from collections.abc import Mapping
from unicodedata import normalize

from derive.errors import display_width
from derive.language.tree import ListOf, Node, with_shows
from derive.program.execution import as_worked, execute
from derive.program.instructions import Given, Operation, Picking, Role
from derive.render.excel.bar_inputs import written_bars
from derive.render.excel.block_formulas import writer_for
from derive.render.excel.digits import LEAST_DIGITS, Digits, with_format
from derive.render.excel.grids import area_of_bars
from derive.render.excel.ledger import Ledger
from derive.render.excel.limits import shortened
from derive.render.excel.outline import bare_step, with_closed_forms
from derive.render.excel.page import GREY, Book, Cell, Page
from derive.render.excel.signs import sign_tests
from derive.render.excel.step_cells import Alert, StepCells
from derive.render.excel.steps import typed, validation
from derive.render.excel.terms import DASH, Held, NoFormula, entries, quoted, shown_in, span, text_term
from derive.render.maths import layout
from derive.render.schedule_view import ScheduleView
from derive.render.text.steps import inline_text, row_text
from derive.render.view.decimal_comma import marked, marked_row
from derive.sheets.header import Header
from derive.units.kinds import Series
from derive.words import filled
from derive.working.schedule import Member, ScheduleRow, Shows
from derive.working.step_builder import StepBuilder
from derive.working.worked_sheet import Check, RangeNotice, Run, Step

_LEADING_WIDTHS = (7, 38, 24, 10)
_FIRST = len(_LEADING_WIDTHS)
_NARROWEST, _WIDEST = 13, 30


class ScheduleSheet:
    """`lines` has the worksheet's row for each of the schedule's. A check has a second, for its verdict.

    Under them stand each member's verdict, its number of warnings, and a row for each thing that can warn.
    """

    def __init__(self, book: Book, view: ScheduleView, say: Mapping[str, str], header: Header) -> None:
        self.header = header
        self.view, self.say, self.members = view, say, view.schedule.members
        width = max((display_width(view.name(each)) + 3 for each in self.members), default=0)
        widths = [min(max(width, _NARROWEST), _WIDEST)] * len(self.members)
        self.page = Page(book, view.words.say["schedule"], (*_LEADING_WIDTHS, *widths))
        self.lines: dict[ScheduleRow, int] = {}
        self.cells: dict[int, dict[int, Cell]] = {}
        self.alerts: dict[tuple[str, str, str], dict[int, Cell]] = {}

    def write(self, footer: str) -> None:
        page, view, words = self.page, self.view, self.view.words.say
        page.line([Cell(words["schedule"], "title", span=_FIRST)], height=24)
        page.line([Cell(f"{words['how_to_use']} {view.legend()}", "note", span=_FIRST)])
        heads = (words["step"], words["item"], words["symbol"], self.say["unit"])
        page.line([*map(Cell, heads), *(Cell(view.name(each), "right") for each in self.members)], "head")
        page.sheet.freeze_panes(page.row, _FIRST)
        page.sheet.repeat_rows(page.row - 1)
        page.sheet.repeat_columns(0, _FIRST - 1)
        self.top = page.row
        for row in view.schedule.rows:
            self.lines[row], unit = page.row, row.variable.unit.printed if view.unit(row) else ""
            is_check = row.shows is Shows.CHECK
            self._lead(
                view.number(row.step),
                view.meaning(row),
                self.text(row.form) if row.form else view.plain_symbol(row),
                words["ratio"] if is_check else unit,
            )
            if is_check:
                self._lead("", "", "", words["verdict"])
        self.overall = page.row
        for key in ("overall", "warnings"):
            page.line([Cell(), Cell(words[key]), Cell(), Cell()], "ruled band")
        for column, member in enumerate(self.members, _FIRST):
            page.label = view.name(member)
            if member.program:
                _Column(self, member, column).write()
            else:
                self._broken(member, column)
        self._finish(footer)

    def _lead(self, number: str, *texts: str) -> None:
        self.page.line([Cell(number, "accent"), *map(Cell, texts)], "ruled")

    def text(self, node: Node) -> str:
        return row_text(marked_row(layout.row(node, self.view.words.lang, flat=True), self.header))

    def put(self, line: int, column: int, cell: Cell) -> str:
        self.cells.setdefault(line, {})[column] = cell
        return self.page.address(column, line)

    def _broken(self, member: Member, column: int) -> None:
        for row, entry in zip(self.view.schedule.rows, member.entries, strict=True):
            self.put(self.lines[row], column, Cell(str(entry), "fixed"))
        self.put(self.overall, column, Cell(member.verdict, "band"))
        self.alerts.setdefault(("", member.error, ""), {})[column] = Cell(member.verdict)

    def _finish(self, footer: str) -> None:
        page, digits, first = self.page, Digits(self.page), self.page.row
        for lead, cells in self.alerts.items():
            self.cells[page.row] = cells
            self._lead(*lead, "")
        last, alert = _FIRST + len(self.members) - 1, self.say["alert"]
        for column, member in enumerate(self.members, _FIRST):
            raised = sum(cells.get(column, Cell()).value == alert for cells in self.alerts.values())
            listed = span([page.address(column, first), page.address(column, page.row - 1)])
            formula = f"COUNTIF({listed},{text_term(alert, page.spill)})" if self.alerts and member.program else None
            self.put(self.overall + 1, column, Cell(raised, "band", formula))
        precision = self.header.precision
        count = LEAST_DIGITS if precision.decimals else max(precision.count, LEAST_DIGITS)
        rounded = {line for row, line in self.lines.items() if row.shows in (Shows.VALUE, Shows.CHOSEN, Shows.SIDE)}
        for line in range(self.top, page.row):
            cells, shown = self.cells.get(line, {}), ""
            if line in rounded:
                across = span([page.address(_FIRST, line), page.address(last, line)])
                shown = digits.of_column([each.value for each in cells.values()], across, count)
            for column in range(_FIRST, last + 1):
                cell = cells.get(column, Cell())
                page.put(line, column, with_format(cell, shown) if shown and cell.formula else cell, "ruled right")
        whole = span([page.address(_FIRST, self.top), page.address(last, page.row - 1)])
        page.look_where(whole, {"type": "cell", "criteria": "==", "value": quoted(DASH)}, font_color=GREY)
        for word in ("NG", "ERROR", alert, self.say["out_of_date"]):
            page.highlight(whole, "==", quoted(shortened(word, 120)))
        digits.finish()
        page.finish(self.view.words.say["schedule"], footer, self.say["intermediate"])
        page.sheet.set_portrait()
        page.sheet.fit_to_pages(-(-len(self.members) // 6), 0)


class _Column:
    """One member. What has no row in the schedule stands in spare cells."""

    def __init__(self, sheet: ScheduleSheet, member: Member, column: int) -> None:
        assert member.program
        self.sheet, self.member, self.column, self.page, self.say = sheet, member, column, sheet.page, sheet.say
        execution = execute(member.program)
        self.builder = StepBuilder(*with_closed_forms(Run(as_worked(member.program, execution), execution)))
        self.ledger = Ledger(sheet.say, has_blocks=True)
        self.rows = {row.variable.key: row for row in sheet.lines if row.shows is not Shows.SIDE}
        self.numbers: list[str] = []
        self.verdicts: dict[str, bool] = {}

    def write(self) -> None:
        for each in self.builder.made.values():
            if isinstance(each, Given):
                self._input(each)
            else:
                self._operation(each)
        for key, row in self.rows.items():
            held, cell = self.ledger.held.get(key), self.sheet.cells[self.sheet.lines[row]][self.column]
            is_typed = held and held.cells == (self._address(row),) and cell.looks == "input"
            if (
                held
                and is_typed
                and (rule := validation(held, self.ledger.symbols[key], self.sheet.view.words.lang, self.page.spill))
            ):
                self.page.sheet.data_validation(held.cells[0], {**rule, "ignore_blank": False})
        for _, demand, test in sign_tests(self.builder, self.ledger, self.page):
            self._alert(("", self.say["signs"], self.sheet.text(demand)), f"{test}=0", False)
        self._fixed_warnings()
        self._overall()

    def _address(self, row: ScheduleRow) -> str:
        return self.page.address(self.column, self.sheet.lines[row])

    def _put(self, row: ScheduleRow, cell: Cell, below: int = 0) -> str:
        return self.sheet.put(self.sheet.lines[row] + below, self.column, cell)

    def _placed(self, key: str, cells: list[Cell]) -> tuple[str, ...]:
        """A list stands in spare cells, to which its row points."""
        row = self.rows.get(key)
        if row and not isinstance(row.variable.kind, Series):
            return (self._put(row, cells[0]),)
        # Equal constants would share their cells, and a list that is an input is this member's alone.
        addresses = self.page.spill([(each.formula, each.value) for each in cells], is_shared=not row)
        if row:
            where = filled(self.sheet.view.words.say["listed_in"], span(addresses))
            self._put(row, Cell(where, "accent", link=self.page.from_outside(addresses[0])))
        return addresses

    def _input(self, given: Given) -> None:
        row, value = self.rows.get(given.key), self.builder.execution.values[given.key]
        variable = row.variable if row else self.builder.program.variables[given.key]
        now = [shown_in(each, variable.unit) for each in entries(value)]
        if row and (bars := written_bars(given.literal)):
            cell = self._put(row, Cell(bars, "input", number_format="@"))
            addresses = self.page.spill([(area_of_bars(cell, bars, variable.unit, self.page.spill), now[0])])
        else:
            literals = given.literal.items if isinstance(given.literal, ListOf) else (given.literal,)
            cells = [
                Cell(each, "input", number_format="@")
                if isinstance(each, str)
                else Cell(typed(node, each, variable.unit), "input")
                for node, each in zip(literals, now, strict=True)
            ]
            addresses = self._placed(given.key, cells)
        if row and isinstance(now[0], float):
            self.numbers += addresses
        self.ledger.hold(variable, Held(addresses, variable.unit, value), self.page)

    def _operation(self, operation: Operation) -> None:
        key, ledger, page = operation.key, self.ledger, self.page
        step, row, about = bare_step(operation, self.builder), self.rows.get(operation.key), operation.over_rows
        cells = StepCells(step, operation.gate, ledger, page)
        if row and isinstance(step, Check):
            ratio, outcome = cells.check(Cell(DASH, formula=f'"{DASH}"'))
            self._put(row, ratio)
            self.verdicts[address := self._put(row, outcome, below=1)] = outcome.value == "NG"
            ledger.hold_as_word(key, address, "OK", step.value)
            self._sides(cells)
        else:
            labels = (
                page.spill([(None, normalize("NFKC", each)) for each in about.labels])
                if isinstance(about, Picking)
                else ()
            )
            results = cells.result(
                writer_for(operation, labels), "FALSE" if operation.role is Role.GATE else f'"{DASH}"'
            )
            if row and row.shows is Shows.CASE:
                addresses, word = page.spill([(results[0].formula, results[0].value)]), self.say["applies"]
                formula = f'IF({addresses[0]},{text_term(word, page.spill)},"{DASH}")'
                self._put(
                    row,
                    Cell(word if step.value else DASH, formula=ledger.if_current(ledger.changes[key], page, formula)),
                )
            else:
                addresses = self._placed(key, results)
            ledger.hold(step.variable, Held(addresses, step.variable.unit, cells.value_in(results)), page)
        number = self.sheet.view.number(row.step) if row else ""
        for each in (*cells.method_alerts(), *cells.range_alerts()):
            holds = cells.gate.over(f"IFERROR({each.holds},FALSE)", "TRUE")
            self._alert((number, *self._worded(each, step)), holds, each.is_raised and cells.gate.is_open)

    def _sides(self, cells: StepCells) -> None:
        for row in self.sheet.lines:
            if row.shows is Shows.SIDE and row.form and row.variable.key == cells.key:
                unit = row.variable.unit
                now = unit.from_base(cells.formulas.value(row.form)) if cells.gate.is_open else DASH
                try:
                    self._put(row, Cell(now, formula=cells.under_gate(cells.formulas.in_unit(row.form, unit).text)))
                except NoFormula:
                    self._put(row, Cell(now, "fixed"))

    def _worded(self, alert: Alert, step: Step) -> tuple[str, str]:
        name, formula = step.variable.name, step.formula
        if alert.kind == "not_live":
            return self.sheet.view.words.say["not_live"], name
        if alert.condition is None or alert.kind == "guard" or formula is None:
            return self.say["guard"], self.sheet.text(alert.condition) if alert.condition else name
        said = self.sheet.view.words.say if alert.kind == "valid_range" else self.say
        return said[alert.kind], self.sheet.text(with_shows(alert.condition, lambda each: formula.symbols[each].show))

    def _alert(self, lead: tuple[str, str, str], holds: str, is_raised: bool) -> None:
        """The rows of a sheet's table share one."""
        fine, alert = (self.say[key] for key in ("fine", "alert"))
        if earlier := self.sheet.alerts.get(lead, {}).get(self.column):
            (cell,) = self.page.spill([(earlier.formula, earlier.value)])
            holds = f"AND({cell}={text_term(fine, self.page.spill)},{holds})"
            is_raised = is_raised or earlier.value == alert
        formula = f"IF(IFERROR({holds},FALSE),{text_term(fine, self.page.spill)},{text_term(alert, self.page.spill)})"
        self.sheet.alerts.setdefault(lead, {})[self.column] = Cell(alert if is_raised else fine, formula=formula)

    def _fixed_warnings(self) -> None:
        view = self.sheet.view
        if self.member.warns_elsewhere:
            lead = ("", view.words.say["warned_elsewhere"], "")
            self.sheet.alerts.setdefault(lead, {})[self.column] = Cell(self.say["alert"], "fixed")
        for step, notice in self.member.warned:
            if not isinstance(notice, RangeNotice):  # a range is live
                text = inline_text(marked(view.words.notice_block(notice), self.sheet.header))
                self.sheet.alerts.setdefault((view.number(step), text, ""), {})[self.column] = Cell(
                    self.say["alert"], "fixed"
                )

    def _overall(self) -> None:
        """A formula would take an empty input for 0, so that is an ERROR, as it is in the batch."""
        page, sheet = self.page, self.sheet
        whole = span([page.address(self.column, sheet.top), page.address(self.column, sheet.overall - 1)])
        tests = page.spill([(f"IF(ISNUMBER({each}),0,1)", 0) for each in self.numbers])
        lacking = f"SUM({span(tests)})" if tests else "0"
        failing = [
            (f'IFERROR(IF(OR({each}="OK",{each}="{DASH}"),0,1),1)', int(is_ng)) for each, is_ng in self.verdicts.items()
        ]
        stale = text_term(self.say["out_of_date"], page.spill)
        verdict = quoted(self.member.verdict if self.member.verdict != "NG" else "OK")
        if failing:
            verdict = f'IF(SUM({span(page.spill([*failing]))})>0,"NG",{verdict})'
        formula = (
            f'IF(COUNTIF({whole},{stale})>0,{stale},IF({lacking}+SUMPRODUCT(--ISERROR({whole}))>0,"ERROR",{verdict}))'
        )
        sheet.put(sheet.overall, self.column, Cell(self.member.verdict, "band", formula))
