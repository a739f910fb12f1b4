"""What the reading of a table has to say, ready to be worded in either language."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Remark:
    """`phrase` is a key of `wording/tables.yaml`, and `parts` fill it."""

    phrase: str
    parts: tuple[str, ...] = ()
    is_warning: bool = False

    def worded(self, say: Mapping[str, str]) -> str:
        return filled(say[self.phrase], *self.parts)


def filled(phrase: str, *parts: object) -> str:
    first, *rest = phrase.split("{}")
    return first + "".join(f"{part}{words}" for part, words in zip((*parts, *[""] * len(rest)), rest, strict=False))
