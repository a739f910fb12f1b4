"""A sheet run for each row of a table."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import field
from functools import cached_property, partial

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.files import PathLike, read_bytes
from derive.frozen import frozen
from derive.language.tree import names_in
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.program.instructions import Program
from derive.program.row_results import Failure, Rows
from derive.program.rows import Progress, run_rows
from derive.studies.results import check_titles
from derive.tables.grid import MAX_TABLE_BYTES, NoHeader
from derive.tables.heading_rows import find_heading
from derive.tables.headings import Headings
from derive.tables.members import Members
from derive.tables.reading import read_members
from derive.tables.remarks import Remark, doubt
from derive.tables.table_file import TableFile, open_table
from derive.tables.unread import naming_hint
from derive.units.kinds import Dimension
from derive.words import Message, Words, in_language, say

VERDICTS = ("OK", "NG", "ERROR")
OK, NG, ERROR = range(3)


@frozen
class Reading:
    """How to read a table, where it does not say so itself."""

    worksheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    sheet_units: bool = False
    decimal: str | None = None
    encoding: str | None = None


def chosen_columns(words: list[str]) -> dict[str, str]:
    pairs = [word.replace("＝", "=").rpartition("=") for word in words]
    for word, (heading, _, _) in zip(words, pairs, strict=True):
        if not heading.strip():
            raise DeriveError(say("{!r} is not HEADING=INPUT", word), say('Write it like --column "Width=b".'))
    return {heading: name for heading, _, name in pairs}


def _headings(program: Program, chosen: Mapping[str, str]) -> Headings:
    variables, literals = program.variables, {given.key: given.literal for given in program.givens}
    used = {key for operation in program.operations for key in operation.bindings.values()}
    hidden = {key: variable for key, variable in variables.items() if not variable.public}
    # A column cannot give a table's cell or a sub-sheet's input. A plain number or text is more likely a label.
    named = (each for each in variables.values() if each.public and each.within and isinstance(each.kind, Dimension))
    quantities = [each for each in named if each.unit.text or not each.row]
    inner = {name for each in quantities for name in (each.name, each.key.partition("[")[0])}
    unpassed = {each.name: (each, literals[each.key]) for each in quantities if each.key in literals and not each.row}
    return Headings(
        program.inputs,
        calculated=(variables.keys() - hidden.keys() | inner) - program.inputs.keys(),
        chosen=chosen,
        stated={key: literals[key] for key in program.inputs},
        unused=program.inputs.keys() - used,
        fixed={name: each for name, each in unpassed.items() if name not in program.inputs}
        | {each.name: (each, literals[key]) for key, each in hidden.items() if key in literals},
        defaults={variables[given.key].name for given in program.givens if given.origin == "default"},
        intermediate={each.name for key, each in hidden.items() if key not in literals},
    )


def open_file(path: PathLike, reading: Reading) -> TableFile:
    """As much of the reading as needs no sheet."""
    try:
        return open_table(read_bytes(path, MAX_TABLE_BYTES), str(path), reading.worksheet, reading.encoding)
    except DeriveError as error:
        if "text encoding" in error.message:
            error.hint += say(" Or name the encoding, as in --encoding cp1252.")
        raise


def read_table(program: Program, table: object, reading: Reading) -> Members:
    headings = _headings(program, reading.columns)
    find_header = partial(find_heading, headings=headings)
    if isinstance(table, str | os.PathLike):
        table = open_file(table, reading)
    if isinstance(table, TableFile):
        try:
            grid = table.grid(find_header)
        except NoHeader as error:
            hint = naming_hint(error.heads, headings) if error.heads else error.hint
            raise DeriveError(error.message, hint, error.location) from None
    else:
        from derive.tables.frames import frame_grid

        grid = frame_grid(table, find_header)
    members = read_members(grid, headings, reading.sheet_units, reading.decimal)
    were_set = {given.key for given in program.givens if given.origin == "set"}
    for index, column in members.inputs.items():
        if (name := column.variable.name) in were_set:
            hint = say('Leave out --set, or pass the column through with --column "{}=".', members.name(index))
            raise DeriveError(say("{} is set for the run, and the table has it too", name), hint, grid.header_place)
    return members


@frozen
class WorkedTable:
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

    def errors(self, positions: np.ndarray, lang: str) -> pl.Series:
        """The messages of some rows that have an error. `messages` has them in the sheet's language."""
        if lang == self.program.header.lang:
            return self.messages.gather(positions)
        return _error_messages(self.members, self.rows, self.members.problems(lang), positions, lang)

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
        remarks += [Remark("unused", (key,)) for key in columns if key not in used]
        for condition, rows in self.rows.outside.items():
            if count := int(rows.sum()):
                first = grid.numbers[rows.argmax()]
                remarks.append(doubt("outside-range", "rows_outside", condition, f"{count:,}", first))
        for notice, rows in self.rows.noticed.items():
            if count := int(rows.sum()):
                text = say("{} {}", notice.text, tag_of(notice))
                remarks.append(Remark("rows_noticed", (text, f"{count:,}", str(grid.numbers[rows.argmax()])), True))
        for key, rows in self.rows.numerical.items():
            if count := int(rows.sum()):
                name = self.titles.get(key) or program.variables[key].name
                remarks.append(Remark("rows_numerical", (name, f"{count:,}", str(grid.numbers[rows.argmax()]))))
        for operation in program.operations:
            known = {*operation.bindings, operation.formula.result.name} if operation.formula else set()
            for valid in operation.formula.valid if operation.formula else ():
                if absent := [name for name in names_in(valid) if name not in known]:
                    remarks.append(Remark("unchecked", (unparse(valid), ", ".join(absent))))
        return list(dict.fromkeys(remarks))


def work_out(program: Program, members: Members, progress: Progress | None = None) -> WorkedTable:
    lang = program.header.lang
    problems = members.problems(lang)
    columns = {column.variable.key: column.values for column in members.inputs.values()}
    rows = run_rows(program, columns, None if problems is None else problems.is_not_null().to_numpy(), progress)
    titles = check_titles(program)
    verdicts = np.where(rows.finished, OK, ERROR).astype(np.uint8)
    for key in titles:
        verdicts[rows.fails(key)] = NG
    remarks = [(rows.fails(key), f"NG: {title}") for key, title in titles.items()]
    remarks += [
        (outside, say("warning: outside the range {}", condition)) for condition, outside in rows.outside.items()
    ]
    remarks += [
        (noticed, say("warning: {}", tag_of(notice).get(lang)[1:-1])) for notice, noticed in rows.noticed.items()
    ]
    # A doubt about the table is one about every row, and a CSV has no other place to say so.
    names = dict.fromkeys(each.name for each in members.remarks if each.is_warning and each.name)
    remarks += [(rows.finished, say("warning: {}", name)) for name in names]
    messages = _joined([(applies, in_language(text, lang)) for applies, text in remarks], len(verdicts))
    if len(broken := np.flatnonzero(rows.failure_of)):
        messages = messages.scatter(broken, _error_messages(members, rows, problems, broken, lang))
    return WorkedTable(program, members, rows, verdicts, messages, titles)


def tag_of(notice: Notice) -> Message:
    return say(
        "{}", Words(notice.tag("-"), notice.tag("-", "ja"))
    )  # no sheet has this name, so the file is always given


def _joined(remarks: Iterable[tuple[np.ndarray, str]], size: int) -> pl.Series:
    """For each row, the texts that apply to it. Each combination is worded once."""
    codes, texts = np.zeros(size, np.int64), [""]
    for applies, text in remarks:
        if len(positions := np.flatnonzero(applies)):
            present = np.bincount(codes[positions]) > 0
            codes[positions] = (len(texts) - 1 + np.cumsum(present))[codes[positions]]
            texts += [f"{texts[code]}; {text}" if code else text for code in np.flatnonzero(present).tolist()]
    return pl.Series("message", [None, *texts[1:]], pl.String).gather(codes)


def _error_messages(
    members: Members, rows: Rows, problems: pl.Series | None, broken: np.ndarray, lang: str
) -> pl.Series:
    names = {column.variable.key: members.name(index) for index, column in members.inputs.items()}
    causes = [in_language(_cause(failure, names), lang) for failure in rows.failures]
    texts = pl.Series(causes).gather(rows.failure_of[broken])
    if problems is not None:
        own = problems.gather(broken)
        texts = own.zip_with(own.is_not_null(), texts)
    before, after = say("row {}, ", "#").get(lang).split("#")
    return before + pl.Series(members.grid.numbers[broken]).cast(pl.String) + after + texts


def _cause(failure: Failure, names: Mapping[str, str]) -> str:
    columns = ", ".join(names[key] for key in failure.inputs)
    if len(failure.inputs) > 1:
        return say("columns {}: {}", columns, failure.message)
    return say("column {}: {}", columns, failure.message) if columns else failure.message
