"""Columns and worksheets that give no input: a label passes quietly, and whatever may be an input is a warning."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import pairwise

import polars as pl

from derive.language import bars
from derive.language.names import canonical
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.tables.grid import Grid
from derive.tables.heading_rows import Head, find_heading
from derive.tables.headings import (
    Headings,
    bracketed,
    could_measure,
    holds_number,
    holds_sizes,
    seems_unit,
    shows_number,
    split_heading,
    squeezed,
    tidy,
    unit_or_none,
)
from derive.tables.numerals import unit_after_number
from derive.tables.remarks import Remark, doubt
from derive.tables.vocabulary import (
    EXTREME,
    MARK,
    REMARK,
    is_lost,
    is_only_a_label,
    names_a_load,
    plain,
    position_of,
    with_position,
)
from derive.units.kinds import LENGTH, NUMBER, Dimension
from derive.units.unit import Unit, parse_unit
from derive.words import say

_SAMPLE = 200
_WORD = re.compile(r"[A-Za-z_Α-ω][A-Za-z0-9_Α-ω']*")
_SMALL_WHOLE = re.compile(r"[0-9]{1,2}(\.0)?|0[0-9]+")
_ACTION = re.compile(r"(曲げ|モーメント|せん断力?|moment|shear) ?[0-9]*$")
# By the letters of their usual symbols: quantities that are no further values of another of their dimension.
_OTHER_QUANTITIES = {
    "NPF": re.compile(r"^[np](_?[a-z0-9]{1,3})?$|axial|軸"),
    "T": re.compile(r"^t$|torsion|torque|ねじり"),
    "": re.compile(r"capacity|allow|resistance|strength|limit|weight|mass|許容|耐力|強度|限界|重量|質量"),
}


def column_doubts(
    grid: Grid,
    heads: Sequence[Head],
    inputs: Mapping[int, Variable],
    headings: Headings,
    settled: Collection[int | None],
) -> Iterator[Remark]:
    """The `settled` columns give no input themselves, and are in no doubt."""
    settled = {*settled, *_node_columns(grid, heads, min(inputs))}
    for index, head in enumerate(heads):
        if index in inputs:
            if (name := inputs[index].name) in headings.unused and name in headings.fixed:
                yield _fixed(name, name, headings, grid.header_row)
        elif index not in settled and not any(map(headings.is_chosen, (head.text, *head.labels))):
            column = grid.column(index)
            nearest_first = sorted(inputs, key=lambda other: (other > index, abs(other - index)))
            taken = {inputs[other].name: inputs[other] for other in nearest_first}
            leads = not any(each.text and not each.is_blank for each in heads[:index]) and index < min(inputs)
            if remark := _column_doubt(column, index, head, leads, taken, headings, grid.header_row):
                yield remark


def _node_columns(grid: Grid, heads: Sequence[Head], first_input: int) -> list[int]:
    """始端 and 終端 hold nodes, not values at the ends, if they come before the inputs or are numbered in step."""
    ends = [
        index for index, head in enumerate(heads) if plain(head.text) in ("始端", "終端", "i端", "j端", "start", "end")
    ]
    if len(ends) != 2 or any(heads[index].unit or heads[index].labels for index in ends):
        return []
    starts, finishes = (_sample(grid.column(index)) for index in ends)
    if not all(map(str.isdecimal, starts + finishes)):
        return []
    steps = {int(finish[:18]) - int(start[:18]) for start, finish in zip(starts, finishes, strict=False)}
    is_in_step = steps == {1} or (len(steps) == 1 and len(set(starts)) > 1 and steps != {0})
    return ends if ends[1] < first_input or is_in_step else []


def _fixed(written: str, name: str, headings: Headings, row: int) -> Remark:
    stated = f"{name} = {unparse(headings.fixed[name][1])[:60]}"
    return doubt("column-fixed-in-call", "fixed_in_call", written, stated, name, name, name, written, row=row)


def _beside(written: str, name: str, row: int) -> Remark:
    return doubt("column-beside-input", "beside_input", written, name, written, name, written, row=row)


def _column_doubt(
    column: pl.Series, index: int, head: Head, leads: bool, taken: Mapping[str, Variable], headings: Headings, row: int
) -> Remark | None:
    written, inside = split_heading(head.text)
    unit = unit_or_none(inside or head.unit) if inside or head.unit else _unit_within(written)
    has_unit = bool(unit.text) if unit else seems_unit(inside or head.unit)
    name, is_label = canonical(written), is_only_a_label(written) and not (head.is_blank or has_unit)
    is_label = is_label or plain(written) in ("station", "elemstation", "位置")  # along the member, in any unit
    fixed = next((each for each in headings.fixed if squeezed(each) == squeezed(name)), None)
    if (is_label and not fixed) or written.startswith("ratio: ") or not (cells := _sample(column)):
        return None
    cells = [cell for cell in cells if tidy(cell).strip("-ー─/〃")]
    numbers = [cell for cell in cells if shows_number(cell) or is_lost(cell)]
    if head.is_blank or is_lost(written):
        is_doubted = numbers and not leads
        return doubt("column-without-heading", "unheaded", index + 1, numbers[0], row=row) if is_doubted else None
    if (match := headings.match(head.text)) and (unit is None or could_measure(unit, match.variable.kind)):
        ours, theirs = squeezed(written), squeezed(match.variable.name)
        if not numbers or (ours != theirs and ours.lower() == theirs.lower()):
            return Remark("distinct", (written, match.variable.name))
        return _beside(written, match.variable.name, row)
    if fixed:
        return _fixed(written, fixed, headings, row)
    if name in headings.calculated or (numbers and name in headings.intermediate):
        return doubt("column-calculated", "calculated", written, written, written, row=row)
    unit = unit or (_unit_in(numbers[0]) if len(numbers) * 2 > len(cells) and not leads else None)
    free = {each: variable for each, variable in headings.inputs.items() if each not in taken}
    if numbers and all(map(holds_sizes, numbers)):
        lengths = [each for each, variable in free.items() if variable.kind == LENGTH]
        is_doubted = len(lengths) > 1 or any(each.name in lengths for each in headings.factors(head.text))
        return (
            doubt("column-unused", "unused_sizes", written, numbers[0], ", ".join(lengths[:6]), written, row=row)
            if is_doubted
            else None
        )
    is_load = names_a_load(head.text)
    if (is_load or has_unit) and not unit and any(map(_has_force, headings.inputs.values())):
        # Nothing tells what it measures, but it is hardly a size.
        free, taken = ({key: each for key, each in some.items() if _has_force(each)} for some in (free, taken))
    suited = [each for each, variable in free.items() if _suits(variable, unit, bool(numbers))]
    if near := _resembled(written, suited):
        return doubt("column-resembles-input", "resembles", written, near, written, near, written, row=row)
    if not numbers:
        return None
    alike = [each for each, variable in taken.items() if _suits(variable, unit, True)]
    if near := _extended(written, alike) or (alike[0] if alike and _is_further(written, bool(unit)) else None):
        return _beside(written, near, row)
    if alike and is_load and (unit is None or not suited):
        return _beside(written, alike[0], row)
    if unit and unit.text:
        suited = [each for each in suited if _measures(unit, free[each])]
        arguments = (each for each, _ in headings.fixed.values() if each.name not in headings.defaults)
        if not suited and (near := next((each.name for each in arguments if _measures(unit, each)), None)):
            return _fixed(written, near, headings, row)
    elif not (has_unit or is_load) and (leads or unit or len(numbers) * 2 <= len(cells) or _count_rows(numbers)):
        return None
    rivals = (each for each in alike if _has_force(taken[each]) and not _is_another_quantity(written, each))
    if not suited and (has_unit or unit or _ACTION.search(plain(written))) and (near := next(rivals, None)):
        return _beside(written, near, row)
    if suited:
        names = ", ".join(suited[:6]) + (", …" if len(suited) > 6 else "")
        meant = suited[0] if len(suited) == 1 else "INPUT"
        return doubt("column-unused", "unused_column", written, names, written, meant, written, row=row)
    return None


def _has_force(variable: Variable) -> bool:
    return isinstance(variable.kind, Dimension) and bool(variable.kind.force)


def _is_another_quantity(heading: str, name: str) -> bool:
    return any(name[0] not in letters and words.search(plain(heading)) for letters, words in _OTHER_QUANTITIES.items())


def _is_further(heading: str, has_unit: bool) -> bool:
    """Whether the heading speaks of another position, or of an extreme."""
    if not has_unit:
        return position_of(heading) is not None and plain(heading) != "span"
    words = [word for word in re.split(r"[ _()]", plain(heading)) if word != "span"]
    return any(map(position_of, words)) or bool(EXTREME.search(plain(heading)) or re.search("[左右]端|中央", heading))


def _count_rows(numbers: Sequence[str]) -> bool:
    """Whether they are small whole numbers, or go up by one at a time, as storeys and serial numbers do."""
    if all(map(_SMALL_WHOLE.fullmatch, numbers)):
        return True
    first = [int(number) for number in numbers[:_SAMPLE] if number.isdecimal()]
    steps = {after - before for before, after in pairwise(first)}
    return len(first) == len(numbers[:_SAMPLE]) > 2 and steps in ({1}, {0, 1})


def _sample(column: pl.Series) -> list[str]:
    """Some of the cells that are not empty, from either end."""
    cells = (column.fill_nan(None) if column.dtype.is_float() else column).drop_nulls()
    if cells.dtype == pl.String and not str(cells.first() or "").strip():
        cells = cells.filter(cells.str.strip_chars() != "")
    texts = (str(cell).strip() for cell in (*cells.head(_SAMPLE), *cells.slice(_SAMPLE).tail(_SAMPLE)))
    return list(filter(None, texts))


def _unit_within(heading: str) -> Unit | None:
    """A unit in brackets that something follows, as in 荷重(tf/m)※."""
    units = map(unit_or_none, filter(seems_unit, bracketed(heading)))
    return next((each for each in units if each and each.dimension != NUMBER), None)


def _unit_in(cell: str) -> Unit | None:
    text = tidy(cell)
    if "-D" in text and bars.is_notation(text):
        return parse_unit("mm^2/mm" if "@" in text else "mm^2")
    rest = unit_after_number(text)
    return unit_or_none(rest) if rest else None


def _suits(variable: Variable, unit: Unit | None, has_numbers: bool) -> bool:
    if not isinstance(variable.kind, Dimension):
        return not has_numbers
    return has_numbers and (unit is None or could_measure(unit, variable.kind))


def _measures(unit: Unit, variable: Variable) -> bool:
    """Among plain numbers, a percentage is no angle and neither is a count."""
    if unit.dimension != NUMBER:
        return could_measure(unit, variable.kind)
    return variable.kind == NUMBER and bool(variable.unit.text) and unit.is_angle == variable.unit.is_angle


def _resembled(written: str, names: Sequence[str]) -> str | None:
    near = [word for word in map(canonical, _WORD.findall(written)) if word in names]
    return next(iter(near or get_close_matches(canonical(written), names, 1, 0.75)), _extended(written, names))


def _extended(written: str, names: Collection[str]) -> str | None:
    """The input whose name the heading has with something added, as M_max, M2 and 右端M do."""
    bases = [canonical(base) for base, _ in with_position(written)] + [*map(canonical, _WORD.findall(written))]
    whole = canonical(written)
    longest_first = sorted(names, key=len, reverse=True)
    added = r"[_ .(\[#].*|[0-9']+|[A-Za-z][0-9]?|max|min"
    return next(
        (name for name in longest_first if name in bases or re.fullmatch(rf"{re.escape(name)}(?:{added})", whole)), None
    )


def naming_hint(heads: Sequence[str], headings: Headings) -> str:
    """What to do where no column gives an input."""
    names = [split_heading(head)[0] for head in heads]
    loads = [name for name, variable in headings.inputs.items() if _has_force(variable)]
    nearest = {name: _resembled(name, loads if names_a_load(name) else list(headings.inputs)) for name in names if name}
    options = [f'--column "{name}={near}"' for name, near in nearest.items() if near] or ['--column "HEADING=INPUT"']
    listed = ", ".join(headings.inputs) or say("none")
    return say("The inputs are {}.\nRename a column, or add {}.", listed, " ".join(options[:12]))


def worksheet_doubts(grid: Grid, inputs: Mapping[int, Variable], headings: Headings) -> Iterator[Remark]:
    """Another worksheet may go on with the table. None is in doubt once the user has named the one to read."""
    numeric = [index for index, variable in inputs.items() if isinstance(variable.kind, Dimension)]
    kinds = {inputs[index].kind for index in numeric} - {NUMBER}
    labels = {plain(head) for index, head in enumerate(grid.heads) if index not in inputs and head.strip()}
    labels = {label for label in labels if not REMARK.search(label)}
    quiet = []
    for name, rows in grid.others.items():
        filled = [[*row, *[""] * grid.cells.width] for row in rows if any(cell.strip() for cell in row)]
        has_like_heading = any(
            any(plain(cell) in labels or MARK.fullmatch(plain(cell)) for cell in row) and _has_kind(row, kinds)
            for row in filled
        )
        goes_on = bool(filled and numeric) and all(holds_number(filled[0][index]) for index in numeric)
        goes_on = goes_on and not any(filled[0][grid.cells.width :]) and bool(filled[0][0] or not grid.heads[0])
        if not grid.is_chosen and (find_heading(rows, headings).score or has_like_heading or goes_on):
            yield doubt("worksheet-not-read", "worksheet_not_read", name, name, grid.worksheet)
        elif filled:
            quiet.append(name)
    if quiet:
        yield Remark("other_worksheets", (", ".join(quiet),))


def _has_kind(row: Sequence[str], kinds: Collection[object]) -> bool:
    units = (unit_or_none(inside) for cell in row if (inside := split_heading(cell)[1]))
    return any(unit and unit.dimension in kinds for unit in units)
