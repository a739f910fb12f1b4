"""Warnings where a source has another value for a symbol than the one that a call used."""

from dataclasses import replace

from derive.catalogue.declarations import Declaration
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.quantities import value_text
from derive.frozen import frozen
from derive.language.tree import Binary, Call, Compare, Node, Number
from derive.language.variables import Variable, name_of
from derive.notices import Notice
from derive.program.instructions import Watch
from derive.program.routes import Route
from derive.units.kinds import Dimension
from derive.words import Words

# A hand calculation to three digits comes this near.
SAME = 0.005
# The most that a stated value's own last digit may excuse.
_COARSEST = 0.05


@frozen
class Reading:
    """Another way to the `symbol`, and on to the call's `result`. `label` tells it from its fellows."""

    symbol: Route
    result: Route | None
    label: str = ""


@frozen
class Agreement:
    """While `condition` holds, over variables' keys, `used` is what the `formulas` that it displaces would give."""

    used: Variable
    formulas: tuple[Declaration, ...]
    condition: Node


@frozen
class Rivalry(Watch):
    """It warns where a reading is further from `used` than `share` of itself, and than the `rounding` of `used`.

    The numbers go between `opening` and `advice`. Where the source would work the symbol out, it `follows` those
    keys, and `expression` may give it.
    """

    used: Variable
    result: Variable
    readings: tuple[Reading, ...]
    opening: Words
    advice: Words
    share: float = SAME
    rounding: float = 0.0
    follows: tuple[str, ...] = ()
    expression: Node | None = None

    def agreement(self, values: Values) -> Agreement | None:
        """What keeps this quiet, if it is quiet at these values."""
        if not (self.follows and isinstance(self.used.kind, Dimension) and all(key in values for key in self.keys)):
            return None
        route = self.readings[0].symbol
        if not self.expression or (value := route.value(values)) is None or self._differs(values[self.used.key], value):
            return None
        share = max(self.share, min(self.rounding / abs(value), _COARSEST)) if value else self.share
        gap = Call("abs", (Binary("-", name_of(self.used), self.expression),))
        limit = Binary("*", Number(f"{share:.4g}"), Call("abs", (self.expression,)))
        return Agreement(self.used, route.steps, Compare(("<=",), (gap, limit)))

    def notice(self, values: Values) -> Notice | None:
        found = [(each, value) for each in self.readings if (value := each.symbol.value(values)) is not None]
        if not any(self._differs(values[self.used.key], value) for _, value in found):
            return None
        results = [each.result and each.result.value(values) for each, _ in found]
        has_result = any(result is not None for result in results)
        now = self._stated(values[self.used.key], values.get(self.result.key) if has_result else None)
        others = [
            self._stated(value, result) + (each.label and f" ({each.label})")
            for (each, value), result in zip(found, results, strict=True)
        ]
        text = Words(
            f"{self.opening.en} As worked, {now}; otherwise {' or '.join(others)}. {self.advice.en}",
            f"{self.opening.ja}この計算では {now}、もう一方では {' または '.join(others)} となる。{self.advice.ja}",
        )
        return replace(self.general, text=text)

    def rows(self, values: Values) -> Dynamic | None:
        if not isinstance(self.used.kind, Dimension):
            return None
        flagged: Dynamic = False
        for reading in self.readings:
            if (column := reading.symbol.column(values)) is None:
                return None
            flagged = flagged | self._differs(values[self.used.key], column)
        return flagged

    def _differs(self, used: Dynamic, other: Dynamic) -> Dynamic:
        if isinstance(used, tuple):
            return len(used) != len(other) or any(map(self._differs, used, other))
        if isinstance(used, str):
            return used != other
        gap, size = abs(used - other), abs(other)
        return (gap > self.share * size) & ((gap > self.rounding) | (gap > _COARSEST * size))

    def _stated(self, symbol: Dynamic, result: Dynamic | None) -> str:
        stated = f"{self.used.name} = {_text(symbol, self.used)}"
        if result is None or isinstance(result, tuple):
            return stated
        if isinstance(result, bool):
            return f"{stated} → {'OK' if result else 'NG'}"
        return f"{stated} → {self.result.name} = {_text(result, self.result)}"


def _text(value: Dynamic, variable: Variable) -> str:
    if isinstance(value, tuple):
        return f"[{', '.join(_text(each, variable) for each in value)}]"
    return f'"{value}"' if isinstance(value, str) else value_text(value, variable.unit, 4)
