"""Menegotto-Pinto steel: the stress at each point of a strain history that starts from rest."""

from typing import Any

import numpy as np

from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.models import Axis, Curve, Detail, Outcome, Trace
from derive.models.laws import law
from derive.units.unit import parse_unit
from derive.words import Words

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


def _branches(path: Any) -> tuple[Any, Any]:
    """The index in `path` at which each branch starts, and its direction."""
    increments = np.diff(path)
    moving = np.flatnonzero(np.abs(increments) > _STILL)
    signs = np.sign(increments[moving])
    turns = np.flatnonzero(np.diff(signs, prepend=0))
    return (np.append(0, moving[turns[1:]]), signs[turns]) if moving.size else (np.zeros(1, int), np.ones(1))


def _stresses(path: Any, inputs: Values, library: Library) -> Any:
    """`path` starts at zero. The branches are found one after another, then all their points at once."""
    crossing, excursion, sharpness = (
        law(library, f"end_opening.steel_{name}") for name in ("crossing", "excursion", "sharpness")
    )
    relative, branch = (
        law(library, f"end_opening.steel_{name}", arrays=True) for name in ("relative_strain", "branch")
    )

    def stress_on(state: dict[str, Any], strain: Any) -> Any:
        local = {**state, "epsilon": strain}
        local["epsilon_n"] = relative(local)
        # On a sharp branch the power overflows long after the curve has met its asymptote: go on along that.
        beyond = np.maximum(local["epsilon_n"] / 10 ** np.minimum(200 / state["R_s"], 200), 1)
        local["epsilon_n"] /= beyond
        local["epsilon"] = strain - (strain - state["epsilon_r"]) * (1 - 1 / beyond)
        return branch(local) + state["b_h"] * state["E_s"] * (strain - local["epsilon"])

    starts, directions = _branches(path)
    yield_strain = inputs["sigma_y"] / inputs["E_s"]
    furthest = {1.0: yield_strain, -1.0: -yield_strain}
    states: list[dict[str, Any]] = []
    for strain, direction in zip(path[starts].tolist(), directions.tolist(), strict=True):
        furthest = {1.0: max(furthest[1.0], strain), -1.0: min(furthest[-1.0], strain)}
        state = {**inputs, "direction": direction, "epsilon_r": strain, "epsilon_m": furthest[direction]}
        state["sigma_r"] = float(stress_on(states[-1], strain)) if states else 0.0
        state["epsilon_0"] = crossing(state)
        state["xi"] = excursion(state)
        state["R_s"] = sharpness(state)
        states.append(state)
    lengths = np.diff(starts, append=len(path))
    varying = ("epsilon_r", "sigma_r", "epsilon_0", "R_s")
    return stress_on(
        {**inputs, **{name: np.repeat([each[name] for each in states], lengths) for name in varying}}, path
    )


def _checked_stresses(path: Any, inputs: Values, library: Library) -> Any:
    try:
        with np.errstate(over="raise", divide="raise", invalid="raise"):
            return _stresses(path, inputs, library)
    except ArithmeticError:
        hint = "Check sigma_y and E_s and their units, and keep c_R1 well below 1."
        raise DeriveError("the steel model cannot follow this history: a branch has no finite stress", hint) from None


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
