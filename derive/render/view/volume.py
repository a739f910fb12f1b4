"""What makes several sheets a volume: its revisions, and its index of what fails or warns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from derive.frozen import frozen
from derive.render.view.blocks import Cells, Inline, Part, Table, block, table
from derive.render.view.sheet import SheetView
from derive.sheets.header import Header, Revision
from derive.sheets.prose import Element

_PAGE_SHARE = 7


@frozen
class Index(Table):
    """Each row after the head leads to one of `anchors`. A format with pages adds a column, headed `page_head`."""

    anchors: tuple[str, ...] = ()
    page_head: str = ""


@frozen
class ContentsHeading(Element):
    """It ends the cover."""


def revision_blocks(headers: Sequence[Header], say: Mapping[str, str]) -> Iterator[Element]:
    """A revision that only some of the sheets state is listed with their numbers."""
    sheets: dict[Revision, list[int]] = {}
    for number, header in enumerate(headers, 1):
        for revision in dict.fromkeys(header.revisions):
            sheets.setdefault(revision, []).append(number)
    if not sheets:
        return
    heads = [say["revision"], say["date"], say["change"], say["author"]]
    rows: list[list[list[Inline]]] = [[[text] for text in revision] for revision in sheets]
    shares: tuple[int, ...] = (11, 17, 54, 18)
    if any(len(numbers) < len(headers) for numbers in sheets.values()):
        heads, shares = [*heads, say["sheet"]], (11, 17, 42, 18, 12)
        rows = [[*row, [", ".join(map(str, numbers))]] for row, numbers in zip(rows, sheets.values(), strict=True)]
    yield block("heading", say["revisions"], number=2)
    yield table("revisions", heads, rows, shares)


def index_blocks(views: Sequence[SheetView], say: Mapping[str, str]) -> Iterator[Element]:
    """Every failing check, then every warning."""
    rows: list[Cells] = []
    anchors = []
    for find, (number, view) in product((_failures, _warnings), enumerate(views, 1)):
        for step, cells in find(view, say):
            anchors.append(view.words.anchor(step) if step else f"sheet-{number}")
            link = block("step_link", f"({step})" if step else "–", text=anchors[-1])
            rows.append([[f"{number}. {view.title}"], [link], *cells])
    if not rows:
        return
    yield block("heading", say["index"], number=2)
    heads = [say[key] for key in ("sheet", "step", "item", "ratio", "verdict")]
    plain = table("index", heads, rows, (20, 7, 53, 8, 12), right=[3])
    yield Index(**vars(plain), anchors=tuple(anchors), page_head=say["page"])


def _failures(view: SheetView, say: Mapping[str, str]) -> Iterator[tuple[int, Cells]]:
    for check in view.calculation.checks:
        if not check.ok:
            what = view.words.title(check) or view.words.maths(check.forms[0])
            yield check.number, [[what], [check.printed_ratio or "–"], [Element("verdict", text="NG")]]


def _warnings(view: SheetView, say: Mapping[str, str]) -> Iterator[tuple[int, Cells]]:
    for step, notice in view.calculation.warned:
        yield step, [view.words.notice(notice), [], [block("strong", say["warned"])]]


def paged(part: Part) -> Part:
    """The part as a format with pages draws it."""
    if part.anchor != "cover":
        return part
    return replace(part, blocks=tuple(each for one in part.blocks for each in _paged(one)))


def _paged(element: Element) -> Iterator[Element]:
    if isinstance(element, ContentsHeading):
        yield Element("page_break")
    if isinstance(element, Index):
        pages = (block("cell", Element("page", text=anchor), text="right") for anchor in element.anchors)
        cells = (block("head_cell", element.page_head, text="right"), *pages)
        rows = (replace(row, children=(*row.children, cell)) for row, cell in zip(element.children, cells, strict=True))
        sheet, step, item, *others = element.shares
        element = replace(element, children=tuple(rows), shares=(sheet, step, item - _PAGE_SHARE, *others, _PAGE_SHARE))
    yield element
