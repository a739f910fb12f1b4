"""What a report is made of, beyond the prose elements: maths, tables, steps and plots, already worded."""

from collections.abc import Iterable, Sequence

from derive.frozen import frozen
from derive.models.figures import Figure
from derive.record.tokens import IN_SUMMARY
from derive.render.maths.boxes import WORD_SPACE, Fenced, Row
from derive.sheets.prose import Element


@frozen
class Maths(Element):
    """Tag `maths` (in a line of text, which may break between `lines`) or `display_maths`."""

    lines: tuple[Row, ...] = ()


@frozen
class Table(Element):
    """Tag `table`. `text` is its role: title_block, summary, inputs, or empty for a table in the prose.

    `shares` gives each column's part of the page width, where the table fills it. One in `halves` is two tables
    side by side.
    """

    shares: tuple[int, ...] = ()
    is_compact: bool = False
    halves: bool = False


@frozen
class Placed(Element):
    """A cell that shows one input or one step. `place` is its name in the record."""

    place: str = ""


@frozen
class Lead(Element):
    """A paragraph that stays on the page of what follows it."""


@frozen
class Line:
    """One printed line of a step. `sign` is = where it starts a new form, and empty where it carries one on."""

    sign: str
    row: Row

    @property
    def is_indented(self) -> bool:
        """As a check's line is that carries a form on."""
        return self.row[:1] == (WORD_SPACE,)

    @property
    def ends_in_cases(self) -> bool:
        """What came next on this line would seem to belong to one of them."""
        return bool(self.row) and isinstance(last := self.row[-1], Fenced) and not last.close


@frozen
class StepBlock(Element):
    """Tag `step`. `text` is its title and `children` its notes. A function's definition has no `number`.

    In the compact layout `packed` holds its `lines` joined where they fit, and its title may stand beside them.
    An input that is drawn as a step has its `place` in the record.
    """

    anchor: str = ""
    cite: str = ""
    symbol: Row = ()
    lines: tuple[Line, ...] = ()
    verdict: str = ""
    ratio: str = ""
    packed: tuple[Line, ...] = ()
    is_beside: bool = False
    place: str = ""

    @property
    def drawn(self) -> tuple[Line, ...]:
        return self.packed or self.lines

    def parted_notes(self) -> tuple[tuple[Element, ...], tuple[Element, ...]]:
        """The first note, which stands under the maths, and what needs the page's width."""
        count = int(self.is_beside and bool(self.children) and self.children[0].tag == "note")
        return self.children[:count], self.children[count:]


@frozen
class PlotBlock(Element):
    """Tag `plot`. `text` is its caption."""

    curve: Figure | None = None


@frozen
class Claim(Element):
    """A row or a paragraph of a batch's or a study's summary, which `verify` holds to the recomputed one.

    `figures` are the texts in it that no rewording changes. `run` holds those that stand side by side on the page,
    and so tie a member's mark to its verdict.
    """

    place: str = ""
    figures: tuple[str, ...] = ()
    run: tuple[str, ...] = ()


def claimed(element: Element, place: str, figures: Iterable[str], run: Iterable[str] = ()) -> Claim:
    return Claim(element.tag, element.children, place=IN_SUMMARY + place, figures=tuple(figures), run=tuple(run))


def claims_in(blocks: Iterable[Element]) -> list[Claim]:
    return [each for one in blocks for each in (one, *one.children) if isinstance(each, Claim)]


# Further tags: `note` and `warning` are paragraphs; `verdict` (OK or NG) and `step_link` (to the anchor in
# its `text`) are inline, as is `step_mark`, which is that anchor in a table; `contents` lists a book's sheets.
# `page` (inline: the page of the anchor in its `text`) and `page_break` are for paged formats only.

Inline = Element | str
Cells = Sequence[Sequence[Inline]]


def inline(parts: Iterable[Inline]) -> tuple[Element, ...]:
    return tuple(Element("text", text=part) if isinstance(part, str) else part for part in parts if part != "")


def block(tag: str, *parts: Inline, text: str = "", number: int = 0) -> Element:
    return Element(tag, inline(parts), text, number)


def maths(*rows: Row) -> Maths:
    return Maths("maths", lines=rows)


def separated(groups: Iterable[Sequence[Inline]], separator: Inline) -> list[Inline]:
    parts: list[Inline] = []
    for group in groups:
        parts += [separator, *group] if parts else group
    return parts


def table(
    role: str, heads: Sequence[str], rows: Iterable[Cells], shares: tuple[int, ...], right: Sequence[int] = ()
) -> Table:
    """A table with a head row. The columns numbered in `right` are aligned to the right."""
    head = table_row("head_cell", [[head] for head in heads], right)
    return Table("table", (head, *(table_row("cell", cells, right) for cells in rows)), role, shares=shares)


def table_row(tag: str, cells: Cells, right: Sequence[int]) -> Element:
    return block("row", *(block(tag, *cell, text="right" if n in right else "") for n, cell in enumerate(cells)))


@frozen
class Part:
    """One sheet of a report, or what opens a book (`anchor` is then `cover`)."""

    title: str
    anchor: str
    lang: str
    blocks: tuple[Element, ...]

    @property
    def is_compact(self) -> bool:
        return any(isinstance(each, Table) and each.is_compact for each in self.blocks)
