"""Tables in a sheet."""

import random

import numpy as np
import pytest
from pytest import approx

import derive

WEIGHTS = [4200, 4800, 4900, 5000, 5400]
HEAD = "table storeys\n| storey | w [kN] |\n" + "".join(f"| {5 - at} | {each} |\n" for at, each in enumerate(WEIGHTS))
FORMULAS = """
W = running_sum(w)
alpha = W/total(w)
Q = C_0*(1 + (1/sqrt(alpha) - alpha)*2*T/(1 s + 3*T))*W -> kN
P = Q - previous(Q, 0 kN)
check Q <= Q_a  # storey shear
end
"""
STATED = "C_0 = 0.2\nT = 0.36 s\nQ_a = 4000 kN\n"
SHEARS = [1489.1, 2593.1, 3501.9, 4246.0, 4860.0]


def small(formulas, after="", rows="| a | 1 |\n| b | 4 |\n| c | 2 |"):
    return f"table t\n| name | x [m] |\n{rows}\n{formulas}\nend\n{after}"


def test_storey_shears(calculate):
    calc = calculate(STATED + HEAD + FORMULAS + "Q_max = max(storeys.Q)\nP_all = sum(storeys.P)")
    assert calc["storeys.Q"].m_as("kN") == approx(SHEARS, abs=0.05)
    assert calc["storeys.Q[2]"].m_as("kN") == approx(2593.1, abs=0.05)
    assert calc["Q_max"].m_as("kN") == calc["P_all"].m_as("kN") == approx(4860)
    assert not calc.warnings


def test_each_formula_is_printed_once_for_the_governing_row(calculate):
    calc = calculate(STATED + HEAD + FORMULAS + "Q_min = min(storeys.Q)")
    (check,), text = calc.checks, str(calc)
    assert [step.variable.name for step in calc.steps] == ["W", "total(w)", "alpha", "Q", "P", "check", "Q_min"]
    assert (check.ratio, check.failing_rows) == (approx(4860 / 4000), ("storey 2", "storey 1"))
    assert "worked for storey 1, which governs" in text
    assert "Governed by storey 5." in text
    assert ["Total", "24300"] in [line.split() for line in text.splitlines()]


def test_each_check_shows_its_own_worst_row(calculate):
    calc = calculate(small("check x <= 5 m\ncheck x >= 1.5 m"))
    assert [(each.place, each.ok) for each in calc.checks] == [("name b", True), ("name a", False)]


def test_a_row_that_fails_without_a_ratio_is_the_worst(write_sheet):
    sheet = derive.sheet(write_sheet("k = 1\n" + small("check 1 m <= k*(x - 1 m)")))
    assert (sheet.run().verdict, sheet.run().checks[0].place) == ("NG", "name a")
    frame = sheet.batch({"k": [1.0]}).to_polars()
    assert (frame["verdict"][0], frame[frame.columns[-3]][0]) == ("NG", None)


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("max(t.x)", 4),
        ("min(t.x)", 1),
        ("sum(t.x)", 7),
        ("total(t.x)", 7),
        ("mean(t.x)", 7 / 3),
        ("count(t.x)*1 m", 3),
        ("count(t)*1 m", 3),
        ("count(t.x > 1.5 m)*1 m", 2),
        ("sum(t.x^2)/sum(t.x)", 3),
        ("max(abs(t.x - 3 m))", 2),
        ("sum(t.x/max(t.x))*1 m", 1.75),
        ("max(t.x, 5 m)", 5),
        ('t.x[1] + t.x[-1] + t.x["b"]', 7),
        ('lookup("c", t.name, t.x)', 2),
    ],
)
def test_a_column_is_used_after_its_table(calculate, expression, expected):
    assert calculate(small("", f"y = {expression}"))["y"].m_as("m") == approx(expected)


@pytest.mark.parametrize(
    ("formulas", "expected"),
    [
        ("y = running_sum(2*x)", [2, 10, 14]),
        ("y = x - max(x)", [-3, 0, -2]),
        ("y = x - t.x[1]", [0, 3, 1]),
        ("y = previous(x + 1 m, 0)", [0, 2, 5]),
        ("y = 2*previous(y, 0) + x", [1, 6, 14]),
        ("y = previous(z, 9 m)\nz = 3*x", [9, 3, 12]),
        ("y = previous(previous(x, 7 m), 8 m)", [8, 7, 1]),
        ("if x > 1.5 m\ny = total(2*x)\nelse\ny = running_sum(x)\nend", [1, 14, 14]),
        ("if x > 3 m\ny = previous(y, 0 m) + x\nelse\ny = previous(y, 0 m) - x\nend", [-1, 3, 1]),
        ("f(a) = a*x\ny = f(2)", [2, 8, 4]),
        ("y = integrate(a/1 m, a, 0 m, x)", [0.5, 8, 2]),
        ("y = solve(a^3/1 m2 + a == x^3/1 m2 + x, a, 0 m, 9 m)", [1, 4, 2]),
        ("y = beam.simple_uniform_span_moment(w = 8 kN/m, L = x)/1 kN", [1, 16, 4]),
    ],
)
def test_formulas_reach_across_rows(calculate, formulas, expected):
    assert calculate(small(formulas))["t.y"].m_as("m") == approx(expected)


def test_a_total_may_depend_on_a_parameter_or_on_another_tables_row(calculate):
    after = "f(a) = sum(max(a - t.x, 0 m))\ny = f(3 m)\ntable u\n| no | p [m] |\n"
    after += "| 1 | 3 |\n| 2 | 5 |\nq = sum(max(p - t.x, 0 m))\nend"
    calc = calculate(small("", after))
    assert (calc["y"].m_as("m"), calc["u.q"].m_as("m").tolist()) == (3, [3, 8])


def test_cells_as_they_are_typed(calculate):
    table = """
    N_G = 12 kN
    table t
        ｜ No. ｜ bars ｜ N [kN] ｜ drift ｜ size ｜ p [%] ｜ L ｜
        |---|:--|--:|---|---|---|---|
        | 1 | 4-D22 | N_G | 1/200 | 400×700 | 0.4 | 6 m |   # first
        | 2 | 2-D13 | １．５ MN | 1/120 | 500×800 | 1 | 4500 mm
    end
    """
    calc = calculate(table)
    assert calc["t.bars"].m_as("mm^2") == approx([4 * 387.1, 2 * 126.7], rel=1e-3)
    assert calc["t.N"].m_as("kN") == approx([12, 1500])
    assert calc["t.drift"].m == approx([1 / 200, 1 / 120])
    assert calc["t.size"] == ("400×700", "500×800")
    assert calc["t.p"].m_as("") == approx([0.004, 0.01])
    assert calc["t.L"].m_as("m") == approx([6, 4.5])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp932", "utf-16"])
def test_a_file_gives_what_typed_rows_give(calculate, folder, encoding):
    rows = "".join(f'{5 - at}階,"{each:,}"\r\n' for at, each in enumerate(WEIGHTS))
    (folder / "w.csv").write_bytes(f'地震用重量\r\n階,w\r\n,kN\r\n{rows}合計,"24,300"\r\n'.encode(encoding))
    calc = calculate(STATED + 'table storeys from "w.csv"' + FORMULAS)
    assert calc["storeys.Q"].m_as("kN") == approx(SHEARS, abs=0.05)


def test_a_warning_in_any_row_is_reported_and_names_it(calculate):
    calc = calculate(small("y = 1 m - x^2/1 m\ncheck y <= 9 m"))
    (warning,) = calc.warnings
    assert "negative-demand" in warning
    assert "In name b." in warning


def test_a_range_left_in_another_row_than_the_one_worked_is_reported(calculate):
    table = "table t\n| no | sigma_B [MPa] |\n| 1 | 44.6 |\n| 2 | 5 |\n"
    table += "E = aij8.cracking_moment(Z_e = 1e7 mm3, N = 0 kN, D = 1 m, b = 1 m)\n"
    table += "end"
    alone = calculate("E = aij8.cracking_moment(sigma_B = 5 MPa, Z_e = 1e7 mm3, N = 0 kN, D = 1 m, b = 1 m)")
    assert len(calculate(table).warnings) == len(alone.warnings) > 0


def test_a_require_in_a_table_shows_every_row_and_then_ends(calculate):
    calc = calculate(small("require x <= 3 m\ny = sqrt(3 - x/1 m)", "z = max(t.y)"))
    assert (calc.verdict, "z" in calc, "t.y" in calc) == ("NG", False, False)
    assert "It fails in 1 of 3 rows: name b." in str(calc)


@pytest.mark.parametrize(
    ("lines", "line", "message"),
    [
        (small("", rows="| a | 1 | 2 |"), 4, "this row has 3 cells, but the heading has 2"),
        (small("", rows="| a |  |"), 4, "column x: the cell is empty"),
        (small("", rows="| a | 1,200 |"), 4, "cannot read 1,200"),
        (small("", rows="| a | 3 kN |"), 4, "column x is a length, but 3 kN is a force"),
        (small("", rows="| a | 1 |\n| Total | 1 |"), 5, "would be counted"),
        ("table t\n| name | x |\nend", 2, "has no rows"),
        ("table t\nend", 2, "has no rows"),
        ("table t\n| name | x |\n| a | 1 |", 2, "this table has no end"),
        ("table t\n| a | a |\n| 1 | 2 |\nend", 3, "two columns are named a"),
        ("table t\n| a | L |\n| 1 | 2 m |\n| 2 | 3 |\nend", 5, "3 has no unit"),
        ("table t\n| a | k |\n| 1 | 1.35 |\n| 2 | 1.3S |\ny = 2*k\nend", 6, "k holds text, since sheet.md:5 has 1.3S"),
        ("x = 1 m\n" + small(""), 4, "x is a column, and also the name on line 2"),
        (small("y = 1 m/(x - 4 m)"), 7, r"division by zero.*\(name b\)"),
        (small("y = total(z)\nz = x"), 7, "unknown name z"),
        (small("y = previous(z, 0 m)\nz = total(y)"), None, "worked out from itself"),
        (small("y = previous(x)"), 7, "wrong arguments for previous"),
        (small("y = previous(x, 1 kN)"), 7, "its value for the first row is a force"),
        (small("y = total(name)"), 7, "needs quantities"),
        (small("table u\n| a |\n| 1 |\nend"), 7, "cannot stand inside a table"),
        (small("", "y = x"), 9, r"x is a column of t: write t.x\[1\]"),
        (small("", "y = t.X[1]"), 9, "t has no column X"),
        (small("", "y = t.x[4]"), 9, "no row 4"),
        (small("", "y = t.x[0]"), 9, "Rows count from 1"),
        (small("", "y = running_sum(t.x)"), 9, "only inside a table"),
        (small("if x > 1 m\ny = x\nend", "z = max(t.y)"), 11, "only some branches"),
        ("table t\n| a |\n" + "| 1 |\n" * 2001 + "end", 2, "over the limit of 2,000"),
        ('table t from "absent.csv"\nend', 2, "absent.csv"),
    ],
)
def test_bad_tables_name_their_line_and_cause(calculate, lines, line, message):
    with pytest.raises(derive.DeriveError, match=message) as error:
        calculate(lines)
    assert line in (None, error.value.location.line)


def random_formulas(chance):
    """Lines over the columns a and b and the input k, with branches, checks and a require that holds."""
    names, lines = ["a", "b", "k"], []

    def term():
        first, second = chance.choice(names), chance.choice(names)
        shapes = [f"{first} + {second}", f"{first}*{second}/7", f"max({first}, {second}) - 1", f"sqrt(abs({first}))"]
        return chance.choice(shapes)

    for number in range(chance.randint(2, 5)):
        if chance.random() < 0.4:
            tested = chance.choice(names)
            lines += [f"if {tested} > 4", f"c{number} = sqrt({tested} - 4)", f"check c{number} <= 1.5"]
            lines += [f"else if {term()} > 3", f"c{number} = {term()}", "else", f"c{number} = 2", "end"]
        else:
            lines.append(f"c{number} = {term()}")
        names.append(f"c{number}")
    return "\n".join([*lines, f"check abs({names[-1]}) <= 9"]), names[3:]


@pytest.mark.parametrize("seed", range(25))
def test_a_table_equals_its_rows_run_alone_and_a_batch_equals_its_runs(write_sheet, seed):
    chance = random.Random(seed)
    formulas, names = random_formulas(chance)
    rows = [(chance.randint(0, 9), chance.randint(0, 90) / 10) for _ in range(chance.randint(1, 6))]
    typed = "".join(f"| r{at} | {a} | {b} |\n" for at, (a, b) in enumerate(rows))
    table = derive.sheet(
        write_sheet(f"k = 1\ntable t\n| row | a | b |\n{typed}{formulas}\nend\ny = sum(t.{names[-1]})")
    )
    alone = derive.sheet(write_sheet(f"k = 1\na = 1\nb = 1\n{formulas}", "alone.md"))
    factors = [0.5, 3.0, 8.0]
    batch = table.batch({"k": factors})
    for at, k in enumerate(factors):
        calc, runs = table.run(k=k), [alone.run(k=k, a=a, b=b) for a, b in rows]
        for name in names:
            assert calc[f"t.{name}"].m == approx([each[name].m for each in runs])
        assert calc.ok == all(each.ok for each in runs) == (batch["verdict"][at] == "OK")
        worst = max(check.ratio for each in runs for check in each.checks)
        assert max(check.ratio for check in calc.checks) == approx(worst)
        ratios = batch.to_polars().select("^ratio.*$").row(at)
        assert max(each for each in ratios if each is not None) == approx(worst)
        assert batch["y"].m[at] == approx(np.sum([each[names[-1]].m for each in runs]))


def test_a_value_stated_in_a_branch_is_only_in_the_rows_that_take_it(calculate):
    assert np.isnan(calculate(small("if x > 1.5 m\nk = 2\nend"))["t.k"].m).tolist() == [True, False, False]


def test_the_greatest_of_a_column_does_not_hide_a_large_negative_row(calculate):
    rows = "| a | 1 |\n| b | -9 |"
    (warning,) = calculate(small("", "check max(t.x) <= 2 m", rows)).warnings
    assert ("negative-demand" in warning, "In name b." in warning) == (True, True)
    assert not calculate(small("", "check max(t.x) <= 2 m\ncheck min(t.x) >= -10 m", rows)).warnings
    assert not calculate(small("", "check max(t.x) <= 12 m", rows)).warnings


def test_a_batch_column_named_like_a_column_of_the_sheet_warns(write_sheet):
    batch = derive.sheet(write_sheet("k = 1\n" + small("check k*x <= 5 m"))).batch({"k": [1], "x [m]": [900]})
    assert "column-calculated" in batch["message"][0]


def test_fractions_under_a_unit_and_a_whole_column_in_prose(calculate):
    calc = calculate("table t\n| no | p [%] | a [deg] |\n| 1 | 1/50 | 45/2 |\n| 2 | ▲3 | 1 |\nend", prose="{{ t.p }}")
    assert (calc["t.p"].m.tolist(), calc["t.a"].m.tolist()) == (approx([2, -3]), approx([22.5, 1]))
    assert not calc.warnings


def test_an_error_in_a_table_brings_no_others(calculate):
    with pytest.raises(derive.DeriveError) as error:
        calculate("a = 1 m + 1 kN\n" + small("y = a*x", "z = max(t.y)\ntable u\n| no | b [m] |\n| 1 | a |\nend"))
    assert not error.value.further


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("id,G [kN]\na,100\nb,200\n,300", "summary-row"),
        ("id,G [kN]\na,100\nb,200\n最大,200", "summary-row"),
        ("荷重表 (単位: kN)\nid,G\na,100\nb,200", "unit-stated-elsewhere"),
        ("id,G [kN]\na,100\nb,200\nc,300", None),
        ("id,G [kN]\na,100\nb,200\n,250", None),
    ],
)
def test_a_file_that_would_be_added_up_wrongly_warns(calculate, folder, text, warning):
    (folder / "g.csv").write_text(text, encoding="utf-8")
    calc = calculate('table t from "g.csv"\nend\nS = sum(t.G)')
    assert [each.name for _, each in calc.warned] == ([warning] if warning else [])


def test_sizes_under_two_names_are_two_columns(calculate):
    calc = calculate("table t\n| mark | b×D [mm] |\n| G1 | 400×700 |\n| G2 | 300x600 |\nA = b*D\nend")
    assert calc["t.A"].m_as("m^2") == approx([0.28, 0.18])


def test_numbers_joined_by_a_hyphen_are_never_subtracted(calculate):
    calc = calculate("table t\n| span | bay | t [in] |\n| 2/3 | 1-2 | 1-1/2 |\n| 3/4 | 2-3 | 1 1/4 |\nend")
    assert (calc["t.span"], calc["t.bay"]) == (("2/3", "3/4"), ("1-2", "2-3"))
    assert calc["t.t"].m_as("inch") == approx([1.5, 1.25])
    with pytest.raises(derive.DeriveError, match="cannot read 10-12"):
        calculate(small("", rows="| a | 10-12 |"))


@pytest.mark.parametrize(
    ("formulas", "message"),
    [
        ("if x > 2 m\ny = 1\nelse if previous(x, 0) < typo\ny = 2\nend", "unknown name typo"),
        ("p = previous(z, 0 m)\nrequire x < 3 m\nz = 2*x", "Put the require above this line"),
        ("if x > 2 m\nz = x\nu = total(z)\nend", "needs z in every row"),
    ],
)
def test_bad_uses_of_other_rows(calculate, formulas, message):
    with pytest.raises(derive.DeriveError, match=message):
        calculate(small(formulas))


def test_a_check_of_a_closed_form_is_no_column(calculate):
    assert calculate("P = 3 kN\ncheck integrate(2 kN*z, z, 0, 2) <= 8*P").checks[0].ratio == approx(4 / 24)


def test_a_cell_that_names_a_variable_has_its_value_and_no_step(calculate):
    stated = 'top = "4-D22"\nk = 1.5\nF = 3 kN\n'
    table = 'table t\n| at | bars | f | P [kN] |\n| end | top | k | F |\n| mid | "top" | 2 | F/7 |\ny = f*P\nend'
    calc = calculate(stated + table)
    assert (calc["t.bars"], calc["t.y"].m_as("kN").tolist()) == (("4-D22", "top"), approx([4.5, 6 / 7]))
    assert [step.variable.name for step in calc.steps] == ["P", "y"]
    assert ["mid", "top", "2", "0.4286", "857.1"] in [line.split() for line in str(calc).splitlines()]
    calc.save("cells.xlsx")


def test_a_cell_may_take_a_cell_of_another_table(calculate):
    calc = calculate(small("", 'table u\n| no | y [m] |\n| 1 | t.x[2] + 1 m |\n| 2 | t.x["c"] |\nend'))
    assert calc["u.y"].m_as("m") == approx([5, 2])


@pytest.mark.parametrize("date", ["2024/4/1", "4/1/2024"])
def test_a_date_in_a_cell_is_no_quotient(calculate, date):
    table = f"table pours\n| part | day{{}} |\n| A | {date} |\nend"
    assert list(calculate(table.format(""))["pours.day"]) == [date]
    with pytest.raises(derive.DeriveError, match=f"cannot read {date}"):
        calculate(table.format(" [kN]"))
