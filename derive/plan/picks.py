"""A `pick`: the best row of a table that meets a condition. The choice is arithmetic, so it follows the inputs."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from derive.errors import DeriveError, Span, did_you_mean
from derive.evaluate.verdict import sides
from derive.language.dimensions import is_zero
from derive.language.misreadings import misreadings
from derive.language.parser import parse_span
from derive.language.statements import PickStatement
from derive.language.tree import (
    Binary,
    Call,
    Compare,
    Logic,
    Name,
    Node,
    Number,
    String,
    is_literal,
    map_children,
    names_in,
    walk,
)
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.plan.columns import in_row_terms
from derive.plan.confined import ends_with_its_if, require_in_every_branch
from derive.plan.inner_plans import Inner, take_in
from derive.plan.reopened import reopened, worked_in_rows
from derive.plan.row_links import GATHERS, extreme
from derive.plan.state import PlannedTable, Planner
from derive.plan.unrolling import Cells, Unrolled
from derive.program.instructions import Operation, Picking, Role
from derive.program.relocation import Move
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, TEXT, TRUTH, Dimension
from derive.units.unit import NO_UNIT
from derive.words import Words, say

# How far a row is from passing, where a ratio cannot say.
_FAR = Number("1e30")


def plan_pick(planner: Planner, pick: PickStatement) -> None:
    """With a condition, it ends in the check that the row picked meets it."""
    table = _table(planner, pick)
    columns = {name: cells for name, cells in table.columns.items() if f"{pick.table}.{name}" not in planner.confined}
    condition, measure = (_parsed(planner, pick, span, table) for span in (pick.condition, pick.measure))
    passes: Cells = ()
    misses: Cells = ()
    measures: Cells = ()
    if measure:
        inner, given = reopened(planner, columns)
        is_named = isinstance(measure, Name) and measure.text in given
        ranked = inner.planner.names[unparse(measure)] if is_named else _planned(inner, unparse(measure), measure)
        if not isinstance(ranked.kind, Dimension):
            raise DeriveError(say("by needs a quantity, not {}", describe(ranked.kind)), marks=[(measure.span, "")])
        measures = _in_every_row(planner, inner, table, given)[ranked.key]
    if condition:
        inner, given = reopened(planner, columns)
        if (test := _planned(inner, "condition", condition)).kind != TRUTH:
            hint = say("Compare the demand with the capacity, as in where sigma <= f.")
            raise DeriveError(
                say("where needs a condition, not {}", describe(test.kind)), hint, marks=[(condition.span, "")]
            )
        miss = _plan_miss(inner.planner, test)
        keys = _in_every_row(planner, inner, table, given)
        passes, misses = keys[test.key], keys[miss]
    index = _index(planner, passes, misses, measures, pick.is_greatest)
    _declare_row(planner, pick, table, columns, index, passes, measures)
    if condition:
        inner, _ = reopened(planner, columns)
        worked_in_rows(inner.planner, "check", condition, Words.same(pick.line.comment))
        inner.planner.mark_as_check()
        take_in(planner, inner, Move({name: f"{pick.name}.{name}" for name in columns}))


def _table(planner: Planner, pick: PickStatement) -> PlannedTable:
    if planner.links and pick.table == planner.links.table:
        raise DeriveError(say("{} is not finished here", pick.table), say("Put the pick after the table's end."))
    if pick.table in planner.confined:
        raise ends_with_its_if(planner, pick.table)
    if pick.table not in planner.tables:
        hint = did_you_mean(
            pick.table, planner.tables, say("Define it above: table {}, its rows, then end.", pick.table)
        )
        raise DeriveError(say("there is no table {}", pick.table), hint)
    return planner.tables[pick.table]


def _parsed(planner: Planner, pick: PickStatement, span: Span | None, table: PlannedTable) -> Node | None:
    """With each column under its plain name."""
    if span is None:
        return None
    text = pick.line.location.text
    typed = parse_span(text, *span, {*filter(planner.__contains__, planner.names), *planner.columns, *table.columns})
    for notice in misreadings(typed, text):
        planner.notice(notice)
    functions = planner.functions.values() if any(isinstance(part, Call) for part in walk(typed)) else ()
    free = (Name(name) for each in functions for name in names_in(each.body) if name not in each.parameters)
    for part in (part for part in (*walk(typed), *free) if isinstance(part, Name)):
        if (path := f"{pick.table}.{part.text.removeprefix(f'{pick.table}.')}") in planner.confined:
            raise ends_with_its_if(planner, path, part)
        if part.text in table.columns and part.text in planner.names:
            line = planner.names[part.text].location.line
            message = say("{} is both a column of {} and the name on line {}", part.text, pick.table, line)
            raise DeriveError(
                message, say("For the column write {}, or rename the other.", path), marks=[(part.span, "")]
            )
    typed = _totals_by_path(typed, {name: f"{pick.table}.{name}" for name in table.columns})
    own = {spelling: name for name in table.columns for spelling in (name, f"{pick.table}.{name}")}
    return _respelled(in_row_terms(planner, typed, own), own)


def _totals_by_path(node: Node, paths: dict[str, str]) -> Node:
    """mean(N) is that of the whole column."""
    if isinstance(node, Call) and node.function in GATHERS and len(node.args) == 1:
        return _respelled(node, paths)
    return map_children(node, lambda child: _totals_by_path(child, paths))


def _respelled(node: Node, names: dict[str, str]) -> Node:
    if isinstance(node, Name):
        return replace(node, text=names.get(node.text, node.text))
    return map_children(node, lambda child: _respelled(child, names))


def _planned(inner: Inner, name: str, node: Node) -> Variable:
    variable = worked_in_rows(inner.planner, name, node)
    require_in_every_branch(inner.planner, inner.first)
    return variable


def _in_every_row(planner: Planner, inner: Inner, table: PlannedTable, given: dict[str, Cells]) -> dict[str, Cells]:
    rows = Unrolled(inner, "", table.rows, given)
    rows.add_to(planner, is_printed=False)
    return rows.keys


def _plan_miss(inner: Planner, test: Variable) -> str:
    """How far a row is from passing: the ratio of its condition."""
    tested = inner.instructions[-1]
    assert isinstance(tested, Operation)
    ratio = _ratio(tested.expression) if tested.expression and not tested.backing else _FAR
    key = inner.declare("miss", NUMBER, NO_UNIT).key
    bindings = {name: tested.bindings[name] for name in names_in(ratio)} | {test.key: test.key}
    inner.instructions.append(
        Operation(key, Call("if", (Name(test.key), Number("0"), ratio)), bindings, role=Role.INDEX)
    )
    return key


def _ratio(condition: Node) -> Node:
    match condition:
        case Logic("or", parts):
            return Call("min", tuple(map(_ratio, parts)))
        case Logic("and", (first, second)):
            both = Call("max", (_ratio(first), _ratio(second)))
            return Call("if", (first, both, _ratio(first))) if _may_have_no_value(second) else both
    otherwise = Call("if", (condition, Number("0"), _FAR))
    pairs = list(sides(condition)) if isinstance(condition, Compare) else [None]
    quotients: list[Node] = []
    for pair in pairs:
        if pair is None or any(map(is_zero, pair)):
            return otherwise
        has_ratio = Logic("and", (Compare((">=",), (pair[0], Number("0"))), Compare((">",), (pair[1], Number("0")))))
        quotients.append(Call("if", (has_ratio, Binary("/", *pair), otherwise)))
    return extreme("max", quotients)


def _may_have_no_value(node: Node) -> bool:
    """An `and` may guard such a part, which must then not be worked out."""
    calls = (part for part in walk(node) if isinstance(part, Call) and part.function not in ("abs", "min", "max"))
    parts = (part for part in walk(node) if isinstance(part, Binary) and part.op in "/^")
    return any(calls) or any(not (is_literal(part.right) and unparse(part.right).isdigit()) for part in parts)


def _index(planner: Planner, passes: Cells, misses: Cells, measures: Cells, is_greatest: bool) -> str:
    """The number of the first of the best rows that pass, or else of the nearest."""
    count = len(passes or measures)

    def number(tree: Node) -> Name:
        return Name(planner.unprinted("row", tree, NUMBER, NO_UNIT, Role.INDEX).key)

    def best_of(function: str, keys: Cells, among: Cells = ()) -> list[Node]:
        values: list[Node] = list(map(Name, keys))
        like = planner.variables[keys[0]]

        def step(word: str, nodes: Sequence[Node]) -> Name:
            return Name(planner.unprinted(word, extreme(word, nodes), like.kind, like.unit, Role.INDEX).key)

        if among:
            worst = step("min" if function == "max" else "max", values)
            best = step(
                function, [Call("if", (Name(test), each, worst)) for test, each in zip(among, values, strict=True)]
            )
        else:
            best = step(function, values)
        return [Compare(("==",), (each, best)) for each in values]

    def first(conditions: Sequence[Node]) -> Name:
        beyond = Number(str(count + 1))
        return number(
            extreme("min", [Call("if", (each, Number(str(at)), beyond)) for at, each in enumerate(conditions, 1)])
        )

    fits: list[Node] = (
        best_of("max" if is_greatest else "min", measures, passes) if measures else list(map(Name, passes))
    )
    if measures and passes:
        fits = [Logic("and", (Name(test), each)) for test, each in zip(passes, fits, strict=True)]
    found = first(fits)
    if not passes:
        return found.text
    return number(
        Call("if", (Compare(("<=",), (found, Number(str(count)))), found, first(best_of("min", misses))))
    ).text


def _selected(index: str, values: Sequence[Node], first: int = 1) -> Node:
    if len(values) == 1:
        return values[0]
    half = len(values) // 2
    is_early = Compare(("<",), (Name(index), Number(f"{first + half - 1}.5")))
    return Call("if", (is_early, _selected(index, values[:half], first), _selected(index, values[half:], first + half)))


def _declare_row(
    planner: Planner,
    pick: PickStatement,
    table: PlannedTable,
    columns: dict[str, tuple[Variable, ...]],
    index: str,
    passes: Cells,
    measures: Cells,
) -> None:
    """`s` is the row's label, and `s.Z` its value in each column."""
    telling = next((cells for cells in columns.values() if cells[0].key != cells[-1].key), ())
    cells, label = tuple(each.key for each in telling), table.label
    about = Picking(pick.table, label.name, label.cells, index, cells, passes, measures, pick.is_greatest)
    planner.declare(pick.name, TEXT, NO_UNIT, Words.same(pick.line.comment), public=True)
    planner.scopes[pick.name] = planner.place
    bindings = {key: key for key in (index, *cells, *passes, *measures)}
    labels = _selected(index, [String(unicodedata.normalize("NFKC", each)) for each in label.cells])
    planner.instructions.append(Operation(pick.name, labels, bindings, over_rows=about))
    for name in table.columns.keys() - columns.keys():
        planner.confined[f"{pick.name}.{name}"] = planner.confined[f"{pick.table}.{name}"]
    for name, column in columns.items():
        key, tree = f"{pick.name}.{name}", _selected(index, [Name(each.key) for each in column])
        planner.names[key] = planner.variables[key] = replace(
            column[0], key=key, location=planner.place, sheet="", row=""
        )
        planner.instructions.append(Operation(key, tree, {each: each for each in names_in(tree)}, role=Role.CHOICE))
        if sense := planner.senses.get(column[0].key):
            planner.senses[key] = sense
