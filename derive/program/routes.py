"""A chain worked out beside a program, only to compare with it. It prints no steps and raises no errors."""

import math
from collections.abc import Mapping
from functools import partial

from derive.catalogue.compiled import CompiledStep
from derive.catalogue.declarations import Declaration
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Dynamic, Values
from derive.frozen import frozen
from derive.language.tree import Value
from derive.models.registry import model_value
from derive.units.kinds import Series


@frozen
class Route:
    """`steps` give the symbol `name` from the variables in `keys` and the values in `fixed`, both by symbol."""

    name: str
    steps: tuple[Declaration, ...]
    keys: Mapping[str, str]
    fixed: Mapping[str, Value]
    library: Library

    def value(self, values: Values) -> Dynamic | None:
        """None where the source has no value for these inputs, or the run has none for one of them."""
        if not all(key in values for key in self.keys.values()):
            return None
        known = self._inputs(values)
        try:
            for step in self._compiled(SCALAR):
                for name in step.formula.inputs:
                    step.formula.symbols[name].admit(known[name])
                if not all(holds(known) for _, holds in step.requirements):
                    return None
                known[step.name] = step.compute(known)
        except (DeriveError, ValueError, ArithmeticError):
            return None
        value = known[self.name]
        return None if isinstance(value, float) and not math.isfinite(value) else value

    def column(self, values: Values) -> Dynamic | None:
        """A number for each row, NaN where it has none. None if the rows must be worked one by one."""
        import numpy as np

        from derive.catalogue.compiled_arrays import inadmissible
        from derive.evaluate.arrays import GUARDED

        kinds = (step.symbols[name].kind for step in self.steps for name in step.inputs)
        if any(step.model for step in self.steps) or any(isinstance(kind, Series) for kind in kinds):
            return None
        known = self._inputs(values)
        refused: Dynamic = False
        for step in self._compiled(GUARDED):
            for name in step.formula.inputs:
                refused = refused | inadmissible(step.formula.symbols[name], np.asarray(known[name]))
            for _, holds in step.requirements:
                refused = refused | np.not_equal(holds(known), 1)
            known[step.name] = step.compute(known)
        return np.where(refused | ~np.isfinite(known[self.name]), np.nan, known[self.name])

    def _inputs(self, values: Values) -> dict[str, Dynamic]:
        return {**self.fixed, **{name: values[key] for name, key in self.keys.items()}}

    def _compiled(self, arithmetic: Arithmetic) -> list[CompiledStep]:
        known, steps = {*self.keys, *self.fixed}, []
        model = partial(model_value, library=self.library, warns=False)
        for formula in self.steps:
            known.add(formula.result.name)
            steps.append(CompiledStep(formula, known, model, arithmetic))
        return steps
