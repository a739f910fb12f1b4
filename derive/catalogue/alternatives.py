"""What else a call could have run: its chain without one of the inputs, or with another variant of a step."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace

from derive.catalogue.chain import Chain, accepted_inputs, find_chain
from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.former_names import keywords_by_symbol, stand_ins
from derive.frozen import frozen
from derive.language.names import GREEK
from derive.notices import Notice
from derive.words import NO_WORDS, Words


@frozen
class Variant:
    """`chain` runs `formula` for a symbol in place of the usual way, and uses the names that the call has `ignored`."""

    formula: Declaration
    chain: Chain
    ignored: tuple[str, ...]


def inputs_of(chain: Chain) -> list[str]:
    """What it takes to calculate with, not only to check a range."""
    return [name for name in chain.taken if any(name in step.inputs for step in chain.steps)]


def part_for(chain: Chain, name: str) -> Chain:
    """As much of a chain as gives `name`."""
    needed, steps = {name}, []
    for step in reversed(chain.steps):
        if step.result.name in needed:
            steps.append(step)
            needed.update(step.inputs)
    needed.update(name for step in steps for name in step.range_inputs)
    return replace(chain, steps=tuple(reversed(steps)), taken=tuple(each for each in chain.taken if each in needed))


def supplied_by(chain: Chain) -> list[str]:
    """The symbols that the source gives a value to on the way."""
    return [*chain.defaults, *(step.result.name for step in chain.steps[:-1])]


def near_names(source: Source, name: str) -> list[str]:
    """How a symbol is typed with its underscores forgotten, as Es or σB, or with one too many."""
    parts = name.strip("_").split("_")
    typed = ("".join(parts), "".join(GREEK.get(part, part) for part in parts), "_".join(parts), f"{name[0]}_{name[1:]}")
    return [
        each for each in dict.fromkeys(typed) if not (each in source.symbols or each in source.heirs or each in GREEK)
    ]


def chain_without(source: Source, formula: Declaration, name: str, at_hand: Collection[str]) -> Chain | None:
    """The chain in which the source supplies `name` itself, if it can. For a range's input, that ends at `name`."""
    providers = source.providers.get(name, ())
    others = set(at_hand) - {name}
    chain = find_chain(source, formula, others)
    if name in chain.defaults:
        return None if chain.missing else chain
    if len(providers) != 1 or source.borrowed_from(name):
        return None
    if providers[0] not in chain.steps and not chain.missing:
        chain = find_chain(source, providers[0], others)
    return None if chain.missing else chain


def own_chain(source: Source, name: str, at_hand: Collection[str]) -> Chain | None:
    """The chain in which the source works `name` out from the other names, if it can."""
    providers = source.providers.get(name, ())
    if len(providers) != 1 or source.borrowed_from(name):
        return None
    chain = find_chain(source, providers[0], set(at_hand) - {name})
    return None if chain.missing else chain


def followed_by(source: Source, name: str, at_hand: Collection[str]) -> list[str]:
    """The names at hand that the source would work `name` out from, and those that it would work them out from."""
    found = [name]
    for current in found:
        chain = own_chain(source, current, at_hand)
        found += [each for each in (inputs_of(chain) if chain else ()) if each not in found]
    return found[1:]


def unused_argument(source: Source, chain: Chain, name: str) -> Notice:
    """The warning for an argument that is not in the chain, since a symbol that it would have given is."""
    formula = chain.steps[-1]
    users = (source.providers.get(each, ()) for each in inputs_of(chain))
    ways = (each for ways in users for each in ways if name in accepted_inputs(source, each))
    given = ", ".join(dict.fromkeys(each.result.name for each in ways))
    why = Words(f", since it is given {given}", f"{given} が与えられているため、") if given else NO_WORDS
    text = Words(
        f"{formula.id} does not use the argument {name}{why.en}. Leave {name} out"
        + (f", or leave out or rename {given} to have it worked out from {name}." if given else "."),
        f"{why.ja}{formula.id} は引数 {name} を使っていない。{name} を省く"
        + (f"か、{name} から求めるなら {given} を省くか名前を変えること。" if given else "こと。"),
    )
    return Notice("unused-argument", text)


def variants(source: Source, chain: Chain, at_hand: Collection[str]) -> Iterator[Variant]:
    """Each formula that could stand in for a step or a default, and would use names at hand that the call cannot."""
    formula = chain.steps[-1]
    spare = set(at_hand).difference(accepted_inputs(source, formula), [formula.result.name])
    supplied = supplied_by(chain)
    for name in source.formulas if spare else ():
        if source.stands_in_for(name) not in supplied or (other := source.formulas[name]) in chain.steps:
            continue
        if other.only_for and not any(step.name in other.only_for for step in chain.steps):
            continue
        own = find_chain(source, other, at_hand)
        ignored = [name for name in inputs_of(own) if name in spare and not chain_without(source, other, name, at_hand)]
        lacks_values = any(not source.symbols[name].choices for name in own.missing)
        # One name may be a coincidence, unless it is all that the variant needs.
        if len(ignored) > lacks_values:
            rest = find_chain(source, formula, {*at_hand, other.result.name})
            taken = tuple(name for name in dict.fromkeys((*own.taken, *rest.taken)) if name != other.result.name)
            whole = Chain((*own.steps, *rest.steps), taken, {**own.defaults, **rest.defaults}, own.missing)
            yield Variant(other, whole, tuple(ignored))


def suppliers(source: Source, formula: Declaration) -> list[Declaration]:
    """Every formula that could supply a symbol to this one, or to one of those."""
    found = [formula]
    for current in found:
        names = (*current.inputs, *current.range_inputs)
        giving = (each for each in source.formulas.values() if each.result.name in names and each.default is not False)
        found += [each for each in giving if each not in found]
    return found[1:]


def names_consulted(
    source: Source, formula: Declaration, keywords: Iterable[str], offered: Collection[str]
) -> list[str]:
    """The names among those `offered` that a call takes, or weighs when it decides whether to warn."""
    given = keywords_by_symbol(source, formula, keywords)
    former = stand_ins(source, formula, {*given, *offered}, offered)
    at_hand = {*given, *former, *(name for name in source.symbols if name in offered)}
    chain = find_chain(source, formula, at_hand)
    others = [chain_without(source, formula, name, at_hand) for name in chain.taken if name not in given]
    chains = (chain, *filter(None, others), *(each.chain for each in variants(source, chain, at_hand)))
    taken = (former.get(name, name) for each in chains for name in each.taken if name not in given)
    behind = (each for name in chain.taken if name not in given for each in followed_by(source, name, at_hand))
    deeper = (former.get(name, name) for name in behind if name not in given)
    near = (each for name in supplied_by(chain) for each in near_names(source, name) if each in offered)
    return list(dict.fromkeys((*taken, *deeper, *near)))
