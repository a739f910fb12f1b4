"""Inputs and operations as printed steps, numbered in the order in which they are asked for."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from derive.catalogue.declarations import Declaration
from derive.errors import DeriveError, did_you_mean
from derive.evaluate.arithmetic import equal
from derive.evaluate.compiler import taken_branch, value_of
from derive.evaluate.verdict import printed_ratio, ratio_of
from derive.language.statements import Precision
from derive.language.tree import Call, Name, Node, Number, String, map_children, names_in, signed_number, with_shows
from derive.language.variables import Variable, plain_name
from derive.models.outcomes import outcome_in
from derive.program.execution import Execution, bound_values
from derive.program.gates import gates_before
from derive.program.instructions import Gathering, Given, ModelRun, Operation, Program, Role
from derive.sheets.prose import Element
from derive.units.kinds import Dimension
from derive.words import Words, say
from derive.working.check_lines import work_check
from derive.working.digits import operand_text, printed_value, shortened
from derive.working.model_tables import printed_table
from derive.working.step_lines import work_step
from derive.working.step_notices import range_notices
from derive.working.substitution import Scope
from derive.working.worked_sheet import Check, Input, Operand, Reading, Step, Working

NO_VALUE = String("–")
_MOST_TERMS_SHOWN = 12


@dataclass
class StepBuilder:
    """`origins` holds, for each value that has been printed, what kind of input it is or the number of its step."""

    program: Program
    execution: Execution
    printed: dict[str, Node] = field(default_factory=dict)
    origins: dict[str, tuple[str, int]] = field(default_factory=dict)
    read: set[tuple[str, Words]] = field(default_factory=set)
    steps: int = 0

    @cached_property
    def made(self) -> dict[str, Given | Operation]:
        return {each.key: each for each in self.program.instructions if isinstance(each, Given | Operation)}

    @cached_property
    def idle(self) -> set[str]:
        """The stated values that do not apply. Unlike a step, one has its value all the same."""
        instructions, values = self.program.instructions, self.execution.values
        gates = zip(instructions, gates_before(instructions), strict=False) if self.program.has_blocks else ()
        return {each.key for each, gate in gates if isinstance(each, Given) and gate and not values[gate]}

    def source(self, key: str) -> str:
        """The value that a choice comes to: that of the branch taken, or of the row picked."""
        each = self.made[key]
        if not (isinstance(each, Operation) and each.role in (Role.CHOICE, Role.PARTIAL)):
            return key
        node, local = each.expression, bound_values(each, self.execution.values)
        while isinstance(node, Call):
            node = node.args[taken_branch(node, local)]
        return self.source(each.bindings[node.text]) if isinstance(node, Name) else key

    def origin(self, key: str) -> tuple[str, int]:
        if key in self.origins:
            return self.origins[key]
        if (source := self.source(key)) != key:
            return self.origin(source)
        return (each.origin, 0) if isinstance(each := self.made[key], Given) else ("step", 0)

    def printed_form(self, key: str) -> Node:
        if key in self.printed:
            return self.printed[key]
        if (value := self.execution.values[key]) is None or key in self.idle:
            return NO_VALUE
        if (source := self.source(key)) != key:
            return self.printed_form(source)
        if isinstance(each := self.made[key], Given):
            return _with_unit_shown(each.literal)
        return printed_value(value, self.program.variables[key].unit, each.precision or self.program.header.precision)

    def quoted(self, element: Element) -> Node:
        name, values = element.text, self.execution.values
        if quote := element.quote:
            if any(values[key] is None or key in self.idle for key in names_in(quote.expression)):
                return NO_VALUE
            value = value_of(quote.expression, values)
            return printed_value(value, quote.unit, quote.precision or self.program.header.precision)
        if name not in self.made:
            named = [key for key in self.made if self.program.variables[key].is_result]
            message = say("unknown name {} in {{{{ }}}}", name)
            raise DeriveError(message, did_you_mean(name, named, say("Define it in a calc block.")))
        return self.printed_form(name)

    def input(self, given: Given) -> Input:
        variable, value = self.program.variables[given.key], self.execution.values[given.key]
        literal, working = given.literal, None
        if isinstance(variable.kind, Dimension) and not variable.unit.is_angle:
            unit = self.program.header.units.unit_for(variable.kind)
            converts = not math.isclose(unit.scale, variable.unit.scale) or unit.offset != variable.unit.offset
            if converts or (isinstance(literal, Number) and literal.label):
                unit = unit if converts else variable.unit
                working = signed_number(operand_text(unit.from_base(value), Precision().count), unit.text)
        self.printed[given.key] = _with_unit_shown(literal)
        self.origins[given.key] = (given.origin, 0)
        return Input(variable, value, self.printed[given.key], given.origin, working, given.scatter)

    def scope(self, operation: Operation) -> Scope:
        bound = {name: self.program.variables[key] for name, key in operation.operands.items()}
        precision = self.program.header.precision
        return Scope(
            bound_values(operation, self.execution.values),
            {name: each.kind for name, each in bound.items()},
            {name: each.unit for name, each in bound.items()},
            frozenset(name for name, each in bound.items() if self.origin(each.key)[0] != "step"),
            Precision().count if precision.decimals else precision.count,
        )

    def show(self, operation: Operation, name: str) -> str:
        """How a name in the operation is printed, where that is not as it is spelled."""
        variables = self.program.variables
        if operation.formula:
            return operation.formula.symbols[name].show
        known = variables.get(operation.bindings.get(name, name))
        if "#" in name and plain_name(name).endswith((")", "]")):  # another row's value, under the name typed for it
            return plain_name(name) if known is None or known.name != plain_name(name) else known.show or known.name
        if known is None or known.public:
            return known.show if known and "." not in name else ""
        shown = known.show or known.name
        # Two calls can give the same symbol; their step numbers tell them apart.
        others = (variables[key] for key in operation.operands.values() if key != known.key)
        return (
            f"{shown}_{self.origin(known.key)[1]}"
            if any((each.show or each.name) == shown for each in others)
            else shown
        )

    def with_shows(self, operation: Operation, node: Node) -> Node:
        return with_shows(node, lambda name: self.show(operation, name))

    def brief(self, operation: Operation, forms: tuple[Node, ...], numbers: Working | None = None) -> Step:
        """A step over a whole column, whose operands stand in the table."""
        variable, value = self.program.variables[operation.key], self.execution.values[operation.key]
        result = printed_value(value, variable.unit, operation.precision or self.program.header.precision)
        working = numbers or Working(None, (result,))
        self.steps += 1
        self.origins[operation.key], self.printed[operation.key] = ("step", self.steps), working.results[-1]
        return Step(self.steps, variable, value, forms, operation.expression, (), working, bindings=operation.operands)

    def gathered(self, operation: Operation, about: Gathering) -> Step:
        variable, value = self.program.variables[operation.key], self.execution.values[operation.key]
        working, header = None, self.program.header
        if len(about.cells) <= _MOST_TERMS_SHOWN and about.function != "count" and operation.expression:
            precision, scope = operation.precision or header.precision, self.scope(operation)
            working = work_step(
                operation.expression, scope, value, variable.kind, variable.unit, precision, header.units
            )
            working = replace(working, branches=())
        step = self.brief(operation, operation.written if variable.public else (), working)
        rows = self.governing_rows(operation, about)
        return replace(step, governed_by=", ".join(about.rows[at] for at in rows[:3]) + ", …" * (len(rows) > 3))

    def governing_rows(self, operation: Operation, about: Gathering) -> list[int]:
        values = self.execution.values
        if about.function not in ("max", "min") or values[operation.key] is None:
            return []
        return [
            at for at, name in enumerate(about.cells) if equal(values[operation.bindings[name]], values[operation.key])
        ]

    def step(self, operation: Operation) -> Step:
        if isinstance(operation.over_rows, Gathering):
            return self.gathered(operation, operation.over_rows)
        variables, header, formula = self.program.variables, self.program.header, operation.formula
        variable, value = variables[operation.key], self.execution.values[operation.key]
        bound, scope = {name: variables[key] for name, key in operation.operands.items()}, self.scope(operation)

        def show(name: str) -> str:
            return self.show(operation, name)

        expression, precision = operation.expression, operation.precision or header.precision
        shown = operation.printed or expression
        if expression and shown and not formula and any(each.show or "#" in name for name, each in bound.items()):
            expression, shown = with_shows(expression, show), with_shows(shown, show)
        if formula and formula.table:
            shown = formula.form
        if shown is None or (formula and formula.table):
            working = Working(None, (printed_value(value, variable.unit, precision),))
        elif operation.is_check:
            working = work_check(shown, scope, operation.check_unit, precision, header.units)
        else:
            working = work_step(shown, scope, value, variable.kind, variable.unit, precision, header.units)
        listed = [name for name in bound if not formula or name in formula.inputs]
        operands = tuple(self.operand(Name(name, show(name)), bound[name]) for name in listed)
        self.steps += 1
        self.origins[operation.key] = ("step", self.steps)
        if not operation.is_check:
            self.printed[operation.key] = working.results[-1]
        forms = (*(with_shows(form, show) for form in operation.written), *([shown] if shown else ()))
        outcome = self.execution.outcomes.get(operation.key)
        ranges = range_notices(formula, {**scope.values, formula.result.name: value}) if formula else ()
        notices = (*ranges, *(outcome.notices if outcome else ()))
        guards = tuple(with_shows(guard.condition, show) for guard in operation.guards)
        step = Step(
            number=self.steps,
            variable=variable,
            value=value,
            forms=forms,
            expression=expression,
            operands=operands,
            working=working,
            formula=formula,
            notices=tuple(replace(each, location=each.location or variable.location) for each in notices),
            readings=tuple(self.readings(formula, operands, variable)) if formula else (),
            bindings=operation.operands,
            place=variable.within if operation.is_check else "",
            guards=guards,
            soundness=operation.soundness,
        )
        if operation.is_check and expression:
            has_ratio = self.program.has_ratio(operation)
            ratio = ratio_of(expression, scope.values) if has_ratio else None
            return Check(**vars(step), ratio=ratio, printed_ratio=printed_ratio(ratio, value), can_have_ratio=has_ratio)
        if not outcome:
            return step
        outcome = outcome_in(outcome, header.units)
        details = (*outcome.details, *outcome.convergence)
        figures = tuple((each, printed_value(float(each.value), each.unit, Precision())) for each in details)
        run = operation.procedure
        laws = tuple(run.library.find(used)[1] for used in run.formula.uses) if isinstance(run, ModelRun) else ()
        tables = tuple(printed_table(each, header.units) for each in outcome.tables)
        return replace(step, outcome=outcome, figures=figures, laws=laws, model_tables=tables)

    def operand(self, name: Name, variable: Variable) -> Operand:
        origin, step = self.origin(variable.key)
        return Operand(name, variable, origin, self.printed_form(variable.key), step)

    def readings(self, formula: Declaration, operands: tuple[Operand, ...], result: Variable) -> Iterator[Reading]:
        """Each is given once, at the first step that reads the variable so."""
        self.read.add((result.key, formula.result.meaning))
        for operand in operands:
            variable, meant = operand.variable, formula.symbols[operand.name.text].meaning
            is_same = not meant or not variable.meaning or variable.meaning.en in (meant.en, meant.ja)
            if variable.public and not is_same and (variable.key, meant) not in self.read:
                self.read.add((variable.key, meant))
                yield Reading(operand.name, meant, variable.meaning)


def _with_unit_shown(literal: Node) -> Node:
    """An input written `20[N]` is listed as 20 N, and 0.333333333333333 as 0.333333."""
    if isinstance(literal, Number):
        return Number(literal.text, literal.unit, label=literal.label, shown=shortened(literal.text))
    return map_children(literal, _with_unit_shown)
