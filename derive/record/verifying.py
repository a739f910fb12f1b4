"""Whether a report still says what its record computes."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import derive
from derive.calc.prose import Element
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.files import PathLike
from derive.record.building import Record, content, encoded
from derive.record.pages import FINGERPRINT, Finding, Leeway, Shown
from derive.record.reading import Content, Report, open_page
from derive.record.rebuilding import Rebuilder
from derive.record.recorded_values import catalogue_differences, value_differences
from derive.record.shown import CONVERGENCE, TOKEN, shown_numbers, step_place
from derive.record.workbook import Workbook
from derive.render.formats import render
from derive.render.view import Document

MOST_FINDINGS = 200
# A numerical model's last digits depend on the machine.
_TOLERANCE, _MODEL_TOLERANCE = 1e-9, 1e-6


@dataclass
class Verdict:
    """`findings` are edits or changed formulas. `notes` say what could not be compared."""

    findings: list[Finding] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, findings: Iterable[Finding]) -> None:
        self.findings += islice(findings, MOST_FINDINGS)


def verify(report: Report, catalogues: Iterable[PathLike] = ()) -> Verdict:
    verdict, library = Verdict(), Library(catalogues)
    page = report.page.content() if report.page else None
    with TemporaryDirectory(prefix="derive-") as name:
        scratch = Path(name).resolve()
        try:
            document, is_exact = _recompute(report.record, scratch, verdict)
        except DeriveError as error:
            place = f"{error.location}: ".replace(f"{scratch / 'sheet'}{os.sep}", "") if error.location else ""
            verdict.findings.append(Finding("the record", f"it cannot be recomputed: {place}{error.message}"))
            return verdict
        is_exact = is_exact and not verdict.findings
        verdict.add(catalogue_differences(report.record, library))
        if page:
            verdict.add(_fingerprint_differences(report, page))
            verdict.add(_page_differences(report, page, document, is_exact, verdict.notes))
    if own := [each["name"] for each in report.record["sources"] if each["name"] and not each["built_in"]]:
        if unseen := [name for name in dict.fromkeys(own) if name not in library.own]:
            verdict.notes.append(
                f"The author's own formulas ({', '.join(unseen)}) were taken from the record. "
                "To compare them with a catalogue, add --catalogue DIR."
            )
    return verdict


def _recompute(record: Record, scratch: Path, verdict: Verdict) -> tuple[Document, bool]:
    """The document again, and whether this release would print the very same pages for it."""
    rebuilder = Rebuilder(record, scratch)
    calculations = tuple(map(rebuilder.calculation, record["sheets"]))
    opening = (Element("paragraph"),) if record["opening"] else ()
    document = Document(calculations, rebuilder.wording_folder(), record["title"], opening)
    vars(document)["record"] = encoded(record)  # the pages carry the fingerprint of the record as it was written
    has_model = any(step.outcome for each in calculations for step in each.steps)
    fresh = content(calculations, document.is_book)
    verdict.add(value_differences(record, fresh, _MODEL_TOLERANCE if has_model else _TOLERANCE))
    if opening:
        verdict.notes.append("The opening summary was compared with the record's copy of it, not recomputed.")
    listed, due = (
        [entry for entry in entries if not (opening and entry[0] == "the cover")]
        for entries in (record["shown"], shown_numbers(document))
    )
    if listed == due or verdict.findings:
        return document, not opening and rebuilder.is_whole
    if record["version"] == derive.__version__ and rebuilder.is_whole:
        verdict.add(_listing_differences(listed, due))
    else:
        verdict.add(_outcomes_not_listed(record))
        verdict.notes.append(
            "Some of the working is not laid out as this release would, and was compared with the record."
        )
    return document, False


def _listing_differences(listed: list[list[str]], due: list[list[str]]) -> Iterator[Finding]:
    steady, steady_due = ([each for each in entries if not each[0].endswith(CONVERGENCE)] for entries in (listed, due))
    for has, worked in zip([*steady, ["", ""]], [*steady_due, ["", ""]], strict=False):
        if has != worked:
            yield Finding(
                worked[0] or has[0], "the numbers that the record lists for the page are not the recomputed ones"
            )
            if has[0] != worked[0]:
                return


def _outcomes(record: Record) -> dict[str, list[str]]:
    """By place, what a page must show whatever its layout: an input's value, a step's result, ratio and verdict."""
    outcomes = {}
    for number, sheet in enumerate(record["sheets"], 1):
        prefix = f"sheet {number}, " if len(record["sheets"]) > 1 or record["opening"] else ""
        for step in sheet["steps"]:
            text = f"{step['printed_ratio']} {'OK' if step['ok'] else 'NG'}" if "ok" in step else ""
            tokens = TOKEN.findall(text) if text else TOKEN.findall("".join(step["printed"][-1:]))[:1]
            outcomes[prefix + step_place(step["step"], step["name"])] = tokens
        for given in sheet["inputs"]:
            if given["key"] == given["name"] and not given["stated"].lstrip("-").startswith("."):
                outcomes[f"{prefix}input {given['name']}"] = TOKEN.findall(given["stated"])[:1]
    return outcomes


def _outcomes_not_listed(record: Record) -> Iterator[Finding]:
    listed: dict[str, list[str]] = {}
    for place, text in record["shown"]:
        listed.setdefault(place, []).extend(text.split())
    for place, tokens in _outcomes(record).items():
        if absent := [token for token in tokens if token not in listed.get(place, ())]:
            yield Finding(place, f"the numbers that the record lists for the page lack {' '.join(absent)}")


def _template_of(report: Report) -> Record | None:
    template = report.record["template"]
    return template if template and report.extension in template["formats"] else None


def _fingerprint_differences(report: Report, page: Content) -> Iterator[Finding]:
    text = "\n".join([*page.margins, *page.pieces[-50:], *page.pieces[:50]])
    if report.fingerprint in "\n".join([*page.margins, *page.pieces]):
        return
    if printed := FINGERPRINT.search(text):
        cause = (
            f"the pages carry {printed[0]}, but the record's own is {report.fingerprint}, so one of them was changed"
        )
        yield Finding("the fingerprint", cause)
    elif not _template_of(report):
        yield Finding("the fingerprint", f"the pages no longer carry {report.fingerprint}")


def _page_differences(
    report: Report, page: Content, document: Document, is_exact: bool, notes: list[str]
) -> Iterator[Finding]:
    record, template = report.record, _template_of(report)
    is_binding = is_exact and record["version"] == derive.__version__ and not template
    fresh = None
    if is_exact and (fresh := render(document, report.extension)) == report.data:
        return
    if count := getattr(report.page, "annotations", int)():
        notes.append(f"The PDF carries comments or stamps ({count}), which can cover its text and were not compared.")
    if isinstance(report.page, Workbook):
        yield from _cell_differences(report.page, Workbook(fresh) if fresh and is_binding else None, record)
        return
    shown = Shown(record["shown"], report.fingerprint)
    if fresh:
        due = open_page(fresh, report.extension).content()
        differences = list(islice(shown.text_differences(page.pieces, due.pieces), MOST_FINDINGS))
        if is_binding and page.dress != due.dress and not (differences or record["template"]):
            differences.append(Finding("the page", "its styles, scripts or pictures were changed"))
        if is_binding and (strays := _margin_tokens(shown, page) - _margin_tokens(shown, due)):
            differences.append(Finding("a header or footer", f"it has gained “{' '.join(sorted(strays))[:60]}”"))
        if is_binding or not differences:
            yield from differences
            return
    leeway = Leeway(reorders=report.extension != ".html")
    if template:
        counters = map(str, range(max(len(sheet["steps"]) for sheet in record["sheets"]) + len(record["sheets"]) + 1))
        stated = [record["title"], *(str(text) for sheet in record["sheets"] for text in sheet["header"].values())]
        adds = {*template["numbers"].split(), *TOKEN.findall(" ".join(stated))}
        steps = {
            place: tokens
            for place, tokens in _outcomes(record).items()
            if not place.split(", ")[-1].startswith("input")
        }
        redraws = template["redraws_steps"] and report.extension != ".docx"
        leeway = Leeway(
            leeway.reorders or redraws, frozenset((*adds, *(counters if redraws else ()))), steps if redraws else {}
        )
    notes.append("The pages' numbers, units and verdicts were compared, but not their words.")
    yield from shown.number_differences(page.pieces, leeway)


def _margin_tokens(shown: Shown, page: Content) -> set[str]:
    """Page numbers change when a word processor lays the pages out again."""
    return {
        each for each in shown.read(page.margins).tokens if not (each.isdigit() and int(each[:9]) <= len(page.margins))
    }


def _cell_differences(workbook: Workbook, fresh: Workbook | None, record: Record) -> Iterator[Finding]:
    if fresh:
        changes = list(workbook.differences(fresh))
    elif (rows := workbook.rows_changed_since_written()) is None:
        changes = [(("", 0), "it has lost the digests of its cells")]
    else:
        changes = [(row, f"row {row[1]} of {row[0]} was changed" if row[1] else "a name was changed") for row in rows]
    for row, text in changes:
        yield Finding((fresh or workbook).place_of(row, record), text)
