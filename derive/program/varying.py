"""Planned steps as a function of one variable: that of a `solve`, an integral, a derivative or a sum."""

import math
from collections.abc import Callable, Iterator

from derive.catalogue.compiled import is_outside_range
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import compile_tree, taken_branch, value_of
from derive.frozen import frozen
from derive.language.tree import Call, Negate, Node, children, map_children, names_in, size_of, substitute
from derive.language.unparse import unparse
from derive.language.variables import Variable, name_of
from derive.program.execution import bound_values, execute
from derive.program.instructions import Operation, Program, Role
from derive.program.parts import PartValues, closed, keys_in, parts_in
from derive.words import say

_LARGEST_UNFOLDED = 2000


@frozen
class Varying:
    """`results` are trees over variables' keys; `operations` are the steps between `variable` and them."""

    variable: Variable
    results: tuple[Node, ...]
    operations: tuple[Operation, ...]
    program: Program

    @property
    def keys(self) -> set[str]:
        """The variables that vary."""
        return {self.variable.key, *(each.key for each in self.operations)}

    @property
    def inputs(self) -> tuple[str, ...]:
        """The variables that it takes from outside."""
        used = [key for each in self.operations for key in each.bindings.values()]
        used += [key for result in self.results for key in keys_in(result)]
        return tuple(key for key in dict.fromkeys(used) if key not in self.keys)

    @property
    def varies(self) -> bool:
        return any(name in self.keys for result in self.results for name in names_in(closed(result)))

    @property
    def has_closed_forms(self) -> bool:
        return bool(parts_in(*self.results)) or any(each.backing for each in self.operations)

    @property
    def is_slow(self) -> bool:
        return any(each.procedure and each.formula for each in self.operations)

    def takers(self) -> Iterator[tuple[Operation, str]]:
        """Each catalogue step that takes the variable itself, and the name that it has there."""
        for each in self.operations:
            if each.formula:
                yield from ((each, name) for name, key in each.operands.items() if key == self.variable.key)

    def bounds(self) -> tuple[float, float]:
        symbols = [each.formula.symbols[name] for each, name in self.takers() if each.formula and not each.gate]
        low = max((each.low for each in symbols), default=-math.inf)
        return low, min((each.high for each in symbols), default=math.inf)

    def values_at(self, values: Values, x: float, trusting: bool = True) -> Values:
        known = {**values, self.variable.key: x}
        return execute(self.program, known, self.operations, trusting).values if self.operations else known

    def function(self, values: Values, trusting: bool = True) -> Callable[[float], list[float]]:
        """The results at a value of the variable, or a `DeriveError`."""
        compiled, parts = [compile_tree(result) for result in self.results], parts_in(*self.results)

        def at(x: float) -> list[float]:
            known = self.values_at(values, x, trusting)
            known = PartValues(known, parts, trusting) if parts else known
            try:
                return [each(known) for each in compiled]
            except (ValueError, ArithmeticError):
                return [value_of(result, known) for result in self.results]

        return at

    def unfolded(self, values: Values | None = None) -> tuple[Node, ...] | None:
        """The results with the steps written out, if each has a plain closed form.

        With `values`, each `if`, `min`, `max` and `abs` that varies is cut down to the branch that governs there.
        """
        trees: dict[str, Node] = {}

        def written_out(tree: Node) -> Node:
            return substitute(tree if values is None else self._governing(tree, values), trees)

        for each in self.operations:
            if each.expression is None or each.guards or (each.gate and values is not None):
                return None
            trees[each.key] = written_out(self._over_keys(each))
            if size_of(trees[each.key], _LARGEST_UNFOLDED) > _LARGEST_UNFOLDED:
                return None
        return tuple(written_out(closed(result)) for result in self.results)

    def _over_keys(self, operation: Operation) -> Node:
        assert operation.expression
        variables = {name: self.program.variables[key] for name, key in operation.bindings.items()}
        return substitute(operation.expression, {name: name_of(each) for name, each in variables.items()})

    def _governing(self, node: Node, values: Values) -> Node:
        if self.keys.isdisjoint(names_in(node)):
            return node
        if isinstance(node, Call) and (branch := _branch(node, values)):
            return self._governing(branch, values)
        return map_children(node, lambda child: self._governing(child, values))

    def idle_steps(self, values: Values) -> Iterator[str]:
        """Each step in which, at these values, a branch governs that does not vary."""
        for each in (each for each in self.operations if each.role is Role.STEP and values.get(each.key) is not None):
            local, varying = bound_values(each, values), {n for n, key in each.bindings.items() if key in self.keys}
            pending = [each.expression] if each.expression else []
            for node in pending:
                branch = _branch(node, local) if isinstance(node, Call) else None
                if branch and varying.isdisjoint(names_in(branch)) and not varying.isdisjoint(names_in(node)):
                    yield say("{} governs {}", unparse(branch), unparse(node))
                pending += [branch] if branch else children(node)

    def leaves_range(self, values: Values) -> bool:
        try:
            made = (each for each in self.operations if not each.gate or values[each.gate])
            return any(is_outside_range(each.formula, bound_values(each, values)) for each in made)
        except DeriveError:
            return True


def _branch(node: Call, values: Values) -> Node | None:
    match node.function:
        case "if":
            return node.args[taken_branch(node, values)]
        case "min" | "max":
            return (min if node.function == "min" else max)(node.args, key=lambda arg: value_of(arg, values))
        case "abs":
            return node.args[0] if value_of(node.args[0], values) >= 0 else Negate(node.args[0])
    return None
