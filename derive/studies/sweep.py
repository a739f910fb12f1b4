"""A sheet run over the values of one or two inputs, as a table and as plots."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from derive.calc.batch import Batch, Reading, Worked, read_table, work_out
from derive.calc.program import Program, Variable
from derive.calc.prose import Element
from derive.calc.ranking import Ranking
from derive.calc.result_table import headed
from derive.calc.rows import Progress
from derive.errors import DeriveError
from derive.evaluate.rounding import significant
from derive.files import PathLike
from derive.language.typing_forms import fold
from derive.models import Axis, Curve, Trace
from derive.render.blocks import PlotBlock, block
from derive.render.summaries import summary_wording
from derive.render.view import Document
from derive.studies.study import Named, Section, numeric_results, results_named, study_document, with_unit
from derive.tables.remarks import Remark, filled
from derive.units.kinds import Dimension, Series
from derive.units.unit import Unit
from derive.units.values import split_value
from derive.words import NO_WORDS, Words

if TYPE_CHECKING:
    from derive.calc.sheet import Sheet

PLOT_EXTENSIONS = (".svg", ".png")
MAX_POINTS = 1_000_000
MAX_TRACES = 5
MAX_LISTED = 500
_DEFAULT_POINTS = (11, 5)
_MOST_DRAWN = 2000
_RANGE = re.compile(r"(.+?) *(?:\.\.+|~|〜) *(.+?)(?: *: *([0-9]{1,12}))?")
_USAGE = "Write a range like a_r=300mm..600mm, with :7 for its number of points, or a list like b=250mm,300mm."


@dataclass(frozen=True)
class Swept:
    """An input's values, as text or in `unit`."""

    variable: Variable
    values: np.ndarray
    unit: Unit

    def label(self, index: int) -> str:
        value = self.values[index]
        return str(value) if isinstance(value, str) else with_unit(significant(value, 6), self.unit)


def _swept(variable: Variable, given: Any, points: int) -> Swept:
    name, kind = variable.name, variable.kind
    if isinstance(kind, Series):
        raise DeriveError(f"{name} is a list, which cannot be swept", "Sweep an input that is one value.")
    if isinstance(given, str) and isinstance(kind, Dimension) and (ends := _RANGE.fullmatch(fold(given).strip())):
        high, unit = split_value(name, ends[2], kind, variable.unit)
        is_bare = re.fullmatch(r"[-+0-9.eE]+", ends[1])
        low, low_unit = split_value(name, f"{ends[1]} {unit.text}" if is_bare else ends[1], kind, variable.unit)
        if not 2 <= (count := int(ends[3] or points)) <= MAX_POINTS:
            raise DeriveError(f"a range cannot have {count:,} points", f"Ask for 2 to {MAX_POINTS:,}.")
        values = np.linspace(unit.from_base(low_unit.to_base(low)), high, count)
        return Swept(variable, np.array([float(f"{value:.14g}") for value in values.tolist()]), unit)
    if isinstance(given, str):
        given = [part.strip() for part in fold(given).split(",")]
    elif not hasattr(given, "unit_items") and np.iterable(given) and not isinstance(given, np.ndarray):
        given = list(given)
    if isinstance(given, list) and not isinstance(kind, Dimension):
        given = [split_value(name, each, kind, variable.unit)[0] for each in given]
    try:
        values, unit = split_value(name, given, kind, variable.unit)
    except DeriveError as error:
        raise DeriveError(error.message, f"{error.hint}\n{_USAGE}") from None
    if np.ndim(values) != 1 or len(values) < 2:
        raise DeriveError(f"a sweep needs two or more values of {name}", _USAGE)
    return Swept(variable, np.asarray(values, dtype=float if isinstance(kind, Dimension) else object), unit)


def run_sweep(sheet: "Sheet", ranges: Mapping[str, Any], progress: Progress | None = None) -> "Sweep":
    program = sheet.program
    if len(ranges) not in (1, 2):
        raise DeriveError(f"a sweep takes one or two inputs, not {len(ranges)}", f"{_USAGE} For more, use a table.")
    variables = [program.input_named(name) for name in ranges]
    if len({variable.key for variable in variables}) < len(variables):
        raise DeriveError(f"{variables[0].name} is given twice", "Keep one of them.")
    for given in program.givens:
        if given.origin == "set" and any(given.key == variable.key for variable in variables):
            raise DeriveError(f"{given.key} is both set and swept", "Leave out --set.")
    axes = [_swept(*each) for each in zip(variables, ranges.values(), _DEFAULT_POINTS, strict=False)]
    if (size := math.prod(len(axis.values) for axis in axes)) > MAX_POINTS:
        raise DeriveError(f"the sweep has {size:,} points, over the limit of {MAX_POINTS:,}", "Ask for fewer.")
    table = {}
    for axis, values in zip(axes, np.meshgrid(*(axis.values for axis in axes)), strict=True):
        is_ratio = not axis.unit.text and axis.variable.unit.text
        table[f"{axis.variable.name} [-]" if is_ratio else headed(axis.variable.name, axis.unit)] = values.ravel()
    return Sweep(sheet, work_out(program, read_table(program, table, Reading()), progress), axes)


class Sweep(Batch):
    """A batch over every combination of the values. The first input runs fastest, and along the plots."""

    EXTENSIONS = (*Batch.EXTENSIONS, *PLOT_EXTENSIONS)

    def __init__(self, sheet: "Sheet", worked: Worked, axes: Sequence[Swept]) -> None:
        super().__init__(sheet, worked)
        self._axes = axes

    def save(  # type: ignore[override]
        self, *paths: PathLike, show: str | Sequence[str] = (), template: PathLike | None = None
    ) -> None:
        """Write the table (.csv, .xlsx), a plot (.svg, .png) or a report with both (.html, .pdf, .docx).

        `show` names the results to plot; without it, the checks' ratios are.
        """
        program, say = self._sheet.program, summary_wording(self._sheet.program.header, template)
        names = results_named(program, [show] if isinstance(show, str) else show)

        def document() -> Document:
            plots = (PlotBlock("plot", text=each.title.en, curve=each) for each in self._curves(names, say))
            remarks = (block("warning" if each.is_warning else "note", each.worded(say)) for each in self._remarks())
            opening: list[Element] = [block("heading", say["sweep"], number=2), *plots, *remarks]
            opening += self._section(names, say, MAX_LISTED).blocks()
            return study_document(self._sheet, opening, template)

        def picture(extension: str) -> bytes:
            from derive.render.plot import plot_bytes

            curves = list(self._curves(names, say))
            if len(curves) != 1:
                hint = "Choose one result with --show, sweep a number first, or write a report, which holds any number."
                raise DeriveError(f"a picture holds one plot, and this sweep has {len(curves)}", hint)
            return plot_bytes(curves[0], program.header.lang, extension[1:])

        self._write(paths, document, picture)

    def __str__(self) -> str:
        return str(self._section((), self._say, MAX_LISTED))

    def _remarks(self) -> Iterator[Remark]:
        rows = self._worked.rows
        yield from (each for each in self._worked.remarks() if each.phrase not in ("from_table", "rows_outside"))
        for condition, outside in rows.outside.items():
            if outside.any():
                yield Remark("points_outside", (condition, f"{int(outside.sum()):,}"), True)
        if len(broken := np.flatnonzero(rows.failure_of)):
            cause = rows.failures[rows.failure_of[broken[0]]].message or self._worked.messages[int(broken[0])]
            yield Remark("points_lost", (f"{len(broken):,}", cause), True)

    def _shown(self, names: Sequence[str]) -> Sequence[str]:
        has_ratios = any(np.isfinite(ratios).any() for ratios in self._worked.rows.ratios.values())
        return names or ([] if has_ratios else numeric_results(self._sheet.program)[-1:])

    def _curves(self, names: Sequence[str], say: Mapping[str, str]) -> Iterator[Curve]:
        first, worked, program = self._axes[0], self._worked, self._sheet.program
        if not isinstance(first.variable.kind, Dimension):
            return
        x = Axis(_label(first.variable, program), first.unit)
        names = self._shown(names)
        by_kind: dict[object, list[str]] = {}
        for name in names:
            by_kind.setdefault(name if len(self._axes) > 1 else program.variables[name].kind, []).append(name)
        for group in by_kind.values():
            variable = program.variables[group[0]]
            y = Axis(Words.same(", ".join(group)), variable.unit)
            title = Words.same(filled(say["against"], y.label.en, first.variable.name))
            yield Curve("sweep", title, x, y, self._traces({name: worked.rows.values[name] for name in group}))
        if worked.titles and not names:
            ratios = {title: worked.rows.ratios[key] for key, title in worked.titles.items()}
            label = say["ratio"]
            if len(ratios) > (1 if len(self._axes) > 1 else MAX_TRACES):
                label, ratios = say["worst_ratio"], {"": np.fmax.reduce(list(ratios.values()))}
            traces = self._traces(ratios)
            limit = Trace((traces[0].x[0], traces[0].x[-1]), (1.0, 1.0), style="dashed")
            title = Words.same(filled(say["ratio_against"], label, first.variable.name))
            yield Curve("sweep", title, x, Axis(Words.same(label)), (*traces, limit))

    def _traces(self, series: Mapping[str, np.ndarray]) -> tuple[Trace, ...]:
        first = self._axes[0]
        order = np.argsort(first.values)[_spaced(len(first.values), _MOST_DRAWN)]
        x = tuple(first.unit.to_base(first.values[order]).tolist())
        if len(self._axes) == 1:
            labelled = {Words.same(name) if len(series) > 1 else NO_WORDS: values for name, values in series.items()}
        else:
            second, lines = self._axes[1], next(iter(series.values())).reshape(-1, len(first.values))
            labelled = {
                Words.same(f"{second.variable.name} = {second.label(index)}"): lines[index]
                for index in _spaced(len(lines), MAX_TRACES).tolist()
            }
        return tuple(Trace(x, tuple(values[order].tolist()), label) for label, values in labelled.items())

    def _section(self, names: Sequence[str], say: Mapping[str, str], limit: int) -> Section:
        worked, program = self._worked, self._sheet.program
        results = [program.variables[name] for name in (names or numeric_results(program)[-3:])]
        ranking, rows = Ranking(worked), []
        for position in range(min(len(self), limit)):
            indices = (position % len(self._axes[0].values), position // len(self._axes[0].values))
            cells = [axis.label(index) for axis, index in zip(self._axes, indices, strict=False)]
            if not worked.rows.finished[position]:
                rows.append([*cells, *["–"] * (len(results) + 2), "ERROR"])
                continue
            row = ranking.row(position)
            cells += [significant(each.unit.from_base(worked.rows.values[each.key][position])) for each in results]
            is_outside = any(outside[position] for outside in worked.rows.outside.values())
            check = " ".join(filter(None, (row.check, f"[{say['outside_a_range']}]" * is_outside)))
            rows.append([*cells, check, row.ratio, row.verdict if worked.titles else "–"])
        heads = [*(Named(axis.variable) for axis in self._axes), *map(Named.with_unit, results)]
        share = min(13, 58 // len(heads))
        shares = (*[share] * len(heads), 82 - share * len(heads), 9, 9)
        title = say["points"] if len(self) <= limit else filled(say["first_points"], limit, f"{len(self):,}")
        right = [*range(len(self._axes), len(heads)), len(heads) + 1]
        return Section(title, [*heads, say["governing"], say["ratio"], say["verdict"]], rows, shares, right)


def _spaced(size: int, most: int) -> np.ndarray:
    return np.linspace(0, size - 1, min(size, most)).round().astype(int)


def _label(variable: Variable, program: Program) -> Words:
    return Words.same(f"{variable.meaning.get(program.header.lang)[:50]} {variable.name}".strip())
