"""Options and output that several commands share."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable

from derive.errors import DeriveError
from derive.language.names import canonical
from derive.sheets.header import PAGE_CHOICES, Header, header_of, page_choice
from derive.words import LANGUAGES, say

# --decimal is taken: it tells `batch` how its table writes numbers.
_PAGE_FLAGS = {
    "layout": ("--layout", say("how densely the steps are set")),
    "paper": ("--paper", say("the paper size")),
    "decimal": ("--decimal-mark", say("the decimal mark on the pages")),
}


def add_repeated(parser: ArgumentParser, flags: str, metavar: str, text: str) -> None:
    parser.add_argument(*flags.split(), action="append", default=[], metavar=metavar, help=text)


def add_catalogue(parser: ArgumentParser) -> None:
    add_repeated(parser, "--catalogue", "DIR", say("a catalogue of your own; may repeat"))


def add_sheet_options(parser: ArgumentParser) -> None:
    add_repeated(parser, "--set", "NAME=VALUE", say("give an input another value; may repeat"))
    add_repeated(parser, "--allow", "DIR", say("a further folder that the sheet may read"))
    add_catalogue(parser)


def add_strict(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help=say("exit 1 on any warning too"))


def add_lang(parser: ArgumentParser, default: str | None = None) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, default=default, help=say("the language of the output"))


def add_page_options(parser: ArgumentParser) -> None:
    add_lang(parser)
    for key in PAGE_CHOICES:
        _add_page_option(parser, key)


def _add_page_option(parser: ArgumentParser, key: str) -> None:
    flag, text = _PAGE_FLAGS[key]
    parser.add_argument(flag, dest=f"page_{key}", metavar="|".join(PAGE_CHOICES[key]), help=text)


def page_settings(arguments: Namespace) -> dict[str, str]:
    """What the flags set in place of the sheet's header."""
    chosen = {
        key: page_choice(key, value) for key in PAGE_CHOICES if (value := getattr(arguments, f"page_{key}", None))
    }
    return chosen | ({"lang": arguments.lang} if arguments.lang else {})


def add_formula_options(parser: ArgumentParser) -> None:
    parser.add_argument("--to", metavar="UNIT", help=say("the unit of the answer"))
    parser.add_argument(
        "--units", default="N-mm", metavar="SYSTEM", help=say("the units of the working, such as kgf-cm")
    )
    parser.add_argument("--json", action="store_true", help=say("print JSON"))
    add_lang(parser)
    _add_page_option(parser, "layout")
    add_catalogue(parser)
    add_strict(parser)


def formula_header(arguments: Namespace) -> Header:
    """Steps on the terminal are in its language. JSON does not depend on the locale."""
    lang = "en" if arguments.json else arguments.terminal.lang
    return header_of({"lang": lang, **page_settings(arguments), "units": arguments.units})


def assignments(words: Iterable[str]) -> dict[str, str]:
    """`name=value` words. A unit that the shell split off, as in `b=275 mm`, rejoins its number."""
    values: dict[str, str] = {}
    name = ""
    for word in words:
        written, sign, value = word.replace("＝", "=").partition("=")
        if not sign and name:
            values[name] += f" {word}"
            continue
        if not sign or not written.strip():
            raise DeriveError(say("{!r} is not name=value", word), say('Write it like b="275 mm" or b=275mm.'))
        name = canonical(written.strip())
        if name in values:
            raise DeriveError(say("{} is given twice", name), say("Keep one of them."))
        values[name] = value.strip()
    return values


def print_json(content: object) -> None:
    print(json.dumps(content, indent=1))
