"""The functions of the language: one entry each, read by every stage."""

import math
from collections.abc import Callable
from typing import Any, Literal

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language import bars
from derive.words import say

# Two numbers this close are the same number: 0.1 m + 0.2 m is 300 mm.
TOLERANCE = 1e-10
# However many steps there are, no more than this part of one is taken for binary noise.
MOST_SLACK = 1e-4

# How a function's dimensions work:
#   pure   numbers in, a number out       alike  arguments of one dimension, which the result keeps
#   root   the square root of it          slope  arguments of one dimension, a number out
#   bars   bar notation in, `unit` out    own    a rule of its own
#   step   as alike; without the step, as pure
Rule = Literal["pure", "alike", "root", "slope", "step", "bars", "own"]


@frozen
class Function:
    """One that `yields` gives way to a sheet's own function of its name, as every new one must."""

    rule: Rule
    scalar: Callable[..., Any] | None = None
    numpy: str = ""
    sympy: str = ""
    excel: str = ""
    arity: tuple[int, int] = (1, 1)
    usage: str = ""
    domain: str = ""
    angle: Literal["", "takes", "gives"] = ""
    unit: str = ""
    yields: bool = False


def _snapped(wave: Callable[[float], float]) -> Callable[[float], float]:
    """cos 90° is 0 on a calculator, not 6e-17."""
    return lambda angle: 0.0 if abs(value := wave(angle)) < 1e-15 * min(abs(angle), 10) else value


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    """floor(0.3/0.1) is 3, although the quotient falls just short in binary."""
    return lambda x: float(round(x) if abs(x - round(x)) <= TOLERANCE * abs(x) else rounding(x))


def _slack(count: float) -> float:
    return min(TOLERANCE * max(abs(count), 1), MOST_SLACK)


def _down(count: float) -> float:
    return float(math.floor(count + _slack(count)))


def _nearest(count: float) -> float:
    """A half goes away from zero, as on a calculator."""
    return math.copysign(math.floor(abs(count) + 0.5 + _slack(count)), count) + 0.0


def _in_steps(whole: Callable[[float], float], unstepped: Callable[[float], float]) -> Callable[..., float]:
    def apply(x: float, step: float | None = None) -> float:
        if step is None:
            return unstepped(x)
        if step <= 0:
            hint = say("The second argument is a step, not a count of decimals: 25 mm, 1.0 for whole numbers, or 0.01.")
            raise DeriveError(say("the step to round to must be above zero"), hint)
        if math.isinf(multiple := whole(x / step) * step):
            raise OverflowError
        return multiple + 0.0

    return apply


def _mod(x: float, divisor: float) -> float:
    """The remainder has the divisor's sign, as in Excel. mod(0.3, 0.1) is 0."""
    whole = _down(count := x / divisor)
    return 0.0 if count - whole <= _slack(count) else x - whole * divisor


_floor = _in_steps(_down, _whole(math.floor))
_ceil = _in_steps(lambda count: -_down(-count), _whole(math.ceil))
_round = _in_steps(_nearest, _nearest)
_sin, _cos = _snapped(math.sin), _snapped(math.cos)
_MANY = 1000
_POSITIVE, _UNIT_RANGE = say("a positive number"), say("a number from -1 to 1")

FUNCTIONS: dict[str, Function] = {
    "sqrt": Function("root", math.sqrt, "sqrt", "sqrt", "SQRT"),
    "exp": Function("pure", math.exp, "exp", "exp", "EXP"),
    "ln": Function("pure", math.log, "log", "log", "LN", domain=_POSITIVE),
    "log10": Function("pure", math.log10, "log10", "", "LOG10", domain=_POSITIVE),
    "abs": Function("alike", abs, "abs", "Abs", "ABS"),
    "min": Function("alike", min, "minimum", "Min", "MIN", (2, _MANY), "min(a, b, …)"),
    "max": Function("alike", max, "maximum", "Max", "MAX", (2, _MANY), "max(a, b, …)"),
    "floor": Function("step", _floor, "", "floor", "", (1, 2), say("floor(x) or floor(x, step)")),
    "ceil": Function("step", _ceil, "", "ceiling", "", (1, 2), say("ceil(x) or ceil(x, step)")),
    "round": Function("step", _round, arity=(1, 2), usage=say("round(x) or round(x, step)"), yields=True),
    "mod": Function("step", _mod, arity=(2, 2), usage="mod(x, divisor)", yields=True),
    "sign": Function("slope", lambda x: float((x > 0) - (x < 0)), "sign", excel="SIGN", yields=True),
    "sin": Function("pure", _sin, "sin", "sin", "SIN", angle="takes"),
    "cos": Function("pure", _cos, "cos", "cos", "COS", angle="takes"),
    "tan": Function("pure", lambda x: _sin(x) / _cos(x), "", "tan", "TAN", angle="takes"),
    "cot": Function("pure", lambda x: _cos(x) / _sin(x), "", "cot", "", angle="takes"),
    "asin": Function("pure", math.asin, "arcsin", "asin", "ASIN", domain=_UNIT_RANGE, angle="gives"),
    "acos": Function("pure", math.acos, "arccos", "acos", "ACOS", domain=_UNIT_RANGE, angle="gives"),
    "atan": Function("pure", math.atan, "arctan", "atan", "ATAN", angle="gives"),
    "atan2": Function("slope", math.atan2, "arctan2", "atan2", "", (2, 2), "atan2(y, x)", angle="gives"),
    "sinh": Function("pure", math.sinh, "sinh", "sinh", "SINH"),
    "cosh": Function("pure", math.cosh, "cosh", "cosh", "COSH"),
    "tanh": Function("pure", math.tanh, "tanh", "tanh", "TANH"),
    "if": Function("own", arity=(3, _MANY), usage=say("if(condition, value, …, otherwise)")),
    "num": Function("own", arity=(2, 2), usage='num(x, "unit")'),
    "interp": Function("own", arity=(3, 3), usage="interp(x, [x1, x2, …], [y1, y2, …])"),
    "lookup": Function("own", arity=(3, 3), usage="lookup(key, [key1, key2, …], [value1, value2, …])"),
    **{
        name: Function("bars", read, usage=f'{name}("4-D22")', unit=unit)
        for name, (read, unit) in bars.PROPERTIES.items()
    },
}

# Worked out symbolically before a sheet runs, so no later stage meets them except to print them.
SYMBOLIC = frozenset({"solve", "diff", "integrate", "sum"})
# The names that a sheet or a derivation cannot give to a function of its own.
RESERVED = frozenset({"solve", "diff", "integrate", "sum", *(n for n, each in FUNCTIONS.items() if not each.yields)})
ROUNDINGS = ("floor", "ceil", "round")
