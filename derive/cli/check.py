"""derive check"""

from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable, Iterator

from derive.catalogue.library import Library
from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_catalogue
from derive.evaluate.rounding import significant
from derive.evidence.audit import Audit, audit
from derive.words import Words, joined, say

_OUTCOMES = ("reproduced", "inferred", "fitted", "erratum", "known", "failed")
# Agreements that test no formula.
_IDLE = ("circular", "arithmetic", "rough")
_NAMES = {
    "reproduced": Words("reproduced", "再現"),
    "inferred": Words("inferred", "推定入力で再現"),
    "fitted": Words("fitted", "同定入力で再現"),
    "erratum": Words("erratum", "誤記"),
    "known": Words("known", "既知の差"),
    "failed": Words("failed", "不一致"),
    "circular": Words("circular", "循環"),
    "arithmetic": Words("arithmetic", "原典内の検算"),
    "rough": Words("rough", "桁数不足"),
    "proved": Words("proved", "証明済み"),
    "approximation": Words("approximation", "近似"),
    "only numerically checked": Words("only numerically checked", "数値でのみ確認"),
    "declared": Words("declared", "収録"),
    "lost": Words("lost", "写しで欠落"),
    "cited": Words("cited", "引用のみ"),
    "data": Words("data", "データ"),
    "missing": Words("missing", "未収録"),
    "unaccounted": Words("unaccounted", "扱いが不明"),
    "formula": Words("formula", "式"),
    "derivation": Words("derivation", "導出"),
    "published value": Words("published value", "原典の数値"),
    "value": Words("value", "数値"),
}
_IN_A_TALLY = {
    "inferred": "reproduced with inferred inputs",
    "fitted": "reproduced with fitted inputs",
    "known": "known difference",
    "arithmetic": "the source's own arithmetic",
    "rough": "too roughly printed",
}
_COMMA = say("{}", Words(", ", "、"))
_PLURALS = {"erratum": "errata"} | {
    noun: f"{noun}s"
    for noun in ("known difference", "approximation", "formula", "derivation", "published value", "value")
}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "sources", nargs="*", metavar="SOURCE", help=say("only these (default: your catalogue's, else all)")
    )
    parser.add_argument(
        "-v", "--verbose", action="store_true", help=say("list each difference, derivation and coverage row")
    )
    add_catalogue(parser)


def run(arguments: Namespace) -> int:
    library, terminal = Library(arguments.catalogue), arguments.terminal
    failures = 0
    for name in arguments.sources or sorted(library.own) or library.names():
        found = audit(library.source(name), library)
        terminal.tell(*_summary(found), *(_details(found) if arguments.verbose else ()))
        for failure in found.failures:
            terminal.complain(failure)
            failures += 1
    terminal.tell(say("{} failed", failures) if failures else say("All checks pass."))
    return FAILED if failures else FINE


def _several(count: int, key: str) -> str:
    label = _IN_A_TALLY.get(key, key)
    english = label if count == 1 else _PLURALS.get(label, label)
    return say("{}", Words(f"{count} {english}", f"{_NAMES[key].ja} {count} 件"))


def _tally(counts: Counter[str], keys: Iterable[str]) -> str:
    return joined(_COMMA, (_several(counts[key], key) for key in keys))


def _summary(found: Audit) -> Iterator[str]:
    outcomes = Counter(each.outcome for each in found.published)
    right = sum(each.outcome != "failed" for each in found.examples)
    yield say("{}: {}, dimensions hold", found.source.name, _several(len(found.source.formulas), "formula"))
    if found.examples:
        yield say("  worked examples: {} of {} reproduced", right, len(found.examples))
    if found.published:
        counts = _tally(outcomes, (key for key in _OUTCOMES if key != "failed" or outcomes[key]))
        idle = _tally(outcomes, (key for key in _IDLE if outcomes[key]))
        published = _several(len(found.published), "published value")
        yield say("  {}: {}{}", published, counts, idle and say("; no test: {}", idle))
    if found.derivations:
        statuses = Counter(each.status for each in found.derivations)
        yield say("  {}: {}", _several(len(found.derivations), "derivation"), _tally(statuses, statuses))
    if found.coverage:
        statuses = Counter(row.status for row in found.coverage)
        yield say("  coverage: {}", _tally(statuses, statuses))
        missing = (row for row in found.coverage if row.status == "missing")
        yield from (say("    {}: {}: {}", _NAMES["missing"], row.label, row.note) for row in missing)


def _details(found: Audit) -> Iterator[str]:
    for each in found.published:
        if each.outcome in ("erratum", "known", "rough"):
            ours = f"{significant(each.computed, 6)} {each.unit.printed}".strip()
            yield say(
                "    {}: {} {}: printed {}, ours {}", _NAMES[each.outcome], each.cite, each.name, each.printed, ours
            )
            if each.reason:
                yield say("      {}", each.reason)
    entries = Counter((each.outcome, each.cite, each.entry, each.reason) for each in found.published)
    for (outcome, cite, entry, reason), count in entries.items():
        if outcome in ("inferred", "fitted", "circular", "arithmetic"):
            yield say("    {}: {} {}: {}", _NAMES[outcome], cite, entry, _several(count, "value"))
            if reason:
                yield say("      {}", reason)
    for derivation in found.derivations:
        yield say("    {}: {}", _NAMES[derivation.status], derivation.title)
    for row in (each for each in found.coverage if each.status != "missing"):
        yield say("    {}: {}: {}", _NAMES[row.status], row.label, ", ".join(row.entries) or row.note)
