"""A batch's report that ends in a member schedule."""

from collections.abc import Iterator
from dataclasses import fields, replace
from functools import cached_property

from derive.frozen import frozen
from derive.render.schedule_view import ScheduleView
from derive.render.summaries.batch import BatchSummary
from derive.render.summaries.document import SummaryDocument
from derive.render.view.blocks import Claim, Part
from derive.render.view.decimal_comma import marked_parts
from derive.render.view.document import Document
from derive.render.view.page_numbers import shown_numbers
from derive.render.view.step import StepWording
from derive.render.view.wording import wording
from derive.sheets.prose import Element
from derive.studies.batch import ERROR
from derive.working.schedule import Member, Schedule, ScheduleBuilder


@frozen(kw_only=True)
class ScheduleDocument(SummaryDocument):
    summary: BatchSummary

    @cached_property
    def schedule(self) -> ScheduleView:
        program, say = self.summary.sheet.program, self.say | wording("schedule", self.lang, self.folder)
        words = StepWording(self.lang, say, program.sources, self.header.units.name, file=self.summary.sheet.files.name)
        return ScheduleView(_worked_out(self.summary), words, self.is_compact)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        view = self.schedule
        own = Part(view.words.say["schedule"], "schedule", self.lang, tuple(view.blocks()))
        return (*super().parts, *marked_parts([own], self.header))

    def _by_cell(self) -> Iterator[Element]:
        for each in self.parts[-1].blocks:
            yield from [cell for row in each.children for cell in row.children] if each.tag == "table" else [each]

    def shown_numbers(self) -> list[list[str]]:
        """Each cell is listed alone, so that a difference is named by its member."""
        *others, own = self.parts
        return shown_numbers(
            [*others, replace(own, anchor="cover", blocks=tuple(self._by_cell()))], self.calculations, True
        )

    def claims(self) -> list[Claim]:
        rows = (row for each in self.parts[-1].blocks if each.tag == "table" for row in each.children)
        return [each for each in (*self._by_cell(), *rows) if isinstance(each, Claim)]


def with_schedule(document: Document) -> Document:
    """`document` itself, unless its batch asks for a schedule."""
    if not (isinstance(document, SummaryDocument) and document.summary.has_schedule):
        return document
    return ScheduleDocument(**{each.name: getattr(document, each.name) for each in fields(document)})


def _worked_out(summary: BatchSummary) -> Schedule:
    worked, builder = summary.worked, ScheduleBuilder(summary.worked.program)
    for row in map(summary.ranking.row, summary.scheduled()):
        member = Member(row.number, row.labels, summary.place(row.position), row.verdict, warnings=row.warnings)
        if worked.verdicts[row.position] == ERROR:
            cells = {
                each.variable.key: worked.members.cells(at)[row.position] for at, each in worked.members.inputs.items()
            }
            typed = {
                key: "" if cell is None else f"{cell:.15g}" if type(cell) is float else str(cell)[:40]
                for key, cell in cells.items()
            }
            builder.add_broken(replace(member, error=worked.messages[row.position]), typed)
        else:
            builder.add(replace(member, program=worked.program.overridden(worked.inputs_of(row.position))))
    return builder.finished(each.variable.key for each in worked.members.inputs.values())
