"""A program compiled to plain arithmetic, for a caller who wants its values and no report."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from derive.catalogue.compiled import range_message
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError
from derive.evaluate.arithmetic import SCALAR, Arithmetic, Compiled, Dynamic, Values
from derive.evaluate.compiler import compile_tree, value_of
from derive.evaluate.quantities import value_text
from derive.evaluate.verdict import printed_ratio, ratio_of
from derive.language.tree import Name, Node, names_in, substitute
from derive.notices import Notice
from derive.program.execution import bound_values, execute, given_values
from derive.program.instructions import Doubt, Operation, Program, Role, Watch
from derive.program.row_results import check_title
from derive.program.sign_watch import SignWatch
from derive.words import joined, say


class FailedCheck(DeriveError, AssertionError):
    """A check fails where there is no report to show it as NG."""


class CompiledOperation(NamedTuple):
    """Each of `tests` is true where there is nothing to say: the check holds, or the formula is inside its range."""

    key: str
    gate: str
    compute: Compiled
    tests: tuple[Compiled, ...]
    is_gate: bool


class Worked(NamedTuple):
    """Every value by key, the messages of the ranges that were left, and the other warnings."""

    values: dict[str, Dynamic]
    outside: list[str]
    notices: list[Notice]


class CompiledProgram:
    """A run with nothing to say takes closures alone. Any other is made again as a sheet's is, for the words."""

    def __init__(self, program: Program, inputs: Collection[str]) -> None:
        self.program = program
        self.stated = {key: value for key, value in given_values(program).items() if key not in inputs}
        self.watched = [each for each in program.doubts if isinstance(each.what, Watch)]
        self.is_closed = all(each.expression and not each.backing for each in program.operations)
        self._operations = self.operations(SCALAR, _admits)
        self._suspected = [(each, _suspicion(each)) for each in self.watched]

    def operations(
        self, arithmetic: Arithmetic, admits: Callable[[Symbol, Dynamic], Dynamic]
    ) -> list[CompiledOperation]:
        return [
            CompiledOperation(
                each.key,
                each.gate,
                compile_tree(_over_keys(each.expression, each), arithmetic),
                tuple(_tests(each, arithmetic, admits)),
                each.role is Role.GATE,
            )
            for each in self.program.operations
            if each.expression
        ]

    def run(self, given: Values) -> Worked:
        values = {**self.stated, **given}
        is_quiet = self.is_closed and self._runs_quietly(values)
        worked = Worked(values, [], []) if is_quiet else self._run_as_a_sheet(given)
        for doubt, is_suspected in self._suspected:
            if is_suspected(worked.values) and (notice := doubt.raised(worked.values)) and notice.is_warning:
                worked.notices.append(notice)
        return worked

    def _runs_quietly(self, values: dict[str, Dynamic]) -> bool:
        try:
            for key, gate, compute, tests, is_gate in self._operations:
                if gate and not values[gate]:
                    values[key] = False if is_gate else None
                    continue
                values[key] = compute(values)
                for holds in tests:
                    if not holds(values):
                        return False
        except (ValueError, ArithmeticError):
            return False
        return True

    def _run_as_a_sheet(self, given: Values) -> Worked:
        program, worked = self.program, Worked({**self.stated, **given}, [], [])
        for operation in program.operations:
            used = {key: worked.values[key] for key in operation.bindings.values()}
            execution = execute(program, used, [operation])
            value = worked.values[operation.key] = execution.values[operation.key]
            if value is None:
                continue
            local = bound_values(operation, used)
            if operation.is_check and not value:
                raise _failed(program, operation, local)
            if formula := operation.formula:
                local[formula.result.name] = value
                left = (each for each in formula.ranges_over(local) if not value_of(each, local))
                worked.outside.extend(range_message(formula, each, local) for each in left)
                notices = (notice for outcome in execution.outcomes.values() for notice in outcome.notices)
                worked.outside.extend(f"{formula.id}: {each.text.en}" for each in notices if each.is_warning)
        return worked


def _over_keys(node: Node, operation: Operation) -> Node:
    keys = {operation.formula.result.name: operation.key} if operation.formula else {}
    return substitute(node, {name: Name(key) for name, key in (keys | dict(operation.operands)).items()})


def _admits(symbol: Symbol, value: Dynamic) -> bool:
    symbol.admit(value)
    return True


def _tests(
    operation: Operation, arithmetic: Arithmetic, admits: Callable[[Symbol, Dynamic], Dynamic]
) -> Iterator[Compiled]:
    if operation.is_check:
        yield compile_tree(Name(operation.key))
    if not (formula := operation.formula):
        return
    for name, key in operation.operands.items():
        yield _admission(formula.symbols[name], key, admits)
    known = operation.operands.keys()
    required = (each.condition for each in formula.requirements if known >= set(names_in(each.condition)))
    for condition in (*required, *formula.ranges_over({*known, formula.result.name})):
        yield compile_tree(_over_keys(condition, operation), arithmetic)


def _admission(symbol: Symbol, key: str, admits: Callable[[Symbol, Dynamic], Dynamic]) -> Compiled:
    return lambda values: admits(symbol, values[key])


def demand_of(doubt: Doubt) -> Node | None:
    """What must be negative before the watch on a check's sign has anything to say. Nearly every check has one."""
    if not isinstance(doubt.what, SignWatch):
        return None
    return substitute(doubt.what.demand, {name: Name(key) for name, key in doubt.keys.items()})


def _suspicion(doubt: Doubt) -> Callable[[Values], bool]:
    if (demand := demand_of(doubt)) is None:
        return lambda values: True
    compute = compile_tree(demand)

    def is_negative(values: Values) -> bool:
        try:
            return (not doubt.gate or values[doubt.gate]) and compute(values) < 0
        except (ValueError, ArithmeticError):  # after an `and` or an `or` that never reached it
            return False

    return is_negative


def _failed(program: Program, check: Operation, local: Values) -> FailedCheck:
    assert check.expression
    ratio = printed_ratio(ratio_of(check.expression, local), False) if program.has_ratio(check) else ""
    title = check_title(program, check)
    variables = {name: program.variables[key] for name, key in check.operands.items()}
    stated = (
        f"{each.name} = {value_text(local[name], each.unit) if isinstance(local[name], float) else local[name]}"
        for name, each in variables.items()
    )
    message = say("NG, ratio {}: {}", ratio, title) if ratio else say("NG: {}", title)
    hint = joined("\n", [", ".join(stated), say("explain(…) gives the report, with this check as NG.")])
    return FailedCheck(message, hint, program.variables[check.key].location)
