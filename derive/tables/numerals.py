"""A number as a cell spells it, and which of `.` and `,` marks a table's decimals."""

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.words import Words, say

if TYPE_CHECKING:
    import polars as pl

_IN_JAPANESE = {"point": "ピリオド", "comma": "カンマ"}
MARKS = {"point": ".", "comma": ","}

_CELL = re.compile(
    r"([-+▲△]?) ?((?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9])|[0-9]*)[0-9.,]*)"
    r"(?:(?:[eE]| ?[*x] ?10\^)([-+]?[0-9]{1,4}))? ?(.*)"
)
# 1,200 and 1.200 could each be a thousand and more, or one and a fifth.
EITHER_WAY = r"[1-9][0-9]{0,2}[.,][0-9]{3}"


def _spelling(mark: str) -> str:
    group = "," if mark == "." else r"\."
    return rf"(?:[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[0-9]*)(?:[{mark}][0-9]*)?"


_SPELLINGS = {mark: re.compile(_spelling(mark)) for mark in ".,"}
_EITHER_WAY = re.compile(EITHER_WAY)


def unit_after_number(text: str) -> str | None:
    """What follows the number in a tidied cell; None if it starts with no number."""
    match = _CELL.fullmatch(text)
    return match[4] if match and match[2].strip(".,") else None


class AmbiguousNumber(DeriveError):
    pass


@frozen
class Decimals:
    """`mark` is the table's decimal mark. `point` and `comma` are the marks by which 1.200 and 1,200 are read.

    Either is empty where the table does not settle it.
    """

    mark: str = "."
    point: str = "."
    comma: str = "."

    @classmethod
    def named(cls, name: str) -> "Decimals":
        if name not in MARKS:
            raise DeriveError(say("{!r} is not a decimal mark", name), say('Write "point" or "comma".'))
        return cls(*MARKS[name] * 3)

    @classmethod
    def of(cls, columns: Sequence["pl.Series"], separator: str) -> "Decimals":
        """From the cells that can be read in only one way, and failing those from the separator."""
        points, commas = (sum(_count_only(column, mark) for column in columns) for mark in ".,")
        mark = "," if commas > points else "."
        if not commas:
            is_settled = points or separator in ("", ",")
            return cls(".", "." if is_settled or separator != ";" else "", "." if is_settled else "")
        if separator in ("", ",") and mark == ".":
            return cls(".", ".", "")
        # Where a decimal comma is unusual, a single one may be a slip.
        is_settled = not points and (commas > 1 or separator not in ("", ","))
        return cls(mark, mark if is_settled else "", mark if is_settled else "")

    def split(self, text: str) -> tuple[str, str] | None:
        """A tidied cell as a number that `float` reads and whatever follows it; None if it starts with no number."""
        match = _CELL.fullmatch(text)
        if not match or not match[2].strip(".,"):
            return None
        sign, digits, exponent, rest = match.groups()
        if rest == "-" and not sign:  # as older programs print a negative
            sign, rest = "-", ""
        digits, mark = digits.replace(" ", "").replace("'", ""), self.mark
        if _EITHER_WAY.fullmatch(digits):
            mark = self.point if "." in digits else self.comma
            if not mark:
                message = say(
                    "{} could be {}{} or {:g}", digits, digits[:-4], digits[-3:], float(digits.replace(",", "."))
                )
                raise AmbiguousNumber(message, say("Name the decimal mark: --decimal point or --decimal comma."))
        if not _SPELLINGS[mark].fullmatch(digits):
            name = "point" if mark == "." else "comma"
            raise DeriveError(
                say("cannot read {} as a number: the table has decimal {}s", text[:40], Words(name, _IN_JAPANESE[name]))
            )
        plain = digits.replace("," if mark == "." else ".", "").replace(",", ".")
        return f"{'-' if sign in ('-', '▲', '△') else ''}{plain}{'e' + exponent if exponent else ''}", rest


def _count_only(column: "pl.Series", mark: str) -> int:
    """How many cells make sense with this decimal mark alone."""
    marked = column.filter(column.str.contains("[.,．，]")).str.normalize("NFKC")
    digits = marked.str.extract(r"^[-+−▲△\s]*([0-9 '’]*[.,][0-9.,]*)").str.replace_all("[ '’]", "")
    fits, other = (digits.str.contains(f"^{_spelling(each)}$") for each in (mark, "," if mark == "." else "."))
    return int((fits & ~other).sum())
