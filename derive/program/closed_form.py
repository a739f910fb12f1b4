"""A closed form that is used only where numbers bear it out.

A quick comparison confirms it for all rows at once. Where that leaves a doubt, the numerical method decides.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property, reduce
from typing import Literal, NamedTuple

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.arrays import failed
from derive.frozen import frozen
from derive.language.tree import Binary, Compare, Logic, Node, Number, names_in
from derive.models.outcomes import Outcome
from derive.notices import Notice
from derive.program.instructions import Guard
from derive.program.numerical import Numerical
from derive.program.parts import Part, Settled, parts_in
from derive.program.quadrature import Unfinished
from derive.program.rounding_error import ROUNDING, can_cancel, rounding_error, size, times
from derive.program.row_values import Lenient, row_of
from derive.words import Words

AGREEMENT, NEGLIGIBLE = 1e-9, 1e-12
# A cell has no numerical method to turn to, so it keeps a form for as long as six digits are sure.
_MOST_LOSS = 1e9

SINGULAR = Words(
    "The closed form is singular at these values, so the numerical result is used.",
    "この値では解析解が特異となるため、数値解を用いた。",
)
CANCELS = Words(
    "At these values the closed form loses digits by cancellation, so the numerical result is used.",
    "この値では解析解に桁落ちが生じるため、数値解を用いた。",
)
PARTS = Words(
    "At these values the closed form does not agree with the numerical result, which is used.",
    "この値では解析解が数値解と一致しないため、数値解を用いた。",
)


def slack(value: Dynamic, scale: Dynamic) -> Dynamic:
    """How far two results may differ and still agree."""
    return AGREEMENT * abs(value) + NEGLIGIBLE * scale


def keeps_digits(error: Node, scale: Node) -> Node:
    return is_nothing(Binary("-", error, times(_MOST_LOSS, scale)))


def is_nothing(excess: Node) -> Node:
    return Compare((">=",), (Number("0"), excess))


def joined(word: Literal["and", "or"], conditions: list[Node]) -> Node:
    return reduce(lambda rest, first: Logic(word, (first, rest)), conditions[::-1])


class Comparison(NamedTuple):
    """For each row: whether the form `agrees`, the `number` if that is sure or else NaN, and `Settled.size`."""

    agrees: np.ndarray
    number: np.ndarray
    size: np.ndarray


class Verdicts(NamedTuple):
    """`value` is NaN in a row that is still in doubt, and in one that is refused."""

    value: np.ndarray
    is_confirmed: np.ndarray
    is_refused: np.ndarray
    size: np.ndarray


@frozen
class CheckedForm(ABC):
    """`expression` and `guards` are over variables' keys, like the limits and the body of `numerical`."""

    expression: Node
    numerical: Numerical
    written: Node
    guards: tuple[Guard, ...] = ()

    @abstractmethod
    def compared(self, values: Values, form: np.ndarray, error: np.ndarray) -> Comparison:
        """The quick comparison with `form`, which rounding may have moved by `error`."""

    @abstractmethod
    def samples(self, values: Values, form: np.ndarray) -> list[np.ndarray]:
        """Values of the variable at which the closed forms inside the body are checked."""

    def vouching(self) -> Node | None:
        """A condition under which a form that has cancelled is still right, since its value is next to 0."""
        return None

    def diverges(self, values: Values, count: int) -> np.ndarray:
        """The rows that plainly have no value, so that they need not be worked out one by one."""
        return np.zeros(count, bool)

    def worked(self, values: Values, form: float) -> tuple[Outcome, float]:
        """The numerical result, and its error."""
        return self.numerical(values), 0.0

    @property
    def candidates(self) -> tuple[Node, ...]:
        """What must keep its digits."""
        return (self.expression,)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        trees = (self.expression, *(each.condition for each in self.guards), *self.numerical.limits)
        return tuple(dict.fromkeys((*(key for tree in trees for key in names_in(tree)), *self.numerical.body.inputs)))

    @property
    def key(self) -> str:
        return self.numerical.body.variable.key

    @cached_property
    def trees(self) -> tuple[Node, ...]:
        return self.numerical.body.unfolded() or ()

    @cached_property
    def body(self) -> Lenient:
        return Lenient(self.trees[0])

    @cached_property
    def limits(self) -> list[Lenient]:
        return list(map(Lenient, self.numerical.limits))

    @cached_property
    def is_nested(self) -> bool:
        return self.numerical.body.has_closed_forms

    @cached_property
    def _form(self) -> Lenient:
        return Lenient(self.expression)

    @cached_property
    def _conditions(self) -> list[Lenient]:
        return [Lenient(each.condition) for each in self.guards]

    @cached_property
    def _errors(self) -> list[tuple[Lenient, Lenient]]:
        return [(Lenient(each), Lenient(rounding_error(each))) for each in self.candidates]

    def settled(self, values: Values, trusting: bool = False) -> Settled:
        """`trusting` is for the many points of an outer calculation: a form that keeps its digits is taken as it is."""
        broken = next((g for g, holds in zip(self.guards, self._conditions, strict=True) if holds(values) != 1), None)
        form = math.nan if broken else self._form(values)
        error, is_alone = ROUNDING * self._errors[0][1](values), len(self.candidates) == 1
        if trusting and is_alone and error <= AGREEMENT / 100 * abs(form):
            return Settled(form)
        with np.errstate(all="ignore"):
            found = self.over_rows({key: values[key] for key in self.inputs}, 1)
        if broken and broken.message and found.is_refused[0]:
            raise DeriveError(broken.message, broken.hint)
        scale = found.size.item()
        if found.is_confirmed[0] or (trusting and math.isfinite(found.value[0])):
            return Settled(found.value.item(), scale)
        is_steady = error <= slack(form, scale)
        try:
            outcome, doubt = self.worked(values, form)
        except Unfinished:
            if is_steady:
                return Settled(form, scale)
            raise
        assert isinstance(outcome.value, float)
        # Both roots of a quadratic are printed, and the numerical method speaks for only one.
        if abs(outcome.value - form) <= slack(outcome.value, scale) + doubt and is_alone:
            return Settled(form, scale)
        reason = SINGULAR if math.isnan(form) else PARTS if is_steady and is_alone else CANCELS
        notice = Notice("closed-form-set-aside", reason, is_warning=False)
        return Settled(outcome.value, scale, replace(outcome, notices=(*outcome.notices, notice)))

    def in_numbers(self, values: Values) -> Outcome:
        """The procedure of a step that stands in the form's place."""
        found = self.settled(values)
        return found.outcome or Outcome(found.value, Words())

    def over_rows(self, values: Values, count: int) -> Verdicts:
        holds, is_refused = np.ones(count, bool), np.zeros(count, bool)
        for guard, condition in zip(self.guards, self._conditions, strict=True):
            state = condition.column(values, count)
            is_refused |= holds & (state == 0) & (bool(guard.message) and not self.is_nested)
            holds &= state == 1
        errors = [ROUNDING * error.column(values, count) for _, error in self._errors]
        if is_refused.any():  # a root that has cancelled may only seem to lie outside its range
            for (candidate, _), error in zip(self._errors, errors, strict=True):
                is_refused &= ~(error > AGREEMENT * abs(candidate.column(values, count)))
        if not (holds.all() or self.is_nested):
            is_refused |= ~holds & self.diverges(values, count)
        form = np.where(holds, self._form.column(values, count), np.nan)
        agrees, number, scale = self.compared(values, form, reduce(np.fmax, errors))
        for point in self.samples(values, form) if self.is_nested else ():
            holds &= self._inner_forms_hold(values, point)
        agrees &= holds
        return Verdicts(
            np.where(agrees, form, np.where(holds, number, np.nan)), agrees, is_refused, np.nan_to_num(scale)
        )

    def _inner_forms_hold(self, values: Values, point: np.ndarray) -> np.ndarray:
        body, count = self.numerical.body, len(point)
        known, holds = {**values, self.key: point}, np.ones(count, bool)
        for each in body.operations:
            assert each.expression
            local = {name: known[key] for name, key in each.bindings.items()}
            known[each.key] = Lenient(each.expression)(local)
            if each.backing:
                holds &= _parts_hold(each.backing.plain, local, count)
        return reduce(np.logical_and, (_parts_hold(result, known, count) for result in body.results), holds)

    def soundness(self) -> Node | None:
        """The condition, for a cell, that the form has kept its digits. None if it always does."""
        if not can_cancel(self.expression):
            return None
        steady = keeps_digits(rounding_error(self.expression), size(self.expression))
        return Logic("or", (steady, vouching)) if (vouching := self.vouching()) else steady


def form_of(part: Part) -> CheckedForm:
    assert isinstance(part.form, CheckedForm)
    return part.form


def _parts_hold(plain: Node, values: Values, count: int) -> np.ndarray:
    known: dict[str, Dynamic] = row_of(values, 0) if count == 1 else dict(values)
    if not (parts := parts_in(plain)):
        return np.ones(count, bool)
    for key, part in parts.items():
        found = form_of(part).over_rows(known, count)
        known[key] = np.where(found.is_confirmed, found.value, np.nan)
    return ~np.broadcast_to(failed(Lenient(plain)(known)), count)
