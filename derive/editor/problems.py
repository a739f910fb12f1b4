"""Errors, warnings and failing checks, each with its place in the text."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator

from derive.editor.answers import Json, translated
from derive.editor.source import Source
from derive.errors import MOST_ERRORS, DeriveError, Location, Span
from derive.language.names import NAME
from derive.language.statements import code_of
from derive.typing_forms import fold
from derive.words import Words, joined, say
from derive.working.worked_sheet import WorkedSheet

# As the editor itself writes a value that is still to be given.
_BLANK = re.compile(rf"({NAME}) *= *\[?(\?)")


def of_error(error: DeriveError, source: Source) -> Iterator[Json]:
    for each in (error, *error.further[:MOST_ERRORS]):
        kind = "warning" if each.message.startswith("warning: ") else "error"
        if each.location and (blank := _BLANK.match(each.location.text)):
            yield _problem(kind, say("{} still needs a value", blank[1]), "", each.location, [blank.span(2)], source)
        else:
            yield _problem(kind, each.message, each.hint, each.location, [span for span, _ in each.marks], source)
    for each in error.failing:
        yield _problem("ng", each.message, each.hint, each.location, [], source)


def of_calculation(worked: WorkedSheet, source: Source) -> Iterator[Json]:
    """That of a called sheet is marked at the call. Its own file has other inputs, with which all may be well."""
    variables = {step.number: step.variable for step in worked.steps}

    def at_step(number: int, kind: str, message: str | Words, hint: str, location: Location | None) -> Json:
        if variable := variables.get(number):
            call = variable.sheet and source.calls.get(variable.sheet.partition(".")[0])
            location = call or location or variable.location
        return _problem(kind, message, hint, location, [], source) | {"step": number}

    for check in (each for each in worked.checks if not each.ok):
        what = check.variable.meaning or check.variable.location.text
        ratio = say("ratio {}", check.printed_ratio) if check.printed_ratio else ""
        message = joined(say("{}", Words(", ", "、")), filter(None, (what, check.place, ratio)))
        yield at_step(check.number, "ng", message, "", None)
    for step, notice in worked.warned:
        yield at_step(step, "warning", notice.text, f"[{notice.name}]", notice.location)


def place_of(location: Location | None, source: Source) -> Json:
    """`file` is empty for the text on screen."""
    if not (location and location.file):
        return {"file": "", "line": 0}
    return {"file": "" if source.is_own(location.file) else source.folder.name_of(location.file), "line": location.line}


def _problem(
    kind: str, message: str | Words, hint: str, location: Location | None, spans: list[Span], source: Source
) -> Json:
    place, ranges = place_of(location, source), []
    if location and not place["file"] and 0 < location.line <= len(source.lines):
        columns = _columns(source.lines[location.line - 1], location.text, spans)
        ranges = [[source.offset(location.line, column) for column in span] for span in columns]
    return {"kind": kind, "message": translated(message), "hint": translated(hint), "ranges": ranges, **place}


def _columns(typed: str, folded: str, spans: list[Span]) -> list[Span]:
    """Spans count in the folded statement, where ≦ is two characters. Failing them, the line's code is marked."""
    code = code_of(typed).rstrip() or typed
    start, cuts = fold(typed).find(folded), range(len(typed) + 1)

    def reach(cut: int) -> int:
        return len(fold(typed[:cut])) - start

    found = [(bisect_right(cuts, first, key=reach) - 1, bisect_left(cuts, last, key=reach)) for first, last in spans]
    found = [(first, last) for first, last in found if folded and start >= 0 and 0 <= first < last <= len(typed)]
    return found or [(len(code) - len(code.lstrip()), len(code))]
