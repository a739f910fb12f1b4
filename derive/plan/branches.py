"""An `if` block. Every branch is planned, so that its dimensions are proved, and each run works out one of them."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from derive.errors import DeriveError, Location, located
from derive.language.dimensions import is_zero
from derive.language.tree import Call, Logic, Name, Node, Number
from derive.language.variables import Variable
from derive.plan.doubts import doubt_line
from derive.plan.inner_plans import Inner, PlanBody, stop_unless, take_in
from derive.plan.state import Planner
from derive.program.gates import gates_before
from derive.program.instructions import WHEN, Case, End, Given, Operation, Role
from derive.program.relocation import Move
from derive.sheets.nesting import Branch
from derive.units.descriptions import describe
from derive.units.kinds import Dimension, same_kind
from derive.words import NO_WORDS, Words, say


def plan_branches(
    planner: Planner,
    branches: Sequence[Branch],
    condition: str,
    plan_body: PlanBody,
    plan_rest: Callable[[Planner], None],
) -> None:
    """`condition` is the key of the first branch's. `plan_rest` plans what applies where that fails."""
    first, *rest = branches
    place = planner.place = first.line.location
    yes, no = planner.gate(Name(condition)), planner.gate(Logic("not", (Name(condition),)))
    leads_on = bool(rest and rest[0].condition)
    other_title = NO_WORDS if leads_on else Words.same((rest[0] if rest else first).line.comment)
    then = _side(planner, Case(yes, condition, True, Words.same(first.line.comment)))
    plan_body(then.planner, first.body)
    then.hand_back(planner)
    otherwise = _side(planner, Case(no, condition, False, other_title, leads_on, not rest))
    plan_rest(otherwise.planner)
    otherwise.hand_back(planner)

    planner.place, sides = place, (then, otherwise)
    lasts = [gates_before(side.instructions)[-1] for side in sides]
    shared = {each.key for each in then.variables} & {each.key for each in otherwise.variables}
    moves = [Move({key: f"{key}~{planner.declared + number}" for key in shared}) for number in range(2)]
    planner.declared += 2
    for side, move in zip(sides, moves, strict=True):
        side.refuse_unsolved(planner)
        side.planner.instructions.append(End())
        take_in(planner, side, move)
    if lasts != [yes, no]:
        stop_unless(planner, planner.gate(Logic("or", tuple(map(Name, lasts)))))
    _carry_names_on(planner, sides, moves, (yes, no), place)


def _side(outer: Planner, case: Case) -> Inner:
    side = Inner.of(outer.fork())
    side.planner.is_in_branch = True
    side.planner.instructions.append(case)
    return side


def _carry_names_on(
    planner: Planner, sides: Sequence[Inner], moves: Sequence[Move], gates: Sequence[str], place: Location
) -> None:
    """A name that every branch defines lives on. Any other keeps its value for the report, but cannot be used."""
    known = [side.planner for side in sides]
    for name in dict.fromkeys(name for side in sides for name in side.names):
        is_shared = all(name in each.names for each in known)
        is_whole = is_shared and not any(name in each.confined for each in known)
        if is_shared:
            _merge(planner, name, sides, moves, gates[0], Role.CHOICE if is_whole else Role.PARTIAL)
        else:
            own = name not in known[0].names
            planner.present[name] = known[own].present.get(name, gates[own])
        planner.names[name] = planner.variables[name]
        if not is_whole:
            planner.confined[name] = place
    for each in known:
        for name in (*each.functions, *each.tables, *each.confined):
            if not planner.defined_at(name) and name not in planner.confined:
                planner.confined[name] = place
        for name in each.scopes.keys() - planner.scopes.keys():
            planner.scopes[name] = each.scopes[name]


def _merge(planner: Planner, name: str, sides: Sequence[Inner], moves: Sequence[Move], yes: str, role: Role) -> None:
    pair = [planner.variables[move.key(name)] for move in moves]
    values: list[Node] = [Name(each.key, each.show or each.name) for each in pair]
    for index, (side, each) in enumerate(zip(sides, pair, strict=True)):
        if gate := side.planner.present.get(name):
            key = planner.declare(each.name, each.kind, each.unit).key
            bindings = {each.key: each.key, WHEN: gate}
            planner.instructions.append(Operation(key, values[index], bindings, role=Role.PARTIAL))
            values[index] = Name(key, each.show or each.name)
    model, other = pair
    if not same_kind(model.kind, other.kind):
        zero = next((index for index, side in enumerate(sides) if _is_bare_zero(name, side)), None)
        model = pair[0 if zero is None else 1 - zero]
        if zero is None or not isinstance(model.kind, Dimension) or model.kind.reading:
            raise _two_dimensions(name, *pair)
        values[zero] = Number("0", model.unit.text)
    expression = Call("if", (Name(yes), *values))
    kind = planner.kind_of(expression)
    meaning = model.meaning or other.meaning
    planner.variables[name] = replace(model, key=name, kind=kind, meaning=meaning)
    keys = (yes, *(each.text for each in values if isinstance(each, Name)))
    planner.instructions.append(Operation(name, expression, {key: key for key in keys}, role=role))
    with located(planner.place):
        doubt_line(planner, planner.instructions[-1:], None)


def _is_bare_zero(key: str, side: Inner) -> bool:
    for each in side.instructions:
        if isinstance(each, Given) and each.key == key:
            return is_zero(each.literal)
        if isinstance(each, Operation) and each.key == key and each.expression and is_zero(each.expression):
            return True
        if isinstance(each, Operation) and each.key == key and each.role in (Role.CHOICE, Role.PARTIAL):
            chosen = list(each.operands.values())[1:]
            return len(chosen) == 2 and all(_is_bare_zero(one, side) for one in chosen)
    return False


def _two_dimensions(name: str, first: Variable, second: Variable) -> DeriveError:
    message = say(
        "{} is {} here, but {} on line {}", name, describe(second.kind), describe(first.kind), first.location.line
    )
    return DeriveError(
        message, say("Every branch gives a name the same dimension. Is a unit missing?"), second.location
    )
