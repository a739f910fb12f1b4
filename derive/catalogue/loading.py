"""A source folder becomes a `Source`. Every formula's dimensions are checked on the way."""

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from derive.catalogue.declarations import Cite, Declaration, Example, Requirement, Source, Symbol, UnreadFormulas
from derive.catalogue.glossary import (
    former_names,
    line_of,
    read_condition,
    read_default,
    read_expression,
    read_glossary,
    symbol_named,
    unread_glossary,
)
from derive.catalogue.tables import expression_of, read_table, refusal_of_blanks
from derive.catalogue.yaml_files import Entries, Scalar, flag_of, load_yaml, words_of
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.language.hints import empirical_hint
from derive.language.names import NAME, canonical
from derive.language.tree import Binary, Node, names_in
from derive.units.descriptions import describe, mass_for_force_hint
from derive.units.kinds import TRUTH, same_kind
from derive.units.systems import unit_system
from derive.words import Words, from_data, say

FORMAT = 1
NOT_TOPICS = ("source", "published", "derivations")
_RESULT = re.compile(rf"({NAME}) *=(?!=)")


def load_source(folder: Path, built_in: bool = False, validate: bool = True) -> Source:
    """`validate` checks the files against their schemas, which the shipped ones need only in `derive check`.

    A shipped source that is not validated has each symbol and formula read when it is first needed.
    """
    head = load_yaml(folder / "source.yaml", "source" if validate else "")
    if head.get("format", str(FORMAT)) != str(FORMAT):
        message = say("this catalogue has format {}, and this release reads format {}", head["format"], FORMAT)
        raise DeriveError(message, say("Upgrade derive."), head["format"].location)
    if not re.fullmatch(NAME, folder.name):
        hint = say("The folder's name starts each formula's id: use letters, digits and _.")
        raise DeriveError(say("{} cannot name a source", folder.name), hint, Location(str(folder)))
    is_on_demand = built_in and not validate
    symbols = unread_glossary(head["glossary"]) if is_on_demand else read_glossary(head["glossary"])
    restatements = {str(name): words_of(each) for name, each in head.get("restatements", {}).items()}
    formulas: dict[str, Declaration] = {}
    unread, stands_in = {}, {}
    for path in topic_files(folder):
        for name, entry in load_yaml(path, "formulas" if validate else "").items():
            if is_on_demand:
                unread[str(name)] = partial(_declaration, folder.name, name, entry, symbols, restatements)
                if "rule" in entry:
                    stands_in[str(name)] = ""
                elif "equation" in entry and (result := _RESULT.match(entry["equation"])) and result[1] in symbols:
                    stands_in[str(name)] = "" if flag_of(entry.get("default")) is False else result[1]
                continue
            if name in formulas:
                message = say("{} is already declared at {}", name, formulas[name].location)
                raise DeriveError(message, say("Rename one."), name.location)
            formulas[str(name)] = _declaration(folder.name, name, entry, symbols, restatements)
    with located(head.key_location("units")):
        units = unit_system(head.get("units", "N-mm")).name
    source = Source(
        folder.name,
        words_of(head["title"]),
        words_of(head["citation"]),
        symbols,
        UnreadFormulas(unread, stands_in) if is_on_demand else formulas,
        folder,
        built_in,
        words_of(head.get("short")),
        words_of(head.get("summary")),
        units,
        tuple(head.get("numbered", ())),
        {
            str(label): (why, words_of(note))
            for why in ("lost", "cited", "data", "missing")
            for label, note in head.get(why, {}).items()
        },
        words_of(head.get("edition")),
        words_of(head.get("read_from")),
        restatements,
    )
    if not is_on_demand:
        _refuse_shared_names(source)
        _refuse_two_defaults(source)
        _refuse_cycles(source)
    return source


def topic_files(folder: Path) -> list[Path]:
    paths = sorted([*folder.glob("*.yaml"), *folder.glob("*.yml")])
    return [path for path in paths if path.stem not in NOT_TOPICS and not path.name.startswith(".")]


def read_equation(place: Location, symbols: Mapping[str, Symbol]) -> tuple[Symbol, Node]:
    """`result = expression`, with the same dimension on both sides."""
    head = _RESULT.match(place.text)
    if not head:
        raise DeriveError(say("an equation starts with its result"), say("Write it like M = w*L^2/8."), place)
    result = symbol_named(head[1], symbols, place)
    expression, kind = read_expression(place, symbols, head.end())
    if result.name in names_in(expression):
        raise DeriveError(say("{} stands on both sides", result.name), say("Solve the equation for it first."), place)
    if not same_kind(kind, result.kind):
        is_sum = isinstance(expression, Binary) and expression.op in "+-"
        hint = mass_for_force_hint(kind, result.kind) or (
            "" if is_sum else empirical_hint(expression, kind, result.kind)
        )
        raise DeriveError(
            say("{} is {}, but the right side is {}", result.name, describe(result.kind), describe(kind)),
            hint or say("Check the symbols' units. An empirical constant carries its own, as in 0.56[MPa^0.5]."),
            place,
            [(head.span(1), result.unit.printed), (expression.span, "")],
        )
    return result, expression


def _cite(written: object) -> str:
    if not (isinstance(written, Entries) and "ja" in written):
        return words_of(written).en
    cite = Cite(words_of(written).get("en"))
    cite.ja = str(written["ja"])
    return cite


def _restated_in(name: Scalar, entry: Entries, restatements: Mapping[str, Words]) -> tuple[str, ...]:
    named = entry.get("restated_in", ())
    for each in named:
        if each not in restatements:
            hint = did_you_mean(each, restatements, say("Add it under restatements in source.yaml."))
            raise DeriveError(say("unknown restatement {}", each), hint, each.location)
    if entry.get("status") == "restated" and len(set(named)) < 2:
        hint = say("Add restated_in: [one, other]. What has only one is listed under missing.")
        raise DeriveError(say("{} is restated, but does not name two restatements", name), hint, name.location)
    if named and entry.get("status") != "restated":
        raise DeriveError(say("{} names restatements", name), say("Add status: restated."), name.location)
    return tuple(dict.fromkeys(map(str, named)))


def _declaration(
    source: str, name: Scalar, entry: Entries, symbols: Mapping[str, Symbol], restatements: Mapping[str, Words]
) -> Declaration:
    if not re.fullmatch(NAME, name):
        raise DeriveError(say("{} cannot name a formula", name), say("Use letters, digits and _."), name.location)
    if sum(key in entry for key in ("equation", "rule", "table", "model")) != 1:
        raise DeriveError(
            say("{} needs one equation or one rule", name), say("Add equation: M = w*L^2/8."), name.location
        )
    if not words_of(entry["title"]):
        raise DeriveError(say("{} has an empty title", name), say("Say what it gives."), entry.key_location("title"))
    if entry.get("status") == "inferred" and "reason" not in entry:
        raise DeriveError(say("{} is inferred but gives no reason", name), say("Add reason: …"), name.location)
    expression: Node | None = None
    table, blanks = None, tuple[Requirement, ...]()
    if "equation" in entry:
        place = line_of(entry["equation"])
        result, expression = read_equation(place, symbols)
    elif "rule" in entry:
        place = line_of(entry["rule"])
        result, expression = Symbol(str(name), TRUTH), read_condition(entry["rule"], symbols)
    elif "table" in entry:
        place = entry.key_location("table")
        if "result" not in entry:
            raise DeriveError(say("the table {} lacks its result", name), say("Add result: and a symbol."), place)
        result = symbol_named(entry["result"], symbols, entry["result"].location)
        table = read_table(entry["table"], result, symbols)
        expression, blanks = expression_of(table, result), refusal_of_blanks(table, f"{source}.{name}", result)
    else:
        place = entry["model"].location
        result = symbol_named(entry.get("result", "result"), symbols, place)
    listed = tuple(symbol_named(each, symbols, each.location).name for each in entry.get("inputs", ()))
    defaults = {
        symbol_named(key, symbols, key.location).name: value for key, value in entry.get("defaults", {}).items()
    }
    example = entry.get("example")
    return Declaration(
        source,
        str(name),
        words_of(entry["title"]),
        result,
        expression,
        tuple(key.name for key in table.keys) if table else names_in(expression) if expression else listed,
        symbols,
        place,
        cite=_cite(entry.get("cite")),
        covers=tuple(map(str, entry.get("covers", ()))),
        status=str(entry.get("status", "printed")),
        reason=words_of(entry.get("reason")),
        note=words_of(entry.get("note")),
        valid=tuple(read_condition(each, symbols) for each in entry.get("valid", ())),
        valid_note=words_of(entry.get("valid_note")),
        requirements=tuple(
            Requirement(read_condition(each["that"], symbols), from_data(each["else"]))
            for each in entry.get("require", ())
        )
        + blanks,
        default=flag_of(entry.get("default")),
        defaults={key: read_default(symbols[key], value) for key, value in defaults.items()},
        model=str(entry.get("model", "")),
        uses=tuple(str(each) if "." in each else f"{source}.{each}" for each in entry.get("uses", ())),
        example=example
        and Example(
            {canonical(k): str(v) for k, v in example["inputs"].items()}, str(example["gives"]), example.location
        ),
        formerly=former_names(name, entry),
        only_for=tuple(map(str, entry.get("only_for", ()))),
        edition=words_of(entry.get("edition")),
        restated_in=_restated_in(name, entry, restatements),
        table=table,
    )


def _refuse_shared_names(source: Source) -> None:
    for formula in source.formulas.values():
        for old in formula.formerly:
            if (other := source.formula_called(old)) and other is not formula:
                message = say("{} would call both {} and {}", old, other.name, formula.name)
                raise DeriveError(message, say("Take it out of formerly."), formula.location)


def _refuse_two_defaults(source: Source) -> None:
    for name, (first, *others) in source.providers.items():
        if first.default and others:
            message = say("{} and {} are both the default for {}", first.name, others[0].name, name)
            raise DeriveError(message, say("Keep default: true on one of them."), others[0].location)


def _refuse_cycles(source: Source) -> None:
    from graphlib import CycleError, TopologicalSorter

    needs = {
        formula.name: [
            source.providers[name][0].name
            for name in formula.inputs
            if len(source.providers.get(name, ())) == 1
            and not (source.symbols[name].usually_given or formula.default_for(name))
        ]
        for formula in source.formulas.values()
    }
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        hint = say("Mark one of them default: false, so that it runs only when it is called by name.")
        message = say("these formulas need one another in a cycle: {}", " → ".join(cycle))
        raise DeriveError(message, hint, source.formulas[cycle[0]].location) from None
