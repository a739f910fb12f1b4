"""derive list"""

from argparse import ArgumentParser, Namespace

from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Declaration, Source, cite_words
from derive.catalogue.former_names import first_name
from derive.catalogue.library import Library
from derive.catalogue.search import search
from derive.cli.exit_codes import FINE
from derive.cli.options import add_catalogue, add_lang, print_json
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "words",
        nargs="*",
        metavar="WORD",
        help=say("part of an id, title, result or equation number, in either language"),
    )
    parser.add_argument("--json", action="store_true", help=say("print JSON"))
    add_lang(parser)
    add_catalogue(parser)


def _entry(source: Source, formula: Declaration) -> dict[str, object]:
    return {
        "id": formula.id,
        "cite": formula.cite,
        "title": {"en": formula.title.get("en"), "ja": formula.title.get("ja")},
        "kind": "rule" if formula.is_rule else "model" if formula.model else "formula",
        "status": formula.status,
        "equation": formula.text,
        "result": first_name(source, formula, formula.result),
        "unit": formula.result.unit.for_pint,
        "inputs": [first_name(source, formula, source.symbols[name]) for name in find_chain(source, formula).missing],
    }


def run(arguments: Namespace) -> int:
    found = search(Library(arguments.catalogue), " ".join(arguments.words))
    if arguments.json:
        print_json([_entry(*pair) for pair in found])
    elif found:
        from derive.render.text.terminal import aligned

        lang = arguments.lang or arguments.terminal.lang
        print(
            "\n".join(aligned([[each.id, cite_words(each.cite).get(lang), each.title.get(lang)] for _, each in found]))
        )
    else:
        arguments.terminal.tell(say("No formula matches {}. derive list shows them all.", " ".join(arguments.words)))
    return FINE
