"""A source's glossary, and expressions written in its symbols."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from derive.catalogue.declarations import Symbol, UnreadSymbols
from derive.catalogue.yaml_files import Entries, Scalar, flag_of, words_of
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.quantities import as_literal
from derive.language.dimensions import require_known
from derive.language.functions import TOLERANCE
from derive.language.names import canonical
from derive.language.parser import parse_span
from derive.language.statements import defined_name
from derive.language.tree import Call, Compare, ListOf, Name, Node, String, map_children, names_in, with_shows
from derive.typing_forms import fold
from derive.units.descriptions import describe
from derive.units.kinds import TRUTH, Dimension, Kind, Series, Text, plain_spelling
from derive.units.unit import parse_unit
from derive.words import joined, lines_of, say


def read_glossary(entries: Entries) -> dict[str, Symbol]:
    symbols: dict[str, Symbol] = {}
    for written, entry in entries.items():
        with located(getattr(written, "location", entries.location)):
            name = defined_name(fold(written))
            if name in symbols:
                raise DeriveError(say("{} is {} again, in another spelling", written, name), say("Keep one of them."))
            symbols[name] = _symbol(name, entry)
    return symbols


def unread_glossary(entries: Entries) -> UnreadSymbols:
    """For a glossary that is known to be sound."""
    named = {defined_name(fold(written)): entry for written, entry in entries.items()}
    renamed = [name for name, entry in named.items() if "formerly" in entry]
    return UnreadSymbols({name: partial(_symbol, name, entry) for name, entry in named.items()}, renamed)


def _symbol(name: str, entry: Entries) -> Symbol:
    is_text = "choices" in entry or flag_of(entry.get("text"))
    if bool(is_text) == ("unit" in entry) or not entry.get("choices", True):
        hint = say('Give a quantity a unit ("1" for a plain number), and a choice its choices; not both.')
        raise DeriveError(say("{} needs either a unit or choices", name), hint)
    with located(entry.key_location("unit")):
        unit = parse_unit(str(entry.get("unit", "")))
    if isinstance(entry.get("choices"), Entries) and flag_of(entry.get("list")):
        raise DeriveError(
            say("{} is a list, whose choices have one spelling each", name), say("Write choices: [a, b].")
        )
    element = _text(entry.get("choices", ())) if is_text else unit.dimension
    symbol = Symbol(
        name,
        Series(element) if flag_of(entry.get("list")) else element,
        unit,
        words_of(entry),
        str(entry.get("show", "")),
        usually_given=bool(flag_of(entry.get("input"))),
        formerly=former_names(name, entry),
        national=bool(flag_of(entry.get("national"))),
    )
    if "bounds" in entry:
        symbol = _bounded(symbol, element, entry["bounds"])
    if "default" in entry:
        symbol = replace(symbol, default=read_default(symbol, entry["default"]))
    return symbol


def _text(choices: Entries | Iterable[str]) -> Text:
    if not isinstance(choices, Entries):
        return Text(tuple(map(str, choices)))
    spellings = tuple(tuple(dict.fromkeys(map(str, (choice, *others)))) for choice, others in choices.items())
    spelled: dict[str, str] = {}
    for group in spellings:
        for each in group:
            if not (plain := plain_spelling(each)):
                raise DeriveError(say("a choice cannot be empty"), say("Write [] where it has no other spelling."))
            if spelled.setdefault(plain, group[0]) != group[0]:
                hint = say("Width, case and spaces do not tell choices apart.")
                message = say("{} spells both {} and {}", each, spelled[plain], group[0])
                raise DeriveError(message, hint, choices.key_location(group[0]))
    return Text(tuple(group[0] for group in spellings), spellings)


def symbol_named(written: str, symbols: Mapping[str, Symbol], place: Location) -> Symbol:
    name = canonical(written)
    if name not in symbols:
        message = say("{} is not in the glossary", name)
        raise DeriveError(message, did_you_mean(name, symbols, say("Add it there, with its unit.")), place)
    return symbols[name]


def former_names(name: str, entry: Entries) -> tuple[str, ...]:
    with located(entry.key_location("formerly")):
        names = tuple(defined_name(fold(each)) for each in entry.get("formerly", ()))
        if name in names:
            raise DeriveError(
                say("{} is listed as its own former name", name), say("List only the names that it no longer has.")
            )
    return names


def read_default(symbol: Symbol, written: Scalar) -> Node:
    with located(written.location):
        literal = as_literal(symbol.name, str(written), symbol.kind, symbol.unit)
        symbol.admit(value_of(literal, {}))
    return literal


def _bounded(symbol: Symbol, element: Kind, written: Scalar) -> Symbol:
    condition = read_condition(written, {symbol.name: replace(symbol, kind=element)})
    itself = Name(symbol.name)
    hint = say(
        "Write it like 0 < {} <= 10 {}. Conditions between symbols go under require.", symbol.name, symbol.unit.text
    )
    error = DeriveError(say("bounds compare the symbol with fixed values"), hint, written.location)
    if not (isinstance(condition, Compare) and isinstance(element, Dimension)) or {"==", "!="} & set(condition.ops):
        raise error
    low, high = -math.inf, math.inf
    for op, left, right in zip(condition.ops, condition.operands, condition.operands[1:], strict=False):
        other = right if left == itself else left
        if itself not in (left, right) or names_in(other):
            raise error
        with located(written.location):
            limit = value_of(other, {})
        # Inwards for < and >, outwards for <= and >=, so that a change of unit does not cross the bound.
        margin = max(abs(limit) * TOLERANCE, 5e-324) if op in ("<", ">") else -abs(limit) * TOLERANCE
        if (left == itself) == (op[0] == "<"):
            high = limit - margin
        else:
            low = limit + margin
    return replace(symbol, bounds=condition, low=low, high=high)


def line_of(written: Scalar) -> Location:
    """The scalar's place, with its folded text for spans to point into."""
    return replace(written.location, text=fold(" ".join(written.split())))


def read_expression(place: Location, symbols: Mapping[str, Symbol], start: int = 0) -> tuple[Node, Kind]:
    """The checked tree of `place.text[start:]`, its names carrying their print forms."""
    with located(place):
        tree = parse_span(place.text, start, len(place.text), symbols)
        try:
            require_known(tree, symbols)
        except DeriveError as error:
            suggestions = [line for line in lines_of(error.hint) if line.startswith("Did")]
            error.hint = joined("\n", [*suggestions, say("Every symbol needs an entry in the glossary.")])
            raise
        used = [symbols[name] for name in names_in(tree)]
        kind = kind_of(tree, {each.name: each.kind for each in used}, {each.name: each.unit for each in used})
        if any(isinstance(each.kind, Text) and each.kind.spellings for each in used):
            tree = _with_spellings(tree, symbols)
    return with_shows(tree, lambda name: symbols[name].show), kind


def _with_spellings(node: Node, symbols: Mapping[str, Symbol]) -> Node:
    """`node` with the text that a choice is compared with, or looked up among, standing for all its spellings."""

    def spells(part: Node) -> bool:
        return isinstance(part, Name) and bool(getattr(symbols[part.text].kind, "spellings", ()))

    def spelled(part: Node, name: Node) -> Node:
        assert isinstance(name, Name)
        if not isinstance(part, String):
            raise _unspelled(name)
        return replace(symbols[name.text].literal(part.text), span=part.span)

    match node:
        case Compare(_, operands) if name := next(filter(spells, operands), None):
            return replace(node, operands=tuple(each if each is name else spelled(each, name) for each in operands))
        case Call("lookup", (key, ListOf(keys), values)) if spells(key):
            listed = ListOf(tuple(spelled(each, key) for each in keys))
            return replace(node, args=(key, listed, _with_spellings(values, symbols)))
        case Name() if spells(node):
            raise _unspelled(node)
    return map_children(node, lambda child: _with_spellings(child, symbols))


def _unspelled(name: Name) -> DeriveError:
    message = say("{} has several spellings, so it is only compared with its choices", name.text)
    hint = say('Write {} == "…", or lookup({}, ["…", "…"], […]).', name.text, name.text)
    return DeriveError(message, hint, marks=[(name.span, "")])


def read_condition(written: Scalar, symbols: Mapping[str, Symbol]) -> Node:
    tree, kind = read_expression(line_of(written), symbols)
    if kind != TRUTH:
        hint = say("Write a comparison, such as 18 MPa <= sigma_B <= 60 MPa.")
        raise DeriveError(say("a condition is needed here, not {}", describe(kind)), hint, line_of(written))
    return tree
