"""A PDF report's record and visible text."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import Any

import pypdf

from derive.errors import DeriveError
from derive.record.reading import ASK_AGAIN, Content, damaged

RECORD_NAME = "derive-record.json"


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
        raise DeriveError(f"the PDF unpacks past a limit: {error}", ASK_AGAIN) from None
    except Exception as error:
        raise damaged(f"the PDF cannot be read ({str(error)[:80]})") from None
    finally:
        logger.setLevel(level)


class PdfPage:
    def __init__(self, data: bytes) -> None:
        if b"%%EOF" not in data[-2048:]:
            raise damaged("the PDF has no end mark")
        with _reading():
            self.reader = pypdf.PdfReader(BytesIO(data))
            if self.reader.is_encrypted and not self.reader.decrypt(""):
                raise DeriveError("the PDF is locked with a password", ASK_AGAIN)

    def record(self) -> str | None:
        with _reading():
            found = self.reader.attachments.get(RECORD_NAME) or ()
            if len(set(found)) > 1:
                raise damaged("it holds more than one record")
            return found[0].decode() if found else None

    def annotations(self) -> int:
        """Comments and stamps lie over the page's own text."""
        with _reading():
            marks = (mark.get_object() for page in self.reader.pages for mark in page.annotations or ())
            return sum(mark.get("/Subtype") not in ("/Link", "/Popup") for mark in marks)

    def content(self) -> Content:
        found = Content([], [])
        with _reading():
            for page in self.reader.pages:
                _read_page(page, found)
        return found


def _read_page(page: Any, found: Content) -> None:
    """Headers, footers and a table's repeated head are marked as artifacts."""
    marks: list[bool] = []

    def operator(name: bytes, operands: list[Any], *_: Any) -> None:
        if name in (b"BMC", b"BDC"):
            marks.append(operands[0] == "/Artifact")
        elif name == b"EMC" and marks:
            marks.pop()

    def text(run: str, *_: Any) -> None:
        if run.strip():
            (found.margins if any(marks) else found.pieces).append(re.sub("[\ufe00-\ufe0f\u200b]", "", run))

    page.extract_text(visitor_operand_before=operator, visitor_text=text)
