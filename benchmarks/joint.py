"""The joint's contact integrals against a plain loop over the same slopes, and their cost on a long path."""

from collections.abc import Iterator
from math import isclose

import numpy as np

import derive
from benchmarks._plain_joint import PlainContact
from benchmarks.harness import Result, best_times
from derive.catalogue.library import Library
from derive.models.joint.contact import Contact, Facets


def _cycles(points: int) -> tuple[np.ndarray, np.ndarray]:
    """Cycles of slip that die away, so that every loop stays open and must be remembered."""
    slip = np.linspace(1.5, 0.1, points) * np.sin(np.arange(points) * np.pi / 10)
    return 0.1 + 0.3 * np.abs(slip), slip


def run() -> Iterator[Result]:
    source = Library().source("rc_joint")
    path = np.column_stack(_cycles(2000)).tolist()

    def vectorised() -> float:
        contact, facets, total = Contact(source, {"f_c": 30.0, "G_max": 20.0, "mu": 0.0}), Facets(), 0.0
        for opening, slip in path:
            _, shear, facets = contact.move(facets, opening, slip)
            total += abs(shear)
        return total

    def plain() -> float:
        contact = PlainContact(30.0)
        return sum(abs(contact.stresses(opening, slip, keep=True)[1]) for opening, slip in path)

    assert isclose(vectorised(), plain())
    ours, baseline = best_times(vectorised, plain)
    yield Result("Joint contact integrals, 2000 points", ours, "a plain loop over the slopes", baseline, 1 / 2)

    shear = derive.formula("rc_joint.path_shear_stress")
    bars = {"theta_i": "[45 deg, 135 deg]", "p_i": "[1 %]", "D_i": "[13 mm]", "f_yi": "[345 MPa]"}

    def follow(points: int) -> object:
        opening, slip = _cycles(points)
        return shear(f_c="30 MPa", omega_path=derive.Q(opening, "mm"), delta_path=derive.Q(slip, "mm"), **bars)

    long, short = best_times(lambda: follow(20_000), lambda: follow(2_000), repeats=3)
    yield Result("Joint along a path of 20 000 points", long, "a path of 2000 points", short, 12)
