"""What each operation does to single numbers."""

import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.functions import FUNCTIONS, TOLERANCE
from derive.language.tree import Value
from derive.units.kinds import is_among
from derive.words import say

# A `Value` or an array of them. The dimension check has settled which, and the type checker cannot know.
Dynamic = Any
Values = Mapping[str, Dynamic]
Compiled = Callable[[Values], Dynamic]

# A difference this small beside its terms is binary noise: 0.1 + 0.2 - 0.3 is 0.
CANCELLED = 1e-15


@frozen
class Arithmetic:
    """`operations` holds the operators and functions; `choose` builds an `if`, and with it `and` and `or`."""

    operations: Mapping[str, Callable[..., Dynamic]]
    choose: Callable[[Compiled, Compiled, Compiled], Compiled]


def _finite(value: float) -> float:
    if math.isinf(value):
        raise OverflowError
    return value


def _add(left: float, right: float) -> float:
    size = abs(total := left + right)
    if size == math.inf:
        raise OverflowError
    return 0.0 if size < CANCELLED * abs(left) else total


def _multiply(left: float, right: float) -> float:
    if math.isinf(product := left * right):
        raise OverflowError
    return product


class Spelled(str):
    """A choice that a formula compares with, which `equal` finds in each of its spellings."""

    spellings: tuple[str, ...]

    @classmethod
    def of(cls, text: str, spellings: tuple[str, ...]) -> "Spelled":
        choice = cls(text)
        choice.spellings = spellings
        return choice


def equal(left: Dynamic, right: Dynamic) -> bool:
    if left == right:
        return True
    if not isinstance(left, str):
        return math.isclose(left, right, rel_tol=TOLERANCE)
    if isinstance(right, Spelled):
        return is_among(left, right.spellings)
    return isinstance(left, Spelled) and is_among(right, left.spellings)


def _require_same_length(keys: Sequence[Value], values: Sequence[Value]) -> None:
    if len(keys) != len(values):
        raise DeriveError(
            say("the lists have {} and {} entries", len(keys), len(values)), say("Give one value for each key.")
        )


def interpolation_segment(x: float, xs: Sequence[float]) -> int:
    """The index of the table entry at which the segment that holds `x` starts."""
    if len(xs) < 2 or any(low >= high for low, high in pairwise(xs)):
        raise DeriveError(say("the first list of interp must rise"), say("Give two or more points in rising order."))
    if not (xs[0] <= x <= xs[-1] or equal(x, xs[0]) or equal(x, xs[-1])):
        raise DeriveError(
            say("the value lies outside the table"), say("Extend the table, or limit the value with min and max.")
        )
    return min(max(bisect_right(xs, x) - 1, 0), len(xs) - 2)


def _interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    _require_same_length(xs, ys)
    low = interpolation_segment(x, xs)
    return _finite(ys[low] + (ys[low + 1] - ys[low]) * (x - xs[low]) / (xs[low + 1] - xs[low]))


def _look_up(key: Value, keys: Sequence[Dynamic], values: Sequence[Value]) -> Value:
    _require_same_length(keys, values)
    for known, value in zip(keys, values, strict=True):
        if equal(key, known):
            return value
    if isinstance(key, str):
        raise DeriveError(say('"{}" is not in the table', key), say("Its keys are {}.", ", ".join(keys)))
    raise DeriveError(say("the key is not in the table"), say("Add it, or use interp for values between the keys."))


def _choose(condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
    return lambda values: then(values) if condition(values) else otherwise(values)


SCALAR = Arithmetic(
    {
        "+": _add,
        "-": lambda left, right: _add(left, -right),
        "*": _multiply,
        "/": lambda left, right: _finite(left / right),
        "^": math.pow,
        "==": equal,
        "!=": lambda left, right: not equal(left, right),
        "<=": lambda left, right: left <= right or equal(left, right),
        ">=": lambda left, right: left >= right or equal(left, right),
        "<": lambda left, right: left < right and not equal(left, right),
        ">": lambda left, right: left > right and not equal(left, right),
        "not": operator.not_,
        "interp": _interpolate,
        "lookup": _look_up,
        **{name: function.scalar for name, function in FUNCTIONS.items() if function.scalar},
    },
    _choose,
)
