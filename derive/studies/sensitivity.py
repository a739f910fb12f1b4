"""The inputs of a sheet, ranked by how much each moves a result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from derive.calc.program import Variable
from derive.calc.result_table import check_titles
from derive.calc.rows import checks_of
from derive.errors import DeriveError
from derive.evaluate.rounding import significant
from derive.studies.gradients import Gradients
from derive.studies.study import Cell, Named, Section, Study, numeric_results, results_named, with_unit
from derive.tables.remarks import Remark, filled
from derive.units.kinds import TEMPERATURE, Dimension
from derive.units.unit import NO_UNIT, Unit

if TYPE_CHECKING:
    from derive.calc.sheet import Sheet

_BAR = 8


@dataclass(frozen=True)
class Effect:
    """`slope` is in the result's unit for each of the input's; `elasticity` in % for each %. Either may be NaN."""

    variable: Variable
    value: float
    slope: float
    elasticity: float


@dataclass(frozen=True)
class Target:
    name: str
    is_ratio: bool
    value: float
    unit: Unit
    effects: tuple[Effect, ...]


def run_sensitivity(sheet: "Sheet", results: Sequence[str]) -> "Sensitivity":
    program = sheet.program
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
        targets.append(_target(name, False, gradients.values[name], gradients.by_key(name), unit, gradients))
    if not (inputs and targets):
        raise DeriveError("there is nothing to rank", "The sheet needs a number as an input, and a result or a check.")
    remarks = [Remark("sensitivity_method"), *gradient_remarks(gradients)]
    if any(math.isnan(effect.elasticity) for target in targets for effect in target.effects):
        remarks.append(Remark("no_elasticity"))
    return Sensitivity(sheet, targets, remarks)


def gradient_remarks(gradients: Gradients) -> list[Remark]:
    return [Remark("kink", (", ".join(gradients.kinks),), True)] if gradients.kinks else []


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


class Sensitivity(Study):
    """One row for each result and input, the most influential first."""

    def __init__(self, sheet: "Sheet", targets: Sequence[Target], remarks: Sequence[Remark]) -> None:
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
            for target in targets
            for effect in target.effects
        ]
        super().__init__(sheet, pl.DataFrame(rows, infer_schema_length=None).fill_nan(None), remarks)
        self._targets = targets

    def _sections(self, say: Mapping[str, str]) -> Iterator[Section]:
        lang = self._sheet.program.header.lang
        heads = [say[key] for key in ("input", "meaning", "value", "derivative", "elasticity")]
        for target in self._targets:
            largest = max(abs(np.nan_to_num(effect.elasticity)) for effect in target.effects) or 1.0
            rows: list[list[Cell]] = [
                [
                    Named(effect.variable),
                    effect.variable.meaning.get(lang),
                    with_unit(significant(effect.value), effect.variable.unit),
                    _slope_text(effect, target.unit),
                    "–" if math.isnan(effect.elasticity) else f"{effect.elasticity:+.3f}",
                    "■" * round(_BAR * abs(np.nan_to_num(effect.elasticity)) / largest),
                ]
                for effect in target.effects
                if effect.slope
            ]
            if idle := [effect.variable.name for effect in target.effects if not effect.slope]:
                rows.append([say["no_effect"], ", ".join(idle), "", "", "", ""])
            value = with_unit(significant(target.value), target.unit)
            title = filled(say["of_ratio" if target.is_ratio else "of_result"], target.name, value)
            yield Section(title, [*heads, ""], rows, (10, 27, 14, 22, 10, 17), (2, 3, 4))


def _slope_text(effect: Effect, unit: Unit) -> str:
    if math.isnan(effect.slope):
        return "–"
    per = effect.variable.unit.printed
    per = f"({per})" if "/" in per or "·" in per else per
    return with_unit(significant(effect.slope, 3), unit) + (f" /{per}" if per else "")
