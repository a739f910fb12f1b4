"""A call of a formula or of another checked function, which sees nothing but its arguments."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from inspect import Signature

from derive.api.callees import SheetFunction, SheetLine, written
from derive.api.formula import Formula
from derive.api.translation.scope import Path
from derive.catalogue.chain import complete_chain
from derive.catalogue.declarations import Symbol
from derive.catalogue.former_names import accepted_names, inputs_by_symbol
from derive.errors import DeriveError, Location
from derive.evaluate.quantities import as_literal, require_kind
from derive.language.names import canonical
from derive.language.tree import Call, Name, Node, String
from derive.language.unparse import unparse
from derive.units.kinds import Text
from derive.words import NO_WORDS, say


def _argument(path: Path, symbol: Symbol, node: Node) -> Node:
    try:
        if isinstance(node, String):
            symbol.admit(node.text)
            node = (
                node if isinstance(symbol.kind, Text) else as_literal(symbol.name, node.text, symbol.kind, symbol.unit)
            )
        require_kind(symbol.name, path.kind(node), symbol.kind, symbol.unit, unparse(node)[:60])
    except DeriveError as error:
        error.marks = error.marks or ((node.span, ""),)
        raise
    return node


def formula_call(
    path: Path, name: str, formula: Formula, args: Sequence[Node], keywords: Mapping[str, Node], place: Location
) -> Node:
    if args:
        hint = say("Name each one, as in {}({} = …).", name, (*formula.inputs, "x")[0])
        raise DeriveError(say("a formula takes its inputs by name"), hint)
    formula_id = path.callees.formula_id(name, formula, path.library)
    source, declaration = path.library.find(formula_id)
    pairs = [(canonical(keyword), node) for keyword, node in keywords.items()]
    given = inputs_by_symbol(source, declaration, pairs)
    complete_chain(source, declaration, given)
    given = {each: _argument(path, source.symbols[each], node) for each, node in given.items()}
    if not any(each in path and each not in given for each in accepted_names(source, declaration)):
        return Call(formula_id, (), tuple(given.items()))
    # In a sheet the formula would take that variable by its name. A sub-sheet keeps it out of sight.
    result = replace(declaration.result, name="holds" if declaration.is_rule else declaration.result.name)
    call = Call(formula_id, (), tuple((each, Name(each)) for each in given))
    line = SheetLine(f"{result.name} = {unparse(call)}", place)
    parameters = {each: replace(source.symbols[each], meaning=NO_WORDS) for each in given}
    apart = SheetFunction(
        declaration.name,
        declaration.title.get(path.lang),
        place,
        Signature(),
        parameters,
        (line,),
        (result,),
        guards_choices=False,
    )
    return _sub_sheet(path, declaration.name, apart, given, place)[0]


def function_call(
    path: Path, name: str, function: SheetFunction, args: Sequence[Node], keywords: Mapping[str, Node], place: Location
) -> list[Node]:
    given = {each.name: _argument(path, each, node) for each, node in function.bound(args, keywords)}
    given |= {
        each.name: each.default for each in function.parameters.values() if each.default and each.name not in given
    }
    return _sub_sheet(path, name, function, given, place)


def _sub_sheet(
    path: Path, name: str, function: SheetFunction, given: Mapping[str, Node], place: Location
) -> list[Node]:
    scope, file = path.names.numbered(name), path.callees.file_of(name, function, path.library)
    arguments = {each: written(node, path) for each, node in given.items()}
    path.add(SheetLine(function.call(scope, file, arguments, path), place, function.title))
    path.kinds |= {f"{scope}.{each.name}": each.kind for each in function.results}
    return [Name(f"{scope}.{each.name}") for each in function.results]
