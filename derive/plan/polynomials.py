"""An expression as a polynomial in some of its names, read off the tree without sympy."""

from collections.abc import Callable, Container
from dataclasses import replace
from itertools import product

from derive.frozen import frozen
from derive.language.dimensions import is_zero
from derive.language.tree import Binary, Call, Name, Negate, Node, Number, children, names_in

# The coefficient of each product of unknowns: () for the constant, ("x", "x") for x².
Terms = dict[tuple[str, ...], Node]

ZERO, ONE = Number("0"), Number("1")


def polynomial(node: Node, unknowns: Container[str], degree: int) -> Terms | None:
    """None if it is not one, or of a higher degree."""
    try:
        return _Reader(unknowns, degree).terms(node)
    except _NotPolynomial:
        return None


class _NotPolynomial(Exception):
    pass


def _negated(node: Node) -> Node:
    # A minus before 5 °C would make it −5 °C.
    return Binary("-", ZERO, node) if isinstance(node, Number) and node.unit else Negate(node)


def _each(terms: Terms, change: Callable[[Node], Node]) -> Terms:
    return {powers: change(factor) for powers, factor in terms.items()}


@frozen
class _Reader:
    unknowns: Container[str]
    degree: int

    def is_known(self, *nodes: Node) -> bool:
        return not any(name in self.unknowns for node in nodes for name in names_in(node))

    def terms(self, node: Node) -> Terms:
        if self.is_known(node):
            return {} if is_zero(node) else {(): node}
        match node:
            case Name(text):
                return {(text,): ONE}
            case Negate(inner):
                return _each(self.terms(inner), _negated)
            case Binary("+" | "-" as op, left, right):
                found = self.terms(left)
                for powers, factor in self.terms(right).items():
                    alone = factor if op == "+" else _negated(factor)
                    found[powers] = Binary(op, found[powers], factor) if powers in found else alone
                return found
            case Binary("*", left, right):
                return self.product(self.terms(left), self.terms(right))
            case Binary("/", left, right) if self.is_known(right):
                return _each(self.terms(left), lambda factor: Binary("/", factor, right, span=node.span))
            case Binary("^", base, Number("2", "")):
                return self.product(self.terms(base), self.terms(base))
            case Call("if", args) if self.is_known(*args[:-1:2]):
                return self.cases(args)
            case Call("integrate" | "sum" | "diff", (body, *rest)) if self.is_known(*children(node)[1:]):
                return _each(self.terms(body), lambda factor: replace(node, args=(factor, *rest)))
        raise _NotPolynomial

    def product(self, left: Terms, right: Terms) -> Terms:
        found: Terms = {}
        for (some, one), (others, other) in product(left.items(), right.items()):
            if len(powers := tuple(sorted(some + others))) > self.degree:
                raise _NotPolynomial
            factor = other if one is ONE else one if other is ONE else Binary("*", one, other)
            found[powers] = Binary("+", found[powers], factor) if powers in found else factor
        return found

    def cases(self, args: tuple[Node, ...]) -> Terms:
        branches = {index: self.terms(args[index]) for index in (*range(1, len(args), 2), len(args) - 1)}
        return {
            powers: Call(
                "if", tuple(branches[at].get(powers, ZERO) if at in branches else arg for at, arg in enumerate(args))
            )
            for branch in branches.values()
            for powers in branch
        }
