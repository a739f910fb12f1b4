"""Rows of totals: told from members by their words, and proved by their sums."""

import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence

import numpy as np
import polars as pl

from derive.frozen import frozen
from derive.tables.columns import Column
from derive.tables.grid import Grid
from derive.tables.labels import mark_column
from derive.tables.vocabulary import CASE, MEAN, STOREY, STOREY_TOTAL, SUBTOTAL, TOTAL, is_lost, plain

# Enough to find the few cells that are worth a closer look.
_BEGINNINGS = ("to", "su", "gr", "ge", "av", "me")
_STARTS = rf"(?i)^\s*(?:{'|'.join(_BEGINNINGS)}|[ｔｓσ∑合総計小平])|計\s*$"
_ADDS_UP = re.compile(r"=(SUM|SUBTOTAL|AVERAGE)\(", re.IGNORECASE)


@frozen
class Total:
    """If its sums are wrong, the row is left out with a warning or, if it `may_be_data`, worked."""

    position: int
    is_mean: bool
    may_be_data: bool


def possible_totals(grid: Grid, inputs: Collection[int]) -> list[Total]:
    heads = grid.heads
    labels = [index for index in range(len(heads)) if index not in inputs]
    mark = mark_column(heads, inputs)
    searched = [index for index in labels if index < min(inputs) or index == mark] or [0]
    found: dict[int, tuple[int, str]] = {}
    for index in searched:
        column = grid.column(index)
        words = column.filter(column.str.contains(_STARTS)).unique().to_list() if _may_hold_one(column) else []
        if words := [word for word in words if TOTAL.fullmatch(plain(word))]:
            found |= {position: (index, plain(column[position])) for position in column.is_in(words).arg_true()}
    if not found:
        return []
    is_filled = {index: (grid.column(index).str.strip_chars().fill_null("") != "").to_numpy() for index in searched}
    others = np.ones(len(grid.numbers), bool)
    others[list(found)] = False
    carries_down = {index: not filled[others].all() for index, filled in is_filled.items()}
    last_member = int(np.flatnonzero(others)[-1]) if others.any() else len(others)
    totals, counts = [], Counter(word for _, word in found.values())
    for position, (index, word) in sorted(found.items()):
        is_labelled = any(is_filled[other][position] for other in searched if other != index)
        if index != mark:
            # Total is also a load case, of the mark beside it or of the one that carries down.
            owners = [other for other in searched if other < index] if mark is None else [mark]
            is_case = mark is None and CASE.search(plain(heads[index]))
            has_mark = is_labelled if mark is None else is_filled[mark][position]
            inherits = any(carries_down[other] or (other == mark and mark < index) for other in owners)
            if (has_mark or is_case or inherits) and not (SUBTOTAL.match(word) and not has_mark):
                continue
        # So it is where it comes again with nothing to group it by, or where it names a member: Total (B1).
        comes_again = counts[word] > 1 and index == searched[0] and not SUBTOTAL.match(word)
        named = re.findall(r"[A-Za-z]+[0-9]+", grid.column(index)[position])
        named = [] if SUBTOTAL.match(word) and STOREY.search(word) else named
        named += [storey[1].upper()] if (storey := STOREY_TOTAL.match(word)) else []
        if comes_again or (named and grid.column(index).filter(others).str.contains(named[0], literal=True).any()):
            continue
        is_usual = SUBTOTAL.match(word) or storey or (position > last_member and counts[word] == 1)
        may_be_data = is_labelled or not is_usual
        totals.append(Total(position, bool(MEAN.match(word)), may_be_data))
    return totals


def _may_hold_one(column: pl.Series) -> bool:
    """A quick test for a long column: no total sorts between G1 and G9."""
    least, greatest = str(column.min())[:2], str(column.max())
    spellings = (spelling for each in _BEGINNINGS for spelling in (each, each.title(), each.upper()))
    return least < "!" or greatest > "~" or any(least <= each <= greatest for each in spellings)


def proved(totals: Sequence[Total], columns: Mapping[int, Column]) -> list[bool]:
    """Whether each row's numbers are the sums, or the means, of the members since some earlier total."""
    size = len(next(iter(columns.values())).values) if columns else totals[-1].position + 1
    is_member = np.ones(size, bool)
    is_member[[total.position for total in totals]] = False
    counts, ends = np.cumsum(is_member), np.array([total.position for total in totals])
    sums = {index: np.cumsum(np.where(is_member, np.nan_to_num(each.values), 0)) for index, each in columns.items()}
    found = []
    for number, total in enumerate(totals):
        starts = ends[max(number - 100, 0) : number]
        members = counts[total.position] - np.append(counts[starts], 0)
        agrees, has_numbers = members > 0, False
        for index, column in columns.items():
            if np.isfinite(value := column.values[total.position]):
                added = sums[index][total.position] - np.append(sums[index][starts], 0)
                expected = added / np.maximum(members, 1) if total.is_mean else added
                rounding = _last_digit(column.cells, total.position) * column.unit.scale
                agrees &= np.abs(expected - value) <= np.minimum(rounding * members, 0.02 * abs(value)) + 1e-9 * abs(
                    value
                )
                has_numbers = True
            elif is_lost(cell := column.cells[total.position] or ""):
                agrees &= bool(_ADDS_UP.match(cell))
                has_numbers = True
        found.append(bool(agrees.any()) if has_numbers else not total.may_be_data)
    return found


def _last_digit(cells: pl.Series, position: int) -> float:
    """Half a unit in the last place that is written."""
    return 0.5 * 10.0 ** -len(str(cells[position]).split()[0].partition(".")[2])
