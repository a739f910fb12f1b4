"""Push-off, paths and plates, called as a user calls them."""

import csv
import statistics
from math import pi, radians

import numpy as np
import pytest
from pytest import approx

import derive
from benchmarks import _plain_joint
from benchmarks._plain_joint import KGF_CM2, PlainBars, PlainContact
from derive import Q
from derive.catalogue.library import Library
from derive.errors import DeriveError, RangeWarning
from derive.models.joint.paths import plate
from derive.models.joint.push_off import push_off

SOURCE = Library().source("rc_joint")
strength = derive.formula("rc_joint.push_off_strength")
grid_strength = derive.formula("rc_joint.grid_push_off_strength")
path_shear = derive.formula("rc_joint.path_shear_stress")
plate_slip = derive.formula("rc_joint.plate_slip")

SPECIMEN = {"f_c": "40 MPa", "f_y": "370 MPa", "p_star": "1.27 %", "D": "13 mm"}
ONE_SET = {"f_c": "40 MPa", "theta_i": "[90 deg]", "p_i": "[1.27 %]", "D_i": "[13 mm]", "f_yi": "[370 MPa]"}
# Table 1. The two sets of bars are square to each other, so slip stretches one and shortens the other.
PLATE_1 = {
    "f_c": "245 kgf/cm2",
    "theta_i": "[30 deg, 120 deg]",
    "p_i": "[1.14 %]",
    "D_i": "[10 mm]",
    "f_yi": "[4135 kgf/cm2]",
    "E_si": "[1.92e6 kgf/cm2]",
    "k_ui": [5500 / 4135],
}
PLATE_2 = {
    "f_c": "262 kgf/cm2",
    "theta_i": "[45 deg, 135 deg]",
    "p_i": "[1.14 %, 2.02 %]",
    "D_i": "[10 mm, 13 mm]",
    "f_yi": "[4135 kgf/cm2, 4285 kgf/cm2]",
    "E_si": "[1.92e6 kgf/cm2, 2.0e6 kgf/cm2]",
    "k_ui": [5500 / 4135, 5620 / 4285],
}
DEFAULTS = {"b_h": 0.01, "G_max": 20.0, "mu": 0.0}


def mm(*values):
    return Q(np.array(values, dtype=float), "mm")


def curve(formula, name, **inputs):
    (found,) = (each for each in formula.explain(**inputs).steps[-1].outcome.curves if each.name == name)
    return np.array(found.traces[0].x), np.array(found.traces[0].y)


def test_scatter_on_table_2_is_no_worse_than_the_papers():
    _, *rows = csv.reader((SOURCE.folder / "table_2.csv").read_text(encoding="utf-8").splitlines())
    f_c, f_y, _, p_star, diameter, paper, test, _ = np.array([row[2:] for row in rows], dtype=float).T
    ours = strength(f_c=Q(f_c, "kgf/cm**2"), f_y=Q(f_y, "kgf/cm**2"), p_star=p_star / 100, D=Q(diameter, "mm"))

    def cv(ratios):
        return statistics.stdev(ratios) / statistics.mean(ratios)

    assert len(rows) == 27
    assert cv(ours.m_as("kgf/cm**2") / test) <= cv(paper / test)


@pytest.mark.parametrize(("angle", "compression"), [(45, 0.0), (90, 3.0), (90, -1.0), (120, 0.0)])
def test_push_off_matches_plain_bisection(angle, compression):
    parts = [PlainContact(40.0, 240), PlainBars(40.0, angle, 0.0127, 13.0, 370.0, 30)]
    expected = _plain_joint.push_off(parts, step=0.02, last_slip=2.5, compression=compression)
    ours = strength(**SPECIMEN, theta=f"{angle} deg", sigma_n=f"{compression} MPa")
    assert ours.m_as("MPa") == approx(expected, rel=2e-3)


@pytest.mark.parametrize("change", [{}, {"theta": radians(30)}, {"p_star": 0.05}, {"k_u": 1.4}, {"mu": 0.2}])
def test_halving_the_step_changes_the_strength_by_under_a_thousandth(change):
    inputs = {"f_c": 40.0, "f_y": 370.0, "p_star": 0.0127, "D": 13.0, "theta": pi / 2, "E_s": 2e5, "k_u": 1.0}
    inputs |= {"sigma_n": 0.0, **DEFAULTS, **change}
    assert push_off(SOURCE, inputs).value == approx(push_off(SOURCE, inputs, steps=160).value, rel=1e-3)


def test_halving_the_step_barely_changes_a_plates_slip_after_cycles():
    inputs = {"f_c": 26.0, "theta_i": (pi / 4, 3 * pi / 4), "p_i": (0.0114, 0.0202), "D_i": (10.0, 13.0)}
    inputs |= {"f_yi": (410.0,), "E_si": (2e5,), "k_ui": (1.3,), "omega_path": (1.0, 0.0, 1.5), **DEFAULTS}
    assert plate(SOURCE, inputs).value == approx(plate(SOURCE, inputs, step=0.0025).value, rel=1e-3)


def test_bars_help_most_where_slip_stretches_them():
    at_45, at_90, at_135 = strength(**SPECIMEN, theta=Q([45, 90, 135], "deg"))
    assert at_45 > at_90 > at_135 > 0 * at_135


@pytest.mark.parametrize("angle", [150, 175])
def test_bars_at_150_degrees_or_more_warn(angle):
    with pytest.warns(RangeWarning, match="theta < 150"):
        assert 0 < strength(**SPECIMEN, theta=f"{angle} deg").m_as("MPa") < 2


def test_one_set_split_into_three_is_the_same_joint():
    split = ONE_SET | {"theta_i": "[60 deg, 60 deg, 60 deg]", "p_i": "[0.2 %, 0.3 %, 0.5 %]"}
    whole = strength(f_c="40 MPa", f_y="370 MPa", D="13 mm", theta="60 deg", p="1 %")
    assert grid_strength(**split).m == approx(whole.m)


def test_plate_1_hardly_slips_and_plate_2_slips_after_yield():
    def slip_per_opening_after_yield(bars):
        early, late = (plate_slip(**bars, omega_path=mm(opening)).m for opening in (1.0, 1.5))
        return (late - early) / 0.5

    assert abs(slip_per_opening_after_yield(PLATE_1)) < 0.1
    assert slip_per_opening_after_yield(PLATE_2) > 0.5
    # §3.2 leaves the concrete out, and finds that the slip then grows as fast as the opening.
    assert slip_per_opening_after_yield(PLATE_2 | {"G_max": "0.001 mm", "k_ui": [1.0]}) == approx(1, abs=1e-4)


def test_a_yielded_plate_keeps_an_opening_and_stiffens_when_it_shuts():
    opening, stress = curve(plate_slip, "normal_opening", **PLATE_1, omega_path=mm(2, -0.01))
    opening, stress = opening[opening.argmax() :][::-1], stress[opening.argmax() :][::-1]
    assert np.interp(0, stress, opening) > 0.5
    assert stress[1] - stress[0] > 20 * (stress[21] - stress[20]) > 0


def test_a_closed_cycle_of_slip_takes_energy():
    slip, shear = curve(path_shear, "shear_slip", **ONE_SET, omega_path=mm(0.5), delta_path=mm(0, 0.6, -0.6, 0))
    assert shear.max() == approx(-shear.min())
    assert shear[-1] == approx(0, abs=1e-9)
    assert np.sum((shear[1:] + shear[:-1]) / 2 * np.diff(slip)) > 1


def test_a_path_through_reversals_matches_the_plain_model(folder):
    path = [(0.3, 0.2), (0.8, 0.9), (0.5, -0.4), (0.1, -0.3), (0.9, 1.2), (0.85, 1.19)]
    (folder / "path.csv").write_text("omega_path [mm],delta_path [mm]\n" + "\n".join(f"{w},{d}" for w, d in path))
    parts = [PlainContact(40.0), PlainBars(40.0, 60, 0.0127 * np.sin(pi / 3), 13.0, 370.0)]
    *_, expected = (_plain_joint.stresses(parts, opening, slip, keep=True) for opening, slip in path)
    inputs = ONE_SET | {"theta_i": "[60 deg]", "omega_path": "path.csv", "delta_path": "path.csv"}
    ours = [derive.formula(f"rc_joint.path_{name}_stress")(**inputs).m * KGF_CM2 for name in ("normal", "shear")]
    assert ours == approx(expected, abs=1e-3)


def test_a_joint_that_does_not_move_carries_nothing():
    assert path_shear(**ONE_SET, omega_path=mm(0), delta_path=mm(0)).m == 0
    assert plate_slip(**ONE_SET, omega_path=mm(0, 0)).m == 0


def test_crushing_gives_the_residual_and_no_number(cli):
    ran = cli("eval", "rc_joint.push_off_strength", *(f"{k}={v}" for k, v in SPECIMEN.items()), "sigma_n=60 MPa")
    assert (ran.code, ran.out) == (2, "")
    assert "did not converge" in ran.err and "residual of" in ran.err and "crush" in ran.err


@pytest.mark.parametrize(
    ("formula", "inputs", "message"),
    [
        (strength, SPECIMEN | {"theta": "180 deg"}, "theta = 180"),
        (strength, SPECIMEN | {"p_star": 1.27}, "p_star = 1.27"),
        (strength, SPECIMEN | {"D": "-13 mm"}, "D = -13"),
        (strength, SPECIMEN | {"k_u": 0.9}, "k_u = 0.9"),
        (strength, SPECIMEN | {"p_star": 0}, "nothing holds the crack"),
        (strength, SPECIMEN | {"sigma_n": "-5 MPa"}, "nothing holds the crack"),
        (strength, SPECIMEN | {"theta": "140 deg", "sigma_n": "-2.9 MPa"}, "slides without any shear"),
        (strength, SPECIMEN | {"f_y": "1e300 MPa"}, "overflowed"),
        (grid_strength, PLATE_2 | {"D_i": mm(10, 13, 16)}, "D_i has 3 values, but theta_i has 2"),
        (grid_strength, ONE_SET | {"theta_i": Q(np.linspace(10, 170, 101), "deg")}, "the limit is 100"),
        (path_shear, ONE_SET | {"omega_path": mm(1, 2), "delta_path": mm(1, 2, 3)}, "omega_path has 2 points"),
        (path_shear, ONE_SET | {"omega_path": mm(1, -0.5), "delta_path": mm(1)}, "omega_path = -0.5"),
        (plate_slip, PLATE_1 | {"omega_path": mm(*[0, 50] * 10)}, "the limit is 100000"),
    ],
)
def test_impossible_input_is_refused_by_name(formula, inputs, message):
    with pytest.raises(DeriveError, match=message):
        formula(**inputs)
