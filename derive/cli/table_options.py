"""What `batch`, `sweep`, `sensitivity` and `uncertainty` share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from derive.cli.exit_codes import BAD_INPUT, FAILED, FINE
from derive.cli.options import add_page_options, add_repeated, add_sheet_options, add_strict, assignments, page_settings
from derive.plan.sheet import PlannedSheet, read_sheet, with_inputs
from derive.render.summaries.verdicts import summary_wording
from derive.studies.batch import ERROR, NG
from derive.tables.remarks import Remark
from derive.words import say

if TYPE_CHECKING:
    from derive.api.study import Study
    from derive.render.summaries.sensitivity import SensitivitySummary
    from derive.render.summaries.summary import Summary
    from derive.render.summaries.uncertainty import UncertaintySummary


def add_shared(parser: ArgumentParser, extensions: Iterable[str]) -> None:
    add_repeated(parser, "-o --output", "OUT", say("{}; may repeat", " ".join(extensions)))
    parser.add_argument("--template", metavar="DIR", help=say("a folder of your own templates, or a .docx for Word"))
    add_page_options(parser)
    add_sheet_options(parser)
    add_strict(parser)


def sheet_of(arguments: Namespace, inputs: Mapping[str, str] | None = None) -> PlannedSheet:
    """The sheet in the chosen language and layout, with `inputs` set, or else those of --set."""
    sheet = read_sheet(arguments.sheet, arguments.catalogue, arguments.allow)
    return with_inputs(sheet, assignments(arguments.set) if inputs is None else inputs, **page_settings(arguments))


def in_terminal_language(sheet: PlannedSheet, arguments: Namespace) -> PlannedSheet:
    """The sheet for a summary that is printed. The files keep the sheet's own language."""
    lang = arguments.terminal.lang
    return sheet if lang == sheet.program.header.lang else with_inputs(sheet, {}, lang=lang)


def announce(arguments: Namespace) -> None:
    if arguments.output:
        arguments.terminal.tell(say("wrote {}", ", ".join(arguments.output)))


def print_warnings(summary: "Summary", arguments: Namespace) -> None:
    for warning in summary.warnings(summary_wording(summary.cover)):
        arguments.terminal.warn(arguments.sheet, warning)


def exit_code(counts: Sequence[int], remarks: Iterable[Remark], strict: bool) -> int:
    """`counts` are those of OK, NG and ERROR."""
    is_doubted = strict and any(each.is_warning for each in remarks)
    return BAD_INPUT if counts[ERROR] else FAILED if counts[NG] or is_doubted else FINE


def finish_study(study: "Study", summary: "SensitivitySummary | UncertaintySummary", arguments: Namespace) -> int:
    """Save and print a study. Its verdict is that of the sheet at its stated values."""
    study.save(*arguments.output, template=arguments.template)
    if (shown := in_terminal_language(summary.sheet, arguments)) is not summary.sheet:
        summary = replace(summary, sheet=shown)
    wording = summary_wording(summary.cover)
    print(summary.text(wording, (each.worded(wording) for each in summary.remarks if not each.is_warning)))
    print_warnings(summary, arguments)
    if verdict := summary.verdict_line(wording):
        print(f"{arguments.sheet}: {verdict}")
    announce(arguments)
    return exit_code((summary.stated.ok, not summary.stated.ok, 0), summary.remarks, arguments.strict)
