"""Ordinary slips in the manual's first catalogue: each is named, with its file and line."""

import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from markdown_it import MarkdownIt

from derive.catalogue.library import Library
from derive.resources import resource

PAGE = (Path(__file__).parents[2] / "site" / "docs" / "catalogues.md").read_text(encoding="utf-8")
FILES = {
    named[1]: block.content
    for block in MarkdownIt().parse(PAGE)
    if (named := re.search(r'title="office/([^"]+)"', block.info))
}
SOURCE, TOPIC, PUBLISHED, TABLE = "source.yaml", "punching.yaml", "published.yaml", "table_4.csv"
CHECK = ("check", "--catalogue", "office")


@pytest.fixture
def office(folder):
    (folder / "office").mkdir()
    for name, text in FILES.items():
        (folder / "office" / name).write_text(text, encoding="utf-8")
    return Path("office")


def mistype(path, right, wrong):
    """Change the first `right` in the file, and give the line on which the change ends."""
    before, found, after = path.read_text(encoding="utf-8").partition(right)
    assert found
    path.write_text(before + wrong + after, encoding="utf-8")
    return (before + wrong).count("\n") + 1


UNUSABLE = {
    "misspelt key": (TOPIC, "valid:", "vaild:", "Did you mean valid?"),
    "misspelt glossary key": (SOURCE, "{unit: mm", "{units: mm", "Did you mean unit?"),
    "misspelt required key": (SOURCE, "glossary:", "glosary:", "Did you mean glossary?"),
    "jp for ja": (TOPIC, "ja:", "jp:", "en, ja"),
    "repeated key": (TOPIC, "cite: 4.2", "cite: 4.2\n  cite: 4.5", "first stands on line 9"),
    "repeated formula": (TOPIC, "punching:", "stress:", "first stands on line 6"),
    "repeated symbol": (SOURCE, "  t: {", "  d: {", "d is repeated"),
    "symbol in a second spelling": (SOURCE, "  u: {", "  φ: {", "another spelling"),
    "undefined symbol": (TOPIC, "sqrt(f_c)", "sqrt(fc)", "Did you mean f_c?"),
    "undefined result": (TOPIC, "v_c = ", "vc = ", "not in the glossary"),
    "undefined symbol in a range": (TOPIC, "<= f_c <=", "<= F_c <=", "Did you mean f_c?"),
    "cycle": (TOPIC, "3*c + 2*d", "V_c/v_c/d", "perimeter → capacity → perimeter"),
    "result on both sides": (TOPIC, "3*c + 2*d", "u/2", "both sides"),
    "constant without its unit": (TOPIC, "0.33[MPa^0.5]", "0.33", "0.33[MPa^0.5]"),
    "factor left out": (TOPIC, "v_c*u*d", "v_c*u", "a force per length"),
    "no operator": (TOPIC, "phi*v_c", "phi v_c", "operator is missing"),
    "open bracket": (TOPIC, "phi*v_c", "phi*(v_c", "never closed"),
    "no result": (TOPIC, "V_c = phi", "phi", "starts with its result"),
    "misspelt choice": (TOPIC, '"inner"', '"iner"', "inner, edge"),
    "range without units": (TOPIC, "18 MPa <=", "18 <=", "18 MPa"),
    "range that is no list": (TOPIC, "[18 MPa <= f_c <= 60 MPa]", "18 MPa <= f_c", "must be a list"),
    "rule that is no condition": (TOPIC, "V_d <= V_c", "V_d - V_c", "a condition is needed"),
    "space in a name": (TOPIC, "perimeter:", "critical perimeter:", "cannot name a formula"),
    "neither yes nor no": (TOPIC, "cite: 4.4", "default: maybe", "true, false"),
    "tab": (TOPIC, "  cite: 4.2", "\tcite: 4.2", "plain spaces"),
    "full-width indent": (TOPIC, "  cite: 4.2", "\u3000cite: 4.2", "plain spaces"),
    "uneven indent": (TOPIC, "  cite: 4.2", "   cite: 4.2", "indentation"),
    "no space after a colon": (TOPIC, "cite: 4.2", "cite:4.2", "a plain colon and a space"),
    "full-width colon": (TOPIC, "cite: 4.2", "cite： 4.2", "a plain colon and a space"),
    "colon in a title": (TOPIC, "Punching shear", "Punching: shear", "quotes"),
    "comma in braces": (TOPIC, "Punching capacity", "Punching, capacity", "quotes"),
    "bare percent sign": (SOURCE, "phi: {unit: 1", "phi: {unit: %", "quotes"),
    "unknown unit": (SOURCE, "unit: mm", "unit: mmm", "Did you mean mm"),
    "mass for force": (SOURCE, "unit: MPa", "unit: kg/cm2", "kgf/cm2"),
    "no unit": (SOURCE, "{unit: mm, ", "{", "either a unit or choices"),
    "no as a number": (SOURCE, "default: 0.75", "default: no", "Write a number"),
    "1e3 out of bounds": (SOURCE, "default: 0.75", "default: 1e3", "phi = 1000"),
    "example with a stray input": (TOPIC, "{c: 400 mm", "{cc: 400 mm", "Did you mean c?"),
    "example without a unit": (TOPIC, "{c: 400 mm", "{c: 400", "c needs a unit"),
    "misspelt formula": (PUBLISHED, "stress(f_c", "stres(f_c", "Did you mean stress?"),
    "misspelt argument": (PUBLISHED, "stress(f_c", "stress(fc", "Did you mean f_c?"),
    "unnamed argument": (PUBLISHED, "stress(f_c = ", "stress(", "by name"),
    "misspelt optional input": (PUBLISHED, "{position: inner}", "{position: inner, phii: 0.9}", "Did you mean phi?"),
    "input that a column hides": (PUBLISHED, "{position: inner}", "{position: inner, d: 90 mm}", "also a column"),
    "printed without a unit": (PUBLISHED, "1.65 MPa", "1.65", "needs a unit"),
    "missing table": (PUBLISHED, "table_4.csv", "table4.csv", "Did you mean table_4.csv?"),
    "empty title": (TOPIC, "title: Punching shear", "title:", "title"),
    "no choices": (SOURCE, "[inner, edge]", "[]", "choices"),
    "= for ==": (TOPIC, '== "inner"', '= "inner"', "=="),
    "yes for OK": (TOPIC, "cite: 4.4", "example: {inputs: {V_d: 1 kN, V_c: 2 kN}, gives: yes}", "cannot give yes"),
    "erratum for no row": (PUBLISHED, "S3:", "S4:", "no row is labelled S4"),
    "letter in a cell": (TABLE, "S2,500", "S2,5OO", "cannot read c"),
    "impossible cell": (TABLE, "S2,500", "S2,-500", "not physically possible"),
    "text for a printed number": (TABLE, ",832,", ",n/a,", "not a printed number"),
    "thousands separator": (TABLE, "1190", '"1,190"', "not a printed number"),
    "short row": (TABLE, "S2,500,", "S2,", "5 cells"),
    "repeated column": (TABLE, "d [mm]", "c [mm]", "two columns"),
}


@pytest.mark.parametrize(("file", "right", "wrong", "says"), UNUSABLE.values(), ids=UNUSABLE)
def test_a_slip_is_named_with_its_file_and_line(office, cli, file, right, wrong, says):
    line = mistype(office / file, right, wrong)
    ran = cli(*CHECK)
    assert ran.code == 2 and ran.err.startswith(f"{office / file}:{line}: ") and says in ran.err, ran.err


@pytest.mark.parametrize(
    ("file", "right", "wrong", "says"),
    [
        (PUBLISHED, "1.65 MPa", "1.66 MPa", "expected 1.66 MPa, computed 1.65 MPa"),
        (TABLE, "832", "832.0", "expected 832.0 kN, computed 831.6 kN"),
        (TABLE, "1025", "1052", "it matches the printed value"),
        (SOURCE, "4.4,", "4.4, 4.10,", "4.10 is neither declared"),
    ],
)
def test_a_mismatch_is_named_with_its_file_and_line(office, cli, file, right, wrong, says):
    line = mistype(office / file, right, wrong)
    ran = cli(*CHECK)
    assert ran.code == 1 and ran.err.startswith(f"{office / file}:{line}: ") and says in ran.err, ran.err


def test_an_open_brace_is_traced_to_its_line(office, cli):
    line = mistype(office / SOURCE, "柱の一辺}", "柱の一辺")
    assert f"opens on line {line}" in cli(*CHECK).err


def test_a_formula_in_two_files_names_both(office, cli):
    (office / "walls.yaml").write_text("\nstress: {title: Again, equation: v_c = f_c/10}\n", encoding="utf-8")
    assert f"walls.yaml:2: stress is already declared at {office / TOPIC}:8" in cli(*CHECK).err


def test_yaml_does_not_retype_what_was_written(office, cli):
    mistype(office / SOURCE, "  u: {", "  no: {choices: [yes, no, on, null]}\n  k: {unit: 1, default: 1e3}\n  u: {")
    (office / "more.yaml").write_text(
        "off: {title: no, cite: 8.10, equation: 'u = if(no == \"no\", k*c, c)', default: no}\n", encoding="utf-8"
    )
    _, formula = Library([office]).find("office.off")
    assert (formula.title.en, formula.cite, formula.default) == ("no", "8.10", False)
    ran = cli("eval", "office.off", "no=no", "c=2mm", "--json", "--catalogue", "office")
    assert json.loads(ran.out)["value"] == 2000


SAVED_AS = {
    "UTF-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Shift_JIS with CRLF": lambda text: text.replace("\n", "\r\n").encode("cp932"),
    "trailing blanks": lambda text: (text.replace("\n", "  \n") + "  \n").encode(),
}


@pytest.mark.parametrize("saved", SAVED_AS.values(), ids=SAVED_AS)
def test_files_read_the_same_however_they_were_saved(office, cli, saved):
    expected = cli(*CHECK, "-v")
    for name, text in FILES.items():
        (office / name).write_bytes(saved(text))
    assert expected.code == 0 and cli(*CHECK, "-v") == expected
    assert Library([office]).source("office").symbols["c"].meaning.ja == "柱の一辺"


@pytest.mark.parametrize("changes", [{",": ";"}, {",": "\t"}, {"[": "(", "]": ")"}], ids=str)
def test_a_table_reads_the_same_with_other_separators_and_brackets(office, cli, changes):
    expected = cli(*CHECK, "-v")
    (office / TABLE).write_text(FILES[TABLE].translate(str.maketrans(changes)), encoding="utf-8")
    assert cli(*CHECK, "-v") == expected


def schema(name):
    return json.loads((resource("schemas") / f"{name}.schema.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(("file", "name"), [(SOURCE, "source"), (TOPIC, "formulas"), (PUBLISHED, "published")])
def test_an_editor_accepts_the_files_with_its_own_reading_of_yaml(file, name):
    Draft202012Validator(schema(name)).validate(yaml.safe_load(FILES[file]))


def keys_of(part):
    if not isinstance(part, dict):
        return set()
    inner = [*part.get("properties", {}).values(), part.get("additionalProperties"), part.get("items")]
    return set(part.get("properties", ())).union(*map(keys_of, inner))


@pytest.mark.parametrize("name", ["source", "formulas", "published"])
def test_the_manual_names_every_key(name):
    assert [key for key in keys_of(schema(name)) if not re.search(f"`{key}[`:]", PAGE)] == []
