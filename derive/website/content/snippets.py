"""A formula's worked example as text to copy: for a sheet, for Python and for a shell; and the formula in LaTeX."""

import json
import keyword
import shlex
from collections.abc import Iterator

from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Declaration, Source
from derive.evaluate.quantities import as_literal
from derive.frozen import frozen
from derive.language.unparse import unparse
from derive.render.latex.maths import latex
from derive.render.view.step import equation_lines

_WIDTH = 76


@frozen
class Snippet:
    """`kind` is sheet, python, shell or latex."""

    kind: str
    text: str


def snippets(source: Source, formula: Declaration) -> Iterator[Snippet]:
    """Without an example, … stands where each value goes."""
    symbols = source.symbols
    if formula.example:
        typed = dict(formula.example.inputs)
        stated = {k: unparse(as_literal(k, text, symbols[k].kind, symbols[k].unit)) for k, text in typed.items()}
    else:
        typed = stated = {name: f"… {symbols[name].unit.text}".strip() for name in find_chain(source, formula).missing}
    yield Snippet("sheet", _sheet(formula, stated))
    yield Snippet("python", _python(source, formula, typed))
    own = [] if source.built_in else ["--catalogue", source.name]
    words = ["derive", "eval", formula.id, *(f"{name}={text}" for name, text in typed.items()), *own]
    yield Snippet("shell", " ".join(map(_shell_word, words)))
    if formula.expression:
        yield Snippet("latex", latex(equation_lines(formula, "en", float("inf"))[0]))


def _shell_word(text: str) -> str:
    """Double quotes serve every shell of Windows too, where the text is safe in them."""
    quoted = shlex.quote(text)
    return quoted if quoted == text or set(text) & set('"$`\\!') else f'"{text}"'


def _sheet(formula: Declaration, stated: dict[str, str]) -> str:
    """The inputs are arguments, not variables, so that `N` or `m` among them cannot be taken for a unit."""
    head = "check " if formula.is_rule else f"{formula.result.name} = "
    arguments = "".join(f"\n  {name} = {text}," for name, text in stated.items()).removesuffix(",")
    unit = formula.result.unit.text
    return f"{head}{formula.id}({arguments})" + (f" -> {unit}" if unit else "")


def _python(source: Source, formula: Declaration, typed: dict[str, str]) -> str:
    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    def argument(name: str, text: str) -> str:
        if name == "lambda" or (name.isidentifier() and not keyword.iskeyword(name)):
            return f"{'lambda_' if name == 'lambda' else name}={quoted(text)},"
        return f"**{{{quoted(name)}: {quoted(text)}}},"

    own = "" if source.built_in else f", catalogue={quoted(source.name)}"
    arguments = _wrapped([argument(name, text) for name, text in typed.items()], "\n    ")
    call = f"f(\n    {arguments}\n)" if typed else "f()"
    return f"import derive\n\nf = derive.formula({quoted(formula.id)}{own})\nresult = {call}"


def _wrapped(words: list[str], line_break: str) -> str:
    lines: list[str] = []
    for word in words:
        if lines and len(lines[-1]) + len(word) < _WIDTH:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return line_break.join(lines)
