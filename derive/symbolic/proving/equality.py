"""Whether two expressions are equal: proved, seen only in numbers, or refuted by an example."""

import sympy

from derive.errors import DeriveError, both
from derive.evaluate.rounding import significant
from derive.symbolic.proving.facts import Facts, Point
from derive.symbolic.solving.calculus import KINKED, as_cases
from derive.symbolic.time_limit import attempt
from derive.symbolic.trees.factoring import factored
from derive.symbolic.trees.to_sympy import Expr
from derive.words import say

_DIGITS, _TOLERANCE = 30, 1e-14
_SECONDS, _MOST_SPLITS = 2.0, 4


def is_proved_equal(ours: Expr, theirs: Expr, facts: Facts) -> bool:
    """By canonical forms alone, so that a no is quick and means nothing."""
    gap = facts.algebra.bare(ours - theirs)
    return gap == 0 or bool(attempt(lambda: _vanishes_in_every_case(gap, facts, _MOST_SPLITS), _SECONDS))


def require_equal(ours: Expr, theirs: Expr, facts: Facts) -> bool:
    """True if the two are proved equal, False if they only agree at every point tried; else an error."""
    if is_proved_equal(ours, theirs, facts):
        return True
    one, other = (facts.algebra.bare(facts.settled(each)) for each in (ours, theirs))
    gap, agreed = one - other, 0
    for point in facts.points(one.free_symbols | other.free_symbols):
        first, second = (value_at(each, point) for each in (one, other))
        if first is None and second is None:
            continue
        if first is None or second is None or abs(first - second) > _TOLERANCE * max(abs(first), abs(second), 1e-9):
            values = both(say("no value") if each is None else significant(float(each), 8) for each in (first, second))
            hint = say("They give {} (in N and mm).", values)
            if point:
                hint = say("They give {} (in N and mm) at {}.", values, facts.described(point))
            raise DeriveError(say("they differ"), hint)
        agreed += 1
    if attempt(lambda: sympy.simplify(gap) == 0, _SECONDS):
        return True
    is_rational = all(part.exp.is_Integer for part in gap.atoms(sympy.Pow))
    if is_rational and not gap.atoms(sympy.Function, sympy.Integral, sympy.Sum, *KINKED):
        raise DeriveError(
            say("they differ"), say("The difference lies in a far decimal place. Write a fraction such as 1/3.")
        )
    if not agreed:
        raise DeriveError(
            say("they differ"), say("They could not be compared: no values were found that meet the assumptions.")
        )
    return False


def _vanishes_in_every_case(gap: Expr, facts: Facts, splits: int) -> bool:
    """Take one comparison at a time: its sides are in one order, in the other, or equal."""
    gap = as_cases(facts.settled(_with_factored_roots(gap))) if gap.has(*KINKED) else gap
    tests = sorted((each for each in gap.atoms(sympy.Rel) if not each.has(*KINKED)), key=sympy.default_sort_key)
    if not tests:
        return _vanishes(gap)
    if splits == 0:
        return False
    test = tests[0]
    if not hasattr(test, "gts"):
        cases = (gap.xreplace({test: truth}) for truth in (sympy.true, sympy.false))
        return all(_vanishes_in_every_case(case, facts, splits - 1) for case in cases)
    margin = test.lhs - test.rhs
    ratios = {each: sympy.cancel((each.lhs - each.rhs) / margin) for each in tests if hasattr(each, "gts")}
    ratios = {each: ratio for each, ratio in ratios.items() if ratio.is_Rational}
    above, below, level = (
        gap.xreplace({each: each.func(sign * ratio, 0) for each, ratio in ratios.items()}) for sign in (1, -1, 0)
    )
    level = _where_zero(level, margin)
    return _vanishes_in_every_case(level, facts, splits - 1) and all(
        _vanishes_in_every_case(case, Facts(facts.algebra, [*facts.conditions, holds]), splits - 1)
        for case, holds in ((above, margin > 0), (below, margin < 0))
        if holds is not sympy.false
    )


def _where_zero(expr: Expr, margin: Expr) -> Expr:
    """`expr` where `margin` is zero, if that fixes one of its symbols."""
    above = sympy.expand(sympy.together(margin).as_numer_denom()[0])
    for symbol in sorted(above.free_symbols, key=str):
        if not (slope := above.diff(symbol)).has(symbol) and slope.is_nonzero:
            return expr.xreplace({symbol: -above.subs(symbol, 0) / slope})
    return sympy.S.Zero if sympy.cancel(expr / margin).is_Rational else expr


def _with_factored_roots(expr: Expr) -> Expr:
    roots = (each for each in expr.atoms(sympy.Pow) if not each.exp.is_Integer and each.base.is_Add)
    return expr.xreplace({each: factored(each.base) ** each.exp for each in roots})


def _vanishes(expr: Expr) -> bool:
    def expands_to_zero(form: Expr) -> bool:
        return form == 0 or sympy.expand(sympy.together(form).as_numer_denom()[0]) == 0

    return expands_to_zero(expr) or ((other := _with_factored_roots(expr)) != expr and expands_to_zero(other))


def value_at(expr: Expr, point: Point) -> Expr | None:
    """The real value at a point, to many digits, if there is one."""
    try:
        precise = {s: sympy.Float(v, _DIGITS + 20) if v.is_Rational else v for s, v in point.items()}
        value = expr.subs(point) if expr.has(sympy.Integral, sympy.Sum) else expr.xreplace(precise)
        value = value.evalf(_DIGITS, chop=True)
    except (TypeError, ValueError, ArithmeticError):
        return None
    return value if value.is_Number and value.is_finite else None
