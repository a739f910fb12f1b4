"""Each statement added to the plan: a name is defined once, and an expression's dimensions are proved."""

import re
from collections.abc import Iterator
from dataclasses import replace

from derive.errors import DeriveError, located
from derive.evaluate.compiler import kind_of
from derive.evaluate.quantities import display_unit, literal_unit
from derive.language.misreadings import misreadings
from derive.language.names import NAME, canonical
from derive.language.statements import (
    Assignment,
    Assignments,
    CheckStatement,
    Condition,
    FunctionDefinition,
    Line,
    PickStatement,
    PlotStatement,
    Precision,
    Statement,
    parse_statement,
)
from derive.language.tree import Name, Node, Number, is_literal
from derive.language.variables import Variable, plainly
from derive.notices import Notice
from derive.plan.columns import hint_of_columns, without_tables
from derive.plan.confined import ends_with_its_if, require_in_every_branch
from derive.plan.doubts import doubt_line
from derive.plan.equations import keeps_as_equation
from derive.plan.expressions import compute
from derive.plan.functions import define_function
from derive.plan.held_values import held_in_calculus
from derive.plan.inner_plans import stop_unless
from derive.plan.parameter_captures import captured_parameters
from derive.plan.reopened import is_own_step
from derive.plan.root_conditions import root_conditions
from derive.plan.state import Planner
from derive.plan.text_doubts import near_texts
from derive.program.instructions import Given, Operation, Role
from derive.sheets.reader import MAX_INSTRUCTIONS
from derive.units.descriptions import describe
from derive.units.kinds import NUMBER, TEMPERATURE_CHANGE, TRUTH, Dimension
from derive.units.unit import NO_UNIT, parse_unit
from derive.words import NO_WORDS, Words, joined, rewritten, say

_INDEXED = re.compile(rf'({NAME}(?:\.{NAME})+) *\[(?! *(?:-?[0-9]+|"[^"]*") *\])[^]]*\]')
_WORD = re.compile(rf"{NAME}(?:\.{NAME})*")


def add_line(planner: Planner, line: Line) -> None:
    if (indexed := _INDEXED.search(line.location.text)) and indexed[1] in planner.columns:
        hint = say('Write {}[2] or {}["label"]. For a row that varies, use pick or lookup().', indexed[1], indexed[1])
        raise DeriveError(say("a row is a typed number or label"), hint, line.location, [(indexed.span(), "")])
    add_statement(planner, parse_statement(line, planner))


def add_statement(planner: Planner, statement: Statement) -> None:
    planner.place = statement.line.location
    with located(planner.place):
        if len(planner.instructions) - planner.cells >= MAX_INSTRUCTIONS:
            message = say("the sheet is over the limit of {} steps", MAX_INSTRUCTIONS)
            raise DeriveError(message, say("Split it into a book of sheets."))
        start, doubted = len(planner.instructions), len(planner.doubts)
        try:
            _plan(planner, statement)
            require_in_every_branch(planner, start)
        except DeriveError as error:
            hint = hint_of_columns(planner, unknown_names(error)) or error.hint
            if planner.links and unknown_names(error):
                hint += say("\nThe table's columns are {}.", ", ".join(planner.links.heads))
            if "list" in error.message and (whole := _whole_columns(statement.line, planner)):
                error.message = plainly(error.message)
                hint = say("{} is a whole column. Write max({}), or put this line in its table.", whole[0], whole[0])
            error.hint = rewritten(joined("\n", [hint, *_causes(statement, planner, doubted)]), str.strip)
            raise
        for notice in _misread(statement, planner):
            planner.notice(notice)
        shown = planner.names[statement.name] if isinstance(statement, Assignment) and statement.unit else None
        added = planner.instructions[start:]
        if not isinstance(statement, PickStatement):
            doubt_line(planner, [each for each in added if is_own_step(each, planner)], shown)
        if isinstance(statement, Assignment | CheckStatement):
            tested = statement.expression if isinstance(statement, Assignment) else statement.condition
            for watch in near_texts(tested):
                planner.notice(watch)
        if _stops(statement):
            assert isinstance(added[-1], Operation)
            stop_unless(planner, planner.gate(Name(added[-1].key)))


def _stops(statement: Statement) -> bool:
    if isinstance(statement, PickStatement):
        return statement.condition is not None
    return isinstance(statement, CheckStatement) and statement.stops


def _causes(statement: Statement, planner: Planner, doubted: int) -> Iterator[str | Words]:
    """What may lie behind an error: a misreading, or a column of numbers that was taken for text."""
    raised = (each.what for each in planner.doubts[doubted:])
    displaced = (each for each in raised if isinstance(each, Notice) and each.name == "displaced-symbol")
    yield from (each.text for each in (*_misread(statement, planner), *displaced))
    yield from dict.fromkeys(planner.remarks[word] for word in words_of(statement.line) if word in planner.remarks)


def _whole_columns(line: Line, planner: Planner) -> list[str]:
    return [word for word in words_of(line) if word in planner.columns] if planner.tables else []


def words_of(line: Line) -> list[str]:
    return [canonical(word) for word in _WORD.findall(line.location.text)]


def unknown_names(error: DeriveError) -> list[str]:
    found = re.fullmatch("unknown names? (.*)", error.message)
    return found[1].split(", ") if found else []


def _plan(planner: Planner, statement: Statement) -> None:
    match statement:
        case Assignment():
            planner.require_new(statement.name)
            _assign(planner, statement)
        case Assignments():
            _assign_several(planner, statement)
        case CheckStatement():
            _test(planner, statement)
            planner.mark_as_check(statement.precision, None if statement.unit is None else parse_unit(statement.unit))
        case Condition():
            last = _test(planner, statement)
            if last.expression and not (last.formula or last.backing):
                planner.instructions[-1] = replace(last, role=Role.CONDITION)
        case PickStatement():
            from derive.plan.picks import plan_pick

            planner.require_new(statement.name)
            plan_pick(planner, statement)
        case FunctionDefinition():
            planner.require_new(statement.name)
            body = without_tables(planner, statement.body, bound=statement.parameters)
            planner.instructions.append(define_function(replace(statement, body=body), planner))
            for notice in captured_parameters(statement, planner):
                planner.notice(notice)
        case PlotStatement():
            _plot(planner, statement)


def _plot(planner: Planner, statement: PlotStatement) -> None:
    from derive.plan.plots import plan_plot

    if planner.links:
        raise DeriveError(say("a figure cannot stand inside a table"), say("Put this line after the table's end."))
    for word in (word for word in words_of(statement.line) if word in planner.confined):
        raise ends_with_its_if(planner, word)
    planner.instructions.append(plan_plot(statement, planner))


def _misread(statement: Statement, planner: Planner) -> list[Notice]:
    text = statement.line.location.text
    match statement:
        case Assignment(name, expression, _, unit):
            return misreadings(expression, text, planner.names[name].kind if name in planner.names else None, unit)
        case CheckStatement(condition, _, unit):
            return misreadings(condition, text, shown_in=unit)
        case FunctionDefinition(_, _, body) | Condition(body) | Assignments(_, body):
            return misreadings(body, text)
    return []


def _assign(planner: Planner, statement: Assignment) -> None:
    meaning, node = Words.same(statement.line.comment), statement.expression
    # In a table's branch it is a value of only some rows, and so a step.
    is_stated = statement.scatter or not (planner.links and planner.is_in_branch)
    if is_literal(node) and is_stated and statement.unit is None and statement.precision is None:
        variable = planner.declare(statement.name, kind_of(node, {}), literal_unit(node), meaning, public=True)
        planner.instructions.append(Given(variable.key, node, scatter=_scatter(statement.scatter, variable)))
        return
    if statement.scatter:
        raise DeriveError(
            say("only a stated value can have ±"), say("Put it on the inputs, as in sigma_B = 30 MPa ± 10 %.")
        )
    node = without_tables(planner, node, statement.name, meaning)
    if statement.name in planner.names:
        variable = planner.names[statement.name]
    elif keeps_as_equation(replace(statement, expression=node), planner):
        return
    else:
        variable = compute(planner, statement.name, node, meaning, public=True)
    _display(planner, variable, statement.unit, statement.precision)
    for notice in held_in_calculus(node, planner):
        planner.notice(notice)
    for watch in root_conditions(node, variable, planner):
        planner.notice(watch)


def _assign_several(planner: Planner, statement: Assignments) -> None:
    from derive.plan.systems import add_system

    for name in statement.names:
        planner.require_new(name)
    if len(set(statement.names)) < len(statement.names):
        raise DeriveError(say("this line defines one name twice"), say("Give each result a name of its own."))
    node = without_tables(planner, statement.expression)
    results = add_system(planner, statement.names, node, Words.same(statement.line.comment))
    wanted = parse_unit(statement.unit).dimension if statement.unit else None
    fitting = [each for each in results if each.kind == wanted] or results
    for each in results:
        _display(planner, each, statement.unit if each in fitting else None, statement.precision)


def _display(planner: Planner, variable: Variable, unit: str | None, precision: Precision | None) -> None:
    if unit is not None:
        planner.change(replace(variable, unit=display_unit(unit, variable.kind)))
    # A solve is followed by the steps that substitute its root back.
    for index in reversed(range(len(planner.instructions))) if precision else ():
        if isinstance(each := planner.instructions[index], Operation) and each.key == variable.key:
            planner.instructions[index] = replace(each, precision=precision)
            break


def _test(planner: Planner, statement: CheckStatement | Condition) -> Operation:
    """The operation that says whether the line's condition holds."""
    node, is_check = without_tables(planner, statement.condition), isinstance(statement, CheckStatement)
    meaning = Words.same(statement.line.comment) if is_check else NO_WORDS
    variable = compute(planner, "check" if is_check else "condition", node, meaning)
    if variable.kind != TRUTH:
        if is_check:
            hint = say("Compare the demand with the capacity, as in check M_d <= M_u.")
            raise DeriveError(say("a check needs a condition, not {}", describe(variable.kind)), hint)
        hint = say("Compare two values, as in if V_Ed <= V_Rd.")
        raise DeriveError(say("if needs a condition, not {}", describe(variable.kind)), hint)
    for notice in held_in_calculus(node, planner):
        planner.notice(notice)
    last = planner.instructions[-1]
    assert isinstance(last, Operation)
    return last


def _scatter(node: Node | None, variable: Variable) -> Node | None:
    if node is None:
        return None
    unit = literal_unit(node) if isinstance(node, Number) else NO_UNIT
    kind = variable.kind
    spread = TEMPERATURE_CHANGE if isinstance(kind, Dimension) and kind.reading else kind
    is_share = unit.dimension == NUMBER and unit.text == "%" and spread == kind
    if not (isinstance(node, Number) and isinstance(kind, Dimension) and (is_share or unit.dimension == spread)):
        hint = say("Write a percentage or a quantity of the same kind, as in 30 MPa ± 10 % or 30 MPa ± 3 MPa.")
        raise DeriveError(say("this is not a scatter for {}", describe(kind)), hint, marks=[(node.span, "")])
    return node
