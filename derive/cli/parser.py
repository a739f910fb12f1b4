"""argparse, with its own words and each option's help in the terminal's language."""

import argparse
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any, NoReturn

from derive.cli.terminal import Terminal
from derive.errors import display_width
from derive.words import say

_HEADINGS: dict[str, str] = {each: each for each in (say("positional arguments"), say("options"))}
# A word of Latin letters, or one Japanese character, with the marks that may not start a line.
_UNBROKEN = r"[（「]*(?:[!-~]+|\S)[、。）」ー]* *"


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, summary: str, terminal: Terminal) -> None:
        formatter = partial(_Formatter, terminal=terminal)
        super().__init__(
            f"derive {command}", description=summary, formatter_class=formatter, add_help=False, allow_abbrev=False
        )
        self.terminal = terminal
        self.add_argument("-h", "--help", action="help", help=say("show this help message and exit"))

    def parse(self, words: Sequence[str]) -> argparse.Namespace:
        # argparse would take the label off by the length of the English one
        self.usage = self.format_usage().partition(" ")[2]
        return self.parse_intermixed_args(words, argparse.Namespace(terminal=self.terminal))

    def error(self, message: str) -> NoReturn:
        self.print_usage(sys.stderr)
        cause = _reworded(message) if self.terminal.lang == "ja" else message
        self.terminal.complain(say("{}: error: {}", self.prog, cause))
        self.exit(2)


def _reworded(message: str) -> str:
    """argparse hands over finished English, so its parts are read back. What a later Python adds stays English."""
    if found := re.fullmatch("argument (.+?): (.*)", message, re.DOTALL):
        return say("argument {}: {}", found[1], _reworded(found[2]))
    if found := re.fullmatch(r"invalid choice: (.*?)(?:, maybe you meant .*)? \(choose from (.*)\)", message):
        return say("invalid choice: {} (choose from {})", found[1], found[2])
    if found := re.fullmatch(r"expected (\d+) arguments?", message):
        return say("expected {} arguments", found[1])
    rest = message.partition(": ")[2]
    known = (
        say("the following arguments are required: {}", rest),
        say("unrecognized arguments: {}", rest),
        say("invalid int value: {}", rest),
        say("ignored explicit argument {}", message.removeprefix("ignored explicit argument ")),
        say("expected one argument"),
        say("expected at least one argument"),
    )
    return next((each for each in known if each == message), message)


class _Formatter(argparse.HelpFormatter):
    def __init__(self, prog: str, terminal: Terminal) -> None:
        super().__init__(prog)
        self.terminal, self.usage_label = terminal, terminal.text(say("usage: "))

    def add_usage(self, usage: str | None, actions: Any, groups: Iterable[Any], prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, " " * display_width(self.usage_label))

    def format_help(self) -> str:
        """argparse lines the usage up by counting characters, so it was given blanks as wide as the label."""
        return super().format_help().replace(" " * display_width(self.usage_label), self.usage_label, 1)

    def add_text(self, text: str | None) -> None:
        super().add_text(text and self.terminal.text(text))

    def start_section(self, heading: str | None) -> None:
        super().start_section(self.terminal.text(_HEADINGS[heading]) if heading in _HEADINGS else heading)

    def _get_help_string(self, action: argparse.Action) -> str:
        return self.terminal.text(action.help or "")

    def _split_lines(self, text: str, width: int) -> list[str]:
        return list(_wrapped(text, width)) if self.terminal.lang == "ja" else super()._split_lines(text, width)


def _wrapped(text: str, width: int) -> Iterator[str]:
    line = ""
    for piece in re.findall(_UNBROKEN, text):
        if line and display_width(line + piece.rstrip()) > width:
            yield line.rstrip()
            line = ""
        line += piece
    yield line
