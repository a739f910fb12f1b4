"""A value from outside the function, as a literal, and whether it has changed since it was read."""

import math
import numbers
from collections.abc import Callable, Mapping
from typing import Any

from derive.api.callees import Callee
from derive.api.translation.refusals import cannot_use
from derive.errors import DeriveError
from derive.evaluate.neighbours import without_foreign_units
from derive.evaluate.quantities import as_literal, unit_of_quantity
from derive.language.tree import Binary, Call, ListOf, Node, Number, Pi, String
from derive.typing_forms import fold
from derive.units.kinds import NUMBER
from derive.units.unit import NO_UNIT
from derive.words import say

EULER = Call("exp", (Number("1"),))
_MATHEMATICAL: dict[float, Node] = {math.pi: Pi(), math.e: EULER, math.tau: Binary("*", Number("2"), Pi())}


class OuterValues:
    """Those that a function was read with. Python would look each up anew at every call."""

    def __init__(self) -> None:
        self._read: dict[str, tuple[Callable[[], object], object, object]] = {}

    def clear(self) -> None:
        self._read = {}

    def note(self, typed: str, look_up: Callable[[], object]) -> Any:
        self._read[typed] = look_up, (value := look_up()), _content(value)
        return value

    def have_changed(self) -> bool:
        for look_up, value, content in self._read.values():
            now = look_up()
            if (now is not value) if content is None else (_content(now) != content):
                return True
        return False


def _content(value: Any) -> object:
    """What can change while the object stays the same. None for what cannot."""
    if type(value) in (float, int, str):
        return (value,)
    if isinstance(value, Callee):
        return (value._function,)
    if is_pint_unit(value):
        return (value._units,)
    if hasattr(type(value), "unit_items"):
        return _held(value._magnitude), value._units
    if isinstance(value, list | tuple | Mapping):
        return list(map(_held, value.items() if isinstance(value, Mapping) else value))
    return value.tolist() if hasattr(type(value), "tolist") else None


def _held(value: object) -> object:
    return _content(value) or id(value)


def is_pint_unit(value: object) -> bool:
    return hasattr(type(value), "dimensionality") and hasattr(value, "_units") and not hasattr(value, "magnitude")


def text_literal(text: str) -> String:
    if '"' in fold(text) or not text.replace("\u3000", " ").isprintable():
        raise DeriveError(say("{} cannot hold a quotation mark or a line break", repr(text[:40])), say("Leave it out."))
    return String(fold(f'"{text}"')[1:-1])


def literal_of(name: str, value: Any) -> Node:
    value = 1 * value if is_pint_unit(value) else without_foreign_units(name, value)
    if isinstance(value, str):
        return text_literal(value)
    if type(value) is float and value in _MATHEMATICAL:
        return _MATHEMATICAL[value]
    if (isinstance(value, list | tuple) or getattr(value, "ndim", 0) == 1) and len(value):
        return ListOf(tuple(literal_of(name, each) for each in value))
    if hasattr(type(value), "unit_items"):
        return as_literal(name, value, unit_of_quantity(value).dimension, NO_UNIT)
    if isinstance(value, bool) or value is None:
        hint = say('For a switch, use an input with choices, such as ["yes", "no"].')
        raise cannot_use(value, hint)
    if not isinstance(value, numbers.Number):
        hint = say("From outside, a checked function takes numbers, quantities, text, and lists or dicts of them.")
        raise DeriveError(say("{} cannot be used here: it is a {}", name, type(value).__name__), hint)
    return as_literal(name, value, NUMBER, NO_UNIT)
