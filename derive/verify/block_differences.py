"""What changed in the tables and the branches of a sheet, between two records."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from derive.record.content import Record
from derive.verify.quantities import quantity_text, same_value
from derive.words import joined, say

_MOST_CELLS = 5
_NO_BLOCKS: Record = {"cases": [], "tables": [], "lines": {}}


class Change(NamedTuple):
    section: str
    label: str
    text: str
    column: str = ""


def added_or_removed(is_added: bool) -> str:
    return say("added") if is_added else say("removed")


def block_changes(old: Record, new: Record, before: Record, after: Record, tolerance: float) -> Iterator[Change]:
    """`before` and `after` are a sheet of each record. A change names its `column` where that is an input."""
    was, now = (sheet.get("blocks", _NO_BLOCKS) for sheet in (before, after))
    for word, these, others in ((say("no longer taken"), was, now), (say("now taken"), now, was)):
        for case in Counter(these["cases"]) - Counter(others["cases"]):
            yield Change("Cases", word, case)
    for word, these, others in ((say("line removed"), was, now), (say("line added"), now, was)):
        known = {"".join(line.split()) for line in others["lines"]}
        for line, is_shown in these["lines"].items():
            if not is_shown and "".join(line.split()) not in known:
                yield Change("Formulas", word, line)
    earlier, later = ({table["name"]: table for table in each["tables"]} for each in (was, now))
    for name in later | earlier:
        if name in earlier and name in later:
            columns = _columns(old, before, name), _columns(new, after, name)
            yield from _table_changes(earlier[name], later[name], *columns, tolerance)
        else:
            yield Change("Inputs", say("table {}", name), added_or_removed(name in later))


def _columns(record: Record, sheet: Record, table: str) -> dict[str, Record]:
    number = next(index for index, each in enumerate(record["sheets"], 1) if each is sheet)
    prefixes = (f"{table}.", f"{number}:{table}.")
    results = record["results"].items()
    return {name.rpartition(":")[2]: each for name, each in results if name.startswith(prefixes)}


def _numbered(rows: Sequence[str]) -> dict[str, int]:
    """Rows are paired by their labels, and those of one label in their order."""
    seen, found = Counter[str](), {}
    for index, row in enumerate(rows):
        seen[row] += 1
        found[row if seen[row] == 1 else f"{row} #{seen[row]}"] = index
    return found


def _table_changes(
    before: Record, after: Record, was: dict[str, Record], now: dict[str, Record], tolerance: float
) -> Iterator[Change]:
    old_rows, new_rows, name = _numbered(before["rows"]), _numbered(after["rows"]), after["name"]
    for word, these, others in (
        (added_or_removed(False), old_rows, new_rows),
        (added_or_removed(True), new_rows, old_rows),
    ):
        if rows := [row for row in these if row not in others]:
            yield Change("Inputs", say("table {}", name), _listed(rows) + " " + word)
    shared = [row for row in new_rows if row in old_rows]
    if shared != [row for row in old_rows if row in new_rows]:
        yield Change("Inputs", say("table {}", name), say("its rows stand in another order"))
    for column in now | was:
        is_stated = column.removeprefix(f"{name}.") in (*before["stated"], *after["stated"])
        if column not in was or column not in now:
            if is_stated:
                yield Change("Inputs", column, added_or_removed(column in now), column)
            continue
        cells = ((row, _cell(was[column], old_rows[row]), _cell(now[column], new_rows[row])) for row in shared)
        moved = [
            say("{} {} → {}", row, quantity_text(first, second), quantity_text(second, first))
            for row, first, second in cells
            if not (same_value(first, second, tolerance) if first and second else first is second)
        ]
        if moved:
            yield Change(
                "Inputs" if is_stated else "Results", column, _listed(moved, "; "), column if is_stated else ""
            )


def _cell(column: Record, index: int) -> Record | None:
    values = column["value"]
    value = values[index] if isinstance(values, list) and index < len(values) else None
    return None if value is None else {"value": value, "unit": column["unit"]}


def _listed(texts: Sequence[str], separator: str = ", ") -> str:
    more = say(" and {:,} more", len(texts) - _MOST_CELLS) if len(texts) > _MOST_CELLS else ""
    return joined(separator, texts[:_MOST_CELLS]) + more
