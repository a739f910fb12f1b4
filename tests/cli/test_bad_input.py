"""Bad input exits 2 with file, line, cause and a way forward, and leaves an older report as it was."""

import pytest

ARAKAWA = "sigma_B = 30 MPa\nM_Qd = 3\np_w = 0.5 %\nsigma_wy = 295 MPa\nb = 275 mm\nj = 300 mm\n"
HINGE = "x = end_opening.hinge_moment(d_1 = 362 mm, a_t1 = 1148 mm2, sigma_y = 530 MPa, "


@pytest.mark.parametrize(
    ("lines", "line", "says"),
    [
        ("x = 1 m + 1 kN", 2, ["a length and a force", "1 m", "1 kN"]),
        ("M_E = 1 kN*m\nQ_L = 2 kN\nM_d = 1.1*M_E + Q_L", 4, ["a moment and a force", "kN·m", "lever arm"]),
        ("f = 24 MPa\nx = 0.56*sqrt(f) + 2 MPa", 3, ["0.56[MPa^0.5]"]),
        ("x = 3 m + 5", 2, ["Give 5 its unit"]),
        (HINGE + "V = 200)", 2, ["V needs a unit", "200 kN"]),
        ("V = 200\n" + HINGE + ")", 2, ["V needs a unit"]),
        (HINGE + "V = 20 t)", 2, ["a force", "a mass", "tf"]),
        ("x = 3 kN + 200 kg", 2, ["a mass", "kgf"]),
        ("x = 200 kg -> kN", 2, ["kgf"]),
        ("f = 210 kg/cm2", 2, ["kgf/cm2"]),
        ("W = 3 ton", 2, ["Write t ", "tf", "short_ton"]),
        ("W = 3 lb", 2, ["lbf"]),
        ("F = 10 KN", 2, ["Did you mean kN?"]),
        ("F = 10 kn", 2, ["Did you mean kN?"]),
        ("f = 24 Mpa", 2, ["Did you mean MPa?"]),
        ("f = 24 N/mn2", 2, ["mn2", "part of a unit"]),
        ("M = 5 kN m", 2, ["no spaces"]),
        ("x = 1,200 mm", 2, ["comma", "1200"]),
        ("x = 1 200 mm", 2, ["without spaces"]),
        ("a = 1\nx = 2 a", 3, ["2*a"]),
        ("a = 1\nx = 2(a + 1)", 3, ["Write *"]),
        ("N = 5 kN\nx = 20 N", 3, ["20[N]", "20*N"]),
        ("m = 2\nw = 10 kN/m", 3, ["10[kN/m]", "10 kN / m"]),
        ("x = 5*mm", 2, ["unknown name mm", "follow a number"]),
        ("x = 1/2.05*10^5 MPa", 2, ["2.05e5"]),
        ("sigma_B = 1 MPa\nx = sigma_b + y", 3, ["unknown names sigma_b, y", "Did you mean sigma_B?"]),
        ("x = sqr(4)", 2, ["Did you mean sqrt?"]),
        ("x = log(4)", 2, ["ln", "log10"]),
        ("x = end_opening.face_momnet()", 2, ["Did you mean end_opening.face_moment"]),
        ("x = endopening.face_moment()", 2, ["Did you mean end_opening.face_moment?"]),
        ("x = end_opening.face_moment(ar = 1 mm)", 2, ["Did you mean a_r?"]),
        ("x = end_opening.face_moment(1 mm)", 2, ["by name"]),
        ('x = end_opening.position_factor(bar_position = "Top", sigma_B = 1 MPa)', 2, ["Did you mean top?"]),
        ("x = end_opening.position_factor(bar_position = top, sigma_B = 1 MPa)", 2, ['"top"']),
        ("a = 1\nσ = 2\nsigma = 3", 4, ["defined twice", "line 3"]),
        ("d_1 = 1 mm\nx = end_opening.face_moment_at_hinge()", 3, ["a_t1, sigma_y, a, a_r"]),
        ("a = 2\nx = 1/(a - 2)", 3, ["division by zero", "a - 2 is 0"]),
        ("x = tan(90 deg)", 2, ["division by zero"]),
        ("x = sqrt(1 - 2)", 2, ["root of a negative"]),
        ("x = (-8)^(1/3)", 2, ["root of a negative"]),
        ("x = ln(0)", 2, ["positive"]),
        ("x = 1e200*1e200", 2, ["overflow"]),
        ("x = 1e999", 2, ["overflow"]),
        ("x = 9^9^9^9", 2, ["overflow"]),
        ("x = (2 m)^9^9^9", 2, ["overflow"]),
        pytest.param("x = " + "(" * 10_000 + "1" + ")" * 10_000, 2, ["limit"], id="10000 brackets"),
        pytest.param("x = " + "(" * 40 + "1" + ")" * 40, 2, ["limit of 32"], id="40 brackets"),
        pytest.param("x = " + "-" * 5000 + "1", 2, ["limit of 100"], id="5000 signs"),
        pytest.param("x = " + "1^" * 5000 + "1", 2, ["limit of 100"], id="5000 powers"),
        (ARAKAWA + "p_t = 1.2\nx = end_opening.arakawa_shear()", 8, ["p_t = 1.2 %"]),
        (ARAKAWA + "x = end_opening.arakawa_shear(p_t = 0.9)", 8, ["p_t = 0.9 %"]),
        ("x = end_opening.splitting_ratio(b = 50 mm, N_2 = 4, d_b = 19 mm)", 2, ["do not fit", "b = 50 mm"]),
        ("T_1 = 35 degC\nx = 2*T_1", 3, ["cannot be scaled"]),
        ("x = exp(2 m)", 2, ["plain number", "num("]),
        ("x = (1 + 2", 2, ["never closed"]),
        ("x = 3 m -> kN", 2, ["cannot show a length in kN"]),
        ("check 3 m", 2, ["needs a condition"]),
        ("check 3 m = 3 m", 2, ["=="]),
        ("just some words", 2, ["neither a definition nor a check"]),
        ('x = __import__("os")', 2, ["unknown function"]),
        ("x = interp(3, [0, 1], [0, 1])", 2, ["outside the table"]),
        ("w = 1\nL = 2\nM = wL^2/8", 4, ["w*L"]),
        ("a = 1\na <= 2", 3, ["check a <= 2"]),
        ("check 1 =< 2", 2, ["<="]),
        ("L [m] = 3.2", 2, ["L = 3.2 m"]),
        ("a = 3-d16", 2, ["1-D16"]),
        ("P = 1 kN*m\nM = P/8 kN*m\ncheck M <= P", 4, ["defines M", "->"]),
        ("dave = 1 mm\nx = end_opening.lever_arm()", 3, ["The sheet has dave: did you mean d_ave?"]),
        ("pi = 3", 2, ["word of the language"]),
    ],
)
def test_a_bad_sheet(cli, write_sheet, folder, lines, line, says):
    (folder / "out.html").write_text("older")
    ran = cli("report", write_sheet(lines), "-o", "out.html")
    assert ran.code == 2
    assert ran.err.startswith(f"sheet.md:{line}: ")
    assert [words for words in says if words not in ran.err] == [], ran.err
    assert (folder / "out.html").read_text() == "older"
    assert sorted(path.name for path in folder.iterdir()) == ["out.html", "sheet.md"]


def test_an_error_underlines_both_terms(cli, write_sheet):
    ran = cli("report", write_sheet("M_E = 1 kN*m\nQ_L = 2 kN\nM_d = 1.1*M_E + Q_L"))
    assert ran.err.splitlines()[1:4] == ["  M_d = 1.1*M_E + Q_L", "        ───┬───   ─┬─", "          kN·m     kN"]


@pytest.mark.parametrize(
    ("text", "start", "says"),
    [
        ("---\ntitel: x\n---\n", "sheet.md:2", "Did you mean title?"),
        ("---\nlang: fr\n---\n", "sheet.md:2", "lang: ja"),
        ("---\nunits: N-cm2\n---\n", "sheet.md:2", "kgf-cm"),
        (" \n", "sheet.md", "empty"),
        ("$" + "x^{" * 40 + "1" + "}" * 40 + "$", "sheet.md:1", "limit of 24"),
        ("Beam\n\nb = 275 mm\ncheck b < 1 mm\n", "sheet.md:3", "not in a calc block"),
        ("A line of text that ends in a NUL\0\n", "sheet.md:1", "U+0000"),
        ("---\ntitle: x\n", "sheet.md:1", "never closed"),
        ("text\n\n```clac\ncheck 2 < 1\n```\n", "sheet.md:3", "```calc"),
        ("- item\n\n  ```calc\n  a = 1\n  ```\n", "sheet.md:3", "left margin"),
        ("```calc\nM_u = 1\n```\n\nIt is\n{{ M_U }}.\n", "sheet.md:6", "Did you mean M_u?"),
        ("![a](missing.png)\n", "sheet.md:1", "no such file"),
        ("![a](sheet.md)\n", "sheet.md:1", "not a PNG"),
        ("![a](https://example.invalid/a.png)\n", "sheet.md:1", "no network"),
        ("a\n\n$\\left( x$\n", "sheet.md:3", "cannot read the maths"),
    ],
)
def test_a_bad_header_or_prose(cli, folder, text, start, says):
    (folder / "sheet.md").write_text(text)
    ran = cli("report", "sheet.md")
    assert (ran.code, ran.err.partition(": ")[0]) == (2, start)
    assert says in ran.err


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["reprot"], "Did you mean report?"),
        (["report", "shet.md"], "Did you mean sheet.md?"),
        (["report", "."], "not a file"),
        (["report", "sheet.md", "-o", "out.pfd"], ".pdf"),
        (["report", "sheet.md", "-o", "sheet.md"], "overwrite"),
        (["report", "sheet.md", "--set", "b=3"], "needs a unit"),
        (["report", "sheet.md", "--set", "B=3 m"], "Did you mean b?"),
        (["report", "sheet.md", "--set", "A=3 m2"], "calculated, not an input"),
        (["report", "sheet.md", "--template", "nowhere"], "no such template"),
        (["report", "sheet.md", "--catalogue", "nowhere"], "not a folder"),
        (["eval", "end_opening.lever_arm", "d_ave"], "name=value"),
        (["eval", "end_opening.lever_arm", "d_ave=1,200 mm"], "comma"),
        (["eval", "end_opening.lever_arm", "d_ave=3 m", "--to", "kN"], "cannot show"),
        (["show", "lever_arm"], "end_opening.lever_arm"),
        (["new", "sheet.md"], "already exists"),
    ],
)
def test_a_bad_command(cli, write_sheet, words, says):
    before = write_sheet("b = 2 m\nA = b^2").read_text()
    ran = cli(*words)
    assert ran.code == 2 and says in ran.err, ran.err
    assert write_sheet("b = 2 m\nA = b^2", "other.md").with_name("sheet.md").read_text() == before


def test_an_oversized_sheet_is_refused(cli, folder):
    (folder / "big.md").write_text("text\n" * 500_000)
    assert "limit of 2 MB" in cli("report", "big.md").err


def test_no_output_is_replaced_unless_all_can_be_written(cli, write_sheet, folder):
    (folder / "a.html").write_text("older")
    (folder / "b.json").mkdir()
    assert cli("report", write_sheet("a = 1"), "-o", "a.html", "-o", "b.json").code == 2
    assert (folder / "a.html").read_text() == "older"
