"""What was planned under plain names, moved to the keys of a branch, a table's row or a sub-sheet.

Only bindings change. An expression keeps the names that it was typed with, and so prints as it was typed.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.evaluate.arithmetic import Values
from derive.frozen import frozen
from derive.language.tree import Name, names_in, substitute
from derive.language.variables import Variable
from derive.models.figures import Figure
from derive.models.outcomes import Outcome
from derive.program.instructions import (
    Case,
    Definition,
    Doubt,
    End,
    Given,
    Instruction,
    Operation,
    PlotRequest,
    Stop,
    SubSheet,
    Tabulation,
)
from derive.sheets.prose import Element


@frozen
class Move:
    """A key that is not among `keys` stays. `sheet` names the sub-sheet that all is moved into, and `row` the row."""

    keys: Mapping[str, str]
    sheet: str = ""
    row: str = ""

    def key(self, key: str) -> str:
        return self.keys.get(key, key)

    def inside(self, name: str) -> str:
        return ".".join(filter(None, (self.sheet, name)))

    def variable(self, each: Variable) -> Variable:
        return replace(each, key=self.key(each.key), sheet=self.inside(each.sheet), row=self.row or each.row)

    def doubt(self, each: Doubt, before: int) -> Doubt:
        moved = {key: self.key(present) for key, present in each.keys.items()}
        sheet, row = self.inside(each.sheet), self.row or each.row
        return replace(each, before=before, moved=moved, gate=self.key(each.gate), sheet=sheet, row=row)

    def operation(self, each: Operation) -> Operation:
        keys = self.keys
        bindings = {name: keys.get(key, key) for name, key in each.bindings.items()}
        return replace(each, key=self.key(each.key), bindings=bindings, family=self.key(each.family))

    def instruction(self, each: Instruction) -> Instruction:
        match each:
            case Operation():
                return self.operation(each)
            case Given():
                return replace(each, key=self.key(each.key))
            case Element():
                return self._element(each)
            case Case():
                return replace(each, gate=self.key(each.gate), condition=self.key(each.condition))
            case Stop():
                return Stop(self.key(each.gate))
            case SubSheet():
                return replace(each, name=self.inside(each.name))
            case Tabulation():
                keys = {key: tuple(map(self.key, cells)) for key, cells in each.keys.items()}
                return replace(each, name=each.name and self.inside(each.name), keys=keys)
            case Definition() | End():
                return each
        return _MovedPlot(each, self.keys) if self.keys else each

    def _element(self, element: Element) -> Element:
        if element.tag != "value":
            children = tuple(map(self._element, element.children))
            return replace(element, children=children) if children else element
        if (quote := element.quote) is None:
            return replace(element, text=self.key(element.text))
        names = {name: Name(self.key(name)) for name in names_in(quote.expression)}
        return replace(element, quote=replace(quote, expression=substitute(quote.expression, names)))


@frozen
class _MovedPlot:
    request: PlotRequest
    keys: Mapping[str, str]

    def curve(self, values: Values, outcomes: Mapping[str, Outcome], givens: Sequence[Given] = ()) -> Figure:
        planned_as = {present: key for key, present in self.keys.items()}
        own_values = {key: values[present] for key, present in self.keys.items() if present in values}
        own_outcomes = {key: outcomes[present] for key, present in self.keys.items() if present in outcomes}
        own_givens = [
            replace(each, key=planned_as.get(each.key, each.key))
            for each in givens
            if each.key in planned_as or each.key not in self.keys
        ]
        return self.request.curve({**values, **own_values}, {**outcomes, **own_outcomes}, own_givens)
