"""A PDF report's record and visible text."""

import logging
import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import Any

import pypdf

from derive.errors import DeriveError
from derive.record.archive import ASK_AGAIN, damaged
from derive.render.pdf.merged_fonts import glyph_widths
from derive.verify.report_file import Content
from derive.words import say

RECORD_NAME = "derive-record.json"
_INVISIBLE = re.compile("[\ufe00-\ufe0f\u200b]")
_BRACKET = re.compile(r"[][(){}|√∫∑]")
# A unit such as mm⁴ is split where a character comes from another font.
_CONTINUES = re.compile("[0-9A-Za-z.]{2}|[^0-9][⁰⁴-⁹⁻‰µμ]|[⁰⁴-⁹⁻µμ][A-Za-z·/¹²³]")


@contextmanager
def _reading() -> Iterator[None]:
    """pypdf meets damage with log lines and with exceptions of any class."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    except DeriveError:
        raise
    except pypdf.errors.LimitReachedError as error:
        raise DeriveError(say("the PDF unpacks past a limit: {}", error), ASK_AGAIN) from None
    except Exception as error:
        raise damaged(say("the PDF cannot be read ({})", str(error)[:80])) from None
    finally:
        logger.setLevel(level)


class PdfPage:
    def __init__(self, data: bytes) -> None:
        if b"%%EOF" not in data[-2048:]:
            raise damaged(say("the PDF has no end mark"))
        with _reading():
            self.reader = pypdf.PdfReader(BytesIO(data))
            if self.reader.is_encrypted and not self.reader.decrypt(""):
                raise DeriveError(say("the PDF is locked with a password"), ASK_AGAIN)

    def record(self) -> str | None:
        with _reading():
            found = self.reader.attachments.get(RECORD_NAME) or ()
            if len(set(found)) > 1:
                raise damaged(say("it holds more than one record"))
            return found[0].decode() if found else None

    def annotations(self) -> int:
        """Comments and stamps lie over the page's own text."""
        with _reading():
            marks = (mark.get_object() for page in self.reader.pages for mark in page.annotations or ())
            return sum(mark.get("/Subtype") not in ("/Link", "/Popup") for mark in marks)

    def content(self) -> Content:
        reader = _TextReader()
        with _reading():
            for page in self.reader.pages:
                page.extract_text(visitor_operand_before=reader.operator, visitor_text=reader.text)
        return reader.found


class _TextReader:
    """Typst draws each digit of an equation on its own, so runs that touch are joined again.

    Headers, footers and a table's repeated head are marked as artifacts.
    """

    def __init__(self) -> None:
        self.found = Content([], [])
        self.marks: list[str] = []
        self.is_bracket = False
        self.strings: list[Any] = []
        self.start = self.end = (0.0, 0.0, 0.0)
        self.scale = 1.0
        self.widths: dict[int, tuple[Any, dict[int, float]]] = {}

    def operator(self, name: bytes, operands: list[Any], matrix: list[float], text_matrix: list[float]) -> None:
        if name in (b"BMC", b"BDC"):
            properties = operands[-1] if isinstance(operands[-1], dict) else {}
            # The parts of a tall bracket have no characters of their own, and would read as any.
            self.marks.append("bracket" if _BRACKET.fullmatch(str(properties.get("/ActualText"))) else operands[0])
        elif name == b"EMC" and self.marks:
            self.marks.pop()
        elif name in (b"Tj", b"TJ"):
            if not self.strings:
                self.is_bracket = "bracket" in self.marks
                self.start, self.scale = (matrix[4] + text_matrix[4], matrix[5] + text_matrix[5], 0.0), matrix[0]
            self.strings += operands[0] if name == b"TJ" else operands

    def text(self, run: str, matrix: Any, text_matrix: Any, font: Any, size: float) -> None:
        if not run.strip():
            self.strings = self.strings if not run or "\n" in run else []
            return
        if self.is_bracket:
            self.strings, self.is_bracket = [], False
            return
        pieces = self.found.margins if "/Artifact" in self.marks else self.found.pieces
        run, (x, y, _) = _INVISIBLE.sub("", run).strip("\n"), self.start
        is_same_size = math.isclose(size, self.end[2], rel_tol=0.01)  # maths is a little larger than the text round it
        touches = is_same_size and math.dist((x, y), self.end[:2]) < 0.05 * size * abs(self.scale)
        if touches and pieces and _CONTINUES.fullmatch(pieces[-1][-1:] + run[:1]):
            pieces[-1] += run
        else:
            pieces.append(run)
        self.end, self.strings = (x + self._advance(font) * size * self.scale / 1000, y, size), []

    def _advance(self, font: Any) -> float:
        if id(font) not in self.widths:
            self.widths[id(font)] = font, glyph_widths(font)
        widths, total = self.widths[id(font)][1], 0.0
        for item in self.strings:
            if isinstance(item, int | float):
                total -= item
            else:
                codes = item if isinstance(item, bytes) else item.original_bytes
                total += sum(widths.get(int.from_bytes(codes[at : at + 2]), 0) for at in range(0, len(codes), 2))
        return total
