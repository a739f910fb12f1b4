"""The sources that a site publishes, audited, and how their formulas refer to one another."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.guide import Case, Guide, ShownTable, Vocabulary, read_guide, vocabulary_of
from derive.catalogue.library import Library
from derive.errors import located
from derive.evidence.audit import Audit, audit
from derive.evidence.published import Comparison
from derive.evidence.source_tables import read_cells
from derive.frozen import frozen
from derive.units.unit import parse_unit
from derive.words import Words

if TYPE_CHECKING:
    from derive.evidence.derivations.results import Derivation


@frozen
class DataTable:
    """Each heading has its unit, as printed."""

    title: Words
    headings: list[tuple[Words, str]]
    rows: list[list[str]]


@frozen
class Contents:
    """`audits`, `guides` and `tables` are by source. The other mappings are by formula id."""

    library: Library
    audits: Mapping[str, Audit]
    guides: Mapping[str, Guide]

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return vocabulary_of(self.guides[name] for name in sorted(self.guides))

    @cached_property
    def tables(self) -> dict[str, list[DataTable]]:
        return {each.name: [_data(each, table) for table in self.guides[each.name].tables] for each in self.sources}

    @cached_property
    def case_of(self) -> dict[str, Case]:
        """Only for the formulas of a case. One that is in several belongs to the first."""
        cases = [case for guide in self.guides.values() for case in guide.cases]
        return {formula.id: case for case in reversed(cases) for formula in case.formulas}

    @property
    def sources(self) -> list[Source]:
        return [found.source for found in self.audits.values()]

    @cached_property
    def formulas(self) -> dict[str, Declaration]:
        return {formula.id: formula for source in self.sources for formula in source.formulas.values()}

    @cached_property
    def uses(self) -> dict[str, list[Declaration]]:
        return {key: list(dict.fromkeys(self._used(formula))) for key, formula in self.formulas.items()}

    @cached_property
    def used_by(self) -> dict[str, list[Declaration]]:
        found = defaultdict(list)
        for key, used in self.uses.items():
            for formula in used:
                found[formula.id].append(self.formulas[key])
        return found

    @cached_property
    def comparisons(self) -> dict[str, list[Comparison]]:
        found = defaultdict(list)
        for each in self.audits.values():
            for comparison in (*each.published, *each.measured):
                for key in comparison.formulas:
                    found[key].append(comparison)
        return found

    @cached_property
    def examples(self) -> dict[str, Comparison]:
        """Only for the formulas that have a worked example."""
        return {example.formulas[0]: example for each in self.audits.values() for example in each.examples}

    @cached_property
    def derivations(self) -> "dict[str, list[Derivation]]":
        found = defaultdict(list)
        for each in self.audits.values():
            for derivation in each.derivations:
                for key in derivation.concludes:
                    found[key].append(derivation)
        return found

    def _used(self, formula: Declaration) -> Iterator[Declaration]:
        providers = self.audits[formula.source].source.providers
        for name in formula.inputs:
            yield from providers.get(name, ())
        yield from (self.formulas[key] for key in formula.uses if key in self.formulas)


def read_contents(library: Library, names: Sequence[str] = ()) -> Contents:
    """All sources unless some are named, a user's own first. Each is loaded before any is audited, to fail early."""
    chosen = dict.fromkeys(names or (*sorted(library.own), *library.names()))
    sources = [library.source(name) for name in chosen]
    guides = {source.name: read_guide(source) for source in sources}
    return Contents(library, {source.name: audit(source, library) for source in sources}, guides)


def _data(source: Source, table: ShownTable) -> DataTable:
    header, rows = read_cells(source, table.file)
    with located(replace(rows[0][0], line=1)):
        headings = [(table.headings.get(name, Words.same(name)), parse_unit(unit).printed) for name, unit in header]
    return DataTable(table.title, headings, [cells for _, cells in rows])


def by_entry(comparisons: Sequence[Comparison]) -> list[list[Comparison]]:
    """The rows of each entry of a published.yaml."""
    entries: dict[tuple[str, str, tuple[str, ...]], list[Comparison]] = {}
    for each in comparisons:
        entries.setdefault((each.entry, each.cite, each.formulas), []).append(each)
    return list(entries.values())


def by_topic(source: Source) -> list[list[Declaration]]:
    """The formulas of each topic file, the topics in the order in which the source numbers their equations."""
    topics: dict[str, list[Declaration]] = {}
    for formula in source.formulas.values():
        topics.setdefault(formula.location.file, []).append(formula)
    order = {label: index for index, label in enumerate(source.numbered)}
    return sorted(topics.values(), key=lambda topic: min(order.get(each.cite, len(order)) for each in topic))
