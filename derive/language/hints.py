"""What to write instead, for the slips that the dimension check finds."""

from collections.abc import Mapping
from fractions import Fraction

from derive.errors import DeriveError, did_you_mean, either
from derive.language import bars
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.tree import Binary, Call, Name, Negate, Node, Number
from derive.language.unparse import unparse
from derive.units import spelling, vocabulary
from derive.units.descriptions import mass_for_force_hint
from derive.units.kinds import FORCE, LENGTH, NUMBER, TEMPERATURE, Dimension, Kind
from derive.units.systems import N_MM
from derive.words import say

_ROUNDINGS_ELSEWHERE = {"roundup": "ceil", "ceiling": "ceil", "mround": "round"}
_ROUNDINGS_ELSEWHERE |= dict.fromkeys(("rounddown", "int", "trunc"), "floor")


def unknown_name_hint(name: str, known: Mapping[str, object]) -> str:
    otherwise = say("Define {} before this point.", name)
    if "." in name:
        otherwise = say("To use a catalogue formula, call it: {}().", name)
    elif name == "g":
        otherwise += say(" For standard gravity write g = 1 g_0.")
    elif name[0] in "Dd" and name.upper() in bars.sizes():
        otherwise += say(" Bars have a count and a capital D: 1-{}.", name.upper())
    elif spelling.is_unit(name.rstrip("234")):
        otherwise += say(" As a unit it must follow a number, with no spaces inside: 1 {}, 5 kN/m.", name)
    elif near := [each for each in vocabulary.slips_for(name.rstrip("234")) if each != name]:
        otherwise += say(" If it is part of a unit, did you mean {}?", either(near))
    elif name[-1] in "234":
        otherwise += say(" If it is part of a unit, check its spelling.")
    product = next(
        (f"{name[:at]}*{name[at:]}" for at in range(len(name)) if name[:at] in known and name[at:] in known), ""
    )
    return say("To multiply write {}.", product) if product else did_you_mean(name, known, otherwise)


def unlike_hint(one: Node, one_kind: Kind, other: Node, other_kind: Kind) -> str:
    return (
        mass_for_force_hint(one_kind, other_kind)
        or empirical_hint(one, one_kind, other_kind)
        or empirical_hint(other, other_kind, one_kind)
        or (say("Write a temperature change in K.") if TEMPERATURE in (one_kind, other_kind) else "")
        or _missing_length_hint(one, one_kind, other_kind)
        or _missing_length_hint(other, other_kind, one_kind)
        or _lost_unit_hint(one, one_kind)
        or _lost_unit_hint(other, other_kind)
        or say("Both must have the same dimension; check each one's units.")
    )


def empirical_hint(node: Node, has: Kind, needs: Kind) -> str:
    """How to give the constant in `node` the unit that would make it `needs`."""
    if not (isinstance(has, Dimension) and isinstance(needs, Dimension)) or has.reading or needs.reading:
        return ""
    constant = node
    while isinstance(constant, Negate) or (isinstance(constant, Binary) and constant.op in "*/"):
        constant = constant.operand if isinstance(constant, Negate) else constant.left
    missing = needs / has
    if missing.highest_power > spelling.HIGHEST_POWER:
        return ""
    stress = missing.force > 0 and missing == (FORCE / LENGTH**2) ** missing.force
    unit = spelling.spelled((("MPa", Fraction(missing.force)),)) if stress else N_MM.unit_for(missing).text
    if isinstance(constant, Number) and not constant.unit:
        if constant is node or node == Negate(constant):
            return say("Give {} its unit, such as {} {}.", constant.text, constant.text, unit)
        if any(isinstance(power, Fraction) for power in has.powers):
            return say(
                "If the formula is empirical, give its constant the unit it assumes: {}[{}].", constant.text, unit
            )
    elif any(isinstance(power, Fraction) for power in has.powers):
        return say("If the formula is empirical, multiply by a constant with the unit it assumes: 1[{}].", unit)
    return ""


def _missing_length_hint(node: Node, has: Kind, needs: Kind) -> str:
    if not isinstance(has, Dimension) or has * LENGTH != needs:
        return ""
    return say("Is {} missing {}?", unparse(node)[:60], say("a lever arm") if has == FORCE else say("a length"))


def _lost_unit_hint(node: Node, has: Kind) -> str:
    if not isinstance(node, Name) or has != NUMBER:
        return ""
    return say(
        "Check the line that defines {}. A unit belongs to the number before it; a result's unit follows ->.", node.text
    )


def unknown_function(node: Call, variables: Mapping[str, Kind]) -> DeriveError:
    name = node.function
    marks = [((node.span[0], node.span[0] + len(name)), "")]
    if name in SYMBOLIC or "." in name:
        return DeriveError(
            say("{} cannot be used here", name), say("Give it a line of its own in a sheet."), marks=marks
        )
    hint: str
    if name == "log":
        hint = say("Write ln for the natural logarithm or log10 for the common one.")
    elif name in variables:
        hint = say("To multiply write {}*(…).", name)
    elif ours := _ROUNDINGS_ELSEWHERE.get(name.lower()):
        hint = say("Write {}(x), or give a step, as in {}(x, 25 mm) or {}(x, 0.01).", ours, ours, ours)
        hint += {"floor": say(" It goes towards −∞."), "ceil": say(" It goes towards +∞.")}.get(ours, "")
    else:
        hint = did_you_mean(
            name, [*FUNCTIONS, *SYMBOLIC, "maximum", "minimum"], say("The functions are {}.", ", ".join(FUNCTIONS))
        )
    return DeriveError(say("unknown function {}", name), hint, marks=marks)
