"""Where a command's messages go, and in which language."""

import sys
from contextlib import suppress

from derive.errors import DeriveError
from derive.locales import locale_language
from derive.words import in_language, say


class Terminal:
    """It speaks the language `asked` for by --lang, else the `stated` one of the sheet or report, else the locale's.

    A command finds it in `arguments.terminal`.
    """

    def __init__(self, asked: str | None = None) -> None:
        self.asked, self.stated = asked, ""

    @property
    def lang(self) -> str:
        chosen = self.asked or self.stated or locale_language()
        return "ja" if chosen == "ja" and _shows_japanese() else "en"

    def follow_sheets(self, *paths: str) -> None:
        """The first that states a language decides. One that cannot be read is refused later, by the command."""
        self.stated = ""
        for path in paths:
            if self.asked or self.stated:
                return
            from derive.files import read_text
            from derive.sheets.header import stated_language

            with suppress(DeriveError):
                self.stated = stated_language(read_text(path))

    def text(self, message: str) -> str:
        return in_language(message, self.lang)

    def tell(self, *lines: str) -> None:
        print("\n".join(map(self.text, lines)), flush=True)

    def complain(self, line: str | DeriveError) -> None:
        print(line.text(self.lang) if isinstance(line, DeriveError) else self.text(line), file=sys.stderr)

    def warn(self, file: str, warning: str) -> None:
        self.complain(say("{}: warning: {}", file, warning))


def _shows_japanese() -> bool:
    """English is of more use than the escapes that a Western code page would print."""
    try:
        "あ".encode(getattr(sys.stdout, "encoding", None) or "utf-8")
    except UnicodeError:
        return False
    return True
