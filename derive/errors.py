"""The one error that bad input raises, and how it is shown."""

import errno
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from derive.frozen import frozen
from derive.words import Message, Shown, Words, in_language, joined, say

Span = tuple[int, int]
Mark = tuple[Span, str]

MOST_ERRORS = 20
_LONGEST_QUOTED_LINE = 200
_SYSTEM_REASONS = {
    errno.EACCES: "アクセスが拒否されました",
    errno.EPERM: "操作が許可されていません",
    errno.ENOENT: "ファイルまたはフォルダーが見つかりません",
    errno.EEXIST: "同じ名前のファイルがすでにあります",
    errno.EISDIR: "フォルダーが指定されています",
    errno.ENOTDIR: "パスの途中にフォルダーでないものがあります",
    errno.ENOSPC: "ディスクの空き容量がありません",
    errno.EROFS: "読み取り専用の場所です",
    errno.ENAMETOOLONG: "名前が長すぎます",
    errno.EINVAL: "名前または引数が正しくありません",
    errno.EBUSY: "ほかのプログラムが使用中です",
    errno.EIO: "入出力エラーが発生しました",
    errno.ELOOP: "リンクが循環しています",
    errno.EADDRINUSE: "そのポートはすでに使われています",
}


@frozen
class Location:
    """Where some text was read. `text` is what spans point into."""

    file: str
    line: int = 0
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class DeriveError(ValueError, Shown):
    """Bad input: its cause, where it is, and what to write instead.

    It is shown after `failing`, the checks that failed in the same run, and before the run's `further` errors.
    """

    failing: tuple["DeriveError", ...] = ()
    further: tuple["DeriveError", ...] = ()

    def __init__(
        self, message: str, hint: str = "", location: Location | None = None, marks: Iterable[Mark] = ()
    ) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.location = location
        self.marks = tuple(marks)

    def __str__(self) -> str:
        return self.text("en")

    def text(self, lang: str) -> str:
        """The whole error as it is shown, in "en" or "ja"."""
        place, message = self.location, in_language(self.message, lang)
        where = place and place.file and Location(in_language(place.file, lang), place.line)
        lines = [f"{where}: {message}" if where else message]
        if place and place.text:
            if len(place.text) > _LONGEST_QUOTED_LINE:
                lines.append(f"  {place.text[:_LONGEST_QUOTED_LINE]}…")
            else:
                marks = tuple((span, in_language(label, lang)) for span, label in self.marks)
                lines += [f"  {line}" for line in (place.text, *_underlines(place.text, marks))]
        lines += [f"  {line}" for line in in_language(self.hint, lang).splitlines()]
        before = [each.text(lang) for each in self.failing]
        after = [each.text(lang) for each in self.further[: MOST_ERRORS - 1]]
        more = [say("There may be more errors.").get(lang)] if len(self.further) >= MOST_ERRORS else []
        return "\n".join([*before, *lines, *after, *more])


def together(errors: Sequence[DeriveError], failing: Sequence[DeriveError] = ()) -> DeriveError:
    """The first of a run's errors, carrying the rest. Each is given once."""
    first, *rest = {(each.location, each.message): each for each in errors}.values()
    first.failing, first.further = tuple(failing), tuple(rest)
    return first


class RangeWarning(UserWarning):
    """A formula was used outside the range for which its source supports it."""


@contextmanager
def located(location: Location | None) -> Iterator[None]:
    """Give `location` to any error raised inside that has none yet."""
    try:
        yield
    except DeriveError as error:
        error.location = error.location or location
        raise


def closest(word: str, known: Iterable[str], cutoff: float = 0.6) -> list[str]:
    """The known words that `word` may be a slip for, best first."""
    from difflib import get_close_matches

    def plain(text: str) -> str:
        return "".join(map(_spelled, text[:100])).lower().replace("_", "")

    known = list(known)
    same = [other for other in known if plain(other) == plain(word)]
    return same or get_close_matches("".join(map(_spelled, word[:100])), known, n=3, cutoff=cutoff)


def _spelled(char: str) -> str:
    """σ as sigma, and Δ as Delta."""
    if not ("α" <= char.lower() <= "ω"):
        return char
    name = unicodedata.name(char).split()[-1].replace("LAMDA", "LAMBDA")
    return name.capitalize() if char.isupper() else name.lower()


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "") -> str:
    matches, letter = closest(word, known), _spelled(word[:1])
    if len(letter) > 1:  # typed in Greek, so it is offered in Greek too
        matches = [f"{word[0]}{each[len(letter) :]} ({each})" if each.startswith(letter) else each for each in matches]
    return say("Did you mean {}?", either(matches)) if matches else otherwise


def either(choices: Iterable[str]) -> Message:
    return joined(say(" or "), choices)


def both(items: Iterable[str]) -> Message:
    return joined(say(" and "), items)


def system_reason(error: OSError) -> Words:
    """Why the system refused, in its own English, and in our Japanese where the reason is a usual one."""
    reason = str(error.strerror or error)
    return Words(reason, _SYSTEM_REASONS.get(error.errno or 0, reason))


def display_width(text: str) -> int:
    """Terminal columns, where a Japanese character takes two."""
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def _underlines(text: str, marks: tuple[Mark, ...]) -> list[str]:
    rule = labels = ""
    for (start, end), label in sorted(marks):
        column, width = display_width(text[:start]), display_width(text[start:end])
        if width == 0 or column < len(rule):
            continue
        middle = (width - 1) // 2
        rule = rule.ljust(column) + "─" * middle + ("┬" if label else "─") + "─" * (width - middle - 1)
        if label:
            before = labels + " " if labels else ""
            gap = column + middle - (display_width(label) - 1) // 2 - display_width(before)
            labels = before + " " * gap + label
    return [line for line in (rule, labels) if line]


class UnknownName(DeriveError, KeyError):
    pass
