"""How a source's formulas feed one another, laid out in columns from inputs to results."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from statistics import fmean

from derive.catalogue.declarations import Declaration
from derive.frozen import frozen

BOX_WIDTH, BOX_HEIGHT = 92, 38
_COLUMN, _GAP, _LANE = 128, 10, 4
# A larger group cannot be read as a picture. Each formula's page still lists its neighbours.
MOST_FORMULAS = 120

Uses = Mapping[Declaration, Sequence[Declaration]]
# A formula in its own column, or the lane in which its arrows cross a later one.
Slot = tuple[Declaration, int]


@frozen
class Diagram:
    width: int
    height: int
    boxes: tuple[tuple[Declaration, int, int], ...]
    arrows: tuple[str, ...]
    lanes: tuple[str, ...]


def diagrams(uses: Uses) -> list[Diagram]:
    """One for each connected group of two or more formulas, the largest first."""
    groups = sorted(_groups(uses), key=len, reverse=True)
    return [_drawn(_without_cycles(group, uses)) for group in groups if 1 < len(group) <= MOST_FORMULAS]


def _groups(uses: Uses) -> Iterator[list[Declaration]]:
    neighbours: dict[Declaration, list[Declaration]] = {formula: [] for formula in uses}
    for formula, used in uses.items():
        for other in used:
            neighbours[formula].append(other)
            neighbours[other].append(formula)
    seen: set[Declaration] = set()
    for first in uses:
        group = [] if first in seen else [first]
        seen.add(first)
        for member in group:
            group += (fresh := [other for other in dict.fromkeys(neighbours[member]) if other not in seen])
            seen.update(fresh)
        yield group


def _without_cycles(group: list[Declaration], uses: Uses) -> dict[Declaration, list[Declaration]]:
    """Each formula after those that it uses. Where two can each give the other's input, one arrow is left out."""
    kept: dict[Declaration, list[Declaration]] = {}

    def visit(formula: Declaration, waiting: tuple[Declaration, ...]) -> None:
        if formula not in kept:
            used = [other for other in uses[formula] if other not in (*waiting, formula)]
            for other in used:
                visit(other, (*waiting, formula))
            kept[formula] = used

    for formula in group:
        visit(formula, ())
    return kept


def _columns(uses: Uses) -> dict[Declaration, int]:
    column: dict[Declaration, int] = {}
    for formula, used in uses.items():
        column[formula] = 1 + max((column[other] for other in used), default=-1)
    for formula in reversed(list(uses)):  # as near to its users as it can stand, for short arrows
        users = [column[user] for user, used in uses.items() if formula in used]
        column[formula] = min(users) - 1 if users else column[formula]
    return column


def _drawn(uses: Uses) -> Diagram:
    column = _columns(uses)
    links: dict[tuple[Slot, Slot], None] = {}
    for formula, used in uses.items():
        for other in used:
            route = [*((other, index) for index in range(column[other], column[formula])), (formula, column[formula])]
            links.update(dict.fromkeys(pairwise(route)))
    sizes = {slot: BOX_HEIGHT if column[slot[0]] == slot[1] else _LANE for link in links for slot in link}
    middle = _stacked(sizes, list(links))
    paths: dict[bool, list[str]] = {True: [], False: []}
    for start, end in links:
        x, ends_at_box = start[1] * _COLUMN + BOX_WIDTH + 1, sizes[end] == BOX_HEIGHT
        bend, y = x + (_COLUMN - BOX_WIDTH) // 2 - 3, middle[end]
        reach = x + _COLUMN - (BOX_WIDTH + 1 if ends_at_box else 0)
        paths[ends_at_box].append(f"M{x} {middle[start]}C{bend} {middle[start]} {bend} {y} {2 * bend - x} {y}H{reach}")
    return Diagram(
        max(column.values()) * _COLUMN + BOX_WIDTH + 2,
        max(middle[slot] + size // 2 for slot, size in sizes.items()) + 1,
        tuple((each, index * _COLUMN + 1, middle[each, index] - BOX_HEIGHT // 2) for each, index in column.items()),
        tuple(paths[True]),
        tuple(paths[False]),
    )


def _stacked(sizes: Mapping[Slot, int], links: Sequence[tuple[Slot, Slot]]) -> dict[Slot, int]:
    """The height of each slot's middle. Sweeps to and fro bring each level with its neighbours in the last column."""
    columns: dict[int, list[Slot]] = {}
    for slot in sizes:
        columns.setdefault(slot[1], []).append(slot)
    neighbours: dict[tuple[Slot, int], list[Slot]] = {}
    for start, end in links:
        neighbours.setdefault((end, 1), []).append(start)
        neighbours.setdefault((start, -1), []).append(end)
    middle = dict.fromkeys(sizes, 0.0)
    for direction in (1, -1, 1, -1, 1):
        for index in sorted(columns)[::direction]:
            wish = {
                slot: fmean(middle[other] for other in neighbours.get((slot, direction), [slot]))
                for slot in columns[index]
            }
            columns[index].sort(key=wish.__getitem__)
            floor = -1e9
            for slot in columns[index]:
                middle[slot] = max(wish[slot], floor + sizes[slot] / 2)
                floor = middle[slot] + sizes[slot] / 2 + _GAP
            pushed = fmean(middle[slot] - wish[slot] for slot in wish)
            middle.update({slot: middle[slot] - pushed for slot in wish})
    top = min(middle[slot] - size / 2 for slot, size in sizes.items())
    return {slot: round(height - top) + 1 for slot, height in middle.items()}
