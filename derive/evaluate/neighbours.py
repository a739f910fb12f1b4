"""The values of other libraries. numpy drops a unit or a mask without a word, so each is looked at first."""

import numbers
from collections.abc import Mapping
from itertools import combinations
from typing import Any

from derive.errors import DeriveError
from derive.words import say

_PLAIN = frozenset({float, int, str})
_NAMES_FOR_A_UNIT = ("units", "unit", "dimensionality", "dimensions", "dim")


def without_foreign_units(name: str, given: Any) -> Any:
    """`given`, or the pint quantity that a pint-pandas column holds. What has a unit of another kind is refused."""
    if type(given) in _PLAIN:
        return given
    if hasattr(type(given), "unit_items"):
        if hasattr(type(given), "rel"):  # pint's Measurement
            require_no_scatter(name, given.magnitude)
        return given
    if hasattr(getattr(given, "dtype", None), "units"):
        quantity: Any = getattr(getattr(given, "array", given), "quantity", None)
        if hasattr(quantity, "unit_items"):
            return type(quantity)(_floats(quantity.magnitude), quantity.units)
    if (unit := _unit_carried(given)) is not None:
        library, unit = type(given).__module__.partition(".")[0], str(unit)[:40]
        message = say("{} has a unit from {} ({}), which cannot be read", name, library, unit)
        raise DeriveError(message, say('Give its bare numbers with their unit, as in Q(x.value, "mm").'))
    return given


def _floats(magnitude: Any) -> Any:
    return magnitude.to_numpy(dtype=float, na_value=float("nan")) if hasattr(magnitude, "isna") else magnitude


def _unit_carried(given: Any) -> object:
    attributes = getattr(given, "attrs", None)
    notes = (attributes.get(key) for key in ("units", "unit")) if isinstance(attributes, Mapping) else ()
    if hasattr(type(given), "iloc"):  # pandas gives its labels as attributes
        kinds = given.dtypes if given.ndim > 1 else [given.dtype]
        found = (getattr(kind, "units", None) for kind in kinds)
    else:
        found = (getattr(given, key, None) for key in _NAMES_FOR_A_UNIT)
    inside = getattr(given, "data", None) if hasattr(type(given), "coords") else None  # xarray wraps any array
    wrapped = getattr(inside, "units", None)
    return next((each for each in (*found, *notes, wrapped) if each is not None and not callable(each)), None)


def are_bare_numbers(items: Any) -> bool:
    return all(
        issubclass(kind, numbers.Real) and not any(hasattr(kind, key) for key in _NAMES_FOR_A_UNIT)
        for kind in set(map(type, items))
    )


def require_unmasked(name: str, given: Any) -> None:
    mask = getattr(given, "mask", None)
    if mask is None or callable(mask):  # that of pandas is a method
        return
    import numpy

    if len(masked := numpy.flatnonzero(mask)):
        message = say("{} has no value at element {}: it is masked", name, int(masked[0]))
        raise DeriveError(message, say("Leave the masked elements out of every input, or fill them."))


def require_no_scatter(name: str, given: object) -> None:
    if hasattr(type(given), "std_dev"):
        hint = say("Give its nominal_value. To carry the scatter through, use a sheet's uncertainty().")
        raise DeriveError(say("{} has an uncertainty, which would be lost", name), hint)


def labels_of(given: Any) -> list[tuple[object, Any]]:
    """The name and the labels of each axis, where it has them. `Q` keeps those of a column."""
    if hasattr(type(given), "iloc"):
        return [(None, each) for each in given.axes]
    if hasattr(type(given), "coords"):
        return [(each, given.indexes.get(each)) for each in given.dims]
    return vars(given).get("_labels", []) if hasattr(type(given), "unit_items") else []


def require_same_rows(inputs: Mapping[str, Any]) -> None:
    """pandas and xarray pair values by their labels, and we by their places, from the last axis."""
    labelled = [(name, axes[::-1]) for name, each in inputs.items() if (axes := labels_of(each))]
    for (first, ours), (name, theirs) in combinations(labelled, 2):
        for (axis, labels), (other_axis, others) in zip(ours, theirs, strict=False):
            if (axis and other_axis and axis != other_axis) or not (
                labels is None or others is None or labels.equals(others)
            ):
                message = say("the rows of {} and {} have different labels", first, name)
                raise DeriveError(
                    message, say("Take both from one frame, or pass to_numpy() to pair them by position.")
                )
