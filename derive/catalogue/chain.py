"""Which formulas of a source a call runs, given the inputs at hand."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from derive.catalogue.declarations import Declaration, Source
from derive.errors import DeriveError, did_you_mean, either
from derive.frozen import frozen
from derive.language.tree import Node
from derive.words import joined, say

MAX_CHAIN_DEPTH = 100


@frozen
class Chain:
    """`steps` in running order, the called formula last. `taken` names the inputs that it uses from outside."""

    steps: tuple[Declaration, ...]
    taken: tuple[str, ...]
    defaults: Mapping[str, Node]
    missing: tuple[str, ...]


@dataclass
class _Search:
    source: Source
    at_hand: Container[str]
    chosen: Mapping[str, Declaration]
    steps: dict[str, Declaration] = field(default_factory=dict)
    taken: dict[str, None] = field(default_factory=dict)
    defaults: dict[str, Node] = field(default_factory=dict)
    missing: dict[str, None] = field(default_factory=dict)

    def add(self, formula: Declaration, waiting: tuple[str, ...]) -> None:
        waiting = (*waiting, formula.result.name)
        if len(waiting) > MAX_CHAIN_DEPTH:
            message = say("formulas are chained deeper than the limit of {}", MAX_CHAIN_DEPTH)
            raise DeriveError(message, say("Give one of them as an input."))
        for name in formula.inputs:
            if not (name in self.steps or name in self.defaults or name in self.missing):
                self.supply(name, formula, waiting)
        for name in formula.range_inputs:
            if name in self.at_hand and name not in waiting:
                self.taken[name] = None
        self.steps[formula.result.name] = formula

    def supply(self, name: str, user: Declaration, waiting: tuple[str, ...]) -> None:
        providers = self.source.providers.get(name, ())
        if name in self.at_hand and name not in waiting:
            self.taken[name] = None
        elif name in self.chosen and name not in waiting:
            self.add(self.chosen[name], waiting)
        elif default := user.default_for(name):
            self.defaults[name] = default
        elif len(providers) != 1 or name in waiting:
            self.missing[name] = None
        elif not self.source.symbols[name].usually_given:
            self.add(providers[0], waiting)
        else:
            trial = replace(self, steps={**self.steps}, taken={**self.taken}, defaults={**self.defaults}, missing={})
            trial.add(providers[0], waiting)
            if trial.missing:
                self.missing[name] = None
            else:
                self.steps, self.taken, self.defaults = trial.steps, trial.taken, trial.defaults


def find_chain(
    source: Source, formula: Declaration, at_hand: Container[str] = (), chosen: Mapping[str, Declaration] | None = None
) -> Chain:
    """An input comes from what is at hand, else the formula `chosen` for it, else its default, else the source's."""
    search = _Search(source, at_hand, chosen or {})
    search.add(formula, ())
    return Chain(tuple(search.steps.values()), tuple(search.taken), search.defaults, tuple(search.missing))


def complete_chain(source: Source, formula: Declaration, at_hand: Container[str]) -> Chain:
    """The chain, or an error that lists every missing input."""
    chain = find_chain(source, formula, at_hand)
    if chain.missing:
        raise missing_inputs(source, formula, chain.missing)
    return chain


def missing_inputs(source: Source, formula: Declaration, missing: tuple[str, ...]) -> DeriveError:
    lines = []
    for name in missing:
        symbol = source.symbols[name]
        form = either(f'"{choice}"' for choice in symbol.choices) or f"… {symbol.unit.text}".strip()
        line = say("  {} = {}", name, form) + (say("  # {}", symbol.meaning) if symbol.meaning else "")
        if providers := source.providers.get(name):
            line += say("; or get it from {}", either(provider.id for provider in providers))
        lines.append(line)
    if len(missing) == 1:
        message = say("{} is missing an input: {}", formula.id, missing[0])
    else:
        message = say("{} is missing inputs: {}", formula.id, ", ".join(missing))
    return DeriveError(message, joined("\n", [say("Give:"), *lines]))


@lru_cache(maxsize=1024)
def accepted_inputs(source: Source, formula: Declaration) -> tuple[str, ...]:
    """Every name that a call may be given: inputs, range inputs, and those of the formulas behind them."""
    found: dict[str, None] = {}
    pending = [formula]
    for current in pending:
        found.update(dict.fromkeys((*current.inputs, *current.range_inputs)))
        for name in current.inputs:
            providers = source.providers.get(name, ())
            if len(providers) == 1 and providers[0] not in pending and not current.default_for(name):
                pending += providers if name != formula.result.name else ()
    found.pop(formula.result.name, None)
    return tuple(found)


def require_accepted(source: Source, formula: Declaration, names: Iterable[str]) -> None:
    accepted, seen = accepted_inputs(source, formula), set()
    for name in names:
        if name not in accepted:
            hint = did_you_mean(name, accepted, say("It takes {}.", ", ".join(accepted) or say("none")))
            raise DeriveError(say("{} has no input {}", formula.id, name), hint)
        if name in seen:
            raise DeriveError(say("{} is given twice", name), say("Keep one of them."))
        seen.add(name)
