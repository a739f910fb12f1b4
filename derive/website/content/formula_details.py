"""What a formula's page shows beyond its declaration, worked out once for both languages."""

from collections.abc import Iterator
from dataclasses import replace

from derive.catalogue.chain import find_chain
from derive.catalogue.declarations import Declaration, Source, Symbol
from derive.catalogue.library import Library
from derive.catalogue.restating import restated
from derive.errors import located
from derive.frozen import frozen
from derive.language.tree import Node, Number, walk
from derive.models.outcomes import Curve
from derive.plan.formula_call import plan_single_call
from derive.sheets.header import Header
from derive.units.kinds import NUMBER
from derive.units.systems import System, unit_system
from derive.units.unit import parse_unit
from derive.website.content.browser_models import runs_in_browser
from derive.website.content.response_curve import response_curve
from derive.website.content.snippets import Snippet, snippets
from derive.working.steps import work_out_sheet
from derive.working.substitution import assumed_units
from derive.working.worked_sheet import WorkedSheet

_SYSTEMS = ("N-mm", "kN-m", "kgf-cm", "kip-in")


@frozen
class FormulaDetails:
    """`assumed` pairs each empirical constant with its unit. `restated` is empty where any consistent units serve."""

    source: Source
    formula: Declaration
    assumed: tuple[tuple[Node, str], ...]
    restated: tuple[tuple[System, Declaration], ...]
    worked: WorkedSheet | None
    response: Curve | None
    snippets: tuple[Snippet, ...]

    @property
    def symbols(self) -> list[Symbol]:
        formula = self.formula
        inputs = [self.source.symbols[name] for name in (*formula.inputs, *formula.range_inputs)]
        return inputs if formula.is_rule else [formula.result, *inputs]

    @property
    def rests_on_restated(self) -> bool:
        return rests_on_restated(self.source, self.formula)

    @property
    def further_curves(self) -> tuple[Curve, ...]:
        """A numerical model's curves, after the one that its step draws."""
        outcome = self.worked.steps[-1].outcome if self.worked else None
        return outcome.curves[1:] if outcome else ()

    @property
    def modelled(self) -> dict[str, float]:
        """What the worked example took from numerical models that a calculator cannot run."""
        steps = self.worked.steps[:-1] if self.worked else ()
        return {
            step.formula.result.name: step.value
            for step in steps
            if step.formula and not runs_in_browser(self.source, step.formula)
        }


def rests_on_restated(source: Source, formula: Declaration) -> bool:
    return any(step.status == "restated" for step in find_chain(source, formula).steps)


def details_of(source: Source, formula: Declaration, library: Library) -> FormulaDetails:
    example, header = formula.example, Header(units=unit_system(source.units))
    with located(example.location if example else formula.location):
        return FormulaDetails(
            source,
            formula,
            assumed_units(formula.expression) if formula.expression else (),
            tuple(_restatements(source, formula)),
            work_out_sheet(plan_single_call(source, formula, library, example.inputs, header=header))
            if example
            else None,
            response_curve(source, formula, library),
            tuple(snippets(source, formula)),
        )


def _restatements(source: Source, formula: Declaration) -> Iterator[tuple[System, Declaration]]:
    if formula.expression is None or formula.table:
        return
    units = [part.unit for part in walk(formula.expression) if isinstance(part, Number)]
    units += [unit for _, unit in assumed_units(formula.expression)]
    if any(parse_unit(unit).dimension != NUMBER for unit in units):
        # Restating converts a whole source, so it is given one that holds this formula alone.
        names = (*formula.inputs, *(() if formula.is_rule else [formula.result.name]))
        alone = replace(source, formulas={formula.name: formula}, symbols={k: source.symbols[k] for k in names})
        for name in _SYSTEMS:
            yield unit_system(name), restated(alone, formula, name)[1]
