"""A table's heading and cells, typed in the sheet or read from a file, as stated values."""

import re
import unicodedata
from collections.abc import Callable, Collection, Container, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from derive.errors import DeriveError, Location, located
from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.quantities import literal_unit, parse_value
from derive.language.misreadings import misreadings
from derive.language.names import NAME, canonical
from derive.language.parser import parse_span
from derive.language.statements import Line
from derive.language.tokens import RESERVED
from derive.language.tree import Binary, Name, Negate, Node, Number, String, is_literal, names_in, signed_number
from derive.language.variables import Variable
from derive.notices import Notice
from derive.sheets.nesting import TableBlock
from derive.tables.headings import read_unit, split_heading, unit_or_none
from derive.typing_forms import fold
from derive.units.descriptions import describe
from derive.units.doubts import unit_doubts
from derive.units.kinds import NUMBER, TEXT, Dimension, Kind, Text
from derive.units.unit import NO_UNIT, Unit
from derive.words import say

MAX_ROWS, MAX_COLUMNS = 2000, 60

_PLAIN_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,15}\.?[0-9]{0,15}|\.[0-9]{1,15})")
_JOINED_NUMBERS = re.compile("-?[0-9./]+(?:[-+ ][0-9./]+)+")
_DATE = re.compile(r"(?:19|20)[0-9]{2}/[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}/[0-9]{1,2}/(?:19|20)[0-9]{2}")
_RULE = re.compile(r"[-:| ]*--[-:| ]*|[:| ]*-[-:| ]*-[:| ]*")
_TOTAL = re.compile("(?i)(?:sub ?)?totals?|sum|Σ|[合小総] ?計|計")


class Written(NamedTuple):
    """A table as text. `places` has an entry for the heading, then one for each row."""

    heads: Sequence[str]
    rows: Sequence[Sequence[str]]
    places: Sequence[Location]
    notices: Sequence[Notice] = ()


@dataclass
class StatedColumn:
    """`name` is empty where the heading is no name: such a column is only shown.

    `odd` says why a column of numbers was taken for text.
    """

    head: str
    name: str
    texts: tuple[str, ...]
    kind: Kind = TEXT
    unit: Unit = NO_UNIT
    values: list[Node] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    odd: str = ""


def written_table(block: TableBlock, load: Callable[[str], bytes], mentioned: Collection[str]) -> Written:
    if block.source and block.rows:
        raise DeriveError(say("this table is read from a file, and has typed rows too"), say("Keep one of them."))
    if block.source:
        from derive.tables.whole_table import read_whole_table

        read = read_whole_table(block.source, load, mentioned, MAX_ROWS)
        places = [Location(block.source, number) for number in (0, *read.numbers)]
        written = Written(read.heads, read.rows, places, read.notices)
    else:
        written = _typed(block.rows)
    written = _with_sizes_parted(written)
    if not written.rows:
        hint = say("Under its heading, such as | storey | w [kN] |, give a line such as | 1 | 4200 | for each row.")
        raise DeriveError(say("the table {} has no rows", block.name), hint)
    hint = say("Split it. For many members, use derive batch.")
    if len(written.rows) > MAX_ROWS:
        raise DeriveError(say("the table has {:,} rows, over the limit of {:,}", len(written.rows), MAX_ROWS), hint)
    if len(written.heads) > MAX_COLUMNS:
        message = say("the table has {:,} columns, over the limit of {:,}", len(written.heads), MAX_COLUMNS)
        raise DeriveError(message, hint)
    return written


def _with_sizes_parted(written: Written) -> Written:
    """400×700 under b×D [mm] is two columns."""
    for index, head in enumerate(written.heads):
        word, unit = split_heading(head)
        names, cells = word.split("*"), [re.split("[*xX]", fold(row[index])) for row in written.rows]
        if index and unit and len(names) > 1 and all(len(each) == len(names) for each in cells):
            heads = [
                *written.heads[:index],
                *(f"{name.strip()} [{unit}]" for name in names),
                *written.heads[index + 1 :],
            ]
            rows = [
                [*row[:index], *map(str.strip, parts), *row[index + 1 :]]
                for row, parts in zip(written.rows, cells, strict=True)
            ]
            return _with_sizes_parted(written._replace(heads=heads, rows=rows))
    return written


def _typed(lines: Sequence[Line]) -> Written:
    lines = [line for line in lines if not _RULE.fullmatch(line.location.text)]
    if not lines:
        return Written((), (), ())
    (heads, *rows), places = [_cells(line) for line in lines], [line.location for line in lines]
    for cells, place in zip(rows, places[1:], strict=True):
        if len(cells) != len(heads):
            message = say("this row has {} cells, but the heading has {}", len(cells), len(heads))
            if len(cells) == 1:
                message = say("this row has 1 cell, but the heading has {}", len(heads))
            raise DeriveError(message, say("Give each column one cell, with | between them."), place)
    if rows and _is_unit_row(rows[0]):
        heads = [f"{head} [{unit.strip('[]()')}]" if unit else head for head, unit in zip(heads, rows[0], strict=True)]
        del rows[0], places[1]
    if len(rows) > 1 and _TOTAL.fullmatch(rows[-1][0]):
        hint = say(
            "Remove it: total() adds a column up, and the report prints that. If it is data, give it another label."
        )
        raise DeriveError(say("a row labelled {} would be counted as one more row", rows[-1][0]), hint, places[-1])
    return Written(heads, rows, places)


def _cells(line: Line) -> list[str]:
    return [cell.strip() for cell in line.typed.replace("｜", "|")[1:].removesuffix("|").split("|")]


def _is_unit_row(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell]
    is_marked = not cells[0] or all(cell[0] in "[(" for cell in filled)
    return bool(filled) and is_marked and all(not cell[0].isdigit() and unit_or_none(cell) for cell in filled)


def stated_columns(written: Written, known: Mapping[str, Variable]) -> Iterator[StatedColumn]:
    """`known` are the sheet's names, which a cell of a column of numbers may use."""
    seen: set[str] = set()
    for index, head in enumerate(written.heads):
        word, inside = split_heading(head)
        name = canonical(word) if re.fullmatch(NAME, word) and word not in RESERVED else ""
        texts = tuple(row[index] for row in written.rows)
        with located(written.places[0]):
            if name in seen or (index == 0 and _PLAIN_NUMBER.fullmatch(word)):
                message = say("two columns are named {}", name) if name else say("the table has no heading")
                raise DeriveError(message, say("Give each column a name of its own, as in | storey | w [kN] |."))
            seen |= {name} - {""}
            unit = read_unit(inside) if name and inside is not None else None
        column = StatedColumn(word if name else head, name, texts)
        if name:
            _read(column, unit, written.places[1:], known, is_label=index == 0)
        yield column


def _read(
    column: StatedColumn, unit: Unit | None, places: Sequence[Location], known: Mapping[str, Variable], is_label: bool
) -> None:
    values = [_value(text, () if is_label and unit is None else known, unit) for text in column.texts]
    if is_label and unit is None:  # 2/3 names a span
        values = [each if each and is_literal(each) else None for each in values]
    if unit is None:
        named = [known.get(each.text) if isinstance(each, Name) else None for each in values]
        is_word = [
            each is None or isinstance(each, String) or (name and isinstance(name.kind, Text))
            for each, name in zip(values, named, strict=True)
        ]
        # 400×700 names a section.
        stated = (each for text, each in zip(column.texts, values, strict=True) if each and "×" not in text)
        numbers = [each for each in stated if not isinstance(each, String) and not names_in(each)]
        units = [*map(literal_unit, numbers), *(each.unit for each in named if each)]
        if any(is_word) or not units:
            words = [at for at, each in enumerate(is_word) if each]
            column.values = [
                Name(name.key) if name and isinstance(name.kind, Text) else _text(text)
                for text, name in zip(column.texts, named, strict=True)
            ]
            if not words and not is_label:
                column.odd = say("{} holds text. For numbers give it a unit, as in {} [-].", column.name, column.name)
            if numbers and words:
                found = column.texts[words[0]] or say("an empty cell")
                column.odd = say("{} holds text, since {} has {} in it.", column.name, places[words[0]], found)
                column.odd += say(' Compare it as in {} == "1".', column.name) if is_label else ""
            return
        column.unit = next((each for each in units if each.text), NO_UNIT)
    else:
        column.unit, column.notices = unit, list(unit_doubts(unit.text)) if unit.text else []
    column.kind = column.unit.dimension
    try:
        for text, value, place in zip(column.texts, values, places, strict=True):
            with located(place):
                column.values.append(_in_column(column, text, value, unit, place))
    except DeriveError:
        if not (is_label and unit is None):
            raise
        column.kind, column.unit, column.values = TEXT, NO_UNIT, list(map(_text, column.texts))


def _text(cell: str) -> Node:
    """As it would be read between quotation marks."""
    return String(unicodedata.normalize("NFKC", cell).strip('"“”'))


def _value(typed: str, known: Container[str], unit: Unit | None) -> Node | None:
    """A cell's number, or its expression of the sheet's names."""
    text = re.sub("^[▲△]", "-", fold(typed))
    if _PLAIN_NUMBER.fullmatch(text):
        return signed_number(text.lstrip("+"))
    if _DATE.fullmatch(text):
        return None
    with suppress(DeriveError):
        if _JOINED_NUMBERS.fullmatch(text):  # 1-1/2 is a size in inches. 10-12 is no difference, but a range or a name.
            node = parse_value(f"{text} {unit.text}") if unit and unit.text == "in" and "/" in text else None
            return node if node and is_literal(node) else None
        node = parse_value(text) if text[:1] in "0123456789D" and text else parse_span(text, 0, len(text), known)
        return node if all(name in known or name.endswith("]") for name in names_in(node)) else None
    return None


def _in_column(column: StatedColumn, text: str, value: Node | None, unit: Unit | None, place: Location) -> Node:
    """`unit` is the heading's, which a bare number takes."""
    if value is None or isinstance(value, String):
        if not text:
            raise DeriveError(
                say("column {}: the cell is empty", column.name), say("Give a number in every row; 0 is one.")
            )
        hint = (
            say("Name the value above the table, with its ±.")
            if "±" in text
            else say("Write a number with no comma, or a name.")
        )
        raise DeriveError(say("column {}: cannot read {}", column.name, text[:60]), hint)
    if names_in(value):
        return value
    if not _PLAIN_NUMBER.fullmatch(text := fold(text)):
        column.notices += [replace(each, location=place) for each in misreadings(value, text, shown_in="")]
    kind = kind_of(value, {})
    number = value.operand if isinstance(value, Negate) else value
    if isinstance(number, Number) and not number.unit and (unit or float(number.text) == 0):
        in_unit = Number(number.text, column.unit.text)
        return Negate(in_unit) if isinstance(value, Negate) else in_unit
    is_bare = kind == NUMBER and not any(literal_unit(part).text for part in (value, *_operands(value)))
    if is_bare and column.unit.text:
        if unit is None:
            message = say(
                "column {}: {} has no unit, but the column is in {}", column.name, text[:60], column.unit.printed
            )
            raise DeriveError(message, say("Put the unit in the heading, or in every cell."))
        if column.kind == NUMBER and not unit.is_angle:  # 1/50 under % is 2 %, as in a batch
            return signed_number(f"{unit.from_base(value_of(value, {})):.15g}", unit.text)
        return signed_number(f"{value_of(value, {}):.15g}", column.unit.text)
    if kind != column.kind or not isinstance(kind, Dimension):
        message = say("column {} is {}, but {} is {}", column.name, describe(column.kind), text[:60], describe(kind))
        raise DeriveError(message, say("A column has one dimension."))
    return value


def _operands(node: Node) -> list[Node]:
    return [node.left, node.right, *_operands(node.left), *_operands(node.right)] if isinstance(node, Binary) else []
