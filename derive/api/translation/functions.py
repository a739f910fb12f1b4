"""Python's, math's and numpy's functions as trees that mean the same. One that would not is refused."""

import builtins
import math
import sys
from collections.abc import Callable
from functools import reduce
from typing import Literal, NamedTuple

from derive.errors import DeriveError
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Negate, Node, Number
from derive.words import say

_ZERO, _HALF, _ONE, _TWO = map(Number, ("0", "0.5", "1", "2"))
_MANY = 1000


class Translation(NamedTuple):
    build: Callable[..., Node]
    fewest: int = 1
    most: int = 1


def call(function: str, *args: Node) -> Call:
    return Call(function, args)


def _same(function: str, fewest: int = 1, most: int = 1) -> Translation:
    return Translation(lambda *args: Call(function, args), fewest, most)


def _items(node: Node) -> tuple[Node, ...]:
    if not isinstance(node, ListOf):
        hint = say("Write the values out, as in max(a, b). Each input is one value, also where you pass an array.")
        raise DeriveError(say("a list in brackets is needed here"), hint)
    return node.items


def _extreme(function: str) -> Translation:
    def build(*args: Node) -> Node:
        items = args if len(args) > 1 else _items(args[0])
        return Call(function, items) if len(items) > 1 else items[0]

    return Translation(build, 1, _MANY)


def _of_conditions(word: Literal["and", "or"]) -> Translation:
    return Translation(lambda parts: reduce(lambda left, right: Logic(word, (left, right)), _items(parts)))


def _total(*terms: Node) -> Node:
    return reduce(lambda left, right: Binary("+", left, right), terms)


def _logarithm(x: Node, base: Node | None = None) -> Node:
    if base == Number("10"):
        return call("log10", x)
    return Binary("/", call("ln", x), call("ln", base)) if base else call("ln", x)


def _half_to_even(x: Node) -> Node:
    """Python rounds 2.5 to 2, where a sheet gives 3."""
    even = Binary("*", _TWO, call("round", Binary("/", x, _TWO)))
    return call("if", Compare(("==",), (call("mod", x, _ONE), _HALF)), even, call("round", x))


def _clip(x: Node, low: Node | None = None, high: Node | None = None) -> Node:
    raised = call("max", x, low) if low else x
    return call("min", raised, high) if high else raised


def _interpolation(x: Node, xs: Node, ys: Node) -> Node:
    """numpy keeps to the end values outside the table, where a sheet refuses."""
    return call("interp", _clip(x, _items(xs)[0], _items(xs)[-1]), xs, ys)


def _signed(x: Node, size: Node) -> Node:
    return call("if", Compare(("<",), (x, _ZERO)), Negate(size), size)


_POWER = Translation(lambda base, exponent: Binary("^", base, exponent), 2, 2)
_TRUNCATION = Translation(lambda x: _signed(x, call("floor", call("abs", x))))
_SUM = Translation(lambda terms: _total(*_items(terms)))
_IN_BOTH = {
    **{name: _same(name) for name in ("sqrt", "exp", "log10", "floor", "ceil")},
    **{name: _same(name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "asin", "acos", "atan")},
    "atan2": _same("atan2", 2, 2),
    "fabs": _same("abs"),
    "pow": _POWER,
    "trunc": _TRUNCATION,
    "log2": Translation(lambda x: _logarithm(x, _TWO)),
    "cbrt": Translation(lambda x: _signed(x, Binary("^", call("abs", x), Binary("/", _ONE, Number("3"))))),
    "copysign": Translation(lambda x, y: _signed(y, call("abs", x)), 2, 2),
}
_HYPOT = Translation(lambda *sides: call("sqrt", _total(*(Binary("^", each, _TWO) for each in sides))), 2, 2)
_BUILT_IN = {
    "abs": _same("abs"),
    "min": _extreme("min"),
    "max": _extreme("max"),
    "pow": _POWER,
    "sum": _SUM,
    "all": _of_conditions("and"),
    "any": _of_conditions("or"),
    "int": _TRUNCATION,
    "round": Translation(_half_to_even),
}
_MATH = _IN_BOTH | {"log": Translation(_logarithm, 1, 2), "hypot": _HYPOT._replace(most=_MANY), "fsum": _SUM}
_NUMPY = _IN_BOTH | {
    "log": _same("ln"),
    "hypot": _HYPOT,
    "abs": _same("abs"),
    "sign": _same("sign"),
    "square": Translation(lambda x: Binary("^", x, _TWO)),
    "minimum": _same("min", 2, 2),
    "maximum": _same("max", 2, 2),
    "mod": _same("mod", 2, 2),
    "where": _same("if", 3, 3),
    "clip": Translation(_clip, 3, 3),
    "interp": Translation(_interpolation, 3, 3),
    **dict.fromkeys(("round", "around", "rint"), Translation(_half_to_even)),
    "logical_and": Translation(lambda *parts: Logic("and", parts), 2, 2),
    "logical_or": Translation(lambda *parts: Logic("or", parts), 2, 2),
    "logical_not": Translation(lambda part: Logic("not", (part,))),
}
# These are answered by name, in `expressions.py` or by `refusal`.
_NAMED = ("float", "radians", "degrees", "deg2rad", "rad2deg", "min", "max", "amin", "amax", "sum", "mean", "print")


def identified(function: object) -> tuple[str, Translation | None]:
    """A function's usual name, whatever it was imported as, and its tree if it has one."""
    for module, table in ((builtins, _BUILT_IN), (math, _MATH), (sys.modules.get("numpy"), _NUMPY)):
        for name in (*table, *_NAMED) if module else ():
            if vars(module).get(name) is function:
                return name, table.get(name)
    return "", None


def of_the_language(name: str) -> Translation | None:
    """For a name that Python does not know, as where sqrt was never imported."""
    function = FUNCTIONS.get(name)
    return _same(name, *function.arity) if function else None


def refusal(written: str, usual: str) -> DeriveError:
    if usual in ("degrees", "rad2deg"):
        hint = say('An angle carries its unit. Leave the call out, and write returns="deg" or Q(45, "deg").')
    elif usual in ("radians", "deg2rad"):
        hint = say('An angle carries its unit. Declare the input as "deg", and leave the call out.')
    elif usual in ("min", "max", "amin", "amax"):
        hint = say("It works across an array's elements. Write {0}(a, b) or np.{0}imum(a, b).", usual[-3:])
    elif usual in ("sum", "mean"):
        hint = say("It works across an array's elements. Write the terms out, as in a + b.")
    elif usual == "print":
        hint = say("Leave it out: explain(…) shows every step.")
    else:
        hint = say("Call a function of math or numpy that the manual lists, a formula, or another checked function.")
    return DeriveError(say("{} cannot be called in a checked function", written), hint)
