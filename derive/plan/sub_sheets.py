"""A sheet called with arguments. It has names of its own, and sees nothing of its caller but what is passed."""

from collections.abc import Callable
from dataclasses import astuple, replace

from derive.errors import DeriveError, located
from derive.evaluate.arithmetic import Dynamic, Values, equal
from derive.evaluate.quantities import literal_unit, require_kind
from derive.evaluate.replaced_values import replacement_doubt
from derive.frozen import frozen
from derive.language.misreadings import misreadings
from derive.language.statements import Assignment, parse_statement
from derive.language.tree import Call, Name, Node, String, is_literal
from derive.language.unparse import unparse
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.columns import without_tables
from derive.plan.confined import require_in_every_branch
from derive.plan.inner_plans import Inner, PlanBody, stop_unless, take_in
from derive.plan.reopened import worked_in_rows
from derive.plan.state import Planner
from derive.program.gates import gates_before
from derive.program.instructions import End, Given, Operation, Role, SubSheet, Tabulation, Watch
from derive.program.relocation import Move
from derive.sheets.nesting import SheetCall
from derive.units.kinds import Dimension, Text, same_kind
from derive.words import LANGUAGES, Words, say

_USAGE = say('Write B1 = sheet("beam.md", L = 9 m) on a line of its own, and then use B1.M.')


def plan_sheet_call(planner: Planner, block: SheetCall, plan_body: PlanBody, finish: Callable[[Planner], None]) -> None:
    place = planner.place = block.line.location
    name, arguments = _parsed(planner, block)
    planner.require_new(name)
    values = {each: _argument(planner, each, node) for each, node in arguments.items()}

    inner = Inner.of(Planner(planner.header, planner.library, planner.load))
    own = inner.planner
    own.declared, own.cells = planner.declared, planner.cells
    plan_body(own, block.body)
    finish(own)
    if planner.links and any(isinstance(each, Tabulation) for each in own.instructions):
        raise DeriveError(
            say("{} has a table, so it cannot be called inside a table", block.file), say("Call it once for each row.")
        )
    program = own.program()
    try:
        inputs = {each: program.input_named(each) for each in values}
    except DeriveError as error:
        raise DeriveError(say("{}: {}", block.file, error.message), error.hint, place) from None
    own.doubts = [each for each in own.doubts if each.location not in {one.location for one in inputs.values()}]

    move = Move({key: f"{name}.{key}" for key in own.variables if "#" not in key}, name)
    planner.instructions.append(SubSheet(name, block.file, block.line.comment or block.header.title))
    start = len(planner.instructions)
    take_in(planner, inner, move, is_gated=False)
    for index, each in enumerate(own.instructions, start):
        if isinstance(each, Given) and each.key in values:
            _pass(planner, index, each, values[each.key], arguments[each.key])
        elif isinstance(each, Given) and each.key in program.inputs and each.key in planner.names:
            _watch_unpassed(planner, planner.names[each.key], planner.variables[move.key(each.key)], name, start)
    planner.instructions.append(End())
    _add_names(planner, own, move)
    if planner.links and (gate := gates_before(own.instructions)[-1]):
        stop_unless(planner, move.key(gate))


def _parsed(planner: Planner, block: SheetCall) -> tuple[str, dict[str, Node]]:
    if "±" in block.line.location.text:
        raise DeriveError(
            say("an argument cannot have ±"), say("Name the value on a line of its own, with its ±, and pass that.")
        )
    statement = parse_statement(block.line, planner)
    match statement:
        case Assignment(name, Call("sheet", (String(),), keywords) as call, _, None, None, None):
            if len(dict(keywords)) < len(keywords):
                raise DeriveError(say("an input is passed twice"), say("Keep one of them."))
            for notice in misreadings(call, block.line.location.text):
                planner.notice(notice)
            return name, dict(keywords)
    raise DeriveError(say("a sheet takes its file name, then its inputs by name"), _USAGE)


def _argument(planner: Planner, name: str, node: Node) -> Node | Variable:
    if is_literal(node):
        return node
    start, node = len(planner.instructions), without_tables(planner, node)
    variable = worked_in_rows(planner, name, node)
    require_in_every_branch(planner, start)
    last = planner.instructions[-1]
    if (
        isinstance(last, Operation)
        and last.key == variable.key
        and not (last.formula or last.backing or last.procedure)
    ):
        planner.instructions.pop()  # it is worked where the sub-sheet states that input
        return node if last.expression is None else last.expression
    return variable


def _pass(planner: Planner, index: int, given: Given, value: Node | Variable, typed: Node) -> None:
    """Put an argument in the place of the value that the sub-sheet states."""
    stated = planner.instructions[index]
    assert isinstance(stated, Given)
    variable, node = planner.variables[stated.key], Name(value.key) if isinstance(value, Variable) else value
    with located(planner.place):
        require_kind(given.key, planner.kind_of(node), variable.kind, variable.unit, unparse(typed)[:60])
    literal = node if is_literal(node) else _literal_of(planner, node)
    if literal and (notice := replacement_doubt(given.key, given.literal, literal)):
        planner.notice(replace(notice, text=Words(*(f"{variable.sheet}: {each}" for each in astuple(notice.text)))))
    if is_literal(node):
        planner.instructions[index] = Given(stated.key, node, "argument")
        planner.change(replace(variable, unit=literal_unit(node)))
    else:
        planner.step(variable.name, node)
        step = planner.instructions.pop()
        assert isinstance(step, Operation)
        if node == Name(given.key):  # x = x is listed with the inputs, and needs no step
            planner.instructions[index] = replace(step, key=stated.key, role=Role.CHOICE)
            planner.change(replace(variable, unit=planner.variables[given.key].unit))
            return
        planner.instructions[index] = replace(step, key=stated.key)
        passed = Words("given in the call, in the caller's names", "呼び出し時に指定（右辺は呼び出し元の記号）")
        said = (" — ".join(filter(None, (variable.meaning.get(lang), passed.get(lang)))) for lang in LANGUAGES)
        planner.change(replace(variable, meaning=Words(*said)))


def _literal_of(planner: Planner, node: Node) -> Node | None:
    givens = (each for each in planner.instructions if isinstance(each, Given)) if isinstance(node, Name) else ()
    return next((each.literal for each in givens if Name(each.key) == node), None)


def _add_names(planner: Planner, own: Planner, move: Move) -> None:
    planner.scopes[move.sheet] = planner.place
    for name in own.names:
        planner.names[move.key(name)] = planner.variables[move.key(name)]
    for name, place in own.confined.items():
        planner.confined[move.inside(name)] = place
    for name, table in own.tables.items():
        columns = {
            key: tuple(planner.variables[move.key(each.key)] for each in cells) for key, cells in table.columns.items()
        }
        planner.tables[move.inside(name)] = table._replace(columns=columns)


@frozen
class _Differ(Watch):
    def notice(self, values: Values) -> Notice | None:
        ours, theirs = (values[key] for key in self.keys)
        return None if ours == theirs or (isinstance(ours, float) and equal(ours, theirs)) else self.general

    def rows(self, values: Values) -> Dynamic | None:
        ours, theirs = (values[key] for key in self.keys)
        is_text = any(isinstance(each, str) or getattr(each, "dtype", None) == "O" for each in (ours, theirs))
        return None if is_text else abs(ours - theirs) > 1e-10 * abs(ours)


def _watch_unpassed(planner: Planner, ours: Variable, theirs: Variable, call: str, before: int) -> None:
    if not (same_kind(ours.kind, theirs.kind) and isinstance(ours.kind, Dimension | Text)):
        return
    name = ours.name
    text = Words(
        f"{call} is worked with its own sheet's {name}, which differs from the {name} on line {ours.location.line}. "
        f"To use this sheet's, pass {name} = {name}. To keep the other, pass its value.",
        f"{call} は呼び出し先のシートの {name} で計算しており、{ours.location.line} 行目の {name} と値が異なる。"
        f"このシートの値を使うなら {name} = {name} を渡す。そのままでよければその値を渡す。",
    )
    planner.notice(_Differ(Notice("unpassed-input", text), (ours.key, theirs.key)))
    planner.doubts[-1] = replace(planner.doubts[-1], before=before)
