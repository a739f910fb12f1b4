"""Whether a report still says what its record computes."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from derive import version
from derive.catalogue.library import Library
from derive.errors import DeriveError
from derive.files import PathLike
from derive.record.content import Record, content, encoded, without_place
from derive.record.tokens import CONVERGENCE, COVER, IN_SUMMARY, PROSE
from derive.render.summaries.document import SummaryDocument
from derive.render.summaries.verdicts import summary_wording
from derive.render.view.blocks import Claim, claims_in
from derive.render.view.document import Document
from derive.sheets.prose import Element
from derive.verify.catalogue_changes import catalogue_differences, moved_results
from derive.verify.corrections import corrected_places, corrections_since, explained
from derive.verify.marks import chapter_row_differences
from derive.verify.page_checks import MOST_FINDINGS, outcomes, page_differences
from derive.verify.page_words import Finding
from derive.verify.rebuilding import Rebuilder
from derive.verify.recorded_values import value_differences, withdrawn_warnings
from derive.verify.report_file import Report
from derive.verify.workbook import Workbook
from derive.words import Words, joined, say

# A numerical model's last digits depend on the machine.
_TOLERANCE, _MODEL_TOLERANCE = 1e-9, 1e-6


@dataclass
class Verdict:
    """`findings` are edits. `superseded` are results that a later release or catalogue works out differently.

    `unchecked` says why the sheet or its summary could not be recomputed. `notes` say what else could not be
    compared, and what has changed without moving a number.
    """

    findings: list[Finding] = field(default_factory=list)
    superseded: list[Finding] = field(default_factory=list)
    unchecked: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return not (self.findings or self.superseded or self.unchecked)

    def add(self, findings: Iterable[Finding]) -> None:
        self.findings += islice(findings, MOST_FINDINGS)


def verify(report: Report, catalogues: Iterable[PathLike] = ()) -> Verdict:
    verdict, library, record = Verdict(), Library(catalogues), report.record
    with TemporaryDirectory(prefix="derive-") as name:
        scratch = Path(name).resolve()
        try:
            document, is_exact = _recompute(record, scratch, verdict)
        except DeriveError as error:
            if (by := record["version"]) == version.RELEASE:
                verdict.findings.append(
                    Finding("the record", say("it cannot be recomputed: {}", _cause(error, scratch)))
                )
            else:
                verdict.unchecked = say("this release refuses what {} accepted: {}", by, _cause(error, scratch))
            return verdict
        is_exact = is_exact and verdict.holds
        _compare_with_today(record, document, library, scratch / "today", verdict)
        if _is_table(record) and report.page:
            verdict.add(_table_differences(report, document, verdict))
        elif report.page:
            claims = [] if verdict.superseded else _claims(document)
            verdict.add(page_differences(report, document, claims, is_exact, verdict.notes))
    own = (each["name"] for each in record["sources"] if each["name"] and not each["built_in"])
    if unseen := [name for name in dict.fromkeys(own) if name not in library.own]:
        verdict.notes.append(
            say(
                "The author's own formulas ({}) were taken from the record. To compare them with a catalogue, "
                "add --catalogue DIR.",
                ", ".join(unseen),
            )
        )
    return verdict


def _claims(document: Document) -> list[Claim]:
    return [*claims_in(document.opening), *getattr(document, "claims", list)()]


def _is_table(record: Record) -> bool:
    return "summary" in record and record["summary"]["form"] == "table"


def _table_differences(report: Report, document: Document, verdict: Verdict) -> Iterator[Finding]:
    if not isinstance(report.page, Workbook):
        yield Finding("the record", say("it is that of a result table, which has no pages"))
    elif isinstance(document, SummaryDocument) and not verdict.superseded:
        from derive.verify.result_workbook import table_differences

        yield from table_differences(report, report.page, document.summary, verdict.notes)


def _cause(error: DeriveError, scratch: Path) -> str:
    place = f"{error.location}: ".replace(f"{scratch / 'sheet'}{os.sep}", "") if error.location else ""
    return place + error.message


def _tolerance(document: Document) -> float:
    has_model = any(step.outcome for each in document.calculations for step in each.steps)
    return _MODEL_TOLERANCE if has_model else _TOLERANCE


def _compare_with_today(record: Record, document: Document, library: Library, scratch: Path, verdict: Verdict) -> None:
    """Work the sheets again with today's catalogue. A change that moves no number and no verdict is only a note."""
    changes = list(islice(catalogue_differences(record, library), MOST_FINDINGS))
    if not changes and record["version"] == version.RELEASE:
        return
    calculations, moved = document.calculations, []
    try:
        if any(entry["built_in"] or entry["name"] in library.own for entry in record["sources"]):
            rebuilder = Rebuilder(record, scratch, library)
            calculations = tuple(map(rebuilder.calculation, record["sheets"]))
            if changes and isinstance(document, SummaryDocument):
                from derive.verify.recorded_summary import moved_outcomes

                moved = list(islice(moved_outcomes(record["summary"], document.summary, rebuilder), MOST_FINDINGS))
    except DeriveError as error:
        verdict.superseded += [
            *changes,
            Finding("the catalogue", say("it now refuses the sheet: {}", _cause(error, scratch))),
        ]
        return
    then, today = (content(each, document.is_book) for each in (document.calculations, calculations))
    if moved := [*islice(moved_results(record, then, today, _tolerance(document)), MOST_FINDINGS), *moved]:
        verdict.superseded += explained([*changes, *moved], corrected_places(record, document.calculations))
        return
    verdict.notes += [say("{}. No number or verdict moves.", each.worded) for each in changes]
    known = set(map(without_place, record["warnings"]))
    verdict.notes += [
        say("Written today, it would warn: {}", each) for each in today["warnings"] if without_place(each) not in known
    ]


def _recompute(record: Record, scratch: Path, verdict: Verdict) -> tuple[Document, bool]:
    """The document again, and whether this release would print the very same pages for it."""
    rebuilder = Rebuilder(record, scratch)
    calculations, folder = tuple(map(rebuilder.calculation, record["sheets"])), rebuilder.wording_folder()
    document = Document(calculations, folder, record["title"], (Element("paragraph"),) if record["opening"] else ())
    corrected = corrected_places(record, calculations)
    has, due = record, content(calculations, document.is_book)
    if not _is_same_maths(record, document):
        has, due = _without_typesetting(has), _without_typesetting(due)
    found = list(islice(value_differences(has, due, _tolerance(document)), MOST_FINDINGS))
    verdict.notes += [say("Written today, it would not warn: {}", each) for each in withdrawn_warnings(has, due)]
    verdict.add(each for each in found if each.place not in corrected)
    verdict.superseded += explained([each for each in found if each.place in corrected], corrected)
    if "summary" in record:
        document = _with_summary(record, document, rebuilder, bool(corrected), verdict)
    elif record["opening"]:
        verdict.notes.append(say("The opening summary was compared with the record's copy of it, not recomputed."))
        if since := corrections_since(record):
            listed = joined(say("{}", Words("; ", "、")), (each.what for each in since))
            verdict.notes.append(
                say("Make the report again if its sheet uses what has since been corrected: {}.", listed)
            )
        verdict.add(chapter_row_differences(record))
    vars(document)["record"] = encoded(record)  # the pages carry the fingerprint of the record as it was written
    if verdict.findings or _is_table(record):
        return document, False
    return document, _is_listed_exactly(record, document, rebuilder.is_whole, verdict)


def _is_same_maths(record: Record, document: Document) -> bool:
    return record.get("prose_maths", document.prose_maths) == document.prose_maths


def _without_typesetting(record: Record) -> Record:
    """What can be typeset depends on the release of latex2mathml."""
    return record | {"warnings": [each for each in record["warnings"] if "[not-typeset" not in each]}


def _with_summary(
    record: Record, plain: Document, rebuilder: Rebuilder, is_corrected: bool, verdict: Verdict
) -> Document:
    from derive.render.summaries.schedule import with_schedule
    from derive.verify import recorded_summary  # which needs numpy and polars

    if obstacle := recorded_summary.obstacle(entry := record["summary"]):
        verdict.unchecked = say("its summary cannot be recomputed, because {}", obstacle)
        return plain
    summary = recorded_summary.rebuilt_summary(entry, rebuilder)
    wording = summary_wording(summary.cover, plain.template)
    if _is_table(record):
        document: Document = SummaryDocument(plain.calculations, None, plain.name, plain.opening, summary=summary)
    else:
        document = with_schedule(SummaryDocument.of(summary, plain.calculations, plain.template))
    found = chain(
        recorded_summary.outcome_differences(entry, summary),
        recorded_summary.claim_differences(record, _claims(document)),
        recorded_summary.chapter_differences(record, summary, wording),
        recorded_summary.warning_differences(record, summary, wording, verdict.notes),
    )
    (verdict.superseded if is_corrected else verdict.findings).extend(islice(found, MOST_FINDINGS))
    if entry["kind"] == "batch":
        verdict.notes.append(say("The members were taken from the record, as they were read from the table."))
    return document


def _is_listed_exactly(record: Record, document: Document, is_whole: bool, verdict: Verdict) -> bool:
    """Whether the record lists the very numbers that this release would print. Where it need not, less is asked."""
    is_ours = record["version"] == version.RELEASE and is_whole
    lacks_summary = record["opening"] and not isinstance(document, SummaryDocument)
    listed, due = record["shown"], document.shown_numbers()
    if not (is_same_maths := _is_same_maths(record, document)):
        # A warning of what cannot be typeset is counted in every verdict.
        is_ours &= record["warnings"] == content(document.calculations, document.is_book)["warnings"]

    def is_held(place: str) -> bool:
        if lacks_summary and (place == COVER or (verdict.unchecked and place.startswith(IN_SUMMARY))):
            return False
        return is_same_maths or not place.endswith(PROSE)

    # A summary of no member stands on one empty calculation, which is not drawn.
    is_summary_alone = lacks_summary and not any(each.items for each in document.calculations)
    listed, due = ([each for each in side if is_held(each[0]) and not is_summary_alone] for side in (listed, due))
    if not is_same_maths and record["version"] == version.RELEASE:
        verdict.notes.append(say("Another release of latex2mathml set the maths in the prose."))
    if listed == due:
        return is_whole and is_same_maths and not lacks_summary
    if is_ours:
        verdict.add(_listing_differences(listed, due))
    else:
        verdict.add(_outcomes_not_listed(record))
        verdict.notes.append(
            say("Some of the working is not laid out as this release would, and was compared with the record.")
        )
    return False


def _listing_differences(listed: list[list[str]], due: list[list[str]]) -> Iterator[Finding]:
    steady, steady_due = ([each for each in entries if not each[0].endswith(CONVERGENCE)] for entries in (listed, due))
    for has, worked in zip([*steady, ["", ""]], [*steady_due, ["", ""]], strict=False):
        if has != worked:
            yield Finding(
                worked[0] or has[0], say("the numbers that the record lists for the page are not the recomputed ones")
            )
            if has[0] != worked[0]:
                return


def _outcomes_not_listed(record: Record) -> Iterator[Finding]:
    listed: dict[str, list[str]] = {}
    for place, text in record["shown"]:
        listed.setdefault(place, []).extend(text.split())
    for place, tokens in outcomes(record).items():
        if absent := [token for token in tokens if token not in listed.get(place, ())]:
            yield Finding(place, say("the numbers that the record lists for the page lack {}", " ".join(absent)))
