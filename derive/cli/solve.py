"""derive solve"""

from argparse import ArgumentParser, Namespace

from derive.calc.header import Header
from derive.catalogue.library import Library
from derive.cli.main import FAILED, FINE
from derive.cli.options import add_formula_options, assignments, print_json
from derive.errors import DeriveError
from derive.language.names import canonical
from derive.record.values import answer
from derive.symbolic.solving import solved
from derive.symbolic.varying import stated
from derive.units.systems import unit_system


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="a formula, such as end_opening.face_moment")
    parser.add_argument("unknown", metavar="UNKNOWN", help="the input to find")
    parser.add_argument("inputs", nargs="*", metavar="NAME=VALUE", help="the result wanted, and the other inputs")
    parser.add_argument("--between", nargs=2, default=(), metavar=("LOW", "HIGH"), help="the range to search")
    add_formula_options(parser)


def run(arguments: Namespace) -> int:
    library, unknown = Library(arguments.catalogue), canonical(arguments.unknown)
    if "=" in unknown:
        raise DeriveError("the name of the unknown is missing", "Write derive solve ID UNKNOWN name=value …")
    source, formula = library.find(arguments.id)
    header = Header(lang=arguments.lang, units=unit_system(arguments.units))
    known, narrowing = assignments(arguments.inputs), "Give the range of the one you mean: --between LOW HIGH."
    calculation = solved(source, formula, library, unknown, known, arguments.between, narrowing, arguments.to, header)
    root = next(step for step in calculation.steps if step.variable.key == unknown)
    if arguments.json:
        print_json(answer(calculation, root.value, root.variable.unit))
    else:
        print(f"{calculation}\n\n{unknown} = {stated(root.value, root.variable.unit, header.precision.count)}")
    return FAILED if arguments.strict and calculation.warnings else FINE
