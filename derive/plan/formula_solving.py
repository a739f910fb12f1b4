"""The input at which a formula gives a wanted result, through its whole chain."""

import math
from collections.abc import Mapping
from dataclasses import replace

from derive.catalogue.chain import accepted_inputs
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.catalogue.former_names import keywords_by_symbol
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import as_literal, display_unit
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.tree import Call, Compare, Name, Node, size_of
from derive.language.variables import name_of
from derive.models.outcomes import Outcome
from derive.plan.calculus import operation
from derive.plan.calls import plan_formula
from derive.plan.formula_call import planner_with
from derive.plan.scoping import set_apart
from derive.plan.state import Planner, fitted
from derive.program.execution import execute
from derive.program.instructions import Operation, Program
from derive.program.numerical import Root
from derive.program.varying import Varying
from derive.sheets.header import Header
from derive.symbolic.solving.closed_forms import candidate_roots
from derive.units.descriptions import describe
from derive.units.kinds import Dimension
from derive.units.systems import unit_in
from derive.words import Words, say

_LONGEST_FORM = 150


@frozen
class _Found:
    """A procedure whose outcome is already known."""

    outcome: Outcome

    def __call__(self, values: Values) -> Outcome:
        return self.outcome


def plan_solving(
    source: Source,
    declaration: Declaration,
    library: Library,
    unknown: str,
    known: Mapping[str, object],
    between: tuple[object, ...],
    narrowing: str,
    unit: str | None = None,
    header: Header | None = None,
) -> Program:
    """The steps that the unknown does not enter, then its root, then the rest of the chain at that root."""
    symbol, result = _unknown(source, declaration, unknown, known), declaration.result
    result_names = _result_names(source, declaration)
    wanted = [value for key, value in known.items() if canonical(key) in result_names]
    if len(wanted) != 1:
        hint = say("Give it once, as in {}={}.", result.name, f"… {result.unit.text}".strip())
        raise DeriveError(say("solving {} needs the result wanted, {}", declaration.id, result.name), hint)
    inputs = {key: value for key, value in known.items() if canonical(key) not in result_names}
    planner = planner_with(source, declaration, library, inputs, header)
    literal = as_literal(result.name, wanted[0], result.kind, result.unit)
    target = planner.state(f"{result.name}_target", literal, "argument", Words("result wanted", "目標値"))
    shown = unit_in(symbol.unit, planner.header.units) if unit is None else display_unit(unit, symbol.kind)
    stated = dict(planner.names)
    variable = planner.declare(unknown, symbol.kind, shown, symbol.meaning, symbol.show)
    since = len(planner.instructions)
    reached = plan_formula(source, declaration, stated | {symbol.name: variable}, planner)
    body = set_apart(variable, (name_of(reached), name_of(target)), since, planner)
    if not body.varies:
        hint = say("A value that you gave takes the place of the formula that uses it. Leave that value out.")
        raise DeriveError(say("with these inputs, {} does not depend on {}", result.name, unknown), hint)

    limits = tuple(as_literal(unknown, each, symbol.kind, symbol.unit) for each in between)
    values = execute(planner.program()).values
    outcome = Root(body, limits, target.unit, result.name, narrowing)(values)
    assert isinstance(outcome.value, float)
    root = planner.declare(unknown, symbol.kind, shown, symbol.meaning, symbol.show, public=True)
    equation = Compare(("==",), (Call(declaration.id, (Name(unknown),)), name_of(target)))
    written = (Call("solve", (equation, Name(unknown))),)
    if form := _closed_form(body, values, outcome.value, planner):
        planner.instructions.append(operation(root, form, written))
    else:
        planner.instructions.append(Operation(root.key, None, {}, written, procedure=_Found(outcome)))
    reached = plan_formula(source, declaration, stated | {symbol.name: root}, planner, result.name)
    planner.change(replace(reached, unit=target.unit))
    return planner.program()


def _result_names(source: Source, declaration: Declaration) -> set[str]:
    return {declaration.result.name, *declaration.result.formerly} - set(accepted_inputs(source, declaration))


def _unknown(source: Source, declaration: Declaration, name: str, known: Mapping[str, object]) -> Symbol:
    if declaration.is_rule:
        raise DeriveError(
            say("{} is a rule, so it has no value to aim for", declaration.id), say("Solve a formula that it uses.")
        )
    if not isinstance(declaration.result.kind, Dimension):
        message = say("{} gives {}", declaration.id, describe(declaration.result.kind))
        raise DeriveError(message, say("Only a quantity can be aimed for."))
    if name in _result_names(source, declaration):
        raise DeriveError(
            say("{} is the result of {}", name, declaration.id), say("Evaluate the formula, or solve for an input.")
        )
    symbol = source.symbols[next(iter(keywords_by_symbol(source, declaration, [name])))]
    if not {name, symbol.name}.isdisjoint(map(canonical, known)):
        raise DeriveError(say("{} is the unknown, but has a value", name), say("Leave it out."))
    if not isinstance(symbol.kind, Dimension):
        raise DeriveError(
            say("cannot solve for {}, which is {}", name, describe(symbol.kind)), say("Evaluate each case instead.")
        )
    return symbol


def _closed_form(body: Varying, values: Values, root: float, planner: Planner) -> Node | None:
    """A form that gives the root, on the branches that govern there."""
    sides = body.unfolded(body.values_at(values, root))
    for candidate in candidate_roots(sides, name_of(body.variable)) if sides else ():
        form = fitted(candidate, body.variable.kind, planner)
        try:
            if form and size_of(form, _LONGEST_FORM) <= _LONGEST_FORM:
                value = value_of(form, values)
                is_near = math.isclose(value, root, rel_tol=1e-7)
                if is_near and math.isclose(*body.function(values)(value), rel_tol=1e-9, abs_tol=1e-9):
                    return form
        except DeriveError:
            continue
    return None
