"""`@frozen`: a frozen dataclass whose methods are compiled when they are first used.

`dataclass(frozen=True)` compiles six methods for each class as its module is imported, which was a third of a cold
report. A run calls few of them.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import FrozenInstanceError, dataclass, field, fields, make_dataclass
from typing import Any, TypeVar, dataclass_transform, overload

Data = TypeVar("Data")

_NO_METHODS = {"init": False, "repr": False, "eq": False}
# What makes `dataclass` write each method.
_ASKING_FOR = {
    "__init__": {"init": True, "frozen": True},
    "__repr__": {"repr": True},
    "__eq__": {"eq": True},
    "__hash__": {"unsafe_hash": True},
}


class _Uncompiled:
    """Stands for a method until it is looked up, then puts in its place that of a dataclass with the same fields."""

    def __init__(self, owner: type, name: str) -> None:
        self.owner, self.name = owner, name

    def __get__(self, instance: object, asker: type | None = None) -> object:
        owner = self.owner
        body = {"__doc__": owner.__doc__, **({"__post_init__": None} if hasattr(owner, "__post_init__") else {})}
        alike = [(each.name, each.type, copy(each)) for each in fields(owner)]
        options: dict[str, Any] = _NO_METHODS | _ASKING_FOR[self.name]
        method = vars(make_dataclass(owner.__name__, alike, namespace=body, **options))[self.name]
        setattr(owner, self.name, method)
        return method.__get__(instance, asker)


def _restore_slots(instance: object, state: tuple[None, dict[str, object]]) -> None:
    for name, value in state[1].items():
        object.__setattr__(instance, name, value)


def _freeze(plain: Any, eq: bool, kw_only: bool, slots: bool) -> Any:
    plain.__doc__ = plain.__doc__ or plain.__name__  # or `dataclass` works one out from the signature
    owner: Any = dataclass(plain, init=False, repr=False, eq=False, kw_only=kw_only, slots=slots)

    def refuse(instance: object, name: str, *value: object) -> None:
        if type(instance) is owner or name in owner.__dataclass_fields__:
            raise FrozenInstanceError(name)
        (object.__setattr__ if value else object.__delattr__)(instance, name, *value)

    owner.__setattr__ = owner.__delattr__ = refuse
    if slots:
        owner.__setstate__ = _restore_slots
    for name in _ASKING_FOR if eq else ("__init__", "__repr__"):
        if name not in vars(owner):
            setattr(owner, name, _Uncompiled(owner, name))
    return owner


@overload
def frozen(plain: type[Data], /) -> type[Data]: ...
@overload
def frozen(*, eq: bool = ..., kw_only: bool = ..., slots: bool = ...) -> Callable[[type[Data]], type[Data]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(plain: type | None = None, /, *, eq: bool = True, kw_only: bool = False, slots: bool = False) -> Any:
    return _freeze(plain, eq, kw_only, slots) if plain else lambda later: _freeze(later, eq, kw_only, slots)
