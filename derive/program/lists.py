"""The procedures that take one value from lists, whose length is known only when the sheet runs."""

import math
from collections.abc import Iterable

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import value_of
from derive.frozen import frozen
from derive.language.tree import Name, Node
from derive.models.outcomes import Outcome
from derive.notices import Notice
from derive.program.instructions import Operation
from derive.program.sign_watch import SignWatch
from derive.words import Words, joined, say


@frozen
class Entry:
    """`number` counts from 1, or back from -1."""

    name: str
    number: int

    def __call__(self, values: Values) -> Outcome:
        entries = values[self.name]
        if not 1 <= abs(self.number) <= len(entries):
            hint = say("Its entries count from 1 to {}, and -1 is the last.", len(entries))
            raise DeriveError(say("{} has no entry {}", self.name, self.number), hint)
        index = self.number - 1 if self.number > 0 else len(entries) + self.number
        place = Words(f"Entry {index + 1} of {len(entries)}.", f"{len(entries)} 個のうち {index + 1} 番目。")
        return Outcome(entries[index], place)


@frozen
class OverEntries:
    """`function` of `term`, in which each of `lists` stands for one entry after another."""

    function: str
    term: Node
    lists: tuple[str, ...]

    def __call__(self, values: Values) -> Outcome:
        lengths = {name: len(values[name]) for name in self.lists}
        if len(set(lengths.values())) > 1:
            counted = joined(say("{}", Words(" and ", "、")), [say("{} has {}", *each) for each in lengths.items()])
            raise DeriveError(say("the lists differ in length: {} entries", counted), say("Use lists of one length."))
        count = lengths[self.lists[0]]
        rows = ({**values, **{name: values[name][at] for name in self.lists}} for at in range(count))
        terms = [value_of(self.term, row) for row in rows]
        if self.function in ("max", "min"):
            number = terms.index(value := max(terms) if self.function == "max" else min(terms)) + 1
            return Outcome(
                value, Words(f"Entry {number} of {count} governs.", f"{count} 個のうち {number} 番目で決まる。")
            )
        if self.function == "count":
            total = float(sum(each is not False for each in terms))
        elif not math.isfinite(total := sum(terms)):
            raise DeriveError(say("the result is too large (overflow)"), say("Check the exponents and the units."))
        over = Words(f"Over {count} entries.", f"要素は {count} 個。")
        return Outcome(total / count if self.function == "mean" else total, over)


def greatest_of_lists(steps: Iterable[Operation]) -> dict[str, str]:
    """The list of each plain `max` whose `min` the sheet never asks for, by their keys."""
    plain = [
        (each.key, over.function, each.bindings[over.term.text])
        for each in steps
        if isinstance(over := each.procedure, OverEntries) and isinstance(over.term, Name)
    ]
    least = {listed for _, function, listed in plain if function == "min"}
    return {key: listed for key, function, listed in plain if function == "max" and listed not in least}


@frozen
class LeastEntryWatch(SignWatch):
    """Its demand names a whole list, whose greatest entry is what was checked."""

    @classmethod
    def beside(cls, watch: SignWatch, name: str) -> "LeastEntryWatch":
        text = Words(
            f"An entry of {name} is negative and larger in size than the limit, and max passes over it. "
            f"Take max(abs({name})) to check its size, or work out min({name}) too.",
            f"{name} に絶対値が制限値を超える負の要素があるが、max には現れない。"
            f"大きさを検定するなら max(abs({name})) と書く。負の側を別に扱うなら min({name}) も求める。",
        )
        return cls(Notice("negative-demand", text), watch.keys, watch.demand, watch.limit)

    def notice(self, values: Values) -> Notice | None:
        assert isinstance(self.demand, Name)
        return super().notice({**values, self.demand.text: min(values[self.demand.text])})

    def rows(self, values: Values) -> None:
        return None
