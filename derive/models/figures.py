"""What a `draw` line shows, as plain data in the inner units. A figure is one of these drawings, or a plot."""

from derive.frozen import frozen
from derive.models.outcomes import Curve
from derive.units.unit import Unit
from derive.words import Words


@frozen
class Layer:
    """Bars at one `depth` below the top. Each is its distance from the centre line, and its diameter."""

    label: str
    depth: float
    bars: tuple[tuple[float, float], ...]


@frozen
class Stirrup:
    """`box` is the left, top, right and bottom of its centre line."""

    label: str
    diameter: float
    box: tuple[float, float, float, float]
    legs: int = 2


@frozen
class Section:
    """A rectangle, or a T whose `flange` is a width and a thickness. Its dimensions are written in `unit`."""

    title: Words
    unit: Unit
    width: float
    depth: float
    flange: tuple[float, float] | None = None
    layers: tuple[Layer, ...] = ()
    stirrup: Stirrup | None = None
    is_small: bool = False
    has_commas: bool = False


@frozen
class Load:
    """`kind` is point, moment or spread. `sizes` are those at `start` and `end`: downward or clockwise if positive."""

    kind: str
    label: str
    start: float
    end: float
    sizes: tuple[float, float]


@frozen
class Beam:
    """Each of `joints` is a place and what stands there: pin, roller, fixed, hinge or free."""

    title: Words
    unit: Unit
    joints: tuple[tuple[float, str], ...]
    loads: tuple[Load, ...] = ()
    has_commas: bool = False


@frozen
class Undrawn:
    """Stands for a drawing whose values give no shape at all. Its title says why."""

    title: Words


Figure = Curve | Section | Beam | Undrawn
