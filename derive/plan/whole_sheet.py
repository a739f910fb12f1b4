"""The doubts that only the whole sheet settles, since a later line may answer them."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from derive.evaluate.arithmetic import Dynamic, Values
from derive.frozen import frozen
from derive.language.tree import (
    Binary,
    Call,
    Compare,
    Logic,
    Name,
    Negate,
    Node,
    String,
    is_literal,
    names_in,
    substitute,
    walk,
)
from derive.notices import Notice
from derive.plan import doubt_wording
from derive.plan.quotes import plan_quotes
from derive.plan.state import Planner
from derive.plan.text_doubts import other_spellings
from derive.program.instructions import Doubt, Gathering, Given, Operation, Role, Watch, needed_for
from derive.program.lists import LeastEntryWatch, greatest_of_lists
from derive.program.parts import as_typed
from derive.program.sign_watch import SignWatch
from derive.sheets.prose import Element
from derive.sheets.unread_text import StrayCheck
from derive.units.kinds import TEXT, TRUTH, Dimension

_LIKE_A_CHECK = re.compile("(?i)check|chk|ok(?![a-z])|judge|verdict|判定|検定")
_LIKE_NG = re.compile(r"(?i)N\.?G\.?|not ok|no good|fail(?:s|ed)?|out|不可|不適合?|不合格|×")
_NO_CHECK = re.compile("(?:is|has|needs?|uses?)_")


def plan_prose(planner: Planner, since: int = 0) -> None:
    confined, planner.confined = planner.confined, {}  # prose may quote what has no value
    plan_quotes(planner, since)
    _doubt_prose(planner, since)
    planner.confined = confined


def _doubt_prose(planner: Planner, since: int) -> None:
    """What the prose holds that looks like a calculation. Each element's doubts are raised once."""
    operations = [each for each in planner.instructions if isinstance(each, Operation)]
    checks = [each for each in operations if each.is_check]
    for index, each in enumerate(planner.instructions[since:], since):
        if isinstance(each, Element) and each.doubts:
            for doubt in each.doubts:
                if isinstance(doubt, Notice) or _is_not_made(doubt, checks, operations, planner):
                    notice = doubt if isinstance(doubt, Notice) else doubt.notice
                    assert notice.location
                    planner.doubts.append(Doubt(notice, notice.location, index + 1))
            planner.instructions[index] = replace(each, doubts=())


def doubt_checks(planner: Planner) -> None:
    steps = {index: each for index, each in enumerate(planner.instructions) if isinstance(each, Operation)}
    _doubt_outcomes(planner, steps)
    places = {each.key: index for index, each in steps.items()}
    for step, watch in other_spellings(steps.values()):
        _beside(step, places[step.key], watch, planner, {})
    checks = {index: each for index, each in steps.items() if each.is_check}
    _doubt_signs(planner, checks, _greatest_alone(steps.values()), greatest_of_lists(steps.values()))


def _greatest_alone(steps: Iterable[Operation]) -> dict[str, tuple[str, ...]]:
    """The cells of each `max` of a column whose `min` the sheet never asks for, by its key."""
    gathers = [(each, about) for each in steps if isinstance(about := each.over_rows, Gathering)]
    cells = {each.key: tuple(each.bindings[name] for name in about.cells) for each, about in gathers}
    least = {cells[each.key] for each, about in gathers if about.function == "min"}
    return {
        each.key: cells[each.key] for each, about in gathers if about.function == "max" and cells[each.key] not in least
    }


def _is_not_made(stray: StrayCheck, checks: Sequence[Operation], steps: Sequence[Operation], planner: Planner) -> bool:
    if stray.is_in_sentence and not (stray.names and stray.names <= planner.names.keys()):
        return False
    if stray.is_in_sentence and stray.is_lone_name and planner.names[min(stray.names)].kind != TRUTH:
        return False
    # A sentence may describe a check that is made on a ratio of its names.
    kinds = {each.family or each.key: each for each in checks}.values()
    reach = (needed_for([each.key], steps) if stray.is_in_sentence else each.operands.values() for each in kinds)
    named = ({*keys, *(planner.variables[key].name for key in keys if key in planner.variables)} for keys in reach)
    return not (stray.names and any(stray.names <= names for names in named))


def _beside(step: Operation, index: int, what: Notice | Watch, planner: Planner, moved: Mapping[str, str]) -> None:
    variable = planner.variables[step.key]
    planner.doubts.append(Doubt(what, variable.location, index + 1, moved, step.gate, variable.sheet, variable.row))


def _doubt_outcomes(planner: Planner, steps: Mapping[int, Operation]) -> None:
    """A verdict that the sheet works out as a value, and that no check takes up."""
    used = {key for each in steps.values() for key in each.bindings.values()}
    checked = {frozenset(each.operands.values()) for each in steps.values() if each.is_check}
    made = {each.key: each for each in planner.instructions if isinstance(each, Given | Operation)}
    for index, each in steps.items():
        variable = planner.variables[each.key]
        if not (variable.public and variable.kind in (TRUTH, TEXT)) or each.key in used or each.over_rows:
            continue
        is_picked = each.role is Role.CHOICE and planner.variables.get(each.key.rpartition(".")[0])
        if _NO_CHECK.match(variable.name) or frozenset(each.operands.values()) in checked or is_picked:
            continue
        notice = doubt_wording.named_condition(variable)
        is_named_so = variable.kind == TRUTH and _LIKE_A_CHECK.search(variable.name)
        if is_named_so or any(map(_LIKE_NG.fullmatch, _texts(each, made))):
            _beside(each, index, notice, planner, {})
        elif variable.kind == TRUTH:
            _beside(each, index, _Fails(notice, (each.key,)), planner, {})


def _texts(each: Given | Operation, made: Mapping[str, Given | Operation]) -> Iterator[str]:
    """Those that it can come to, in any branch."""
    tree = each.literal if isinstance(each, Given) else each.expression
    yield from (part.text for part in (walk(tree) if tree else ()) if isinstance(part, String))
    if isinstance(each, Operation) and each.role in (Role.CHOICE, Role.PARTIAL):
        yield from (text for key in list(each.operands.values())[1:] for text in _texts(made[key], made))


@frozen
class _Fails(Watch):
    def notice(self, values: Values) -> Notice | None:
        return None if values[self.keys[0]] else self.general

    def rows(self, values: Values) -> Dynamic:
        return values[self.keys[0]] == 0


def _bounds(condition: Node) -> Iterator[tuple[Node, Node]]:
    """Each pair that the condition needs in rising order."""
    if isinstance(condition, Logic) and condition.op == "and":
        for part in condition.operands:
            yield from _bounds(part)
    elif isinstance(condition, Compare):
        for op, left, right in zip(condition.ops, condition.operands, condition.operands[1:], strict=False):
            if op[0] in "<>":
                yield (left, right) if op[0] == "<" else (right, left)


def _doubt_signs(
    planner: Planner, checks: Mapping[int, Operation], greatest: Mapping[str, Sequence[str]], lists: Mapping[str, str]
) -> None:
    own = [(index, each, each.plain) for index, each in checks.items() if each.plain and not each.formula]
    held: set[Node] = set()
    for _, check, condition in own:
        # The sign was thought of where the demand has a lower bound too, as in -M <= M_a or 0 <= M.
        found = [part.args[0] for part in walk(condition) if isinstance(part, Call) and part.function == "abs"]
        for lower, upper in _bounds(condition):
            found += [upper, lower.operand] if isinstance(lower, Negate) else [upper]
        held |= {_over_keys(as_typed(each), check) for each in found}
    watches: dict[tuple[int, int], SignWatch | None] = {}  # a table's rows share their condition
    for index, check, condition in own:
        for number, (demand, limit) in enumerate(_bounds(condition)):
            if is_literal(demand) or _is_signed_on_purpose(demand) or _over_keys(as_typed(demand), check) in held:
                continue
            if (identity := (id(condition), number)) not in watches:
                kind = planner.kind_of(_over_keys(demand, check))
                has_sign, names = (
                    isinstance(kind, Dimension) and not kind.reading,
                    (*names_in(demand), *names_in(limit)),
                )
                watches[identity] = (
                    SignWatch(doubt_wording.negative_demand(demand), names, demand, limit) if has_sign else None
                )
            if watch := watches[identity]:
                _beside(check, index, watch, planner, check.bindings)
            if watch and isinstance(demand, Name):  # the greatest of a column passes over its negative rows
                for cell in greatest.get(check.bindings.get(demand.text, ""), ()):
                    variable = planner.variables[cell]
                    in_row = replace(watch, general=doubt_wording.negative_in_column(variable.name))
                    _beside(check, index, in_row, planner, {**check.bindings, demand.text: cell})
                    planner.doubts[-1] = replace(planner.doubts[-1], row=variable.row)
                if listed := lists.get(check.bindings.get(demand.text, "")):
                    of_list = LeastEntryWatch.beside(watch, planner.variables[listed].name)
                    _beside(check, index, of_list, planner, {**check.bindings, demand.text: listed})


def _over_keys(node: Node, check: Operation) -> Node:
    moved = {name: Name(key) for name, key in check.operands.items() if name != key}
    return substitute(node, moved) if moved else node


def _is_signed_on_purpose(demand: Node) -> bool:
    match demand:
        case Negate() | Binary("-") | Call("abs" | "sqrt"):
            return True
    return False
