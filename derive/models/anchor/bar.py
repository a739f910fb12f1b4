"""Equilibrium and compatibility along an embedded bar, integrated from the head to the loaded end.

The head's force fixes its slip, so both start known and no trial slip is needed.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.words import say

# Halving the step must change the force and the slip at the loaded end by less than this share.
TOLERANCE = 1e-4
FEWEST_STEPS, MOST_STEPS = 4, 4096


@frozen
class Bar:
    """`bond` takes the distance from the loaded end and the slip there; `head_slip` takes the head's force."""

    length: float
    perimeter: float
    stiffness: float
    bond: Callable[[float, Any], Any]
    head_slip: Callable[[Any], Any]


class Section(NamedTuple):
    """Floats, or arrays with one element for each head force."""

    distance: float
    force: Any
    slip: Any


class Solution(NamedTuple):
    """`sections` run from the head to the loaded end. `change` is what the last halving of the step made."""

    sections: list[Section]
    change: float

    @property
    def head(self) -> Section:
        return self.sections[0]

    @property
    def loaded_end(self) -> Section:
        return self.sections[-1]


def integrate(bar: Bar, head_force: Any, steps: int) -> list[Section]:
    """Classical Runge-Kutta in equal steps: force grows by bond times perimeter, and slip by strain."""
    force, slip = head_force, bar.head_slip(head_force)
    sections = [Section(bar.length, force, slip)]
    grip, stretch = bar.perimeter * bar.length / steps, bar.length / steps / bar.stiffness
    for left in range(steps, 0, -1):
        start, middle, end = (bar.length * (left - part) / steps for part in (0, 0.5, 1))
        gain_1 = grip * bar.bond(start, slip)
        gain_2 = grip * bar.bond(middle, slip + stretch * force / 2)
        gain_3 = grip * bar.bond(middle, slip + stretch * (force + gain_1 / 2) / 2)
        gain_4 = grip * bar.bond(end, slip + stretch * (force + gain_2 / 2))
        slip = slip + stretch * (force + (gain_1 + gain_2 + gain_3) / 6)
        force = force + (gain_1 + 2 * gain_2 + 2 * gain_3 + gain_4) / 6
        sections.append(Section(end, force, slip))
    return sections


def solve(bar: Bar, head_force: Any, steps: int = FEWEST_STEPS) -> Solution:
    """Halve the step until it no longer matters."""
    coarse = integrate(bar, head_force, steps)[-1]
    while True:
        steps *= 2
        sections = integrate(bar, head_force, steps)
        fine = sections[-1]
        change = max(_largest(abs(1 - coarse.force / fine.force)), _largest(abs(1 - coarse.slip / fine.slip)))
        if change < TOLERANCE:
            return Solution(sections, change)
        if steps >= MOST_STEPS:
            raise DeriveError(
                say(
                    "the anchor model did not converge: at {} steps, halving the step still changes the force or the "
                    "slip by {:.2g} % (the limit is {:g} %)",
                    steps,
                    100 * change,
                    100 * TOLERANCE,
                ),
                say("Bond is far too stiff for this bar. Check phi, A_s, E_s and L_d, and their units."),
            )
        coarse = fine


def _largest(value: Any) -> float:
    return value if type(value) is float else float(value.max())
