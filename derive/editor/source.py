"""The text on screen: planned as if it were its file, and measured as the page measures it."""

import os
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate
from pathlib import Path

from derive.editor.folder import Folder, draft_of, outside_hint
from derive.errors import DeriveError, Location
from derive.files import MAX_TEXT_BYTES, decode
from derive.language.statements import Line, logical_lines, names_defined
from derive.plan.sheet import PlannedSheet, plan_sheet
from derive.sheets.reader import SHEET_CALL
from derive.typing_forms import fold
from derive.words import say

_FENCE = re.compile(r" {0,3}(`{3,}|~{3,}) *\{?(\w*)")


class Source:
    """A worker's current folder is the opened one, and a sheet may read only below that and below its own."""

    def __init__(self, name: str, text: str) -> None:
        self.folder = Folder(Path.cwd().resolve())
        self.path = self.folder.sheet(name).relative_to(self.folder.root)
        self.text, self.lines = text, text.split("\n")

    def planned(self) -> PlannedSheet:
        data = self.text.encode("utf-8-sig", errors="replace")
        if len(data) > MAX_TEXT_BYTES:
            raise DeriveError(say("the text is over the limit of {:g} MB", MAX_TEXT_BYTES / 1e6))
        try:
            return plan_sheet(decode(data, str(self.path)), self.path)
        except DeriveError as error:
            for each in (error, *error.further):
                each.hint = outside_hint() if "--allow" in each.hint else each.hint  # the editor has no such flag
            raise

    def others(self, sheet: PlannedSheet) -> set[Path]:
        """The files and the catalogues' folders that `sheet` was planned from, beside this text."""
        own = sheet.library.own.values()
        catalogues = (file.resolve() for folder in own for file in (folder, *folder.iterdir()))
        return {*sheet.files.paths, *catalogues} - {self.path.resolve(), self.folder.root}

    def unsaved(self, sheet: PlannedSheet) -> list[str]:
        """Those of the others whose user has seen another text than the one that was used."""
        return sorted(self.folder.name_of(each) for each in self.others(sheet) if os.path.lexists(draft_of(each)))

    def is_own(self, file: str) -> bool:
        return file == str(self.path)

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *accumulate(_length(line) + 1 for line in self.lines)]

    def offset(self, line: int, column: int) -> int:
        """Lines count from 1."""
        return self._starts[line - 1] + _length(self.lines[line - 1][:column])

    @cached_property
    def contexts(self) -> list[str]:
        """What each line is part of: calc, prose, or neither. It holds where the text has errors too."""
        found, opened, context = [], "", "prose"
        for line in self.lines:
            fence = _FENCE.match(fold(line[:40]))
            if fence and not opened:
                opened, context = fence[1], "calc" if fence[2].lower() == "calc" else ""
            elif fence and fence[1].startswith(opened) and not fence[2]:
                opened, context = "", "prose"
            else:
                found.append(context)
                continue
            found.append("")
        return found

    @cached_property
    def calls(self) -> dict[str, Location]:
        """The lines that call a sheet, by the name that they give it."""
        found = (line for line in self.statements() if SHEET_CALL.match(line.location.text))
        return {name: line.location for line in found for name in names_defined(line)}

    def statements(self) -> Iterator[Line]:
        first = 0
        for index, context in enumerate([*self.contexts, ""]):
            if context != "calc":
                yield from logical_lines("\n".join(self.lines[first:index]), str(self.path), first + 1)
                first = index + 1


def _length(text: str) -> int:
    """JavaScript counts a character such as 𠮷 as two."""
    return len(text) if text.isascii() else len(text.encode("utf-16-le", errors="surrogatepass")) // 2
