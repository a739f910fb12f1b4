"""What changed between two records: inputs and formulas, the results that they moved, and the verdicts that flipped."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import itemgetter

from derive.evaluate.rounding import significant
from derive.record.content import Record, without_place
from derive.record.formulas import meaning_of
from derive.verify.block_differences import added_or_removed, block_changes
from derive.verify.quantities import in_unit, quantity_text, same_value, stated_text
from derive.verify.summary_differences import is_same_value, summary_differences
from derive.words import joined, say

SECTIONS = (
    *(say("Sheets"), say("Inputs"), say("Cases"), say("Formulas"), say("Results"), say("Checks")),
    *(say("Members"), say("Points"), say("Verdicts flipped"), say("Warnings")),
)
_TOLERANCE = 1e-11
_MOST_CAUSES = 4

Pair = tuple[Record | None, Record | None]


@dataclass
class Differences:
    """`sections` holds the lines under each heading. `besides` names what differs without touching the calculation.

    It `is_partial` where a record does not hold its summary.
    """

    sections: dict[str, list[str]] = field(default_factory=lambda: {heading: [] for heading in SECTIONS})
    besides: dict[str, None] = field(default_factory=dict)
    is_partial: bool = False

    def __bool__(self) -> bool:
        return any(self.sections.values())


def differences(old: Record, new: Record) -> Differences:
    found = Differences()
    summaries = [each.get("summary", {}) for each in (old, new)]
    if all(each.get("outcomes") for each in summaries):
        for section, line in summary_differences(*summaries):
            found.sections[section].append(line)
        if any(each["kind"] == "batch" or each["form"] == "table" for each in summaries):
            _shared_chapters(old, new, found)
            return found
    else:
        found.is_partial = any(each.get("opening") for each in (old, new))
    is_book = len(old["sheets"]) > 1 or len(new["sheets"]) > 1
    shared = {name for each in (old, new) for name, n in Counter(s["name"] for s in each["sheets"]).items() if n > 1}
    ways = (
        lambda sheet: (sheet["name"], sheet["header"]["title"], sheet["header"]["member"]),
        lambda sheet: (sheet["header"]["title"], sheet["header"]["member"]) if sheet["header"]["title"] else None,
        lambda sheet: sheet["name"] if sheet["name"] not in shared else None,
    )
    for before, after in _paired(old["sheets"], new["sheets"], ways, by_order=not shared):
        sheet = after or before
        assert sheet
        label = sheet["name"] if sheet["name"] not in shared else sheet["header"]["member"] or sheet["header"]["title"]
        if before and after:
            _SheetDifferences(old, new, before, after, found, f"{label}: " if is_book else "").find()
        else:
            verdict = "" if all(step.get("ok", True) for step in sheet["steps"]) else " (NG)"
            found.sections["Sheets"].append(say("{}: {}{}", label, added_or_removed(bool(after)), verdict))
    return found


def _shared_chapters(old: Record, new: Record, found: Differences) -> None:
    """Which rows have their steps printed is no difference. A member that has them in both shows what moved."""
    was, now = ([sheet for sheet in record["sheets"] if sheet["steps"]] for record in (old, new))
    for before, after in _paired(was, now, [lambda sheet: sheet["header"]["member"]], by_order=False):
        if before and after:
            _SheetDifferences(old, new, before, after, found, f"{after['header']['member']}: ").find()
    before, after = old["summary"]["sheet"], new["summary"]["sheet"]
    stated = [{each["name"]: stated_text(each) for each in sheet["inputs"]} for sheet in (before, after)]
    for name in stated[1] | stated[0]:
        texts = [each.get(name, say("from the sheet")) for each in stated]
        if not is_same_value(*texts):
            found.sections["Inputs"].append(say("{}: {} → {}", name, *texts))
    _SheetDifferences(old, new, before, after, found, "").besides()


def _paired(
    old: Sequence[Record], new: Sequence[Record], ways: Sequence[Callable[[Record], Hashable]], by_order: bool
) -> list[Pair]:
    """Each of `new` with its counterpart, by the first way that finds one; then what only `old` has."""
    partners: dict[int, int] = {}
    for way in ways:
        taken = set(partners.values())
        free: dict[Hashable, deque[int]] = defaultdict(deque)
        for index, entry in enumerate(old):
            if index not in taken:
                free[way(entry)].append(index)
        for index, entry in enumerate(new):
            if index not in partners and (key := way(entry)) and free[key]:
                partners[index] = free[key].popleft()
    left = sorted(set(range(len(old))) - set(partners.values()))
    if by_order and len(old) == len(new):
        partners |= dict(zip([index for index in range(len(new)) if index not in partners], left, strict=True))
        left = []
    pairs: list[Pair] = [
        (old[partners[index]] if index in partners else None, entry) for index, entry in enumerate(new)
    ]
    return pairs + [(old[index], None) for index in left]


def _expression(step: Record) -> str:
    return re.sub(r"#[0-9]+", "", step["symbols"] or step["formula"] or "")


def _path(key: str) -> str:
    """A key without its branch and its row, which change with the inputs: storeys.Q for storeys.Q~7[3]."""
    return re.sub(r"~[0-9]+|\[[0-9]+\]", "", key)


def _is_named(entry: Record) -> bool:
    return "#" not in entry["key"]


def _name(entry: Record) -> str:
    return _path(entry["key"]) if _is_named(entry) else entry["name"]


def _labelled(sheet: Record, check_labels: dict[int, str]) -> dict[str, Record]:
    """Inputs, then steps. What the sheet did not name is called after the result or check that first needs it."""
    owners: dict[str, str] = {}
    for step in reversed(sheet["steps"]):
        if "ok" in step or _is_named(step):
            owners[step["key"]] = check_labels.get(id(step), _name(step))
        for key in step["uses"].values():
            owners[key] = owners.get(step["key"], step["name"])
    entries: dict[str, Record] = {}
    seen: Counter[str] = Counter()
    for entry in (*sheet["inputs"], *sheet["steps"]):
        label = check_labels.get(id(entry), _name(entry))
        if not _is_named(entry) and "ok" not in entry and entry["key"] in owners:
            label += say(" (for {})", owners[entry["key"]])
        seen[label] += 1
        entries[label if seen[label] == 1 else label + f" #{seen[label]}"] = entry
    return entries


@dataclass
class _SheetDifferences:
    old: Record
    new: Record
    before: Record
    after: Record
    found: Differences
    prefix: str
    causes: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def note(self, section: str, label: str, text: str) -> None:
        self.found.sections[section].append(say("{}{}: {}", self.prefix, label, text))

    def find(self) -> None:
        labels, flipped = self.check_labels(), len(self.found.sections["Verdicts flipped"])
        for section, label, text, column in block_changes(self.old, self.new, self.before, self.after, _TOLERANCE):
            self.note(section, label, text)
            self.causes[column] = (column,)
        was, now = _labelled(self.before, labels), _labelled(self.after, labels)
        for label in now | was:
            before, after = was.get(label), now.get(label)
            is_cause = self.compare(label, before, after) if before and after else self.only(label, before, after)
            if after:
                inherited = (
                    cause for key in after.get("uses", {}).values() for cause in self.causes.get(_path(key), ())
                )
                causes = tuple(dict.fromkeys([*([label] if is_cause else ()), *inherited]))[: _MOST_CAUSES + 1]
                moved = not before or is_cause or not same_value(before, after, _TOLERANCE)
                is_of_rows = "ok" in after or "[" in after["key"]  # another row than the one worked may have moved
                self.causes[_path(after["key"])] = causes if moved or is_of_rows else ()
                if before and "step" in after:
                    self.outcome(label, before, after)
        verdicts = [all(step.get("ok", True) for step in sheet["steps"]) for sheet in (self.before, self.after)]
        if (
            "blocks" in self.after
            and verdicts[0] != verdicts[1]
            and flipped == len(self.found.sections["Verdicts flipped"])
        ):
            self.note("Verdicts flipped", say("the sheet"), "OK → NG" if verdicts[0] else "NG → OK")
        self.warnings()
        self.besides()

    def check_labels(self) -> dict[int, str]:
        def within(way: Callable[[Record], Hashable]) -> Callable[[Record], Hashable]:
            return lambda each: way(each) and (each.get("sheet"), way(each))

        ways = [
            within(way) for way in (lambda each: (each["title"], _expression(each)), itemgetter("title"), _expression)
        ]
        old, new = ([step for step in sheet["steps"] if "ok" in step] for sheet in (self.before, self.after))
        labels: dict[int, str] = {}
        seen: Counter[str] = Counter()
        for pair in _paired(old, new, ways, by_order="blocks" not in self.after):
            check = pair[1] or pair[0]
            assert check
            label = say("check “{}”", check["title"] or _expression(check)) + (
                say(" of {}", check["sheet"]) if "sheet" in check else ""
            )
            seen[label] += 1
            labels |= {id(each): label if seen[label] == 1 else label + f" #{seen[label]}" for each in pair if each}
        return labels

    def only(self, label: str, before: Record | None, after: Record | None) -> bool:
        entry = after or before
        assert entry
        section = "Inputs" if "stated" in entry else "Checks" if "ok" in entry else "Formulas"
        self.note(
            section, label, say("{}, {}{}", added_or_removed(bool(after)), _definition(entry), _verdict(entry, ", "))
        )
        return True

    def compare(self, label: str, before: Record, after: Record) -> bool:
        """Whether the input or the formula itself has changed."""
        if "stated" in before and "stated" in after:
            if changed := not same_value(before, after, _TOLERANCE):
                self.note("Inputs", label, f"{before['stated']} → {after['stated']}")
            return changed
        changes = list(self.formula_changes(before, after))
        for text in changes:
            self.note("Formulas", label, text)
        return bool(changes)

    def formula_changes(self, before: Record, after: Record) -> Iterator[str]:
        if "stated" in before or "stated" in after or _expression(before) != _expression(after):
            yield f"{_definition(before)} → {_definition(after)}"
        elif before["formula"] != after["formula"]:
            yield say("from {} → from {}", before["formula"] or say("the sheet"), after["formula"] or say("the sheet"))
        elif after["formula"]:
            was, now = _range(self.old, self.before, before), _range(self.new, self.after, after)
            if was != now:
                yield say("its range {} → {}", was or say("none"), now or say("none"))
            for name, key in after["uses"].items():
                was = before["uses"].get(name, key)
                if _path(was) != _path(key) and "#" not in was + key:
                    yield f"{name} = {was} → {name} = {key}"

    def outcome(self, label: str, before: Record, after: Record) -> None:
        causes = [say("its formula") if each == label else each for each in self.causes[_path(after["key"])]]
        listed = joined(", ", causes[:_MOST_CAUSES]) + (say(" and more") if len(causes) > _MOST_CAUSES else "")
        because = say("; moved by {}", listed) if causes else ""
        if "ok" in before and "ok" in after:
            ratios = [{"value": each["ratio"], "unit": ""} for each in (before, after)]
            if before["ok"] != after["ok"]:
                self.note("Verdicts flipped", label, say("{} → {}{}", _verdict(before), _verdict(after), because))
            elif not same_value(ratios[0], ratios[1], _TOLERANCE) or _verdict(before) != _verdict(after):
                self.note("Checks", label, say("{} → {}{}", _verdict(before), _verdict(after), because))
        elif _is_named(after) and "[" not in after["key"] and not same_value(before, after, _TOLERANCE):
            moved = say("{} → {}", quantity_text(before, after), quantity_text(after, before))
            self.note("Results", label, moved + _share(before, after) + because)

    def warnings(self) -> None:
        was, now = _warnings(self.old, self.before), _warnings(self.new, self.after)
        for word, these, others in ((say("new"), now, was), (say("gone"), was, now)):
            for text in these - others:
                self.note("Warnings", word, text)

    def besides(self) -> None:
        header, other = self.before["header"], self.after["header"]
        self.found.besides |= {key: None for key in header | other if header.get(key) != other.get(key)}
        if self.before["text"] != self.after["text"] or self.before["files"] != self.after["files"]:
            self.found.besides[say("the sheet's text or files")] = None


def _definition(entry: Record) -> str:
    return entry["stated"] if "stated" in entry else _expression(entry)


def _verdict(entry: Record, lead: str = "") -> str:
    if "ok" not in entry:
        return ""
    ratio, rows = f" ({entry['printed_ratio']})" if entry["printed_ratio"] else "", entry.get("failing_rows", [])
    more = say(" and more") if len(rows) > _MOST_CAUSES else ""
    failing = say(" in {}{}", ", ".join(rows[:_MOST_CAUSES]), more) if rows else ""
    return f"{lead}{'OK' if entry['ok'] else 'NG'}{ratio}" + failing


def _share(before: Record, after: Record) -> str:
    was, now = in_unit(before, after["unit"]), after["value"]
    if not (isinstance(was, float) and isinstance(now, float) and abs(was) > abs(now) * 1e-9) or "deg" in after["unit"]:
        return ""
    return f" ({'+' if now > was else ''}{significant(100 * (now - was) / abs(was), 3)} %)"


def _range(record: Record, sheet: Record, step: Record) -> str:
    source_name, _, name = step["formula"].rpartition(".")
    sources = (record["sources"][index] for index in sheet["sources"])
    source = next((each for each in sources if each["name"] == source_name and name in each["formulas"]), None)
    return meaning_of(source, name)["range"] if source else ""


def _warnings(record: Record, sheet: Record) -> Counter[str]:
    """Without their step numbers, which shift when a line is added."""
    if not record["warnings"]:
        return Counter()
    number = next(index for index, each in enumerate(record["sheets"], 1) if each is sheet)
    own = (each for each in record["warnings"] if each.startswith(("step ", "the sheet: ", f"sheet {number}, ")))
    return Counter(map(without_place, own))
