"""A catalogue call unfolded into steps, one for each formula that it needs."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from itertools import islice

from derive.catalogue.chain import find_chain, missing_inputs
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.catalogue.former_names import inputs_by_symbol, keywords_by_symbol, shared_keywords
from derive.errors import DeriveError, Location, closest, located
from derive.evaluate.quantities import require_kind
from derive.language.dimensions import require_known
from derive.language.tree import Call, ListOf, Name, Node, Number, String, is_literal, walk
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.plan.at_hand import variables_at_hand
from derive.plan.bare_inputs import watch_bare_input
from derive.plan.captures import PlannedCall
from derive.plan.state import Compute, Planner
from derive.program.instructions import Given, ModelRun, Operation
from derive.units.kinds import NUMBER, Dimension, Series, same_kind
from derive.units.systems import unit_in
from derive.words import NO_WORDS, Words, say


def plan_call(call: Call, planner: Planner, compute: Compute, name: str = "", meaning: Words = NO_WORDS) -> Variable:
    """The variable that holds the call's result, under `name` if the sheet gives it one."""
    source, formula = planner.library.find(call.function)
    if call.args:
        hint = say("Name each one, as in {}({} = …).", call.function, formula.inputs[0] if formula.inputs else "x")
        raise DeriveError(say("a formula takes its inputs by name"), hint, marks=[(call.args[0].span, "")])
    nodes = inputs_by_symbol(source, formula, call.keywords)
    for notice in shared_keywords(source, formula, dict(call.keywords)):
        planner.notice(notice)
    arguments = {each: _argument(source.symbols[each], node, planner, compute) for each, node in nodes.items()}
    keywords = keywords_by_symbol(source, formula, dict(call.keywords))
    # A function hands its parameters to every call in its body, also where an argument is already made of them.
    inside = [part for node in nodes.values() for part in islice(walk(node), 1, None)]
    passed_on = [each for each, node in nodes.items() if node in inside]
    return plan_formula(source, formula, arguments, planner, name, meaning, keywords, passed_on)


def plan_formula(
    source: Source,
    formula: Declaration,
    arguments: dict[str, Variable],
    planner: Planner,
    name: str = "",
    meaning: Words = NO_WORDS,
    keywords: Mapping[str, str] | None = None,
    passed_on: Collection[str] = (),
) -> Variable:
    """`keywords` says how each argument was written, and those that are `passed_on` are part of another."""
    at_hand = variables_at_hand(source, formula, arguments, planner)
    chain = find_chain(source, formula, at_hand)
    if chain.missing:
        error = missing_inputs(source, formula, chain.missing)
        strangers = [each for each in planner.names if each not in source.symbols]
        for missing in chain.missing:
            if near := closest(missing, strangers):
                error.hint += say("\nThe sheet has {}: did you mean {}?", near[0], missing)
        raise error
    planner.sources[source.name] = source
    for each in chain.taken:
        _require_fit(source.symbols[each], at_hand[each], "" if each in arguments else formula.id, planner)
    keys = {each: _taken(source.symbols[each], at_hand[each], planner) for each in chain.taken}
    for each, literal in chain.defaults.items():
        keys[each] = _stated_once((source.name, each, literal), source.symbols[each], literal, "default", planner).key
    for step in chain.steps:
        bindings = {each: keys[each] for each in (*step.inputs, *step.range_inputs) if each in keys}
        identity, result = (step.id, *bindings.items()), step.result
        if step is formula or identity not in planner.reusable:
            public = step is formula and bool(name)
            variable = planner.declare(
                name if public else result.name,
                result.kind,
                unit_in(result.unit, planner.header.units),
                (meaning if step is formula else NO_WORDS) or step.title,
                "" if public and name != result.name else result.show,
                public,
            )
            for used in step.uses:
                law_source = planner.library.find(used)[0]
                planner.sources[law_source.name] = law_source
            procedure = ModelRun(step, planner.library) if step.model else None
            planner.instructions.append(
                Operation(variable.key, step.expression, bindings, formula=step, procedure=procedure)
            )
            planner.reusable[identity] = variable.key
        keys[result.name] = planner.reusable[identity]
    PlannedCall(source, chain, arguments, at_hand, keys, planner).raise_doubts(keywords or {}, passed_on)
    return planner.variables[keys[formula.result.name]]


def _argument(symbol: Symbol, node: Node, planner: Planner, compute: Compute) -> Variable:
    if isinstance(node, Name):
        if node.text not in planner.variables:
            if node.text in symbol.choices:
                hint = say('A choice is quoted: "{}".', node.text)
                raise DeriveError(say("unknown name {}", node.text), hint, marks=[(node.span, "")])
            require_known(node, planner.names)
        return planner.variables[node.text]
    if isinstance(node, String):
        node = column_of(node.text, symbol, lambda path: planner.load(path, planner.place)) or node
    if not is_literal(node):
        return compute(planner, symbol.name, node, symbol.meaning, symbol.show)
    variable = _stated_once((symbol.name, symbol.meaning, node), symbol, node, "argument", planner)
    require_kind(symbol.name, variable.kind, symbol.kind, symbol.unit, unparse(node)[:60])
    return variable


def _stated_once(identity: object, symbol: Symbol, literal: Node, origin: str, planner: Planner) -> Variable:
    if identity not in planner.reusable:
        planner.reusable[identity] = planner.state(symbol.name, literal, origin, symbol.meaning, symbol.show).key
    return planner.variables[planner.reusable[identity]]


def _require_fit(symbol: Symbol, variable: Variable, taker: str, planner: Planner) -> None:
    """`taker` is the formula that takes the variable by its name alone."""
    if same_kind(variable.kind, symbol.kind):
        return
    stated = {each.key: each.literal for each in planner.instructions if isinstance(each, Given)}
    literal = stated.get(variable.key)
    given = unparse(literal) if isinstance(literal, Number) else ""
    try:
        with located(variable.location if literal else planner.place):
            require_kind(symbol.name, variable.kind, symbol.kind, symbol.unit, given)
    except DeriveError as error:
        if taker:
            # Without its unit, another quantity would pass for the symbol.
            mend = "" if symbol.kind == NUMBER and isinstance(variable.kind, Dimension) else error.hint + "\n"
            error.hint = mend + say(
                "{} takes {} as {}. If it is something else, rename it, or pass {} = … in the call.",
                taker,
                variable.name,
                symbol.named,
                symbol.name,
            )
        raise


def _taken(symbol: Symbol, variable: Variable, planner: Planner) -> str:
    """The key of a variable that stands for `symbol`. One without a meaning takes the glossary's."""
    watch_bare_input(symbol, variable, planner)
    show = symbol.show if variable.name == symbol.name else ""
    if not variable.meaning or (show and not variable.show):
        planner.change(replace(variable, meaning=variable.meaning or symbol.meaning, show=variable.show or show))
    return variable.key


def column_of(written: str, symbol: Symbol, load: Callable[[str], bytes]) -> ListOf | None:
    """The numbers in the table that `written` names, if the symbol takes a list of numbers."""
    if not (isinstance(symbol.kind, Series) and isinstance(symbol.kind.element, Dimension)):
        return None
    from derive.tables.series import read_series

    element = Variable(symbol.name, symbol.name, symbol.kind.element, symbol.unit, Location(""))
    return read_series(written, element, load)
