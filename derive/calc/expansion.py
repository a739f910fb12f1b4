"""Planning a sheet's own functions, and its `solve`, `diff`, `integrate` and `sum`."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING

from derive.calc.display_units import system_unit
from derive.calc.inlining import (
    MAX_SIZE,
    as_written,
    inlined,
    is_symbolic,
    kind_needed,
    plainly,
    require_names,
    size_of,
)
from derive.calc.program import Definition
from derive.errors import DeriveError
from derive.evaluate.compiler import value_of
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.statements import FunctionDefinition
from derive.language.tree import Binary, Call, Name, Node, Number, children, names_in, substitute, walk
from derive.symbolic.scoping import earlier_steps
from derive.units.checking import kind_of
from derive.units.kinds import LENGTH, Dimension
from derive.words import NO_WORDS, Words

if TYPE_CHECKING:
    from derive.calc.planner import Planner

_MOST_WRITTEN_TERMS = 8


def define_function(statement: FunctionDefinition, planner: "Planner") -> Definition:
    name = statement.name
    if name in FUNCTIONS or name in SYMBOLIC:
        raise DeriveError(f"{name} is a function of the language", "Choose another name.")
    for call in (part for part in walk(statement.body) if isinstance(part, Call)):
        if call.function == name:
            raise DeriveError(f"{name} calls itself", "Write a repeated step with sum().", marks=[(call.span, "")])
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


def _worked_out(body: Node, parameters: tuple[str, ...], planner: "Planner") -> Node | None:
    """The closed form to print under a definition. Only a call settles its dimensions, so errors wait for one."""
    planned = len(planner.instructions)
    try:
        for name in parameters:
            kind = kind_needed(body, f"{name}@0", planner) or LENGTH
            variable = planner.declare(name, kind, system_unit(kind, planner.header.units))
            body = substitute(body, {f"{name}@0": Name(variable.key)})
        worked = simplified(planner.lowered(body), planner)
    except DeriveError:
        return None
    return as_written(worked) if len(planner.instructions) == planned else None


def simplified(node: Node, planner: "Planner") -> Node:
    """`node` with the terms collected that calculus has left apart."""
    from derive.symbolic.closed_forms import tidied
    from derive.symbolic.planning import fitted

    kind = planner.kind_of(node)
    if not isinstance(kind, Dimension) or len(children(node)) == 0:
        return node
    return fitted(tidied(node), kind, planner) or node


def plan_symbolic(
    call: Call, planner: "Planner", name: str = "", meaning: Words = NO_WORDS, written: Node | None = None
) -> Node:
    """What stands for an inlined call: its closed form, or the name of the step that works it out."""
    if terms := _written_terms(call, planner):
        return planner.lowered(terms)
    from derive.symbolic.planning import SymbolicCall

    return SymbolicCall(call, planner, name, meaning, written).planned()


def _written_terms(call: Call, planner: "Planner") -> Node | None:
    """A short sum between stated numbers, written out."""
    body, index, *limits = call.args
    if call.function != "sum" or not all(isinstance(each, Number) and not each.unit for each in limits):
        return None
    first, last = (value_of(limit, {}) for limit in limits)
    if not (first.is_integer() and last.is_integer() and 0 <= last - first < _MOST_WRITTEN_TERMS):
        return None
    if size_of(body, MAX_SIZE) * _MOST_WRITTEN_TERMS > MAX_SIZE or any(map(is_symbolic, walk(body))):
        return None
    earlier_steps(call, planner)
    numbers = (Number(str(each), span=index.span) for each in range(int(first), int(last) + 1))
    terms = (substitute(body, {names_in(index)[0]: number}) for number in numbers)
    return reduce(lambda left, right: Binary("+", left, right, span=call.span), terms)


@contextmanager
def in_sheet_terms(written: Node, planner: "Planner") -> Iterator[None]:
    """Let an error in written-out functions name variables as the sheet does, and quote those functions."""
    try:
        yield
    except DeriveError as error:
        error.message, error.hint = plainly(error.message), plainly(error.hint)
        error.args = (error.message,)
        for name in dict.fromkeys(part.function for part in walk(written) if isinstance(part, Call)):
            if (function := planner.functions.get(name)) and error.marks and f"{name}(" not in error.hint:
                place = function.line.location
                error.hint += f"\nLine {place.line} defines {place.text[:100]}"
        raise
