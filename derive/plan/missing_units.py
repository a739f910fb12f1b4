"""The inputs whose missing units made a later line fail: those that would let it pass if they had one."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, product

from derive.errors import DeriveError, either
from derive.language.functions import SYMBOLIC
from derive.language.names import GREEK, NAME, canonical
from derive.language.statements import Line
from derive.language.tree import Negate, Number
from derive.language.unparse import unparse
from derive.plan.state import Planner
from derive.plan.statements import add_line
from derive.program.instructions import Given, Operation, needed_for
from derive.units.descriptions import describe
from derive.units.unit import Unit, parse_unit
from derive.words import say

_MOST_TRIALS = 200
# What a name's first part usually stands for, which tells b = 400 from a factor k = 1.2.
_USUAL = {
    "mm": "a b B c d D e h H j l L r s t x y z span width depth",
    "mm2": "a A",
    "mm3": "Z W S",
    "mm4": "I J",
    "MPa": "f F E G sigma tau",
    "kN": "F G H N P Q R T V W",
    "kN*m": "M T",
    "kN/m": "g p q w",
    "kN/m2": "g p q w",
    "kN/m3": "gamma",
    "kg": "m",
    "s": "t T",
}
_LARGEST_FACTOR = 10


def missing_units(planner: Planner, line: Line, failure: DeriveError) -> dict[str, DeriveError]:
    """An error at each such input, by name. `planner` is as it was before `line`."""
    words = {canonical(word) for word in re.findall(NAME, line.location.text)}
    if words & SYMBOLIC or words & set(planner.functions):  # too slow to try many times
        return {}
    operations = [each for each in planner.instructions if isinstance(each, Operation)]
    needed = needed_for(words & set(planner.names), operations)
    givens = (each for each in planner.instructions if isinstance(each, Given))
    bare = {each.key: each for each in givens if each.key in needed and _bare(each)}
    steps = [each for each in operations if each.key in needed]
    for units in islice(_trials(bare), _MOST_TRIALS):
        if _passes(planner, line, steps, units):
            return {key: _blame(planner, bare[key], unit, line, failure) for key, unit in units.items()}
    return {}


def _bare(given: Given) -> Number | None:
    number = given.literal.operand if isinstance(given.literal, Negate) else given.literal
    return number if isinstance(number, Number) and not number.unit and given.origin == "sheet" else None


def _trials(bare: Mapping[str, Given]) -> Iterator[dict[str, Unit]]:
    """The usual units of their names, largest numbers first; then any unit for a word with a large number."""
    sizes = {key: float(number.text) for key, given in bare.items() if (number := _bare(given))}
    keys = sorted(sizes, key=lambda key: -sizes[key])
    usual = {key: [unit for unit, stems in _USUAL.items() if _stem(key, stems.split(), sizes[key])] for key in keys}
    named = [key for key in keys if usual[key]][:5]
    choices = sorted(product(*(["", *usual[key]] for key in named)), key=lambda units: -units.count(""))
    for units in choices[1:]:
        yield {key: parse_unit(unit) for key, unit in zip(named, units, strict=True) if unit}
    for key in (key for key in keys if sizes[key] > _LARGEST_FACTOR and _is_a_word(key)):
        yield from ({key: parse_unit(unit)} for unit in _USUAL)


def _is_a_word(name: str) -> bool:
    """Not a symbol such as n, N_q or lambda, which may well be a large factor."""
    first = name.lstrip("_").partition("_")[0]
    return not first.isascii() or (len(first) > 3 and first not in GREEK)


def _stem(name: str, stems: list[str], size: float) -> bool:
    first = re.split("[_'0-9]", name.lstrip("_"))[0]
    if first == "gamma" and size < _LARGEST_FACTOR:  # a partial factor
        return False
    return first in stems or (len(first) <= 3 and first[0] in stems and first not in ("eta", "phi", "psi", "rho", "xi"))


def _passes(planner: Planner, line: Line, steps: list[Operation], units: Mapping[str, Unit]) -> bool:
    trial = planner.fork()
    for key, unit in units.items():
        trial.change(replace(trial.variables[key], kind=unit.dimension, unit=unit))
    try:
        for step in steps:
            if step.expression and not step.formula:
                trial.change(replace(trial.variables[step.key], kind=trial.kind_of(step.expression)))
            elif not units.keys().isdisjoint(step.bindings.values()):
                return False
        add_line(trial, line)
    except DeriveError:
        return False
    return True


def _blame(planner: Planner, given: Given, unit: Unit, line: Line, failure: DeriveError) -> DeriveError:
    place, stated = planner.variables[given.key].location, f"{given.key} = {unparse(given.literal)}"
    where = say("line {}", line.location.line) if place.file == line.location.file else str(line.location)
    spellings = [f"{stated} {unit.text}", *([f"{stated} m"] if unit.text == "mm" else [])]
    hint = say("Write its unit, as in {}.\nAs a plain number it fails there: {}.", either(spellings), failure.message)
    message = say("{} has no unit, but {} needs it to be {}", given.key, where, describe(unit.dimension))
    return DeriveError(message, hint, place, [(given.literal.span, "")])
