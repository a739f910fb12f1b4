"""The catalogue's laws as functions of the few names that change in a model's inner loop. No bound is checked."""

from collections.abc import Callable
from functools import lru_cache

from derive.catalogue.declarations import Source
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Dynamic, Values
from derive.evaluate.compiler import compile_tree, value_of
from derive.language.tree import Binary, Call, Name, Node, map_children, names_in, substitute
from derive.words import say


class Laws:
    """The formulas of a source, with the values in `fixed` put in."""

    def __init__(self, source: Source, fixed: Values, arithmetic: Arithmetic = SCALAR) -> None:
        self.source, self.fixed, self.arithmetic = source, fixed, arithmetic

    def function(self, name: str, *varying: str) -> Callable[..., Dynamic]:
        """The formula `name` as a function of `varying`. What does not depend on them is worked out once."""
        constants = dict(self.fixed)

        def folded(node: Node) -> Node:
            if isinstance(node, Binary | Call) and not set(names_in(node)) & set(varying):
                key = str(len(constants))
                constants[key] = compile_tree(node, self.arithmetic)(constants)
                return Name(key)
            return map_children(node, folded)

        compiled = compile_tree(folded(self._unfolded(name, varying)), self.arithmetic)

        def law(*values: Dynamic) -> Dynamic:
            constants.update(zip(varying, values, strict=True))
            return compiled(constants)

        return law

    def default(self, name: str) -> float:
        literal = self.source.symbols[name].default
        assert literal
        return value_of(literal, {})

    def _unfolded(self, name: str, varying: tuple[str, ...]) -> Node:
        """The formula's right side, with the source's own formula in place of each name that has no value."""
        formula = self.source.formulas[name]
        assert formula.expression
        behind = {
            each: formula.default_for(each) or self._unfolded(self.source.providers[each][0].name, varying)
            for each in formula.inputs
            if each not in self.fixed and each not in varying
        }
        return substitute(formula.expression, behind)


@lru_cache(maxsize=32)
def in_turn(library: Library, source: str, names: tuple[str, ...]) -> Callable[[dict[str, Dynamic]], Values]:
    """A function that adds the results of these formulas, one after another, to the values that it is given."""
    formulas = [library.find(f"{source}.{name}")[1] for name in names]
    laws = [(each.result.name, compile_tree(each.expression, SCALAR)) for each in formulas if each.expression]

    def worked(values: dict[str, Dynamic]) -> Values:
        for result, law in laws:
            try:
                values[result] = law(values)
            except (ValueError, ArithmeticError):
                message = say("{} has no value: it overflows, or divides by zero", result)
                raise DeriveError(message, say("Check the inputs' exponents and units.")) from None
        return values

    return worked
