"""What `batch`, `sweep`, `sensitivity` and `uncertainty` share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Mapping

from derive.calc.sheet import Sheet, read_sheet, with_inputs
from derive.cli.options import add_lang, add_sheet_options, add_strict, assignments


def add_shared(parser: ArgumentParser, extensions: Iterable[str]) -> None:
    parser.add_argument(
        "-o", "--output", action="append", default=[], metavar="OUT", help=f"{' '.join(extensions)}; may repeat"
    )
    parser.add_argument("--template", metavar="DIR", help="a folder of your own templates, or a .docx for Word")
    add_lang(parser, default=None)
    add_sheet_options(parser)
    add_strict(parser)


def sheet_of(arguments: Namespace, inputs: Mapping[str, str] | None = None) -> Sheet:
    """The sheet in the chosen language, with `inputs` set, or else those of --set."""
    sheet = read_sheet(arguments.sheet, arguments.catalogue, arguments.allow)
    return with_inputs(sheet, assignments(arguments.set) if inputs is None else inputs, arguments.lang)


def announce(arguments: Namespace) -> None:
    if arguments.output:
        print(f"wrote {', '.join(arguments.output)}")
