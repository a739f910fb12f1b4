"""A batch or a study worked out again from its record, and what the record says of it against that."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

import numpy as np

from derive import version
from derive.errors import DeriveError
from derive.plan.sheet import PlannedSheet
from derive.record.content import Record, header_entry, set_inputs
from derive.record.summary import MAX_RECORDED_CELLS, first_draws, outcome_entry
from derive.record.tokens import IN_SUMMARY, TOKEN, as_listed
from derive.render.summaries.batch import BatchSummary
from derive.render.summaries.summary import Summary
from derive.render.summaries.sweep import SweepSummary
from derive.render.summaries.verdicts import Say
from derive.render.view.blocks import Claim
from derive.studies.batch import work_out
from derive.studies.results import results_named
from derive.studies.sweep import Swept, sweep_over
from derive.units.kinds import Dimension
from derive.verify.page_words import Finding
from derive.verify.places import place_in_words
from derive.verify.quantities import stated_text
from derive.verify.rebuilding import Rebuilder
from derive.verify.recorded_table import recorded_members, series, unit_for
from derive.words import say

# A slope through a numerical model has few digits that every machine shares.
_TOLERANCE = 1e-6


def obstacle(entry: Record) -> str:
    """Why this summary cannot be worked out again here, if it cannot."""
    if entry["kind"] == "batch" and entry["table"] is None:
        return say("its table has over {:,} cells, too many for a record. Ask for it in parts", MAX_RECORDED_CELLS)
    if entry["kind"] == "uncertainty" and entry["first_draws"] != first_draws(entry["seed"]):
        return say("this numpy draws other samples from the seed than its author's did")
    return ""


def rebuilt_summary(entry: Record, rebuilder: Rebuilder) -> Summary:
    named, record = entry["sheet"], rebuilder.record
    has_files = {named["text"], *named["files"].values()} <= record["files"].keys()
    if not (has_files and max(named["sources"], default=-1) < len(record["sources"])):
        raise DeriveError(say("it lacks a file or a source that its summary names"))
    sheet = rebuilder.planned(named)
    program = sheet.program
    if entry["kind"] == "batch":
        worked = work_out(program, recorded_members(entry["table"], program))
        return BatchSummary(sheet, worked, entry["steps"], entry["member"])
    if entry["kind"] == "sweep":
        sweep = sweep_over(program, [_axis(each, sheet) for each in entry["axes"]])
        return SweepSummary(sheet, sweep, results_named(program, entry["results"]))
    # Only these two need sympy.
    from derive.render.summaries.sensitivity import SensitivitySummary
    from derive.render.summaries.uncertainty import UncertaintySummary
    from derive.studies.sensitivity import run_sensitivity
    from derive.studies.uncertainty import run_uncertainty

    if entry["kind"] == "sensitivity":
        return SensitivitySummary(sheet, run_sensitivity(program, entry["results"]))
    return UncertaintySummary(sheet, run_uncertainty(program, entry["samples"], entry["seed"]))


def _axis(entry: Record, sheet: PlannedSheet) -> Swept:
    variable = sheet.program.input_named(entry["input"])
    is_number = isinstance(variable.kind, Dimension)
    values = series(entry["values"], len(entry["values"]), float if is_number else str)
    array = values.to_numpy() if is_number else np.array(values.fill_null("").to_list(), dtype=object)
    return Swept(variable, array, unit_for(variable, entry["unit"]))


def outcome_differences(entry: Record, summary: Summary) -> Iterator[Finding]:
    """Each row's verdict and figures, whether or not the pages list that row."""
    yield from _differing(entry["outcomes"], summary, _against_recomputed)
    if entry["verdict"] != summary.word:
        yield Finding(
            "the summary", say("the record says {}, but recomputing gives {}", entry["verdict"], summary.word)
        )


def moved_outcomes(entry: Record, then: Summary, today: Rebuilder) -> Iterator[Finding]:
    was = outcome_entry(then.outcomes())
    return _differing(was, rebuilt_summary(entry, today), _against_today)


def _against_recomputed(has: str, due: str) -> str:
    return say("the record says {}, but recomputing gives {}", has, due)


def _against_today(has: str, due: str) -> str:
    return say("the report has {}, and today's formulas give {}", has, due)


def _differing(outcomes: Record, summary: Summary, sentence: Callable[[str, str], str]) -> Iterator[Finding]:
    for name, due in outcome_entry(summary.outcomes()).items():
        if len(has := outcomes.get(name, [])) != len(due):
            yield Finding("the summary", sentence(say("{:,} rows", len(has)), f"{len(due):,}"))
            return
        for position, (ours, theirs) in enumerate(zip(has, due, strict=True)):
            if ours != theirs and not is_near(ours, theirs):
                stated = figure_text(ours) if name == "verdict" else f"{name} " + figure_text(ours)
                yield Finding(IN_SUMMARY + summary.place(position), sentence(stated, figure_text(theirs)))


def is_near(first: object, second: object) -> bool:
    if not (type(first) is float and type(second) is float):
        return False
    return math.isclose(first, second, rel_tol=_TOLERANCE, abs_tol=1e-300)


def figure_text(value: object) -> str:
    return say("nothing") if value is None else f"{value:.7g}" if type(value) is float else str(value)[:60]


def warning_differences(record: Record, summary: Summary, wording: Say, notes: list[str]) -> Iterator[Finding]:
    has, due = record["summary"]["warnings"], summary.warnings(wording)
    if has == due:
        return
    if record["version"] == version.RELEASE:
        odd = next(iter([each for each in (*due, *has) if (each in has) != (each in due)] or due))
        yield Finding("the summary", say("the record's warnings are not the recomputed ones ({})", odd[:200]))
    elif len(has) != len(due):  # another release may warn of more, or of less
        if len(has) < len(due):
            notes += [say("Written today, it would warn: {}", each) for each in due if each not in has]
        else:
            notes += [say("Written today, it would not warn: {}", each) for each in has if each not in due]


def chapter_differences(record: Record, summary: Summary, wording: Say) -> Iterator[Finding]:
    """The sheets that follow the summary must be those of the rows that it chose, each under its own mark."""
    base, is_ours = record["summary"]["sheet"], record["version"] == version.RELEASE
    chapters = summary.chapters(wording) if record["summary"]["form"] == "report" else []
    sheets = [each for each in record["sheets"] if each["text"] is not None or each["call"] is not None]
    sources = {record["sources"][index]["name"]: index for index in base["sources"]}
    for number, (sheet, program) in enumerate(zip_longest(sheets, chapters), 1):
        if not (sheet and program):
            title = sheet["header"]["title"] if sheet else program.header.title
            text = (
                say("the steps of “{}” do not belong", title) if sheet else say("the steps of “{}” are missing", title)
            )
            yield Finding(f"sheet {number}", text)
            continue
        place, header = f"sheet {number} ({program.header.title or base['name']})", header_entry(program.header)
        for key, due in header.items():
            has = sheet["header"].get(key)
            is_reworded = key == "title" and not is_ours and _names_same_row(has, due, program.header.member)
            if has != due and not is_reworded:
                yield Finding(place, say("the record gives its {} as “{}” where “{}” belongs", key, has, due))
        given = {each["key"]: each for each in sheet["inputs"] if each["origin"] == "set" or "scatter" in each}
        wanted = {each["key"]: each for each in set_inputs(program)}
        for key in wanted | given:
            has, due = (stated_text(each[key]) if key in each else say("the sheet's value") for each in (given, wanted))
            if has != due:
                yield Finding(place, say("it takes {} as {}, but the summary takes {}", key, has, due))
        is_own = all(sources.get(record["sources"][index]["name"], index) == index for index in sheet["sources"])
        if not is_own or any(sheet[key] != base[key] for key in ("name", "text", "files")):
            yield Finding(place, say("it is not worked from the sheet and the formulas of the summary"))


def _names_same_row(title: str, due: str, member: str) -> bool:
    return member in title and TOKEN.findall(title) == TOKEN.findall(due)


def claim_differences(record: Record, claims: Sequence[Claim]) -> Iterator[Finding]:
    """The rows that the record lists for the page, against the recomputed ones, whatever their wording."""
    header = record["sheets"][0]["header"]
    has = [(place, as_listed(text, header)) for place, text in record["shown"] if place.startswith(IN_SUMMARY)]
    due = [(each.place, as_listed(" ".join(each.figures), header)) for each in claims]
    ours, theirs = (Counter(place for place, _ in side) for side in (has, due))
    needed = {place for place, tokens in due if tokens}
    for place in theirs | ours:
        if ours[place] > theirs[place]:
            yield Finding(
                place,
                say("the record lists it more than once") if theirs[place] else say("the record lists it in error"),
            )
        elif ours[place] < theirs[place] and place in needed:
            yield Finding(place, say("the record does not list it for the page"))
    has, due = ([each for each in side if ours[each[0]] == theirs[each[0]]] for side in (has, due))
    for (place, tokens), (wanted, figures) in zip(has, due, strict=True):
        remaining = iter(tokens)
        if place != wanted:
            yield Finding(
                wanted, say("the record lists {} in its place", place_in_words(place.removeprefix(IN_SUMMARY)))
            )
        elif not all(each in remaining for each in figures):
            yield Finding(
                place, say("the record lists “{}” where “{}” belongs", " ".join(tokens)[:60], " ".join(figures)[:60])
            )
