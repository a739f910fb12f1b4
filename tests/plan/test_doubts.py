"""Units that were left off, converted twice or mixed. Each line of a sheet is parted from the next by `;`."""

import pickle
import re

import pytest
from pytest import approx

import derive
from derive.api.notebook import Notebook
from derive.catalogue.library import Library
from derive.plan.doubts import formula_doubts

DOUBTED = {
    "bare-angle": [
        "theta = 60 deg; check theta <= 45",
        "theta = 60 deg; check 30 <= theta <= 70 deg",
        "theta = 2 deg; check theta <= 1.5",
        "theta = 20 deg; check theta >= 0.5",
        "theta = 60 deg; limit = 45; check theta <= limit",
        "theta = 60; check theta >= 45 deg",
        "phi = 30 deg; K = tan(45 - phi/2)^2",
        "phi = 30; K = tan(45 - phi/2)^2",
        "phi = 30; K = tan(45 deg - phi/2)^2",
        "phi = 30 deg; delta = 2/3*phi; check delta <= 15",
        "h = 3 m; L = 2 m; theta = atan(h/L); check theta <= 45",
        "theta = pi/3; check theta <= 45",
        "theta = 60 deg; t = min(theta, 45)",
        "theta = 60 deg; mu = if(theta <= 30, 0.8, 0)",
        "theta = 40 deg; mu = interp(theta, [0, 30, 60], [0.8, 0.8, 0])",
        "theta = 40 deg; k = 1 - 0.01*theta",
        "theta = 5; x = sin(theta)",
        "x = 45 -> deg",
        "R = 5 mrad; check R <= 4",
        "f(a) = tan(45 - a/2); K = f(30 deg)",
        "N = 15; phi = sqrt(20*N) + 15 deg",
        "N = 15; phi = sqrt(20*N) + 15 -> deg",
        "N = 15; phi = sqrt(20*N) + 15; K = tan(45 deg - phi/2)^2",
        "N = 15; s_v = 98 kPa; phi = sqrt(20*N*s_v/(98 kPa)) + 20; K = tan(45 - phi/2)^2",
        "phi = 30; K = tan(pi/4 - phi/2)^2",
    ],
    "bare-percentage": [
        "p = 1.5 %; check p <= 1.2",
        "p = 1.5 %; check p <= 1",
        "p = 25 %; check p <= 20",
        "p = 15 %; check p <= 1.2",
        "eps = 0.06 %; check eps <= 0.05",
        "eps = 3.9 ‰; check eps <= 3.5",
        "p = 0.15; check p >= 0.2 %",
        "a = 900 mm2; A = 60000 mm2; p = a/A -> %; check p <= 1.2",
        "p = 0.6 %; q = p - 0.2",
        "p = 15 %; q = 100 - p",
        "p = 1.5 %; q = min(p, 1.2)",
    ],
    "swapped-axes": ["x = 3 m; y = 4 m; a = atan2(x, y)", "F_x = 3 kN; F_y = 4 kN; a = atan2(F_x, F_y)"],
    "converted-twice": [
        "M = 75 kN*m; Z = 500 cm3; s = M*10^6/Z",
        "M = 75 kN*m; Z = 500 cm3; s = M/(Z*1000)",
        "w = 10 kN/m; L = 6 m; check w*L^2/8/1000 <= 20 kN*m",
        "f = 0.7 MPa; b = 400 mm; j = 500 mm; Q = f*b*j*0.001",
        "b = 400 mm; D = 700 mm; A = b*D/1e6",
        "a = 1548 mm2; f = 215 MPa; j = 560 mm; M = 10^-6*a*f*j",
        "theta = 30 deg; x = sin(theta*pi/180)",
        "theta = 30 deg; x = sin(theta/180*3.14)",
        "theta = 30 deg; x = sin(0.01745*theta)",
        "theta = 30 deg; k = 1 - theta/(90 deg) + 0*(theta/90)",
        "theta = 30 deg; R = 2 m; arc = 2*pi*R*theta/360",
        "theta = atan(0.5)*180/pi; x = sin(theta)",
        "theta = atan(0.5)*180/pi; check theta >= 30 deg",
        "theta = atan(0.5)*180/pi -> deg",
        "p = 1.5 %; A = 1 m2; a = A*p/100",
        "t = 20 deg; i_c = (1 - t/90)^2",
        "n = 1500 rpm; omega = 2*pi*n/60",
        "a = 90 mm2; A = 60000 mm2; p = a/A*100; check p >= 0.2 %",
        "a = 90 mm2; A = 60000 mm2; p = 100*a/A -> %",
    ],
    "rounding-step": ["x = ceil(33.7 deg)", "p = 1.26 %; x = floor(p)", "x = ceil(atan(0.5))"],
    "angular-frequency": [
        "omega = 12.65 rad/s; f = omega -> Hz",
        "omega = 12.65 rad/s; check omega >= 8 Hz",
        "omega = 12.65 rad/s; f = 2 Hz; r = f/omega",
        "k = 160 kN/m; M = 1000 kg; f = sqrt(k/M) -> Hz",
        "k = 160 kN/m; M = 1000 kg; omega = sqrt(k/M); check omega >= 8 Hz",
        "T = 0.5 s; omega = 2*pi/T; check omega >= 8 Hz",
        "f = 2 Hz; omega = f -> rad/s",
        "k = 160 kN/m; M = 1000 kg; omega = sqrt(k/M); f = 2 Hz; r = f/omega",
        "n = 1500 rpm; P = 10 kW; T = P/n -> N*m",
    ],
    "feet-minus-inches": ["x = 12' - 6 in", "x = 12 ft -6 in"],
    "unchecked-condition": ['Q = 95 kN; result = if(Q <= 80 kN, "OK", "NG")', "Q = 95 kN; shear = Q <= 80 kN"],
    "fractional-unit": [
        "gamma = 23 kN/m3; F = 24 MPa; E = 3.35*10^4*(gamma/24)^2*(F/60)^(1/3)",
        "F = 24 MPa; f_t = 0.56*sqrt(F)",
        "H = 20 m; T = 0.075*H^0.75",
    ],
}
QUIET = [
    "L = 6 m; e = L/1000; f_k = 5 MPa; E = 1000*f_k; s = E/1000; W = 9 kN; H = 0.001*W",
    "s = 100 MPa; E = 2.05*10^5 MPa; micro = s/E*1.0*10^6; N = 9 kN; L = 6 m; M = N*L/(1.0*10^3)",
    "dT = 30 K; L = 6 m; u = 12*10^-6/1 K*dT*L; e = 0.0002; micro = e*10^6",
    "x = 3 m; y = 4 m; a = atan2(y, x); b = atan2(1*x, y); h = 2 m; c = atan2(h, x)",
    "theta = 60 deg; check theta <= 45 deg",
    "theta = 60 deg; check theta <= 45 rad",
    "theta = 60 deg; check theta >= 0; check theta <= 1.571; check theta <= pi/2",
    "R = 0.2 deg; check R <= 1/200; check R <= 0.005",
    "R = 0.004 rad; check R <= 1/200; check R <= 0.02; k = 1 + R",
    "R = 4 mrad; check R <= 1/200; check R <= 0.005",
    "theta = 30 deg; a = pi/2 - theta; b = theta - sin(theta); c = 1 - theta/pi; d = theta/(90 deg)",
    "theta = 30 deg; R = 2 m; arc = R*theta; half = theta/2; pitch = 360 deg/30",
    "theta = 30; x = sin(theta*pi/180) + sin(theta*3.14/180); check theta <= 45",
    "theta = atan(0.5)*180/pi; check theta <= 45; x = sin(theta*pi/180)",
    'theta = 30 deg; check num(theta, "deg") <= 45; x = num(theta, "rad")*pi/180',
    "x = sin(pi/6) + sin(400 deg) + sin(0.5) + cos(1) + cos(3*pi)",
    "k = 3/(1 m); x = 4 m; y = cos(k*x); n = 7; z = sin(n*pi/2)",
    "r = 20 mm; A = (4 - pi)*r^2; k = 3*pi - 8",
    "p = 0.6 %; check p >= 0.002; check p <= 0.012; check p <= 0.04; q = 1 - p; r = 1 + 5*p; s_1 = p - 0.002",
    "p = 0.15 %; check p <= 0.04",
    "p = 0 %; check p <= 0.04; check p >= 0",
    "u = 85 %; check u <= 1; check u <= 0.9; k = min(u, 1)",
    "p = 0.6 %; k = (100*p)^0.23; check 100*p <= 1.2; c = 0.68 + 10*p",
    "n = 200; p = 5 %; x = ceil(n*p); check n*p <= 80",
    "d = 20 mm; L = 5 m; r = d/(L/100) -> %",
    "theta = 33.7 deg; x = ceil(theta/(1 deg))*(1 deg); n = ceil(360 deg/theta)",
    "omega = 12.65 rad/s; f = omega/(2*pi) -> Hz; check f >= 8 Hz; check omega/6.28 >= 8 Hz",
    "f = 2 Hz; omega = 2*pi*f -> rad/s; r = 2*pi*f/omega; T = 1/f; g = 1/T -> Hz",
    "k = 160 kN/m; M = 1000 kg; f = 1/(2*pi)*sqrt(k/M) -> Hz; omega = sqrt(k/M) -> rad/s",
    "g = 9.81 m/s2; d = 5 mm; f = 0.18*sqrt(g/d) -> Hz; h = sqrt(1/(1/f^2 + 1/f^2)) -> Hz",
    'omega = 12.65 rad/s; f = num(omega, "1/s")*(1 Hz) -> Hz',
    "F = 24 MPa; f_t = 0.56[MPa^0.5]*sqrt(F); root = sqrt(F); x = 0.56*sqrt(F) -> MPa^0.5",
    "R_p = 0.02 rad; mu = 2 - 20*R_p; D = 1 m; B = 2 m; d_c = 1 + 0.4*atan(D/B); check d_c <= 1.7",
    "t = 8 deg; mu = 0.3; P = 1400 kN*(1 - mu*t); F = P*exp(-mu*t)",
    "P = 40 kN; P_R = 1000 kN; u = P/P_R -> %; check u <= 1.0",
    "N = 15; phi = (sqrt(20*N) + 15)*(1 deg); K = tan(45 deg - phi/2)^2; check phi >= 30 deg",
    "n = 1500 rpm; P = 10 kW; omega = 2*pi*n; T = P/omega -> N*m",
    'Q = 95 kN; is_large = Q <= 80 kN; shear = Q >= 80 kN; result = if(Q <= 99 kN, "OK", "NG"); check result == "OK"',
    "sigma = 100 MPa; a = 5 mm; K = 1.12*sigma*sqrt(pi*a)",
]


def names(calculation):
    return [re.search(r"\[([a-z-]+), line \d+\]$", each)[1] for each in calculation.warnings]


@pytest.mark.parametrize(("name", "lines"), [(name, each) for name, sheets in DOUBTED.items() for each in sheets])
def test_a_line_with_two_readings_warns(calculate, name, lines):
    assert names(calculate(lines.replace("; ", "\n"))) == [name]


@pytest.mark.parametrize("lines", QUIET)
def test_a_line_with_one_reading_is_quiet(calculate, lines):
    assert calculate(lines.replace("; ", "\n")).warnings == []


def test_a_warning_keeps_the_reading_and_gives_both(calculate):
    calculation = calculate("phi = 30 deg\nK = tan(45 - phi/2)^2")
    assert calculation["K"].m == approx(0.8887, abs=5e-5)  # tan(45 rad − 15°)², by calculator
    assert calculation.warnings == [
        "step 1: 45 has no unit, and is taken as 45 rad (2578 deg); degrees were likely meant. "
        "Write 45 deg, or 45 rad to keep this reading. [bare-angle, line 3]"
    ]


@pytest.mark.parametrize(
    ("stated", "given", "expected"),
    [
        ("1.5 %", "0.15", ["bare-percentage"]),
        ("1.5 %", 1.2, ["bare-percentage"]),
        ("1.5 %", "0.012", []),
        ("1.5 %", "15 %", []),
        ("0.012", "1.5 %", []),
        ("30 deg", "45", ["bare-angle"]),
        ("30 deg", "0.5 rad", []),
        ("30", "45 deg", ["bare-angle"]),
        ("0.004 rad", "1/200", []),
    ],
)
def test_a_value_set_for_the_run_is_held_to_the_sheets_unit(write_sheet, stated, given, expected):
    assert names(derive.sheet(write_sheet(f"x = {stated}\ny = 2*x")).run(x=given)) == expected


def test_a_sheet_with_doubts_pickles(write_sheet):
    sheet = derive.sheet(write_sheet("theta = 60 deg\ncheck theta <= 45"))
    assert names(pickle.loads(pickle.dumps(sheet)).run()) == ["bare-angle"]


def test_a_beam_formula_warns_of_an_axial_force(calculate):
    lines = "a_t = 8-D25\nd = 640 mm\nsigma_y = 345 MPa\nN = {} kN\nM = aij8.rough_beam_yield_moment()"
    assert [names(calculate(lines.format(force))) for force in (0, 900)] == [[], ["outside-range"]]


def test_a_t_beam_must_say_which_width_its_bar_ratio_takes(calculate):
    lines = "b = 400 mm\nD = 700 mm\nB = 1600 mm\na_t = 8-D25\nd = 640 mm\na = 2500 mm\nn = 10\n"
    call = "y = aij8.yield_stiffness_ratio(eta_0 = 0{})"
    assert names(calculate(lines + call.format(""))) == ["ignored-variant"]
    assert names(calculate(lines + call.format(", p_t = aij8.tension_bar_ratio()"))) == []


def test_a_formula_of_ones_own_is_doubted_where_it_is_defined():
    with pytest.warns(UserWarning, match=r"In K, 45 has no unit.*\[bare-angle\]"):
        derive.define("K = tan(45 - phi/2)^2", K="", phi="deg")


def test_no_shipped_formula_is_doubted():
    library = Library()
    formulas = (each for name in library.names() for each in library.source(name).formulas.values())
    assert [notice.text.en for each in formulas for notice in formula_doubts(each)] == []


@pytest.mark.filterwarnings("error")
def test_a_keyword_feeds_no_symbol_that_the_call_does_not_need():
    inputs = Library().find("headed_anchor.head_force")[1].example.inputs
    assert derive.formula("headed_anchor.head_force")(**inputs).m_as("kN") < 198  # bond carries the rest


def test_a_number_with_a_space_is_refused_in_python():
    with pytest.raises(derive.DeriveError, match="a number has no space"):
        derive.Q("1 200 mm")


def test_an_angular_frequency_keeps_its_sense_from_cell_to_cell():
    notebook = Notebook({})
    notebook.run("", "omega = sqrt(160 kN/m/(1000 kg))")
    assert notebook.run("", "check omega >= 8 Hz").warnings[0].endswith("[angular-frequency]")


def test_two_sizes_at_one_spacing_may_be_meant_to_take_turns(write_sheet, calculate):
    sheet = derive.sheet(write_sheet("a = 1-D13@200\ncheck a >= 0.6 mm"))
    assert "1-D10+1-D13@400" in sheet.run(a="D10+D13@200").warnings[0]
    assert "alternating-bars" in sheet.batch({"a": ["D13@200", "D10+D13@200"]})["message"][1]
    assert "alternating-bars" in calculate("table t\n| no | a |\n| 1 | D10+D13@200 |\nend").warnings[0]
    assert not sheet.run(a="1-D10+1-D13@400").warnings
