"""A decorated function and its declared units as a `SheetFunction`."""

import inspect
from collections.abc import Mapping
from dataclasses import replace

from derive.api.arguments import declared_symbol
from derive.api.callees import SheetFunction
from derive.api.translation.refusals import cannot_use
from derive.api.translation.remarks import remarks_of
from derive.api.translation.scope import Names
from derive.api.translation.source import FunctionSource
from derive.api.translation.spelling import in_python_spelling
from derive.api.translation.statements import Body
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError, did_you_mean, located
from derive.evaluate.quantities import as_literal
from derive.language.tree import String
from derive.sheets.header import SETTINGS, Header, header_of
from derive.units.kinds import TRUTH
from derive.words import Words, say


def translated(source: FunctionSource, declared: Mapping[str, object], returns: object) -> tuple[SheetFunction, Header]:
    """Only the names of its results are settled, unless `returns` declares them. Planning finds the rest."""
    source.outer_values.clear()
    signature, place = inspect.signature(source.function), source.place(source.tree)
    summary = (inspect.getdoc(source.function) or "").partition("\n")[0].strip()
    with located(place):
        settings = {key: value for key, value in declared.items() if key not in signature.parameters}
        for key in (key for key in settings if key not in SETTINGS):
            hint = did_you_mean(key, [*signature.parameters, "returns"], say("Leave it out."))
            raise DeriveError(say("{} has no input {}", source.tree.name, key), hint)
        header = header_of({"title": summary.rstrip(".。") or source.tree.name, **settings})
        parameters = {name: _parameter(each, declared, source) for name, each in signature.parameters.items()}
        listed = returns if isinstance(returns, tuple) else (returns,)
        results = None if returns is None else [declared_symbol("returns", each) for each in listed]
    try:
        first = Body(source, parameters, results, Names(source), header.lang)
        first.lines()
        body = Body(source, parameters, results, Names(source, first.names), header.lang)
        lines = body.lines()
    except DeriveError as error:
        raise in_python_spelling(error) from None
    named = {typed: replace(each, name=body.names.version(typed, 1)) for typed, each in parameters.items()}
    symbols = (
        replace(results[at], name=name) if results else Symbol(name, TRUTH) for at, name in enumerate(body.results)
    )
    title = header.title if header.title != source.tree.name else ""
    translation = SheetFunction(
        source.tree.name, title, place, signature, named, lines, tuple(symbols), body.is_tuple, body.callees
    )
    return replace(translation, remarks=remarks_of(source, parameters)), header


def _parameter(parameter: inspect.Parameter, declared: Mapping[str, object], source: FunctionSource) -> Symbol:
    name = parameter.name
    if parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
        raise cannot_use(parameter, say("Write each input out."))
    if name == "returns":
        raise DeriveError(say("an input cannot be called returns"), say("Choose another name."))
    if declared.get(name) is None:
        hint = say('Add {}="mm" or the like to @derive.checked: "" for a plain number, or a list of choices.', name)
        raise DeriveError(say("{} has no unit", name), hint)
    if declared[name] is bool:
        hint = say('For a switch, use an input with choices, such as ["yes", "no"].')
        raise cannot_use("bool", hint)
    symbol = replace(declared_symbol(name, declared[name]), meaning=Words.same(source.meaning(name)))
    if parameter.default is parameter.empty:
        return symbol
    default = as_literal(name, parameter.default, symbol.kind, symbol.unit)
    if isinstance(default, String):
        symbol.admit(default.text)
    return replace(symbol, default=default)
