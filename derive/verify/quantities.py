"""A record's `{"value", "unit"}` entries, compared and put into words."""

import math
from functools import lru_cache
from typing import Any

from derive.errors import DeriveError
from derive.evaluate.rounding import significant
from derive.record.content import Record
from derive.units.spelling import from_pint
from derive.units.unit import Unit, parse_unit
from derive.words import say


@lru_cache(maxsize=1024)
def _unit(text: str) -> Unit | None:
    """By the sheet language's reader, which takes the record's spellings and, unlike pint's, evaluates nothing."""
    try:
        return parse_unit(from_pint(text))
    except DeriveError:
        return None


def _is_number(value: Any) -> bool:
    return type(value) is float or (type(value) is int and abs(value) < 1e300)


def in_unit(entry: Record, unit: str) -> Any:
    """The value in another unit, or None if it has no such value."""
    value = entry["value"]
    if isinstance(value, list):
        return [in_unit({**entry, "value": item}, unit) for item in value]
    if entry["unit"] == unit:
        return float(value) if _is_number(value) else value
    own, other = _unit(entry["unit"]), _unit(unit)
    if not (own and other and own.dimension == other.dimension and _is_number(value)):
        return None
    return float(other.from_base(own.to_base(value)))


def same_value(first: Record, second: Record, tolerance: float) -> bool:
    def same(ours: Any, theirs: Any) -> bool:
        if isinstance(ours, list) and isinstance(theirs, list):
            return len(ours) == len(theirs) and all(map(same, ours, theirs))
        if _is_number(ours) and _is_number(theirs):
            return math.isclose(ours, theirs, rel_tol=tolerance)
        return type(ours) is type(theirs) and ours == theirs

    return same(in_unit(first, second["unit"]), second["value"])


def quantity_text(entry: Record | None, other: Record | None = None) -> str:
    """With as few digits, from four up, as tell it from `other`."""
    if entry is None:
        return say("nothing")
    digits = next(
        (count for count in range(4, 12) if not other or _text(entry["value"], count) != _text(other["value"], count)),
        12 if other and other["unit"] == entry["unit"] else 4,
    )
    unit = _unit(entry["unit"])
    return f"{_text(entry['value'], digits)} {unit.printed if unit else entry['unit']}".strip()


def _text(value: Any, digits: int) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_text(item, digits) for item in value[:8])}{', …' if len(value) > 8 else ''}]"
    if value is None:
        return "–"
    if _is_number(value):
        return significant(value, max(digits, 7) if float(f"{value:.7g}") == value else digits)
    return f'"{value[:60]}"' if isinstance(value, str) else str(value).lower()[:60]


def same_ratio(first: Record, second: Record, tolerance: float) -> bool:
    return same_value({"value": first["ratio"], "unit": ""}, {"value": second["ratio"], "unit": ""}, tolerance)


def stated_text(given: Record) -> str:
    return given["stated"] + (f" ± {given['scatter']}" if "scatter" in given else "")
