"""Roots, integrals, derivatives and sums, worked out numerically."""

import math
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from functools import cache

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Compiled, Values, equal
from derive.evaluate.compiler import compile_tree, value_of
from derive.evaluate.quantities import base_value, value_text
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.tree import Name, Node, signed_number
from derive.language.variables import plainly
from derive.models.outcomes import Detail, Outcome
from derive.program.landmarks import MOST_JUMPS, Probe, TooManyJumps, gaps, jumps, landmarks
from derive.program.parts import Cancelled, closed
from derive.program.quadrature import Unfinished, area
from derive.program.root_scan import Findings, Scan, coarse_grid, fine_grid
from derive.program.varying import Varying
from derive.program.worked_outcomes import WorkedOutcome, added_up
from derive.units.unit import Unit
from derive.words import Words, joined, say

MOST_TERMS = 100_000
SECONDS = 60.0
_LISTED_ROOTS = 6
LISTED_TERMS, OMITTED = 12, Name("…")
WHOLE_LIMITS = (say("a sum counts upwards between whole numbers"), say("Check its limits, or round one with floor()."))

_Parts = Callable[[Node, Container[str], Values], list[Node]]


@frozen
class Numerical(ABC):
    """`limits` are trees over variables' keys. `unit` is that of the sides of an equation, else of the result."""

    body: Varying
    limits: tuple[Node, ...]
    unit: Unit

    @abstractmethod
    def __call__(self, values: Values) -> Outcome: ...

    def at(self, x: float) -> str:
        return f"{self.body.variable.name} = {value_text(x, self.body.variable.unit)}"

    def function(self, values: Values, samples: Sequence[float]) -> Callable[[float], list[float]]:
        """The closed forms inside the body are trusted only if numbers bear them out at `samples`."""
        results, deadline = self.body.function(values), time.process_time() + SECONDS
        if self.body.has_closed_forms and not self.body.is_slow:
            wary = self.body.function(values, trusting=False)
            for x in samples:
                try:
                    if not all(math.isclose(a, b, rel_tol=1e-7) for a, b in zip(results(x), wary(x), strict=True)):
                        results = wary
                        break
                except Cancelled:
                    raise
                except DeriveError:
                    continue

        def timed(x: float) -> list[float]:
            if time.process_time() > deadline:
                raise _TooSlow(
                    say("the numerical work is over the time limit of {:g} s", SECONDS), say("Narrow its range.")
                )
            try:
                return results(x)
            except DeriveError as error:
                error.message = say("{} (at {})", plainly(error.message), self.at(x))
                raise

        return timed

    def probes(self, values: Values, parts: _Parts = gaps) -> Iterator[tuple[Probe, bool]]:
        """Each part of the body whose zeros may be landmarks, and whether the body may jump at them."""
        body, known_at = self.body, cache(lambda x: self.body.values_at(values, x))

        def probe(gap: Compiled, bindings: Mapping[str, str] | None) -> Probe:
            def at(x: float) -> float:
                try:
                    known = known_at(x)
                    return gap(known if bindings is None else {name: known[key] for name, key in bindings.items()})
                except (ValueError, ArithmeticError):
                    return math.nan

            return at

        def of(
            tree: Node, varying: set[str], fixed: Values, bindings: Mapping[str, str] | None
        ) -> Iterator[tuple[Probe, bool]]:
            steps = jumps(tree, varying)
            return ((probe(compile_tree(gap), bindings), gap in steps) for gap in parts(tree, varying, fixed))

        for each in body.operations:
            varying = {name for name, key in each.bindings.items() if key in body.keys}
            fixed = {name: values[key] for name, key in each.bindings.items() if name not in varying}
            if each.expression:
                yield from of(each.expression, varying, fixed, each.bindings)
        yield from of(closed(body.results[0]), body.keys, values, None)


class _TooSlow(Unfinished):
    pass


def along(start: float, end: float) -> tuple[float, float]:
    return start + 0.23 * (end - start), start + 0.81 * (end - start)


@frozen
class Root(Numerical):
    """`left` names the equation's left side, and `narrowing` says how the caller gives a range."""

    left: str = say("the left side")
    narrowing: str = ""

    def __call__(self, values: Values) -> Outcome:
        grid = self.grid(values)
        samples = along(grid[0], grid[-1]) if self.limits else (self.body.variable.unit.scale,)
        results, errors = self.function(values, samples), []

        def sides(x: float) -> tuple[float, float] | None:
            try:
                left, right = results(x)
            except _TooSlow:
                raise
            except DeriveError as error:
                errors.append(error)
                return None
            return left, right

        scan = Scan(sides, 12 if self.body.is_slow else 50)
        found = scan.run(grid)
        if not any(found.sides.values()):
            raise errors[len(errors) * 2 // 3]
        if found.flats or len(found.roots) != 1:
            raise self.refusal(found, grid, values)
        left, right = results(found.roots[0])
        method = Words(
            "Solved numerically: the range was scanned, and its one root refined by Brent's method.",
            "数値解。範囲を走査し、ただ1つの解をブレント法で求めた。",
        )
        details = (
            Detail("left", Words("left side at the root", "解を代入した左辺"), left, self.unit),
            Detail("right", Words("right side at the root", "解を代入した右辺"), right, self.unit),
        )
        return Outcome(found.roots[0], method, details)

    def grid(self, values: Values) -> list[float]:
        low, high = self.body.bounds()
        if self.limits:
            start, end = (value_of(limit, values) for limit in self.limits)
            if not start < end:
                raise DeriveError(say("the range to search is empty"), say("Give the lower end first."))
            low, high = max(low, start), min(high, end)
            if low >= high:
                raise DeriveError(
                    say("{} cannot lie in this range", self.body.variable.name), say("Check its ends and signs.")
                )
        if not self.body.is_slow:
            # Far beyond any structure, a difference of large terms is only rounding noise.
            force, length = map(float, self.body.variable.unit.dimension.powers[:2])
            decades = int(min(5 + 4 * max(length, 0) + 8 * abs(force), 24)) if force or length > 0 else 12
            return fine_grid(low, high, decades)
        examples = (
            base_value(name, each.formula.example.inputs[name], self.body.variable.kind, self.body.variable.unit)
            for each, name in self.body.takers()
            if each.formula and each.formula.example and name in each.formula.example.inputs
        )
        usual = next(examples, 0.0) or 10 * self.body.variable.unit.scale
        return coarse_grid(low, high, usual) or [low if math.isfinite(low) else high]

    def refusal(self, found: Findings, grid: list[float], values: Values) -> DeriveError:
        name, unit = self.body.variable.name, self.body.variable.unit
        if found.flats:
            start, end = found.flats[0]
            low, high = (value_text(x, unit) if x != last else "" for x, last in ((start, grid[0]), (end, grid[-1])))
            reason, span = self.reason(values, (start + end) / 2), _flat_span(low, high)
            advice = (
                say("Change the target, or take an end of that range.")
                if low or high
                else say("Solve for another input.")
            )
            message = say("no single root: the equation is flat, and holds for every {}{}", name, span)
            return DeriveError(message, say("{} {}", reason, advice))
        if found.roots:
            listed = [
                value_text(x, unit)
                + (
                    say(" (outside the validity range)")
                    if self.body.leaves_range(self.body.values_at(values, x))
                    else ""
                )
                for x in sorted(sorted(found.roots, key=abs)[:_LISTED_ROOTS])
            ]
            more = ", …" if len(found.roots) > _LISTED_ROOTS else ""
            return DeriveError(say("several roots: {}", f"{name} = " + joined(", ", listed) + more), self.narrowing)
        is_limited = self.limits or self.body.is_slow
        ends = (value_text(x, unit).replace(value_text(5e-324, unit), "0") for x in (grid[0], grid[-1]))
        searched = say(" from {} to {}", *ends) if is_limited else ""
        message = say("no root: no value of {}{} satisfies the equation", name, searched)
        if found.jumps:
            return DeriveError(
                message, say("At {}, {} jumps past the value wanted.", self.at(found.jumps[0]), self.left)
            )
        pairs = {x: pair for x, pair in sorted(found.sides.items()) if pair}
        best = min(pairs, key=lambda x: abs(pairs[x][0] - pairs[x][1]))
        (left, right), reason = pairs[best], self.reason(values, best)
        nearest = value_text(0.0 if abs(left) < 1e-9 * abs(right) else left, self.unit, 6)
        hint = say("At its nearest, {} is {} against {}.", self.left, nearest, value_text(right, self.unit, 6))
        if equal(left, right):
            hint = say("Its sides only approach each other, as {} moves on.", name)
        return DeriveError(message, say("{} It is flat there. {}", hint, reason) if "governs" in reason else hint)

    def reason(self, values: Values, x: float) -> str:
        name, idle = self.body.variable.name, joined("; ", self.body.idle_steps(self.body.values_at(values, x)))
        return say("{} has no effect, because {}.", name, idle) if idle else say("{} has no effect there.", name)


def _flat_span(low: str, high: str) -> str:
    if low and high:
        return say(" from {} up to {}", low, high)
    return say(" from {} upwards", low) if low else say(" up to {}", high) if high else ""


@frozen
class Quadrature(Numerical):
    def __call__(self, values: Values) -> Outcome:
        start, end = (value_of(limit, values) for limit in self.limits)
        results, (low, high) = cache(self.function(values, along(start, end))), sorted((start, end))
        try:
            marks = [low, high] if self.body.is_slow else landmarks(list(self.probes(values)), low, high)
        except TooManyJumps:
            message = say("the integrand is over the limit of {} jumps", MOST_JUMPS)
            raise Unfinished(message, say("Integrate over one step, and add the steps with sum().")) from None
        found = area(lambda x: results(x)[0], marks, self.body.is_slow)
        method = Words(
            "Integrated numerically, by adaptive Gauss–Kronrod quadrature.",
            "数値積分（適応型ガウス・クロンロッド法）。",
        )
        estimate = Detail("error", Words("estimated error", "推定誤差"), float(f"{found.error:.0e}"), self.unit)
        return Outcome(found.value if start <= end else 0.0 - found.value, method, (estimate,))


@frozen
class Slope(Numerical):
    """The first derivative at the one limit."""

    def __call__(self, values: Values) -> Outcome:
        x = value_of(self.limits[0], values)
        results, step = self.function(values, (x,)), 1e-4 * (abs(x) or 1.0)
        try:
            above, below = results(x + step)[0], results(x - step)[0]
        except _TooSlow:
            raise
        except DeriveError:
            return self.from_one_side(lambda point: results(point)[0], x, step)
        if not self.body.is_slow and abs(above - below) > 1e-9 * max(abs(above), abs(below)):
            rise = results(x + step / 1000)[0] - results(x - step / 1000)[0]
            if abs(rise) > abs(above - below) / 20:
                raise DeriveError(say("there is no derivative at {}", self.at(x)), say("The expression jumps there."))
        slope = (above - below) / (2 * step)
        return Outcome(slope, Words("Differentiated numerically, by a central difference.", "数値微分（中心差分）。"))

    def from_one_side(self, height: Callable[[float], float], x: float, step: float) -> Outcome:
        """At the end of a table, or of any other range in which the body has values."""
        here = height(x)
        try:
            height(x + step)
        except DeriveError:
            step = -step
        far, near = ((4 * height(x + h / 2) - height(x + h) - 3 * here) / h for h in (step, step / 4))
        if abs(far - near) > 1e-4 * abs(near) + 1e-6 * abs(height(x + 100 * step) - here) / abs(
            100 * step
        ) + 1e-12 * abs(here / step):
            raise DeriveError(
                say("there is no derivative at {}", self.at(x)), say("It jumps there, or has an upright tangent.")
            )
        return Outcome(far, Words("Differentiated numerically, by a one-sided difference.", "数値微分（片側差分）。"))


@frozen
class Total(Numerical):
    def __call__(self, values: Values) -> Outcome:
        limits = [value_of(limit, values) for limit in self.limits]
        first, last = map(round, limits)
        if not (equal(first, limits[0]) and equal(last, limits[1]) and last >= first - 1):
            raise DeriveError(*WHOLE_LIMITS)
        if last - first >= MOST_TERMS:
            raise Unfinished(say("the sum is over the limit of {} terms", MOST_TERMS), say("Use an integral."))
        results = self.function(values, (float(first), float(last)))
        terms = [results(float(index))[0] for index in range(first, last + 1)]
        if not math.isfinite(total := sum(terms)):
            raise DeriveError(say("the result is too large (overflow)"), say("Check the exponents and the units."))
        method = Words(f"Added term by term: {len(terms)} terms.", f"{len(terms)} 項を順に加算した。")
        return WorkedOutcome(float(total), method, forms=(self.in_numbers(terms),) if len(terms) > 1 else ())

    def in_numbers(self, terms: list[float]) -> Node:
        """With enough digits to give the total, if all of them are shown."""
        is_whole = len(terms) <= LISTED_TERMS
        shown = [self.unit.from_base(term) for term in (terms if is_whole else (*terms[:5], terms[-1]))]
        for digits in range(4, 16):
            texts = [significant(term, digits) for term in shown]
            if not is_whole or significant(math.fsum(map(float, texts))) == significant(math.fsum(shown)):
                break
        numbers = [signed_number(text, self.unit.text) for text in texts]
        return added_up(numbers if is_whole else [*numbers[:-1], OMITTED, numbers[-1]])
