"""A headed bar held by bond along its length and by bearing at its head."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Values
from derive.models.anchor.bar import TOLERANCE, Bar, Solution, integrate, solve
from derive.models.laws import Laws
from derive.models.outcomes import Outcome
from derive.words import say

_HEAD_LAWS = {"eq6": "head_slip_unbonded", "eq7": "head_slip"}
# As a share of the load, a head force this small is none.
_NEGLIGIBLE = 1e-9


def anchored_bar(inputs: Values, library: Library, arithmetic: Arithmetic = SCALAR) -> Bar:
    source = library.source("headed_anchor")
    scalars, along = Laws(source, inputs), Laws(source, inputs, arithmetic)
    strength, peak_slip = scalars.function("bond_strength", "L_b"), scalars.function("peak_slip", "tau_max")
    stress, bearing = along.function("bond_stress", "S", "tau_max", "S_max"), along.function("bearing_stress", "T_H")
    slip_of_head = along.function(_HEAD_LAWS[inputs["head_law"]], "sigma_br")

    @cache
    def peak_at(distance: float) -> tuple[float, float]:
        return (peak := strength(distance)), peak_slip(peak)

    def bond(distance: float, slip: Any) -> Any:
        return stress(slip, *peak_at(distance))

    return Bar(
        inputs["L_d"],
        inputs["phi"],
        inputs["E_s"] * inputs["A_s"],
        bond if inputs["bar_surface"] == "deformed" else lambda distance, slip: 0 * slip,
        lambda force: slip_of_head(bearing(force)),
    )


@contextmanager
def _within_reach() -> Iterator[None]:
    try:
        yield
    except ArithmeticError:
        message = say("the anchor model did not converge: a force or a slip is too large or too small to work with")
        raise DeriveError(message, say("Check the inputs' exponents and units.")) from None


def _under_load(bar: Bar, load: float) -> Solution:
    """The state in which a growing pull first reaches `load`. Bond softens, so a later one may reach it again."""
    from scipy.optimize import brentq

    low = load * _NEGLIGIBLE
    if solve(bar, low).loaded_end.force >= load:
        message = say(
            "the anchor model did not converge: bond carries the load, and the head under {:g} of it", _NEGLIGIBLE
        )
        raise DeriveError(message, say("Take the head's force as zero, or check L_d and T."))
    while (solution := solve(bar, high := min(4 * low, low + load / 20, load))).loaded_end.force < load:
        low = high
    # The step stays the same throughout the search, so that what is searched is smooth.
    steps = len(solution.sections) - 1
    while True:
        force = brentq(lambda head, n: integrate(bar, head, n)[-1].force - load, 0, high, (steps,), xtol=1e-9 * low)
        solution = solve(bar, force, steps // 2)
        if abs(solution.loaded_end.force / load - 1) < TOLERANCE:
            return solution
        steps, high = len(solution.sections) - 1, load


def _outcome(value: float, solution: Solution, inputs: Values, library: Library) -> Outcome:
    import numpy as np

    from derive.evaluate.arrays import FAST
    from derive.models.anchor.results import described

    with np.errstate(over="raise", divide="raise", invalid="raise"):
        return described(value, solution, anchored_bar(inputs, library, FAST), inputs["A_s"])


@_within_reach()
def capacity_value(inputs: Values, library: Library) -> float:
    return solve(anchored_bar(inputs, library), inputs["T_Hu"]).loaded_end.force


@_within_reach()
def capacity(inputs: Values, library: Library) -> Outcome:
    solution = solve(anchored_bar(inputs, library), inputs["T_Hu"])
    return _outcome(solution.loaded_end.force, solution, inputs, library)


@_within_reach()
def head_force_value(inputs: Values, library: Library) -> float:
    return _under_load(anchored_bar(inputs, library), inputs["T"]).head.force


@_within_reach()
def head_force(inputs: Values, library: Library) -> Outcome:
    solution = _under_load(anchored_bar(inputs, library), inputs["T"])
    return _outcome(solution.head.force, solution, inputs, library)


MODELS = {"capacity": capacity, "head_force": head_force}
VALUES = {"capacity": capacity_value, "head_force": head_force_value}
