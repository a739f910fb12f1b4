"""What the steps of one derivation have established so far."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

import sympy

from derive.catalogue.declarations import Symbol
from derive.catalogue.glossary import line_of
from derive.catalogue.yaml_files import Scalar
from derive.errors import DeriveError, did_you_mean, located
from derive.evaluate.compiler import kind_of
from derive.frozen import frozen
from derive.language.dimensions import require_known
from derive.language.names import canonical
from derive.language.parser import parse_span
from derive.language.tree import Call, Compare, Name, Node, map_children, names_in, with_shows
from derive.symbolic.dimensions import order_of, stand_in, variable_of
from derive.symbolic.proving.facts import Facts
from derive.symbolic.solving import calculus
from derive.symbolic.trees.to_sympy import Algebra, Expr
from derive.typing_forms import fold
from derive.units.descriptions import describe
from derive.units.kinds import TRUTH, Dimension, Kind
from derive.words import joined, lines_of, say

_EQUALS = re.compile(r"(?<![<>!=])==?")
_LONG = 24


@frozen
class Known:
    """`left` is a name, or a function with its parameters. `form` is how its value was last shown."""

    left: Node
    value: Expr
    form: Node


def _replaced(expr: Expr, changes: dict[Expr, Expr]) -> Expr:
    return expr.subs(changes, simultaneous=True) if expr.has(sympy.Integral, sympy.Sum) else expr.xreplace(changes)


class Established(Algebra):
    """The latest equation for each name, and the assumptions."""

    def __init__(self, glossary: Mapping[str, Symbol]) -> None:
        super().__init__(glossary)
        self.kinds: dict[str, Kind] = {name: entry.kind for name, entry in glossary.items()}
        self.values: dict[str, Known] = {}
        self.functions: dict[str, Known] = {}
        self.assumed: list[Expr] = []
        self.cited: set[str] = set()

    def read(self, written: Scalar, start: int = 0, end: int | None = None) -> Node:
        place = line_of(written)
        with located(place):
            tree = parse_span(place.text, start, len(place.text) if end is None else end, self.glossary)
            try:
                require_known(tree, self.glossary)
            except DeriveError as error:
                name = next(each for each in names_in(tree) if each not in self.glossary)
                own = say("Define {} under symbols, with its unit.", name)
                error.hint = joined(
                    "\n", [own if "before this point" in line else line for line in lines_of(error.hint)]
                )
                raise
        return with_shows(tree, lambda name: self.glossary[name].show)

    def read_condition(self, written: Scalar) -> Node:
        tree = self.read(written)
        with located(line_of(written)):
            if (kind := self.kind(tree)) != TRUTH:
                raise DeriveError(
                    say("a condition is needed here, not {}", describe(kind)), say("Write one like a < L.")
                )
        return tree

    def read_equation(self, written: Scalar, defines: bool = False) -> tuple[Node, Node]:
        """Both sides, of one dimension. An equation that `defines` has a name or a function on its left."""
        place = line_of(written)
        with located(place):
            if not (sign := _EQUALS.search(place.text)):
                raise DeriveError(say("an equation is needed here"), say("Write it like M = w*L^2/8."))
            left, right = self.read(written, 0, sign.start()), self.read(written, sign.end())
            if defines and isinstance(left, Call) and left.args and all(isinstance(arg, Name) for arg in left.args):
                self.kinds[f"{left.function}()"] = self.kind(right)
            elif defines and not isinstance(left, Name):
                hint = say("Write it like M = … or M(x) = …. Any other equation goes under solve.")
                raise DeriveError(say("the left side must be a name or a function"), hint, marks=[(left.span, "")])
            else:
                self.kind(Compare(("==",), (left, right)))
        return left, right

    def kind(self, node: Node) -> Kind:
        units = {name: entry.unit for name, entry in self.glossary.items()}
        return kind_of(stand_in(self._without_functions(node), self.kinds), self.kinds, units)

    def _without_functions(self, node: Node) -> Node:
        if not (isinstance(node, Call) and node.function in self.functions):
            return map_children(node, self._without_functions)
        parameters = self.parameters(self.functions[node.function].left)
        if node.keywords or len(node.args) != len(parameters):
            hint = say("Write {}({}).", node.function, ", ".join(parameters))
            raise DeriveError(say("wrong arguments for {}", node.function), hint, marks=[(node.span, "")])
        for parameter, argument in zip(parameters, node.args, strict=True):
            self.kind(Compare(("==",), (Name(parameter), argument)))
        return Name(f"{node.function}()", span=node.span)

    @staticmethod
    def parameters(left: Node) -> list[str]:
        return [arg.text for arg in getattr(left, "args", ())]

    def learn(self, left: Node, value: Expr, form: Node) -> None:
        if isinstance(left, Call):
            self.functions[left.function] = Known(left, value, form)
        elif isinstance(left, Name):
            self.values.pop(left.text, None)
            self.values[left.text] = Known(left, value, form)

    def recall(self, written: str) -> Known:
        name, bracket, _ = fold(written).partition("(")
        name = canonical(name.strip())
        if found := (None if bracket else self.values.get(name)) or self.functions.get(name):
            return found
        hint = did_you_mean(name, [*self.values, *self.functions], say("Give it in a premise first."))
        raise DeriveError(say("no earlier step gives {}", name), hint)

    def resolved(self, expr: Expr, keep: Iterable[str] = (), only: Iterable[str] | None = None) -> Expr:
        """`expr` with every known value put in, except for the names in `keep`."""
        kept, usable = frozenset(keep), self.values.keys() if only is None else set(only)
        changes = {
            symbol: self.resolved(self.values[symbol.name].value, kept | {symbol.name}, only)
            for symbol in expr.free_symbols
            if symbol.name in usable and symbol.name not in kept
        }
        return _replaced(expr, changes)

    def opened(self, expr: Expr, variables: Iterable[str]) -> Expr:
        """As `resolved`, but a long value keeps its name, unless the `variables` enter it."""
        kept = frozenset(variables)

        def is_needed(name: str) -> bool:
            value = self.resolved(self.values[name].value, kept | {name})
            is_long = len(list(islice(sympy.preorder_traversal(value), _LONG + 1))) > _LONG
            return not is_long or any(symbol.name in kept for symbol in value.free_symbols)

        return self.resolved(expr, kept, [name for name in self.values if name not in kept and is_needed(name)])

    def stages(self, one: Expr, other: Expr, keep: Iterable[str]) -> Iterator[tuple[Expr, Expr]]:
        """Two expressions with one more known value put in each time, the latest first."""
        for name in reversed([name for name in self.values if name not in keep]):
            if (symbol := self.symbol(name)) in one.free_symbols | other.free_symbols:
                yield one, other
                one, other = (_replaced(each, {symbol: self.values[name].value}) for each in (one, other))

    def facts(self, more: Iterable[Expr] = (), keep: Iterable[str] = ()) -> Facts:
        conditions = (*self.assumed, *more)
        forms = [form(each, keep) for form in (self.resolved, self.opened) for each in conditions]
        return Facts(self, dict.fromkeys(forms))

    def opaque(self, node: Call) -> Expr:
        if any(isinstance(self.kinds[name], Dimension) for name in names_in(node)):
            message = say("this {} has no symbolic form", node.function)
            raise DeriveError(message, say("Write its lists out."), marks=[(node.span, "")])
        return super().opaque(node)

    def call(self, node: Call) -> Expr:
        if known := self.functions.get(node.function):
            parameters = self.parameters(known.left)
            arguments = {self.symbol(name): self.expr(arg) for name, arg in zip(parameters, node.args, strict=True)}
            return self.opened(known.value, parameters).subs(arguments, simultaneous=True)
        if node.function not in ("integrate", "diff", "sum"):
            return super().call(node)
        name, body = variable_of(node).text, self.expr(node.args[0])
        x, body = self.symbol(name), self.opened(body, [name])
        if node.function == "diff":
            return calculus.derivative(body, x, order_of(node))
        limits = [self.opened(self.expr(limit), [name]) for limit in node.args[2:]]
        if node.function == "sum":
            found = calculus.series_sum(body, x, *limits)
            return sympy.Sum(body, (x, *limits)) if found is None else found
        found = calculus.integral(body, x, *limits) if limits else calculus.antiderivative(body, x)
        if found is None and not limits:
            raise DeriveError(
                say("no closed form was found for this integral"), say("Give it limits."), marks=[(node.span, "")]
            )
        return sympy.Integral(body, (x, *limits)) if found is None else self.facts(keep=[name]).settled(found)
