"""A root found through the sheet's own steps may lie where those steps do not apply."""

from collections.abc import Iterator

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.frozen import frozen
from derive.language.tree import Call, Name, Node, names_in
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.state import Planner
from derive.program.execution import execute
from derive.program.gates import gated, gates_before
from derive.program.instructions import Operation, Program, Watch, needed_for, reached_from
from derive.words import Words


@frozen
class _ShutAtRoot(Watch):
    """Its first key is the root's. The `program` works `gate` out again, with the root in place of `varied`."""

    varied: str
    gate: str
    program: Program

    def notice(self, values: Values) -> Notice | None:
        known = {key: values[key] for key in self.keys[1:]} | {self.varied: values[self.keys[0]]}
        try:
            return None if execute(self.program, known).values[self.gate] else self.general
        except DeriveError:
            return self.general


def root_conditions(node: Node, root: Variable, planner: Planner) -> Iterator[Watch]:
    """`node` is all of a line's expression, and `root` its result."""
    match node:
        case Call("solve", (equation, Name(varied), *_)) if varied in planner.names:
            gates = gates_before(planner.instructions)
        case _:
            return
    reached = reached_from(varied, gated(planner.instructions, gates)) if gates[-1] else []
    plainly_reached = {each.key for each in reached_from(varied, planner.instructions)}
    if gates[-1] not in {each.key for each in reached} or plainly_reached.isdisjoint(names_in(equation)):
        return
    needed = needed_for([gates[-1]], reached)
    steps: list[Operation] = [each for each in reached if each.key in needed]
    inputs = sorted(needed - {varied, *(each.key for each in steps)})
    text = Words(
        f"With {varied} at this root, a require, a pick or an if above would not hold, so the steps that it was "
        "solved through do not apply there. Narrow the range, or solve a function of your own.",
        f"{varied} がこの解のとき、上の require・pick・if の条件は成立せず、解くのに用いた式は適用できない。"
        "範囲を狭めるか、関数を定義して解く。",
    )
    program = Program(planner.header, tuple(steps), {key: planner.variables[key] for key in needed})
    yield _ShutAtRoot(Notice("root-does-not-apply", text), (root.key, *inputs), varied, gates[-1], program)
