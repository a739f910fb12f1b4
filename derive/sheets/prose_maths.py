"""The `$maths$` of a sheet's prose as MathML, and what in it a report cannot draw."""

import html
import re
from functools import lru_cache
from typing import TYPE_CHECKING

from derive.errors import DeriveError
from derive.words import say

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

MAX_LENGTH = 2_000
MAX_DEPTH = 24
ACCENTS = dict.fromkeys("¯―‾", "\u0304") | {"^": "\u0302", "~": "\u0303", "˙": "\u0307", "¨": "\u0308", "→": "\u20d7"}

# Macros could expand without end.
_MACRO = re.compile(r"\\(?:def|newcommand|renewcommand|newenvironment)")
_UNDRAWN = re.compile(
    r"\\(?:[bx]?cancel(?:to)?|not|sout|under(?:line|brace)|overbrace|sideset|rule|[lr]lap)(?![a-zA-Z])"
)
_EVERYDAY = re.compile(
    r"\\(?:[gln]eq?|approx|times|cdot|pm|frac|sqrt|sum|min|max|sin|cos|tan|text|mathrm|alpha|beta|[Gg]amma|[Dd]elta"
    r"|(?:var)?epsilon|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|[Ss]igma|tau|phi|psi|omega)(?![a-zA-Z])"
)
_ENVIRONMENT = re.compile(r"\\begin *\{([A-Za-z]+)\*?\}")
_DRAWN_ENVIRONMENTS = re.compile("array|cases|(?:small|[pbBvV])?matrix")
_ALIGNED = r"\{(?:aligned|align|alignat|gathered|gather|split|eqnarray|equation|multline)\*?\}"
_NEGATED = {"=": r"\neq ", "<": "≮", ">": "≯", r"\le": "≰", r"\leq": "≰", r"\ge": "≱", r"\geq": "≱"}
_NEGATED |= {r"\in": "∉", r"\approx": "≉", r"\equiv": "≢"}


def _in_plain_terms(latex: str) -> str:
    """The same maths in commands that every release of the converter reads."""
    latex = re.sub(r"(?<!\\)%", r"\\%", latex)  # a percentage, not a comment that hides the rest of the line
    latex = re.sub(r"\\(?:label *\{[^{}]*\}|nonumber|notag)", "", latex)
    latex = re.sub(r"\\not *([=<>]|\\[a-z]+)", lambda found: _NEGATED.get(found[1], found[0]), latex)
    latex = re.sub(rf"\\begin *{_ALIGNED}(?:\{{[0-9]\}})?", r"\\begin{matrix}", latex)
    latex = re.sub(rf"\\end *{_ALIGNED}", r"\\end{matrix}", latex)
    has_rows = re.search(r"\\\\|(?<!\\)&", latex) and not re.search(r"\\begin|\\substack", latex)
    return rf"\begin{{matrix}}{latex}\end{{matrix}}" if has_rows else latex


@lru_cache(maxsize=1024)
def mathml_of(latex: str) -> "tuple[Element, ...]":
    from latex2mathml.converter import convert_to_element

    try:
        whole = level = [convert_to_element(_in_plain_terms(latex))] if latex.strip() else []
    except Exception:  # the converter has a class of its own for each slip
        hint = say("Check its braces, or write \\$ for a dollar sign.")
        raise DeriveError(say("cannot read the maths ${}$", latex[:60]), hint) from None
    for _ in range(MAX_DEPTH):
        level = [child for element in level for child in element]
    if level:
        raise DeriveError(
            say("the maths is nested deeper than the limit of {}", MAX_DEPTH), say("Split it into parts.")
        )
    return tuple(whole)


def undrawn(latex: str) -> str:
    """The first command that a report cannot draw, if there is one. Such maths is printed as it was typed."""
    if len(latex) > MAX_LENGTH:
        message = say("the maths is over the limit of {} characters", MAX_LENGTH)
        raise DeriveError(message, say("Split it, or write \\$ for a dollar sign."))
    if "\\" not in _EVERYDAY.sub("", latex):  # the converter is slow to load
        return ""
    plain = _in_plain_terms(latex)
    odd = (each for each in _ENVIRONMENT.finditer(plain) if not _DRAWN_ENVIRONMENTS.fullmatch(each[1]))
    if found := _MACRO.search(plain) or _UNDRAWN.search(plain) or next(odd, None):
        return found[0]
    for element in (each for whole in mathml_of(latex) for each in whole.iter()):
        text = html.unescape(element.text or "")
        if element.tag == "mi" and re.match(r"\\[a-zA-Z]", text):  # the converter's way with an unknown command
            return text
        mark = html.unescape(element[1].text or "") if element.tag == "mover" and len(element) == 2 else ""
        if mark and element[1].tag == "mo" and mark not in ACCENTS:
            return mark
    return ""
