"""derive sensitivity"""

from argparse import ArgumentParser, Namespace

from derive.api.study import Sensitivity
from derive.cli.table_options import add_shared, finish_study, sheet_of
from derive.errors import DeriveError
from derive.render.outputs import output_paths
from derive.render.summaries.sensitivity import SensitivitySummary
from derive.studies.sensitivity import run_sensitivity
from derive.words import joined, say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sheet", metavar="SHEET")
    parser.add_argument(
        "results", nargs="*", metavar="RESULT", help=say("what to rank for (default: each check's ratio)")
    )
    add_shared(parser, Sensitivity.EXTENSIONS)


def run(arguments: Namespace) -> int:
    try:
        sheet = sheet_of(arguments)
    except DeriveError as error:
        if arguments.set and arguments.results:  # a unit may have been taken for a result
            advice = say('Put a value with a space in quotation marks, as in --set "D=600 mm".')
            error.hint = joined("\n", filter(None, [error.hint, advice]))
        raise
    output_paths(arguments.output, Sensitivity.EXTENSIONS, sheet.files.paths, arguments.template)
    summary = SensitivitySummary(sheet, run_sensitivity(sheet.program, arguments.results))
    return finish_study(Sensitivity(summary), summary, arguments)
