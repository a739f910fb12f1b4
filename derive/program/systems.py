"""Several equations solved together. Each unknown is a step, and all of them share one solution."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import field, replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from derive.errors import DeriveError, both
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import value_text
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.tree import Compare, Node, names_in, signed_number
from derive.language.variables import Variable, plainly
from derive.models.outcomes import Outcome
from derive.program.varying import Varying
from derive.program.worked_outcomes import Arithmetic, WorkedOutcome
from derive.units.unit import Unit
from derive.words import NO_WORDS, Words, say

_REMEMBERED = 40_000


@frozen
class Coupled(Varying):
    """Its results are the left and the right side of each equation in turn."""

    unknowns: tuple[Variable, ...] = ()

    @property
    def keys(self) -> set[str]:
        return super().keys | {each.key for each in self.unknowns}

    def sides(self, values: Values, trusting: bool = True) -> Callable[[Sequence[float]], list[float]]:
        known = dict(values)
        results = self.function(known, trusting)

        def at(point: Sequence[float]) -> list[float]:
            known.update(zip((each.key for each in self.unknowns), point, strict=True))
            return results(point[0])

        return at


class Solved(NamedTuple):
    """`sides` are at the roots. `equations` are in numbers, where the method has such a form."""

    roots: list[float]
    sides: list[float]
    method: Words
    equations: tuple[Node, ...] = ()


@frozen
class System(ABC):
    """`ranges` has two trees for each unknown, or none. `units` are those of the equations, as `written`."""

    body: Coupled
    ranges: tuple[tuple[Node, Node], ...]
    units: tuple[Unit, ...]
    written: tuple[Node, ...]
    remark: Words
    _solved: dict[tuple[Dynamic, ...], Solved] = field(default_factory=dict, init=False, compare=False, repr=False)
    is_linear = False

    @abstractmethod
    def solve(self, values: Values) -> Solved: ...

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        limits = (key for pair in self.ranges for limit in pair for key in names_in(limit))
        return tuple(dict.fromkeys((*self.body.inputs, *limits)))

    @property
    def names(self) -> str:
        *others, last = (each.name for each in self.body.unknowns)
        return both([", ".join(others), last])

    def solved(self, values: Values) -> Solved:
        if (identity := tuple(values[key] for key in self.inputs)) not in self._solved:
            if len(self._solved) > _REMEMBERED:
                self._solved.clear()
            try:
                with np.errstate(all="ignore"):
                    self._solved[identity] = self.solve(values)
            except DeriveError as error:
                error.message = plainly(error.message)
                raise
        return self._solved[identity]

    def ends(self, values: Values) -> list[tuple[float, float]]:
        ends = [(value_of(low, values), value_of(high, values)) for low, high in self.ranges]
        for unknown, (low, high) in zip(self.body.unknowns, ends, strict=False):
            if not low < high:
                raise DeriveError(
                    say("the range of {} is empty", unknown.name), say("Give the list of lower ends first.")
                )
        return ends

    def point_text(self, point: Sequence[float]) -> str:
        pairs = zip(self.body.unknowns, point, strict=True)
        return ", ".join(f"{each.name} = {value_text(x, each.unit)}" for each, x in pairs)

    def over_rows(self, values: Values, size: int) -> np.ndarray:
        """A row of roots for each row of values, or of NaN where it must be solved alone."""
        return np.full((size, len(self.units)), np.nan)

    def arithmetic(self, values: Values, index: int) -> Arithmetic:
        """Empty where no cell can follow the method."""
        return ()


@frozen
class Unknown:
    """The procedure of one unknown's step."""

    system: System
    index: int

    def __call__(self, values: Values) -> Outcome:
        system, solved = self.system, self.system.solved(values)
        outcome = WorkedOutcome(solved.roots[self.index], NO_WORDS, arithmetic=partial(self.arithmetic, values))
        if self.index == 0:
            method = Words(f"{system.remark.en} {solved.method.en}".strip(), system.remark.ja + solved.method.ja)
            return replace(outcome, method=method, equations=(*system.written, *solved.equations))
        method = Words("From the same equations.", "同じ連立方程式の解。")
        if self.index < len(system.units) - 1:
            return replace(outcome, method=method, is_shown_above=True)
        sides = tuple(
            Compare(("==",), tuple(signed_number(significant(unit.from_base(side)), unit.text) for side in pair))
            for unit, *pair in zip(system.units, solved.sides[::2], solved.sides[1::2], strict=True)
        )
        return replace(outcome, method=method, sides=sides, is_shown_above=True)

    def arithmetic(self, values: Values) -> Arithmetic:
        """`values` are empty in a branch that is not taken."""
        return self.system.arithmetic(values, self.index)

    @property
    def takes_columns(self) -> bool:
        return self.system.is_linear

    def over_rows(self, values: Values, size: int) -> np.ndarray:
        return self.system.over_rows(values, size)[:, self.index].copy()
