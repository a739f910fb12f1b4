"""A check as it is printed: rounding never changes its verdict or its ratio."""

from collections.abc import Callable
from decimal import Decimal

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.compiler import compile_tree, kind_of, value_of
from derive.evaluate.rounding import rounded
from derive.evaluate.verdict import printed_ratio, ratio_of
from derive.language.dimensions import is_zero
from derive.language.statements import Precision
from derive.language.tree import Compare, Logic, Name, Node, Number, is_literal, map_children, signed_number, walk
from derive.units.kinds import NUMBER
from derive.units.systems import System, system_unit
from derive.units.unit import Unit, parse_unit
from derive.words import say
from derive.working.digits import fewest_digits, in_unit, operand_text, printed_value
from derive.working.substitution import Scope, Substitution, assumed_units, branches_of, system_for
from derive.working.worked_sheet import Working


def work_check(condition: Node, scope: Scope, unit: Unit | None, precision: Precision, preferred: System) -> Working:
    system, values = system_for(condition, preferred), scope.values
    ok = value_of(condition, values)
    ratio = printed_ratio(ratio_of(condition, values), ok)
    sides: dict[Node, tuple[Dynamic, Unit]] = {}
    for comparison in _comparisons(condition):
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
        is_stated = is_literal(side) or (isinstance(side, Name) and side.text in scope.stated)
        return operand_text(in_unit(*sides[side]), digits, is_stated)

    def printed_side(side: Node, digits: int) -> Node:
        value, shown_in = sides[side]
        if isinstance(value, str):
            return printed_value(value, shown_in, precision)
        return signed_number(side_text(side, digits), shown_in.text)

    worked, digits = fewest_digits(
        scope.digits if precision.decimals else precision.count,
        lambda digits: each_side(condition, lambda side: printed_side(side, digits)),
        lambda tree: compile_tree(tree)(values) == ok and printed_ratio(ratio_of(tree, values), ok) == ratio,
    )

    def side_numbers(side: Node) -> Node:
        value, shown_in = sides[side]
        if isinstance(value, str):
            return printed_side(side, digits)
        shown = Decimal(side_text(side, digits))
        places = Precision(max(len(shown.as_tuple().digits), digits))
        working_unit = system.unit_for(shown_in.dimension)
        return fewest_digits(
            digits,
            lambda more: Substitution(scope, system, more).apply(side),
            lambda tree: rounded(shown_in.from_base(working_unit.to_base(compile_tree(tree)(values))), places) == shown,
        )[0]

    plain = all(isinstance(side, Name) or is_literal(side) for side in sides)
    numbers = None if plain else each_side(condition, side_numbers)
    branches = branches_of(condition, scope, system, digits)
    return Working(numbers, (worked,) if sides else (), system.name, branches, assumed_units(condition))


def _comparisons(condition: Node) -> list[Compare]:
    if isinstance(condition, Logic):
        return [link for part in condition.operands for link in _comparisons(part)]
    return [condition] if isinstance(condition, Compare) else []


def _side_unit(comparison: Compare, scope: Scope, asked: Unit | None, system: System) -> Unit:
    """The unit asked for; else that of a named side, the capacity's first; else that of a name inside."""
    telling = next((side for side in comparison.operands if not is_zero(side)), comparison.operands[0])
    kind = kind_of(telling, scope.kinds)
    if asked:
        if asked.dimension != kind:
            message = say("the sides of this check cannot be shown in {}", asked.printed)
            raise DeriveError(message, say("Ask for a unit of their dimension."))
        return asked
    ordered = comparison.operands[::-1] if comparison.ops[0][0] == "<" else comparison.operands
    for part in (*ordered, *(walk(comparison) if kind != NUMBER else ())):
        if not isinstance(part, Name | Number):
            continue
        unit = scope.units[part.text] if isinstance(part, Name) else parse_unit(part.unit)
        if unit.text and unit.dimension == kind and not (unit.text == "K" and unit.offset):
            return unit
    return system_unit(kind, system)
