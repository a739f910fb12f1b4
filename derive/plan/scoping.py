"""The variable of a sheet's `solve`, `diff`, `integrate` or `sum`: its dimension, and the steps that depend on it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from derive.catalogue.former_names import accepted_names
from derive.errors import DeriveError
from derive.evaluate.quantities import literal_unit
from derive.frozen import frozen
from derive.language.dimensions import is_zero
from derive.language.tree import Call, Compare, Name, Node, is_literal, map_children, names_in, walk
from derive.language.variables import Variable, name_of, plain_name
from derive.plan.backed_steps import backed_step
from derive.plan.display_units import expression_unit
from derive.plan.inlining import EXTREMES, kind_needed
from derive.plan.state import Lowering, Planner
from derive.program.instructions import WHEN, Operation, Program, needed_for, reached_from
from derive.program.parts import closed, parts_in
from derive.program.varying import Varying
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, Dimension, Kind
from derive.units.systems import system_unit
from derive.units.unit import Unit
from derive.words import say


@frozen
class Scoped:
    """`limits` are the call's two limits, or the point at which it is taken. `kind` and `unit` are the body's."""

    body: Varying
    limits: tuple[Node, ...]
    kind: Dimension
    unit: Unit


def scoped(call: Call, planner: Planner, lowered: Lowering) -> Scoped:
    """Plan the body of an inlined call, with a variable of its own."""
    bound, is_equation = names_in(call.args[1])[0], call.function == "solve"
    if is_equation and not (isinstance(call.args[0], Compare) and call.args[0].ops == ("==",)):
        hint = say("Write it with ==, as in solve(M(x) == 0, x).")
        raise DeriveError(say("solve needs an equation"), hint, marks=[(call.args[0].span, "")])
    limits = tuple(lowered(planner, each) for each in [value for _, value in call.keywords] or call.args[2:])
    limits = tuple(
        name_of(backed_step(planner, plain_name(bound), each)) if parts_in(each) else each for each in limits
    )
    name, earlier = plain_name(bound), earlier_steps(call, planner)
    stated = planner.names.get(name)
    kind = _variable_kind(call, limits, stated, bool(earlier), planner)
    unit = stated.unit if stated and stated.kind == kind else system_unit(kind, planner.header.units)
    unit = next((unit_of(limit, kind, planner) for limit in limits[::-1] if not is_zero(limit)), unit)
    variable, since = planner.declare(name, kind, unit), len(planner.instructions)
    again = plan_again(earlier, planner.variables, {name: variable.key}, planner) if earlier else {}
    body = lowered(planner, renamed(call.args[0], {bound: name_of(variable), **again}))
    planner.kind_of(closed(body))
    results = body.operands if isinstance(body, Compare) and is_equation else (body,)
    telling = [each for each in results if not is_zero(each)] or results
    body_kind = planner.kind_of(telling[0])
    is_extreme = call.function in EXTREMES
    if is_extreme and kind.reading and (bare := next(filter(is_zero, limits), None)):
        raise DeriveError(say("a temperature needs its unit"), say("Write 0 degC."), marks=[(bare.span, "")])
    takes_readings = is_equation or is_extreme
    if not isinstance(body_kind, Dimension) or (not takes_readings and (body_kind.reading or kind.reading)):
        message = say("{} cannot work on {}", call.function, describe(kind if kind.reading else body_kind))
        hint = say("Give it a quantity. Write a temperature as a change, in K.")
        raise DeriveError(message, hint, marks=[(call.span, "")])
    body_unit = unit_of(closed(telling[-1]), body_kind, planner)
    return Scoped(set_apart(variable, results, since, planner), limits, body_kind, body_unit)


def renamed(node: Node, names: Mapping[str, Node]) -> Node:
    """As `substitute`, but an error still points at where each name was written."""
    if isinstance(node, Name):
        return replace(names.get(node.text, node), span=node.span)
    return map_children(node, lambda child: renamed(child, names))


def _variable_kind(
    call: Call, limits: tuple[Node, ...], stated: Variable | None, is_stated: bool, planner: Planner
) -> Dimension:
    bound, marks = names_in(call.args[1])[0], [(call.span, "")]
    name, telling = plain_name(bound), [limit for limit in limits if not is_zero(limit)]
    kind: Kind | None
    if call.function == "sum":
        kind = NUMBER
    elif stated and is_stated:
        kind = stated.kind
    elif telling:
        kind = planner.kind_of(telling[0])
    else:
        kind = kind_needed(call.args[0], bound, planner) or (stated.kind if stated else NUMBER if limits else None)
    if kind is None:
        hint = say("Give its range with units, as in solve(…, {}, 0 m, 6 m).", name)
        raise DeriveError(say("the equation does not settle the unit of {}", name), hint, marks=marks)
    if not isinstance(kind, Dimension):
        raise DeriveError(say("{} cannot be {} here", name, describe(kind)), say("Use a quantity."), marks=marks)
    for limit in telling:
        if (other := planner.kind_of(limit)) != kind:
            message = say("{} is {}, but this limit is {}", name, describe(kind), describe(other))
            raise DeriveError(message, say("Give both limits in units of that kind."), marks=[(limit.span, "")])
    return kind


def unit_of(node: Node, kind: Kind, planner: Planner) -> Unit:
    if is_literal(node):
        return literal_unit(node)
    units = {key: planner.variables[key].unit for key in names_in(node)}
    return expression_unit(node, kind, units, planner.header.units)


def earlier_steps(call: Call, planner: Planner) -> list[Operation]:
    """The sheet's steps through which a stated variable reaches the body, as in solve(M_u == 300 kN*m, a_r)."""
    body, bound = call.args[0], names_in(call.args[1])[0]
    if (name := plain_name(bound)) not in planner.names:
        return []
    steps = {each.key: each for each in planner.instructions if isinstance(each, Operation)}
    operations = [steps[each.key] for each in reached_from(name, map(_without_comparisons, steps.values()))]
    needed = set(names_in(body))
    for part in walk(body):
        if isinstance(part, Call) and "." in part.function:
            needed |= set(accepted_names(*planner.library.find(part.function))) - dict(part.keywords).keys()
    through = [each.key for each in operations if each.key in needed]
    is_plain = call.function == "solve" or (call.function == "diff" and call.keywords[0][1] == Name(name))
    if through and not (is_plain and bound not in needed and set(through) <= set(names_in(body))):
        hint = say(
            "If it should, define a function: {}({}) = …. If not, use a new name in place of {}.",
            through[0],
            name,
            name,
        )
        message = say(
            "{} was worked out from {}, so it is unclear whether it varies with {} here", through[0], name, name
        )
        raise DeriveError(message, hint, marks=[(call.span, "")])
    needed = needed_for(needed, operations)
    return [each for each in operations if each.key in needed]


def _without_comparisons(step: Operation) -> Operation:
    """`step` without the inputs that only the checking of its closed forms takes."""
    if not (step.backing and step.expression):
        return step
    used = {name for tree in (step.expression, *(each.condition for each in step.guards)) for name in names_in(tree)}
    return replace(step, bindings={name: key for name, key in step.bindings.items() if name in used or name == WHEN})


def plan_again(
    operations: Iterable[Operation], variables: Mapping[str, Variable], keys: dict[str, str], planner: Planner
) -> dict[str, Node]:
    """Plan steps once more, with other variables in place of those in `keys`. Each old key gets its new name."""
    for each in operations:
        old = variables[each.key]
        keys[each.key] = planner.declare(old.name, old.kind, old.unit, old.meaning, old.show).key
        bindings = {name: keys.get(key, key) for name, key in each.bindings.items()}
        planner.instructions.append(replace(each, key=keys[each.key], bindings=bindings))
    return {old: name_of(planner.variables[new]) for old, new in keys.items()}


def set_apart(
    variable: Variable, results: tuple[Node, ...], since: int, planner: Planner, others: Iterable[Variable] = ()
) -> Varying:
    """Take out of the sheet the steps planned `since` that depend on `variable` or `others`. The rest stay."""
    added, keys = planner.instructions[since:], {variable.key, *(each.key for each in others)}
    keys |= {each.key for key in keys for each in reached_from(key, added)}
    operations = [each for each in added if isinstance(each, Operation) and each.key in keys]
    used = keys.union(*(each.bindings.values() for each in operations))
    program = Program(planner.header, (), {key: planner.variables[key] for key in used})
    planner.instructions[since:] = [each for each in added if not (isinstance(each, Operation) and each.key in keys)]
    for identity in [identity for identity, key in planner.reusable.items() if key in keys]:
        del planner.reusable[identity]
    for key in keys:
        del planner.variables[key]
    return Varying(program.variables[variable.key], results, tuple(operations), program)
