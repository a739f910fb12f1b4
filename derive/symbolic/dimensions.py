"""The arguments and the dimensions of `integrate`, `diff` and `sum`, before they are worked out."""

from collections.abc import Mapping

from derive.errors import DeriveError
from derive.language.tree import Binary, Call, Compare, Name, Node, Number, map_children
from derive.units.checking import kind_of
from derive.units.kinds import Kind

_FORMS = {
    "integrate": ((2, 4), "integrate(f, x, from, to), or integrate(f, x) without limits"),
    "diff": ((2, 3), "diff(f, x), or diff(f, x, 2) for the second derivative"),
    "sum": ((4,), "sum(f, i, first, last)"),
    "solve": ((2, 4), "solve(left == right, x), or solve(left == right, x, low, high)"),
}
_HIGHEST_ORDER = 8


def variable_of(call: Call) -> Name:
    """The variable of a well-formed `integrate`, `diff`, `sum` or `solve`."""
    counts, usage = _FORMS[call.function]
    if call.keywords or len(call.args) not in counts or not isinstance(call.args[1], Name):
        raise DeriveError(f"wrong arguments for {call.function}", f"Write {usage}.", marks=[(call.span, "")])
    return call.args[1]


def order_of(call: Call) -> int:
    """How many times a `diff` differentiates."""
    match call.args[2:]:
        case ():
            return 1
        case (Number(text, ""),) if text.isdigit() and len(text) == 1 and 1 <= int(text) <= _HIGHEST_ORDER:
            return int(text)
    message = f"the order of a derivative is a whole number from 1 to {_HIGHEST_ORDER}"
    raise DeriveError(message, "Write it like diff(f, x, 2).", marks=[(call.args[2].span, "")])


def stand_in(node: Node, kinds: Mapping[str, Kind]) -> Node:
    """A tree without calculus that has the dimension of `node`."""
    node = map_children(node, lambda child: stand_in(child, kinds))
    if not (isinstance(node, Call) and node.function in ("integrate", "diff", "sum")):
        return node
    variable, body = variable_of(node), node.args[0]
    if node.function == "diff":
        return Binary("/", body, Binary("^", variable, Number(str(order_of(node)))), span=node.span)
    for limit in node.args[2:]:
        kind_of(Compare(("<=",), (variable, limit)), kinds)
    return Binary("*", body, variable, span=node.span) if node.function == "integrate" else body
