"""A program run for many rows at once. A row that would fail alone fails here too, and the others finish."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from derive.catalogue.compiled_arrays import inadmissible
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Compiled, Dynamic, Values
from derive.evaluate.arrays import GUARDED, Flags, failed
from derive.evaluate.compiler import compile_tree, value_of
from derive.evaluate.verdict import ratio_of, ratios_of
from derive.language.tree import Call, ListOf, Name, Node, String, Value, names_in, walk
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.program.execution import Execution, bound_values, execute, part_values
from derive.program.instructions import Doubt, Operation, Program, Role
from derive.program.parts import PartValues, parts_in
from derive.program.row_failures import after_failed_check, explained, impossible_input, no_value, unknown_range
from derive.program.row_results import Failure, Rows, checks_of, results_of
from derive.program.row_values import row_of, value_at
from derive.units.kinds import Series, Text

BLOCK = 32_768
_MOST_VALUES = 20_000_000  # in one block, for a sheet with long tables
# So many rows for each cause are run alone, for a message with their own values. The rest share a general one.
WORDED_ALONE = 200

Progress = Callable[[float], None]


def run_rows(
    program: Program,
    columns: Mapping[str, np.ndarray],
    skipped: np.ndarray | None = None,
    progress: Progress | None = None,
) -> Rows:
    """`columns` replace inputs, by key, in the inner units. `skipped` rows count as failed, with no message."""
    return _Run(program, columns, skipped, progress or (lambda _: None)).rows


class _Prepared(NamedTuple):
    work: Compiled
    names: tuple[str, ...]


class _Run:
    def __init__(
        self, program: Program, columns: Mapping[str, np.ndarray], skipped: np.ndarray | None, progress: Progress
    ) -> None:
        self.program, self.progress, self.size = program, progress, len(next(iter(columns.values())))
        self.sources = {key: frozenset([key]) for key in columns}
        for operation in program.operations:
            if upstream := self.upstream(operation.bindings.values()):
                self.sources[operation.key] = upstream
                for key in parts_in(operation.backing.plain) if operation.backing else ():
                    self.sources.setdefault(key, upstream)
        self.order = list(columns)
        self.merged = {
            key for each in program.operations if each.role is Role.PARTIAL for key in each.operands.values()
        }
        fixed = execute(program, None, [each for each in program.operations if each.key not in self.sources])
        self.fixed, self.settlements = part_values(program, fixed) | fixed.values, fixed.settlements
        self.absent = {key: self.empty(key, 1)[0] for key, value in self.fixed.items() if value is None}
        self.is_irregular = _is_irregular(program)
        self.worded: dict[tuple[str, str], int] = {}
        self.compiled: dict[int, _Prepared] = {}
        self.has_ratio = {check.key: program.has_ratio(check) for check in checks_of(program)}
        self.codes: dict[Failure, int] = {}
        self.alone: dict[tuple[Value, ...], Execution | DeriveError] = {}
        self.models = [each.key for each in program.operations if each.procedure and each.key in self.sources]
        checks = [check.key for check in checks_of(program)]
        self.rows = Rows(
            {key: self.empty(key, self.size) for key in (*results_of(program), *checks)},
            {key: np.full(self.size, np.nan) for key in checks},
            np.zeros(self.size, np.int32) if skipped is None else skipped.astype(np.int32),
            [Failure("", ())] * 2,
        )
        self.block = slice(None)
        for key in (*fixed.outcomes, *fixed.settlements):
            self.note_outcome(key, fixed, slice(None))
        length = max(min(BLOCK, _MOST_VALUES // len(self.sources)), 1)
        for start in range(0, self.size, length):
            self.block = slice(start, min(start + length, self.size))
            with np.errstate(all="ignore"):
                self.run_block({key: column[self.block] for key, column in columns.items()})
            progress(self.block.stop / self.size)
        if len(broken := np.flatnonzero(self.rows.failure_of)):
            for array in (*self.rows.values.values(), *self.rows.ratios.values(), *self.rows.warned):
                array[broken] = {"O": "", "b": False, "f": np.nan}[array.dtype.kind]
            for array in self.rows.numerical.values():
                array[broken] = False

    def prepared(self, node: Node) -> _Prepared:
        """Compiled once for all blocks. The program keeps its trees alive, so their ids are stable."""
        if id(node) not in self.compiled:
            self.compiled[id(node)] = _Prepared(compile_tree(node, GUARDED), names_in(node))
        return self.compiled[id(node)]

    def upstream(self, keys: Iterable[str]) -> frozenset[str]:
        return frozenset().union(*(self.sources.get(key, ()) for key in keys))

    def empty(self, key: str, size: int) -> np.ndarray:
        is_number = not isinstance(self.program.variables[key].kind, Text | Series)
        return np.full(size, np.nan) if is_number else np.full(size, "", dtype=object)

    def run_block(self, columns: dict[str, np.ndarray]) -> None:
        self.values = {**self.fixed, **self.absent, **columns}
        self.failure_of = self.rows.failure_of[self.block]
        self.tested: set[tuple[object, ...]] = set()
        self.failed_checks: dict[str, np.ndarray] = {}
        self.unrated: dict[str, Dynamic] = {}
        self.gates: dict[str, Dynamic] = {"": True}
        self.alone.clear()
        for operation in self.program.operations:
            self.applies = self.where(operation.gate)
            if self.applies is True or np.any(self.applies):
                self.run(operation)
            elif operation.key in self.sources:
                self.values[operation.key] = 0.0 if operation.role is Role.GATE else self.empty(operation.key, 1)[0]
        for doubt in self.program.doubts:
            self.applies = self.where(doubt.gate)
            self.watch(doubt)
        self.name_failed_checks()

    def where(self, gate: str) -> Dynamic:
        """The rows in which a gate is open: True for all of them, or a flag for each."""
        if gate not in self.gates:
            is_open = np.equal(self.values[gate], 1)
            self.gates[gate] = True if is_open.all() else np.broadcast_to(is_open, self.failure_of.shape)
        return self.gates[gate]

    @property
    def wanted(self) -> np.ndarray:
        """The rows that the present operation is worked for."""
        return self.failure_of == 0 if self.applies is True else (self.failure_of == 0) & self.applies

    def run(self, operation: Operation) -> None:
        local, key = bound_values(operation, self.values), operation.key
        is_alone = self.needs_running_alone(operation)
        if key in self.sources:
            varies = self.upstream(operation.operands.values())
            work = self.run_once if not varies else self.run_alone if is_alone else None
            value = work(operation) if work else self.run_together(operation, local)
            # Whatever else takes the value has the same gate or a narrower one, and so reads no other row.
            is_read = operation.role is Role.GATE or key in self.merged
            self.values[key] = self.masked(operation, value) if is_read and self.applies is not True else value
        if key in self.settlements:
            local |= self.settlements[key].numbers
        if operation.is_check:
            self.note_check(operation, local, is_alone)
        elif key in self.rows.values:
            np.copyto(self.rows.values[key][self.block], self.values[key], where=self.applies)
        if operation.role is Role.STEP:
            self.check_ranges(operation, local, is_alone)

    def masked(self, operation: Operation, value: Dynamic) -> Dynamic:
        if isinstance(value, tuple):
            return value
        return np.where(self.applies, value, 0.0 if operation.role is Role.GATE else self.empty(operation.key, 1))

    def note_check(self, check: Operation, local: dict[str, Dynamic], is_alone: bool) -> None:
        key, value = check.family or check.key, self.values[check.key]
        self.failed_checks[key] = self.failed_checks.get(key, False) | (self.wanted & np.equal(value, 0))
        holds, ratios = self.rows.values[key][self.block], self.rows.ratios[key][self.block]
        np.fmin(holds, value, out=holds, where=self.applies)
        if self.has_ratio[key]:
            found = self.ratios_alone(check) if is_alone else self.ratios_together(check, local)
            np.fmax(ratios, found, out=ratios, where=self.applies)
            if check.family:  # a row that fails with no ratio is the worst, whatever the others have
                is_unrated = self.applies & np.equal(value, 0) & np.isnan(np.asarray(found, float))
                self.unrated[key] = self.unrated.get(key, False) | is_unrated
                np.copyto(ratios, np.nan, where=self.unrated[key])

    def name_failed_checks(self) -> None:
        """A check that fails may well be why a later step has no value, so the row's message starts with it."""
        broken = self.failure_of >= 2
        for check in checks_of(self.program)[::-1] if broken.any() else ():
            positions = np.flatnonzero(broken & self.failed_checks.get(check.key, False))
            codes, inverse = np.unique(self.failure_of[positions], return_inverse=True)
            failures = [self.rows.failures[code] for code in codes.tolist()]
            named = [self.code(after_failed_check(self.program, check, each.message), each.inputs) for each in failures]
            self.failure_of[positions] = np.array(named, np.int32)[inverse]

    def noticed(self, notice: Notice) -> np.ndarray:
        """The block's flags for a warning. A model words its own with each row's values, and the first is kept."""
        like = (each for each in self.rows.noticed if (each.name, each.location) == (notice.name, notice.location))
        kept = next(like, notice)
        return self.rows.noticed.setdefault(kept, np.zeros(self.size, bool))[self.block]

    def note_numerical(self, key: str, rows: Dynamic) -> None:
        self.rows.numerical.setdefault(key, np.zeros(self.size, bool))[self.block][rows] = True

    def note_outcome(self, key: str, worked: Execution, position: int | slice | np.ndarray) -> None:
        if key in worked.settlements and worked.settlements[key].outcomes:
            self.note_numerical(key, position)
        for notice in worked.outcomes[key].notices if key in worked.outcomes else ():
            if notice.is_warning:
                self.noticed(replace(notice, location=self.program.variables[key].location))[position] = True

    def watch(self, doubt: Doubt) -> None:
        what, keys, notice = doubt.what, doubt.keys, None
        flagged: Dynamic = False
        if not np.any(self.applies):
            return
        if isinstance(what, Notice) or not self.upstream(keys.values()):
            notice, flagged = replace(doubt, gate="").raised(self.fixed), True
        elif all(key in self.values for key in keys.values()):
            notice, local = doubt.placed(what.general), {name: self.values[key] for name, key in keys.items()}
            kinds = (self.program.variables[key].kind for key in keys.values() if self.is_irregular)
            if (flagged := None if any(isinstance(kind, Series) for kind in kinds) else what.rows(local)) is None:
                flagged = np.zeros(len(self.failure_of), bool)
                asked: dict[tuple[Value, ...], bool] = {}
                for position, row in self.each_row(local):
                    if (identity := tuple(row.values())) not in asked:
                        asked[identity] = what.notice(row) is not None
                    flagged[position] = asked[identity]
        if notice and notice.is_warning and np.any(flagged := flagged & self.applies):
            self.rows.noticed.setdefault(notice, np.zeros(self.size, bool))[self.block] |= flagged

    def needs_running_alone(self, operation: Operation) -> bool:
        if operation.expression is None or not self.is_irregular:
            return operation.expression is None
        kinds = (self.program.variables[key].kind for key in (operation.key, *operation.bindings.values()))
        has_literal = any(isinstance(part, String | ListOf) for part in walk(operation.expression))
        return has_literal or any(isinstance(kind, Text | Series) for kind in kinds)

    def run_together(self, operation: Operation, local: dict[str, Dynamic]) -> Dynamic:
        """The values of a step's closed forms are added to `local`, for its ratio."""
        assert operation.expression
        if formula := operation.formula:
            for name, key in operation.operands.items():
                symbol = formula.symbols[name]
                if (identity := (key, operation.gate, symbol.low, symbol.high, symbol.kind)) not in self.tested:
                    self.tested.add(identity)
                    self.fail(inadmissible(symbol, local[name]), operation, [key], impossible_input(name, symbol))
            for requirement in formula.requirements:
                if all(name in local for name in self.prepared(requirement.condition).names):
                    self.require(requirement.condition, requirement.message, operation, local)
        work, names = self.prepared(operation.expression)
        value = self.run_backed(operation, local) if operation.backing else work(local)
        general = no_value(self.program, operation)
        for part in () if operation.role is Role.PARTIAL else value if isinstance(value, tuple) else (value,):
            self.fail(failed(part), operation, [operation.bindings[name] for name in names], general)
        return value

    def run_backed(self, operation: Operation, local: dict[str, Dynamic]) -> Dynamic:
        assert operation.backing
        value, numbers, is_numerical = operation.backing.over_rows(local, self.wanted)
        local |= numbers
        for key, number in numbers.items():
            self.values.setdefault(key, number)
        if (is_numerical := is_numerical & self.applies).any():
            self.note_numerical(operation.key, is_numerical)
        if (is_lost := np.isnan(value)).any():
            for guard in (each for each in operation.guards if each.message):
                holds, names = self.prepared(guard.condition)
                keys = [operation.bindings[name] for name in names]
                self.fail(is_lost & np.equal(holds(local), 0), operation, keys, guard.message)
        return value

    def ratios_together(self, check: Operation, local: dict[str, Dynamic]) -> Dynamic:
        assert check.expression
        if not check.backing:
            return ratios_of(check.expression, local)
        return ratios_of(check.backing.plain, dict.fromkeys(parts_in(check.backing.plain), np.nan) | local)

    def require(self, condition: Node, message: str, operation: Operation, local: Values) -> None:
        holds, names = self.prepared(condition)
        self.fail(np.not_equal(holds(local), 1), operation, [operation.bindings[name] for name in names], message)

    def fail(self, flagged: Flags, operation: Operation, keys: Iterable[str], general: str) -> None:
        if not np.any(flagged):
            return
        positions, inputs = np.flatnonzero(flagged & self.wanted), self.upstream(keys)
        self.failure_of[positions] = self.code(general, inputs)
        used = self.worded.get((operation.key, general), 0)
        self.worded[operation.key, general] = used + len(positions)
        for position in positions[: max(WORDED_ALONE - used, 0)].tolist():
            if isinstance(error := self.attempt(operation, position), DeriveError):
                self.failure_of[position] = self.code(explained(self.program, operation, error), inputs)

    def code(self, message: str, inputs: Container[str]) -> int:
        failure = Failure(message, tuple(key for key in self.order if key in inputs))
        if failure not in self.codes:
            self.codes[failure] = len(self.rows.failures)
            self.rows.failures.append(failure)
        return self.codes[failure]

    def attempt(self, operation: Operation, position: int) -> Execution | DeriveError:
        """One row's step, or its error. Rows with the same operands, as load cases often are, share one run."""
        values = {key: value_at(self.values[key], position) for key in operation.bindings.values()}
        identity = (operation.key, *values.values())
        if identity not in self.alone:
            try:
                self.alone[identity] = execute(self.program, values, [operation])
            except DeriveError as error:
                self.alone[identity] = error.with_traceback(None)
        return self.alone[identity]

    def run_once(self, operation: Operation) -> Dynamic:
        """Where only its gate varies, a step has one value, or one error."""
        wanted, outcome = self.wanted, self.attempt(operation, int(np.argmax(self.applies)))
        if isinstance(outcome, DeriveError):
            self.failure_of[wanted] = self.code(
                explained(self.program, operation, outcome), self.sources[operation.key]
            )
            return self.empty(operation.key, len(wanted))
        self.note_outcome(operation.key, outcome, wanted)
        self.settlements |= outcome.settlements
        value = outcome.values[operation.key]
        if isinstance(value, tuple) and not self.is_irregular:
            return value
        column = self.empty(operation.key, len(wanted))
        column.fill(value)
        return column

    def run_alone(self, operation: Operation) -> Dynamic:
        size = len(self.failure_of)
        values, inputs = self.empty(operation.key, size), self.sources[operation.key]
        pending = self.wanted
        if over_rows := getattr(operation.procedure, "over_rows", None):
            values = over_rows(bound_values(operation, self.values), size)
            pending &= np.isnan(values)  # these run alone, for their message
        for position in np.flatnonzero(pending).tolist():
            if isinstance(outcome := self.attempt(operation, position), DeriveError):
                self.failure_of[position] = self.code(explained(self.program, operation, outcome), inputs)
            else:
                values[position] = outcome.values[operation.key]
                self.note_outcome(operation.key, outcome, position)
            if operation.procedure:
                done = (self.models.index(operation.key) * size + position + 1) / len(self.models)
                self.progress((self.block.start + done) / self.size)
        return values

    def each_row(self, local: Values) -> Iterator[tuple[int, dict[str, Value]]]:
        for position in np.flatnonzero(self.wanted).tolist():
            yield position, row_of(local, position)

    def ratios_alone(self, check: Operation) -> np.ndarray:
        condition = check.plain
        assert condition
        ratios = np.full(len(self.failure_of), np.nan)
        for position, row in self.each_row(bound_values(check, self.values)):
            ratios[position] = ratio_of(
                condition, PartValues(row, parts_in(condition), False) if check.backing else row
            )
        return ratios

    def holds_alone(self, condition: Node, local: Values) -> np.ndarray:
        holds = np.full(len(self.failure_of), np.nan)
        for position, row in self.each_row(local):
            try:
                holds[position] = value_of(condition, row)
            except DeriveError:
                continue
        return holds

    def check_ranges(self, operation: Operation, local: Values, is_alone: bool) -> None:
        if not (formula := operation.formula):
            return
        local = {**local, formula.result.name: self.values[operation.key]}
        for condition in formula.valid:
            work, names = self.prepared(condition)
            identity = (condition, operation.gate, *(operation.bindings.get(name, operation.key) for name in names))
            if all(name in local for name in names) and identity not in self.tested:
                self.tested.add(identity)
                holds = self.holds_alone(condition, local) if is_alone else work(local)
                if np.all(holds == 1):
                    continue
                written = unparse(condition)
                general = unknown_range(formula, written)
                self.fail(np.isnan(holds), operation, operation.bindings.values(), general)
                outside = self.rows.outside.setdefault(written, np.zeros(self.size, bool))
                outside[self.block] |= (holds == 0) & self.applies


def _is_irregular(program: Program) -> bool:
    """Whether the sheet has empty text, which arrays take for a failure, or lists that differ from row to row."""

    def is_list(node: Node, operation: Operation) -> bool:
        key = operation.bindings.get(node.text) if isinstance(node, Name) else None
        return isinstance(node, ListOf) or (key is not None and isinstance(program.variables[key].kind, Series))

    for operation in program.operations:
        kind = program.variables[operation.key].kind
        if isinstance(kind, Series) if operation.procedure else operation.backing and isinstance(kind, Text | Series):
            return True
        for part in walk(operation.expression) if operation.expression else ():
            branches = part.args if isinstance(part, Call) and part.function == "if" else ()
            if part == String("") or any(is_list(each, operation) for each in branches):
                return True
    return any(String("") in walk(given.literal) for given in program.givens)
