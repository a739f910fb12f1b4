"""A tree as a sympy expression, node by node and never through text."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

import sympy

from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Name, Negate, Node, Number, Pi, String
from derive.language.unparse import unparse
from derive.units import spelling
from derive.units.kinds import NUMBER
from derive.units.unit import Unit, parse_unit
from derive.words import say

Expr = Any

RELATIONS = {"==": sympy.Eq, "!=": sympy.Ne, "<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge}
LOGIC = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}
_HIGHEST_EXPONENT = 1000
_MOST_BITS = 100_000


class Choice(sympy.AtomicExpr):
    """One value of a choice. It is also equal to a plain symbol of its name, and unequal to one of the `others`."""

    __slots__ = ("name", "others")
    is_commutative = True

    def __new__(cls, name: str, others: tuple[str, ...] = ()) -> "Choice":
        choice = super().__new__(cls)
        choice.name, choice.others = name, others
        return choice

    def __getnewargs__(self) -> tuple[str, tuple[str, ...]]:
        return self.name, self.others

    def _hashable_content(self) -> tuple[str, tuple[str, ...]]:
        return self.name, self.others

    def _eval_Eq(self, other: Expr) -> bool | None:
        name = getattr(other, "name", None)
        return name == self.name if isinstance(other, Choice) or name in (self.name, *self.others) else None

    def _sympystr(self, printer: object) -> str:
        return self.name

    _latex = _sympystr


def rational(value: float | str | Fraction) -> Expr:
    """The number as it is written in decimals: 0.1 is one tenth."""
    fraction = Fraction(repr(value) if isinstance(value, float) else value)
    return sympy.Rational(fraction.numerator, fraction.denominator)


def exact_scale(unit: Unit) -> Expr:
    if unit.offset:
        return rational(Fraction(unit.scale).limit_denominator(100))
    sizes = (
        (sympy.pi / 180 if symbol == "deg" else rational(parse_unit(symbol).scale)) ** rational(power)
        for symbol, power in spelling.factors(unit.text)
    )
    return sympy.Mul(*sizes)


def _exact_offset(unit: Unit) -> Expr:
    return rational(Fraction(unit.offset).limit_denominator(100))


class Algebra:
    """Converts trees, and remembers how they were written so that results can be written in the same way.

    A unit is a positive symbol, one for each dimension: the first unit met of that dimension.
    """

    def __init__(self, glossary: Mapping[str, Symbol] | None = None) -> None:
        self.glossary = glossary or {}
        self.nodes: dict[Expr, Node] = {}
        self.units: dict[Expr, Number] = {}
        self.sums: set[Expr] = set()
        self.decimals: set[Expr] = set()
        self._symbols: dict[object, Expr] = {}

    def symbol(self, name: str, show: str = "") -> Expr:
        if name not in self._symbols:
            entry = self.glossary.get(name)
            self._symbols[name] = sympy.Symbol(name, **self.assumptions(entry))
            self.nodes[self._symbols[name]] = Name(name, entry.show if entry else show)
        return self._symbols[name]

    def assumptions(self, entry: Symbol | None) -> dict[str, bool]:
        return {"real" if entry is None or entry.low < 0 else "positive" if entry.low > 0 else "nonnegative": True}

    def held(self, node: Node, positive: bool = False) -> Expr:
        """A symbol that stands for `node`, which sympy then leaves as it is written."""
        if node not in self._symbols:
            self._symbols[node] = sympy.Symbol(f"held {len(self._symbols)}", real=True, positive=positive or None)
            self.nodes[self._symbols[node]] = node
        return self._symbols[node]

    def unit(self, unit: Unit, empirical: bool) -> Expr:
        if unit.dimension == NUMBER:
            return exact_scale(unit)
        if unit.dimension not in self._symbols:
            first = "degC" if unit.dimension.reading else unit.text
            self._symbols[unit.dimension] = sympy.Symbol(f"[{first}]", positive=True)
            self.units[self._symbols[unit.dimension]] = Number("1", first, empirical)
        symbol = self._symbols[unit.dimension]
        return symbol * exact_scale(unit) / exact_scale(parse_unit(self.units[symbol].unit))

    def bare(self, expr: Expr) -> Expr:
        """`expr` without units, for values in N, mm and s."""
        present = expr.free_symbols & self.units.keys()
        return expr.xreplace({each: exact_scale(parse_unit(self.units[each].unit)) for each in present})

    def expr(self, node: Node) -> Expr:
        match node:
            case Name(text, show):
                return self.symbol(text, show)
            case Number():
                return self.number(node, 1)
            case Negate(Number() as number):
                return self.number(number, -1)
            case Negate(operand):
                return -self.expr(operand)
            case Pi():
                return sympy.pi
            case String(text, spellings):
                if spellings and not self.glossary:  # sympy would lose them
                    return self.held(node)
                among = (getattr(entry.kind, "choices", ()) for entry in self.glossary.values())
                return Choice(text, tuple(other for choices in among if text in choices for other in choices))
            case Binary(op, left, right):
                return self.binary(op, self.expr(left), self.expr(right), node)
            case Compare(ops, operands):
                sides = pairwise(map(self.expr, operands))
                return sympy.And(*(RELATIONS[op](*pair) for op, pair in zip(ops, sides, strict=True)))
            case Logic(op, operands):
                return LOGIC[op](*map(self.expr, operands))
            case Call():
                return self.call(node)
        return self.held(node)

    def number(self, node: Number, sign: int) -> Expr:
        value = rational(node.text) if float(node.text) else sympy.S.Zero
        if not value.is_Integer:
            self.decimals.add(value)
        unit = parse_unit(node.unit)
        return (sign * value + _exact_offset(unit) / exact_scale(unit)) * self.unit(unit, node.empirical)

    def binary(self, op: str, left: Expr, right: Expr, node: Node) -> Expr:
        if op in "+-":
            total = left + right if op == "+" else left - right
            self.sums.add(total)
            return total
        if op == "*":
            return left * right
        if (right if op == "/" else left) == 0 and (op == "/" or right.is_negative):
            raise DeriveError(
                say("division by zero in {}", unparse(node)[:80]), say("Check it."), marks=[(node.span, "")]
            )
        if op == "/":
            return left / right
        # Exact arithmetic on a huge power cannot be interrupted.
        bits = max((each.p.bit_length() + each.q.bit_length() for each in left.atoms(sympy.Rational)), default=1)
        if right.is_Rational and (abs(right) > _HIGHEST_EXPONENT or bits * abs(right) > _MOST_BITS):
            message = say("this power is over the limit for symbolic work, an exponent of {}", _HIGHEST_EXPONENT)
            raise DeriveError(message, say("Check the exponent."), marks=[(node.span, "")])
        return left**right

    def call(self, node: Call) -> Expr:
        match node.function, node.args:
            case "num", (value, String(text)):
                unit = parse_unit(text)
                return self.expr(value) / self.unit(unit, True) - _exact_offset(unit) / exact_scale(unit)
            case "if", args:
                parts = [self.expr(arg) for arg in args]
                return sympy.Piecewise(*zip(parts[1::2], parts[:-1:2], strict=True), (parts[-1], True))
            case "log10", (value,):
                return sympy.log(self.expr(value)) / sympy.log(10)
            case "lookup", (key, ListOf(keys), ListOf(values)) if len(keys) == len(values):
                tests = (sympy.Eq(self.expr(key), self.expr(each)) for each in keys)
                return sympy.Piecewise(*zip(map(self.expr, values), tests, strict=True))
            case "interp", (x, ListOf(xs), ListOf(ys)) if len(xs) == len(ys) > 1:
                return _polyline(self.expr(x), [(self.expr(a), self.expr(b)) for a, b in zip(xs, ys, strict=True)])
            case "min" | "max", args:
                # Left to itself sympy compares every pair of arguments, which is slow.
                parts = [self.expr(arg) for arg in args]
                extreme = sympy.Min if node.function == "min" else sympy.Max
                return extreme(*parts, evaluate=all(part.is_number for part in parts))
            case "floor" | "ceil" | "round", (value, step):
                return self.call(Call(node.function, (Binary("/", value, step),))) * self.expr(step)
            case "round", (value,):
                x, half = self.expr(value), sympy.S.Half
                return sympy.Piecewise((sympy.floor(x + half), x >= 0), (sympy.ceiling(x - half), True))
            case "mod", (value, divisor):
                return self.expr(value) - self.call(Call("floor", (value, divisor)))
            case "sign", (value,):
                x = self.expr(value)
                return sympy.Piecewise((1, x > 0), (-1, x < 0), (0, True))
            case name, args if name in FUNCTIONS and FUNCTIONS[name].sympy:
                return getattr(sympy, FUNCTIONS[name].sympy)(*map(self.expr, args))
        return self.opaque(node)

    def opaque(self, node: Call) -> Expr:
        """A call that sympy has no counterpart for, such as a bar's area."""
        return self.held(node)


def _polyline(x: Expr, points: list[tuple[Expr, Expr]]) -> Expr:
    """Straight lines between the points, and no value outside them."""
    segments = (
        (y_0 + (y_1 - y_0) * (x - x_0) / (x_1 - x_0), sympy.And(x >= x_0, x <= x_1))
        for (x_0, y_0), (x_1, y_1) in pairwise(points)
    )
    return sympy.Piecewise(*segments)
