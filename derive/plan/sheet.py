"""A whole sheet, planned once."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from derive.catalogue.library import Library
from derive.files import Access, PathLike, read_text
from derive.frozen import frozen
from derive.plan.blocks import plan_blocks
from derive.plan.state import Planner
from derive.program.instructions import Program
from derive.sheets.header import split_header
from derive.sheets.reader import SheetFiles, SheetReader


@frozen
class PlannedSheet:
    program: Program
    files: SheetFiles
    library: Library


def with_inputs(sheet: PlannedSheet, inputs: Mapping[str, object], **settings: Any) -> PlannedSheet:
    """`settings` are those of the header that change no number, such as `lang`."""
    program = sheet.program.overridden(inputs)
    return replace(sheet, program=replace(program, header=replace(program.header, **settings)))


def read_sheet(path: PathLike, catalogues: Iterable[PathLike] = (), allowed: Iterable[PathLike] = ()) -> PlannedSheet:
    return plan_sheet(read_text(path), Path(path), catalogues, allowed)


def plan_sheet(
    text: str, path: Path, catalogues: Iterable[PathLike] = (), allowed: Iterable[PathLike] = ()
) -> PlannedSheet:
    """The sheet that `text` would be if it stood at `path`."""
    reader = SheetReader(path.parent, Access.of([path.parent, Path.cwd(), *allowed]), list(catalogues))
    header, body = split_header(text, str(path))
    blocks = list(reader.blocks(header, body, path, (path.resolve(),)))
    library = Library(reader.catalogues)
    planner = Planner(header, library, reader.load)
    plan_blocks(planner, blocks)
    files = SheetFiles(path.name, text, reader.attachments, path.parent.resolve())
    return PlannedSheet(planner.program(), files, library)
