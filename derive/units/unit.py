"""A unit's size and dimension. Inside the product every value is a float in N, mm, s, K and °C."""

from functools import lru_cache
from typing import TYPE_CHECKING, TypeVar

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.typing_forms import fold
from derive.units import spelling, vocabulary
from derive.units.kinds import NUMBER, TEMPERATURE, Dimension
from derive.units.pint_words import without_noise
from derive.words import say

if TYPE_CHECKING:
    import numpy as np

Magnitude = TypeVar("Magnitude", float, "np.ndarray")

_SCALES = {"degC": (1.0, 0.0), "degF": (5 / 9, -160 / 9), "degK": (1.0, -273.15)}


@frozen
class Unit:
    text: str
    dimension: Dimension
    scale: float = 1.0
    offset: float = 0.0

    @property
    def printed(self) -> str:
        return spelling.printed(self.text)

    @property
    def for_pint(self) -> str:
        return spelling.for_pint(self.text)

    @property
    def is_angle(self) -> bool:
        return self.dimension == NUMBER and self.text.isidentifier() and vocabulary.is_angle(self.text)

    def after(self, number: str) -> str:
        return f"{number}{'' if self.text == 'deg' else ' '}{self.printed}".strip()

    def to_base(self, value: Magnitude) -> Magnitude:
        scaled = value if self.scale == 1 else value * self.scale
        return scaled + self.offset if self.offset else scaled

    def from_base(self, value: Magnitude) -> Magnitude:
        shifted = value - self.offset if self.offset else value
        return shifted if self.scale == 1 else shifted / self.scale


NO_UNIT = Unit("", NUMBER)
KELVIN_READING = Unit("K", TEMPERATURE, 1.0, -273.15)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """A unit in any accepted spelling."""
    factors = spelling.factors(fold(text))
    standard = spelling.spelled(factors)
    if standard in _SCALES:
        return Unit(standard, TEMPERATURE, *_SCALES[standard])
    dimension, scale = NUMBER, 1.0
    for symbol, power in factors:
        part, size = vocabulary.size_of(symbol)
        dimension, scale = dimension * part**power, scale * size ** float(power)
    if not 1e-150 < scale < 1e150:
        raise DeriveError(say("the unit {} is too large or too small", standard), say("Use smaller powers."))
    return Unit(standard, dimension, without_noise(scale))
