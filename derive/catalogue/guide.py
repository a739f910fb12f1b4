"""How a source's formulas are found: synonyms, tasks and cases, from its `guide/index.yaml`.

The file lies in a folder of its own, so that no release takes it for formulas. No calculation reads it.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.catalogue.glossary import symbol_named
from derive.catalogue.yaml_files import Entries, Scalar, flag_of, load_yaml, words_of
from derive.errors import DeriveError, did_you_mean
from derive.frozen import frozen
from derive.language.names import NAME, canonical
from derive.resources import resource
from derive.units.kinds import Dimension
from derive.words import Words, say

FOLDER, FILE = "guide", "index.yaml"


@frozen
class Vocabulary:
    """What all sources share. A search need not find its `fillers`."""

    synonyms: tuple[tuple[str, ...], ...] = ()
    fillers: tuple[str, ...] = ()
    members: Mapping[str, Words] = field(default_factory=dict)
    checks: Mapping[str, Words] = field(default_factory=dict)

    def __or__(self, other: "Vocabulary") -> "Vocabulary":
        return Vocabulary(
            self.synonyms + other.synonyms,
            self.fillers + other.fillers,
            {**self.members, **other.members},
            {**self.checks, **other.checks},
        )


@frozen
class Diagrams:
    """`formulas` are drawn as `along` runs from zero to `to`; those in `downward` with their positive side down."""

    along: Symbol
    to: Symbol
    formulas: tuple[Declaration, ...]
    downward: tuple[Declaration, ...]


@frozen(eq=False)
class Case:
    """Formulas that answer one question from one set of inputs, and so share a page."""

    source: str
    name: str
    title: Words
    formulas: tuple[Declaration, ...]
    diagrams: Diagrams | None

    @property
    def id(self) -> str:
        return f"{self.source}.{self.name}"


@frozen
class Task:
    """What one source offers for one check of one member, the most usual first."""

    member: str
    check: str
    subjects: tuple[Declaration | Case, ...]


@frozen
class ShownTable:
    """A CSV file of the source. A column without an entry in `headings` keeps its own."""

    file: str
    title: Words
    headings: Mapping[str, Words]


@frozen
class Guide:
    """`keywords` are by a formula's name, and `labels` by a symbol's name and one of its choices."""

    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    is_research: bool = False
    keywords: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    also_called: tuple[str, ...] = ()
    cases: tuple[Case, ...] = ()
    tasks: tuple[Task, ...] = ()
    tables: tuple[ShownTable, ...] = ()
    labels: Mapping[tuple[str, str], Words] = field(default_factory=dict)

    def label(self, symbol: Symbol, choice: str, lang: str) -> str:
        """What a calculator shows for a choice."""
        return getattr(self.labels.get((symbol.name, choice)), lang, "") or symbol.worded(choice, lang)


@cache
def shipped_vocabulary() -> Vocabulary:
    return _vocabulary(load_yaml(resource("formulas") / "vocabulary.yaml"))


def read_guide(source: Source) -> Guide:
    if source.folder is None or not (path := source.folder / FOLDER / FILE).is_file():
        return Guide()
    written = load_yaml(path, "" if source.built_in else "guide")
    vocabulary = _vocabulary(written)
    cases = {str(name): _case(source, name, entry) for name, entry in written.get("cases", {}).items()}
    keywords: dict[str, tuple[str, ...]] = {}
    for pattern, words in written.get("keywords", {}).items():
        for formula in _formulas(source, [pattern]):
            keywords[formula.name] = (*keywords.get(formula.name, ()), *map(str, words))
    known = shipped_vocabulary() | vocabulary
    tasks = tuple(
        Task(
            _one_of(member, known.members, "members"),
            _one_of(check, known.checks, "checks"),
            tuple(each for name in names for each in ([cases[name]] if name in cases else _formulas(source, [name]))),
        )
        for member, checks in written.get("tasks", {}).items()
        for check, names in checks.items()
    )
    if len({name.casefold() for name in cases}) < len(cases):
        hint = say("Rename one of them.")
        raise DeriveError(say("two cases have one name but for its capitals"), hint, written.key_location("cases"))
    return Guide(
        vocabulary,
        bool(flag_of(written.get("research"))),
        keywords,
        tuple(map(str, written.get("also_called", ()))),
        tuple(cases.values()),
        tasks,
        tuple(_table(source.folder, name, entry) for name, entry in written.get("tables", {}).items()),
        _labels(source, written.get("labels", {})),
    )


def vocabulary_of(guides: Iterable[Guide]) -> Vocabulary:
    found = shipped_vocabulary()
    for guide in guides:
        found |= guide.vocabulary
    return found


def _vocabulary(written: Entries) -> Vocabulary:
    members, checks = ({str(k): words_of(v) for k, v in written.get(key, {}).items()} for key in ("members", "checks"))
    synonyms = tuple(tuple(map(str, group)) for group in written.get("synonyms", ()))
    return Vocabulary(synonyms, tuple(map(str, written.get("fillers", ()))), members, checks)


def _one_of(name: Scalar, known: Mapping[str, Words], key: str) -> str:
    if name not in known:
        hint = did_you_mean(name, known, say("Add it there with its title, or use one of {}.", ", ".join(known)))
        raise DeriveError(say("{} is not among the {}", name, key), hint, name.location)
    return str(name)


def _formulas(source: Source, patterns: Sequence[Scalar]) -> tuple[Declaration, ...]:
    """A * stands for any part of a name."""
    found: dict[str, None] = {}
    for pattern in patterns:
        names = [name for name in source.formulas if fnmatchcase(name, pattern)]
        if not names and (renamed := source.formula_called(pattern)):
            names = [renamed.name]
        if not names:
            hint = did_you_mean(pattern, source.formulas, say("Write a formula's name, without that of its source."))
            raise DeriveError(say("{} has no formula {}", source.name, pattern), hint, pattern.location)
        found.update(dict.fromkeys(names))
    return tuple(source.formulas[name] for name in found)


def _case(source: Source, name: Scalar, entry: Entries) -> Case:
    taken = {old.casefold() for each in source.formulas.values() for old in (each.name, *each.formerly)}
    if not re.fullmatch(NAME, name) or name.casefold() in taken:
        hint = say("Use letters, digits and _, and a name that no formula has.")
        raise DeriveError(say("{} cannot name a case", name), hint, name.location)
    formulas = _formulas(source, entry["formulas"])
    diagrams = _diagrams(source, entry["diagrams"], formulas) if "diagrams" in entry else None
    return Case(source.name, str(name), words_of(entry["title"]), formulas, diagrams)


def _diagrams(source: Source, entry: Entries, formulas: Sequence[Declaration]) -> Diagrams:
    along, to = (symbol_named(entry[key], source.symbols, entry[key].location) for key in ("along", "to"))
    drawn = tuple(each for each in formulas if along.name in each.inputs and isinstance(each.result.kind, Dimension))
    is_given = any(to.name in each.inputs for each in formulas)
    if not (drawn and is_given and isinstance(along.kind, Dimension) and along.kind == to.kind and along is not to):
        hint = say("Name two inputs of the case's formulas that have one dimension, as in along: x, to: L.")
        raise DeriveError(say("nothing can be drawn along {} to {}", along.name, to.name), hint, entry.location)
    down = {symbol_named(each, source.symbols, each.location).name for each in entry.get("downward", ())}
    return Diagrams(along, to, drawn, tuple(each for each in drawn if each.result.name in down))


def _labels(source: Source, written: Entries) -> dict[tuple[str, str], Words]:
    symbols = {name: symbol_named(name, source.symbols, written.key_location(name)) for name in written}
    return {
        (symbol.name, _choice(symbol, choice)): words_of(words)
        for name, symbol in symbols.items()
        for choice, words in written[name].items()
    }


def _choice(symbol: Symbol, written: Scalar) -> str:
    if (choice := str(written)) not in symbol.choices:
        hint = did_you_mean(choice, symbol.choices, say("Write one of its choices as the glossary does."))
        raise DeriveError(say('{} cannot be "{}"', symbol.name, choice), hint, written.location)
    return choice


def _table(folder: Path, name: Scalar, entry: Entries) -> ShownTable:
    files = [path.name for path in folder.glob("*.csv")]
    if name not in files:
        hint = did_you_mean(name, files, say("Put the CSV file beside source.yaml."))
        raise DeriveError(say("there is no table {}", name), hint, name.location)
    headings = {canonical(column): words_of(words) for column, words in entry.get("headings", {}).items()}
    return ShownTable(name, words_of(entry["title"]), headings)
