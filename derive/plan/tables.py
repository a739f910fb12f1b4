"""A table block: its cells stated, and its formulas planned for one row that stands for all."""

import re
from collections.abc import Collection
from dataclasses import replace

from derive.errors import DeriveError, Location, located
from derive.evaluate.quantities import literal_unit
from derive.language.tree import Name, Node, Number, is_literal
from derive.language.variables import Variable
from derive.plan.across_rows import plan_waiting_links
from derive.plan.columns import without_tables
from derive.plan.confined import require_in_every_branch
from derive.plan.inner_plans import Inner, PlanBody
from derive.plan.reopened import worked_in_rows
from derive.plan.row_links import RowLinks
from derive.plan.state import PlannedTable, Planner
from derive.plan.summary_rows import summary_rows
from derive.plan.table_cells import StatedColumn, stated_columns, written_table
from derive.plan.unrolling import Cells, Unrolled
from derive.plan.whole_sheet import plan_prose
from derive.program.gates import gates_before
from derive.program.instructions import Column, End, Given, Instruction, Operation, Role, Stop, Tabulation
from derive.sheets.nesting import TableBlock
from derive.sheets.prose import Element
from derive.units.descriptions import describe
from derive.units.kinds import same_kind
from derive.units.senses import unit_sense
from derive.words import Words, say


def plan_table(planner: Planner, block: TableBlock, plan_body: PlanBody, mentioned: Collection[str]) -> None:
    """`mentioned` are the words of the sheet, by which a file's heading is told from what stands above it."""
    place = planner.place = block.line.location
    planner.require_new(block.name)
    if planner.links:
        raise DeriveError(say("a table cannot stand inside a table"), say("Does {} lack its end?", planner.links.table))
    written = written_table(block, lambda path: planner.load(path, place), mentioned)
    stated = list(stated_columns(written, planner.names))
    label = Column(stated[0].head, stated[0].unit, tuple(text.strip('"') for text in stated[0].texts), stated[0].name)
    columns = (label, *(Column(each.head, each.unit, _as_typed(each), each.name) for each in stated[1:]))
    table = PlannedTable(place, label._replace(key=""), {})
    of_cells = (notice for each in stated for notice in each.notices)
    for notice in (*written.notices, *of_cells, *summary_rows(stated, written.places[1:])):
        planner.notice(notice)
    givens: list[Instruction] = []
    given = {
        each.name: _state(planner, block.name, each, table, written.places, givens) for each in stated if each.name
    }

    inner = _one_row(planner, block, stated, table, written.places[0])
    _plan_formulas(inner, block, plan_body, [each for each in stated if each.odd])
    inner.refuse_unsolved(planner)
    planner.place = place
    rows = Unrolled(inner, block.name, table.rows, given)
    links = inner.planner.links
    looks_back = bool(links and any(link.function in ("previous", "running_sum") for link in links.by_key.values()))
    title = Words.same(block.line.comment)
    planner.instructions += [
        Tabulation(block.name, title, columns, tuple(rows.outline), rows.keys, looks_back),
        *givens,
    ]
    planner.cells += len(givens)
    rows.add_to(planner)
    planner.instructions.append(End())
    if gate := gates_before(rows.outline)[-1]:
        planner.instructions.append(Stop(rows.keys[gate][0]))
    for name in inner.names:
        table.columns[name] = tuple(planner.variables[key] for key in rows.keys[name])
        if name in inner.planner.confined:
            planner.confined[f"{block.name}.{name}"] = inner.planner.confined[name]
    planner.tables[block.name] = table
    for each in (each for each in stated if each.odd):
        planner.remarks[f"{block.name}.{each.name}"] = planner.remarks[each.name] = each.odd


def _as_typed(column: StatedColumn) -> tuple[str, ...]:
    """Empty where a report prints the value instead: a cell that is worked out, or is in another unit."""
    if not column.unit.text:
        typed = (text if not column.name or is_literal(value) else "" for text, value in _cells(column))
        return tuple(text.strip('"') for text in typed)
    is_plain = re.compile(r"[-+0-9.eE]+").fullmatch
    return tuple(
        text if is_plain(text) or (isinstance(value, Number) and value.label) else "" for text, value in _cells(column)
    )


def _cells(column: StatedColumn) -> list[tuple[str, Node]]:
    return list(zip(column.texts, column.values or [Node()] * len(column.texts), strict=True))


def _state(
    planner: Planner,
    table: str,
    column: StatedColumn,
    planned: PlannedTable,
    places: Collection[Location],
    givens: list[Instruction],
) -> Cells:
    """The keys of a column's cells. One that is worked out is a step before the table; the others join `givens`."""
    keys, sense = [], unit_sense(column.unit)
    for number, (value, row, place) in enumerate(zip(column.values, planned.rows, list(places)[1:], strict=True), 1):
        key = f"{table}.{column.name}[{number}]"
        if is_literal(value):
            planner.variables[key] = Variable(key, column.name, column.kind, column.unit, place, row=row)
            planner.senses[key] = sense if literal_unit(value) == column.unit else unit_sense(literal_unit(value))
            givens.append(Given(key, value))
        else:
            key = _worked_cell(planner, key, value, column, replace(place, text=""), row).key
        keys.append(key)
    return tuple(keys)


def _worked_cell(planner: Planner, name: str, value: Node, column: StatedColumn, place: Location, row: str) -> Variable:
    start, outer = len(planner.instructions), planner.place
    planner.place = place
    with located(place):
        variable = worked_in_rows(planner, name, value := without_tables(planner, value))
        require_in_every_branch(planner, start)
        if not same_kind(variable.kind, column.kind):
            written = value.text if isinstance(value, Name) else say("this cell")
            message = say(
                "column {} is {}, but {} is {}", column.name, describe(column.kind), written, describe(variable.kind)
            )
            raise DeriveError(message, say("A column has one dimension. Its unit stands in its heading, as in w [kN]."))
    variable = replace(variable, name=column.name, show="", unit=column.unit, meaning=Words.same(row), row=row)
    planner.change(variable)
    if isinstance(value, Name) and isinstance(last := planner.instructions[-1], Operation):
        planner.instructions[-1] = replace(last, role=Role.CHOICE)  # the table shows its value
    planner.place = outer
    return variable


def _one_row(
    planner: Planner, block: TableBlock, stated: list[StatedColumn], table: PlannedTable, place: Location
) -> Inner:
    inner = Inner.of(planner.fork())
    row, heads = inner.planner, tuple(each.head for each in stated)
    row.links, row.is_in_branch, row.place = RowLinks(block.name, table.label.cells, heads), False, place
    for column in (each for each in stated if each.name):
        if first := planner.defined_at(column.name):
            message = say("{} is a column, and also the name on line {}", column.name, first.line)
            raise DeriveError(message, say("Rename one of them, so that a formula can mean only one."), place)
        row.declare(column.name, column.kind, column.unit, public=True)
        row.senses[column.name] = unit_sense(column.unit)
        row.instructions += [Given(column.name, value) for value in column.values if is_literal(value)][:1]
    return inner


def _plan_formulas(inner: Inner, block: TableBlock, plan_body: PlanBody, odd: list[StatedColumn]) -> None:
    row = inner.planner
    row.remarks |= {each.name: each.odd for each in odd}
    for each in block.body:
        plan_body(row, [each])
        plan_waiting_links(row, without_tables)
    plan_waiting_links(row, without_tables, is_last=True)
    if any(isinstance(each, Element) for each in inner.instructions):
        plan_prose(row, inner.first)
