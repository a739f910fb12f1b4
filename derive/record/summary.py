"""What a record keeps of a batch or a study: enough to work its summary out again, and what came out."""

from collections.abc import Collection, Mapping
from pathlib import PurePath

import numpy as np
import polars as pl

from derive.record.content import Record
from derive.studies.batch import VERDICTS
from derive.studies.ranking import Ranking
from derive.tables.members import Members

MAX_RECORDED_CELLS = 5_000_000
# Of a result table in Excel. A larger one would unpack past what `verify` reads.
MAX_SEALED_CELLS = 2_000_000


def plain_cells(column: pl.Series) -> list[object]:
    """As JSON holds them: numbers, text, truth values and null."""
    if column.dtype.is_float():
        return column.set(~column.is_finite().fill_null(True), None).to_list()
    if column.dtype.is_integer() or column.dtype in (pl.String, pl.Boolean):
        return column.to_list()
    return [None if cell is None else str(cell) for cell in column.to_list()]


def fits_a_record(members: Members, labels: Collection[int]) -> bool:
    return len(members.grid.numbers) * len({*members.inputs, *labels}) <= MAX_RECORDED_CELLS


def table_entry(members: Members, labels: Collection[int], say: Mapping[str, str]) -> Record | None:
    """The members as they were read, or None if they are too many. Only inputs and `labels` keep their cells."""
    grid, kept = members.grid, {*members.inputs, *labels}
    if not fits_a_record(members, labels):
        return None
    columns = []
    for index, head in members.heads.items():
        column: Record = {"heading": head, "cells": None}
        if index in kept:
            cells = members.cells(index)
            if read := members.inputs.get(index):
                column |= {"input": read.variable.name, "unit": read.unit.text}
                if read.values.dtype == object:
                    column["values"] = read.values.tolist()
                elif cells.dtype == pl.Float32:  # read by way of its digits
                    cells = cells.cast(pl.String).cast(pl.Float64)
            column["cells"] = plain_cells(cells)
        columns.append(column)
    problems = members.problems(say["language"])
    return {
        "file": PurePath(grid.file).name,
        "worksheet": grid.worksheet,
        "rows": grid.numbers.tolist(),
        "columns": columns,
        "problems": None if problems is None else problems.to_list(),
        "remarks": [
            {"text": each.worded(say), "is_warning": each.is_warning, "name": each.name} for each in members.remarks
        ],
    }


def row_outcomes(ranking: Ranking) -> pl.DataFrame:
    """Each row's verdict and governing ratio."""
    ratios = np.where(np.isfinite(ranking.ratios), ranking.ratios, np.nan)
    verdicts = pl.Series(VERDICTS).gather(ranking.worked.verdicts)
    return pl.DataFrame({"verdict": verdicts, "ratio": pl.Series(ratios, nan_to_null=True).round_sig_figs(8)})


def outcome_entry(outcomes: pl.DataFrame) -> Record:
    return {column.name: plain_cells(column) for column in outcomes.iter_columns()}


def first_draws(seed: int) -> list[float]:
    """By these a reader can tell whether its numpy draws the samples that the writer's drew."""
    return np.random.default_rng(seed).normal(size=3).round(10).tolist()
