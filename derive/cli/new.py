"""derive new"""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from derive.cli.exit_codes import FINE
from derive.cli.options import add_lang
from derive.errors import DeriveError, Location, did_you_mean
from derive.files import read_bytes, read_text, write_all
from derive.resources import resource
from derive.sheets.header import split_header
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
    starters, terminal = {path.stem: path for path in sorted(resource("examples").glob("*.md"))}, arguments.terminal
    if arguments.list:
        from derive.render.text.terminal import aligned

        headers = {name: split_header(read_text(path), str(path))[0] for name, path in starters.items()}
        print("\n".join(aligned([[name, header.lang, header.title] for name, header in headers.items()])))
        terminal.tell(say("\nStart from one with: derive new my_sheet.md --from STARTER"))
        return FINE
    starters |= {path.stem: path for path in resource("examples").glob("*.ipynb")}
    starter = _starter(
        arguments.starter or ("starter_ja" if (arguments.lang or terminal.lang) == "ja" else "starter"), starters
    )
    target = Path(arguments.file or (starter.name if arguments.starter else "sheet.md"))
    target = target if target.suffix else target.with_name(f"{target.name or 'sheet'}{starter.suffix}")
    if target.exists():
        raise DeriveError(
            say("this file already exists"), say("Give the new sheet another name."), Location(str(target))
        )
    outputs = {target: starter.read_bytes()}
    for companion in _companions(starter):
        beside, content = target.parent / companion.name, companion.read_bytes()
        if companion.name.lower() == target.name.lower():
            message = say("the starter needs a file of this name beside it")
            raise DeriveError(message, say("Give the new sheet another name."), Location(str(target)))
        if not beside.exists():
            outputs[beside] = content
        elif not beside.is_file() or beside.stat().st_size != len(content) or read_bytes(beside) != content:
            terminal.warn(str(beside), say("this file was kept, though it differs from the starter's"))
    write_all(outputs)
    terminal.tell(say("wrote {}", ", ".join(map(str, outputs))))
    if starter.suffix == ".md":
        terminal.tell(say("Next: derive report {} -o {}", target, target.with_suffix(".pdf")))
    return FINE


def _starter(written: str, starters: dict[str, Path]) -> Path:
    name = written.removesuffix(".md").removesuffix(".ipynb")
    if name not in starters:
        hint = did_you_mean(name, starters, say("derive new --list shows them."))
        raise DeriveError(say("unknown starter {}", written), hint)
    return starters[name]


def _companions(starter: Path) -> list[Path]:
    """The pictures, tables and sheets that a starter names, and those that its sheets name in turn.

    The members of `beam.md` are in `beams.csv`, named or not.
    """
    found = [starter]
    for path in found:
        if path.suffix in (".md", ".ipynb"):
            named = {f"{path.stem}s.csv", *re.findall(r"[\w-]+\.[a-z]{2,4}\b", read_text(path), re.ASCII)}
            found += [each for each in sorted(starter.parent.iterdir()) if each.name in named and each not in found]
    return found[1:]
