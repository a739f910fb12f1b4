"""What can be found out from the prompt, and by a type checker."""

import inspect
import json
import pydoc
from pathlib import Path

import pytest
from IPython.core.oinspect import getdoc

import derive


def test_help_gives_symbols_units_ranges_and_the_citation():
    f = derive.formula("aij8.cracking_moment")
    for text in (pydoc.render_doc(f), getdoc(f)):
        for part in ("concrete strength", "N/mm²", "18 N/mm^2 <= sigma_B", "Architectural Institute of Japan"):
            assert part in text
    assert "explain" in pydoc.render_doc(derive.Formula)
    assert "kN/m" in pydoc.render_doc(derive.define("M = w*L^2/8", M="kN*m", w="kN/m", L="m"))


@pytest.mark.filterwarnings("ignore")
def test_every_signature_binds_its_formulas_example():
    for f in derive.formulas():
        signature, example = inspect.signature(f), f._declaration.example
        required = [name for name, each in signature.parameters.items() if each.default is each.empty]
        assert [name.replace("lambda_", "lambda") if name == "lambda_" else name for name in required] == list(f.inputs)
        assert f.__doc__.startswith(f.id)
        if example and not f._declaration.model and set(required) == set(example.inputs):
            bound = signature.bind(**example.inputs)
            bound.apply_defaults()
            assert f(**bound.kwargs) == f(**example.inputs)


def test_a_checked_function_shows_its_own(python):
    f = python('@derive.checked(w="kN/m", L="m", returns="kN")\ndef f(w, *, L="6 m"):\n "Reaction"\n return w*L/2')["f"]
    assert str(inspect.signature(f)) == "(w: 'kN/m', *, L: 'm' = '6 m') -> 'kN'"
    assert all(part in pydoc.render_doc(f) for part in ("Reaction", "kN/m", "w*L/2"))
    assert (f.__name__, f.inputs) == ("f", ("w",))


def test_dir_holds_the_public_names_and_the_rest_still_imports():
    from derive import RELEASE, errors, load_ipython_extension

    assert set(dir(derive)) == {*derive.__all__, "__version__"}
    assert all(getattr(derive, name) for name in dir(derive)) and RELEASE and errors and load_ipython_extension


@pytest.mark.parametrize("words", ["", "cracking moment", "ひびわれ", "Mc", "nothing-of-the-kind"])
def test_formulas_finds_what_the_command_lists(cli, words):
    listed = [each["id"] for each in json.loads(cli("list", "--json", *words.split()).out)]
    assert [each.id for each in derive.formulas(words)] == listed
    assert bool(listed) == ("nothing" not in words)


def test_a_type_checker_finds_the_slips_and_no_others(folder, monkeypatch):
    from mypy import api

    monkeypatch.setenv("MYPYPATH", str(Path(derive.__file__).parent.parent))
    source = Path(__file__).with_name("typed_use.py.txt").read_text(encoding="utf-8")
    (folder / "use.py").write_text(source, encoding="utf-8")
    report = api.run(["use.py", "--follow-imports=silent", "--ignore-missing-imports", "--no-error-summary"])[0]
    found = {int(line.split(":")[1]) for line in report.splitlines() if ": error:" in line}
    assert found == {number for number, line in enumerate(source.splitlines(), 1) if "# slip" in line}, report
