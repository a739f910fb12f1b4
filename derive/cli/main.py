"""The entry point. Only the module of the command that was asked for is imported."""

import contextlib
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from itertools import pairwise, takewhile

from derive import version
from derive.cli.console import legible
from derive.cli.exit_codes import BAD_INPUT, FINE
from derive.cli.parser import Parser
from derive.cli.spacing import as_meant
from derive.cli.start_up import start_quickly
from derive.cli.terminal import Terminal
from derive.cli.wildcards import expand
from derive.errors import DeriveError, Location, did_you_mean
from derive.memory import rarely_collecting
from derive.typing_forms import fold
from derive.words import LANGUAGES, say

# Each module has `configure(parser)` and `run(arguments) -> exit code`.
COMMANDS = {
    "edit": ("edit", say("edit a sheet in the browser, beside its report")),
    "new": ("new", say("write a starter sheet")),
    "report": ("report", say("turn sheets into a report")),
    "batch": ("batch", say("run a sheet for each row of a table")),
    "sweep": ("sweep", say("vary one or two inputs of a sheet")),
    "sensitivity": ("sensitivity", say("rank a sheet's inputs by their effect")),
    "uncertainty": ("uncertainty", say("carry the inputs' scatter to the results")),
    "verify": ("verify", say("recompute a report")),
    "diff": ("diff", say("compare two reports or sheets")),
    "list": ("listing", say("find formulas")),
    "show": ("show", say("read one formula")),
    "eval": ("evaluate", say("work one formula out, with its steps")),
    "solve": ("solve", say("find the input that gives a result")),
    "check": ("check", say("prove a catalogue: dimensions, published values, derivations")),
    "site": ("site", say("build or preview the reference website")),
}
_OUTPUT_FLAGS = ("-o", "--output")


def _overview() -> list[str]:
    return [
        say("usage: ") + "derive COMMAND …\n",
        say("Calculation reports that a checker can follow.") + "\n",
        *(f"  {name:<12} " + summary for name, (_, summary) in COMMANDS.items()),
        "",
        say("derive COMMAND --help says more. Exit codes: 0 fine, 1 a check or comparison fails, 2 bad input."),
    ]


def _language_flag(words: list[str]) -> tuple[list[str], list[str]]:
    """The words from the command on, and any --lang before it: `derive --lang ja list` is `derive list --lang ja`."""
    count = 2 if words[:1] == ["--lang"] else 1 if words and words[0].startswith("--lang=") else 0
    return words[count:], words[:count]


def _asked_language(words: Sequence[str]) -> str | None:
    """Read ahead of argparse, whose own help and errors need it."""
    asked = None
    for word, following in pairwise([*takewhile("--".__ne__, words), ""]):
        if word.partition("=")[0] == "--lang":
            asked = word.partition("=")[2] or following
    return asked


def _require_sheet(path: str) -> None:
    """A CSV would pass for a sheet of prose, and a workbook be refused for its encoding."""
    extension = os.path.splitext(path)[1].lower()
    if extension in (".csv", ".tsv", ".xlsx", ".xls", ".docx", ".pdf", ".html", ".json"):
        hint = say("A sheet's name ends in .md. A table follows it: derive batch beam.md beams.csv.")
        raise DeriveError(say("a sheet is needed here, not a {} file", extension), hint, Location(path))


@rarely_collecting()
def _dispatch(given: list[str], terminal: Terminal) -> int:
    words, flag = _language_flag(given)
    if words:
        words = [fold(words[0]), *as_meant(fold(words[0]), words[1:])]
    if words[:1] == ["help"] and words[1:2] and words[1] in COMMANDS:
        words = [*words[1:], "--help"]
    asked = _asked_language([*flag, *words])
    terminal.asked = asked if asked in LANGUAGES else None
    if not words or words[0] in ("-h", "--help", "help"):
        if asked is not None and asked not in LANGUAGES:
            raise DeriveError(say("unknown language {}", asked), say("Write --lang en or --lang ja."))
        terminal.tell(*_overview())
        return FINE if words or flag else BAD_INPUT
    if words[0] == "--version":
        print(f"derive {version.RELEASE}")
        return FINE
    if words[0] not in COMMANDS:
        hint = did_you_mean(words[0], COMMANDS, say("derive --help lists them."))
        raise DeriveError(say("unknown command {}", words[0]), hint)
    module, summary = COMMANDS[words[0]]
    command = import_module(f"derive.cli.{module}")
    parser = Parser(words[0], summary, terminal)
    command.configure(parser)
    if "--lang" not in parser._option_string_actions:
        parser.add_argument("--lang", choices=LANGUAGES, help=say("the language of the messages"))
    # For argparse's errors.
    guessed = [word for lead, word in pairwise(words) if word.lower().endswith(".md") and lead not in _OUTPUT_FLAGS]
    terminal.follow_sheets(*guessed)
    try:
        arguments = parser.parse([*flag, *words[1:]])
    except SystemExit as stop:
        return BAD_INPUT if stop.code else FINE
    expand(arguments)
    sheets = [arguments.sheet] if "sheet" in arguments else getattr(arguments, "sheets", [])
    if sheets != guessed:
        terminal.follow_sheets(*sheets)
    for sheet in sheets:
        _require_sheet(sheet)
    return command.run(arguments)


def main(words: Sequence[str] | None = None) -> int:
    if words is None:  # the process is ours, so it may start and stop quickly
        start_quickly()
    sys.stdout, sys.stderr = legible(sys.stdout), legible(sys.stderr)
    terminal = Terminal()
    try:
        return _dispatch(list(sys.argv[1:] if words is None else words), terminal)
    except DeriveError as error:
        terminal.complain(("" if error.location and error.location.file else "derive: ") + error.text(terminal.lang))
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `derive list | head`
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FINE
