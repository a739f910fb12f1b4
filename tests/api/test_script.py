import pickle
from pathlib import Path

import numpy as np
import pint
import pytest
from pytest import approx

import derive
from derive import DeriveError, Q

HINGE = "d_1 = 362 mm\na_t1 = 1148 mm2\nsigma_y = 530 MPa"


def test_loops_and_functions_build_a_report_that_verifies(cli):
    def span(calc, name, length):
        calc.text(f"## Span {name}\n- first")
        calc.text("- a list of its own")
        calc.input(f"L_{name}", length, "span")
        calc.add(f"M_{name} = w*L_{name}^2/8 -> kN*m\ncheck M_{name} <= 60 kN*m")
        calc.text(f"It carries {{{{ M_{name} }}}}.")

    calc = derive.script(title="梁: floor #2", lang="ja", units="kN-m", digits=3)
    calc.text("---")
    calc.add("w = 12 kN/m  # load")
    span(calc, "A", Q(6, "m"))
    assert calc.ok
    span(calc, "B", "8 m")
    assert not calc.ok
    assert [calc[name].m_as("kN*m") for name in ("M_A", "M_B")] == approx([54, 96])
    for name in ("out.html", "out.pdf", "out.json"):
        calc.save(name)
        assert "4 steps recomputed; NG, 1 of 2" in cli("verify", name, "--lang=en").out


def test_scripts_share_nothing_and_a_calculation_stays_as_it_was():
    first, second = derive.script(), derive.script()
    first.add("a = 1 m")
    second.add("a = 2 m")
    before = first.run()
    first.add("b = 2*a")
    assert (list(before), list(first), list(second)) == (["a"], ["a", "b"], ["a"])
    copy = pickle.loads(pickle.dumps(first))
    copy.add("c = 2*b")
    assert (copy["c"].m_as("m"), "c" in first) == (4, False)


@pytest.mark.parametrize(
    "line",
    [
        "x = d_1 + sigma_y",
        "x = 1 m\ny = 1/(d_1 - d_1)",
        "check d_1 < 0 mm\nx = (",
        "f(u) = 2*u\nx = f(nothing)",
        "x = end_opening.hinge_moment(V = 1 kN)/(0*d_1)",
        'include "shared.md"\nd_1 = 1 mm',
        "plot 1/(0*u) against u from 0 to 1",
    ],
)
def test_a_failed_call_leaves_no_trace(folder, write_sheet, line):
    write_sheet("x = 5 mm", name="shared.md")
    failed, clean = derive.script(), derive.script()
    for calc in (failed, clean):
        calc.add(HINGE)
        if calc is failed:
            with pytest.raises(DeriveError):
                calc.add(line)
            assert list(calc) == ["d_1", "a_t1", "sigma_y"]
        calc.add('f(u) = 3*u\ninclude "shared.md"\ny = end_opening.hinge_moment(V = 1 kN)')
        calc.save("failed.json" if calc is failed else "clean.json")
    assert failed.ok
    assert Path("failed.json").read_bytes() == Path("clean.json").read_bytes()


def test_includes_images_and_catalogues_verify(cli, folder, write_sheet, examples):
    write_sheet(HINGE, name="materials.md")
    (folder / "sketch.svg").write_bytes((examples / "end_opening_beam.svg").read_bytes())
    calc = derive.script()
    calc.add('include "materials.md"\nM = end_opening.hinge_moment(V = 100 kN)')
    calc.text("![Sketch](sketch.svg)")
    calc.save("out.html")
    for name in ("materials.md", "sketch.svg"):
        (folder / name).unlink()
    assert cli("verify", "out.html").code == 0


@pytest.mark.parametrize(
    ("value", "expression", "expected"),
    [
        (3, "x", 3),
        (np.float64(-0.5), "x", -0.5),
        (pint.UnitRegistry().Quantity(2, "furlong"), "x/1[m]", 402.336804673609),  # 2 × 660 US survey feet
        (Q(1.2, "%"), "x", 0.012),
        ("24 N/mm²", "x/1[MPa]", 24),
        ("1/50", "x", 0.02),
        ("top", 'if(x == "top", 1, 0)', 1),
        ("D22", "bar_count(x)", 1),
        (Q(np.array([1.0, 3.0]), "m"), "interp(2 m, x, [10, 30])", 20),
        (["1 m", Q(3000, "mm")], "interp(2 m, x, [10, 30])", 20),
    ],
)
def test_inputs_from_python(value, expression, expected):
    calc = derive.script()
    calc.input("x", value)
    calc.add(f"y = {expression}")
    assert calc["y"].m_as("") == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("act", "said"),
    [
        (lambda calc: calc.input("x", None), "it is a NoneType"),
        (lambda calc: calc.input("x", float("nan")), "x is nan"),
        (lambda calc: calc.input("x", [[1, 2]]), "flat list"),
        (lambda calc: calc.input("x", "24 Mpaa"), "cannot read x"),
        (lambda calc: calc.input("x", 'a"\ncheck 1 > 2'), "quotation mark"),
        (lambda calc: calc.input("x = 1\ny", 2), "not a name"),
        (lambda calc: calc.add(5), "text is needed"),
        (lambda calc: calc.add("```calc\nx = 1\n```"), "without their fence"),
        (lambda calc: calc.text("```calc\nx = 1\n```"), "add()"),
        (lambda calc: calc.text("```\nopen"), "add()"),
        (lambda calc: calc.text("{{ x }}"), "unknown name x"),
        (lambda calc: calc.text(r"$x^1^2$"), ""),
        (lambda calc: calc["x"], "no value called x"),
        (lambda calc: derive.script(titel="x"), "Did you mean title?"),
    ],
)
def test_bad_input(act, said):
    calc = derive.script()
    with pytest.raises(DeriveError) as raised:
        act(calc)
    assert said in str(raised.value)
    assert calc.run().items == ()
