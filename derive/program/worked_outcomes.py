"""A procedure's outcome that brings its own lines of working, and the arithmetic that a cell can follow."""

from collections.abc import Callable, Sequence

from derive.frozen import frozen
from derive.language.tree import Binary, Call, Negate, Node, Number
from derive.models.outcomes import Outcome

# Plain numbers, each worked out from those before it or from the step's operands. The last is the result.
# Their names start with #, as no operand's does.
Arithmetic = Sequence[tuple[str, Node]]


@frozen
class WorkedOutcome(Outcome):
    """`forms` are further lines of the step, in numbers.

    In a system, the first unknown has the `equations` as they are printed, and the last has the `sides` of each
    at the solution. For all but the first, the call `is_shown_above`.
    """

    forms: tuple[Node, ...] = ()
    equations: tuple[Node, ...] = ()
    sides: tuple[Node, ...] = ()
    is_shown_above: bool = False
    arithmetic: Callable[[], Arithmetic] | None = None


def only_if(condition: Node, value: Node) -> Node:
    """`value`, or else none at all."""
    return Call("if", (condition, value, Binary("/", Number("0"), Number("0"))))


def added_up(terms: Sequence[Node]) -> Node:
    """A sum as it is written by hand, with a − b for a + (−b)."""
    total = terms[0] if terms else Number("0")
    for term in terms[1:]:
        total = Binary("-", total, term.operand) if isinstance(term, Negate) else Binary("+", total, term)
    return total
