"""One set of parallel bars: its stress for any history of pull-out, and its share of the joint's stress."""

from math import copysign
from typing import NamedTuple

from derive.catalogue.declarations import Source
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.models.laws import Laws
from derive.words import say

# The list that gives each set of bars its own value of a symbol.
LISTS = {"theta_i": "theta", "p_i": "p", "D_i": "D", "f_yi": "f_y", "E_si": "E_s", "k_ui": "k_u"}
MAX_SETS = 100


class Reversal(NamedTuple):
    pull_out: float
    stress: float
    earlier: "Reversal | None"


class Pull(NamedTuple):
    """Where a bar stands, which way it last moved, and the reversals whose loops are still open."""

    pull_out: float = 0.0
    stress: float = 0.0
    direction: float = 0.0
    reversal: Reversal | None = None


class Bars:
    def __init__(self, source: Source, inputs: Values) -> None:
        laws = Laws(source, inputs)
        self.angle, self.tensile_strength = inputs["theta"], inputs["k_u"] * inputs["f_y"]
        self.yield_pull_out = laws.function("bar_slip", "epsilon_s")(laws.function("yield_strain")())
        self.add_normal = laws.function("normal_stress", "sigma_c", "sigma_s")
        self.add_shear = laws.function("shear_stress", "tau_c", "sigma_s")
        self._pull_out = laws.function("pull_out", "omega", "delta")
        self._strain = laws.function("bar_strain", "S")
        self._elastic_stress = laws.function("elastic_stress", "epsilon_s")
        self._yielded_stress = laws.function("yielded_stress", "S_p")
        self._reversal_slip = laws.function("reversal_slip", "S", "S_r")
        self._reversal_stress = laws.function("reversal_stress", "sigma_r", "sigma_m")

    def first_loading(self, pull_out: float) -> float:
        """The stress on first loading. A bar that is pushed in mirrors one that is pulled out."""
        beyond = abs(pull_out) - self.yield_pull_out
        stress = self._yielded_stress(beyond) if beyond > 0 else self._elastic_stress(self._strain(abs(pull_out)))
        return copysign(stress, pull_out)

    def move(self, before: Pull, opening: float, slip: float) -> Pull:
        pull_out = self._pull_out(opening, slip)
        if pull_out == before.pull_out:
            return before
        direction, last = copysign(1.0, pull_out - before.pull_out), before.reversal
        if direction == -before.direction:
            last = Reversal(before.pull_out, before.stress, last)
        # A branch ends where its loop closes, and the bar goes on along the branch that the loop left.
        while last and (pull_out - (last.earlier.pull_out if last.earlier else -last.pull_out)) * direction >= 0:
            last = last.earlier.earlier if last.earlier else None
        if last is None:
            return Pull(pull_out, self.first_loading(pull_out), direction)
        change = self.first_loading(self._reversal_slip(pull_out, last.pull_out))
        return Pull(pull_out, self._reversal_stress(last.stress, change), direction, last)


def each_set(inputs: Values) -> list[Values]:
    """The inputs for each entry of `theta_i`, or for the single set of a model that takes `theta`."""
    if "theta_i" not in inputs:
        return [inputs]
    count = len(inputs["theta_i"])
    if count > MAX_SETS:
        raise DeriveError(
            say("theta_i lists {} sets of bars, and the limit is {}", count, MAX_SETS), say("Join parallel bars.")
        )
    for name in LISTS:
        if len(inputs[name]) not in (1, count):
            message = say("{} has {} values, but theta_i has {}", name, len(inputs[name]), count)
            raise DeriveError(message, say("Give one value for each set of bars, or one for all of them."))
    return [
        {**inputs, **{one: inputs[name][index % len(inputs[name])] for name, one in LISTS.items()}}
        for index in range(count)
    ]
