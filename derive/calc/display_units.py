"""The unit in which a result is shown when the sheet does not ask for one."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from derive.catalogue.declarations import Symbol
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Name, Negate, Node, Number
from derive.models import Outcome
from derive.units.kinds import LENGTH, MASS, NUMBER, Dimension, Kind, Series
from derive.units.systems import System
from derive.units.unit import NO_UNIT, Unit, parse_unit

_MASSES = {MASS: "kg", MASS / LENGTH: "kg/m", MASS / LENGTH**2: "kg/m2", MASS / LENGTH**3: "kg/m3"}


def system_unit(kind: Kind, system: System) -> Unit:
    element = kind.element if isinstance(kind, Series) else kind
    if not isinstance(element, Dimension):
        return NO_UNIT
    return parse_unit(_MASSES[element]) if element in _MASSES else system.unit_for(element)


def unit_in(unit: Unit, system: System) -> Unit:
    """A catalogue's own unit, unless the sheet works in another family of units."""
    return unit if system.metric or unit.dimension == NUMBER else system_unit(unit.dimension, system)


def symbol_unit(symbol: Symbol, system: System) -> Unit:
    return unit_in(symbol.unit, system)


def outcome_in(outcome: Outcome, system: System) -> Outcome:
    """A model's figures and curves, shown in the sheet's units."""

    def shown(part: Any) -> Any:
        return replace(part, unit=unit_in(part.unit, system))

    curves = tuple(replace(curve, x=shown(curve.x), y=shown(curve.y)) for curve in outcome.curves)
    details, convergence = (tuple(map(shown, figures)) for figures in (outcome.details, outcome.convergence))
    return replace(outcome, details=details, convergence=convergence, curves=curves)


def expression_unit(node: Node, kind: Kind, units: Mapping[str, Unit], system: System) -> Unit:
    if isinstance(node, Name):
        return units[node.text]
    return (angle_unit(node, units) if kind == NUMBER else None) or system_unit(kind, system)


def angle_unit(node: Node, units: Mapping[str, Unit]) -> Unit | None:
    """The unit of an expression that is plainly an angle, such as `phi/2 + 45 deg`."""
    match node:
        case Name(text):
            return units[text] if text in units and units[text].is_angle else None
        case Number(_, unit):
            return parse_unit(unit) if parse_unit(unit).is_angle else None
        case Negate(inner) | Binary("*" | "/", inner, Number(_, "")) | Binary("*", Number(_, ""), inner):
            return angle_unit(inner, units)
        case Binary("+" | "-", left, right):
            return angle_unit(left, units) or angle_unit(right, units)
        case Call("min" | "max" | "abs", args):
            return next(filter(None, (angle_unit(arg, units) for arg in args)), None)
        case Call(function) if function in FUNCTIONS and FUNCTIONS[function].angle == "gives":
            return parse_unit("rad")
    return None
