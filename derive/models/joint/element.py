"""The joint: concrete and bars side by side, eq. (1), and its equilibrium under a held stress."""

from collections.abc import Callable
from math import copysign, inf
from typing import NamedTuple

from derive.catalogue.declarations import Source
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.rounding import significant
from derive.models.joint.bars import Bars, Pull, each_set
from derive.models.joint.contact import Contact, Facets
from derive.words import Words, say

TOLERANCE = 1e-6  # N/mm²
MAX_ITERATIONS = 100
MAX_DISPLACEMENT = 100.0  # mm
_SECANT_ONLY = 6


class Point(NamedTuple):
    """A state of the joint, without its memory."""

    opening: float
    slip: float
    normal: float
    shear: float
    concrete_shear: float
    pull_outs: tuple[float, ...]
    bar_stresses: tuple[float, ...]


class State(NamedTuple):
    point: Point
    facets: Facets
    pulls: tuple[Pull, ...]


class Joint:
    def __init__(self, source: Source, inputs: Values) -> None:
        self.contact, self.bars = Contact(source, inputs), [Bars(source, each) for each in each_set(inputs)]
        count = len(self.bars)
        self.at_rest = State(
            Point(0.0, 0.0, 0.0, 0.0, 0.0, (0.0,) * count, (0.0,) * count), Facets(), (Pull(),) * count
        )

    def move(self, before: State, opening: float, slip: float) -> State:
        """The state after a straight move. `before` is left as it was, so a move can be tried again."""
        normal, concrete_shear, facets = self.contact.move(before.facets, opening, slip)
        shear = concrete_shear
        pulls = tuple([bars.move(pull, opening, slip) for bars, pull in zip(self.bars, before.pulls, strict=True)])
        for bars, pull in zip(self.bars, pulls, strict=True):
            normal, shear = bars.add_normal(normal, pull.stress), bars.add_shear(shear, pull.stress)
        pull_outs, stresses = tuple([pull.pull_out for pull in pulls]), tuple([pull.stress for pull in pulls])
        return State(Point(opening, slip, normal, shear, concrete_shear, pull_outs, stresses), facets, pulls)


class Equilibrium:
    """Drives one displacement step by step, and finds the other so that the stress along that one stays `held`."""

    def __init__(self, joint: Joint, free: str, held: float) -> None:
        self.joint, self.state, self.held, self.finds_opening = joint, joint.at_rest, held, free == "opening"
        self.lowest = -joint.contact.elastic_limit if self.finds_opening else -MAX_DISPLACEMENT
        self.residual = 0.0
        self._driven = self._free = self._rate = self._stiffness = 0.0

    def advance(self, driven: float) -> Point:
        step = driven - self._driven
        guess = min(max(self._free + self._rate * step, self.lowest), MAX_DISPLACEMENT)
        free, residual, state = self._search(lambda free: self._tried(driven, free), guess, abs(step) or 1e-3)
        if not abs(residual) <= TOLERANCE:
            raise self._no_equilibrium(state.point, residual)
        self._rate = (free - self._free) / step if step else 0.0
        self._driven, self._free, self.state = driven, free, state
        self.residual = max(self.residual, abs(residual))
        return state.point

    def hold(self) -> None:
        """Start the next search from where the joint stands, and not from where it was heading."""
        self._rate = 0.0

    def _tried(self, driven: float, free: float) -> tuple[float, State]:
        if self.finds_opening:
            state = self.joint.move(self.state, free, driven)
            return state.point.normal - self.held, state
        state = self.joint.move(self.state, driven, free)
        return state.point.shear - self.held, state

    def _search(
        self, tried: Callable[[float], tuple[float, State]], free: float, reach: float
    ) -> tuple[float, float, State]:
        """Secant steps from the last step's stiffness, which need about three tries; bisection where they stall."""
        below, above = -inf, inf
        residual, state = tried(free)
        for iteration in range(MAX_ITERATIONS):
            if abs(residual) <= TOLERANCE:
                break
            below, above = (free, above) if residual < 0 else (below, free)
            size = min(abs(residual) / self._stiffness, reach) if self._stiffness > 0 else reach
            following = min(max(free - copysign(size, residual), self.lowest), MAX_DISPLACEMENT)
            stalls = iteration > _SECANT_ONLY and iteration % 2
            if above - below < inf and (stalls or not below < following < above):
                following = (below + above) / 2
            if following == free:
                break
            new_residual, state = tried(following)
            self._stiffness = (new_residual - residual) / (following - free)
            free, residual, reach = following, new_residual, min(2 * reach, MAX_DISPLACEMENT)
        return free, residual, state

    def _no_equilibrium(self, point: Point, residual: float) -> DeriveError:
        stress, hint = Words("shear", "せん断"), say("Add bars in another direction, or open the crack less.")
        if self.finds_opening:
            stress, hint = Words("normal", "垂直"), say("The bars cannot hold the crack. Add bars, or raise sigma_n.")
            if residual > 0:
                hint = say("The crack's faces crush. Lower sigma_n, mu or the bar ratio.")
        return DeriveError(
            say(
                "the joint model did not converge: at a slip of {} mm and an opening of {} mm the {} stress has "
                "a residual of {} N/mm²",
                significant(point.slip),
                significant(point.opening),
                stress,
                significant(residual),
            ),
            hint,
        )
