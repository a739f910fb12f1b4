"""An expression's use of tables, written as ordinary names: a cell, a whole column, or a total of one."""

import unicodedata
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from functools import partial

from derive.errors import DeriveError, did_you_mean
from derive.language.functions import SYMBOLIC
from derive.language.tree import (
    Call,
    ListOf,
    Name,
    Node,
    Number,
    children,
    map_children,
    names_in,
    substitute,
)
from derive.language.variables import Variable, name_of
from derive.plan.across_rows import declare_gathered, in_own_table, linked, step_name
from derive.plan.confined import ends_with_its_if
from derive.plan.lists import entry_step, free_lists, gathering_step, is_list, uses_lists
from derive.plan.reopened import worked_column
from derive.plan.row_links import GATHERS, LOOKS_BACK, ROW, Link, over_all
from derive.plan.state import Planner
from derive.plan.unrolling import gathering
from derive.program.instructions import Role
from derive.units.descriptions import describe
from derive.units.kinds import TRUTH, Dimension, Series, Text
from derive.words import NO_WORDS, Words, say

_BINDERS = SYMBOLIC | {"maximum", "minimum"}
_MOST_ROWS_WRITTEN_OUT = 200


def without_tables(
    planner: Planner, node: Node, name: str = "", meaning: Words = NO_WORDS, bound: Sequence[str] = ()
) -> Node:
    """`node` over variables alone. If all of it is a total or the like, that step is declared as `name`.

    `bound` are the parameters of the function whose body it is.
    """
    if not (planner.tables or planner.links or planner.scopes or planner.confined or uses_lists(planner, node)):
        return node
    if isinstance(node, Name) and node.text in planner.confined and node.text not in bound:
        raise ends_with_its_if(planner, node.text, node)
    if isinstance(node, Name):
        if node.text in planner.names or node.text in bound:
            return node
        return entry_step(planner, node, name, meaning) or _named(planner, node)
    if isinstance(node, Call) and node.function not in planner.functions:
        if node.function in planner.confined:
            raise ends_with_its_if(planner, node.function, node)
        if node.function in GATHERS and len(node.args) == 1 and set(free_lists(planner, node.args[0])) - set(bound):
            return gathering_step(planner, node, name, meaning, bound, partial(without_tables, planner))
        if node.args and (node.function in LOOKS_BACK or (node.function in GATHERS and len(node.args) == 1)):
            return _across_rows(planner, node, name, meaning, bound)
        if node.function in ("max", "min"):
            args = (
                Call(node.function, (each,), span=each.span)
                if _is_column(planner, each) or is_list(planner, each)
                else each
                for each in node.args
            )
            node = replace(node, args=tuple(args))
        if node.function in _BINDERS and len(node.args) > 1:
            bound = (*bound, *names_in(node.args[1]))
    return map_children(node, lambda child: without_tables(planner, child, bound=bound))


def hint_of_columns(planner: Planner, unknown: Sequence[str]) -> str:
    for name in unknown:
        for table in (table for table, each in planner.tables.items() if name in each.columns):
            path = f"{table}.{name}"
            return say("{} is a column of {}: write {}[1] for one row, or max({}).", name, table, path, path)
    return ""


def _is_column(planner: Planner, node: Node) -> bool:
    return isinstance(node, Name) and node.text not in planner.names and bool(_table_of(planner, node.text))


def _table_of(planner: Planner, name: str) -> str:
    """The finished table of which `name` is a whole column."""
    tables = (table for table in planner.tables if name.startswith(f"{table}.") and "[" not in name)
    return next(tables, "")


def _column(planner: Planner, path: str, node: Node) -> tuple[Variable, ...]:
    table = _table_of(planner, path)
    columns, name = planner.tables[table].columns, path[len(table) + 1 :]
    if path in planner.confined:
        raise ends_with_its_if(planner, path, node)
    if name not in columns:
        hint = did_you_mean(name, columns, say("Its columns are {}.", ", ".join(columns)))
        raise DeriveError(say("{} has no column {}", table, name), hint, marks=[(node.span, "")])
    return columns[name]


def _named(planner: Planner, node: Name) -> Node:
    path, _, row = node.text.removesuffix("]").partition("[")
    owner, _, member = path.partition(".")
    links, marks = planner.links, [(node.span, "")]
    if links and owner == links.table and member:
        if not row:
            return Name(member, span=node.span)
        link = Link(ROW, planner.place, index=_row_index(row, links.labels, node))
        return linked(planner, link, Name(member, span=node.span), node, without_tables)
    if table := _table_of(planner, path):
        cells = _column(planner, path, node)
        if not row:
            return replace(_whole_column(planner, path, cells), span=node.span)
        return replace(name_of(cells[_row_index(row, planner.tables[table].label.cells, node)]), span=node.span)
    if path in planner.confined or (owner in planner.confined and owner not in planner.names):
        raise ends_with_its_if(planner, path if path in planner.confined else owner, node)
    members = [name for name in (*planner.names, *planner.columns) if name.startswith(f"{owner}.")]
    if members and (member or owner not in planner.names):
        listed = say("It has {}.", ", ".join(members[:20]))
        message = (
            say("{} has no value {}", owner, node.text.partition(".")[2])
            if member
            else say("{} is not one value", owner)
        )
        raise DeriveError(message, did_you_mean(node.text, members, listed) if member else listed, marks=marks)
    return node


def _row_index(written: str, labels: Sequence[str], node: Node) -> int:
    marks = [(node.span, "")]
    if written.startswith('"'):
        found = [index for index, label in enumerate(labels) if unicodedata.normalize("NFKC", label) == written[1:-1]]
        if len(found) != 1:
            message = (
                say("more than one row is labelled {}", written) if found else say("no row is labelled {}", written)
            )
            raise DeriveError(
                message, did_you_mean(written[1:-1], () if found else labels, say("Give its number.")), marks=marks
            )
        return found[0]
    number = int(written[:10])
    if not 1 <= abs(number) <= len(labels):
        hint = say("Rows count from 1 to {} down the table, and -1 is the last.", len(labels))
        raise DeriveError(say("the table has no row {}", written), hint, marks=marks)
    return number - 1 if number > 0 else len(labels) + number


def _whole_column(planner: Planner, path: str, cells: Sequence[Variable]) -> Name:
    if (identity := ("column", path)) not in planner.reusable:
        if not isinstance(kind := cells[0].kind, Dimension | Text):
            raise DeriveError(
                say("{} is {} in each row", path, describe(kind)), say("Write {}[1] or count({}).", path, path)
            )
        listed = ListOf(tuple(Name(each.key) for each in cells))
        planner.reusable[identity] = planner.unprinted(path, listed, Series(kind), cells[0].unit, Role.HIDDEN).key
    return name_of(planner.variables[planner.reusable[identity]])


def _across_rows(planner: Planner, call: Call, name: str, meaning: Words, bound: Sequence[str]) -> Node:
    argument, marks = call.args[0], [(call.span, "")]
    if call.function == "count" and isinstance(argument, Name) and argument.text in planner.tables:
        return Number(str(len(planner.tables[argument.text].rows)), span=call.span)
    paths = _free_columns(planner, argument)
    tables = list(dict.fromkeys(_table_of(planner, path) for path in paths))
    if planner.links and (not tables or call.function in LOOKS_BACK):
        if not set(bound).isdisjoint(names_in(argument)):
            raise DeriveError(
                say("{} cannot take a variable of this line", call.function), say("Use columns only."), marks=marks
            )
        return in_own_table(planner, call, without_tables, name, meaning)
    if call.function in LOOKS_BACK:
        raise DeriveError(
            say("{} works only inside a table", call.function),
            say("Put this line before the table's end."),
            marks=marks,
        )
    if len(tables) > 1:
        message = say("this mixes the rows of {} and of {}", tables[0], tables[1])
        raise DeriveError(message, say("Put the columns in one table."), marks=marks)
    if not tables:
        if hint := hint_of_columns(planner, names_in(argument)):
            raise DeriveError(say("{} of one argument needs a table's column", call.function), hint, marks=marks)
        return map_children(call, lambda child: without_tables(planner, child, bound=bound))
    table, columns = planner.tables[tables[0]], {path: _column(planner, path, argument) for path in paths}
    if isinstance(argument, Name):
        cells = columns[argument.text]
    elif planner.links or not set(bound).isdisjoint(names_in(argument)):
        return without_tables(planner, _written_out(call, columns, len(table.rows)), bound=bound)
    else:
        cells = worked_column(planner, step_name(argument), in_row_terms(planner, argument, columns), table, columns)
    if call.function == "count" and cells[0].kind != TRUTH:
        return Number(str(len(cells)), span=call.span)
    variable = declare_gathered(planner, call, cells[0].kind, cells[0].unit, name, meaning)
    keys = [each.key for each in cells]
    planner.instructions.append(gathering(variable.key, call.function, keys, table.rows, call))
    if sense := planner.senses.get(keys[0]):
        planner.senses[variable.key] = sense
    return replace(name_of(variable), span=call.span)


def _free_columns(planner: Planner, node: Node) -> list[str]:
    """Those that no inner total has taken for itself."""
    if isinstance(node, Name):
        return [node.text] if _table_of(planner, node.text) else []
    parts = () if _is_total(node) else children(node)
    return list(dict.fromkeys(path for part in parts for path in _free_columns(planner, part)))


def _is_total(node: Node) -> bool:
    return isinstance(node, Call) and node.function in GATHERS and len(node.args) == 1


def _in_row(node: Node, cells: Mapping[str, Node]) -> Node:
    if _is_total(node):
        return node
    return substitute(node, cells) if isinstance(node, Name) else map_children(node, lambda each: _in_row(each, cells))


def _written_out(call: Call, columns: Mapping[str, Sequence[Variable]], count: int) -> Node:
    """A total that depends on a function's parameter or on another table's row has no one value to be a step."""
    if count > _MOST_ROWS_WRITTEN_OUT:
        message = say("here a table of at most {} rows can be written out", _MOST_ROWS_WRITTEN_OUT)
        raise DeriveError(message, say("Work the total out on a line of its own."), marks=[(call.span, "")])
    rows = (
        {path: replace(name_of(cells[at]), span=call.span) for path, cells in columns.items()} for at in range(count)
    )
    return replace(over_all(call.function, [_in_row(call.args[0], row) for row in rows]), span=call.span)


def in_row_terms(planner: Planner, node: Node, own: Container[str]) -> Node:
    """`node` with all but the columns `own` made names, as max(t.x) in sum(t.x/max(t.x))."""
    if isinstance(node, Name) and node.text in own:
        return node
    if isinstance(node, Name) or _is_total(node) or (isinstance(node, Call) and node.function in LOOKS_BACK):
        return without_tables(planner, node)
    return map_children(node, lambda child: in_row_terms(planner, child, own))
