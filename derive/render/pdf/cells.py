"""Room in a table's cells. Typst lets a word or a symbol that is too wide print over its neighbour."""

import re
from collections.abc import Iterator

from derive.render.columns import widened
from derive.render.maths.boxes import Glyph, width
from derive.render.view.blocks import Maths, Table
from derive.sheets.prose import Element

# In em: a line of the page, a cell's margins, and the longest word for which a column is widened.
_LINE, _MARGINS, _LONGEST_WORD = 54.0, 0.9, 8.0
# A line may break after a space or a hyphen, and beside any Japanese character.
_WORD = re.compile(r"[^\s\-\u2e80-\uffff]+-?")


def column_rooms(table: Table) -> list[float]:
    """The width of each column, in em."""
    columns = zip(*(row.children for row in table.children), strict=True)
    needs = [max((each for cell in column for each in _unbreakable(cell)), default=0) + _MARGINS for column in columns]
    return widened([_LINE * share / sum(table.shares) for share in table.shares], needs)


def _unbreakable(element: Element) -> Iterator[float]:
    if isinstance(element, Maths):
        for row in element.lines:
            if not any(isinstance(box, Glyph) and box.style in ("operator", "relation", "comma") for box in row):
                yield width(row) * 0.9
    elif element.tag == "text":
        yield from (min(_width(word), _LONGEST_WORD) for word in _WORD.findall(element.text))
    for child in element.children:
        yield from _unbreakable(child)


def _width(word: str) -> float:
    return sum(0.32 if char in "fijlrtI.,:;()'" else 0.9 if char in "mwMW@%" else 0.61 for char in word)


def fitting_pieces(text: str, room: float) -> list[str]:
    """The text, cut within each word that is wider than the cell."""
    cuts, room = [0], max(room - _MARGINS, 2) + 0.01
    for word in _WORD.finditer(text):
        start = word.start()
        for end in range(start + 2, word.end() + 1) if _width(word[0]) > room else ():
            # Half of a number would read as a whole one.
            if _width(text[start:end]) > room and not re.fullmatch(r"[−+]?[0-9.,E−]+", word[0]):
                cuts.append(start := end - 1)
    return [text[start:end] for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)]
