"""A name that means one thing in the source that gave its value, and another in the source that takes it."""

import pytest

from derive import DeriveError

WIND = 'q = bsl.velocity_pressure(H = 20 m, V_0 = 34 m/s, terrain = "III")\nL = 6 m\n'
FLOOR = "C = beam.slab_end_moment(l_x = 4 m, n_s = 2{})\n"


def test_the_wind_pressure_is_not_silently_the_floor_load(calculate):
    (warning,) = calculate(WIND + FLOOR.format("") + "C_2 = beam.slab_end_moment(l_x = 3 m, n_s = 2)").warnings
    assert all(part in warning for part in ("other-meaning", "velocity pressure", "load on the slab", "q = q"))


@pytest.mark.parametrize(
    "lines",
    [
        WIND + FLOOR.format(", q = q"),
        WIND + FLOOR.format(", q = 6 kN/m2"),
        "q = 6 kN/m2\nL = 6 m\n" + FLOOR.format(""),
    ],
)
def test_a_value_that_is_passed_or_stated_is_quiet(calculate, lines):
    assert calculate(lines).warnings == []


def test_bars_without_a_count_are_told_to_have_one(calculate):
    with pytest.raises(DeriveError, match="1-D13@200"):
        calculate("a = D13@200")
