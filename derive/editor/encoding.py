"""Edited text as bytes, in the encoding and with the line ends of the file that it came from."""

import codecs
import re
from collections import Counter
from contextlib import suppress
from difflib import SequenceMatcher

from derive.editor.answers import Refusal
from derive.errors import DeriveError
from derive.files import decode
from derive.words import say

_MARKED = ("utf-32-le", "utf-32-be", "utf-8", "utf-16-le", "utf-16-be")
_UNMARKED = ("utf-8", "cp932", "utf-16-le", "utf-16-be")
_LINE_END = re.compile("\r\n|\r|\n")
_MARK, _END_OF_FILE = "\ufeff", "\x1a"


def encoded_like(text: str, original: bytes, file: str, as_utf8: bool = False) -> bytes:
    """Bytes that derive reads back as `text`."""
    decode(codecs.BOM_UTF8 + text.encode(errors="replace"), file)  # refuses what is not plain text
    codec = _codec_of(original, file)
    old = original.decode(codec)
    new = _with_line_ends(text, old) + _END_OF_FILE * old.endswith(_END_OF_FILE)
    if as_utf8:
        return new.encode(errors="replace")
    data = (_MARK * old.startswith(_MARK) + new).encode(codec, errors="replace")
    if _reads_as(data, text, file):
        return data
    name, hint = "Shift_JIS" if codec == "cp932" else codec.upper(), say("Nothing was written. Save it as UTF-8.")
    for index, char in enumerate(text):
        if char.encode(codec, errors="replace").decode(codec) != char:
            line = text.count("\n", 0, index) + 1
            raise Refusal("encoding", say("{} is in {}, which has no {} (line {})", file, name, char, line), hint)
    raise Refusal("encoding", say("in {}, this text would not be read back as it is", name), hint)


def _reads_as(data: bytes, text: str, file: str) -> bool:
    try:
        return decode(data, file) == text.lstrip(_MARK)
    except DeriveError:
        return False


def _codec_of(data: bytes, file: str) -> str:
    """The one in which `decode` read it."""
    text = decode(data, file)
    for codec in (*(each for each in _MARKED if data.startswith(_MARK.encode(each))), *_UNMARKED):
        with suppress(UnicodeError):
            if _LINE_END.sub("\n", data.decode(codec)).lstrip(_MARK).removesuffix(_END_OF_FILE) == text:
                return codec
    raise ValueError(file)


def _with_line_ends(text: str, old: str) -> str:
    """Where the file mixes them, a line that is still there keeps its own, and a new one takes the commonest."""
    old_ends, lines = _LINE_END.findall(old), text.split("\n")
    counts = Counter(old_ends)
    ends = [counts.most_common(1)[0][0] if counts else "\n"] * len(lines)
    if len(counts) > 1:
        old_lines = _LINE_END.split(old.lstrip(_MARK))[:-1]
        for kind, first, last, start, end in SequenceMatcher(None, old_lines, lines[:-1]).get_opcodes():
            if kind == "equal" or last - first == end - start:
                ends[start:end] = old_ends[first:last]
    for index in range(len(lines) - 2):
        if (ends[index], lines[index + 1], ends[index + 1]) == ("\r", "", "\n"):  # together they would be one end
            ends[index + 1] = "\r"
    return "".join(line + end for line, end in zip(lines[:-1], ends, strict=False)) + lines[-1]
