"""What an expression can be: a quantity of some dimension, text, a condition or a list."""

from dataclasses import dataclass
from fractions import Fraction

Exponent = int | Fraction


def exact(power: float | Fraction) -> Exponent:
    if power == int(power):
        return int(power)
    return Fraction(power).limit_denominator(10_000)


@dataclass(frozen=True, slots=True)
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


@dataclass(frozen=True, slots=True)
class Text:
    """A choice. `choices` lists what it may be, where that is known."""

    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Truth:
    pass


@dataclass(frozen=True, slots=True)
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

_NAMES = {
    NUMBER: "a plain number",
    FORCE: "a force",
    LENGTH: "a length",
    LENGTH**2: "an area",
    LENGTH**3: "a volume or section modulus",
    LENGTH**4: "a second moment of area",
    FORCE * LENGTH: "a moment",
    FORCE / LENGTH: "a force per length",
    FORCE / LENGTH**2: "a stress",
    FORCE / LENGTH**3: "a unit weight",
    MASS: "a mass",
    MASS / LENGTH: "a mass per length",
    MASS / LENGTH**2: "a mass per area",
    MASS / LENGTH**3: "a density",
    Dimension(time=1): "a time",
    TEMPERATURE: "a temperature",
    TEMPERATURE_CHANGE: "a temperature change",
}


def same_kind(one: Kind, other: Kind) -> bool:
    if isinstance(one, Series) and isinstance(other, Series):
        return same_kind(one.element, other.element)
    return one == other or (isinstance(one, Text) and isinstance(other, Text))


def describe(kind: Kind) -> str:
    """`a moment`, for messages."""
    from derive.units.systems import N_MM

    match kind:
        case Text():
            return "text"
        case Truth():
            return "a condition"
        case Series(element):
            return f"a list, each {describe(element)}"
    return _NAMES.get(kind) or f"a quantity in {N_MM.unit_for(kind).printed}"


def mass_for_force_hint(one: Kind, other: Kind) -> str:
    if isinstance(one, Dimension) and isinstance(other, Dimension) and FORCE / MASS in (one / other, other / one):
        return "kg and t are masses. For their weight write kgf or tf, or multiply by 9.80665 m/s2."
    return ""
