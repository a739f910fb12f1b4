"""A push-off test: the slip grows under a constant normal stress, and the crack opens as it must."""

from copy import copy

import numpy as np

from derive.catalogue.declarations import Source
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.rounding import significant
from derive.models.joint import figures
from derive.models.joint.element import Equilibrium, Joint, Point
from derive.models.joint.ranges import push_off_notices
from derive.models.outcomes import Detail, Outcome
from derive.words import Words, say

LAST_SLIP = 10.0  # mm
STEPS = 80
# The peak can be a corner, where the bars yield, so the two steps beside it are divided, and then again.
_REFINEMENTS, _FINER_STEPS = 2, 12
# A test that has fallen to this share of its peak is over: the faces are parting.
_SPENT = 0.2
_LEAST_SHEAR = 1e-3  # N/mm², well above the noise of equilibrium

_METHOD = Words(
    f"The slip grows to at most {LAST_SLIP:g} mm in {STEPS} steps, which are refined at the peak. "
    "At each step the opening is found at which the normal stress is in equilibrium.",
    f"せん断変位を {STEPS} ステップで最大 {LAST_SLIP:g} mm まで増やし、最大点の前後は細分する。"
    "各ステップで直応力がつり合う開口変位を求める。",
)


def push_off(source: Source, inputs: Values, steps: int = STEPS) -> Outcome:
    joint = Joint(source, inputs)
    _require_clamping(joint, inputs["sigma_n"])
    start = Equilibrium(joint, "opening", -inputs["sigma_n"])
    stages = _stages(start, LAST_SLIP * np.linspace(0, 1, steps + 1) ** 2)
    points, residual = [stage.state.point for stage in stages], stages[-1].residual
    for _ in range(_REFINEMENTS):
        top = max(range(len(stages)), key=lambda index: stages[index].state.point.shear)
        coarser, left, right = stages[top].state.point, stages[max(top - 1, 0)], stages[min(top + 1, len(stages) - 1)]
        stages = _stages(left, np.linspace(left.state.point.slip, right.state.point.slip, _FINER_STEPS + 1))
        residual = max(residual, stages[-1].residual)
    peak = max((stage.state.point for stage in stages), key=lambda point: point.shear)
    if peak.shear <= 0:
        message = say("the crack slides without any shear, under sigma_n alone")
        raise DeriveError(message, say("Lower the tension, or add bars at less than 90°."))
    points = sorted([*points, peak], key=lambda point: point.slip)
    change = Words("Change of the peak at the last refinement", "最後の細分による最大値の変化")
    return Outcome(
        peak.shear,
        _METHOD,
        (figures.residual(residual), Detail("change", change, abs(peak.shear - coarser.shear), figures.STRESS)),
        _at_peak(joint, peak),
        figures.curves(joint, points, "shear_slip", "opening_slip", "bar_stress"),
        push_off_notices(source, inputs),
    )


def _stages(start: Equilibrium, slips: np.ndarray) -> list[Equilibrium]:
    """The test at each slip, as copies from which it can go on."""
    test, stages, greatest = copy(start), [], 0.0
    for slip in slips.tolist():
        shear = test.advance(slip).shear
        stages.append(copy(test))
        greatest = max(greatest, shear)
        if greatest > _LEAST_SHEAR and shear < _SPENT * greatest:
            break
    return stages


def _require_clamping(joint: Joint, compression: float) -> None:
    held = sum(bars.add_normal(0.0, bars.tensile_strength) for bars in joint.bars)
    if held + compression <= 0:
        raise DeriveError(
            say(
                "nothing holds the crack together: the bars can carry {} N/mm² across it, and sigma_n is {} N/mm²",
                significant(held),
                significant(compression),
            ),
            say("Add bars, or a compression sigma_n. A negative sigma_n is a tension."),
        )


def _at_peak(joint: Joint, peak: Point) -> tuple[Detail, ...]:
    return figures.details(joint, peak, Words("at the peak", "最大時の"), "slip", "opening", "concrete_shear")
