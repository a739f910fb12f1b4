"""Text in both of the product's languages."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import field
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from derive.frozen import frozen

LANGUAGES = ("en", "ja")
Part = TypeVar("Part")
_JAPANESE = "[\u3000-\u9fff\uff01-\uff60]"


@frozen
class Words:
    en: str = ""
    ja: str = field(default="", hash=False)

    @classmethod
    def same(cls, text: str) -> "Words":
        return cls(text, text)

    def get(self, lang: str) -> str:
        return (self.ja or self.en) if lang == "ja" else (self.en or self.ja)

    def __bool__(self) -> bool:
        return bool(self.en or self.ja)


NO_WORDS = Words()
FULL_STOP = Words(". ", "。")


class Shown:
    """What gives its own text in either language, as an error does, and so can be a part of a message."""

    def text(self, lang: str) -> str:
        raise NotImplementedError


class Message(str):
    """English text that keeps its phrase and its parts, so that it can be given in Japanese too. `say` makes one.

    `+`, `joined` and `rewritten` keep that ability. An f-string, `str.join` and every other method give plain English.
    """

    phrase: str
    parts: tuple[object, ...]

    def get(self, lang: str) -> str:
        return _in_japanese(self.phrase, self.parts) if lang == "ja" else str(self)

    @property
    def words(self) -> Words:
        return _WordsOfMessage(self)

    def __add__(self, other: str) -> "Message":
        return say("{}{}", self, other) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return say("{}{}", other, self) if isinstance(other, str) else NotImplemented


class _WordsOfMessage(Words):
    """Its Japanese is looked up only when it is read."""

    message: Message

    def __init__(self, message: Message) -> None:
        vars(self).update(en=str(message), message=message)

    @property
    def ja(self) -> str:
        return self.message.get("ja")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Words) and self.en == other.en and (type(other) is type(self) or self.ja == other.ja)

    __hash__ = Words.__hash__


class _Rewritten(Shown):
    def __init__(self, original: str, change: Callable[[str], str]) -> None:
        self.original, self.change = original, change

    def text(self, lang: str) -> str:
        return self.change(in_language(self.original, lang))

    def __str__(self) -> str:
        return self.text("en")


def say(phrase: str, *parts: object) -> Message:
    """`phrase.format(*parts)`. The phrase is a literal, and a file in `japanese/` holds its Japanese."""
    message = Message(phrase.format(*[part.get("en") if isinstance(part, Words) else part for part in parts]))
    message.phrase, message.parts = phrase, parts
    return message


def from_data(text: str) -> Message:
    """A sentence that a catalogue gives in one language. `japanese/formulas.json` has those of the shipped ones."""
    return say(text.replace("{", "{{").replace("}", "}}"))


def joined(separator: str, parts: Iterable[object]) -> Message:
    """`separator.join(parts)`, where any of them may be a `Message`."""
    pieces = [piece for part in parts for piece in (separator, part)][1:]
    return say("{}" * len(pieces), *pieces)


def rewritten(text: str, change: Callable[[str], str]) -> Message:
    """`change(text)` in each language, as in `rewritten(hint, str.strip)`."""
    return say("{}", _Rewritten(text, change))


def lines_of(text: str) -> list[Message]:
    """`text.splitlines()`. A phrase has as many lines in Japanese as in English."""
    return [rewritten(text, partial(_line, index)) for index in range(len(text.splitlines()))]


def _line(index: int, text: str) -> str:
    return "".join(text.splitlines()[index : index + 1])


def in_language(text: str | Words, lang: str) -> str:
    return str(_part_in(text, lang))


def _part_in(part: object, lang: str) -> object:
    if isinstance(part, Shown):
        return part.text(lang)
    return part.get(lang) if isinstance(part, Words | Message) else part


def _in_japanese(phrase: str, parts: Sequence[object]) -> str:
    """A phrase has spaces round its parts, for names and numbers. They go where the part is Japanese wording too."""
    shown = [_part_in(part, "ja") for part in parts]
    marked = [
        re.sub(f"^(?={_JAPANESE})|(?<={_JAPANESE})$", "\0", str(text)) if text is not part else part
        for part, text in zip(parts, shown, strict=True)
    ]
    whole = japanese_phrases().get(phrase, phrase).format(*marked)
    return re.sub(f"(?<={_JAPANESE})(?:\0 \0?| \0)(?={_JAPANESE})", "", whole).replace("\0", "")


@cache
def japanese_phrases() -> dict[str, str]:
    import json

    files = sorted(Path(__file__).with_name("japanese").glob("*.json"))
    return {phrase: japanese for file in files for phrase, japanese in json.loads(file.read_bytes()).items()}


def filled(phrase: str, *parts: object) -> str:
    return "".join(map(str, interleaved(phrase, parts)))


def interleaved(phrase: str, parts: Sequence[Part]) -> list[str | Part]:
    """A phrase's words, with each of its {} filled in turn. A user's rewording may have fewer or more."""
    first, *rest = phrase.split("{}")
    pieces: list[str | Part] = [first]
    for index, words in enumerate(rest):
        pieces += [*parts[index : index + 1], words]
    return pieces
