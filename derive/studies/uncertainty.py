"""The scatter of the inputs, carried to the results: to first order, and by seeded Monte Carlo.

An input with ± is normal and independent of the others, and what follows ± is one standard deviation.
"""

import math
import numbers
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import polars as pl

from derive.errors import DeriveError
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import literal_unit, parse_value
from derive.frozen import frozen
from derive.language.tree import Number
from derive.language.unparse import unparse
from derive.language.variables import plainly
from derive.plan.sheet import PlannedSheet
from derive.program.execution import given_values
from derive.program.families import governing
from derive.program.instructions import Given, Program
from derive.program.row_results import Rows, checks_of
from derive.program.rows import Progress, run_rows
from derive.studies.batch import tag_of
from derive.studies.gradients import Gradients
from derive.studies.results import check_titles, numeric_results
from derive.studies.sensitivity import gradient_remarks
from derive.tables.remarks import Remark, doubt
from derive.typing_forms import fold
from derive.units.descriptions import describe
from derive.units.kinds import TEMPERATURE, TEMPERATURE_CHANGE, Dimension
from derive.units.unit import NO_UNIT, Unit
from derive.words import say

MAX_SAMPLES = 2_000_000
MAX_VALUES = 100_000_000
MAX_MODEL_SAMPLES = 10_000


@frozen
class Spread:
    """A result, or a check's ratio, in its own unit. NaN stands for what does not apply."""

    name: str
    is_check: bool
    unit: Unit
    nominal: float
    first_order: float
    mean: float
    deviation: float
    low: float
    high: float
    chief_input: str
    chief_share: float
    fails_first_order: float = math.nan
    fails: float = math.nan
    fails_error: float = math.nan


@frozen
class Uncertainties:
    """`samples` counts those of the `drawn` ones that have a result."""

    program: Program
    spreads: Sequence[Spread]
    remarks: Sequence[Remark]
    samples: int
    drawn: int
    seed: int

    def frame(self) -> pl.DataFrame:
        rows = [
            {
                "result": f"ratio: {each.name}" if each.is_check else each.name,
                "unit": each.unit.for_pint or None,
                "nominal": each.nominal,
                "first-order std": each.first_order,
                "mean": each.mean,
                "std": each.deviation,
                "5 %": each.low,
                "95 %": each.high,
                "first-order P(NG)": each.fails_first_order,
                "P(NG)": each.fails,
                "P(NG) standard error": each.fails_error,
            }
            for each in self.spreads
        ]
        return pl.DataFrame(rows, infer_schema_length=None).fill_nan(None)


def with_scatter(sheet: PlannedSheet, inputs: Mapping[str, object]) -> PlannedSheet:
    """The sheet with `inputs` set, where text may end in ± and a scatter."""
    values, scatters = dict(inputs), {}
    for written, given in inputs.items():
        if isinstance(given, str) and len(parts := re.split(r"±|\+/-|\+-", fold(given), maxsplit=1)) == 2:
            variable, values[written] = sheet.program.input_named(written), parts[0].strip()
            node = scatters[variable.key] = parse_value(parts[1].strip())
            unit = literal_unit(node)
            fits = unit.dimension == (TEMPERATURE_CHANGE if variable.kind == TEMPERATURE else variable.kind)
            is_share = unit.text == "%" and isinstance(variable.kind, Dimension) and variable.kind != TEMPERATURE
            if not (isinstance(node, Number) and (fits or is_share)):
                hint = say("Write a percentage or a quantity of the same kind, as in 30 MPa ± 10 % or 30 MPa ± 3 MPa.")
                raise DeriveError(say("{} is not a scatter for {}", parts[1].strip(), describe(variable.kind)), hint)
            if not values[written]:
                del values[written]
    program = sheet.program.overridden(values)
    instructions = tuple(
        replace(each, scatter=scatters[each.key]) if isinstance(each, Given) and each.key in scatters else each
        for each in program.instructions
    )
    return replace(sheet, program=replace(program, instructions=instructions))


def _deviations(program: Program) -> dict[str, float]:
    values, deviations = given_values(program), {}
    for given in program.givens:
        if given.scatter:
            size = value_of(given.scatter, {})
            deviations[given.key] = size * abs(values[given.key]) if literal_unit(given.scatter).text == "%" else size
    if not deviations:
        hint = say('Give one in the sheet, as in sigma_B = 30 MPa ± 10 %, or with --set "sigma_B=30 MPa ± 10 %".')
        raise DeriveError(say("no input has a scatter"), hint)
    return deviations


def _require_affordable(program: Program, samples: int, seed: int) -> None:
    if not isinstance(seed, numbers.Integral) or seed < 0:
        raise DeriveError(say("the seed cannot be {}", seed), say("Give a whole number, 0 or more."))
    if not isinstance(samples, numbers.Integral) or samples < 2:
        raise DeriveError(say("cannot draw {} samples", samples), say("Give a whole number, 2 or more."))
    varying = {given.key for given in program.givens if given.scatter}
    limit, reason = min(MAX_SAMPLES, MAX_VALUES // len(program.variables)), say("this sheet")
    for operation in program.operations:
        if varying.intersection(operation.bindings.values()):
            varying.add(operation.key)
            if operation.procedure and not getattr(operation.procedure, "takes_columns", False):
                limit, reason = min(limit, MAX_MODEL_SAMPLES), say("a sheet that solves each sample numerically")
    if samples > limit:
        message = say("{:,} samples are over the limit of {:,} for {}", samples, limit, reason)
        raise DeriveError(message, say("Ask for fewer, as in --samples {}.", min(limit, 1000)))


def run_uncertainty(program: Program, samples: int, seed: int, progress: Progress | None = None) -> Uncertainties:
    deviations = _deviations(program)
    _require_affordable(program, samples, seed)
    gradients = Gradients(program, list(deviations))
    generator = np.random.default_rng(seed)
    columns = {key: generator.normal(gradients.values[key], size, samples) for key, size in deviations.items()}
    rows = run_rows(program, columns, progress=progress)
    if (finished := int(rows.finished.sum())) < 2:
        raise DeriveError(
            say("almost no sample has a result: {}", _commonest_failure(rows)), say("Check the scatters.")
        )
    spreads = []
    for name in numeric_results(program):
        nominal = None if gradients.values[name] is None else (gradients.values[name], gradients.by_key(name))
        spreads.append(_spread(name, nominal, rows.values[name], program.variables[name].unit, deviations))
    titles = check_titles(program)
    for check in checks_of(program):
        ratio = _spread(titles[check.key], gradients.of_ratio(check), rows.ratios[check.key], NO_UNIT, deviations)
        share, worst = int(rows.fails(check.key).sum()) / finished, governing(program, check, gradients.values)
        holds = worst is None or gradients.values[worst.key]
        spreads.append(
            replace(
                ratio,
                is_check=True,
                fails_first_order=_tail(gradients.of_margin(check), holds, deviations),
                fails=share,
                fails_error=math.sqrt(share * (1 - share) / finished),
            )
        )
    if not spreads:
        raise DeriveError(say("the sheet calculates nothing"), say("Give it a result or a check."))
    stated = (
        f"{plainly(each.key)} = {unparse(each.literal)} ± {unparse(each.scatter)}"
        for each in program.givens
        if each.scatter
    )
    remarks = [Remark("scattered", (", ".join(stated),)), Remark("sampled", (f"{samples:,}", str(seed)))]
    if len(titles) > 1:
        share = int(np.logical_or.reduce([rows.fails(key) for key in titles]).sum()) / finished
        remarks.append(Remark("any_fails", (chance_text(share, finished),)))
    remarks += [*gradient_remarks(gradients), *_sample_remarks(rows, samples - finished)]
    remarks += _noticed_in_samples(rows, gradients)
    return Uncertainties(program, spreads, remarks, finished, int(samples), int(seed))


def _commonest_failure(rows: Rows) -> str:
    return rows.failures[Counter(rows.failure_of[~rows.finished].tolist()).most_common(1)[0][0]].message


def _sample_remarks(rows: Rows, lost: int) -> Iterator[Remark]:
    if lost:
        yield doubt("samples-lost", "samples_lost", f"{lost:,}", _commonest_failure(rows))
    for condition, outside in rows.outside.items():
        if outside.any():
            yield doubt("outside-range", "samples_outside", condition, f"{int(outside.sum()):,}")


def _noticed_in_samples(rows: Rows, gradients: Gradients) -> Iterator[Remark]:
    """A warning that the sheet has at its stated values is given there."""
    if not rows.noticed:
        return
    program = gradients.program
    stated = run_rows(program, {key: np.array([gradients.values[key]]) for key in gradients.inputs}).noticed
    known = {(each.name, each.location) for each, flagged in stated.items() if flagged.any()}
    for notice, flagged in rows.noticed.items():
        if flagged.any() and (notice.name, notice.location) not in known:
            parts = (say("{}", notice.text), tag_of(notice), f"{int(flagged.sum()):,}")
            yield Remark("samples_noticed", parts, True)


def _spread(
    name: str, at_nominal: tuple[float, np.ndarray] | None, drawn: np.ndarray, unit: Unit, sizes: Mapping[str, float]
) -> Spread:
    nominal, gradient = at_nominal or (math.nan, np.full(len(sizes), np.nan))
    parts = (gradient * list(sizes.values()) / unit.scale) ** 2
    variance, chief = float(parts.sum()), int(np.argmax(parts))
    drawn = unit.from_base(drawn[np.isfinite(drawn)])
    figures = [math.nan] * 4
    if len(drawn) > 1:
        # Taken about one sample, so that a constant shows no scatter at all.
        offsets = drawn - drawn[0]
        figures = [drawn[0] + offsets.mean(), offsets.std(ddof=1), *np.quantile(drawn, [0.05, 0.95])]
    mean, deviation, low, high = map(float, figures)
    chief_input, share = (
        (plainly(list(sizes)[chief]), float(parts[chief]) / variance) if variance > 0 else ("", math.nan)
    )
    return Spread(
        name, False, unit, unit.from_base(nominal), math.sqrt(variance), mean, deviation, low, high, chief_input, share
    )


def _tail(margin: tuple[float, np.ndarray] | None, holds: bool, sizes: Mapping[str, float]) -> float:
    """The chance that a margin is negative, if it is taken as linear in the inputs."""
    if margin is None:
        return math.nan
    deviation = float(np.linalg.norm(margin[1] * list(sizes.values())))
    return math.erfc(margin[0] / deviation / math.sqrt(2)) / 2 if deviation else float(not holds)


def chance_text(share: float, samples: int) -> str:
    """With no failure among n samples the chance is under 3/n, at 95 % confidence."""
    if share == 0:
        return f"< {percent_text(min(3 / samples, 1))}"
    return f"{percent_text(share)} ± {percent_text(math.sqrt(share * (1 - share) / samples), 2)}"


def percent_text(share: float, digits: int = 3) -> str:
    if 0 < share < 1e-12:
        return "< 1e-10 %"
    return "–" if math.isnan(share) else f"{100 * share:.{digits}g} %" if share < 0.1 else f"{100 * share:.1f} %"
