"""A curve placed on a small SVG canvas. Colours are left to the page, so that a plot follows the dark theme."""

import math
from collections.abc import Sequence

from derive.frozen import frozen
from derive.models.outcomes import Curve, Trace

WIDTH, HEIGHT = 520, 280
LEFT, RIGHT, TOP, BOTTOM = 52, WIDTH - 18, 10, HEIGHT - 24


@frozen
class Scale:
    """Round ticks that cover some values, spread from `start` to `end` on the canvas."""

    ticks: tuple[float, ...]
    start: float
    end: float

    @classmethod
    def covering(cls, values: Sequence[float], start: float, end: float) -> "Scale":
        low, high = min(values, default=0.0), max(values, default=1.0)
        if high - low <= 1e-9 * abs(high):
            low, high = low - (abs(low) / 2 or 1), high + (abs(high) / 2 or 1)
        rough = (high - low) / 6
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * size for size in (1, 2, 2.5, 5, 10) if power * size >= rough * (1 - 1e-9))
        counts = range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)
        return cls(tuple(count * step for count in counts), start, end)

    def place(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return round(self.start + share * (self.end - self.start), 1)


@frozen
class Stroke:
    """`look` numbers the colour, dash and marker."""

    trace: Trace
    look: int
    points: tuple[tuple[float, float], ...]


@frozen
class Chart:
    x: Scale
    y: Scale
    strokes: tuple[Stroke, ...]
    shaded: tuple[float, float] | None


def chart_of(curve: Curve) -> Chart:
    shown = [
        [(curve.x.unit.from_base(x), curve.y.unit.from_base(y)) for x, y in zip(trace.x, trace.y, strict=True)]
        for trace in curve.traces
    ]
    shown = [[(x, y) for x, y in points if abs(x) < 1e300 and abs(y) < 1e300] for points in shown]
    across = Scale.covering([x for points in shown for x, _ in points], LEFT, RIGHT)
    up = Scale.covering([y for points in shown for _, y in points], BOTTOM, TOP)
    # Traces without a label are stretches of one line, and share its look.
    labels = list(dict.fromkeys(trace.label for trace in curve.traces if trace.style != "dashed"))
    strokes = tuple(
        Stroke(
            trace,
            labels.index(trace.label) % 5 if trace.style != "dashed" else 0,
            tuple((across.place(x), up.place(y)) for x, y in points),
        )
        for trace, points in zip(curve.traces, shown, strict=True)
    )
    shaded = None
    if curve.shaded:
        start, end = (min(max(across.place(curve.x.unit.from_base(x)), LEFT), RIGHT) for x in curve.shaded)
        shaded = start, end
    return Chart(across, up, strokes, shaded)
