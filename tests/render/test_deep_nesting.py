"""Nesting up to the limit comes out in every format. Work that doubled at each level would never end."""

import pytest

from derive.render.formats import WRITERS


@pytest.mark.parametrize(
    "level",
    [
        "if(a > 5, a + 1, {})",
        "if({} > 0, a, 2)",
        "min(a + 1, {})",
        "sqrt(a + {})",
        "a^(1/{})",
        "a/(1 + {})",
        "abs(a - {})",
    ],
)
def test_thirty_levels(calculate, folder, level):
    expression = "a"
    for _ in range(30):
        expression = level.format(expression)
    calculation = calculate(
        f"a = 1.1\nx = {expression}\ncheck {expression} < 99", prose="$" + "x^{" * 10 + "a" + "}" * 10 + "$"
    )
    assert "(2) Check" in str(calculation)
    for extension in WRITERS:
        calculation.save(f"deep{extension}")
        assert (folder / f"deep{extension}").stat().st_size > 1000
