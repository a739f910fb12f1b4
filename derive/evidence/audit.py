"""Everything that `derive check` finds out about one source."""

import math
from typing import TYPE_CHECKING

from derive.catalogue.declarations import Source
from derive.catalogue.guide import read_guide
from derive.catalogue.library import Library
from derive.catalogue.loading import load_source
from derive.errors import located
from derive.evaluate.rounding import significant
from derive.evidence.coverage import Coverage, coverage
from derive.evidence.published import Comparison, example_comparison, published_values
from derive.frozen import frozen
from derive.words import say

if TYPE_CHECKING:
    from derive.evidence.derivations.results import Derivation


@frozen
class Audit:
    source: Source
    published: tuple[Comparison, ...]
    measured: tuple[Comparison, ...]
    examples: tuple[Comparison, ...]
    derivations: "tuple[Derivation, ...]"
    coverage: tuple[Coverage, ...]

    @property
    def failures(self) -> list[str]:
        return [
            *(_mismatch(each) for each in (*self.published, *self.examples) if each.outcome == "failed"),
            *(failure for derivation in self.derivations for failure in derivation.failures),
            *(
                say(
                    "{}: {} is neither declared nor listed as lost, cited, data or missing",
                    getattr(row.label, "location", self.source.folder),
                    row.label,
                )
                for row in self.coverage
                if row.status == "unaccounted"
            ),
        ]


def _mismatch(comparison: Comparison) -> str:
    unit = comparison.unit.printed
    name = say("{} example", comparison.entry) if comparison.label == "example" else comparison.name
    expected = say("{}: {}: expected {}", comparison.location, name, f"{comparison.printed} {unit}".rstrip())
    if math.isnan(comparison.computed):
        ours = say(", computed otherwise")
    else:
        ours = say(", computed {}", f"{significant(comparison.computed, 6)} {unit}".rstrip())
    return expected + ours + (say(" ({})", comparison.reason) if comparison.reason else "")


def audit(source: Source, library: Library) -> Audit:
    """Dimensions are proved by loading; this adds the published values, examples, derivations and coverage."""
    if source.built_in and source.folder:
        load_source(source.folder)  # against the schemas, which ordinary use skips
    read_guide(source)
    for formula in source.formulas.values():
        with located(formula.location):
            for used in formula.uses:
                library.find(used)
    comparisons = published_values(source, library)
    examples = (example_comparison(source, formula, library) for formula in source.formulas.values())
    derivations: tuple[Derivation, ...] = ()
    if source.folder and (source.folder / "derivations.yaml").exists():
        from derive.evidence.derivations.checking import check_derivations

        derivations = check_derivations(source, library)
    return Audit(
        source,
        tuple(each for each in comparisons if each.outcome != "measured"),
        tuple(each for each in comparisons if each.outcome == "measured"),
        tuple(each for each in examples if each),
        derivations,
        tuple(coverage(source, comparisons)),
    )
