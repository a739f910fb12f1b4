"""A calculation as the worded blocks that every format draws, so that all formats say the same."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, groupby
from pathlib import Path

from derive.errors import located
from derive.language.tree import String
from derive.models.figures import Figure
from derive.notices import Notice, with_warnings
from derive.program.instructions import Definition, SubSheet
from derive.render.maths import layout
from derive.render.maths.boxes import Glyph, Row, width
from derive.render.view.appendix import arranged
from derive.render.view.blocks import Cells, Inline, Maths, PlotBlock, StepBlock, Table, block, maths, separated, table
from derive.render.view.compact import CompactBody, tightened, with_leads
from derive.render.view.compact_inputs import meaning_of
from derive.render.view.compact_step import ARROW
from derive.render.view.references import References
from derive.render.view.repeats import Repeat, with_repeats
from derive.render.view.step import StepWording, symbol_of
from derive.render.view.tables import candidate_blocks, ended, landmark_blocks
from derive.render.view.wording import wording
from derive.sheets.header import TITLE_BLOCK, Header
from derive.sheets.prose import Element
from derive.working.worked_sheet import Ended, Input, Item, Landmark, Step, SubSheetEnd, WorkedSheet

# In em: what a check's two forms may take on one line of the compact summary.
_CONDITION_WIDTH = 26


class SheetView:
    def __init__(
        self, calculation: WorkedSheet, folder: Path | None = None, prefix: str = "", flat: bool = False
    ) -> None:
        header = calculation.header
        self.calculation, self.say = calculation, wording("report", header.lang, folder)
        sources, file = calculation.sources, calculation.files.name
        self.words = StepWording(header.lang, self.say, sources, header.units.name, prefix, flat, file)
        self.cited = References(calculation, self.say)
        self.title = header.title or calculation.files.name or self.say["untitled"]
        self.is_compact = header.layout == "compact"

    def blocks(self) -> Iterator[Element]:
        yield self.title_block(self.calculation.header, self.is_compact)
        yield from self.summary()
        yield from self.body()
        for each in self.references():
            yield replace(each, tag="note") if self.is_compact and each.tag == "paragraph" else each

    def title_block(self, header: Header, is_compact: bool = False) -> Table:
        cells = [(block("head_cell", self.say[key]), block("cell", getattr(header, key))) for key in TITLE_BLOCK]
        if is_compact:
            two = (block("row", *cells[at], *cells[at + 1], *cells[last]) for at, last in ((0, 4), (2, 5)))
            return Table("table", tuple(two), "title_block", shares=(9, 28, 10, 28, 10, 15), is_compact=True)
        rows = (block("row", *cells[index], *cells[index + 1]) for index in range(0, len(cells), 2))
        return Table("table", tuple(rows), "title_block", shares=(13, 37, 13, 37))

    def summary(self) -> Iterator[Element]:
        checks, warnings = self.calculation.checks, list(self.warnings())
        if checks or warnings:
            yield block("heading", self.say["summary"], number=2)
        if checks:
            heads = [self.say[key] for key in ("step", "check", "condition", "ratio", "verdict")]
            shares = (7, 27, 50, 8, 8) if self.is_compact else (7, 37, 38, 9, 9)
            listed = table(
                "summary",
                heads,
                self.summary_rows(_CONDITION_WIDTH - 2 if self.is_compact else 18, self.is_compact),
                shares,
                right=[3],
            )
            yield replace(listed, is_compact=self.is_compact)
            yield self.overall([check.ok for check in checks], len(warnings))
        if isinstance(last := next((each for each in self.calculation.items if isinstance(each, Ended)), None), Ended):
            yield block("note", *ended(last.step, self.words))
        yield from warnings
        yield from (block("note", each) for each in self.cited.not_checked())
        units = self.calculation.header.units
        yield block("note", *self.words.phrase("units", units.force, units.length))

    def summary_rows(self, limit: float, is_compact: bool = False) -> Iterator[list[list[Inline]]]:
        words = self.words
        for check in self.calculation.checks:
            forms = [words.maths(each, limit) for each in (check.forms[0], *check.working.results)]
            condition = separated(([each] for each in forms), Element("break"))
            if is_compact and len(forms) == 2 and len(rows := (*forms[0].lines, *forms[1].lines)) == 2:
                on_one_line = maths((*rows[0], *ARROW), rows[1])
                condition = [on_one_line] if sum(map(width, on_one_line.lines)) <= _CONDITION_WIDTH else condition
            verdict = Element("verdict", text="OK" if check.ok else "NG")
            yield [[words.link(check.number)], [words.title(check)], condition, [check.printed_ratio or "–"], [verdict]]

    def overall(self, verdicts: Sequence[bool], warnings: int) -> Element:
        failing = verdicts.count(False)
        if not verdicts:
            return block("paragraph", self.say["no_checks"])
        verdict: list[Inline] = [Element("verdict", text="NG" if failing else "OK")]
        verdict += [with_warnings(warnings).get(self.words.lang)] if warnings else []
        return block(
            "paragraph", *self.words.phrase("overall", verdict, str(len(verdicts) - failing), str(len(verdicts)))
        )

    def warnings(self, lead: str = "") -> Iterator[Element]:
        for step, notice in self.calculation.warned:
            link: list[Inline] = [self.words.link(step), " "] if step else []
            yield block("warning", lead, *link, *self.words.notice(notice))

    def body(self) -> Iterator[Element]:
        if not self.is_compact:
            return self._body(None)
        compact = CompactBody(self.calculation.steps, self.words)
        return with_leads(map(tightened, chain(self._body(compact), compact.readings())))

    def _body(self, compact: CompactBody | None) -> Iterator[Element]:
        # Arguments and defaults are shown at the steps that use them.
        ordered = arranged(self.calculation.items, self.words)
        shown = [item for item in ordered if not isinstance(item, Input) or item.variable.public]
        depth = 0
        for is_listed, group in groupby(with_repeats(shown) if compact else shown, key=_is_listed):
            items = list(group)
            if is_listed and (inputs := [item for item in items if isinstance(item, Input)]):
                yield from compact.inputs(inputs) if compact else [self.inputs(inputs)]
            for item in (item for item in items if not isinstance(item, Input)):
                # A sub-sheet's headings stand under its own.
                yield from (
                    replace(each, number=min(each.number + depth, 6)) if each.tag == "heading" else each
                    for each in self._blocks_of(item, compact)
                )
                depth += isinstance(item, SubSheet) - isinstance(item, SubSheetEnd)

    def _blocks_of(self, item: Item | Repeat, compact: CompactBody | None) -> Iterable[Element]:
        if isinstance(item, Repeat):
            assert compact
            return compact.repeat(item)
        if isinstance(item, Landmark):
            return landmark_blocks(item, self.words)
        if compact and isinstance(item, Step):
            return [self._with_candidates(compact.step(item), item)]
        return [self.item(item)]

    def _with_candidates(self, shown: StepBlock, step: Step) -> StepBlock:
        if not step.candidates:
            return shown
        return replace(shown, children=(*candidate_blocks(step.candidates, self.words), *shown.children))

    def item(self, item: Item) -> Element:
        match item:
            case Step():
                return self._with_candidates(self.words.step(item), item)
            case Definition():
                return self.words.definition(item)
            case Notice():
                return self.words.notice_block(item)
            case _ if isinstance(item, Figure):
                return PlotBlock("plot", text=item.title.get(self.words.lang), curve=item)
        assert isinstance(item, Element)
        return self.prose(item)

    def inputs(self, inputs: list[Input]) -> Table:
        words, converted = self.words, any(each.working for each in inputs)
        rows: list[Cells] = []
        for each in inputs:
            value: list[Inline] = [words.maths(each.literal, 11)]
            if each.scatter:
                value += [" ± ", words.maths(each.scatter)]
            working: list[list[Inline]] = [[words.maths(each.working)] if each.working else []] if converted else []
            rows.append([[maths(symbol_of(each.variable))], [meaning_of(each, words)], value, *working])
        heads = [self.say[key] for key in ("symbol", "meaning", "value", "working")][: 3 + converted]
        return table("inputs", heads, rows, (14, 44, 21, 21) if converted else (14, 58, 28), right=[2, 3])

    def prose(self, element: Element) -> Element:
        if element.tag == "value" and isinstance(element.value, String):
            return Element("text", text=element.value.text)
        if element.tag == "value" and element.value:
            return self.words.maths(element.value)
        if element.tag in ("maths", "display_maths"):
            from derive.render.maths.from_latex import read_latex

            with located(element.location):
                pieces = _split_at_operators(read_latex(element.text))
            return Maths(element.tag, lines=layout.packed(pieces, 12 if element.tag == "maths" else layout.LINE_WIDTH))
        children = tuple(map(self.prose, element.children))
        if element.tag == "table":
            return Table("table", children)
        # Level 1 is the sheet's title.
        number = max(element.number, 2) if element.tag == "heading" else element.number
        return replace(element, children=children, number=number)

    def references(self) -> Iterator[Element]:
        return self.cited.blocks()


def _is_listed(item: Item | Repeat) -> bool:
    return isinstance(item, Input | Notice)


def _split_at_operators(row: Row) -> list[Row]:
    pieces: list[Row] = [()]
    for box in row:
        if pieces[-1] and isinstance(box, Glyph) and box.style in ("operator", "relation"):
            pieces.append(())
        pieces[-1] += (box,)
    return pieces
