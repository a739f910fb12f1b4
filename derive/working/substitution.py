"""Numbers put in place of an expression's names, all in one consistent system of units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values, interpolation_segment
from derive.evaluate.compiler import compile_tree, kind_of, number_value, taken_branch, value_of
from derive.frozen import frozen
from derive.language.functions import FUNCTIONS
from derive.language.tree import (
    Binary,
    Call,
    ListOf,
    Name,
    Negate,
    Node,
    Number,
    String,
    is_literal,
    map_children,
    signed_number,
    walk,
)
from derive.units.kinds import NUMBER, Dimension, Kind, Series
from derive.units.systems import SYSTEMS, System
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.working.digits import fewest_digits, in_unit, operand_text
from derive.working.worked_sheet import Branch, Trial


@frozen
class Scope:
    """What each name in an expression stands for. Those not `stated` are results, printed with `digits` or more."""

    values: Values
    kinds: Mapping[str, Kind]
    units: Mapping[str, Unit]
    stated: frozenset[str]
    digits: int


def system_for(expression: Node, preferred: System) -> System:
    """A system in which the empirical constants keep their written values; else the sheet's, which converts them."""
    units = {parse_unit(part.unit) for part in walk(expression) if isinstance(part, Number) and part.empirical}
    for system in (preferred, *SYSTEMS.values()) if units else ():
        if all(
            unit.dimension == NUMBER or math.isclose(system.unit_for(unit.dimension).scale, unit.scale)
            for unit in units
        ):
            return system
    return preferred


def assumed_units(expression: Node) -> tuple[tuple[Node, str], ...]:
    found: dict[tuple[Node, str], None] = {}
    for part in walk(expression):
        match part:
            case Number(text, unit, True) if unit:
                found[Number(part.shown or text), unit] = None
            case Call("num", (value, String(unit))):
                found[value, parse_unit(unit).text] = None
    return tuple(found)


@dataclass
class Substitution:
    scope: Scope
    system: System
    digits: int
    branches: list[Branch] | None = None

    def number(self, value: Dynamic, kind: Kind, unit: Unit = NO_UNIT, stated: bool = True) -> Node:
        if isinstance(kind, Series):
            return ListOf(tuple(self.number(item, kind.element, unit) for item in value))
        if not isinstance(kind, Dimension):
            return String(value)
        if unit.text == "deg":
            return signed_number(operand_text(in_unit(value, unit), self.digits, stated), "deg")
        return signed_number(operand_text(in_unit(value, self.system.unit_for(kind)), self.digits, stated))

    def worked_out(self, node: Node) -> Node:
        return self.number(value_of(node, self.scope.values), kind_of(node, self.scope.kinds))

    def apply(self, node: Node) -> Node:
        scope = self.scope
        match node:
            case Name(text):
                value = scope.values[text]
                if isinstance(value, bool):
                    return node
                return self.number(value, scope.kinds[text], scope.units[text], text in scope.stated)
            case Number(_, written) if node.shown:
                return self.number(number_value(node), parse_unit(written).dimension)
            case Number(text, written) if written:
                unit = parse_unit(written)
                if unit.text == "deg":
                    return self.number(number_value(node), NUMBER, unit) if node.label else Number(text, "deg")
                is_in_system = math.isclose(self.system.unit_for(unit.dimension).scale, unit.scale)
                if is_in_system and not (node.label or unit.offset):
                    return Number(text)
                return self.number(number_value(node), unit.dimension)
            case Negate(Number(_, written)) if written and parse_unit(written).offset:
                return self.worked_out(node)
            case Call("if", args):
                taken = taken_branch(node, scope.values)
                if self.branches is not None:
                    trials = tuple(self.trial(condition) for condition in args[: min(taken, len(args) - 2) : 2])
                    self.branches.append(Branch("if", args[taken], trials=trials))
                return self.apply(args[taken])
            case Call("min" | "max") if self.branches is not None:
                self.branches.append(self.extreme(node))
            case Call("num", (inner, String(written))):
                return self.bare_number(node, inner, parse_unit(written))
            case Call("interp", args):
                return self.interpolation(args)
            case Call(function) if function == "lookup" or FUNCTIONS[function].rule == "bars":
                return node if isinstance(value_of(node, scope.values), bool) else self.worked_out(node)
        return map_children(node, self.apply)

    def bare_number(self, node: Node, inner: Node, unit: Unit) -> Node:
        if isinstance(inner, Name | Number) or unit.offset:
            return self.worked_out(node)
        factor = self.system.unit_for(unit.dimension).scale / unit.scale
        return self.apply(inner) if factor == 1 else Binary("*", self.apply(inner), self.number(factor, NUMBER))

    def interpolation(self, args: tuple[Node, ...]) -> Node:
        x, xs, ys = (value_of(arg, self.scope.values) for arg in args)
        low = interpolation_segment(x, xs)
        x_kind, y_kind = (kind_of(arg, self.scope.kinds) for arg in args[1:])
        assert isinstance(x_kind, Series) and isinstance(y_kind, Series)
        x_0, x_1 = (self.number(each, x_kind.element) for each in xs[low : low + 2])
        y_0, y_1 = (self.number(each, y_kind.element) for each in ys[low : low + 2])
        share = Binary("/", Binary("-", self.apply(args[0]), x_0), Binary("-", x_1, x_0))
        return Binary("+", y_0, Binary("*", Binary("-", y_1, y_0), share))

    def trial(self, condition: Node) -> Trial:
        holds = value_of(condition, self.scope.values)
        try:
            numbers, _ = fewest_digits(
                self.digits,
                lambda digits: Substitution(self.scope, self.system, digits).apply(condition),
                lambda tree: compile_tree(tree)(self.scope.values) == holds,
            )
        except DeriveError:  # a part that `and` or `or` never reached has no value
            numbers = condition
        return Trial(condition, numbers, holds)

    def extreme(self, node: Call) -> Branch:
        values = [value_of(arg, self.scope.values) for arg in node.args]
        governing = node.args[values.index(min(values) if node.function == "min" else max(values))]
        if all(isinstance(arg, Name) or is_literal(arg) for arg in node.args):
            return Branch(node.function, governing)
        kind = kind_of(node, self.scope.kinds)
        return Branch(node.function, governing, Call(node.function, tuple(self.number(each, kind) for each in values)))


def branches_of(expression: Node, scope: Scope, system: System, digits: int) -> tuple[Branch, ...]:
    found: list[Branch] = []
    if any(isinstance(part, Call) and part.function in ("if", "min", "max") for part in walk(expression)):
        Substitution(scope, system, digits, found).apply(expression)
    return tuple(found)
