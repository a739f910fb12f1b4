"""A sheet run over the values of one or two inputs."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from derive.errors import DeriveError
from derive.evaluate.neighbours import without_foreign_units
from derive.evaluate.quantities import split_value
from derive.evaluate.rounding import significant
from derive.frozen import frozen
from derive.language.variables import Variable
from derive.program.instructions import Program
from derive.program.rows import Progress
from derive.studies.batch import Reading, WorkedTable, read_table, tag_of, work_out
from derive.studies.results import headed
from derive.tables.remarks import Remark, doubt
from derive.typing_forms import fold
from derive.units.kinds import Dimension, Series
from derive.units.unit import Unit
from derive.words import say

MAX_POINTS = 1_000_000
_DEFAULT_POINTS = (11, 5)
_RANGE = re.compile(r"(.+?) *(?:\.\.+|~|〜) *(.+?)(?: *: *([0-9]{1,12}))?")
_USAGE = say("Write a range like a_r=300mm..600mm, with :7 for its number of points, or a list like b=250mm,300mm.")


@frozen
class Swept:
    """An input's values, as text or in `unit`."""

    variable: Variable
    values: np.ndarray
    unit: Unit

    def label(self, index: int) -> str:
        value = self.values[index]
        return str(value) if isinstance(value, str) else self.unit.after(significant(value, 6))


@frozen
class WorkedSweep:
    """A table of every combination of the values. The first input runs fastest, and along the plots."""

    worked: WorkedTable
    axes: Sequence[Swept]

    def labels(self, position: int) -> list[str]:
        indices = divmod(position, len(self.axes[0].values))[::-1]
        return [axis.label(index) for axis, index in zip(self.axes, indices, strict=False)]

    def remarks(self) -> Iterator[Remark]:
        rows = self.worked.rows
        by_row = ("from_table", "rows_outside", "rows_noticed")
        yield from (each for each in self.worked.remarks() if each.phrase not in by_row)
        for condition, outside in rows.outside.items():
            if outside.any():
                yield doubt("outside-range", "points_outside", condition, f"{int(outside.sum()):,}")
        for notice, flagged in rows.noticed.items():
            if flagged.any():
                parts = (say("{}", notice.text), tag_of(notice), f"{int(flagged.sum()):,}")
                yield Remark("points_noticed", parts, True)
        if len(broken := np.flatnonzero(rows.failure_of)):
            cause = rows.failures[rows.failure_of[broken[0]]].message or self.worked.messages[int(broken[0])]
            yield doubt("points-lost", "points_lost", f"{len(broken):,}", cause)


def _swept(variable: Variable, given: Any, points: int) -> Swept:
    name, kind = variable.name, variable.kind
    if isinstance(kind, Series):
        raise DeriveError(say("{} is a list, which cannot be swept", name), say("Sweep an input that is one value."))
    if isinstance(given, str) and isinstance(kind, Dimension) and (ends := _RANGE.fullmatch(fold(given).strip())):
        high, unit = split_value(name, ends[2], kind, variable.unit)
        is_bare = re.fullmatch(r"[-+0-9.eE]+", ends[1])
        low, low_unit = split_value(name, f"{ends[1]} {unit.text}" if is_bare else ends[1], kind, variable.unit)
        if not 2 <= (count := int(ends[3] or points)) <= MAX_POINTS:
            raise DeriveError(say("a range cannot have {:,} points", count), say("Ask for 2 to {:,}.", MAX_POINTS))
        values = np.linspace(unit.from_base(low_unit.to_base(low)), high, count)
        return Swept(variable, np.array([float(f"{value:.14g}") for value in values.tolist()]), unit)
    given = without_foreign_units(name, given)
    if isinstance(given, str):
        given = [part.strip() for part in fold(given).split(",")]
    elif not hasattr(given, "unit_items") and np.iterable(given) and not isinstance(given, np.ndarray):
        given = list(given)
    if isinstance(given, list) and not isinstance(kind, Dimension):
        given = [split_value(name, each, kind, variable.unit)[0] for each in given]
    try:
        values, unit = split_value(name, given, kind, variable.unit)
    except DeriveError as error:
        raise DeriveError(error.message, say("{}\n{}", error.hint, _USAGE)) from None
    if np.ndim(values) != 1 or len(values) < 2:
        raise DeriveError(say("a sweep needs two or more values of {}", name), _USAGE)
    return Swept(variable, np.asarray(values, dtype=float if isinstance(kind, Dimension) else object), unit)


def run_sweep(program: Program, ranges: Mapping[str, object], progress: Progress | None = None) -> WorkedSweep:
    if len(ranges) not in (1, 2):
        raise DeriveError(
            say("a sweep takes one or two inputs, not {}", len(ranges)), say("{} For more, use a table.", _USAGE)
        )
    variables = [program.input_named(name) for name in ranges]
    if len({variable.key for variable in variables}) < len(variables):
        raise DeriveError(say("{} is given twice", variables[0].name), say("Keep one of them."))
    for given in program.givens:
        if given.origin == "set" and any(given.key == variable.key for variable in variables):
            raise DeriveError(say("{} is both set and swept", given.key), say("Leave out --set."))
    axes = [_swept(*each) for each in zip(variables, ranges.values(), _DEFAULT_POINTS, strict=False)]
    return sweep_over(program, axes, progress)


def sweep_over(program: Program, axes: Sequence[Swept], progress: Progress | None = None) -> WorkedSweep:
    if (size := math.prod(len(axis.values) for axis in axes)) > MAX_POINTS:
        raise DeriveError(
            say("the sweep has {:,} points, over the limit of {:,}", size, MAX_POINTS), say("Ask for fewer.")
        )
    table = {}
    for axis, values in zip(axes, np.meshgrid(*(axis.values for axis in axes)), strict=True):
        is_ratio = not axis.unit.text and axis.variable.unit.text
        table[f"{axis.variable.name} [-]" if is_ratio else headed(axis.variable.name, axis.unit)] = values.ravel()
    return WorkedSweep(work_out(program, read_table(program, table, Reading()), progress), axes)
