"""derive diff"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from derive.api.sheet import Sheet
from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_catalogue, add_repeated
from derive.errors import DeriveError, Location
from derive.record.content import Record, content
from derive.verify.differences import differences
from derive.verify.report_file import REPORT_EXTENSIONS, language_of, printable, read_report
from derive.words import joined, say

_MOST_LISTED = 1000


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="A", help=say("a report or a sheet"))
    parser.add_argument("new", metavar="B", help=say("the one to compare it with"))
    add_repeated(parser, "--allow", "DIR", say("a further folder that a sheet may read"))
    add_catalogue(parser)


def run(arguments: Namespace) -> int:
    terminal = arguments.terminal
    terminal.stated = ""
    records = [_record(path, arguments) for path in (arguments.old, arguments.new)]
    if terminal.lang == "ja" and records[0]["warnings"] != records[1]["warnings"]:
        from derive.verify.rebuilding import with_worded_warnings

        records = [with_worded_warnings(each) for each in records]
    found = differences(*records)
    for heading, lines in found.sections.items():
        if lines:
            more = [say("…and {:,} more.", len(lines) - _MOST_LISTED)] if len(lines) > _MOST_LISTED else []
            terminal.tell(heading, *(f"  {printable(terminal.text(line))}" for line in [*lines[:_MOST_LISTED], *more]))
    if found.is_partial:
        lead = "" if found else say("The printed steps are the same. ")
        terminal.tell(lead + say("The summary was not compared: a record lacks it."))
    elif not found:
        besides = say(" They differ only in {}.", joined(", ", found.besides)) if found.besides else ""
        terminal.tell(printable(terminal.text(say("The calculations are the same.") + besides)))
    return FAILED if found else FINE


def _record(path: str, arguments: Namespace) -> Record:
    """The first of the two that states a language gives the terminal its own."""
    terminal = arguments.terminal
    if Path(path).suffix.lower() in (*REPORT_EXTENSIONS, ".tex"):
        record = read_report(path).record
        terminal.stated = terminal.stated or language_of(record)
        return record
    if not terminal.stated:
        terminal.follow_sheets(path)
    calculation = Sheet.read(path, arguments.catalogue, arguments.allow).run()
    if not (calculation.inputs or calculation.steps):
        hint = say("Give a sheet, or a .html, .pdf, .docx, .xlsx or .json report. A Markdown report holds no record.")
        raise DeriveError(say("this file has no calculation in it"), hint, Location(path))
    return content((calculation,), is_book=False)
