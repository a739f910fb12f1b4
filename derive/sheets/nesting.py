"""The lines of a sheet, nested: `if`, `else` and `table` open a block, and `end` closes it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import field
from typing import Protocol

from derive.errors import DeriveError, Span, located
from derive.frozen import frozen
from derive.language.names import NAME
from derive.language.statements import Line, defined_name, names_defined
from derive.sheets.appendix import add_marked, without_word
from derive.sheets.header import Header
from derive.sheets.prose import Element
from derive.typing_forms import QUOTED
from derive.words import say

MAX_NESTING = 12
MAX_BRANCHES = 50


@frozen
class Branch:
    """`condition` is where it stands in `line`. An `else` has none."""

    line: Line
    condition: Span | None
    body: list["Block"] = field(default_factory=list)


@frozen
class IfBlock:
    line: Line
    branches: list[Branch]


@frozen
class TableBlock:
    """Its cells are in `rows`, of which the first is the heading, or in the file `source`."""

    line: Line
    name: str
    source: str
    rows: list[Line] = field(default_factory=list)
    body: list["Block"] = field(default_factory=list)


@frozen
class SheetCall:
    """`line` calls the sheet in `file`."""

    line: Line
    file: str
    header: Header
    body: list["Block"]


Block = Element | Line | IfBlock | TableBlock | SheetCall


class Reader(Protocol):
    """What reads the files that lines name."""

    def expanded(self, line: Line) -> Iterable[Block]: ...

    def enter_branch(self) -> None: ...

    def leave_branch(self) -> None: ...


_ELSE_IF = r"else *if|elif"
_CONDITION = re.compile(rf"(if|{_ELSE_IF})\b *(.*?)(?: *:| +then)?")
_ELSE = re.compile("else *:?")
_END = re.compile("end *(if|table)?")
_TABLE = re.compile(rf"table +({NAME})( +from +.*?)? *:?")


def nested(items: Iterable[Element | Line], reader: Reader) -> list[Block]:
    """The blocks of one file. Prose between two fences belongs to the block that is open."""
    top: list[Block] = []
    opened: list[IfBlock | TableBlock] = []
    for item in items:
        block = opened[-1] if opened else None
        body = top if block is None else block.branches[-1].body if isinstance(block, IfBlock) else block.body
        if isinstance(item, Element):
            body.append(item)
            continue
        with located(item.location):
            line, is_in_table = without_word(item), any(isinstance(each, TableBlock) for each in opened)
            text = "" if names_defined(line) else line.location.text
            if text.startswith("|") and isinstance(block, TableBlock) and not body:
                block.rows.append(line)
            elif closing := _END.fullmatch(text):
                _close(block, closing[1], reader)
                opened.pop()
            elif (branch := _branch(line, text)) and not text.startswith("if"):
                _add_branch(block, branch, reader)
            elif inner := (IfBlock(line, [branch]) if branch else _table(line, text)):
                if len(opened) >= MAX_NESTING:
                    message = say("blocks are nested deeper than the limit of {}", MAX_NESTING)
                    raise DeriveError(message, say("Is an end missing above? For many cases, use else if."))
                if branch:
                    reader.enter_branch()
                add_marked(body, [inner], line, is_in_table)
                opened.append(inner)
            else:
                add_marked(body, reader.expanded(line), line, is_in_table)
    if opened:
        word = "if" if isinstance(opened[-1], IfBlock) else "table"
        raise DeriveError(
            say("this {} has no end", word), say("Write end after its last line."), opened[-1].line.location
        )
    return top


def lines_in(blocks: Iterable[Block]) -> Iterator[Line]:
    """The sheet's own lines, without a table's rows and a sub-sheet's lines."""
    for block in blocks:
        match block:
            case Line():
                yield block
            case IfBlock():
                for branch in block.branches:
                    yield from (branch.line, *lines_in(branch.body))
            case TableBlock():
                yield from (block.line, *lines_in(block.body))
            case SheetCall():
                yield block.line


def _branch(line: Line, text: str) -> Branch | None:
    if _ELSE.fullmatch(text):
        return Branch(line, None)
    if not (found := _CONDITION.fullmatch(text)):
        if re.match(r"else\b", text):
            raise DeriveError(say("else stands alone on its line"), say("Put its lines below it, or write else if."))
        return None
    if not found[2]:
        raise DeriveError(say("if needs a condition"), say("Write it as in if V_Ed <= V_Rd."))
    if re.search(r"(?::|\bthen\b)", QUOTED.sub("", found[2])):
        raise DeriveError(
            say("only the condition stands on the line of an if"), say("Put its lines below it, then end.")
        )
    return Branch(line, found.span(2))


def _add_branch(block: IfBlock | TableBlock | None, branch: Branch, reader: Reader) -> None:
    if isinstance(block, TableBlock):
        raise DeriveError(
            say("this else has no if"), say("Does the table on line {} lack its end?", block.line.location.line)
        )
    if block is None:
        raise DeriveError(
            say("this else has no if"), say("One end closes an if with all its branches: remove the end above.")
        )
    if (last := block.branches[-1]).condition is None:
        hint = say("else comes last. Is an end missing, or should that one be else if?")
        raise DeriveError(say("this if has had its else, on line {}", last.line.location.line), hint)
    if len(block.branches) >= MAX_BRANCHES:
        raise DeriveError(say("an if has at most {} branches", MAX_BRANCHES), say("Use a table and pick, or lookup()."))
    reader.leave_branch()
    reader.enter_branch()
    block.branches.append(branch)


def _close(block: IfBlock | TableBlock | None, word: str | None, reader: Reader) -> None:
    if block is None:
        raise DeriveError(say("this end closes nothing"), say("Remove it. One end closes an if with all its branches."))
    kind = "if" if isinstance(block, IfBlock) else "table"
    if word not in (None, kind):
        raise DeriveError(
            say("the {} on line {} has no end", kind, block.line.location.line), say("Write end after its last line.")
        )
    if kind == "if":
        reader.leave_branch()


def _table(line: Line, text: str) -> TableBlock | None:
    if not re.match(r"table\b", text):
        return None
    found, path = _TABLE.fullmatch(text), QUOTED.search(line.typed)
    if not found or (found[2] and not (path and QUOTED.sub("", found[2], 1).strip() == "from")):
        raise DeriveError(
            say("cannot read this table line"), say('Write table storeys, or table storeys from "storeys.csv".')
        )
    return TableBlock(line, defined_name(found[1]), path[1] if path else "")
