"""A formula that is a table: read from its entry, and lowered to the language's `lookup` and `if`."""

import math
import re
from collections.abc import Callable, Iterable, Mapping

from derive.catalogue.declarations import Requirement, Symbol, Table
from derive.catalogue.glossary import symbol_named
from derive.catalogue.yaml_files import Entries, Scalar, words_of
from derive.errors import DeriveError, located
from derive.evaluate.compiler import value_of
from derive.language.tree import Call, Compare, ListOf, Name, Node, Number, String, signed_number
from derive.units.descriptions import describe
from derive.units.unit import Unit, parse_unit
from derive.words import say

BLANK = "none"
MAX_ROWS, MAX_COLUMNS = 2000, 50
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")


def read_table(entry: Entries, result: Symbol, symbols: Mapping[str, Symbol]) -> Table:
    keys = tuple(symbol_named(each, symbols, each.location) for each in entry["keys"])
    with located(entry.key_location("keys")):
        _require_keys(keys, result, "columns" in entry)
    with located(entry.key_location("unit")):
        unit = parse_unit(str(entry["unit"])) if "unit" in entry else result.unit
        if not result.choices and unit.dimension != result.kind:
            message = say(
                "{} is {}, but the table holds {}", result.name, describe(result.kind), describe(unit.dimension)
            )
            raise DeriveError(message, say("A table gives a quantity or a choice. Check its unit and its result."))
    columns = _choices(keys[1], entry["columns"]) if len(keys) == 2 else ()
    if not entry["rows"] or len(keys[0].choices) > MAX_ROWS or (columns and len(keys[1].choices) > MAX_COLUMNS):
        message = say("a table has 1 to {} rows, and at most {} columns", MAX_ROWS, MAX_COLUMNS)
        raise DeriveError(message, say("Each choice of a key counts as one."), entry.key_location("rows"))
    rows = {}
    for row, (written, cells) in zip(_choices(keys[0], entry["rows"]), entry["rows"].items(), strict=True):
        cells = cells if isinstance(cells, list) else [cells]
        if len(cells) != (len(columns) or 1):
            message = say("the row {} has {} cells, and needs {}", row, len(cells), len(columns) or 1)
            raise DeriveError(
                message, say("Write {} for a blank cell, and no comma in a number.", BLANK), written.location
            )
        rows[row] = tuple(_cell(each, result, unit) for each in cells)
    if not any(map(any, rows.values())):
        raise DeriveError(say("every cell of the table is blank"), say("Give its values."), entry.key_location("rows"))
    return Table(keys, columns, rows, unit, words_of(entry.get("blank")))


def _require_keys(keys: tuple[Symbol, ...], result: Symbol, has_columns: bool) -> None:
    if len(keys) != 1 + has_columns or len({result.name, *(key.name for key in keys)}) <= len(keys):
        hint = say("Write keys: [grade], or keys: [use, purpose] with columns: [floor, frame].")
        raise DeriveError(say("a table has one key, or two keys and columns"), hint)
    for key in keys:
        if not key.choices:
            hint = say("Give it choices in the glossary. For a table over numbers, write an equation with interp.")
            raise DeriveError(say("{} cannot be the key of a table", key.name), hint)


def _choices(key: Symbol, written: Iterable[Scalar]) -> tuple[str, ...]:
    found: dict[str, None] = {}
    for each in written:
        with located(each.location):
            if (choice := key.choice(each)) in found:
                raise DeriveError(say("{} stands twice in the table", choice), say("Keep one of them."))
        found[choice] = None
    return tuple(found)


def _cell(written: Scalar, result: Symbol, unit: Unit) -> str:
    if written == BLANK and BLANK not in result.choices:
        return ""
    with located(written.location):
        if result.choices:
            return result.choice(written)
        if not (_NUMBER.fullmatch(written) and math.isfinite(float(written))):
            hint = say("Write a plain number, or {} for a blank cell. Their unit goes under unit.", BLANK)
            raise DeriveError(say('a cell cannot be "{}"', written[:60]), hint)
        result.admit(value_of(signed_number(written, unit.text), {}))
    return str(written)


def expression_of(table: Table, result: Symbol) -> Node:
    def value(row: str, column: str) -> Node | None:
        if not (cell := table.cell(row, column)):
            return None
        return String(cell) if result.choices else signed_number(cell, table.unit.text)

    return _lowered(table, value)


def refusal_of_blanks(table: Table, formula_id: str, result: Symbol) -> tuple[Requirement, ...]:
    """A choice without a row or a column is blank too."""
    columns = table.keys[1].choices if table.columns else ("",)
    if all(table.cell(row, column) for row in table.keys[0].choices for column in columns):
        return ()
    is_filled = _lowered(table, lambda row, column: Number("1" if table.cell(row, column) else "0"))
    hint = say("{}", table.blank) or say("State {} yourself. derive show {} prints the table.", result.name, formula_id)
    return (
        Requirement(Compare(("==",), (is_filled, Number("1"))), say("the table {} has no value", formula_id), hint),
    )


def _lowered(table: Table, value: Callable[[str, str], Node | None]) -> Node:
    """No key falls through to another's value, since a workbook has only this to refuse it."""
    first, last = table.keys[0], table.keys[-1]
    by_column = {}
    for column in last.choices if table.columns else ("",):
        if cells := {row: cell for row in first.choices if (cell := value(row, column))}:
            by_column[column] = _lookup(first, cells)
    final, looked_up = by_column.popitem()
    if not table.columns:
        return looked_up
    name = Name(last.name, last.show)
    cases = [part for each, node in by_column.items() for part in (Compare(("==",), (name, last.literal(each))), node)]
    otherwise = _lookup(last, {final: looked_up})
    return Call("if", (*cases, otherwise)) if cases else otherwise


def _lookup(key: Symbol, values: Mapping[str, Node]) -> Node:
    choices = ListOf(tuple(map(key.literal, values)))
    return Call("lookup", (Name(key.name, key.show), choices, ListOf(tuple(values.values()))))
