"""The jobs behind the buttons: a report to download, a batch, and a report to verify."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from derive.editor.answers import Json, translated
from derive.editor.source import Source
from derive.editor.uploads import download, extension_of, received
from derive.errors import DeriveError, Location, located
from derive.render import formats
from derive.render.outputs import format_of
from derive.render.view.document import Document
from derive.verify.report_file import Report, read_report
from derive.words import LANGUAGES
from derive.working.steps import work_out_sheet


def export(name: str, text: str, extension: str) -> Json:
    sheet = Source(name, text).planned()
    document = Document((work_out_sheet(sheet.program, sheet.files),))
    file = Path(name).stem + extension
    return download(file, formats.render(document, formats.extension_of(file)))


def batch(
    name: str,
    text: str,
    file: str,
    content: str,
    extension: str = ".html",
    steps: str = "worst",
    worksheet: str = "",
    columns: str = "",
    sheet_units: bool = False,
    decimal: str = "",
    encoding: str = "",
) -> Json:
    """The rows of the table `file`, as a download. `columns` has a HEADING=INPUT on each line."""
    from derive.api.batch import Batch, save_batch
    from derive.render.summaries.verdicts import summary_wording, totals
    from derive.studies.batch import ERROR, NG, Reading, chosen_columns, read_table, work_out
    from derive.studies.ranking import Ranking
    from derive.tables.table_file import open_table

    source = Source(name, text)
    sheet = source.planned()
    chosen = chosen_columns([line for line in columns.splitlines() if line.strip()])
    reading = Reading(worksheet or None, chosen, sheet_units, decimal or None, encoding or None)
    table = open_table(received(content), file, reading.worksheet, reading.encoding)
    worked = work_out(sheet.program, read_table(sheet.program, table, reading))
    with TemporaryDirectory() as scratch:
        output = Path(scratch, "batch" + format_of(f"batch{extension}", Batch.EXTENSIONS))
        save_batch(Batch(sheet, worked), [output], steps, None, None)
        made = download(f"{Path(name).stem}_{Path(file).stem}{output.suffix}", output.read_bytes())
    remarks, header = Ranking(worked, None).remarks(), sheet.program.header
    unsaved = source.unsaved(sheet)
    is_warned = unsaved or any(each.is_warning for each in remarks)
    verdict = "ng" if worked.counts[NG] or worked.counts[ERROR] else "warned" if is_warned else "ok"
    summary = {
        lang: totals(worked.counts, remarks, summary_wording(replace(header, lang=lang)), lang) for lang in LANGUAGES
    }
    verdict = verdict if worked.titles or verdict != "ok" else "none"
    return made | {"verdict": verdict, "summary": summary, "unsaved": unsaved}


def is_report(file: str, content: str) -> Json:
    """A workbook may be a table or a report."""
    with suppress(DeriveError):
        return {"is_report": bool(_report(file, content))}
    return {"is_report": False}


def verify(file: str, content: str) -> Json:
    from derive.verify import verdict as verifying
    from derive.verify.verdict_words import details, headline

    report = _report(file, content)
    with located(Location(file)):
        verdict = verifying.verify(report)
    return {
        "holds": verdict.holds,
        "headline": translated(headline(report, verdict)),
        "details": [translated(each) for each in details(verdict)],
    }


def _report(file: str, content: str) -> Report:
    with TemporaryDirectory() as scratch:
        path = Path(scratch, "report" + extension_of(file))
        path.write_bytes(received(content))
        try:
            return read_report(path)
        except DeriveError as error:
            error.location = Location(file)
            raise
