"""What a closed form comes to at one run's values: an integral split at its breaks, or a sum's terms."""

import math
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import taken_branch, value_of
from derive.language.dimensions import is_zero
from derive.language.tree import (
    Call,
    Name,
    Negate,
    Node,
    map_children,
    names_in,
    signed_number,
    substitute,
    walk,
)
from derive.language.variables import name_of, plain_name
from derive.program.closed_form import CheckedForm
from derive.program.form_checks import Antiderivative, Integral, Sum
from derive.program.landmarks import breaks
from derive.program.numerical import LISTED_TERMS, OMITTED
from derive.program.worked_outcomes import added_up
from derive.words import say

_CHOICES = ("if", "min", "max", "abs")


class Pieces(NamedTuple):
    """`written` follows the call as it was typed, and `closed` takes the place of its closed form."""

    written: Node | None
    closed: Node


def pieces_of(form: CheckedForm, values: Values, value: float) -> Pieces | None:
    """None where there is nothing to split, or where the pieces do not add up to `value`."""
    try:
        if isinstance(form, Sum):
            return _terms(form, values)
        if isinstance(form, Integral) and not isinstance(form, Antiderivative) and breaks(form.trees[0], {form.key}):
            return _split(form, values, value)
    except DeriveError:
        return None
    return None


def _terms(form: Sum, values: Values) -> Pieces | None:
    first, last = (round(value_of(limit, values)) for limit in form.numerical.limits)

    def term(index: Node | int) -> Node:
        return substitute(form.trees[0], {form.key: signed_number(str(index)) if isinstance(index, int) else index})

    if last - first >= LISTED_TERMS:
        ends = [*map(term, range(first, first + 3)), OMITTED, term(form.numerical.limits[1])]
        return Pieces(added_up(ends), form.expression)
    return Pieces(None, added_up([term(index) for index in range(first, last + 1)])) if last >= first else None


def _split(form: Integral, values: Values, value: float) -> Pieces | None:
    from derive.symbolic.solving import closed_forms

    variable, (start, end) = name_of(form.numerical.body.variable), form.numerical.limits
    shown, written, closed = Name(plain_name(variable.text)), [], list[Node]()
    for body, group in groupby(_stretches(form.trees[0], variable, start, end, values), lambda each: each[0]):
        stretches = list(group)
        low, high = stretches[0][1], stretches[-1][2]
        written.append(Call("integrate", (substitute(body, {form.key: shown}), shown, low, high)))
        if (found := closed_forms.integral(body, variable, low, high)) is None:
            return None
        closed += [] if is_zero(found.values[0]) else found.values
    areas = [value_of(each, values) for each in closed]
    is_same = math.isclose(sum(areas), value, rel_tol=1e-9, abs_tol=1e-12 * sum(map(abs, areas)))
    return Pieces(added_up(written), added_up(closed)) if is_same else None


def _stretches(tree: Node, variable: Name, start: Node, end: Node, values: Values) -> Iterator[tuple[Node, Node, Node]]:
    """Each stretch in turn: the one branch that holds all along it, and its two ends."""
    from derive.symbolic.solving import closed_forms

    key, ends = variable.text, [value_of(start, values), value_of(end, values)]
    # A closed form has only breaks that are linear, once those inside them are settled.
    for gap in (each for each in breaks(tree, {key}) if not breaks(each, {key})):
        first, last = (value_of(gap, {**values, key: x}) for x in ends)
        if first * last < 0 and 1e-9 < first / (first - last) < 1 - 1e-9:
            found = closed_forms.roots((gap, signed_number("0")), variable)
            if found is None or len(found.values) != 1 or not min(ends) < value_of(found.values[0], values) < max(ends):
                raise DeriveError(say("a break has no closed form"))
            yield from _stretches(tree, variable, start, found.values[0], values)
            yield from _stretches(tree, variable, found.values[0], end, values)
            return
    settled = _settled(tree, key, {**values, key: sum(ends) / 2})
    if settled == tree:
        yield tree, start, end
    else:
        yield from _stretches(settled, variable, start, end, values)


def _settled(node: Node, key: str, values: Values) -> Node:
    """`node` with each innermost choice made as it is at these values."""
    if not (isinstance(node, Call) and node.function in _CHOICES and (node.function == "if" or key in names_in(node))):
        return map_children(node, lambda child: _settled(child, key, values))
    deciding = node.args[:-1:2] if node.function == "if" else node.args
    inner = (part for each in deciding for part in walk(each) if isinstance(part, Call) and part.function in _CHOICES)
    if any(key in names_in(part) for part in inner):
        return map_children(node, lambda child: _settled(child, key, values))
    if node.function == "if":
        return node.args[taken_branch(node, values)]
    if node.function == "abs":
        return node.args[0] if value_of(node.args[0], values) >= 0 else Negate(node.args[0])
    return (min if node.function == "min" else max)(node.args, key=lambda arg: value_of(arg, values))
