"""Members side by side, as plain data: the rows that all share, and what each member has in them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.verdict import printed_ratio, ratio_of
from derive.frozen import frozen
from derive.language.statements import Precision
from derive.language.tree import Compare, Name, Node, Value, is_literal, signed_number
from derive.language.variables import Variable
from derive.notices import Notice
from derive.program.execution import bound_values, execute
from derive.program.instructions import Case, Definition, End, Given, Opening, Operation, Program, Role, Tabulation
from derive.units.kinds import Dimension
from derive.units.unit import Unit
from derive.words import NO_WORDS
from derive.working.case_lines import whole_condition
from derive.working.digits import in_unit, operand_text, printed_value
from derive.working.step_builder import NO_VALUE, StepBuilder
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import Step, WorkedSheet


class Shows(Enum):
    INPUT = auto()
    VALUE = auto()
    CHOSEN = auto()  # the value of the branch taken, or of the row picked
    SIDE = auto()  # of a check, where it has no name of its own
    CASE = auto()
    CHECK = auto()


@frozen
class ScheduleRow:
    """`form` is a check's or a case's condition, or a side. `step` is the key that a table's rows share."""

    shows: Shows
    variable: Variable
    step: str = ""
    form: Node | None = None


@frozen
class Judgement:
    ratio: str
    ok: bool


# None where the row does not apply. Text is a cell of a member that has no result, as it was typed.
Entry = tuple[Node, ...] | Judgement | bool | str | None


@frozen
class Member:
    """`place` is what a message calls it. One with an `error` has no `program`.

    Each of `warned` has the key of its step, if it has one. `warnings` also counts those of rows that it stands for.
    """

    number: int
    labels: tuple[str, ...]
    place: str
    verdict: str
    program: Program | None = None
    entries: tuple[Entry, ...] = ()
    warned: tuple[tuple[str, Notice], ...] = ()
    warnings: int = 0
    error: str = ""

    @property
    def warns_elsewhere(self) -> bool:
        return bool(self.program) and self.warnings > len(self.warned)


@frozen
class Schedule:
    """`members` stand in the table's order. `others` are the formulas that the `governing` one does not use.

    `numbers` has the printed number of each step, by its key. `columns` are the inputs that the table gives.
    """

    rows: tuple[ScheduleRow, ...]
    members: tuple[Member, ...]
    governing: Member | None
    others: tuple[tuple[Member, str, Step | Definition], ...]
    numbers: Mapping[str, str]
    columns: frozenset[str]

    def is_common(self, index: int) -> bool:
        """Whether that row is an input which the sheet states once for all."""
        row, entries = self.rows[index], {each.entries[index] for each in self.members if each.program}
        is_stated = row.shows is Shows.INPUT and row.variable.key not in self.columns
        return is_stated and len(entries) == 1 and None not in entries


@dataclass
class ScheduleBuilder:
    """Members are added worst first, so that each formula is worked for the worst member that uses it."""

    program: Program
    members: list[Member] = field(default_factory=list)
    others: list[tuple[Member, str, Step | Definition]] = field(default_factory=list)
    numbers: dict[str, str] = field(default_factory=dict)
    definitions: list[Definition] = field(default_factory=list)
    governing: Member | None = None

    def __post_init__(self) -> None:
        tables = (each for each in self.program.instructions if isinstance(each, Tabulation))
        self._shared = {cell: key for table in tables for key, cells in table.keys.items() for cell in cells}
        self._made = {each.key: each for each in self.program.operations}
        self.rows: tuple[ScheduleRow, ...] = ()

    def _step_of(self, key: str) -> str:
        return self._shared.get(key, key)

    def add(self, member: Member) -> None:
        assert member.program
        calculation = work_out_sheet(member.program, draws=False)
        builder = StepBuilder(member.program, execute(member.program))
        self.rows = self.rows or tuple(self._rows(builder))
        steps = {each.variable.key: each for each in calculation.steps}
        keys = {each.number: self._step_of(key) for key, each in steps.items()}
        warned = tuple((keys.get(number, ""), notice) for number, notice in calculation.warned)
        entries = tuple(self._entry(row, builder, steps) for row in self.rows)
        member = replace(member, entries=entries, warned=warned, warnings=max(member.warnings, len(warned)))
        self.members.append(member)
        self._note_formulas(member, calculation)
        self.governing = self.governing or member

    def add_broken(self, member: Member, typed: Mapping[str, str]) -> None:
        """After every member that has a result."""
        self.rows = self.rows or tuple(ScheduleRow(Shows.INPUT, self.program.variables[key]) for key in typed)
        entries = (typed.get(row.variable.key, "") if row.shows is Shows.INPUT else "" for row in self.rows)
        self.members.append(replace(member, entries=tuple(entries)))

    def finished(self, columns: Iterable[str]) -> Schedule:
        members = tuple(sorted(self.members, key=lambda each: each.number))
        return Schedule(self.rows, members, self.governing, tuple(self.others), self.numbers, frozenset(columns))

    def _note_formulas(self, member: Member, calculation: WorkedSheet) -> None:
        for item in calculation.items:
            if isinstance(item, Definition) and item not in self.definitions:
                self.definitions.append(item)
                self.others += [(member, "", item)] if self.governing else []
            elif isinstance(item, Step) and (key := self._step_of(item.variable.key)) not in self.numbers:
                if not self.governing:
                    self.numbers[key] = str(item.number)
                elif item.variable.key in self._made:  # and not a part of a closed form
                    self.numbers[key] = f"A{sum(bool(number) for _, number, _ in self.others) + 1}"
                    self.others.append((member, self.numbers[key], item))

    def _rows(self, builder: StepBuilder) -> Iterator[ScheduleRow]:
        variables, opened = builder.program.variables, list[Opening]()
        for each in builder.program.instructions:
            if isinstance(each, Opening):
                opened.append(each)
                if isinstance(each, Case) and not (each.leads_on or each.is_unwritten or variables[each.gate].row):
                    variable = replace(variables[each.gate], meaning=each.title)
                    yield ScheduleRow(Shows.CASE, variable, form=whole_condition(opened, builder))
            elif isinstance(each, End):
                opened.pop()
            elif isinstance(each, Given):
                # A table's stated cells and a call's arguments are the same for all, and stand with the formulas.
                if (variable := variables[each.key]).public and not variable.row:
                    yield ScheduleRow(Shows.INPUT, variable)
            elif isinstance(each, Operation):
                yield from self._rows_of(each, builder)

    def _rows_of(self, operation: Operation, builder: StepBuilder) -> Iterator[ScheduleRow]:
        variable, step = builder.program.variables[operation.key], self._step_of(operation.key)
        if operation.role is Role.STEP and operation.is_check:
            form = operation.plain and builder.with_shows(operation, operation.plain)
            if isinstance(form, Compare) and not operation.backing:
                yield from _sides(operation, form, builder)
            yield ScheduleRow(Shows.CHECK, variable, step, form)
        elif operation.role is Role.STEP:
            yield ScheduleRow(Shows.VALUE, variable, step)
        elif operation.role in (Role.CHOICE, Role.PARTIAL) and variable.public and "~" not in operation.key:
            yield ScheduleRow(Shows.CHOSEN, replace(variable, meaning=NO_WORDS))

    def _entry(self, row: ScheduleRow, builder: StepBuilder, steps: Mapping[str, Step]) -> Entry:
        key, values, precision = row.variable.key, builder.execution.values, builder.program.header.precision
        value, made = values[key], builder.made[key]
        if row.shows is Shows.CASE:
            return bool(value) or None
        if builder.printed_form(key) is NO_VALUE:
            return None
        if isinstance(made, Given):
            return builder.printed_form(key), _restated(value, row.variable.unit, precision)
        if row.shows is Shows.SIDE and row.form:
            return (printed_value(value_of(row.form, bound_values(made, values)), row.variable.unit, precision),)
        if row.shows is Shows.CHECK:
            if key in steps:
                return Judgement(getattr(steps[key], "printed_ratio", ""), bool(value))
            has_ratio = made.expression and builder.program.has_ratio(made)
            ratio = ratio_of(made.expression, bound_values(made, values)) if made.expression and has_ratio else None
            return Judgement(printed_ratio(ratio, value), bool(value))
        if key in steps and steps[key].working.results:
            return steps[key].working.results[-1:]
        return (printed_value(value, row.variable.unit, made.precision or precision),)


def _restated(value: Value, unit: Unit, precision: Precision) -> Node:
    """An input in its row's unit, with the digits that a step would take it with."""
    if not isinstance(value, float):
        return printed_value(value, unit, precision)
    return signed_number(operand_text(in_unit(value, unit), Precision().count), unit.text)


def _sides(check: Operation, form: Compare, builder: StepBuilder) -> Iterator[ScheduleRow]:
    variables = builder.program.variables
    bound = {name: variables[key] for name, key in check.operands.items()}
    named = (bound[each.text].unit for each in form.operands if isinstance(each, Name) and each.text in bound)
    unit = check.check_unit or next(named, None)
    for side in form.operands:
        kind = kind_of(side, {name: each.kind for name, each in bound.items()})
        if isinstance(kind, Dimension) and not isinstance(side, Name) and not is_literal(side):
            shown = unit or builder.program.header.units.unit_for(kind)
            variable = replace(variables[check.key], kind=kind, unit=shown, meaning=NO_WORDS)
            yield ScheduleRow(Shows.SIDE, variable, form=side)
