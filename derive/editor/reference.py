"""What a sheet can name: units, functions and formulas, to complete, to search and to insert."""

from contextlib import suppress
from itertools import count

from derive.catalogue.chain import accepted_inputs, find_chain
from derive.catalogue.declarations import Declaration, Symbol, cite_words
from derive.catalogue.declarations import Source as Work
from derive.catalogue.library import Library
from derive.catalogue.search import search as search_catalogue
from derive.editor.answers import Json, translated
from derive.editor.source import Source
from derive.editor.unit_lists import USUAL
from derive.errors import DeriveError, display_width
from derive.files import Access
from derive.language.statements import names_defined
from derive.sheets.header import split_header, stated_language
from derive.sheets.reader import SheetReader
from derive.units.descriptions import describe
from derive.units.kinds import Kind, Series, Text, same_kind
from derive.units.sizes import FIRM_SYMBOLS
from derive.units.unit import parse_unit
from derive.words import Words, say

_MOST_FOUND = 60
# No example's value is put in its place: left there, it would pass for the user's own.
_BLANK = "?"


def vocabulary(name: str, text: str) -> Json:
    works = list(_library(Source(name, text)).sources())
    return {
        "units": {each: translated(_unit_meaning(each)) for each in (*USUAL, *sorted(FIRM_SYMBOLS))},
        "sources": {work.name: translated(work.title) for work in works},
        "symbols": {work.name: {key: _symbol(each) for key, each in work.symbols.items()} for work in works},
        "formulas": {each.id: _formula(work, each) for work in works for each in work.formulas.values()},
    }


def search(name: str, text: str, words: str) -> Json:
    found = search_catalogue(_library(Source(name, text)), words)
    return {"count": len(found), "found": [{"id": pair[1].id, **_formula(*pair)} for pair in found[:_MOST_FOUND]]}


def insertion(name: str, text: str, formula_id: str, line: int) -> Json:
    """The lines that call a formula below `line`: the inputs that the sheet lacks there, and then the call."""
    source, lang = Source(name, text), stated_language(text) or "en"
    work, formula = _library(source).find(formula_id)
    taken, above = _names(source, line)
    fitting = {
        key
        for key, kind in above.items()
        if key in work.symbols and (not kind or same_kind(kind, work.symbols[key].kind))
    }
    missing = [work.symbols[each] for each in find_chain(work, formula, fitting).missing]
    rows, arguments = [], []
    for symbol in missing:
        own = _free(symbol.name, taken)
        arguments += [f"{symbol.name} = {own}"] if own != symbol.name else []
        choices = ", ".join(symbol.worded(each, lang) for each in symbol.choices)
        rows.append((f"{own} = {_blank(symbol)}", ": ".join(filter(None, (symbol.meaning.get(lang), choices)))))
    head = "check" if formula.is_rule else f"{_free(formula.result.name, taken)} ="
    width = max((display_width(code) for code, _ in rows), default=0)
    rows.append((f"{head} {formula.id}({', '.join(arguments)})", formula.title.get(lang)))
    padded = ((code + " " * (width - display_width(code)), " ".join(comment.split())) for code, comment in rows)
    return {"lines": [f"{code}    # {comment}" if comment else code.rstrip() for code, comment in padded]}


def _library(source: Source) -> Library:
    """With the catalogues that the header names, even while the rest of the text has errors."""
    reader = SheetReader(source.path.parent, Access.of([source.folder.root]), [])
    with suppress(DeriveError):
        header = split_header(source.text, str(source.path))[0]
        list(reader.blocks(header, "", source.path, (source.path.resolve(),)))
    return Library(reader.catalogues)


def _names(source: Source, line: int) -> tuple[set[str], dict[str, Kind | None]]:
    """Every name in use, and those that are known below `line`, with their kinds if the sheet can be planned."""
    defined = [(name, each.location.line) for each in source.statements() for name in names_defined(each)]
    taken = {name for name, _ in defined}
    above: dict[str, Kind | None] = {name: None for name, at in defined if at <= line}
    with suppress(DeriveError):
        for key, variable in source.planned().program.variables.items():
            if key == variable.name and (key in above or not source.is_own(variable.location.file)):
                above[key] = variable.kind
    return taken | above.keys(), above


def _free(name: str, taken: set[str]) -> str:
    """A name that is not `taken`, and now is."""
    numbered = (f"{name}_{number}" for number in count(2))
    taken.add(free := next(each for each in numbered if each not in taken) if name in taken else name)
    return free


def _blank(symbol: Symbol) -> str:
    value = f"{_BLANK} {symbol.unit.text}".strip()
    if isinstance(symbol.kind, Text):
        return f'"{_BLANK}"' if symbol.choices else _BLANK
    return f"[{value}]" if isinstance(symbol.kind, Series) else value


def _unit_meaning(text: str) -> str | Words:
    unit = parse_unit(text)
    return say("an angle") if unit.is_angle else describe(unit.dimension)


def _symbol(symbol: Symbol) -> Json:
    return {"meaning": translated(symbol.meaning), "unit": symbol.unit.printed, "choices": symbol.choices}


def _formula(work: Work, formula: Declaration) -> Json:
    return {
        "title": translated(formula.title),
        "cite": translated(say("{} {}", work.short or work.name, cite_words(formula.cite))),
        "equation": formula.text,
        "inputs": formula.inputs,
        "accepts": accepted_inputs(work, formula),
    }
