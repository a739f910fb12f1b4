"""A report that leads with a summary of many runs: a batch or a study."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path

from derive.errors import DeriveError
from derive.files import PathLike
from derive.frozen import frozen
from derive.program.rows import Progress
from derive.record.content import Record
from derive.render.summaries.summary import Summary
from derive.render.summaries.verdicts import summary_wording
from derive.render.view.blocks import Part, block
from derive.render.view.document import Document, template_path
from derive.render.view.references import not_checked
from derive.sheets.header import Header
from derive.words import say
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import WorkedSheet

_SHARE_OF_WORKING = 0.2  # of the time that a PDF takes


@frozen(kw_only=True)
class SummaryDocument(Document):
    """A calculation with no items stands in where no steps are wanted."""

    summary: Summary

    @classmethod
    def of(cls, summary: Summary, calculations: tuple[WorkedSheet, ...], template: Path | None) -> "SummaryDocument":
        wording = summary_wording(summary.cover, template)
        opening = (*summary.opening(wording), *(block("note", each) for each in not_checked(summary.sheet)))
        shown = calculations or (WorkedSheet(summary.cover, (), {}),)
        return cls(shown, template, summary.title, opening, summary=summary)

    @property
    def header(self) -> Header:
        return self.summary.cover

    def content(self) -> Record:
        return self.summary.content(self.calculations, summary_wording(self.header, self.template))

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        cover, *sheets = super().parts
        return (cover, *(part for part, each in zip(sheets, self.calculations, strict=True) if each.items))


def summary_document(summary: Summary, template: PathLike | None, progress: Progress | None = None) -> Document:
    folder = template_path(template)
    chapters, calculations = summary.chapters(summary_wording(summary.cover, folder)), []
    for program in chapters:
        try:
            calculations.append(work_out_sheet(program, summary.sheet.files))
        except DeriveError as error:  # as from a plot, which the rows did not run
            error.message = say("{}: {}", program.header.title, error.message)
            raise
        if progress:
            progress(_SHARE_OF_WORKING * len(calculations) / len(chapters))
    document = SummaryDocument.of(summary, tuple(calculations), folder)
    if not progress:
        return document
    return replace(document, progress=lambda share: progress(_SHARE_OF_WORKING + (1 - _SHARE_OF_WORKING) * share))
