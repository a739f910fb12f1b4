"""The folder that was opened. Every name that the page sends becomes a path here, or is refused."""

import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path, PureWindowsPath

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.words import say

_MOST_SHEETS, _MOST_FOLDERS, _DEEPEST = 1000, 2000, 4
_DRAFT = ".unsaved"
_NOT_IN_A_NAME = re.compile(r'[<>:"|?*\x00-\x1f]|(?:^|/)(?:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$)', re.IGNORECASE)


@frozen
class Folder:
    root: Path

    def inside(self, name: str) -> Path:
        """The path of `name`, if neither it nor a link on the way leads out."""
        path, written = self.root / name, PureWindowsPath(name)
        try:
            # The spelling first: on Windows, merely resolving //host/share calls that host.
            if not written.anchor and ".." not in written.parts and self._holds(path) and self._holds(path.parent):
                return path
        except (OSError, ValueError, RuntimeError):
            pass
        raise DeriveError(say("{} lies outside the folder that was opened", name), outside_hint())

    def _holds(self, path: Path) -> bool:
        return path.resolve().is_relative_to(self.root)

    def sheet(self, name: str) -> Path:
        path = self.inside(name)
        if not all(is_sheet(each.name) for each in (path, path.resolve())):
            raise DeriveError(say("{} is not a sheet", name), say("A sheet's name ends in .md."))
        return path

    def new_sheet(self, name: str) -> Path:
        """A name that is free, and that Windows would take too."""
        name = name.strip().replace("\\", "/")
        if not name or _NOT_IN_A_NAME.search(name) or any(part.startswith(".") for part in name.split("/")):
            hint = say('Start it with a letter or a digit, and leave out < > : " | ? and *.')
            raise DeriveError(say("a sheet cannot be called {}", repr(name)), hint)
        path = self.sheet(name if is_sheet(name) else f"{name}.md")
        if os.path.lexists(path) or os.path.lexists(draft_of(path)):
            raise DeriveError(say("there is already a file called {}", path.name), say("Give the sheet another name."))
        return path

    def name_of(self, path: Path | str) -> str:
        return Path(os.path.relpath(self.root / path, self.root)).as_posix()

    def sheets(self) -> list[str]:
        """The nearest first. The search is bounded, since the folder may be a whole home."""
        return list(islice(self._sheets(), _MOST_SHEETS))

    def _sheets(self) -> Iterator[str]:
        folders = [self.root]
        for folder in islice(folders, _MOST_FOLDERS):
            try:
                entries = sorted(os.scandir(folder), key=lambda each: each.name.lower())
            except OSError:
                continue
            for entry in entries:
                path = Path(entry.path)
                if entry.name.startswith("."):
                    sheet = entry.name[1:].removesuffix(_DRAFT)
                    if entry.name.endswith(_DRAFT) and is_sheet(sheet) and not os.path.lexists(folder / sheet):
                        yield self.name_of(folder / sheet)  # renamed or deleted, with unsaved text
                elif entry.is_dir(follow_symlinks=False):
                    if len(path.parts) - len(self.root.parts) < _DEEPEST and self._holds(path):
                        folders.append(path)
                elif is_sheet(entry.name) and os.path.isfile(path) and self._holds(path):
                    yield self.name_of(path)

    def stamp(self, name: str) -> str:
        """What changes when the file does."""
        try:
            status = self.inside(name).stat()
        except (OSError, DeriveError):
            return "none"
        return f"{status.st_mtime_ns} {status.st_ctime_ns} {status.st_size}"


def is_sheet(name: str) -> bool:
    return name.lower().endswith(".md")


def draft_of(sheet: Path) -> Path:
    """Where its unsaved text is kept."""
    return sheet.with_name(f".{sheet.name}{_DRAFT}")


def outside_hint() -> str:
    return say("Copy it into this folder, or run derive edit on a folder that holds both.")
