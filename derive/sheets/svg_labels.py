"""The `{{ values }}` in the labels of an SVG. All else in the file keeps its bytes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from xml.parsers import expat

from derive.errors import DeriveError
from derive.language.tree import ListOf, Negate, Node, Number, String
from derive.language.unparse import unparse
from derive.sheets.dialect import QUOTED_VALUE
from derive.typing_forms import number_printed
from derive.units.unit import parse_unit
from derive.words import Words, say

MAX_LABELS = 500
_HOLDS_TEXT = ("text", "flowRoot", "foreignObject")
_UNSEEN = ("title", "desc", "style", "script", "metadata")
# Some programs place each letter, or stretch a text to its length. Neither suits a text of another length.
_EACH_LETTER = re.compile(rb"""(\s(?:x|dx|y|dy)\s*=\s*(["'])\s*[^\s,"']+)[\s,][^"']*\2""")
_STRETCH = re.compile(rb"""\stextLength\s*=\s*(["'])[^"']*\1""")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass
class _Piece:
    """A tag or a run of characters, from the byte `start` to the next piece. Visible `text` stands inside `tags`."""

    start: int
    text: str = ""
    tags: tuple[int, ...] = ()
    is_cdata: bool = False


@dataclass
class _Scanner:
    parser: expat.XMLParserType
    pieces: list[_Piece] = field(default_factory=list)
    # For each open element: whether its text is seen, and the pieces of the text's tags.
    around: list[tuple[bool, tuple[int, ...]]] = field(default_factory=lambda: [(False, ())])
    is_cdata: bool = False

    def other(self, text: str = "") -> None:
        self.is_cdata = text == "<![CDATA["
        self.pieces.append(_Piece(self.parser.CurrentByteIndex))

    def opened(self, name: str, attributes: object) -> None:
        (is_seen, tags), name = self.around[-1], name.rpartition(":")[2]
        is_seen = name in _HOLDS_TEXT or (is_seen and name not in _UNSEEN)
        self.around.append((is_seen, (*tags[-3:], len(self.pieces)) if is_seen else ()))
        self.other()

    def closed(self, name: str) -> None:
        self.around.pop()
        self.other()

    def characters(self, text: str) -> None:
        is_seen, tags = self.around[-1]
        self.pieces.append(_Piece(self.parser.CurrentByteIndex, text.replace("\n", " ") * is_seen, tags, self.is_cdata))


@lru_cache(maxsize=8)  # a batch fills one drawing for every member
def _scanned(svg: bytes) -> tuple[list[_Piece], list[re.Match[str]]]:
    """Office splits a label at each word, even into texts of their own, so all the text is searched as one."""
    scanner = _Scanner(parser := expat.ParserCreate())
    parser.StartElementHandler, parser.EndElementHandler = scanner.opened, scanner.closed
    parser.CharacterDataHandler, parser.DefaultHandler = scanner.characters, scanner.other
    try:
        parser.Parse(svg, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        if re.search(rb"\{\{[^{}\n]{1,500}\}\}", svg):
            raise DeriveError(
                say("cannot read its labels: {}", _fault(error)), say("Save it as plain SVG, in UTF-8.")
            ) from None
        return [], []
    return scanner.pieces, list(QUOTED_VALUE.finditer("".join(piece.text for piece in scanner.pieces)))


def _fault(error: Exception) -> Words:
    if isinstance(error, expat.ExpatError):
        return Words(str(error), f"{error.lineno} 行目の XML が正しくありません")
    return Words(str(error), "この文字コードには対応していません")


def quoted_in(svg: bytes) -> list[str]:
    """Each `{{ … }}` in turn, as typed."""
    found = [each[0] for each in _scanned(svg)[1]]
    if len(found) > MAX_LABELS:
        raise DeriveError(say("it is over the limit of {} quoted values", MAX_LABELS), say("Put them in a table."))
    return found


def with_labels(svg: bytes, values: Sequence[Node | None]) -> bytes:
    """`values` has an entry for each of `quoted_in`. One that is None stays as typed."""
    pieces, quotes = _scanned(svg)
    letters = [letter for piece in pieces for letter in piece.text]
    for quote, value in zip(quotes, values, strict=True):
        if value is not None:
            letters[quote.start() : quote.end()] = [_text(value), *[""] * (len(quote[0]) - 1)]
    ends = [*(piece.start for piece in pieces[1:]), len(svg)]
    parts, used = [svg[piece.start : end] for piece, end in zip(pieces, ends, strict=True)], 0
    for index, piece in enumerate(pieces):
        text, used = "".join(letters[used : used + len(piece.text)]), used + len(piece.text)
        if text != piece.text:
            written = escape(_NOT_XML.sub("", text)).encode("ascii", "xmlcharrefreplace")
            parts[index] = b"]]>" + written + b"<![CDATA[" if piece.is_cdata else written
            for tag in piece.tags:
                parts[tag] = _STRETCH.sub(b"", _EACH_LETTER.sub(rb"\1\2", parts[tag]))
    return svg[: pieces[0].start] + b"".join(parts)


def _text(value: Node) -> str:
    match value:
        case Number(text, unit, _, label):
            return label or parse_unit(unit).after(number_printed(text))
        case Negate(inner):
            return f"−{_text(inner)}"
        case String(text):
            return text
        case ListOf(items):
            return ", ".join(map(_text, items))
    return unparse(value)
