"""`raise`, `match`, and an `if` that lists every choice, as the `assert` and the `if` that mean the same."""

import ast
from collections.abc import Collection, Mapping, Sequence
from copy import copy
from typing import TypeVar

Placed = TypeVar("Placed", bound=ast.AST)
Choices = Mapping[str, Collection[str]]

_PAIRS = ((ast.Lt, ast.GtE), (ast.Gt, ast.LtE), (ast.Eq, ast.NotEq), (ast.In, ast.NotIn))
_OPPOSITES: dict[type, type[ast.cmpop]] = {one: other for pair in _PAIRS for one, other in (pair, pair[::-1])}


class Guard(ast.Assert):
    """What must hold for a `raise` not to be reached. Nothing after it applies if it fails."""


def always_returns(statements: Sequence[ast.stmt]) -> bool:
    return any(
        isinstance(each, ast.Return)
        or (isinstance(each, ast.If) and always_returns(each.body) and always_returns(each.orelse))
        for each in statements
    )


def plain_statements(statements: Sequence[ast.stmt], choices: Choices) -> list[ast.stmt]:
    """`choices` are those that each input can still be here. What cannot be rewritten stays, to be refused."""
    plain: list[ast.stmt] = []
    for index, each in enumerate(statements):
        each = (_as_if(each.subject, each.cases) or each) if isinstance(each, ast.Match) else each
        if not isinstance(each, ast.If):
            plain.append(each)
            continue
        rest, others = statements[index + 1 :], _without(choices, each.test)
        body = plain_statements(each.body, choices)
        if always_returns(body) and not each.orelse:  # all that follows is its else
            return plain + _branches(each, body, plain_statements(rest, others), others)
        plain += _branches(each, body, plain_statements(each.orelse, others), others)
    return plain


def _branches(head: ast.If, body: list[ast.stmt], orelse: list[ast.stmt], left: Choices) -> list[ast.stmt]:
    if _raises(body):
        return [_guard(head, _negated(head.test), body[0]), *orelse]
    if not all(left.values()) and (not orelse or _raises(orelse)):  # no other choice is left
        return body
    if _raises(orelse):
        return [_guard(head, head.test, orelse[0]), *body]
    whole = copy(head)
    whole.body, whole.orelse = body, orelse
    return [whole]


def _raises(statements: Sequence[ast.stmt]) -> bool:
    match statements:
        case [ast.Raise()] | [ast.Assert(ast.Constant(False))]:
            return True
    return False


def _guard(head: ast.If, test: ast.expr, stop: ast.stmt) -> Guard:
    message = stop.msg if isinstance(stop, ast.Assert) else None
    if isinstance(stop, ast.Raise) and isinstance(stop.exc, ast.Call) and stop.exc.args:
        message = stop.exc.args[0]
    guard = ast.copy_location(Guard(test, message), head)
    guard.end_lineno = head.test.end_lineno
    return guard


def _negated(test: ast.expr) -> ast.expr:
    """A comparison is turned round, so that its check has a ratio."""
    match test:
        case ast.UnaryOp(ast.Not(), operand):
            return operand
        case ast.Compare(left, [op], right) if type(op) in _OPPOSITES:
            return ast.copy_location(ast.Compare(left, [_OPPOSITES[type(op)]()], right), test)
        case ast.BoolOp(op, parts):
            other = ast.And() if isinstance(op, ast.Or) else ast.Or()
            return ast.copy_location(ast.BoolOp(other, list(map(_negated, parts))), test)
    return ast.copy_location(ast.UnaryOp(ast.Not(), test), test)


def _without(choices: Choices, test: ast.expr) -> Choices:
    """Those that are left where `test` is false."""
    match test:
        case ast.Compare(ast.Name(name), [ast.Eq()], [ast.Constant() as one]) if name in choices:
            listed: Sequence[ast.expr] = [one]
        case ast.Compare(ast.Name(name), [ast.In()], [ast.Tuple(listed) | ast.List(listed)]) if name in choices:
            pass
        case _:
            return choices
    taken = {each.value for each in listed if isinstance(each, ast.Constant)}
    # One that is used up, or mistyped, leaves the test to be read and refused.
    return {**choices, name: set(choices[name]) - taken} if len(taken & {*choices[name]}) == len(listed) else choices


def _as_if(subject: ast.expr, cases: Sequence[ast.match_case]) -> ast.If | None:
    """For a name that is matched with plain values, and perhaps with `_` at the end."""
    first, *rest = cases
    patterns = first.pattern.patterns if isinstance(first.pattern, ast.MatchOr) else [first.pattern]
    values = [each.value for each in patterns if isinstance(each, ast.MatchValue)]
    if first.guard or len(values) < len(patterns) or not isinstance(subject, ast.Name):
        return None

    def placed(node: Placed) -> Placed:
        return ast.copy_location(node, first.pattern)

    match rest:
        case []:
            orelse: list[ast.stmt] = []
        case [ast.match_case(ast.MatchAs(None, None), None, orelse)]:
            pass
        case _:
            if not (further := _as_if(subject, rest)):
                return None
            orelse = [further]
    test = ast.Compare(placed(ast.Name(subject.id)), [ast.In()], [placed(ast.Tuple(values))])
    return placed(ast.If(placed(test), first.body, orelse))
