"""derive solve"""

from argparse import ArgumentParser, Namespace

from derive.catalogue.library import Library
from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_formula_options, assignments, formula_header, print_json
from derive.errors import DeriveError
from derive.evaluate.quantities import value_text
from derive.language.names import canonical
from derive.plan.formula_solving import plan_solving
from derive.record.values import answer
from derive.render.text.steps import calculation_text
from derive.words import say
from derive.working.steps import work_out_sheet


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help=say("a formula, such as end_opening.face_moment"))
    parser.add_argument("unknown", metavar="UNKNOWN", help=say("the input to find"))
    parser.add_argument("inputs", nargs="*", metavar="NAME=VALUE", help=say("the result wanted, and the other inputs"))
    parser.add_argument("--between", nargs=2, default=(), metavar=("LOW", "HIGH"), help=say("the range to search"))
    add_formula_options(parser)


def run(arguments: Namespace) -> int:
    library, unknown = Library(arguments.catalogue), canonical(arguments.unknown)
    if "=" in unknown:
        raise DeriveError(say("the name of the unknown is missing"), say("Write derive solve ID UNKNOWN name=value …"))
    source, formula = library.find(arguments.id)
    header = formula_header(arguments)
    known, narrowing = assignments(arguments.inputs), say("Give the range of the one you mean: --between LOW HIGH.")
    calculation = work_out_sheet(
        plan_solving(source, formula, library, unknown, known, arguments.between, narrowing, arguments.to, header)
    )
    root = next(step for step in calculation.steps if step.variable.key == unknown)
    if arguments.json:
        print_json(answer(calculation, root.value, root.variable.unit))
    else:
        found = value_text(root.value, root.variable.unit, header.precision.count)
        print(f"{calculation_text(calculation)}\n\n{unknown} = {found}")
    return FAILED if arguments.strict and calculation.warnings else FINE
