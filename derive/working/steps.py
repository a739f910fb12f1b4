"""A program run into a `WorkedSheet`, with everything that a report prints already worked out."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from derive.errors import DeriveError, located, together
from derive.language.tree import Name
from derive.memory import rarely_collecting
from derive.program.execution import as_worked, execute, part_values
from derive.program.faults import faults_of
from derive.program.gates import end_of, gates_before
from derive.program.instructions import (
    Case,
    Definition,
    End,
    Given,
    Instruction,
    Opening,
    Operation,
    Picking,
    Program,
    Role,
    Stop,
    SubSheet,
    Tabulation,
)
from derive.sheets.prose import Element, with_values
from derive.sheets.reader import SheetFiles
from derive.working.case_lines import case_taken
from derive.working.long_inputs import with_digits_used
from derive.working.pick_lines import pick_step
from derive.working.step_builder import StepBuilder
from derive.working.step_notices import with_doubts
from derive.working.table_lines import TableWork, columns_of
from derive.working.worked_sheet import (
    CaseTaken,
    Check,
    Ended,
    Item,
    Named,
    Run,
    Step,
    SubSheetEnd,
    WorkedSheet,
)


@rarely_collecting()
def work_out_sheet(program: Program, files: SheetFiles | None = None, draws: bool = True) -> WorkedSheet:
    try:
        execution = execute(program)
        parts = part_values(program, execution)
        program = as_worked(program, execution)
    except DeriveError as error:
        failing, errors = faults_of(program)
        raise together([error, *errors], failing) from None
    builder = StepBuilder(program, execution)
    report = _Report(builder, draws)
    starts = report.add(program.instructions)
    items = [with_values(item, builder.quoted) if isinstance(item, Element) else item for item in report.finished()]
    noticed = tuple(with_doubts(with_digits_used(items), starts, program.doubts, parts | execution.values))
    worked = WorkedSheet(program.header, noticed, program.sources, files or SheetFiles())
    return replace(worked, unprinted=_unprinted(builder), run=Run(program, execution)) if program.has_blocks else worked


def _unprinted(builder: StepBuilder) -> dict[str, Named]:
    program, values = builder.program, builder.execution.values
    named: dict[str, Named] = {}
    for each, gate in zip(program.instructions, gates_before(program.instructions), strict=False):
        applies = not gate or values[gate]
        if isinstance(each, Given | Operation) and each.key not in builder.printed:
            if (variable := program.variables[each.key]).is_result:
                named[each.key] = Named(variable, values[each.key] if applies else None)
        elif isinstance(each, Tabulation) and each.name:
            columns = columns_of(each, program, values).items()
            named |= {name: column if applies else column._replace(value=None) for name, column in columns}
    return named


@dataclass
class _Report:
    """Only what applies is printed. After a `require` that fails, nothing does."""

    builder: StepBuilder
    draws: bool
    items: list[Item] = field(default_factory=list)
    has_ended: bool = False
    pick: Step | None = None

    def finished(self) -> list[Item]:
        if not self.has_ended:
            return self.items
        last = next(each for each in reversed(self.items) if isinstance(each, Check) and not each.ok)
        return [*self.items, Ended(last.number)]

    def add(self, instructions: Sequence[Instruction], table: TableWork | None = None) -> list[int]:
        """Where each instruction's items start, and where the last ones end."""
        starts: list[int] = []
        opened: list[Opening] = []
        values = self.builder.execution.values
        while len(starts) < len(instructions) and not self.has_ended:
            at, first = len(starts), len(self.items)
            each, last = instructions[at], at
            if isinstance(each, Tabulation) or (isinstance(each, Case) and not values[each.gate]):
                last = end_of(instructions, at)
                if isinstance(each, Tabulation):
                    self._table(each, instructions[at + 1 : last])
            elif isinstance(each, Opening):
                opened.append(each)
                self._open(each, table)
            elif isinstance(each, End):
                if isinstance(closed := opened.pop(), SubSheet):
                    self.items.append(SubSheetEnd(closed.name))
            else:
                self._print(each, table)
            starts += [first] * (last + 1 - at)
        return starts + [len(self.items)] * (len(instructions) + 1 - len(starts))

    def _open(self, opening: Opening, table: TableWork | None) -> None:
        if isinstance(opening, SubSheet):
            self.items.append(opening)
        elif isinstance(opening, Case):
            taken = case_taken(opening, self.builder)
            # The conditions that an `else if` has passed over stand with its own.
            if self.items and isinstance(earlier := self.items[-1], _PassedOver):
                self.items.pop()
                taken = replace(taken, conditions=(*earlier.conditions, *taken.conditions))
            taken = table.case(opening, taken) if table else taken
            self.items.append(_PassedOver(**vars(taken)) if opening.leads_on else taken)

    def _table(self, tabulation: Tabulation, instructions: Sequence[Instruction]) -> None:
        table = TableWork(tabulation, instructions, self.builder)
        self.items.append(table.opening())
        self.add(table.for_one_row(), table)
        self.items.append(table.worked())

    def _print(self, each: Instruction, table: TableWork | None) -> None:
        builder, execution = self.builder, self.builder.execution
        match each:
            case Given():
                with located(builder.program.variables[each.key].location):
                    self.items.append(builder.input(each))
            case Operation(key, Name(), role=Role.CHOICE) if "#" not in key and execution.values[key] is not None:
                self.items.append(builder.input(Given(key, builder.printed_form(key), "argument")))
            case Operation():
                if each.role is Role.STEP and execution.values[each.key] is not None:
                    with located(builder.program.variables[each.key].location):
                        step = self._step(each, table)
                        self.items.append(table.step(each, step) if table else step)
            case Stop():
                self.has_ended = not execution.values[each.gate]
            case Element() | Definition():
                self.items.append(each)
            case Case() | SubSheet() | Tabulation() | End():
                raise TypeError(each)
            case _ if self.draws:
                self.items.append(each.curve(execution.values, execution.outcomes, builder.program.givens))

    def _step(self, operation: Operation, table: TableWork | None) -> Step:
        if isinstance(operation.over_rows, Picking):
            self.pick = pick_step(operation, operation.over_rows, self.builder)
            return self.pick
        step = self.builder.step(operation)
        if self.pick and isinstance(step, Check) and step.variable.location == self.pick.variable.location:
            pick = table.in_row_of(operation.key, self.pick.variable.key) if table else self.pick.variable.key
            return replace(step, place=", ".join(filter(None, (step.place, self.builder.execution.values[pick]))))
        return step


class _PassedOver(CaseTaken):
    """The branches before an `else if`. It is printed alone only where that `if` needs steps of its own."""
