"""The formulas that a calculation used, written out in the catalogue's own form."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from derive.catalogue.alternatives import suppliers
from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Cite, Declaration, Source, Symbol, Table
from derive.catalogue.library import Library, home_of
from derive.catalogue.tables import BLANK
from derive.language.names import NAME
from derive.language.tree import Node, Number, map_children, walk
from derive.language.unparse import unparse
from derive.typing_forms import fold
from derive.units.kinds import Series, Text
from derive.words import NO_WORDS, Words
from derive.working.worked_sheet import WorkedSheet

T = TypeVar("T")
# Warnings that can be raised again only with formulas that did not run.
OF_OTHER_FORMULAS = ("displaced-symbol", "displaced-default", "former-name", "ignored-variant")
_NEW_KEYS = {"formerly", "only_for", "edition", "read_from", "restated_in", "national", "table"}


@dataclass
class UsedFormulas:
    """Gathered over a document's sheets. The rest of an office's catalogue stays private."""

    sources: list[tuple[Source, dict[str, Declaration]]] = field(default_factory=list)
    places: dict[object, int] = field(default_factory=dict)

    def add(self, calculation: WorkedSheet, texts: list[str]) -> list[int]:
        """The places, among the entries, of this calculation's sources."""
        sources = dict(calculation.sources)
        used: dict[str, dict[str, Declaration]] = {name: {} for name in sources}
        for formula in _formulas_of(calculation, texts):
            if formula.source not in sources:  # a model's law from a source that the report does not cite
                sources[formula.source] = _source_of(formula)
            used.setdefault(formula.source, {})[formula.name] = formula
        places = []
        for name, source in sources.items():
            identity = (name, source.folder, source.units) if source.folder else id(source.symbols)
            if identity not in self.places:
                self.places[identity] = len(self.sources)
                self.sources.append((source, {}))
            places.append(self.places[identity])
            self.sources[places[-1]][1].update(used[name])
        return places

    def entries(self) -> list[dict[str, object]]:
        return [source_entry(source, formulas.values()) for source, formulas in self.sources]


def _source_of(law: Declaration) -> Source:
    shipped = Library()
    if law.source in shipped.names() and shipped.source(law.source).folder == Path(law.location.file).parent:
        return shipped.source(law.source)
    return Source(law.source, NO_WORDS, NO_WORDS, law.symbols, {})


def formulas_behind(calculation: WorkedSheet, named: str = "") -> Iterator[Declaration]:
    """Every formula that a calculation's record holds. `named` lists further ones by id."""
    files = calculation.files
    attached = (data.decode(errors="replace") for data in files.attachments.values())
    return _formulas_of(calculation, [files.text, named, *attached])


def _formulas_of(calculation: WorkedSheet, texts: list[str]) -> Iterator[Declaration]:
    stepped = {step.formula.id: step.formula for step in calculation.steps if step.formula}
    yield from stepped.values()
    # A model's laws, and a formula that is plotted or solved, run without steps of their own.
    unseen = [law for step in calculation.steps for law in step.laws]
    if calculation.sources:
        named = (
            pair
            for text in texts
            for line in text.split("\n")
            if len(line) < 10_000 and re.search("[.．]", line)
            for pair in re.findall(r"\b(\w+)\.(\w+)", fold(line))
        )
        for source_name, name in named:
            source = calculation.sources.get(source_name)
            if source and (called := source.formula_called(name)) and called.id not in stepped:
                unseen.append(called)
    if any(notice.name in OF_OTHER_FORMULAS for _, notice in calculation.warned):
        for step in (each for each in (*stepped.values(), *unseen) if each.source in calculation.sources):
            yield from suppliers(calculation.sources[step.source], step)
    for agreement in calculation.agreements:  # a workbook checks it live
        yield from agreement.formulas
    for model in (each for each in (*stepped.values(), *unseen) if each.model):
        if (copy := calculation.sources.get(model.source)) and (home := _copied_from(copy, model)):
            unseen += [each for name, each in copy.formulas.items() if name in home.formulas]
    for formula in dict.fromkeys(unseen):
        source = calculation.sources.get(formula.source)
        yield from find_chain(source, formula).steps if source else [formula]


def _copied_from(source: Source, formula: Declaration) -> Source | None:
    """The shipped source of a model that a user's source declares. The model may read whatever the two share."""
    return (
        Library().source(home) if formula.model and not source.built_in and (home := home_of(formula.model)) else None
    )


def has_new_keys(source: dict[str, Any]) -> bool:
    """Whether a reader of format 1 would misread a source's entry."""
    declared = (*source["glossary"].values(), *source["formulas"].values())
    return any(
        each.keys() & _NEW_KEYS or any(isinstance(each.get(key), dict) for key in ("choices", "cite"))
        for each in (source, *declared)
    )


def source_entry(source: Source, formulas: Iterable[Declaration]) -> dict[str, Any]:
    formulas = list(formulas)
    names = [
        name
        for each in formulas
        for name in (*([] if each.is_rule else [each.result.name]), *each.inputs, *each.range_inputs, *each.defaults)
    ]
    names += [old for name in names for old in source.symbols[name].formerly if old in source.symbols]
    for home in filter(None, (_copied_from(source, each) for each in formulas)):
        names += [name for name in source.symbols if name in home.symbols]
    named = {name for each in formulas for name in each.restated_in}
    return {
        "name": source.name,
        "built_in": source.built_in,
        "units": source.units,
        "numbered": list(source.numbered),
        "printed_as": {
            part.text: part.shown
            for each in formulas
            for tree in filter(None, (each.expression, *each.valid, *map(each.default_for, each.inputs)))
            for part in walk(tree)
            if isinstance(part, Number) and part.shown
        },
        **{key: _words(getattr(source, key)) for key in ("title", "short", "citation")},
        **_filled({key: _words(getattr(source, key)) for key in ("edition", "read_from")}),
        **_filled(
            {"restatements": {name: _words(each) for name, each in source.restatements.items() if name in named}}
        ),
        "glossary": {name: _symbol(source.symbols[name]) for name in dict.fromkeys(names)},
        "formulas": {each.name: _formula(each, source, formulas) for each in formulas},
    }


def in_full_digits(node: Node) -> str:
    """With every digit of a converted constant or a long input, which otherwise prints short."""

    def in_full(part: Node) -> Node:
        return replace(part, shown="") if isinstance(part, Number) else map_children(part, in_full)

    return unparse(in_full(node))


def _words(words: Words) -> dict[str, str]:
    return _filled({"en": words.en, "ja": words.ja})


def _filled(entry: dict[str, T]) -> dict[str, T]:
    return {key: value for key, value in entry.items() if value}


def _symbol(symbol: Symbol) -> dict[str, object]:
    element = symbol.kind.element if isinstance(symbol.kind, Series) else symbol.kind
    kind: dict[str, object] = {"unit": symbol.unit.text or "1"}
    if isinstance(element, Text):
        kind = {"choices": list(element.choices)} if element.choices else {"text": True}
        if element.spellings:
            kind = {"choices": {first: others for first, *others in element.spellings}}
    return _filled(
        {
            **kind,
            "list": isinstance(symbol.kind, Series),
            **_words(symbol.meaning),
            "show": symbol.show,
            "bounds": symbol.bounds and in_full_digits(symbol.bounds),
            "default": symbol.default and in_full_digits(symbol.default),
            "input": symbol.usually_given,
            "formerly": list(symbol.formerly),
            "national": symbol.national,
        }
    )


def _formula(formula: Declaration, source: Source, recorded: list[Declaration]) -> dict[str, object]:
    form: dict[str, object] = {"model": formula.model, "result": formula.result.name, "inputs": list(formula.inputs)}
    if formula.table:
        form = {"result": formula.result.name, "table": _table(formula.table)}
    elif formula.expression:
        right = in_full_digits(formula.expression)
        form = {"rule": right} if formula.is_rule else {"equation": f"{formula.result.name} = {right}"}
    entry = {
        **form,
        "formerly": list(formula.formerly),
        "only_for": list(formula.only_for),
        "uses": list(formula.uses),
        "cite": {"en": formula.cite, "ja": formula.cite.ja} if isinstance(formula.cite, Cite) else formula.cite,
        "edition": _words(formula.edition),
        "status": formula.status,
        "restated_in": list(formula.restated_in),
        "reason": _words(formula.reason) if formula.status == "inferred" else None,
        "valid": list(map(in_full_digits, formula.valid)),
        "valid_note": _words(formula.valid_note),
        "require": [
            {"that": in_full_digits(each.condition), "else": each.message} for each in formula.stated_requirements
        ],
        "defaults": {name: in_full_digits(value) for name, value in formula.defaults.items()},
        "example": _example(formula, source),
    }
    return {"title": _words(formula.title), **_filled(entry), **_default_mark(formula, source, recorded)}


def _table(table: Table) -> dict[str, object]:
    return _filled(
        {
            "keys": [key.name for key in table.keys],
            "columns": list(table.columns),
            "unit": table.unit.text or "1",
            "rows": {row: [cell or BLANK for cell in cells] for row, cells in table.rows.items()},
            "blank": _words(table.blank),
        }
    )


def _example(formula: Declaration, source: Source) -> dict[str, object]:
    """Only where it overrides a default, since a sheet may then do the same without a warning."""
    if formula.example and not find_chain(source, formula).defaults.keys().isdisjoint(formula.example.inputs):
        return {"inputs": dict(formula.example.inputs), "gives": formula.example.gives}
    return {}


def _default_mark(formula: Declaration, source: Source, recorded: list[Declaration]) -> dict[str, bool]:
    """Among the recorded formulas alone, the same one must stand in for each symbol."""
    providers = [each.name for each in source.providers.get(formula.result.name, ())]
    alike = [each.name for each in recorded if each.result.name == formula.result.name and each.default is not False]
    if providers == [formula.name]:
        return {"default": True} if len(alike) > 1 else {}
    return {} if formula.name in alike and len(providers) == 1 and providers[0] in alike else {"default": False}


def meaning_of(source: dict[str, Any], name: str) -> dict[str, str]:
    """The parts of a recorded formula that decide its result or its warnings. Titles and citations are only words."""
    entry = source["formulas"][name]
    table = entry.get("table", {})
    equation = str(entry.get("equation") or entry.get("rule") or entry.get("model") or entry.get("result"))
    names = [*re.findall(NAME, equation), *entry.get("inputs", ()), *table.get("keys", ())]
    cells = {
        f"cell {row}{column and ', ' + column}": f"{cell} {table.get('unit', '1')}".removesuffix(" 1")
        for row, cells in table.get("rows", {}).items()
        for column, cell in zip(table.get("columns", [""]), cells, strict=False)
        if cell != BLANK
    }
    defaults = {each: source["glossary"].get(each, {}).get("default") for each in names} | entry.get("defaults", {})
    return {
        "equation": equation,
        "range": ", ".join(entry.get("valid", ())),
        "default": ", ".join(f"{each} = {value}" for each, value in sorted(defaults.items()) if value),
        **cells,
    }
