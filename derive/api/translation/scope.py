"""The names of the sheet that is being written, and its lines so far."""

import ast
from dataclasses import dataclass, field, replace

from derive.api.callees import CalleeLibrary, Callees, SheetLine, unused_name, written
from derive.api.translation.source import FunctionSource
from derive.errors import DeriveError, Location
from derive.evaluate.compiler import kind_of
from derive.language.names import canonical
from derive.language.tokens import RESERVED
from derive.language.tree import Call, Name, Node, map_children
from derive.units.descriptions import describe
from derive.units.kinds import Kind, same_kind
from derive.units.unit import Unit
from derive.words import say

_MOST_LINES = 2000
_NOT_NAMES = {*RESERVED, "then", "if", "else", "elif"}


class Names:
    """A sheet defines a name once, so each assignment to a Python name is a version of it, counted from 1.

    The last version has the plain name, except that a parameter's first one has. Which is the last, and which
    constants stand at the top, is known from an `earlier` reading of the function.
    """

    def __init__(self, source: FunctionSource, earlier: "Names | None" = None) -> None:
        typed = [each.arg for each in ast.walk(source.tree.args) if isinstance(each, ast.arg)]
        self.parameters = set(typed)
        self._reserved = {*map(canonical, source.locals), *_NOT_NAMES}
        self._taken = set(_NOT_NAMES)
        self._given: dict[tuple[str, int], str] = {}
        self._last = dict(earlier.highest) if earlier else {}
        self.highest: dict[str, int] = {}
        self.constants: dict[str, tuple[str, Node]] = dict(earlier.constants) if earlier else {}
        self._taken |= {name for name, _ in self.constants.values()}

    def version(self, typed: str, number: int) -> str:
        if (typed, number) not in self._given:
            self.highest[typed] = max(self.highest.get(typed, 0), number)
            plain = canonical(typed) if typed.strip("_") else "unused"
            is_plain = number == (1 if typed in self.parameters else self._last.get(typed, 1))
            if is_plain and plain not in self._taken:
                self._taken.add(plain)
                self._given[typed, number] = plain
            else:
                self._given[typed, number] = self.fresh(f"{plain}_{number}")
        return self._given[typed, number]

    def fresh(self, wanted: str) -> str:
        self._taken.add(name := unused_name(canonical(wanted), self._taken | self._reserved))
        return name

    def numbered(self, stem: str) -> str:
        used = self._taken | self._reserved
        return self.fresh(
            unused_name(canonical(stem), {*used, canonical(stem)}) if f"{stem}_1" in used else f"{stem}_1"
        )


@dataclass
class Path:
    """One way through the function. `values` gives what each Python name stands for now."""

    names: Names
    library: CalleeLibrary
    lang: str
    values: dict[str, Node] = field(default_factory=dict)
    versions: dict[str, int] = field(default_factory=dict)
    kinds: dict[str, Kind] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    lines: list[SheetLine] = field(default_factory=list)

    @property
    def callees(self) -> Callees:
        return self.library.callees

    def branch(self) -> "Path":
        return replace(self, values=dict(self.values), versions=dict(self.versions), kinds=dict(self.kinds), lines=[])

    def __contains__(self, name: object) -> bool:
        return name in self.kinds or any(name == each for each, _ in self.names.constants.values())

    def kind(self, node: Node) -> Kind:
        """The dimension check. A formula's arguments have had theirs."""
        kinds = {name: kind_of(literal, {}) for name, literal in self.names.constants.values()} | self.kinds

        def called(part: Node) -> Node:
            if not (isinstance(part, Call) and "." in part.function):
                return map_children(part, called)
            kinds[name := f"{part.function}(…)"] = self.library.find(part.function)[1].result.kind
            return Name(name, span=part.span)

        return kind_of(called(node), kinds, self.units)

    def add(self, *lines: SheetLine) -> None:
        self.lines += lines
        if len(self.lines) > _MOST_LINES:
            raise DeriveError(
                say("written out, the function is over the limit of {} lines", _MOST_LINES),
                say("Split it into smaller checked functions."),
            )

    def define(self, name: str, node: Node, place: Location, comment: str = "", unit: str = "") -> Name:
        kind = self.kind(node)
        self.add(SheetLine(f"{name} = {written(node, self)}", place, comment, unit))
        self.kinds[name] = kind
        return Name(name)

    def add_branches(self, head: SheetLine, then: "Path", otherwise: "Path", other_title: str = "") -> None:
        """The block of an if. What either side has defined is defined here."""
        rest = otherwise.lines
        if _is_one_if(rest) and not other_title:
            rest = [rest[0]._replace(code=f"else {rest[0].code}"), *rest[1:-1]]
        elif rest:
            rest = [SheetLine("else", head.place, other_title), *rest]
        self.add(head, *then.lines, *rest, SheetLine("end", head.place))
        for name in then.kinds.keys() & otherwise.kinds.keys() - self.kinds.keys():
            if same_kind(then.kinds[name], otherwise.kinds[name]):
                continue
            for one, other in ((then, otherwise), (otherwise, then)):  # a bare 0 takes the other's dimension
                if _is_only_zero(name, one.lines):
                    one.kinds[name] = other.kinds[name]
            then.require_alike(name, otherwise)
        self.kinds |= then.kinds | otherwise.kinds

    def require_alike(self, name: str, other: "Path") -> None:
        if not same_kind(self.kinds[name], other.kinds[name]):
            first, second = (_definitions(name, each.lines)[0].place for each in (self, other))
            kinds = (describe(each.kinds[name]) for each in (other, self))
            message = say("{} is {} here, but {} on line {}", name, *kinds, first.line)
            raise DeriveError(message, say("Every branch gives a name the same dimension. Is a unit missing?"), second)


def _definitions(name: str, lines: list[SheetLine]) -> list[SheetLine]:
    return [each for each in lines if each.code.startswith((f"{name} = ", f"{name.partition('.')[0]} = "))]


def _is_only_zero(name: str, lines: list[SheetLine]) -> bool:
    return all(each.code == f"{name} = 0" for each in _definitions(name, lines))


def _is_one_if(lines: list[SheetLine]) -> bool:
    depth = 0
    for index, each in enumerate(lines):
        depth += each.code.startswith("if ") - (each.code == "end")
        if not depth:
            return 0 < index == len(lines) - 1
    return False
