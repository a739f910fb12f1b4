"""Closed forms for a sheet's calculus and equations: trees in, trees out.

A sheet's inputs may be set to anything, so nothing is assumed of them: a form comes with the conditions it needs.
"""

from collections.abc import Callable, Iterator

import sympy

from derive.frozen import frozen
from derive.language.tree import Binary, Call, Compare, Name, Node, Number, names_in, walk
from derive.symbolic.solving import calculus
from derive.symbolic.solving.equations import low_roots
from derive.symbolic.time_limit import attempt
from derive.symbolic.trees.factoring import factored
from derive.symbolic.trees.from_sympy import Unwritable, tidy
from derive.symbolic.trees.to_sympy import Algebra, Expr
from derive.units.unit import parse_unit
from derive.words import say

_SECONDS = 5.0


@frozen
class ClosedForm:
    """One value, one for each point asked for, or the two roots of a quadratic.

    They hold where every one of `conditions` does.
    """

    values: tuple[Node, ...]
    conditions: tuple[Node, ...] = ()


class _Holding(Algebra):
    """Leaves as written every function that the variable does not enter."""

    def __init__(self, variable: str) -> None:
        super().__init__()
        self.variable = variable

    def call(self, node: Call) -> Expr:
        return super().call(node) if self.variable in names_in(node) else self.held(node)

    def opaque(self, node: Call) -> Expr:
        raise Unwritable(say("{} has no symbolic form", node.function))


class _HoldingConstants(_Holding):
    """Also leaves decimals and quantities as written, so that 0.56 can still be seen in a root."""

    def expr(self, node: Node) -> Expr:
        match node:
            case Number(text, unit) if float(text) and (unit or not text.isdigit()) and not parse_unit(unit).offset:
                return self.held(node, positive=True)
            case Binary("^", base, exponent) if not names_in(exponent):
                return self.binary("^", self.expr(base), Algebra().expr(exponent), node)
        return super().expr(node)


Found = tuple[list[Expr], list[Expr]] | None


def _closed(
    variable: Name, nodes: tuple[Node, ...], work: Callable[..., Found], kind: type[_Holding] = _Holding
) -> ClosedForm | None:
    def convert() -> ClosedForm | None:
        algebra = kind(variable.text)
        exprs = [algebra.expr(node) for node in nodes]
        if (found := work(algebra.expr(variable), *exprs)) is None:
            return None
        values, conditions = found
        tests = (
            Compare((each.rel_op,), (tidy(each.lhs, algebra), tidy(each.rhs, algebra)))
            for each in dict.fromkeys(conditions)
            if each is not sympy.true
        )
        if sympy.false in conditions:
            return None
        return ClosedForm(tuple(tidy(each, algebra) for each in values), tuple(tests))

    return attempt(convert, _SECONDS)


def tidied(node: Node) -> Node:
    """`node` with its terms collected, where that is shorter."""
    found = _closed(Name(""), (node,), lambda _, expr: ([expr], []))
    return min((*(found.values if found else ()), node), key=lambda each: len(list(walk(each))))


def derivative(body: Node, variable: Name, order: int, at: Node) -> ClosedForm | None:
    return _closed(variable, (body, at), lambda x, f, point: ([calculus.derivative(f, x, order).subs(x, point)], []))


def antiderivative(body: Node, variable: Name, *at: Node) -> ClosedForm | None:
    def work(x: Expr, f: Expr, *points: Expr) -> Found:
        primitive = calculus.antiderivative(f, x)
        return None if primitive is None else ([primitive.subs(x, point) for point in points], [])

    return _closed(variable, (body, *at), work)


def integral(body: Node, variable: Name, *limits: Node) -> ClosedForm | None:
    """The conditions keep a pole out of the range."""

    def work(x: Expr, f: Expr, start: Expr, end: Expr) -> Found:
        rough = calculus.rough_parts(f, x)
        if rough and (f.has(*calculus.KINKED) or any(not part.is_Pow or part.base.diff(x).has(x) for part in rough)):
            return None
        if not all(part.exp.is_Rational for part in rough) or (primitive := calculus.antiderivative(f, x)) is None:
            return None
        # ln(a) − ln(b) would have no dimension, and no value for negative a and b.
        logarithms = {
            each: sympy.log(each.args[0] / each.args[0].subs(x, start))
            for each in primitive.atoms(sympy.log)
            if each.has(x)
        }
        masks = {each: sympy.Dummy() for each in logarithms}
        if any(primitive.xreplace(masks).diff(mask).has(x, *masks.values()) for mask in masks.values()):
            return None
        poles = {part.base for part in rough if part.exp <= -1}
        value = calculus.between(primitive.xreplace(logarithms), x, start, end)
        return [value], [base.subs(x, start) * base.subs(x, end) > 0 for base in sorted(poles, key=str)]

    return _closed(variable, (body, *limits), work)


def total(body: Node, variable: Name, first: Node, last: Node) -> ClosedForm | None:
    def work(index: Expr, f: Expr, start: Expr, end: Expr) -> Found:
        found = calculus.series_sum(f, index, start, end) if f.is_polynomial(index) else None
        return None if found is None else ([found], [])

    return _closed(variable, (body, first, last), work)


def roots(sides: tuple[Node, ...], variable: Name) -> ClosedForm | None:
    """Every real root, where the equation is linear or quadratic once its outer functions are undone."""
    return _closed(variable, sides, lambda x, one, other: _roots(one - other, x), _HoldingConstants)


def candidate_roots(sides: tuple[Node, ...], variable: Name) -> Iterator[Node]:
    """Forms to try against a root that is already known as a number."""

    def through_a_power(x: Expr, one: Expr, other: Expr) -> Found:
        """Where the equation is linear or quadratic in the square root, the cube or the fourth power of `x`."""
        stand_in, found = sympy.Dummy(positive=True), []
        for power in (sympy.S.Half, sympy.Integer(3), sympy.Integer(4)):
            gap = (one - other).xreplace({x: stand_in ** (1 / power)})
            if gap.is_rational_function(stand_in) and (inner := _roots(gap, stand_in)):
                found += [each ** (1 / power) for each in inner[0]]
        return found, []

    for work in (lambda x, one, other: _roots(one - other, x), through_a_power):
        yield from found.values if (found := _closed(variable, sides, work, _HoldingConstants)) else ()


def _roots(gap: Expr, x: Expr) -> Found:
    inner = [part for part in gap.atoms(sympy.Function, sympy.Pow, *calculus.KINKED) if part.has(x)]
    inner = [part for part in inner if not (part.is_Pow and part.exp.is_Integer)]
    outer = [part for part in inner if not any(other != part and other.has(part) for other in inner)]
    if outer:
        return _undone(gap, outer[0], x)
    above, below = sympy.together(gap).as_numer_denom()
    degree = sympy.degree(above, x)
    if degree not in (1, 2):
        return None
    found, coefficients = low_roots(above, x), sympy.Poly(above, x).all_coeffs()
    conditions = [sympy.Ne(coefficients[0], 0)]
    if degree == 2:
        middle, product = (factored(each / coefficients[0]) for each in (-coefficients[1] / 2, coefficients[2]))
        conditions.append(middle**2 - product >= 0)
        monic = [middle + sign * sympy.sqrt(middle**2 - product) for sign in (1, -1)]
        found = min(monic, found, key=sympy.count_ops)
    if below.has(x):
        conditions += [sympy.Ne(below.subs(x, each), 0) for each in found]
    return list(dict.fromkeys(found)), conditions


def _undone(gap: Expr, part: Expr, x: Expr) -> Found:
    """The roots where `x` enters through `part` alone: a root, a power, exp or ln."""
    stand_in = sympy.Dummy(real=True)
    rest = gap.xreplace({part: stand_in})
    if rest.has(x) or (found := _roots(rest, stand_in)) is None or len(found[0]) != 1:
        return None
    (value,), conditions = found
    if part.is_Pow and not part.exp.has(x):
        inverse, needs = part.base - value ** (1 / part.exp), value >= 0
    elif isinstance(part, sympy.exp):
        inverse, needs = part.args[0] - sympy.log(value), value > 0
    elif isinstance(part, sympy.log):
        inverse, needs = part.args[0] - sympy.exp(value), sympy.true
    else:
        return None
    return None if (deeper := _roots(inverse, x)) is None else (deeper[0], [*conditions, needs, *deeper[1]])
