"""The joint along a given path, which starts at rest and runs straight from point to point."""

from collections.abc import Sequence

import numpy as np

from derive.catalogue.declarations import Source
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.models.joint import figures
from derive.models.joint.contact import SLOPES
from derive.models.joint.element import Joint, Point
from derive.models.joint.free_slip import FreeSlip
from derive.models.joint.ranges import path_notices
from derive.models.outcomes import Detail, Outcome
from derive.notices import Notice
from derive.words import Words, say

MAX_STEPS = 100_000
PLATE_STEP = 0.005  # mm of opening
_DRAWN_POINTS = 400

_AT_THE_END = Words("at the end of the path", "経路の終点の")
_PATH_METHOD = Words(
    f"The joint follows the path from rest, without iteration. Eq. (6) is summed over {SLOPES} facet slopes, "
    "each with its own history. The result is the value at the end of the path.",
    f"無応力の状態から経路をたどる。反復計算はない。式(6)は履歴をもつ {SLOPES} 方向の接触面について合計する。"
    "結果は経路の終点での値である。",
)
_PLATE_METHOD = Words(
    f"The opening follows the path from rest, in steps of at most {PLATE_STEP} mm. At each step the slip is found "
    "at which the joint carries no shear. The result is the value at the end of the path.",
    f"無応力の状態から、開口変位を {PLATE_STEP} mm 以下の刻みで経路に沿って与え、"
    "せん断応力が 0 となるせん断変位を求める。結果は経路の終点での値である。",
)
_NEUTRAL = Notice(
    "neutral-equilibrium",
    Words(
        "The slip is not unique. All the inclined bars have reached their strength and the faces have parted, so a "
        "range of slips carries no shear. The result keeps the slip at which that began. Hardening fixes the slip: "
        "give the tensile over the yield strength, as in k_ui = [1.3].",
        "せん断変位が一意に定まらない。斜めの鉄筋がすべて強度に達してひび割れ面が離れ、せん断応力が 0 となる変位に"
        "幅がある（中立のつり合い）。結果は、その状態になった時点の変位を保ったものである。"
        "k_ui = [1.3] のように引張強さと降伏強度の比を与えると、ひずみ硬化によって定まる。",
    ),
)


def path_shear(source: Source, inputs: Values) -> Outcome:
    joint, points = _followed(source, inputs)
    curves = figures.curves(joint, points, "shear_slip", "normal_opening", "opening_slip", "bar_stress")
    return Outcome(
        points[-1].shear, _PATH_METHOD, (), _details(joint, points, "normal"), curves, path_notices(source, inputs)
    )


def path_normal(source: Source, inputs: Values) -> Outcome:
    joint, points = _followed(source, inputs)
    curves = figures.curves(joint, points, "normal_opening", "shear_slip", "opening_slip", "bar_stress")
    return Outcome(
        points[-1].normal, _PATH_METHOD, (), _details(joint, points, "shear"), curves, path_notices(source, inputs)
    )


def plate(source: Source, inputs: Values, step: float = PLATE_STEP) -> Outcome:
    """A crack that is pulled open and pushed shut, and is free to slip."""
    corners = np.array([(0.0, *inputs["omega_path"])]).T
    openings = _divided(corners, step)[:, 0].tolist()
    joint = Joint(source, inputs)
    test = FreeSlip(joint)
    points = [test.advance(opening) for opening in openings]
    curves = figures.curves(joint, points, "normal_opening", "slip_opening", "bar_stress")
    convergence = (figures.residual(test.equilibrium.residual),)
    notices = (*path_notices(source, inputs), *([_NEUTRAL] if test.was_neutral else []))
    return Outcome(points[-1].slip, _PLATE_METHOD, convergence, _details(joint, points, "normal"), curves, notices)


def _followed(source: Source, inputs: Values) -> tuple[Joint, list[Point]]:
    openings, slips = inputs["omega_path"], inputs["delta_path"]
    if len(openings) != len(slips) and 1 not in (len(openings), len(slips)):
        message = say("omega_path has {} points, but delta_path has {}", len(openings), len(slips))
        raise DeriveError(message, say("Give both at every point. A single value is held along the whole path."))
    corners = np.vstack([(0.0, 0.0), np.column_stack(np.broadcast_arrays(openings, slips))])
    # The corners alone give the stresses exactly. A short path gets points between them, to draw its curves.
    step = _lengths(corners).sum() / _DRAWN_POINTS if len(corners) < _DRAWN_POINTS else 0.0
    path = _divided(corners, step or np.inf).tolist()
    joint = Joint(source, inputs)
    state = joint.at_rest
    return joint, [(state := joint.move(state, opening, slip)).point for opening, slip in path]


def _lengths(corners: np.ndarray) -> np.ndarray:
    return np.linalg.norm(np.diff(corners, axis=0), axis=1)


def _divided(corners: np.ndarray, step: float) -> np.ndarray:
    """The corners, with points between them so that none is more than `step` from the last."""
    counts = np.maximum(np.ceil(_lengths(corners) / step), 1)
    if counts.sum() > MAX_STEPS:
        message = say("omega_path takes {:.0f} steps, and the limit is {}", counts.sum(), MAX_STEPS)
        raise DeriveError(message, say("Give a shorter path, and check its unit."))
    reached = np.concatenate([[0], np.cumsum(counts)])
    return np.column_stack([np.interp(np.arange(reached[-1] + 1), reached, column) for column in corners.T])


def _details(joint: Joint, points: Sequence[Point], other_stress: str) -> tuple[Detail, ...]:
    return figures.details(joint, points[-1], _AT_THE_END, other_stress, "concrete_shear")
