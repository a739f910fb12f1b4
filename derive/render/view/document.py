"""A whole report, worded: one calculation or a book, with the record that it embeds."""

from collections.abc import Callable, Iterable, Iterator
from copy import copy
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from derive.errors import DeriveError, Location, located
from derive.files import PathLike
from derive.frozen import frozen
from derive.record.content import Record, content, encoded, fingerprint
from derive.record.templates import template_entry
from derive.render.view.blocks import Cells, Part, block, inline, table
from derive.render.view.decimal_comma import marked_parts
from derive.render.view.page_numbers import shown_numbers
from derive.render.view.sheet import SheetView
from derive.render.view.volume import ContentsHeading, index_blocks, paged, revision_blocks
from derive.render.view.wide_tables import narrowed
from derive.render.view.wording import wording
from derive.sheets.header import TITLE_BLOCK, Header
from derive.sheets.prose import Element
from derive.words import say
from derive.working.worked_sheet import WorkedSheet


@frozen
class Document:
    """What a writer is given: one calculation, or several that make a book.

    `template` is the user's folder of templates, or an office's own .docx.
    `name` titles a book, and `opening` takes the place of its summary, as a batch's own does.
    `progress` is told what share of a long PDF is typeset.
    """

    calculations: tuple[WorkedSheet, ...]
    template: Path | None = None
    name: str = ""
    opening: tuple[Element, ...] = ()
    progress: Callable[[float], None] = field(default=lambda _: None, compare=False)

    @cached_property
    def header(self) -> Header:
        """A book's title block holds what its sheets agree on. One sheet's member is not the whole book's."""
        agreed: dict[str, Any] = {}
        for key in TITLE_BLOCK:
            stated = {getattr(each.header, key) for each in self.calculations} - ({""} if key != "member" else set())
            agreed[key] = stated.pop() if len(stated) == 1 else ""
        return replace(self.calculations[0].header, **agreed)

    @property
    def lang(self) -> str:
        return self.header.lang

    @property
    def is_book(self) -> bool:
        return len(self.calculations) > 1 or bool(self.opening)

    @property
    def is_compact(self) -> bool:
        """The margins and the small print follow the first sheet's layout."""
        return self.header.layout == "compact"

    @property
    def folder(self) -> Path | None:
        return self.template if self.template and self.template.is_dir() else None

    @cached_property
    def say(self) -> dict[str, str]:
        return wording("report", self.lang, self.folder)

    @property
    def title(self) -> str:
        return self.name or (self.header.project if self.is_book else self.header.title) or self.say["untitled"]

    @property
    def running_head(self) -> str:
        """What stands over each page. In a book, the chapter's title stands opposite."""
        return " · ".join(dict.fromkeys(filter(None, (self.header.project if self.is_book else "", self.title))))

    @cached_property
    def record(self) -> bytes:
        """The JSON record that the report embeds."""
        record = self.content() | {"title": self.name, "opening": bool(self.opening)}
        record |= {"prose_maths": self.prose_maths} if self.prose_maths else {}
        return encoded(record | {"template": self._template_entry(), "shown": self.shown_numbers()})

    def _template_entry(self) -> Record | None:
        entry = template_entry(self.template)
        if entry and entry["formats"] and self.folder:
            from derive.render.view.template_prints import printed_tokens

            unsealed = copy(self)  # a template prints the fingerprint, which is of the record being made
            vars(unsealed).update(record=b"", fingerprint="")
            printed = printed_tokens(self.folder, unsealed, self.parts, self.say)
            entry["numbers"] = " ".join(sorted({*str(entry["numbers"]).split(), *printed}))
        return entry

    def content(self) -> Record:
        return content(self.calculations, self.is_book)

    @cached_property
    def prose_maths(self) -> str:
        """A digest of how the prose's LaTeX was read, which depends on the release of latex2mathml."""
        prose = (item for each in self.calculations for item in each.items if isinstance(item, Element))
        if not (written := dict(_latex_in(prose))):
            return ""
        from derive.render.maths.from_latex import read_latex

        rows = []
        for latex, location in written.items():
            with located(location):
                rows.append(read_latex(latex))
        return fingerprint(ascii(rows).encode())

    def shown_numbers(self) -> list[list[str]]:
        return shown_numbers([*map(paged, self.parts)], self.calculations, self.is_book)

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.record)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        return marked_parts(self._parts(), self.header)

    def _parts(self) -> tuple[Part, ...]:
        views = [
            SheetView(each, self.folder, f"sheet-{number}-" if self.is_book else "")
            for number, each in enumerate(self.calculations, 1)
        ]
        if not self.is_book:
            return (Part(self.title, "sheet", self.lang, (*narrowed(views[0].blocks()), *self.revisions())),)
        sheets = [
            Part(f"{number}. {view.title}", f"sheet-{number}", view.words.lang, narrowed(view.blocks()))
            for number, view in enumerate(views, 1)
        ]
        return (Part(self.title, "cover", self.lang, narrowed(self._cover(views))), *sheets)

    @cached_property
    def _volume_say(self) -> dict[str, str]:
        return self.say | wording("volume", self.lang, self.folder)

    def revisions(self) -> tuple[Element, ...]:
        headers = [self.header] if self.opening else [each.header for each in self.calculations]
        return tuple(revision_blocks(headers, self._volume_say)) if any(each.revisions for each in headers) else ()

    def _cover(self, views: list[SheetView]) -> Iterator[Element]:
        yield views[0].title_block(self.header)
        yield from self.revisions()
        if len(views) > 1:
            yield ContentsHeading("heading", inline([self.say["contents"]]), number=2)
            yield Element("contents")
        yield from self.opening or self._summary(views)
        if len(views) > 1:
            yield from index_blocks(views, self._volume_say)

    def _summary(self, views: list[SheetView]) -> Iterator[Element]:
        rows: list[Cells] = [
            [[f"{number}. {view.title}"], *row] for number, view in enumerate(views, 1) for row in view.summary_rows(16)
        ]
        yield block("heading", self.say["summary"], number=2)
        if rows:
            heads = [self.say[key] for key in ("sheet", "step", "check", "condition", "ratio", "verdict")]
            yield table("summary", heads, rows, (18, 7, 23, 34, 9, 9), right=[4])
        verdicts = [check.ok for each in self.calculations for check in each.checks]
        yield views[0].overall(verdicts, sum(len(each.warned) for each in self.calculations))
        notes = dict.fromkeys(note for view in views for note in view.cited.not_checked())
        yield from (block("note", each) for each in notes)


def _latex_in(elements: Iterable[Element]) -> Iterator[tuple[str, Location | None]]:
    for element in elements:
        if element.tag in ("maths", "display_maths"):
            yield element.text, element.location
        yield from _latex_in(element.children)


def template_path(template: PathLike | None) -> Path | None:
    path = None if template is None else Path(template)
    if path and not (path.is_dir() or (path.is_file() and path.suffix.lower() in (".docx", ".dotx"))):
        raise DeriveError(
            say("no such template"), say("Name a folder of templates, or a .docx file."), Location(str(path))
        )
    return path
