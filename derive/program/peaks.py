"""The peaks of a diagram: found among its points, closed in on between them, and labelled."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from derive.evaluate.rounding import round_text
from derive.frozen import frozen
from derive.language.statements import Precision
from derive.models.outcomes import Callout, Curve
from derive.typing_forms import number_printed
from derive.units.unit import Unit

MAX_PEAKS = 16
# Shares of a diagram's height: a smaller turn is no peak, and a smaller difference is rounding.
_RIPPLE, _LEVEL = 2e-3, 1e-11
_GOLDEN = (3 - 5**0.5) / 2
_STEPS = 36


@frozen
class Peak:
    """A maximum (`side` is 1) or a minimum (-1). A level one lasts from `start` to `end`."""

    start: float
    end: float
    value: float
    side: int

    @property
    def at(self) -> float:
        return self.start / 2 + self.end / 2

    def moved_to(self, place: float) -> "Peak":
        return replace(self, start=place, end=place)


def peaks_of(xs: Sequence[float], ys: Sequence[float], at: Callable[[float], float] | None = None) -> list[Peak]:
    """Each turn, and each end, that is not zero. `at` gives the values between the points."""
    height = max(ys, default=0) - min(ys, default=0)
    size = max(map(abs, ys), default=0)
    level = _LEVEL * size
    turns = list(_turns(ys, _RIPPLE * height)) if height > level else [(0, 1 if ys[0] > 0 else -1)] if size else []
    turns = sorted(sorted(turns, key=lambda turn: -abs(ys[turn[0]]))[:MAX_PEAKS])
    peaks = []
    for index, side in turns:
        first = last = index
        while first and abs(ys[first - 1] - ys[index]) <= level:
            first -= 1
        while last + 1 < len(ys) and abs(ys[last + 1] - ys[index]) <= level:
            last += 1
        peak = Peak(xs[first], xs[last], ys[index], side)
        if at:
            peak = _closed_in(peak, xs[max(first - 1, 0)], xs[min(last + 1, len(xs) - 1)], at, level)
        peaks += [peak] if abs(peak.value) > 1e-6 * size else []
    return peaks


def _turns(ys: Sequence[float], ripple: float) -> Iterator[tuple[int, int]]:
    top = bottom = side = 0
    for index, y in enumerate(ys):
        top, bottom = index if y > ys[top] else top, index if y < ys[bottom] else bottom
        if side >= 0 and y < ys[top] - ripple:
            yield top, 1
            bottom, side = index, -1
        elif side <= 0 and y > ys[bottom] + ripple:
            yield bottom, -1
            top, side = index, 1
    yield (top if side > 0 else bottom), side


def _closed_in(peak: Peak, low: float, high: float, at: Callable[[float], float], level: float) -> Peak:
    """The search needs no slope, since a moment has its peak at a kink and a shear at a jump."""

    def is_level(x: float) -> bool:
        return abs(at(x) - peak.value) <= level

    if peak.start < peak.end and is_level(peak.at):
        return replace(peak, start=_edge(peak.start, low, is_level), end=_edge(peak.end, high, is_level))
    best = peak.start
    for _ in range(_STEPS):
        trial = best + _GOLDEN * max(low - best, high - best, key=abs)
        if peak.side * (at(trial) - at(best)) > 0:
            best, trial = trial, best
        low, high = (trial, high) if trial < best else (low, trial)
    return Peak(best, best, at(best), peak.side)


def _edge(inside: float, outside: float, holds: Callable[[float], bool]) -> float:
    for _ in range(_STEPS if inside != outside else 0):
        middle = inside / 2 + outside / 2
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
    return inside


def figure_text(value: float, unit: Unit, precision: Precision | None = None) -> str:
    """A number for a label, without its unit."""
    return number_printed(round_text(unit.from_base(value), precision or Precision()))


def quantity_text(value: float, unit: Unit) -> str:
    return unit.after(figure_text(value, unit))


@frozen
class PeakLabels:
    """`symbol` names the horizontal axis."""

    symbol: str
    precision: Precision

    def callouts(self, peaks: Sequence[Peak], frame: Curve) -> list[Callout]:
        """The largest first. Where several curves share a peak, it is labelled once."""
        reach = max((abs(x) for peak in peaks for x in (peak.start, peak.end)), default=0)
        found: dict[tuple[str, ...], Callout] = {}
        for peak in sorted(peaks, key=lambda peak: -abs(peak.value)):
            places = (figure_text(_tidy(x, reach, frame.x.unit), frame.x.unit) for x in (peak.start, peak.end))
            place = f"{self.symbol} = {frame.x.unit.after(' – '.join(dict.fromkeys(places)))}"
            lines = (figure_text(_tidy(peak.value, abs(peak.value), frame.y.unit), frame.y.unit, self.precision), place)
            found.setdefault(lines, Callout(peak.at, peak.value, lines, peak.side))
        return list(found.values())[:MAX_PEAKS]


def _tidy(value: float, size: float, unit: Unit) -> float:
    """Without what the search leaves over, which would print 3 as 3.000 and 0 as 10⁻⁹."""
    short = unit.to_base(float(f"{unit.from_base(value):.5e}"))
    return next((each for each in (0.0, short) if abs(each - value) <= 1e-7 * size), value)
