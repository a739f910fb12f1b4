"""What an expression can be: a quantity of some dimension, text, a condition or a list."""

import unicodedata
from fractions import Fraction
from functools import lru_cache

from derive.frozen import frozen

Exponent = int | Fraction


def exact(power: float | Fraction) -> Exponent:
    if power == int(power):
        return int(power)
    return Fraction(power).limit_denominator(10_000)


@frozen(slots=True)
class Dimension:
    """Powers of force, length, time and temperature. A `reading` is a temperature on a scale (35 °C)."""

    force: Exponent = 0
    length: Exponent = 0
    time: Exponent = 0
    temperature: Exponent = 0
    reading: bool = False

    @property
    def powers(self) -> tuple[Exponent, ...]:
        return (self.force, self.length, self.time, self.temperature)

    @property
    def highest_power(self) -> Exponent:
        return max(max(power, -power) for power in self.powers)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(
            self.force + other.force,
            self.length + other.length,
            self.time + other.time,
            self.temperature + other.temperature,
        )

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Exponent) -> "Dimension":
        force, length, time, temperature = (exact(power * exponent) for power in self.powers)
        return Dimension(force, length, time, temperature)


@lru_cache(maxsize=8192)
def plain_spelling(text: str) -> str:
    """`text` without its width, its case and its spaces."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def is_among(text: str, spellings: tuple[str, ...]) -> bool:
    return plain_spelling(text) in map(plain_spelling, spellings)


@frozen(slots=True)
class Text:
    """A choice. `choices` lists what it may be, where that is known.

    `spellings` has those of each choice, its own first. Without them a choice is typed exactly.
    """

    choices: tuple[str, ...] = ()
    spellings: tuple[tuple[str, ...], ...] = ()

    def choice(self, text: str) -> str | None:
        """The choice that `text` spells."""
        if text in self.choices:
            return str(text)
        return next((each[0] for each in self.spellings if is_among(text, each)), None)

    def spellings_of(self, choice: str) -> tuple[str, ...]:
        return self.spellings[self.choices.index(choice)] if self.spellings else ()


@frozen(slots=True)
class Truth:
    pass


@frozen(slots=True)
class Series:
    element: "Dimension | Text"


Kind = Dimension | Text | Truth | Series

NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
MASS = Dimension(force=1, length=-1, time=2)
TEMPERATURE_CHANGE = Dimension(temperature=1)
TEMPERATURE = Dimension(temperature=1, reading=True)
TEXT = Text()
TRUTH = Truth()


def same_kind(one: Kind, other: Kind) -> bool:
    if isinstance(one, Series) and isinstance(other, Series):
        return same_kind(one.element, other.element)
    return one == other or (isinstance(one, Text) and isinstance(other, Text))
