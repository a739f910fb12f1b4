"""The lines of a script or a cell, with each call of something from Python written as a sheet would call it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import count

from derive.api.callees import Callee, CalleeLibrary, SheetFunction, written
from derive.api.formula import Formula
from derive.errors import DeriveError, Span, located
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.names import NAME, canonical
from derive.language.statements import Line, is_plot
from derive.plan.inlining import EXTREMES
from derive.plan.state import Planner
from derive.plan.statements import words_of
from derive.typing_forms import QUOTED
from derive.words import say

_CALL = re.compile(rf"(?<![\w.'])({NAME}) *\(")
_DEFINITION = re.compile(rf"(?:appendix +)?({NAME}) *\([^()]*\) *=(?!=)")
_UNPACKED = re.compile(rf"({NAME}(?: *, *{NAME})+) *= *")
_KEYWORD = re.compile(rf" *({NAME}) *=(?!=)")
_OF_THE_LANGUAGE = {*FUNCTIONS, *SYMBOLIC, *EXTREMES, "sheet"}
_KEYWORDS = ("check", "require", "if", "elif", "plot")
# What these hold is worked out at other values, or not at all, so it cannot be worked out before the line.
_NOT_AT_ONCE = {*SYMBOLIC, *EXTREMES, "if", "previous"}


@dataclass
class PythonCalls:
    """`find` gives what a name stands for in Python. `scopes` gets the name of each sub-sheet that a call became."""

    find: Callable[[str], object]
    planner: Planner
    library: CalleeLibrary
    scopes: set[str] = field(default_factory=set)

    def rewritten(self, lines: Iterable[Line]) -> list[Line]:
        lines = list(lines)
        defined = (_DEFINITION.match(line.location.text) for line in lines)
        self._own = {canonical(each[1]) for each in defined if each}
        self._words = {word for line in lines for word in words_of(line)}
        return [each for line in lines for each in self._lines_for(line)]

    def __contains__(self, name: object) -> bool:
        """Whether the sheet has this name, or is about to."""
        return name in self._words or name in self.scopes or bool(self.planner.defined_at(str(name)))

    def _lines_for(self, line: Line) -> Iterator[Line]:
        text = line.location.text
        with located(line.location):
            while found := self._innermost(text):
                name, callee, (start, opening), end = found
                if isinstance(callee, Formula):
                    text = text[:start] + self.library.callees.formula_id(name, callee, self.library) + text[opening:]
                    continue
                _require_at_once(name, line, text, start)
                function = callee._function
                scope, call = self._call(name, function, text[opening + 1 : end - 1])
                yield _with_text(line, call, function.title)
                results = [f"{scope}.{each.name}" for each in function.results]
                if not results:
                    if start or text[end:].strip():
                        raise DeriveError(say("{} gives no value", name), say("Give the call a line of its own."))
                    return
                if function.is_tuple:
                    heads = _UNPACKED.fullmatch(text[:start])
                    if not heads or text[end:].strip() or len(names := heads[1].split(",")) != len(results):
                        example = ", ".join(each.name for each in function.results)
                        raise DeriveError(say("{} gives several values", name), say("Write {} = {}(…).", example, name))
                    pairs = zip(names, results, strict=True)
                    yield from (_with_text(line, f"{own.strip()} = {each}", line.comment) for own, each in pairs)
                    return
                text = text[:start] + results[0] + text[end:]
        yield line if text == line.location.text else _with_text(line, text, line.comment)

    def _innermost(self, text: str) -> tuple[str, Formula | Callee, Span, int] | None:
        """The call that ends first: its name, what it calls, where its name stands, and where it ends."""
        bare, found = _blanked(text), []
        for call in _CALL.finditer(bare) if not text.startswith("|") else ():
            name = canonical(call[1])
            is_own = name in self._own or name in self.planner.functions or (not call.start() and name in _KEYWORDS)
            if is_own or not isinstance(callee := self.find(call[1]), Formula | Callee):
                continue
            if name in _OF_THE_LANGUAGE:
                raise DeriveError(say("{} is a function of the language", name), say("Choose another name."))
            if end := _closing(bare, call.end() - 1):
                found.append((call[1], callee, (call.start(), call.end() - 1), end))
        return min(found, key=lambda each: each[-1], default=None)

    def _call(self, name: str, function: SheetFunction, inside: str) -> tuple[str, str]:
        args, keywords = list[str](), dict[str, str]()
        for part in _parts(inside):
            keyword = _KEYWORD.match(part)
            if keywords and (not keyword or keyword[1] in keywords):
                raise DeriveError(say("wrong arguments for {}", name), say("Name each input once."))
            if keyword:
                keywords[keyword[1]] = part[keyword.end() :].strip()
            else:
                args.append(part.strip())
        given = {each.name: text for each, text in function.bound(args, keywords)}
        for each in function.parameters.values():
            if each.default and each.name not in given:
                given[each.name] = written(each.default, self)
        scope = next(each for each in (f"{canonical(name)}_{number}" for number in count(1)) if each not in self)
        self.scopes.add(scope)
        return scope, function.call(scope, self.library.callees.file_of(name, function, self.library), given, self)


def _with_text(line: Line, text: str, comment: str) -> Line:
    return Line(replace(line.location, text=text), text, comment)


def _blanked(text: str) -> str:
    return QUOTED.sub(lambda quoted: "~" * len(quoted[0]), text)


def _closing(bare: str, opening: int) -> int:
    """Just past the partner of a bracket, or 0 if it has none."""
    depth = 0
    for index in range(opening, len(bare)):
        depth += (bare[index] in "([") - (bare[index] in ")]")
        if not depth:
            return index + 1
    return 0


def _parts(arguments: str) -> list[str]:
    depth, cuts = 0, [-1]
    for index, char in enumerate(_blanked(arguments)):
        depth += (char in "([") - (char in ")]")
        cuts += [index] if char == "," and not depth else []
    parts = [arguments[start + 1 : end] for start, end in zip(cuts, [*cuts[1:], len(arguments)], strict=True)]
    return parts if parts[-1].strip() else parts[:-1]


def _require_at_once(name: str, line: Line, text: str, start: int) -> None:
    bare = _blanked(text)
    around = {each[1] for each in _CALL.finditer(bare, 1, start) if _closing(bare, each.end() - 1) > start}
    is_later = is_plot(line) or _DEFINITION.match(text) or re.match(rf"el(?:se|if)\b|{NAME} *= *pick ", text)
    if is_later or around & _NOT_AT_ONCE:
        hint = say(
            "Give the call a line of its own, as in y = {}(…). solve and plot then work through that line.", name
        )
        raise DeriveError(say("{} has steps of its own, so it cannot be called here", name), hint)
