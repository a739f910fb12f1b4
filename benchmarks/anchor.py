"""The anchor's capacity, against the paper's own scheme of trial slips in plain Python."""

import math
from collections.abc import Callable, Iterator

import derive
from benchmarks.harness import Result, best_times
from derive.models.anchor.bar import TOLERANCE

# Specimen No.1, in N and mm.
SIGMA_B, L_D, C_S, K_W, D_B, D_H, A_H, A_S, PHI, E_S, DEPTH = 24.8, 310, 70, 0.8, 22, 55, 2024, 352, 70, 198_000, 450


def regula_falsi(residual: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    at_low, at_high = residual(low), residual(high)
    for _ in range(1000):
        trial = (low * at_high - high * at_low) / (at_high - at_low)
        if abs(at_trial := residual(trial)) < tolerance:
            return trial
        if (at_trial > 0) == (at_high > 0):
            high, at_high = trial, at_trial
        else:
            low, at_low = trial, at_trial
    raise ArithmeticError("regula falsi did not converge")


def capacity_by_trial_slip(segments: int) -> float:
    """Steps 1 to 7 of section 4.4.2 for each trial load, until the head carries its blowout force."""
    rim, root, length = (D_H - D_B) / 2, math.sqrt(SIGMA_B), L_D / segments
    give = (math.sqrt(D_B**2 / 4 + 9 * rim * (D_B + rim)) - D_B / 2 - rim) * math.sqrt(5 / rim) / 600
    limit = K_W * 10 * C_S * math.sqrt(A_H) * root
    peaks = [0.571 + 1.486 * (index + 0.5) * length / DEPTH for index in range(segments)]
    laws = [
        (peak * root * math.e * PHI * length, (math.e - 1) / (2.163e-3 * D_B * math.exp(1.337 * peak)))
        for peak in peaks
    ]
    stretch = length / (2 * E_S * A_S)

    def at_head(force: float, slip: float) -> tuple[float, float]:
        for grip, rate in laws:
            u = rate * slip + 1 if slip > 0 else 1
            further = force - grip * math.log(u) / u
            force, slip = further, slip - (force + further) * stretch
        return force, slip

    def head_force(load: float) -> float:
        def misfit(trial: float) -> float:
            force, slip = at_head(load, trial)
            return slip - give * (max(force, 0) / A_H / SIGMA_B) ** 2.4

        return at_head(load, regula_falsi(misfit, 0, 5, 1e-9))[0]

    return regula_falsi(lambda load: head_force(load) - limit, limit, 2 * limit, limit * TOLERANCE / 10)


def run() -> Iterator[Result]:
    lengths = {"L_d": L_D, "C_s": C_S, "d_b": D_B, "d_h": D_H, "phi": PHI, "_c_D": DEPTH}
    units = {"mm": lengths, "mm^2": {"A_h": A_H, "A_s": A_S}, "MPa": {"sigma_B": SIGMA_B, "E_s": E_S}}
    inputs = {name: derive.Q(value, unit) for unit, values in units.items() for name, value in values.items()}
    capacity = derive.formula("headed_anchor.capacity")
    ours = capacity(k_w=K_W, **inputs).m_as("N")
    # The paper's scheme gets no more segments than it needs to come within the model's own tolerance.
    segments = 10
    while abs(capacity_by_trial_slip(segments) / ours - 1) > TOLERANCE:
        segments += segments // 10
    times = best_times(lambda: capacity(k_w=K_W, **inputs), lambda: capacity_by_trial_slip(segments), repeats=20)
    yield Result("Anchor capacity", times[0], f"trial slip, {segments} segments", times[1], 1 / 10)
