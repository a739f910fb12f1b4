"""`if calc:` is true for an NG, and must not be so in silence."""

import pytest


@pytest.mark.parametrize("test", [bool, lambda calc: all(calc.checks)])
def test_an_ng_that_is_taken_for_true_warns(calculate, test):
    with pytest.warns(UserWarning, match=r"calc\.ok"):
        assert test(calculate("check 2 kN <= 1 kN"))


@pytest.mark.filterwarnings("error:this is NG")
def test_an_ok_and_our_own_writers_are_quiet(calculate, folder):
    assert calculate("check 1 kN <= 2 kN")
    for extension in ("html", "md", "json", "xlsx", "docx"):
        calculate("check 2 kN <= 1 kN").save(folder / f"ng.{extension}")
