"""The values that a plot or a drawing needs, planned in a fork so that they add no step to the sheet."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from derive.errors import DeriveError, Span
from derive.evaluate.quantities import literal_unit
from derive.language.misreadings import misreadings
from derive.language.names import name_parts
from derive.language.parser import parse_span
from derive.language.tree import Call, ListOf, Name, Node, Number, children, map_children, walk
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.columns import without_tables
from derive.plan.doubts import doubt_line
from derive.plan.expressions import compute
from derive.plan.reopened import is_own_step
from derive.plan.row_links import GATHERS
from derive.plan.state import Planner
from derive.program.instructions import Given, Instruction, Operation, Program, Watch, needed_for
from derive.program.plots import PlotWatch
from derive.program.rivals import Rivalry
from derive.units.kinds import Dimension
from derive.units.unit import Unit
from derive.words import say


def read_expression(text: str, span: Span, planner: Planner, shown_in: str | None = None) -> Node:
    node = parse_span(text, *span, planner.names)
    for notice in misreadings(node, text, shown_in=shown_in):
        planner.notice(notice)
    return node


def variable_for(node: Node, name: str, planner: Planner) -> Variable:
    if isinstance(node, Name) and (function := planner.functions.get(node.text)):
        hint = say("Write {}({}).", node.text, ", ".join(function.parameters))
        raise DeriveError(say("{} is a function", node.text), hint, marks=[(node.span, "")])
    if isinstance(node, Name) or not (table := table_in(node, planner)):
        return _variable(without_tables(planner, node), name, planner)
    rows = range(1, len(planner.tables[table].rows) + 1)
    cells = [_variable(without_tables(planner, _in_row(node, row, planner)), name, planner) for row in rows]
    return compute(planner, name, ListOf(tuple(Name(each.key) for each in cells), span=node.span))


def _variable(node: Node, name: str, planner: Planner) -> Variable:
    known = isinstance(node, Name) and (planner.names.get(node.text) or planner.variables.get(node.text))
    return known or compute(planner, name, node)


def table_in(node: Node, planner: Planner) -> str:
    """The table for each of whose rows `node` has a value, if there is one."""
    columns = planner.columns
    tables = list(dict.fromkeys(name.rpartition(".")[0] for name in _free_names(node) if name in columns))
    if len(tables) > 1:
        message = say("this mixes the rows of {} and of {}", tables[0], tables[1])
        raise DeriveError(message, say("Put the columns in one table."), marks=[(node.span, "")])
    return tables[0] if tables else ""


def _takes_columns_whole(node: Node) -> bool:
    if not isinstance(node, Call):
        return False
    return (
        node.function in ("interp", "lookup")
        or "." in node.function
        or (node.function in GATHERS and len(node.args) == 1)
    )


def _free_names(node: Node) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.text
    elif not _takes_columns_whole(node):
        for child in children(node):
            yield from _free_names(child)


def _in_row(node: Node, row: int, planner: Planner) -> Node:
    if isinstance(node, Name):
        return replace(node, text=f"{node.text}[{row}]") if node.text in planner.columns else node
    return node if _takes_columns_whole(node) else map_children(node, lambda child: _in_row(child, row, planner))


def typed_unit(node: Node, variable: Variable, kind: Dimension, planner: Planner) -> Unit:
    """The first unit of that kind which the author chose, so that 1.35*g + 1.5*q is shown as g is."""
    named = planner.names | {name: cells[0] for name, cells in planner.columns.items()}
    typed = (
        literal_unit(part) if isinstance(part, Number) else named[part.text].unit
        for part in walk(node)
        if isinstance(part, Number) or (isinstance(part, Name) and part.text in named)
    )
    units = (*typed, variable.unit, planner.header.units.unit_for(kind))
    return next(unit for unit in units if unit.dimension == kind)


def pass_on_doubts(planner: Planner, sheet: Planner, further: Iterable[Notice] = ()) -> list[Instruction]:
    """Give the `sheet` the doubts about what its fork has added, and return what that is.

    It also cites a source that was not read in the original, since its report must say so.
    """
    sheet.sources |= {name: each for name, each in planner.sources.items() if each.restatements or each.read_from}
    added = planner.instructions[len(sheet.instructions) :]
    doubt_line(planner, [each for each in added if is_own_step(each, planner)], None)
    for notice in further:
        planner.notice(notice)
    for doubt in planner.doubts[len(sheet.doubts) :]:
        # What the figure alone works out has no value in the sheet.
        if not isinstance(doubt.what, Watch) or all(key in sheet.variables for key in doubt.what.keys):
            sheet.notice(doubt.what)
        elif isinstance(doubt.what, Rivalry):
            sheet.notice(watched_apart(doubt.what, added, planner, sheet))
    return added


def watched_apart(watch: Watch, added: Sequence[Instruction], planner: Planner, sheet: Planner) -> PlotWatch:
    needed = needed_for(watch.keys, [each for each in added if isinstance(each, Operation)])
    steps = tuple(each for each in added if isinstance(each, Given | Operation) and each.key in needed)
    program = Program(planner.header, steps, {key: planner.variables[key] for key in needed})
    return PlotWatch(watch.general, tuple(sorted(needed & sheet.variables.keys())), watch, program)


def program_apart(planner: Planner, added: Sequence[Instruction], operations: Iterable[Operation]) -> Program:
    """The values that a figure states, and the variables that its `operations` use."""
    givens = tuple(each for each in added if isinstance(each, Given))
    keys = [each.key for each in givens]
    keys += [key for each in operations for key in (each.key, *each.bindings.values())]
    return Program(planner.header, givens, {key: planner.variables[key] for key in keys})


def plain_symbol(name: str) -> str:
    """`sigma_B` as σ_B and `_e_M_u` as eM_u: labels and captions are plain text."""
    owner, dot, own = name.rpartition(".")
    parts = name_parts(own)
    return (
        owner
        + dot
        + parts.left_subscript
        + parts.base
        + "′" * parts.primes
        + (f"_{parts.subscript}" if parts.subscript else "")
    )
