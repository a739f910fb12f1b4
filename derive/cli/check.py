"""derive check"""

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterator

from derive.catalogue.audit import Audit, audit
from derive.catalogue.library import Library
from derive.cli.main import FAILED, FINE
from derive.cli.options import add_catalogue
from derive.evaluate.rounding import significant

_OUTCOMES = {
    "reproduced": "reproduced",
    "inferred": "reproduced with inferred inputs",
    "fitted": "reproduced with fitted inputs",
    "erratum": "errata",
    "known": "known differences",
    "failed": "failed",
}


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sources", nargs="*", metavar="SOURCE", help="only these (default: your catalogue's, else all)")
    parser.add_argument(
        "-v", "--verbose", action="store_true", help="list each difference, derivation and coverage row"
    )
    add_catalogue(parser)


def run(arguments: Namespace) -> int:
    library = Library(arguments.catalogue)
    failures = 0
    for name in arguments.sources or sorted(library.own) or library.names():
        found = audit(library.source(name), library)
        print("\n".join([*_summary(found), *(_details(found) if arguments.verbose else ())]), flush=True)
        for failure in found.failures:
            print(failure, file=sys.stderr)
            failures += 1
    print(f"{failures} failed" if failures else "All checks pass.")
    return FAILED if failures else FINE


def _counted(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {label}" for label, count in counts.items())


def _summary(found: Audit) -> Iterator[str]:
    outcomes = Counter(each.outcome for each in found.published)
    right = sum(each.outcome != "failed" for each in found.examples)
    yield f"{found.source.name}: {len(found.source.formulas)} formulas, dimensions hold"
    if found.examples:
        yield f"  worked examples: {right} of {len(found.examples)} reproduced"
    if found.published:
        counts = ", ".join(
            f"{outcomes[key]} {label}" for key, label in _OUTCOMES.items() if key != "failed" or outcomes[key]
        )
        yield f"  {len(found.published)} published values: {counts}"
    if found.derivations:
        yield f"  {len(found.derivations)} derivations: {_counted(Counter(each.status for each in found.derivations))}"
    if found.coverage:
        yield f"  coverage: {_counted(Counter(row.status for row in found.coverage))}"


def _details(found: Audit) -> Iterator[str]:
    for each in found.published:
        if each.outcome in ("erratum", "known"):
            ours = f"{significant(each.computed, 6)} {each.unit.printed}".strip()
            yield f"    {each.outcome}: {each.cite} {each.name}: printed {each.printed}, ours {ours}"
            yield f"      {each.reason.get('en')}"
    for derivation in found.derivations:
        yield f"    {derivation.status}: {derivation.title.get('en')}"
    for row in found.coverage:
        yield f"    {row.status}: {row.label}: {', '.join(row.entries) or row.note.get('en')}"
