"""What verifying found, in words."""

from collections.abc import Iterator

from derive.notices import checks_held, with_warnings
from derive.record.content import Record
from derive.verify.report_file import Report
from derive.verify.verdict import Verdict
from derive.words import Words, joined, say

_MOST_LISTED = 20
_COUNTS_IN_JAPANESE = {"step": "{} ステップ", "row": "{} 行", "point": "{} 点", "warning": "注意 {} 件"}


def _counted(count: int, noun: str) -> Words:
    return Words(f"{count:,} {noun}{'' if count == 1 else 's'}", _COUNTS_IN_JAPANESE[noun].format(f"{count:,}"))


def headline(report: Report, verdict: Verdict) -> str:
    if verdict.findings:
        return say("NOT verified")
    if verdict.superseded:
        return say(
            "NOT verified: it agrees with its record (release {}), but a result has since been corrected or changed",
            report.record["version"],
        )
    if verdict.unchecked:
        return say("NOT verified: {}", verdict.unchecked)
    done = _summary_words(report.record) if "summary" in report.record else _sheet_words(report.record)
    return say("verified, record {} ({})", report.fingerprint, joined(say("{}", Words("; ", "。")), done))


def _sheet_words(record: Record) -> Iterator[str | Words]:
    steps, checks = sum(len(sheet["steps"]) for sheet in record["sheets"]), record["checks"]
    yield say("{} recomputed", _counted(steps, "step")) if steps else say("no steps to recompute")
    if checks:
        holding = sum(check["ok"] for check in checks)
        yield checks_held(holding, len(checks), len(record["warnings"]))
    elif record["warnings"]:
        yield _counted(len(record["warnings"]), "warning")
    if record["opening"]:
        yield say("the summary not recomputed")


def _summary_words(record: Record) -> Iterator[str | Words]:
    """The verdict is the summary's, which covers more than the steps that are printed."""
    summary, steps = record["summary"], sum(len(sheet["steps"]) for sheet in record["sheets"])
    verdict, what = (
        say("{}{}", summary["verdict"], with_warnings(len(summary["warnings"]))),
        Words("the study", "検討結果"),
    )
    if verdicts := summary["outcomes"].get("verdict"):
        what = _counted(len(verdicts), "row" if summary["kind"] == "batch" else "point")
        verdict += ": " + ", ".join(f"{word} {verdicts.count(word):,}" for word in ("OK", "NG", "ERROR"))
    yield say("{} and {} recomputed", what, _counted(steps, "step")) if steps else say("{} recomputed", what)
    yield verdict


def details(verdict: Verdict) -> list[str]:
    lines = [each.worded for each in dict.fromkeys([*verdict.findings, *verdict.superseded])]
    if not lines:
        return verdict.notes
    return [*lines[:_MOST_LISTED], *([say("…and more.")] if len(lines) > _MOST_LISTED else ())]
