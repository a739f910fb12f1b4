"""The rows of a batch in the order that a checker wants them: the worst first, each with its governing check."""

import math
from functools import cached_property

import numpy as np
import polars as pl

from derive.errors import DeriveError, did_you_mean
from derive.evaluate.verdict import printed_ratio
from derive.frozen import frozen
from derive.notices import with_warnings
from derive.studies.batch import ERROR, NG, OK, VERDICTS, WorkedTable
from derive.tables.headings import tidy
from derive.tables.remarks import Remark, doubt
from derive.words import say

NO_VERDICT = "–"
_MOST_LABELS = 3
_NO_MARK = ("", "〃", "同上", "′′", '"')


@frozen
class Ranked:
    """Where the row stands for a member, `warnings` and `is_outside` cover all of the member's rows."""

    position: int
    number: int
    labels: tuple[str, ...]
    check: str
    ratio: str
    verdict: str
    warnings: int
    is_outside: bool

    def worded_verdict(self, lang: str) -> str:
        return self.verdict + with_warnings(self.warnings).get(lang)


class Ranking:
    """`order` holds the rows that have a result; with `member`, a column's heading, only the worst of each member.

    A member's worst row is an NG row, or else an ERROR row, so a member is OK only if all of its rows are.
    """

    def __init__(self, worked: WorkedTable, member: str | None = None) -> None:
        self.worked, self.keys = worked, list(worked.titles)
        size, members = len(worked.verdicts), worked.members
        self.severity, is_failing = np.full(size, -np.inf), np.zeros(size, bool)
        self.governing, self.ratios = np.zeros(size, int), np.full(size, np.nan)
        for index, key in enumerate(self.keys):
            fails, ratios = worked.rows.fails(key), worked.rows.ratios[key]
            # A failing check with no ratio, as with a capacity of zero, is as bad as can be.
            # Rounded, so that a machine's last digit does not decide between equals.
            with np.errstate(over="ignore"):
                severity = np.where(np.isnan(ratios), np.where(fails, np.inf, -1.0), ratios.round(11))
            governs = (fails & ~is_failing) | ((fails == is_failing) & (severity > self.severity))
            self.governing[governs] = index
            np.copyto(self.severity, severity, where=governs)
            np.copyto(self.ratios, ratios, where=governs)
            is_failing |= fails
        passed = [index for index in members.heads if index not in members.inputs]
        self.label_columns = (passed or list(members.inputs))[:_MOST_LABELS]
        self.member_column = None if member is None else self._column_named(member)
        if self.member_column is not None:
            self.label_columns = list(dict.fromkeys([self.member_column, *self.label_columns]))[:_MOST_LABELS]

    def _column_named(self, written: str) -> int:
        members = self.worked.members
        for index, head in members.heads.items():
            if tidy(written) in (tidy(head), members.name(index)):
                return index
        hint = did_you_mean(written, members.heads.values(), say("It has {}.", ", ".join(members.heads.values())))
        raise DeriveError(say("the table has no column {}", written), hint)

    @cached_property
    def order(self) -> np.ndarray:
        if self.member_column is None:
            return self._worst_first(np.flatnonzero(self.worked.verdicts != ERROR))
        order = self._worst_first(np.arange(len(self.severity)))
        return order[pl.Series(self._groups[order]).is_first_distinct().to_numpy()]

    def _worst_first(self, rows: np.ndarray) -> np.ndarray:
        verdicts = self.worked.verdicts[rows]
        return rows[np.lexsort((-self.severity[rows], verdicts == OK, verdicts != NG))]

    def _leading(self, count: int) -> np.ndarray:
        """The start of `order`, without sorting all of a long table."""
        if self.member_column is not None:
            return self.order[:count]
        kept = []
        for rows in (np.flatnonzero(self.worked.verdicts == verdict) for verdict in (NG, OK)):
            severity = self.severity[rows]
            kept.append(rows[severity >= np.partition(severity, -count)[-count]] if len(rows) > count else rows)
        return self._worst_first(np.concatenate(kept))[:count]

    @cached_property
    def _marks(self) -> pl.Series:
        assert self.member_column is not None
        marks = self.worked.members.cells(self.member_column)
        texts = (marks.fill_nan(None) if marks.dtype.is_float() else marks).cast(pl.String)
        return texts.str.normalize("NFKC").str.replace_all(r"\s+", " ").str.strip_chars().fill_null("")

    @cached_property
    def _marked_at(self) -> np.ndarray:
        """For each row, the row whose mark it goes by: itself or the nearest above. It is -1 before the first mark."""
        is_marked = ~self._marks.is_in(_NO_MARK).to_numpy()
        return np.maximum.accumulate(np.where(is_marked, np.arange(len(is_marked)), -1))

    @cached_property
    def _groups(self) -> np.ndarray:
        """A number for each member. A row with no mark is a member by itself."""
        rows = np.arange(len(self.worked.verdicts))
        if self.member_column is None:
            return rows
        codes = self._marks.rank("dense").to_numpy().astype(np.int64)
        return np.where(self._marked_at < 0, rows, len(rows) + codes[self._marked_at])

    @cached_property
    def _unmarked(self) -> int:
        return 0 if self.member_column is None else int((self._marked_at < 0).sum())

    @cached_property
    def _in_doubt(self) -> set[int]:
        """The groups that cannot be called OK: rows with no mark, and the first member if one of them fails."""
        first_too = bool((self.worked.verdicts[: self._unmarked] != OK).any())
        return set(self._groups[: self._unmarked + first_too].tolist())

    def remarks(self) -> list[Remark]:
        """Those of the table, and any about its marks."""
        remarks = self.worked.remarks()
        if not self._unmarked:
            return remarks
        first = int(self.worked.members.grid.numbers[0])
        return [
            *remarks,
            doubt("no-member-mark", "no_member_mark", self.label_heads[0], f"{self._unmarked:,}", row=first),
        ]

    @cached_property
    def _warnings(self) -> tuple[np.ndarray, np.ndarray]:
        """By group: how many warnings its rows have, and whether one is of a range."""
        rows, size = self.worked.rows, int(self._groups.max()) + 1
        counts, is_outside = np.zeros(size, int), np.zeros(size, bool)
        for flagged in rows.warned:
            counts[np.unique(self._groups[flagged])] += 1
        for flagged in rows.outside.values():
            is_outside[self._groups[flagged]] = True
        return counts, is_outside

    @property
    def label_heads(self) -> list[str]:
        return [self.worked.members.heads[index] for index in self.label_columns]

    def labels(self, position: int) -> tuple[str, ...]:
        def cell(index: int) -> object:
            above = int(self._marked_at[position]) if index == self.member_column else -1
            return self.worked.members.cells(index)[position if above < 0 else above]

        return tuple(_label(cell(index)) for index in self.label_columns)

    def row(self, position: int) -> Ranked:
        worked, verdict = self.worked, VERDICTS[self.worked.verdicts[position]]
        check = ratio = ""
        if self.keys and verdict != "ERROR":
            value = float(self.ratios[position])
            check = worked.titles[self.keys[self.governing[position]]]
            ratio = printed_ratio(value if np.isfinite(value) else None, verdict == "OK")
        number, group = int(worked.members.grid.numbers[position]), int(self._groups[position])
        verdict = NO_VERDICT if verdict == "OK" and group in self._in_doubt else verdict
        counts, is_outside = self._warnings
        labels = self.labels(position)
        return Ranked(
            position, number, labels, check, ratio or "–", verdict, int(counts[group]), bool(is_outside[group])
        )

    def first(self, count: int) -> list[Ranked]:
        return [self.row(position) for position in self._leading(count).tolist()]


def _label(cell: object) -> str:
    if type(cell) is float:  # a mark such as 1000001 needs every digit
        return "" if not math.isfinite(cell) else f"{cell:.15g}" if cell.is_integer() else f"{cell:g}"
    return "" if cell is None else " ".join(str(cell).split())[:60]
