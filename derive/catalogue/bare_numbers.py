"""A number without a unit for a symbol that is counted in degrees or per cent."""

import math

from derive.catalogue.declarations import Symbol
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.bare_numbers import bare_number_notice
from derive.notices import Notice

_LEAST_DOUBTED = 0.1


def invites_bare_numbers(symbol: Symbol) -> bool:
    return symbol.unit.text in ("deg", "%")


def is_doubtful(symbol: Symbol, number: Dynamic) -> Dynamic:
    """Whether it is unlikely as radians or as a ratio, and possible in the symbol's unit. It may be an array."""
    size, in_unit = abs(number), symbol.unit.to_base(number)
    if symbol.unit.is_angle:
        is_unlikely = (size > math.pi * 1.001) | (size == 2) | (size == 3)
    else:  # A bar ratio or a strain stays far under 10 %, but bounds may say that the symbol is a share of a whole.
        is_unlikely = size > 1 if 1 <= symbol.high < math.inf else size >= _LEAST_DOUBTED
    return is_unlikely & (symbol.low <= in_unit) & (in_unit <= symbol.high)


def first_doubtful(symbol: Symbol, name: str, given: Dynamic) -> Notice | None:
    """The warning for one number, a list or an array."""
    if not isinstance(given, float | tuple):
        if not given.size or max(given.max(), -given.min()) < _LEAST_DOUBTED:
            return None
        given = tuple(given[is_doubtful(symbol, given)][:1].tolist())
    numbers = given if isinstance(given, tuple) else (given,)
    return next((bare_number_notice(name, symbol.unit, each) for each in numbers if is_doubtful(symbol, each)), None)
