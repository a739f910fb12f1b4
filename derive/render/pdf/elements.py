"""The blocks of a report as Typst code, which calls the functions of blocks.typ.j2."""

import math
import re
from functools import cached_property
from itertools import cycle
from pathlib import Path

import typst
from markupsafe import Markup

from derive.errors import DeriveError, Location
from derive.files import read_text
from derive.render.columns import is_short
from derive.render.maths.boxes import Row, width
from derive.render.maths.layout import LINE_WIDTH
from derive.render.pdf.cells import column_rooms, fitting_pieces
from derive.render.pdf.maths import quoted, typst_maths
from derive.render.templating import environment
from derive.render.view.blocks import Claim, Lead, Maths, Part, PlotBlock, StepBlock, Table
from derive.render.view.compact_step import short_lines
from derive.render.view.document import Document
from derive.render.view.wording import wording
from derive.sheets.prose import Element
from derive.words import say

_WRAPPERS = {"paragraph": "par", "quote": "quotation", "note": "note"}
_WRAPPERS |= {"strong": "strong", "emphasis": "emph", "strike": "strike"}
_COMPACT = "compact.typ.j2"
_FIXED = {"break": "linebreak()", "rule": "line(length: 100%, stroke: 0.4pt)", "contents": "contents()"}


class TypstEmitter:
    """Each element becomes one expression of Typst code."""

    def __init__(self, folder: Path, templates: Path | None, is_compact: bool) -> None:
        self.folder, self.templates = folder, templates
        self.own_files = [each for each in templates.glob("**/*.typ*") if each.is_file()] if templates else []
        # An office's letterhead may need the margins that it was drawn for.
        self.has_narrow_margins = is_compact and not self.own_files
        self.pictures: dict[str, Location | None] = {}
        self.lang, self.say = "en", wording("report", "en")

    def explained(self, error: typst.TypstError, document: Document) -> DeriveError:
        for name, place in self.pictures.items():
            if name in error.diagnostic:
                return DeriveError(
                    say("cannot draw this image: {}", error.message), say("Save it again as PNG."), place
                )
        place = Location(str(document.folder / "report.typ.j2")) if document.folder else None
        return DeriveError(say("cannot typeset the PDF: {}", error.message), "\n".join(error.hints), place)

    def part(self, part: Part) -> Markup:
        self.lang, self.say = part.lang, wording("report", part.lang, self.templates)
        drawn = "\n".join(f"#{self.element(each)}" for each in part.blocks)
        return Markup(f"#[\n{self._compact_rules}{drawn}\n]" if part.is_compact else drawn)

    @cached_property
    def _own_functions(self) -> set[str]:
        """Those that a user's templates define or restyle. They are called as the full layout calls them."""
        texts = (read_text(each) for each in self.own_files if each.name != _COMPACT)
        return {name for text in texts for name in re.findall(r"(?:let|show) +([\w-]+)", text)}

    @cached_property
    def _compact_rules(self) -> str:
        template = environment(self.templates, str).get_template(_COMPACT)
        return template.render(own=self._own_functions, has_narrow_margins=self.has_narrow_margins)

    def joined(self, elements: tuple[Element, ...]) -> str:
        return "{" + "; ".join(["[]", *map(self.element, elements)]) + "}"

    def picture(self, data: bytes, extension: str, place: Location | None = None) -> str:
        name = f"picture-{len(self.pictures)}.{extension}"
        self.pictures[name] = place
        (self.folder / name).write_bytes(data)
        return f"picture(image({quoted(name)}))"

    def element(self, element: Element) -> str:
        if isinstance(element, Maths):
            if element.tag == "maths":
                return self.pieces(element.lines)
            return f"displayed({', '.join(map(typst_maths, element.lines))})"
        if isinstance(element, StepBlock):
            return self.step(element)
        if isinstance(element, Table):
            return self.table(element)
        if isinstance(element, PlotBlock) and element.curve:
            from derive.render.pictures.plot import plot_bytes

            return f"plot({self.picture(plot_bytes(element.curve, self.lang, 'svg'), 'svg')}, {quoted(element.text)})"
        if isinstance(element, Lead):
            return f"block(sticky: true, par({self.joined(element.children)}))"
        text, tag = quoted(element.text), element.tag
        match tag:
            case "text":
                return f"[#{text}]"
            case "heading":
                return f"heading(level: {element.number}, {self.joined(element.children)})"
            case "bullets" | "numbers":
                items = ", ".join(self.joined(item.children) for item in element.children)
                return f"list({items})" if tag == "bullets" else f"enum(start: {element.number}, {items})"
            case "warning":
                return f"warning({quoted(self.say['warning'])}, {self.joined(element.children)})"
            case "verdict":
                return f"verdict({text})"
            case "link" | "step_link":
                return f"link({text if tag == 'link' else f'label({text})'}, {self.joined(element.children)})"
            case "step_mark":
                return f"[#metadata(none)#label({text})#{self.joined(element.children)}]"
            case "code" | "code_block":
                return f"raw({text}, block: {str(tag == 'code_block').lower()})"
            case "image" if element.image:
                return self.picture(element.image.data, element.image.extension, element.location)
        return _FIXED.get(tag) or f"{_WRAPPERS[tag]}({self.joined(element.children)})"

    def pieces(self, lines: tuple[Row, ...], widest: float = math.inf) -> str:
        """A box that is too wide for its cell breaks within, and the next would stand beside its first line."""
        written = ((typst_maths(line, False), len(lines) == 1 or width(line) <= widest) for line in lines)
        return "{" + "; sym.zws; ".join(f"box({text})" if is_boxed else text for text, is_boxed in written) + "}"

    def cell(self, cell: Element, room: float) -> str:
        def drawn(each: Element) -> str:
            if isinstance(each, Maths) and cell.tag != "head_cell":
                return self.pieces(each.lines, room - 0.7)
            if each.tag == "text":
                return "; linebreak(); ".join(f"[#{quoted(piece)}]" for piece in fitting_pieces(each.text, room))
            return self.element(each)

        content = "{" + "; ".join(["[]", *map(drawn, cell.children)]) + "}"
        return f"head({content})" if cell.tag == "head_cell" else content

    def step(self, step: StepBlock) -> str:
        def maths(row: Row) -> str:
            return typst_maths(row) if row else "none"

        def listed(notes: tuple[Element, ...]) -> str:
            return f"({''.join(f'{self.element(note)}, ' for note in notes)})"

        is_compact = bool(step.packed) and "step" not in self._own_functions
        drawn = step.packed if is_compact else step.lines
        lines = "".join(f"({quoted(line.sign)}, {maths(line.row)}), " for line in drawn)
        named = {"title": step.text, "cite": step.cite, "anchor": step.anchor, "outcome": step.verdict}
        named["number"] = f"({step.number})" if step.number else ""
        named["ratio"] = step.ratio and f"{self.say['ratio']} {step.ratio}"
        arguments = ", ".join(f"{key}: {quoted(value)}" for key, value in named.items())
        widest = width(step.symbol) + max((width(line.row) for line in drawn), default=0)
        arguments += f", wide: {str(widest > LINE_WIDTH * 0.75 or width(step.symbol) > 12).lower()}"
        if is_compact and self.has_narrow_margins:
            arguments += f", short: ({''.join(f'{index}, ' for index in short_lines(step))})"
        notes, after = step.children, ""
        # A step that holds a table or a plot may be longer than a page, so it must be able to break.
        large = next((at for at, each in enumerate(notes) if isinstance(each, Table | PlotBlock)), None)
        if large is not None and "step" in self._own_functions:
            notes, after = notes[:large], f"; {self.joined(notes[large:])}"
        elif large is not None:
            arguments += ", long: true"
        if is_compact and step.is_beside:
            notes, below = step.parted_notes()
            arguments += f", beside: true, below: {listed(below)}"
        return f"{{step({arguments}, symbol: {maths(step.symbol)}, lines: ({lines}), notes: {listed(notes)}){after}}}"

    def table(self, table: Table) -> str:
        first = table.children[0].children
        rooms = column_rooms(table) if table.shares else [math.inf] * len(first)
        columns = f"({''.join(f'{room:.2f}fr, ' for room in rooms)})" if table.shares else str(len(first))
        aligns = "".join(f"{cell.text or 'left'}, " for cell in first)
        rows = [", ".join(map(self.cell, row.children, cycle(rooms))) for row in table.children]
        if all(cell.tag == "head_cell" for cell in first):
            rows[0] = f"table.header({rows[0]})"
        if table.halves:
            rows.append(f"table.vline(x: {len(first) // 2}, stroke: 0.6pt)")
        grid = f"grid-of({quoted(table.text)}, {columns}, ({aligns}), {', '.join(rows)})"
        if is_short(table):
            return f"block(breakable: false, {grid})"
        # A member's mark and its verdict stay on one page.
        return f"{{set table.cell(breakable: false); {grid}}}" if isinstance(table.children[-1], Claim) else grid
