"""What the page asks of the folder's files: to list, open, save and start sheets, and to keep unsaved text."""

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path

from derive.editor.answers import Json, Refusal
from derive.editor.encoding import encoded_like
from derive.editor.folder import Folder, draft_of
from derive.errors import DeriveError
from derive.files import MAX_TEXT_BYTES, decode, read_bytes, read_text, replacing, write_all
from derive.frozen import frozen
from derive.sheets.header import split_header, stated_language
from derive.sheets.starters import starter_files, starter_named, starter_sheets
from derive.words import say

# As JSON, a character may take six bytes.
MAX_JSON_BYTES = 6 * MAX_TEXT_BYTES


@frozen
class Store:
    """A `version` stands for a file's bytes, and is empty where there is no file."""

    folder: Folder

    def listing(self) -> Json:
        headers = {name: split_header(read_text(path), name)[0] for name, path in starter_sheets().items()}
        return {
            "sheets": self.folder.sheets(),
            "starters": [{"name": name, "title": each.title, "lang": each.lang} for name, each in headers.items()],
        }

    def create(self, name: str, starter: str) -> Json:
        path = self.folder.new_sheet(name)
        files, differing = starter_files(starter_named(starter), path)
        write_all({self.folder.inside(self.folder.name_of(each)): data for each, data in files.items()})
        return {"name": self.folder.name_of(path), "differing": [each.name for each in differing]}

    def open(self, name: str) -> Json:
        path, draft = self.folder.sheet(name), self._draft(name)
        data = read_bytes(path) if path.exists() or not draft else None
        text = decode(data or b"", name)
        return {"text": text, "version": _version(data), "lang": stated_language(text), "draft": draft}

    def look(self, name: str, others: list) -> Json:
        """The sheet's version now, and the stamps of the `others` that it reads."""
        version = _version(self._on_disk(name)) if name else ""
        return {"version": version, "stamps": {each: self.folder.stamp(each) for each in map(str, others)}}

    def save(self, name: str, text: str, version: str, as_utf8: bool = False) -> Json:
        """`version` is the one from which `text` was made."""
        path, original = self.folder.sheet(name), self._unchanged(name, version)
        if original is not None and not os.access(path, os.W_OK):
            raise Refusal("locked", say("{} is read-only", name), say("Save a copy under another name."))
        data = _within_limit(encoded_like(text, original or b"", name, as_utf8))
        with replacing(path) as temporary:
            _write_through(temporary, data)
            self._unchanged(name, version)  # again, since writing to a shared drive takes a while
        self.forget(name)
        return {"version": _version(data)}

    def save_copy(self, name: str, text: str) -> Json:
        path = self.folder.new_sheet(name)
        write_all({path: _within_limit(encoded_like(text, b"", path.name))})
        return {"name": self.folder.name_of(path)}

    def keep(self, name: str, text: str, version: str, time: int) -> Json:
        """Keep unsaved text beside its sheet."""
        with replacing(self._draft_path(name)) as temporary:
            _write_through(temporary, json.dumps({"text": text, "version": version, "time": time}).encode())
        return {}

    def forget(self, name: str) -> Json:
        with suppress(OSError, DeriveError):
            self._draft_path(name).unlink()
        return {}

    def _on_disk(self, name: str) -> bytes | None:
        path = self.folder.sheet(name)
        return read_bytes(path) if path.exists() else None

    def _unchanged(self, name: str, version: str) -> bytes | None:
        data = self._on_disk(name)
        if data is not None and _version(data) != version:
            raise Refusal("changed", say("{} has changed on disk, so it was not overwritten", name))
        return data

    def _draft_path(self, name: str) -> Path:
        path = draft_of(self.folder.sheet(name))
        if path.is_symlink():
            raise DeriveError(
                say("{} is a link, so unsaved text is not kept there", path.name), say("Delete the link.")
            )
        return path

    def _draft(self, name: str) -> Json | None:
        with suppress(ValueError):  # there is none, or it is not ours
            match json.loads(read_bytes(self._draft_path(name), MAX_JSON_BYTES)):
                case {"text": str(), "version": str(), "time": int()} as draft:
                    return dict(draft)
        return None


def _version(data: bytes | None) -> str:
    return "" if data is None else hashlib.sha256(data).hexdigest()


def _within_limit(data: bytes) -> bytes:
    if len(data) > MAX_TEXT_BYTES:
        message = say("the text is over the limit of {:g} MB", MAX_TEXT_BYTES / 1e6)
        raise DeriveError(message, say("Move a long table to a file of its own."))
    return data


def _write_through(path: Path, data: bytes) -> None:
    path.unlink(missing_ok=True)  # or a link of that name would be followed
    with path.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
