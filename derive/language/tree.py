"""The expression tree. It keeps the written order; brackets follow from precedence."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field, replace
from typing import Literal

from derive.errors import Span
from derive.frozen import frozen

# What an expression evaluates to: a number in the inner units, a condition, text, or a list.
Value = float | bool | str | tuple["Value", ...]


@frozen(slots=True)
class Node:
    span: Span = field(default=(0, 0), compare=False, repr=False, kw_only=True)


@frozen(slots=True)
class Number(Node):
    """A number as written (`text`, never signed) with its unit, if any.

    An `empirical` constant, written `0.56[MPa^0.5]`, prints without its unit.
    `label` is a drawing's notation for the quantity, such as `4-D22`.
    `shown` is the rounded figure that a converted constant prints as.
    """

    text: str
    unit: str = ""
    empirical: bool = False
    label: str = ""
    shown: str = ""


@frozen(slots=True)
class Name(Node):
    """A variable. `show` is its print form where that differs from its name."""

    text: str
    show: str = field(default="", compare=False)


@frozen(slots=True)
class Pi(Node):
    pass


@frozen(slots=True)
class String(Node):
    """Text. As a catalogue's choice it equals each of its `spellings`, and is `among` those of all the choices."""

    text: str
    spellings: tuple[str, ...] = ()
    among: tuple[tuple[str, ...], ...] = field(default=(), compare=False, repr=False)


@frozen(slots=True)
class Negate(Node):
    operand: Node


@frozen(slots=True)
class Binary(Node):
    op: Literal["+", "-", "*", "/", "^"]
    left: Node
    right: Node


@frozen(slots=True)
class Compare(Node):
    """A chain such as `a <= x < b`: one more operand than operators."""

    ops: tuple[str, ...]
    operands: tuple[Node, ...]


@frozen(slots=True)
class Logic(Node):
    op: Literal["and", "or", "not"]
    operands: tuple[Node, ...]


@frozen(slots=True)
class Call(Node):
    """A function of the language, a sheet's own function, or a catalogue formula (a dotted name)."""

    function: str
    args: tuple[Node, ...] = ()
    keywords: tuple[tuple[str, Node], ...] = ()


@frozen(slots=True)
class ListOf(Node):
    items: tuple[Node, ...]


_LEAVES = (Name, Number, Pi, String)

OR, AND, NOT, COMPARISON, SUM, NEGATION, PRODUCT, POWER, ATOM = range(9)


def precedence(node: Node) -> int:
    match node:
        case Binary(op):
            return SUM if op in "+-" else POWER if op == "^" else PRODUCT
        case Negate():
            return NEGATION
        case Compare():
            return COMPARISON
        case Logic(op):
            return {"or": OR, "and": AND, "not": NOT}[op]
    return ATOM


def children(node: Node) -> tuple[Node, ...]:
    # Every stage comes through here, and isinstance is several times quicker than a class pattern.
    if isinstance(node, Binary):
        return (node.left, node.right)
    if isinstance(node, _LEAVES):
        return ()
    match node:
        case Negate(operand):
            return (operand,)
        case Compare(_, parts) | Logic(_, parts) | ListOf(parts):
            return parts
        case Call(_, args, keywords):
            return (*args, *(value for _, value in keywords))
    raise TypeError(node)


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """`node` with `change` applied to each direct child."""
    if isinstance(node, _LEAVES):
        return node
    match node:
        case Binary(op, left, right):
            return Binary(op, change(left), change(right), span=node.span)
        case Negate(operand):
            return Negate(change(operand), span=node.span)
        case Compare(_, parts) | Logic(_, parts):
            return replace(node, operands=tuple([change(part) for part in parts]))
        case ListOf(parts):
            return ListOf(tuple([change(part) for part in parts]), span=node.span)
        case Call(function, args, keywords):
            changed = tuple([change(arg) for arg in args])
            return Call(function, changed, tuple([(k, change(v)) for k, v in keywords]), span=node.span)
    raise TypeError(node)


def walk(node: Node) -> Iterator[Node]:
    """Every node, in written order."""
    pending = [node]
    while pending:
        current = pending.pop()
        yield current
        if not isinstance(current, _LEAVES):
            pending += children(current)[::-1]


def depth(node: Node) -> int:
    level, levels = [node], 0
    while level:
        level, levels = [child for parent in level for child in children(parent)], levels + 1
    return levels


def names_in(node: Node) -> tuple[str, ...]:
    """The distinct variable names, in written order."""
    return tuple(dict.fromkeys(part.text for part in walk(node) if isinstance(part, Name)))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    if isinstance(node, Name):
        return replacements.get(node.text, node)
    return map_children(node, lambda child: substitute(child, replacements))


def with_shows(node: Node, show_of: Callable[[str], str]) -> Node:
    """`node` with each name carrying its print form."""
    if isinstance(node, Name):
        return Name(node.text, show_of(node.text), span=node.span)
    return map_children(node, lambda child: with_shows(child, show_of))


def is_literal(node: Node) -> bool:
    """Whether `node` states a value and calculates nothing."""
    match node:
        case Number() | String() | Negate(Number()):
            return True
        case ListOf(items):
            return all(is_literal(item) for item in items)
    return False


def signed_number(text: str, unit: str = "") -> Node:
    return Negate(Number(text[1:], unit)) if text.startswith("-") else Number(text, unit)


def size_of(node: Node, limit: int) -> int:
    """The number of nodes, counted no further than just past `limit`: shared parts can make a tree vast."""
    return sum(1 for _ in zip(range(limit + 1), walk(node), strict=False))
