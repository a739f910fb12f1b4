"""The language that the user's machine is set to. It chooses the language of messages, never that of a file."""

import os
import re
import sys

_VARIABLES = ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE")
_WINDOWS_JAPANESE = 0x11


def locale_language() -> str:
    """The first variable that is set decides, and else the display language of Windows."""
    if setting := next(filter(None, map(os.environ.get, _VARIABLES)), ""):
        return "ja" if re.match("(ja|japanese)(?![a-z])", setting.lower()) else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_JAPANESE:
            return "ja"
    return "en"
