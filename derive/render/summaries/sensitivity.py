"""A sensitivity study as tables."""

import math
from collections.abc import Iterator

import numpy as np

from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.plan.sheet import PlannedSheet
from derive.record.content import Record
from derive.render.summaries.sections import Cell, Named, Section, Valued
from derive.render.summaries.study import StudySummary
from derive.render.summaries.verdicts import Say
from derive.studies.sensitivity import Effect, Sensitivities, Target
from derive.units.unit import Unit
from derive.words import interleaved

_BAR = 8


@frozen
class SensitivitySummary(StudySummary):
    KIND = "sensitivity"

    sheet: PlannedSheet
    study: Sensitivities

    def request(self, say: Say, is_table: bool) -> Record:
        return {"results": list(self.study.asked)}

    def place(self, position: int) -> str:
        target, effect = divmod(position, len(self.study.targets[0].effects))
        return _place(self.study.targets[target], self.study.targets[target].effects[effect])

    def sections(self, say: Say) -> Iterator[Section]:
        heads = [say[key] for key in ("input", "meaning", "value", "derivative", "elasticity")]
        for target in self.study.targets:
            largest = max(abs(np.nan_to_num(effect.elasticity)) for effect in target.effects) or 1.0
            rows: dict[str, list[Cell]] = {
                _place(target, effect): [
                    Named(effect.variable),
                    effect.variable.meaning.get(self.lang),
                    effect.variable.unit.after(significant(effect.value)),
                    _slope_text(effect, target.unit),
                    "–" if math.isnan(effect.elasticity) else f"{effect.elasticity:+.3f}",
                    "■" * round(_BAR * abs(np.nan_to_num(effect.elasticity)) / largest),
                ]
                for effect in target.effects
                if effect.slope
            }
            if idle := [effect.variable.name for effect in target.effects if not effect.slope]:
                rows[f"what has no effect on {_called(target)}"] = [say["no_effect"], ", ".join(idle), "", "", "", ""]
            value = target.unit.after(significant(target.value))
            title = list(interleaved(say["of_ratio" if target.is_ratio else "of_result"], [target.name, Valued(value)]))
            yield Section("".join(title), [*heads, ""], rows, (10, 27, 14, 22, 10, 17), (2, 3, 4), title)


def _called(target: Target) -> str:
    return f"“{target.name}”" if target.is_ratio else target.name


def _place(target: Target, effect: Effect) -> str:
    return f"the effect of {effect.variable.name} on {_called(target)}"


def _slope_text(effect: Effect, unit: Unit) -> str:
    if math.isnan(effect.slope):
        return "–"
    per = effect.variable.unit.printed
    per = f"({per})" if "/" in per or "·" in per else per
    return unit.after(significant(effect.slope, 3)) + (f" /{per}" if per else "")
