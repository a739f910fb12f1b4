"""`total`, `running_sum` and `previous` inside a table. `resolve` is `without_tables` of plan/columns.py."""

import re
from contextlib import suppress
from dataclasses import replace

from derive.errors import DeriveError, located
from derive.evaluate.compiler import kind_of
from derive.language.dimensions import is_zero
from derive.language.parser import parse_span
from derive.language.tree import (
    Call,
    Compare,
    Logic,
    Name,
    Node,
    Number,
    is_literal,
    names_in,
)
from derive.language.unparse import unparse
from derive.language.variables import Variable, name_of
from derive.plan.confined import require_in_every_branch
from derive.plan.expressions import compute
from derive.plan.inlining import kind_needed
from derive.plan.row_links import Link, needs_every_row, over_all
from derive.plan.state import Lowering, Planner
from derive.program.instructions import Operation
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, TRUTH, Dimension, Kind, same_kind
from derive.units.systems import system_unit
from derive.units.unit import NO_UNIT, Unit
from derive.words import NO_WORDS, Words, say


def step_name(argument: Node) -> str:
    """That of a column which is worked out only to be added up or counted."""
    return "condition" if isinstance(argument, Compare | Logic) else unparse(argument)


def in_own_table(planner: Planner, call: Call, resolve: Lowering, name: str, meaning: Words) -> Node:
    assert planner.links
    wanted = 2 if call.function == "previous" else 1
    if len(call.args) != wanted or call.keywords:
        usage = say("previous(Q, 0 kN), with what it gives in the first row") if wanted == 2 else f"{call.function}(w)"
        raise DeriveError(
            say("wrong arguments for {}", call.function), say("Write {}.", usage), marks=[(call.span, "")]
        )
    if call.function == "count" and call.args[0] == Name(planner.links.table):
        return Number(str(len(planner.links.labels)), span=call.span)
    is_named = call.function != "previous" and not planner.is_in_branch
    return linked(
        planner, Link(call.function, planner.place), call.args[0], call, resolve, name if is_named else "", meaning
    )


def linked(
    planner: Planner,
    link: Link,
    argument: Node,
    typed: Node,
    resolve: Lowering,
    name: str = "",
    meaning: Words = NO_WORDS,
) -> Node:
    """The name of what `link` gives. A branch is not every row's, so there its column is planned after the `if`."""
    assert planner.links
    known = (each in planner.names or "." in each for each in names_in(argument))
    looks_ahead = link.function == "previous" and not all(known)
    column: Variable | None = None
    if planner.is_in_branch or looks_ahead:
        link.argument = argument
        if not looks_ahead:
            trial = planner.fork()
            trial.links = replace(planner.links, by_key={})
            column = _column_of(trial, argument, resolve)
    else:
        column = _column_of(planner, argument, resolve)
        link.source = column.key
    if isinstance(typed, Call) and link.function == "count" and column and column.kind != TRUTH:
        return Number(str(len(planner.links.labels)), span=typed.span)
    if isinstance(typed, Call) and link.function == "previous":
        first = _first_row_value(planner, typed, column, resolve)
        link.default, column, typed = first.key, column or first, replace(typed, args=typed.args[:1])
    assert column
    if isinstance(typed, Call):
        variable = declare_gathered(planner, typed, column.kind, column.unit, name, meaning)
    else:
        variable = planner.declare(unparse(typed), column.kind, column.unit)
    planner.links.by_key[variable.key] = link
    bindings = {link.source: link.source} if link.source else {}
    planner.instructions.append(Operation(variable.key, None, bindings, (typed,), procedure=needs_every_row))
    if sense := planner.senses.get(column.key):
        planner.senses[variable.key] = sense
    return replace(name_of(variable), span=typed.span)


def plan_waiting_links(planner: Planner, resolve: Lowering, is_last: bool = False) -> None:
    """Plan the column of each link that has waited for its names. With `is_last`, no more names will come."""
    assert planner.links
    for link in list(planner.links.by_key.values()):
        if link.source or link.argument is None:
            continue
        if is_last or all(each in planner.names or "." in each for each in names_in(link.argument)):
            planner.place = link.place
            with located(link.place):
                column = _column_of(planner, link.argument, resolve)
                if link.default:
                    _require_like_first_row(column, planner.variables[link.default])
            link.source = column.key


def _column_of(planner: Planner, argument: Node, resolve: Lowering) -> Variable:
    for name in (name for name in names_in(argument) if name in planner.confined):
        message = say("this needs {} in every row, but only some branches define it", name)
        raise DeriveError(message, say("Give {} a value in every branch; 0 is one.", name), marks=[(argument.span, "")])
    start, node = len(planner.instructions), resolve(planner, argument)
    if isinstance(node, Name) and node.text in planner.variables:
        return planner.variables[node.text]
    variable = compute(planner, step_name(argument), node)
    require_in_every_branch(planner, start)
    return variable


def _first_row_value(planner: Planner, call: Call, column: Variable | None, resolve: Lowering) -> Variable:
    node, name = resolve(planner, call.args[1]), unparse(replace(call, args=call.args[:1]))
    if is_zero(node):
        kind = column.kind if column else _kind_in_its_line(planner, call)
        node = Number("0", system_unit(kind, planner.header.units).text) if isinstance(kind, Dimension) else node
    if is_literal(node):
        first = planner.state(name, node, "argument")
    elif planner.is_in_branch and not (isinstance(node, Name) and node.text in planner.names):
        raise DeriveError(
            say("inside an if, the first row's value is a number or a name"), say("Name it before the if.")
        )
    else:
        first = (
            planner.names[node.text]
            if isinstance(node, Name) and node.text in planner.names
            else compute(planner, name, node)
        )
    if column:
        _require_like_first_row(column, first)
    return first


def _kind_in_its_line(planner: Planner, call: Call) -> Kind | None:
    """The 0 of M = previous(M, 0) + Q*h is a moment."""
    text = planner.place.text
    with suppress(DeriveError):
        start = text.index("=") + 1 if "=" in text[: call.span[0]] else call.span[0]
        rest = f"{text[start : call.span[0]]}previous_0{re.split('->', text[call.span[1] :])[0]}"
        return kind_needed(parse_span(rest, 0, len(rest), planner.names), "previous_0", planner)
    return None


def _require_like_first_row(column: Variable, first: Variable) -> None:
    if not same_kind(column.kind, first.kind):
        message = say(
            "{} is {}, but its value for the first row is {}", column.name, describe(column.kind), describe(first.kind)
        )
        raise DeriveError(
            message, say("Give that value a unit, as in previous({}, 0 {}).", column.name, column.unit.text)
        )


def declare_gathered(planner: Planner, call: Call, kind: Kind, unit: Unit, name: str, meaning: Words) -> Variable:
    if call.function == "count":
        kind, unit = NUMBER, NO_UNIT
    elif call.function != "previous":
        _require_quantity(call, kind)
    return planner.declare(name or unparse(call), kind, unit, meaning, public=bool(name))


def _require_quantity(call: Call, kind: Kind) -> None:
    if not isinstance(kind, Dimension):
        message = say("{} needs quantities, but {} is {}", call.function, unparse(call.args[0])[:60], describe(kind))
        raise DeriveError(message, say("count() counts the rows in which a condition holds."), marks=[(call.span, "")])
    if call.function != "mean" or not kind.reading:  # temperatures have a mean, but no sum
        column = Name(unparse(call.args[0]), span=call.span)
        kind_of(over_all(call.function, [column] * 2), {column.text: kind})
