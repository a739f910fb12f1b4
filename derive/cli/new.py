"""derive new"""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from derive.cli.exit_codes import FINE
from derive.cli.options import add_lang
from derive.errors import DeriveError, Location
from derive.files import read_text, write_all
from derive.resources import resource
from derive.sheets.header import split_header
from derive.sheets.starters import starter_files, starter_named, starter_sheets
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", metavar="FILE", help=say("the sheet to write (default: sheet.md, or the starter's name)")
    )
    parser.add_argument("--from", dest="starter", metavar="STARTER", help=say("start from one of the examples"))
    parser.add_argument("--list", action="store_true", help=say("list the starters"))
    parser.add_argument(
        "--schemas", metavar="DIR", help=say("copy the JSON Schemas there, for an editor to complete catalogues")
    )
    add_lang(parser)


def run(arguments: Namespace) -> int:
    if arguments.schemas:
        write_all({Path(arguments.schemas) / path.name: path.read_bytes() for path in resource("schemas").iterdir()})
        arguments.terminal.tell(say("wrote the schemas to {}", arguments.schemas))
        return FINE
    terminal = arguments.terminal
    if arguments.list:
        from derive.render.text.terminal import aligned

        headers = {name: split_header(read_text(path), str(path))[0] for name, path in starter_sheets().items()}
        print("\n".join(aligned([[name, header.lang, header.title] for name, header in headers.items()])))
        terminal.tell(say("\nStart from one with: derive new my_sheet.md --from STARTER"))
        return FINE
    starter = starter_named(
        arguments.starter or ("starter_ja" if (arguments.lang or terminal.lang) == "ja" else "starter")
    )
    target = Path(arguments.file or (starter.name if arguments.starter else "sheet.md"))
    target = target if target.suffix else target.with_name(f"{target.name or 'sheet'}{starter.suffix}")
    if target.exists():
        raise DeriveError(
            say("this file already exists"), say("Give the new sheet another name."), Location(str(target))
        )
    outputs, differing = starter_files(starter, target)
    for kept in differing:
        terminal.warn(str(kept), say("this file was kept, though it differs from the starter's"))
    write_all(outputs)
    terminal.tell(say("wrote {}", ", ".join(map(str, outputs))))
    if starter.suffix == ".md":
        terminal.tell(say("Next: derive report {} -o {}", *map(_quoted, (target, target.with_suffix(".pdf")))))
    return FINE


def _quoted(path: Path) -> str:
    """As cmd, PowerShell and sh all take it."""
    return f'"{path}"' if re.search(r"[\s()&;,']", str(path)) else str(path)
