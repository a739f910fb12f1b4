"""What a study has in common: a table, notes, and a report that ends with the sheet at its stated values."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import polars as pl

from derive.calc.program import Program, Variable
from derive.calc.prose import Element
from derive.calc.result_table import ResultTable
from derive.calc.rows import results_of
from derive.errors import DeriveError, did_you_mean
from derive.files import PathLike
from derive.language.names import canonical
from derive.render.blocks import Inline, Table, block, maths
from derive.render.formats import template_path
from derive.render.step_view import symbol_of
from derive.render.summaries import SummaryDocument, summary_wording
from derive.render.terminal import aligned
from derive.render.view import Document
from derive.tables.remarks import Remark
from derive.units.kinds import Dimension
from derive.units.unit import Unit

if TYPE_CHECKING:
    from derive.calc.sheet import Sheet


@dataclass(frozen=True)
class Named:
    """A variable in a cell: typeset in a report, and spelled out in a terminal."""

    variable: Variable
    after: str = ""

    @classmethod
    def with_unit(cls, variable: Variable) -> "Named":
        return cls(variable, f" [{variable.unit.printed}]" if variable.unit.text else "")

    def __str__(self) -> str:
        return self.variable.name + self.after


Cell = str | Named


@dataclass(frozen=True)
class Section:
    """A worded table, for a terminal or a report. The columns numbered in `right` hold numbers."""

    title: str
    heads: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    shares: tuple[int, ...]
    right: Sequence[int] = ()

    def blocks(self) -> Iterator[Element]:
        def inline(cell: Cell) -> list[Inline]:
            if isinstance(cell, Named):
                return [maths(symbol_of(cell.variable)), cell.after]
            return [Element("verdict", text=cell) if cell in ("OK", "NG") else cell]

        def row(tag: str, cells: Sequence[Cell]) -> Element:
            aligns = ("right" if index in self.right else "" for index in range(len(cells)))
            return block("row", *(block(tag, *inline(cell), text=next(aligns)) for cell in cells))

        yield block("heading", self.title, number=2)
        rows = (row("head_cell", self.heads), *(row("cell", cells) for cells in self.rows))
        yield Table("table", rows, "summary", shares=self.shares)

    def __str__(self) -> str:
        return "\n".join([self.title, *aligned([list(map(str, row)) for row in (self.heads, *self.rows)], "  ")])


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


def study_document(sheet: "Sheet", opening: Iterable[Element], template: PathLike | None) -> Document:
    title = sheet.program.header.title or sheet.files.name
    return SummaryDocument((sheet.run(),), template_path(template), title, tuple(opening))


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
            say = summary_wording(self._sheet.program.header, template)
            opening = [each for section in self._sections(say) for each in section.blocks()]
            opening += [block("warning" if each.is_warning else "note", each.worded(say)) for each in self._remarks]
            return study_document(self._sheet, opening, template)

        self._write(paths, document)
