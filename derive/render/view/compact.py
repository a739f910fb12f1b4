"""A sheet's body in the compact layout."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from derive.errors import Location, display_width
from derive.language.tree import Node
from derive.models.figures import Section
from derive.render.maths import layout
from derive.render.maths.boxes import Row
from derive.render.view.blocks import Cells, Lead, PlotBlock, StepBlock, Table, block, maths, table
from derive.render.view.compact_inputs import compact_inputs
from derive.render.view.compact_step import compact_step, equated, packed
from derive.render.view.repeats import Repeat, repeat_blocks
from derive.render.view.step import StepWording, symbol_of
from derive.sheets.prose import Element
from derive.working.worked_sheet import Input, Step

_MOST_READINGS_AS_NOTES, _FEWEST_IN_HALVES = 2, 6
# In narrow characters: the mean length of a pair of meanings that stands in half the page.
_SHORT_PAIR = 44
_LONGEST_LEAD = 350


class CompactBody:
    """It words a sheet's inputs and steps in the order of the page, and so knows what each symbol last stood for."""

    def __init__(self, steps: Sequence[Step], words: StepWording) -> None:
        self.words, self.latest = words, dict[Row, str]()
        self.printed: dict[str, tuple[Node, ...]] = {}
        self.line: Location | None = None
        self.renamed: dict[str, str] = {}
        is_gathered = sum(len(each.readings) for each in steps) > _MOST_READINGS_AS_NOTES
        self.gathered = [each for each in steps if each.readings and is_gathered]

    def inputs(self, inputs: Sequence[Input]) -> Iterator[Element]:
        self._passed(inputs)
        return compact_inputs(inputs, self.words)

    def step(self, step: Step) -> StepBlock:
        if step.variable.location != self.line or not step.formula:
            self.line, self.renamed = step.variable.location, {}
        shown = compact_step(self._bare(step), self.words, self.latest, self.renamed.items())
        self.renamed |= {each.name.text: each.variable.key for each in step.operands}
        self._passed([step])
        return shown

    def repeat(self, repeat: Repeat) -> Iterator[Element]:
        calls = tuple(tuple(map(self._bare, call)) for call in repeat.calls)
        self._passed(step for call in calls for step in call)
        return repeat_blocks(replace(repeat, calls=calls), self.words, self.printed)

    def _bare(self, step: Step) -> Step:
        return replace(step, readings=()) if self.gathered and step.readings else step

    def _passed(self, items: Iterable[Input | Step]) -> None:
        for each in items:
            self.latest[symbol_of(each.variable)] = each.variable.key
            shown = each.working.results if isinstance(each, Step) else (each.literal, each.working)
            self.printed[each.variable.key] = tuple(filter(None, shown))

    def readings(self) -> Iterator[Element]:
        """What the formulas mean by the inputs that they took, beside what the sheet says of each."""
        words = self.words
        rows: list[Cells] = []
        for step in self.gathered:
            for name, meant, said in step.readings:
                own = layout.row(name)
                theirs = next(symbol_of(each.variable) for each in step.operands if each.name == name)
                symbol = maths(own) if own == theirs else maths(*equated((), ([own], [theirs])))
                rows.append([[words.link(step.number)], [symbol], [meant.get(words.lang)], [said.get(words.lang)]])
        if not rows:
            return
        yield block("heading", words.say["readings_title"], number=2)
        heads = [words.say[key] for key in ("step", "symbol", "by_formula", "by_sheet")]
        length = sum(display_width(str(text)) for row in rows for (text,) in row[2:])
        if len(rows) < _FEWEST_IN_HALVES or length > _SHORT_PAIR * len(rows):
            yield table("readings", heads, rows, (7, 15, 42, 36))
            return
        depth = -(-len(rows) // 2)
        rows += [[[]] * len(heads)] * (len(rows) % 2)
        halves = ([*left, *right] for left, right in zip(rows[:depth], rows[depth:], strict=True))
        yield replace(table("readings", heads * 2, halves, (11, 15, 44, 30) * 2), halves=True)


def with_leads(blocks: Iterable[Element]) -> Iterator[Element]:
    """A heading and a short opening paragraph stay on the page of the work that they announce."""
    some = list(blocks)
    for before, each, after in zip([None, *some], some, [*some[1:], None], strict=False):
        opens = before and before.tag == "heading" and after and after.tag in ("step", "table", "plot")
        is_short = each.tag == "paragraph" and _length(each) <= _LONGEST_LEAD
        yield Lead("paragraph", each.children) if opens and is_short else each


def _length(element: Element) -> int:
    return display_width(element.text) + sum(map(_length, element.children))


def tightened(element: Element) -> Element:
    """What is the same in both layouts, but for its spacing."""
    if isinstance(element, StepBlock):
        step = element if element.packed else packed(element)
        return replace(step, children=tuple(map(tightened, step.children)))
    if isinstance(element, PlotBlock) and isinstance(element.curve, Section):
        return replace(element, curve=replace(element.curve, is_small=True))
    return replace(element, is_compact=True) if isinstance(element, Table) else element
