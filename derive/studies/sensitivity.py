"""The inputs of a sheet, ranked by how much each moves a result."""

import math
from collections.abc import Sequence

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.functions import ROUNDINGS
from derive.language.tree import Call, names_in, walk
from derive.language.variables import Variable
from derive.program.instructions import Operation, Program
from derive.program.row_results import checks_of
from derive.studies.gradients import Gradients
from derive.studies.results import check_titles, numeric_results, results_named
from derive.tables.remarks import Remark, doubt
from derive.units.kinds import TEMPERATURE, Dimension
from derive.units.unit import NO_UNIT, Unit
from derive.words import joined, say


@frozen
class Effect:
    """`slope` is in the result's unit for each of the input's; `elasticity` in % for each %. Either may be NaN."""

    variable: Variable
    value: float
    slope: float
    elasticity: float


@frozen
class Target:
    name: str
    is_ratio: bool
    value: float
    unit: Unit
    effects: tuple[Effect, ...]


@frozen
class Sensitivities:
    """`asked` holds the results that were named."""

    program: Program
    targets: Sequence[Target]
    remarks: Sequence[Remark]
    asked: Sequence[str]

    def frame(self) -> pl.DataFrame:
        rows = [
            {
                "result": f"ratio: {target.name}" if target.is_ratio else target.name,
                "result unit": target.unit.for_pint or None,
                "input": effect.variable.name,
                "input value": effect.value,
                "input unit": effect.variable.unit.for_pint or None,
                "derivative": effect.slope,
                "elasticity": effect.elasticity,
            }
            for target in self.targets
            for effect in target.effects
        ]
        return pl.DataFrame(rows, infer_schema_length=None).fill_nan(None)


def run_sensitivity(program: Program, results: Sequence[str]) -> Sensitivities:
    names = results_named(program, results)
    inputs = [key for key, variable in program.inputs.items() if isinstance(variable.kind, Dimension)]
    gradients, titles = Gradients(program, inputs), check_titles(program)
    targets = [
        _target(titles[check.key], True, *found, NO_UNIT, gradients)
        for check in (() if names else checks_of(program))
        if (found := gradients.of_ratio(check))
    ]
    for name in names or (() if targets else numeric_results(program)):
        unit = program.variables[name].unit
        if gradients.values[name] is None:
            if names:
                hint = say("It stands in a branch that is not taken, or after a require that fails. Set other inputs.")
                raise DeriveError(say("{} has no value at these inputs", name), hint)
            continue
        targets.append(_target(name, False, gradients.values[name], gradients.by_key(name), unit, gradients))
    if not (inputs and targets):
        raise DeriveError(
            say("there is nothing to rank"), say("The sheet needs a number as an input, and a result or a check.")
        )
    remarks = [Remark("sensitivity_method"), *gradient_remarks(gradients)]
    if any(math.isnan(effect.elasticity) for target in targets for effect in target.effects):
        remarks.append(Remark("no_elasticity"))
    return Sensitivities(program, targets, remarks, names)


def gradient_remarks(gradients: Gradients) -> list[Remark]:
    remarks = [doubt("branches-meet", "kink", joined(", ", gradients.kinks))] if gradients.kinks else []
    rounded = (each for each in gradients.program.operations if _rounds_what_varies(each, gradients))
    names = dict.fromkeys(gradients.program.variables[each.key].name for each in rounded)
    return [*remarks, Remark("rounded", (", ".join(names),))] if names else remarks


def _rounds_what_varies(step: Operation, gradients: Gradients) -> bool:
    parts = walk(step.expression) if step.expression else ()
    rounded = (part.args[0] for part in parts if isinstance(part, Call) and part.function in ROUNDINGS)
    return any(gradients.by_key(step.bindings.get(name, "")).any() for each in rounded for name in names_in(each))


def _target(name: str, is_ratio: bool, value: float, gradient: np.ndarray, unit: Unit, gradients: Gradients) -> Target:
    effects = []
    for key, slope in zip(gradients.inputs, gradient.tolist(), strict=True):
        variable, stated = gradients.program.variables[key], gradients.values[key]
        # A percentage of a temperature depends on the scale.
        has_share = value != 0 and TEMPERATURE not in (variable.kind, unit.dimension)
        elasticity = slope * stated / value if has_share else math.nan if slope else 0.0
        shown = variable.unit.from_base(stated)
        effects.append(Effect(variable, shown, slope * variable.unit.scale / unit.scale + 0.0, elasticity + 0.0))
    # Rounded, so that inputs of equal effect keep the sheet's order.
    effects.sort(key=lambda each: (not each.slope, -round(abs(np.nan_to_num(each.elasticity, nan=np.inf)), 9)))
    return Target(name, is_ratio, unit.from_base(value), unit, tuple(effects))
