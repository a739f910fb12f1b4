"""Doubts about what a call takes from the sheet by name, and about what it leaves there."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from itertools import islice, product

from derive.catalogue.alternatives import (
    Variant,
    chain_without,
    followed_by,
    inputs_of,
    near_names,
    part_for,
    supplied_by,
    unused_argument,
    variants,
)
from derive.catalogue.chain import Chain, find_chain
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.catalogue.former_names import shared_name_notice
from derive.evaluate.compiler import value_of
from derive.language.tree import Negate, Node, Number, size_of, substitute
from derive.language.unparse import unparse
from derive.language.variables import Variable, name_of
from derive.notices import Notice
from derive.plan.comments import adds_nothing, resembles
from derive.plan.origins import Reworking, steps_behind
from derive.plan.other_meaning import other_meaning
from derive.plan.state import Planner
from derive.program.instructions import Given, Operation, needed_for
from derive.program.rivals import SAME, Reading, Rivalry
from derive.program.routes import Route
from derive.units.kinds import Dimension, same_kind
from derive.units.systems import unit_in
from derive.words import Words

# A value this near to a default is evidently the same quantity, as 200 GPa is for 205 GPa.
_NEAR_DEFAULT = 0.1
_MOST_READINGS = 4
_LONGEST_TREE = 400


@dataclass
class PlannedCall:
    """`at_hand` holds the variables that could stand for symbols, and `keys` those of the chain, both by symbol."""

    source: Source
    chain: Chain
    arguments: Mapping[str, Variable]
    at_hand: Mapping[str, Variable]
    keys: Mapping[str, str]
    planner: Planner
    weighed: set[str] = field(default_factory=set)

    @property
    def formula(self) -> Declaration:
        return self.chain.steps[-1]

    @cached_property
    def fitting(self) -> dict[str, Variable]:
        pairs = ((self.source.symbols[name], variable) for name, variable in self.at_hand.items())
        return {symbol.name: variable for symbol, variable in pairs if same_kind(variable.kind, symbol.kind)}

    @cached_property
    def reworking(self) -> Reworking:
        inputs = {*self.arguments, *inputs_of(self.chain)} & self.fitting.keys()
        reworking = Reworking(self.source, self.fitting, self.arguments, inputs, self.planner)
        for name in self.chain.taken:
            reworking.ignored_by(name)
        return reworking

    def raise_doubts(self, keywords: Mapping[str, str], passed_on: Collection[str]) -> None:
        for name in self.chain.taken:
            symbol, variable = self.source.symbols[name], self.at_hand[name]
            is_meant = self._identity("meant", name, variable.key) in self.planner.reusable
            if name in self.arguments:
                self._is_new("meant", name, variable.key)
                self._doubt_former_keyword(symbol, variable, keywords.get(name, name))
                continue
            if not is_meant:
                self._doubt_former_name(symbol, variable)
                self._doubt_other_meaning(symbol, variable)
            if self.reworking.ignored_by(name) and not (is_meant and self._literal(variable)):
                self._doubt_stale(symbol, variable)
            elif not is_meant:
                self._doubt_displacement(symbol, variable)
        self._doubt_unused([name for name in self.arguments if name not in (*self.chain.taken, *passed_on)])
        for variant in variants(self.source, self.chain, self.fitting):
            self._doubt_variant(variant)
        for name in supplied_by(self.chain):
            for near in filter(self.planner.names.__contains__, near_names(self.source, name)):
                self._doubt_near_name(self.source.symbols[name], self.planner.names[near])

    def _identity(self, *parts: object) -> tuple[object, ...]:
        return ("capture", self.source.name, *parts)

    def _is_new(self, *parts: object) -> bool:
        """True the first time only, so that one cause is one warning."""
        is_new = self._identity(*parts) not in self.planner.reusable
        self.planner.reusable[self._identity(*parts)] = ""
        return is_new

    def _doubt_former_name(self, symbol: Symbol, variable: Variable) -> None:
        source, old = self.source, variable.name
        if not (source.was_split(old) and self._is_new("taken", symbol.name, old)):
            return
        made = self._symbols_behind(variable)
        others = [
            name
            for name in (old, *source.heirs[old])
            if name != symbol.name and (name in made or self._identity("taken", name, old) in self.planner.reusable)
        ]
        if others and made.isdisjoint(map(source.borrowed_from, (symbol.name, *others))):
            self.planner.notice(shared_name_notice(source, old, (others[0], symbol.name)))
        elif symbol.name in (old, *made) or old not in source.symbols:
            return
        elif symbol.name in source.providers or self._is_commented_as(old, symbol, variable):
            self.planner.notice(Notice("former-name", _joined(*self._former_name_words(symbol, old, old))))

    def _doubt_other_meaning(self, symbol: Symbol, variable: Variable) -> None:
        is_new = self._is_new("meaning", symbol.name, variable.key)
        if is_new and (notice := other_meaning(self.formula, symbol, variable, self.planner)):
            self.planner.notice(notice)

    def _symbols_behind(self, variable: Variable) -> set[str]:
        steps = steps_behind(variable.key, self.source, self.planner)
        return {each.formula.result.name for each in steps if each.formula}

    def _is_commented_as(self, old: str, symbol: Symbol, variable: Variable) -> bool:
        """Whether its comment gives the meaning that the name has now, rather than that of the name's heir."""
        living = self.source.symbols[old].meaning
        return variable.meaning != living and resembles(variable.meaning, living, rather_than=symbol.meaning)

    def _former_name_words(self, symbol: Symbol, old: str, value: str) -> tuple[Words, Words]:
        name, new, now, source = symbol.name, symbol.named, self.source.symbols[old].named, self.source
        otherwise = Words(f"give {name} a value of its own", f"{name} を別に与える")
        if name in source.providers:
            usual = source.providers[name][0].id
            otherwise = Words(f"let {usual} work it out from its inputs", f"{usual} の入力を与えて求める")
        return Words(
            f"{old} is taken as {new.en} by its former name, but in {source.name} it now means {now.en}.",
            f"{old} を旧名により {new.ja}として用いたが、{source.name} では現在 {now.ja}を指す。",
        ), Words(
            f"If you mean that, pass {name} = {value} in the call; if not, {otherwise.en}.",
            f"意図どおりなら引数に {name} = {value} と書き、別の量なら {otherwise.ja}こと。",
        )

    def _doubt_former_keyword(self, symbol: Symbol, variable: Variable, old: str) -> None:
        """An argument under a name that now means something else, where there is reason to think that it does."""
        name = symbol.name
        if old == name or old not in self.source.symbols or name in self._symbols_behind(variable):
            return
        opening, advice = self._former_name_words(symbol, old, variable.name if variable.public else "…")
        notice, own = Notice("former-name", opening), self.planner.names.get(name)
        if own and variable.key == old and same_kind(own.kind, symbol.kind):
            with_it = replace(self, at_hand={**self.at_hand, name: own})
            with_it._compare(notice, advice, name, self.chain, SAME, self._rounding(variable))
        elif other := chain_without(self.source, self.formula, name, self.fitting):
            self._compare(notice, advice, name, other, SAME, self._rounding(variable))
        elif self._is_commented_as(old, symbol, variable) and self._is_new("commented", name, variable.key):
            self.planner.notice(replace(notice, text=_joined(opening, advice)))

    def _doubt_stale(self, symbol: Symbol, variable: Variable) -> None:
        """A value that the sheet has for its own inputs, in a call that has others."""
        name, reworking = symbol.name, self.reworking
        ignored, other = reworking.ignored_by(name), reworking.chain(self.formula, name)
        listed = Words(", ".join(ignored), "、".join(ignored))
        opening = Words(
            f"{self.formula.id} takes the sheet's {variable.name} as {symbol.named.en}, "
            f"which does not follow this call's {listed.en}.",
            f"{self.formula.id} はシートの {variable.name} を {symbol.named.ja}として用いたが、"
            f"この値はここで与えた {listed.ja} に連動しない。",
        )
        advice = Words(
            f"If you mean that, pass {name} = {variable.name} in the call; "
            f"to have it worked out afresh, rename {variable.name}.",
            f"意図どおりなら引数に {name} = {variable.name} と書き、求め直すなら {variable.name} の名前を変えること。",
        )
        keys = self.keys
        if (step := reworking.maker(name)) and step.key != variable.key:
            # The sheet did more to the formula's result, so only that result can be compared.
            keys, other = {**keys, name: step.key}, part_for(other, name)
        afresh = replace(self, at_hand=reworking.variables(), keys=keys)
        afresh._compare(Notice("displaced-symbol", opening), advice, name, other, SAME, self._rounding(variable))

    def _doubt_unused(self, names: Sequence[str]) -> None:
        """Arguments that reach no step or range. One that a comparison has weighed is left to that."""
        if not (names := [name for name in names if name not in self.weighed]):
            return
        operations = [each for each in self.planner.instructions if isinstance(each, Operation)]
        used = needed_for(self.keys.values(), operations)
        for name in names:
            if self.arguments[name].key not in used and self._is_new("unused", name, self.planner.place):
                self.planner.notice(unused_argument(self.source, self.chain, name))

    def _doubt_displacement(self, symbol: Symbol, variable: Variable) -> None:
        name, call = symbol.name, self.formula.id
        if symbol.is_for_an_annex:
            return
        if name not in self.source.providers and not any(step.default_for(name) for step in self.chain.steps):
            return
        other = chain_without(self.source, self.formula, name, self.fitting)
        if other is None or self._comes_from_its_formula(name, variable):
            return
        taken = Words(
            f"{call} takes the sheet's {variable.name} as {symbol.named.en}",
            f"{call} はシートの {variable.name} を {symbol.named.ja}として用いた",
        )
        advice = Words(
            f"If you mean that, pass {name} = {variable.name} in the call; if not, rename {variable.name}.",
            f"意図どおりなら引数に {name} = {variable.name} と書き、別の量なら {variable.name} の名前を変えること。",
        )
        if name not in other.defaults:
            usual = self.source.providers[name][0].id
            opening = Words(
                f"{taken.en}, which {usual} would otherwise work out from the other inputs.",
                f"{taken.ja}が、他の入力から {usual} で求まる値と異なる。",
            )
            self._compare(Notice("displaced-symbol", opening), advice, name, other, SAME, self._rounding(variable))
        elif not self._is_plainly_an_option(symbol, variable):
            default = unparse(other.defaults[name])
            opening = Words(
                f"{taken.en}, in place of the default {default}.", f"{taken.ja}。既定値は {default} である。"
            )
            self._compare(Notice("displaced-default", opening), advice, name, other, _NEAR_DEFAULT)

    def _comes_from_its_formula(self, name: str, variable: Variable) -> bool:
        users = {step.name for step in self.chain.steps if name in step.inputs}
        formulas = (each.formula for each in steps_behind(variable.key, self.source, self.planner) if each.formula)
        return any(each.result.name == name and users.issubset(each.only_for or users) for each in formulas)

    def _is_plainly_an_option(self, symbol: Symbol, variable: Variable) -> bool:
        if not isinstance(symbol.kind, Dimension):  # a choice or a list is no coincidence
            return True
        if variable.meaning:
            return adds_nothing(variable.meaning, symbol.meaning)
        return bool(self.formula.example and symbol.name in self.formula.example.inputs)

    def _literal(self, variable: Variable) -> Node | None:
        givens = (each for each in self.planner.instructions if isinstance(each, Given))
        return next((each.literal for each in givens if each.key == variable.key), None)

    def _rounding(self, variable: Variable) -> float:
        """Half the last digit of a stated number."""
        literal = self._literal(variable)
        number = literal.operand if isinstance(literal, Negate) else literal
        if not isinstance(number, Number):
            return 0.0
        return 10.0 ** int(Decimal(number.text).as_tuple().exponent) * variable.unit.scale / 2

    def _doubt_variant(self, variant: Variant) -> None:
        symbol, other = variant.formula.result, variant.formula
        name, ignored = symbol.name, [self.at_hand[each].name for each in variant.ignored]
        way, usual = self._supply_of(name)
        opening = Words(
            f"{self.formula.id} {way.en} and ignores the sheet's {', '.join(ignored)}, "
            f"which {other.id} ({other.title.get('en')}) would use.",
            f"{self.formula.id} は {way.ja}、シートの {'、'.join(ignored)} を使っていない。"
            f"これを使う式に {other.id}（{other.title.get('ja')}）がある。",
        )
        advice = Words(
            f"Say which you mean: pass {name} = {other.id}() or {name} = {usual} in the call.",
            f"引数に {name} = {other.id}() または {name} = {usual} と書いて、どちらかを指定すること。",
        )
        self._compare(Notice("ignored-variant", opening), advice, name, variant.chain, SAME)

    def _doubt_near_name(self, symbol: Symbol, variable: Variable) -> None:
        if not same_kind(variable.kind, symbol.kind):
            return
        name, near, (way, usual) = symbol.name, variable.name, self._supply_of(symbol.name)
        opening = Words(
            f"{self.formula.id} {way.en} and ignores the sheet's {near}, which looks like {symbol.named.en}.",
            f"{self.formula.id} は {way.ja}、{symbol.named.ja}とよく似た名前の {near} を使っていない。",
        )
        advice = Words(
            f"Say which you mean: pass {name} = {near} or {name} = {usual} in the call.",
            f"引数に {name} = {near} または {name} = {usual} と書いて、どちらかを指定すること。",
        )
        with_it = replace(self, at_hand={**self.at_hand, name: variable})
        other = find_chain(self.source, self.formula, with_it.fitting)
        with_it._compare(Notice("near-name", opening), advice, name, other, SAME, self._rounding(variable))

    def _supply_of(self, name: str) -> tuple[Words, str]:
        """How the chain gets a symbol that it was not given: in words, and as an argument would say it."""
        if name in self.chain.defaults:
            return Words(f"takes the default for {name}", f"{name} に既定値を用い"), unparse(self.chain.defaults[name])
        usual = self.source.providers[name][0].id
        return Words(f"works out {name} with {usual}", f"{name} を {usual} で求め"), f"{usual}()"

    def _compare(
        self, notice: Notice, advice: Words, name: str, other: Chain, share: float, rounding: float = 0.0
    ) -> None:
        """Warn where `other` gives the symbol another value, or at once if there is no one value to compare."""
        opening, key = notice.text, self.keys[name]
        general = replace(notice, text=_joined(opening, advice))
        part = part_for(other, name)
        compared = (key, *self._keys_of(part).values())
        self.weighed.update(part.taken)
        if not self._is_new(notice.name, part.steps, compared):
            return
        if not all(self.source.symbols[each].choices for each in other.missing) or self._varies(*compared):
            self.planner.notice(general)
            return
        result, used = (self.planner.variables[each] for each in (self.keys[self.formula.result.name], key))
        if not used.unit.text:
            used = replace(used, unit=unit_in(self.source.symbols[name].unit, self.planner.header.units))
        readings = tuple(islice(self._readings(name, part, other), _MOST_READINGS))
        rivalry = Rivalry(general, compared, used, result, readings, opening, advice, share, rounding)
        if notice.name == "displaced-symbol" and not other.missing:
            behind = (*inputs_of(part), *followed_by(self.source, name, self.fitting))
            follows = tuple(dict.fromkeys(self.fitting[each].key for each in behind))
            rivalry = replace(rivalry, follows=follows, expression=self._written_out(part))
        self.planner.notice(rivalry)

    def _written_out(self, chain: Chain) -> Node | None:
        """The chain's result as one tree over the variables' keys, unless a step is a model or the tree is long."""
        trees: dict[str, Node] = {name: name_of(self.fitting[name]) for name in chain.taken} | dict(chain.defaults)
        for step in chain.steps:
            tree = step.expression and substitute(step.expression, trees)
            if tree is None or size_of(tree, _LONGEST_TREE) > _LONGEST_TREE:
                return None
            trees[step.result.name] = tree
        return trees[chain.steps[-1].result.name]

    def _readings(self, name: str, part: Chain, whole: Chain) -> Iterator[Reading]:
        """One for each way to make the choices that are missing."""
        defaults = {each: value_of(literal, {}) for each, literal in whole.defaults.items()}
        for picked in product(*(self.source.symbols[each].choices for each in whole.missing)):
            choices = dict(zip(whole.missing, picked, strict=True))
            symbol = Route(name, part.steps, self._keys_of(part), defaults | choices, self.planner.library)
            result = replace(symbol, name=self.formula.result.name, steps=whole.steps, keys=self._keys_of(whole))
            label = ", ".join(f'{each} = "{choice}"' for each, choice in choices.items())
            yield Reading(symbol, result if whole.steps[-1] is self.formula else None, label)

    def _keys_of(self, chain: Chain) -> dict[str, str]:
        return {name: self.fitting[name].key for name in chain.taken}

    def _varies(self, *keys: str) -> bool:
        """Whether any depends on the variable of a solve or an integral, which no instruction gives."""
        stated = [each for each in self.planner.instructions if isinstance(each, Given | Operation)]
        behind = needed_for(keys, [each for each in stated if isinstance(each, Operation)])
        return bool(behind.difference(each.key for each in stated))


def _joined(opening: Words, advice: Words) -> Words:
    return Words(f"{opening.en} {advice.en}", opening.ja + advice.ja)
