"""Statements become a `Program`: each name is defined once, and each expression's dimensions are proved."""

import copy
from collections.abc import Callable
from dataclasses import replace

from derive.calc.calls import plan_call
from derive.calc.display_units import expression_unit
from derive.calc.expansion import define_function, in_sheet_terms, plan_symbolic, simplified
from derive.calc.header import Header
from derive.calc.inlining import inlined, is_symbolic, require_names
from derive.calc.program import Given, Instruction, Operation, Program, Variable
from derive.catalogue.declarations import Source
from derive.catalogue.library import Library
from derive.errors import DeriveError, Location, located
from derive.language.functions import FUNCTIONS
from derive.language.statements import (
    Assignment,
    CheckStatement,
    FunctionDefinition,
    Line,
    PlotStatement,
    Precision,
    Statement,
    parse_statement,
)
from derive.language.tree import Call, Name, Node, Number, is_literal, map_children, names_in, walk
from derive.units.checking import kind_of
from derive.units.kinds import NUMBER, TEMPERATURE_CHANGE, TRUTH, Dimension, Kind, describe
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.units.values import display_unit, literal_unit
from derive.words import NO_WORDS, Words

MAX_INSTRUCTIONS = 20_000

# Reads a file that a statement names, from the path written and the statement's place.
Loader = Callable[[str, Location], bytes]


def is_catalogue_call(node: Node) -> bool:
    return isinstance(node, Call) and "." in node.function


class Planner:
    """`names` holds what the sheet has named; `variables` holds those and the unnamed ones, by key."""

    def __init__(self, header: Header, library: Library, load: Loader) -> None:
        self.header, self.library, self.load = header, library, load
        self.instructions: list[Instruction] = []
        self.variables: dict[str, Variable] = {}
        self.names: dict[str, Variable] = {}
        self.functions: dict[str, FunctionDefinition] = {}
        self.sources: dict[str, Source] = {}
        self.reusable: dict[object, str] = {}
        self.place = Location("")
        self.declared = 0

    def fork(self) -> "Planner":
        """A copy to plan further in, which leaves this one as it is."""
        other = copy.copy(self)
        for name, value in vars(self).items():
            if isinstance(value, list | dict):
                setattr(other, name, value.copy())
        return other

    def program(self) -> Program:
        return Program(self.header, tuple(self.instructions), dict(self.variables), dict(self.sources))

    def add_line(self, line: Line) -> None:
        self.add(parse_statement(line, self.names))

    def add(self, statement: Statement) -> None:
        self.place = statement.line.location
        with located(self.place):
            if len(self.instructions) >= MAX_INSTRUCTIONS:
                raise DeriveError(
                    f"the sheet is over the limit of {MAX_INSTRUCTIONS} steps", "Split it into a book of sheets."
                )
            match statement:
                case Assignment():
                    self._refuse_second_definition(statement.name)
                    self._assign(statement)
                case CheckStatement():
                    self._check(statement)
                case FunctionDefinition():
                    self._refuse_second_definition(statement.name)
                    self.instructions.append(define_function(statement, self))
                case PlotStatement():
                    from derive.calc.plots import plan_plot

                    self.instructions.append(plan_plot(statement, self))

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

    def compute(
        self, name: str, node: Node, meaning: Words = NO_WORDS, show: str = "", public: bool = False
    ) -> Variable:
        """Plan the steps that work `node` out. For a condition, the last of them is the one that gives it."""
        if not any(is_symbolic(part) or self._is_own_function(part) for part in walk(node)):
            return self._compute(name, node, node, meaning, show, public)
        with in_sheet_terms(node, self):
            expanded = inlined(node, self)
            require_names(expanded, self)
            return self._compute(name, node, expanded, meaning, show, public)

    def _is_own_function(self, node: Node) -> bool:
        if not self.functions or not isinstance(node, Call | Name):
            return False
        return node.text in self.functions if isinstance(node, Name) else node.function not in FUNCTIONS

    def _compute(self, name: str, written: Node, node: Node, meaning: Words, show: str, public: bool) -> Variable:
        if isinstance(node, Call) and is_catalogue_call(node):
            return plan_call(self._with_plain_arguments(node), self, name if public else "", meaning)
        called = set() if written is node else {part.function for part in walk(node) if isinstance(part, Call)}
        if isinstance(node, Call) and is_symbolic(node) and public:
            expression = plan_symbolic(node, self, name, meaning, written)
            if name in self.names:
                return self.names[name]
        else:
            expression = self.lowered(node)
        if called & {"integrate", "diff"}:
            expression = simplified(expression, self)
        kind, keys = self.kind_of(expression), names_in(expression)
        unit = expression_unit(expression, kind, {key: self.variables[key].unit for key in keys}, self.header.units)
        variable = self.declare(name, kind, unit, meaning, show, public)
        earlier = (written,) if written is not node and written != node else ()
        self.instructions.append(Operation(variable.key, expression, {key: key for key in keys}, earlier))
        return variable

    def kind_of(self, expression: Node) -> Kind:
        """The kind of a lowered expression."""
        keys = names_in(expression)
        used = {key: self.variables[key] for key in keys if key in self.variables}
        known = used if len(used) == len(keys) else self.names | used
        kinds = {key: variable.kind for key, variable in known.items()}
        return kind_of(expression, kinds, {key: variable.unit for key, variable in used.items()})

    def change(self, variable: Variable) -> None:
        self.variables[variable.key] = variable
        if variable.public:
            self.names[variable.name] = variable

    def lowered(self, node: Node) -> Node:
        """An inlined tree with only the language's own functions left: other calls become steps or closed forms."""
        if isinstance(node, Call) and is_catalogue_call(node):
            variable = plan_call(self._with_plain_arguments(node), self)
            return Name(variable.key, variable.show or variable.name, span=node.span)
        if isinstance(node, Call) and is_symbolic(node):
            return plan_symbolic(node, self)
        return map_children(node, self.lowered)

    def _with_plain_arguments(self, call: Call) -> Call:
        keywords = (
            (name, self.lowered(each) if any(map(is_symbolic, walk(each))) else each) for name, each in call.keywords
        )
        return replace(call, keywords=tuple(keywords))

    def _refuse_second_definition(self, name: str) -> None:
        if name in self.names or name in self.functions:
            first = self.names[name].location if name in self.names else self.functions[name].line.location
            where = f"on line {first.line}" if first.file == self.place.file else f"at {first}"
            hint = f"A name keeps one value throughout. Choose another, such as {name}_2."
            raise DeriveError(f"{name} is defined twice; it first stands {where}", hint)

    def _assign(self, statement: Assignment) -> None:
        meaning, node = Words.same(statement.line.comment), statement.expression
        if is_literal(node) and statement.unit is None and statement.precision is None:
            variable = self.declare(statement.name, kind_of(node, {}), literal_unit(node), meaning, public=True)
            self.instructions.append(Given(variable.key, node, scatter=_scatter(statement.scatter, variable)))
            return
        if statement.scatter:
            raise DeriveError("only a stated value can have ±", "Put it on the inputs, as in sigma_B = 30 MPa ± 10 %.")
        variable = self.compute(statement.name, node, meaning, public=True)
        if statement.unit is not None:
            self.change(replace(variable, unit=display_unit(statement.unit, variable.kind)))
        if statement.precision:
            # A solve is followed by the steps that substitute its root back.
            for index in reversed(range(len(self.instructions))):
                if isinstance(each := self.instructions[index], Operation) and each.key == variable.key:
                    self.instructions[index] = replace(each, precision=statement.precision)
                    break

    def _check(self, statement: CheckStatement) -> None:
        variable = self.compute("check", statement.condition, Words.same(statement.line.comment))
        if variable.kind != TRUTH:
            hint = "Compare the demand with the capacity, as in check M_d <= M_u."
            raise DeriveError(f"a check needs a condition, not {describe(variable.kind)}", hint)
        unit = None if statement.unit is None else parse_unit(statement.unit)
        self.mark_as_check(statement.precision, unit)

    def mark_as_check(self, precision: Precision | None = None, unit: Unit | None = None) -> None:
        """Make a check of the condition that was planned last."""
        self.instructions.append(replace(self._take_last(), is_check=True, precision=precision, check_unit=unit))

    def _take_last(self) -> Operation:
        last = self.instructions.pop()
        assert isinstance(last, Operation)
        return last


def _scatter(node: Node | None, variable: Variable) -> Node | None:
    if node is None:
        return None
    unit = literal_unit(node) if isinstance(node, Number) else NO_UNIT
    kind = variable.kind
    spread = TEMPERATURE_CHANGE if isinstance(kind, Dimension) and kind.reading else kind
    is_share = unit.dimension == NUMBER and unit.text == "%" and spread == kind
    if not (isinstance(node, Number) and isinstance(kind, Dimension) and (is_share or unit.dimension == spread)):
        hint = "Write a percentage or a quantity of the same kind, as in 30 MPa ± 10 % or 30 MPa ± 3 MPa."
        raise DeriveError(f"this is not a scatter for {describe(kind)}", hint, marks=[(node.span, "")])
    return node
