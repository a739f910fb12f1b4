"""A study's worded tables, for a terminal or a report."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import starmap, takewhile

from derive.frozen import frozen
from derive.language.variables import Variable
from derive.render.maths import layout
from derive.render.text.terminal import aligned
from derive.render.view.blocks import Inline, Table, block, claimed, maths, table_row
from derive.render.view.decimal_comma import figures
from derive.render.view.step import symbol_of
from derive.sheets.prose import Element
from derive.tables.remarks import Remark


@frozen
class Named:
    """A variable in a cell: typeset in a report, and spelled out in a terminal."""

    variable: Variable
    after: str = ""

    @classmethod
    def with_unit(cls, variable: Variable) -> "Named":
        return cls(variable, f" [{variable.unit.printed}]" if variable.unit.text else "")

    def __str__(self) -> str:
        return self.variable.key + self.after


@frozen
class Judged:
    """A verdict in a cell, and what it says of warnings."""

    word: str
    after: str = ""

    def __str__(self) -> str:
        return self.word + self.after


class Valued(str):
    """A value in a column that is not aligned as numbers are."""


Cell = str | Named | Judged


@frozen
class Section:
    """A worded table, for a terminal or a report. The columns numbered in `right` hold numbers.

    `rows` goes by what a message calls each row. `pieces` are those of a title that holds a value.
    """

    title: str
    heads: Sequence[Cell]
    rows: Mapping[str, Sequence[Cell]]
    shares: tuple[int, ...]
    right: Sequence[int] = ()
    pieces: Sequence[str] = ()

    def blocks(self) -> Iterator[Element]:
        yield block("heading", *(each for piece in self.pieces or [self.title] for each in _inline(piece)), number=2)
        head = table_row("head_cell", list(map(_inline, self.heads)), self.right)
        yield Table("table", (head, *starmap(self._row, self.rows.items())), "summary", shares=self.shares)

    def _row(self, place: str, cells: Sequence[Cell]) -> Element:
        texts = [cell.word if isinstance(cell, Judged) else cell for cell in cells]
        figures = (str(texts[n]) for n, cell in enumerate(cells) if n in self.right or isinstance(cell, Judged))
        run = map(str, takewhile(lambda text: isinstance(text, str), texts))
        return claimed(table_row("cell", list(map(_inline, cells)), self.right), place, figures, run)

    def __str__(self) -> str:
        return "\n".join(
            [self.title, *aligned([list(map(str, row)) for row in (self.heads, *self.rows.values())], "  ")]
        )


def _inline(cell: Cell) -> list[Inline]:
    if isinstance(cell, Named):
        return [
            maths(layout.symbol(cell.variable.key) if "." in cell.variable.key else symbol_of(cell.variable)),
            cell.after,
        ]
    if isinstance(cell, Judged):
        return verdict_inline(cell.word, cell.after)
    return [figures(cell) if isinstance(cell, Valued) else cell]


def verdict_inline(word: str, after: str) -> list[Inline]:
    return [Element("verdict", text=word) if word in ("OK", "NG") else word, after]


def remark_blocks(remarks: Iterable[Remark], say: Mapping[str, str]) -> list[Element]:
    def said(remark: Remark) -> Inline:
        return figures(remark.worded(say)) if remark.phrase in ("from_sheet", "from_set") else remark.worded(say)

    return [block("warning" if each.is_warning else "note", said(each)) for each in remarks]
