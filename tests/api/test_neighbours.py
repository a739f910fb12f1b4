"""The data of other libraries is read rightly, or refused."""

import pickle
from collections import deque

import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
from pytest import approx
from uncertainties import ufloat, unumpy

import derive
from derive import DeriveError, Q

pint_pandas, unyt = pytest.importorskip("pint_pandas"), pytest.importorskip("unyt")
pytestmark = pytest.mark.filterwarnings("error")

sine = derive.define("y = sin(theta)", y="", theta="deg")
twice = derive.define("y = 2*x", y="mm", x="mm")
MASKED = np.ma.masked_equal([0.5, -999.0], -999.0)


@derive.checked(theta="deg")
def checked_sine(theta):
    return np.sin(theta)


class Foreign(float):
    unit = "deg"


def with_attrs():
    column = pd.Series([30.0, 90.0])
    column.attrs["units"] = "deg"
    return column


@pytest.mark.parametrize(
    "value",
    [
        pd.Series([30.0, 90.0], dtype="pint[degree]"),
        pint_pandas.PintArray([30, 90], dtype="pint[degree]"),
        pd.Series([Q(30, "deg"), Q(90, "deg")]),
        pd.Series(["30 deg", "90 deg"]),
        Q(pd.Series([30, 90], index=["units", "mask"]), "deg"),
        Q(pl.Series([30, 90]), "deg"),
        Q(pd.Series([30, 90], dtype="Int64"), "deg"),
        Q(pd.Series([30.0, 90.0], dtype="pint[degree]"), "rad"),
        Q(pint.UnitRegistry().Quantity([30, 90], "deg"), "rad"),
        Q(np.ma.array([30, 90], mask=False), "deg"),
        pd.Series([np.pi / 6, np.pi / 2], index=["units", "mask"]),
        pl.Series([np.pi / 6, np.pi / 2]),
        [np.pi / 6, Q(90, "deg")],
        deque([np.pi / 6, Q(90, "deg")]),
    ],
)
def test_what_is_understood_is_read_with_its_unit(value):
    for f in (sine, checked_sine):
        assert f(theta=value).m == approx([0.5, 1])


@pytest.mark.parametrize(
    ("value", "said"),
    [
        (MASKED, "element 1: it is masked"),
        (Q(MASKED, "deg"), "element 1: it is masked"),
        (np.ma.masked, "masked"),
        (list(MASKED), "masked"),
        ([MASKED, MASKED], "masked"),
        (30 * unyt.degree, "unit from unyt"),
        ([30, 90] * unyt.degree, "unit from unyt"),
        ([0.5, 30 * unyt.degree], "unit from unyt"),
        ([[0.5, 30 * unyt.degree]], "unit from unyt"),
        (Foreign(30), "has a unit"),
        ([0.5, Foreign(30)], "has a unit"),
        (with_attrs(), "has a unit"),
        (pd.DataFrame({"a": pd.Series([30.0], dtype="pint[degree]")}), "has a unit"),
        (pd.Series([30.0, None], dtype="pint[degree]"), "nan"),
        (pd.Series([1, None], dtype="Int64"), "nan|not a number"),
        (pl.Series([1.0, None]), "nan"),
        (ufloat(0.5, 0.1), "uncertainty"),
        (Q(30.0, "deg").plus_minus(1), "uncertainty"),
        (Q(ufloat(30, 1), "deg"), "uncertainty"),
        (unumpy.uarray([0.5], [0.1]), "uncertainty"),
        (Q(unumpy.uarray([30], [1]), "deg"), "uncertainty"),
    ],
)
def test_the_rest_is_refused(value, said):
    for f in (sine, checked_sine):
        with pytest.raises(DeriveError, match=said):
            f(theta=value)
    with pytest.raises(DeriveError):
        derive.script().input("theta", value)


@pytest.mark.parametrize(
    "value", [30 * unyt.cm, [3, 9] * unyt.cm, [1.0, 3 * unyt.cm], [Q(1, "%")], [MASKED], with_attrs()]
)
def test_q_does_not_relabel_what_has_a_unit(value):
    with pytest.raises(DeriveError):
        Q(value, "mm")


def test_sheets_batches_and_sweeps(write_sheet):
    sheet = derive.sheet(write_sheet("theta = 10 deg\ny = sin(theta)"))
    column = pd.Series([30.0, 90.0], dtype="pint[degree]")
    for table in (pd.DataFrame({"theta": column}), {"theta": column}):
        assert sheet.batch(table)["y"].m == approx([0.5, 1])
    assert sheet.sweep(theta=column)["y"].m == approx([0.5, 1])
    assert sheet.batch({"theta [deg]": MASKED})["verdict"].tolist() == ["OK", "ERROR"]
    for call in (
        lambda: sheet.run(theta=30 * unyt.degree),
        lambda: sheet.batch({"theta [rad]": [30, 90] * unyt.degree}),
        lambda: sheet.sweep(theta=[30, 90] * unyt.degree),
        lambda: sheet.sweep(theta=with_attrs()),
        lambda: sheet.sweep(theta=MASKED),
    ):
        with pytest.raises(DeriveError, match=r"has a unit|masked"):
            call()


def test_columns_whose_rows_differ_are_not_paired_by_place():
    f, column = derive.define("y = a - b", y="", a="", b=""), pd.Series([1.0, 2.0])
    assert f(a=column, b=column).m.tolist() == [0, 0]
    with pytest.raises(DeriveError, match="different labels"):
        f(a=column, b=column[::-1])
    frame = pd.DataFrame({"x": column, "y": column})
    for a, b in ((Q(column, "%"), Q(column[::-1], "%")), (frame, frame[["y", "x"]]), (frame, column)):
        with pytest.raises(DeriveError, match="different labels"):
            f(a=a, b=b)
    assert f(a=Q(column, ""), b=Q(column[::-1].to_numpy(), "")).m.tolist() == [-1, 1]


def test_a_quantity_comes_back_from_a_pickle_as_one_of_ours(elsewhere, folder):
    result = twice(x=Q([1, 2], "m"))
    (folder / "kept").write_bytes(pickle.dumps((result, Q(3, "kN").units)))
    code = "import pickle; a, u = pickle.load(open('kept', 'rb')); from derive import Q"
    code += "; print(a + Q(1, 'm'), Q(1, 'N') + 1*u)"
    assert elsewhere("-c", code).stdout == "[3000.0 5000.0] millimeter 1001.0 newton\n"


def test_revolutions_are_turned_into_radians_at_every_call():
    f, speed = derive.define("v = omega*r", v="m/s", omega="rad/s", r="m"), Q(60, "rpm")
    assert [f(omega=speed, r="1 m").m for _ in range(2)] == approx([2 * np.pi] * 2)
