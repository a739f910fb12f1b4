"""Prose, tables and pictures on a worksheet. A value that the prose quotes follows its cell."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from derive.calc.prose import Element
from derive.language.tree import Negate, Number
from derive.render.blocks import PlotBlock
from derive.render.excel.page import MEANING, WIDTHS, Cell, Page
from derive.render.excel.terms import Held, text_term
from derive.render.pictures import picture_of
from derive.render.text import inline_text
from derive.render.view import SheetView

ACROSS = len(WIDTHS)

# How many of the page's columns each column of a table takes.
_SPANS = {1: (7,), 2: (3, 2), 3: (3, 2, 1), 4: (3, 2, 1, 1), 5: (2, 1, 2, 1, 1), 6: (2, 1, 1, 1, 1, 1), 7: (1,) * 7}
_LONGEST_IN_A_ROW = 2000
_MOST_QUOTED = 60


class Prose:
    def __init__(self, page: Page, view: SheetView) -> None:
        self.page, self.view = page, view
        self._quoting: list[tuple[int, int, Cell, list[Element]]] = []

    def heading(self, text: str) -> None:
        self.page.line([Cell(text, "heading", span=ACROSS)], height=24)

    def note(self, text: str, looks: str = "note") -> None:
        """A remark on the step above."""
        self.page.line([Cell(span=MEANING), Cell(text, looks, span=ACROSS - MEANING)])

    def block(self, element: Element, lead: str = "") -> None:
        match element.tag:
            case "heading":
                self.heading(self._text(list(self._leaves(element))))
            case "bullets" | "numbers":
                for number, item in enumerate(element.children, element.number):
                    for index, child in enumerate(item.children):
                        mark = "   " if index else "• " if element.tag == "bullets" else f"{number}. "
                        self.block(child, " " * len(lead) + mark)
            case "quote":
                for child in element.children:
                    self.block(child, f"{lead}    ")
            case "table":
                self._table(element)
            case "plot" if isinstance(element, PlotBlock):
                self._pictures(element)
                self.block(Element("note", text=element.text))
            case "rule":
                self.page.line([Cell(looks="ruled", span=ACROSS)])
            case _:
                lead += f"{self.view.say['warning']} " if element.tag == "warning" else ""
                self._paragraph([Element("text", text=lead), *self._leaves(element)], element.tag)
                self._pictures(element)

    def _paragraph(self, leaves: list[Element], tag: str) -> None:
        text, looks = self._text(leaves), {"note": "note", "warning": "bold", "display_maths": "center"}.get(tag, "")
        if len(text) <= _LONGEST_IN_A_ROW and tag != "code_block":
            if text.strip():
                self._line([(Cell(text, looks, span=ACROSS), leaves)])
            return
        for line in text.split("\n"):  # a row's height has a limit
            for start in range(0, len(line) or 1, _LONGEST_IN_A_ROW):
                self.page.line([Cell(line[start : start + _LONGEST_IN_A_ROW], looks, span=ACROSS)])

    def _table(self, table: Element) -> None:
        is_title = table.text == "title_block"
        for row in table.children:
            contents = [list(self._leaves(cell)) for cell in row.children]
            for surplus in contents[ACROSS:]:
                contents[ACROSS - 1] += [Element("text", text=" | "), *surplus]
            spans = (2, 1, 2, 2) if is_title else _SPANS[min(len(contents), ACROSS)]
            cells = []
            for cell, leaves, span in zip(row.children, contents, spans, strict=False):
                looks = f"{'head' if cell.tag == 'head_cell' else 'ruled'} {cell.text}"
                if is_title:
                    looks = "boxed bold" if cell.tag == "head_cell" else "boxed"
                cells.append((Cell(self._text(leaves), looks, span=span), leaves))
            self._line(cells)
        self.page.line([])
        self._pictures(table)

    def _line(self, cells: list[tuple[Cell, list[Element]]]) -> None:
        column = 0
        for cell, leaves in cells:
            if 0 < sum(leaf.tag == "value" for leaf in leaves) <= _MOST_QUOTED:
                self._quoting.append((self.page.row, column, replace(cell, span=1), leaves))
            column += cell.span
        self.page.line([cell for cell, _ in cells])

    def _pictures(self, element: Element) -> None:
        if element.tag in ("image", "plot"):
            self.page.picture(picture_of(element, self.view.words.lang), element.text)
        for child in element.children:
            self._pictures(child)

    def _leaves(self, element: Element) -> Iterator[Element]:
        """The pieces of text, and the quoted values."""
        if element.tag == "value":
            yield element
        elif element.tag in ("maths", "display_maths"):
            yield Element("text", text=inline_text(self.view.prose(element) if element.text else element))
        elif element.tag == "break":
            yield Element("text", text="\n")
        elif element.children:
            # A cell cannot strike out part of a formula's text, and unmarked it would read as if it held.
            mark = [Element("text", text="~~")] if element.tag == "strike" else []
            yield from (*mark, *(leaf for child in element.children for leaf in self._leaves(child)), *mark)
            if element.tag == "link" and inline_text(element) != element.text:
                yield Element("text", text=f" <{element.text}>")
        elif element.tag not in ("image", "cell", "head_cell"):
            yield Element("text", text=element.text)

    def _text(self, leaves: list[Element]) -> str:
        return "".join(inline_text(self.view.prose(leaf)) if leaf.value else leaf.text for leaf in leaves)

    def quote_values(self, held: Mapping[str, Held]) -> None:
        """Last of all, since the prose may quote a value that stands below it."""
        self.page.label = ""
        for row, column, cell, leaves in self._quoting:
            pieces: list[str] = []
            for is_value, group in groupby(leaves, key=lambda leaf: leaf.tag == "value"):
                if is_value:
                    pieces += [self._quoted(leaf, held[leaf.text]) for leaf in group]
                elif text := self._text(list(group)):
                    pieces.append(text_term(text, self.page.spill).text)
            self.page.put(row, column, replace(cell, formula="&".join(pieces)), "wrapped")

    def _quoted(self, leaf: Element, held: Held) -> str:
        printed, cell = leaf.value.operand if isinstance(leaf.value, Negate) else leaf.value, held.cells[0]
        if not isinstance(printed, Number):
            return text_term(self._text([leaf]), self.page.spill).text if len(held.cells) > 1 else cell
        digits = len(Decimal(printed.text).as_tuple().digits)
        if float(printed.text) == float(f"{abs(held.unit.from_base(held.value)):.12g}"):
            digits = max(digits, 4)
        rounded = f"IF({cell}=0,0,ROUND({cell},{digits - 1}-INT(LOG10(ABS({cell})))))"
        return f"{rounded}&{text_term(f' {held.unit.printed}', self.page.spill)}" if held.unit.text else f'{rounded}&""'
