"""A finished calculation: plain, immutable data that renderers read. Values are in the inner units."""

import math
import re
import sys
from collections.abc import Container, Iterator, Mapping
from dataclasses import field
from functools import cached_property
from typing import Any, NamedTuple
from warnings import warn

from derive.catalogue.declarations import Declaration, Source
from derive.errors import UnknownName, did_you_mean
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.quantities import to_python
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.tree import Name, Node, Value
from derive.language.variables import Variable
from derive.models.figures import Figure
from derive.models.outcomes import Detail, Heading, Outcome
from derive.notices import Notice, with_warnings
from derive.program.execution import Execution
from derive.program.instructions import Definition, Program, SubSheet
from derive.program.rivals import Agreement
from derive.sheets.header import Header
from derive.sheets.prose import Element
from derive.sheets.reader import SheetFiles
from derive.units.kinds import Dimension, Series
from derive.units.unit import Unit
from derive.words import Words, say


@frozen
class Input:
    """A stated value, with `working`, the same in the sheet's units, where that differs."""

    variable: Variable
    value: Value
    literal: Node
    origin: str
    working: Node | None = None
    scatter: Node | None = None


@frozen
class Operand:
    """Where a step's `name` came from. `origin` is that of an input, or `step`, with its number."""

    name: Name
    variable: Variable
    origin: str
    printed: Node
    step: int = 0


@frozen
class Trial:
    """One condition of an `if`, in symbols and in numbers."""

    condition: Node
    numbers: Node
    holds: bool


@frozen
class Branch:
    """What governs a `min`, `max` or `if`. `candidates` is the min or max over worked-out values."""

    function: str
    governing: Node
    candidates: Node | None = None
    trials: tuple[Trial, ...] = ()


@frozen(kw_only=True)
class RangeNotice(Notice):
    """A validity range that is left, or cannot be checked. A report sets it as maths, with the `stated` values."""

    condition: Node
    stated: tuple[tuple[Name, Node | None], ...]
    remark: Words


class Reading(NamedTuple):
    """What a formula means by an input that the sheet describes in other words."""

    name: Name
    by_formula: Words
    by_sheet: Words


@frozen
class Working:
    """A step as it is printed: `numbers` gives `results[0]` on a calculator, and any further result converts it.

    `assumed` pairs each empirical constant, and each name taken as a bare number, with its unit.
    For a check, the one result is the condition with each side worked out.
    """

    numbers: Node | None
    results: tuple[Node, ...]
    system: str = ""
    branches: tuple[Branch, ...] = ()
    assumed: tuple[tuple[Node, str], ...] = ()


@frozen
class PrintedTable:
    """A model's table of working. Its numbers are in the units of their headings."""

    title: Words
    headings: tuple[Heading, ...]
    rows: tuple[tuple[Words | Node, ...], ...]


@frozen
class Step:
    """`forms` are the symbolic lines to print. `expression` is what was evaluated, over the `operands`' names.

    `guards` are the conditions under which a closed form holds, and `soundness` that it has kept its digits.
    `place` names its sub-sheet or its row, where its title must. `governed_by` is the row of a greatest or a least.
    """

    number: int
    variable: Variable
    value: Dynamic
    forms: tuple[Node, ...]
    expression: Node | None
    operands: tuple[Operand, ...]
    working: Working
    formula: Declaration | None = None
    notices: tuple[Notice, ...] = ()
    bindings: Mapping[str, str] = field(default_factory=dict)
    guards: tuple[Node, ...] = ()
    soundness: Node | None = None
    outcome: Outcome | None = None
    figures: tuple[tuple[Detail, Node], ...] = ()
    laws: tuple[Declaration, ...] = ()
    model_tables: tuple[PrintedTable, ...] = ()
    readings: tuple[Reading, ...] = ()
    place: str = ""
    governed_by: str = ""
    candidates: "Candidates | None" = None


class _Judged:
    """Like any object it is true, and programs may rely on that. So one that takes an NG for true is warned."""

    def __bool__(self) -> bool:
        asker = sys._getframe(1).f_globals.get("__name__", "derive")  # a template has no name
        if asker.partition(".")[0] not in ("derive", "jinja2") and not self.ok:  # type: ignore[attr-defined]
            warn(say("this is NG, but only its .ok is false. Write calc.ok or check.ok."), stacklevel=2)
        return True


@frozen
class Check(Step, _Judged):
    """A table's check is made in so many `rows`, and this is the worst of them."""

    ratio: float | None = None
    printed_ratio: str = ""
    can_have_ratio: bool = True
    rows: int = 0
    failing_rows: tuple[str, ...] = ()

    @property
    def ok(self) -> bool:
        return bool(self.value)


class Candidate(NamedTuple):
    """One row in a `pick`. `worked` is its condition with each side worked out, or those parts of it that fail."""

    label: str
    measure: Node | None
    worked: tuple[Node, ...]
    printed_ratio: str
    passes: bool


@frozen
class Candidates:
    """The `rows` in the order tried, down to the one picked. Where none passes, all, and the nearest is `picked`."""

    table: str
    head: str
    condition: Node | None
    measure: Name | None
    is_greatest: bool
    rows: tuple[Candidate, ...]
    picked: int


@frozen
class CaseTaken:
    """Opens a branch. `conditions` hold, each as symbols and as numbers. `letter` marks its rows in a table.

    One that `is_unwritten` only says why an `if` with no `else` does not apply.
    """

    title: Words
    conditions: tuple[tuple[Node, Working], ...]
    is_unwritten: bool = False
    letter: str = ""
    place: str = ""


@frozen
class TableOpening:
    """`row` is the one that its formulas are worked for."""

    name: str
    title: Words
    row: str
    governs: bool


class WorkedColumn(NamedTuple):
    """`texts` are empty where a row has no value. For a check they are ratios, and `step` is its number."""

    name: Name
    unit: Unit
    texts: tuple[str, ...]
    is_numbers: bool = True
    total: str = ""
    step: int = 0
    verdicts: tuple[bool | None, ...] = ()


@frozen
class WorkedTable:
    """The first column labels the rows. `cases` has the letters of each row's branches, and `marked` is one row.

    `rows` name them as a step's title does. The first so many columns are `stated`, and the rest worked out.
    """

    name: str
    columns: tuple[WorkedColumn, ...]
    cases: tuple[str, ...]
    marked: int
    rows: tuple[str, ...]
    stated: int


@frozen
class SubSheetEnd:
    name: str


@frozen
class Ended:
    """The check of this `step` fails, and what follows it does not apply."""

    step: int


Landmark = CaseTaken | TableOpening | WorkedTable | SubSheet | SubSheetEnd | Ended
Item = Element | Input | Step | Definition | Figure | Notice | Landmark


class Named(NamedTuple):
    """A value that no one step gives: a whole column, or a name from a branch. None where it does not apply."""

    variable: Variable
    value: Dynamic


class Run(NamedTuple):
    """All that a calculation with blocks came from, the branches not taken too, for a workbook to keep live."""

    program: Program
    execution: Execution


@frozen
class WorkedSheet(_Judged):
    header: Header
    items: tuple[Item, ...]
    sources: Mapping[str, Source]
    files: SheetFiles = field(default_factory=SheetFiles)
    agreements: tuple[Agreement, ...] = ()
    unprinted: Mapping[str, Named] = field(default_factory=dict)
    run: Run | None = field(default=None, compare=False)

    @cached_property
    def inputs(self) -> tuple[Input, ...]:
        return tuple(item for item in self.items if isinstance(item, Input))

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """Every numbered step, the checks among them."""
        return tuple(item for item in self.items if isinstance(item, Step))

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(step for step in self.steps if isinstance(step, Check))

    @cached_property
    def named(self) -> Mapping[str, Input | Step | Named]:
        """Each value that has a name in Python and in the record."""
        printed = (item for item in self.items if isinstance(item, Input | Step) and item.variable.is_result)
        others = {name: each for name, each in self.unprinted.items() if each.value is not None}
        return {item.variable.key: item for item in printed} | others

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return all(check.ok for check in self.checks)

    @cached_property
    def warned(self) -> tuple[tuple[int, Notice], ...]:
        """Each warning with the number of its step, which is 0 where its line has none."""
        found: list[tuple[int, Notice]] = []
        for item in self.items:
            if isinstance(item, Step):
                found += [(item.number, each) for each in item.notices]
            elif isinstance(item, Notice):
                found.append((0, item))
        return tuple(each for each in found if each[1].is_warning)

    @property
    def warnings(self) -> list[str]:
        return [
            say(
                "{}: {} {}",
                say("step {}", step) if step else say("the sheet"),
                each.text,
                Words(each.tag(self.files.name), each.tag(self.files.name, "ja")),
            )
            for step, each in self.warned
        ]

    @property
    def verdict(self) -> str:
        """OK or NG, and the number of warnings where there are any."""
        return ("OK" if self.ok else "NG") + with_warnings(len(self.warned)).en

    def __getitem__(self, name: str) -> Any:
        """A named input or result, as a pint quantity in the unit that the report shows."""
        return for_python(name, self.named, self.unprinted)

    def __contains__(self, name: str) -> bool:
        return canonical(name) in self.named

    def __iter__(self) -> Iterator[str]:
        return iter(self.named)

    def __repr__(self) -> str:
        return f"<Calculation {self.header.title!r}: {len(self.steps)} steps, {self.verdict}>"


def for_python(name: str, named: Mapping[str, Input | Step | Named], known: Container[str]) -> Any:
    """`storeys.Q[1]` is a column's first row. A name that is only `known` does not apply at these inputs."""
    path, row = found.groups() if (found := re.fullmatch(r"(.+)\[([1-9][0-9]{0,5})\]", name)) else (name, "")
    item = named.get(path := canonical(path))
    if item is None and path in known:
        hint = say("It stands in a branch that is not taken, or after a require that fails.")
        raise UnknownName(say("{} has no value at these inputs", name), hint)
    if item is None:
        raise UnknownName(say("the calculation has no value called {}", name), did_you_mean(name, named))
    value: Dynamic = item.value
    kind = item.variable.kind
    if row:
        if not isinstance(kind, Series) or int(row) > len(value):
            raise UnknownName(say("{} has no row {}", path, row), say("Rows count from 1."))
        value, kind = value[int(row) - 1], kind.element
        if value is None:
            raise UnknownName(say("{} has no value at these inputs", name), say("That row takes another branch."))
    elif isinstance(kind, Series) and not isinstance(kind.element, Dimension):
        return value
    elif isinstance(kind, Series):
        value = tuple(math.nan if each is None else each for each in value)
    return to_python(value, kind, item.variable.unit)
