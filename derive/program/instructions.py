"""A sheet after planning: names resolved, calls unfolded and dimensions proved, but nothing yet worked out."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple, Protocol

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.library import Library
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import kind_of
from derive.evaluate.quantities import as_literal, literal_unit, value_doubts
from derive.evaluate.replaced_values import replacement_doubt
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.statements import Precision
from derive.language.tree import Compare, Node, walk
from derive.language.variables import Variable
from derive.models.figures import Figure
from derive.models.outcomes import Outcome
from derive.models.registry import run_model
from derive.notices import Notice
from derive.sheets.header import Header
from derive.sheets.prose import Element
from derive.units.kinds import TEMPERATURE
from derive.units.unit import Unit
from derive.words import NO_WORDS, Words, say


@frozen
class Given:
    """A stated value. `origin` is sheet, set (it overrides the sheet), argument or default.

    `scatter` is what follows ±: one standard deviation, as a share of the value or as a quantity.
    """

    key: str
    literal: Node
    origin: str = "sheet"
    scatter: Node | None = None


@frozen
class Guard:
    """A condition under which a closed form holds.

    Where it does not, the numerical method decides, unless there is a `message`: then there is no value at all.
    """

    condition: Node
    message: str = ""
    hint: str = ""


@frozen
class Settlement:
    """The value of a step with closed forms in it, and whether its expression `stands` as what gives that value.

    `numbers` are the values of its parts, and `outcomes` those of the parts that were worked out numerically.
    `given` are the values that it was worked out from.
    """

    value: Dynamic
    numbers: Mapping[str, float] = field(default_factory=dict)
    outcomes: Mapping[str, Outcome] = field(default_factory=dict)
    stands: bool = True
    given: Values = field(default_factory=dict)


class BackedRows(NamedTuple):
    """The same for many rows. `value` is NaN in a row that has none."""

    value: Dynamic
    numbers: Mapping[str, Dynamic]
    is_numerical: Dynamic


class Backing(Protocol):
    """What checks a step's closed forms in numbers: `backing.Backed`, which is slow to import."""

    @property
    def plain(self) -> Node: ...

    def settled(self, local: Values, trusting: bool = False) -> Settlement: ...

    def over_rows(self, local: Values, is_wanted: Dynamic) -> BackedRows: ...

    def printed(
        self, operation: "Operation", settlement: Settlement, variables: dict[str, Variable]
    ) -> Iterator[tuple["Operation", str]]: ...


class Role(Enum):
    """What an operation is for. Only a `STEP` is printed as one."""

    STEP = auto()
    CONDITION = auto()  # of an `if`
    GATE = auto()  # whether what follows applies; false, and not None, where it is passed over itself
    CHOICE = auto()  # one of several values: that of the branch taken, or of the row picked
    PARTIAL = auto()  # the same, where some branches have none
    INDEX = auto()  # on the way to the number of the row picked
    HIDDEN = auto()


# Among an operation's bindings, the gate that must be true for it to be worked out.
WHEN = "#when"


class Gathering(NamedTuple):
    """A function of a whole column. `cells` are the names that its operation binds, one for each of `rows`."""

    function: str
    cells: tuple[str, ...]
    rows: tuple[str, ...]


class Picking(NamedTuple):
    """A `pick`, in the names that its operation binds. `number` counts from 1. Each tuple has an entry for each row."""

    table: str
    head: str
    labels: tuple[str, ...]
    number: str
    cells: tuple[str, ...]
    conditions: tuple[str, ...]
    measures: tuple[str, ...]
    is_greatest: bool


@frozen
class Operation:
    """A step or a check. `bindings` gives the variable's key for each name in the expression and its ranges.

    `written` holds earlier forms to print before the expression, such as an integral before it is worked out.
    Where there is no closed form, `procedure` takes the bound names' values and `expression` is None.
    Where there is one, `backing` checks it at each run. `soundness` says for a cell that it has kept its digits.
    `printed` is what the expression comes to at these values, such as the pieces of an integral.
    The rows of a table's check share a `family`, which is the key of the first.
    """

    key: str
    expression: Node | None
    bindings: Mapping[str, str]
    written: tuple[Node, ...] = ()
    formula: Declaration | None = None
    procedure: Callable[[Values], Outcome] | None = None
    precision: Precision | None = None
    is_check: bool = False
    check_unit: Unit | None = None
    guards: tuple[Guard, ...] = ()
    backing: Backing | None = None
    soundness: Node | None = None
    printed: Node | None = None
    role: Role = Role.STEP
    family: str = ""
    over_rows: Gathering | Picking | None = None

    @property
    def gate(self) -> str:
        return self.bindings.get(WHEN, "")

    @property
    def operands(self) -> Mapping[str, str]:
        """The bindings without the gate."""
        bindings = self.bindings
        return {name: key for name, key in bindings.items() if name != WHEN} if WHEN in bindings else bindings

    @property
    def plain(self) -> Node | None:
        """The expression as it was typed: a name stands for each closed form."""
        return self.backing.plain if self.backing else self.expression


@frozen
class Definition:
    """A sheet's own function, to be printed: its head, then each form of its body."""

    head: Node
    forms: tuple[Node, ...]
    title: Words = NO_WORDS


class PlotRequest(Protocol):
    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Figure:
        """The figure, from every variable's value and every procedure's outcome, by key. `givens` name the bars."""


@frozen
class Case:
    """Opens a branch, which applies where `gate` is true: where the operation `condition` `holds`, or does not.

    One that `leads_on` holds only the `if` of an `else if`. One that `is_unwritten` stands for a missing `else`,
    and has the title of its `if`.
    """

    gate: str
    condition: str
    holds: bool
    title: Words = NO_WORDS
    leads_on: bool = False
    is_unwritten: bool = False


@frozen
class SubSheet:
    """Opens the instructions of a sheet that is called."""

    name: str
    file: str
    title: str = ""


class Column(NamedTuple):
    """`name` and `unit` head it. `cells` are its texts as they were typed, and `key` its variable if it has one."""

    name: str
    unit: Unit
    cells: tuple[str, ...]
    key: str = ""


def row_names(label: Column) -> tuple[str, ...]:
    """Each row as a report names it: H-400, or storey 3 where the label alone is only a number."""
    cells = (cell or str(number) for number, cell in enumerate(label.cells, 1))
    form = "{1}{0}" if label.name in ("階", "層") else "{0} {1}"
    return tuple(form.format(label.name, cell).strip() if re.fullmatch("[-0-9.]+|.", cell) else cell for cell in cells)


@frozen
class Tabulation:
    """Opens a table's instructions, which stand row by row in an order that they can be run in.

    `outline` holds them once, as the sheet has them, and `keys` gives each key of it in every row.
    The first of `columns` labels the rows. A table that only works out an expression of another's has no `name`.
    """

    name: str
    title: Words
    columns: tuple[Column, ...]
    outline: tuple["Instruction", ...]
    keys: Mapping[str, tuple[str, ...]]
    looks_back: bool = False


@frozen
class End:
    """Closes a `Case`, a `SubSheet` or a `Tabulation`."""


@frozen
class Stop:
    """Nothing after it applies unless `gate` is true."""

    gate: str


Opening = Case | SubSheet | Tabulation
Instruction = Element | Given | Operation | Definition | PlotRequest | Opening | End | Stop


@frozen
class Watch(ABC):
    """A doubt that depends on the values of `keys`. `general` words it without them, for a table of many rows."""

    general: Notice
    keys: tuple[str, ...]

    @abstractmethod
    def notice(self, values: Values) -> Notice | None:
        """The warning for one run, from its values by key."""

    def rows(self, values: Values) -> Dynamic | None:
        """Which rows it warns of, where some values are arrays. With None, each row is asked alone."""
        return None


@frozen
class Doubt:
    """It stands beside the step of its line. Where that has none, it stands before instruction number `before`.

    `moved` gives the present key of each of a watch's that has another now. It is silent unless `gate` is true.
    """

    what: Notice | Watch
    location: Location
    before: int
    moved: Mapping[str, str] = field(default_factory=dict)
    gate: str = ""
    sheet: str = ""
    row: str = ""

    @property
    def keys(self) -> dict[str, str]:
        """The present key of each value that it watches."""
        return {} if isinstance(self.what, Notice) else {key: self.moved.get(key, key) for key in self.what.keys}

    def placed(self, notice: Notice) -> Notice:
        return replace(notice, location=notice.location or self.location)

    def raised(self, values: Values) -> Notice | None:
        if self.gate and not values.get(self.gate):
            return None
        if isinstance(self.what, Notice):
            return self.placed(self.what)
        watched = {key: values.get(present) for key, present in self.keys.items()}
        # What varies under an integral or along a plot has no one value, and what is passed over has none.
        if any(value is None for value in watched.values()):
            return None
        found = self.what.notice(watched if self.moved else values)
        return found and self.placed(found)


def needed_for(keys: Iterable[str], operations: Sequence[Operation]) -> set[str]:
    """`keys`, and those of all that they are worked out from."""
    needed = set(keys)
    for operation in reversed(operations):
        if operation.key in needed:
            needed.update(operation.bindings.values())
    return needed


def reached_from(key: str, instructions: Iterable[Instruction]) -> list[Operation]:
    """The operations that depend on `key`."""
    keys, found = {key}, []
    for each in instructions:
        if isinstance(each, Operation) and not keys.isdisjoint(each.bindings.values()):
            keys.add(each.key)
            found.append(each)
    return found


@frozen
class Program:
    header: Header
    instructions: tuple[Instruction, ...]
    variables: Mapping[str, Variable]
    sources: Mapping[str, Source] = field(default_factory=dict)
    doubts: tuple[Doubt, ...] = ()

    @cached_property
    def givens(self) -> tuple[Given, ...]:
        return tuple(each for each in self.instructions if isinstance(each, Given))

    @cached_property
    def operations(self) -> tuple[Operation, ...]:
        return tuple(each for each in self.instructions if isinstance(each, Operation))

    @cached_property
    def inputs(self) -> Mapping[str, Variable]:
        """The values that the sheet states by name, and that a run may override."""
        stated = (self.variables[each.key] for each in self.givens)
        return {each.key: each for each in stated if each.key == each.name}

    @cached_property
    def has_blocks(self) -> bool:
        return any(isinstance(each, End | Stop) for each in self.instructions)

    def has_ratio(self, check: Operation) -> bool:
        """False where a check compares temperatures, whose quotient would depend on the scale."""
        kinds = {name: self.variables[key].kind for name, key in check.bindings.items()}
        parts = walk(check.expression) if check.expression else ()
        sides = (side for part in parts if isinstance(part, Compare) for side in part.operands)
        return not any(kind_of(side, kinds) == TEMPERATURE for side in sides)

    def input_named(self, written: str) -> Variable:
        name = canonical(written)
        if name in self.inputs:
            return self.inputs[name]
        if name in self.variables:
            hint = say("Only a value that the sheet states can be set. Set one of its inputs instead.")
            if any(each.key == name and each.role is not Role.STEP for each in self.operations):
                hint = say(
                    "Its value depends on the branch taken. Give the value to set a name of its own before the if."
                )
            if self.variables[name].within:
                hint = say("Give it a name in the sheet itself, and use that name in the table or in the call.")
            raise DeriveError(say("{} is calculated, not an input", name), hint, self.variables[name].location)
        listed = say("The inputs are {}.", ", ".join(self.inputs) or say("none"))
        raise DeriveError(say("the sheet has no input {}", name), did_you_mean(name, self.inputs, listed))

    def overridden(self, overrides: Mapping[str, object]) -> "Program":
        """The program with some inputs given other values, of the same dimensions."""
        variables, literals, typed = dict(self.variables), {}, {}
        for written, value in overrides.items():
            variable = self.input_named(written)
            if variable.key in literals:
                raise DeriveError(say("{} is set twice", variable.name), say("Keep one of them."))
            place = Location(say("{} (as set)", variable.location))
            with located(place):
                literal = literals[variable.key] = as_literal(variable.name, value, variable.kind, variable.unit)
            typed[variable.key] = value_doubts(value, literal)
            variables[variable.key] = replace(variable, unit=literal_unit(literal), location=place)
        instructions = tuple(
            replace(each, literal=literals[each.key], origin="set")
            if isinstance(each, Given) and each.key in literals
            else each
            for each in self.instructions
        )
        replaced = {self.variables[key].location for key in literals}
        doubts = [each for each in self.doubts if each.location not in replaced]
        for index, each in enumerate(self.instructions):
            if isinstance(each, Given) and each.key in literals:
                variable = self.variables[each.key]
                notices = (*typed[each.key], replacement_doubt(variable.name, each.literal, literals[each.key]))
                doubts += [Doubt(notice, variable.location, index + 1) for notice in notices if notice]
        return replace(self, instructions=instructions, variables=variables, doubts=tuple(doubts))


@frozen
class ModelRun:
    formula: Declaration
    library: Library

    def __call__(self, values: Values) -> Outcome:
        return run_model(self.formula, values, self.library)
