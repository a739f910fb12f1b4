"""A checked tree as nested closures over plain numbers, and the reason when one of them fails."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter

from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Compiled, Dynamic, Spelled, Values
from derive.language.dimensions import DimensionCheck, require_known
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Name, Negate, Node, Number, Pi, String, children
from derive.language.unparse import unparse
from derive.units.kinds import Kind
from derive.units.unit import Unit, parse_unit
from derive.words import say


def number_value(number: Number, sign: float = 1.0) -> float:
    """A literal in the inner units. The sign goes on first, because -5 °F is not minus 5 °F."""
    value = sign * float(number.text)
    if number.unit and math.isinf(value := parse_unit(number.unit).to_base(value)):
        raise DeriveError(
            say("the number is too large (overflow)"), say("Check its exponent."), marks=[(number.span, "")]
        )
    return value


def _constant(value: object) -> Compiled:
    return lambda values: value


def compile_tree(node: Node, arithmetic: Arithmetic = SCALAR) -> Compiled:
    """A function from the names' values to the value of `node`, all in the inner units."""
    operations = arithmetic.operations
    match node:
        case Name(text):
            return itemgetter(text)
        case Number():
            return _constant(number_value(node))
        case Binary(op, Number() as number, right):
            operation, constant, second = operations[op], number_value(number), compile_tree(right, arithmetic)
            return lambda values: operation(constant, second(values))
        case Binary(op, left, right):
            operation, first, second = operations[op], compile_tree(left, arithmetic), compile_tree(right, arithmetic)
            return lambda values: operation(first(values), second(values))
        case Negate(Number() as number):
            return _constant(number_value(number, -1.0))
        case Pi():
            return _constant(math.pi)
        case String(text, spellings):
            return _constant(Spelled.of(text, spellings) if spellings else text)
        case Call("num", (value, String(text))):
            unit, inner = parse_unit(text), compile_tree(value, arithmetic)
            return lambda values: unit.from_base(inner(values))
    parts = [compile_tree(child, arithmetic) for child in children(node)]
    match node:
        case Negate():
            return lambda values: -parts[0](values)
        case ListOf():
            return lambda values: tuple([part(values) for part in parts])
        case Compare(ops):
            links = [_apply(operations[op], parts[index : index + 2]) for index, op in enumerate(ops)]
            return _joined("and", links, arithmetic)
        case Logic("not"):
            return _apply(operations["not"], parts)
        case Logic(word):
            return _joined(word, parts, arithmetic)
        case Call("if"):
            chosen = parts[-1]
            for index in range(len(parts) - 3, -1, -2):
                chosen = arithmetic.choose(parts[index], parts[index + 1], chosen)
            return chosen
        case Call(function):
            return _apply(operations[function], parts)
    raise TypeError(node)


def _apply(operation: Callable[..., Dynamic], parts: list[Compiled]) -> Compiled:
    if len(parts) == 1:
        only = parts[0]
        return lambda values: operation(only(values))
    if len(parts) == 2:
        first, second = parts
        return lambda values: operation(first(values), second(values))
    return lambda values: operation(*[part(values) for part in parts])


def _joined(op: str, parts: list[Compiled], arithmetic: Arithmetic) -> Compiled:
    joined = parts[-1]
    for part in reversed(parts[:-1]):
        branches = (joined, _constant(False)) if op == "and" else (_constant(True), joined)
        joined = arithmetic.choose(part, *branches)
    return joined


def value_of(node: Node, values: Values) -> Dynamic:
    """The value of `node`, or an error that points at the operation that has none."""
    try:
        return compile_tree(node)(values)
    except (ValueError, ArithmeticError) as failure:
        raise _explained(node, values, failure) from None


def taken_branch(node: Call, values: Values) -> int:
    """The index among the arguments of an `if` of the value that it takes."""
    for index in range(0, len(node.args) - 1, 2):
        if value_of(node.args[index], values):
            return index + 1
    return len(node.args) - 1


def _explained(node: Node, values: Values, failure: Exception) -> DeriveError:
    """A part that fails raises its own error from here, so what is returned concerns `node` itself."""
    is_choice = isinstance(node, Call) and node.function == "if"
    parts = [node.args[taken_branch(node, values)]] if isinstance(node, Call) and is_choice else children(node)
    operands = [value_of(part, values) for part in parts]
    whole = [(node.span, "")]
    if isinstance(failure, DeriveError):
        failure.marks = tuple(whole)
        return failure
    if isinstance(failure, OverflowError):
        return DeriveError(
            say("the result is too large (overflow)"), say("Check the exponents and the units."), marks=whole
        )
    divides = (isinstance(node, Binary) and node.op == "/") or (isinstance(node, Call) and node.function == "mod")
    culprit = parts[-1 if divides else 0]
    written, marks = unparse(culprit)[:80], [(culprit.span, "")]
    if isinstance(failure, ZeroDivisionError) or (isinstance(node, Binary) and operands[0] == 0):
        cause = (
            say("{} is 0", written)
            if divides or isinstance(node, Binary)
            else say("{} is infinite", unparse(node)[:80])
        )
        return DeriveError(
            say("division by zero: {}", cause), say("Check the inputs, or guard the case with if()."), marks=marks
        )
    if isinstance(node, Call) and (domain := FUNCTIONS[node.function].domain):
        message = say("{} needs {}, but {} is {:g}", node.function, domain, written, operands[0])
        return DeriveError(message, say("Check the inputs, or guard the case with if()."), marks=marks)
    hint = say("Check the inputs and the signs, or use abs() if only the size matters.")
    return DeriveError(say("cannot take the root of a negative value: {} is below zero", written), hint, marks=marks)


def kind_of(node: Node, kinds: Mapping[str, Kind], units: Mapping[str, Unit] | None = None) -> Kind:
    """The dimension check, given the arithmetic that it needs for exponents."""
    require_known(node, kinds)
    return DimensionCheck(kinds, units or {}, lambda exponent: value_of(exponent, {})).kind(node)
