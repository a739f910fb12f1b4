import openpyxl
import pytest

import derive
from derive.catalogue.library import Library
from tests.render.offices import HOSTILE, parts, write_everything


def by_symbol(path):
    return {row[1].value: row for row in openpyxl.load_workbook(path).active.iter_rows(max_col=7)}


def test_inputs_stand_as_typed_and_a_step_is_a_formula_over_them(calculate):
    calculate("L = 6.1 ft # span\nw = 12 kN/m\nM = w*L^2/8 -> kN*m # moment").save("out.xlsx")
    rows = by_symbol("out.xlsx")
    assert [cell.value for cell in rows["L"][2:5]] == ["span", 6.1, "ft"]
    span, load = rows["L"][3].coordinate, rows["w"][3].coordinate
    assert [cell.value for cell in rows["M"][2:5]] == ["moment", f"={load}*({span}*304.8)^2/8/1000000", "kN·m"]


def test_arguments_and_defaults_are_inputs_and_steps_cite_their_source(examples, folder):
    derive.sheet(examples / "end_opening_beam.md").run().save("out.xlsx")
    rows = by_symbol("out.xlsx")
    assert (rows["α_c"][3].value, rows["α_c"][6].value) == (0.35, "Default")
    assert (rows["bar_position"][3].value, rows["bar_position"][6].value) == ("bottom", "Given in the call")
    assert "eq. (3)" in rows["M_top"][6].value
    choices = [rule.formula1 for rule in openpyxl.load_workbook("out.xlsx").active.data_validations.dataValidation]
    assert '"top,bottom"' in choices


def test_a_models_result_is_a_plain_value_marked_as_not_live(calculate):
    example = Library().find("headed_anchor.capacity")[1].example
    arguments = ", ".join(f"{name} = {text}" for name, text in example.inputs.items())
    calculation = calculate(f"T = headed_anchor.capacity({arguments}) -> kN")
    calculation.save("out.xlsx")
    cell = by_symbol("out.xlsx")["T"][3]
    assert cell.value == pytest.approx(calculation["T"].m_as("kN"))
    assert cell.offset(1, -1).value.startswith("Not live")


@pytest.mark.parametrize("text", [*HOSTILE, "+1", "-1", "{=1+1}"])
def test_text_stays_text(calculate, text):
    calculate(f'a = "{text}"  # {text}', title=text).save("out.xlsx")
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert [cell.coordinate for row in sheet.iter_rows() for cell in row if cell.data_type == "f"] == []
    assert [sheet["A1"].value, *(cell.value for cell in by_symbol("out.xlsx")["a"][2:4])] == [text] * 3


def test_a_books_summary_refers_to_each_worksheet(cli, write_sheet):
    one = write_sheet("a = 1\ncheck a <= 2", "one.md", title="It's [G1]: a very long title that goes on")
    two = write_sheet("a = 3\ncheck a <= 2", "two.md", title="Cover")
    assert cli("report", one, two, "-o", "book.xlsx").code == 1
    workbook = openpyxl.load_workbook("book.xlsx")
    assert workbook.sheetnames == ["Cover", "1. It's G1 a very long title th", "2. Cover"]
    formulas = [cell.value.rstrip("0123456789") for cell in workbook["Cover"]["E"] if cell.data_type == "f"]
    assert formulas[:2] == ["='1. It''s G1 a very long title th'!E", "='2. Cover'!E"]


def test_drawings_are_kept_as_vectors(folder):
    derive.sheet(write_everything(folder)).run().save("out.xlsx")
    package = parts("out.xlsx")
    assert (folder / "drawing.svg").read_bytes() in package.values()
    assert package["xl/drawings/drawing1.xml"].count(b"<asvg:svgBlip") == 2  # the drawing and the plot
