"""The number formats that change what a cell says: a percentage, a unit, a slope and leading zeros."""

import re
from decimal import Decimal
from functools import lru_cache

from derive.frozen import frozen
from derive.tables.headings import seems_unit, unit_or_none
from derive.tables.vocabulary import UNCLEAR

# Text in quotes, an escaped character, a currency, then what shows nothing: padding, colours and conditions.
_PIECE = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]|(General|G/標準|[Ee][-+]|.)', re.DOTALL)
_DIGITS = re.compile(r"General|G/標準|[0#?]")


@frozen
class Section:
    """`code` is what lays out the digits, and `before` and `after` are the words on either side of them."""

    before: str = ""
    code: str = ""
    after: str = ""

    @property
    def meaning(self) -> tuple[bool, bool, int, str]:
        """Whether it is a percentage or a slope, the thousands that it hides, and its unit.

        A quoted or escaped % is only a unit: it does not multiply by 100.
        """
        unit = self.after.strip(" ()[]（）") if re.search(r'[^\W\d_]|[%‰°"％℃㌀-㏿]', self.after) else ""
        unit = " ".join(filter(None, (self._leading_unit, unit)))
        hidden = len(self.code) - len(self.code.rstrip(","))
        return "%" in self.code, self.before.replace(" ", "").endswith("1/"), hidden, unit.replace('"', "in")

    @property
    def _leading_unit(self) -> str:
        """A letter that touches the digits is a prefix, as in G1 and t12."""
        text = self.before.strip(" ()[]（）:：")
        if not text or (len(self.before) == 1 and text.isascii()):
            return ""
        return text if seems_unit(text) or ((unit := unit_or_none(text)) and unit.text) else ""


def _sections(code: str) -> list[Section]:
    sections, parts = [], ["", "", ""]
    for piece in _PIECE.finditer(code + ";"):
        bare, has_digits = piece[4] or "", bool(_DIGITS.search(parts[1]))
        if bare == ";":
            sections.append(Section(*parts))
            parts = ["", "", ""]
        elif (
            _DIGITS.fullmatch(bare) or bare in (".", ",", "%", "E+", "E-", "e+", "e-") or (bare == "/" and not parts[2])
        ):
            parts[1:] = (
                parts[1] + parts[2] * bool(_DIGITS.fullmatch(bare)) + bare,
                parts[2] * (not _DIGITS.fullmatch(bare)),
            )
        else:
            parts[2 if has_digits else 0] += piece[1] or piece[2] or piece[3] or bare
    return sections[:3]


@frozen
class NumberFormat:
    sections: tuple[Section, ...]
    is_conditional: bool

    def shown(self, value: float) -> str:
        """The number, unrounded, with whatever the format adds to its meaning."""
        text = f"{value:.15g}"
        with_digits = [each for each in self.sections if _DIGITS.search(each.code)]
        if self.is_conditional and len({each.meaning for each in with_digits}) > 1:
            return f"{text} {UNCLEAR}"
        own = self.sections[1:2] if value < 0 and not self.is_conditional else ()
        section = next((each for each in own if each in with_digits), with_digits[0])
        is_percent, is_slope, hidden, unit = section.meaning
        if is_percent:
            return f"{Decimal(text).scaleb(2):f}%"
        if is_slope:
            return f"{'-' * (value < 0)}1/{text.lstrip('-')}"
        if unit:
            return f"{Decimal(text).scaleb(-3 * hidden):f}{' ' * (section.after[:1] in ' ' or unit[0] in 'eE')}{unit}"
        if hidden:
            return f"{text} {UNCLEAR}"
        if "?/" in section.code and _is_slope(value):
            return f"1/{round(1 / value)}"
        return text.zfill(len(section.code)) if re.fullmatch("0{2,20}", section.code) else text


def _is_slope(value: float) -> bool:
    """As 1/50 is, and 1/32 of an inch is not."""
    run = round(1 / value) if 1e-5 < value < 0.1 else 0
    return bool(run & (run - 1)) and abs(run * value - 1) < 1e-9


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat | None:
    """None for a format that only rounds or adorns, and for that of a date or of text."""
    sections = [each for each in _sections(code) if _DIGITS.search(each.code)]
    if not sections or re.search(r"(?i)[hs]:|:[ms]|yy", re.sub(r'"[^"]*"|\\.', "", code)):
        return None
    matters = any(any(each.meaning) or re.fullmatch(r"0{2,20}|.*\?/.*", each.code) for each in sections)
    return NumberFormat(tuple(_sections(code)), bool(re.search(r"\[[<>=]", code))) if matters else None
