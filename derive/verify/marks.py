"""Whether a summary's page still has each mark beside its verdict, where its words cannot all be compared."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from derive.record.content import Record
from derive.record.tokens import COVER, IN_SUMMARY, TOKEN, row_place
from derive.render.view.blocks import Claim
from derive.verify.page_words import Finding
from derive.verify.report_file import Report
from derive.words import say

_BLANK = re.compile("[\\s\u00ad\u200b-\u200f\u2060\ufe00-\ufe0f]")
# As release 0.1.0 titled a row's steps. Its records say no more of which row that is.
_FIRST_TITLES = re.compile("Row ([0-9]{1,9})(?:: .*)?|([0-9]{1,9}) 行目(?:：.*)?")


def _squeezed(texts: Sequence[str]) -> str:
    """A claim's texts have points, whatever mark the page has."""
    return _BLANK.sub("", unicodedata.normalize("NFKC", "".join(texts))).replace("−", "-").replace(",", ".")


def _count(run: str, page: str) -> int:
    """Row 3 is not found in row 13."""
    found, at = 0, page.find(run)
    while at >= 0:
        found += not (at and run[0].isdigit() and page[at - 1].isdigit())
        at = page.find(run, at + 1)
    return found


def mark_differences(
    report: Report, claims: Sequence[Claim], pieces: Sequence[str], fresh: Callable[[], Sequence[str]]
) -> Iterator[Finding]:
    """`fresh` gives the text of a page made now. It shows what a format does not keep, and what stands there twice."""
    record, page = report.record, _squeezed(pieces)
    due = cache(lambda: _squeezed(fresh()))
    for claim in claims:
        run = _squeezed(claim.run)
        if run and (found := _count(run, page)) != 1 and (wanted := _count(run, due())) not in (0, found):
            yield _finding(claim.place, claim.run, is_repeated=found > wanted)
    if "summary" not in record:
        yield from _unmarked_chapter_rows(report, page)
    for warning in record["summary"]["warnings"] if claims else ():
        # A format may not keep every character, which a fresh page shows if it still has this warning.
        if (text := _squeezed([warning])) not in page and (text in due() or warning.isascii()):
            yield Finding("the summary", say("the page no longer shows the warning “{}”", warning[:100]))
    yield from _retitled(record, page)


def _finding(place: str, texts: Sequence[str], is_repeated: bool = False) -> Finding:
    text = " ".join(filter(None, texts))[:100]
    return Finding(
        place, say("the page repeats “{}”", text) if is_repeated else say("the page no longer shows “{}”", text)
    )


def _chapters(record: Record) -> Iterator[tuple[int, Record]]:
    """The sheets that stand for a row of a batch."""
    for number, sheet in enumerate(record["sheets"], 1):
        title, member = sheet["header"]["title"], sheet["header"]["member"]
        if sheet["text"] and title != record["title"] and title.endswith(member):
            yield number, sheet


def _retitled(record: Record, page: str) -> Iterator[Finding]:
    """A title stands in the contents and over its sheet, but a template may leave out either."""
    for number, sheet in _chapters(record):
        title, member = sheet["header"]["title"], sheet["header"]["member"]
        lead = _squeezed([f"{number}.", title.removesuffix(member)])
        if member and member.isprintable() and page.count(lead) != page.count(lead + _squeezed([member])):
            yield Finding(f"sheet {number} ({title})", say("the page gives it another title"))


def _row_number(sheet: Record) -> str:
    found = _FIRST_TITLES.fullmatch(sheet["header"]["title"])
    return found[1] or found[2] if found else ""


def _unmarked_chapter_rows(report: Report, page: str) -> Iterator[Finding]:
    for _, sheet in _chapters(report.record):
        if number := _row_number(sheet):
            member = sheet["header"]["member"]
            # In such a PDF a row may go over to the next page after its first line.
            shown = member.partition(" ")[0][:6] if report.extension == ".pdf" else member
            if _squeezed([number, shown]) not in page:
                yield _finding(IN_SUMMARY + row_place(int(number), [member]), [number, member])


def _governing(sheet: Record) -> Record:
    def severity(check: Record) -> tuple[bool, float]:
        return not check["ok"], (-1 if check["ok"] else float("inf")) if check["ratio"] is None else check["ratio"]

    return max((step for step in sheet["steps"] if "ok" in step), key=severity, default={})


def chapter_row_differences(record: Record) -> Iterator[Finding]:
    """In a record with no summary of its own, a row whose steps follow must be listed with their ratio and verdict."""
    listed = " ".join(["", *(text for place, text in record["shown"] if place == COVER), ""])
    for _, sheet in _chapters(record):
        number, member, check = _row_number(sheet), sheet["header"]["member"], _governing(sheet)
        titles = {token for step in sheet["steps"] if "ok" in step for token in TOKEN.findall(step["title"])}
        if not (number and "ok" in check) or titles & {"OK", "NG"}:
            continue
        lead = " ".join([number, *TOKEN.findall(member)])
        end = " ".join([*TOKEN.findall(check["printed_ratio"]), "OK" if check["ok"] else "NG"])
        if not re.search(rf" {re.escape(lead)} (?:[^ON ]+ ){{0,200}}?{re.escape(end)} ", listed):
            yield Finding(
                IN_SUMMARY + row_place(int(number), [member]), say("its steps give {}, but the summary does not", end)
            )
