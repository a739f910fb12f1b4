"""Advice that was worded for a sheet, in the spelling that Python takes."""

import re

from derive.errors import DeriveError
from derive.words import joined, rewritten, say

_EMPIRICAL = r"([0-9][0-9.e-]*)\[([^][]+)\]"
_ADVICE = re.compile(r"\b(?:[Ww]rite|Give|Leave)\b.*|(?<=。).*")
_RESPELLINGS = (
    (r"1\.0\*10\^(-?[0-9]+)", r"1.0e\1"),
    (r'num\((\w+), ("[^"]*")\)', r"\1.m_as(\2)"),
    (r'num\((.+?), ("[^"]*")\)', r"(\1).m_as(\2)"),
    (r"\((-?[0-9][0-9.]*) (deg|rad/s|rad|Hz|%)\)", r'Q(\1, "\2")'),
    (r"(-?[0-9][0-9.]*) (deg\b|rad/s|rad\b|Hz|%)", r'Q(\1, "\2")'),
    (r"-> %", 'returns="%"'),
    (r"\^", "**"),
)


def warning_in_python_spelling(text: str) -> str:
    def respelled(found: re.Match[str]) -> str:
        advice = found[0]
        for pattern, replacement in _RESPELLINGS:
            advice = re.sub(pattern, replacement, advice)
        return advice

    return _ADVICE.sub(respelled, text)


def _with_python_constants(hint: str) -> str:
    return re.sub(_EMPIRICAL, r'Q(\1, "\2")', hint)


def in_python_spelling(error: DeriveError) -> DeriveError:
    if re.search(_EMPIRICAL, error.hint):
        error.hint = rewritten(error.hint, _with_python_constants)
    elif re.search(r"num\(|if\(|lookup\(|[0-9] (?:mm|kN|MPa|N)\b", error.hint) and "Q(" not in error.hint:
        spelled = say('In Python, 3 mm is Q(3, "mm"), num(x, "mm") is x.m_as("mm"), and if(c, a, b) is a if c else b.')
        error.hint = joined("\n", [error.hint, spelled])
    return error
