"""What `help`, `f?` and `inspect.signature` find on a formula."""

from collections.abc import Callable
from typing import Any

from derive.catalogue.declarations import Symbol
from derive.units.kinds import TRUTH, Series, Text


class OfInstances:
    """An attribute that is worked out when it is asked for. Unlike a property, it leaves the class its own."""

    def __init__(self, work_out: Callable[[Any], object], of_the_class: object) -> None:
        self.work_out, self.of_the_class = work_out, of_the_class

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self.of_the_class if instance is None else self.work_out(instance)


class _Optional:
    def __repr__(self) -> str:
        return "<optional>"

    def __reduce__(self) -> str:
        return "OPTIONAL"


# The default of an input that a formula works out or does without.
OPTIONAL = _Optional()


def unit_annotation(symbol: Symbol) -> object:
    """As `derive.checked` declares it: the unit, or the list of choices."""
    kind = symbol.kind.element if isinstance(symbol.kind, Series) else symbol.kind
    if isinstance(kind, Text):
        return list(kind.choices) or str
    return (
        bool
        if kind == TRUTH
        else f"list of {symbol.unit.text or 'numbers'}"
        if kind is not symbol.kind
        else symbol.unit.text
    )
