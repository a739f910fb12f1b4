"""What one row of a table takes from the others, while its formulas are planned for a row that stands for all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NoReturn

from derive.errors import DeriveError, Location
from derive.evaluate.arithmetic import Values
from derive.language.tree import Binary, Call, Logic, Name, Node, Number
from derive.words import say

GATHERS = ("total", "sum", "max", "min", "mean", "count")
LOOKS_BACK = ("running_sum", "previous")
# Inner links: the gate that every row has passed its require, and one row's value.
EVERY, ROW = "every", "row"

_MOST_ARGUMENTS = 100
MOST_TERMS_IN_A_LINE = 12


@dataclass
class Link:
    """`function` of the column `source`. Until that can be planned, it waits as `argument`.

    `default` is the key of what `previous` gives in the first row, and `index` says which `ROW`.
    """

    function: str
    place: Location
    source: str = ""
    argument: Node | None = None
    default: str = ""
    index: int = 0


@dataclass
class RowLinks:
    """`by_key` is shared by the planners of the table's branches."""

    table: str
    labels: tuple[str, ...]
    heads: tuple[str, ...]
    by_key: dict[str, Link] = field(default_factory=dict)


def needs_every_row(values: Values) -> NoReturn:
    """A link's procedure. It is only reached where a `solve` or the like would work a link out again."""
    message = say("a value from the other rows cannot vary in a solve or an integral inside the table")
    raise DeriveError(message, say("Put that line after the table's end."))


def paired(join: Callable[[Node, Node], Node], nodes: Sequence[Node]) -> Node:
    """`nodes` joined from the left, or in halves where they are many, so that the tree stays shallow."""
    if len(nodes) == 1:
        return nodes[0]
    cut = len(nodes) - 1 if len(nodes) <= MOST_TERMS_IN_A_LINE else len(nodes) // 2
    return join(paired(join, nodes[:cut]), paired(join, nodes[cut:]))


def extreme(function: str, nodes: Sequence[Node]) -> Node:
    if len(nodes) > _MOST_ARGUMENTS:
        parts = range(0, len(nodes), _MOST_ARGUMENTS)
        return extreme(function, [extreme(function, nodes[at : at + _MOST_ARGUMENTS]) for at in parts])
    return Call(function, tuple(nodes)) if len(nodes) > 1 else nodes[0]


def over_all(function: str, nodes: Sequence[Node]) -> Node:
    """A function of a whole column, in the language's own terms. `count` counts conditions that hold."""
    if function in ("max", "min"):
        return extreme(function, nodes)
    if function == EVERY:
        return paired(lambda left, right: Logic("and", (left, right)), nodes)
    if function == "count":
        nodes = [Call("if", (each, Number("1"), Number("0"))) for each in nodes]
    total = paired(lambda left, right: Binary("+", left, right), nodes)
    return Binary("/", total, Number(str(len(nodes)))) if function == "mean" else total


def cell_names(count: int) -> list[Name]:
    return [Name(f"#{number}") for number in range(1, count + 1)]
