"""What has been planned so far. The planning functions share this, and it calls none of them."""

import copy
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from derive.catalogue.declarations import Source
from derive.catalogue.library import Library
from derive.errors import DeriveError, Location
from derive.evaluate.compiler import kind_of
from derive.evaluate.quantities import literal_unit
from derive.language.dimensions import is_zero
from derive.language.statements import FunctionDefinition, Precision
from derive.language.tree import Node, Number, names_in
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.display_units import expression_unit
from derive.plan.row_links import RowLinks
from derive.program.gates import gated, gated_doubts, gates_before
from derive.program.instructions import (
    Column,
    Doubt,
    End,
    Given,
    Instruction,
    Operation,
    Program,
    Role,
    Stop,
    Watch,
    row_names,
)
from derive.sheets.header import Header
from derive.units.kinds import TRUTH, Dimension, Kind
from derive.units.senses import Sense
from derive.units.unit import NO_UNIT, Unit
from derive.words import NO_WORDS, Words, say

# Reads a file that a statement names, from the path written and the statement's place.
Loader = Callable[[str, Location], bytes]


class PlannedTable(NamedTuple):
    """`label` is its first column. `columns` gives each row's variable in every column that has a name."""

    place: Location
    label: Column
    columns: dict[str, tuple[Variable, ...]]

    @property
    def rows(self) -> tuple[str, ...]:
        return row_names(self.label)


class Planner:
    """`names` holds what the sheet has named; `variables` holds those and the unnamed ones, by key.

    `confined` holds the `if` of each name that cannot be used after it. `scopes` are the sub-sheets and the picks.
    `links` is there while a table's formulas are planned, and `cells` counts the instructions that tables came to.
    """

    def __init__(self, header: Header, library: Library, load: Loader) -> None:
        self.header, self.library, self.load = header, library, load
        self.instructions: list[Instruction] = []
        self.doubts: list[Doubt] = []
        self.variables: dict[str, Variable] = {}
        self.names: dict[str, Variable] = {}
        self.functions: dict[str, FunctionDefinition] = {}
        self.sources: dict[str, Source] = {}
        self.senses: dict[str, Sense] = {}
        self.reusable: dict[object, str] = {}
        # For each integrand, the points at which its antiderivative has been taken.
        self.antiderivatives: dict[Node, tuple[Node, ...]] = {}
        self.place = Location("")
        self.declared = 0
        self.tables: dict[str, PlannedTable] = {}
        self.scopes: dict[str, Location] = {}
        self.confined: dict[str, Location] = {}
        # The gate of each name that one branch alone defines. A stated value has none of its own.
        self.present: dict[str, str] = {}
        # What to add to an error on a line that uses a name.
        self.remarks: dict[str, str] = {}
        self.links: RowLinks | None = None
        self.is_in_branch = False
        self.cells = 0

    def fork(self) -> "Planner":
        """A copy to plan further in, which leaves this one as it is."""
        other = copy.copy(self)
        for name, value in vars(self).items():
            if isinstance(value, list | dict):
                setattr(other, name, value.copy())
        return other

    def program(self) -> Program:
        instructions, doubts = self.instructions, self.doubts
        if any(isinstance(each, End | Stop) for each in instructions):
            gates = gates_before(instructions)
            instructions, doubts = gated(instructions, gates), gated_doubts(doubts, gates)
        return Program(self.header, tuple(instructions), dict(self.variables), dict(self.sources), tuple(doubts))

    @property
    def columns(self) -> dict[str, tuple[Variable, ...]]:
        """Each column that has a value in every row, by a name such as storeys.Q."""
        named = {f"{name}.{key}": cells for name, table in self.tables.items() for key, cells in table.columns.items()}
        return {name: cells for name, cells in named.items() if name not in self.confined}

    def __contains__(self, name: object) -> bool:
        """Whether a word is a value that the scanner could take for a unit. The label of a `pick` is none."""
        if not isinstance(name, str) or name in self.scopes:
            return False
        owner, dot, _ = name.rpartition(".")
        return name in self.names or (bool(dot) and (owner in self.tables or owner == getattr(self.links, "table", "")))

    def defined_at(self, name: str) -> Location | None:
        if name in self.functions:
            return self.functions[name].line.location
        if name in self.tables:
            return self.tables[name].place
        return self.names[name].location if name in self.names else self.scopes.get(name)

    def require_new(self, name: str) -> None:
        if first := self.defined_at(name):
            hint = say("A name keeps one value throughout. Choose another, such as {}_2.", name)
            if first.file == self.place.file:
                raise DeriveError(say("{} is defined twice; it first stands on line {}", name, first.line), hint)
            raise DeriveError(say("{} is defined twice; it first stands at {}", name, first), hint)

    def notice(self, what: Notice | Watch) -> None:
        """Say something beside the line that is being planned."""
        self.doubts.append(Doubt(what, self.place, len(self.instructions)))

    def declare(
        self, name: str, kind: Kind, unit: Unit, meaning: Words = NO_WORDS, show: str = "", public: bool = False
    ) -> Variable:
        key = name if public else f"{name}#{self.declared}"
        self.declared += 1
        variable = self.variables[key] = Variable(key, name, kind, unit, self.place, meaning, show)
        if public:
            self.names[name] = variable
        return variable

    def state(self, name: str, literal: Node, origin: str, meaning: Words = NO_WORDS, show: str = "") -> Variable:
        """A stated value that the sheet has not named: an argument or a default."""
        variable = self.declare(name, kind_of(literal, {}), literal_unit(literal), meaning, show)
        self.instructions.append(Given(variable.key, literal, origin))
        return variable

    def step(
        self,
        name: str,
        expression: Node,
        meaning: Words = NO_WORDS,
        show: str = "",
        public: bool = False,
        written: tuple[Node, ...] = (),
    ) -> Variable:
        """The step that works out a lowered expression, which calls only the language's own functions."""
        kind, keys = self.kind_of(expression), names_in(expression)
        unit = expression_unit(expression, kind, {key: self.variables[key].unit for key in keys}, self.header.units)
        variable = self.declare(name, kind, unit, meaning, show, public)
        self.instructions.append(Operation(variable.key, expression, {key: key for key in keys}, written))
        return variable

    def unprinted(self, name: str, expression: Node, kind: Kind, unit: Unit, role: Role) -> Variable:
        """An operation over keys that only carries a value or a condition on."""
        variable, keys = self.declare(name, kind, unit), names_in(expression)
        self.instructions.append(Operation(variable.key, expression, {key: key for key in keys}, role=role))
        return variable

    def gate(self, condition: Node) -> str:
        return self.unprinted("applies", condition, TRUTH, NO_UNIT, Role.GATE).key

    def kind_of(self, expression: Node) -> Kind:
        """The kind of a lowered expression."""
        keys = names_in(expression)
        used = {key: self.variables[key] for key in keys if key in self.variables}
        known = used if len(used) == len(keys) else self.names | used
        kinds = {key: variable.kind for key, variable in known.items()}
        return kind_of(expression, kinds, {key: variable.unit for key, variable in used.items()})

    def change(self, variable: Variable) -> None:
        self.variables[variable.key] = variable
        if variable.key in self.names:
            self.names[variable.key] = variable

    def mark_as_check(self, precision: Precision | None = None, unit: Unit | None = None) -> None:
        """Make a check of the condition that was planned last."""
        last = self.instructions[-1]
        assert isinstance(last, Operation)
        self.instructions[-1] = replace(last, is_check=True, precision=precision, check_unit=unit)


# What the inner planning functions call back: `compute` and `lowered` of plan/expressions.py.
Compute = Callable[[Planner, str, Node, Words, str], Variable]
Lowering = Callable[[Planner, Node], Node]


def fitted(node: Node, kind: Kind, planner: Planner) -> Node | None:
    """A closed form, if it has the dimension that it should. sympy's 0 has none, so it is given one."""
    if is_zero(node) and isinstance(kind, Dimension):
        return Number("0", planner.header.units.unit_for(kind).text)
    try:
        return node if planner.kind_of(node) == kind else None
    except DeriveError:
        return None
