"""A sheet's `plot` statement, planned. What it works out stays apart from the sheet's own steps."""

import re
from dataclasses import replace
from typing import NamedTuple

from derive.errors import DeriveError, Span, did_you_mean, display_width
from derive.evaluate.quantities import display_unit, literal_unit
from derive.language.dimensions import is_zero, require_known
from derive.language.names import NAME
from derive.language.statements import PlotStatement
from derive.language.tree import Call, Name, Node, Number, is_literal, map_children
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.models.outcomes import Axis, Curve
from derive.plan.columns import hint_of_columns, without_tables
from derive.plan.expressions import compute
from derive.plan.figure_values import (
    pass_on_doubts,
    plain_symbol,
    program_apart,
    read_expression,
    table_in,
    typed_unit,
    variable_for,
)
from derive.plan.held_values import held_values
from derive.plan.state import Planner
from derive.program.instructions import Operation, PlotRequest, needed_for, reached_from
from derive.program.peaks import PeakLabels
from derive.program.plots import FixedPlot, ListPlot, Mark, ModelPlot, SweepPlot, shown_in
from derive.sheets.plot_syntax import USAGE, Against, OfModel, OfTests, PlotLine, Range, misspelt_look, read_plot
from derive.units.descriptions import describe
from derive.units.kinds import LENGTH, NUMBER, Dimension, Kind, Series
from derive.units.unit import Unit
from derive.words import LANGUAGES, NO_WORDS, Words, joined, say

MAX_TRACES = 8
_MOST_NAMED_ROWS = 20
# Letters that fit along the vertical axis.
_AXIS_ROOM = 36


def plan_plot(statement: PlotStatement, planner: Planner) -> PlotRequest:
    text, caption = statement.line.location.text, Words.same(statement.line.comment)
    if text.startswith("draw"):
        from derive.plan.drawings import plan_drawing

        return plan_drawing(caption, planner)
    names = planner.names.keys() | planner.functions.keys()
    try:
        return _planned(read_plot(text, names), caption, planner)
    except DeriveError as error:
        error.hint = misspelt_look(text, names) or error.hint
        raise


def _planned(line: PlotLine, caption: Words, planner: Planner) -> PlotRequest:
    wanted, unit = line.subject, line.y_unit
    match wanted:
        case OfTests():
            *earlier, last = _test_plots(wanted, caption, unit, planner)
            planner.instructions += earlier
            return last
        case OfModel():
            _require_model(wanted, planner)
            return ModelPlot(wanted.result, wanted.curve, caption, planner.header.units, unit, planner.place)
        case Against():
            return _plot_against(wanted, line, caption, planner)


def _test_plots(wanted: OfTests, caption: Words, unit: str | None, planner: Planner) -> list[FixedPlot]:
    from derive.evidence.published import published_values
    from derive.evidence.scatter import scatter_curves

    source = planner.sources[wanted.source] = planner.library.source(wanted.source)
    tests = [each for each in published_values(source, planner.library) if each.outcome == "measured"]
    entries = list(dict.fromkeys(each.entry for each in tests))
    if not entries:
        raise DeriveError(
            say("{} has no test results", source.name), say("They are the measured entries of its published.yaml.")
        )
    if wanted.entry and wanted.entry not in entries:
        hints = did_you_mean(wanted.entry, entries), say("Its tests are {}.", ", ".join(entries))
        raise DeriveError(say("{} has no tests called {}", source.name, wanted.entry), joined(" ", filter(None, hints)))
    plots = []
    for curve in scatter_curves(source, (each for each in tests if wanted.entry in ("", each.entry))):
        curve = shown_in(curve, planner.header.units, unit)
        title = curve.title
        if caption:  # it goes before the statistics, not in their place
            title = Words(f"{caption.en.rstrip('.')}. {title.en}", f"{caption.ja.rstrip('。')}。{title.ja}")
        plots.append(FixedPlot(replace(curve, title=title, x=replace(curve.x, unit=curve.y.unit))))
    return plots


def _require_model(wanted: OfModel, planner: Planner) -> None:
    name = wanted.result
    if name == "tests" and name not in planner.names:
        raise DeriveError(
            say("plot tests needs a source"), say("The sources are {}.", ", ".join(planner.library.names()))
        )
    if name not in planner.functions:
        require_known(Name(name, span=wanted.span), planner.names)
    if not any(isinstance(each, Operation) and each.key == name and each.procedure for each in planner.instructions):
        raise DeriveError(say("{} is not the result of a numerical model, so it has no curve of its own", name), USAGE)


class _Value(NamedTuple):
    """An expression of the line, and what it gives: perhaps a value for each row of a `table`."""

    node: Node
    result: Variable
    table: str = ""

    @property
    def kind(self) -> Kind:
        """That of one point."""
        return self.result.kind.element if isinstance(self.result.kind, Series) else self.result.kind


def _plot_against(wanted: Against, line: PlotLine, caption: Words, sheet: Planner) -> PlotRequest:
    if len(wanted.targets) + len(wanted.marks) > MAX_TRACES:
        raise DeriveError(say("a plot is over the limit of {} curves", MAX_TRACES), say("Split it into several plots."))
    planner, text, swept = sheet.fork(), line.text, wanted.range
    marks = [(_value(text, y, planner), _value(text, x, planner)) for y, x in wanted.marks]
    if swept:
        variable, ends, swept_unit = _swept(swept, text, planner)
    first_target = len(planner.instructions)
    if wanted.across:
        across = _across(wanted, wanted.across, line, planner)
    else:
        across = _Value(Name(variable.name), replace(variable, unit=swept_unit))
    is_list = isinstance(across.result.kind, Series)
    # After the first list, a single value is a level line, such as a limit.
    demands = (is_list, *[None if is_list else False] * MAX_TRACES)
    targets = [
        _value(text, span, planner, each, line.y_unit) for span, each in zip(wanted.targets, demands, strict=False)
    ]
    x_unit = _axis_unit([across], [x for _, x in marks], line.x_unit)
    y_unit = _axis_unit(targets, [y for y, _ in marks], line.y_unit)
    frame, labels = _frame(across, x_unit, targets, y_unit, planner)
    frame = replace(frame, title=caption or frame.title, downward="downward" in line.looks)
    if caption and frame.y.label.en.endswith("…"):  # the caption says more than the start of a long expression
        frame = replace(frame, y=replace(frame.y, label=_shortened(caption)))

    keys = [each.result.key for each in (*targets, across)]
    held = held_values(variable.key, keys, planner) if swept else ()
    added = pass_on_doubts(planner, sheet, held)
    operations = planner.program().operations
    needed = needed_for(keys, operations)
    repeated = [each for each in reached_from(variable.key, operations) if each.key in needed] if swept else []
    varying = {each.key for each in planner.instructions[first_target:] if isinstance(each, Operation)}
    varying &= {each.key for each in repeated}
    once = tuple(each for each in added if isinstance(each, Operation) and each.key not in varying)
    # Depth against pressure is drawn downward too, and has no peaks to speak of.
    is_diagram = frame.downward and (across.kind == LENGTH if is_list else not wanted.across)
    peaks = PeakLabels(_named(across, planner)[0], planner.header.precision)
    shared = (
        frame,
        tuple(zip(keys, labels, strict=False)),
        across.result.key,
        tuple(Mark(y.result.key, x.result.key, _mark_label(y, x, planner), _rows(y, planner)) for y, x in marks),
        _rows(across, planner) if "points" in line.looks and len(targets) == 1 else (),
        "points" if "points" in line.looks else "line",
        peaks if is_diagram or "peaks" in line.looks else None,
        program_apart(planner, added, (*once, *repeated)),
        once,
        planner.place,
    )
    if not swept:
        return ListPlot(*shared)
    if {variable.key, *(each.key for each in repeated)}.isdisjoint(keys if wanted.across else keys[:-1]):
        raise _unrelated(swept, needed_for(keys if wanted.across else keys[:-1], operations), sheet)
    return SweepPlot(*shared, variable.key, swept_unit, tuple(repeated), ends, swept.variable in sheet.names)


def _across(wanted: Against, span: Span, line: PlotLine, planner: Planner) -> _Value:
    """What runs along the horizontal axis, where that is not the swept variable itself."""
    if wanted.range:
        return _value(line.text, span, planner, False, line.x_unit)
    written = line.text[slice(*span)]
    is_name = re.fullmatch(NAME, written)
    hint = say("Write against {} {}from … to …, each with its unit.", written, "" if is_name else "for x ")
    message = say("the plot needs a range of {}", written) if is_name else say("the plot needs a range")
    lacking = DeriveError(message, hint, marks=[(span, "")])
    try:
        value = _value(line.text, span, planner, None, line.x_unit)
    except DeriveError as error:
        if is_name and "points" not in line.looks and not hint_of_columns(planner, [written]):
            raise lacking from None
        error.hint += "\n" + hint if error.message.startswith("unknown name") else ""
        raise
    if not isinstance(value.result.kind, Series) and "points" not in line.looks:
        raise lacking
    return value


def _axis_unit(drawn: list[_Value], marked: list[_Value], asked: str | None) -> Unit:
    first = drawn[0]
    for each in (*drawn, *marked):
        if each.kind != first.kind:
            message = say("cannot draw {} and {} on one axis", describe(first.kind), describe(each.kind))
            hint = (
                say("Give each its own plot.")
                if each in drawn
                else say("A mark gives the vertical value first, as a plot does.")
            )
            raise DeriveError(message, hint, marks=[(one.node.span, "") for one in (first, each) if one.node.span[1]])
    if asked is not None:
        return display_unit(asked, first.result.kind)
    # An expression has no unit of the author's choosing, and a design value has.
    return (marked[0] if marked and not isinstance(first.node, Name) else first).result.unit


def _swept(wanted: Range, text: str, planner: Planner) -> tuple[Variable, tuple[str, str], Unit]:
    """The input or the fresh variable that varies, the keys of its two ends, and the unit that shows it."""
    name, marks = wanted.variable, [(wanted.span, "")]
    variable = planner.names.get(name)
    if name in planner.functions or (variable and name not in planner.program().inputs):
        hint = say("Plot against a value that the sheet states, or against a new name.")
        raise DeriveError(say("{} is calculated, so it cannot be swept", name), hint, marks=marks)
    if variable and not isinstance(variable.kind, Dimension):
        hint = say("Leave out from and to.") if isinstance(variable.kind, Series) else say("Plot against a number.")
        raise DeriveError(say("{} is {}, so it cannot be swept", name, describe(variable.kind)), hint, marks=marks)
    nodes = [read_expression(text, span, planner) for span in wanted.ends]
    ends = [compute(planner, name, without_tables(planner, node)) for node in nodes]
    telling = [(node, end) for node, end in zip(nodes, ends, strict=True) if not is_zero(node)]
    like = variable or next((end for _, end in telling if end.kind != NUMBER), ends[1])
    for node, end in telling:
        _require_end(name, like, node, end.kind)
    typed = [literal_unit(node) for node, _ in reversed(telling) if is_literal(node)]
    typed += [literal_unit(node) for node in nodes if is_literal(node)]
    unit = next((each for each in typed if each.text and each.dimension == like.kind), like.unit)
    return variable or planner.declare(name, like.kind, unit, public=True), (ends[0].key, ends[1].key), unit


def _require_end(name: str, like: Variable, node: Node, kind: Kind) -> None:
    marks = [(node.span, "")]
    if not isinstance(kind, Dimension):
        raise DeriveError(
            say("a range ends at a number, not at {}", describe(kind)), say("Give a quantity."), marks=marks
        )
    if kind != like.kind:
        hint = say("Give both ends in a unit of that kind.")
        if kind == NUMBER and isinstance(node, Number):
            hint = say("Write {} {}, if that is the unit you mean.", node.text, like.unit.text)
        raise DeriveError(
            say("{} is {}, but this end is {}", name, describe(like.kind), describe(kind)), hint, marks=marks
        )


def _value(text: str, span: Span, planner: Planner, is_list: bool | None = None, shown_in: str | None = None) -> _Value:
    """A number or a list of numbers, of which `is_list` may demand one."""
    node = read_expression(text, span, planner, shown_in)
    value = _Value(node, variable_for(node, "plot", planner), table_in(node, planner))
    if not isinstance(value.kind, Dimension) or is_list not in (None, isinstance(value.result.kind, Series)):
        hint = (
            say("Against a list, plot a list of numbers.")
            if is_list
            else say("Plot a number, such as each side of a check.")
        )
        raise DeriveError(say("cannot plot {} here", describe(value.result.kind)), hint, marks=[(node.span, "")])
    if value.table and value.kind != NUMBER:
        return value._replace(result=replace(value.result, unit=typed_unit(node, value.result, value.kind, planner)))
    return value


def _unrelated(wanted: Range, needed: set[str], sheet: Planner) -> DeriveError:
    inputs = [key for key in sheet.program().inputs if key in needed]
    listed = (
        say("It depends on {}.", ", ".join(inputs)) if inputs else say("Use {} in what is plotted.", wanted.variable)
    )
    hint = listed if wanted.variable in sheet.names else did_you_mean(wanted.variable, inputs, listed)
    return DeriveError(say("nothing in this plot depends on {}", wanted.variable), hint, marks=[(wanted.span, "")])


def _named(value: _Value, planner: Planner) -> tuple[str, Words]:
    """Its symbol and its meaning."""
    node, result = value.node, planner.variables[value.result.key]  # a catalogue call may have given it a meaning
    if value.table and isinstance(node, Name):
        result = planner.columns[node.text][0]
    function = planner.functions.get(node.function) if isinstance(node, Call) else None
    is_named = isinstance(node, Name) or (isinstance(node, Call) and "." in node.function)
    symbol = plain_symbol(result.show or result.name) if is_named else _written(node)
    return symbol, Words.same(function.line.comment) if function else result.meaning


def _rows(value: _Value, planner: Planner) -> tuple[str, ...]:
    """The names to set beside a table's points, where they are few enough to read."""
    rows = planner.tables[value.table].rows if value.table else ()
    return rows if len(rows) <= _MOST_NAMED_ROWS else ()


def _mark_label(y: _Value, x: _Value, planner: Planner) -> Words:
    return _described(NO_WORDS, f"({_named(x, planner)[0]}, {_named(y, planner)[0]})", 60)


def _frame(
    across: _Value, x_unit: Unit, targets: list[_Value], y_unit: Unit, planner: Planner
) -> tuple[Curve, list[Words]]:
    """The axes and the default caption, and each trace's label: a single trace is named by its axis."""
    symbols, meanings = zip(*(_named(each, planner) for each in targets), strict=True)
    if len(set(symbols)) < len(symbols):  # one formula, called with different arguments
        y_text = ", ".join(dict.fromkeys(symbols))
        labels = [Words.same(_arguments(each.node) or symbol) for each, symbol in zip(targets, symbols, strict=True)]
    else:
        y_text = ", ".join(symbols)
        labels = [_described(meaning, symbol, 60) for meaning, symbol in zip(meanings, symbols, strict=True)]
    (x_text, x_meaning), is_single = _named(across, planner), len(targets) == 1
    frame = Curve(
        "plot",
        Words(f"{y_text} against {x_text}", f"{y_text} と {x_text} の関係"),
        Axis(_described(x_meaning, x_text, 2 * _AXIS_ROOM), x_unit),
        Axis(_described(meanings[0] if is_single else NO_WORDS, y_text, _AXIS_ROOM), y_unit),
        (),
    )
    return frame, [NO_WORDS] if is_single else labels


def _arguments(node: Node) -> str:
    keywords = node.keywords if isinstance(node, Call) else ()
    return ", ".join(f"{plain_symbol(name)} = {_written(value)}" for name, value in keywords)


def _described(meaning: Words, symbol: str, room: int) -> Words:
    """The meaning and the symbol; the symbol alone, shortened if need be, where both do not fit."""
    short = symbol if len(symbol) <= room else f"{symbol[: room - 1]}…"
    both = (f"{meaning.get(lang)}  {symbol}".strip() for lang in LANGUAGES)
    return Words(*(text if display_width(text) <= room else short for text in both))


def _shortened(caption: Words) -> Words:
    texts = (caption.get(lang) for lang in LANGUAGES)
    return Words(*(text if display_width(text) <= _AXIS_ROOM else f"{text[: _AXIS_ROOM // 2]}…" for text in texts))


def _written(node: Node) -> str:
    def respelled(part: Node) -> Node:
        return Name(plain_symbol(part.text)) if isinstance(part, Name) else map_children(part, respelled)

    return unparse(respelled(node)).replace("*", "·")
