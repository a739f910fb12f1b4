"""Text in both of the product's languages."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeVar

LANGUAGES = ("en", "ja")
Part = TypeVar("Part")


@dataclass(frozen=True)
class Words:
    en: str = ""
    ja: str = ""

    @classmethod
    def same(cls, text: str) -> "Words":
        return cls(text, text)

    def get(self, lang: str) -> str:
        return (self.ja or self.en) if lang == "ja" else (self.en or self.ja)

    def __bool__(self) -> bool:
        return bool(self.en or self.ja)


NO_WORDS = Words()


class Message(str):
    """English text that keeps its phrase and its parts, so that it can be given in Japanese too. `say` makes one.

    `+` and `joined` keep that ability. An f-string, `str.join` and every other method give plain English.
    """

    phrase: str
    parts: tuple[object, ...]

    def get(self, lang: str) -> str:
        if lang != "ja":
            return str(self)
        phrase = japanese_phrases().get(self.phrase, self.phrase)
        return phrase.format(*(_part_in(part, lang) for part in self.parts))

    @property
    def words(self) -> Words:
        return Words(str(self), self.get("ja"))

    def __add__(self, other: str) -> "Message":
        return say("{}{}", self, other) if isinstance(other, str) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return say("{}{}", other, self) if isinstance(other, str) else NotImplemented


def say(phrase: str, *parts: object) -> Message:
    """`phrase.format(*parts)`. The phrase is a literal, and a file in `japanese/` holds its Japanese."""
    message = Message(phrase.format(*[part.get("en") if isinstance(part, Words) else part for part in parts]))
    message.phrase, message.parts = phrase, parts
    return message


def joined(separator: str, parts: Iterable[object]) -> Message:
    """`separator.join(parts)`, where any of them may be a `Message`."""
    pieces = [piece for part in parts for piece in (separator, part)][1:]
    return say("{}" * len(pieces), *pieces)


def in_language(text: str | Words, lang: str) -> str:
    return str(_part_in(text, lang))


def _part_in(part: object, lang: str) -> object:
    return part.get(lang) if isinstance(part, Words | Message) else part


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
