"""`derive.checked`: what it gives, what it says, and its reports."""

import inspect
import json
import pickle
import warnings
from pathlib import Path

import joblib
import numpy as np
import pytest
from pytest import approx

import derive
from derive import DeriveError, Q, RangeWarning

pytestmark = pytest.mark.filterwarnings("error")

BEAM = {"w": "12 kN/m", "L": "6 m", "f": "10 MPa", "b": "120 mm"}
DEPTH = '''
@derive.checked(w="kN/m", L="m", f="MPa", b="mm", returns="mm")
def depth(w, L, f, b):
    """Depth of a timber beam.

    w: uniform load
    """
    M = w*L**2/8  # midspan moment
    return sqrt(6*M/(f*b))
'''
STRESS = """
@derive.checked(N="kN", A="mm2", f="MPa", returns="MPa")
def stress(N, A, f="100 MPa"):
    assert A > 0, "there is a section"
    sigma = N/A
    assert sigma <= f  # axial stress
    assert sigma <= 2*f
    return sigma
"""
CRACKING = 'cracking = derive.formula("aij8.cracking_moment")\n'


@pytest.fixture
def depth(python):
    return python(DEPTH)["depth"]


def test_it_runs_on_text_quantities_and_arrays(depth):
    # M = 54 kN·m, and 6M/(f b) = 270000 mm²
    assert depth(**BEAM).m_as("mm") == approx(270_000**0.5)
    assert depth("12 N/mm", Q(6000, "mm"), b="12 cm", f="10 MPa").units == Q(1, "mm").units
    grid = depth(**BEAM | {"L": Q([4, 6], "m"), "b": Q([[120], [480]], "mm")})
    assert grid.m == approx(np.sqrt([[120_000, 270_000], [30_000, 67_500]]))
    assert depth(**BEAM | {"L": Q([], "m")}).shape == (0,)


@pytest.mark.parametrize(
    ("args", "changes", "said"),
    [
        ((), {"L": 6}, "L needs a unit"),
        ((), {"L": "6 kN"}, "L must be a length"),
        ((), {"l": "6 m"}, "Did you mean L?"),
        (("1 kN/m",), {}, "wrong arguments for depth"),
        ((), {"L": Q([1, np.nan], "m")}, "element 1: L is nan"),
        ((), {"b": "0 mm"}, ">:8: division by zero"),
        ((), {"b": Q([1, 2, 0], "mm")}, ">:8: element 2: division by zero"),
        ((), {"w": Q([1, -1], "kN/m")}, "element 1: cannot take the root"),
    ],
)
def test_a_bad_call_is_refused(depth, args, changes, said):
    with pytest.raises(DeriveError) as raised:
        depth(*args, **BEAM | changes)
    assert said in str(raised.value)


def test_an_error_of_dimensions_points_into_the_python_line(python):
    with pytest.raises(DeriveError) as raised:
        python("""
            class Beams:
                @derive.checked(σ="MPa", 幅="mm", returns="N")
                def force(σ, 幅):
                    P = (σ*幅  # 単位幅あたり
                         + σ)
                    return P
        """)
    first, line, marks, *_ = str(raised.value).splitlines()
    assert ">:4: cannot add" in first
    assert (line, marks) == ("  P = (σ*幅 + σ)", "       ─┬──   ┬")


def test_comments_are_titles_and_the_docstring_heads_the_report(python, depth):
    calc = depth.explain(**BEAM)
    assert (calc.header.title, calc.inputs[0].variable.meaning.en) == ("Depth of a timber beam", "uniform load")
    assert calc.steps[0].variable.meaning.en == "midspan moment"
    assert calc["M"].m_as("kN*m") == approx(54) and calc[depth.result] == depth(**BEAM)
    text = str(
        python("""
        @derive.checked(スパン="m", returns="m", lang="ja")
        def せい(
            スパン,  # 支点間の距離
        ):
            if スパン > Q(9, "m"):  # 長い梁
                return スパン/10
            else:  # 短い梁
                # 仮定断面
                D = スパン/12  # noqa: N806
                return D
    """)["せい"].explain("6 m")
    )
    assert all(each in text for each in ("のため", "支点間の距離", "短い梁", "仮定断面"))
    assert "noqa" not in text and "長い梁" not in text


def test_an_assert_that_fails_is_never_silent(python):
    stress = python(STRESS)["stress"]
    assert stress("50 kN", "1000 mm2").m == approx(50)
    with pytest.raises(AssertionError, match=r">:5: NG, ratio 1\.50: axial stress") as raised:
        stress("150 kN", "1000 mm2")
    assert isinstance(raised.value, DeriveError)
    forces = np.full(70_000, 50.0)
    forces[[40_000, 50_000]] = 150
    with pytest.raises(AssertionError, match=r"element 40000: NG, ratio 1\.50"):
        stress(Q(forces, "kN"), "1000 mm2")
    assert [each.ok for each in stress.explain("150 kN", "1000 mm2").checks] == [True, False, True]


def test_a_report_ends_as_ng_where_a_step_rests_on_an_assert(python, cli):
    stress = python(STRESS)["stress"]
    with pytest.raises(AssertionError, match="there is a section"):
        stress("1 kN", Q([1000, 0], "mm2"))
    calc = stress.explain("1 kN", "0 mm2")
    assert not calc.ok and "sigma" not in calc
    calc.save("out.html")
    assert "verified" in (out := cli("verify", "out.html").out) and "NG" in out


@pytest.mark.parametrize("force", ["-150 kN", Q([1, -150], "kN")])
def test_an_assert_that_holds_by_its_sign_alone_warns(python, force):
    with pytest.warns(UserWarning, match=r">:5: .*\[negative-demand\]"):
        python(STRESS)["stress"](force, "1000 mm2")


@pytest.mark.parametrize(
    "body",
    [
        "if b == 0:\n        return 0\n    return a/b",
        "return a/b if b != 0 else 0",
        "return np.where(b != 0, a/b, 0)",
        "r = 0\n    if b != 0 and a/b > 0:\n        assert a/b < 5\n        r = a/b\n    return r",
        "return ratio(a, b) if b != 0 else 0",
        "return a/b if b != 0 and ratio(a, b) > 0 else 0",
        "return 0 if b == 0 or ratio(a, b) < 0 else a/b",
    ],
)
def test_a_branch_that_is_not_taken_may_have_no_value(python, body):
    head = '@derive.checked(a="m", b="m", returns="")\n'
    f = python(f"{head}def ratio(a, b):\n    return a/b\n{head}def f(a, b):\n    {body}")["f"]
    assert (f("6 m", "0 m").m, f("6 m", "2 m").m) == (0, 3)
    assert f("6 m", Q([0, 2], "m")).m.tolist() == [0, 3]
    assert f(Q([6, 7], "m"), "0 m").m.tolist() == [0, 0]
    assert f.explain("6 m", "0 m")[f.result].m == 0


def test_the_last_value_of_a_name_has_the_name(python):
    f = python("""
        @derive.checked(w="kN/m", L="m")
        def f(w, L):
            w *= 2
            M_1 = w*L
            M = w*L**2/8
            M += M_1*L
            return M.to("kN*m")
    """)["f"]
    calc = f.explain("1 kN/m", "4 m")
    assert (calc["w"], calc["M_1"].m_as("kN"), calc["M"], f.result) == (Q(1, "kN/m"), 8, Q(36, "kN*m"), "M")


def test_values_from_outside(python):
    names = python("""
        from types import SimpleNamespace
        GAMMA, steel, mm = 1.5, SimpleNamespace(f_y=Q(300, "MPa")), Q(1, "mm").units
        FACTORS = {"long": 1, "short": 2}
        def make(n):
            @derive.checked(d="mm", term=["long", "short"], returns="N")
            def f(d, term="long"):
                return FACTORS[term]*steel.f_y/GAMMA*(d + 2*mm)**n
            return f
        f = make(2)
    """)
    f = names["f"]
    assert (f("8 mm").m, f("8 mm", "short").m) == approx((20_000, 40_000))
    assert f("8 mm", ["short", "long"]).m == approx([40_000, 20_000])
    assert f.explain("8 mm")["GAMMA"] == 1.5
    for term in ("Long", ["long", "Long"]):
        with pytest.raises(DeriveError, match='term cannot be "Long"'):
            f("8 mm", term)


def test_names_that_are_also_units_or_functions(python, cli):
    f = python("""
        @derive.checked(m="kg", N="", h="m", s="m", t="s", pi="", e="mm", K="", returns="N")
        def f(m, N, h, s, t, pi, e, K):
            sqrt = Q(2, "m/s")*N/h*s
            σ, sigma, lambda_, then, check, end = 2, 3, 4, 5, 6, 7
            if then < end:
                sqrt = sqrt*math.sqrt(lambda_)
            return m*sqrt/t*pi*math.pi*e/Q(1, "m")*sigma/σ + Q(3, "N")*check/K + 2/h*Q(1, "N*m")
    """)["f"]
    given = ("10 kg", 3, "2 m", "4 m", "5 s", 7, "500 mm", 2)
    expected = 10 * 24 / 5 * 7 * np.pi * 0.5 * 1.5 + 9 + 1
    assert f(*given).m == approx(expected)
    calc = f.explain(*given)
    assert calc["f"].m == approx(expected) and not calc.warnings
    calc.save("out.json")
    assert cli("verify", "out.json").code == 0


def test_angles_carry_their_unit(python):
    f = python("""
        @derive.checked(theta="deg", returns="deg")
        def f(theta):
            return math.asin(math.cos(theta + math.radians(15)))
    """)["f"]
    assert f("45 deg").m == approx(30)
    with pytest.warns(UserWarning, match="bare-angle"):
        f(45)
    head = '@derive.checked(theta="deg")\ndef f(theta):\n    return '
    with pytest.warns(UserWarning, match=r">:3: .*converted-twice"):
        python(head + "math.sin(theta*math.pi/180)")
    steep = python(head + "theta > 45")["f"]
    for angle in ("60 deg", Q([30, 60], "deg")):
        with pytest.warns(UserWarning, match="bare-angle"):
            steep(angle)


def test_results_may_be_several_or_text_or_a_condition(python):
    names = python("""
        @derive.checked(w="kN/m", L="m", returns=("kN", "kN*m"))
        def forces(w, L):
            V = w*L/2
            return V, V*L/4

        @derive.checked(L="m")
        def judged(L):
            V, M = forces(Q("12 kN/m"), L)
            return "heavy" if M > Q(50, "kN*m") else "light", V < Q(30, "kN")
    """)
    assert names["forces"]("12 kN/m", "6 m") == (Q(36, "kN"), Q(54, "kN*m"))
    assert names["judged"]("6 m") == ("heavy", False)
    assert [each.tolist() for each in names["judged"](Q([4, 6], "m"))] == [["light", "heavy"], [True, False]]


def test_a_formula_sees_only_its_arguments(python):
    """In a sheet, this formula would take E_s by its name."""
    ratio = next(each for each in derive.formulas("aij8") if each.result == "n")
    assert inspect.signature(ratio).parameters["E_s"].default != inspect.Parameter.empty
    f = python(
        """
        @derive.checked(E="MPa", returns="")
        def f(E):
            E_s = 3*E
            return ratio(E_c=E)*E_s/E
        """,
        ratio=ratio,
    )["f"]
    assert f("20500 MPa").m == approx(3 * 205_000 / 20_500)


def test_a_formula_keeps_its_range_and_its_bounds(python):
    f = python(
        CRACKING + '@derive.checked(F="MPa", returns="kN*m")\ndef f(F):\n'
        '    return 2*cracking(sigma_B=F, Z_e="3.6e7 mm3", N=Q(0, "kN"), D="600 mm")'
    )["f"]
    assert f("25 MPa").m == approx(2 * 0.56 * 5 * 36)
    with pytest.warns(RangeWarning, match="sigma_B = 100"):
        f("100 MPa")
    with pytest.warns(RangeWarning, match="first at element 1") as caught:
        assert f(Q([25] + [100] * 70_000, "MPa")).m[:2] == approx([201.6, 403.2])
    assert len(caught) == 1
    with pytest.raises(DeriveError, match="element 1: sigma_B = -1 N/mm² is not physically possible"):
        f(Q([25, -1], "MPa"))
    assert "outside-range" in f.explain("100 MPa").warnings[0]


def test_a_numerical_model_can_be_called(python):
    f = python("""
        moments = derive.formula("beam.continuous_support_moments")
        @derive.checked(L="m", w="kN/m", returns="kN*m")
        def f(L, w):
            M = moments(L_i=[L, L], w_i=[w, w])
            return np.interp(1, [0, 1, 2], [0, 1, 0])*w*L**2/8
    """)["f"]
    assert f(Q([4, 6], "m"), "12 kN/m").m == approx([24, 54])
    assert abs(f.explain("6 m", "12 kN/m")["M"][1].m_as("kN*m")) == approx(54)


def test_functions_of_one_name_stay_apart(python):
    f = python("""
        def make(factor):
            g = derive.define(f"y = {factor}*x", x="m", y="m")
            @derive.checked(x="m")
            def scaled(x):
                k = 1
                return k*factor*g(x=x)
            @derive.checked(x="m")
            def outer(x):
                k = 1
                return scaled(x)*k
            return outer
        two, three = make(2), make(3)
        @derive.checked(x="m", returns="m")
        def f(x):
            k = 5
            return k*two(x) + three(x) + two(x)
    """)["f"]
    assert f("1 m").m == approx(33) and f.explain("1 m").warnings == []


def test_reports_verify_from_the_file_alone(python, elsewhere):
    names = python(
        DEPTH
        + CRACKING
        + """
moment = derive.define("M = w*L^2/8", M="kN*m", w="kN/m", L="m")
@derive.checked(w="kN/m", L="m", term=["長期", "短期"], returns="mm", lang="ja")
def beam(w, L, term):
    f = Q(10, "MPa")
    if term == "短期":  # 短期は 2 倍
        f *= 2
    D = depth(w, L, f, b="120 mm")
    assert moment(w=w, L=L) <= cracking(sigma_B="24 MPa", Z_e=D**3, N="0 kN", D=D)
    return D
"""
    )
    calc = names["beam"].explain(Q(35 / 3, "kN/m"), "6 m", "短期")
    files = [f"out.{each}" for each in ("html", "pdf", "docx", "xlsx", "json")]
    for name in (*files, "out.md", "out.tex"):
        calc.save(name)
    ran = elsewhere("-m", "derive", "verify", "--lang", "en", *files)
    assert (ran.returncode, ran.stdout.count("verified")) == (0, len(files)), ran.stdout + ran.stderr
    names["depth"].explain(**BEAM).save("plain.json")
    assert json.loads(Path("plain.json").read_text(encoding="utf-8"))["format"] == 1


def test_it_pickles_without_its_source(python, depth):
    stress = python(STRESS)["stress"]
    assert pickle.loads(pickle.dumps(stress))("50 kN", "1000 mm2").m == approx(50)
    with joblib.parallel_config("loky"):
        results = joblib.Parallel(2)(joblib.delayed(depth)(**BEAM | {"L": Q(span, "m")}) for span in (4, 6))
        with pytest.raises(AssertionError, match="axial stress"):
            joblib.Parallel(2)([joblib.delayed(stress)("150 kN", "1000 mm2")])
    assert (results[1] + Q(1, "m")).m_as("mm") == approx(1000 + 270_000**0.5)


def test_the_function_is_never_run(python):
    with warnings.catch_warnings():
        f = python('@derive.checked(x="")\ndef f(x):\n    return cot(pi/4)*ln(x)')["f"]  # Python knows none of these
    assert f(np.e).m == approx(1)


def test_without_its_source_it_says_where_to_define_it(elsewhere):
    ran = elsewhere("-c", "import derive\nexec('@derive.checked(x=\"m\")\\ndef f(x): return x')")
    assert "the source of f cannot be read" in ran.stderr and "Jupyter" in ran.stderr


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("y = x^2", "Write **."),
        ("y = np.max(x, x)", "np.maximum(a, b)"),
        ("y = np.max([x, x])", "np.maximum(a, b)"),
        ("y = np.maximum(x, x, x)", "wrong arguments"),
        ("y = max(x)", "Write the values out"),
        ("y = max(x, x, key=abs)", "wrong arguments"),
        ("y = np.sum(x)", "Write the terms out"),
        ("y = round(n, 2)", "round(100*x)/100"),
        ("y = round(x)", "Count it in steps"),
        ("y = int(x)", "Count it in steps"),
        ("y = x//2", "Count it in steps"),
        ("y = x % 2", "with a unit"),
        ("y = math.degrees(n)", 'returns="deg"'),
        ("y = math.sin(math.radians(n))", 'Declare the input as "deg"'),
        ("y = Q(n, 'deg')", "unclear"),
        ("y = math.fmod(n, 2)", "cannot be called"),
        ("y = np.log(n, 2)", "wrong arguments"),
        ("y = log(n)", "unknown name log"),
        ("y = math.sin(x)", "x.m_as"),
        ("y = float(x)", "x.m_as"),
        ("y = x.magnitude", "x.m_as"),
        ("y = x + 0.56*math.sqrt(x)", 'Q(0.56, "'),
        ("y = x**n", "fixed exponent"),
        ("y = x or n", "x > 0"),
        ("y = x if n else x", "x > 0"),
        ("y = (n > 0)*x", "cannot calculate"),
        ("y = ~(n > 0)", "Write not."),
        ("y = n > 0 & n < 1", "bracket each condition"),
        ("y = n is None", "Compare with"),
        ("y = True", "use an input with choices"),
        ("y = math.inf", "finite"),
        ("y = 1j", "not a number"),
        ("y = x[0]", "Index a dict"),
        ("y = [each for each in (x, x)]", "Write arithmetic"),
        ("y = (z := x)", "Write arithmetic"),
        ("y = y + x", "y may have no value"),
        ("y = GAMA*x", "Did you mean GAMMA?"),
        ("y = f(x, n)", "calls itself"),
        ("y = plain(x)", "another checked function"),
        ("y = math", "it is a module"),
        ("y = cracking(x)", "by name"),
        ("y = cracking(D=x)", "missing inputs"),
        ("y = cracking(D=n, N='0 kN', Z_e=x**3, sigma_B='24 MPa')", "D needs a unit"),
        ("y = cracking(**{})", "Write each input out"),
        ("y = 1 if term == 'lnog' else 2", "not one of the choices"),
        ("x.y = 1", "cannot assign"),
        ("y, z = x", "cannot assign"),
        ("x <= x", "write assert"),
        ("assert x", "x > 0"),
        ("print(x)", "explain"),
        ("for each in (1, 2): x = 2*x", "pass arrays"),
        ("raise ValueError", "assert"),
        ("import os", "Move it above"),
        ("global GAMMA", "holds assignments"),
        ("return n", "returns asks for a length"),
        ("return x, x", "number of results"),
        ("return", "without a result"),
        ("if n > 0: return x", "without a result"),
    ],
)
def test_anything_else_is_refused_at_its_line(python, line, said):
    head = '@derive.checked(x="m", n="", term=["long"], returns="m")\ndef f(x, n, term):\n'
    names = {"GAMMA": 1.5, "plain": lambda x: x, "cracking": derive.formula("aij8.cracking_moment")}
    with pytest.raises(DeriveError) as raised:
        python(f"{head}    {line}\n" + "    return x" * ("return" not in line), **names)
    assert raised.value.location.line == 3 and raised.value.location.text == line and raised.value.hint
    assert said in str(raised.value) and raised.value.text("ja") != str(raised.value)


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("@derive.checked\ndef f(x): return x", "needs the units"),
        ("@derive.checked()\ndef f(x): return x", 'Add x="mm"'),
        ("@derive.checked(x='m', retuns='m')\ndef f(x): return x", "Did you mean returns?"),
        ("@derive.checked(x='m')\ndef f(x=3): return x", "x needs a unit"),
        ("@derive.checked(x='m')\ndef f(*x): return x", "Write each input out"),
        ("derive.checked(x='m')(lambda x: x)", "written with def"),
        ("import functools\n@derive.checked(x='m')\n@functools.cache\ndef f(x): return x", "written with def"),
        ("@derive.checked(x='m')\ndef f(x):\n  return x\n  assert x > 0", ">:4: this line is never reached"),
        ("@derive.checked(x='m')\ndef f(x):\n  if x > 0:\n    y = x\n  return y", ">:5: y may have no value"),
        ("@derive.checked(x='m')\ndef f(x):\n  if x > 0:\n    return x\n  return 2", "but a length on line 4"),
    ],
)
def test_a_bad_definition_is_refused(python, source, said):
    with pytest.raises(DeriveError) as raised:
        python(source)
    assert said in str(raised.value)
