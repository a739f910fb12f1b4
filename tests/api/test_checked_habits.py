"""`derive.checked` on Python as engineers write it."""

import pickle
import textwrap

import numpy as np
import pint
import pytest
from pytest import approx

import derive
from derive import DeriveError, Q

pytestmark = pytest.mark.filterwarnings("error")

HEAD = '@derive.checked(x="m", end=["pin", "fix", "free"], returns="m")\ndef f(x, end):\n'
OUTSIDE = 'K = {"pin": {"k": 1}, "fix": {"k": 0.5}, "free": {"k": 2}}\nPSI = [0.7, 0.5]\nG = {"G": 1.35}\n'


@pytest.mark.parametrize(
    "body",
    [
        'if end == "pin": k = 1\nelif end == "fix": k = 0.5\nelif end == "free": k = 2\nreturn k*x',
        'if end == "pin": k = 1\nelif end in ("fix", "free"): k = 2\nelse: raise ValueError(f"{end}")\nreturn k*x',
        'if end == "pin": return x\nif end == "fix": return x/2\nif end == "free": return 2*x',
        'if end == "pin": return x\nif end == "fix": return x/2\nraise KeyError(end)',
        'if end == "pin": k = 1\nelif end == "fix": k = 2\nelse: assert False, "no"\nreturn k*x',
        'match end:\n case "pin": k = 1\n case "fix" | "free": k = 3\nreturn k*x',
        'match end:\n case "pin": return x\n case "fix": return 2*x\n case _: raise ValueError',
        'match end:\n case "pin": x = 2*x\nreturn x',
        'k = 5\nif end == "pin": k = 1\nelif end == "fix": k = 2\nreturn k*x',
        'if x > Q(2, "m"): end = "odd"\nk = 5\nif end in ("pin", "fix", "free"): k = 1\nreturn k*x',
        'if x > Q(2, "m"): raise ValueError("too long")\nreturn x',
        'if x < Q(2, "m") or x >= Q(3, "m"): raise ValueError\nelse: x = 2*x\nreturn x',
        'if not Q(1, "m") < x <= Q(2, "m"): raise ValueError\nreturn x',
        'if end == "pin": k = 1\nelif x > Q(2, "m") and end != "fix": raise ValueError\nelse: k = 2\nreturn k*x',
        'if end == "pin":\n if x > Q(2, "m"): return x\n x = 3*x\nreturn 2*x',
        'k = {"pin": 1, "fix": 0.5, "free": 2}\nreturn k[end]*x',
        'return K[end]["k"]*x + K["fix"]["k"]*x',
        'y: float\nparts = [x, 2*x]\nx = 5*x\ny = G["G"]*parts[0] + PSI[-1]*parts[-1]\nreturn y + Q("m")',
        'assert all([x > Q(1, "m"), any([end == "pin", x < Q(3, "m")])])\nreturn x',
    ],
)
def test_it_does_what_python_does(python, body):
    f = python(OUTSIDE + HEAD + textwrap.indent(body, "    "))["f"]
    for x, end in ((Q(x, "m"), end) for x in (1, 2, 3) for end in ("pin", "fix", "free")):
        try:
            expected = f.__wrapped__(x, end).m_as("m")
        except (ValueError, KeyError, AssertionError):
            for given in (x, Q([x.m], "m")):
                with pytest.raises(DeriveError, match="NG"):
                    f(given, end)
            assert not f.explain(x, end).ok
            continue
        calc = f.explain(x, end)
        assert [f(x, end).m, f(Q([x.m], "m"), [end]).m[0], calc[f.result].m] == approx([expected] * 3) and calc.ok


def test_a_raise_is_a_check_with_its_message_and_its_ratio(python, cli):
    f = python(HEAD + '    if x > Q(2, "m"):\n        raise ValueError("too long")\n    return x')["f"]
    with pytest.raises(ValueError, match=r">:3: NG, ratio 1\.50: too long"):
        f("3 m", "pin")
    (calc := f.explain("3 m", "pin")).save("out.html")
    assert "f" not in calc and "verified" in cli("verify", "out.html").out


CHANGING = """
    from types import SimpleNamespace
    gamma, steel, table, psi = 2, SimpleNamespace(f_y=Q(3, "m")), {"a": 5}, np.array([7.0])
    g = derive.define("y = 11*x", x="m", y="m")
    @derive.checked(k=["a"], returns="m")
    def inner(k):
        return g(x=gamma*steel.f_y*table[k]*psi[0])
    @derive.checked(n="", returns="m")
    def outer(n):
        return n*inner("a")
"""


@pytest.mark.parametrize(
    "change",
    [
        "gamma = 4",
        'steel.f_y = Q(6, "m")',
        'steel = SimpleNamespace(f_y=Q(600, "cm"))',
        'table["a"] = 10',
        "psi *= 2",
        'g = derive.define("y = 22*x", x="m", y="m")',
        '@derive.checked(k=["a"], returns="m")\ndef inner(k):\n    return Q(4620, "m")',
    ],
)
def test_it_follows_what_has_changed_outside(python, change):
    names = python(CHANGING)
    outer, shared = names["outer"], names["outer"].__wrapped__.__globals__
    assert outer(1).m == approx(2 * 3 * 5 * 7 * 11)
    shared |= python(change, **shared)
    script = derive.script()
    script.add("y = outer(1)")
    results = (outer(1), outer([1])[0], outer.explain(1)["outer"], script["y"], pickle.loads(pickle.dumps(outer))(1))
    assert [each.m_as("m") for each in results] == approx([4620] * 5)


def test_a_change_that_does_not_fit_is_refused_until_it_is_undone(python):
    names = python(CHANGING)
    names["gamma"] = Q(2, "kN")
    for _ in range(2):
        with pytest.raises(DeriveError, match="must be a length"):
            names["outer"](1)
    names["gamma"] = 2
    assert names["outer"](1).m == approx(2310)
    names["g"] = names["outer"]
    with pytest.raises(DeriveError, match="calls itself"):
        names["outer"](1)


def test_it_is_not_read_again_while_nothing_changes(python):
    source = HEAD + '    return x + 2*u.mm + K[end]["k"]*PSI[0]*x + u.mm*0'
    f = python(OUTSIDE + source, u=pint.UnitRegistry())["f"]
    assert f._function is f._function


@pytest.mark.parametrize("result", ["M <= R", "M/R, M <= R", '"OK" if M <= R else "NG"'])
def test_a_report_is_ng_where_the_function_says_so(python, result):
    f = python(f'@derive.checked(M="kN", R="kN")\ndef f(M, R):\n    return {result}')["f"]
    assert (f.explain("2 kN", "1 kN").verdict, f.explain("1 kN", "2 kN").verdict) == ("NG", "OK")


def test_a_condition_that_is_no_check(python):
    f = python('@derive.checked(L="m")\ndef is_long(L):\n    return L > Q(9, "m")')["is_long"]
    assert f.explain("6 m").verdict == "OK"


def test_a_function_may_only_check(python):
    names = python("""
        @derive.checked(M="kN", R="kN")
        def bending(M, R):
            assert M <= R
        @derive.checked(M="kN")
        def beam(M):
            bending(M, Q(2, "kN"))
    """)
    beam, script = names["beam"], derive.script()
    assert beam("1 kN") is None and beam(Q([1, 2], "kN")) is None and beam.explain("1 kN").ok
    with pytest.raises(AssertionError, match="element 1"):
        beam(Q([1, 3], "kN"))
    script.add("beam(3 kN)")
    assert not script.ok and not beam.explain("3 kN").ok
    for call in (
        lambda: script.add("x = beam(1 kN)", beam=beam),
        lambda: python(HEAD + " return beam('1 kN')", **names),
    ):
        with pytest.raises(DeriveError, match="beam gives no value"):
            call()


@pytest.mark.parametrize("factor", ["1e6", "10**6", "1000.0", "1_000_000."])
def test_a_conversion_by_hand_warns_and_its_advice_is_python(python, factor):
    head = '@derive.checked(M="kN*m", Z="mm3", returns="MPa")\ndef f(M, Z):\n    return '
    with pytest.warns(UserWarning, match=r">:3: .* write 1\.0e[36]\. \[converted-twice\]"):
        python(f"{head}M*{factor}/Z")
    python(f"{head}M*1.0e6/Z")


@pytest.mark.parametrize(("lang", "said"), [("en", 'Write Q(45, "deg")'), ("ja", '意味なら Q(45, "deg")')])
def test_a_warning_is_in_the_language_of_the_function(python, lang, said):
    f = python(f'@derive.checked(phi="deg", lang="{lang}")\ndef f(phi):\n    return math.tan(45 - phi/2)')["f"]
    with pytest.warns(UserWarning) as caught:
        f("30 deg")
    assert ">:3: " in str(caught[0].message) and said in str(caught[0].message)


@pytest.mark.parametrize(
    ("unit", "result", "said"),
    [("deg", "round(x)", "Count it in steps"), ("%", "int(x)", "Count it in steps"), ("%", "2", r'Q\(2, "%"\)')],
)
def test_degrees_and_percent_are_not_taken_for_bare_numbers(python, unit, result, said):
    with pytest.raises(DeriveError, match=f"(?s)>:3: .*{said}"):
        python(f'@derive.checked(x="{unit}", returns="{unit}")\ndef f(x):\n    return {result}')


def test_an_array_takes_the_branch_that_a_single_value_takes(python):
    f = python(HEAD + '    rest = x + Q(0.2, "mm") - Q(0.3, "mm")\n    return x if rest > 0 else 0')["f"]
    assert f("0.1 mm", "pin").m == 0 and f(Q([0.1, 1], "mm"), "pin").m.tolist() == [0, 0.001]


def test_radians_in_a_second_are_not_taken_for_cycles():
    torque = derive.define("T = P/(2*pi*n)", T="N*m", P="W", n="rpm")
    assert torque(P="100 W", n=Q(50, "rad/s")).m == approx(2) == torque.explain(P="100 W", n="50 rad/s")["T"].m
    with pytest.warns(UserWarning, match="angular-frequency"):
        derive.define("T = 1/f", T="s", f="Hz")(f=Q(2 * np.pi, "rad/s"))


def test_the_report_keeps_what_the_function_says(python, cli):
    f = python('''
        @derive.checked(w="kN/m", L="m", returns="kN")
        def f(w, L):
            """Beam.

            Deflection is not checked. Take w*L*2, {{ L }}, $5 and ![a](b.png) as typed.

            check w <= L

            w: uniform load
            """
            # ---- Bending ----
            M = w*L**2/8  # moment
            if L > Q(1, "m"):  # long
                M = 2*M

            # Shear

            # V = w*L/3
            V = w*L/2
            return V
    ''')["f"]
    calc = f.explain("1 kN/m", "4 m")
    text = str(calc)
    assert "Deflection is not checked. Take w*L*2, {{ L }}, $5 and ![a](b.png) as typed." in text
    assert text.index("Bending\n") < text.index("moment") < text.index("Shear\n") < text.index("V =")
    assert text.count("uniform load") == 1 and "/3" not in text and "--" not in text
    calc.save("out.html")
    assert "verified" in cli("verify", "out.html").out
    with pytest.raises(DeriveError, match=">:4: division by zero"):
        python(HEAD + '    "A.\\n\\nB."\n    return x*x/x')["f"].explain("0 m", "pin")
