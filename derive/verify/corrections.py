"""The results that a release has put right, so that an older report which shows one is not taken for an edited one."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain

from derive.frozen import frozen
from derive.record.content import Record, sheet_prefix
from derive.record.tokens import step_place
from derive.verify.page_words import Finding
from derive.words import say
from derive.working.worked_sheet import Input, Step, WorkedSheet


@frozen
class Correction:
    """`touches` says whether the correction bears on an input or a step, as this release works it out."""

    release: str
    what: str
    touches: Callable[[Input | Step], bool]


def _has_notice(name: str) -> Callable[[Input | Step], bool]:
    return lambda item: isinstance(item, Step) and any(each.name == name for each in item.notices)


def _is_written_with(pattern: str) -> Callable[[Input | Step], bool]:
    return lambda item: bool(re.search(pattern, item.variable.location.text))


def _is_quadrature(item: Input | Step) -> bool:
    figures = item.outcome.convergence if isinstance(item, Step) and item.outcome and not item.formula else ()
    return any(each.name == "error" for each in figures)


_AFTER_A_SLASH = r"/[A-Za-z]+[0-9^]*\*(?:K|°[CF]|deg[CF])|rad/[A-Za-z]+\*|[A-Za-z]/\([A-Za-z][^ ()]*(?:/|\)\^)"
CORRECTIONS = [
    Correction(
        "0.2.0", say("closed forms that lose their digits by cancellation"), _has_notice("closed-form-set-aside")
    ),
    Correction("0.2.0", say("numerical integrals that stepped over a narrow peak or patch"), _is_quadrature),
    Correction("0.2.0", say("a plate's slip where its equilibrium is neutral"), _has_notice("neutral-equilibrium")),
    Correction("0.2.0", say("fractions of an inch, such as 3/4 in"), _is_written_with(r"[0-9] */ *[0-9]+ *in")),
    Correction("0.2.0", say("units such as W/m2*K, rad/kN*m and kN/(m/s)"), _is_written_with(_AFTER_A_SLASH)),
]


def _numbered(release: str) -> list[int]:
    return [int(part) for part in re.findall("[0-9]{1,9}", release)]


def corrections_since(record: Record) -> list[Correction]:
    return [each for each in CORRECTIONS if _numbered(each.release) > _numbered(record["version"])]


def corrected_places(record: Record, calculations: Sequence[WorkedSheet]) -> dict[str, Correction]:
    """Each place that a correction since the record's release reaches, itself or through what it is worked from."""
    since = corrections_since(record)
    places: dict[str, Correction] = {}
    for number, calculation in enumerate(calculations if since else (), 1):
        reached: dict[str, Correction] = {}
        for item in (each for each in calculation.items if isinstance(each, Input | Step)):
            behind = (reached.get(key) for key in item.bindings.values()) if isinstance(item, Step) else ()
            if found := next(chain((each for each in since if each.touches(item)), filter(None, behind)), None):
                name = item.variable.name
                place = step_place(item.number, name) if isinstance(item, Step) else f"input {name}"
                reached[item.variable.key] = places[sheet_prefix(record, number) + place] = found
    return places


def explained(findings: Sequence[Finding], places: Mapping[str, Correction]) -> Iterator[Finding]:
    """`findings`, with each correction named before the first of them that it reaches."""
    named = set()
    for finding in findings:
        if (correction := places.get(finding.place)) and correction not in named:
            named.add(correction)
            yield Finding(finding.place, say("release {} corrected {}", correction.release, correction.what))
        yield finding
