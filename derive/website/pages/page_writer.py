"""What the page templates write with: one language's phrases, maths and links, from one page's place."""

import math
import posixpath
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cache
from typing import TYPE_CHECKING, TypeVar

import jinja2
from markupsafe import Markup, escape

from derive.catalogue.declarations import Declaration, Source, Symbol, cite_words
from derive.catalogue.guide import Case
from derive.evaluate.rounding import round_text, significant
from derive.evidence.published import Comparison
from derive.frozen import frozen
from derive.language.statements import Precision
from derive.language.tree import Call, Node
from derive.models.outcomes import Axis, Curve
from derive.render.html.document import HtmlEmitter
from derive.render.html.mathml import mathml
from derive.render.maths import layout
from derive.render.maths.boxes import EQUALS, Glyph, Row
from derive.render.templating import environment
from derive.render.view.blocks import PlotBlock
from derive.render.view.sheet import SheetView
from derive.render.view.step import StepWording, equation_lines
from derive.render.view.wording import wording
from derive.sheets.prose import Element
from derive.website.content.outline import address, stem_of
from derive.website.drawing import charts
from derive.words import Words
from derive.working.worked_sheet import WorkedSheet

if TYPE_CHECKING:
    from derive.evidence.derivations.results import Equation

# In em: what a phone shows without scrolling.
_NARROW = 19.0

Subject = TypeVar("Subject")


def _on_one_line(value: object) -> Markup:
    """Markdown passes a block of HTML through untouched, unless a line inside it looks like a code fence."""
    if isinstance(value, Markup):
        return Markup(str(value).replace("\n", " "))
    return Markup(str(escape(value)).replace("\r", "").replace("\n", "&#10;"))


@cache
def _template(name: str) -> jinja2.Template:
    return _environment().get_template(f"site/{name}.j2")


@cache
def _environment() -> jinja2.Environment:
    return environment(None).overlay(finalize=_on_one_line, cache_size=50)


@cache
def phrases(lang: str) -> Mapping[str, str]:
    return wording("report", lang) | wording("site", lang)


def _joined(rows: tuple[Row, ...], between: str, display: bool = True) -> Markup:
    return Markup(between.join(mathml(row, display) for row in rows))


@cache
def _symbol(show: str) -> Markup:
    return _joined((layout.symbol(show),), "", display=False)


def _kept(method: Callable[["PageWriter", Subject], Markup]) -> Callable[["PageWriter", Subject], Markup]:
    """By identity, because trees that print differently can be equal. Keeping the subject keeps its id its own."""

    def once(writer: "PageWriter", subject: Subject) -> Markup:
        key = (method.__name__, writer.lang, id(subject))
        if key not in writer.typeset:
            writer.typeset[key] = subject, method(writer, subject)
        return writer.typeset[key][1]

    return once


def _narrow_lines(formula: Declaration, lang: str) -> tuple[Row, ...]:
    """Cases read better scrolled than broken up."""
    has_cases = isinstance(form := formula.form, Call) and form.function == "if"
    return equation_lines(formula, lang, layout.LINE_WIDTH if has_cases else _NARROW)


@frozen
class PageWriter:
    """`typeset` keeps, for one build, the maths that many pages show."""

    lang: str
    stem: str
    typeset: dict[tuple[str, str, int], tuple[object, Markup]]
    twins: frozenset[str]

    @property
    def say(self) -> Mapping[str, str]:
        return phrases(self.lang)

    def render(self, template: str, **data: object) -> str:
        return _template(template).render(writer=self, say=self.say, **data)

    def words(self, words: Words) -> str:
        return words.get(self.lang)

    def phrase(self, key: str, *parts: object) -> Markup:
        return escape(self.say[key]).format(*parts)

    def cite(self, cite: str) -> str:
        return cite_words(cite).get(self.lang)

    def file(self, path: str) -> str:
        """The way from this page to a path from the site's root."""
        return "../" * self.stem.count("/") + path

    def link(self, subject: Source | Declaration | Case | str) -> str:
        path = address(stem_of(subject, self.twins), self.lang)
        is_sibling = posixpath.dirname(stem_of(subject, self.twins)) == posixpath.dirname(self.stem)
        return posixpath.basename(path) if is_sibling else self.file(path)

    def symbol(self, symbol: Symbol) -> Markup:
        return _symbol(symbol.show or symbol.name)

    def unit(self, text: str) -> Markup:
        return _joined((layout.unit_row(text),), "", display=False)

    @_kept
    def maths(self, node: Node) -> Markup:
        """For running text, which may break it."""
        return _joined(layout.lines(node, self.lang, _NARROW, flat=True), "<wbr>", display=False)

    @_kept
    def equation(self, formula: Declaration) -> Markup:
        """Where a phone needs other line breaks than a desk, both forms are written and the style picks one."""
        wide, small = equation_lines(formula, self.lang), _narrow_lines(formula, self.lang)
        if wide == small:
            return _joined(wide, "<br>")
        both = Markup('<span class="wide">{}</span><span class="narrow">{}</span>')
        return both.format(_joined(wide, "<br>"), _joined(small, "<br>"))

    @_kept
    def brief(self, formula: Declaration) -> Markup:
        """An equation for a table's cell."""
        if formula.model or formula.table:
            return self.symbol(formula.result) + escape(
                self.say["colon"] + self.say["table" if formula.table else "model"]
            )
        return _joined(_narrow_lines(formula, self.lang), "<wbr>")

    @_kept
    def derived(self, equation: "Equation") -> Markup:
        """A step of a derivation, which may break before each sign."""
        signs = [EQUALS] * len(equation.forms)
        if equation.approximate:
            signs[-1] = Glyph("≈", "relation")
        rows = layout.lines(equation.left, self.lang)
        for sign, form in zip(signs, equation.forms, strict=True):
            rows += layout.lines(form, self.lang, lead=(sign,))
        return _joined(rows, "<wbr>")

    def ours(self, comparison: Comparison) -> str:
        """Our value, with one digit more than the printed one, or six where the two differ."""
        if math.isnan(comparison.computed):  # an example whose result is text or a verdict
            return "–"
        if comparison.outcome in ("erratum", "known", "failed") or "e" in comparison.printed.lower():
            return significant(comparison.computed, 6)
        decimals = max(-int(Decimal(comparison.printed).as_tuple().exponent), 0) + 1
        return round_text(comparison.computed, Precision(decimals, decimals=True))

    def test_ratio(self, comparison: Comparison) -> str:
        ratio = float(comparison.printed) / comparison.computed if comparison.computed else None
        return "–" if ratio is None else round_text(ratio, Precision(2, decimals=True))

    def number(self, value: float, digits: int = 6) -> str:
        return significant(value, digits).replace("-", "−")

    def axis(self, axis: Axis, symbol: Symbol | None) -> Markup:
        unit = f"[{axis.unit.printed}]" if axis.unit.text else ""
        return Markup(" ").join([self.words(axis.label), self.symbol(symbol) if symbol else "", unit])

    def chart(self, curve: Curve, caption: str = "", x: Symbol | None = None, y: Symbol | None = None) -> Markup:
        chart = charts.chart_of(curve)
        caption = caption or self.words(curve.title)
        return Markup(self.render("chart.html", curve=curve, chart=chart, frame=charts, caption=caption, x=x, y=y))

    def steps(self, calculation: WorkedSheet) -> Markup:
        """A calculation's inputs and steps, in full like the calculator's own working."""
        view = SheetView(replace(calculation, header=replace(calculation.header, lang=self.lang, layout="full")))
        view.words = _Wording(self.lang, view.say, calculation.sources, calculation.header.units.name)
        return Markup("".join(map(_Emitter(self).element, view.body())))


class _Wording(StepWording):
    def cite(self, formula: Declaration | None) -> str:
        """A page has no numbered list of references to point into."""
        return re.sub(r" ?\[\d+\]", "", super().cite(formula))


class _Emitter(HtmlEmitter):
    def __init__(self, writer: PageWriter) -> None:
        super().__init__(writer.lang)
        self.writer = writer

    def element(self, element: Element) -> str:
        if isinstance(element, PlotBlock) and isinstance(element.curve, Curve):
            return str(self.writer.chart(element.curve))
        return super().element(element)
