"""What a number stands for beyond its dimension: an angle, a share, cycles or radians in a second, or nothing."""

from enum import Enum, auto

from derive.frozen import frozen
from derive.units import spelling
from derive.units.kinds import NUMBER, Dimension
from derive.units.unit import NO_UNIT, Unit, parse_unit

RATE = Dimension(time=-1)
RADIAN, DEGREE, PERCENT = map(parse_unit, ("rad", "deg", "%"))


class Role(Enum):
    BARE = auto()  # typed with no unit, or worked out from such numbers alone
    ANGLE = auto()
    TURN = auto()  # a multiple of π, which may be an angle
    SHARE = auto()  # in %, ‰ or the like
    DEGREES = auto()  # a count of degrees, as after *180/pi
    HUNDREDTHS = auto()  # a count of percent, as after *100
    ANGULAR = auto()
    CYCLIC = auto()
    ROOT = auto()  # a square root, which as a frequency is angular
    OTHER = auto()


@frozen
class Sense:
    role: Role
    unit: Unit = NO_UNIT


BARE, TURN, OTHER = Sense(Role.BARE), Sense(Role.TURN, RADIAN), Sense(Role.OTHER)


def unit_sense(unit: Unit) -> Sense:
    if not unit.text:
        return BARE
    parts = [parse_unit(symbol) for symbol, power in spelling.factors(unit.text) if power == 1]
    if unit.dimension == RATE:
        if any(part.is_angle for part in parts):
            return Sense(Role.ANGULAR, unit)
        return Sense(Role.CYCLIC, unit) if any(part.dimension == RATE for part in parts) else OTHER
    if unit.dimension != NUMBER or parts != [unit]:
        return OTHER
    return Sense(Role.ANGLE if unit.is_angle else Role.SHARE, unit)
