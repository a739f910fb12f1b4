"""derive show"""

from argparse import ArgumentParser, Namespace

from derive.catalogue.library import Library
from derive.cli.exit_codes import FINE
from derive.cli.options import add_catalogue, add_lang
from derive.render.text.formula import described
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help=say("a formula, such as end_opening.face_moment"))
    parser.add_argument("--units", metavar="SYSTEM", help=say("restate it for another system, such as kgf-cm"))
    add_lang(parser)
    add_catalogue(parser)


def run(arguments: Namespace) -> int:
    library = Library(arguments.catalogue)
    source, formula = library.find(arguments.id)
    if arguments.units:
        from derive.catalogue.restating import restated

        source, formula = restated(source, formula, arguments.units)
    print("\n".join(described(source, formula, library, arguments.lang or arguments.terminal.lang)))
    return FINE
