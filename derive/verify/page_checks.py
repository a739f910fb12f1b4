"""How closely a report's pages can be compared, given its format, its template and the release that wrote it."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from derive import version
from derive.record.content import Record, sheet_prefix
from derive.record.tokens import TOKEN, as_listed, step_place
from derive.render.formats import render
from derive.render.view.blocks import Claim
from derive.render.view.document import Document
from derive.verify.marks import mark_differences
from derive.verify.page_words import FINGERPRINT, Finding, Leeway, Shown
from derive.verify.report_file import Content, Report, open_page
from derive.verify.workbook import Workbook
from derive.words import say

MOST_FINDINGS = 200


def page_differences(
    report: Report, document: Document, claims: Sequence[Claim], is_exact: bool, notes: list[str]
) -> Iterator[Finding]:
    """`document` is the recomputed one. It `is_exact` if this release can draw it as the record lists it."""
    assert report.page
    record, template = report.record, report.record["template"]
    is_templated = bool(template) and report.extension in template["formats"]
    drawn = cache(lambda: render(document, report.extension))
    fresh = drawn() if is_exact else None
    if fresh == report.data:
        return
    page, fresh_page = report.page.content(), cache(lambda: open_page(drawn(), report.extension).content())
    yield from _fingerprint_differences(report, page, is_optional=is_templated)
    # Only then must a fresh report say the very same.
    is_binding = record["version"] == version.RELEASE and not is_templated
    if count := getattr(report.page, "annotations", int)():
        notes.append(
            say("The PDF carries comments or stamps ({}), which can cover its text and were not compared.", count)
        )
    if isinstance(report.page, Workbook):
        yield from report.page.findings(Workbook(fresh) if fresh and is_binding else None, record)
        return
    yield from (Finding(*each) for each in page.concealed)
    if record["opening"]:
        yield from mark_differences(report, claims, page.pieces, lambda: fresh_page().pieces)
    shown = Shown(record["shown"], report.fingerprint, record["opening"])
    if fresh:
        due = fresh_page()
        differences = list(islice(shown.text_differences(page.pieces, due.pieces), MOST_FINDINGS))
        if is_binding:
            differences += _surround_differences(shown, page, due, template)
        if is_binding or not differences:
            yield from differences
            return
    marks = say(", marks") if claims else ""
    notes.append(say("The pages' numbers, units{} and verdicts were compared, but not their words.", marks))
    yield from shown.number_differences(page.pieces, _leeway(report, is_templated))


def outcomes(record: Record) -> dict[str, list[str]]:
    """By place, what a page must show whatever its layout: an input's value, a step's result, ratio and verdict."""

    def listed(text: str, count: int | None = None) -> list[str]:
        return as_listed(" ".join(TOKEN.findall(text)[:count]), record["sheets"][0]["header"])

    found = {}
    for number, sheet in enumerate(record["sheets"], 1):
        prefix = sheet_prefix(record, number)
        for step in sheet["steps"]:
            text = f"{step['printed_ratio']} {'OK' if step['ok'] else 'NG'}" if "ok" in step else ""
            tokens = listed(text) if text else listed("".join(step["printed"][-1:]), 1)
            found[prefix + step_place(step["step"], step["name"])] = tokens
        for given in sheet["inputs"]:
            if given["key"] == given["name"] and not given["stated"].lstrip("-").startswith("."):
                found[f"{prefix}input {given['name']}"] = listed(given["stated"], 1)
    return found


def _fingerprint_differences(report: Report, page: Content, is_optional: bool) -> Iterator[Finding]:
    if any(report.fingerprint in piece for piece in (*page.margins, *page.pieces)):
        return
    if printed := FINGERPRINT.search("\n".join([*page.margins, *page.pieces[-50:], *page.pieces[:50]])):
        cause = say(
            "the pages carry {}, but the record's own is {}: one of them was changed", printed[0], report.fingerprint
        )
        yield Finding("the fingerprint", cause)
    elif not is_optional:
        yield Finding("the fingerprint", say("the pages no longer carry {}", report.fingerprint))


def _surround_differences(shown: Shown, page: Content, due: Content, template: Record | None) -> Iterator[Finding]:
    if page.dress != due.dress and not template:
        yield Finding("the page", say("its styles, scripts or pictures were changed"))
    known = {*shown.read(due.margins).tokens, *(template["numbers"].split() if template else ())}
    # A word processor keeps the page numbers of its last layout, and no page is empty.
    strays = {each for each in shown.read(page.margins).tokens if each not in known} - set(
        map(str, range(len(page.pieces) // 10 + 2))
    )
    if strays:
        yield Finding("a header or footer", say("it has gained “{}”", " ".join(sorted(strays))[:60]))


def _leeway(report: Report, is_templated: bool) -> Leeway:
    """Typst and Word keep scripts and cases in an order of their own; HTML keeps the record's."""
    record, reorders = report.record, report.extension != ".html"
    if not is_templated:
        return Leeway(reorders)
    stated = [record["title"], *(str(text) for sheet in record["sheets"] for text in sheet["header"].values())]
    adds = frozenset((*record["template"]["numbers"].split(), *TOKEN.findall(" ".join(stated))))
    if not record["template"]["redraws_steps"]:
        return Leeway(reorders, adds)
    counters = map(str, range(max(len(sheet["steps"]) for sheet in record["sheets"]) + 1))
    steps = {place: tokens for place, tokens in outcomes(record).items() if place.endswith(")")}
    return Leeway(True, adds.union(counters), steps)
