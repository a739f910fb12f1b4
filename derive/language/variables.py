"""A value of a calculation: its name, its kind and how it is shown."""

import re

from derive.errors import Location
from derive.frozen import frozen
from derive.language.tree import Name
from derive.units.kinds import Kind
from derive.units.unit import Unit
from derive.words import NO_WORDS, Message, Words, rewritten


@frozen
class Variable:
    """One value. Its `key` is its name if the sheet named it (`public`), else unique, such as `sigma_au#3`.

    A named value's key also says where it lives: `B1.M` in a sub-sheet, `storeys.Q[3]` in a table, and `V~7` in one
    of the branches that define V. `sheet` is the sub-sheet's name and `row` the row's label.
    """

    key: str
    name: str
    kind: Kind
    unit: Unit
    location: Location
    meaning: Words = NO_WORDS
    show: str = ""
    sheet: str = ""
    row: str = ""

    @property
    def public(self) -> bool:
        return "#" not in self.key

    @property
    def is_result(self) -> bool:
        """Whether programs and records know it, by its key."""
        return self.public and "~" not in self.key and "[" not in self.key

    @property
    def within(self) -> str:
        return ", ".join(filter(None, (self.sheet, self.row)))


def name_of(variable: Variable) -> Name:
    return Name(variable.key, variable.show or ("" if variable.public else variable.name))


def plainly(text: str) -> str:
    """A message with its variables named as the sheet has them."""
    return rewritten(text, _without_marks) if isinstance(text, Message) else _without_marks(text)


def _without_marks(text: str) -> str:
    return re.sub(r"(?<=[\w')\]])[@#~][0-9]+", "", text)


def plain_name(name: str) -> str:
    return name.partition("@")[0].partition("#")[0].partition("~")[0]
