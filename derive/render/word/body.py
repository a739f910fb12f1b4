"""Blocks as WordprocessingML. Looks come from styles, so that an office can change them in one place."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from derive.errors import display_width
from derive.frozen import frozen
from derive.render.columns import column_shares, is_short, widened
from derive.render.maths.boxes import EQUALS, Glyph, width
from derive.render.office import svg_extension, xml_text
from derive.render.pictures.images import picture_of
from derive.render.text.steps import inline_text
from derive.render.view.blocks import Lead, Maths, Part, PlotBlock, StepBlock, Table, inline
from derive.render.view.compact_step import packed
from derive.render.view.document import Document
from derive.render.view.wording import wording
from derive.render.word.base import Base
from derive.render.word.omml import displayed, drawn_width, omml
from derive.sheets.prose import Element

TAB = "<w:r><w:tab/></w:r>"

# In twips, of which a point has 20.
_EM, _STEP_INDENT, _LIST_INDENT = 200, 620, 400
# Shares of the line in a compact step: its number, its title, and a check's verdict.
_NUMBER, _TITLE, _OUTCOME = 0.046, 0.253, 0.15
_RULE = '<w:tcBorders><w:left w:val="single" w:sz="4" w:space="0" w:color="000000"/></w:tcBorders>'
# In narrow characters: a line of a title, and the longest word in a table's head that is kept whole.
_TITLE_LINE, _LONGEST_HEAD = 26, 12
_CLOSER = '<w:spacing w:before="100" w:after="20" w:line="240" w:lineRule="auto"/>'
_KEEP = "<w:keepNext/>"
_EMU_PER_POINT = 12700
_MARKS = {"strong": "<w:b/>", "emphasis": "<w:i/>", "strike": "<w:strike/>"}
_PARAGRAPH_STYLES = {"note": "CalcNote", "warning": "CalcWarning", "code_block": "CalcCode", "rule": "CalcRule"}
_NEXT_FORM = (Glyph("→", "relation"),)
_CONTINUED = Glyph("\u2003", "space")


@frozen
class _Place:
    """Where a block stands: its indent, its paragraphs' style, and the list whose mark it carries."""

    indent: int = 0
    style: str = "BodyText"
    numbering: int = 0


def run(text: str, properties: str = "") -> str:
    written = xml_text(text).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    return f'<w:r>{properties and f"<w:rPr>{properties}</w:rPr>"}<w:t xml:space="preserve">{written}</w:t></w:r>'


def field(instruction: str, shown: str = "") -> str:
    """Something that Word works out, such as a page number."""
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
        f'{run(shown)}<w:r><w:fldChar w:fldCharType="end"/></w:r>'
    )


def _bookmark_name(anchor: str) -> str:
    return anchor.replace("-", "_")


def _with_room_for_maths(table: Table, widths: list[int]) -> list[int]:
    """An equation cannot break in its cell, so the columns of text give way."""
    needs = []
    for column in zip(*(row.children for row in table.children), strict=True):
        rows = (row for cell in column for each in cell.children if isinstance(each, Maths) for row in each.lines)
        head = min(max(map(display_width, inline_text(column[0]).split()), default=0), _LONGEST_HEAD) * 0.5
        needs.append(round((max(head, 2, *map(drawn_width, rows)) + 1) * _EM * 1.08))
    return [round(each) for each in widened(widths, needs)]


class Body:
    def __init__(self, document: Document, base: Base) -> None:
        self.document, self.base = document, base
        self.lang, self.say = document.lang, document.say
        self.ids = count(1000)
        self.is_compact = False

    def part(self, part: Part) -> Iterable[str]:
        self.lang, self.say = part.lang, wording("report", part.lang, self.document.folder)
        self.is_compact = part.is_compact or (part.anchor == "cover" and self.document.is_compact)
        new_page = "" if part.anchor == self.document.parts[0].anchor else "<w:pageBreakBefore/>"
        title = self.bookmarked(part.anchor, run(part.title))
        yield self.paragraph("Title" if part.anchor == "cover" else "Heading1", title, new_page)
        yield from (self.block(each, _Place()) for each in part.blocks)

    def paragraph(self, style: str, content: str, properties: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{self.style(style)}"/>{properties}</w:pPr>{content}</w:p>'

    def style(self, name: str) -> str:
        """The compact layout has styles of its own, but they do not displace one that an office has set."""
        styles, own, closer = self.base.styles, self.base.own, f"{name}Compact"
        is_displaced = self.is_compact and closer in styles and (closer in own or name not in own)
        return xml_text(styles[closer if is_displaced else name])

    def right_tab(self, leader: str = "none") -> str:
        return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{self.base.width}"/></w:tabs>'

    def styled(self, style: str) -> str:
        return f'<w:rStyle w:val="{self.style(style)}"/>'

    def bookmarked(self, anchor: str, content: str) -> str:
        number = next(self.ids)
        start = f'<w:bookmarkStart w:id="{number}" w:name="{_bookmark_name(anchor)}"/>'
        return f'{start}{content}<w:bookmarkEnd w:id="{number}"/>' if anchor else content

    def block(self, element: Element, place: _Place) -> str:
        properties = f'<w:numPr><w:ilvl w:val="0"/><w:numId w:val="{place.numbering}"/></w:numPr>'
        if not place.numbering:
            properties = f'<w:ind w:left="{place.indent}"/>' if place.indent else ""
        match element:
            case StepBlock():
                step = self.refitted(element) if element.packed else element
                return self.step_beside(step) if step.is_beside else self.step(step)
            case Table():
                return self.table(element, place.indent)
            case Maths():
                return "".join(self.paragraph("CalcEquation", displayed(line, "center")) for line in element.lines)
            case PlotBlock():
                figure = self.paragraph("CalcFigure", self.picture(element))
                return figure + self.paragraph("Caption", run(element.text))
            case Element("bullets" | "numbers"):
                return self.items(element, place)
            case Element("quote"):
                inner = _Place(place.indent + _LIST_INDENT, "Quote")
                return "".join(self.block(child, inner) for child in element.children)
            case Element("contents"):
                return self.contents()
            case Element("page_break"):
                return self.paragraph("CalcGap", '<w:r><w:br w:type="page"/></w:r>')
            case Element("heading"):
                style = f"Heading{element.number}"  # Word's own, for its outline and its tables of contents
                closer = _CLOSER * (self.is_compact and style not in self.base.own)
                return self.paragraph(style, self.runs(element.children), closer)
        content = run(element.text) if element.tag == "code_block" else self.runs(element.children)
        if element.tag == "warning":
            content = run(f"{self.say['warning']} ", "<w:b/>") + content
        kept = _KEEP if isinstance(element, Lead) else ""
        return self.paragraph(_PARAGRAPH_STYLES.get(element.tag, place.style), content, kept + properties)

    def items(self, element: Element, place: _Place) -> str:
        inner = _Place(place.indent + _LIST_INDENT, "ListParagraph")
        start = element.number if element.tag == "numbers" else None
        first = replace(inner, numbering=self.base.new_list(start, inner.indent))
        written = []
        for item in element.children:
            blocks = item.children
            if not blocks or blocks[0].tag != "paragraph":
                blocks = (Element("paragraph"), *blocks)
            written += [self.block(child, inner if index else first) for index, child in enumerate(blocks)]
        return "".join(written)

    def contents(self) -> str:
        """Word fills in the page numbers. Within a TOC field, LibreOffice would leave them empty."""
        entries = []
        for part in self.document.parts[1:]:
            name = _bookmark_name(part.anchor)
            page = field(rf"PAGEREF {name} \h")
            entries.append(f'<w:hyperlink w:anchor="{name}">{run(part.title)}{TAB}{page}</w:hyperlink>')
        return "".join(self.paragraph("TOC1", entry, self.right_tab("dot")) for entry in entries)

    def runs(self, elements: Iterable[Element], style: str = "", marks: frozenset[str] = frozenset()) -> str:
        return "".join(self.inline(element, style, marks) for element in elements)

    def inline(self, element: Element, style: str, marks: frozenset[str]) -> str:
        match element.tag:
            case "maths" if isinstance(element, Maths):
                return run("\u200b").join(map(omml, element.lines))
            case "strong" | "emphasis" | "strike":
                return self.runs(element.children, style, marks | {element.tag})
            case "link":
                content = self.runs(element.children, "Hyperlink", marks)
                return f'<w:hyperlink r:id="{self.base.link(element.text)}">{content}</w:hyperlink>'
            case "step_link":
                content = self.runs(element.children, "CalcNumber", marks)
                return f'<w:hyperlink w:anchor="{_bookmark_name(element.text)}">{content}</w:hyperlink>'
            case "step_mark":
                return self.bookmarked(element.text, self.runs(element.children, "CalcNumber", marks))
            case "break":
                return "<w:r><w:br/></w:r>"
            case "page":
                return field(rf"PAGEREF {_bookmark_name(element.text)} \h")
            case "image":
                return self.picture(element)
        style = {"code": "CalcCodeChar", "verdict": f"Calc{element.text}"}.get(element.tag, style)
        look = (self.styled(style) if style else "") + "".join(mark for tag, mark in _MARKS.items() if tag in marks)
        return run(element.text, look)

    def picture(self, element: Element) -> str:
        picture, number = picture_of(element, self.lang), next(self.ids)
        raster, drawing = self.base.embed(picture)
        across, down = picture.fitted((self.base.width - _STEP_INDENT) / 20, self.base.height / 20 * 0.9)
        size = f'cx="{round(across * _EMU_PER_POINT)}" cy="{round(down * _EMU_PER_POINT)}"'
        named = f'id="{number}" name="Picture {number}" descr="{xml_text(element.text)}"'
        return (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {named}/><a:graphic>"
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{raster}">{drawing and svg_extension(drawing)}</a:blip>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def grid(
        self, style: str, indent: int, widths: list[int], rows: Iterable[list[str]], head: bool = False, ruled: int = -1
    ) -> str:
        """A table, from the paragraphs of each cell. The column numbered `ruled` has a line on its left."""
        lines = []
        for index, cells in enumerate(rows):
            written = "".join(
                f'<w:tc><w:tcPr><w:tcW w:w="{size}" w:type="dxa"/>{_RULE * (column == ruled)}'
                f'<w:vAlign w:val="center"/></w:tcPr>{cell}</w:tc>'
                for column, (size, cell) in enumerate(zip(widths, cells, strict=True))
            )
            repeated = "<w:tblHeader/>" if head and not index else ""
            lines.append(f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{written}</w:tr>")
        columns = "".join(f'<w:gridCol w:w="{size}"/>' for size in widths)
        return (
            f'<w:tbl><w:tblPr><w:tblStyle w:val="{self.style(style)}"/>'
            f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblInd w:w="{indent}" w:type="dxa"/>'
            f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{"".join(lines)}</w:tbl>'
        )

    def table(self, table: Table, indent: int) -> str:
        def cell(element: Element, keep: str) -> str:
            # The closing run keeps maths that is alone in a cell from becoming a centred display.
            content = self.runs(element.children) + (
                run("\u200b") if any(isinstance(each, Maths) for each in element.children) else ""
            )
            alignment = f'<w:jc w:val="{element.text}"/>' if element.text else ""
            return self.paragraph(
                "CalcTableHead" if element.tag == "head_cell" else "CalcCell", content, keep + alignment
            )

        is_title = table.text == "title_block"
        kept = len(table.children) - 1 if is_short(table) else 0
        widths = [round(share * max(self.base.width - indent, 2000)) for share in column_shares(table)]
        widths = _with_room_for_maths(table, widths) if table.is_compact and table.shares else widths
        rows = ([cell(each, _KEEP * (at < kept)) for each in row.children] for at, row in enumerate(table.children))
        middle = len(widths) // 2 if table.halves else -1
        drawn = self.grid("CalcTitleBlock" if is_title else "CalcTable", indent, widths, rows, not is_title, middle)
        return drawn + self.paragraph("CalcGap", "")  # Word joins two tables that touch

    def number(self, step: StepBlock) -> str:
        return self.bookmarked(step.anchor, run(f"({step.number})", self.styled("CalcNumber")) if step.number else "")

    def cite(self, step: StepBlock, lead: str) -> str:
        is_kept_whole = not step.is_beside or display_width(step.cite) <= _TITLE_LINE
        text = step.cite.replace(" ", "\xa0") if is_kept_whole else step.cite
        return lead + run(text, self.styled("CalcSource")) if text else ""

    def outcome(self, step: StepBlock) -> str:
        ratio = f"{self.say['ratio']} {step.ratio}  " if step.ratio else ""
        return self.paragraph("CalcOutcome", self.runs(inline([ratio, Element("verdict", text=step.verdict)])))

    def refitted(self, step: StepBlock) -> StepBlock:
        """To this page. LibreOffice sets equations larger than their style says, and cuts off what does not fit.

        `verify` does not know a template's width, so a step has the same words, in the same order, at any width.
        """
        page = self.base.width
        beside, under = page * (1 - _NUMBER - _TITLE) / _EM - 0.5, (page - _STEP_INDENT) / _EM - 1
        if not step.verdict:
            return packed(step, beside, under, drawn_width)
        arrow = drawn_width(_NEXT_FORM)
        step = packed(step, beside - arrow, under - arrow, drawn_width)
        first, *rest = step.packed
        led = (line if line.is_indented else replace(line, row=(*_NEXT_FORM, *line.row)) for line in rest)
        return replace(step, packed=(first, *led))

    def step_beside(self, step: StepBlock) -> str:
        """A compact step as one row: its number, its title, its maths and its verdict."""
        under, below = ((), step.children) if step.verdict else step.parted_notes()
        sizes = [round(share * self.base.width) for share in (_NUMBER, _TITLE, *[_OUTCOME] * bool(step.verdict))]
        sizes.insert(2, self.base.width - sum(sizes))
        indent = f'<w:ind w:left="{min(round(width(step.symbol) * _EM * 0.8), sizes[2] // 3)}"/>'
        work = ""
        for index, line in enumerate(step.drawn):
            row = (EQUALS if line.sign else _CONTINUED, *line.row) if step.symbol else line.row
            equation = displayed(row if index else (*step.symbol, *row), "left")
            work += self.paragraph("CalcEquation", equation, indent if index else "")
        before_cite = run("\n" if 0 < display_width(step.text) <= _TITLE_LINE else " ")
        cells = [
            self.paragraph("CalcCell", self.number(step), _KEEP * bool(below)),
            self.paragraph("CalcCell", run(step.text) + self.cite(step, before_cite), '<w:ind w:right="60"/>'),
            work + "".join(self.block(note, _Place()) for note in under),
            *([self.outcome(step)] if step.verdict else []),
        ]
        drawn = self.grid("CalcSteps", 0, sizes, [cells]) + self.paragraph("CalcHairGap", "", _KEEP * bool(below))
        return drawn + "".join(self.block(note, _Place(sizes[0])) for note in below)

    def step(self, step: StepBlock) -> str:
        title = self.number(step) + TAB + run(step.text) + self.cite(step, TAB)
        written = [self.paragraph("CalcStep", title, self.right_tab()), self.lines(step)]
        written += [self.outcome(step)] if step.verdict else []
        written += [self.block(note, _Place(_STEP_INDENT)) for note in step.children]
        return "".join(written) + ("" if step.verdict or step.children else self.paragraph("CalcGap", ""))

    def lines(self, step: StepBlock) -> str:
        """The symbol has a column of its own, so that the equals signs line up."""
        room = self.base.width - _STEP_INDENT
        left = min(round((width(step.symbol) + 0.8) * _EM), room // 2)
        rows = []
        for index, line in enumerate(step.drawn):
            keep = _KEEP if step.verdict or index < len(step.drawn) - 1 else ""
            row = (EQUALS if line.sign else _CONTINUED, *line.row) if step.symbol else line.row
            symbol = self.paragraph("CalcEquation", "" if index else displayed(step.symbol, "right"), keep)
            form = self.paragraph("CalcEquation", displayed(row, "left"), keep)
            rows.append([symbol, form] if step.symbol else [form])
        return self.grid("CalcLines", _STEP_INDENT, [left, room - left] if step.symbol else [room], rows)
