"""A sympy expression as the tree that an engineer would write: w*L^2/8, with names in their written order."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import reduce

import sympy

from derive.errors import DeriveError
from derive.evaluate.rounding import number_text
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, Logic, Negate, Node, Number, Pi, String, walk
from derive.symbolic.trees.factoring import factored, kept_apart
from derive.symbolic.trees.to_sympy import LOGIC, Algebra, Choice, Expr, exact_scale, rational
from derive.units import spelling
from derive.units.kinds import NUMBER
from derive.units.unit import parse_unit
from derive.words import say

_NAMES = {getattr(sympy, each.sympy): name for name, each in FUNCTIONS.items() if each.sympy and name != "sqrt"}
_LOGIC_WORDS = {kind: word for word, kind in LOGIC.items()}
_LARGEST_TO_REARRANGE = 250
_LAST = 10**9
_ONE = Number("1")


class Unwritable(DeriveError):
    """sympy's answer has no counterpart in the language."""


def written(expr: Expr, algebra: Algebra) -> Node:
    """`expr` in the form that it has."""
    return _Writer(algebra).node(expr)


def tidy(expr: Expr, algebra: Algebra) -> Node:
    """The shortest of `expr`, its factored form and its expanded form."""
    return written(shortest(expr, algebra), algebra)


def shortest(expr: Expr, algebra: Algebra) -> Expr:
    if isinstance(expr, sympy.Expr) and expr.has(sympy.Piecewise) and len(tests := expr.atoms(sympy.Rel)) == 1:
        return _two_cases(expr, tests.pop(), algebra)
    if isinstance(expr, sympy.Piecewise):
        return sympy.Piecewise(*((shortest(value, algebra), condition) for value, condition in expr.args))
    is_plain = isinstance(expr, sympy.Expr) and not expr.has(sympy.Piecewise, sympy.Integral, sympy.Sum)
    if not (is_plain and expr.atoms(sympy.Add)):
        return expr
    exponents = [power.exp for power in expr.atoms(sympy.Pow) if power.exp.is_Rational]
    if sympy.count_ops(expr) > _LARGEST_TO_REARRANGE or any(abs(each.p) > 12 for each in exponents):
        return expr
    expanded = _outside(sympy.expand, expr)
    has_roots = any(not each.is_Integer for each in exponents)  # whose powers may have cancelled
    forms = [_outside(factored, _outside(sympy.expand, expanded) if has_roots else expr), expanded, expr]
    return shorter(forms, algebra)


def shorter(forms: Iterable[Expr], algebra: Algebra) -> Expr:
    first, *others = dict.fromkeys(forms)
    return min((first, *others), key=lambda form: _length(written(form, algebra))) if others else first


def _two_cases(expr: Expr, test: Expr, algebra: Algebra) -> Expr:
    """One `if` around the whole, or a term that starts at the break, as beyond a point load."""
    holds, fails = (expr.xreplace({test: truth}) for truth in (sympy.true, sympy.false))
    if holds.has(sympy.nan, sympy.zoo) or fails.has(sympy.nan, sympy.zoo):
        return expr
    otherwise, cases = shortest(fails, algebra), [holds]
    if fails != 0 and (holds - fails).is_rational_function():
        cases.append(holds - fails)
    whole, *added = (shortest(each, algebra) for each in cases)
    forms = [otherwise + sympy.Piecewise((each, test), (0, True)) for each in added]
    return shorter([sympy.Piecewise((whole, test), (otherwise, True)), *forms], algebra)


def _outside(rearrange: Callable[[Expr], Expr], expr: Expr) -> Expr:
    """`expr` rearranged, with the inside of every root and function left as it is."""
    inner = [part for part in expr.atoms(sympy.Function, sympy.Min, sympy.Max, sympy.Pow) if _is_enclosed(part)]
    masks = {part: sympy.Dummy() for part in sorted(inner, key=sympy.default_sort_key)}
    coefficient, rest = rearrange(expr.xreplace(masks)).as_coeff_Mul()
    return kept_apart(coefficient, rest.xreplace({mask: part for part, mask in masks.items()}))


def _is_enclosed(part: Expr) -> bool:
    return not (part.is_Pow and part.exp.is_Integer)


def _length(node: Node) -> float:
    return sum(1 + len(part.text) / 4 if isinstance(part, Number) else 1 for part in walk(node))


def _decimal(value: Expr) -> str | None:
    """A positive fraction in decimals, if a dozen digits state it exactly."""
    text = f"{(Decimal(value.p) / Decimal(value.q)):.11e}"
    return number_text(Decimal(text).normalize()) if rational(text) == value else None


def _product(parts: list[Node]) -> Node:
    return reduce(lambda left, right: Binary("*", left, right), parts) if parts else _ONE


@dataclass
class _Writer:
    algebra: Algebra

    def __post_init__(self) -> None:
        nodes = self.algebra.nodes.items()
        self.ranks = {symbol: rank for rank, (symbol, node) in enumerate(nodes) if not isinstance(node, Number)}

    def rank(self, expr: Expr) -> list[int]:
        return sorted(self.ranks[each] for each in expr.free_symbols if each in self.ranks)

    def node(self, expr: Expr) -> Node:
        if expr in self.algebra.nodes:
            return self.algebra.nodes[expr]
        if expr.is_Add:
            return self.sum(expr)
        if expr.is_Mul or expr.is_Pow or expr.is_Rational or expr.is_Float or expr in self.algebra.units:
            return self.term(expr)
        if expr is sympy.pi:
            return Pi()
        if expr is sympy.E:
            return Call("exp", (_ONE,))
        if isinstance(expr, Choice):
            return String(expr.name)
        if expr.is_Relational:
            return Compare((expr.rel_op,), (self.node(expr.lhs), self.node(expr.rhs)))
        if expr.func in _LOGIC_WORDS:
            return Logic(_LOGIC_WORDS[expr.func], tuple(map(self.node, expr.args)))  # type: ignore[arg-type]
        if expr.func in _NAMES:
            args = sorted(expr.args, key=self.rank) if expr.func in (sympy.Min, sympy.Max) else expr.args
            return Call(_NAMES[expr.func], tuple(map(self.node, args)))
        if isinstance(expr, sympy.ITE):
            return self.node(expr.to_nnf())
        if isinstance(expr, sympy.Piecewise) and expr.args[-1].cond is sympy.true:
            parts = [part for value, condition in expr.args for part in (condition, value)]
            return Call("if", tuple(map(self.node, (*parts[:-2], parts[-1]))))
        if isinstance(expr, sympy.Integral | sympy.Sum) and len(expr.limits) == 1:
            name = "sum" if isinstance(expr, sympy.Sum) else "integrate"
            return Call(name, tuple(map(self.node, (expr.function, *expr.limits[0]))))
        raise Unwritable(
            say("the result holds {}, which the language cannot write", str(expr)[:60]), say("Simplify the step.")
        )

    def sum(self, expr: Expr) -> Node:
        def order(term: Expr) -> tuple[object, ...]:
            return term.has(sympy.Piecewise), self.rank(term) or [_LAST], sympy.default_sort_key(term)

        terms = [self.node(term) for term in sorted(expr.args, key=order)]
        total = terms.pop(next((index for index, term in enumerate(terms) if not isinstance(term, Negate)), 0))
        for term in terms:
            total = Binary("-", total, term.operand) if isinstance(term, Negate) else Binary("+", total, term)
        return total

    def term(self, expr: Expr) -> Node:
        coefficient, rest = expr.as_coeff_Mul()
        if not coefficient.is_finite:
            raise Unwritable(say("the result is infinite or undefined"), say("Check for a division by zero."))
        powers = [(part, sympy.S.One) if not part.is_Pow else part.args for part in sympy.Mul.make_args(rest)]
        units = [(base, power) for base, power in powers if base in self.algebra.units and power.is_Rational]
        powers = [pair for pair in powers if pair not in units and pair[0] != 1]
        coefficient, powers = self.with_plain_sums(
            rational(f"{float(coefficient):.15g}") if coefficient.is_Float else coefficient, powers
        )
        coefficient, powers = _under_one_root(coefficient, powers)
        unit, unit_below, scale = self.unit(units)
        if not scale.is_Rational:
            scale = rational(f"{float(scale):.15g}")
        above, below = self.coefficient(abs(coefficient) * scale, unit, unit_below)
        for base, power in sorted(
            powers, key=lambda pair: (bool(self.rank(pair[0])), _weight(*pair), self.rank(pair[0]))
        ):
            (below if _is_negative(power) else above).append(self.power(base, -power if _is_negative(power) else power))
        whole = Binary("/", _product(above), _product(below)) if below else _product(above)
        return Negate(whole) if coefficient < 0 else whole

    def with_plain_sums(
        self, coefficient: Expr, powers: list[tuple[Expr, Expr]]
    ) -> tuple[Expr, list[tuple[Expr, Expr]]]:
        """Each bracket scaled and signed as it was written: (L - x), and (a + 0.9*d) for (10*a + 9*d)."""
        plain: list[tuple[Expr, Expr]] = []
        free = []
        for base, power in powers:
            if base.is_Add and power.is_Integer:
                divisor = self.divisor(base)
                base, coefficient = _scaled(base, 1 / divisor), coefficient * divisor**power
                if power.is_odd and base not in self.algebra.sums and any(map(_is_negative, base.args)):
                    free.append(len(plain))
            plain.append((base, power))
        if coefficient < 0 and free:
            index = max(free, key=lambda each: plain[each][1])
            plain[index], coefficient = (-plain[index][0], plain[index][1]), -coefficient
        return coefficient, plain

    def divisor(self, total: Expr) -> Expr:
        coefficients = [term.as_coeff_Mul(rational=True)[0] for term in total.args]
        options = [sympy.S.One, *(abs(each) for each in coefficients if self.algebra.decimals)]
        for option in (sign * option for option in options for sign in (1, -1)):
            if _scaled(total, 1 / option) in self.algebra.sums:
                return option

        def digits(option: Expr) -> int:
            return sum(len(_decimal(abs(each) / option) or "." * 20) for each in coefficients if abs(each) != option)

        best = min(reversed(options), key=digits) if any(each % 5 == 0 for each in coefficients) else options[0]
        return -best if sum(bool(each < 0) for each in coefficients) * 2 > len(coefficients) else best

    def unit(self, units: list[tuple[Expr, Expr]]) -> tuple[Number, bool, Expr]:
        """One of the combined unit, whether it divides, and the number left where the units cancel."""
        below = bool(units) and all(power < 0 for _, power in units)
        exponents: dict[str, Fraction] = {}
        for base, power in units:
            for symbol, own in spelling.factors(self.algebra.units[base].unit):
                exponents[symbol] = exponents.get(symbol, 0) + own * Fraction(power.p, power.q) * (-1 if below else 1)
        kept = sorted(((symbol, power) for symbol, power in exponents.items() if power), key=lambda pair: pair[1] < 0)
        unit = parse_unit(spelling.spelled(tuple(kept)))
        if unit.dimension == NUMBER:
            return _ONE, False, exact_scale(unit) ** (-1 if below else 1)
        empirical = unit.text.startswith("1/") or any(self.algebra.units[base].empirical for base, _ in units)
        return Number("1", unit.text, empirical), below, sympy.S.One

    def coefficient(self, value: Expr, unit: Number, unit_below: bool) -> tuple[list[Node], list[Node]]:
        top, bottom = _decimal(sympy.Integer(value.p)) or str(value.p), _decimal(sympy.Integer(value.q)) or str(value.q)
        in_decimals = value in self.algebra.decimals or (
            (self.algebra.decimals or unit.unit) and (value.q % 5 == 0 or value.q > 8) and (value.p > 1 or value.q < 25)
        )
        in_decimals = in_decimals or bool(unit.unit and not unit_below and value.q <= 8)
        if value.q > 1 and (value.p > 1 or not unit_below) and in_decimals and (text := _decimal(value)):
            top, bottom = text, "1"
        elif len(top + bottom) > 12:
            top, bottom = number_text(Decimal(f"{(Decimal(value.p) / Decimal(value.q)):.14e}").normalize()), "1"
        above = replace(_ONE if unit_below else unit, text=top)
        below = replace(unit if unit_below else _ONE, text=bottom)
        return [above] if above != _ONE else [], [below] if below != _ONE else []

    def power(self, base: Expr, exponent: Expr) -> Node:
        if exponent == 1:
            return self.node(base)
        if exponent == sympy.S.Half:
            return Call("sqrt", (self.node(base),))
        return Binary("^", self.node(base), self.node(exponent))


def _under_one_root(coefficient: Expr, powers: list[tuple[Expr, Expr]]) -> tuple[Expr, list[tuple[Expr, Expr]]]:
    """sqrt(6*M) where sympy has sqrt(6)*sqrt(M)."""
    roots = sorted((base for base, power in powers if power == sympy.S.Half), key=lambda base: not base.is_Integer)
    if len(roots) != 2 or not roots[0].is_Integer or roots[1].is_Add:
        return coefficient, powers
    inside = 1 / roots[0] if coefficient.q % roots[0] == 0 else roots[0]
    others = [(base, power) for base, power in powers if power != sympy.S.Half]
    return coefficient * (roots[0] if inside < 1 else 1), [*others, (inside * roots[1], sympy.S.Half)]


def _is_negative(term: Expr) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _scaled(total: Expr, factor: Expr) -> Expr:
    return sympy.Add(*(term * factor for term in total.args))


def _weight(base: Expr, power: Expr) -> int:
    """Names come first in a product, then their powers, then brackets, then roots and functions."""
    if not power.is_Integer or not (base.is_Atom or base.is_Add):
        return 3
    return 2 if base.is_Add else int(bool(abs(power) > 1))
