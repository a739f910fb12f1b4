"""A sweep as plots and a table."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.variables import Variable
from derive.models.outcomes import Axis, Curve, Trace
from derive.notices import with_warnings
from derive.plan.sheet import PlannedSheet
from derive.program.instructions import Program
from derive.record.content import Record
from derive.record.tokens import row_place
from derive.render.summaries.batch import RowsSummary
from derive.render.summaries.sections import Cell, Judged, Named, Section, Valued, remark_blocks
from derive.render.summaries.verdicts import Say
from derive.render.view.blocks import PlotBlock, block
from derive.sheets.prose import Element
from derive.studies.batch import WorkedTable
from derive.studies.results import numeric_results
from derive.studies.sweep import WorkedSweep
from derive.tables.remarks import Remark
from derive.units.kinds import Dimension
from derive.words import NO_WORDS, Words, filled

MAX_TRACES = 5

MAX_LISTED = 500

_MOST_DRAWN = 2000


@frozen
class SweepSummary(RowsSummary):
    """`shown` names the results to plot and list."""

    KIND = "sweep"

    sheet: PlannedSheet
    sweep: WorkedSweep
    shown: Sequence[str] = ()

    @property
    def worked(self) -> WorkedTable:  # type: ignore[override]
        return self.sweep.worked

    @cached_property
    def remarks(self) -> list[Remark]:
        return list(self.sweep.remarks())

    def place(self, position: int) -> str:
        return row_place(position + 1, self.sweep.labels(position), "point")

    def request(self, say: Say, is_table: bool) -> Record:
        axes = [
            {"input": each.variable.name, "unit": each.unit.text, "values": each.values.tolist()}
            for each in self.sweep.axes
        ]
        return {"results": list(self.shown), "axes": axes}

    def opening(self, say: Say) -> Iterator[Element]:
        yield block("heading", say["sweep"], number=2)
        yield self.totals_block(say)
        for each in sweep_curves(self.sweep, self.shown, say):
            yield PlotBlock("plot", text=each.title.en, curve=each)
        yield from remark_blocks(self.remarks, say)
        yield from self.section(say).blocks()

    def section(self, say: Say, limit: int = MAX_LISTED) -> Section:
        program, size, axes = self.worked.program, len(self.worked.verdicts), self.sweep.axes
        results = [program.variables[name] for name in (self.shown or numeric_results(program)[-3:])]
        rows = {self.place(position): self._cells(position, results, say) for position in range(min(size, limit))}
        heads = [*(Named(axis.variable) for axis in axes), *map(Named.with_unit, results)]
        last = 19 if self.worked.rows.warned else 9
        share = min(13, (67 - last) // len(heads))
        shares = (*[share] * len(heads), 91 - last - share * len(heads), 9, last)
        title = say["points"] if size <= limit else filled(say["first_points"], limit, f"{size:,}")
        right = [*range(len(axes), len(heads)), len(heads) + 1]
        return Section(title, [*heads, say["governing"], say["ratio"], say["verdict"]], rows, shares, right)

    def _cells(self, position: int, results: Sequence[Variable], say: Say) -> list[Cell]:
        worked, stated = self.worked, zip(self.sweep.axes, self.sweep.labels(position), strict=True)
        labels = [Valued(label) if isinstance(axis.variable.kind, Dimension) else label for axis, label in stated]
        if not worked.rows.finished[position]:
            return [*labels, *["–"] * (len(results) + 2), Judged("ERROR")]
        row = self.ranking.row(position)
        found = (each.unit.from_base(worked.rows.values[each.key][position]) for each in results)
        values = [significant(each) if np.isfinite(each) else "–" for each in found]
        check = " ".join(filter(None, (row.check, f"[{say['outside_a_range']}]" * row.is_outside)))
        verdict = Judged(row.verdict if worked.titles else "–", with_warnings(row.warnings).get(self.lang))
        return [*labels, *values, check, row.ratio, verdict]


def sweep_curves(sweep: WorkedSweep, names: Sequence[str], say: Mapping[str, str]) -> Iterator[Curve]:
    first, worked, program = sweep.axes[0], sweep.worked, sweep.worked.program
    if not isinstance(first.variable.kind, Dimension):
        return
    x = Axis(_label(first.variable, program), first.unit)
    names = _shown(sweep, names)
    by_kind: dict[object, list[str]] = {}
    for name in names:
        by_kind.setdefault(name if len(sweep.axes) > 1 else program.variables[name].kind, []).append(name)
    for group in by_kind.values():
        variable = program.variables[group[0]]
        y = Axis(Words.same(", ".join(group)), variable.unit)
        title = Words.same(filled(say["against"], y.label.en, first.variable.name))
        yield Curve("sweep", title, x, y, _traces(sweep, {name: worked.rows.values[name] for name in group}))
    if worked.titles and not names:
        ratios = {title: worked.rows.ratios[key] for key, title in worked.titles.items()}
        label = say["ratio"]
        if len(ratios) > (1 if len(sweep.axes) > 1 else MAX_TRACES):
            label, ratios = say["worst_ratio"], {"": np.fmax.reduce(list(ratios.values()))}
        traces = _traces(sweep, ratios)
        limit = Trace((traces[0].x[0], traces[0].x[-1]), (1.0, 1.0), style="dashed")
        title = Words.same(filled(say["ratio_against"], label, first.variable.name))
        yield Curve("sweep", title, x, Axis(Words.same(label)), (*traces, limit))


def _shown(sweep: WorkedSweep, names: Sequence[str]) -> Sequence[str]:
    has_ratios = any(np.isfinite(ratios).any() for ratios in sweep.worked.rows.ratios.values())
    return names or ([] if has_ratios else numeric_results(sweep.worked.program)[-1:])


def _traces(sweep: WorkedSweep, series: Mapping[str, np.ndarray]) -> tuple[Trace, ...]:
    first = sweep.axes[0]
    order = np.argsort(first.values)[_spaced(len(first.values), _MOST_DRAWN)]
    x = tuple(first.unit.to_base(first.values[order]).tolist())
    if len(sweep.axes) == 1:
        labelled = {Words.same(name) if len(series) > 1 else NO_WORDS: values for name, values in series.items()}
    else:
        second, lines = sweep.axes[1], next(iter(series.values())).reshape(-1, len(first.values))
        labelled = {
            Words.same(f"{second.variable.name} = {second.label(index)}"): lines[index]
            for index in _spaced(len(lines), MAX_TRACES).tolist()
        }
    return tuple(Trace(x, tuple(values[order].tolist()), label) for label, values in labelled.items())


def _spaced(size: int, most: int) -> np.ndarray:
    return np.linspace(0, size - 1, min(size, most)).round().astype(int)


def _label(variable: Variable, program: Program) -> Words:
    return Words.same(f"{variable.meaning.get(program.header.lang)[:50]} {variable.name}".strip())
