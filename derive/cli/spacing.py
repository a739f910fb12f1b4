"""A command's words as they were meant, where the shell split a value at its spaces or an IME was left on."""

import os
import re
from collections.abc import Sequence

from derive.typing_forms import fold

_FLAG = re.compile("[-－ー−‐]{1,2}[a-zａ-ｚ][-－ー−‐a-zａ-ｚ]*")
_FILE = re.compile(r".*\.[A-Za-z]{2,4}|\*.*|.*[/\\]\*.*|#")
_LONGEST_NAME = 6  # words


def as_meant(command: str, words: Sequence[str]) -> list[str]:
    """`--set D=600 mm` and `G1 beam.md` are one word each again, and `－ｏ` is `-o`."""
    meant: list[str] = []
    rest = [_narrow(word) for word in words]
    has_split_low = False
    while rest and rest[0] != "--":
        word, (earlier, last) = rest.pop(0), ["", "", *meant][-2:]
        # To `sweep`, a second NAME=VALUE is a range.
        if earlier == "--set" and re.match(r"\w+[=＝]", word) and command != "sweep" and not _is_file(word):
            meant.append(last := "--set")
        if last == "--set" or word.startswith("--set="):
            while rest and _continues(word, rest[0], command):
                word += f" {rest.pop(0)}"
        elif last == "--between" or (earlier == "--between" and has_split_low):
            if has_split_low := bool(rest and _ends_in_digit(word) and _is_unit(rest[0])):
                word += f" {rest.pop(0)}"
        elif last != "--title" and (count := _rest_of_name(word, rest)):
            word, rest = " ".join([word, *rest[:count]]), rest[count:]
        meant.append(word)
    return [*meant, *words[len(words) - len(rest) :]]


def _rest_of_name(word: str, rest: Sequence[str]) -> int:
    """How many more words make it the name of a file, where it is none alone."""
    if word.startswith("-") or os.path.exists(word):
        return 0
    counts = range(1, min(len(rest) + 1, _LONGEST_NAME))
    return next((count for count in counts if os.path.isfile(" ".join([word, *rest[:count]]))), 0)


def _narrow(word: str) -> str:
    if word.isascii() or not _FLAG.fullmatch(word) or os.path.exists(word):
        return word
    return fold(re.sub("[－ー−‐]", "-", word))


def _continues(setting: str, word: str, command: str) -> bool:
    if _is_file(word):
        return False
    if word.startswith(("=", "＝", "±")) or setting.endswith(("=", "＝", "±")):
        return not _FLAG.fullmatch(word)
    # To `sensitivity`, N may be a result.
    return _ends_in_digit(setting) and _is_unit(word) and not (command == "sensitivity" and word.isidentifier())


def _ends_in_digit(word: str) -> bool:
    """Of a number, and not of a unit such as mm2."""
    return bool(re.search(r"(?<![\w^.])[\d.]+(?:[eE][-+]?\d+)?$", word))


def _is_unit(word: str) -> bool:
    """It need not be a known one: the engine says so better."""
    return bool(re.fullmatch(r"(?![-+\d.])[^=＝]+", word)) and not _is_file(word)


def _is_file(word: str) -> bool:
    return bool(_FILE.fullmatch(word)) or os.path.isfile(word)
