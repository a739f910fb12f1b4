"""A sheet's `draw` statement, planned: each of its values is proved to be of the kind that its place needs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from derive.errors import DeriveError, Span
from derive.evaluate.quantities import display_unit
from derive.language.bars import is_notation, read_bars
from derive.language.dimensions import is_zero
from derive.language.tree import Name, Node, String
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.figure_values import (
    pass_on_doubts,
    plain_symbol,
    program_apart,
    read_expression,
    typed_unit,
    variable_for,
    watched_apart,
)
from derive.plan.state import Planner
from derive.program.drawing_parts import Amount, BarSource, Part
from derive.program.drawings import Drawing, DrawingWatch
from derive.program.instructions import Given, Operation, needed_for
from derive.sheets.draw_syntax import SUPPORTS, USAGE, Clause, read_draw
from derive.units.descriptions import describe
from derive.units.kinds import FORCE, LENGTH, NUMBER, Dimension, Series, Text
from derive.words import Words, say

_SPREAD, _MOMENT = FORCE / LENGTH, FORCE * LENGTH
# None stands for bars.
_KINDS: dict[str, tuple[Dimension | None, ...]] = {
    "… by …": (LENGTH, LENGTH),
    "flange … by …": (LENGTH, LENGTH),
    "bars … at …": (None, LENGTH),
    "bars … of … at …": (NUMBER, LENGTH, LENGTH),
    "stirrup …": (None,),
    "cover …": (LENGTH,),
    "…": (LENGTH,),
    "load …": (_SPREAD,),
    "load … at …": (FORCE, LENGTH),
    "load … on span …": (_SPREAD, NUMBER),
    "load … from … to …": (_SPREAD, LENGTH, LENGTH),
    "load … to …": (_SPREAD, _SPREAD),
    "load … to … on span …": (_SPREAD, _SPREAD, NUMBER),
    "load … to … from … to …": (_SPREAD, _SPREAD, LENGTH, LENGTH),
    "moment … at …": (_MOMENT, LENGTH),
}
_ONCE = {
    "… by …": say("a section has one size"),
    "flange … by …": say("a section has one flange"),
    "stirrup …": say("a section has one stirrup"),
    "cover …": say("a section has one cover"),
}
_LOAD_HINTS = {
    FORCE: say("A point load has a place: load P at a."),
    _SPREAD: say("A distributed load is load w, or load w from a to b."),
    _MOMENT: say("Write moment M at a."),
}
_TITLES = {"section": Words("Section", "断面図"), "beam": Words("Beam and loads", "梁と荷重")}
_GENERAL = Words("The drawing cannot be built as its values say.", "この値では図のとおりに作れない。")


def plan_drawing(caption: Words, sheet: Planner) -> Drawing:
    planner, line = sheet.fork(), read_draw(sheet.place.text, sheet.names)
    (_check_section if line.subject == "section" else _check_beam)(line.clauses)
    parts = tuple(Part(each.form, tuple(_amounts(each, planner))) for each in line.clauses)
    size = next(each for each in parts if each.form[0] == "…").amounts[0]
    unit = size.unit if line.unit is None else display_unit(line.unit, LENGTH)
    added = pass_on_doubts(planner, sheet)
    steps = tuple(each for each in added if isinstance(each, Operation))
    program = program_apart(planner, added, steps)
    drawing = Drawing(line.subject, caption or _TITLES[line.subject], unit, parts, program, steps)
    amounts = [amount for part in parts for amount in part.amounts]
    keys = (*(each.key for each in amounts), *(key for each in amounts if each.bars for key, _ in each.bars.stated))
    watch = DrawingWatch(Notice("impossible-drawing", _GENERAL), keys, drawing)
    sheet.notice(watched_apart(watch, added, planner, sheet))
    sheet.doubts[-1] = replace(sheet.doubts[-1], before=len(sheet.instructions) + 1)  # under the drawing
    return drawing


def _check_section(clauses: Sequence[Clause]) -> None:
    if all(each.form != "… by …" for each in clauses):
        raise DeriveError(say("a section needs its width and depth"), say("Write it as in {}", USAGE["section"]))
    for form, message in _ONCE.items():
        if len(same := [each for each in clauses if each.form == form]) > 1:
            raise DeriveError(message, say("Keep one of them."), marks=[(one.span, "") for one in same])


def _check_beam(clauses: Sequence[Clause]) -> None:
    run = [each for each in clauses if each.form in ("…", *SUPPORTS)]
    if all(each.form != "…" for each in run):
        raise DeriveError(say("a beam needs a span"), say("Write it as in {}", USAGE["beam"]))
    for left, right in pairwise(run):
        if left.form != "…" != right.form:
            hint = say("Go along the beam from the left, as in pin, L_1, roller, L_2, free.")
            raise DeriveError(say("a span is missing between these"), hint, marks=[(left.span, ""), (right.span, "")])
    if any(each.form != "…" for each in run) and (bare := [each for each in (run[0], run[-1]) if each.form == "…"]):
        hint = say("Say what is at both ends: fixed, L, free is a cantilever, and fixed, L, roller is propped.")
        raise DeriveError(say("this end of the beam could be free or supported"), hint, marks=[(bare[0].span, "")])
    for each in run:
        if each.form == ("hinge" if each in (run[0], run[-1]) else "fixed"):
            hint = say("An end is pin, roller, fixed or free. Between spans write pin, roller, hinge or free.")
            raise DeriveError(say("a beam cannot have {} here", each.form), hint, marks=[(each.span, "")])


def _amounts(clause: Clause, planner: Planner) -> Iterator[Amount]:
    for span, kind in zip(clause.values, _KINDS.get(clause.form, ()), strict=True):
        node = _expression(span, kind, planner)
        variable = variable_for(node, "draw", planner)
        symbol = plain_symbol(variable.show or variable.name) if isinstance(node, Name) else ""
        found = variable.kind.element if isinstance(variable.kind, Series) else variable.kind
        if kind is None:
            yield _bars(clause, node, variable, planner)
        elif isinstance(found, Text) and clause.form == "bars … of … at …" and span == clause.values[1]:
            yield Amount(variable.key, variable.unit)  # a size by its name, such as "D25"
        elif found == kind or is_zero(node):
            yield Amount(variable.key, typed_unit(node, variable, kind, planner), symbol)
        else:
            hint = say("Give it in a unit of that kind.")
            if kind in _LOAD_HINTS and isinstance(found, Dimension):
                hint = _LOAD_HINTS.get(found, hint)
            message = say("the drawing needs {} here, not {}", describe(kind), describe(variable.kind))
            raise DeriveError(message, hint, marks=[(span, "")])
        if isinstance(variable.kind, Series) and clause.form in _ONCE:
            raise DeriveError(_ONCE[clause.form], say("Give one value, not a list."), marks=[(span, "")])


def _expression(span: Span, kind: Dimension | None, planner: Planner) -> Node:
    """Where bars are due, `D13@200` is bars, though it is no expression."""
    written = planner.place.text[slice(*span)]
    if kind is None and is_notation(written) and written not in planner.names:
        return String(written.replace(" ", ""), span=span)
    return read_expression(planner.place.text, span, planner)


def _bars(clause: Clause, node: Node, variable: Variable, planner: Planner) -> Amount:
    amount, kind, is_stirrup = Amount(variable.key, variable.unit), variable.kind, clause.form == "stirrup …"
    if isinstance(node, String):
        read_bars(node.text)
    if isinstance(kind.element if isinstance(kind, Series) else kind, Text):
        return amount
    operations = [each for each in planner.instructions if isinstance(each, Operation)]
    needed = needed_for([variable.key], operations)
    stated = {each.key: each.literal for each in planner.instructions if isinstance(each, Given) and each.key in needed}
    trees = [each.expression for each in operations if each.key in needed and each.expression]
    source = BarSource(tuple(stated.items()), tuple(trees))
    element = kind.element if isinstance(kind, Series) else kind
    # 2-D10@150 is an area for each length, and so a length, as a diameter is.
    if element == LENGTH and is_stirrup and not source.written(()):
        return replace(amount, unit=typed_unit(node, variable, LENGTH, planner))
    if element not in (LENGTH, LENGTH**2) or not source.written(()):
        hint = (
            say("Write stirrup 2-D10@150, or its diameter.")
            if is_stirrup
            else say("Write bars 4-D22, or bars 4 of 20 mm.")
        )
        raise DeriveError(say("the drawing needs bars here, not {}", describe(kind)), hint, marks=[(node.span, "")])
    return replace(amount, bars=source)
