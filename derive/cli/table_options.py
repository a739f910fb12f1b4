"""What `batch`, `sweep`, `sensitivity` and `uncertainty` share."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from derive.calc.sheet import Sheet, read_sheet, with_inputs
from derive.cli.main import FAILED, FINE
from derive.cli.options import add_lang, add_sheet_options, add_strict, assignments

if TYPE_CHECKING:
    from derive.studies.study import Study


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


def finish_study(study: "Study", sheet: Sheet, arguments: Namespace) -> int:
    """Save and print a study. The exit code is that of the sheet at its stated values."""
    calculation = sheet.run()
    study.save(*arguments.output, template=arguments.template)
    print(study)
    for warning in calculation.warnings:
        print(f"{arguments.sheet}: warning: {warning}", file=sys.stderr)
    if not calculation.ok:
        print(f"{arguments.sheet}: NG at the stated values")
    announce(arguments)
    return FINE if calculation.ok and not (arguments.strict and calculation.warnings) else FAILED
