"""The values of a program, worked out for one set of inputs."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from derive.catalogue.compiled import enforce, result_of
from derive.errors import DeriveError, located
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import value_of
from derive.language.tree import names_in
from derive.language.variables import plainly
from derive.models.outcomes import Outcome
from derive.program.instructions import WHEN, Instruction, Operation, Program, Role, Settlement
from derive.program.parts import parts_in
from derive.words import say


@dataclass
class Execution:
    """Every variable's value in the inner units, and every procedure's outcome, by key.

    The value of a step that does not apply is None. `settlements` are those of the steps with closed forms.
    """

    values: dict[str, Dynamic] = field(default_factory=dict)
    outcomes: dict[str, Outcome] = field(default_factory=dict)
    settlements: dict[str, Settlement] = field(default_factory=dict)


def given_values(program: Program) -> dict[str, Dynamic]:
    values = {}
    for given in program.givens:
        with located(program.variables[given.key].location):
            values[given.key] = value_of(given.literal, {})
    return values


def execute(
    program: Program,
    values: Values | None = None,
    operations: Iterable[Operation] | None = None,
    trusting: bool = False,
) -> Execution:
    """Run `operations` (all, unless given) from `values` (the stated ones, unless given).

    With `trusting`, a closed form that keeps its digits is not compared with numbers.
    """
    execution = Execution(given_values(program) if values is None else dict(values))
    for operation in program.operations if operations is None else operations:
        try:
            _run(operation, program, execution, trusting)
        except DeriveError as error:
            variable = program.variables[operation.key]
            error.location = error.location or variable.location
            error.message += f" ({variable.within})" if variable.within else ""
            raise
    return execution


def as_worked(program: Program, execution: Execution) -> Program:
    """`program` with the steps that gave `execution` its values, to which those of any new step are added.

    A closed form that was set aside gives way to a numerical step, so that what is printed gives its result.
    """
    if not execution.settlements:
        return program
    variables, starts = dict(program.variables), []
    instructions: list[Instruction] = []
    for each in program.instructions:
        starts.append(len(instructions))
        if not (isinstance(each, Operation) and each.key in execution.settlements and each.backing):
            instructions.append(each)
            continue
        settlement = execution.settlements[each.key]
        for step, part in each.backing.printed(each, settlement, variables):
            if step.key != each.key:
                own = variables[each.key]
                variables[step.key] = replace(variables[step.key], sheet=own.sheet, row=own.row)
            if each.gate or each.role is not Role.STEP:
                role = each.role if step.key == each.key or each.role is Role.STEP else Role.HIDDEN
                step = replace(step, bindings={**step.bindings, **({WHEN: each.gate} if each.gate else {})}, role=role)
            instructions.append(step)
            if part:
                execution.values[step.key] = settlement.numbers[part]
                execution.outcomes[step.key] = settlement.outcomes[part]
            elif step.key != each.key:
                _run(step, program, execution)
    starts.append(len(instructions))
    doubts = tuple(replace(each, before=starts[min(each.before, len(starts) - 1)]) for each in program.doubts)
    return replace(program, instructions=tuple(instructions), variables=variables, doubts=doubts)


def part_values(program: Program, execution: Execution) -> dict[str, Dynamic]:
    """The number that was used for each closed form inside a step, for a `Watch`. It is NaN in a branch not taken."""
    found: dict[str, Dynamic] = {}
    for each in reversed(program.operations if execution.settlements else ()):  # a step planned again shares its parts
        if each.backing and (settlement := execution.settlements.get(each.key)):
            found |= {key: settlement.numbers.get(key, math.nan) for key in parts_in(each.backing.plain)}
    return found


def bound_values(operation: Operation, values: Values) -> dict[str, Dynamic]:
    return {name: values[key] for name, key in operation.bindings.items() if name != WHEN}


def _run(operation: Operation, program: Program, execution: Execution, trusting: bool = False) -> None:
    if (gate := operation.gate) and not execution.values[gate]:
        execution.values[operation.key] = False if operation.role is Role.GATE else None
        return
    local, formula = bound_values(operation, execution.values), operation.formula
    if formula:
        for name, key in operation.operands.items():
            try:
                formula.symbols[name].admit(local[name])
            except DeriveError as error:
                error.location = program.variables[key].location
                raise
        for requirement in formula.requirements:
            if all(name in local for name in names_in(requirement.condition)):
                enforce(formula, requirement, local)
    if operation.procedure:
        outcome = execution.outcomes[operation.key] = operation.procedure(local)
        value = outcome.value
    else:
        assert operation.expression
        try:
            if operation.backing:
                settlement = execution.settlements[operation.key] = operation.backing.settled(local, trusting)
                value = settlement.value
            else:
                value = result_of(formula, local) if formula else value_of(operation.expression, local)
        except DeriveError as error:
            error.message = plainly(error.message)
            raise
    if value is None and operation.role is not Role.PARTIAL:
        name = program.variables[operation.key].name
        raise DeriveError(say("{} has no value here, since a require before it fails", name), say("Narrow the range."))
    execution.values[operation.key] = value
