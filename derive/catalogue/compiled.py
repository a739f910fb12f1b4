"""A chain compiled to plain arithmetic, with its bounds and ranges, for one set of given names."""

from collections.abc import Callable, Iterable

from derive.catalogue.chain import complete_chain, require_accepted
from derive.catalogue.declarations import Declaration, Requirement, Source
from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Compiled, Dynamic, Values
from derive.evaluate.compiler import compile_tree, value_of
from derive.evaluate.quantities import value_text
from derive.language.tree import Node, Value, names_in
from derive.language.unparse import unparse
from derive.units.kinds import Text
from derive.words import Message, say

Breach = tuple[Declaration, Node]
# Gives the result of a step that is a numerical model.
ModelValue = Callable[[Declaration, Values], Value]


def stated_values(formula: Declaration, condition: Node, values: Values) -> str:
    """`sigma_B = 70 N/mm²` for each name in a condition."""
    parts = []
    for name in names_in(condition):
        value, unit = values[name], formula.symbols[name].unit
        shown = value_text(value, unit, 6) if isinstance(value, float) else f"{value!r}"
        parts.append(f"{name} = {shown}")
    return ", ".join(parts)


def range_message(formula: Declaration, condition: Node, values: Values) -> Message:
    return say(
        "{} is used outside its range {}: {}", formula.id, unparse(condition), stated_values(formula, condition, values)
    )


def is_outside_range(formula: Declaration | None, values: Values) -> bool:
    return formula is not None and not all(value_of(each, values) for each in formula.ranges_over(values))


def enforce(formula: Declaration, requirement: Requirement, values: Values) -> None:
    if not value_of(requirement.condition, values):
        stated = stated_values(formula, requirement.condition, values)
        raise DeriveError(
            say("{}: {}", requirement.message, stated),
            requirement.hint or say("{} needs {}.", formula.id, unparse(requirement.condition)),
        )


def result_of(formula: Declaration, values: Values) -> Dynamic:
    """One closed-form step, with an error that names the formula."""
    assert formula.expression
    try:
        return value_of(formula.expression, values)
    except DeriveError as error:
        message = say("{}, in {}", error.message, formula.id) if formula.source else error.message
        raise DeriveError(message, say("{}\n{}", formula.text, error.hint)) from None


class CompiledStep:
    def __init__(self, formula: Declaration, known: set[str], model_value: ModelValue, arithmetic: Arithmetic) -> None:
        """`known` holds the names that have values once this step has run."""
        self.formula, self.name = formula, formula.result.name
        self.is_bounded = formula.result.bounds is not None or isinstance(formula.result.kind, Text)
        self.requirements = [
            (each, compile_tree(each.condition, arithmetic))
            for each in formula.requirements
            if known.issuperset(names_in(each.condition)) and self.name not in names_in(each.condition)
        ]
        self.ranges = [(each, compile_tree(each, arithmetic)) for each in formula.ranges_over(known)]
        self.compute: Compiled
        if formula.expression:
            self.compute = compile_tree(formula.expression, arithmetic)
        else:
            self.compute = lambda values: model_value(formula, values)


class CompiledChain:
    """Runs on values in the inner units. Numerical models call their laws through this."""

    def __init__(self, source: Source, formula: Declaration, given: Iterable[str], model_value: ModelValue) -> None:
        given = tuple(given)
        require_accepted(source, formula, given)
        self.source, self.formula, self.model_value = source, formula, model_value
        self.chain = complete_chain(source, formula, set(given))
        self.defaults = {name: value_of(literal, {}) for name, literal in self.chain.defaults.items()}
        self._steps: dict[int, list[CompiledStep]] = {}
        self._scalar_steps = self.steps(SCALAR)
        self._symbols = [source.symbols[name] for name in given]

    def steps(self, arithmetic: Arithmetic) -> list[CompiledStep]:
        if id(arithmetic) not in self._steps:
            known, steps = {*self.chain.taken, *self.defaults}, []
            for formula in self.chain.steps:
                known.add(formula.result.name)
                steps.append(CompiledStep(formula, known, self.model_value, arithmetic))
            self._steps[id(arithmetic)] = steps
        return self._steps[id(arithmetic)]

    def run(self, given: Values) -> tuple[dict[str, Dynamic], list[Breach]]:
        """Every value of the chain by name, and the validity ranges that were left."""
        values = {**self.defaults, **given}
        for symbol in self._symbols:
            value = values[symbol.name]
            if type(value) is not float or not symbol.low <= value <= symbol.high:
                symbol.admit(value)
        breaches = []
        for step in self._scalar_steps:
            try:
                for requirement, holds in step.requirements:
                    if not holds(values):
                        enforce(step.formula, requirement, values)
                value = values[step.name] = step.compute(values)
                for condition, holds in step.ranges:
                    if not holds(values):
                        breaches.append((step.formula, condition))
            except (ValueError, ArithmeticError):
                self._explain(step, values)
                raise
            if step.is_bounded and step.formula is not self.formula:
                step.formula.result.admit(value)
        return values, breaches

    def value(self, given: Values) -> Dynamic:
        return self.run(given)[0][self.formula.result.name]

    def _explain(self, step: CompiledStep, values: Values) -> None:
        for requirement, _ in step.requirements:
            enforce(step.formula, requirement, values)
        if step.formula.expression:
            result_of(step.formula, values)
        if step.name in values:
            for condition, _ in step.ranges:
                value_of(condition, values)
