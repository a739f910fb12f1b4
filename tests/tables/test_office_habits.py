"""Tables as offices type them and programs print them: nothing is lost, and nothing ordinary is doubted."""

import csv
import re

import openpyxl
import pytest

import derive
from derive import DeriveError

SHEET = "b = 400 mm\nD = 700 mm\nM = 100 kN*m\nQ = 100 kN\ncheck M <= 186 kN*m\ncheck Q <= 300 kN"
G = 9.80665


@pytest.fixture
def sheet(write_sheet):
    return derive.sheet(write_sheet(SHEET))


@pytest.fixture
def typed(sheet, folder):
    def run(table, **options):
        (folder / "t.csv").write_text(table.replace("|", "\n"), encoding="utf-8")
        return sheet.batch("t.csv", **options)

    return run


@pytest.fixture(params=["csv", "xlsx"])
def read(request, sheet, typed):
    def from_workbook(table, **options):
        book = openpyxl.Workbook()
        for row in csv.reader(table.split("|")):
            book.active.append([int(cell) if cell.isdecimal() else cell or None for cell in row])
        book.save("t.xlsx")
        return sheet.batch("t.xlsx", **options)

    return typed if request.param == "csv" else from_workbook


def moments(result):
    return result["M"].m_as("kN*m").tolist()


def warned(result):
    return [re.search(r"\[([a-z-]+)(, row \d+)?\]$", warning)[1] for warning in result.warnings]


def offered(result):
    return dict(re.findall(r'--column "([^"]+)=([^"]+)"', " ".join(result.warnings)))


@pytest.mark.parametrize(
    "cell", ["300※", "約300", "±300", "(300)", "300(短期)", "300以上", "*300", "M300", "1※", "未定"]
)
@pytest.mark.parametrize("heading", ["符号,M [kN*m]", "符号,M|,kN*m"])
def test_a_value_with_a_remark_is_no_heading(read, heading, cell):
    assert read(f"{heading}|,{cell}|G2,100")["verdict"].tolist() == ["ERROR", "OK"]


@pytest.mark.parametrize("labels", ["(1),(2)", "1 Dead,2 Live", "DL1,DL2", "1.4D,1.2D+1.6L", "+,-", "2F,3F"])
def test_labels_with_digits_are_still_positions(read, labels):
    assert moments(read(f"符号,M [kN*m],|,{labels}|G1,100,300")) == [100, 300]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("符号,M [kN*m]|,(×1000)", "scale ×1000"),
        ("符号,M|,x10^3|,kN*m", "scale"),
        ("符号,M [×10³ kN*m]", "scale"),
        ("符号,M|,tm", "tf\\*m"),
        ("符号,M|,(ton·m)", "more than one unit"),
        ("符号,M [kN*m]|,tm", "tf\\*m"),
    ],
)
def test_a_scale_or_an_unclear_unit_is_refused(read, heading, words):
    with pytest.raises(DeriveError, match=words):
        read(f"{heading}|G1,100", sheet_units=True)


def test_a_name_over_the_middle_of_its_load_cases(read):
    assert moments(read("符号,,M [kN*m],|,LC1,LC2,LC3|G1,300,120,100")) == [300, 120, 100]


@pytest.mark.parametrize(
    "heading",
    ["LC2", "ケース1", "Case 3", "組合せ2", "DL", "長期", "X方向", "短期 [kN*m]", "other [kN*m]", "M - [kN*m]"],
)
def test_further_values_warn_and_the_advice_checks_them(read, heading):
    table = f"符号,M [kN*m],{heading}|G1,100,300"
    result = read(table)
    assert (warned(result), list(offered(result).values())) == (["column-beside-input"], ["M"])
    assert read(table, columns=offered(result))["verdict"].tolist() == ["OK", "NG"]


@pytest.mark.parametrize(
    ("heading", "cells", "meant"),
    [
        ("M_max [t*m]", "30,5", "M"),
        ("Qmax [t]", "50,5", "Q"),
        ("曲げ [t·m]", "30,5", "M"),
        ("曲げ [tm]", "30,5", "INPUT"),
        ("曲げ", "300(短期),120(長期)", "INPUT"),
        ("曲げ", "±300,±120", "INPUT"),
        ("曲げ", "300,-", "INPUT"),
        ("LC1", "30,5", "INPUT"),
        ("DL", "300,120", "INPUT"),
    ],
)
def test_an_unused_column_warns_and_no_size_is_offered_for_a_load(read, heading, cells, meant):
    result = read(f"符号,b [mm],{heading}|" + "|".join(f"G1,400,{cell}" for cell in cells.split(",")))
    assert list(offered(result).values()) == [meant]


def test_a_middle_between_two_ends(read):
    result = read("符号,Mi [kN*m],Mc [kN*m],Mj [kN*m]|G1,100,300,120")
    assert (moments(result), warned(result)) == ([100, 300, 120], [])


def test_a_chosen_column_joins_the_ends(read):
    table = "符号,Mi [kN*m],Mj [kN*m],Mc [kN*m]|G1,100,120,300"
    result = read(table, columns=offered(read(table)))
    assert (moments(result), warned(result)) == ([100, 120, 300], [])


def test_every_likely_column_is_offered_at_once(read):
    with pytest.raises(DeriveError, match='--column "Ml=M" --column "Mc=M" --column "Mr=M"'):
        read("符号,Ml [kN*m],Mc [kN*m],Mr [kN*m]|G1,1,2,3")


@pytest.mark.parametrize("heading", ["符号,b×D [mm]", "符号,bxD|,mm", "(単位: mm)|符号,ｂ×Ｄ", "符号,断面|,b×D (mm)"])
def test_two_sizes_in_one_cell(read, heading):
    result = read(f"{heading}|G1,350×600|G2,〃|G3,0.3 x 0.5 m|G4,400|G5,1×2×3")
    assert result["b"].m_as("mm")[:3].tolist() == [350, 350, 300]
    assert result["D"].m_as("mm")[:3].tolist() == [600, 600, 500]
    assert result["verdict"].tolist() == ["OK"] * 3 + ["ERROR"] * 2


def test_sizes_at_each_position(read):
    result = read("符号,b×D [mm],,M [kN*m],,|,端部,中央,左端,中央,右端|G1,400×700,300×600,1,2,300")
    assert (result["D"].m_as("mm").tolist(), warned(result)) == ([700, 600, 700], [])


@pytest.mark.parametrize("heading", ["断面", "B×D", "b×h"])
def test_sizes_under_another_name_warn(read, heading):
    assert warned(read(f"符号,{heading},M [kN*m]|G1,400×700,100")) == ["column-unused"]


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "rows",
    [
        'G1,",300,x|G1,",50,x',
        '",",300,x|G1,2F,50,x',
        'G1,2F,300,"|G1,2F,50,"',
        '",2F,300,x|",2F,50,x',
        'G1, " ,300,x|G1,2F,50,"a|b"',
        'G1,",300,x|G1,2F,50,5"',
    ],
)
def test_a_quote_alone_is_a_ditto_mark(typed, rows, separator):
    result = typed(f"符号,階,M [kN*m],備考|G1,2F,100,x|{rows}".replace(",", separator))
    assert (moments(result), {*result["符号"]}, {*result["階"]}) == ([100, 300, 50], {"G1"}, {"2F"})


@pytest.mark.parametrize("cell", [",", "\nnew", "a,\n", ", and so on"])
def test_a_quoted_cell_is_no_ditto_mark(typed, cell):
    result = typed(f'符号,備考,M [kN*m]|G1,"{cell}",300')
    assert (moments(result), result["備考"][0]) == ([300], cell)


def test_stray_quotes_do_not_join_rows(typed):
    with pytest.raises(DeriveError, match=":3: a quoted cell does not end"):
        typed('符号,M [kN*m]|G1,1|"G2,300|G3",100')


STATED = [
    "(単位: tf・m)|符号,{}|G1,30",
    "Units,tf-m|符号,{}|G1,30",
    "符号,{},単位|G1,30,tf・m",
    "符号,{}|G1,30|※単位はtf·m",
]


@pytest.mark.parametrize("table", STATED)
def test_a_unit_stated_elsewhere_serves_a_column_that_has_none(read, table):
    result = read(table.format("M"))
    assert (moments(result), warned(result)) == (pytest.approx([30 * G]), [])


@pytest.mark.parametrize(
    "table",
    [
        *STATED,
        "応力表 (t·m)|符号,{}|G1,30",
        "単位: tm|符号,{}|G1,30",
        "(×1000)|符号,{}|G1,30",
        "符号,{},単位|G1,30,kN・m|G2,30,tf・m",
    ],
)
@pytest.mark.parametrize("heading", ["M", "M [kN*m]"])
def test_a_unit_stated_against_the_columns_warns(read, table, heading):
    assert warned(read(table.format(heading), sheet_units=True)) == ["unit-stated-elsewhere"]


def test_a_unit_before_the_number_in_its_format(sheet):
    book = openpyxl.Workbook()
    book.active.append(["M [kN*m]"])
    for row, code in enumerate(['"tf·m "0', '"(tf·m)"0.0', '"M="0', '"約"0'], 2):
        book.active.cell(row, 1, 25).number_format = code
    book.save("t.xlsx")
    assert moments(sheet.batch("t.xlsx")) == pytest.approx([25 * G, 25 * G, 25, 25])


@pytest.mark.parametrize(
    "text", ["共通: Q=900kN", "共通Q=100tf", "共通 Q 900kN", "※Qは900kNとする", "注: b=400、Q(kN)=900"]
)
def test_a_value_in_a_title_or_a_note_warns(read, text):
    assert warned(read(f"{text}|符号,M [kN*m]|G1,100")) == ["value-above-heading"]
    assert warned(read(f"符号,M [kN*m]|G1,100|※{text}")) == ["value-in-note"]


@pytest.mark.parametrize(
    "table",
    [
        "部材,M,Q|符号,,|,kN*m,kN|G1,100,100",
        "部材,M,Q|符号,曲げ,せん断|単位,kN*m,kN|G1,100,100",
        "Member,M [kN*m]|No.,|G1,100",
        "TABLE: Element Forces|Frame,Station,OutputCase,M,Q|Text,m,Text,KN-m,KN|1,1.5,DEAD,100,100",
        "mark,M (KN-M)|G1,100",
        "符号,M [kN*m]|3階,|G1,100|3階 小計,100|----,----|2F,|以下余白,",
        "符号,M [kN*m]|G1,100|====,====|2階計,100|－ 以下余白 －",
        "符号,断面番号,工事番号,ページ,室名,X通り,始端,終端,M [kN*m]|G1,101,20260,112,201,105,301,405,100",
        "符号,M [kN*m],始端,終端,作成|G1,100,301,302,2026-01-05",
        "符号,M [kN*m],Q [kN],軸力 [kN],許容曲げ [kN*m],鋼材|G1,100,1,900,186,H-400×200×8×13",
        "単位: mm kN·m (b=0.4m)|符号,b [mm],D [m],M [kN*m]|G1,400,0.7,100",
    ],
)
def test_an_ordinary_table_is_read_without_a_warning(read, table):
    result = read(table)
    assert (moments(result), result.ok, warned(result)) == ([100], True, [])


@pytest.mark.parametrize(
    ("table", "verdicts"),
    [
        ("階,M [kN*m]|2階,100|3階,", ["OK", "ERROR"]),
        ("符号,M [kN*m]|G1,----|G2,1", ["ERROR", "OK"]),
        ("符号,M [kN*m]|2階 固定,100|2階 積載,120|2階 合計,220", ["OK", "OK", "NG"]),
        ("符号,M [kN*m]|G1,100|G2,120|G3 小計,220", ["OK", "OK", "NG"]),
    ],
)
def test_a_member_that_resembles_a_title_stays(read, table, verdicts):
    assert read(table)["verdict"].tolist() == verdicts


def test_a_factor_is_no_load_case(read):
    heading = "符号,b [mm],D [mm],Q [kN],M [kN*m]"
    assert warned(read(f"{heading},地震地域係数,固定度|G1,1,1,1,1,0.9,0.5")) == []
    assert warned(read(f"{heading},曲げ2|G1,1,1,1,1,300")) == ["column-beside-input"]


def test_values_at_the_ends_are_no_nodes(read):
    assert warned(read("符号,M [kN*m],始端,終端|G1,100,120,300")) == ["column-beside-input"] * 2


@pytest.mark.parametrize("heading", ["荷重(tf/m)※", "dead [kN/m] typical"])
def test_an_unused_column_warns_wherever_its_heading_has_the_unit(cli, write_sheet, folder, heading):
    write_sheet("L = 6 m\nw = 10 kN/m\ncheck w*L^2/8 <= 100 kN*m")
    (folder / "t.csv").write_text(f"mark,L [m],{heading}\nB1,6,3\nB2,7,4\n", encoding="utf-8")
    assert cli("batch", "sheet.md", "t.csv", "--strict").code == 1
