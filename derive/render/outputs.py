"""Where an output may be written: never over an input, nor over a document that derive did not write."""

import os
import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from io import BytesIO
from pathlib import Path

from derive.errors import DeriveError, Location, did_you_mean
from derive.files import PathLike, refuse_if_open_in_office
from derive.words import joined, say

_FINGERPRINT = rb" [0-9a-f]{16}\b"
_SHEET = re.compile(rb"^ {0,3}(?:```|~~~)+ *calc\b", re.MULTILINE)
# A CSV has no place for a mark, so it is known by its byte-order mark, its heading and the end of its first row.
_RESULT_TABLE = re.compile(
    rb"\xef\xbb\xbf(?:result,(?:result unit,input|unit,nominal),|[^\n]*,verdict,message\r\n(?:[^\r]*,)"
    rb'(?:OK,(?:\r|"?warning: )|NG,"?(?:NG: |row \d)|ERROR,"?row \d))'
)
_RESULT_WORKBOOK = b">2000-01-01T00:00:00Z</dcterms:created>"
_OUR_RESOLUTION = b"pHYs\x1e\xc2\x1e\xc2"  # 200 dpi each way: a plot bears no other mark
_MOST_READ = 100_000_000


def format_of(path: PathLike, extensions: Collection[str]) -> str:
    extension = Path(path).suffix.lower()
    if extension not in extensions:
        hints = (did_you_mean(extension, extensions), say("End the name with one of {}.", " ".join(extensions)))
        hint = joined(" ", filter(None, hints))
        raise DeriveError(say("cannot tell the output's format from this name"), hint, Location(str(path)))
    return extension


def output_paths(
    paths: Iterable[PathLike], extensions: Collection[str], inputs: Iterable[Path], template: PathLike | None = None
) -> list[Path]:
    """Refuse an output that could not be written, or that would destroy something."""
    outputs = [Path(path) for path in paths]
    sources = [*inputs, *([Path(template), *Path(template).glob("report.do[ct]x")] if template else [])]
    for path in outputs:
        place, extension = Location(str(path)), format_of(path, extensions)
        if not os.path.isfile(path):
            continue
        if any(os.path.exists(each) and path.samefile(each) for each in sources):
            raise DeriveError(
                say("the output would overwrite one of its own inputs"), say("Give it another name."), place
            )
        refuse_if_open_in_office(path)
        is_redrawn = bool(template) and Path(template or "", f"report{extension}.j2").is_file()
        if _is_someone_elses(path, extension, is_redrawn):
            hint = say("Give the output another name, or delete that file first.")
            raise DeriveError(say("the output would overwrite a file that derive did not write"), hint, place)
    return outputs


def _is_someone_elses(path: Path, extension: str, is_redrawn: bool) -> bool:
    """An empty file, or one that is no document of its kind, is only a placeholder.

    A page that `is_redrawn` by the user's own template need not bear derive's marks.
    """
    try:
        with path.open("rb") as file:
            # read() reserves all that it is asked for.
            data = file.read(min(200_000 if extension == ".csv" else _MOST_READ, path.stat().st_size))
    except OSError:
        return False  # writing will say what is wrong
    if len(data) == _MOST_READ:
        return False
    if extension in (".docx", ".xlsx"):
        return _is_other_office_file(data)
    data = data.replace(b"\0", b"")  # enough to read the ASCII in UTF-16
    if extension == ".md" and _SHEET.search(data.removeprefix(b"\xef\xbb\xbf").removeprefix(b"\xff\xfe")):
        return True
    return not is_redrawn and _OTHERS[extension](data)


def _is_other_office_file(data: bytes) -> bool:
    import zipfile
    import zlib

    with suppress(zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError):
        archive = zipfile.ZipFile(BytesIO(data))
        names = (name for name in archive.namelist() if name.startswith(("customXml/", "docProps/core")))
        starts = (archive.open(name).read(4096).replace(b"\0", b"") for name in names)
        return not any(b"urn:derive:record" in start or _RESULT_WORKBOOK in start for start in starts)
    return data.startswith(b"\xd0\xcf\x11\xe0")  # locked with a password


def _is_other_table(data: bytes) -> bool:
    is_table = len(data.strip().splitlines()) > 1 and re.search(rb"[,;\t\[]", data)
    return bool(is_table) and not _RESULT_TABLE.match(data)


def _is_other_text(data: bytes) -> bool:
    is_written = len(data.strip().splitlines()) > 1 or data.startswith((b"#", b"\\"))
    return is_written and not re.search(_FINGERPRINT, data)


_OTHERS: dict[str, Callable[[bytes], bool]] = {
    ".csv": _is_other_table,
    ".md": _is_other_text,
    ".tex": _is_other_text,
    ".html": lambda data: b"</" in data and b'id="derive-record"' not in data,
    ".pdf": lambda data: data.startswith(b"%PDF-") and b"%%EOF" in data and b"derive-record.json" not in data,
    ".json": lambda data: (
        bool(re.search(rb"[{\[]\s*[^\s}\]]", data)) and not (b'"format"' in data and b'"sheets"' in data)
    ),
    ".svg": lambda data: b"<svg" in data and b'id="figure_1"' not in data,
    ".png": lambda data: data.startswith(b"\x89PNG") and _OUR_RESOLUTION not in data,
}
