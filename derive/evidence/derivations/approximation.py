"""The error of an approximation over stated ranges."""

from collections.abc import Sequence
from itertools import product

from derive.catalogue.yaml_files import Scalar
from derive.errors import DeriveError, either
from derive.evaluate.compiler import compile_tree, value_of
from derive.evaluate.rounding import significant
from derive.evidence.derivations.established import Established
from derive.evidence.derivations.results import ErrorRange
from derive.language.tree import Compare, Name, Node, names_in
from derive.language.unparse import unparse
from derive.symbolic.proving.facts import Facts
from derive.symbolic.trees.from_sympy import written
from derive.symbolic.trees.to_sympy import Expr
from derive.units.kinds import NUMBER
from derive.words import say

_GRID_POINTS, _MOST_RANGES = 4000, 7


def error_range(
    exact: Expr, approximate: Expr, ranges: Sequence[Node], within: Scalar, known: Established, facts: Facts
) -> ErrorRange:
    """The error on a grid that takes in every corner of the ranges, or a failure if it passes the bound."""
    limit = known.read(within)
    if names_in(limit) or known.kind(limit) != NUMBER:
        raise DeriveError(say("within is a share of the exact value"), say("Write it like within: 2 %."))
    bound, axes = value_of(limit, {}), _axes(ranges)
    symbols = {each for side in (exact, approximate) for each in known.bare(side).free_symbols}
    ours, theirs = (compile_tree(written(known.bare(side), known)) for side in (exact, approximate))
    others = sorted(each.name for each in symbols if each.name not in axes)
    tests = [written(each, known) for each in facts.conditions]
    assumed = [compile_tree(test) for test in tests if axes.keys() >= set(names_in(test))]
    settings = [
        {each.name: float(value) if value.is_number else value.name for each, value in point.items()}
        for point in facts.points(symbols)
    ]

    def error(values: dict[str, float | str]) -> float:
        try:
            return theirs(values) / ours(values) - 1
        except (ValueError, ArithmeticError, KeyError):
            place = ", ".join(f"{name} = {values.get(name)}" for name in (*axes, *others))
            raise DeriveError(
                say("the error has no value at {}", place), say("Keep the ranges clear of zeros.")
            ) from None

    grid = [dict(zip(axes, values, strict=True)) for values in product(*axes.values())]
    grid = [values for values in grid if all(test(values) for test in assumed)]
    if not (grid and settings):
        raise DeriveError(say("no values within the ranges meet the assumptions"), say("Check over and assume."))
    errors = [error(settings[0] | values) for values in grid]
    worst = max(range(len(grid)), key=lambda index: abs(errors[index]))
    for index in (worst, len(grid) // 2):
        if any(abs(error(setting | grid[index]) - errors[index]) > 1e-7 for setting in settings[1:]):
            hint = say("Give a range under over for each that does not cancel.")
            raise DeriveError(say("the error also depends on {}", either(others)), hint)
    if abs(errors[worst]) > bound * (1 + 1e-9):
        place = ", ".join(f"{name} = {significant(value)}" for name, value in grid[worst].items())
        message = say("the error reaches {} %, beyond the stated {}", significant(100 * errors[worst]), unparse(limit))
        raise DeriveError(message, say("It is greatest at {} (in N and mm).", place) if place else "")
    return ErrorRange(min(errors), max(errors), bound)


def _axes(ranges: Sequence[Node]) -> dict[str, list[float]]:
    if len(ranges) > _MOST_RANGES:
        raise DeriveError(
            say("over holds more than the limit of {} ranges", _MOST_RANGES), say("Use ratios as symbols.")
        )
    axes, steps = {}, min(int(_GRID_POINTS ** (1 / max(len(ranges), 1))), 400)
    for each in ranges:
        match each:
            case Compare(("<" | "<=", "<" | "<="), (low, Name(name), high)) if not names_in(low) + names_in(high):
                start, end = value_of(low, {}), value_of(high, {})
                axes[name] = [start + (end - start) * step / steps for step in range(steps + 1)]
            case Compare(("==",), (Name(name), value)) if not names_in(value):
                axes[name] = [value_of(value, {})]
            case _:
                raise DeriveError(
                    say("{} is not a range", unparse(each)), say("Write it like 0.4 % <= p_t <= 2 %, or n == 15.")
                )
    return axes
