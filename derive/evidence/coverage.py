"""What became of each equation and table that a source numbers."""

from collections.abc import Iterable

from derive.catalogue.declarations import Cite, Source
from derive.evidence.published import Comparison
from derive.frozen import frozen
from derive.words import NO_WORDS, Words


@frozen
class Coverage:
    """`status` is declared, lost (in our copy), cited (only), data (nothing to recompute), missing or unaccounted.

    Only the last has no reason given.
    """

    label: str
    status: str
    entries: tuple[str, ...]
    note: Words


def coverage(source: Source, comparisons: Iterable[Comparison]) -> list[Coverage]:
    entries: dict[str, dict[str, None]] = {}
    for formula in source.formulas.values():
        for label in (formula.cite, *formula.covers):
            entries.setdefault(label, {})[formula.id] = None
    for comparison in comparisons:
        entries.setdefault(comparison.cite, {}).update(dict.fromkeys(comparison.formulas))
    cites: dict[str, str] = {each.cite: each.cite for each in source.formulas.values() if isinstance(each.cite, Cite)}
    rows = []
    for label in dict.fromkeys((*source.numbered, *source.undeclared)):
        status, note = source.undeclared.get(label, ("declared" if label in entries else "unaccounted", NO_WORDS))
        rows.append(Coverage(cites.get(label, label), status, tuple(entries.get(label, ())), note))
    return rows
