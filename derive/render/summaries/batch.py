"""A batch as a report: its summary, then the full steps of the chosen rows."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.notices import with_warnings
from derive.plan.sheet import PlannedSheet
from derive.program.instructions import Program
from derive.record.content import Record
from derive.record.summary import fits_a_record, row_outcomes, table_entry
from derive.record.tokens import row_place
from derive.render.summaries.sections import remark_blocks, verdict_inline
from derive.render.summaries.summary import Summary
from derive.render.summaries.verdicts import Say, counted, overall, totals
from derive.render.view.blocks import Cells, Claim, Inline, block, claimed, table, table_row
from derive.render.view.decimal_comma import figures
from derive.sheets.header import Header
from derive.sheets.prose import Element
from derive.studies.batch import ERROR, NG, OK, WorkedTable
from derive.studies.ranking import Ranked, Ranking
from derive.studies.result_frame import result_frame
from derive.tables.remarks import Remark
from derive.words import filled, say

STEPS = ("worst", "ng", "all", "none", "table")
MAX_WORKED_ROWS = 1000
MAX_SUMMARY_ROWS = 5000
MAX_LISTED_ERRORS = 200


class RowsSummary(Summary):
    """What a batch and a sweep share: a verdict for each row."""

    worked: WorkedTable
    member: str | None = None

    @cached_property
    def ranking(self) -> Ranking:
        return Ranking(self.worked, self.member)

    @property
    def word(self) -> str:
        return overall(self.worked.counts)

    def frame(self) -> pl.DataFrame:
        return result_frame(self.worked)

    def outcomes(self) -> pl.DataFrame:
        return row_outcomes(self.ranking)

    def totals(self, say: Say) -> str:
        return totals(self.worked.counts, self.remarks, say, self.lang)

    def notes(self, say: Say) -> list[str]:
        return [self.totals(say), *super().notes(say)]

    def totals_block(self, say: Say) -> Claim:
        warned, counts = self.with_warnings(self.lang), counted(self.worked.counts)
        word = self.word if warned or (self.worked.titles and self.word != "ERROR") else ""
        lead = [*verdict_inline(word, warned and filled(say["sentence"], warned)), " "] if word else []
        return claimed(block("paragraph", *lead, figures(filled(say["counts"], *counts))), "the counts", counts)


@frozen
class BatchSummary(RowsSummary):
    KIND = "batch"

    sheet: PlannedSheet
    worked: WorkedTable
    steps: str = "worst"
    member: str | None = None

    @property
    def cover(self) -> Header:
        return replace(self.sheet.program.header, member="")

    @cached_property
    def remarks(self) -> list[Remark]:
        return self.ranking.remarks()

    def place(self, position: int) -> str:
        return row_place(int(self.worked.members.grid.numbers[position]), self.ranking.labels(position))

    def request(self, say: Say, is_table: bool) -> Record:
        members = self.worked.members
        table = table_entry(members, members.heads if is_table else self.ranking.label_columns, say)
        return {"steps": self.steps, "member": self.member, "table": table}

    def chapters(self, say: Say) -> list[Program]:
        program, programs = self.worked.program, []
        for row in map(self.ranking.row, self._chosen()):
            label = " ".join(filter(None, row.labels))
            title = filled(say["row_title" if label else "bare_row_title"], row.number, label)
            header = replace(program.header, title=title, member=label)
            programs.append(replace(program.overridden(self.worked.inputs_of(row.position)), header=header))
        return programs

    def _chosen(self) -> list[int]:
        if self.steps not in STEPS:
            raise DeriveError(say("steps cannot be {!r}", self.steps), say("Choose from {}.", ", ".join(STEPS)))
        order, verdicts = self.ranking.order, self.worked.verdicts
        order = order[verdicts[order] != ERROR]
        others = {"ng": order[verdicts[order] == NG], "all": order, "none": order[:0]}
        return self._within_limit(others.get(self.steps, order[:1]))

    @property
    def has_schedule(self) -> bool:
        return self.steps == "table"

    def scheduled(self) -> list[int]:
        """The rows of a schedule: the worst first, and last those with an error, whichever member they belong to."""
        order, verdicts = self.ranking.order, self.worked.verdicts
        return self._within_limit(np.concatenate([order[verdicts[order] != ERROR], np.flatnonzero(verdicts == ERROR)]))

    def _within_limit(self, chosen: np.ndarray) -> list[int]:
        if len(chosen) > MAX_WORKED_ROWS:
            message = say(
                "full steps for {:,} rows are over the limit of {:,} in one report", len(chosen), MAX_WORKED_ROWS
            )
            hint = say("Use --steps worst, keep each member's worst row with --member, or split the table.")
            raise DeriveError(message, hint)
        return chosen.tolist()

    def opening(self, say: Say) -> Iterator[Element]:
        ranking, counts, file = self.ranking, self.worked.counts, Path(self.worked.members.grid.file).name
        yield block("heading", say["summary"], number=2)
        yield self.totals_block(say)
        yield block("note", filled(say["made_from" if file else "made_from_sheet"], self.sheet.files.name, file))
        if not fits_a_record(self.worked.members, ranking.label_columns):
            yield block("note", say["not_recorded"])
        yield from remark_blocks(self.remarks, say)
        labels = ranking.label_heads
        room = min(14 * len(labels), 39)
        label_shares = (room // len(labels),) * len(labels)
        rest = 100 - sum(label_shares)
        if counts[ERROR]:
            yield block("heading", say["errors"], number=2)
            broken = np.flatnonzero(self.worked.verdicts == ERROR)[:MAX_LISTED_ERRORS].tolist()
            errors = table("summary", [*labels, say["cause"]], [], (*label_shares, rest))
            yield replace(errors, children=(*errors.children, *map(self._error_row, broken)))
            yield from _unlisted(counts[ERROR] - len(broken), say)
        if counts[OK] + counts[NG]:
            is_by_member = self.member is not None and (counts[ERROR] or len(ranking.order) < sum(counts))
            yield block("heading", say["members" if is_by_member else "ranking"], number=2)
            heads = [say["row"], *labels, say["governing"], say["ratio"], say["verdict"]]
            listed, right = ranking.first(MAX_SUMMARY_ROWS), [len(heads) - 2]
            last = 19 if any(row.warnings for row in listed) else 9
            rows = table("summary", heads, [], (9, *label_shares, rest - 19 - last, 10, last), right)
            yield replace(rows, children=(*rows.children, *(self._row(row, say, right) for row in listed)))
            yield from _unlisted(len(ranking.order) - len(listed), say)

    def _error_row(self, position: int) -> Claim:
        labels, message = self.ranking.labels(position), self.worked.messages[position]
        row = table_row("cell", [*([label] for label in labels), [message]], ())
        lead = (*labels, *re.split("[ ,、]", message)[:2])  # "row" and its number
        return claimed(row, f"the error in {self.place(position)}", lead, lead)

    def _row(self, row: Ranked, say: Say, right: list[int]) -> Claim:
        check: list[Inline] = [row.check or "–"]
        lead = (str(row.number), *row.labels, row.check or "–")
        if row.is_outside:
            check += [Element("break"), block("strong", say["outside_a_range"])]
        verdict = verdict_inline(row.verdict, with_warnings(row.warnings).get(self.lang))
        cells: Cells = [[str(row.number)], *([label] for label in row.labels), check, [row.ratio], verdict]
        fixed = (*lead, row.ratio, row.verdict)
        place = row_place(row.number, row.labels)
        return claimed(table_row("cell", cells, right), place, fixed, lead if row.is_outside else fixed)


def _unlisted(count: int, say: Say) -> Iterator[Element]:
    if count:
        yield block("note", figures(filled(say["unlisted"], f"{count:,}")))
