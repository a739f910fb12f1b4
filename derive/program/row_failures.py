"""What is said of a row that has no result."""

from derive.catalogue.declarations import Declaration, Symbol
from derive.errors import DeriveError
from derive.language.unparse import unparse
from derive.program.instructions import Operation, Program, Role
from derive.program.row_results import check_title
from derive.units.kinds import Text
from derive.words import FULL_STOP, lines_of, say


def explained(program: Program, operation: Operation, error: DeriveError) -> str:
    """The error of a row that was run alone, on one line, with the last line of its hint."""
    advice = lines_of(error.hint)[-1:]
    text = say("{}{}{}", error.message, FULL_STOP, advice[0]) if advice else error.message
    return text if operation.formula else say("{}: {}", _title(program, operation), text)


def impossible_input(name: str, symbol: Symbol) -> str:
    if isinstance(symbol.kind, Text):
        return say("{} is not one of its choices", name)
    bounds = say(": it must satisfy {}", unparse(symbol.bounds)) if symbol.bounds else ""
    return say("{} is not physically possible{}", name, bounds)


def no_value(program: Program, operation: Operation) -> str:
    title = _title(program, operation)
    return say("{} has no value, as after a division by zero. Run the row alone for the cause.", title)


def unknown_range(formula: Declaration, written: str) -> str:
    return say("the range {} of {} cannot be worked out", written, formula.id)


def after_failed_check(program: Program, check: Operation, cause: str) -> str:
    return say("NG: {}; then {}", check_title(program, check), cause)


def _title(program: Program, operation: Operation) -> str:
    variable = program.variables[operation.key]
    if operation.role is Role.CONDITION:
        return say("the condition on line {}", variable.location.line)
    return say("the check on line {}", variable.location.line) if operation.is_check else variable.name
