"""The joint element in plain Python, a loop over the facet slopes, sharing no code with the package.

It is the baseline of the joint's benchmark and the independent method of its tests. N and mm.
"""

from math import cos, exp, pi, radians, sin

KGF_CM2 = 0.0980665


class PlainContact:
    def __init__(self, f_c: float, slopes: int = 1440) -> None:
        self.strength, self.width = 13.7 * f_c ** (1 / 3), pi / slopes
        angles = [-pi / 2 + (index + 0.5) * self.width for index in range(slopes)]
        self.facets = [(sin(angle), cos(angle)) for angle in angles]
        self.crushed = [0.0] * slopes

    def stresses(self, opening: float, slip: float, keep: bool = False) -> tuple[float, float]:
        normal = shear = 0.0
        for index, (sine, cosine) in enumerate(self.facets):
            elastic = slip * sine - opening * cosine - self.crushed[index]
            if elastic <= 0:
                continue
            if elastic > 0.04:
                if keep:
                    self.crushed[index] += elastic - 0.04
                elastic = 0.04
            normal -= elastic * cosine * cosine
            shear += elastic * cosine * sine
        touching = max(0.0, 1 - exp(1 - 10 / opening)) if opening > 0 else 1.0
        scale = 2 / pi * touching * self.strength / 0.04 * self.width
        return scale * normal, scale * shear


class PlainBars:
    """Springs in parallel that each slip at their own pull-out (Iwan's model), which obey Masing's rule unbidden."""

    def __init__(
        self, f_c: float, angle: float, p_star: float, diameter: float, f_y: float, springs: int = 100
    ) -> None:
        self.sine, self.cosine, self.ratio = sin(radians(angle)), cos(radians(angle)), p_star
        strains = [f_y / (2e6 * KGF_CM2) * index / springs for index in range(springs + 1)]
        slips = [e * (6 + 3500 * e) * diameter * (200 * KGF_CM2 / f_c) ** (2 / 3) for e in strains]
        slopes = [f_y / springs / (slips[index + 1] - slips[index]) for index in range(springs)] + [0.0]
        self.springs = [(slopes[index] - slopes[index + 1], slips[index + 1]) for index in range(springs)]
        self.slipped = [0.0] * springs

    def stresses(self, opening: float, slip: float, keep: bool = False) -> tuple[float, float]:
        pull_out, stress = (slip * self.cosine + opening * self.sine) / 2, 0.0
        for index, (stiffness, limit) in enumerate(self.springs):
            stretch = max(-limit, min(limit, pull_out - self.slipped[index]))
            stress += stiffness * stretch
            if keep:
                self.slipped[index] = pull_out - stretch
        return self.ratio * stress * self.sine, self.ratio * stress * self.cosine


Parts = list[PlainContact | PlainBars]


def stresses(parts: Parts, opening: float, slip: float, keep: bool = False) -> tuple[float, float]:
    normals, shears = zip(*(part.stresses(opening, slip, keep) for part in parts), strict=True)
    return sum(normals), sum(shears)


def push_off(parts: Parts, step: float = 0.002, last_slip: float = 5.0, compression: float = 0.0) -> float:
    """The greatest shear over equal steps of slip, with the opening found by bisection."""
    peak = 0.0
    for index in range(1, round(last_slip / step) + 1):
        low, high = -0.04, 10.0
        while high - low > 1e-6:
            middle = (low + high) / 2
            low, high = (middle, high) if stresses(parts, middle, index * step)[0] < -compression else (low, middle)
        peak = max(peak, stresses(parts, low, index * step, keep=True)[1])
    return peak


def plate_slip(parts: Parts, last_opening: float, steps: int) -> float:
    for index in range(1, steps + 1):
        opening, low, high = last_opening * index / steps, -10.0, 10.0
        while high - low > 1e-6:
            middle = (low + high) / 2
            low, high = (middle, high) if stresses(parts, opening, middle)[1] < 0 else (low, middle)
        stresses(parts, opening, low, keep=True)
    return low
