"""What Python has defined, in a form that a sheet can call: a function as a sub-sheet, and a formula as a source.

Both travel in a report's record as those read from disk do, so the report verifies with no Python at hand.
"""

import re
from abc import abstractmethod
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from inspect import Signature
from itertools import count
from pathlib import Path
from typing import NamedTuple, TypeVar

from derive.api.formula import Formula
from derive.catalogue.declarations import Source, Symbol
from derive.catalogue.library import Library
from derive.errors import DeriveError, Location, did_you_mean
from derive.files import PathLike
from derive.frozen import frozen
from derive.language.names import canonical
from derive.language.parser import parse
from derive.language.tree import ListOf, Node, Number, String, is_literal, map_children
from derive.language.unparse import unparse
from derive.sheets.reader import MAX_ATTACHMENT_BYTES, SheetReader
from derive.units.kinds import Kind, Series, Text
from derive.words import Words, say

Given = TypeVar("Given")


class SheetLine(NamedTuple):
    """`place` is the Python line that it stands for."""

    code: str
    place: Location
    comment: str = ""
    unit: str = ""

    def __str__(self) -> str:
        return self.code + (self.unit and f" -> {self.unit}") + (self.comment and f"  # {self.comment}")


class Remark(NamedTuple):
    """Prose, and the Python line that it stands on."""

    line: int
    markdown: str


def with_depths(lines: Iterable[SheetLine]) -> Iterator[tuple[int, SheetLine]]:
    depth = 0
    for each in lines:
        word = each.code.partition(" ")[0]
        depth -= each.code == "end" or word == "else"
        yield depth, each
        depth += word in ("if", "else")


def sheet_of(lines: Iterable[SheetLine]) -> str:
    return "\n".join(["```calc", *map(str, lines), "```", ""])


def unused_name(name: str, taken: Container[str], ending: str = "") -> str:
    names = (f"{name}_{number}{ending}" if number > 1 else name + ending for number in count(1))
    return next(each for each in names if each not in taken)


def written(node: Node, names: Container[str]) -> str:
    """Text that a sheet with these names reads back as `node`. Beside a variable m, 6 m is written 6[m]."""

    def apart(part: Node, is_firm: bool) -> Node:
        if not isinstance(part, Number):
            return map_children(part, lambda child: apart(child, is_firm))
        spelled = unparse(Number(part.text, part.unit, empirical=is_firm and bool(part.unit)))
        return replace(part, label=f"({spelled})") if part.unit or is_firm else part

    def plain(part: Node) -> Node:
        return Number(part.text, part.unit) if isinstance(part, Number) else map_children(part, plain)

    if isinstance(node, Number) and node.label:  # bars, or text whose doubt the report must raise again
        return node.label
    for tree in (node if is_literal(node) else apart(node, False), apart(node, True)):
        with suppress(DeriveError):
            if plain(parse(text := unparse(tree), names)) == plain(node):
                return text
    parse(text, names)  # it may be past a limit
    raise DeriveError(say("{} cannot be written in a sheet", unparse(node)[:60]), say("Split it into named steps."))


def _stand_in(symbol: Symbol, kind: Kind) -> Node:
    """A value for an input that every call replaces."""
    if isinstance(kind, Series):
        return ListOf((_stand_in(symbol, kind.element),))
    if isinstance(kind, Text):
        return String((kind.choices or ("text",))[0])
    return Number("1", symbol.unit.text, empirical=True) if symbol.unit.text else Number("0")


@dataclass
class Callees:
    """`sheets` are by file name, each after those that it calls."""

    sheets: dict[str, tuple[SheetLine, ...]] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)

    def copy(self) -> "Callees":
        return Callees(dict(self.sheets), dict(self.sources))

    def formula_id(self, name: str, formula: Formula, library: Library) -> str:
        """The id by which a sheet calls the formula that Python knows as `name`."""
        source, declaration = formula._source, formula._declaration
        if not source.name:
            return f"{self._add_defined(canonical(name), source, library)}.{declaration.name}"
        for each in (declaration.id, *declaration.uses):
            self._add_catalogued(formula._library.find(each)[0], library)
        return declaration.id

    def file_of(self, name: str, function: "SheetFunction", library: Library) -> str:
        """The file that a sheet calls for the function that Python knows as `name`."""
        renamed: dict[str, str] = {}
        for old, source in function.callees.sources.items():
            if source.folder:
                self._add_catalogued(source, library)
            else:
                new = self._add_defined(old, source, library)
                renamed |= {f"{old}.{each}(": f"{new}.{each}(" for each in source.formulas}
        own = (f"{name}()", function.as_callee())
        for old, lines in (*function.callees.sheets.items(), own):
            if renamed:
                pattern = re.compile(rf"(?<![\w.])(?:{'|'.join(map(re.escape, renamed))})")
                lines = tuple(each._replace(code=pattern.sub(lambda at: renamed[at[0]], each.code)) for each in lines)
            others = {file for file, each in self.sheets.items() if each != lines}
            self.sheets[new := unused_name(old.removesuffix("()"), others, "()")] = lines
            renamed[f'sheet("{old}"'] = f'sheet("{new}"'
        return new

    def _add_defined(self, name: str, source: Source, library: Library) -> str:
        others = {each for each, held in self.sources.items() if held.symbols is not source.symbols}
        name = unused_name(name, {*library.names(), *others} - (self.sources.keys() - others))
        if name not in self.sources:
            formulas = {key: replace(each, source=name) for key, each in source.formulas.items()}
            cited = Words(f"{name}, the author's own formula", f"{name}（作成者が定義した式）")
            title = Words.same(name)
            self.sources[name] = replace(source, name=name, title=title, short=title, citation=cited, formulas=formulas)
        return name

    def _add_catalogued(self, source: Source, library: Library) -> None:
        held = self.sources.get(source.name) or (source.name in library.own and library.source(source.name))
        if held and not (held.folder and source.folder and held.folder.resolve() == source.folder.resolve()):
            message = say("two different sources are called {}", source.name)
            raise DeriveError(message, say("Rename one of the folders."))
        if not source.built_in:
            self.sources.setdefault(source.name, source)

    @contextmanager
    def in_python_terms(self, own: Mapping[str, tuple[SheetLine, ...]] | None = None) -> Iterator[None]:
        """Let an error in one of the sheets point at its Python line."""
        try:
            yield
        except DeriveError as error:
            self.point_at_python(error, own or {})
            raise

    def point_at_python(self, error: DeriveError, own: Mapping[str, tuple[SheetLine, ...]]) -> None:
        for each in (error, *error.failing, *error.further):
            if each.location and (place := self.place_of(each.location, own)) is not each.location:
                each.location, each.marks = place, ()

    def place_of(self, location: Location, own: Mapping[str, tuple[SheetLine, ...]]) -> Location:
        file = Path(location.file).name
        lines = own.get(file) or self.sheets.get(file, ())
        return lines[location.line - 2].place if 2 <= location.line < len(lines) + 2 else location


@frozen
class SheetFunction:
    """A Python function as the lines of a sheet. `parameters` are by their Python names.

    `constants` are the values that the lines state, which a calling sheet could take for inputs left out.
    """

    name: str
    title: str
    place: Location
    signature: Signature
    parameters: Mapping[str, Symbol]
    lines: tuple[SheetLine, ...]
    results: tuple[Symbol, ...]
    is_tuple: bool = False
    callees: Callees = field(default_factory=Callees)
    constants: Mapping[str, Node] = field(default_factory=dict)
    guards_choices: bool = True
    remarks: tuple[Remark, ...] = ()

    def bound(self, args: Iterable[Given], keywords: Mapping[str, Given]) -> list[tuple[Symbol, Given]]:
        """A call's arguments with their symbols, as Python pairs them. σ may be passed as sigma."""
        spelled = {canonical(name): name for name in self.parameters}
        named = {key if key in self.parameters else spelled.get(canonical(key), key): keywords[key] for key in keywords}
        for key in (key for key in named if key not in self.parameters):
            hint = did_you_mean(key, self.parameters, say("It takes {}.", ", ".join(self.parameters)))
            raise DeriveError(say("{} has no input {}", self.name, key), hint)
        hint = say("Write {}({}).", self.name, ", ".join(self.parameters))
        try:
            given = self.signature.bind_partial(*args, **named).arguments
        except TypeError:
            raise DeriveError(say("wrong arguments for {}", self.name), hint) from None
        if len(named) < len(keywords):
            raise DeriveError(say("wrong arguments for {}", self.name), hint)
        if missing := [name for name, each in self.parameters.items() if name not in given and not each.default]:
            raise DeriveError(say("{} needs a value for {}", self.name, ", ".join(missing)), hint)
        return [(self.parameters[name], value) for name, value in given.items()]

    def with_inputs(self, literals: Mapping[str, Node] | None = None) -> tuple[SheetLine, ...]:
        """All its lines, with these values or with stand-ins."""
        inputs, names = [], set[str]()
        for each in self.parameters.values():
            value = written(literals[each.name] if literals else _stand_in(each, each.kind), names)
            inputs.append(SheetLine(f"{each.name} = {value}", self.place, each.meaning.en))
            names.add(each.name)
        return (*inputs, *self.lines)

    def as_callee(self) -> tuple[SheetLine, ...]:
        """A sheet's input takes any text, and a mistyped choice must not pass into an else."""
        lines, size = self.with_inputs(), len(self.parameters)
        guards = (
            SheetLine("require " + " or ".join(f'{each.name} == "{choice}"' for choice in each.choices), self.place)
            for each in self.parameters.values()
            if each.choices and self.guards_choices
        )
        return (*lines[:size], *guards, *lines[size:])

    def call(self, scope: str, file: str, arguments: Mapping[str, str], names: Container[str]) -> str:
        """The line that calls it from a sheet with these `names`. The sheet sees a result as `scope.result`."""
        kept = {name: written(each, names) for name, each in self.constants.items() if name in names}
        passed = "".join(f", {name} = {text}" for name, text in {**arguments, **kept}.items())
        return f'{scope} = sheet("{file}"{passed})'


class Callee:
    """What holds a `SheetFunction`."""

    @property
    @abstractmethod
    def _function(self) -> SheetFunction: ...


class CalleeLibrary(Library):
    def __init__(self, catalogues: Iterable[PathLike], callees: Callees) -> None:
        super().__init__(catalogues)
        self.callees = callees

    def names(self) -> list[str]:
        return sorted({*super().names(), *self.callees.sources})

    def source(self, name: str) -> Source:
        return self.callees.sources.get(name) or super().source(name)

    def _formula_names(self, name: str) -> Iterable[str]:
        return self.source(name).formulas if name in self.callees.sources else super()._formula_names(name)


@dataclass
class CalleeReader(SheetReader):
    callees: Callees = field(default_factory=Callees)

    def attach(self, written: str, base: Path, limit: int = MAX_ATTACHMENT_BYTES) -> tuple[Path, bytes]:
        if written not in self.callees.sheets:
            return super().attach(written, base, limit)
        data = self.attachments[written] = sheet_of(self.callees.sheets[written]).encode()
        return self.folder / written, data
