"""A column named with --column keeps the unit or scale that its heading holds, wherever that stands."""

import pytest

import derive


@pytest.fixture
def moment(write_sheet):
    sheet = derive.sheet(write_sheet("w = 12 kN/m\nM = w*(4 m)^2/8"))
    return lambda head: sheet.batch({head: [6]}, columns={head: "w"}, sheet_units=True)["M"].m_as("kN*m")[0]


@pytest.mark.parametrize(
    "heading", ["w [tf/m] 長期", "荷重(tf/m)※", "荷重（tf/m）1階", "荷重 tf/m", "load, tf/m, dead"]
)
def test_its_unit_is_read(moment, heading):
    assert moment(heading) == pytest.approx(6 * 9.80665 * 2)


@pytest.mark.parametrize("heading", ["荷重 (長期) 1階", "load N", "x10", "千鳥 配置"])
def test_other_words_are_no_unit(moment, heading):
    assert moment(heading) == pytest.approx(12)


@pytest.mark.parametrize("heading", ["w [kN/m] ×1000", "w ×1000 [kN/m]", "w 千N/m"])
def test_its_scale_is_refused(moment, heading):
    with pytest.raises(derive.DeriveError, match="has the scale"):
        moment(heading)
