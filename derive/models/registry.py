"""Finding and running models: a catalogue entry's `model: module.name` is `MODELS[name]` of a module here."""

import re
import warnings
from collections.abc import Callable, Iterable
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TypeVar

from derive.catalogue.compiled import CompiledChain
from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.library import Library
from derive.errors import DeriveError, RangeWarning
from derive.evaluate.arithmetic import Values
from derive.language.tree import Value
from derive.models.outcomes import Outcome
from derive.words import say

# A model takes its inputs by name, in the inner units, and raises DeriveError if it has no result.
Model = Callable[[Values, Library], Outcome]
T = TypeVar("T")


def _module(formula: Declaration) -> tuple[ModuleType, str]:
    match = re.fullmatch(r"([a-z][a-z0-9_]*)\.(\w+)", formula.model)
    if match and find_spec(name := f"{__package__}.{match[1]}"):
        module = import_module(name)
        if match[2] in getattr(module, "MODELS", ()):
            return module, match[2]
    raise DeriveError(
        say("there is no numerical model {}", formula.model), say("Declare an equation instead."), formula.location
    )


def model_value(formula: Declaration, values: Values, library: Library, warns: bool) -> Value:
    """The result alone. A module's `VALUES[name]`, where it has one, gives it without the cost of the curves."""
    module, model = _module(formula)
    if quick := getattr(module, "VALUES", {}).get(model):
        return _called(quick, formula, values, library)
    outcome = run_model(formula, values, library)
    for notice in outcome.notices if warns else ():
        if notice.is_warning:
            warnings.warn(f"{formula.id}: {notice.text.en}", RangeWarning, stacklevel=5)
    return outcome.value


def run_model(formula: Declaration, values: Values, library: Library) -> Outcome:
    module, model = _module(formula)
    return _called(module.MODELS[model], formula, values, library)


def _called(model: Callable[[Values, Library], T], formula: Declaration, values: Values, library: Library) -> T:
    try:
        return model({name: values[name] for name in formula.inputs}, library.for_model(formula))
    except KeyError as error:
        if library.source(formula.source).built_in:
            raise
        message = say("the model {} needs {}, which {} does not give it", formula.model, error.args[0], formula.source)
        raise DeriveError(message, say("Copy it from the shipped source."), formula.location) from None


def compiled_chain(
    source: Source, formula: Declaration, given: Iterable[str], library: Library, warns: bool = True
) -> CompiledChain:
    """A chain gives bare values, so a model's notices become Python warnings unless `warns` is off."""
    return CompiledChain(source, formula, given, partial(model_value, library=library, warns=warns))
