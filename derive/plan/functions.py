"""The definition of a sheet's own function."""

from dataclasses import replace

from derive.errors import DeriveError
from derive.evaluate.compiler import kind_of
from derive.language.functions import FUNCTIONS, RESERVED
from derive.language.statements import FunctionDefinition
from derive.language.tree import Call, Name, Node, substitute, walk
from derive.plan.expressions import lowered, simplified
from derive.plan.inlining import as_written, inlined, is_symbolic, kind_needed, require_names
from derive.plan.state import Planner
from derive.program.instructions import Definition, Operation
from derive.program.parts import closed
from derive.units.kinds import LENGTH
from derive.units.systems import system_unit
from derive.words import Words, say


def define_function(statement: FunctionDefinition, planner: Planner) -> Definition:
    name = statement.name
    if name in RESERVED:
        raise DeriveError(say("{} is a function of the language", name), say("Choose another name."))
    if name in FUNCTIONS and any(_calls(tree, name) for tree in _trees_so_far(planner)):
        hint = say("Move this definition above its first use, or choose another name.")
        raise DeriveError(say("{} is used above as the language's own function", name), hint)
    for call in (part for part in walk(statement.body) if isinstance(part, Call)):
        if call.function == name:
            raise DeriveError(
                say("{} calls itself", name), say("Write a repeated step with sum()."), marks=[(call.span, "")]
            )
    body = inlined(statement.body, planner, {each: Name(f"{each}@0", each) for each in statement.parameters})
    for call in (part for part in walk(body) if isinstance(part, Call) and "." not in part.function):
        if call.function not in FUNCTIONS and not is_symbolic(call):
            kind_of(replace(call, args=(), keywords=()), {})  # its message says what to write
    require_names(body, planner)
    planner.functions[name] = statement
    worked = _worked_out(body, statement.parameters, planner.fork()) if any(map(is_symbolic, walk(body))) else None
    forms = dict.fromkeys((statement.body, worked or statement.body))
    return Definition(
        Call(name, tuple(map(Name, statement.parameters))), tuple(forms), Words.same(statement.line.comment)
    )


def _calls(tree: Node, function: str) -> bool:
    return any(isinstance(part, Call) and part.function == function for part in walk(tree))


def _trees_so_far(planner: Planner) -> list[Node]:
    own = (each.expression for each in planner.instructions if isinstance(each, Operation) and not each.formula)
    return [*filter(None, own), *(each.body for each in planner.functions.values())]


def _worked_out(body: Node, parameters: tuple[str, ...], planner: Planner) -> Node | None:
    """The closed form to print under a definition. Only a call settles its dimensions, so errors wait for one."""
    planned = len(planner.instructions)
    try:
        for name in parameters:
            kind = kind_needed(body, f"{name}@0", planner) or LENGTH
            variable = planner.declare(name, kind, system_unit(kind, planner.header.units))
            body = substitute(body, {f"{name}@0": Name(variable.key)})
        worked = simplified(closed(lowered(planner, body)), planner)
    except DeriveError:
        return None
    # Such an antiderivative has branches that cannot be reached. Each call prints its own pieces.
    is_across_cases = _calls(worked, "if") and _calls(body, "integrate")
    return as_written(worked) if len(planner.instructions) == planned and not is_across_cases else None
