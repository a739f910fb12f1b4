"""A declared formula as a sympy expression, and a sympy equation as one to declare."""

from collections.abc import Mapping

import sympy

from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.errors import DeriveError
from derive.language.statements import defined_name
from derive.language.tree import Call, Name, Number, String
from derive.language.unparse import unparse
from derive.symbolic.trees.from_sympy import written
from derive.symbolic.trees.to_sympy import Algebra, Expr, exact_scale, rational
from derive.units.kinds import NUMBER
from derive.units.systems import System, unit_system
from derive.units.unit import Unit
from derive.words import say


class _Plain(Algebra):
    """Plain symbols, and constants as bare decimals in one system of units."""

    def __init__(self, glossary: Mapping[str, Symbol], system: System) -> None:
        super().__init__(glossary)
        self.system = system

    def assumptions(self, entry: Symbol | None) -> dict[str, bool]:
        return {}

    def unit(self, unit: Unit, empirical: bool) -> Expr:
        if unit.dimension == NUMBER or unit.dimension.reading:
            return exact_scale(unit)
        factor = unit.scale / self.system.unit_for(unit.dimension).scale
        return sympy.S.One if abs(factor - 1) < 1e-14 else sympy.Float(factor)

    def number(self, node: Number, sign: int) -> Expr:
        value = super().number(node, sign)
        return sympy.Float(value) if value.is_Rational and not value.is_Integer else value

    def opaque(self, node: Call) -> Expr:
        return sympy.Function(node.function)(*map(self.expr, node.args))


def expression_of(source: Source, declaration: Declaration) -> Expr:
    """The formula in its inputs, with those behind it written out. Its constants are in the source's units."""
    if declaration.expression is None:
        raise DeriveError(
            say("{} is a numerical model, so it has no expression", declaration.id), say("Call it for its value.")
        )
    algebra = _Plain(source.symbols, unit_system(source.units))
    values: dict[Expr, Expr] = {}
    for step in find_chain(source, declaration).steps:
        if step.expression:
            values[algebra.symbol(step.result.name)] = algebra.expr(step.expression).xreplace(values)
    return values[algebra.symbol(declaration.result.name)]


def equation_text(equation: Expr, symbols: Mapping[str, Symbol]) -> str:
    """`Eq(M, w*L**2/8)` in the language. For a bare expression, the result is the one symbol that it does not hold."""
    usage = say('Give text such as "M = w*L^2/8", or sympy.Eq(M, w*L**2/8).')
    if not isinstance(equation, sympy.Expr | sympy.Eq):
        raise DeriveError(say("cannot define a formula from {}", str(equation)[:60]), usage)
    algebra, order = Algebra(), list(symbols)
    names = {symbol: defined_name(symbol.name) for symbol in equation.free_symbols}
    choices = {choice for symbol in symbols.values() for choice in getattr(symbol.kind, "choices", ())}
    for symbol, name in sorted(names.items(), key=lambda pair: [*order, pair[1]].index(pair[1])):
        algebra.nodes[symbol] = String(symbol.name) if symbol.name in choices - set(order) else Name(name)
    algebra.decimals |= {rational(f"{abs(float(each)):.15g}") for each in equation.atoms(sympy.Float)}
    if isinstance(equation, sympy.Eq):
        left, right = equation.args if equation.lhs.is_Symbol else equation.args[::-1]
        if not left.is_Symbol:
            raise DeriveError(
                say("one side of the equation must be its result"), say("Solve the equation for it first.")
            )
        return f"{names[left]} = {unparse(written(right, algebra))}"
    unused = [name for name in symbols if name not in names.values()]
    if len(unused) != 1:
        hint = say(
            "Give a unit for the result and for each symbol, and no others; or use sympy.Eq(result, expression)."
        )
        raise DeriveError(say("it is unclear which name is the expression's result"), hint)
    return f"{unused[0]} = {unparse(written(equation, algebra))}"
