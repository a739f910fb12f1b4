"""Linear equations: solved by elimination, printed with their coefficients as numbers, and live in a workbook."""

from dataclasses import field
from functools import cached_property, reduce
from itertools import combinations

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import value_of
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.functions import TOLERANCE
from derive.language.tree import Binary, Call, Compare, Logic, Name, Negate, Node, Number, signed_number
from derive.program.row_values import Lenient
from derive.program.systems import Solved, System
from derive.program.worked_outcomes import Arithmetic, added_up, only_if
from derive.units.unit import Unit
from derive.words import Words, say

# Past this, rounding leaves fewer than six sure digits.
_WORST_CONDITION = 1e9
_NOISE = 1e-13


def row_scales(matrices: np.ndarray) -> np.ndarray:
    """Powers of two that bring each matrix's rows alike in size, whatever the units of its unknowns."""
    sizes, rows = abs(matrices), np.ones((*matrices.shape[:-1], 1))
    for _ in range(12):
        columns = (sizes * rows).sum(axis=-2, keepdims=True)
        across = (sizes / np.where(columns > 0, columns, 1)).sum(axis=-1, keepdims=True)
        rows = 1 / np.where(across > 0, across, 1)
    return np.asarray(2.0 ** np.round(np.log2(rows)))


def inverted(matrices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each inverse, and a condition number that no choice of units changes. It is inf for a singular matrix."""
    is_finite = np.isfinite(matrices).all(axis=(1, 2))
    unit = np.eye(matrices.shape[1])
    scales = row_scales(matrices := np.where(is_finite[:, None, None], matrices, unit))
    is_regular = is_finite & (np.linalg.slogdet(matrices * scales)[0] != 0)
    inverses = np.linalg.inv(np.where(is_regular[:, None, None], matrices * scales, unit)) * scales.swapaxes(1, 2)
    conditions = np.einsum("rij,rji->ri", abs(inverses), abs(matrices)).max(axis=1)
    return inverses, np.where(is_regular, conditions, np.inf)


def _solutions(tables: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The roots of each table of coefficients, whose last column is the right side, and its condition."""
    matrices, right = tables[:, :, :-1], tables[:, :, -1:]
    inverses, conditions = inverted(matrices)
    roots = inverses @ right
    roots += inverses @ (right - matrices @ roots)
    noise = 4e-16 * abs(inverses) @ (abs(matrices) @ abs(roots) + abs(right))
    return np.where(abs(roots) <= noise, 0.0, roots)[:, :, 0], conditions


@frozen
class LinearSystem(System):
    """`sides` holds, for each side in turn, the factor of each unknown and then the constant.

    The equations are printed in the `working_units`: those of the unknowns, and then those of the equations.
    """

    sides: tuple[tuple[Node, ...], ...] = field(kw_only=True)
    working_units: tuple[Unit, ...] = field(kw_only=True)
    system_name: str = field(kw_only=True)
    is_linear = True

    @cached_property
    def table(self) -> list[list[Node]]:
        """The unknowns on the left, and the constants on the right."""

        def less(one: Node, other: Node) -> Node:
            return one if other == Number("0") else Binary("-", one, other)

        return [
            [*map(less, left[:-1], right[:-1]), less(right[-1], left[-1])]
            for left, right in zip(self.sides[::2], self.sides[1::2], strict=True)
        ]

    def numbers(self, values: Values) -> np.ndarray:
        return np.array([[value_of(tree, values) for tree in row] for row in self.table])

    def solve(self, values: Values) -> Solved:
        table = self.numbers(values)
        (roots,), (condition,) = _solutions(table[None])
        if not condition <= _WORST_CONDITION:
            raise self.refusal(table, condition)
        if not np.isfinite(roots).all():
            raise DeriveError(say("the result is too large (overflow)"), say("Check the exponents and the units."))
        if not all(_is_within(x, *ends) for x, ends in zip(roots, self.ends(values), strict=False)):
            message = say("no root in the ranges: the one solution is {}", self.point_text(roots.tolist()))
            raise DeriveError(message, say("Widen the ranges, or leave them out."))
        terms = np.array([[value_of(tree, values) for tree in side] for side in self.sides]) * [*roots, 1]
        sizes = np.repeat(abs(terms).reshape(len(roots), -1).sum(axis=1), 2)
        sides = np.where(abs(terms.sum(axis=1)) < _NOISE * sizes, 0.0, terms.sum(axis=1))
        method = Words(
            f"The equations are linear. They are shown again with their terms collected, in {self.system_name}, "
            "and solved by elimination.",
            f"連立1次方程式。項を整理した式（{self.system_name} 単位系）を消去法で解いた。",
        )
        return Solved(roots.tolist(), sides.tolist(), method, self.in_numbers(table))

    def over_rows(self, values: Values, size: int) -> np.ndarray:
        tables = np.array([[Lenient(tree).column(values, size) for tree in row] for row in self.table])
        roots, conditions = _solutions(tables.transpose(2, 0, 1))
        is_sound = (conditions <= _WORST_CONDITION) & np.isfinite(roots).all(axis=1)
        for x, limits in zip(roots.T, self.ranges, strict=False):
            low, high = (Lenient(limit).column(values, size) for limit in limits)
            is_sound &= (low < high) & _is_within(x, low, high)
        return np.where(is_sound[:, None], roots, np.nan)

    def refusal(self, table: np.ndarray, condition: float) -> DeriveError:
        lead, matrix = say("the system is singular"), table[:, :-1]
        for unknown, column in zip(self.body.unknowns, matrix.T, strict=True):
            if not column.any():
                return DeriveError(
                    say("{}: {} drops out of every equation", lead, unknown.name), say("Look for a factor of 0.")
                )
        for number, row in enumerate(matrix, 1):
            if not row.any():
                return DeriveError(
                    say("{}: every unknown drops out of equation {}", lead, number), say("Look for a factor of 0.")
                )
        scaled = matrix * row_scales(matrix)
        weights = abs(np.linalg.svd(scaled / abs(scaled).max(axis=0))[0][:, -1])
        *others, last = (str(number) for number in np.flatnonzero(weights > 1e-6 * weights.max()) + 1)
        which = say("equations {} and {}", ", ".join(others), last) if others else say("its equations")
        hint = say(
            "They do not settle {}. Look for a condition that is stated twice, or one that is missing.", self.names
        )
        if condition > 1e14:
            return DeriveError(say("{}: {} repeat or contradict one another", lead, which), hint)
        message = say(
            "the system is ill-conditioned: {} nearly repeat one another, so fewer than six digits are sure", which
        )
        return DeriveError(message, hint)

    def in_numbers(self, table: np.ndarray) -> tuple[Node, ...]:
        """With enough digits to give the printed roots."""
        unknowns, equations = self.working_units[: len(table)], self.working_units[len(table) :]
        matrix, right = table[:, :-1], table[:, -1] - table[:, :-1] @ [unit.offset for unit in unknowns]
        exact = np.column_stack([matrix * [unit.scale for unit in unknowns], right])
        exact /= [[unit.scale] for unit in equations]
        roots = _solutions(exact[None])[0][0]
        for digits in range(4, 13):
            texts = [[significant(number, digits) for number in row] for row in exact.tolist()]
            again = _solutions(np.array([[list(map(float, row)) for row in texts]]))[0][0]
            if all(significant(a) == significant(b) for a, b in zip(roots.tolist(), again.tolist(), strict=True) if a):
                break
        names = [Name(each.name) for each in self.body.unknowns]

        def term(text: str, name: Node) -> Node:
            size = text.removeprefix("-")
            product = name if size == "1" else Binary("*", Number(size), name)
            return product if size == text else Negate(product)

        lefts = ([term(text, name) for text, name in zip(row, names, strict=False) if float(text)] for row in texts)
        return tuple(
            Compare(("==",), (added_up(left), signed_number(row[-1]))) for left, row in zip(lefts, texts, strict=True)
        )

    def arithmetic(self, values: Values, index: int) -> Arithmetic:
        """Plane rotations need no choice of pivots, so the same cells serve when the inputs change."""
        steps: list[tuple[str, Node]] = []

        def cell(tree: Node) -> Node:
            steps.append((f"#{len(steps)}", tree))
            return Name(steps[-1][0])

        def times(one: Node, other: Node) -> Node:
            return Binary("*", one, other)

        def length(parts: list[Node]) -> Node:
            return cell(Call("sqrt", (added_up([times(each, each) for each in parts]),)))

        count = len(self.table)
        scales = [1 / unit.scale for unit in self.working_units[count:]]
        if all(values.get(key) is not None for key in self.inputs):
            scales = row_scales(self.numbers(values)[:, :-1])[:, 0].tolist()
        rows = [
            [cell(tree if scale == 1 else times(tree, Number(repr(scale)))) for tree in row]
            for row, scale in zip(self.table, scales, strict=True)
        ]
        lengths = [length([row[column] for row in rows]) for column in range(count)]
        for top, bottom in combinations(range(count), 2):
            upper, lower = rows[top], rows[bottom]
            radius = length([upper[top], lower[top]])
            cos, sin = (
                cell(Call("if", (Compare((">",), (radius, Number("0"))), Binary("/", row[top], radius), Number(unit))))
                for row, unit in ((upper, "1"), (lower, "0"))
            )
            upper[top] = radius
            for column in range(top + 1, count + 1):
                a, b = upper[column], lower[column]
                upper[column] = cell(Binary("+", times(cos, a), times(sin, b)))
                lower[column] = cell(Binary("-", times(cos, b), times(sin, a)))
        roots: dict[int, Node] = {}
        for at in reversed(range(count)):
            rest = added_up([rows[at][-1], *(Negate(times(rows[at][known], root)) for known, root in roots.items())])
            roots[at] = cell(Binary("/", rest, rows[at][at]))
        tests: list[Node] = [
            Compare((">",), (times(Call("abs", (rows[at][at],)), Number(f"{_WORST_CONDITION:.0f}")), lengths[at]))
            for at in range(count)
        ]
        tests += [
            Compare(("<=", "<="), (cell(low), roots[at], cell(high))) for at, (low, high) in enumerate(self.ranges)
        ]
        sound = cell(only_if(reduce(lambda one, other: Logic("and", (one, other)), tests), Number("1")))
        cell(times(sound, roots[index]))
        return steps


def _is_within(x: np.ndarray, low: np.ndarray | float, high: np.ndarray | float) -> np.ndarray:
    return np.asarray((low <= x + TOLERANCE * abs(x)) & (x - TOLERANCE * abs(x) <= high))
