"""What a source declares, as plain data."""

import math
import re
from collections.abc import Callable, Container, Mapping
from dataclasses import field
from functools import cached_property, partial
from pathlib import Path

from derive.catalogue.on_demand import OnDemand
from derive.errors import DeriveError, Location, closest, either
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.tree import Call, Name, Node, String, Value, names_in
from derive.language.unparse import unparse
from derive.units.kinds import NUMBER, TRUTH, Kind, Text, plain_spelling
from derive.units.unit import NO_UNIT, Unit
from derive.words import NO_WORDS, Words, say

_JAPANESE = "[\u3040-\u30ff\u4e00-\u9fff]"  # slow to compile


@frozen
class Symbol:
    """A glossary entry. `low` and `high` are its physical `bounds` in the inner units, both allowed.

    A symbol that is `usually_given` is worked out by its formula only when that one's inputs are at hand.
    A `national` one has a recommended value, which the source expects to be replaced.
    """

    name: str
    kind: Kind
    unit: Unit = NO_UNIT
    meaning: Words = NO_WORDS
    show: str = ""
    bounds: Node | None = None
    low: float = -math.inf
    high: float = math.inf
    default: Node | None = None
    usually_given: bool = False
    formerly: tuple[str, ...] = ()
    national: bool = False

    @property
    def choices(self) -> tuple[str, ...]:
        return self.kind.choices if isinstance(self.kind, Text) else ()

    @property
    def is_for_an_annex(self) -> bool:
        """Whether a sheet's variable of its name is meant for it. A bare letter such as nu may be anything."""
        return self.national and "_" in self.name

    @property
    def named(self) -> Words:
        """Its name with its meaning, for a message."""
        if not self.meaning:
            return Words(self.name, f"{self.name} ")
        return Words(f"{self.name} ({self.meaning.get('en')})", f"{self.name}（{self.meaning.get('ja')}）")

    def admit(self, value: Value) -> None:
        """Refuse one value, in the inner units, that this symbol cannot physically take."""
        if isinstance(value, tuple):
            for item in value:
                self.admit(item)
        elif isinstance(value, str):
            if self.choices:
                self.choice(value)
        elif not self.low <= value <= self.high:
            raise self._out_of_bounds(value)

    def choice(self, text: str) -> str:
        """The choice that `text` spells, or an error that lists them all, the nearest first."""
        assert isinstance(self.kind, Text)
        if (choice := self.kind.choice(text)) is not None:
            return choice
        spelled = {plain_spelling(each): each for group in self.kind.spellings for each in group}
        near = [spelled[each] for each in closest(plain_spelling(text), spelled, 0.5)] or closest(text, self.choices)
        listed = dict.fromkeys([*map(self.choice, near if spelled else ()), *self.choices])
        hint = say("Did you mean {}?", either(near)) + " " if near else ""
        quoted = ", ".join(f'"{each}"{self._also(each)}' for each in listed)
        raise DeriveError(say('{} cannot be "{}"', self.name, text[:60]), say("{}The choices are {}.", hint, quoted))

    def literal(self, text: str) -> String:
        """The choice that `text` spells, to compare a value with."""
        assert isinstance(self.kind, Text)
        choice = self.choice(text)
        return String(choice, self.kind.spellings_of(choice), self.kind.spellings)

    def other_spellings(self, choice: str) -> tuple[str, ...]:
        return self.kind.spellings_of(choice)[1:] if isinstance(self.kind, Text) else ()

    def besides(self, choice: str, lang: str) -> str:
        """Its spellings other than the `worded` one, in brackets."""
        others = [each for each in (choice, *self.other_spellings(choice)) if each != self.worded(choice, lang)]
        return Words(f" ({', '.join(others)})", f"（{'、'.join(others)}）").get(lang) if others else ""

    def spelled_out(self, choice: str, lang: str) -> str:
        return self.worded(choice, lang) + self.besides(choice, lang)

    def _also(self, choice: str) -> str:
        """Its English spelling, for a message."""
        return f" ({english})" if (english := self.worded(choice, "en")) != choice else ""

    def worded(self, choice: str, lang: str) -> str:
        """Its first spelling in the script of `lang`, if it has one."""
        spellings = (choice, *self.other_spellings(choice))
        return next((each for each in spellings if bool(re.search(_JAPANESE, each)) == (lang == "ja")), choice)

    def _out_of_bounds(self, value: float) -> DeriveError:
        shown = self.unit.after(significant(self.unit.from_base(value)))
        hint = say("Check its value, its sign and its unit.")
        if self.unit.is_angle:
            if self.low <= math.radians(value) <= self.high:
                hint = say("A bare number is in radians. For degrees write {} = {} deg.", self.name, significant(value))
        elif self.unit.dimension == NUMBER and self.high < 1.5 and self.low <= value / 100 <= self.high:
            shown = significant(value)
            hint = say("A ratio is a plain number. For a percentage write {} = {} %.", self.name, shown)
        bounds = say(": it must satisfy {}", unparse(self.bounds)) if self.bounds else ""
        return DeriveError(say("{} = {} is not physically possible{}", self.name, shown, bounds), hint)


@frozen
class Requirement:
    """A physical condition between inputs. Unlike a validity range, it refuses.

    The one that refuses a table's blank cells has a `hint`, which is shown in place of its condition.
    """

    condition: Node
    message: str
    hint: str = ""


@frozen
class Table:
    """Cells as written, in `unit`, by the choices of one key or two. A blank cell is empty."""

    keys: tuple[Symbol, ...]
    columns: tuple[str, ...]
    rows: Mapping[str, tuple[str, ...]]
    unit: Unit
    blank: Words = NO_WORDS

    def cell(self, row: str, column: str = "") -> str:
        columns = self.columns or ("",)
        return self.rows[row][columns.index(column)] if row in self.rows and column in columns else ""


class Cite(str):
    """A place in a work that has its own name in Japanese. As text it is the English one."""

    ja: str


@frozen
class Example:
    """A worked example: inputs as typed, and the result as worked out by other means."""

    inputs: Mapping[str, str]
    gives: str
    location: Location


@frozen(eq=False)
class Declaration:
    """A formula, a rule (whose result is a truth value) or a numerical model (which has no expression).

    The expression of a `table` looks its cells up.
    """

    source: str
    name: str
    title: Words
    result: Symbol
    expression: Node | None
    inputs: tuple[str, ...]
    symbols: Mapping[str, Symbol] = field(repr=False)
    location: Location
    cite: str = ""
    covers: tuple[str, ...] = ()
    status: str = "printed"
    reason: Words = NO_WORDS
    note: Words = NO_WORDS
    valid: tuple[Node, ...] = ()
    valid_note: Words = NO_WORDS
    requirements: tuple[Requirement, ...] = ()
    default: bool | None = None
    defaults: Mapping[str, Node] = field(default_factory=dict)
    model: str = ""
    uses: tuple[str, ...] = ()
    example: Example | None = None
    formerly: tuple[str, ...] = ()
    only_for: tuple[str, ...] = ()
    edition: Words = NO_WORDS
    restated_in: tuple[str, ...] = ()
    table: Table | None = None

    @property
    def id(self) -> str:
        return f"{self.source}.{self.name}" if self.source else self.name

    @property
    def is_rule(self) -> bool:
        return self.result.kind == TRUTH

    @cached_property
    def range_inputs(self) -> tuple[str, ...]:
        """Names that only a range or a requirement mentions, and so are optional."""
        conditions = (*self.valid, *(requirement.condition for requirement in self.requirements))
        mentioned = dict.fromkeys(name for condition in conditions for name in names_in(condition))
        return tuple(name for name in mentioned if name not in self.inputs and name != self.result.name)

    def ranges_over(self, known: Container[str]) -> list[Node]:
        """The validity ranges that can be checked with the names that are `known`."""
        return [each for each in self.valid if all(name in known for name in names_in(each))]

    def default_for(self, name: str) -> Node | None:
        return self.defaults.get(name) or self.symbols[name].default

    @property
    def stated_requirements(self) -> tuple[Requirement, ...]:
        return tuple(each for each in self.requirements if not each.hint)

    @property
    def form(self) -> Node:
        """Its right side as it is printed. A model or a table is printed as a call."""
        if self.expression and not self.table:
            return self.expression
        return Call(self.id, tuple(Name(name, self.symbols[name].show) for name in self.inputs))

    @property
    def text(self) -> str:
        """The declaration in the sheet language."""
        return unparse(self.form) if self.is_rule else f"{self.result.name} = {unparse(self.form)}"


class UnreadSymbols(OnDemand[Symbol]):
    """`renamed` are those that have former names."""

    def __init__(self, readers: Mapping[str, Callable[[], Symbol]], renamed: list[str]) -> None:
        super().__init__(readers)
        self.renamed = renamed


class UnreadFormulas(OnDemand[Declaration]):
    """`stand_in_for` answers `Source.stands_in_for` where an entry's first word is enough to tell."""

    def __init__(self, readers: Mapping[str, Callable[[], Declaration]], stand_in_for: Mapping[str, str]) -> None:
        super().__init__(readers)
        self.stand_in_for = stand_in_for


@frozen(eq=False)
class Source:
    """One work. `numbered` lists its equations and tables; `undeclared` says why some have no entry.

    `read_from` says what was read in place of the work itself.
    """

    name: str
    title: Words
    citation: Words
    symbols: Mapping[str, Symbol] = field(repr=False)
    formulas: Mapping[str, Declaration] = field(repr=False)
    folder: Path | None = None
    built_in: bool = False
    short: Words = NO_WORDS
    summary: Words = NO_WORDS
    units: str = "N-mm"
    numbered: tuple[str, ...] = ()
    undeclared: Mapping[str, tuple[str, Words]] = field(default_factory=dict)
    edition: Words = NO_WORDS
    read_from: Words = NO_WORDS
    restatements: Mapping[str, Words] = field(default_factory=dict)

    @cached_property
    def providers(self) -> Mapping[str, tuple[Declaration, ...]]:
        """For each symbol, the formulas that may stand in for it: the one marked default, else all."""
        found: dict[str, list[str]] = {}
        for name in self.formulas:
            if symbol := self.stands_in_for(name):
                found.setdefault(symbol, []).append(name)
        return OnDemand({symbol: partial(self._preferred, names) for symbol, names in found.items()})

    def stands_in_for(self, name: str) -> str:
        """The symbol that this formula may give to another. Empty if it runs only when it is called."""
        if isinstance(self.formulas, UnreadFormulas) and name in self.formulas.stand_in_for:
            return self.formulas.stand_in_for[name]
        formula = self.formulas[name]
        return formula.result.name if formula.default is not False and not formula.is_rule else ""

    def _preferred(self, names: list[str]) -> tuple[Declaration, ...]:
        formulas = [self.formulas[name] for name in names]
        return tuple([each for each in formulas if each.default] or formulas)

    @cached_property
    def heirs(self) -> Mapping[str, tuple[str, ...]]:
        """For each former name, the symbols that had it."""
        found: dict[str, tuple[str, ...]] = {}
        for name in self.symbols.renamed if isinstance(self.symbols, UnreadSymbols) else self.symbols:
            for old in self.symbols[name].formerly:
                found[old] = (*found.get(old, ()), name)
        return found

    def borrowed_from(self, name: str) -> str:
        """The symbol whose value is assumed for this one when none is given, as in T = T_u."""
        match self.providers.get(name):
            case (Declaration(expression=Name(other)),) if self.symbols[name].usually_given:
                return other
        return ""

    def was_split(self, old: str) -> bool:
        """Whether a former name stood for what are now several symbols, one of which may still have it."""
        return len(self.heirs.get(old, ())) + (old in self.symbols) > 1

    def formula_called(self, name: str) -> Declaration | None:
        """The formula that has this name, or had it."""
        return self.formulas.get(name) or next((each for each in self.formulas.values() if name in each.formerly), None)


def cite_words(cite: str) -> Words:
    """`3` as eq. (3) and 式(3); `Table 6` as 表6; anything else as written."""
    if isinstance(cite, Cite):
        return Words(cite_words(str(cite)).en, cite.ja)
    if re.fullmatch(r"[解付]?[A-Z]?[0-9][0-9.]*[a-z']?N?", cite):
        return Words(f"eq. ({cite})", f"式({cite})")
    return Words(cite, cite.replace("Table ", "表").replace("Fig. ", "図"))
