"""An uncertainty study as tables."""

import math
from collections.abc import Iterator

from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.plan.sheet import PlannedSheet
from derive.record.content import Record
from derive.record.summary import first_draws
from derive.render.summaries.sections import Cell, Named, Section
from derive.render.summaries.study import StudySummary
from derive.render.summaries.verdicts import Say
from derive.studies.uncertainty import Spread, Uncertainties, chance_text, percent_text


@frozen
class UncertaintySummary(StudySummary):
    KIND = "uncertainty"

    sheet: PlannedSheet
    study: Uncertainties

    def request(self, say: Say, is_table: bool) -> Record:
        return {"samples": self.study.drawn, "seed": self.study.seed, "first_draws": first_draws(self.study.seed)}

    def place(self, position: int) -> str:
        return _place(self.study.spreads[position])

    def sections(self, say: Say) -> Iterator[Section]:
        variables = self.study.program.variables

        def chief(each: Spread) -> Cell:
            return Named(variables[each.chief_input], f" ({each.chief_share:.0%})") if each.chief_input else "–"

        results: dict[str, list[Cell]] = {
            _place(each): [
                Named.with_unit(variables[each.name]),
                *map(_figure, (each.nominal, each.first_order, each.mean, each.deviation, each.low, each.high)),
                chief(each),
            ]
            for each in self.study.spreads
            if not each.is_check
        }
        if results:
            heads = [*(say[key] for key in ("result", "nominal", "linear_std", "mean", "std")), "5 %", "95 %"]
            shares = (20, 10, 12, 10, 10, 10, 10, 18)
            yield Section(say["scatter"], [*heads, say["chief"]], results, shares, range(1, 7))
        checks: dict[str, list[Cell]] = {
            _place(each): [
                each.name,
                *map(_figure, (each.nominal, each.high)),
                percent_text(each.fails_first_order),
                chance_text(each.fails, self.study.samples),
                chief(each),
            ]
            for each in self.study.spreads
            if each.is_check
        }
        if checks:
            heads = [say[key] for key in ("check", "ratio", "high_ratio", "first_order", "monte_carlo", "chief")]
            yield Section(say["failure"], heads, checks, (26, 10, 11, 14, 21, 18), range(1, 5))


def _place(spread: Spread) -> str:
    return f"the check “{spread.name}”" if spread.is_check else f"the scatter of {spread.name}"


def _figure(value: float) -> str:
    return significant(value) if math.isfinite(value) else "–"
