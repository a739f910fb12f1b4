"""Equations that are not linear: Newton's method from many starting points, so that a second root is seen."""

import time
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.frozen import frozen
from derive.program.linear_systems import inverted
from derive.program.numerical import SECONDS
from derive.program.quadrature import Unfinished
from derive.program.row_values import Lenient
from derive.program.systems import Solved, System
from derive.units.kinds import Dimension
from derive.words import Words, say

# For each unknown. There are fewer where each point has to be worked out alone.
_STARTS, _SLOW_STARTS = 100, 12
_MOST_STEPS, _LISTED_ROOTS = 80, 4
_DAMPING = (1.0, 0.5, 0.2, 0.05, 1e-2, 1e-3)
_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37)

# The sides of the equations at some points, a row for each. They are NaN where they have no value.
Sides = Callable[[np.ndarray], np.ndarray]


@frozen
class NonlinearSystem(System):
    @cached_property
    def trees(self) -> list[Lenient]:
        return list(map(Lenient, self.body.unfolded() or ()))

    def solve(self, values: Values) -> Solved:
        starts, search = self.prepared(values)
        points = search.run(starts)
        exact, errors = self.body.sides(values, trusting=False), []
        roots: list[tuple[np.ndarray, np.ndarray]] = []
        loose = roots.copy()
        for point, size, is_settled in search.distinct(points):
            try:  # the search knew nothing of a formula's bounds, or of a closed form that fails
                sides = np.array(exact(point.tolist()))
            except DeriveError as error:
                errors.append(error)
                continue
            if (abs(sides[::2] - sides[1::2]) <= 1e-9 * size).all():
                (roots if is_settled else loose).append(
                    (point, np.where(abs(sides) < 1e-11 * size.repeat(2), 0, sides))
                )
            if len(roots) > _LISTED_ROOTS or len(loose) > 20:
                break
        # Far from a root, two sides may only draw together.
        reach = np.inf if self.ranges or not roots else 1e3 * search.scale(roots[0][0])
        if near := [point for point, _ in loose if (abs(point) <= reach).all()]:
            where = self.point_text(near[0].tolist())
            message = say("the system is singular: its equations do not settle {} near {}", self.names, where)
            hint = say(
                "Look for a condition that is stated twice, or for a min, max or if that leaves an unknown no effect."
            )
            raise DeriveError(message, hint)
        if len(roots) != 1:
            if not (roots or errors or np.isfinite(search.sides(starts)).all(axis=1).any()):
                exact(starts[-1].tolist())  # it says why they have no value
            raise self.refusal([point.tolist() for point, _ in roots], errors)
        method = Words(
            f"Solved numerically: Newton's method was run from {len(starts)} starting points, and found one root.",
            f"数値解。{len(starts)} 個の初期値からニュートン法で求め、得られた解は1つであった。",
        )
        return Solved(roots[0][0].tolist(), roots[0][1].tolist(), method)

    def refusal(self, roots: Sequence[Sequence[float]], errors: Sequence[DeriveError]) -> DeriveError:
        names = ", ".join(each.name for each in self.body.unknowns)
        usage = say("solve([…], [{}], [lower ends], [upper ends])", names)
        if roots:
            listed = "; ".join([*map(self.point_text, roots[:_LISTED_ROOTS]), *["…"] * (len(roots) > _LISTED_ROOTS)])
            hint = (
                say("Narrow the ranges.")
                if self.ranges
                else say("Give the ranges of the one you mean, as in {}.", usage)
            )
            return DeriveError(say("several roots: {}", listed), hint)
        hint = (
            say("Check the equations, or widen the ranges.")
            if self.ranges
            else say("If there is one, give ranges: {}.", usage)
        )
        if self.ranges:
            message = say("no root was found for {} in the ranges", self.names)
        else:
            message = say("no root was found for {}", self.names)
        return DeriveError(message + (say(": where the equations hold, {}", errors[0].message) if errors else ""), hint)

    def prepared(self, values: Values) -> tuple[np.ndarray, "_Search"]:
        count = len(self.units)
        spread = (0.5 + np.arange((_STARTS if self.trees else _SLOW_STARTS) * count)[:, None] * np.sqrt(_PRIMES)) % 1
        shares, choices = spread[:, :count], spread[:, ::-1][:, :count]
        if self.ranges:
            low, high = np.array(self.ends(values)).T
            # A range may be far wider than its root, so some points crowd towards 0 or the end that is nearest to it.
            origin, even = np.clip(0, low, high), low + (high - low) * shares
            starts = np.where(choices < 0.3, origin + (even - origin) * 1e-5 ** (choices / 0.3), even)
            small = 1e-4 * np.minimum(high - low, self.usual())
        else:
            low, high, small = np.full(count, -np.inf), np.full(count, np.inf), 1e-4 * self.usual()
            starts = np.where(choices < 0.35, -1, 1) * self.usual() * 10 ** (10 * shares - 4.5)
        starts = np.vstack([np.clip(0, low, high), starts])
        return starts, _Search(self.evaluator(values), low, high, small)

    def usual(self) -> np.ndarray:
        """The size of such a quantity in a structure."""
        kinds = (each.kind for each in self.body.unknowns)
        powers = [kind.powers for kind in kinds if isinstance(kind, Dimension)]
        return np.array([10.0 ** float(4 * force + 2 * length + 2 * heat) for force, length, _, heat in powers])

    def evaluator(self, values: Values) -> Sides:
        keys, alone = [each.key for each in self.body.unknowns], self.body.sides(values)
        deadline = time.process_time() + SECONDS

        def at(point: list[float]) -> list[float]:
            if time.process_time() > deadline:
                raise Unfinished(
                    say("the numerical work is over the time limit of {:g} s", SECONDS), say("Narrow the ranges.")
                )
            try:
                return alone(point)
            except DeriveError:
                return [np.nan] * 2 * len(keys)

        def sides(points: np.ndarray) -> np.ndarray:
            if not self.trees:
                return np.array([at(point) for point in points.tolist()]).reshape(len(points), 2 * len(keys))
            known = {**values, **dict(zip(keys, points.T, strict=True))}
            return np.array([tree.column(known, len(points)) for tree in self.trees]).T

        return sides


@frozen
class _Search:
    """An unknown below `small` is as good as 0 when a step is chosen."""

    sides: Sides
    low: np.ndarray
    high: np.ndarray
    small: np.ndarray

    def scale(self, points: np.ndarray) -> np.ndarray:
        return np.asarray(np.maximum(abs(points), self.small))

    def gaps(self, points: np.ndarray) -> np.ndarray:
        sides = self.sides(points.reshape(-1, points.shape[-1]))
        return np.asarray(sides[:, ::2] - sides[:, 1::2]).reshape(points.shape)

    def slopes(self, points: np.ndarray, gaps: np.ndarray, step: float) -> np.ndarray:
        """For each point, the change of each gap with each unknown, as that changes by its own scale."""
        moved = points[:, None, :] + step * self.scale(points)[:, None, :] * np.eye(points.shape[1])
        return np.asarray(self.gaps(moved) - gaps[:, None, :]).swapaxes(1, 2) / step

    def run(self, starts: np.ndarray) -> np.ndarray:
        points, gaps = starts.copy(), self.gaps(starts)
        moving = np.flatnonzero(np.isfinite(gaps).all(axis=1))
        for _ in range(_MOST_STEPS):
            if not len(moving):
                break
            here, gap = points[moving], gaps[moving]
            slopes = self.slopes(here, gap, 1e-7)
            if not np.isfinite(slopes).all():  # at the edge of where the sides have values
                slopes = np.nan_to_num(
                    np.where(np.isfinite(slopes), slopes, self.slopes(here, gap, -1e-7)), False, 0, 0, 0
                )
            sizes = abs(slopes).sum(axis=2) + 1e-6 * abs(gap) + 1e-300
            steps = (np.linalg.pinv(slopes / sizes[:, :, None], 1e-10) @ (gap / sizes)[:, :, None])[:, :, 0]
            misfit, waiting = np.linalg.norm(gap / sizes, axis=1), np.arange(len(moving))
            for share in _DAMPING:
                trial = np.clip((here - share * steps * self.scale(here))[waiting], self.low, self.high)
                found = self.gaps(trial)
                is_better = np.linalg.norm(found / sizes[waiting], axis=1) < (1 - share / 100) * misfit[waiting]
                points[moving[waiting[is_better]]], gaps[moving[waiting[is_better]]] = (
                    trial[is_better],
                    found[is_better],
                )
                if not len(waiting := waiting[~is_better & (misfit[waiting] > 1e-13)]):
                    break
            moving = moving[(points[moving] != here).any(axis=1) & (misfit > 1e-15)]
        return points[np.isfinite(gaps).all(axis=1)]

    def distinct(self, points: np.ndarray) -> list[tuple[np.ndarray, np.ndarray, bool]]:
        """The roots among `points`, smallest first, with the size of the terms and whether each is settled."""
        if not len(points):
            return []
        points = np.where(abs(points) < 1e-11 * self.small, 0.0, points)
        sides, gaps = self.sides(points), self.gaps(points)
        ahead, behind = (self.slopes(points, gaps, step) for step in (1e-5, -1e-5))
        slopes = np.where(np.isnan(ahead), behind, np.where(np.isnan(behind), ahead, (ahead + behind) / 2))
        # The gentler side gives the size, since a jump is steep on one.
        sizes = np.fmin(abs(ahead), abs(behind)).sum(axis=2) + abs(sides[:, ::2]) + abs(sides[:, 1::2])
        inverses, conditions = inverted(slopes)
        is_settled = (conditions < 1e7) & ((abs(inverses) @ sizes[:, :, None]) < 1e9).all(axis=(1, 2))
        found: list[tuple[np.ndarray, np.ndarray, bool]] = []
        roots = np.flatnonzero((abs(gaps) <= 1e-11 * sizes).all(axis=1))
        for at in sorted(roots.tolist(), key=lambda at: (self.scale(points[at]) / self.small).max()):
            if not any((abs(points[at] - other) <= 1e-6 * self.scale(other)).all() for other, _, _ in found):
                found.append((points[at], sizes[at], bool(is_settled[at])))
        return found
