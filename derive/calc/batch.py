"""A sheet run for each row of a table."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import polars as pl

from derive.calc.program import Program
from derive.calc.result_table import ResultTable, check_titles, distinct, headed
from derive.calc.rows import Progress, Rows, results_of, run_rows
from derive.errors import DeriveError
from derive.files import PathLike, read_bytes
from derive.language.names import canonical
from derive.language.tree import names_in
from derive.language.unparse import unparse
from derive.tables.frames import frame_grid
from derive.tables.grid import MAX_TABLE_BYTES, NoHeader, read_grid
from derive.tables.headings import Headings
from derive.tables.members import Members, read_members
from derive.tables.remarks import Remark, filled
from derive.units.kinds import TRUTH, Dimension
from derive.units.values import to_python

if TYPE_CHECKING:
    from derive.calc.sheet import Sheet

VERDICTS = ("OK", "NG", "ERROR")
OK, NG, ERROR = range(3)


@dataclass(frozen=True)
class Reading:
    """How to read a table, where it does not say so itself."""

    worksheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    sheet_units: bool = False
    decimal: str | None = None
    encoding: str | None = None


def read_table(program: Program, table: Any, reading: Reading) -> Members:
    calculated = {key for key, variable in program.variables.items() if variable.public} - set(program.inputs)
    headings = Headings(program.inputs, calculated, reading.columns)
    try:
        if isinstance(table, str | os.PathLike):
            data = read_bytes(table, MAX_TABLE_BYTES)
            grid = read_grid(data, str(table), headings.find_header, reading.worksheet, reading.encoding)
        else:
            grid = frame_grid(table)
    except NoHeader as error:
        hint = (
            f'The inputs are {", ".join(program.inputs) or "none"}.\nRename a column, or add --column "HEADING=INPUT".'
        )
        raise DeriveError(error.message, hint if "empty" not in error.message else error.hint, error.location) from None
    except DeriveError as error:
        if "text encoding" in error.message:
            error.hint += " Or name the encoding, as in --encoding cp1252."
        raise
    members = read_members(grid, headings, reading.sheet_units, reading.decimal)
    were_set = {given.key for given in program.givens if given.origin == "set"}
    for index, column in members.inputs.items():
        if (name := column.variable.name) in were_set:
            hint = f'Leave out --set, or pass the column through with --column "{members.name(index)}=".'
            raise DeriveError(f"{name} is set for the run, and the table has it too", hint, grid.header_place)
    return members


def run_batch(sheet: "Sheet", table: Any, reading: Reading) -> "Batch":
    return Batch(sheet, work_out(sheet.program, read_table(sheet.program, table, reading)))


@dataclass(frozen=True)
class Worked:
    """A table with its results. `verdicts` indexes VERDICTS, and `titles` words each check, by key."""

    program: Program
    members: Members
    rows: Rows
    verdicts: np.ndarray
    messages: pl.Series
    titles: Mapping[str, str]

    @cached_property
    def counts(self) -> list[int]:
        return np.bincount(self.verdicts, minlength=len(VERDICTS)).tolist()

    def inputs_of(self, position: int) -> dict[str, str]:
        return {column.variable.name: column.stated(position) for column in self.members.inputs.values()}

    def remarks(self) -> list[Remark]:
        """Where the inputs came from, then whatever the reading and the ranges have to say."""
        program, grid = self.program, self.members.grid
        columns = {column.variable.key: column for column in self.members.inputs.values()}
        units = [f"{key} [{column.unit.printed}]" if column.unit.text else key for key, column in columns.items()]
        remarks = [Remark("worksheet", (grid.worksheet,))] if grid.worksheet else []
        remarks.append(Remark("from_table", (", ".join(units),)))
        for origin in ("sheet", "set"):
            givens = [each for each in program.givens if each.origin == origin and each.key in program.inputs]
            if stated := [f"{each.key} = {unparse(each.literal)[:80]}" for each in givens if each.key not in columns]:
                remarks.append(Remark(f"from_{origin}", (", ".join(stated),)))
        if passed := [head for index, head in self.members.heads.items() if index not in self.members.inputs]:
            remarks.append(Remark("passed", (", ".join(passed),)))
        remarks += self.members.remarks
        used = {key for operation in program.operations for key in operation.bindings.values()}
        remarks += [Remark("unused", (key,), True) for key in columns if key not in used]
        for condition, rows in self.rows.outside.items():
            if count := int(rows.sum()):
                remarks.append(
                    Remark("rows_outside", (condition, f"{count:,}", str(grid.numbers[rows.argmax()])), True)
                )
        for operation in program.operations:
            known = {*operation.bindings, operation.formula.result.name} if operation.formula else set()
            for valid in operation.formula.valid if operation.formula else ():
                if absent := [name for name in names_in(valid) if name not in known]:
                    remarks.append(Remark("unchecked", (unparse(valid), ", ".join(absent))))
        return list(dict.fromkeys(remarks))


def work_out(program: Program, members: Members, progress: Progress | None = None) -> Worked:
    problems = members.problems()
    columns = {column.variable.key: column.values for column in members.inputs.values()}
    rows = run_rows(program, columns, None if problems is None else problems.is_not_null().to_numpy(), progress)
    titles = check_titles(program)
    verdicts = np.where(rows.finished, OK, ERROR).astype(np.uint8)
    for key in titles:
        verdicts[rows.fails(key)] = NG
    remarks = [(rows.fails(key), f"NG: {title}") for key, title in titles.items()]
    remarks += [(outside, f"warning: outside the range {condition}") for condition, outside in rows.outside.items()]
    messages = _joined(remarks, len(verdicts))
    if len(broken := np.flatnonzero(rows.failure_of)):
        messages = messages.scatter(broken, _error_messages(members, rows, problems, broken))
    return Worked(program, members, rows, verdicts, messages, titles)


def _joined(remarks: Iterable[tuple[np.ndarray, str]], size: int) -> pl.Series:
    """For each row, the texts that apply to it. Each combination is worded once."""
    codes, texts = np.zeros(size, np.int64), [""]
    for applies, text in remarks:
        if len(positions := np.flatnonzero(applies)):
            present = np.bincount(codes[positions]) > 0
            codes[positions] = (len(texts) - 1 + np.cumsum(present))[codes[positions]]
            texts += [f"{texts[code]}; {text}" if code else text for code in np.flatnonzero(present).tolist()]
    return pl.Series("message", [None, *texts[1:]], pl.String).gather(codes)


def _error_messages(members: Members, rows: Rows, problems: pl.Series | None, broken: np.ndarray) -> pl.Series:
    names = {column.variable.key: members.name(index) for index, column in members.inputs.items()}
    causes = [
        f"column{'s' * (len(failure.inputs) > 1)} {', '.join(names[key] for key in failure.inputs)}: {failure.message}"
        if failure.inputs
        else failure.message
        for failure in rows.failures
    ]
    texts = pl.Series(causes).gather(rows.failure_of[broken])
    if problems is not None:
        own = problems.gather(broken)
        texts = own.zip_with(own.is_not_null(), texts)
    return "row " + pl.Series(members.grid.numbers[broken]).cast(pl.String) + ", " + texts


def _frame(worked: Worked) -> pl.DataFrame:
    def numbers(values: np.ndarray) -> pl.Series:
        return pl.Series(values, nan_to_null=True)

    added: dict[str, pl.Series] = {}
    names = results_of(worked.program)
    heads = [headed(name, worked.program.variables[name].unit) for name in names]
    for name, head in zip(names, distinct(heads, ("verdict", "message")), strict=True):
        variable, values = worked.program.variables[name], worked.rows.values[name]
        if isinstance(variable.kind, Dimension):
            added[head] = numbers(variable.unit.from_base(values))
        elif variable.kind == TRUTH:
            added[head] = numbers(values).cast(pl.Boolean)
        else:
            added[head] = pl.Series([str(text) or None for text in values], dtype=pl.String)
    added |= {f"ratio: {title}": numbers(worked.rows.ratios[key]) for key, title in worked.titles.items()}
    added |= {"verdict": pl.Series(VERDICTS).gather(worked.verdicts), "message": worked.messages}
    members = worked.members
    own = dict(zip(distinct(members.heads.values(), added), map(members.cells, members.heads), strict=True))
    return pl.DataFrame(own | added)


class Batch(ResultTable):
    """The table's own columns, then each result, each check's ratio, the verdict and a message."""

    def __init__(self, sheet: "Sheet", worked: Worked) -> None:
        super().__init__(sheet, _frame(worked))
        self._worked = worked
        self._inputs = {
            head: worked.members.inputs[index]
            for head, index in zip(self.columns, worked.members.heads, strict=False)
            if index in worked.members.inputs
        }

    @property
    def ok(self) -> bool:
        """Whether every row is OK."""
        return self._worked.counts[OK] == len(self)

    @property
    def notes(self) -> list[str]:
        """Which inputs came from the table and which from the sheet, and anything doubtful."""
        counts = (f"{count:,}" for count in (len(self), *self._worked.counts))
        return [filled(self._say["counts"], *counts), *(each.worded(self._say) for each in self._worked.remarks())]

    def __getitem__(self, column: str) -> Any:
        """A result or an input by its name, as a pint quantity; any other column by its heading, as an array."""
        name, worked = canonical(str(column)), self._worked
        variable = worked.program.variables.get(name)
        if variable and isinstance(variable.kind, Dimension) and name in worked.rows.values:
            return to_python(worked.rows.values[name].copy(), variable.kind, variable.unit)
        for each in self._inputs.values():
            if each.variable.name == name and isinstance(each.variable.kind, Dimension):
                unit = each.unit if each.unit.text else each.variable.unit
                return to_python(each.values.copy(), each.variable.kind, unit)
        return super().__getitem__(column)

    def to_polars(self, *columns: str) -> pl.DataFrame:
        frame = super().to_polars(*columns)
        as_numbers = (frame[head].cast(pl.Float64, strict=False) for head in self._number_columns() if head in frame)
        return frame.with_columns(each for each in as_numbers if each.null_count() == frame[each.name].null_count())

    def save(
        self, *paths: PathLike, steps: str = "worst", member: str | None = None, template: PathLike | None = None
    ) -> None:
        """Write the table (.csv, .xlsx) or a report (.html, .pdf, .docx).

        A report has full steps for the "worst" row, the "ng" rows, "all" or "none". `member` names the column that
        tells the members apart; its summary then has only the worst row of each.
        """
        save_batch(self, paths, steps, member, template)

    def _input_files(self) -> set[Path]:
        file = self._worked.members.grid.file
        return super()._input_files() | ({Path(file)} if file else set())

    def _number_columns(self) -> list[str]:
        numeric = (head for head, each in self._inputs.items() if isinstance(each.variable.kind, Dimension))
        return [head for head in numeric if self._frame[head].dtype == pl.String]

    def _plain_columns(self) -> list[str]:
        return ["verdict", "message", *(head for head in self._number_columns() if not self._inputs[head].problems)]


def save_batch(
    batch: Batch,
    paths: Iterable[PathLike],
    steps: str,
    member: str | None,
    template: PathLike | None,
    progress: Callable[[float], None] | None = None,
) -> None:
    def document() -> Any:
        from derive.render.batch_view import batch_document

        return batch_document(batch._worked, batch._sheet.files, steps, member, template, progress)

    batch._write(paths, document, progress=progress)
