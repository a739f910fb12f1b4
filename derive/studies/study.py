"""What a study has in common: a table, notes, and a report that ends with the sheet at its stated values."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import polars as pl

from derive.calc.program import Program
from derive.calc.prose import Element
from derive.calc.result_table import ResultTable
from derive.calc.rows import results_of
from derive.errors import DeriveError, did_you_mean
from derive.files import PathLike
from derive.language.names import canonical
from derive.render.blocks import Cells, block, table
from derive.render.formats import template_path
from derive.render.text import aligned
from derive.render.view import Document
from derive.render.wording import wording
from derive.tables.remarks import Remark
from derive.units.kinds import Dimension
from derive.units.unit import Unit

if TYPE_CHECKING:
    from derive.calc.sheet import Sheet


@dataclass(frozen=True)
class Section:
    """A worded table, for a terminal or a report. The columns numbered in `right` hold numbers."""

    title: str
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]
    shares: tuple[int, ...]
    right: Sequence[int] = ()

    def blocks(self) -> Iterator[Element]:
        yield block("heading", self.title, number=2)
        rows: list[Cells] = [
            [[Element("verdict", text=cell) if cell in ("OK", "NG") else cell] for cell in row] for row in self.rows
        ]
        yield table("summary", self.heads, rows, self.shares, self.right)

    def __str__(self) -> str:
        return "\n".join([self.title, *aligned([list(self.heads), *map(list, self.rows)], "  ")])


def numeric_results(program: Program) -> list[str]:
    return [name for name in results_of(program) if isinstance(program.variables[name].kind, Dimension)]


def results_named(program: Program, written: Sequence[str]) -> list[str]:
    known = numeric_results(program)
    for name in map(canonical, written):
        if name not in known:
            listed = f"The results are {', '.join(known) or 'none'}."
            hint = listed if name in program.variables else did_you_mean(name, known, listed)
            raise DeriveError(f"{name} is not a number that the sheet calculates", hint)
    return list(dict.fromkeys(map(canonical, written)))


def with_unit(number: str, unit: Unit) -> str:
    return f"{number} {unit.printed}".strip()


def study_wording(sheet: "Sheet", template: PathLike | None) -> dict[str, str]:
    own = template_path(template)
    return wording("tables", sheet.program.header.lang, own if own and own.is_dir() else None)


class Study(ResultTable):
    def __init__(self, sheet: "Sheet", frame: pl.DataFrame, remarks: Sequence[Remark]) -> None:
        super().__init__(sheet, frame)
        self._remarks = remarks

    @abstractmethod
    def _sections(self, say: Mapping[str, str]) -> Iterator[Section]: ...

    @property
    def notes(self) -> list[str]:
        return [remark.worded(self._say) for remark in self._remarks]

    def __str__(self) -> str:
        return "\n\n".join([*map(str, self._sections(self._say)), "\n".join(self.notes)])

    def save(self, *paths: PathLike, template: PathLike | None = None) -> None:
        """Write the table (.csv, .xlsx) or a report (.html, .pdf, .docx)."""

        def document() -> Document:
            say = study_wording(self._sheet, template)
            opening = [each for section in self._sections(say) for each in section.blocks()]
            opening += [block("warning" if each.is_warning else "note", each.worded(say)) for each in self._remarks]
            title = self._sheet.program.header.title or self._sheet.files.name
            return Document((self._sheet.run(),), template_path(template), title, tuple(opening))

        self._write(paths, document)
