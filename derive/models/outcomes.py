"""What a numerical model or a plot gives, as plain data."""

from dataclasses import replace
from typing import TypeVar

from derive.frozen import frozen
from derive.language.tree import Value
from derive.notices import Notice
from derive.units.systems import System, unit_in
from derive.units.unit import NO_UNIT, Unit
from derive.words import NO_WORDS, Words


@frozen
class Axis:
    label: Words
    unit: Unit = NO_UNIT


@frozen
class Trace:
    """Points in the inner units, drawn as a `line`, a `dashed` line or `points`."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    label: Words = NO_WORDS
    style: str = "line"


@frozen
class Callout:
    """Text beside a point. A peak's `side` is 1 at a maximum and -1 at a minimum, and any other point's is 0."""

    x: float
    y: float
    lines: tuple[str, ...]
    side: int = 0


@frozen
class Curve:
    """What a plot shows. `shaded` is a range of x, such as a validity range. A `downward` y grows down the page."""

    name: str
    title: Words
    x: Axis
    y: Axis
    traces: tuple[Trace, ...]
    shaded: tuple[float, float] | None = None
    downward: bool = False
    callouts: tuple[Callout, ...] = ()
    has_commas: bool = False


@frozen
class Detail:
    """A figure beside a model's result, in the inner units: a slip, a share, a residual."""

    name: str
    label: Words
    value: float
    unit: Unit = NO_UNIT


@frozen
class Heading:
    """Of a column: words, or else a symbol with its unit."""

    label: Words = NO_WORDS
    symbol: str = ""
    unit: Unit = NO_UNIT


@frozen
class LinearEquation:
    """Each of `terms` is a coefficient and the name of an unknown."""

    terms: tuple[tuple[float, str], ...]
    right: float
    factor_unit: Unit
    unknown_unit: Unit


Cell = float | Words | LinearEquation


@frozen
class ModelTable:
    """Working that a checker can redo, in the inner units."""

    title: Words
    headings: tuple[Heading, ...]
    rows: tuple[tuple[Cell, ...], ...]


@frozen
class Outcome:
    """A model's result in the inner units. A report draws the first of its curves."""

    value: Value
    method: Words
    convergence: tuple[Detail, ...] = ()
    details: tuple[Detail, ...] = ()
    curves: tuple[Curve, ...] = ()
    notices: tuple[Notice, ...] = ()
    tables: tuple[ModelTable, ...] = ()


_Shown = TypeVar("_Shown", Axis, Detail)


def outcome_in(outcome: Outcome, system: System) -> Outcome:
    """A model's figures and curves, shown in the sheet's units."""

    def shown(part: _Shown) -> _Shown:
        return replace(part, unit=unit_in(part.unit, system))

    curves = tuple(replace(curve, x=shown(curve.x), y=shown(curve.y)) for curve in outcome.curves)
    details, convergence = (tuple(map(shown, figures)) for figures in (outcome.details, outcome.convergence))
    return replace(outcome, details=details, convergence=convergence, curves=curves)
