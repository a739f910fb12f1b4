"""derive eval"""

from argparse import ArgumentParser, Namespace

from derive.catalogue.library import Library
from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_formula_options, assignments, formula_header, print_json
from derive.plan.formula_call import plan_single_call
from derive.record.values import answer
from derive.render.text.steps import calculation_text
from derive.words import say
from derive.working.steps import work_out_sheet


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help=say("a formula, such as end_opening.face_moment"))
    parser.add_argument("inputs", nargs="*", metavar="NAME=VALUE")
    add_formula_options(parser)


def run(arguments: Namespace) -> int:
    library = Library(arguments.catalogue)
    header = formula_header(arguments)
    calculation = work_out_sheet(
        plan_single_call(*library.find(arguments.id), library, assignments(arguments.inputs), arguments.to, header)
    )
    if arguments.json:
        last = calculation.steps[-1]
        print_json(answer(calculation, last.value, last.variable.unit))
    else:
        print(calculation_text(calculation))
    return FINE if calculation.ok and not (arguments.strict and calculation.warnings) else FAILED
