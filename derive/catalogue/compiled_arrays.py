"""A compiled chain over arrays, in blocks that stay in the processor's cache."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from derive.catalogue.compiled import Breach, CompiledChain, range_message
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.arrays import FAST, GUARDED, Flags, failed, is_text, rows_where
from derive.language.tree import Value
from derive.units.kinds import TRUTH, Kind, Text
from derive.units.unit import Unit
from derive.words import say

BLOCK = 32_768

Column = tuple[np.ndarray, Unit]


def inadmissible(symbol: Symbol, value: Dynamic) -> Flags:
    """Which rows `symbol.admit` would refuse; NaN is among them."""
    if isinstance(value, tuple):
        return np.logical_or.reduce(np.broadcast_arrays(*(inadmissible(symbol, item) for item in value)))
    if is_text(value):
        if not (isinstance(kind := symbol.kind, Text) and kind.choices):
            return value == ""
        if kind.spellings:
            return ~rows_where(value, lambda text: kind.choice(text) is not None)
        return ~np.logical_or.reduce([np.asarray(value == choice) for choice in kind.choices])
    return ~(np.isfinite(value) & (value >= symbol.low) & (value <= symbol.high))


def admitted(symbol: Symbol, value: Dynamic) -> bool:
    if type(value) is np.ndarray and value.dtype.kind == "f" and value.ndim:
        low, high = value.min(), value.max()
        return bool(symbol.low <= low and high <= symbol.high and high - low < np.inf)
    return not np.any(inadmissible(symbol, value))


class Columns:
    """A call's arrays, broadcast to one shape and handed out in blocks."""

    def __init__(self, columns: Mapping[str, Column]) -> None:
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array, _ in columns.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {array.shape}" for name, (array, _) in columns.items())
            message = say("the arrays differ in shape: {}", shapes)
            raise DeriveError(message, say("Give arrays of one length, or single values.")) from None
        self.size = int(np.prod(self.shape))
        self._flat = {
            name: (np.broadcast_to(array, self.shape).reshape(-1), unit) for name, (array, unit) in columns.items()
        }

    def blocks(self) -> Iterator[tuple[int, dict[str, np.ndarray]]]:
        """Where each starts, and its values in the inner units."""
        for start in range(0, self.size, BLOCK):
            yield start, {name: unit.to_base(each[start : start + BLOCK]) for name, (each, unit) in self._flat.items()}

    def empty(self, kind: Kind) -> np.ndarray:
        return np.empty(self.size, bool if kind == TRUTH else object if isinstance(kind, Text) else float)

    @staticmethod
    def put(output: np.ndarray, start: int, block: Dynamic, unit: Unit) -> None:
        if unit.scale == 1 or unit.offset:
            output[start : start + BLOCK] = unit.from_base(block)
        else:
            np.divide(block, unit.scale, out=output[start : start + BLOCK])


@contextmanager
def at_element(index: int) -> Iterator[None]:
    try:
        yield
    except DeriveError as error:
        error.message = say("{}: {}", say("element {}", index), error.message)
        error.args = (error.message,)
        raise


def row_at(rows: Mapping[str, np.ndarray], index: int) -> dict[str, Value]:
    row = {name: column[index : index + 1].tolist()[0] for name, column in rows.items()}
    for name, value in row.items():
        if not isinstance(value, str) and not (isinstance(value, float) and np.isfinite(value)):
            raise DeriveError(say("{} is {}", name, value), say("Give a value for every element."))
    return row


def run_arrays(
    compiled: CompiledChain, fixed: dict[str, Value], columns: Mapping[str, Column]
) -> tuple[np.ndarray, list[str]]:
    """The result for each element, in its own unit, and one message for each range that some element leaves."""
    table, result = Columns(columns), compiled.formula.result
    for name, value in fixed.items():
        compiled.source.symbols[name].admit(value)
    output = table.empty(result.kind)
    warnings: dict[Breach, str] = {}
    for start, rows in table.blocks():
        table.put(output, start, _Block(compiled, fixed, rows, start, warnings).run(), result.unit)
    return output.reshape(table.shape), list(warnings.values())


@dataclass
class _Block:
    compiled: CompiledChain
    fixed: dict[str, Value]
    rows: dict[str, np.ndarray]
    start: int
    warnings: dict[Breach, str]

    def run(self) -> Dynamic:
        if any(step.model for step in self.compiled.chain.steps):
            size = len(next(iter(self.rows.values())))
            return np.array([self.run_row(index) for index in range(size)])
        for name, value in self.rows.items():
            self.require_admitted(self.compiled.source.symbols[name], value)
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                return self.run_steps(guarded=False)
        except FloatingPointError:  # perhaps only in a branch that is not taken
            with np.errstate(all="ignore"):
                return self.run_steps(guarded=True)

    def run_steps(self, guarded: bool) -> Dynamic:
        values = {**self.compiled.defaults, **self.fixed, **self.rows}
        steps = self.compiled.steps(GUARDED if guarded else FAST)
        for step in steps:
            for _, holds in step.requirements:
                self.run_first_unless(holds(values))
            value = values[step.name] = step.compute(values)
            if guarded:
                self.run_first(failed(value))
            if step is not steps[-1] and step.formula.result.bounds:
                self.require_admitted(step.formula.result, value)
            for condition, holds in step.ranges:
                if not self.warnings or (step.formula, condition) not in self.warnings:
                    self.run_first_unless(holds(values))
        return value

    def require_admitted(self, symbol: Symbol, value: Dynamic) -> None:
        if not admitted(symbol, value):
            self.run_first(inadmissible(symbol, value))

    def run_first_unless(self, holds: Dynamic) -> None:
        if holds is not np.True_:
            self.run_first(np.not_equal(holds, True))

    def run_first(self, flagged: Flags) -> None:
        """Run the first flagged row alone, which raises its error or words its warning."""
        if np.any(flagged):
            self.run_row(int(np.argmax(flagged)))

    def run_row(self, index: int) -> Value:
        where = say("element {}", self.start + index)
        with at_element(self.start + index):
            values, breaches = self.compiled.run(self.fixed | row_at(self.rows, index))
        for breach in breaches:
            self.warnings.setdefault(breach, say("{} (first at {})", range_message(*breach, values), where))
        return values[self.compiled.formula.result.name]
