"""Numerical models. A catalogue entry's `model: module.name` runs `MODELS[name]` of a module here."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from derive.errors import DeriveError
from derive.units.unit import NO_UNIT, Unit
from derive.words import NO_WORDS, Words

if TYPE_CHECKING:
    from derive.catalogue.declarations import Declaration
    from derive.catalogue.library import Library


@dataclass(frozen=True)
class Axis:
    label: Words
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Trace:
    """Points in the inner units, drawn as a `line`, a `dashed` line or `points`."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    label: Words = NO_WORDS
    style: str = "line"


@dataclass(frozen=True)
class Curve:
    """What a plot shows. `shaded` is a range of x, such as a validity range."""

    name: str
    title: Words
    x: Axis
    y: Axis
    traces: tuple[Trace, ...]
    shaded: tuple[float, float] | None = None


@dataclass(frozen=True)
class Detail:
    """A figure beside a model's result, in the inner units: a slip, a share, a residual."""

    name: str
    label: Words
    value: float
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Outcome:
    """A model's result in the inner units. A report draws the first of its curves."""

    value: Any
    method: Words
    convergence: tuple[Detail, ...] = ()
    details: tuple[Detail, ...] = ()
    curves: tuple[Curve, ...] = ()


# A model takes its inputs by name, in the inner units, and raises DeriveError if it has no result.
Model = Callable[[Mapping[str, Any], "Library"], Outcome]


def _module(formula: "Declaration") -> tuple[Any, str]:
    match = re.fullmatch(r"([a-z][a-z0-9_]*)\.(\w+)", formula.model)
    if match and find_spec(name := f"{__name__}.{match[1]}") and match[2] in getattr(import_module(name), "MODELS", ()):
        return import_module(name), match[2]
    raise DeriveError(f"there is no numerical model {formula.model}", "Declare an equation instead.", formula.location)


def model_value(formula: "Declaration", values: Mapping[str, Any], library: "Library") -> Any:
    """The result alone. A module's `VALUES[name]`, where it has one, gives it without the cost of the curves."""
    module, model = _module(formula)
    if quick := getattr(module, "VALUES", {}).get(model):
        return quick({name: values[name] for name in formula.inputs}, library)
    return run_model(formula, values, library).value


def run_model(formula: "Declaration", values: Mapping[str, Any], library: "Library") -> Outcome:
    module, model = _module(formula)
    return module.MODELS[model]({name: values[name] for name in formula.inputs}, library)
