"""derive uncertainty"""

from argparse import ArgumentParser, Namespace

from derive.api.study import Uncertainty
from derive.cli.options import assignments
from derive.cli.progress import progress_bar
from derive.cli.table_options import add_shared, finish_study, sheet_of
from derive.render.outputs import output_paths
from derive.render.summaries.uncertainty import UncertaintySummary
from derive.studies.uncertainty import run_uncertainty, with_scatter
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sheet", metavar="SHEET", help=say("a sheet with inputs such as sigma_B = 30 MPa ± 10 %%"))
    parser.add_argument(
        "--samples", type=int, default=100_000, metavar="N", help=say("for Monte Carlo (default: 100000)")
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help=say("the same seed draws the same samples"))
    add_shared(parser, Uncertainty.EXTENSIONS)


def run(arguments: Namespace) -> int:
    sheet = with_scatter(sheet_of(arguments, {}), assignments(arguments.set))
    output_paths(arguments.output, Uncertainty.EXTENSIONS, sheet.files.paths, arguments.template)
    with progress_bar(arguments.terminal.text(say("sampling"))) as progress:
        summary = UncertaintySummary(sheet, run_uncertainty(sheet.program, arguments.samples, arguments.seed, progress))
    return finish_study(Uncertainty(summary), summary, arguments)
