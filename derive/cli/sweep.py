"""derive sweep"""

from argparse import ArgumentParser, Namespace

from derive.api.sweep import Sweep
from derive.cli.options import add_repeated, assignments
from derive.cli.progress import progress_bar
from derive.cli.table_options import add_shared, announce, exit_code, in_terminal_language, print_warnings, sheet_of
from derive.render.outputs import output_paths
from derive.render.summaries.sweep import SweepSummary
from derive.render.summaries.verdicts import summary_wording
from derive.studies.results import results_named
from derive.studies.sweep import run_sweep
from derive.words import say

_PRINTED_ROWS = 60


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sheet", metavar="SHEET")
    parser.add_argument(
        "ranges",
        nargs="+",
        metavar="NAME=VALUES",
        help=say("such as a_r=300mm..600mm, a_r=300..600mm:7 or b=250mm,300mm"),
    )
    add_repeated(parser, "--show", "NAME", say("a result to plot; may repeat (default: the ratios)"))
    add_shared(parser, Sweep.EXTENSIONS)


def run(arguments: Namespace) -> int:
    sheet = sheet_of(arguments)
    outputs = output_paths(arguments.output, Sweep.EXTENSIONS, sheet.files.paths, arguments.template)
    shown = results_named(sheet.program, arguments.show)
    with progress_bar(arguments.terminal.text(say("calculating"))) as progress:
        sweep = run_sweep(sheet.program, assignments(arguments.ranges), progress)
    Sweep(sheet, sweep).save(*outputs, show=shown, template=arguments.template)
    summary = SweepSummary(in_terminal_language(sheet, arguments), sweep, shown)
    wording = summary_wording(summary.cover)
    print(summary.section(wording, _PRINTED_ROWS))
    print_warnings(summary, arguments)
    print(summary.totals(wording))
    announce(arguments)
    return exit_code(sweep.worked.counts, summary.remarks, arguments.strict)
