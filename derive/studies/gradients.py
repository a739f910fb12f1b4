"""The derivative of every value of a sheet by each input, at the stated values.

sympy differentiates each step along the branch that it takes, and the chain rule joins the steps.
A numerical model or a table has no formula, so its slope comes from a central difference.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np
import sympy

from derive.errors import DeriveError
from derive.evaluate.arithmetic import equal
from derive.evaluate.compiler import taken_branch, value_of
from derive.evaluate.verdict import ratio_of, sides
from derive.language import tree
from derive.language.tree import Binary, Call, Compare, Logic, Name, Negate, Node, String
from derive.program.execution import as_worked, bound_values, execute
from derive.program.families import governing
from derive.program.instructions import Operation, Program, Role
from derive.symbolic.trees.to_sympy import Algebra
from derive.units.kinds import TRUTH, Dimension, Series
from derive.units.unit import parse_unit
from derive.words import say

# Of an input's value. Large enough to stand clear of a solver's tolerance.
_STEP = 1e-4


class Gradients:
    """`of[key]` has one entry for each of `inputs`, in the inner units; NaN where there is no derivative.

    `kinks` names the steps that stand where one branch gives way to another.
    """

    def __init__(self, program: Program, inputs: Sequence[str]) -> None:
        execution = execute(program)
        program = as_worked(program, execution)
        self.program, self.inputs, self.values = program, inputs, execution.values
        self._as_worked = {each.key: each for each in program.operations}
        self.of: dict[str, np.ndarray] = dict(zip(inputs, np.eye(len(inputs)), strict=True))
        self.kinks: dict[str, None] = {}
        for operation in program.operations:
            kind = program.variables[operation.key].kind
            is_numeric = isinstance(kind.element if isinstance(kind, Series) else kind, Dimension)
            if self.values[operation.key] is None or operation.role is Role.INDEX:
                continue
            if kind == TRUTH and operation.role in (Role.CONDITION, Role.HIDDEN) and operation.expression:
                varying = {name: self.of[key] for name, key in operation.operands.items() if key in self.of}
                if _on_edge(operation.expression, bound_values(operation, self.values), varying):
                    self.kinks[say("the condition (line {})", program.variables[operation.key].location.line)] = None
            if is_numeric and any(key in self.of for key in operation.bindings.values()):
                self.of[operation.key] = self.along(operation, operation.expression)

    def by_key(self, key: str) -> np.ndarray:
        return self.of.get(key, np.zeros(len(self.inputs)))

    def along(self, operation: Operation, node: Node | None) -> np.ndarray:
        """The gradient of `node`, an expression in the names that `operation` binds; None is its procedure."""
        if node is None:
            return self._differenced(
                operation, lambda moved: execute(self.program, moved, [operation]).values[operation.key]
            )
        local = bound_values(operation, self.values)
        varying = {name: self.of[key] for name, key in operation.bindings.items() if key in self.of}
        is_tabular = any(isinstance(part, Call) and part.function in ("interp", "lookup") for part in tree.walk(node))
        if isinstance(value_of(node, local), tuple) or is_tabular:
            return self._differenced(operation, lambda moved: value_of(node, bound_values(operation, moved)))
        smooth = self._smooth(node, local, varying, self.program.variables[operation.key].name)
        algebra, total = Algebra(), np.zeros(len(self.inputs))
        expr = algebra.expr(smooth)
        point = {algebra.symbol(name): sympy.Float(local[name]) for name in tree.names_in(smooth)}
        for name in tree.names_in(smooth):
            slope = _finite(sympy.diff(expr, algebra.symbol(name)).xreplace(point))
            total += np.where(varying[name] == 0, 0.0, slope * varying[name])
        return total

    def _smooth(
        self, node: Node, local: Mapping[str, tree.Value], varying: Mapping[str, np.ndarray], step: str
    ) -> Node:
        """`node` as it is near this point: constants worked out, and each choice replaced by what it takes."""

        def smooth(part: Node) -> Node:
            if not any(name in varying for name in tree.names_in(part)):
                return tree.signed_number(repr(float(value_of(part, local))))
            match part:
                case Call("if", args):
                    taken = taken_branch(part, local)
                    if any(_on_edge(condition, local, varying) for condition in args[:-1][: taken + 1 : 2]):
                        self.kinks[step] = None
                    return smooth(args[taken])
                case Call("min" | "max", args):
                    value = value_of(part, local)
                    governing = [arg for arg in args if equal(value_of(arg, local), value)]
                    if len(governing) > 1:
                        self.kinks[step] = None
                    return smooth(governing[0])
                case Call("floor" | "ceil" | "round" | "sign", (_,)):
                    return tree.signed_number(repr(float(value_of(part, local))))
                case Call("floor" | "ceil" | "round", (_, size)):
                    count = round(value_of(part, local) / value_of(size, local))
                    return Binary("*", tree.signed_number(str(count)), smooth(size))
                case Call("mod", (x, size)):
                    count = round((value_of(x, local) - value_of(part, local)) / value_of(size, local))
                    return Binary("-", smooth(x), Binary("*", tree.signed_number(str(count)), smooth(size)))
                case Call("abs", (inner,)):
                    if (value := value_of(inner, local)) == 0:
                        self.kinks[step] = None
                    return Negate(smooth(inner)) if value < 0 else smooth(inner)
                case Call("num", (inner, String(text))):
                    unit = parse_unit(text)
                    shifted = Binary("-", smooth(inner), tree.signed_number(repr(unit.offset)))
                    return Binary("/", shifted, tree.signed_number(repr(unit.scale)))
            return part if isinstance(part, Name) else tree.map_children(part, smooth)

        return smooth(node)

    def _differenced(self, operation: Operation, work: Callable[[dict[str, tree.Value]], tree.Value]) -> np.ndarray:
        keys = [key for key in operation.bindings.values() if key in self.of]
        here = {key: self.values[key] for key in operation.bindings.values()}
        centre = np.array(work(here), dtype=float)
        slopes = np.zeros((*centre.shape, len(self.inputs)))
        for index, name in enumerate(self.inputs):
            if not any(self.of[key][..., index].any() for key in keys):
                continue
            size = _STEP * (abs(self.values[name]) or self.program.variables[name].unit.scale)
            one_sided = []
            for step in (size, -size):
                moved = {key: np.add(here[key], step * self.of[key][..., index]).tolist() for key in keys}
                with suppress(DeriveError):  # at the end of a table only one side exists
                    value = work(
                        here | {key: tuple(each) if type(each) is list else each for key, each in moved.items()}
                    )
                    one_sided.append((np.array(value) - centre) / step)
            slopes[..., index] = np.mean(one_sided, axis=0) if one_sided else np.nan
        return slopes

    def of_ratio(self, check: Operation) -> tuple[float, np.ndarray] | None:
        """A check's ratio and its gradient, if it has one."""
        if not (made := governing(self.program, self._as_worked[check.key], self.values)):
            return None
        check = made
        assert check.expression
        local = bound_values(check, self.values)
        ratio = ratio_of(check.expression, local) if self.program.has_ratio(check) else None
        if ratio is None:
            return None
        quotients = (Binary("/", *pair) for pair in _links(check.expression))
        return ratio, self.along(check, min(quotients, key=lambda each: abs(value_of(each, local) - ratio)))

    def of_margin(self, check: Operation) -> tuple[float, np.ndarray] | None:
        """Capacity less demand, and its gradient, for a check that is one inequality."""
        if not (made := governing(self.program, self._as_worked[check.key], self.values)):
            return None
        check = made
        pairs = list(sides(check.expression)) if isinstance(check.expression, Compare) else []
        if len(pairs) != 1 or pairs[0] is None:
            return None
        margin = Binary("-", pairs[0][1], pairs[0][0])
        return value_of(margin, bound_values(check, self.values)), self.along(check, margin)


def _links(condition: Node) -> list[tuple[Node, Node]]:
    if isinstance(condition, Logic):
        return [pair for operand in condition.operands for pair in _links(operand)]
    return [pair for pair in sides(condition) if pair] if isinstance(condition, Compare) else []


def _on_edge(condition: Node, local: Mapping[str, tree.Value], varying: Mapping[str, np.ndarray]) -> bool:
    for part in tree.walk(condition):
        if isinstance(part, Compare) and any(name in varying for name in tree.names_in(part)):
            with suppress(DeriveError):  # a part that `and` or `or` never reached
                if any(equal(*pair) for pair in pairwise(value_of(side, local) for side in part.operands)):
                    return True
    return False


def _finite(number: sympy.Expr) -> float:
    try:
        value = float(number)
    except (TypeError, OverflowError):
        return math.nan
    return value if math.isfinite(value) else math.nan
