"""How each kind of closed form is compared with numbers: Gauss's rule, differences, adding up and substituting."""

import math
from contextlib import suppress
from dataclasses import field
from functools import cache, cached_property, reduce

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import value_of
from derive.frozen import frozen
from derive.language.tree import Binary, Node, Number, substitute
from derive.models.outcomes import Outcome
from derive.program.closed_form import AGREEMENT, CheckedForm, Comparison, is_nothing, joined, keeps_digits, slack
from derive.program.landmarks import breaks, gaps, jumps
from derive.program.parts import Cancelled
from derive.program.quadrature import DIVERGES, Unfinished
from derive.program.rounding_error import ROUNDING, added, rounding_error, size, times
from derive.program.row_values import Lenient, rows_of
from derive.words import Words, say

# Shares of a range at which nothing special is likely to happen.
_ALONG = (0.23, 0.81, 0.57)
_GAUSS_POINTS = (3, 8, 20, 48, 128)
_MOST_SAMPLES = 4_000_000
_GIVE_LIMITS = say("Give it limits, as in integrate(f, x, 0, L); it is then worked out numerically if need be.")


@cache
def _gauss_rule(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Over 0 to 1. The longer rules crowd towards the ends, which makes a square root there smooth."""
    points, weights = np.polynomial.legendre.leggauss(count)
    points, weights = (points + 1) / 2, weights / 2
    if count > 20:
        return points**2 * (3 - 2 * points), weights * 6 * points * (1 - points)
    return points, weights


def _blank(count: int) -> Comparison:
    return Comparison(np.zeros(count, bool), np.full(count, np.nan), np.zeros(count))


@frozen
class _OverRange(CheckedForm):
    def ends(self, values: Values, count: int) -> list[np.ndarray]:
        return [limit.column(values, count) for limit in self.limits]

    def samples(self, values: Values, form: np.ndarray) -> list[np.ndarray]:
        start, end = self.ends(values, len(form))
        return [start + (end - start) * share for share in _ALONG[:2]]

    def vouching(self) -> Node:
        start, end = self.numerical.limits
        width, error = Binary("-", end, start), rounding_error(self.expression)
        bodies = [substitute(self.trees[0], {self.key: added(start, times(share, width))}) for share in _ALONG]
        noise = added(*map(rounding_error, bodies))
        # A body that has itself cancelled says nothing of the size.
        sure = Binary("-", added(*map(size, bodies)), times(1e3 * ROUNDING, noise))
        is_empty = is_nothing(added(size(self.expression), Binary("*", size(width), noise)))
        return joined("or", [is_nothing(size(width)), keeps_digits(error, Binary("*", size(width), sure)), is_empty])


@frozen
class Integral(_OverRange):
    @cached_property
    def _breaks(self) -> list[Lenient]:
        return list(map(Lenient, breaks(self.trees[0], {self.key})))

    def _by_gauss(self, values: Values, count: int, order: int) -> tuple[np.ndarray, np.ndarray]:
        """The integral and that of the size, piece by piece. A closed form has only breaks that are linear."""
        (start, end), (points, weights) = self.ends(values, count), _gauss_rule(order)
        shares = [np.zeros(count), np.ones(count)]
        for gap in self._breaks:
            first, last = gap.sampled(values, self.key, np.array([start, end]))
            shares.append(np.clip(np.nan_to_num(first / (first - last)), 0, 1))
        cuts, total, scale = start + (end - start) * np.sort(shares, axis=0), np.zeros(count), np.zeros(count)
        for low, width in zip(cuts, np.diff(cuts, axis=0), strict=False):
            if width.any():
                heights = np.where(width == 0, 0, self.body.sampled(values, self.key, low + points[:, None] * width))
                total += width * np.einsum("i,ij", weights, heights)
                scale += abs(width) * np.einsum("i,ij", weights, abs(heights))
        return total, scale

    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        found, rows, before = _blank(len(form)), np.arange(len(form)), np.full(len(form), np.nan)
        for order in _GAUSS_POINTS:
            total, scale = self._by_gauss(rows_of(values, self.inputs, rows), len(rows), order)
            gap, change, allowed = abs(total - form[rows]), abs(total - before), slack(total, scale)
            agrees = gap <= allowed
            if order == _GAUSS_POINTS[-1]:  # the rule nears a sound form as fast as it can, as at a cube root
                agrees |= (error[rows] <= allowed) & (gap <= change) & (change <= 1e-4 * scale)
            # Where rounding does not explain the gap, it may be the rule that has missed a peak.
            is_sure = (order >= 20) & (change <= allowed / 10) & ~(gap > error[rows]) & (scale > 0)
            found.agrees[rows], found.size[rows] = agrees, scale
            found.number[rows] = np.where(is_sure, np.where(abs(total) < 1e-13 * scale, 0.0, total), np.nan)
            is_open = ~(agrees | is_sure) & np.isfinite(total)
            if not is_open.any():
                break
            rows, before = rows[is_open], total[is_open]
        return found

    def diverges(self, values: Values, count: int) -> np.ndarray:
        (start, end), found = self.ends(values, count), np.zeros(count, bool)
        for gap in map(Lenient, gaps(self.trees[0], {self.key}, {})):
            first, last = gap.sampled(values, self.key, np.array([start, end]))
            share = first / (first - last)
            steps = np.array([[1e-6], [1e-8], [1e-10]]) * np.where(share < 0.5, 1, -1)
            heights = self.body.sampled(values, self.key, start + (share + steps) * (end - start))
            far, near = abs(np.diff(heights, axis=0))
            found |= (share >= 0) & (share <= 1) & (near > 99 * far) & (far > abs(heights[0]))
        return found

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        outcome = self.numerical(values)
        return outcome, 2 * outcome.convergence[0].value


@frozen
class Difference(Integral):
    """F(b) − F(a), which has no guard to keep a pole out of its range."""

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        try:
            return super().worked(values, form)
        except Unfinished as error:
            if error.message != DIVERGES[0]:
                raise
            raise DeriveError(*DIVERGES) from None


@frozen
class Antiderivative(Integral):
    """It has no number of its own. `earlier` is its value at the first limit, from which the integral leads to it.

    Only its differences mean anything, and a large constant leaves them no digits although each value is right.
    So `others`, its differences from the other points at which the sheet takes it, must be right too.
    """

    earlier: Node = field(kw_only=True)
    others: tuple[Difference, ...] = field(kw_only=True)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*super().inputs, *(key for each in self.others for key in each.inputs))))

    @cached_property
    def _earlier(self) -> Lenient:
        return Lenient(self.earlier)

    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        earlier = self._earlier.column(values, len(form))
        total, scale = self._by_gauss(values, len(form), 20)
        agrees = abs(earlier + total - form) <= slack(form, scale)
        agrees |= error <= slack(form, 0)
        for each in self.others:
            difference = each._form.column(values, len(form))
            total, span = each._by_gauss(values, len(form), 48)
            agrees &= np.isnan(difference) | (abs(difference - total) <= 1e-7 * (span + scale))
        return Comparison(agrees, np.full(len(form), np.nan), scale)

    def _differs_rightly(self, values: Values, nearby: float) -> bool:
        """To six digits of the most that it changes. `nearby` is its change near its own point."""
        errors, sizes = [0.0], [nearby]
        for each in self.others:
            with suppress(DeriveError), np.errstate(all="ignore"):  # a pole may lie between the two
                outcome, doubt = each.worked(values, math.nan)
                errors.append(abs(each._form(values) - outcome.value) - doubt)
                sizes.append(each._by_gauss(values, 1, 48)[1].item())
        return not np.nanmax(errors) > 1e-6 * np.nanmax([0.0, *sizes])

    def soundness(self) -> Node | None:
        conditions = [each for each in (super().soundness(), *(each.soundness() for each in self.others)) if each]
        return joined("and", conditions) if conditions else None

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        try:
            outcome, doubt = super().worked(values, form)
        except DeriveError:
            outcome, doubt = Outcome(math.nan, Words()), 0.0
        assert isinstance(outcome.value, float)
        earlier = self._earlier(values)
        message = say("the closed form of this integral is singular or cancels at these values")
        if math.isnan(form) or abs(earlier + outcome.value - form) > 1e-6 * (abs(form) + abs(outcome.value)) + doubt:
            raise DeriveError(message, _GIVE_LIMITS)
        if not self._differs_rightly(values, abs(outcome.value)):
            raise Cancelled(message, _GIVE_LIMITS)
        return Outcome(form, Words()), 0.0


@frozen
class Sum(_OverRange):
    def samples(self, values: Values, form: np.ndarray) -> list[np.ndarray]:
        return [np.floor(each) for each in super().samples(values, form)]

    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        first, last = map(np.rint, self.ends(values, len(form)))
        counts, most = last - first + 1, min(_MOST_SAMPLES // len(form), 100_000)
        is_short = counts <= most
        indices = first + np.arange(max(counts[is_short].max(initial=1), 1))[:, None]
        terms = np.where(indices <= last, self.body.sampled(values, self.key, indices), 0)
        total, scale = terms.sum(axis=0), np.where(is_short, abs(terms).sum(axis=0), 0)
        agrees = np.where(is_short, abs(total - form), error) <= slack(form, scale)
        return Comparison(agrees, np.where(is_short, total, np.nan), scale)


@cache
def _stencil(order: int, side: int) -> tuple[np.ndarray, np.ndarray]:
    """Points about 0, or to one side of it, and the weights that give the derivative at 0."""
    chebyshev = np.polynomial.chebyshev
    points = chebyshev.chebpts1(2 * (order // 2) + 8)
    basis = np.linalg.inv(chebyshev.chebvander(points, len(points) - 1))
    return points + side, np.asarray(chebyshev.chebval(-side, chebyshev.chebder(basis, order)))


@frozen
class Derivative(CheckedForm):
    """At a kink, the form may give the slope on either side. At a jump there is none."""

    order: int = 1

    @cached_property
    def _noise(self) -> Lenient | None:
        """The rounding error of a body that can jump."""
        return Lenient(rounding_error(self.trees[0])) if jumps(self.trees[0], {self.key}) else None

    def _jumps_at(self, values: Values, x: np.ndarray) -> np.ndarray:
        """Whether the body is as far from its value at `x` when a hundred times nearer."""
        if self._noise is None:
            return np.zeros(len(x), bool)
        points = x + np.array([[0], [1e-9], [-1e-9], [1e-7], [-1e-7]]) * np.where(x == 0, 1, abs(x))
        heights, noise = (each.sampled(values, self.key, points) for each in (self.body, self._noise))
        near, far = abs(heights[1:3] - heights[0]), abs(heights[3:] - heights[0])
        return np.asarray(((near > far / 2) & (near > 1e3 * ROUNDING * (noise[0] + noise[1:3]))).any(axis=0))

    def samples(self, values: Values, form: np.ndarray) -> list[np.ndarray]:
        return [self.limits[0].column(values, len(form))]

    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        found, (x,) = _blank(len(form)), self.samples(values, form)
        for reach, side in ((0.1, 0), (1e-3, 0), (1e-3, 1), (1e-3, -1)):
            (points, weights), step = _stencil(self.order, side), reach * np.where(x == 0, 1, abs(x))
            heights = self.body.sampled(values, self.key, x + points[:, None] * step)
            slope, noise = np.einsum("i,ij", weights, heights), np.einsum("i,ij", abs(weights), abs(heights))
            scale = np.ptp(heights, axis=0) / step**self.order
            allowed = 1e-7 * scale + 10 * ROUNDING * noise / step**self.order
            # Differences are too coarse to show that the form has kept its digits.
            agrees = (abs(slope / step**self.order - form) <= allowed) & (error <= slack(form, scale))
            found.size[agrees & ~found.agrees] = scale[agrees & ~found.agrees]
            found.agrees[agrees] = True
            if found.agrees.all():
                break
        found.agrees[self._jumps_at(values, x)] = False
        return found

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        from derive.program.precise import one_sided_slopes

        x = value_of(self.numerical.limits[0], values)
        with np.errstate(all="ignore"):
            if self._jumps_at(values, np.array([x]))[0]:
                raise DeriveError(
                    say("there is no derivative at {}", self.numerical.at(x)), say("The expression jumps there.")
                )
        slopes = one_sided_slopes(self.trees[0], values, self.key, x, self.order)
        if not slopes:
            return self._by_differences(values, x)
        method = Words("Differentiated numerically, by differences in high precision.", "数値微分（高精度の差分）。")
        if math.isnan(form) or not any(math.isclose(each, form, rel_tol=AGREEMENT) for each in slopes):
            is_smooth = math.isfinite(slopes[0]) and math.isclose(slopes[0], slopes[-1], rel_tol=AGREEMENT)
            if not is_smooth or math.isnan(self.body({**values, self.key: x})):
                message = say("there is no derivative at {}", self.numerical.at(x))
                raise Unfinished(message, say("The expression has no value there, or a corner, or an upright tangent."))
        return Outcome(min(slopes, key=lambda each: abs(each - form)), method), 0.0

    def _by_differences(self, values: Values, x: float) -> tuple[Outcome, float]:
        """For a body whose own closed forms are singular."""
        results, slopes = self.numerical.function(values, (x,)), []
        points, weights = _stencil(self.order, 0)
        for step in (0.04 * (abs(x) or 1), 0.02 * (abs(x) or 1)):
            heights = np.array([results(x + point * step)[0] for point in points.tolist()])
            slopes.append(float(weights @ heights) / step**self.order)
        scale = float(np.ptp(heights)) / step**self.order
        if abs(slopes[0] - slopes[1]) > 1e-6 * abs(slopes[1]) + 1e-9 * scale:
            raise Unfinished(
                say("no derivative was found at {}", self.numerical.at(x)), say("Look for a corner near it.")
            )
        method = Words("Differentiated numerically, by central differences.", "数値微分（中心差分）。")
        return Outcome(0.0 if abs(slopes[1]) < 1e-11 * scale else slopes[1], method), 0.0

    def vouching(self) -> Node:
        (x,) = self.numerical.limits
        error, reach = rounding_error(self.expression), Binary("^", size(x), Number(str(self.order)))
        here = substitute(self.trees[0], {self.key: x})
        tests = [] if self.is_nested else [is_nothing(added(size(x), size(self.expression)))]
        for share in (0.9, 1.1):
            near = substitute(self.trees[0], {self.key: times(share, x)})
            noise = times(1e3 * ROUNDING, added(rounding_error(near), rounding_error(here)))
            tests.append(keeps_digits(Binary("*", error, reach), Binary("-", size(Binary("-", near, here)), noise)))
        return joined("or", tests)


@frozen
class Solution(CheckedForm):
    """`roots` are both of a quadratic's, where the form chooses between them."""

    roots: tuple[Node, ...] = ()

    @property
    def candidates(self) -> tuple[Node, ...]:
        return self.roots or (self.expression,)

    @cached_property
    def _gap(self) -> tuple[Lenient, Lenient]:
        return Lenient(Binary("-", *self.trees)), Lenient(added(*map(rounding_error, self.trees)))

    def samples(self, values: Values, form: np.ndarray) -> list[np.ndarray]:
        return [form]

    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        found, (gap, noise) = _blank(len(form)), self._gap
        found.agrees[:] = np.isfinite(form)
        for root in [each.column(values, len(form)) for each, _ in self._errors]:
            below, here, above = gap.sampled(values, self.key, root * np.array([[1 - AGREEMENT], [1], [1 + AGREEMENT]]))
            rounding = ROUNDING * noise.sampled(values, self.key, root[None])[0]
            found.agrees[~(abs(here) <= reduce(np.fmax, (abs(below - here), abs(above - here), rounding, 0)))] = False
        return found

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        outcome = self.numerical(values)
        assert isinstance(outcome.value, float)
        for root in (each(values) for each, _ in self._errors):
            # The sides draw together about a point at which they are 0/0, and a search takes that for a root.
            is_there = math.isclose(root, outcome.value, rel_tol=1e-6, abs_tol=1e-9)
            if is_there and not self.is_nested and math.isnan(self._gap[0]({**values, self.key: root})):
                raise DeriveError(
                    say("no root: the equation has no value at {}", self.numerical.at(root)), say("Check the inputs.")
                )
        return outcome, 0.0

    def vouching(self) -> Node | None:
        if self.is_nested:
            return None
        excess = Binary("-", size(Binary("-", *self.trees)), times(AGREEMENT, added(*map(rounding_error, self.trees))))
        return is_nothing(substitute(excess, {self.key: self.expression}))
