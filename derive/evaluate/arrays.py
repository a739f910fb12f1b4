"""The same operations on numpy arrays.

FAST is bare numpy, to be run with floating-point errors raised. GUARDED never raises: a row that
would fail alone comes out as NaN, through conditions too, so its truth values are 0.0, 1.0 or NaN.
Failed text is the empty string.
"""

import math
import operator
from collections.abc import Callable
from functools import partial, reduce

import numpy as np

from derive.evaluate.arithmetic import CANCELLED, SCALAR, Arithmetic, Compiled, Dynamic, Spelled, Values, equal
from derive.language.functions import FUNCTIONS, MOST_SLACK, TOLERANCE

Operation = Callable[..., Dynamic]
# One for each row, or one for all of them.
Floats = np.ndarray | float
Flags = np.ndarray | np.bool_


def is_text(value: object) -> bool:
    return isinstance(value, str) or (isinstance(value, np.ndarray) and value.dtype.kind in "UOT")


def failed(value: Dynamic) -> Dynamic:
    """Which rows of a GUARDED result could not be worked out."""
    return value == "" if is_text(value) else ~np.isfinite(value)


def rows_where(texts: Dynamic, holds: Callable[[str], bool]) -> Flags:
    """`holds` is asked once for each distinct text."""
    rows = np.asarray(texts).ravel().tolist()
    answers = {each: isinstance(each, str) and holds(each) for each in set(rows)}
    return np.fromiter(map(answers.__getitem__, rows), bool, len(rows)).reshape(np.shape(texts))


def _equal(left: Dynamic, right: Dynamic) -> Flags:
    for texts, choice in ((left, right), (right, left)):
        if isinstance(choice, Spelled):
            return rows_where(texts, partial(equal, choice))
    if is_text(left) or is_text(right):
        return np.asarray(left == right)
    return np.abs(left - right) <= TOLERANCE * np.maximum(np.abs(left), np.abs(right))


def _at_most(left: Floats, right: Floats) -> Flags:
    holds = np.less_equal(left, right)
    return holds if holds.all() else holds | _equal(left, right)


def _all_at_most(left: Floats, right: Floats) -> Flags:
    """One truth value where every row agrees, as in most range checks, so that what follows has no rows to visit."""
    return np.True_ if np.less_equal(left, right).all() else np.less_equal(left, right + TOLERANCE * np.abs(right))


def _all_below(left: Floats, right: Floats) -> Flags:
    """The margin goes on the side that is one number, if either is."""
    if np.ndim(left) == 0:
        holds = np.less(left + TOLERANCE * np.abs(left), right)
    else:
        holds = np.less(left, right - TOLERANCE * np.abs(right))
    return np.True_ if holds.all() else holds


def _power(base: Floats, exponent: Floats) -> np.ndarray:
    return np.asarray(base, dtype=float) ** exponent


def _whole(rounding: Operation) -> Operation:
    def apply(x: Floats) -> np.ndarray:
        nearest = np.rint(x)
        is_whole = np.abs(x - nearest) <= TOLERANCE * np.abs(x)
        return np.where(is_whole, nearest, rounding(x)) if is_whole.any() else rounding(x)

    return apply


def _slack(count: Floats) -> np.ndarray:
    return np.minimum(TOLERANCE * np.maximum(np.abs(count), 1), MOST_SLACK)


def _down(count: Floats) -> np.ndarray:
    return np.floor(count + _slack(count))


def _nearest(count: Floats) -> np.ndarray:
    return np.copysign(np.floor(np.abs(count) + 0.5 + _slack(count)), count) + 0.0


def _in_steps(whole: Operation, unstepped: Operation) -> Operation:
    def apply(x: Floats, step: Floats | None = None) -> np.ndarray:
        if step is None:
            return unstepped(x)
        return whole(np.divide(x, np.maximum(step, 0.0))) * np.maximum(step, 0.0) + 0.0  # no value unless above 0

    return apply


def _mod(x: Floats, divisor: Floats) -> np.ndarray:
    whole = _down(count := np.divide(x, divisor))
    return np.where(count - whole <= _slack(count), 0.0, x - whole * divisor)


def _needs_guard(*args: Dynamic) -> Dynamic:
    """FAST leaves the noise of 0.1 + 0.2 - 0.3, which has a sign."""
    raise FloatingPointError


def _snapped(wave: Operation) -> Operation:
    def snapped(angle: Floats) -> np.ndarray:
        value = wave(angle)
        return np.where(np.abs(value) < 1e-15 * np.minimum(np.abs(angle), 10), 0.0, value)

    return snapped


def _row_by_row(name: str) -> Operation:
    """A table function, worked once for each distinct key where the table is the same in every row."""
    scalar = SCALAR.operations[name]

    def apply(key: Dynamic, *tables: tuple[Dynamic, ...]) -> np.ndarray:
        missing = "" if tables and is_text(tables[-1][0]) else np.nan

        def attempt(*args: object) -> float | str:
            try:
                return scalar(*args)
            except (ValueError, ArithmeticError):
                return missing

        if not any(np.ndim(item) for table in tables for item in table):
            distinct, inverse = np.unique(key, return_inverse=True)
            return np.array([attempt(each, *tables) for each in distinct.tolist()])[inverse]
        split = len(tables[0]) + 1
        rows = zip(*(part.ravel().tolist() for part in np.broadcast_arrays(key, *tables[0], *tables[1])), strict=True)
        return np.array([attempt(row[0], row[1:split], row[split:]) for row in rows])

    return apply


def _interpolate(x: Floats, xs: tuple[Dynamic, ...], ys: tuple[Dynamic, ...]) -> np.ndarray:
    if any(np.ndim(item) for item in (*xs, *ys)) or len(xs) != len(ys) or len(xs) < 2 or min(np.diff(xs)) <= 0:
        return _row_by_row("interp")(x, xs, ys)
    return np.where(_at_most(xs[0], x) & _at_most(x, xs[-1]), np.interp(x, xs, ys), np.nan)


def _look_up(key: Dynamic, keys: tuple[Dynamic, ...], values: tuple[Dynamic, ...]) -> np.ndarray:
    """Text keys that are the same in every row are matched once, and so keep their spellings."""
    if len(keys) != len(values) or not all(isinstance(each, str) for each in keys):
        return _row_by_row("lookup")(key, keys, values)
    texts = np.asarray(key).ravel().tolist()
    found = {
        text: next((at for at, each in enumerate(keys) if isinstance(text, str) and equal(each, text)), -1)
        for text in set(texts)
    }
    places = np.fromiter(map(found.__getitem__, texts), int, len(texts)).reshape(np.shape(key))
    missing = "" if is_text(values[0]) else np.nan
    if not any(map(np.ndim, values)):
        return np.array([*values, missing])[places]
    return reduce(lambda rest, at: np.where(places == at, values[at], rest), range(len(keys)), np.asarray(missing))


def _raising(operation: Operation) -> Operation:
    def apply(*args: Dynamic) -> Dynamic:
        result = operation(*args)
        if np.any(failed(result)):
            raise FloatingPointError
        return result

    return apply


def _choose_fast(condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
    def choose(values: Values) -> Dynamic:
        holds = condition(values)
        if np.ndim(holds) == 0:
            return then(values) if holds else otherwise(values)
        return np.where(holds, then(values), otherwise(values))

    return choose


def _choose_guarded(condition: Compiled, then: Compiled, otherwise: Compiled) -> Compiled:
    def choose(values: Values) -> Dynamic:
        holds = condition(values)
        chosen = np.where(holds == 1, then(values), otherwise(values))
        return np.where(np.isnan(holds), "" if is_text(chosen) else np.nan, chosen)

    return choose


def _is_sound(value: Dynamic) -> bool:
    """A quick test that no row has failed, as is usual. False for text and lists, which take the longer way."""
    if isinstance(value, np.ndarray):
        return value.dtype.kind == "b" or (value.dtype.kind == "f" and bool(np.isfinite(value).all()))
    return isinstance(value, float | np.bool_) and math.isfinite(value)


def _guarded(operation: Operation) -> Operation:
    def apply(*args: Dynamic) -> Dynamic:
        result = operation(*args)
        if _is_sound(result) and all(map(_is_sound, args)):
            return np.asarray(result, dtype=float)
        bad = reduce(operator.or_, (failed(part) for part in (result, *args) if not isinstance(part, tuple)))
        if is_text(result):
            return np.where(bad, "", result)
        return np.where(bad, np.nan, result) if np.any(bad) else np.asarray(result, dtype=float)

    return apply


def _uncancelled(operation: Operation) -> Operation:
    """Zero where a sum is only the noise of its terms. The extremes mostly show that it is so in no row."""

    def apply(left: Floats, right: Floats) -> np.ndarray:
        total = np.asarray(operation(left, right), dtype=float)
        if total.size and max(total.min(), -total.max()) > CANCELLED * max(np.max(left), -np.min(left)):
            return total
        return np.where(np.abs(total) < CANCELLED * np.abs(left), 0.0, total)

    return apply


_sin, _cos = _snapped(np.sin), _snapped(np.cos)
_TABLES: dict[str, Operation] = {
    "interp": _interpolate,
    "lookup": _look_up,
    **{name: _row_by_row(name) for name, function in FUNCTIONS.items() if function.rule == "bars"},
}
_PLAIN: dict[str, Operation] = {
    **{name: getattr(np, function.numpy) for name, function in FUNCTIONS.items() if function.numpy},
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": _power, "not": np.logical_not},
    "==": _equal,
    "!=": lambda left, right: ~_equal(left, right),
    "<=": _at_most,
    ">=": lambda left, right: _at_most(right, left),
    "<": lambda left, right: np.less(left, right) & ~_equal(left, right),
    ">": lambda left, right: np.greater(left, right) & ~_equal(left, right),
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "floor": _in_steps(_down, _whole(np.floor)),
    "ceil": _in_steps(lambda count: -_down(-count), _whole(np.ceil)),
    "round": _in_steps(_nearest, _nearest),
    "mod": _mod,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "cot": lambda angle: _cos(angle) / _sin(angle),
}

_WHOLESALE: dict[str, Operation] = {
    "<=": _all_at_most,
    ">=": lambda left, right: _all_at_most(right, left),
    "<": _all_below,
    ">": lambda left, right: _all_below(right, left),
}

FAST = Arithmetic(
    _PLAIN | _WHOLESALE | {name: _raising(table) for name, table in _TABLES.items()} | {"sign": _needs_guard},
    _choose_fast,
)
_SUMS = {"+": _uncancelled(np.add), "-": _uncancelled(np.subtract)}
# For where it matters whether a difference is 0.
CANCELLING = Arithmetic({**FAST.operations, **_SUMS}, _choose_fast)
GUARDED = Arithmetic(
    {name: _guarded(operation) for name, operation in (_PLAIN | _TABLES).items()} | _SUMS | {"*": np.multiply},
    _choose_guarded,
)
