"""A value as a printed number, and the fewest digits that are enough."""

import math
from collections.abc import Callable

from derive.errors import DeriveError
from derive.evaluate.rounding import round_text
from derive.language.statements import Precision
from derive.language.tree import ListOf, Node, String, Value, signed_number
from derive.units.unit import Unit
from derive.words import say

MOST_DIGITS = 17
# A stated value that this many digits state exactly is never rounded.
_EXACT_DIGITS = 7
# Nobody types more digits than this: they come from a program's arithmetic.
_MOST_TYPED_DIGITS = 12


def printed_value(value: Value, unit: Unit, precision: Precision) -> Node:
    if isinstance(value, tuple):
        return ListOf(tuple(printed_value(item, unit, precision) for item in value))
    if isinstance(value, bool | str):
        return String(str(value).lower() if isinstance(value, bool) else value)
    return signed_number(round_text(in_unit(value, unit), precision), unit.text)


def in_unit(value: float, unit: Unit) -> float:
    if not math.isfinite(converted := unit.from_base(value)):
        raise DeriveError(
            say("the value is too large to show in {} (overflow)", unit.printed), say("Check the exponents.")
        )
    return converted


def operand_text(value: float, digits: int, stated: bool = True) -> str:
    if stated and digits < _EXACT_DIGITS and float(f"{value:.{_EXACT_DIGITS - 1}e}") == float(f"{value:.13e}"):
        digits = _EXACT_DIGITS
    return round_text(value, Precision(digits))


def digits_in(number: str) -> int:
    return len(number.lower().partition("e")[0].replace(".", "").strip("0"))


def shortened(stated: str, least: int = 0) -> str:
    """What is printed for a stated number that a program worked out. Empty for any other."""
    is_long = digits_in(stated) > max(least, _MOST_TYPED_DIGITS)
    return round_text(float(stated), Precision(max(least, 6))) if is_long else ""


def fewest_digits(start: int, attempt: Callable[[int], Node], is_enough: Callable[[Node], bool]) -> tuple[Node, int]:
    """The tree with the fewest digits that is enough, and those digits."""
    for digits in range(min(start, MOST_DIGITS), MOST_DIGITS + 1):
        tree = attempt(digits)
        try:
            if is_enough(tree):
                break
        except (ValueError, ArithmeticError):  # too few digits can leave a zero to divide by
            continue
    return tree, digits
