"""What changed between the summaries of two records: which members, points or figures."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product
from typing import Any

from derive.errors import DeriveError
from derive.evaluate.compiler import value_of
from derive.evaluate.quantities import parse_value
from derive.frozen import frozen
from derive.language.tree import is_literal
from derive.record.archive import damaged
from derive.record.content import Record
from derive.verify.block_differences import added_or_removed
from derive.words import joined, say

_OPTIONS = ("kind", "samples", "seed")
_NAMES = ("result", "input")
_MOST_LABELS = 3
_NUMBER = re.compile("[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?")


@frozen
class _Row:
    inputs: Mapping[str, str]
    outcome: Mapping[str, object]

    @property
    def verdict(self) -> str:
        ratio = self.outcome.get("ratio")
        return f"{self.outcome.get('verdict', '')}{'' if ratio is None else f' ({_text(ratio, 4)})'}"


def summary_differences(old: Record, new: Record) -> Iterator[tuple[str, str]]:
    """Pairs of a heading and a line. `old` and `new` are the records' `summary` entries."""
    for key in _OPTIONS:
        if old.get(key) != new.get(key):
            yield "Inputs", f"{key}: {old.get(key)} → {new.get(key)}"
            if key == "kind":
                return
    # By the labels that both records kept: a result table keeps more than a report.
    heads = [head for head in _labels(new) if head in _labels(old)][:_MOST_LABELS]
    was, now = _rows(old, heads), _rows(new, heads)
    section = "Members" if new["kind"] == "batch" else "Points" if new["kind"] == "sweep" else "Results"
    for name in now | was:
        before, after = was.get(name), now.get(name)
        if not (before and after):
            row = after or before
            verdict = f", {row.verdict}" if row and row.verdict else ""
            yield section, say("{}: {}{}", name, added_or_removed(bool(after)), verdict)
        elif before != after:
            yield from _row_differences(name, before, after, section)
    for word, these, others in ((say("new"), new, old), (say("gone"), old, new)):
        yield from (
            ("Warnings", say("{}: {}", word, each)) for each in these["warnings"] if each not in others["warnings"]
        )


def _row_differences(name: str, before: _Row, after: _Row, section: str) -> Iterator[tuple[str, str]]:
    stated = ((key, before.inputs.get(key), after.inputs.get(key)) for key in {**after.inputs, **before.inputs})
    changes: list[str] = [
        say("{}: {} → {}", key, was or say("from the sheet"), now or say("from the sheet"))
        for key, was, now in stated
        if not is_same_value(was, now)
    ]
    moved = [key for key, value in after.outcome.items() if not _is_near(before.outcome.get(key), value, 1e-7)]
    if "verdict" in after.outcome:
        changes += [f"{before.verdict} → {after.verdict}"] if moved else []
    else:
        changes += [say("{} {} → {}", key, _text(before.outcome.get(key)), _text(after.outcome[key])) for key in moved]
    if changes:
        yield "Verdicts flipped" if "verdict" in moved else section, say("{}: {}", name, joined("; ", changes))


def _labels(entry: Record) -> dict[str, list[object]]:
    columns = entry["table"]["columns"] if entry.get("table") else ()
    return {each["heading"]: each["cells"] for each in columns if "input" not in each and each["cells"] is not None}


def _rows(entry: Record, heads: Sequence[str]) -> dict[str, _Row]:
    """By name. A member is known by its labels, so that a row put in above it is no change to it."""
    outcomes = entry["outcomes"]
    inputs: dict[str, list[str]] = {}
    if entry["kind"] == "batch":
        table, labels = entry["table"], _labels(entry)
        inputs = {each["input"]: _spelled(each, "cells") for each in table["columns"] if "input" in each}
        names = [_joined(cells) for cells in _across([labels[head] for head in heads])] or [""] * len(table["rows"])
        names = [name or say("row {}", number) for name, number in _across([names, table["rows"]])]
    elif entry["kind"] == "sweep":
        axes = [[f"{each['input']} = {text}" for text in _spelled(each, "values")] for each in entry["axes"]]
        names = [", ".join(point[::-1]) for point in product(*axes[::-1])]
    else:
        names = [
            say("{} by {}", *cells) if len(cells) == 2 else str(cells[0])
            for cells in _across([outcomes[key] for key in _NAMES if key in outcomes])
        ]
    rows, seen = {}, Counter[str]()
    for name, *cells in _across([names, *inputs.values(), *outcomes.values()]):
        seen[name] += 1
        row = _Row(dict(zip(inputs, cells, strict=False)), dict(zip(outcomes, cells[len(inputs) :], strict=True)))
        rows[name if seen[name] == 1 else f"{name} #{seen[name]}"] = row
    return rows


def _across(columns: Sequence[Sequence[Any]]) -> Iterator[tuple[Any, ...]]:
    if len(set(map(len, columns))) > 1:
        raise damaged(say("the columns of its record differ in length"))
    return zip(*columns, strict=True)


def _joined(cells: Sequence[object]) -> str:
    return " ".join(" ".join(_text(cell) for cell in cells if cell is not None).split())


def _spelled(column: Record, key: str) -> list[str]:
    texts = ("empty" if cell is None else _text(cell, 15) for cell in column[key] or ())
    return [f"{text} {column['unit']}".strip() if _NUMBER.fullmatch(text) else text for text in texts]


def _text(value: object, digits: int = 7) -> str:
    return say("nothing") if value is None else f"{value:.{digits}g}" if type(value) is float else str(value)


def _is_near(first: object, second: object, tolerance: float) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=tolerance)
    return first == second


def is_same_value(first: str | None, second: str | None) -> bool:
    if first and second and first != second:
        with suppress(DeriveError):
            nodes = [parse_value(each) for each in (first, second)]
            return all(map(is_literal, nodes)) and _is_near(value_of(nodes[0], {}), value_of(nodes[1], {}), 1e-11)
    return first == second
