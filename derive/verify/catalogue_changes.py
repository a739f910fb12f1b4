"""A record's formulas against today's catalogue, and what today's would make of its sheets."""

import re
from collections import Counter
from collections.abc import Iterator

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.library import Library
from derive.catalogue.restating import restated
from derive.errors import DeriveError
from derive.language.names import NAME
from derive.record.content import Record, sheet_prefix
from derive.record.formulas import meaning_of, source_entry
from derive.record.tokens import step_place
from derive.verify.page_words import Finding
from derive.verify.quantities import quantity_text, same_ratio, same_value
from derive.words import Words, say

_PARTS_IN_JAPANESE = {"equation": "式", "range": "適用範囲", "default": "既定値"}


def catalogue_differences(record: Record, library: Library) -> Iterator[Finding]:
    """Shipped formulas against this release's, and the author's own against any folder that was named."""
    for index, entry in enumerate(record["sources"]):
        name, catalogue = entry["name"], Library() if entry["built_in"] else library
        if not (entry["built_in"] or name in library.own):
            continue
        for formula in entry["formulas"]:
            try:
                text = _change(entry, formula, *catalogue.find(f"{name}.{formula}"))
            except DeriveError:
                text = say("{}.{} is no longer in the catalogue", name, formula)
            if text:
                yield Finding(_first_use(record, index, f"{name}.{formula}"), text)


def _change(entry: Record, name: str, source: Source, formula: Declaration) -> str:
    was, now = meaning_of(entry, name), meaning_of(source_entry(source, [formula]), formula.name)
    if was == _in_former_names(now, was, formula):
        return "" if name == formula.name else say("{}.{} is now called {}", source.name, name, formula.id)
    converted, restatement = restated(source, formula, entry["units"])  # as `in_units` would have given it
    if was == _in_former_names(meaning_of(source_entry(converted, [restatement]), formula.name), was, formula):
        return ""
    renamed = _in_former_names(now, was, formula)
    part = next(key for key in (*renamed, *was) if renamed.get(key) != was.get(key))
    change = say(
        "the report used {}, and the catalogue now has {}", was.get(part) or say("none"), now.get(part) or say("none")
    )
    return say("the {} of {} has changed: {}", Words(part, _PARTS_IN_JAPANESE.get(part, part)), formula.id, change)


def _in_former_names(now: dict[str, str], was: dict[str, str], formula: Declaration) -> dict[str, str]:
    """Today's formula with each symbol under the name that the record knows it by."""
    recorded = set(re.findall(NAME, " ".join(was.values())))
    names = {
        name: old
        for name, symbol in formula.symbols.items()
        if name not in recorded
        for old in symbol.formerly
        if old in recorded
    }
    return {key: re.sub(NAME, lambda name: names.get(name[0], name[0]), text) for key, text in now.items()}


def _first_use(record: Record, source: int, formula_id: str) -> str:
    for number, sheet in enumerate(record["sheets"], 1):
        prefix = sheet_prefix(record, number)
        for step in sheet["steps"] if source in sheet["sources"] else ():
            if step["formula"] == formula_id:
                return prefix + step_place(step["step"], step["name"])
    return "the catalogue"


def moved_results(record: Record, then: Record, today: Record, tolerance: float) -> Iterator[Finding]:
    """The numbers and verdicts that differ between the sheets worked with the recorded formulas and with today's."""
    for number, sheets in enumerate(zip(then["sheets"], today["sheets"], strict=True), 1):
        was, now = (_by_identity(each["steps"]) for each in sheets)
        for step, other in ((was[key], now[key]) for key in was if key in now):
            if "ok" in step and (step["ok"] != other["ok"] or not same_ratio(step, other, tolerance)):
                had, has = (f"{'OK' if each['ok'] else 'NG'} {each['printed_ratio']}".strip() for each in (step, other))
            elif not same_value(step, other, tolerance):
                had, has = quantity_text(step, other), quantity_text(other, step)
            else:
                continue
            place = sheet_prefix(record, number) + step_place(step["step"], step["name"])
            yield Finding(place, say("the report has {}, and today's formulas give {}", had, has))


def _by_identity(steps: list[Record]) -> dict[tuple[str, int], Record]:
    """A step is known by the sheet's name for it, or as the nth check or the nth use of its formula."""
    found: dict[tuple[str, int], Record] = {}
    seen: Counter[str] = Counter()
    for step in steps:
        kind = "" if "ok" in step else step["name"] if step["key"] == step["name"] else step["formula"]
        if kind is not None:
            seen[kind] += 1
            found[kind, seen[kind]] = step
    return found | ({("the last step", 0): steps[-1]} if steps and steps[-1]["formula"] else {})
