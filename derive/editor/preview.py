"""The report of the text on screen, block by block, with all that the page shows beside it."""

import re
import time
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from pathlib import Path

from derive.editor import problems
from derive.editor.answers import Json, translated
from derive.editor.folder import Folder, draft_of, is_sheet
from derive.editor.form import form_of
from derive.editor.source import Source
from derive.errors import DeriveError, Location
from derive.evaluate.rounding import significant
from derive.notices import checks_held, with_warnings
from derive.render.html.document import HtmlEmitter
from derive.render.view.document import Document
from derive.sheets.header import stated_language
from derive.sheets.prose import Element
from derive.words import say
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import Input, Named, Step, WorkedSheet

# A file's time may lag behind the clock, and on some drives is rounded to two seconds.
_CLOCK_LAG_NS = 2_000_000_000


def preview(name: str, text: str, form: bool = False) -> Json:
    """There is a `report` only where there is no error. `stamps` are those of the other files that were read."""
    source, sheet, started = Source(name, text), None, time.time_ns()
    result: Json = {"lang": stated_language(text), "unsaved": []}
    read: set[Path] = set()
    try:
        sheet = source.planned()
        read, result["unsaved"] = source.others(sheet), source.unsaved(sheet)
        worked = work_out_sheet(sheet.program, sheet.files)
        result |= {"report": _report(worked, source), "problems": list(problems.of_calculation(worked, source))}
    except DeriveError as error:
        result["problems"] = list(problems.of_error(error, source))
        read |= {source.folder.root / each["file"] for each in result["problems"] if each["file"]}
    result["stamps"] = dict(_stamps(read, source.folder, started - _CLOCK_LAG_NS))
    return result | ({"form": form_of(source, sheet.program if sheet else None)} if form else {})


def _stamps(read: set[Path], folder: Folder, started: int) -> Iterator[tuple[str, str]]:
    """A file that may have been written or moved here while it was read gets none, so that the page asks again."""
    for path in (*read, *(draft_of(each) for each in read if is_sheet(each.name))):
        stamp = folder.stamp(name := folder.name_of(path))
        with suppress(OSError):
            status = path.stat()
            if any(started <= each <= time.time_ns() for each in (status.st_mtime_ns, status.st_ctime_ns)):
                stamp = ""
        yield name, stamp


class _PlacingEmitter(HtmlEmitter):
    """Names the input that a cell shows. A step has an id already."""

    def element(self, element: Element) -> str:
        html, place = super().element(element), getattr(element, "place", "")
        return re.sub(r"^\s*<\w+", lambda tag: f'{tag[0]} data-place="{escape(place)}"', html) if place else html


def _report(worked: WorkedSheet, source: Source) -> Json:
    (part,) = Document((worked,)).parts
    emitter = _PlacingEmitter(part.lang)
    places = {f"step-{each.number}": each.variable.location for each in worked.steps}
    places |= {f"input {each.variable.name}": each.variable.location for each in reversed(worked.inputs)}
    places |= {f"input {each.variable.key}": each.variable.location for each in worked.inputs}
    places |= {f"block {number}": at for number, each in enumerate(part.blocks, 1) if (at := _location_in(each))}
    return {
        "lang": part.lang,
        "blocks": [f"<h1>{escape(part.title)}</h1>", *map(emitter.element, part.blocks)],
        "places": {key: problems.place_of(location, source) for key, location in places.items()},
        "names": {name: _described(each) for name, each in worked.named.items()},
        **_verdict(worked),
    }


def _location_in(element: Element) -> Location | None:
    if element.location or element.tag == "step":
        return element.location
    return next(filter(None, map(_location_in, element.children)), None)


def _described(named: Input | Step | Named) -> Json:
    variable, value = named.variable, named.value
    if isinstance(value, float):
        value = variable.unit.after(significant(variable.unit.from_base(value)))
    return {"meaning": translated(variable.meaning), "value": value if isinstance(value, str) else ""}


def _verdict(worked: WorkedSheet) -> Json:
    checks, warnings = worked.checks, with_warnings(len(worked.warned))
    if not checks:
        return {"verdict": "warned" if warnings else "none", "summary": translated(say("No checks{}", warnings))}
    summary = checks_held(sum(check.ok for check in checks), len(checks), len(worked.warned))
    return {"verdict": "ng" if not worked.ok else "warned" if warnings else "ok", "summary": translated(summary)}
