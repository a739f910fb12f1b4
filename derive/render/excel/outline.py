"""All that a workbook shows of a calculation, in order: what the report prints, and what does not apply now."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import accumulate
from string import ascii_lowercase, ascii_uppercase

from derive.errors import DeriveError
from derive.evaluate.verdict import ratio_of
from derive.frozen import frozen
from derive.language.tree import Node
from derive.models.figures import Figure
from derive.notices import Notice
from derive.program.execution import Execution, as_worked, bound_values
from derive.program.gates import gates_before
from derive.program.instructions import (
    Case,
    Definition,
    Doubt,
    End,
    Gathering,
    Given,
    Instruction,
    Opening,
    Operation,
    Picking,
    Role,
    Settlement,
    Stop,
    SubSheet,
    Tabulation,
)
from derive.program.worked_outcomes import WorkedOutcome
from derive.render.view.appendix import in_turn, placed
from derive.render.view.step import StepWording
from derive.sheets.prose import Element, with_values
from derive.words import NO_WORDS, Words
from derive.working.case_lines import whole_condition
from derive.working.step_builder import NO_VALUE, StepBuilder
from derive.working.substitution import assumed_units
from derive.working.table_lines import TableWork
from derive.working.worked_sheet import Check, Item, Run, Step, SubSheetEnd, WorkedSheet, Working


@frozen
class BranchHead:
    """`letter` marks its column in a table."""

    title: Words
    condition: Node
    letter: str = ""


@frozen
class BranchesEnd:
    """What follows the last branch of an `if` belongs to none of them."""


@frozen
class Entry:
    """It applies where any of its `gates` is true. In a table, `cells` are its keys in every row.

    `label` is a step's number in the report. One that the report leaves out has the number before it, and a letter.
    """

    item: Item | BranchHead | BranchesEnd | Stop | Tabulation
    gates: tuple[str, ...] = ()
    label: str = ""
    cells: tuple[str, ...] = ()


class Outline:
    """`builder` holds the whole program and its values, if the calculation has blocks."""

    def __init__(self, calculation: WorkedSheet) -> None:
        self.builder: StepBuilder | None = None
        if calculation.run:
            self.builder = StepBuilder(*with_closed_forms(calculation.run))
            self.entries = _Walk(calculation, self.builder).whole()
        else:
            self.entries = [Entry(each, label=str(getattr(each, "number", ""))) for each in calculation.items]
        self._stand_ins = list(map(_stand_in, self.entries))

    @property
    def checks(self) -> int:
        return sum(isinstance(each.item, Check) for each in self.entries)

    @property
    def has_appendix(self) -> bool:
        return any(is_moved for _, is_moved in placed(self._stand_ins))

    def in_turn(self, words: StepWording) -> Iterator[tuple[Entry, bool]]:
        """Each entry, and whether it stands in the appendix."""
        entries = {id(item): entry for item, entry in zip(self._stand_ins, self.entries, strict=True)}
        for item, is_moved in in_turn(self._stand_ins, words, quotes_values=False):
            yield entries.get(id(item)) or Entry(item), is_moved


def _stand_in(entry: Entry) -> Item:
    """What decides the entry's place. The note that points to the appendix quotes only the report's numbers."""
    item = entry.item
    is_unnumbered = isinstance(item, Step) and not item.number and not isinstance(item, Check)
    if is_unnumbered or isinstance(item, BranchHead | BranchesEnd | Stop | Tabulation):
        return Element("text")
    return copy(item)


def with_closed_forms(run: Run) -> Run:
    """A step that does not apply gets the steps and the conditions that its closed forms would have."""
    program, execution = run
    unsettled = {each.key: Settlement(None) for each in program.operations if each.backing}
    whole = Execution(dict(execution.values), dict(execution.outcomes), unsettled)
    return Run(as_worked(program, whole), whole)


def bare_step(operation: Operation, builder: StepBuilder) -> Step:
    """Enough for its cells, with no number and nothing to print."""
    program, values, key = builder.program, builder.execution.values, operation.key
    outcome = builder.execution.outcomes.get(key)
    if outcome is None and (arithmetic := getattr(operation.procedure, "arithmetic", None)):
        outcome = WorkedOutcome(math.nan, NO_WORDS, arithmetic=partial(arithmetic, {}))
    step = Step(
        *(0, program.variables[key], values[key], (), operation.expression, (), Working(None, ()), operation.formula),
        bindings=operation.operands,
        guards=tuple(each.condition for each in operation.guards),
        soundness=operation.soundness,
        outcome=outcome,
    )
    if not (operation.is_check and operation.expression):
        return step
    has_ratio = program.has_ratio(operation)
    is_known = has_ratio and step.value is not None
    ratio = ratio_of(operation.expression, bound_values(operation, values)) if is_known else None
    return Check(**vars(step), ratio=ratio, can_have_ratio=has_ratio)


def _for_every_row(step: Step) -> Step:
    """A running sum is worked in one way in the first row, and in another in the rest."""
    is_running = step.variable.row and step.forms and getattr(step.forms[0], "function", "") == "running_sum"
    return replace(step, forms=step.forms[:1], operands=()) if is_running else step


def _letters(count: int, alphabet: str) -> str:
    return alphabet[count % 26] * (count // 26 + 1)


@dataclass
class _Walk:
    calculation: WorkedSheet
    builder: StepBuilder
    entries: list[Entry] = field(default_factory=list)
    number: int = 0
    unnumbered: int = 0

    def __post_init__(self) -> None:
        builder, calculation = self.builder, self.calculation
        self.values, self.variables = builder.execution.values, builder.program.variables
        self.printed = {each.variable.key: each for each in calculation.steps}
        self.figures = (each for each in calculation.items if isinstance(each, Figure))
        for key, step in self.printed.items():
            builder.origins[key] = ("step", step.number)
            if not isinstance(step, Check):
                builder.printed[key] = step.working.results[-1]

    def whole(self) -> list[Entry]:
        instructions = self.builder.program.instructions
        notices = self._notices()
        self._add(instructions, notices)
        self.entries += (each for at in sorted(notices) for each in notices[at])
        return self.entries

    def _notices(self) -> dict[int, list[Entry]]:
        """Those that stand alone in the report, and those that are silent only as their lines do not apply."""
        alone = [each for each in self.calculation.items if isinstance(each, Notice)]
        groups: dict[object, list[Doubt]] = defaultdict(list)
        for each in self.builder.program.doubts:
            general = each.what if isinstance(each.what, Notice) else each.what.general
            groups[(each.sheet, each.location, general) if each.row else object()].append(each)
        found: dict[int, list[Entry]] = defaultdict(list)
        for doubts in groups.values():
            gates = tuple(each.gate for each in doubts)
            notice = None
            with suppress(DeriveError):
                notice = next(filter(None, (replace(each, gate="").raised(self.values) for each in doubts)), None)
            if notice and any(not gate or self.values[gate] for gate in gates):
                place = (notice.name, notice.location)
                if notice := next((each for each in alone if (each.name, each.location) == place), None):
                    alone.remove(notice)
            if notice:
                found[doubts[0].before].append(Entry(notice, gates))
        found[len(self.builder.program.instructions)] += map(Entry, alone)
        return found

    def _add(
        self,
        instructions: Sequence[Instruction],
        notices: dict[int, list[Entry]],
        table: TableWork | None = None,
        outer: str = "",
    ) -> None:
        gates, at = gates_before(instructions, outer), 0
        letters = self._case_letters(instructions) if table else {}
        opened: list[Opening] = []
        while at < len(instructions):
            each, last = instructions[at], at
            # What is stated in one row's branch is stated for every row.
            under = (gates[at],) if gates[at] and not self.variables[gates[at]].row else ()
            self.entries += notices.pop(at, ())
            if isinstance(each, Tabulation):
                depths = accumulate(isinstance(one, Opening) - isinstance(one, End) for one in instructions[at:])
                last = at + next(index for index, depth in enumerate(depths) if not depth)
                work = TableWork(each, instructions[at + 1 : last], self.builder)
                self.entries.append(Entry(each, under))
                self._add(work.for_one_row(), {}, work, gates[at])
                self.entries += (one for index in range(at, last + 1) for one in notices.pop(index, ()))
            elif isinstance(each, Case | SubSheet):
                opened.append(each)
                self._open(opened, under, self._cells(getattr(each, "gate", ""), table), letters)
            elif isinstance(each, End):
                self._close(opened, under)
            else:
                self._line(each, gates[at], under, table)
            at = last + 1

    def _cells(self, key: str, table: TableWork | None) -> tuple[str, ...]:
        is_column = table and key in table.outlined and self.variables[key].row
        return table.table.keys[table.outlined[key]] if table and is_column else ()

    def _case_letters(self, instructions: Sequence[Instruction]) -> dict[str, str]:
        """The report's, and then one for each branch that no row takes."""
        cases = (each for each in instructions if isinstance(each, Case) and not each.leads_on)
        gates = sorted((each.gate for each in cases if self.variables[each.gate].row), key=lambda g: not self.values[g])
        return {gate: _letters(count, ascii_uppercase) for count, gate in enumerate(gates)}

    def _open(
        self, opened: list[Opening], under: tuple[str, ...], cells: tuple[str, ...], letters: dict[str, str]
    ) -> None:
        each = opened[-1]
        if not isinstance(each, Case):
            self.entries.append(Entry(each, under))
        elif not (each.leads_on or each.is_unwritten):
            head = BranchHead(each.title, whole_condition(opened, self.builder), letters.get(each.gate, ""))
            self.entries.append(Entry(head, cells or (each.gate,), cells=cells))

    def _close(self, opened: list[Opening], under: tuple[str, ...]) -> None:
        closed = opened.pop()
        if isinstance(closed, SubSheet):
            self.entries.append(Entry(SubSheetEnd(closed.name), under))
        elif isinstance(closed, Case) and not closed.holds and not closed.leads_on:
            self.entries.append(Entry(BranchesEnd()))

    def _line(self, each: Instruction, gate: str, under: tuple[str, ...], table: TableWork | None) -> None:
        if isinstance(each, Operation):
            self._operation(each, self._cells(each.key, table))
        elif isinstance(each, Given):
            self.entries.append(Entry(self.builder.input(each), under))
        elif isinstance(each, Stop):
            self.entries.append(Entry(each, (each.gate,)))
        elif isinstance(each, Element):
            self.entries.append(Entry(with_values(each, self._quoted), under))
        elif isinstance(each, Definition):
            self.entries.append(Entry(each, under))
        elif (not gate or self.values[gate]) and (figure := next(self.figures, None)):
            self.entries.append(Entry(figure, under))

    def _quoted(self, element: Element) -> Node:
        try:
            return self.builder.quoted(element)
        except DeriveError:  # in text that the report does not print
            return NO_VALUE

    def _operation(self, each: Operation, cells: tuple[str, ...]) -> None:
        variable, made = self.variables[each.key], self.builder.made
        gates = tuple(one.gate for key in cells or (each.key,) if isinstance(one := made[key], Operation))
        if each.role in (Role.CHOICE, Role.PARTIAL) and variable.public and "~" not in each.key:
            self.entries.append(Entry(bare_step(each, self.builder), gates, cells=cells))
        elif each.key in self.printed:
            step = _for_every_row(self.printed[each.key])
            self.number, self.unnumbered = step.number, 0
            self.entries.append(Entry(step, gates, str(step.number), cells))
        elif each.role is Role.STEP:
            label = f"{self.number}{_letters(self.unnumbered, ascii_lowercase)}"
            self.unnumbered += 1
            self.builder.origins[each.key] = ("step", label)  # type: ignore[assignment]
            self.entries.append(Entry(_for_every_row(self._unprinted(each)), gates, label, cells))

    def _unprinted(self, each: Operation) -> Step:
        step, shown = bare_step(each, self.builder), self.builder.with_shows
        if isinstance(each.over_rows, Gathering):
            return replace(step, forms=each.written if step.variable.public else ())
        if isinstance(each.over_rows, Picking):
            return step
        expression = each.expression and shown(each, each.expression)
        return replace(
            step,
            forms=(*(shown(each, form) for form in each.written), *filter(None, [expression])),
            expression=expression,
            working=Working(None, (), assumed=assumed_units(expression) if expression else ()),
            guards=tuple(shown(each, guard) for guard in step.guards),
            place=step.variable.within if each.is_check else "",
        )
