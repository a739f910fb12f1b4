"""How a formula's result follows its main input, about the worked example, and where that input is in range."""

from collections.abc import Mapping
from itertools import groupby, pairwise
from typing import Any

from derive.catalogue.compiled import CompiledChain
from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.quantities import base_value
from derive.evaluate.verdict import ratio_of
from derive.frozen import frozen
from derive.language.tree import Name, children
from derive.models.outcomes import Axis, Curve, Trace
from derive.models.registry import compiled_chain
from derive.words import NO_WORDS, Words

_POINTS = 80
# The ends of a range are sought out to these multiples of the example's value.
_REACH = (1.5, 2.0, 4.0, 12.0)


@frozen
class _Sweep:
    compiled: CompiledChain
    given: Mapping[str, Any]
    name: str

    def at(self, x: float) -> tuple[float | None, bool]:
        """The result, or for a rule its ratio, and whether every range holds. None where there is no result."""
        formula = self.compiled.formula
        try:
            values, breaches = self.compiled.run({**self.given, self.name: x})
        except (DeriveError, ValueError, ArithmeticError):
            return None, False
        assert formula.expression
        value = ratio_of(formula.expression, values) if formula.is_rule else values[formula.result.name]
        return value if isinstance(value, float) else None, not breaches

    def effect(self) -> float:
        start = self.given[self.name]
        found = [y for factor in (0.5, 0.9, 1, 1.1, 1.5) if (y := self.at(start * factor)[0]) is not None]
        return max(found) - min(found) if found else 0.0

    def edge(self, inside: float, outside: float) -> float:
        for _ in range(24):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self.at(middle)[1] else (inside, middle)
        return inside

    def range_end(self, outwards: list[float]) -> float | None:
        """Where the range ends on the way out; None if it does not, or the formula itself stops first."""
        for near, far in pairwise(outwards):
            if not self.at(far)[1]:
                end = self.edge(near, far)
                return end if self.at(end + (far - near) * 1e-4)[0] is not None else None
        return None

    def span(self) -> tuple[float, float, bool]:
        """What to draw, and whether a range limits this input."""
        start = self.given[self.name]
        ends: list[float | None] = [None, None]
        if self.at(start)[1]:
            inwards, outwards = [start / each for each in _REACH], [start * each for each in _REACH]
            ends = [self.range_end([start, *inwards, 0.0]), self.range_end([start, *outwards])]
        low, high = sorted(start * usual if end is None else end for end, usual in zip(ends, (0.5, 1.5), strict=True))
        limited = ends != [None, None] or not self.at(start)[1]
        margin = 0.2 * (high - low) if limited else 0.0
        return max(low - margin, 0.0) if start > 0 else low - margin, high + margin, limited


def response_curve(source: Source, formula: Declaration, library: Library) -> Curve | None:
    """The main input is one that a range limits, the formula's own range first; among equals, the most telling."""
    if formula.example is None:
        return None
    compiled, symbols = compiled_chain(source, formula, formula.example.inputs, library, warns=False), source.symbols
    if any(step.model for step in compiled.chain.steps):
        return None
    given = {k: base_value(k, text, symbols[k].kind, symbols[k].unit) for k, text in formula.example.inputs.items()}
    sweeps = [_Sweep(compiled, given, name) for name, value in given.items() if isinstance(value, float) and value]
    ranged = {side.text for condition in formula.valid for side in children(condition) if isinstance(side, Name)}
    ranked = [(sweep.name in ranged, effect, sweep) for sweep in sweeps if (effect := sweep.effect())]
    ordered = [sweep for _, _, sweep in sorted(ranked, key=lambda each: (not each[0], -float(f"{each[1]:.6g}")))]
    if not ordered:
        return None
    has_range = any(step.valid for step in compiled.chain.steps)
    sweep = next((each for each in ordered if has_range and each.span()[2]), ordered[0])
    return _curve(sweep, formula)


def _curve(sweep: _Sweep, formula: Declaration) -> Curve | None:
    (low, high, limited), start = sweep.span(), sweep.given[sweep.name]
    xs = sorted({start, *(low + (high - low) * index / _POINTS for index in range(_POINTS + 1))})
    results = [sweep.at(x) for x in xs]
    runs = groupby(zip(xs, (y for y, _ in results), strict=True), key=lambda point: point[1] is not None)
    traces = [Trace(*zip(*points, strict=True)) for has_value, points in runs if has_value]
    here = xs.index(start)
    if (value := results[here][0]) is None:
        return None
    traces.append(Trace((start,), (value,), Words("worked example", "計算例"), "points"))
    if formula.is_rule:
        traces.append(Trace((low, high), (1.0, 1.0), NO_WORDS, "dashed"))
    shaded = None
    if limited and (valid := [index for index, (_, holds) in enumerate(results) if holds]):
        first = last = min(valid, key=lambda index: abs(index - here))
        while first - 1 in valid:
            first -= 1
        while last + 1 in valid:
            last += 1
        shaded = (sweep.edge(xs[first], xs[max(first - 1, 0)]), sweep.edge(xs[last], xs[min(last + 1, len(xs) - 1)]))
    y_axis = Axis(Words("ratio", "検定比")) if formula.is_rule else Axis(formula.result.meaning, formula.result.unit)
    swept = formula.symbols[sweep.name]
    return Curve(sweep.name, NO_WORDS, Axis(swept.meaning, swept.unit), y_axis, tuple(traces), shaded)
