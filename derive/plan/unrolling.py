"""A table's formulas, planned once, copied for every row."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from derive.errors import DeriveError
from derive.language.tree import Binary, Name, Node
from derive.language.variables import Variable, plain_name
from derive.plan.inner_plans import Inner
from derive.plan.row_links import EVERY, LOOKS_BACK, ROW, Link, cell_names, over_all
from derive.plan.state import Planner
from derive.program.instructions import WHEN, Gathering, Given, Instruction, Operation, Role
from derive.program.relocation import Move
from derive.words import say

MAX_CELLS = 100_000

Cells = tuple[str, ...]


def gathering(key: str, function: str, cells: Sequence[str], rows: Sequence[str], written: Node) -> Operation:
    """The operation that works out `function` of a column."""
    names = cell_names(len(cells))
    bindings = {name.text: cell for name, cell in zip(names, cells, strict=True)}
    about = Gathering(function, tuple(bindings), tuple(rows))
    return Operation(key, over_all(function, names), bindings, (written,), over_rows=about)


class Unrolled:
    """`given` holds the cells of the columns that are there already. `rows` name the rows in a report.

    A value that is the same in every row is worked out once. `keys` gives each inner key in every row.
    """

    def __init__(self, inner: Inner, table: str, rows: Sequence[str], given: Mapping[str, Cells]) -> None:
        self.inner, self.table, self.rows = inner, table, rows
        self.links = inner.planner.links.by_key if inner.planner.links else {}
        template, self.doubts = inner.under_gates()
        self.keys: dict[str, Cells] = dict(given)
        self.varying = set(given)
        self.planned = {each.key: each for each in template if isinstance(each, Given | Operation)}
        for key, each in self.planned.items():
            if key not in given:
                self._give_keys(each)
        for key, link in self.links.items():
            self._cells(key)
            self._refuse_looking_past_a_require(key, link, template)
        is_alias = {*given, *(key for key, link in self.links.items() if link.function in ("previous", ROW))}
        self.outline = [each for each in template if getattr(each, "key", None) not in is_alias]

    def _refuse_looking_past_a_require(self, key: str, link: Link, template: Sequence[Instruction]) -> None:
        """Where that fails, the later column has no value for this line to take."""
        if link.function == "previous" and link.argument and link.source in self.planned:
            order = [getattr(each, "key", None) for each in template]
            between = order[order.index(key) : order.index(link.source)]
            if any(each in self.links and self.links[each].function == EVERY for each in between):
                message = say("previous takes a column that is worked out only after a require below")
                raise DeriveError(message, say("Put the require above this line."), link.place)

    def _give_keys(self, each: Given | Operation) -> None:
        key, link = each.key, self.links.get(each.key)
        if link.function in LOOKS_BACK if link else self._varies(each):
            self.varying.add(key)
        if link and link.function in ("previous", ROW):
            return
        stem = key if "#" in key else f"{self.table}.{key}"
        if key in self.varying:
            self.keys[key] = tuple(f"{stem}[{number}]" for number in range(1, len(self.rows) + 1))
        else:
            self.keys[key] = (key if "#" in key else f"{stem}[0]",) * len(self.rows)

    def _varies(self, each: Given | Operation) -> bool:
        return isinstance(each, Operation) and not self.varying.isdisjoint(each.bindings.values())

    def _cells(self, key: str) -> Cells:
        """`previous` and a numbered row need no step: they are other cells under another name."""
        if key not in self.keys and (link := self.links.get(key)):
            source = self._cells(link.source)
            is_row = link.function == ROW
            self.keys[key] = (
                (source[link.index],) * len(source) if is_row else (self._cells(link.default)[0], *source[:-1])
            )
        return self.keys.get(key) or (key,) * len(self.rows)

    @cached_property
    def moves(self) -> list[Move]:
        keys = self.keys
        return [Move({key: cells[at] for key, cells in keys.items()}, row=row) for at, row in enumerate(self.rows)]

    def add_to(self, outer: Planner, is_printed: bool = True) -> None:
        """Add every row's instructions, their variables and their doubts."""
        made = [each for each in self.outline if isinstance(each, Given | Operation)]
        self.inner.hand_back(outer)
        outer.cells += sum(len(self.rows) if each.key in self.varying else 1 for each in made)
        if outer.cells > MAX_CELLS:
            message = say("the sheet's tables are over the limit of {:,} worked cells", MAX_CELLS)
            raise DeriveError(message, say("For many members, use derive batch."))
        inner, once = self.inner.planner, Move(self.moves[0].keys)
        for variable in self.inner.variables:
            if variable.key not in self.planned:  # a closed form inside a step
                outer.variables[variable.key] = variable
        copies: list[Given | Operation] = []
        for each in made:
            variable, sense = inner.variables[each.key], inner.senses.get(each.key)
            for at, move in enumerate(self.moves if each.key in self.varying else [once]):
                copies.append(self._copy(each, at, move, is_printed))
                outer.variables[copies[-1].key] = move.variable(variable)
                if sense:
                    outer.senses[copies[-1].key] = sense
        before = len(outer.instructions)
        outer.instructions.extend(_in_running_order(copies, outer.variables) if self.links else copies)
        for doubt in self.doubts if is_printed else ():
            varies = not self.varying.isdisjoint((doubt.gate, *doubt.keys.values()))
            outer.doubts.extend(move.doubt(doubt, before) for move in (self.moves if varies else [once]))

    def _copy(self, each: Given | Operation, at: int, move: Move, is_printed: bool) -> Given | Operation:
        if isinstance(each, Given):
            return replace(each, key=move.key(each.key))
        if link := self.links.get(each.key):
            return self._linked(each, link, at)
        copy = move.operation(each)
        if each.is_check and each.key in self.varying:
            return replace(copy, family=self.keys[each.key][0])
        return copy if is_printed or each.role is not Role.STEP else replace(copy, role=Role.HIDDEN)

    def _linked(self, each: Operation, link: Link, at: int) -> Operation:
        cells, own = self._cells(link.source), self.keys[each.key]
        if link.function == "running_sum":
            name = plain_name(self.inner.planner.variables[each.key].name)
            above, here = Name(f"previous({name})#"), Name(link.source)
            bindings = {here.text: cells[at], **({above.text: own[at - 1]} if at else {})}
            made = Operation(own[at], Binary("+", above, here) if at else here, bindings, each.written)
        elif link.function == EVERY:
            made = gathering(own[0], EVERY, cells, self.rows, Name(link.source))
            return replace(made, role=Role.GATE, over_rows=None)
        else:
            made = gathering(own[0], link.function, cells, self.rows, each.written[0])
        # Whichever branch asks for it, it is of every row. But it has no value where its column has none.
        source = self.planned.get(link.source)
        gate = source.gate if each.gate in self.varying and isinstance(source, Operation) else each.gate
        gates = {WHEN: self._cells(gate)[0]} if gate and gate not in self.varying else {}
        return replace(made, bindings={**made.bindings, **gates}, precision=each.precision)


def _in_running_order(copies: Iterable[Given | Operation], variables: Mapping[str, Variable]) -> list[Instruction]:
    by_key = {each.key: each for each in copies}
    needs = {key: each.bindings.values() if isinstance(each, Operation) else () for key, each in by_key.items()}
    try:
        return [by_key[key] for key in TopologicalSorter(needs).static_order() if key in by_key]
    except CycleError as error:
        circle = [variables[key] for key in error.args[1]]
        blamed = next((each for each in circle if each.public), circle[0])
        hint = say("A row can use the rows above it through previous(), but not a total that it is part of.")
        raise DeriveError(say("{} is worked out from itself", blamed.name), hint, blamed.location) from None
