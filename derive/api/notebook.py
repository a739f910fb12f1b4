"""The `%%calc` cell. Each run is a calculation of its own, so a cell can be run again."""

import keyword
import re
import shlex
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, MutableMapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import takewhile
from types import SimpleNamespace
from typing import Any

from derive.api.calculation import Calculation
from derive.api.python_values import can_be_stated, sheet_text
from derive.api.script import Script
from derive.catalogue.alternatives import names_consulted
from derive.errors import DeriveError, did_you_mean, located
from derive.language import statements
from derive.language.names import NAME, canonical
from derive.language.statements import Assignment, Assignments, CheckStatement, FunctionDefinition, Line, Statement
from derive.language.tree import Call, Compare, ListOf, Name, Node, children, names_in
from derive.plan.statements import words_of
from derive.plan.table_cells import written_table
from derive.sheets.appendix import without_word
from derive.sheets.header import header_of
from derive.sheets.nesting import Block, IfBlock, TableBlock, lines_in
from derive.tables.headings import split_heading
from derive.typing_forms import QUOTED
from derive.units.senses import OTHER, RATE, Role
from derive.words import say
from derive.working.worked_sheet import Input

_FILE = "cell"
_USAGE = say("Write it like %%calc beam lang=ja units=kN-m: a name for the calculation, then any settings.")
_DEFINED = re.compile(rf"({NAME}(?: *, *{NAME})*) *(?:\([^()]*\) *)?=(?!=)")


def register(shell: Any) -> None:
    notebook = Notebook(shell.user_ns)

    def calc(options: str, cell: str) -> Calculation:
        """Work out sheet lines, sharing their variables with Python: %%calc [NAME] [lang=ja] [units=kN-m] [digits=3]"""
        try:
            return notebook.run(options, cell)
        except DeriveError as error:
            lines = error.text("ja" if re.search(r"\blang=[\"']?ja", options) else "en").split("\n")
            vars(error)["_render_traceback_"] = lambda: lines  # IPython then shows the message alone
            raise

    shell.register_magic_function(calc, "cell")


@dataclass
class Notebook:
    """`functions` holds the lines of those that cells have defined."""

    namespace: MutableMapping[str, object]
    functions: dict[str, Line] = field(default_factory=dict)

    def run(self, options: str, text: str) -> Calculation:
        """The cell's own lines, to display. Python gets its values only if the whole cell works."""
        target, catalogues, settings = _options(options)
        cell = _Cell(self, settings, catalogues, list(statements.logical_lines(text, _FILE)))
        calculation = cell.run()
        # An earlier run's value must not pass for that of a line which does not apply this time.
        for name in cell.without_value():
            for spelling in {cell.defined.get(name, name), *cell.spellings[name]}:
                self.namespace.pop(spelling, None)
        self.namespace.update(cell.members())
        for name in cell:
            if name not in cell.borrowed and "." not in name:
                typed = cell.defined.get(name, name)
                value = cell.for_python(name)
                for spelling in {f"{typed}_" if keyword.iskeyword(typed) else typed, *cell.spellings[name]}:
                    self.namespace[spelling] = value
                self.functions.pop(name, None)
        self.functions |= cell.functions()
        if target:
            self.namespace[target] = calculation
        own = (
            each for each in calculation.items if not (isinstance(each, Input) and each.variable.key in cell.borrowed)
        )
        return replace(calculation, items=tuple(own))


def _options(line: str) -> tuple[str, list[str], dict[str, str]]:
    try:
        words = shlex.split(line.replace("\\", "/"), comments=True)
    except ValueError:
        raise DeriveError(say("a quotation mark after %%calc is never closed"), _USAGE) from None
    target = words.pop(0) if words and words[0].isidentifier() else ""
    if odd := [word for word in words if "=" not in word]:
        raise DeriveError(say("cannot read {} after %%calc", odd[0]), _USAGE)
    pairs = [word.partition("=")[::2] for word in words]
    return target, [value for key, value in pairs if key == "catalogue"], {k: v for k, v in pairs if k != "catalogue"}


def _stands_above(line: Line, other: Line) -> bool:
    """A call of a checked function becomes a line of its own, with the number of the line that held it."""
    if other.location.line != line.location.line:
        return other.location.line < line.location.line
    return not other.location.text.endswith(line.location.text)


class _Cell(Script):
    """Before each line, it states as inputs the Python variables that the line needs."""

    def __init__(self, notebook: Notebook, settings: dict[str, str], catalogues: list[str], lines: list[Line]) -> None:
        super().__init__(header_of(settings), catalogues)
        self.notebook = notebook
        self.borrowed: set[str] = set()
        self.typed = {line.location.line: line for line in lines}
        self.calls = self._python_calls(notebook.namespace.get)
        lines = self.calls.rewritten(lines)
        found = (_DEFINED.match(without_word(line).location.text) for line in lines)
        heads = [head.strip() for match in found if match for head in match[1].split(",")]
        blocks = self._blocks(lines)
        mentioned = {word for line in lines for word in words_of(line)}
        self.columns = {canonical(split_heading(head)[0]) for head in self._headings(blocks, mentioned)}
        self.defined = {canonical(head): unicodedata.normalize("NFKC", head) for head in heads}
        self.spellings: dict[str, list[str]] = defaultdict(list)
        for spelling in notebook.namespace:
            self.spellings[canonical(str(spelling))].append(spelling)
        # What this cell gave last time is not an input to it.
        self.offered = {
            name: None
            for name, spellings in self.spellings.items()
            if name not in self.defined and any(can_be_stated(notebook.namespace[each]) for each in spellings)
        }
        with self._callees.in_python_terms():
            self.add_lines(lines, blocks)

    def _headings(self, blocks: list[Block], mentioned: set[str]) -> Iterator[str]:
        """A Python variable that is named like a column is not meant."""
        for block in blocks:
            if isinstance(block, TableBlock):
                with located(place := block.line.location):
                    yield from written_table(block, partial(self._load, place=place), mentioned).heads
            elif isinstance(block, IfBlock):
                yield from (head for branch in block.branches for head in self._headings(branch.body, mentioned))

    def for_python(self, name: str) -> object:
        """An angular frequency leaves in rad/s, so that a later cell does not take it for Hz."""
        role, variable = self._planner.senses.get(name, OTHER).role, self._planner.names[name]
        is_angular = role in (Role.ANGULAR, Role.ROOT) and variable.kind == RATE
        return self[name].to("rad/s") if is_angular and variable.unit.scale == 1 else self[name]

    def without_value(self) -> set[str]:
        planner = self._planner
        named = {*planner.names, *planner.tables, *planner.scopes, *planner.confined}
        return named - {*self, *self.borrowed, *self.calls.scopes}

    def members(self) -> dict[str, SimpleNamespace]:
        """A table's columns and a sub-sheet's values, to be read in Python as they are written here."""
        planner, found = self._planner, defaultdict[str, dict[str, object]](dict)
        calculation = self.run() if planner.tables or planner.scopes else None
        for owner, _, member in (name.partition(".") for name in calculation or ()):
            if calculation and member and owner not in planner.names and owner not in self.calls.scopes:
                found[owner][member] = calculation[f"{owner}.{member}"]
        return {owner: SimpleNamespace(**members) for owner, members in found.items()}

    def functions(self) -> dict[str, Line]:
        """As they were typed: one that calls a formula from Python finds it anew in each cell."""
        own = {name: each.line for name, each in self._planner.functions.items() if name not in self.borrowed}
        return {
            name: self.typed[line.location.line] if self._was_rewritten(line) else line for name, line in own.items()
        }

    def _was_rewritten(self, line: Line) -> bool:
        return line.location.file == _FILE and not self.typed[line.location.line].typed.endswith(line.typed)

    def add_lines(self, lines: list[Line], blocks: list[Block]) -> None:
        """A Python variable is stated before the outermost block that needs it."""
        pending = list(lines)
        for block in blocks:
            own = [each for each in lines_in([block]) if each.location.file == _FILE]
            if own:  # the sheet gets all that stands above, with any rows, ends and includes
                above = list(takewhile(partial(_stands_above, own[0]), pending))
                pending = pending[len(above) :]
                self._write(above)
            for line in (*own, *(block.rows[1:] if isinstance(block, TableBlock) else ())):
                with located(line.location):
                    for name in self._needed_by(line, is_alone=line is block):
                        self._borrow(name)
            self._take(block)
        self._write(pending)

    def _needed_by(self, line: Line, is_alone: bool) -> Iterator[str]:
        """Inside a block a line cannot be parsed before its turn, so there its words decide."""
        if is_alone:
            return self._needed(statements.parse_statement(line, self._planner))
        return (name for name in self._words(line) if name not in self.columns)

    def _borrow(self, name: str) -> None:
        if self._planner.defined_at(name) or name in self.defined or name in self.borrowed:
            return
        if name in self.notebook.functions:
            self.borrowed.add(name)
            (line,) = self._python_calls(self.notebook.namespace.get).rewritten([self.notebook.functions[name]])
            for each in self._needed_by(line, is_alone=True):
                self._borrow(each)
            self._take(line)
            self._write([line])
        elif spellings := self.spellings[name]:
            stated = {sheet_text(each, self.notebook.namespace[each]) for each in spellings}
            if len(stated) > 1:
                raise DeriveError(
                    say("{} and {} are one name, but differ in Python", ", ".join(spellings[:-1]), spellings[-1]),
                    say("Delete one of them."),
                )
            self.borrowed.add(name)
            self.input(name, self.notebook.namespace[spellings[0]])

    def _needed(self, statement: Statement) -> Iterator[str]:
        match statement:
            case Assignment(expression=Compare(("==",)) as node):  # an equation's unknowns have no value yet
                yield from self._names(node, tuple(name for name in names_in(node) if not self._is_known(name)))
            case Assignment(expression=node) | Assignments(expression=node) | CheckStatement(condition=node):
                yield from self._names(node, ())
            case FunctionDefinition():
                yield from self._names(statement.body, statement.parameters)
            case _:
                yield from (name for name in self._words(statement.line) if name not in self.columns)

    def _words(self, line: Line) -> Iterator[str]:
        text = re.sub(rf"(?<=[(,]) *{NAME} *=(?!=)", "", QUOTED.sub("", line.location.text))
        for word, opens in re.findall(rf"(?<![0-9] )(?<![\w.])({NAME}(?:\.{NAME})*)( *\()?", text)[
            not text.startswith("|") :
        ]:
            if "." in word and (opens or not self._planner.defined_at(word.partition(".")[0])):
                with suppress(DeriveError):  # the planner says what is wrong with it
                    yield from self._names(Call(word), ())
            elif canonical(word) in self.offered or canonical(word) in self.notebook.functions:
                yield canonical(word)

    def _is_known(self, name: str) -> bool:
        is_own = name in self.defined or "." in name or name in self.columns or self._planner.defined_at(name)
        return bool(is_own or self.spellings[name] or name in self.notebook.functions)

    def _names(self, node: Node, bound: tuple[str, ...]) -> Iterator[str]:
        match node:
            case Name(text) if isinstance(
                self.notebook.namespace.get(owner := text.partition(".")[0]), SimpleNamespace
            ) and not self._planner.defined_at(owner):
                hint: str = say("Give it a plain name in Python first, as in x = {}.", text)
                raise DeriveError(say("{} is from another cell", owner), hint, marks=[(node.span, "")])
            case Name(text) if text not in bound:
                if not self._is_known(text):
                    otherwise = say("Define it in this cell, or in one that has run.")
                    hint = did_you_mean(text, [*self, *self.offered], otherwise)
                    raise DeriveError(say("unknown name {}", text), hint, marks=[(node.span, "")])
                yield text
            case Call("solve", (_, Name(text), *_)) | Call("integrate" | "sum", (_, Name(text), _, _)):
                bound = (*bound, text)
            case Call("solve", (_, ListOf(unknowns), *_)):
                bound = (*bound, *(each.text for each in unknowns if isinstance(each, Name)))
            case Call(function) if function in self.notebook.functions:
                yield function
            case Call("maximum" | "minimum" as word, (_, Name(text), _, _)) if word not in self._planner.functions:
                bound = (*bound, text)
            case Call(function, _, keywords) if "." in function:
                offered = {*self._planner.names, *self.offered}
                yield from names_consulted(*self._planner.library.find(function), dict(keywords), offered)
        for child in children(node):
            yield from self._names(child, bound)
