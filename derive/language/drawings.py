"""Measures as drawings write them: `3/4 in`, `1 1/2 in`, `12'-6"`, `12 ft 6 in` and `30°15'`."""

import re
from fractions import Fraction

from derive.errors import DeriveError
from derive.language.tree import Number
from derive.words import Words, say

_WHOLE = "[0-9]{1,9}"
_FRACTION = rf"{_WHOLE}/[1-9][0-9]{{0,2}}"
# ½ has been folded to (1/2).
_MIXED = rf"(?:{_WHOLE} ?)?\({_FRACTION}\)|(?:{_WHOLE}[ -])?{_FRACTION}"
_DECIMAL = rf"{_WHOLE}(?:\.[0-9]{{1,15}})?"
_AMOUNT = rf"(?:{_MIXED}|{_DECIMAL})"
_MARK = r"""(?:"|'')"""
_INCH_WORD = r" ?in(?:ch|ches)?(?![\w'^]|\*\*)"
_FOOT_MARK = "'(?!')"

_FEET_AND_INCHES = (
    rf"({_WHOLE})(?:{_FOOT_MARK}[ -]?| ?(?:ft\.?|foot|feet) ?)({_AMOUNT})(?:{_MARK}|{_INCH_WORD}(?:\.(?!\w))?)"
)
_SPACED = rf"({_WHOLE}')(?: - ?|- )({_AMOUNT}{_MARK})"
_DEGREES = rf"({_WHOLE})[°度] ?({_DECIMAL})(?:{_FOOT_MARK}|分)(?: ?({_DECIMAL})(?:{_MARK}|秒))?"
_MARKED = rf"({_AMOUNT}|\.[0-9]{{1,15}})(?:({_MARK})|')"
_OF_AN_INCH = rf"(?:{_MIXED})(?={_INCH_WORD})"
_WITH_WHOLE = rf"(?:{_WHOLE} {_FRACTION}|(?:{_WHOLE} ?)?\({_FRACTION}\))(?= ?[^\W\d]| ?[%°])(?! ?(?:and|or)\b)"
_BRACKETED = rf"\({_FRACTION}\)(?:{_MARK}|'| ?(?!(?:and|or)\b)[^\W\d]| ?[%°])"
_COULD_BE_ONE = re.compile(r"""[0-9.]+(?:[/'"°度(]| \(|[ -][0-9]| ?f)|\(""")
_RULER = (2, 4, 8, 16, 32, 64)


_INCHES, _MINUTES, _SECONDS = Words("inches", "インチ"), Words("minutes", "分"), Words("seconds", "秒")


def _match(pattern: str, text: str, start: int) -> re.Match[str] | None:
    """Compiled on first use, as most sheets never need these."""
    return re.compile(pattern).match(text, start)


def starts_fraction(text: str, start: int) -> bool:
    """Whether a bracket opens `(1/2) in`, which is how ½ in is folded."""
    return text[start + 1 : start + 2].isdigit() and _match(_BRACKETED, text, start) is not None


def scan_measure(text: str, start: int, after: str) -> Number | None:
    """The measure at `start`, whose unit may be still to read. `after` is the * or / before it, if any."""
    if not _COULD_BE_ONE.match(text, start):
        return None
    if match := _match(_SPACED, text, start):
        hint = say(
            "For feet and inches write {}-{}; to subtract write {} - ({}).", match[1], match[2], match[1], match[2]
        )
        raise DeriveError(say("{} could be one length or a difference", match[0]), hint, marks=[(match.span(), "")])
    if match := _match(_FEET_AND_INCHES, text, start):
        inches = _below(12, match[2], match, _INCHES)
        label = f"{match[1]}′-{_plain(match[2])}″"
        return Number(_digits(int(match[1]) + inches / 12), "ft", label=label, span=match.span())
    if match := _match(_DEGREES, text, start):
        minutes = _below(60, match[2], match, _MINUTES) + _below(60, match[3] or "0", match, _SECONDS) / 60
        label = f"{match[1]}°{match[2]}′" + (f"{match[3]}″" if match[3] else "")
        return Number(_digits(int(match[1]) + minutes / 60), "deg", label=label, span=match.span())
    # L/3/4 in is two divisions, and L/2-1/2 in is a difference.
    if (after == "/" and _match(_FRACTION, text, start)) or (after and _match(f"{_WHOLE}-", text, start)):
        return None
    if match := _match(_MARKED, text, start):
        return Number(_digits(_value(match[1])), "in" if match[2] else "ft", span=match.span())
    match = _match(_WITH_WHOLE, text, start)
    if not match and (match := _match(_OF_AN_INCH, text, start)):
        above, below = map(int, re.findall("[0-9]+", match[0])[-2:])
        match = match if above < below and below in _RULER else None
    return Number(_digits(_value(match[0])), span=match.span()) if match else None


def _plain(amount: str) -> str:
    return " ".join(re.findall("[0-9./]+", amount))


def _value(amount: str) -> Fraction:
    return sum(map(Fraction, _plain(amount).split()), Fraction(0))


def _below(limit: int, amount: str, match: re.Match[str], what: Words) -> Fraction:
    if (value := _value(amount)) >= limit:
        message = say("the {} of {} must be under {}", what, match[0], limit)
        raise DeriveError(message, say("Check the figure, or write a sum."), marks=[(match.span(), "")])
    return value


def _digits(value: Fraction) -> str:
    return f"{float(value):.15g}"
