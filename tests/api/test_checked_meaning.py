"""A checked function gives what the same lines give as a sheet, and what Python gives for its source on SI floats."""

import math
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import derive
from derive import Q

pytestmark = pytest.mark.filterwarnings("ignore:.*(negative-demand|bare-angle)")

AS_PLAIN_PYTHON = {
    "derive": SimpleNamespace(checked=lambda **units: lambda function: function),
    "Q": lambda number, unit: number * {"m": 1, "mm": 1e-3}[unit],
}
HALVES = [-3.5, -2.5, -2.0, -0.5, -0.25, 0.0, 0.5, 1.0, 1.5, 2.5, 2.75, 7.0]


@pytest.mark.parametrize(
    "body",
    [
        *(
            f"return {each}"
            for each in (
                *("x//2", "-x//0.75", "x % 2", "x % -0.75", "-x % 2", "round(x)", "np.round(x)", "np.rint(x)"),
                *("int(x)", "math.trunc(x)", "math.floor(x)", "np.ceil(x)", "np.mod(x, 2)", "np.sign(x)"),
                *("-x**2", "(-x)**3", "2**-x", "2**x**2", "(-2)**2*x", "x - -x", "x/-2/4", "x - (x - 1)", "-x*-x"),
                *("2*10**3*x", "x/2*10**2", "1_000*x + 0x10 + 1e-3 + .5 + 2.", "pow(x, 2)", "np.power(x, 3)"),
                *("math.log(x*x + 2)", "math.log(x*x + 2, 3)", "math.log(x*x + 2, 10)", "np.log2(x*x + 2)"),
                *("math.e**x", "math.tau*x", "math.cbrt(x)", "np.square(x)", "math.hypot(x, 2, 3)", "math.fabs(x)"),
                *("math.copysign(2, x)", "math.atan2(x, -1)", "np.arctan2(-1, x)", "np.arcsin(x/8)", "float(x)"),
                *("np.clip(x, -1, 2)", "np.clip(x, 2, -1)", "np.clip(x, None, 2)", "np.clip(x, a_max=2, a_min=0)"),
                *("np.minimum(x, 1)", "max(x, 1, -x)", "min([x, 1])", "sum([x, 1, x])", "np.where(x > 1, x, -x)"),
                *("np.interp(x, [0, 1, 2], [5, 7, 6])", "1 if -1 < x <= 1.5 else 2 if x != 7 else 3"),
                *("1 if not x > 0 or x > 2 and x < 3 else 2", "1 if not (x > 0 or x < -2) else 2"),
                *("np.where((x > 0) & (x < 2) | (x == -2), 1, 2)", "1 if x in (0.5, 7) else 2 if x not in {0} else 3"),
                *("root(x*x + 1) + biggest(x, 0) + numerics.cos(x) + e", "sin(x)"),
            )
        ),
        "y = x\n y += 1\n y *= y\n y -= x\n y //= 2\n x **= 2\n return x + y",
        "a, b = x, 2*x\n a, b = b, a\n a = c = a - 3*b\n return a + c*b",
        "y = 0\n if x > 0:\n  y += x\n if x > 1:\n  y += 1\n elif x < -1:\n  y = 0\n else:\n  y -= 2\n return y",
        "y = 3\n if x > 0:\n  y = x\n  y = 0\n else:\n  y = 2*y\n  y = 2*y\n return y",
        "y = 1\n if x > 0:\n  y = 2\n  if x > 2:\n   return y\n  y += x\n elif x < -2:\n  return 9\n return 10*y",
        "if x > 0:\n  x = -x\n if x < -2:\n  pass\n else:\n  x = x + 1\n return x",
        "c = x > 1\n if x > 0:\n  if x > -1:\n   c = x > 2\n  else:\n   c = x < 9\n if c:\n  return 1\n return 2",
        "if x != 0:\n  y = 1/x\n return 2",
        "y: float = x\n y_2 = 2*y\n y = y_2 + y\n y_1 = y\n y = y*y_1\n return y - y_2",
    ],
)
def test_python_and_we_agree(python, body):
    source = (
        "import numpy as numerics\nfrom math import e, sqrt as root, cos as sin\nbiggest = max\n"
        f'@derive.checked(x="", returns="")\ndef f(x):\n {body}'
    )
    ours, plain = python(source)["f"], python(source, **AS_PLAIN_PYTHON)["f"]
    expected = approx([float(plain(x)) for x in HALVES], rel=1e-12)
    assert [ours(x).m for x in HALVES] == expected
    assert ours(HALVES).m.tolist() == expected
    assert ours.explain(HALVES[1])[ours.result].m == approx(plain(HALVES[1]), rel=1e-12)


def test_binary_noise_is_no_difference(python):
    """Python gives 2.0, 0.1 and False."""
    f = python('@derive.checked(x="")\ndef f(x):\n return x//0.1, x % 0.1, 0.1 + 0.2 <= x')["f"]
    assert f(0.3) == (3, 0, True) == tuple(each[0] for each in f([0.3]))


def test_a_negative_base_has_no_fractional_power(python):
    """Python would give a complex number, and numpy NaN."""
    f = python('@derive.checked(x="")\ndef f(x):\n return x**(1/3)')["f"]
    for x in (-8, [8, -8]):
        with pytest.raises(derive.DeriveError, match="root of a negative value"):
            f(x)


# Each form of a length, from two lengths: as Python writes it, then as a sheet does. None loses its digits.
FORMS = [
    ("({0} + {1})", "({0} + {1})"),
    ("({0} + {1} - {1}/4)", "({0} + {1} - {1}/4)"),
    ("({0}**2/{1})", "({0}^2/{1})"),
    ("math.sqrt({0}*{1})", "sqrt({0}*{1})"),
    ("max({0}, 1.1*{1})", "max({0}, 1.1*{1})"),
    ("np.minimum({0}, {1})", "min({0}, {1})"),
    ("abs(-{0}*2)", "abs(-{0}*2)"),
    ("({0} + Q(250, 'mm'))", "({0} + 250 mm)"),
    ("({0}*math.log(2 + {0}/{1}))", "({0}*ln(2 + {0}/{1}))"),
    ("({0} if {0} < 1.37*{1} else {1})", "if({0} < 1.37*{1}, {0}, {1})"),
]


@st.composite
def lengths(draw, names, depth=2):
    if not depth or draw(st.integers(0, 3)) == 0:
        name = draw(st.sampled_from(sorted(names)))
        return name, names[name]
    parts = zip(draw(lengths(names, depth - 1)), draw(lengths(names, depth - 1)), strict=True)
    return tuple(form.format(*each) for form, each in zip(draw(st.sampled_from(FORMS)), parts, strict=True))


@st.composite
def programs(draw):
    """The Python assigns its names again and again. The sheet has a new name for each value."""
    names, code, sheet = {"a": "a", "h": "h"}, [], []
    for number in range(draw(st.integers(1, 5))):
        name, own = draw(st.sampled_from(["a", "h", "t", "N"])), f"v{number}"
        one, two, three = (draw(lengths(names)) for _ in range(3))
        match draw(st.sampled_from(["=", "+=", "if", "else", "assert"] if name in names else ["=", "else"])):
            case "=":
                code.append(f"{name} = {one[0]}")
                sheet.append(f"{own} = {one[1]}")
            case "+=":
                code.append(f"{name} += {one[0]}")
                sheet.append(f"{own} = {names[name]} + {one[1]}")
            case "assert":
                code.append(f"assert {one[0]} <= 3.7*{two[0]}")
                sheet.append(f"check {one[1]} <= 3.7*{two[1]}")
                continue
            case word:
                code += [f"if {one[0]} > 0.83*{two[0]}:", f"  {name} = {three[0]}"]
                code += ["else:", f"  {name} = {one[0]}"] * (word == "else")
                other = one[1] if word == "else" else names[name]
                sheet += [f"if {one[1]} > 0.83*{two[1]}", f"{own} = {three[1]}", "else", f"{own} = {other}", "end"]
        names[name] = own
    early, last = draw(lengths(names)), draw(lengths(names))
    code += [f"if {early[0]} > Q(3.21, 'm'):", f"  return {early[0]}", f"return {last[0]}"]
    return code, [*sheet, f"f = if({early[1]} > 3.21 m, {early[1]}, {last[1]})"]


@settings(max_examples=60)
@given(
    programs(), st.lists(st.tuples(*[st.integers(1, 60).map(lambda n: math.sqrt(n + 0.1))] * 2), min_size=2, max_size=3)
)
def test_a_checked_function_equals_the_same_lines_as_a_sheet(python, program, rows):
    code, lines = program
    source = '@derive.checked(a="m", h="mm", returns="m")\ndef f(a, h):\n ' + "\n ".join(code)
    ours, plain = python(source)["f"], python(source, **AS_PLAIN_PYTHON)["f"]
    passing = {}
    for a, h in rows:
        sheet, inputs = derive.script(), (Q(a, "m"), Q(1000 * h, "mm"))
        sheet.add("\n".join([f"a = {a!r} m", f"h = {h!r} m", *lines]))
        calc = ours.explain(*inputs)
        assert calc["f"].m == approx(sheet["f"].m_as("m"), rel=1e-9)
        assert [each.ok for each in calc.checks] == [each.ok for each in sheet.run().checks]
        if sheet.ok:
            assert ours(*inputs).m == approx(plain(a, h), rel=1e-9) == calc["f"].m
            passing[a, h] = plain(a, h)
        else:
            for call in (lambda: ours(*inputs), lambda: plain(a, h), lambda: ours(*Q(np.array(rows).T, "m"))):  # noqa: B023
                with pytest.raises(AssertionError):
                    call()
    if passing:
        assert ours(*Q(np.array(list(passing)).T, "m")).m == approx(list(passing.values()), rel=1e-9)
