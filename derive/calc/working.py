"""The numbers line of a step: one consistent system, and enough digits to give the printed result."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from derive.calc.calculation import Branch, Trial, Working
from derive.calc.display_units import system_unit
from derive.errors import DeriveError
from derive.evaluate.arithmetic import equal, interpolation_segment
from derive.evaluate.compiler import compile_tree, number_value, taken_branch, value_of
from derive.evaluate.rounding import number_text, round_text, rounded
from derive.evaluate.verdict import ratio_of
from derive.language.functions import FUNCTIONS
from derive.language.statements import Precision
from derive.language.tree import (
    Binary,
    Call,
    Compare,
    ListOf,
    Logic,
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
from derive.units.checking import is_zero, kind_of
from derive.units.kinds import NUMBER, Dimension, Kind, Series
from derive.units.systems import SYSTEMS, System
from derive.units.unit import NO_UNIT, Unit, parse_unit

MOST_DIGITS = 17
# A stated value that this many digits state exactly is never rounded.
_EXACT_DIGITS = 7


@dataclass(frozen=True)
class Scope:
    """What each name in an expression stands for. Those not `stated` are results, printed with `digits` or more."""

    values: Mapping[str, Any]
    kinds: Mapping[str, Kind]
    units: Mapping[str, Unit]
    stated: frozenset[str]
    digits: int


def printed_value(value: Any, unit: Unit, precision: Precision) -> Node:
    if isinstance(value, tuple):
        return ListOf(tuple(printed_value(item, unit, precision) for item in value))
    if isinstance(value, bool | str):
        return String(str(value).lower() if isinstance(value, bool) else value)
    return signed_number(round_text(_in_unit(value, unit), precision), unit.text)


def _in_unit(value: float, unit: Unit) -> float:
    if not math.isfinite(converted := unit.from_base(value)):
        raise DeriveError(f"the value is too large to show in {unit.printed} (overflow)", "Check the exponents.")
    return converted


def operand_text(value: float, digits: int, stated: bool = True) -> str:
    if stated and digits < _EXACT_DIGITS and float(f"{value:.{_EXACT_DIGITS - 1}e}") == float(f"{value:.13e}"):
        digits = _EXACT_DIGITS
    return round_text(value, Precision(digits))


def _first(start: int, attempt: Callable[[int], Node], is_enough: Callable[[Node], bool]) -> tuple[Node, int]:
    """The tree with the fewest digits that is enough, and those digits."""
    for digits in range(min(start, MOST_DIGITS), MOST_DIGITS + 1):
        tree = attempt(digits)
        try:
            if is_enough(tree):
                break
        except (ValueError, ArithmeticError):  # too few digits can leave a zero to divide by
            continue
    return tree, digits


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
class _Substitution:
    scope: Scope
    system: System
    digits: int
    branches: list[Branch] | None = field(default=None)

    def number(self, value: Any, kind: Kind, unit: Unit = NO_UNIT, stated: bool = True) -> Node:
        if isinstance(kind, Series):
            return ListOf(tuple(self.number(item, kind.element, unit) for item in value))
        if not isinstance(kind, Dimension):
            return String(value)
        if unit.text == "deg":
            return signed_number(operand_text(_in_unit(value, unit), self.digits, stated), "deg")
        return signed_number(operand_text(_in_unit(value, self.system.unit_for(kind)), self.digits, stated))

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
                    return Number(text, "deg")
                if math.isclose(self.system.unit_for(unit.dimension).scale, unit.scale) and not node.label:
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
            numbers, _ = _first(
                self.digits,
                lambda digits: _Substitution(self.scope, self.system, digits).apply(condition),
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


def _branches(expression: Node, scope: Scope, system: System, digits: int) -> tuple[Branch, ...]:
    found: list[Branch] = []
    if any(isinstance(part, Call) and part.function in ("if", "min", "max") for part in walk(expression)):
        _Substitution(scope, system, digits, found).apply(expression)
    return tuple(found)


def work_step(
    expression: Node, scope: Scope, value: Any, kind: Kind, unit: Unit, precision: Precision, preferred: System
) -> Working:
    system, result = system_for(expression, preferred), printed_value(value, unit, precision)
    if isinstance(value, bool):
        numbers = _Substitution(scope, system, scope.digits).trial(expression).numbers
        return Working(numbers, (result,), system.name, (), assumed_units(expression))
    if not isinstance(kind, Dimension):
        return Working(None, (result,), system.name, _branches(expression, scope, system, scope.digits))
    working_unit = parse_unit("rad") if unit.is_angle else system.unit_for(kind)
    shown = rounded(_in_unit(value, unit), precision)
    results: tuple[Node, ...] = (result,)
    target, target_precision = shown, precision
    converts = not (math.isclose(working_unit.scale, unit.scale) and working_unit.offset == unit.offset)
    in_degrees = unit.text == "deg" and not any(
        isinstance(part, Call) and FUNCTIONS[part.function].angle for part in walk(expression)
    )
    if converts and not in_degrees and not is_literal(expression):
        start = max(len(shown.as_tuple().digits) if precision.decimals else precision.count, 1)
        for digits in range(min(start, MOST_DIGITS), MOST_DIGITS + 1):
            target, target_precision = (rounded(_in_unit(value, working_unit), Precision(digits)), Precision(digits))
            if rounded(unit.from_base(working_unit.to_base(float(target))), precision) == shown:
                break
        results = (signed_number(number_text(target), working_unit.text), result)
    read = unit.from_base if in_degrees else float
    numbers, digits = _first(
        scope.digits,
        lambda digits: _Substitution(scope, system, digits).apply(expression),
        lambda tree: (
            is_literal(expression) or rounded(read(compile_tree(tree)(scope.values)), target_precision) == target
        ),
    )
    branches = _branches(expression, scope, system, digits)
    return Working(None if is_literal(numbers) else numbers, results, system.name, branches, assumed_units(expression))


def printed_ratio(ratio: float | None, ok: bool) -> str:
    """Two decimals, or as many more as it takes for a failing ratio to show above 1."""
    if ratio is None:
        return ""
    if ratio >= 1e6:
        return round_text(ratio, Precision(3))
    for decimals in range(2, 12):
        shown = rounded(ratio, Precision(decimals, decimals=True))
        if ok or shown > 1 or equal(ratio, 1.0):
            break
    return f"{shown:f}"


def work_check(condition: Node, scope: Scope, unit: Unit | None, precision: Precision, preferred: System) -> Working:
    system, values = system_for(condition, preferred), scope.values
    ok = value_of(condition, values)
    ratio = printed_ratio(ratio_of(condition, values), ok)
    comparisons = [part for part in _links(condition) if isinstance(part, Compare)]
    sides: dict[Node, tuple[Any, Unit]] = {}
    for comparison in comparisons:
        shown_in = _side_unit(comparison, scope, unit, preferred)
        for side in comparison.operands:
            try:
                sides[side] = value_of(side, values), shown_in
            except DeriveError:  # a part that `and` or `or` never reached
                return Working(None, (), system.name)

    def each_side(node: Node, change: Callable[[Node], Node]) -> Node:
        if isinstance(node, Logic):
            return map_children(node, lambda part: each_side(part, change))
        return map_children(node, change) if isinstance(node, Compare) else node

    def side_text(side: Node, digits: int) -> str:
        return operand_text(
            _in_unit(*sides[side]), digits, is_literal(side) or (isinstance(side, Name) and side.text in scope.stated)
        )

    def printed_side(side: Node, digits: int) -> Node:
        value, shown_in = sides[side]
        if isinstance(value, str):
            return String(value)
        return signed_number(side_text(side, digits), shown_in.text)

    worked, digits = _first(
        scope.digits if precision.decimals else precision.count,
        lambda digits: each_side(condition, lambda side: printed_side(side, digits)),
        lambda tree: compile_tree(tree)(values) == ok and printed_ratio(ratio_of(tree, values), ok) == ratio,
    )

    def side_numbers(side: Node) -> Node:
        value, shown_in = sides[side]
        if isinstance(value, str):
            return String(value)
        shown = Decimal(side_text(side, digits))
        places = Precision(max(len(shown.as_tuple().digits), digits))
        working_unit = system.unit_for(shown_in.dimension)
        return _first(
            digits,
            lambda more: _Substitution(scope, system, more).apply(side),
            lambda tree: rounded(shown_in.from_base(working_unit.to_base(compile_tree(tree)(values))), places) == shown,
        )[0]

    plain = all(isinstance(side, Name) or is_literal(side) for side in sides)
    numbers = None if plain else each_side(condition, side_numbers)
    return Working(
        numbers,
        (worked,) if sides else (),
        system.name,
        _branches(condition, scope, system, digits),
        assumed_units(condition),
    )


def _links(condition: Node) -> list[Node]:
    return (
        [link for part in condition.operands for link in _links(part)] if isinstance(condition, Logic) else [condition]
    )


def _side_unit(comparison: Compare, scope: Scope, asked: Unit | None, system: System) -> Unit:
    """The unit asked for; else that of a named side, the capacity's first; else that of a name inside."""
    kind = kind_of(
        next((side for side in comparison.operands if not is_zero(side)), comparison.operands[0]), scope.kinds
    )
    if asked:
        if asked.dimension != kind:
            raise DeriveError(
                f"the sides of this check cannot be shown in {asked.printed}", "Ask for a unit of their dimension."
            )
        return asked
    ordered = comparison.operands[::-1] if comparison.ops[0][0] == "<" else comparison.operands
    for part in (*ordered, *(walk(comparison) if kind != NUMBER else ())):
        unit = (
            scope.units[part.text]
            if isinstance(part, Name)
            else parse_unit(part.unit)
            if isinstance(part, Number)
            else NO_UNIT
        )
        if unit.text and unit.dimension == kind and not (unit.text == "K" and unit.offset):
            return unit
    return system_unit(kind, system)
