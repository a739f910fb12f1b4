"""A sheet read from its file, with what it includes, as prose and statement lines."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from derive.errors import DeriveError, Location, located
from derive.files import MAX_TEXT_BYTES, Access, PathLike, decode, read_bytes
from derive.frozen import frozen
from derive.language.names import NAME
from derive.language.statements import Line, included_path, logical_lines
from derive.resources import source_folders
from derive.sheets.appendix import in_fence
from derive.sheets.header import Header, split_header
from derive.sheets.nesting import Block, SheetCall, nested
from derive.sheets.prose import CalcBlock, Element, read_body
from derive.typing_forms import QUOTED
from derive.words import say


@frozen
class SheetFiles:
    """What a calculation was made from: the sheet, and each file that it read, by path from the sheet's folder."""

    name: str = ""
    text: str = ""
    attachments: Mapping[str, bytes] = field(default_factory=dict)
    folder: Path | None = None

    @property
    def paths(self) -> set[Path]:
        return {(self.folder / name).resolve() for name in (self.name, *self.attachments)} if self.folder else set()


MAX_INSTRUCTIONS = 20_000
MAX_ATTACHMENT_BYTES = 20_000_000
MAX_INCLUDE_DEPTH = 16
MAX_SHEET_CALLS = 500

SHEET_CALL = re.compile(rf"{NAME} *= *sheet *\(")
_OWN_SHEET = re.compile(r"sheet *\([^()]*\) *=(?!=)")


@dataclass
class SheetReader:
    folder: Path
    access: Access
    catalogues: list[PathLike]
    attachments: dict[str, bytes] = field(default_factory=dict)
    included: set[Path] = field(default_factory=set)
    statements: int = 0
    calls: int = 0
    has_own_sheet_function: bool = False

    def attach(self, written: str, base: Path, limit: int = MAX_ATTACHMENT_BYTES) -> tuple[Path, bytes]:
        path = self.access.resolve(written, base)
        try:
            data = read_bytes(path, limit)
        except DeriveError as error:
            raise DeriveError(say("{}: {}", written, error.message), error.hint) from None
        self.attachments[Path(os.path.relpath(path, self.folder)).as_posix()] = data
        return path, data

    def load(self, written: str, place: Location) -> bytes:
        """A file that the statement at `place` names."""
        return self.attach(written, Path(place.file).parent)[1]

    def blocks(self, header: Header, body: str, path: Path, parents: tuple[Path, ...]) -> Iterator[Block]:
        for written, place in header.catalogue:
            with located(place):
                catalogue = self.access.resolve(written, path.parent)
                for file in (file for folder in source_folders(catalogue) for file in folder.iterdir()):
                    self.access.resolve(str(file), Path())  # a link must not lead outside either
                self.catalogues.append(catalogue)
        for written, place in header.include:
            yield from self.include(written, place, path.parent, parents)
        yield from self.nested(self._items(body, path), path.parent, parents)

    def nested(self, items: Iterable[Element | Line], base: Path, parents: tuple[Path, ...]) -> list[Block]:
        """`base` is the folder from which their files are found."""
        return nested(items, _Files(self, base, parents))

    def _items(self, body: str, path: Path) -> Iterator[Element | Line]:
        for block in read_body(body, str(path), lambda written: self.attach(written, path.parent)[1]):
            if not isinstance(block, CalcBlock):
                yield block
                continue
            for line in logical_lines(block.text, str(path), block.first_line):
                self.statements += 1
                if self.statements > MAX_INSTRUCTIONS:
                    message = say("the sheet is over the limit of {} steps", MAX_INSTRUCTIONS)
                    raise DeriveError(message, say("Split it into a book of sheets."), line.location)
                yield in_fence(line, block.info)

    def include(self, written: str, place: Location, base: Path, parents: tuple[Path, ...]) -> Iterator[Block]:
        with located(place):
            path, data = self._sheet_file(written, base, parents, is_call=False)
        if path.resolve() not in self.included:
            self.included.add(path.resolve())
            header, body = split_header(decode(data, str(path)), str(path))
            yield from self.blocks(header, body, path, (*parents, path.resolve()))

    def call(self, line: Line, base: Path, parents: tuple[Path, ...]) -> SheetCall:
        if not (quoted := QUOTED.search(line.typed) or QUOTED.search(line.location.text)):
            raise DeriveError(say("sheet needs a quoted file name"), say('Write B1 = sheet("beam.md", L = 9 m).'))
        self.calls += 1
        if self.calls > MAX_SHEET_CALLS:
            message = say("sheets are called more often than the limit of {} times", MAX_SHEET_CALLS)
            raise DeriveError(message, say("For many members, use a table and derive batch."))
        path, data = self._sheet_file(quoted[1], base, parents, is_call=True)
        header, body = split_header(decode(data, str(path)), str(path))
        outer = self.included, self.has_own_sheet_function
        self.included, self.has_own_sheet_function = set(), False  # it has names of its own
        blocks = list(self.blocks(header, body, path, (*parents, path.resolve())))
        self.included, self.has_own_sheet_function = outer
        return SheetCall(line, quoted[1], header, blocks)

    def _sheet_file(self, written: str, base: Path, parents: tuple[Path, ...], is_call: bool) -> tuple[Path, bytes]:
        path, data = self.attach(written, base, MAX_TEXT_BYTES)
        if path.resolve() in parents:
            if is_call:
                message = say("{} calls itself, directly or through another sheet", written)
                raise DeriveError(message, say("Remove one of the calls."))
            message = say("{} includes itself, directly or through another sheet", written)
            raise DeriveError(message, say("Remove one of the includes."))
        if len(parents) > MAX_INCLUDE_DEPTH:
            if is_call:
                message = say("calls are nested deeper than the limit of {}", MAX_INCLUDE_DEPTH)
                raise DeriveError(message, say("Call them side by side."))
            message = say("includes are nested deeper than the limit of {}", MAX_INCLUDE_DEPTH)
            raise DeriveError(message, say("Include them side by side."))
        return path, data


@dataclass
class _Files:
    """The files that one sheet's lines name. What a branch includes is included for that branch alone."""

    reader: SheetReader
    base: Path
    parents: tuple[Path, ...]
    outside: list[set[Path]] = field(default_factory=list)

    def expanded(self, line: Line) -> Iterable[Block]:
        reader, text = self.reader, line.location.text
        if (included := included_path(line)) is not None:
            return reader.include(included, line.location, self.base, self.parents)
        reader.has_own_sheet_function |= bool(_OWN_SHEET.match(text))
        if SHEET_CALL.match(text) and not reader.has_own_sheet_function:
            return [reader.call(line, self.base, self.parents)]
        return [line]

    def enter_branch(self) -> None:
        self.outside.append(self.reader.included.copy())

    def leave_branch(self) -> None:
        self.reader.included = self.outside.pop()
