"""What the reading of a table has to say, ready to be worded in either language."""

from collections.abc import Mapping

from derive.frozen import frozen
from derive.words import filled, in_language


@frozen
class Remark:
    """`phrase` is a key of `wording/tables.yaml`, and `parts` fill it.

    A warning's `name` never changes, and the manual lists it. `row` is its place in the table, if it has one.
    """

    phrase: str
    parts: tuple[str, ...] = ()
    is_warning: bool = False
    name: str = ""
    row: int = 0

    def worded(self, say: Mapping[str, str]) -> str:
        text = filled(say[self.phrase], *(in_language(part, say["language"]) for part in self.parts))
        tag = f"{self.name}, {filled(say['at_row'], self.row)}" if self.row else self.name
        return f"{text} [{tag}]" if self.name else text


def doubt(name: str, phrase: str, *parts: object, row: int = 0) -> Remark:
    """A warning, whose phrase gives both readings and what settles them."""
    return Remark(phrase, tuple(part if isinstance(part, str) else str(part) for part in parts), True, name, row)
