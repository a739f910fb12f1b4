"""A report's template filled in and typeset by Typst, whole or one piece at a time."""

import shutil
import threading
from collections.abc import Mapping, Sequence
from dataclasses import field
from itertools import count
from pathlib import Path
from typing import cast

import typst
from markupsafe import Markup

from derive.frozen import frozen
from derive.render.emitter import keeping_text
from derive.render.pdf.elements import TypstEmitter
from derive.render.pdf.maths import quoted
from derive.render.pictures.fonts import font_files
from derive.render.templating import environment, template_errors
from derive.render.view.blocks import Part
from derive.render.view.document import Document
from derive.render.view.volume import paged
from derive.sheets.prose import Element

RECORD_NAME = "derive-record.json"
# A link to this and an anchor becomes a link to the anchor's place, once the pieces are joined.
ELSEWHERE = "derive-anchor:"
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
# Typst forgets what its last ten runs did not use, so runs that set nothing make it forget earlier pieces sooner.
# The front, which lists every chapter, is the largest piece.
_IDLE_RUNS = {"whole": 0, "chapters": 2, "front": 11, "margins": 4}
_as_code = keeping_text(quoted)


@frozen
class Piece:
    """What the template is to set. `kind` is whole, front, chapters or margins.

    The front is told the `pages` of the anchors, counted from its own end, and the `count` of the pages after it.
    Chapters report where their `anchors` fall. Margins are the heads and feet alone: of one page for each of
    `heads`, after page `start` of `count`.
    """

    kind: str
    parts: Sequence[Part] = ()
    anchors: Sequence[str] = ()
    pages: Mapping[str, int] = field(default_factory=dict)
    heads: Sequence[Part] = ()
    start: int = 0
    count: int = 0


class Typesetter(TypstEmitter):
    def __init__(self, document: Document, folder: Path) -> None:
        super().__init__(folder, document.folder, document.is_compact)
        self.document, self.piece = document, Piece("whole")
        self.fonts = typst.Fonts(False, font_paths=[str(file.parent) for file in font_files()])
        self._thread, self._threads = threading.local(), count()
        self.environment = environment(document.folder, _as_code)
        for picture in document.folder.iterdir() if document.folder else ():
            if picture.suffix.lower() in _PICTURES:  # an office's logo
                shutil.copyfile(picture, folder / picture.name)
        (folder / RECORD_NAME).write_bytes(document.record)

    def can_set_pieces(self) -> bool:
        """A template that replaces ours, and does not extend it, may know only how to set the whole."""
        with template_errors(self.document.folder):
            return "places.json" in self._filled(Piece("chapters"), lambda _: "")

    def source(self, piece: Piece) -> str:
        self.piece = piece
        with template_errors(self.document.folder):
            return self._filled(piece, self.part)

    def _filled(self, piece: Piece, draw: object) -> str:
        template, document = self.environment.get_template("report.typ.j2"), self.document
        return template.render(
            document=document,
            piece=piece,
            say=document.say,
            draw=draw,
            record_name=RECORD_NAME,
            has_narrow_margins=self.has_narrow_margins,
        )

    def typeset(self, source: str) -> bytes:
        """Typst lets other threads run meanwhile. Each keeps its compiler, which reuses what the pieces share."""
        if not hasattr(self._thread, "compiler"):
            self._thread.compiler = typst.Compiler(root=self.folder, font_paths=self.fonts)
            self._thread.file = self.folder / f"report-{next(self._threads)}.typ"
        self._thread.file.write_bytes(source.encode())
        for _ in range(_IDLE_RUNS[self.piece.kind]):
            self._thread.compiler.compile(b" ", format="svg")
        try:  # the pieces' trees of tags are not joined
            return cast(bytes, self._thread.compiler.compile(self._thread.file, pdf_tags=self.piece.kind == "whole"))
        except typst.TypstError as error:
            raise self.explained(error, self.document) from None

    def part(self, part: Part) -> Markup:
        return Markup(f"#metadata(none)#label({quoted(part.anchor)})\n") + super().part(paged(part))

    def element(self, element: Element) -> str:
        is_front = self.piece.kind == "front"
        match element.tag:
            case "page_break":
                return "pagebreak()"
            case "page" if is_front:
                return f"page-after-front({self.piece.pages[element.text]})"
            case "page":
                return f"context counter(page).at(label({quoted(element.text)})).first()"
            case "step_link" if is_front:
                return f"link({quoted(ELSEWHERE + element.text)}, {self.joined(element.children)})"
            case "contents" if is_front:
                entries = (
                    f"contents-entry({quoted(ELSEWHERE + part.anchor)}, {quoted(part.title)}, "
                    f"page-after-front({self.piece.pages[part.anchor]}))"
                    for part in self.document.parts[1:]
                )
                return "{" + "; ".join(entries) + "}"
        return super().element(element)
