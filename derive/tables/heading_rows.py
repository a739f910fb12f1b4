"""A heading of one row or several: which rows make it, and what they say of each column."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise, permutations, zip_longest

from derive.frozen import frozen
from derive.tables.grid import Found, Rows
from derive.tables.headings import (
    Headings,
    holds_number,
    seems_unit,
    shows_number,
    split_heading,
    squeezed,
    starts_with_number,
    unit_or_none,
)
from derive.tables.vocabulary import (
    MARK_WORD,
    NO_VALUE,
    UNIT_WORD,
    is_label_heading,
    is_lost,
    names_a_load,
    plain,
    position_of,
)
from derive.units.kinds import Dimension

_MOST_ROWS = 5


@frozen
class Head:
    """`text` names the column, `unit` stood in a row of its own, and `labels` holds what else stood above or below.

    A column that `is_blank` has no heading, though a data frame may have made up a name for it.
    """

    text: str
    unit: str = ""
    labels: tuple[str, ...] = ()
    is_blank: bool = False


def find_heading(rows: Rows, headings: Headings) -> Found:
    """The row that names the most inputs, with those beside it that complete it."""
    score, first = _best_row(rows, headings)
    if not score:  # two rows may spell a name between them
        names = [[split_heading(cell)[0] for cell in row] for row in rows[:_MOST_ROWS]]
        joined = [list(map(" ".join, zip(*pair, strict=False))) for pair in pairwise(names)]
        score, first = _best_row([[cell for cell in row if headings.sure_match(cell)] for row in joined], headings)
    return Found(score, *heading_around(rows, first, headings)) if score else Found()


def heading_around(rows: Rows, first: int, headings: Headings) -> tuple[int, int]:
    """The first and the last row of the heading to which this one belongs."""
    last, block = first, [_stripped(rows[first])]
    while first and len(block) < _MOST_ROWS and _completes_above(_stripped(rows[first - 1]), block, headings):
        first -= 1
        block.insert(0, _stripped(rows[first]))
    for index in range(last + 1, len(rows)):
        if any(row := _stripped(rows[index])):
            if len(block) == _MOST_ROWS or not _completes_below(row, block, headings):
                break
            last = index
            block.append(row)
    return first, last


def _stripped(row: Sequence[str]) -> list[str]:
    return [cell.strip() for cell in row]


def _best_row(rows: Rows, headings: Headings) -> tuple[int, int]:
    """Once a row is found, any with numbers in it is data."""
    best = (0, 0)
    for index, row in enumerate(rows):
        if not (best[0] and any(map(starts_with_number, row))):
            score = sum(2 - match.doubtful for match in map(headings.match, row) if match)
            score += sum(headings.at_position(cell) is not None for cell in row)
            score += sum(len(headings.factors(cell)) for cell in row)
            is_setting = any(headings.match(cell) and holds_number(beside) for cell, beside in pairwise(row))
            score = min(score, 1) if is_setting else score
            # A title or a setting above the table may name one input too, but is narrower than the header.
            width = sum(bool(cell.strip()) and not starts_with_number(cell) for cell in row)
            best = max(best, (score and score * 10_000 + width, index), key=lambda each: each[0])
        elif index > best[1] + 10:
            break
    return best


def _completes_above(row: list[str], block: list[list[str]], headings: Headings) -> bool:
    if _has_values(row):
        return False
    named = [match.variable.name for match in map(headings.sure_match, block[0]) if match]
    for index, (cell, below) in enumerate(zip_longest(row, block[0], fillvalue="")):
        if not cell:
            continue
        is_title = not index and sum(map(bool, row)) == 1 and not (is_label_heading(cell) and len(cell) < 8)
        unit = split_heading(cell)[1]
        if cell == below or (not below and not is_title) or _position(cell):
            return True
        if headings.sure_match(cell) and (_position(below) or _is_unit(below)):
            return True
        if index and (len(set(named)) < len(named) or (unit and _is_unit(unit))):
            return True
    return False


def _completes_below(row: list[str], block: list[list[str]], headings: Headings) -> bool:
    """Only on firm signs: a member whose numbers are missing has to show as an error."""
    columns = zip_longest(row, *block, fillvalue="")
    above = [[cell for cell in column[1:] if cell] for column in columns]
    own = {index: cell for index, cell in enumerate(row) if cell and cell not in above[index]}
    matches = {index: match for index, parts in enumerate(above) for match in map(headings.sure_match, parts) if match}
    numeric = {index for index, match in matches.items() if isinstance(match.variable.kind, Dimension)}
    numeric |= {index for index, parts in enumerate(above) if any(map(headings.at_position, parts))}
    numeric |= {index for index, parts in enumerate(above) if any(map(headings.factors, parts))}
    if is_unit_row([own.get(index, "") for index in range(len(above))], numeric):
        return True
    is_counting = len(own) > 1 and list(own.values()) == [str(count + 1) for count in range(len(own))]
    if is_counting and min(own) in numeric and min(own) > 0 and not any(above[index] for index in sorted(own)[1:]):
        return True
    if _has_values(own.values()) or any(is_lost(cell) or NO_VALUE.fullmatch(plain(cell)) for cell in own.values()):
        return False
    first = next(index for index, parts in enumerate(above) if parts or index in own)
    has_no_mark = first not in own or (not above[first] and is_label_heading(own[first]))
    is_lower_half = first in own and first not in matches and bool(MARK_WORD.fullmatch(plain(own[first])))
    named = [match for match in map(headings.sure_match, own.values()) if match]
    if any(match.unit for match in named) or any(_position(own[index]) for index in numeric & own.keys()):
        return True
    fills_a_gap = any(not above[index] for index in own)
    # Digits under an input are a value in some spelling, unless they tell its columns apart, as LC1 and LC2 do.
    if any(
        re.search("[0-9]", plain(own[index]))
        and not (headings.sure_match(own[index]) or names_a_load(own[index]))
        and not any(_is_beside(index + step, own, above, above[index]) for step in (-1, 1))
        for index in numeric & own.keys()
    ):
        return False
    if has_no_mark or is_lower_half:
        has_text_inputs = any(index in own for index in matches.keys() - numeric)
        return not has_text_inputs and (fills_a_gap or is_lower_half or bool(named) or bool(numeric & own.keys()))
    return first in numeric and fills_a_gap


def _has_values(cells: Collection[str]) -> bool:
    """Labels that count up from one, as (1) and (2) or 1 Dead and 2 Live do, are none."""
    shown = [plain(cell) for cell in cells if shows_number(cell) and not seems_unit(cell)]
    numbers = {number for cell in shown for number in re.findall(r"[0-9][0-9.,]*", cell)}
    return any(map(holds_number, cells)) or numbers != {str(count + 1) for count in range(len(numbers))}


def _is_beside(index: int, own: Collection[int], above: Sequence[list[str]], heading: list[str]) -> bool:
    """Whether this column too has a cell in the row, under the same heading or under none."""
    return index in own and above[index] in ([], heading)


def _position(cell: str) -> str | None:
    return position_of(split_heading(cell)[0] or cell)


def _is_unit(cell: str) -> bool:
    unit = unit_or_none(cell) if cell else None
    return bool(unit and (unit.text or split_heading(cell)[1])) or seems_unit(cell)


def is_unit_row(row: Sequence[str], numeric: Collection[int]) -> bool:
    cells = [row[index] for index in numeric if index < len(row) and row[index].strip()]
    if _has_values(cells) or "(2)" in map(plain, row):  # (1) could be a unit
        return False
    return any(map(_is_unit, cells)) and not any(_position(cell) or cell in ("L", "C", "R") for cell in cells)


def read_heads(heading: Rows, headings: Headings) -> list[Head]:
    """One head for each column."""
    if len(heading) == 1:
        return [Head(cell, is_blank=not cell.strip()) for cell in heading[0]]
    rows = [_stripped(row) for row in heading if any(cell.strip() for cell in row)]
    # A cell merged down several rows repeats itself.
    rows = [
        ["" if any(cell == upper[index] for upper in rows[:level]) else cell for index, cell in enumerate(row)]
        for level, row in enumerate(rows)
    ]
    units = _take_units(rows, headings)
    spread = _spread(rows, headings)
    heads = [
        _head([row[index] for row in rows], [row[index] for row in spread], units[index], headings)
        for index in range(len(units))
    ]
    return _told_apart(heads, headings)


def _take_units(rows: list[list[str]], headings: Headings) -> list[str]:
    """Each column's unit, taken out of `rows`. A row may hold units alone, or units beside names."""
    units: list[str] = [""] * len(rows[0])
    kinds: dict[int, object] = {}
    for row in rows:
        has_names = any(headings.sure_match(cell) and not _is_unit(cell) for cell in row)
        is_all_units = is_unit_row(row, kinds) and not has_names
        for index, cell in enumerate(row):
            unit = unit_or_none(cell) if cell and index in kinds else None
            fits = unit.dimension == kinds[index] if unit else index in kinds and seems_unit(cell)
            if is_all_units and (UNIT_WORD.fullmatch(plain(cell).strip("()[]")) or cell == "Text"):
                row[index] = ""
            elif cell and (is_all_units or (fits and not _position(cell))):
                units[index], row[index] = f"{units[index]} {cell}".strip(), ""
            elif factors := headings.factors(cell):
                kinds[index] = factors[0].kind
            elif match := headings.sure_match(cell):
                kinds[index] = match.variable.kind
            elif found := headings.at_position(cell):
                kinds[index] = headings.inputs[found[0]].kind
    return units


def _spread(rows: list[list[str]], headings: Headings) -> list[list[str]]:
    """Each row with its cells copied over the columns that they span, which a CSV and a merged cell leave empty."""
    spread = [list(row) for row in rows]
    columns = [index for index in range(len(rows[0])) if any(row[index] for row in rows)]
    for level, row in enumerate(spread):
        others = rows[:level] + rows[level + 1 :]
        for run in (run for other in others for run in _position_runs(other, columns)):
            # A name may be typed over the middle of its positions.
            if len(names := [rows[level][index] for index in run if rows[level][index]]) == 1:
                for index in run:
                    row[index] = names[0]
        for left, index in pairwise(columns):
            own = [other[index] for other in others if other[index]]
            are_siblings = any(other[left] and other[index] for other in others)
            starts_a_group = any(upper[index] and not upper[left] for upper in spread[:level])
            if row[index] or not are_siblings or starts_a_group:
                continue
            if any(is_label_heading(cell) and not _position(cell) for cell in own) and not _is_numbered(own[-1]):
                continue
            has_own_unit = any(_is_unit(split_heading(cell)[1] or "") and not _position(cell) for cell in own)
            if not (has_own_unit and headings.sure_match(row[left])):
                row[index] = row[left]
    return spread


def _is_numbered(label: str) -> bool:
    """As LC1 and case 2 are."""
    return label[-1].isdigit()


def _position_runs(row: list[str], columns: list[int]) -> list[list[int]]:
    """The neighbouring columns under positions, with a new run wherever a position comes again."""
    runs: list[dict[str, int]] = [{}]
    for index in columns:
        position = _position(row[index]) or (row[index] if names_a_load(row[index]) else None)
        if position is None or position in runs[-1]:
            runs.append({})
        if position:
            runs[-1][position] = index
    return [list(run.values()) for run in runs if len(run) > 1]


def _head(own: list[str], spread: list[str], unit: str, headings: Headings) -> Head:
    parts = [" ".join(part.split()) for part in spread if part]
    if not parts:
        return Head("", unit, is_blank=True)
    names = [split_heading(part)[0] for part in parts]
    stated = next((inside for part in reversed(parts) if _is_unit(inside := split_heading(part)[1] or "")), "")
    # Rows may spell one name between them, as M over x does M_x.
    for pair in [tuple(range(len(parts))), *permutations(range(len(parts)), 2)] if len(parts) > 1 else []:
        text = " ".join(names[index] for index in pair) + (f" [{stated}]" if stated else "")
        match = headings.sure_match(text)
        is_spelled = match and not match.is_exact and all(squeezed(f"_{names[index]}") != "_" for index in pair)
        if all(names[index] for index in pair) and (headings.is_chosen(text) or is_spelled):
            return Head(text, unit, tuple(part for index, part in enumerate(parts) if index not in pair))
    candidates = [part for part in reversed(parts) if headings.is_chosen(part) or headings.sure_match(part)]
    candidates.sort(key=lambda part: (not headings.is_chosen(part), split_heading(part)[1] is None))
    candidates += [part for part in reversed(parts) if headings.match(part) or headings.at_position(part)]
    candidates += filter(headings.factors, parts)
    candidates += [part for part in reversed(parts) if split_heading(part)[0] and not _position(part) and part in own]
    text = (candidates or parts)[0]
    match, group_unit = headings.match(text), unit_or_none(stated) if stated else None
    if not unit and split_heading(text)[1] is None and group_unit:
        unit = stated if not match or match.variable.kind == group_unit.dimension else ""
    return Head(text, unit, tuple(part for part in parts if part != text))


def _told_apart(heads: list[Head], headings: Headings) -> list[Head]:
    """Columns that share a name and give no input take their labels into it."""
    texts = [head.text for head in heads]

    def in_full(head: Head) -> Head:
        name, unit = split_heading(head.text)
        return replace(head, text=" ".join([name, *head.labels]) + (f" [{unit}]" if unit else ""), labels=(name,))

    return [
        in_full(head)
        if head.labels and texts.count(head.text) > 1 and not (headings.match(head.text) or headings.factors(head.text))
        else head
        for head in heads
    ]
