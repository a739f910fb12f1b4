"""Menegotto-Pinto steel: the stress at each point of a strain history that starts from rest."""

import numpy as np

from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.arrays import FAST, Floats
from derive.models.laws import Laws
from derive.models.outcomes import Axis, Curve, Detail, Outcome, Trace
from derive.units.unit import parse_unit
from derive.words import Words, say

# A smaller change of strain is rounding noise, not a reversal.
_STILL = 1e-12
_DRAWN_POINTS = 2000
_STRESS = Axis(Words("Stress", "応力度"), parse_unit("N/mm2"))
_METHOD = Words(
    "The bar starts unstrained. Each reversal starts a branch that bends from the elastic slope to the hardening "
    "line. A branch is a closed form, so nothing is iterated and the size of the strain steps does not matter.",
    "ひずみ0から始め、反転するごとに弾性勾配から降伏後の直線へ移る曲線を定める。"
    "各曲線は閉じた式であり、収束計算はなく、結果はひずみの刻み幅によらない。",
)


def _branches(path: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The index in `path` at which each branch starts, and its direction."""
    increments = np.diff(path)
    moving = np.flatnonzero(np.abs(increments) > _STILL)
    signs = np.sign(increments[moving])
    turns = np.flatnonzero(np.diff(signs, prepend=0))
    return (np.append(0, moving[turns[1:]]), signs[turns]) if moving.size else (np.zeros(1, int), np.ones(1))


def _stresses(path: np.ndarray, inputs: Values, library: Library) -> np.ndarray:
    """`path` starts at zero. The branches are found one after another, then all their points at once."""
    source = library.source("end_opening")
    scalars, arrays = Laws(source, inputs), Laws(source, inputs, FAST)
    crossing = scalars.function("steel_crossing", "direction", "epsilon_r", "sigma_r")
    excursion = scalars.function("steel_excursion", "epsilon_m", "epsilon_0")
    sharpness = scalars.function("steel_sharpness", "xi")
    relative = arrays.function("steel_relative_strain", "epsilon", "epsilon_r", "epsilon_0")
    on_branch = arrays.function("steel_branch", "epsilon", "epsilon_n", "epsilon_r", "sigma_r", "R_s")

    def stress_on(strain: Floats, epsilon_r: Floats, sigma_r: Floats, epsilon_0: Floats, R_s: Floats) -> np.ndarray:
        epsilon_n = relative(strain, epsilon_r, epsilon_0)
        # On a sharp branch the power overflows long after the curve has met its asymptote: go on along that.
        beyond = np.maximum(epsilon_n / 10 ** np.minimum(200 / R_s, 200), 1)
        reached = strain - (strain - epsilon_r) * (1 - 1 / beyond)
        stress = on_branch(reached, epsilon_n / beyond, epsilon_r, sigma_r, R_s)
        return stress + inputs["b_h"] * inputs["E_s"] * (strain - reached)

    starts, directions = _branches(path)
    yield_strain = inputs["sigma_y"] / inputs["E_s"]
    furthest = {1.0: yield_strain, -1.0: -yield_strain}
    branches: list[tuple[float, float, float, float]] = []
    for strain, direction in zip(path[starts].tolist(), directions.tolist(), strict=True):
        furthest = {1.0: max(furthest[1.0], strain), -1.0: min(furthest[-1.0], strain)}
        stress = float(stress_on(strain, *branches[-1])) if branches else 0.0
        epsilon_0 = crossing(direction, strain, stress)
        branches.append((strain, stress, epsilon_0, sharpness(excursion(furthest[direction], epsilon_0))))
    return stress_on(path, *np.repeat(branches, np.diff(starts, append=len(path)), axis=0).T)


def _checked_stresses(path: np.ndarray, inputs: Values, library: Library) -> np.ndarray:
    try:
        with np.errstate(over="raise", divide="raise", invalid="raise"):
            return _stresses(path, inputs, library)
    except ArithmeticError:
        hint = say("Check sigma_y and E_s and their units, and keep c_R1 well below 1.")
        raise DeriveError(
            say("the steel model cannot follow this history: a branch has no finite stress"), hint
        ) from None


def stress_value(inputs: Values, library: Library) -> tuple[float, ...]:
    return tuple(_checked_stresses(np.append(0.0, inputs["epsilon_s"]), inputs, library)[1:].tolist())


def stress(inputs: Values, library: Library) -> Outcome:
    path, stresses = np.append(0.0, inputs["epsilon_s"]), stress_value(inputs, library)
    # A history of a few peaks still draws as curves.
    between = max(min(_DRAWN_POINTS // len(path), 60), 1)
    count = np.arange((len(path) - 1) * between + 1) / between
    strain = np.interp(count, np.arange(len(path)), path)
    drawn = tuple(_checked_stresses(strain, inputs, library).tolist()) if between > 1 else (0.0, *stresses)
    details = (
        Detail("sigma_max", Words("Greatest stress", "最大応力度"), max(stresses), _STRESS.unit),
        Detail("sigma_min", Words("Least stress", "最小応力度"), min(stresses), _STRESS.unit),
        Detail("sigma_last", Words("Last stress", "最終点の応力度"), stresses[-1], _STRESS.unit),
        Detail("reversals", Words("Reversals", "反転の回数"), len(_branches(path)[0]) - 1),
    )
    curves = (
        Curve(
            "stress_strain",
            Words("Stress against strain", "応力度とひずみの関係"),
            Axis(Words("Strain", "ひずみ"), parse_unit("%")),
            _STRESS,
            (Trace(tuple(strain.tolist()), drawn),),
        ),
        Curve(
            "history",
            Words("Stress history", "応力度の履歴"),
            Axis(Words("Point of the history", "履歴の点番号")),
            _STRESS,
            (Trace(tuple(count.tolist()), drawn),),
        ),
    )
    return Outcome(stresses, _METHOD, details=details, curves=curves)


MODELS = {"stress": stress}
VALUES = {"stress": stress_value}
