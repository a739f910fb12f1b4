"""Bars such as 3-D25+2-D22 or 2-D13@200 as inputs: a count and a size for each group, and the spacing."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.bars import Bars, read_bars, sizes
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.tree import PRODUCT, SUM, Call, Name, Node, Number, String, map_children, walk
from derive.render.excel.bars import size_property
from derive.render.excel.page import FORMULA, UNIT, VALUE, Cell, Page
from derive.render.excel.terms import Held, Term, joined, text_term, with_mark
from derive.units.unit import NO_UNIT
from derive.working.worked_sheet import Step

_MOST_INLINE = 4


def written_bars(node: Node) -> str:
    """The bars that `node` states, as 4-D22 or as bar_area("4-D22"). Empty for anything else."""
    match node:
        case Number(label=text) if text:
            pass
        case Call(function, (String(text),)) if function.startswith("bar_") and function in FUNCTIONS:
            pass
        case _:
            return ""
    try:
        read_bars(text)
    except DeriveError:  # a label in feet and inches, or a branch that is not taken
        return ""
    return text


def with_bars_named(step: Step, name_for: Callable[[Node], Name]) -> Step:
    """The step with a name in place of the bars that stand inside the sheet's own expression."""
    parts = (part for form in step.forms for part in walk(form))
    # A closed form has its bars multiplied out.
    if step.formula or not step.expression or any(getattr(part, "function", "") in SYMBOLIC for part in parts):
        return step
    stated = {(written_bars(part), type(part)): part for part in walk(step.expression) if written_bars(part)}
    names = {key: name_for(part) for key, part in stated.items()}

    def named(node: Node) -> Node:
        name = names.get((written_bars(node), type(node)))
        if name and isinstance(node, Call):
            return replace(node, args=(name,))
        return name or map_children(node, named)

    return replace(step, expression=named(step.expression), forms=tuple(map(named, step.forms))) if names else step


@frozen
class BarInputs:
    """They stand from the page's row `first` down, below the cell that shows their area."""

    page: Page
    bars: Bars
    first: int

    @property
    def end(self) -> int:
        return self.first + len(self.bars.groups) + (self.bars.spacing is not None)

    def _groups(self) -> list[tuple[str, str, int, str]]:
        """The cells of the count and the size, and what they hold."""
        names = {size: name for name, size in sizes().items()}
        return [
            (self.page.address(VALUE, row), self.page.address(UNIT, row), count, names[size])
            for row, (count, size) in enumerate(self.bars.groups, self.first)
        ]

    def area(self) -> Term:
        """In mm², or in mm²/mm with a spacing."""
        parts = [
            (f"{count}*{size_property('area', size)}", n * sizes()[name].area)
            for count, size, n, name in self._groups()
        ]
        total = Term("+".join(formula for formula, _ in parts), SUM if len(parts) > 1 else PRODUCT)
        if len(parts) > _MOST_INLINE:
            cells = self.page.spill([*parts])
            total = Term(f"SUM({cells[0]}:{cells[-1]})")
        if self.bars.spacing is None:
            return total
        return Term(f"{total.inside(PRODUCT)}/{self.page.address(VALUE, self.end - 1)}", PRODUCT)

    def _label(self) -> tuple[str, str]:
        pieces: list[tuple[str, str]] = []
        for count, size, now, name in self._groups():
            pieces += [('"+"', "+")] * bool(pieces) + [(f'{count}&"-"&{size}', f"{now}-{name}")]
        if self.bars.spacing is not None:
            pieces.append((f'"@"&{with_mark(self.page.address(VALUE, self.end - 1))}', f"@{self.bars.spacing:.15g}"))
        return joined(pieces, self.page.spill)

    def write(self, say: Mapping[str, str], row: int, remark: str = "") -> Held:
        """Write the inputs, and their label beside the area in `row`. Gives the label without the `remark`."""
        self._inputs(say)
        page, label = self.page, self._label()
        after = [(text_term(f" {remark}", page.spill).text, f" {remark}")] if remark else []
        formula, text = joined([label, *after], page.spill)
        page.put(row, FORMULA, Cell(text, formula=formula), "ruled wrapped")
        return Held(page.spill([label]) if remark else (page.address(FORMULA, row),), NO_UNIT, label[1])

    def _inputs(self, say: Mapping[str, str]) -> None:
        for count, size, now, name in self._groups():
            self._row(say["bar_group"], now, Cell(name, "input indented", number_format="@"))
            self._allow(count, {"validate": "integer", "criteria": "between", "minimum": 0, "maximum": 9999})
            self._allow(size, {"validate": "list", "source": list(sizes())})
        if self.bars.spacing is not None:
            self._allow(self.page.address(VALUE), {"validate": "decimal", "criteria": ">", "value": 0})
            self._row(say["bar_spacing"], self.bars.spacing, Cell("mm", "indented"))

    def _row(self, meaning: str, value: float, beside: Cell) -> None:
        cells = [Cell(), Cell(), Cell(meaning, "indented"), Cell(value, "input right"), beside, Cell(), Cell()]
        self.page.line(cells, "ruled")

    def _allow(self, cell: str, rule: dict[str, object]) -> None:
        self.page.sheet.data_validation(cell, {**rule, "ignore_blank": False})
