"""A compiled program over arrays, in blocks that stay in the processor's cache."""

from collections.abc import Mapping, Sequence

import numpy as np

from derive.catalogue.compiled_arrays import Column, Columns, admitted, at_element, inadmissible, row_at
from derive.catalogue.declarations import Symbol
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.arrays import CANCELLING, FAST
from derive.evaluate.compiler import compile_tree
from derive.language.dimensions import is_zero
from derive.language.tree import Compare, Name, Value, walk
from derive.program.compiled import CompiledProgram, Worked, demand_of
from derive.program.instructions import Doubt, Program, Watch
from derive.program.row_results import checks_of
from derive.program.rows import run_rows
from derive.units.kinds import TRUTH, Text


class ArrayProgram:
    """A block with nothing to say takes bare numpy. Any other is run as a batch is, and its first odd rows alone."""

    def __init__(self, compiled: CompiledProgram, inputs: Mapping[str, Symbol], results: Sequence[Symbol]) -> None:
        self.compiled, self.inputs, self.results = compiled, inputs, results
        self.operations = compiled.operations(CANCELLING if _tests_for_zero(compiled.program) else FAST, admitted)
        self.watched = [(each, (node := demand_of(each)) and compile_tree(node, FAST)) for each in compiled.watched]

    def run(self, fixed: Values, columns: Mapping[str, Column]) -> Worked:
        """Each result is in its own unit. Each warning is given once, with the first element that it is about."""
        table = Columns(columns)
        worked = Worked({each.name: table.empty(each.kind) for each in self.results}, [], [])
        said: set[object] = set()
        for start, rows in table.blocks():
            values = self._quietly(fixed, rows) or self._as_a_batch(fixed, rows, start, worked, said)
            for each in self.results:
                table.put(worked.values[each.name], start, values[each.name], each.unit)
        return worked._replace(values={name: each.reshape(table.shape) for name, each in worked.values.items()})

    def _quietly(self, fixed: Values, rows: Values) -> Values | None:
        if not (self.compiled.is_closed and all(admitted(self.inputs[name], each) for name, each in rows.items())):
            return None
        values = {**self.compiled.stated, **fixed, **rows}
        try:
            with np.errstate(over="raise", divide="raise", invalid="raise"):
                is_quiet = self._all_hold(values) and not any(_may_warn(*each, values) for each in self.watched)
        except (ValueError, ArithmeticError):  # perhaps only in a branch that is not taken
            return None
        return values if is_quiet else None

    def _all_hold(self, values: dict[str, Dynamic]) -> bool:
        for key, gate, compute, tests, is_gate in self.operations:
            applies = values[gate] if gate else True
            if applies is False:
                kind = self.compiled.program.variables[key].kind
                values[key] = "" if isinstance(kind, Text) else False if kind == TRUTH else 0.0  # no row reads it
                continue
            values[key] = _as_gate(compute(values) & applies) if is_gate else compute(values)
            for test in tests:
                holds = test(values)
                if not (np.all(holds) or (applies is not True and np.all(holds | ~applies))):
                    return False
        return True

    def _as_a_batch(self, fixed: Values, rows: Values, start: int, worked: Worked, said: set[object]) -> Values:
        program, size = self.compiled.program, len(next(iter(rows.values())))
        is_odd = np.logical_or.reduce([inadmissible(self.inputs[name], each) for name, each in rows.items()])
        if is_odd.any():
            self._alone(fixed, rows, start, int(np.argmax(is_odd)))
        repeated = {
            name: np.full(size, each, object if isinstance(each, str) else float) for name, each in fixed.items()
        }
        batch = run_rows(program, {**repeated, **rows})
        is_stopped = np.logical_or.reduce([~batch.finished, *(batch.fails(each.key) for each in checks_of(program))])
        if is_stopped.any():
            self._alone(fixed, rows, start, int(np.argmax(is_stopped)))
            # It has a value alone, so it lies within rounding of a limit. The single run decides.
            return self._row_by_row(fixed, rows, start, worked, said, range(size))
        warned = (*batch.outside.items(), *batch.noticed.items())
        firsts = {int(np.argmax(flags)) for about, flags in warned if about not in said and flags.any()}
        said.update(about for about, flags in warned if flags.any())
        self._row_by_row(fixed, rows, start, worked, said, sorted(firsts))
        return self.compiled.stated | batch.values

    def _row_by_row(
        self, fixed: Values, rows: Values, start: int, worked: Worked, said: set[object], indices: Sequence[int]
    ) -> Values:
        found: dict[str, list[Value]] = {each.name: [] for each in self.results}
        for index in indices:
            alone = self._alone(fixed, rows, start, index)
            for name, column in found.items():
                column.append(alone.values[name])
            for message in alone.outside:
                if _is_new(message.rpartition(": ")[0], said):
                    worked.outside.append(f"{message} (first at element {start + index})")
            worked.notices.extend(each for each in alone.notices if _is_new((each.name, each.location), said))
        return {name: np.array(column) for name, column in found.items()}

    def _alone(self, fixed: Values, rows: Values, start: int, index: int) -> Worked:
        with at_element(start + index):
            row = row_at(rows, index)
            for name, value in row.items():
                self.inputs[name].admit(value)
            return self.compiled.run({**fixed, **row})


def _tests_for_zero(program: Program) -> bool:
    """Whether a worked-out value is compared with 0, where the noise of 0.1 + 0.2 - 0.3 would decide."""
    worked = {each.key for each in program.operations}
    return any(
        not (is_zero(side) or (isinstance(side, Name) and each.operands.get(side.text) not in worked))
        for each in program.operations
        for part in (walk(each.expression) if each.expression else ())
        if isinstance(part, Compare) and any(map(is_zero, part.operands))
        for side in part.operands
    )


def _is_new(about: object, said: set[object]) -> bool:
    is_new = about not in said
    said.add(about)
    return is_new


def _as_gate(flags: Dynamic) -> Dynamic:
    """True or False where all rows agree, so that a branch that no row takes is passed over."""
    return True if np.all(flags) else flags if np.any(flags) else False


def _may_warn(doubt: Doubt, demand: Dynamic, values: Values) -> bool:
    applies = values[doubt.gate] if doubt.gate else True
    if applies is False or (demand and np.min(demand(values)) >= 0):
        return False
    assert isinstance(doubt.what, Watch)
    flagged = doubt.what.rows({name: values[key] for name, key in doubt.keys.items()})
    return flagged is None or bool(np.any(flagged & applies))
