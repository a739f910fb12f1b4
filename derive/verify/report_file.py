"""A report's file opened: its record, checked against the schema, and the text of its pages."""

import json
import re
from collections.abc import Callable
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any, NoReturn, Protocol

from derive.errors import DeriveError, Location, located
from derive.files import PathLike, decode, read_bytes
from derive.frozen import frozen
from derive.record.archive import ASK_AGAIN, MAX_REPORT_BYTES, Archive, damaged
from derive.record.content import FORMAT, Record, encoded, fingerprint
from derive.resources import resource
from derive.sheets.header import stated_language
from derive.words import Words, say

_READERS = {
    ".html": ("html_page", "HtmlPage"),
    ".pdf": ("pdf_page", "PdfPage"),
    ".docx": ("word_page", "WordPage"),
    ".xlsx": ("workbook", "Workbook"),
}
REPORT_EXTENSIONS = (*_READERS, ".htm", ".json")


@frozen
class Content:
    """`pieces` are the runs of text in the body, `margins` the headers and footers, and `dress` the styles.

    `concealed` pairs a place with what the file holds there but a reader does not see.
    """

    pieces: list[str]
    margins: list[str]
    dress: str = ""
    concealed: tuple[tuple[str, str], ...] = ()


class Page(Protocol):
    def record(self) -> str | None: ...

    def content(self) -> Content: ...


@frozen
class Report:
    data: bytes
    extension: str
    record: Record
    page: Page | None

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(encoded(self.record))


def language_of(record: Record) -> str:
    """It is "" where the report is English only because its sheet states no language."""
    for sheet in record["sheets"]:
        lang = str(sheet["header"]["lang"])
        if lang != "en" or stated_language(record["files"].get(sheet["text"], {}).get("text", "")):
            return lang
    return ""


def printable(line: str) -> str:
    """A report's text must not steer the terminal."""
    return "".join(char if char.isprintable() or char == "\u3000" else " " for char in line)


def open_page(data: bytes, extension: str) -> Page:
    module, name = _READERS[extension]
    reader: Callable[[bytes], Page] = getattr(import_module(f"derive.verify.{module}"), name)
    return reader(data)


def read_report(path: PathLike) -> Report:
    with located(Location(str(path))):
        data = read_bytes(path, MAX_REPORT_BYTES)
        extension = _format_of(data, Path(path).suffix.lower())
        if extension in (".html", ".json"):
            data = decode(data, str(path)).encode()
        page = None if extension == ".json" else open_page(data, extension)
        text = page.record() if page else data.decode()
        if text is None:
            hint = say(
                "Only a file that derive wrote has one. Printing or converting a report drops it, as openpyxl "
                "does, and the result tables of release 0.1.0 had none."
            )
            raise DeriveError(say("this file holds no derive record"), hint)
        return Report(data, extension, parse_record(text), page)


def _format_of(data: bytes, suffix: str) -> str:
    """By content first, since mail and downloads rename files."""
    if not data:
        raise damaged(say("the file is empty"))
    if data.startswith(b"%PDF-"):
        return ".pdf"
    if data.startswith(b"PK"):
        archive = Archive(data)
        return ".xlsx" if archive.related(archive.main, "worksheet") else ".docx"
    if suffix in (".pdf", ".docx", ".xlsx"):
        raise DeriveError(say("this is not a {} file, or it is locked with a password", suffix), ASK_AGAIN)
    start = data[:400].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")[:1]
    if suffix == ".json" or (start == b"{" and suffix != ".tex"):
        return ".json"
    if suffix in (".html", ".htm") or (start == b"<" and suffix != ".md"):
        return ".html"
    hint = say("Give a .html, .pdf, .docx, .xlsx or .json report. Sheets, Markdown and LaTeX hold no record.")
    raise DeriveError(say("this kind of file holds no derive record"), hint)


def _refuse_constant(word: str) -> NoReturn:
    raise ValueError(f"{word} is not a number")


def parse_record(text: str) -> Record:
    try:
        record = json.loads(text, parse_constant=_refuse_constant)
        json.dumps(record, ensure_ascii=False, allow_nan=False).encode()
    except (ValueError, RecursionError) as error:
        raise damaged(
            say("its record is not valid JSON ({})", getattr(error, "msg", None) or str(error)[:80])
        ) from None
    if not (isinstance(record, dict) and type(record.get("format")) is int):
        raise DeriveError(
            say("this JSON is not a derive record"), say("Make one with derive report SHEET -o NAME.json.")
        )
    if record["format"] > FORMAT:
        message = say(
            "the record has format {}, which is newer than this release reads (format {})", record["format"], FORMAT
        )
        raise DeriveError(message, say("Upgrade derive: run pip install . in the folder of a newer release."))
    if error_found := next(_validator().iter_errors(record), None):
        where = "/".join(map(str, error_found.absolute_path)) or say("the top")
        cause = re.sub(r"^.{80,}?( is not .{0,60})$", r"the value\1", error_found.message)[:160]
        flaw = Words(cause, "必要な項目がありません" if error_found.validator == "required" else "値が正しくありません")
        raise DeriveError(say("the record is not as derive writes it: at {}, {}", where, flaw), ASK_AGAIN)
    for sheet in record["sheets"]:
        keys = [*sheet["files"].values(), *([] if sheet["text"] is None else [sheet["text"]])]
        if any(key not in record["files"] for key in keys) or max(sheet["sources"], default=-1) >= len(
            record["sources"]
        ):
            raise damaged(say("its record lacks a file or a source that it names"))
    return record


@cache
def _validator() -> Any:
    import jsonschema

    schema = json.loads((resource("schemas") / "record.schema.json").read_text(encoding="utf-8"))
    # 1.0 is an integer to JSON Schema, but not to Python's lists.
    types = jsonschema.Draft202012Validator.TYPE_CHECKER.redefine("integer", lambda _, value: type(value) is int)
    return jsonschema.validators.extend(jsonschema.Draft202012Validator, type_checker=types)(schema)
