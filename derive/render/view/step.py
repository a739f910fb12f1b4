"""One step, worded: its lines, its citation and the notes that a checker needs."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby

from derive.catalogue.declarations import Declaration, Source, Table, cite_words
from derive.frozen import frozen
from derive.language.tree import Call, Compare, Name, Node, String, is_literal, names_in
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.models.outcomes import Heading
from derive.notices import Notice
from derive.program.instructions import Definition
from derive.render.maths import layout
from derive.render.maths.boxes import EQUALS, WORD_SPACE, Row, width
from derive.render.view.blocks import (
    Cells,
    Inline,
    Line,
    Maths,
    PlotBlock,
    StepBlock,
    block,
    maths,
    separated,
    table,
    table_row,
)
from derive.render.view.decimal_comma import figures
from derive.render.view.worked_outcomes import with_own_working
from derive.sheets.prose import Element
from derive.words import Words, filled, interleaved
from derive.working.substitution import assumed_units
from derive.working.worked_sheet import Branch, Check, Operand, PrintedTable, RangeNotice, Step

_NOTE_WIDTH = 24.0
_MOST_ROWS_NAMED = 20
_ROOM_FOR_SYMBOL = 3.0
_INDENT = (WORD_SPACE,) * 5


def symbol_of(variable: Variable) -> Row:
    return layout.symbol(variable.show or variable.name)


def _look_alike(form: Node, numbers: Node) -> bool:
    return len(names_in(form)) <= len(names_in(numbers)) and layout.row(form) == layout.row(numbers)


def _is_named_after(variable: Variable, form: Node) -> bool:
    """As a column that is worked out only to be added up."""
    return not isinstance(form, Name) and not variable.name.isidentifier() and variable.name == unparse(form)


def equation_lines(
    formula: Declaration, lang: str, limit: float = layout.LINE_WIDTH, flat: bool = False
) -> tuple[Row, ...]:
    """A declaration as its source prints it."""
    lead = () if formula.is_rule else (*layout.symbol(formula.result.show or formula.result.name), EQUALS)
    return layout.lines(formula.form, lang, limit, lead, flat)


@frozen
class StepWording:
    """`prefix` keeps the anchors of a book's sheets apart. `flat` lays fractions out for a terminal.

    `file` is the sheet's, to whose lines a warning points.
    """

    lang: str
    say: Mapping[str, str]
    sources: Mapping[str, Source]
    system: str
    prefix: str = ""
    flat: bool = False
    file: str = ""

    def anchor(self, number: int) -> str:
        return f"{self.prefix}step-{number}"

    def link(self, number: int) -> Element:
        return block("step_link", f"({number})", text=self.anchor(number))

    def maths(self, node: Node, limit: float = _NOTE_WIDTH) -> Maths:
        return maths(*layout.lines(node, self.lang, limit, flat=True))

    def phrase(self, key: str, *parts: Inline | list[Inline]) -> list[Inline]:
        """A phrase with each of its {} filled in turn."""
        pieces = interleaved(self.say[key], [part if isinstance(part, list) else [part] for part in parts])
        return [each for piece in pieces for each in ([piece] if isinstance(piece, str) else piece)]

    def cite(self, formula: Declaration | None) -> str:
        source = self.sources.get(formula.source) if formula else None
        if formula is None or source is None or not source.name:
            return ""
        name = f"{source.short.get(self.lang)} [{list(self.sources).index(source.name) + 1}]".strip()
        place = cite_words(formula.cite).get(self.lang)
        if formula.status != "printed":
            place = filled(self.say[f"{formula.status}_from" if place else formula.status], place)
        edition = filled(self.say["in_place"], formula.edition.get(self.lang)) if formula.edition else ""
        return f"{name} {place}".strip() + edition

    def title(self, step: Step) -> str:
        return self._own_title(step) + (filled(self.say["in_place"], step.place) if step.place else "")

    def _own_title(self, step: Step) -> str:
        own = step.variable.meaning.get(self.lang)
        formula = None if isinstance(step, Check) else step.formula
        titled = formula.title.get(self.lang) if formula and formula.source else ""
        if titled and own != titled:
            return titled + self.say["colon"] + own
        return own or (self.say["check"] if isinstance(step, Check) else "")

    def lines(self, sign: str, node: Node, symbol: Row, lead: Row = ()) -> list[Line]:
        limit = layout.LINE_WIDTH - min(max(width(symbol) - _ROOM_FOR_SYMBOL, 0), layout.LINE_WIDTH / 2)
        rows = layout.lines(
            node, self.lang, limit * (1.5 if self.flat else 1), lead, self.flat and not isinstance(node, Call)
        )
        # A check has no equals signs to show where a form starts, so its further lines are indented.
        return [Line(sign, rows[0]), *(Line("", row if sign else (*_INDENT, *row)) for row in rows[1:])]

    def definition(self, definition: Definition) -> StepBlock:
        symbol = layout.row(definition.head, self.lang)
        lines = (line for form in definition.forms for line in self.lines("=", form, symbol))
        return StepBlock("step", text=definition.title.get(self.lang), symbol=symbol, lines=tuple(lines))

    def step(self, step: Step) -> StepBlock:
        is_check, working, formula = isinstance(step, Check), step.working, step.formula
        symbol, sign = ((), "") if is_check else (symbol_of(step.variable), "=")
        lead: Row = ()
        if formula and not is_check and formula.result.name != step.variable.name:
            lead = (*layout.symbol(formula.result.show or formula.result.name), EQUALS)
        forms = [form for form in step.forms if not (is_literal(form) and working.results == (form,))]
        if forms and not step.variable.public and len(forms) == 1 and _is_named_after(step.variable, forms[0]):
            forms = []
        if formula and formula.model:
            forms = [Call(formula.id, tuple(operand.name for operand in step.operands))]
        if working.numbers and (step.operands or not forms or not _look_alike(forms[-1], working.numbers)):
            forms.append(working.numbers)
        lines = [
            line for index, form in enumerate(forms) for line in self.lines(sign, form, symbol, () if index else lead)
        ]
        if results := working.results:
            lines += self.lines(sign, Compare(("==",), results) if len(results) == 2 else results[0], symbol)
        shown = StepBlock(
            "step",
            tuple(self.notes(step)),
            self.title(step),
            step.number,
            anchor=self.anchor(step.number),
            cite=self.cite(formula),
            symbol=symbol,
            lines=tuple(lines),
            verdict=("OK" if step.ok else "NG") if isinstance(step, Check) else "",
            ratio=step.printed_ratio if isinstance(step, Check) else "",
        )
        return with_own_working(shown, step, self)

    def notes(self, step: Step) -> Iterator[Element]:
        working, formula = step.working, step.formula
        if formula and formula.table and step.operands:
            yield block("note", *self.row_used(formula.table, step.operands))
        for branch in working.branches:
            yield block("note", *self.branch(branch))
        if step.governed_by:
            yield block("note", *self.phrase("row_governs", step.governed_by))
        if isinstance(step, Check) and step.rows > 1:
            failing = step.failing_rows
            listed = self.say["comma"].join([*failing[:_MOST_ROWS_NAMED], *"…"[: len(failing) > _MOST_ROWS_NAMED]])
            counts = (str(len(failing)), str(step.rows), listed) if failing else (str(step.rows),)
            yield block("note", *self.phrase("rows_fail" if failing else "rows_hold", *counts))
        if working.assumed:
            other = self.phrase("worked_in", working.system) if working.system != self.system else []
            yield block("note", *self.assumed(working.assumed), *other)
        if formula and formula.status == "inferred":
            yield block("note", *self.phrase("inferred_because", formula.reason.get(self.lang)))
        if step.operands and (formula or any(not operand.variable.public for operand in step.operands)):
            yield block("note", *self.phrase("origins", self.origins(step.operands)))
        if step.readings:
            readings = (
                self.phrase("reading", self.maths(name), meant.get(self.lang), said.get(self.lang))
                for name, meant, said in step.readings
            )
            yield block("note", *self.phrase("readings", separated(readings, self.say["semicolon"])))
        if step.outcome:
            yield from self.outcome(step)
        yield from map(self.notice_block, step.notices)

    def row_used(self, used: Table, operands: tuple[Operand, ...]) -> list[Inline]:
        typed = {each.name.text: each.printed.text for each in operands if isinstance(each.printed, String)}
        row, *column = (key.choice(typed[key.name]) for key in used.keys)
        label = used.keys[0].worded(row, self.lang)
        if label != row and self.lang == "en":  # as the source prints it
            label += filled(self.say["in_place"], row)
        cells = [cell or "–" for cell in used.rows[row]]
        unit: list[Inline] = [" [", maths(layout.unit_row(used.unit.text)), "]"] if used.unit.printed else []
        if not column:
            return self.phrase("table_row", label, [figures(cells[0]), *unit])
        heads = {each: used.keys[1].worded(each, self.lang) for each in used.columns}
        pairs = zip(heads.values(), cells, strict=True)
        listed = separated(([f"{head} ", figures(cell)] for head, cell in pairs), self.say["comma"])
        return self.phrase("table_cell", label, [*listed, *unit], heads[column[0]])

    def assumed(self, units: tuple[tuple[Node, str], ...]) -> list[Inline]:
        pairs: Iterator[list[Inline]] = (
            [self.maths(node), " [", maths(layout.unit_row(unit)), "]"] for node, unit in units
        )
        return self.phrase("assumed", separated(pairs, self.say["comma"]))

    def law(self, law: Declaration) -> Cells:
        units = assumed_units(law.expression) if law.expression else ()
        remark = [Element("break"), *self.assumed(units)] if units else []
        equation = maths(*equation_lines(law, self.lang, 24, flat=True))
        return [[equation, *remark], [law.title.get(self.lang), Element("break"), self.cite(law)]]

    def branch(self, branch: Branch) -> list[Inline]:
        if branch.function != "if":
            values: list[Inline] = [self.say["colon"], self.maths(branch.candidates)] if branch.candidates else []
            return self.phrase(f"{branch.function}_governs", self.maths(branch.governing), values)
        trials = (
            self.phrase("holds" if trial.holds else "fails", self.maths(trial.condition), self.maths(trial.numbers))
            for trial in branch.trials
        )
        return self.phrase("branch", separated(trials, self.say["semicolon"]), self.maths(branch.governing))

    def origins(self, operands: tuple[Operand, ...]) -> list[Inline]:
        def described(operand: Operand) -> list[Inline]:
            if operand.origin in ("argument", "default"):
                return [self.maths(Compare(("==",), (operand.name, operand.printed)))]
            own, theirs = layout.row(operand.name), symbol_of(operand.variable)
            is_plain = own == theirs or not operand.variable.public or "." in operand.name.text
            named = maths(own if is_plain else (*own, EQUALS, *theirs))
            return [named, " ", self.link(operand.step)] if operand.step else [named]

        order = ("sheet", "set", "argument", "default", "step")
        groups = groupby(sorted(operands, key=lambda each: order.index(each.origin)), key=lambda each: each.origin)
        worded = (
            self.phrase(f"from_{origin}", separated(map(described, group), self.say["comma"]))
            for origin, group in groups
        )
        return separated(worded, self.say["semicolon"])

    def outcome(self, step: Step) -> Iterator[Element]:
        assert step.outcome
        yield block("note", step.outcome.method.get(self.lang))
        if step.laws:
            yield table(
                "laws", [self.say["governing_equations"], self.say["source"]], map(self.law, step.laws), (62, 38)
            )
        if step.figures:
            details: Iterator[Cells] = (
                [[detail.label.get(self.lang)], [self.maths(value)]] for detail, value in step.figures
            )
            yield table("figures", [self.say["figures"], self.say["value"]], details, (72, 28), right=[1])
        for each in step.model_tables:
            yield from self.model_table(each)
        for curve in step.outcome.curves[:1]:
            yield PlotBlock("plot", text=curve.title.get(self.lang), curve=curve)

    def model_table(self, printed: PrintedTable) -> Iterator[Element]:
        def head(heading: Heading) -> list[Inline]:
            if not heading.symbol:
                return [heading.label.get(self.lang)]
            unit: list[Inline] = [" [", maths(layout.unit_row(heading.unit.text)), "]"] if heading.unit.text else []
            return [self.maths(Name(heading.symbol)), *unit]

        def cell(content: Words | Node) -> list[Inline]:
            return [content.get(self.lang) if isinstance(content, Words) else self.maths(content)]

        right = [at for at, heading in enumerate(printed.headings) if heading.symbol]
        widths = [
            5 if isinstance(each, Compare) else 1 if at in right else 0.8 for at, each in enumerate(printed.rows[0])
        ]
        shares = tuple(round(100 * each / sum(widths)) for each in widths)
        heads = table_row("head_cell", [head(each) for each in printed.headings], right)
        rows = (table_row("cell", [cell(each) for each in row], right) for row in printed.rows)
        if printed.title:
            yield block("note", printed.title.get(self.lang))
        yield replace(table("figures", [], [], shares), children=(heads, *rows))

    def notice_block(self, notice: Notice) -> Element:
        return block("warning" if notice.is_warning else "note", *self.notice(notice))

    def notice(self, notice: Notice) -> list[Inline]:
        parts: list[Inline] = [notice.text.get(self.lang)]
        if isinstance(notice, RangeNotice):
            stated = ([self.maths(Compare(("==",), (name, value)) if value else name)] for name, value in notice.stated)
            key = "outside" if notice.is_warning else "unchecked"
            parts = self.phrase(key, self.maths(notice.condition), separated(stated, self.say["comma"]))
            parts += [" ", notice.remark.get(self.lang)] if notice.remark else []
        return [*parts, " ", notice.tag(self.file, self.lang)] if notice.is_warning else parts
