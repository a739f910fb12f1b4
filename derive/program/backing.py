"""A step that holds closed forms: its value where they stand and where they do not, and the steps then printed."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import count

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import value_of
from derive.frozen import frozen
from derive.language.tree import Call, Logic, Name, Node, Value, children, names_in, substitute
from derive.language.variables import Variable
from derive.program.closed_form import AGREEMENT, CheckedForm, form_of, joined, keeps_digits, slack
from derive.program.instructions import BackedRows, Operation, Settlement
from derive.program.parts import Part, PartValues, as_typed, closed, parts_in
from derive.program.pieces import pieces_of
from derive.program.rounding_error import ROUNDING, can_cancel, rounding_error
from derive.program.row_values import Lenient, row_of


@frozen
class Backed:
    """`plain` is the step as written, with its parts. `collected` is its expression, if terms were then collected.

    `variables` are the parts', by key. `steps` are printed in the step's place while its form stands.
    """

    plain: Node
    variables: Mapping[str, Variable]
    collected: Node | None = None
    steps: tuple[Operation, ...] = ()

    @cached_property
    def parts(self) -> dict[str, Part]:
        return parts_in(self.plain)

    @cached_property
    def _plain(self) -> Lenient:
        return Lenient(self.plain)

    @cached_property
    def _expression(self) -> Lenient:
        return Lenient(self.collected or closed(self.plain))

    @cached_property
    def _spread(self) -> Lenient:
        return Lenient(rounding_error(self.plain, {key: Name(f"±{key}") for key in self.parts}))

    def _agree(self, collected: Dynamic, plain: Dynamic, known: Values, sizes: Values) -> Dynamic:
        doubts = {f"±{key}": slack(known[key], sizes[key]) / ROUNDING for key in self.parts}
        return abs(collected - plain) <= np.fmax(AGREEMENT * abs(plain), ROUNDING * self._spread({**known, **doubts}))

    def settled(self, local: Values, trusting: bool = False) -> Settlement:
        known = PartValues(local, self.parts, trusting)
        try:
            value = value_of(self.plain, known)
        except DeriveError:
            if known.error or any(each.outcome for each in known.settled.values()):
                raise
            return Settlement(value_of(self._expression.node, local))  # collecting may have removed the cause
        numbers = {key: each.value for key, each in known.settled.items()}
        outcomes = {key: each.outcome for key, each in known.settled.items() if each.outcome}
        if self.collected and not outcomes:
            collected, unused = self._expression(local), dict.fromkeys(self.parts, 0.0)
            sizes = {key: each.size for key, each in known.settled.items()}
            if self._agree(collected, value, {**unused, **known}, unused | sizes):
                return Settlement(collected, numbers, given=local)
        return Settlement(value, numbers, outcomes, stands=not (outcomes or self.collected), given=local)

    def over_rows(self, local: Values, is_wanted: np.ndarray) -> BackedRows:
        size = len(is_wanted)
        found = {key: form_of(part).over_rows(local, size) for key, part in self.parts.items()}
        numbers = {key: each.value for key, each in found.items()}
        confirmed = {key: np.where(each.is_confirmed, each.value, np.nan) for key, each in found.items()}
        value = self._plain.column({**local, **numbers}, size)
        is_numerical = np.isfinite(value) & np.isnan(self._plain.column({**local, **confirmed}, size))
        if self.collected:
            collected, sizes = self._expression.column(local, size), {key: each.size for key, each in found.items()}
            value = np.where(
                ~is_numerical & self._agree(collected, value, {**local, **numbers}, sizes), collected, value
            )
        is_refused = found[self.plain.text].is_refused if isinstance(self.plain, Part) else np.zeros(size, bool)
        alone: dict[tuple[Value, ...], Settlement | None] = {}
        for position in np.flatnonzero(is_wanted & np.isnan(value) & ~is_refused).tolist():
            row = row_of(local, position)
            if (identity := tuple(row.values())) not in alone:
                alone[identity] = self._attempt(row)
            if settlement := alone[identity]:
                value[position], is_numerical[position] = settlement.value, bool(settlement.outcomes)
                for key, number in settlement.numbers.items():
                    numbers[key][position] = number
        return BackedRows(value, numbers, is_numerical)

    def _attempt(self, row: Values) -> Settlement | None:
        try:
            return self.settled(row)
        except DeriveError:
            return None

    def printed(
        self, operation: Operation, settlement: Settlement, variables: dict[str, Variable]
    ) -> Iterator[tuple[Operation, str]]:
        """The steps to print for `operation`, each with the key of the part that it is. New ones join `variables`."""
        keys, whole = dict(operation.bindings), replace(operation, backing=None)

        def declared(key: str, name: str) -> str:
            # The same step may be planned again at another value, and each time needs its own.
            keys[key] = next(each for n in count(len(variables)) if (each := f"{name}#{n}") not in variables)
            place = variables[operation.key].location
            variables[keys[key]] = replace(self.variables[key], key=keys[key], name=name, location=place)
            return keys[key]

        def bound(*trees: Node) -> dict[str, str]:
            return {name: keys[name] for tree in trees for name in names_in(tree)}

        def numerical(step: Operation, form: CheckedForm) -> Operation:
            bindings, written = {name: keys[name] for name in form.inputs}, step.written or (form.written,)
            return replace(
                step, expression=None, bindings=bindings, written=written, procedure=form.in_numbers, guards=()
            )

        if isinstance(self.plain, Part) and settlement.outcomes:
            yield numerical(whole, form_of(self.plain)), self.plain.text
        elif self.steps:
            (part,), (*roots, choice) = self.parts.values(), self.steps
            for step in roots:
                assert step.expression
                soundness = replace(form_of(part), expression=step.expression).soundness()
                key = declared(step.key, self.variables[step.key].name)
                bindings = bound(*map(Name, step.bindings), *filter(None, [soundness]))
                yield replace(step, key=key, bindings=bindings, soundness=soundness), ""
            bindings = bound(*map(Name, choice.bindings))
            yield replace(whole, expression=choice.expression, bindings=bindings, guards=choice.guards), ""
        elif settlement.stands:
            yield self._in_pieces(replace(whole, soundness=self._soundness(self.collected)), settlement, {}), ""
        else:
            shown = {}
            for key in settlement.outcomes:
                form, taken = form_of(self.parts[key]), {each.name for each in variables.values()}
                letter = self.parts[key].show
                shown[key] = next(name for n in count(1) if (name := f"{letter}_{n}") not in taken)
                yield numerical(Operation(declared(key, shown[key]), None, {}), form), key
            expression, soundness = closed(self.plain, shown), _sound(self.plain, shown)
            bindings = bound(expression, *filter(None, [soundness]))
            step = replace(whole, expression=expression, bindings=bindings, soundness=soundness)
            step = self._in_pieces(step, settlement, shown)
            yield replace(step, bindings=bindings | bound(*filter(None, [step.printed]))), ""

    def _in_pieces(self, step: Operation, settlement: Settlement, numerical: Mapping[str, str]) -> Operation:
        """`step`, printed with each integral split at its breaks and each sum written out."""
        used = {key: number for key, number in settlement.numbers.items() if key not in numerical}
        found = {key: pieces_of(form_of(self.parts[key]), settlement.given, number) for key, number in used.items()}
        if not (split := {key: pieces for key, pieces in found.items() if pieces}):
            return step
        written = {key: pieces.written for key, pieces in split.items() if pieces.written}
        between = as_typed(substitute(self.plain, written | {key: Name(name) for key, name in numerical.items()}))
        printed = closed(substitute(self.plain, {key: pieces.closed for key, pieces in split.items()}), numerical)
        is_new = written and between not in step.written
        return replace(step, written=(*step.written, between) if is_new else step.written, printed=printed)

    def _soundness(self, collected: Node | None) -> Node | None:
        conditions = [_sound(self.plain, {})]
        if collected and can_cancel(collected):
            conditions.append(keeps_digits(rounding_error(collected), rounding_error(closed(self.plain))))
        return _all(conditions)


def _all(conditions: list[Node | None]) -> Node | None:
    return joined("and", found) if (found := list(filter(None, conditions))) else None


def _sound(node: Node, numerical: Mapping[str, str]) -> Node | None:
    """The condition that each closed form in the branches taken has kept its digits."""

    def unless(test: Node, condition: Node | None) -> Node | None:
        return condition and Logic("or", (closed(test, numerical), condition))

    match node:
        case Part(key):
            return None if key in numerical else form_of(node).soundness()
        case Call("if", (test, taken, *others)):
            rest = Call("if", tuple(others)) if len(others) > 1 else others[0]
            branches = unless(Logic("not", (test,)), _sound(taken, numerical)), unless(test, _sound(rest, numerical))
            return _all([_sound(test, numerical), *branches])
        case Logic("and" | "or" as word, (first, second)):
            decides = first if word == "or" else Logic("not", (first,))
            return _all([_sound(first, numerical), unless(decides, _sound(second, numerical))])
    return _all([_sound(child, numerical) for child in children(node)])
