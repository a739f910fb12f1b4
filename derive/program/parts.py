"""Closed forms inside an expression, each still known apart so that it can be checked in numbers."""

from collections.abc import Iterable
from dataclasses import field, replace
from typing import Protocol

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.frozen import frozen
from derive.language.tree import Name, Node, map_children, names_in, walk
from derive.models.outcomes import Outcome


class Cancelled(DeriveError):
    """An antiderivative's differences have lost their digits, and no number can take their place."""


@frozen
class Settled:
    """The value of an integral, a derivative, a sum or a root. It has an `outcome` where its form did not give it.

    `size` is the magnitude beside which the value counts as 0.
    """

    value: float
    size: float = 0.0
    outcome: Outcome | None = None


class Form(Protocol):
    """What the planner and a running body need of `closed_form.CheckedForm`, which is slow to import."""

    @property
    def expression(self) -> Node: ...

    @property
    def written(self) -> Node: ...

    @property
    def inputs(self) -> tuple[str, ...]: ...

    def settled(self, values: Values, trusting: bool = False) -> Settled: ...


@frozen(slots=True)
class Part(Name):
    """A name that stands for a closed form until its step is made. `show` is the letter of a step of its own."""

    form: Form = field(compare=False, repr=False, kw_only=True)


def parts_in(*nodes: Node) -> dict[str, Part]:
    return {part.text: part for node in nodes for part in walk(node) if isinstance(part, Part)}


def closed(node: Node, kept: Iterable[str] = ()) -> Node:
    """`node` with its closed forms written out. Those that are `kept` become ordinary names."""
    if not isinstance(node, Part):
        return map_children(node, lambda child: closed(child, kept))
    return Name(node.text) if node.text in kept else replace(node.form.expression, span=node.span)


def as_typed(node: Node) -> Node:
    """`node` with the call that each closed form stands for."""
    return node.form.written if isinstance(node, Part) else map_children(node, as_typed)


def keys_in(node: Node) -> tuple[str, ...]:
    """The variables that `node` is worked out from, in closed form or in numbers."""
    if not (parts := parts_in(node)):
        return names_in(node)
    return tuple(
        dict.fromkeys((*names_in(closed(node)), *(key for each in parts.values() for key in each.form.inputs)))
    )


class PartValues(dict[str, Dynamic]):
    """`values`, and each part's once it is asked for: one in a branch that is not taken is never worked out."""

    def __init__(self, values: Values, parts: dict[str, Part], trusting: bool) -> None:
        super().__init__(values)
        self.parts, self.trusting = parts, trusting
        self.settled: dict[str, Settled] = {}
        self.error: DeriveError | None = None

    def __missing__(self, key: str) -> float:
        if self.error:
            raise self.error
        try:
            found = self.settled[key] = self.parts[key].form.settled(self, self.trusting)
        except DeriveError as error:
            self.error = error
            raise
        self[key] = found.value
        return found.value
