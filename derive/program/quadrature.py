"""A definite integral in numbers, cut at its landmarks so that no short patch, peak or pole is stepped over."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from derive.errors import DeriveError
from derive.program.landmarks import Approach
from derive.words import say

DIVERGES = (say("the integral does not converge"), say("Look for a division by zero between its limits."))
_PANELS, _MOST_PANELS = 32, 2000


class Unfinished(DeriveError):
    """The numerical method gave up, which does not show that there is no value."""


class Area(NamedTuple):
    """`size` is the integral of the absolute value."""

    value: float
    error: float
    size: float


def area(integrand: Callable[[float], float], marks: list[float], is_slow: bool) -> Area:
    """From the first of `marks` up to the last."""
    low, high = marks[0], marks[-1]
    if low == high:
        return Area(0.0, 0.0, 0.0)
    if is_slow:
        return _over_panels(integrand, marks, 1e-6, 500)

    def probe(x: float) -> float:
        try:
            return integrand(x)
        except Unfinished:
            raise
        except DeriveError:
            return math.nan

    approaches = [Approach(probe, *ends) for pair in pairwise(marks) for ends in (pair, pair[::-1])]
    if any(each.is_pole for each in approaches):
        raise Unfinished(*DIVERGES)
    even = (low + (high - low) * step / _PANELS for step in range(1, _PANELS))
    cuts = [*marks, *(x for x in even if all(abs(x - mark) > 1e-3 * (high - low) for mark in marks))]
    closer, fine = [x for each in approaches for x in each.cuts()], None
    with suppress(DeriveError):
        fine = _over_panels(integrand, (*cuts, *closer)) if closer else None
    try:
        plain = _over_panels(integrand, cuts)
    except Unfinished:
        if fine is None:
            raise
        return fine
    # Closing in also gathers the rounding noise near 0/0, so it must have found more than that.
    return fine if fine and abs(fine.value - plain.value) > 1e-7 * fine.size else plain


def _over_panels(
    integrand: Callable[[float], float], cuts: Iterable[float], tolerance: float = 1e-10, most: int = _MOST_PANELS
) -> Area:
    from scipy.integrate import quad

    low, *inner, high = sorted(set(cuts))
    options = {"points": inner or None, "limit": most + len(inner), "full_output": 1}
    # The integral of the size shows a pole that the signed integral would cancel across.
    size, doubt, work, *trouble = quad(lambda x: abs(integrand(x)), low, high, epsabs=0, epsrel=1e-6, **options)
    has_many_waves = work["last"] >= most and doubt < 1e-2 * size
    if trouble and not has_many_waves:
        raise Unfinished(*DIVERGES)
    value, error, *_ = quad(integrand, low, high, epsabs=1e-12 * abs(size) or 1e-300, epsrel=tolerance, **options)
    if not error <= 1e-6 * size:
        raise Unfinished(*DIVERGES)
    return Area(0.0 if abs(value) < 1e-13 * size else value, error, size)
