"""Kinds in words, for messages."""

from derive.units.kinds import (
    FORCE,
    LENGTH,
    MASS,
    NUMBER,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    Dimension,
    Kind,
    Series,
    Text,
    Truth,
)
from derive.units.systems import N_MM
from derive.words import say

_NAMES = {
    NUMBER: say("a plain number"),
    FORCE: say("a force"),
    LENGTH: say("a length"),
    LENGTH**2: say("an area"),
    LENGTH**3: say("a volume or section modulus"),
    LENGTH**4: say("a second moment of area"),
    FORCE * LENGTH: say("a moment"),
    FORCE / LENGTH: say("a force per length"),
    FORCE / LENGTH**2: say("a stress"),
    FORCE / LENGTH**3: say("a unit weight"),
    MASS: say("a mass"),
    MASS / LENGTH: say("a mass per length"),
    MASS / LENGTH**2: say("a mass per area"),
    MASS / LENGTH**3: say("a density"),
    Dimension(time=1): say("a time"),
    TEMPERATURE: say("a temperature"),
    TEMPERATURE_CHANGE: say("a temperature change"),
}


def describe(kind: Kind) -> str:
    """`a moment`, for messages."""
    match kind:
        case Text():
            return say("text")
        case Truth():
            return say("a condition")
        case Series(element):
            return say("a list, each {}", describe(element))
    return _NAMES.get(kind) or say("a quantity in {}", N_MM.unit_for(kind).printed)


def mass_for_force_hint(one: Kind, other: Kind) -> str:
    if isinstance(one, Dimension) and isinstance(other, Dimension) and FORCE / MASS in (one / other, other / one):
        return say("kg and t are masses. For their weight write kgf or tf, or multiply by 9.80665 m/s2.")
    return ""


def temperature_hint(one: Kind, other: Kind) -> str:
    if one == other == TEMPERATURE:
        return say(
            "Write a temperature change in K or delta_degF. For a mean write (T_1 + T_2)/2 of two names, or"
            " T_1 + (T_2 - T_1)/2."
        )
    if {one, other} == {TEMPERATURE, TEMPERATURE_CHANGE}:
        return say(
            "Write a temperature change in K, delta_degC or delta_degF, and a temperature in degC, degF or degK."
        )
    return ""
