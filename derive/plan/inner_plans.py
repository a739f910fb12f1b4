"""A branch, a table's formulas and a sub-sheet are each planned apart under plain names, and then taken in."""

from collections.abc import Callable, Iterable
from itertools import islice

from derive.frozen import frozen
from derive.language.variables import Variable
from derive.plan.equations import Equation, refuse_unsolved
from derive.plan.row_links import EVERY, Link, needs_every_row
from derive.plan.state import Planner
from derive.program.gates import gated, gated_doubts, gates_before
from derive.program.instructions import Doubt, Instruction, Operation, Role, Stop
from derive.program.relocation import Move
from derive.sheets.nesting import Block
from derive.units.kinds import TRUTH
from derive.units.unit import NO_UNIT

# What the planners of blocks call back, to plan the lines inside.
PlanBody = Callable[[Planner, Iterable[Block]], None]


@frozen
class Inner:
    """A planner, and how much it held when it was set apart."""

    planner: Planner
    first: int
    first_doubt: int
    first_variable: int
    first_name: int

    @classmethod
    def of(cls, planner: Planner) -> "Inner":
        return cls(planner, len(planner.instructions), len(planner.doubts), len(planner.variables), len(planner.names))

    @property
    def instructions(self) -> list[Instruction]:
        return self.planner.instructions[self.first :]

    @property
    def variables(self) -> list[Variable]:
        return list(islice(self.planner.variables.values(), self.first_variable, None))

    @property
    def names(self) -> list[str]:
        return list(islice(self.planner.names, self.first_name, None))

    def under_gates(self) -> tuple[list[Instruction], list[Doubt]]:
        gates = gates_before(self.instructions)
        return gated(self.instructions, gates), gated_doubts(self.planner.doubts[self.first_doubt :], gates, self.first)

    def refuse_unsolved(self, outer: Planner) -> None:
        """Its own equations end with it."""
        waiting = {name for name, each in outer.functions.items() if isinstance(each, Equation)}
        if self.planner.functions.keys() - outer.functions.keys():
            ending = self.planner.fork()
            ending.functions = {name: each for name, each in ending.functions.items() if name not in waiting}
            refuse_unsolved(ending)

    def hand_back(self, outer: Planner) -> None:
        """What holds for the whole sheet: the counts, the sources, and a glossary's words for an outer variable."""
        inner = self.planner
        outer.declared, outer.cells = max(inner.declared, outer.declared), max(inner.cells, outer.cells)
        for name, source in inner.sources.items():
            outer.sources[name] = source
        for name, kept in inner.functions.items():
            if isinstance(kept, Equation) and name in outer.functions and outer.functions[name].line is kept.line:
                outer.functions[name] = kept  # it may have been solved
        for name in islice(inner.names, self.first_name):
            if (each := inner.names[name]) is not outer.names[name] and each.location == outer.names[name].location:
                outer.change(each)


def take_in(outer: Planner, inner: Inner, move: Move, is_gated: bool = True) -> None:
    """Add all that `inner` has planned, under its new keys. Its names are the caller's to add."""
    planner, shift = inner.planner, len(outer.instructions) - inner.first
    instructions, doubts = (
        inner.under_gates() if is_gated else (inner.instructions, planner.doubts[inner.first_doubt :])
    )
    outer.instructions.extend(map(move.instruction, instructions))
    outer.doubts.extend(move.doubt(each, max(each.before, inner.first) + shift) for each in doubts)
    for each in inner.variables:
        outer.variables[move.key(each.key)] = move.variable(each)
        if each.key in planner.senses:
            outer.senses[move.key(each.key)] = planner.senses[each.key]
    inner.hand_back(outer)


def stop_unless(planner: Planner, gate: str) -> None:
    """End the calculation here where `gate` is false. In a table, that is where it is false in any row."""
    if planner.links and not planner.is_in_branch:
        every = planner.declare("applies", TRUTH, NO_UNIT).key
        planner.links.by_key[every] = Link(EVERY, planner.place, gate)
        planner.instructions.append(Operation(every, None, {gate: gate}, procedure=needs_every_row, role=Role.GATE))
        gate = every
    planner.instructions.append(Stop(gate))
