"""Where two long lists of tokens differ, in time that grows with their length, not its square."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

Hunk = tuple[range, range]

# So many tokens in a row show that the lists are in step again.
_IN_STEP = 8
_WINDOWS = (60, 300, 1200)


def hunks(due: Sequence[str], found: Sequence[str], groups: Sequence[range] = ()) -> Iterator[Hunk]:
    """The stretches that differ. `groups[i]` is the range round `due[i]` whose tokens may come in any order."""
    i = j = in_step_from = 0
    while i < len(due) or j < len(found):
        if i < len(due) and j < len(found) and due[i] == found[j]:
            i, j = i + 1, j + 1
            continue
        if i < len(groups):
            start, stop = max(groups[i].start, in_step_from), groups[i].stop
            if sorted(due[start:stop]) == sorted(found[j - (i - start) : j + (stop - i)]):
                i, j = stop, j + (stop - i)
                continue
        changes = _until_in_step(due, found, i, j)
        yield from changes
        i, j = changes[-1][0].stop, changes[-1][1].stop
        in_step_from = i


def _until_in_step(due: Sequence[str], found: Sequence[str], i: int, j: int) -> list[Hunk]:
    changes: list[Hunk] = []
    for size in _WINDOWS:
        changes = []
        for tag, a, b, c, d in SequenceMatcher(None, due[i : i + size], found[j : j + size], False).get_opcodes():
            if tag != "equal":
                changes.append((range(i + a, i + b), range(j + c, j + d)))
            elif b - a >= _IN_STEP:
                return changes
        if i + size >= len(due) and j + size >= len(found):
            break
    return changes
