"""Where in a range an expression is greatest or least. An ordinary step then gives its value there."""

from collections.abc import Container
from functools import cache, partial

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values, equal
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import value_text
from derive.frozen import frozen
from derive.language.parser import parse
from derive.language.tree import Binary, Call, Name, Node, Number, names_in, substitute, walk
from derive.models.outcomes import Outcome
from derive.program.landmarks import MOST_JUMPS, TooManyJumps, gaps
from derive.program.numerical import Numerical, along
from derive.program.peak_scan import PeakScan, Unbounded
from derive.program.quadrature import Unfinished
from derive.program.row_values import Lenient
from derive.program.worked_outcomes import Arithmetic, WorkedOutcome, only_if
from derive.words import Words, say


@frozen
class Extreme(Numerical):
    """`sign` is 1 for a maximum and -1 for a minimum."""

    sign: int = 1

    def ends(self, values: Values) -> tuple[float, float]:
        low, high = (value_of(limit, values) for limit in self.limits)
        if low > high and not equal(low, high):
            raise DeriveError(say("the range to search is empty"), say("Give the lower end first."))
        return low, high

    def __call__(self, values: Values) -> Outcome:
        low, high = self.ends(values)
        results = self.function(values, along(low, high))
        scan, word = (
            PeakScan(lambda x: self.sign * results(x)[0], low, high),
            say("maximum") if self.sign > 0 else say("minimum"),
        )
        try:
            if equal(low, high):
                x = low
            else:
                x = scan.coarsely() if self.body.is_slow else scan.run(list(self.probes(values, _shapes)))
        except TooManyJumps:
            message = say("the expression is over the limit of {} jumps or waves", MOST_JUMPS)
            raise Unfinished(message, say("Narrow the range.")) from None
        except Unbounded as pole:
            message = say("there is no {}: the expression has no bound near {}", word, self.at(pole.x))
            raise DeriveError(message, say("Look for a division by zero in the range.")) from None
        start, end = (value_text(each, self.body.variable.unit) for each in (low, high))
        method = Words(
            f"Searched numerically from {start} to {end}: the ends, each break and each peak were compared.",
            f"数値探索。{start} から {end} までの両端、折れ点、極値を比較した。",
        )
        return Outcome(x, method)

    def at(self, x: float) -> str:
        return super().at(0.0 if abs(x) < 1e-12 else x)


def _shapes(tree: Node, varying: Container[str], values: Values) -> list[Node]:
    """The parts that mark an integrand, and each wave."""
    waves = (part for part in walk(tree) if isinstance(part, Call) and part.function in ("sin", "cos"))
    moving = (wave for wave in waves if any(name in varying for name in names_in(wave)))
    return list(dict.fromkeys((*gaps(tree, varying, values), *moving)))


@cache
def _vertex() -> Node:
    """Of a·x² + b·x."""
    best = parse("if(a < 0, min(max(-b/(2*a), low), high), a*(low + high) + b > 0, high, low)")
    return substitute(only_if(parse("low <= high"), best), {name: Name(f"#{name}") for name in names_in(best)})


@frozen
class Vertex(Extreme):
    """That of a parabola or a straight line, whose `factors` are those of x² and x."""

    factors: tuple[Node, ...] = ()
    takes_columns = True

    def arithmetic(self, values: Values) -> Arithmetic:
        a, b = (each if self.sign > 0 else Binary("-", Number("0"), each) for each in self.factors)
        return ("#a", a), ("#b", b), ("#low", self.limits[0]), ("#high", self.limits[1]), ("#x", _vertex())

    def __call__(self, values: Values) -> Outcome:
        self.ends(values)
        x = value_of(_vertex(), {name: value_of(tree, values) for name, tree in self.arithmetic(values)[:-1]})
        method = Words(
            "The expression is at most quadratic, so this is its vertex or an end of the range.",
            "2次以下の式なので、頂点または範囲の端で決まる。",
        )
        return WorkedOutcome(x + 0.0, method, arithmetic=partial(self.arithmetic, values))

    def over_rows(self, values: Values, size: int) -> np.ndarray:
        known: dict[str, Dynamic] = {
            name: Lenient(tree).column(values, size) for name, tree in self.arithmetic(values)[:-1]
        }
        return Lenient(_vertex()).column(known, size)
