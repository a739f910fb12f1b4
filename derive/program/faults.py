"""All that is wrong with a run that stops: the checks that fail, and each step that has no value."""

import math

from derive.errors import MOST_ERRORS, DeriveError
from derive.evaluate.rounding import significant
from derive.evaluate.verdict import ratio_of
from derive.program.execution import bound_values, execute, given_values
from derive.program.instructions import Program
from derive.words import say


def faults_of(program: Program) -> tuple[list[DeriveError], list[DeriveError]]:
    """The failing checks, then the errors. A step that follows from an error is passed over."""
    failing: list[DeriveError] = []
    errors: list[DeriveError] = []
    try:
        values = given_values(program)
    except DeriveError as error:
        return [], [error]
    for operation in program.operations:
        if len(errors) > MOST_ERRORS or not all(key in values for key in operation.bindings.values()):
            continue
        try:
            local = {key: values[key] for key in operation.bindings.values()}
            values[operation.key] = execute(program, local, [operation]).values[operation.key]
        except DeriveError as error:
            errors.append(error)
            continue
        if (
            operation.is_check
            and operation.expression
            and values[operation.key] is not None
            and not values[operation.key]
        ):
            # A closed form that has a backing may have lost its digits.
            ratio = None if operation.backing else ratio_of(operation.expression, bound_values(operation, values))
            has_ratio = ratio is not None and program.has_ratio(operation) and math.isfinite(ratio)
            figure = say(", ratio {}", significant(ratio)) if ratio and has_ratio else ""
            place = program.variables[operation.key].location
            failing.append(
                DeriveError(say("NG{}: this check fails", figure), say("The error below may follow from it."), place)
            )
    return failing[:MOST_ERRORS], errors
