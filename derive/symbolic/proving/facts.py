"""What follows from the symbols' bounds and a derivation's assumptions: signs, branches and sample points."""

import random
from collections.abc import Iterable, Iterator
from functools import cached_property

import sympy

from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError
from derive.evaluate.compiler import compile_tree
from derive.evaluate.rounding import significant
from derive.symbolic.solving.calculus import KINKED
from derive.symbolic.trees.factoring import factored
from derive.symbolic.trees.from_sympy import written
from derive.symbolic.trees.to_sympy import Algebra, Choice, Expr, rational
from derive.words import say

Point = dict[Expr, Expr]

_SAMPLES, _TRIES = 24, 20_000


class Facts:
    def __init__(self, algebra: Algebra, conditions: Iterable[Expr]) -> None:
        self.algebra = algebra
        self._truths: dict[Expr, Expr] = {}
        self.conditions = [part for each in conditions for part in sympy.And.make_args(algebra.bare(each))]
        if sympy.false in self.conditions:
            raise DeriveError(
                say("the assumptions contradict the bounds or the earlier steps"), say("Check each assumption.")
            )
        self.conditions = [each for each in self.conditions if each is not sympy.true]

    @cached_property
    def _margins(self) -> list[tuple[Expr, bool]]:
        """What is known to be positive (True) or not negative (False)."""
        margins = [(each.gts - each.lts, "=" not in each.rel_op) for each in self.conditions if hasattr(each, "gts")]
        for symbol in self.algebra.nodes:
            if (entry := self._entry(symbol)) and entry.bounds:
                bounds = sympy.And.make_args(self.algebra.bare(self.algebra.expr(entry.bounds)))
                margins += [(each.gts - each.lts, "=" not in each.rel_op) for each in bounds if hasattr(each, "gts")]
        return margins

    def _entry(self, symbol: Expr) -> Symbol | None:
        return self.algebra.glossary.get(symbol.name)

    def is_positive(self, expr: Expr, strictly: bool) -> bool:
        """Whether it is proved. Each margin in turn becomes a positive symbol, until sympy sees the sign."""
        expr = self.algebra.bare(expr)
        sign = "is_positive" if strictly else "is_nonnegative"
        if (seen := getattr(expr, sign)) is not None:
            return seen
        relevant = [pair for pair in self._margins if pair[0].free_symbols & expr.free_symbols]
        orders = (relevant, relevant[::-1], *([pair] for pair in relevant if len(relevant) > 2))
        forms = dict.fromkeys(shifted for margins in orders for shifted in _shifted(expr, margins))
        return any(getattr(form, sign) or getattr(factored(form), sign) for form in forms)

    def truth(self, condition: Expr) -> Expr:
        """`condition` with each comparison that is decided replaced by true or false."""
        tests = condition.atoms(sympy.Rel)
        self._truths |= {each: self._decided(each) for each in tests - self._truths.keys()}
        return condition.xreplace({each: self._truths[each] for each in tests})

    def _decided(self, test: Expr) -> Expr:
        bare = self.algebra.bare(test)
        if not bare.is_Relational:
            return bare
        if bare in self.conditions or bare.negated in self.conditions:
            return sympy.true if bare in self.conditions else sympy.false
        if not hasattr(bare, "gts"):
            return test
        gap, strict = bare.gts - bare.lts, "=" not in bare.rel_op
        return (
            sympy.true if self.is_positive(gap, strict) else sympy.false if self.is_positive(-gap, not strict) else test
        )

    def settled(self, expr: Expr) -> Expr:
        """`expr` with each `if`, `min`, `max` and `abs` replaced by the branch that is proved to govern."""
        if not expr.has(*KINKED):
            return expr
        return expr.replace(lambda part: isinstance(part, KINKED), self._branch)

    def _branch(self, part: Expr) -> Expr:
        if isinstance(part, sympy.Piecewise):
            return sympy.Piecewise(*((value, self.truth(condition)) for value, condition in part.args))
        options = (part.args[0], -part.args[0]) if isinstance(part, sympy.Abs) else part.args
        sign = -1 if isinstance(part, sympy.Min) else 1
        for option in options:
            if all(other is option or self.is_positive(sign * (option - other), False) for other in options):
                return option
        return part

    def points(self, symbols: Iterable[Expr]) -> Iterator[Point]:
        """Values, the same on every run, that meet the bounds and the assumptions."""
        wanted = sorted({*symbols, *(s for each in self.conditions for s in each.free_symbols)}, key=str)
        tests = [compile_tree(written(each, self.algebra)) for each in self.conditions]
        generator, found = random.Random(0), 0
        for _ in range(_TRIES):
            values = {symbol.name: _drawn(self._entry(symbol), generator) for symbol in wanted}
            try:
                if not all(test(values) for test in tests):
                    continue
            except (ValueError, ArithmeticError, KeyError):
                continue
            drawn = values.values()
            yield {s: Choice(v) if isinstance(v, str) else rational(v) for s, v in zip(wanted, drawn, strict=True)}
            if (found := found + 1) == _SAMPLES:
                return

    def described(self, point: Point) -> str:
        parts = []
        for symbol, value in point.items():
            entry = self._entry(symbol)
            if entry and value.is_number:
                value = f"{significant(entry.unit.from_base(float(value)))} {entry.unit.text}".strip()
            parts.append(f"{symbol} = {value}")
        return ", ".join(parts)


def _shifted(expr: Expr, margins: list[tuple[Expr, bool]]) -> Iterator[Expr]:
    """`expr`, then `expr` with one more margin at a time standing in for a symbol that it is linear in."""
    yield expr
    done: list[Point] = []
    for margin, strict in margins:
        for change in done:
            margin = margin.xreplace(change)
        slack = sympy.Dummy(positive=True) if strict else sympy.Dummy(nonnegative=True)
        above, below = sympy.together(margin).as_numer_denom()
        if not below.is_positive or above.has(*KINKED):
            continue
        for symbol in sorted(above.free_symbols, key=str):
            slope, rest = above.diff(symbol), above.subs(symbol, 0)
            if slope.has(symbol):
                continue
            if slope.is_positive and not rest.is_nonnegative:
                done.append({symbol: (slack - rest) / slope})
            elif len(above.free_symbols) == 1 and slope.is_negative and symbol.is_nonnegative:
                # Between zero and an upper limit: the limit times a share.
                done.append({symbol: -rest / slope / (1 + slack)})
            else:
                continue
            expr = expr.xreplace(done[-1])
            yield expr
            break


def _drawn(entry: Symbol | None, generator: random.Random) -> float | str:
    if choices := getattr(entry and entry.kind, "choices", ()):
        return generator.choice(choices)
    size = 10 ** generator.uniform(-1, 3) * (entry.unit.scale if entry else 1)
    low, high = (entry.low, entry.high) if entry else (0.0, float("inf"))
    if high - low < float("inf"):
        return float(f"{low + (high - low) * generator.uniform(0.01, 0.99):.4g}")
    if low > -float("inf") or high < float("inf"):
        return float(f"{low + size if low > -float('inf') else high - size:.4g}")
    return float(f"{size * generator.choice((1, 1, -1)):.4g}")
