"""`a, b = solve([…], [a, b])`: a step for each unknown."""

from dataclasses import replace
from itertools import count

from derive.errors import DeriveError
from derive.language.dimensions import is_zero
from derive.language.tree import Binary, Call, Compare, ListOf, Name, Node, children, map_children, names_in, walk
from derive.language.variables import Variable, name_of
from derive.plan.backed_steps import backed_step
from derive.plan.equations import named_equation
from derive.plan.expressions import lowered, own_calls, simplified
from derive.plan.held_values import held_values
from derive.plan.inlining import in_sheet_terms, inlined, is_symbolic, kind_needed, marked, require_names
from derive.plan.polynomials import ZERO, polynomial
from derive.plan.scoping import earlier_steps, plan_again, renamed, set_apart, unit_of
from derive.plan.state import Planner
from derive.program.instructions import Operation
from derive.program.linear_systems import LinearSystem
from derive.program.newton import NonlinearSystem
from derive.program.parts import Part, closed
from derive.program.systems import Coupled, System, Unknown
from derive.program.worked_outcomes import added_up
from derive.units.descriptions import describe
from derive.units.kinds import TEMPERATURE_CHANGE, Dimension, Kind
from derive.units.systems import system_unit
from derive.units.unit import Unit
from derive.words import NO_WORDS, Words, say

MOST_UNKNOWNS, MOST_NONLINEAR = 20, 6

Ranges = tuple[tuple[Node, Node], ...]


def add_system(planner: Planner, names: tuple[str, ...], expression: Node, meaning: Words) -> list[Variable]:
    """The results, named in the order of the unknowns."""
    typed, unknowns, ends = _arguments(expression, names)
    written, remarks = zip(*(named_equation(each, planner) for each in typed), strict=True)
    said = list(filter(None, remarks))
    remark = Words(f"{'; '.join(said)}.", f"{'、'.join(said)}。") if said else NO_WORDS
    with in_sheet_terms(ListOf(written), planner):
        ranges = tuple((_limit(low, planner), _limit(high, planner)) for low, high in ends)
        body, kinds, units = _planned_body(written, unknowns, ranges, planner)
        system = _system(body, ranges, kinds, units, written, remark, planner)
    forms = (Call("solve", (ListOf(written), *children(expression)[1:])),)
    results, bindings = [], {key: key for key in system.inputs}
    for index, (name, unknown) in enumerate(zip(names, body.unknowns, strict=True)):
        results.append(planner.declare(name, unknown.kind, unknown.unit, meaning, public=True))
        planner.instructions.append(Operation(results[-1].key, None, bindings, forms, procedure=Unknown(system, index)))
    if any(each.formula for each in body.operations):  # at the roots, where their bounds and ranges are checked
        keys = {unknown.key: result.key for unknown, result in zip(body.unknowns, results, strict=True)}
        plan_again(body.operations, body.program.variables, keys, planner)
    return results


def _arguments(node: Node, names: tuple[str, ...]) -> tuple[tuple[Node, ...], tuple[Name, ...], Ranges]:
    listed, marks = ", ".join(names), [(node.span, "")]
    usage = say(
        "Write {} = solve([left == right, …], [{}]), and for ranges add [lower ends], [upper ends].", listed, listed
    )
    if not (isinstance(node, Call) and node.function == "solve"):
        raise DeriveError(
            say("only solve gives several values"), say("Give each name a line of its own. {}", usage), marks=marks
        )
    lists = [each.items for each in node.args if isinstance(each, ListOf)]
    if node.keywords or len(lists) != len(node.args) or len(lists) not in (2, 4):
        raise DeriveError(say("wrong arguments for solve"), usage, marks=marks)
    equations, items, *ends = lists
    unknowns = tuple(each for each in items if isinstance(each, Name))
    for index, each in enumerate(items):
        if not isinstance(each, Name):
            raise DeriveError(say("an unknown is a name"), usage, marks=[(each.span, "")])
        if each in items[:index]:
            raise DeriveError(
                say("{} is listed twice", each.text), say("List each unknown once."), marks=[(each.span, "")]
            )
    if len(unknowns) > MOST_UNKNOWNS:
        message = say("{} unknowns are over the limit of {}", len(unknowns), MOST_UNKNOWNS)
        raise DeriveError(message, say("Solve the parts that do not depend on one another apart."), marks=marks)
    has = _several(len(unknowns), "unknown")
    if len(equations) != len(unknowns):
        message = say("solve has {} but {}", has, _several(len(equations), "equation"))
        raise DeriveError(message, say("Give one equation for each unknown."), marks=[(node.args[0].span, "")])
    if len(names) != len(unknowns):
        message = say("solve has {} but {} before the =", has, _several(len(names), "name"))
        raise DeriveError(message, say("Give one name for each unknown."), marks=[(node.args[1].span, "")])
    for limits, part in zip(ends, node.args[2:], strict=True):
        if len(limits) != len(unknowns):
            message = say("solve has {} but {} in this list", has, _several(len(limits), "end"))
            raise DeriveError(message, say("Give one end for each unknown."), marks=[(part.span, "")])
    for name, unknown in zip(names, unknowns, strict=True):
        if name != unknown.text and Name(name) in unknowns:
            hint = say("Put the names in the order of the unknowns: {}.", ", ".join(each.text for each in unknowns))
            raise DeriveError(say("{} would get the value of {}", name, unknown.text), hint, marks=[(unknown.span, "")])
    return equations, unknowns, tuple(zip(*ends, strict=True))


def _several(number: int, word: str) -> Words:
    """The Japanese phrase names what is counted."""
    return Words(f"{number} {word}{'s' * (number != 1)}", f"{number} 個")


def _limit(node: Node, planner: Planner) -> Node:
    node = inlined(node, planner)
    require_names(node, planner)
    return _without_parts(lowered(planner, node), planner)


def _without_parts(node: Node, planner: Planner) -> Node:
    """An integral or the like gets a step, as a coefficient does in a hand calculation."""
    if not isinstance(node, Part):
        return map_children(node, lambda child: _without_parts(child, planner))
    taken = {each.name for each in planner.variables.values()}
    name = next(each for n in count(1) if (each := f"{node.show}_{n}") not in taken)
    return replace(
        name_of(backed_step(planner, name, node, written=(node.form.written,), collect=simplified)), span=node.span
    )


def _planned_body(
    written: tuple[Node, ...], unknowns: tuple[Name, ...], ranges: Ranges, planner: Planner
) -> tuple[Coupled, list[Dimension], list[Unit]]:
    """The equations as functions of the unknowns, with the dimension and the unit of each."""
    scope = {each.text: Name(f"{each.text}@0", each.text) for each in unknowns}
    equations = [inlined(each, planner, scope) for each in written]
    for equation in equations:
        if not (isinstance(equation, Compare) and equation.ops == ("==",)):
            hint = say("Write each with one ==, as in 2*x + y == 10 kN.")
            raise DeriveError(say("solve needs equations"), hint, marks=[(equation.span, "")])
        require_names(equation, planner)
    together = ListOf(tuple(equations))
    reaching = {name: earlier_steps(Call("solve", (together, bound)), planner) for name, bound in scope.items()}
    through = {each.key for steps in reaching.values() for each in steps}
    earlier = [each for each in planner.instructions if isinstance(each, Operation) and each.key in through]
    for name in scope:
        for notice in held_values(name, names_in(together), planner) if name in planner.names else ():
            planner.notice(notice)
    variables = _declared(unknowns, equations, ranges, {name for name, steps in reaching.items() if steps}, planner)
    if not earlier:
        calls = own_calls(planner)
        equations = [calls.named(marked(each, planner, scope)) for each in written]
    since = len(planner.instructions)
    bound: dict[str, Node] = {f"{each.name}@0": name_of(each) for each in variables}
    stated = {planner.names[each.name].key: each.key for each in variables if reaching[each.name]}
    bound |= plan_again(earlier, planner.variables, stated, planner)
    keys = {each.key for each in variables}
    equations = [renamed(each, bound) for each in equations]
    equations = [lowered(planner, each if earlier else _with_coefficients(each, keys, planner)) for each in equations]
    sides, kinds, units = list[Node](), [], []
    for equation in equations:
        assert isinstance(equation, Compare)
        planner.kind_of(closed(equation))
        telling = closed(next((each for each in equation.operands[::-1] if not is_zero(each)), ZERO))
        if not isinstance(kind := planner.kind_of(telling), Dimension):
            raise DeriveError(
                say("solve cannot work on {}", describe(kind)), say("Give it quantities."), marks=[(equation.span, "")]
            )
        sides += equation.operands
        kinds.append(kind)
        units.append(unit_of(telling, kind, planner))
    body = set_apart(variables[0], tuple(sides), since, planner, variables[1:])
    body = Coupled(body.variable, body.results, body.operations, body.program, tuple(variables))
    _require_use(body, unknowns, written)
    return body, kinds, units


def _declared(
    unknowns: tuple[Name, ...], equations: list[Node], ranges: Ranges, stated: set[str], planner: Planner
) -> list[Variable]:
    """Each takes its dimension from its range, or from an equation once the others in it have theirs."""
    found: dict[str, Variable] = {}

    def declare(name: str, kind: Kind, limits: list[Node]) -> None:
        if not isinstance(kind, Dimension):
            raise DeriveError(say("{} cannot be {} here", name, describe(kind)), say("Use a quantity."))
        for limit in limits:
            if (other := planner.kind_of(limit)) != kind:
                message = say("{} is {}, but this end of its range is {}", name, describe(kind), describe(other))
                raise DeriveError(message, say("Give both ends in units of that kind."), marks=[(limit.span, "")])
        known = planner.names.get(name)
        unit = known.unit if known and known.kind == kind else system_unit(kind, planner.header.units)
        found[name] = planner.declare(name, kind, unit_of(limits[-1], kind, planner) if limits else unit)

    for index, name in enumerate(each.text for each in unknowns):
        limits = [each for each in (ranges[index] if ranges else ()) if not is_zero(each)]
        if name in stated or limits:
            declare(name, planner.names[name].kind if name in stated else planner.kind_of(limits[0]), limits)
    while waiting := [each for each in unknowns if each.text not in found]:
        known = [renamed(each, {f"{name}@0": name_of(one) for name, one in found.items()}) for each in equations]
        implied = ((each.text, kind_needed(one, f"{each.text}@0", planner)) for each in waiting for one in known)
        likely = ((each.text, planner.names[each.text].kind) for each in waiting if each.text in planner.names)
        name, kind = next((pair for pair in implied if pair[1]), None) or next(likely, ("", None))
        if not name:
            name, marks = waiting[0].text, [(waiting[0].span, "")]
            kind = _shared_kind(waiting, known, planner)
        if not kind:
            if not any(f"{name}@0" in names_in(each) for each in equations):
                raise _unused(waiting[0])
            hint = say("Give the ranges with units, as in solve([…], […], [0 m, 0 kN], [6 m, 500 kN]).")
            raise DeriveError(say("the equations do not settle the unit of {}", name), hint, marks=marks)
        declare(name, kind, [])
    return [found[each.text] for each in unknowns]


def _shared_kind(unknowns: list[Name], equations: list[Node], planner: Planner) -> Kind | None:
    """As for x*y == 6 m² and x/y == 2, where neither settles one alone."""
    together = renamed(ListOf(tuple(equations)), {f"{each.text}@0": Name("@") for each in unknowns})
    kinds = {kind_needed(each, "@", planner) for each in children(together)} - {None}
    kind = kinds.pop() if len(kinds) == 1 else None
    return kind if isinstance(kind, Dimension) and all(power == int(power) for power in kind.powers) else None


def _with_coefficients(node: Node, unknowns: set[str], planner: Planner) -> Node:
    """∫(M + X·m)·m dx as I₁ + I₂·X, so that the equations of the force method are seen to be linear."""
    if not is_symbolic(node):
        return map_children(node, lambda child: _with_coefficients(child, unknowns, planner))
    terms = polynomial(node, unknowns, 1)
    if not terms or any(isinstance(part, Call) and part.keywords and is_symbolic(part) for part in walk(node)):
        return node
    if terms.keys() != {()}:  # its dimensions are proved as it was written
        apart = planner.fork()
        apart.kind_of(closed(lowered(apart, node)))
    products = []
    for powers, factor in terms.items():
        value = _without_parts(lowered(planner, factor), planner)
        products.append(Binary("*", value, name_of(planner.variables[powers[0]])) if powers else value)
    return replace(added_up(products), span=node.span)


def _unused(unknown: Name) -> DeriveError:
    hint = say("Use {} in one of them, or take it out of the list.", unknown.text)
    return DeriveError(say("no equation depends on {}", unknown.text), hint, marks=[(unknown.span, "")])


def _require_use(body: Coupled, unknowns: tuple[Name, ...], written: tuple[Node, ...]) -> None:
    used = {key for each in body.operations for key in each.bindings.values()}
    for number, equation in enumerate(written, 1):
        names = names_in(closed(ListOf(body.results[2 * number - 2 : 2 * number])))
        if body.keys.isdisjoint(names):
            hint = say("Each needs one of {}.", ", ".join(each.text for each in unknowns))
            raise DeriveError(say("equation {} has no unknown in it", number), hint, marks=[(equation.span, "")])
        used.update(names)
    for unknown, variable in zip(unknowns, body.unknowns, strict=True):
        if variable.key not in used:
            raise _unused(unknown)


def _system(
    body: Coupled,
    ranges: Ranges,
    kinds: list[Dimension],
    units: list[Unit],
    written: tuple[Node, ...],
    remark: Words,
    planner: Planner,
) -> System:
    keys, shared = [each.key for each in body.unknowns], (body, ranges, tuple(units), written, remark)
    trees = None if body.has_closed_forms else body.unfolded()
    forms = [polynomial(tree, keys, 1) for tree in trees or ()]
    if not trees or None in forms:
        if len(keys) > MOST_NONLINEAR:
            message = say("equations that are not linear are over the limit of {} unknowns", MOST_NONLINEAR)
            raise DeriveError(message, say("Put some of the equations into the others."))
        return NonlinearSystem(*shared)
    columns = [*((key,) for key in keys), ()]
    sides = tuple(tuple((form or {}).get(powers, ZERO) for powers in columns) for form in forms)
    differences = (TEMPERATURE_CHANGE if kind.reading else kind for kind in kinds)
    shown = (*(each.kind for each in body.unknowns), *differences)
    system = planner.header.units
    working = tuple(system.unit_for(kind) for kind in shown if isinstance(kind, Dimension))
    return LinearSystem(*shared, sides=sides, working_units=working, system_name=system.name)
