"""Formulas and checked functions from Python, called in a script and in a cell."""

import pickle
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient
from pytest import approx

import derive
from derive import DeriveError, Q, version
from derive.api.notebook import Notebook

moment = derive.define("M = w*L^2/8", M="kN*m", w="kN/m", L="m")
cracking = derive.formula("aij8.cracking_moment")


@derive.checked(M="kN*m", b="mm", term=["long", "short"], returns="mm")
def depth(M, b="120 mm", term="long"):
    k = 6
    f = Q(10, "MPa") if term == "long" else Q(40, "MPa")  # allowable stress
    D = (k * M / (f * b)) ** 0.5
    assert D / b <= 5, "slenderness"
    return D


@derive.checked(w="kN/m", L="m", returns=("kN", "kN*m"))
def forces(w, L):
    return w * L / 2, moment(w=w, L=L)


@pytest.fixture
def calc():
    script = derive.script()
    script.add("w = 12 kN/m\nL = 6 m\nk = 2")
    return script


def test_their_steps_and_checks_stay_in_a_report_that_verifies(calc, elsewhere):
    calc.add("M = moment(w = w, L = L)")
    calc.add('D = 2*depth(M, term = "short") + depth(moment(L = L/2), b = 30 mm)  # both\nV, M_2 = forces(w, L)')
    calc.add("M_c = f(sigma_B = 25 MPa, Z_e = 3.6e7 mm3, N = 0 kN)", f=cracking)
    calc.add("plot moment(L = x) against x from 1 m to 5 m\nL_max = solve(moment(L = x) == 96 kN*m, x, 1 m, 9 m)")
    # 6M/(f b) is 67500 mm² in the first call, and 270000 mm² in the second.
    assert calc["D"].m_as("mm") == approx(2 * 67_500**0.5 + 270_000**0.5)
    assert (calc["V"].m_as("kN"), calc["M_2"].m_as("kN*m"), calc["M_c"].m, calc["L_max"].m_as("m")) == approx(
        (36, 54, 100.8, 8)
    )
    assert not calc.ok and calc.warnings == []
    assert all(each in str(calc) for each in ("allowable stress", "slenderness", "w·L²/8"))
    pickle.loads(pickle.dumps(calc)).save("out.html")
    ran = elsewhere("-m", "derive", "verify", "out.html")
    assert "verified" in ran.stdout and "NG" in ran.stdout


def test_the_saved_report_verifies_in_every_release(cli, monkeypatch):
    """It is never written again."""
    monkeypatch.setattr(version, "RELEASE", "99.0")
    assert cli("verify", Path(__file__).parent / "saved" / "composed.json").code == 0


def test_in_a_branch_in_a_table_and_through_solve(calc):
    calc.add("if L > 9 m\nD = depth(-1 kN*m)\nelse\nD = 0 mm\nend")
    calc.add("table beams\n| mark | M [kN*m] |\n| A | 54 |\n| B | 13.5 |\nd = depth(M)\nend")
    assert calc["beams.d"].m_as("mm") == approx([270_000**0.5, 67_500**0.5])
    calc.add("M_0 = 1 kN*m\nD_0 = depth(M_0)\nM_1 = solve(D_0 == 300 mm, M_0, 1 kN*m, 60 kN*m)")
    assert calc["M_1"].m_as("kN*m") == approx(18)


def test_a_mistyped_choice_does_not_pass_into_the_else(calc):
    calc.add('term = "lnog"\nD = depth(54 kN*m, term = term)')
    assert not calc.ok and "D" not in calc


def test_a_scripts_own_function_comes_first_and_a_source_keeps_its_name(calc):
    beam = moment  # noqa: F841
    calc.add("depth(x) = 2*x\nD = depth(L)\nM = beam()\nM_2 = beam.continuous_support_moments(L_i = [L], w_i = [w])")
    assert (calc["D"].m_as("m"), calc["M"].m_as("kN*m")) == approx((12, 54))


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("D = depth(L)", "M must be a moment"),
        ("D = depth()", "depth needs a value for M"),
        ("D = depth(M = 1 kN*m, B = L)", "Did you mean b?"),
        ("D = depth(-1 kN*m)", "test_composing.py:23: cannot take the root"),
        ("D = forces(w, L)", "gives several values"),
        ("D = if(L > 1 m, depth(1 kN*m), 0)", "a line of its own"),
        ("D = integrate(depth(w*L^2), L, 0 m, 1 m)", "a line of its own"),
        ("f(w) = depth(w*L^2)", "a line of its own"),
        ("D = moment(L = w)", "L must be a length"),
    ],
)
def test_a_bad_call_adds_nothing(calc, line, said):
    with pytest.raises(DeriveError) as raised:
        calc.add(line)
    assert said in str(raised.value) and list(calc) == ["w", "L", "k"]
    assert not calc.run().files.attachments


def test_cells_call_them_and_leave_only_their_own_names(cli):
    python = {"depth": depth, "moment": moment, "w": Q(12, "kN/m"), "k": 2, "depth_1": "mine"}
    notebook, before = Notebook(python), set(python)
    notebook.run("", "g(x) = moment(w = w, L = x)")
    for _ in range(2):
        notebook.run("report", "L = 6 m\nD = k*depth(g(L))  # twice\nM = moment()")
    assert (python["D"].m_as("mm"), python["M"].m_as("kN*m")) == approx((2 * 270_000**0.5, 54))
    assert set(python) - before == {"L", "D", "M", "report"} and python["depth_1"] == "mine"
    python["report"].save("out.html")
    assert cli("verify", "out.html").code == 0


def test_in_a_real_kernel(folder, cli):
    cells = [
        "%load_ext derive\nimport derive",
        '@derive.checked(L="m", returns="m")\ndef half(L):\n    return L/2  # 半分',
        '@derive.checked(L="m", returns="m")\ndef half(L):\n    return L/4  # 四分の一',
        "%%calc calc\nx = half(6 m)",
        "half?",
        'calc.save("out.html"); print(x.m_as("m"), half("8 m").m); half.explain("8 m")',
    ]
    book = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
    NotebookClient(book, timeout=120, resources={"metadata": {"path": str(folder)}}).execute()
    printed, shown = book.cells[-1].outputs
    assert printed.text == "1.5 2.0\n" and "四分の一" in shown.data["text/html"]
    assert cli("verify", "out.html").code == 0


@pytest.mark.parametrize("name", ["out.html", "out.xlsx"])
def test_a_value_from_python_prints_short_and_keeps_its_digits(cli, name):
    modulus = Q(400 * 700**2 / 6, "mm^3")
    script = derive.script()
    script.input("Z", modulus)
    script.add("a = 1.23456789 m\ncheck Z <= 32666666.6667 mm3")  # which 32.6667e6 would fail
    explained = cracking.explain(sigma_B="25 MPa", Z_e=modulus, N="0 kN", D="700 mm")
    for calc in (script.run(), explained):
        assert "32.6667×10⁶ mm³" in str(calc) and "66666667" not in str(calc)
        calc.save(name)
        assert cli("verify", name).code == 0
    assert script.ok and "1.23456789 m" in str(script)
    assert explained["Z_e"].m == approx(modulus.m, rel=1e-14)


@pytest.mark.parametrize(
    ("lines", "listed"),
    [
        ("a = 1000.00000012345 mm\nd = a - 1000 mm", "a = 1000.0000001235 mm"),
        ("a = 100.0000001234567 kN\ncheck a <= 100 kN", "a = 100.0000001 kN"),
        ("a = 2.999999912345678\nif a >= 3\ny = 1*a\nelse\ny = 2*pi\nend", "a = 2.9999999\n"),
        ("a = 6.66666666666667 m\ny = 0.123456789*a", "a = 6.66667 m"),
    ],
)
def test_a_long_input_is_listed_with_the_digits_that_its_lines_need(cli, lines, listed):
    script = derive.script()
    script.add(lines)
    script.save("out.html")
    assert listed in str(script) and "verified" in cli("verify", "out.html").out


def test_a_fraction_under_a_root_has_one_pair_of_brackets():
    assert "y = √(a/b) = √(8/2) = 2" in str(derive.define("y = sqrt(a/b)", y="", a="", b="").explain(a=8, b=2))
