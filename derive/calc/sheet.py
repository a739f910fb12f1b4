"""A sheet read from its file, with what it includes, and planned once."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from derive.calc.calculation import Calculation, SheetFiles
from derive.calc.header import Header, split_header
from derive.calc.planner import MAX_INSTRUCTIONS, Planner
from derive.calc.program import Program
from derive.calc.prose import CalcBlock, Element, read_body
from derive.calc.runner import run
from derive.catalogue.library import Library, source_folders
from derive.errors import DeriveError, Location, located
from derive.files import MAX_TEXT_BYTES, Access, PathLike, decode, read_bytes, read_text
from derive.language.statements import Line, included_path, logical_lines

if TYPE_CHECKING:
    from derive.calc.batch import Batch
    from derive.studies.sensitivity import Sensitivity
    from derive.studies.sweep import Sweep
    from derive.studies.uncertainty import Uncertainty

MAX_ATTACHMENT_BYTES = 20_000_000
MAX_INCLUDE_DEPTH = 16


@dataclass(frozen=True, repr=False)
class Sheet:
    program: Program
    files: SheetFiles
    library: Library

    def run(self, /, **inputs: Any) -> Calculation:
        """Work the sheet out, with any of its inputs given another value."""
        return run(self.program.overridden(inputs) if inputs else self.program, self.files)

    def batch(
        self,
        table: Any,
        /,
        *,
        worksheet: str | None = None,
        columns: Mapping[str, str] | None = None,
        sheet_units: bool = False,
        decimal: str | None = None,
        encoding: str | None = None,
    ) -> "Batch":
        """Run the sheet for each row of a table: a file's path, a dict of arrays, or a pandas or polars frame.

        `columns` maps a heading to the input that it gives, or to "" if it gives none. With `sheet_units`, bare
        numbers are in the unit that the sheet uses. `decimal` is "point" or "comma", where the table leaves it open.
        `encoding` names that of a text file which is not in UTF-8, UTF-16 or Shift_JIS.
        """
        from derive.calc.batch import Reading, run_batch

        return run_batch(self, table, Reading(worksheet, columns or {}, sheet_units, decimal, encoding))

    def sweep(self, /, **ranges: Any) -> "Sweep":
        """Run the sheet over the values of one or two inputs, each a list, an array or text like "300 mm..600 mm"."""
        from derive.studies.sweep import run_sweep

        return run_sweep(self, ranges)

    def sensitivity(self, /, *results: str, **inputs: Any) -> "Sensitivity":
        """Rank the inputs by their effect on the named results, or on each check's ratio. `inputs` are as in `run`."""
        from derive.studies.sensitivity import run_sensitivity

        return run_sensitivity(with_inputs(self, inputs), results)

    def uncertainty(self, /, *, samples: int = 100_000, seed: int = 0, **inputs: Any) -> "Uncertainty":
        """Carry the scatter of the inputs to the results and the checks. An input may be given as "30 MPa ± 10 %"."""
        from derive.studies.uncertainty import run_uncertainty

        return run_uncertainty(self, inputs, samples, seed)

    def __repr__(self) -> str:
        return f"<Sheet {self.files.name}: inputs {', '.join(self.program.inputs)}>"


def with_inputs(sheet: Sheet, inputs: Mapping[str, Any], lang: str | None = None) -> Sheet:
    program = sheet.program.overridden(inputs)
    return replace(sheet, program=replace(program, header=replace(program.header, lang=lang or program.header.lang)))


def read_sheet(path: PathLike, catalogues: Iterable[PathLike] = (), allowed: Iterable[PathLike] = ()) -> Sheet:
    return plan_sheet(read_text(path), Path(path), catalogues, allowed)


def plan_sheet(text: str, path: Path, catalogues: Iterable[PathLike] = (), allowed: Iterable[PathLike] = ()) -> Sheet:
    """The sheet that `text` would be if it stood at `path`."""
    reader = SheetReader(path.parent, Access.of([path.parent, Path.cwd(), *allowed]), list(catalogues))
    header, body = split_header(text, str(path))
    blocks = list(reader.blocks(header, body, path, (path.resolve(),)))
    library = Library(reader.catalogues)
    planner = Planner(header, library, lambda written, place: reader.attach(written, Path(place.file).parent)[1])
    for block in blocks:
        if isinstance(block, Element):
            planner.instructions.append(block)
        else:
            planner.add_line(block)
    return Sheet(planner.program(), SheetFiles(path.name, text, reader.attachments, path.parent.resolve()), library)


@dataclass
class SheetReader:
    folder: Path
    access: Access
    catalogues: list[PathLike]
    attachments: dict[str, bytes] = field(default_factory=dict)
    included: set[Path] = field(default_factory=set)
    statements: int = 0

    def attach(self, written: str, base: Path, limit: int = MAX_ATTACHMENT_BYTES) -> tuple[Path, bytes]:
        path = self.access.resolve(written, base)
        try:
            data = read_bytes(path, limit)
        except DeriveError as error:
            raise DeriveError(f"{written}: {error.message}", error.hint) from None
        self.attachments[Path(os.path.relpath(path, self.folder)).as_posix()] = data
        return path, data

    def blocks(self, header: Header, body: str, path: Path, parents: tuple[Path, ...]) -> Iterator[Element | Line]:
        for written, place in header.catalogue:
            with located(place):
                catalogue = self.access.resolve(written, path.parent)
                for file in (file for folder in source_folders(catalogue) for file in folder.iterdir()):
                    self.access.resolve(str(file), Path())  # a link must not lead outside either
                self.catalogues.append(catalogue)
        for written, place in header.include:
            yield from self.include(written, place, path.parent, parents)
        for block in read_body(body, str(path), lambda written: self.attach(written, path.parent)[1]):
            if not isinstance(block, CalcBlock):
                yield block
                continue
            for line in logical_lines(block.text, str(path), block.first_line):
                self.statements += 1
                if self.statements > MAX_INSTRUCTIONS:
                    message = f"the sheet is over the limit of {MAX_INSTRUCTIONS} steps"
                    raise DeriveError(message, "Split it into a book of sheets.", line.location)
                if (included := included_path(line)) is None:
                    yield line
                else:
                    yield from self.include(included, line.location, path.parent, parents)

    def include(self, written: str, place: Location, base: Path, parents: tuple[Path, ...]) -> Iterator[Element | Line]:
        with located(place):
            path, data = self.attach(written, base, MAX_TEXT_BYTES)
            if path.resolve() in parents:
                raise DeriveError(
                    f"{written} includes itself, directly or through another sheet", "Remove one of the includes."
                )
            if len(parents) > MAX_INCLUDE_DEPTH:
                raise DeriveError(
                    f"includes are nested deeper than the limit of {MAX_INCLUDE_DEPTH}", "Include them side by side."
                )
        if path.resolve() not in self.included:
            self.included.add(path.resolve())
            header, body = split_header(decode(data, str(path)), str(path))
            yield from self.blocks(header, body, path, (*parents, path.resolve()))
