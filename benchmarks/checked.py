"""A checked function of ten steps, beside the same function on pint and on numpy."""

from collections.abc import Iterator

import numpy as np
import pint

import derive
from benchmarks.harness import Result, best_times
from derive import Q

CALLS, ROWS = 500, 1_000_000
BEAM = {"g": (8.0, "kN/m"), "q": (5.0, "kN/m"), "L": (6.0, "m"), "b": (180.0, "mm"), "h": (500.0, "mm")}
BEAM |= {"f": (24.0, "MPa"), "E": (11500.0, "MPa")}
TO_N_MM = {"L": 1000.0}


def utilisation(g, q, L, b, h, f, E):
    w = 1.35 * g + 1.5 * q
    M = w * L**2 / 8
    V = w * L / 2
    Z = b * h**2 / 6
    I_y = Z * h / 2
    sigma = M / Z
    tau = 1.5 * V / (b * h)
    delta = 5 * (g + q) * L**4 / (384 * E * I_y)
    stresses = np.sqrt(sigma**2 + 3 * tau**2) / f
    return np.maximum(stresses, 300 * delta / L)


def run() -> Iterator[Result]:
    checked = derive.checked(**{name: unit for name, (_, unit) in BEAM.items()}, returns="")(utilisation)
    beam = {name: Q(*each) for name, each in BEAM.items()}
    units = pint.UnitRegistry()  # as it comes, without our way of reading text
    theirs_beam = {name: units.Quantity(*each) for name, each in BEAM.items()}
    assert np.isclose(checked(**beam).m, utilisation(**theirs_beam).m_as(""))
    ours, theirs = best_times(
        lambda: [checked(**beam) for _ in range(CALLS)],
        lambda: [utilisation(**theirs_beam) for _ in range(CALLS)],
        repeats=9,
    )
    yield Result("A checked function of ten steps on scalars", ours / CALLS, "the same on pint", theirs / CALLS, 1 / 15)

    chance = np.random.default_rng(0)
    columns = {name: value * chance.uniform(0.9, 1.1, ROWS) for name, (value, _) in BEAM.items()}
    beams = {name: Q(column, BEAM[name][1]) for name, column in columns.items()}
    bare = {name: column * TO_N_MM.get(name, 1.0) for name, column in columns.items()}
    assert np.allclose(checked(**beams).m, utilisation(**bare))
    ours, theirs = best_times(lambda: checked(**beams), lambda: utilisation(**bare), repeats=9)
    yield Result("The same on 10⁶ rows of 7 columns", ours, "the same on bare numpy arrays", theirs, 1)
