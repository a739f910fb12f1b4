"""A record's inputs, steps and checks against the recomputed ones."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from derive.errors import DeriveError
from derive.evaluate.quantities import parse_value
from derive.language.tree import ListOf, Negate, Number
from derive.record.content import Record, sheet_prefix, without_place
from derive.record.tokens import step_place
from derive.verify.page_words import Finding
from derive.verify.quantities import in_unit, quantity_text, same_ratio, same_value
from derive.words import rewritten, say

_WORKING = {
    "symbols": say("formula"),
    "numbers": say("working"),
    "printed": say("printed result"),
    "printed_ratio": say("printed ratio"),
}


def value_differences(record: Record, fresh: Record, tolerance: float) -> Iterator[Finding]:
    """Only the release that wrote a record is held to its very words and digits."""
    same_release = record["version"] == fresh["version"]
    named: dict[str, str] = {}
    for number, (sheet, due) in enumerate(zip(record["sheets"], fresh["sheets"], strict=True), 1):
        prefix = sheet_prefix(record, number)
        for has, worked in _pairs(sheet, due, same_release):
            entry = worked or has
            place = step_place(entry["step"], entry["name"]) if "uses" in entry else f"input {entry['name']}"
            named[f"{number}:{entry['key']}" if prefix else entry["key"]] = prefix + place
            if text := _entry_difference(has, worked, tolerance, same_release):
                yield Finding(prefix + place, text)
        if same_release and sheet.get("blocks") != due.get("blocks"):
            yield Finding(f"{prefix}the sheet", say("the record's branches or tables are not the recomputed ones"))
    for name in fresh["results"] | record["results"]:
        has, worked = record["results"].get(name), fresh["results"].get(name)
        if not (has and worked and same_value(has, worked, tolerance)):
            yield Finding(named.get(name, f"result {name}"), _says(has, worked))
    for has, worked in zip_longest(record["checks"], fresh["checks"]):
        entry = worked or has
        place = (f"sheet {entry['sheet']}, " if "sheet" in entry else "") + f"step {entry['step']}"
        place = next((each for each in named.values() if each.startswith(f"{place} (")), place) if has != worked else ""
        if not (has and worked and (has["step"] == worked["step"] or not same_release)):
            yield Finding(place, say("the record's list of checks does not match its steps"))
        elif text := _verdict_difference(has, worked, tolerance):
            yield Finding(place, text)
    withdrawn = withdrawn_warnings(record, fresh)
    has, worked = [each for each in record["warnings"] if each not in withdrawn], fresh["warnings"]
    if has != worked and (same_release or len(has) > len(worked)):  # a later release may warn of more
        odd = next(iter([each for each in (*worked, *has) if (each in has) != (each in worked)] or worked))
        place = odd.partition(":")[0]
        place = next((each for each in named.values() if each.startswith(f"{place} (")), place)
        yield Finding(
            place,
            say("the record's warnings are not the recomputed ones ({})", rewritten(odd, lambda text: text[:200])),
        )


def withdrawn_warnings(record: Record, fresh: Record) -> list[str]:
    """The doubts that another release had and this one has not. A range is in the record, so none can withdraw that."""
    if record["version"] == fresh["version"]:
        return []
    has, worked = ([(_doubt_in(each), each) for each in side["warnings"]] for side in (record, fresh))
    gone = Counter(name for name, _ in has) - Counter(name for name, _ in worked)
    texts = {without_place(each) for _, each in worked}
    return [each for name, each in has if name and name in gone and without_place(each) not in texts]


def _doubt_in(warning: str) -> str:
    if " as radians; " in warning:  # release 0.1.0 gave no names
        return "bare-angle"
    tag = re.search(r"\[([a-z-]+)(?:, [^][]*)?\]$", warning)
    return tag[1] if tag and tag[1] != "outside-range" else ""


def _pairs(has: Record, due: Record, same_release: bool) -> Iterator[tuple[Any, Any]]:
    """Another release may cut the working into other steps, or read a step as an input. Names and checks stay."""
    kinds = ("inputs", "steps")
    if same_release or all(
        [each["name"] for each in has[kind]] == [each["name"] for each in due[kind]] for kind in kinds
    ):
        yield from (pair for kind in kinds for pair in zip_longest(has[kind], due[kind]))
        return
    was, now = (
        {
            each["name"]: each
            for kind in kinds
            for each in side[kind]
            if each["key"] == each["name"] and "ok" not in each
        }
        for side in (has, due)
    )
    yield from ((was.get(name), now.get(name)) for name in now | was)
    yield from zip_longest(*([each for each in side["steps"] if "ok" in each] for side in (has, due)))


def _says(has: Record | None, worked: Record | None) -> str:
    return say("the record says {}, but recomputing gives {}", quantity_text(has, worked), quantity_text(worked, has))


def _entry_difference(has: Record | None, worked: Record | None, tolerance: float, same_release: bool) -> str:
    if not (has and worked):
        return say("the record's sheet does not give it") if has else say("the record lacks it")
    if not same_release and has["name"] == worked["name"] and ("uses" in has) != ("uses" in worked):
        return "" if same_value(has, worked, tolerance) else _says(has, worked)
    if any(has.get(key) != worked.get(key) for key in ("name", "formula", "origin", *["step"] * same_release)):
        return say(
            "the record has {} ({}) in its place",
            has["name"],
            has.get("formula") or has.get("origin") or say("no formula"),
        )
    if "ok" in worked and (text := _verdict_difference(has, worked, tolerance)):
        return text
    if has.get("failing_rows") != worked.get("failing_rows"):
        return say("the record's failing rows are not the recomputed ones")
    if not same_value(has, worked, tolerance):
        if "stated" in has:
            return say("the record says {}, but it was stated as {}", quantity_text(has, worked), worked["stated"])
        return _says(has, worked)
    if "stated" in has:
        if has["stated"] != worked["stated"] and (same_release or not _rounds(has["stated"], worked)):
            return say("the record states {}, but its sheet states {}", has["stated"], worked["stated"])
    elif same_release:
        for key, what in _WORKING.items():
            if has.get(key) != worked.get(key):
                ours, theirs = (" = ".join(each[key]) if key == "printed" else each.get(key) for each in (has, worked))
                return say("the record's {} is {}, but recomputing gives {}", what, ours, theirs)
    elif "ok" in worked:
        if has["printed_ratio"] and not _rounds(has["printed_ratio"], {"value": worked["ratio"], "unit": ""}):
            return say(
                "the record's printed ratio is {}, but recomputing gives {}", has["printed_ratio"], worked["ratio"]
            )
    elif wrong := [each for each in has["printed"] if each not in worked["printed"] and not _rounds(each, worked)]:
        return say("the record prints {}, but recomputing gives {}", wrong[0], quantity_text(worked))
    return ""


def _verdict_difference(has: Record, worked: Record, tolerance: float) -> str:
    if has.get("ok") != worked["ok"] or has.get("value", worked["ok"]) != worked["ok"]:
        return say(
            "the record says {}, but recomputing gives {}",
            "NG" if worked["ok"] else "OK",
            "OK" if worked["ok"] else "NG",
        )
    if not same_ratio(has, worked, tolerance):
        return say("the record's ratio is {}, but recomputing gives {}", has["ratio"], worked["ratio"])
    return ""


def _last_digit(text: str) -> int:
    """Its power of ten. The zeros that fill out 123500 are no digits."""
    if text.isdecimal():
        return max(len(text) - max(len(text.rstrip("0")), 3), 0)
    return int(Decimal(text).as_tuple().exponent)


def _rounds(printed: str, due: Record) -> bool:
    """Whether `printed` is the value to within one in its last digit, since a ratio near 1 is rounded away from it."""
    try:
        node = parse_value(printed)
    except DeriveError:
        return False
    nodes = node.items if isinstance(node, ListOf) else [node]
    values = due["value"] if isinstance(due["value"], list) else [due["value"]]
    for item, value in zip_longest(nodes, values):
        number = item.operand if isinstance(item, Negate) else item
        if not isinstance(number, Number):
            return False
        exact = in_unit({"value": value, "unit": due["unit"]}, number.unit)
        shown, last_digit = float(number.text) * (1 if number is item else -1), _last_digit(number.text)
        if not (isinstance(exact, float) and math.isclose(shown, exact, abs_tol=float(f"1e{last_digit}"))):
            return False
    return True
