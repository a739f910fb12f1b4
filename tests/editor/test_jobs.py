"""What the workers work out for the page."""

import base64
import os
import re

import pytest
import yaml
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import derive
from derive.editor import documents, reference
from derive.editor.folder import Folder
from derive.editor.preview import preview
from derive.editor.source import Source
from derive.errors import DeriveError
from derive.files import write_all
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.resources import resource
from derive.sheets.starters import starter_files, starter_named

PAGE = resource("templates") / "editor"


def calc(*lines):
    return "\n".join(["```calc", *lines, "```", ""])


def between(text, start, end):
    """As JavaScript counts."""
    return text.encode("utf-16-le")[2 * start : 2 * end].decode("utf-16-le")


def marked(text):
    problems = preview("a.md", text)["problems"]
    return [(each["kind"], each["line"], [between(text, *span) for span in each["ranges"]]) for each in problems]


def boxes(text):
    fields = (each for each in preview("a.md", text, form=True)["form"] if "boxes" in each)
    return {
        each.get("name") or each["key"]: [between(text, box["from"], box["to"]) for box in each["boxes"]]
        for each in fields
    }


@pytest.fixture(autouse=True)
def in_a_folder(folder):
    """As a worker is."""


@pytest.mark.parametrize("name", ["floor_beam_ja.md", "storey_shears_ja.md", "starter.md"])
def test_the_preview_is_the_report(folder, examples, name):
    text = (examples / name).read_text(encoding="utf-8")
    (folder / name).write_text(text, encoding="utf-8")
    derive.sheet(name).run().save("report.html")
    article = re.search("<article[^>]*>(.*)</article>", (folder / "report.html").read_text("utf-8"), re.DOTALL)[1]
    blocks = preview(name, text)["report"]["blocks"]
    assert re.sub(' data-place="[^"]*"', "", "\n".join(blocks)).strip() == article.strip()


def test_an_error_is_marked_at_its_words_however_they_were_typed():
    text = "𠮷田\n\n" + calc("Ｍ = 3 kN・m  # 𠮷", "Q = 2 kN", "  check ２×Ｍ ≦ Ｍ ＋ Qx  # Qx", "y = Q + Ｍ")
    assert marked(text) == [("error", 6, ["Qx"]), ("error", 7, ["Q", "Ｍ"])]


def test_failing_checks_and_warnings_are_marked_and_colour_the_verdict():
    failing = calc("a = 4 mm", "check a <= 3 mm  # depth")
    assert marked(failing) == [("ng", 3, ["check a <= 3 mm"])]
    assert preview("a.md", failing)["problems"][0]["message"]["en"] == "depth, ratio 1.33"
    doubtful = calc("a = sin(30)", "check a <= 1")
    assert marked(doubtful) == [("warning", 2, ["a = sin(30)"])]
    verdicts = [preview("a.md", each)["report"]["verdict"] for each in (failing, doubtful, calc("a = 1"))]
    assert verdicts == ["ng", "warned", "none"]


def test_an_error_in_another_file_names_it_and_marks_nothing(folder):
    (folder / "b.md").write_text(calc("b = c"))
    (problem,) = preview("a.md", calc('include "b.md"'))["problems"]
    assert (problem["file"], problem["line"], problem["ranges"]) == ("b.md", 2, [])


def test_each_box_of_the_form_is_the_value_alone():
    lines = [
        "L   =  6.5 m     # 𠮷 = 3 m",
        "σ_B ＝ ２４　N/mm²",
        "N = -1e3kN ± 10 %",
        "n = 15# ratio",
        "a_t = 4-D22",
        'kind = "a # b"   # c',
        "spans = [4 m,  # first",
        "   5 m]  # second",
        "M = 2*L",
        "e = 3 m -> mm",
    ]
    assert boxes("---\ntitle: Beam #3  # note\nmember:\nlang: en\n---\n" + calc(*lines) + "```\nz = 1\n```") == {
        "title": ["Beam #3"],
        "member": [""],
        "L": ["6.5", "m"],
        "sigma_B": ["２４", "N/mm²"],
        "N": ["-1e3", "kN"],
        "n": ["15"],
        "a_t": ["4-D22"],
        "kind": ["a # b"],
        "spans": ["[4 m,  # first\n   5 m]"],
    }


@pytest.mark.parametrize("name", ["ec2_punching.md", "floor_beam_us.md", "seismic_storeys_ja.md"])
def test_the_form_has_every_input_that_the_sheet_states(folder, name):
    write_all(starter_files(starter_named(name), folder / name)[0])
    inputs = derive.sheet(name).program.inputs
    own = [key for key, each in inputs.items() if each.location.file == name]
    assert own and [each for each in boxes((folder / name).read_text("utf-8")) if each in inputs] == own


@given(
    st.lists(
        st.sampled_from([*'L=＝ #|?[]"\\±𠮷\n\n', "6 m", "```calc\n", "```", "table t\n", "end", "---"]), max_size=14
    )
)
@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
def test_half_typed_text_gives_a_result_whose_spans_are_in_it(pieces):
    text = "```calc\n" + "".join(pieces)
    result = preview("a.md", text, form=True)
    spans = [span for each in result["problems"] for span in each["ranges"]]
    spans += [(box["from"], box["to"]) for each in result["form"] for box in each.get("boxes", ())]
    assert all(0 <= start <= end <= len(text.encode("utf-16-le")) // 2 for start, end in spans)


def test_the_form_keeps_a_value_that_is_wrong_or_still_to_be_given():
    text = calc("L = 6 mmm", "b = ? mm", "D = 7 mm", "A = 2*b*", "", "Z = b*D")
    assert boxes(text) == {"L": ["6 mmm"], "b": ["?", "mm"], "D": ["7", "mm"]}
    assert ("error", 3, ["?"]) in marked(text)


def test_the_form_offers_units_of_the_same_kind_and_the_choices():
    text = calc(
        "p = 2 %",
        "theta = 30 deg",
        'term = "long"',
        'shape = "T"',
        "f_s = bsl.concrete_allowable_shear(F_c = 24 MPa)",
        'k = if(shape == "T", 1, shape == "L", 2, 3)',
    )
    last = {each["name"]: each["boxes"][-1] for each in preview("a.md", text, form=True)["form"]}
    assert (last["p"]["choices"], last["theta"]["choices"]) == (["%", "‰"], ["deg", "rad"])
    assert (last["term"]["choices"], last["shape"]["suggestions"]) == (["long", "short"], ["T", "L"])


def test_an_input_that_reaches_a_formula_through_an_if_has_its_choices():
    text = calc(
        'usual = "long"',
        'term = if(1 < 2, usual, "short")',
        "f_s = bsl.concrete_allowable_shear(F_c = 24 MPa)",
    )
    assert preview("a.md", text, form=True)["form"][0]["boxes"][0]["choices"] == ["long", "short"]


def test_the_form_offers_no_unit_twice():
    (field,) = preview("a.md", calc("A = 2 m^2"), form=True)["form"]
    assert field["boxes"][1]["choices"] == ["mm2", "cm2", "m^2", "in2", "ft2"]


def test_a_file_that_is_moved_in_during_a_calculation_is_not_taken_as_read(folder, monkeypatch):
    for name, length in (("b.md", 1), ("new.md", 2)):
        (folder / name).write_text(calc(f"L = {length} m"))
        os.utime(folder / name, (0, 0))
    planned = Source.planned
    monkeypatch.setattr(Source, "planned", lambda self: (planned(self), os.replace("new.md", "b.md"))[0])
    assert preview("a.md", calc('include "b.md"'))["stamps"]["b.md"] != Folder(folder).stamp("b.md")


def test_a_typed_table_is_a_grid_of_boxes():
    text = calc(
        "table t  # loads", "| n | w [kN] | c |", "|---|---|---|", "| 1 |  40  |  |  # top", "| 2 | 5 | x", "end"
    )
    (table,) = preview("a.md", text, form=True)["form"]
    cells = [[between(text, box["from"], box["to"]) for box in row] for row in table["rows"]]
    assert (table["table"], cells) == ("loads", [["n", "w [kN]", "c"], ["1", "40", ""], ["2", "5", "x"]])


def test_a_call_comes_with_just_the_inputs_that_are_lacking_above_it():
    text = calc("F_c = 24 MPa", "f_s = 1 MPa", "", 'term = "short"')
    lines = reference.insertion("a.md", text, "bsl.concrete_allowable_shear", 4)["lines"]
    codes = [line.partition("#")[0].strip() for line in lines]
    assert codes == ['term_2 = "?"', "f_s_2 = bsl.concrete_allowable_shear(term = term_2)"]
    assert "long, short" in lines[0]
    filled = text.replace("\n\n", "\n" + "\n".join(lines).replace('"?"', '"long"') + "\n")
    # The lesser of F_c/30 and 0.49 + F_c/100.
    assert preview("a.md", filled)["report"]["names"]["f_s_2"]["value"] == "0.73 N/mm²"


def test_a_name_of_another_dimension_is_not_taken_for_the_input():
    lines = reference.insertion("a.md", calc("w = 3 mm", "L = 4 m"), "beam.simple_uniform_span_moment", 3)["lines"]
    assert lines[0].startswith("w_2 = ? ") and "(w = w_2)" in lines[1] and len(lines) == 2


def test_the_search_is_that_of_derive_list(cli):
    listed = [line.split()[0] for line in cli("list", "cracking", "moment").out.splitlines()]
    found = [each["id"] for each in reference.search("a.md", "", "cracking moment")["found"]]
    assert found[:3] == listed[:3] and "aij8.cracking_moment" in found


def test_a_batch_with_a_failing_or_unreadable_row_is_no_ok():
    def run(rows, **options):
        content = base64.b64encode(rows.encode("cp932")).decode()
        return documents.batch("a.md", calc("b = 1 mm", "check b <= 3 mm"), "t.csv", content, **options)

    verdicts = [run(f"符号,b [mm]\nB1,2\nB2,{last}\n")["verdict"] for last in ("3", "4", "x")]
    assert verdicts == ["ok", "ng", "ng"]
    with pytest.raises(DeriveError, match="--sheet-units"):
        run("mark,b\nB1,2\n")
    assert "NG 1" in run("mark,Breite\nB1,4\n", sheet_units=True, columns="Breite=b")["summary"]["en"]


def test_the_pages_words_are_all_there_in_both_languages():
    words = yaml.safe_load((PAGE / "words.yaml").read_bytes())
    assert words["functions"].keys() | words["language"].keys() >= FUNCTIONS.keys() | SYMBOLIC
    described = [*words.pop("functions").values(), *words.pop("language").values()]
    del words["codemirror"]
    for each in (*words.values(), *described):
        assert each.keys() - {"use"} == {"en", "ja"} and each["en"].count("{}") == each["ja"].count("{}")
        assert re.search("[\u3040-\u9fff]", each["ja"]) or each["ja"] == "NG"
    source = "".join(each.read_text(encoding="utf-8") for each in PAGE.iterdir() if each.suffix != ".yaml")
    assert set(re.findall(r'(?:\bword\(|data-(?:word|label|tip)=)"(\w+)"', source)) <= words.keys()
