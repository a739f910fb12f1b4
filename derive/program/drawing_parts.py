"""The parts of a `draw` line, and the values that one run gives them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import value_of
from derive.frozen import frozen
from derive.language.bars import as_quantity, bars_of_area, is_notation
from derive.language.tree import Node, Number, String, walk
from derive.program.instructions import Given
from derive.program.peaks import quantity_text
from derive.units.unit import Unit
from derive.words import Words

# A size beyond this, or below its inverse, has no scale that can be worked with.
LARGEST = 1e100


@frozen
class BarSource:
    """A run keeps only the area of `4-D22`. So these are the stated values and the expressions that it comes from."""

    stated: tuple[tuple[str, Node], ...]
    expressions: tuple[Node, ...]

    def written(self, givens: Sequence[Given]) -> set[str]:
        """All the bars that are written there, with the `givens` of a run in place of the sheet's."""
        now = {each.key: each.literal for each in givens}
        stated = [now.get(*each) for each in self.stated]
        if now and any(key not in now for key, _ in self.stated):  # a sub-sheet was passed some value of its caller's
            stated = list(now.values())
        parts = [part for tree in (*stated, *self.expressions) for part in walk(tree)]
        labels = {part.label for part in parts if isinstance(part, Number)}
        return set(filter(is_notation, labels | {part.text for part in parts if isinstance(part, String)}))


@frozen
class Amount:
    """One value of a part. It has a `symbol` if it was written as a name, and `bars` if it is their area."""

    key: str
    unit: Unit
    symbol: str = ""
    bars: BarSource | None = None


@frozen
class Part:
    """`form` is the part's words, with … for each of its `amounts`."""

    form: str
    amounts: tuple[Amount, ...]


@dataclass
class Reading:
    """One run's values, and the `faults` found in them. The rows of a batch come without `givens`."""

    values: Values
    givens: Sequence[Given] | None
    unit: Unit
    faults: list[Words] = field(default_factory=list)

    def fault(self, en: str, ja: str) -> None:
        self.faults.append(Words(en, ja))

    def length(self, value: float) -> str:
        return quantity_text(value, self.unit)

    def is_list(self, amount: Amount) -> bool:
        return isinstance(self.values[amount.key], tuple)

    def each(self, part: Part) -> Iterator[tuple[Dynamic, ...]]:
        """The part's values: once, or for each entry where some are lists."""
        values = [self.values[amount.key] for amount in part.amounts]
        counts = {len(value) for value in values if isinstance(value, tuple)}
        if len(counts) > 1:
            listed = ", ".join(map(str, sorted(counts)))
            self.fault(
                f"lists of different lengths ({listed}) are not drawn", f"長さの違うリスト（{listed}）は描けない"
            )
            return
        for index in range(max(counts, default=1)):
            yield tuple(value[index] if isinstance(value, tuple) else value for value in values)

    def notation(self, amount: Amount, area: float) -> str | None:
        """The bars that have this area, where only one arrangement can be meant."""
        assert amount.bars
        written = amount.bars.written(self.givens or ())
        found = [each for each in written if math.isclose(float(as_quantity(each).text), area, rel_tol=1e-10)]
        if len(found) == 1:
            return found[0]
        if self.givens is None and any(self.values[key] != value_of(each, {}) for key, each in amount.bars.stated):
            return bars_of_area(area)  # the run has bars of its own, which only its report can name
        stated = quantity_text(area, amount.unit)
        self.fault(
            f"{stated} does not say which bars, so they are not drawn",
            f"{stated} からは配筋が決まらないため描いていない",
        )
        return None
