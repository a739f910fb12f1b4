"""The lines that a sheet keeps for the appendix. They are worked out in their place, between two marks."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.statements import Line
from derive.sheets.prose import Element
from derive.words import say

OPENS, CLOSES = Element("appendix_opens"), Element("appendix_closes")

_WORD = re.compile(r"appendix +(?=[^\W\d])")
_CHECK = re.compile(r"(?:check|require) +(?![=(,])|check *\(")

_Block = TypeVar("_Block")


@frozen
class _AppendixLine(Line):
    """One that `has_word` was marked itself, and not by its fence."""

    has_word: bool = False


def in_fence(line: Line, info: str) -> Line:
    """`info` is what follows the fence's backticks."""
    is_kept = "appendix" in info.lower().strip("{} ").split()
    return _AppendixLine(line.location, line.typed, line.comment) if is_kept else line


def without_word(line: Line) -> Line:
    """The statement that follows a leading `appendix`."""
    if not (word := _WORD.match(line.location.text)):
        return line
    text = line.location.text[word.end() :]
    if _CHECK.match(text):
        hint = say("Remove appendix. To keep its working there, give that a line of its own.")
        raise DeriveError(
            say("a check cannot stand in the appendix"), hint, line.location, [((0, len("appendix")), "")]
        )
    typed = "".join(line.typed.split(maxsplit=1)[1:])
    return _AppendixLine(replace(line.location, text=text), typed, line.comment, has_word=True)


def add_marked(body: list[_Block | Element], blocks: Iterable[_Block], line: Line, is_in_table: bool) -> None:
    """Add to `body` the `blocks` that `line` stands for."""
    if not isinstance(line, _AppendixLine) or (is_in_table and not line.has_word):
        body += blocks
    elif is_in_table:
        hint = say("A table goes there whole: write appendix before table, on its first line.")
        raise DeriveError(say("one line of a table cannot stand in the appendix"), hint, line.location)
    elif body and body[-1] is CLOSES:
        body[-1:] = [*blocks, CLOSES]
    else:
        body += [OPENS, *blocks, CLOSES]
