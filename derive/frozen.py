"""`@frozen`: a frozen dataclass whose methods are made when they are first used.

`dataclass(frozen=True)` compiles six methods for each class as its module is imported, which was a third of a cold
report. A run calls few of them.
"""

from collections.abc import Callable
from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from reprlib import recursive_repr
from typing import Any, TypeVar, dataclass_transform, overload

Data = TypeVar("Data")


class _Factory:
    def __repr__(self) -> str:
        return "<factory>"


def _initialiser(owner: type) -> Callable[..., None]:
    """Written out, as `dataclass` does it, since a loop over the fields would slow down every tree."""
    every = fields(owner)
    scope: dict[str, Any] = {"_set": object.__setattr__, "_unset": _Factory()}
    named: tuple[list[str], list[str]] = [], []
    body = []
    for each in every:
        name, is_made = each.name, each.default_factory is not MISSING
        scope[default := f"_default_{name}"] = each.default_factory if is_made else each.default
        value = f"{default}()" if is_made else default
        if each.init:
            given = "=_unset" if is_made else "" if each.default is MISSING else f"={default}"
            named[bool(each.kw_only)].append(name + given)
            value = f"{value} if {name} is _unset else {name}" if is_made else name
        if each.init or is_made or each.default is not MISSING:
            body.append(f"_set(self, {name!r}, {value})")
    body.append("self.__post_init__()" if hasattr(owner, "__post_init__") else "pass")
    parameters = ", ".join(["self", *named[0], *(["*", *named[1]] if named[1] else ())])
    exec(f"def __init__({parameters}): {'; '.join(body)}", scope)  # noqa: S102 (only our own fields' names)
    scope["__init__"].__annotations__ = {each.name: each.type for each in every if each.init} | {"return": None}
    return scope["__init__"]


def _values(names: list[str]) -> Callable[[object], object]:
    return attrgetter(*names) if len(names) > 1 else lambda instance: tuple([getattr(instance, each) for each in names])


def _equality(owner: type) -> Callable[..., object]:
    values = _values([each.name for each in fields(owner) if each.compare])
    return lambda one, other: values(one) == values(other) if other.__class__ is one.__class__ else NotImplemented


def _hashing(owner: type) -> Callable[..., int]:
    values = _values([each.name for each in fields(owner) if (each.compare if each.hash is None else each.hash)])
    return lambda instance: hash(values(instance))


def _wording(owner: type) -> Callable[..., str]:
    names = [each.name for each in fields(owner) if each.repr]

    @recursive_repr()
    def words(instance: object) -> str:
        return f"{type(instance).__qualname__}({', '.join(f'{name}={getattr(instance, name)!r}' for name in names)})"

    return words


_MAKERS = {"__init__": _initialiser, "__repr__": _wording, "__eq__": _equality, "__hash__": _hashing}


class _Unmade:
    """Stands for a method until it is looked up."""

    def __init__(self, owner: type, name: str) -> None:
        self.owner, self.name = owner, name

    def __get__(self, instance: object, asker: type | None = None) -> object:
        method = _MAKERS[self.name](self.owner)
        method.__qualname__ = f"{self.owner.__qualname__}.{self.name}"
        setattr(self.owner, self.name, method)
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
    for name in _MAKERS if eq else ("__init__", "__repr__"):
        if name not in vars(owner):
            setattr(owner, name, _Unmade(owner, name))
    return owner


@overload
def frozen(plain: type[Data], /) -> type[Data]: ...
@overload
def frozen(*, eq: bool = ..., kw_only: bool = ..., slots: bool = ...) -> Callable[[type[Data]], type[Data]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(plain: type | None = None, /, *, eq: bool = True, kw_only: bool = False, slots: bool = False) -> Any:
    return _freeze(plain, eq, kw_only, slots) if plain else lambda later: _freeze(later, eq, kw_only, slots)
