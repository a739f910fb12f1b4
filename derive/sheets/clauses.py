"""The words and commas that part a `plot` or a `draw` line into expressions."""

import re

from derive.errors import DeriveError, Span
from derive.typing_forms import QUOTED
from derive.words import say


def outermost(text: str) -> str:
    """`text` with what is quoted or in brackets blotted out, so that only the statement's own words are found."""
    chars, opened = [], []
    for index, char in enumerate(QUOTED.sub(lambda quoted: "?" * len(quoted[0]), text)):
        if char in "([":
            opened.append(index)
        chars.append("?" if opened else char)
        if char in ")]" and opened:
            opened.pop()
    if opened:
        raise DeriveError(
            say("this bracket is never closed"), say("Add its partner."), marks=[((opened[-1], opened[-1] + 1), "")]
        )
    return "".join(chars)


def find_word(pattern: str, outer: str, start: int, end: int | None = None) -> re.Match[str] | None:
    return re.compile(rf"(?<![\w'.])(?:{pattern})(?![\w'])").search(outer, start, len(outer) if end is None else end)


def trimmed(outer: str, start: int, end: int) -> Span:
    """The span without the spaces round it."""
    start = end - len(outer[start:end].lstrip())
    return start, start + len(outer[start:end].rstrip())


def between_commas(outer: str, start: int, end: int) -> tuple[Span, ...]:
    commas = [index for index in range(start, end) if outer[index] == ","]
    starts, ends = (start, *(comma + 1 for comma in commas)), (*commas, end)
    return tuple(trimmed(outer, *span) for span in zip(starts, ends, strict=True))
