"""What a batch or a study returns: a table to index, hand to pandas or polars, or save."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
import polars as pl

from derive.errors import UnknownName, did_you_mean
from derive.evaluate.rounding import significant
from derive.files import Content, PathLike, write_all
from derive.plan.sheet import PlannedSheet
from derive.program.rows import Progress
from derive.render.outputs import output_paths
from derive.render.summaries.verdicts import summary_wording
from derive.tables.writing import TABLE_EXTENSIONS, csv_writer, require_fits_excel, xlsx_bytes
from derive.words import say

if TYPE_CHECKING:
    import pandas

    from derive.render.summaries.summary import Summary

REPORT_EXTENSIONS = (".html", ".pdf", ".docx", ".json")
TEXT_EXTENSIONS = (".md", ".tex")
_PREVIEW_ROWS = 20


class ResultTable(ABC):
    EXTENSIONS: ClassVar[tuple[str, ...]] = (*TABLE_EXTENSIONS, *REPORT_EXTENSIONS)

    def __init__(self, sheet: PlannedSheet, frame: pl.DataFrame) -> None:
        self._sheet, self._frame = sheet, frame

    @abstractmethod
    def _summary(self) -> "Summary": ...

    @property
    def notes(self) -> list[str]:
        """What a reader of the table has to know, in the sheet's language."""
        return self._summary().notes(self._say)

    @property
    def warnings(self) -> list[str]:
        """Those of the notes that are warnings."""
        return self._summary().warnings(self._say)

    @property
    def verdict(self) -> str:
        """OK, NG or ERROR, and the number of warnings where there are any."""
        return self._summary().verdict()

    @property
    def columns(self) -> list[str]:
        return self._frame.columns

    def __len__(self) -> int:
        return len(self._frame)

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __getitem__(self, column: str) -> Any:
        """A column as an array."""
        if column not in self.columns:
            hint = did_you_mean(str(column), self.columns, say("The columns are {}.", ", ".join(self.columns)))
            raise UnknownName(say("the table has no column {}", column), hint)
        return self.to_polars(column).to_series().to_numpy()

    def to_polars(self, *columns: str) -> pl.DataFrame:
        return pl.DataFrame([self._frame[name] for name in columns]) if columns else self._frame.clone()

    def to_dict(self) -> dict[str, np.ndarray]:
        """Each column as an array, under its heading."""
        return {column.name: column.to_numpy() for column in self.to_polars().iter_columns()}

    def to_pandas(self) -> "pandas.DataFrame":
        import pandas

        return pandas.DataFrame(self.to_dict())

    def __str__(self) -> str:
        from derive.render.text.terminal import aligned

        more = [f"… {len(self):,} rows in all"] if len(self) > _PREVIEW_ROWS else []
        return "\n".join([*aligned(self._preview(_PREVIEW_ROWS)), *more])

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self._sheet.files.name}: {len(self):,} rows, {self.verdict}>"

    def _repr_html_(self) -> str:
        heads, *rows = ([escape(cell) for cell in row] for row in self._preview(_PREVIEW_ROWS))
        body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
        notes = "".join(f"<p>{escape(note)}</p>" for note in self.notes)
        return f"<table><tr><th>{'</th><th>'.join(heads)}</th></tr>{body}</table><p>{escape(repr(self))}</p>{notes}"

    def _preview(self, rows: int) -> list[list[str]]:
        def shown(cell: object) -> str:
            return "" if cell is None else significant(cell) if type(cell) is float and np.isfinite(cell) else str(cell)

        return [self.columns, *([shown(cell) for cell in row] for row in self._frame.head(rows).iter_rows())]

    @property
    def _say(self) -> dict[str, str]:
        return summary_wording(self._sheet.program.header)

    def _write(
        self,
        paths: Iterable[PathLike],
        summary: "Callable[[], Summary]",
        template: PathLike | None,
        other: Callable[[str], bytes] | None = None,
        progress: Progress | None = None,
    ) -> None:
        """Every output is made before any is written. `other` makes those that are neither table nor report."""
        outputs = output_paths(paths, self.EXTENSIONS, self._input_files(), template)
        for path in outputs:
            require_fits_excel(path, len(self), self._frame.width)
        extensions = dict.fromkeys(path.suffix.lower() for path in outputs)
        made: dict[str, Content] = {}
        reports = [each for each in extensions if each in (*REPORT_EXTENSIONS, *TEXT_EXTENSIONS)]
        reports += [".xlsx"] if ".xlsx" in extensions and summary().has_schedule else []
        if reports:
            from derive.render.formats import render
            from derive.render.summaries.document import summary_document
            from derive.render.summaries.schedule import with_schedule

            report = with_schedule(summary_document(summary(), template, progress))
            made = {extension: render(report, extension) for extension in reports}
        if ".csv" in extensions:
            made[".csv"] = csv_writer(self._frame, self._plain_columns())
        if ".xlsx" in extensions and ".xlsx" not in made:
            made[".xlsx"] = self._workbook(summary(), progress)
        made |= {extension: other(extension) for extension in extensions if other and extension not in made}
        write_all({path: made[path.suffix.lower()] for path in outputs})

    def _workbook(self, summary: "Summary", progress: Progress | None) -> bytes:
        from derive.record.content import fingerprint
        from derive.record.summary import MAX_SEALED_CELLS
        from derive.render.office import sealed, unpacked

        record = summary.table_record() if len(self) * self._frame.width <= MAX_SEALED_CELLS else b""
        names = (self._say["results_tab"], self._say["notes_tab"])
        notes = summary.table_notes(self._say, fingerprint(record) if record else "")
        book = xlsx_bytes(self._frame, names, notes, self._number_columns(), progress)
        return sealed(unpacked(book), "xl/workbook.xml", record) if record else book

    def _input_files(self) -> set[Path]:
        return self._sheet.files.paths

    def _number_columns(self) -> list[str]:
        """The columns of text that hold numbers."""
        return []

    def _plain_columns(self) -> list[str]:
        """The columns of text that a spreadsheet cannot take for formulas."""
        return []
