"""The edge: what a caller passes becomes plain floats, and a result becomes a pint quantity."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

from derive.errors import DeriveError, either
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.neighbours import are_bare_numbers, require_no_scatter, require_unmasked, without_foreign_units
from derive.evaluate.registry import for_registry, quantity_of, registry
from derive.evaluate.rounding import significant
from derive.language import bars
from derive.language.misreadings import doubts_of_units, misreadings
from derive.language.parser import parse
from derive.language.tree import Binary, ListOf, Negate, Node, Number, String, is_literal, signed_number
from derive.notices import Notice
from derive.typing_forms import fold
from derive.units.descriptions import describe, mass_for_force_hint, temperature_hint
from derive.units.kinds import LENGTH, NUMBER, TEMPERATURE, TEMPERATURE_CHANGE, Dimension, Kind, Series, Text, same_kind
from derive.units.pint_words import measure
from derive.units.senses import Role, unit_sense
from derive.units.systems import N_MM
from derive.units.unit import KELVIN_READING, NO_UNIT, Unit, parse_unit
from derive.words import Words, say

_OUR_READINGS = {(("degree_Celsius", 1),): "degC", (("degree_Fahrenheit", 1),): "degF", (("gram", 1),): "gram"}
_CHOICES_SHOWN = 6
_COUNTS_TURNS = ("rpm", "rps")
_pint_units: dict[tuple[object, ...], Unit] = {}


def require_kind(name: str, has: Kind, needs: Kind, unit: Unit, given: str = "") -> None:
    """Refuse a value of the wrong kind for the input `name`, whose usual unit is `unit`."""
    if same_kind(has, needs):
        return
    if isinstance(has, Series) and isinstance(needs, Series):
        has, needs = has.element, needs.element
    hint: str
    if isinstance(needs, Text):
        choices = [given] if given in needs.choices else needs.choices or ["…"]
        quoted = [f'"{each}"' for each in choices[:_CHOICES_SHOWN]] + ["…"] * (len(choices) > _CHOICES_SHOWN)
        hint = say("Write {} = {}.", name, either(quoted))
    elif isinstance(needs, Series):
        hint = say("Write a list, such as {}.", f"[1 {unit.text}, 2 {unit.text}]" if unit.text else "[1, 2]")
    elif has == NUMBER and isinstance(needs, Dimension):
        message = say("{} needs a unit: it is {}", name, describe(needs))
        raise DeriveError(
            message, say("Write {} = {} {}, if that is the unit you mean.", name, given or "…", unit.text)
        )
    else:
        hint = mass_for_force_hint(has, needs) or temperature_hint(has, needs)
        hint = hint or (say("Give it in a unit such as {}.", unit.text) if unit.text else "")
    wanted = describe(needs) + (f" ({unit.printed})" if unit.text else "")
    message = say("{} must be {}, not {}{}", name, wanted, describe(has), f" ({given})" if given else "")
    raise DeriveError(message, hint or say("Leave the unit out."))


def unit_of_quantity(quantity: Any) -> Unit:
    """The unit of a pint quantity from any registry."""
    key = (type(quantity), *quantity.unit_items())
    unit = _pint_units.get(key)
    if unit is None:
        unit = _pint_units[key] = _read_pint_unit(quantity)
    return unit


def _read_pint_unit(quantity: Any) -> Unit:
    if ours := _OUR_READINGS.get(tuple(quantity.unit_items())):
        return parse_unit(ours)
    dimension, scale = measure(type(quantity)(1.0, quantity.units))
    try:
        spelled = parse_unit(format(quantity.units, "~C"))
    except DeriveError:
        spelled = NO_UNIT
    if spelled.text in _COUNTS_TURNS or (spelled.dimension == dimension and math.isclose(spelled.scale, scale)):
        return spelled
    return Unit("?", dimension, scale)


def split_value(name: str, given: Any, needs: Kind, usual: Unit) -> tuple[Dynamic, Unit]:
    """The magnitude (a float, text, a tuple or an array) and unit of a caller's value, checked against `needs`."""
    if isinstance(needs, Text) and type(given) is str and given in needs.choices:
        return given, NO_UNIT
    element = needs.element if isinstance(needs, Series) else needs
    given = without_foreign_units(name, given)
    if hasattr(type(given), "unit_items"):
        magnitude, unit = given.magnitude, unit_of_quantity(given)
    elif isinstance(given, str):
        magnitude, unit = _split_text(name, given, needs, usual)
    elif items := _items_to_read(name, given, element):
        parts = [split_value(name, item, element, usual) for item in items]
        unit = parts[0][1]
        magnitude = [part if own == unit else unit.from_base(own.to_base(part)) for part, own in parts]
    else:
        magnitude, unit = given, NO_UNIT
    if isinstance(element, Text):
        return _text(name, magnitude, unit, needs), NO_UNIT
    if type(magnitude) is not float:
        magnitude = _numbers(name, magnitude)
    if element == TEMPERATURE and unit.text == "K":
        unit = parse_unit("degK")
    elif unit.text in _COUNTS_TURNS and parse_unit(usual.text.partition("/")[0]).is_angle:
        magnitude, unit = usual.from_base(unit.to_base(magnitude * math.tau)), usual
    elif usual.text in _COUNTS_TURNS and unit_sense(unit).role is Role.ANGULAR:
        magnitude, unit = usual.from_base(unit.to_base(magnitude / math.tau)), usual
    if unit.dimension is not element and unit.dimension != element:
        shown = f"{magnitude:g} {unit.printed if unit.text != '?' else ''}".strip() if type(magnitude) is float else ""
        require_kind(name, unit.dimension, element, usual, shown)
    if isinstance(needs, Series):
        magnitude = (magnitude,) if type(magnitude) is float else tuple(magnitude.ravel().tolist())
        if not magnitude or not all(map(math.isfinite, magnitude)):
            raise DeriveError(
                say("{} is empty or holds a value that is not a number", name), say("Give finite numbers.")
            )
    elif type(magnitude) is float and not math.isfinite(magnitude):
        raise DeriveError(say("{} is {}", name, magnitude), say("Give a finite number."))
    return magnitude, unit


def _items_to_read(name: str, given: Any, element: Kind) -> Sequence[object]:
    """Those of a list or an array of objects, unless all are bare numbers: each may have a unit of its own."""
    if type(given) is float or type(given) is int:
        return ()
    require_unmasked(name, given)
    if not isinstance(given, list | tuple):
        if isinstance(element, Text) or not (hasattr(given, "__array__") or isinstance(given, Sequence)):
            return ()
        if getattr(getattr(given, "dtype", None), "kind", "O") != "O":
            return ()
        import numpy

        if hasattr(given, "__array__") and (given := numpy.atleast_1d(numpy.asarray(given))).dtype.kind != "O":
            return ()
        given = list(given)
    return () if are_bare_numbers(given) else given


def base_value(name: str, given: object, needs: Kind, usual: Unit) -> Dynamic:
    magnitude, unit = split_value(name, given, needs, usual)
    return tuple(map(unit.to_base, magnitude)) if type(magnitude) is tuple else unit.to_base(magnitude)


def as_literal(name: str, given: object, needs: Kind, usual: Unit) -> Node:
    """A caller's single value as a sheet would state it."""
    magnitude, unit = split_value(name, given, needs, usual)
    written = parse_value(given) if isinstance(given, str) and isinstance(needs, Dimension) else None
    if written and is_literal(written) and literal_unit(written) == unit:
        return written

    def literal(value: float | str) -> Node:
        if isinstance(value, str):
            return String(value)
        shown = N_MM.unit_for(unit.dimension) if unit.text == "?" else unit
        return signed_number(f"{value if shown is unit else unit.to_base(value):.15g}", shown.text)

    if isinstance(magnitude, tuple):
        return ListOf(tuple(map(literal, magnitude)))
    if not isinstance(magnitude, float | str):
        raise DeriveError(
            say("{} must be one value here, not an array", name), say("For many values use a table: derive batch.")
        )
    stated = literal(magnitude)
    if isinstance(stated, Number) and written and value_doubts(given) != list(doubts_of_units(stated)):
        # The report and its record keep the text, so that verify meets the same doubt.
        return replace(stated, label=fold(str(given)).strip())
    return stated


def literal_unit(node: Node) -> Unit:
    """The unit in which a literal is written."""
    match node:
        case Negate(inner):
            return literal_unit(inner)
        case ListOf(items):
            return next((unit for unit in map(literal_unit, items) if unit.text), NO_UNIT)
        case Number(_, unit):
            return parse_unit(unit)
    return NO_UNIT


@lru_cache(maxsize=4096)
def parse_value(text: str) -> Node:
    """A value typed on its own, such as `380 mm`, `1/50` or `D13@200`."""
    return bars.as_quantity(text) if bars.is_notation(text) else parse(text)


def _as_one_value(node: Node, needs: Kind) -> Node:
    """`1/2 m` is half a metre where a length is asked for."""
    match node:
        case Negate(inner):
            return Negate(_as_one_value(inner, needs))
        case Binary("/", Number(above, ""), Number(below, unit)) if unit and parse_unit(unit).dimension == needs:
            return Number(f"{float(above) / float(below):.15g}", unit) if float(below) else node
    return node


def value_doubts(given: object, literal: Node | None = None) -> list[Notice]:
    """The warnings for a caller's value, which has been read without an error, perhaps into `literal`."""
    if isinstance(given, str) and re.search("[0-9]", given) and not isinstance(literal, String):
        text = fold(given).replace("\n", " ").strip()
        with suppress(DeriveError):  # a choice, or the name of a file
            # The input's own dimension has settled any fraction, as a unit after -> would.
            return misreadings(_as_one_value(parse_value(text), NUMBER), text, shown_in="")
    return list(doubts_of_units(literal)) if literal else []


def _split_text(name: str, text: str, needs: Kind, usual: Unit) -> tuple[Dynamic, Unit]:
    if isinstance(needs, Text):
        return re.sub(r"""^(["'])(.*)\1$""", r"\2", fold(f'"{text.strip(chr(34))}"')[1:-1].strip()), NO_UNIT
    try:
        node = _as_one_value(parse_value(text), needs)
        kind = kind_of(node, {})
        value = value_of(node, {})
    except DeriveError as error:
        example = (
            say("Write a number with its unit, such as 1 {}.", usual.text) if usual.text else say("Write a number.")
        )
        hint = example if error.message.startswith("unknown name") else error.hint
        raise DeriveError(say("cannot read {} = {}: {}", name, text[:60], error.message), hint) from None
    element = kind.element if isinstance(kind, Series) else kind
    if not isinstance(element, Dimension):
        require_kind(name, kind, needs, usual)
        return list(value), NO_UNIT
    unit = literal_unit(node) if is_literal(node) else N_MM.unit_for(element)
    return ([unit.from_base(item) for item in value] if isinstance(value, tuple) else unit.from_base(value)), unit


def _numbers(name: str, magnitude: object) -> Dynamic:
    if type(magnitude) is not int:
        require_unmasked(name, magnitude)
        require_no_scatter(name, magnitude)
    try:
        if type(magnitude) is int:
            return float(magnitude)
        import numpy

        array = numpy.asarray(magnitude)
        if array.dtype.kind not in "iufO" or magnitude is None or hasattr(type(magnitude), "unit_items"):
            raise TypeError
        if array.dtype.kind == "O" and not are_bare_numbers(array.flat):
            for item in array.flat:
                require_no_scatter(name, without_foreign_units(name, item))
        return array.astype(float, copy=False) if array.ndim else float(array)
    except DeriveError:
        raise
    except (TypeError, ValueError, OverflowError):
        hint = say('Give a number, an array, text such as "24 MPa", or a quantity such as Q(24, "MPa").')
        raise DeriveError(say("{} is not a number: {}", name, str(magnitude)[:60]), hint) from None


def _text(name: str, magnitude: object, unit: Unit, needs: Kind) -> Dynamic:
    if isinstance(magnitude, str):
        return (magnitude,) if isinstance(needs, Series) else magnitude
    import numpy

    array = numpy.asarray(magnitude)
    if array.dtype.kind not in ("UOT" if array.ndim else "UT"):
        require_kind(name, unit.dimension, needs, NO_UNIT)
    return tuple(array.tolist()) if isinstance(needs, Series) else array


def display_unit(text: str, kind: Kind) -> Unit:
    """The unit `text`, if a value of this kind can be shown in it."""
    unit = parse_unit(text)
    element = kind.element if isinstance(kind, Series) else kind
    if element == TEMPERATURE and unit.text == "K":
        return KELVIN_READING
    if unit.dimension != element:
        hint = mass_for_force_hint(unit.dimension, element)
        if element == TEMPERATURE_CHANGE and unit.dimension == TEMPERATURE:
            change = "K" if unit.text == "degK" else f"delta_{unit.text}"
            hint = say(
                "For a change write -> {}. For an absolute temperature write degK in place of K, as in"
                " 293.15 degK, or add 0 degK to the expression.",
                change,
            )
        elif element == LENGTH / Dimension(time=2) and unit.text == "g":
            hint = say("g is the gram. For a multiple of gravity write -> g_0.")
        elif not hint and isinstance(element, Dimension):
            usual = N_MM.unit_for(element).printed or Words("none", "無次元")
            hint = say("Its unit is {}. Check the expression, or ask for such a unit.", usual)
        message = say("cannot show {} in {}, which is {}", describe(kind), unit.printed, describe(unit.dimension))
        raise DeriveError(message, hint or say("Leave the unit out."))
    return unit


@lru_cache(maxsize=1024)
def _pint_unit(text: str) -> object:
    from pint.util import to_units_container

    return to_units_container(registry().Unit(for_registry(text)))


def to_python(value: Dynamic, kind: Kind, unit: Unit, converted: bool = False) -> Any:
    """An inner value, or one already `converted` to `unit`, as callers get it: a quantity, text or a truth value."""
    if isinstance(kind, Series) and isinstance(kind.element, Dimension):
        import numpy

        value = numpy.array(value)
    elif not isinstance(kind, Dimension):
        return value
    return quantity_of(value if converted else unit.from_base(value), _pint_unit(unit.text))


def value_text(value: float, unit: Unit, digits: int = 5) -> str:
    return unit.after(significant(unit.from_base(value), digits))
