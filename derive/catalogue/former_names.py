"""The names that symbols had in an earlier edition of a source, as a call's keywords and as a sheet's variables."""

from collections.abc import Collection, Container, Iterable, Iterator
from typing import TypeVar

from derive.catalogue.chain import accepted_inputs, find_chain, require_accepted
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.errors import DeriveError
from derive.notices import Notice
from derive.words import Words, say

T = TypeVar("T")


def accepted_names(source: Source, formula: Declaration) -> tuple[str, ...]:
    """Every keyword that a call may have, the former ones too."""
    accepted = accepted_inputs(source, formula)
    return tuple(dict.fromkeys((*accepted, *(old for name in accepted for old in source.symbols[name].formerly))))


def first_name(source: Source, formula: Declaration, symbol: Symbol) -> str:
    """The oldest name that still means `symbol` alone in this call. Programs know it by that one."""
    accepted = accepted_inputs(source, formula)
    used = {*accepted, formula.result.name}
    free = (old for old in symbol.formerly if used.intersection((old, *source.heirs[old])) == {symbol.name})
    return next(free, symbol.name)


def keywords_by_symbol(source: Source, formula: Declaration, keywords: Iterable[str]) -> dict[str, str]:
    """The keyword that gives each symbol. One that the call cannot use is refused."""
    keywords, accepted = list(keywords), accepted_inputs(source, formula)
    found: dict[str, str] = {}
    for keyword in keywords:
        heirs = [] if keyword in accepted else [name for name in source.heirs.get(keyword, ()) if name in accepted]
        free = [name for name in heirs if name not in keywords and name not in found]
        if heirs and not free:
            raise DeriveError(say("{} is given twice, once as {}", heirs[0], keyword), say("Keep one of them."))
        found |= dict.fromkeys(free or [keyword], keyword)
    require_accepted(source, formula, [*found, *(name for name in found if keywords.count(name) > 1)])
    former = stand_ins(source, formula, found, keywords)
    needed = find_chain(source, formula, {*found, *former}).taken if former else ()
    return found | {name: old for name, old in former.items() if name in needed}


def shared_name_notice(source: Source, old: str, names: Iterable[str]) -> Notice:
    first, second, *_ = (source.symbols[name] for name in names)
    text = Words(
        f"{old} is taken for two different things in {source.name}: {first.named.en} and {second.named.en}. "
        f"Give each a value of its own, or pass {second.name} = {old} in the call if they are equal.",
        f"{old} を {source.name} の異なる2つの量、{first.named.ja}と {second.named.ja}の両方に用いた。"
        f"それぞれを別に与えるか、同じ値でよければ引数に {second.name} = {old} と書くこと。",
    )
    return Notice("shared-name", text)


def shared_keywords(source: Source, formula: Declaration, keywords: Iterable[str]) -> Iterator[Notice]:
    """A warning for each keyword that gives more than one symbol."""
    keywords = list(keywords)
    if any(map(source.was_split, keywords)):
        found = keywords_by_symbol(source, formula, keywords)
        for keyword in keywords:
            if len(names := [name for name, given in found.items() if given == keyword]) > 1:
                yield shared_name_notice(source, keyword, names)


def inputs_by_symbol(source: Source, formula: Declaration, inputs: Iterable[tuple[str, T]]) -> dict[str, T]:
    """A call's values under the names that their symbols have now."""
    pairs = list(inputs)
    given = dict(pairs)
    return {name: given[old] for name, old in keywords_by_symbol(source, formula, (old for old, _ in pairs)).items()}


def stand_ins(
    source: Source,
    formula: Declaration,
    at_hand: Collection[str],
    offered: Container[str],
    meant: Container[tuple[str, str]] = (),
) -> dict[str, str]:
    """For each input that is not at hand, its former name among those `offered`.

    A name that was split between symbols may mean the other one. So it never displaces what the source can work out,
    unless the pair of it and the symbol is known to be `meant`.
    """
    if not source.heirs:
        return {}
    found = {
        name: old
        for name in accepted_inputs(source, formula)
        if name not in at_hand
        for old in reversed(source.symbols[name].formerly)
        if old in offered
    }
    for name, old in list(found.items()):
        providers = source.providers.get(name, ())
        may_yield = source.was_split(old) and (old, name) not in meant and len(providers) == 1
        if may_yield and not find_chain(source, providers[0], {*at_hand, *found} - {name}).missing:
            del found[name]
    return found
