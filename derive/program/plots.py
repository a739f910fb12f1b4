"""Plots as a program holds them: plain data that gives a `Curve` once the sheet has run."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby, pairwise
from typing import NamedTuple

from derive.catalogue.compiled import is_outside_range
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.evaluate.arithmetic import Dynamic, Values, equal
from derive.evaluate.quantities import display_unit, value_text
from derive.frozen import frozen
from derive.models.outcomes import Callout, Curve, Outcome, Trace
from derive.notices import Notice
from derive.program.execution import Execution, bound_values, execute, given_values
from derive.program.instructions import Given, Operation, Program, Watch
from derive.program.parts import Cancelled
from derive.program.peaks import Peak, PeakLabels, figure_text, peaks_of
from derive.units.kinds import NUMBER
from derive.units.systems import System, system_unit
from derive.units.unit import Unit
from derive.words import Words, rewritten, say

# An interval is halved while its middle is further than this share of the plot's height from a straight line.
_STRAIGHT = 1e-3
_GAPS = Words("not drawn where it does not apply", "適用されない範囲は描いていない")
_NUMERICAL = Words("worked out numerically where the closed form fails", "解析解が使えない点は数値解")


def shown_in(curve: Curve, system: System, y_unit: str | None) -> Curve:
    """`curve` with its axes in the sheet's family of units, or the vertical one in `y_unit`."""
    x, y = (
        axis
        if system.metric or axis.unit.dimension == NUMBER
        else replace(axis, unit=system_unit(axis.unit.dimension, system))
        for axis in (curve.x, curve.y)
    )
    if y_unit is not None:
        y = replace(y, unit=display_unit(y_unit, y.unit.dimension))
    return replace(curve, x=x, y=y)


@frozen
class PlotWatch(Watch):
    """A `watch` on values that only a plot has. `program` works them out from the sheet's."""

    watch: Watch
    program: Program

    def notice(self, values: Values) -> Notice | None:
        try:
            worked = execute(self.program, {**values, **given_values(self.program)}, self.program.operations)
        except DeriveError:  # the plot says why
            return None
        return self.watch.notice(worked.values)

    def rows(self, values: Values) -> Dynamic | None:
        from derive.program.row_values import Lenient

        known = {**values, **given_values(self.program)}
        for step in self.program.operations:
            if step.expression is None or step.formula or step.backing:
                return None
            known[step.key] = Lenient(step.expression)(bound_values(step, known))
        return self.watch.rows(known)


@frozen
class FixedPlot:
    """A plot that does not depend on the sheet's values."""

    drawn: Curve

    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Curve:
        return self.drawn


@frozen
class ModelPlot:
    """The curve called `name`, or else the first, of the model that gave the variable `key`."""

    key: str
    name: str
    caption: Words
    system: System
    y_unit: str | None
    location: Location

    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Curve:
        curves = {each.name: each for each in outcomes[self.key].curves}
        with located(self.location):
            if not curves:
                raise DeriveError(
                    say("{} has no curve", self.key), say("Write plot {} against an input and its range.", self.key)
                )
            if self.name and self.name not in curves:
                hint = say("{} Its curves are {}.", did_you_mean(self.name, curves), ", ".join(curves))
                raise DeriveError(say("{} has no curve called {}", self.key, self.name), rewritten(hint, str.strip))
            chosen = curves[self.name or next(iter(curves))]
            return shown_in(replace(chosen, title=self.caption or chosen.title), self.system, self.y_unit)


@frozen
class Mark:
    """A point to show, or one for each entry of two lists, by the keys of its values. `rows` name those entries."""

    y: str
    x: str
    label: Words
    rows: tuple[str, ...]


@frozen
class Plotted:
    """What every plot against a value has: `frame` lacks only its traces, one for each of `targets`.

    `program` holds the steps that the plot adds to the sheet, of which `once` do not depend on what is swept.
    `across` is the key of the horizontal value, and `rows` name the points. Peaks are labelled where `peaks` is given.
    """

    frame: Curve
    targets: tuple[tuple[str, Words], ...]
    across: str
    marks: tuple[Mark, ...]
    rows: tuple[str, ...]
    style: str
    peaks: PeakLabels | None
    program: Program
    once: tuple[Operation, ...]
    location: Location

    def prepared(self, values: Values) -> Values:
        return execute(self.program, {**values, **given_values(self.program)}, self.once).values

    def paired(self, known: Values, x_key: str, y_key: str, label: Words, style: str) -> Trace:
        x, y = (known[key] if isinstance(known[key], tuple) else (known[key],) for key in (x_key, y_key))
        if len(x) != len(y):
            message = say("the lists have {} and {} entries", len(y), len(x))
            raise DeriveError(message, say("Give one value for each point."), self.location)
        return Trace(x, y, label, style if len(x) > 1 else "points")

    def drawn(self, known: Values, traces: Sequence[Trace], peaks: Sequence[Peak]) -> Curve:
        marked = [self.paired(known, mark.x, mark.y, mark.label, "points") for mark in self.marks]
        callouts = self.peaks.callouts(peaks, self.frame) if self.peaks else []
        for trace, rows in zip((traces[0], *marked), (self.rows, *(each.rows for each in self.marks)), strict=True):
            if len(trace.x) == 1 and not rows:
                rows = (
                    f"({figure_text(trace.x[0], self.frame.x.unit)}, {figure_text(trace.y[0], self.frame.y.unit)})",
                )
            callouts += [Callout(x, y, (row,)) for x, y, row in zip(trace.x, trace.y, rows, strict=False)]
        return replace(self.frame, traces=(*traces, *marked), callouts=tuple(callouts))


@frozen
class ListPlot(Plotted):
    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Curve:
        known = self.prepared(values)
        traces, x = [], known[self.across]
        for key, label in self.targets:
            if isinstance(x, tuple) and not isinstance(known[key], tuple):
                traces.append(Trace((min(x), max(x)), (known[key],) * 2, label, "dashed"))
            else:
                traces.append(self.paired(known, self.across, key, label, self.style))
        peaked = (each for each in traces if self.peaks and each.style != "dashed")
        return self.drawn(known, traces, [peak for each in peaked for peak in peaks_of(each.x, each.y)])


class _Point(NamedTuple):
    """`x` is the swept value, and `y` holds each target's, then the horizontal one: NaN where none applies."""

    x: float
    y: tuple[float, ...]
    outside: tuple[str, ...]
    is_numerical: bool

    @property
    def gaps(self) -> tuple[bool, ...]:
        return tuple(map(math.isnan, self.y))


@frozen
class SweepPlot(Plotted):
    """`repeated` runs at each value of the variable `key`, shown in `unit`, between those of the two `ends`."""

    key: str
    unit: Unit
    repeated: tuple[Operation, ...]
    ends: tuple[str, str]
    is_input: bool

    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Curve:
        known = self.prepared(values)
        low, high = sorted(known[key] for key in self.ends)
        if equal(low, high):
            message = say("the range of {} starts and ends at {}", self.key, self._stated(low))
            raise DeriveError(message, say("Give two different values after from and to."), self.location)
        is_slow = len(self.repeated) > 200 or any(operation.procedure for operation in self.repeated)
        point_at = cache(lambda x: self._point(known, x))
        # A peak that fell between two points would go unlabelled.
        counts = (48, 600) if not is_slow else (48, 150) if self.peaks else (12, 50)
        points = _sampled(point_at, low, high, *counts)
        peaks = [peak for index in range(len(self.targets)) for peak in self._peaks(points, index, point_at)]
        points = sorted({*points, *(point_at(peak.at) for peak in peaks)})
        shown = [point_at(x) for x in _even(low, high, 24)] if self.style == "points" else points
        *heights, across = zip(*(point.y for point in shown), strict=True)
        traces = [Trace(across, y, label, self.style) for y, (_, label) in zip(heights, self.targets, strict=True)]
        if self.is_input and low <= (stated := known[self.key]) <= high:
            *ys, x = point_at(stated).y
            traces.append(Trace((x,) * len(ys), tuple(ys), Words("This sheet", "本計算の値"), "points"))
        peaks = [peak if self.across == self.key else peak.moved_to(point_at(peak.at).y[-1]) for peak in peaks]
        curve = _with_validity(self.drawn(known, traces, peaks), points, can_shade=self.across == self.key)
        curve = _noted(curve, _GAPS) if any(any(point.gaps) for point in points) else curve
        return _noted(curve, _NUMERICAL) if any(point.is_numerical for point in points) else curve

    def _peaks(self, points: list[_Point], index: int, point_at: Callable[[float], _Point]) -> list[Peak]:
        runs = [list(run) for is_gap, run in groupby(points, lambda point: point.gaps[index]) if not is_gap]
        return [
            peak
            for run in (runs if self.peaks else ())
            for peak in peaks_of(
                [each.x for each in run], [each.y[index] for each in run], lambda x: point_at(x).y[index]
            )
        ]

    def _stated(self, x: float) -> str:
        return value_text(x, self.unit, 6)

    def _worked(self, known: Values, x: float) -> Execution:
        try:
            return execute(self.program, {**known, self.key: x}, self.repeated)
        except Cancelled:
            # F(x) − F(0) has few digits close to 0, which does not show if it has enough further along.
            start, end = (known[key] for key in self.ends)
            for share in (0.23, 0.81):
                execute(self.program, {**known, self.key: start + share * (end - start)}, self.repeated)
            return execute(self.program, {**known, self.key: x}, self.repeated, trusting=True)

    def _point(self, known: Values, x: float) -> _Point:
        try:
            worked = self._worked(known, x)
            values = worked.values
            outside = [
                each.formula.id
                for each in (*self.once, *self.repeated)
                if each.formula and values[each.key] is not None and _leaves(each, values)
            ]
        except DeriveError as error:
            hint = say("Choose a range of {} in which every value can be worked out.", self.key)
            raise DeriveError(
                say("cannot plot at {} = {}: {}", self.key, self._stated(x), error.message), hint, self.location
            ) from None
        keys = (*(key for key, _ in self.targets), self.across)
        y = tuple(math.nan if values[key] is None else values[key] for key in keys)
        return _Point(x, y, tuple(outside), _is_numerical(worked))


def _is_numerical(worked: Execution) -> bool:
    return any(each.outcomes for each in worked.settlements.values())


def _leaves(operation: Operation, values: Values) -> bool:
    """Whether a catalogue step is outside its validity range."""
    assert operation.formula
    result = {operation.formula.result.name: values[operation.key]}
    return is_outside_range(operation.formula, bound_values(operation, values) | result)


def _even(low: float, high: float, intervals: int) -> list[float]:
    return [low * (1 - i / intervals) + high * (i / intervals) for i in range(intervals + 1)]


def _tolerance(values: list[float]) -> float:
    values = [each for each in values if not math.isnan(each)] or [0.0]
    return max(_STRAIGHT * (max(values) - min(values)), 1e-12 * max(map(abs, values)))


def _sampled(point_at: Callable[[float], _Point], low: float, high: float, intervals: int, most: int) -> list[_Point]:
    """Even steps, then more points where the curve bends or jumps, and where it leaves a validity range."""
    points = list(map(point_at, _even(low, high, intervals)))
    tolerances = [_tolerance([y for point in points for y in point.y[:-1]])] * (len(points[0].y) - 1)
    tolerances.append(_tolerance([point.y[-1] for point in points]))
    pending = list(pairwise(points))
    for left, right in pending:
        if len(points) >= most:
            break
        points.append(middle := point_at(left.x / 2 + right.x / 2))
        if right.x - left.x < 1e-4 * (high - low):
            continue
        sides = zip(left.y, middle.y, right.y, tolerances, strict=True)
        bends = any(abs(y - (a + b) / 2) > tolerance for a, y, b, tolerance in sides)
        halves = ((left, middle), (middle, right))
        pending += [(a, b) for a, b in halves if bends or bool(a.outside) != bool(b.outside) or a.gaps != b.gaps]
    return sorted(points)


def _with_validity(curve: Curve, points: list[_Point], can_shade: bool) -> Curve:
    """A curve that leaves a validity range says so, and shades the part that stays inside."""
    left = ", ".join(dict.fromkeys(formula for point in points for formula in point.outside))
    if not left:
        return curve
    inside = [list(run) for outside, run in groupby(points, lambda point: bool(point.outside)) if not outside]
    shaded = None
    if can_shade and len(inside) == 1 and len(inside[0]) > 1:
        shaded = (inside[0][0].x, inside[0][-1].x)
        note = Words(f"only the shaded part is within the range of {left}", f"{left} の適用範囲内は網掛け部分のみ")
    elif inside:
        note = Words(f"partly outside the range of {left}", f"一部が {left} の適用範囲外")
    else:
        note = Words(f"outside the range of {left} throughout", f"全域が {left} の適用範囲外")
    return replace(_noted(curve, note), shaded=shaded)


def _noted(curve: Curve, note: Words) -> Curve:
    return replace(curve, title=Words(f"{curve.title.get('en')} ({note.en})", f"{curve.title.get('ja')}（{note.ja}）"))
