"""The examples from which a new sheet may start."""

import re
from pathlib import Path

from derive.errors import DeriveError, Location, did_you_mean
from derive.files import read_bytes, read_text
from derive.resources import resource
from derive.words import say


def starter_sheets() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resource("examples").glob("*.md"))}


def starter_named(written: str) -> Path:
    starters = starter_sheets() | {path.stem: path for path in resource("examples").glob("*.ipynb")}
    name = written.removesuffix(".md").removesuffix(".ipynb")
    if name not in starters:
        hint = did_you_mean(name, starters, say("derive new --list shows them."))
        raise DeriveError(say("unknown starter {}", written), hint)
    return starters[name]


def starter_files(starter: Path, target: Path) -> tuple[dict[Path, bytes], list[Path]]:
    """The files to write, and those that are there already but differ from the starter's."""
    outputs, differing = {target: starter.read_bytes()}, []
    for companion in _companions(starter):
        beside, content = target.parent / companion.name, companion.read_bytes()
        if companion.name.lower() == target.name.lower():
            message = say("the starter needs a file of this name beside it")
            raise DeriveError(message, say("Give the new sheet another name."), Location(str(target)))
        if not beside.exists():
            outputs[beside] = content
        elif not beside.is_file() or beside.stat().st_size != len(content) or read_bytes(beside) != content:
            differing.append(beside)
    return outputs, differing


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
