import itertools

import numpy as np
import pytest
from pytest import approx

import derive
from derive.models.outcomes import Curve

ELLIPSE = """
r = 2 m
N(t) = 100 kN*sin(t)
M(t) = 50 kN*r*cos(t)
N_Ed = 40 kN
M_Ed = 30 kN*m
"""
# Three spans under 42 kN/m, from their support moments.
SPANS = """
w = 42 kN/m
M_B = -200 kN*m
M_C = -180 kN*m
S(x, L, A, B) = w*x*(L - x)/2 + A*(1 - x/L) + B*x/L
M(x) = if(x < 6 m, S(x, 6 m, 0 kN*m, M_B), x < 13.5 m, S(x - 6 m, 7.5 m, M_B, M_C), S(x - 13.5 m, 5 m, M_C, 0 kN*m))
"""


@pytest.fixture
def plot(calculate):
    return lambda lines, **options: [each for each in calculate(lines, **options).items if isinstance(each, Curve)][-1]


def peaks(curve):
    return [each.lines for each in sorted(curve.callouts, key=lambda each: each.x)]


def test_first_value_is_vertical_and_second_horizontal(plot):
    curve = plot(ELLIPSE + "plot N(t) against M(t) for t from -90 deg to 90 deg -> kN against kN*m")
    x, y = np.array(curve.traces[0].x), np.array(curve.traces[0].y)
    assert (x / 100e6) ** 2 + (y / 100e3) ** 2 == approx(1)
    assert (y[0], y[-1], x.max()) == approx((-100e3, 100e3, 100e6))
    assert (curve.y.unit.printed, curve.x.unit.printed, curve.title.en) == ("kN", "kN·m", "N(t) against M(t)")


def test_corner_of_the_horizontal_value_is_closed_in_on(plot):
    trace = plot("plot t against min(t, 0.7 - t*0.9) for t from 0 to 1").traces[0]
    assert max(trace.x) == approx(0.7 / 1.9, abs=5e-4)


def test_design_point_is_marked_and_lends_its_units(plot):
    curve = plot(ELLIPSE + "plot N(t) against M(t) for t from 0 deg to 90 deg, mark N_Ed against M_Ed")
    assert (curve.traces[1].x, curve.traces[1].y, curve.traces[1].style) == ((30e6,), (40e3,), "points")
    assert peaks(curve) == [("(30, 40)",)]


def test_mark_keeps_the_value_that_the_sheet_gives_a_swept_input(plot):
    curve = plot("L = 2 m\nA = L^2\nplot A against 2*L for L from 1 m to 3 m mark 2*A against L")
    _, stated, mark = curve.traces
    assert (stated.x, stated.y, mark.x, mark.y) == ((4000,), (4e6,), (2000,), (8e6,))


@pytest.mark.parametrize(
    "line",
    [
        "plot N(t) against t from 0 deg to 90 deg points downward -> kN",
        "plot N(t) against t from 0 deg to 90 deg, downward, points -> kN",
        "plot N(t) against t from 0 deg to 90 deg -> kN downward points",
        "plot points N(t) downward against t for t from 0 deg to 90 deg -> kN",
    ],
)
def test_words_of_a_plot_stand_anywhere(plot, line):
    curve = plot(ELLIPSE + line)
    assert (curve.downward, curve.traces[0].style, curve.y.unit.text) == (True, "points", "kN")


def test_words_of_a_plot_are_still_names(plot):
    sheet = "points = 3\ndownward = 2\nmark = 1\nfor = 4\n"
    curve = plot(sheet + "plot downward*x, mark, for against x from mark to points")
    assert (curve.downward, curve.traces[0].style, curve.traces[0].y[-1]) == (False, "line", 6)
    assert plot(sheet + "plot x against x from 0 to points points").traces[0].style == "points"
    assert plot("plot 2*peaks against peaks from 0 to 1").callouts == ()


def test_lists_and_single_values_as_points(plot):
    assert plot("plot [1 kN, 3 kN] against [2 m, 1 m] points").traces[0].style == "points"
    assert plot(ELLIPSE + "plot N_Ed against M_Ed points").traces[0].x == (30e6,)


def test_peaks_of_a_continuous_beam_are_those_of_the_closed_form(plot):
    curve = plot(SPANS + "plot M(x) against x from 0 m to 18.5 m downward -> kN*m")
    expected = [(6, -200), (13.5, -180)]
    for start, span, left, right in ((0, 6, 0, -200), (6, 7.5, -200, -180), (13.5, 5, -180, 0)):
        shear = 42 * span / 2 + (right - left) / span
        expected.append((start + shear / 42, left + shear**2 / 84))
    found = sorted((each.x / 1e3, each.y / 1e6) for each in curve.callouts)
    assert np.array(found) == approx(np.array(sorted(expected)), rel=1e-6)
    assert peaks(curve)[:2] == [("102.2", "x = 2.206 m"), ("−200", "x = 6 m")]


@pytest.mark.parametrize(
    ("moment", "labels"),
    [
        ("min(4.3 kN * x, 1.7 kN * (6 m - x))", [("7.31", "x = 1.7 m")]),
        ("30 kN * min(x, 2.1 m, 6 m - x)", [("63", "x = 2.1 – 3.9 m")]),
        ("-5 kN * (6 m - x)", [("−30", "x = 0 m")]),
        ("2 kN * x - if(x > 2.2 m, 12 kN*m, 0 kN*m)", [("4.4", "x = 2.2 m"), ("−7.6", "x = 2.2 m")]),
        ("7 kN*m + 0 kN * x", [("7", "x = 0 – 6 m")]),
        ("0 kN * x", []),
    ],
)
def test_peaks_at_a_kink_a_level_an_end_and_a_jump(plot, moment, labels):
    assert peaks(plot(f"plot {moment} against x from 0 m to 6 m downward -> kN*m")) == labels


@pytest.mark.parametrize("seed", range(12))
def test_largest_labels_are_the_extremes_of_a_fine_grid(plot, seed):
    chance = np.random.default_rng(seed)
    places, loads = chance.uniform(0.1, 9.9, 4).round(3), chance.uniform(-40, 60, 4).round(1)
    terms = " + ".join(f"{p} kN * min(x*(1 - {a}/10), {a} m - x*{a}/10)" for a, p in zip(places, loads, strict=True))
    curve = plot(f"plot 3 kN/m * x*(10 m - x) - 50 kN*m + {terms} against x from 0 m to 10 m downward")
    x = np.linspace(0, 10, 100_001)
    y = 3 * x * (10 - x) - 50 + loads @ np.minimum(np.outer(1 - places / 10, x), np.outer(places, 1 - x / 10))
    labelled = [each.y / 1e6 for each in curve.callouts]
    assert (max(labelled), min(labelled)) == approx((y.max(), y.min()), rel=1e-6)


def test_peaks_alone_keep_the_axis_upward_and_a_depth_has_none(plot):
    curve = plot("plot x*(2 - x) against x from 0 to 2 peaks")
    assert (curve.downward, peaks(curve)) == (False, [("1", "x = 1")])
    assert plot("plot z against 18 kN/m3 * z for z from 0 m to 5 m downward").callouts == ()


def test_labels_neither_collide_nor_leave_the_axes(plot):
    from derive.render.pictures.curves import drawn

    curve = plot(SPANS + "plot M(x), 0.95*M(x) against x from 0 m to 18.5 m downward -> kN*m")
    (axes,) = drawn(curve, "en").axes
    boxes = [each.get_window_extent() for each in axes.texts]
    assert axes.yaxis_inverted() and len(boxes) == 10
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))
    assert all(axes.bbox.padded(1).contains(*corner) for box in boxes for corner in box.corners())


def test_text_gives_the_peaks(calculate):
    text = str(calculate("plot 5 kN/m * x*(6 m - x) against x from 0 m to 6 m downward -> kN*m  # Moment"))
    assert "Moment\n    45 kN·m  (x = 3 m)" in text


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("plot N(t) against M(t)", "for x from"),
        ("plot N(t) against M(t) from 0 to 1", "say what varies"),
        ("plot N(t) against M(t) for t from 0", "what follows against"),
        ("plot N(t) against for t from 0 to 1", "what follows against"),
        ("plot N_Ed against M_Ed for t from 0 to 1", "nothing in this plot depends on t"),
        ("plot N(t) against M(t) for t from 0 to 1 downwards", "Did you mean downward?"),
        ("plot N(t) against M(t) for t from 0 to 1 -> kN against kN", "cannot show a moment in kN"),
        ("plot N(t) against M(t) for t from 0 to 1 -> kN against", "a unit is missing"),
        ("plot N(t) against M(t) for t from 0 to 1, mark M_Ed against N_Ed", "vertical value first"),
        ("plot N(t) against M(t) for t from 0 to 1, mark N_Ed", "a mark needs two values"),
        ("plot N(t) against M(t) for t from 0 to 1, N_Ed against M_Ed", "a second against"),
        ("plot N(t) against M(t) for t from 0 to 1, mark [1 kN, 2 kN] against M_Ed", "2 and 1 entries"),
        ("plot N_Ed downward", "belongs to a plot with against"),
    ],
)
def test_bad_line_gets_its_place_and_cause(calculate, line, said):
    with pytest.raises(derive.DeriveError) as raised:
        calculate(ELLIPSE + line)
    assert said in str(raised.value) and "sheet.md:7" in str(raised.value)


def test_a_long_expression_gives_its_axis_to_the_caption(plot):
    drawn = "beam.propped_uniform_shear_at() + beam.propped_point_shear_at() against x from 0 m to L"
    assert plot(f"L = 6 m\nw = 12 kN/m\nP = 30 kN\na = 4 m\nplot {drawn}  # Shear").y.label.en == "Shear"
