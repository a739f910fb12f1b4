"""The joint's contact integrals and bars, against closed forms and a plain-Python model of the same laws."""

from math import asin, atan2, cos, exp, hypot, pi, radians, sin

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import derive
from benchmarks._plain_joint import KGF_CM2, PlainBars, PlainContact
from derive.catalogue.library import Library
from derive.models.joint.bars import Bars, Pull
from derive.models.joint.contact import Contact, Facets

SOURCE = Library().source("rc_joint")
CONCRETE = {"f_c": 27.0, "G_max": 20.0, "mu": 0.0}
CONTACT_YIELD = 41.1  # 13.7 × 27^(1/3)
STEEL = {"theta": pi / 2, "p_star": 0.01, "D": 10.0, "f_y": 400.0, "E_s": 2e6 * KGF_CM2, "k_u": 1.0, "b_h": 0.01}


def closed_form(opening, slip):
    """Eq. (6) integrated by hand for a straight path: contacts are elastic from `first`, and plastic from `last`."""
    first = atan2(opening, slip)
    last = min(first + asin(min(0.04 / hypot(opening, slip), 1)), pi / 2)

    def elastic(t):
        normal = -slip * cos(t) ** 3 / 3 - opening * (sin(t) - sin(t) ** 3 / 3)
        return normal / 0.04, (slip * sin(t) ** 3 + opening * cos(t) ** 3) / 3 / 0.04

    plastic = (pi / 4 - last / 2 - sin(2 * last) / 4, cos(last) ** 2 / 2)
    normal, shear = (b - a + rest for a, b, rest in zip(elastic(first), elastic(last), plastic, strict=True))
    scale = 2 / pi * CONTACT_YIELD * (1 - exp(1 - 10 / opening))
    return -scale * normal, scale * shear


@pytest.mark.parametrize(
    ("opening", "slip"), [(0.01, 0.02), (0.05, 0.03), (0.1, 0.1), (0.4, 0.3), (1, 0.2), (0.2, 2), (4, 5)]
)
@pytest.mark.parametrize("steps", [1, 25])
def test_contact_integrals_match_their_closed_form(opening, slip, steps):
    contact, facets = Contact(SOURCE, CONCRETE), Facets()
    for step in range(1, steps + 1):
        *stresses, facets = contact.move(facets, opening * step / steps, slip * step / steps)
    assert stresses == approx(closed_form(opening, slip), rel=3e-4)


def test_large_displacements_approach_the_catalogues_rigid_plastic_formulas():
    *stresses, _ = Contact(SOURCE, CONCRETE).move(Facets(), 4.0, 6.0)
    inputs = {"f_c": "27 MPa", "omega": "4 mm", "delta": "6 mm"}
    limits = [derive.formula(f"rc_joint.interlock_{name}")(**inputs).m_as("MPa") for name in ("normal", "shear")]
    assert stresses == approx(limits, rel=0.01)


def test_friction_turns_the_contact_force_by_its_angle():
    mu = radians(15)
    normal, shear = closed_form(0.4, 0.3)
    *stresses, _ = Contact(SOURCE, CONCRETE | {"mu": mu}).move(Facets(), 0.4, 0.3)
    assert stresses == approx([normal * cos(mu) + shear * sin(mu), shear * cos(mu) - normal * sin(mu)], rel=3e-4)


def test_friction_changes_sign_when_the_facets_slide_back():
    def shear_after_sliding_back(mu):
        contact = Contact(SOURCE, CONCRETE | {"mu": mu})
        return contact.move(contact.move(Facets(), 0.6, 0.6)[2], 0.3, 0.5)

    (normal, shear, _), mu = shear_after_sliding_back(0.0), radians(15)
    assert shear_after_sliding_back(mu)[1] == approx(shear * cos(mu) + normal * sin(mu))


def test_a_shut_crack_carries_pressure_and_no_shear():
    normal, shear, _ = Contact(SOURCE, CONCRETE).move(Facets(), -0.01, 0.0)
    # (2/π) · f_yc · (0.01/0.04) · ∫cos³θ, and the integral is 4/3
    assert (normal, shear) == approx((-2 / pi * CONTACT_YIELD / 4 * 4 / 3, 0), abs=1e-6)


def test_faces_further_apart_than_half_the_aggregate_do_not_touch():
    assert Contact(SOURCE, CONCRETE).move(Facets(), 10.0, 30.0)[:2] == (0, 0)


@given(st.lists(st.tuples(st.floats(0.01, 3), st.floats(-3, 3)), min_size=1, max_size=8))
def test_any_path_matches_a_plain_loop_over_the_slopes(path):
    contact, plain, facets = Contact(SOURCE, CONCRETE), PlainContact(27.0), Facets()
    for opening, slip in path:
        *stresses, facets = contact.move(facets, opening, slip)
        assert stresses == approx(plain.stresses(opening, slip, keep=True), abs=1e-9)


def test_a_bar_follows_eq_5_up_to_yield():
    bars = Bars(SOURCE, STEEL | {"f_c": 200 * KGF_CM2})
    assert bars.first_loading(0.001 * 9.5 * 10) == approx(0.001 * STEEL["E_s"])


def test_a_yielded_bar_hardens_up_to_its_tensile_strength():
    bars = Bars(SOURCE, STEEL | {"f_c": 25.0, "E_s": 2e5, "k_u": 1.3})
    # 40 N/mm² beyond yield over a bond of 2 N/mm² is a yielded length of 50 mm, at a mean strain of 0.012.
    assert bars.first_loading(bars.yield_pull_out + 50 * 0.012) == approx(440)
    assert bars.first_loading(30.0) == approx(520)


@given(st.lists(st.floats(-1.5, 1.5), min_size=1, max_size=25))
def test_reversals_match_springs_that_slip_in_parallel(openings):
    bars, springs, pull = Bars(SOURCE, STEEL | CONCRETE), PlainBars(27.0, 90, 1.0, 10.0, 400.0), Pull()
    for opening in openings:
        pull = bars.move(pull, opening, 0.0)
        assert pull.stress == approx(springs.stresses(opening, 0.0, keep=True)[0], abs=0.05)
