"""A Python value as a sheet would state it."""

import numbers
from typing import Any

from derive.errors import DeriveError
from derive.evaluate.neighbours import without_foreign_units
from derive.evaluate.quantities import as_literal, parse_value, unit_of_quantity, value_doubts
from derive.language.bars import is_notation
from derive.language.tree import String, is_literal
from derive.language.unparse import unparse
from derive.typing_forms import fold
from derive.units.kinds import NUMBER, Kind
from derive.units.unit import NO_UNIT
from derive.words import say

_HINT = say('Give a number, a list, text such as "24 MPa", or a quantity such as Q(24, "MPa").')


def can_be_stated(value: object) -> bool:
    if hasattr(value, "unit_items"):
        return not isinstance(value, type)
    return not isinstance(value, bool | type) and (
        isinstance(value, str | list | tuple | numbers.Real) or getattr(value, "ndim", None) in (0, 1)
    )


def sheet_text(name: str, value: Any) -> str:
    value = without_foreign_units(name, value) if can_be_stated(value) else value
    if not can_be_stated(value):
        raise DeriveError(say("{} cannot be an input: it is a {}", name, type(value).__name__), _HINT)
    if isinstance(value, str):
        return _from_text(name, value)
    magnitude = value.magnitude if hasattr(value, "unit_items") else value
    if _is_list(magnitude):
        items = list(value)
        if not items or any(map(_is_list, items)):
            raise DeriveError(say("{} must be a flat list with something in it", name), _HINT)
        return f"[{', '.join(sheet_text(name, item) for item in items)}]"
    kind: Kind = unit_of_quantity(value).dimension if hasattr(value, "unit_items") else NUMBER
    return unparse(as_literal(name, value, kind, NO_UNIT))


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple) or getattr(value, "ndim", None) not in (None, 0)


def _from_text(name: str, text: str) -> str:
    """`24 MPa` and `4-D22` are quantities; what does not start as one is a choice."""
    text = text.strip()
    if is_notation(text) and not text[0].isdigit():  # a size alone, as bar_area takes it
        return unparse(String(text))
    try:
        node = parse_value(text)
    except DeriveError as error:
        if text[:1].isdigit() or text[:1] in ("-", "+", ".", "["):
            raise DeriveError(say("cannot read {} = {}: {}", name, text[:60], error.message), error.hint) from None
        node = None
    if node and (is_literal(node) or text[0].isdigit()):
        # Respacing would settle a doubt that the caller has not.
        return " ".join(fold(text).split()) if value_doubts(text) else unparse(node)
    if any(mark in text for mark in '"“”＂\n'):
        raise DeriveError(say("{} cannot hold a quotation mark or a line break", name), say("Leave it out."))
    return unparse(String(text))
