"""The arguments and the dimensions of `integrate`, `diff`, `sum` and `solve`, before they are worked out."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

from derive.catalogue.declarations import Declaration
from derive.errors import DeriveError
from derive.evaluate.compiler import kind_of, value_of
from derive.language.dimensions import is_zero
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, Name, Node, Number, Pi, String, children, map_children, names_in
from derive.units.kinds import NUMBER, TEMPERATURE, Dimension, Kind, exact
from derive.units.unit import parse_unit
from derive.words import say

# A catalogue formula, by its id.
Formulas = Callable[[str], Declaration]

_FORMS = {
    "integrate": ((2, 4), say("integrate(f, x, from, to), or integrate(f, x) without limits")),
    "diff": ((2, 3), say("diff(f, x), or diff(f, x, 2) for the second derivative")),
    "sum": ((4,), say("sum(f, i, first, last)")),
    "solve": ((2, 4), say("solve(left == right, x), or solve(left == right, x, low, high)")),
    "maximum": ((4,), say("maximum(f, x, from, to); the greatest of several values is max(a, b)")),
    "minimum": ((4,), say("minimum(f, x, from, to); the least of several values is min(a, b)")),
}
_HIGHEST_ORDER = 8


def variable_of(call: Call) -> Name:
    """The variable of a well-formed `integrate`, `diff`, `sum` or `solve`."""
    counts, usage = _FORMS[call.function]
    if call.keywords or len(call.args) not in counts or not isinstance(call.args[1], Name):
        raise DeriveError(
            say("wrong arguments for {}", call.function), say("Write {}.", usage), marks=[(call.span, "")]
        )
    return call.args[1]


def order_of(call: Call) -> int:
    """How many times a `diff` differentiates."""
    match call.args[2:]:
        case ():
            return 1
        case (Number(text, ""),) if text.isdigit() and len(text) == 1 and 1 <= int(text) <= _HIGHEST_ORDER:
            return int(text)
    message = say("the order of a derivative is a whole number from 1 to {}", _HIGHEST_ORDER)
    raise DeriveError(message, say("Write it like diff(f, x, 2)."), marks=[(call.args[2].span, "")])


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


def implied_kind(node: Node, name: str, kinds: Mapping[str, Kind], formulas: Formulas) -> Kind | None:
    """The kind that `name` must have for the dimensions of `node` to agree, if any term fixes it."""
    inference = _Inference(formulas)
    scope = {each: (kind, Fraction(0)) for each in names_in(node) if isinstance(kind := kinds.get(each), Dimension)}
    inference.term(node, {**scope, name: (NUMBER, Fraction(1))})
    return inference.found[0] if inference.found else None


# A dimension, times a power of the unknown one. None fits anything.
_Term = tuple[Dimension, Fraction] | None
_PLAIN = (NUMBER, Fraction(0))


def _times(one: _Term, other: _Term, power: Fraction | int = 1) -> _Term:
    return one and other and (one[0] * other[0] ** power, one[1] + other[1] * power)


@dataclass
class _Inference:
    formulas: Formulas
    found: list[Kind] = field(default_factory=list)

    def alike(self, *terms: _Term) -> _Term:
        known = [term for term in terms if term]
        for (one, power), (other, other_power) in pairwise(known):
            if power != other_power:
                reading = one.reading or other.reading
                self.found.append(TEMPERATURE if reading else (other / one) ** (1 / (power - other_power)))
        return known[0] if known else None

    def term(self, node: Node, scope: Mapping[str, _Term]) -> _Term:
        if isinstance(node, Call) and node.function in _FORMS:
            return self.calculus(node, scope)
        parts = [self.term(child, scope) for child in children(node)]
        match node:
            case Name(text):
                return scope.get(text)
            case Number(_, unit):
                return None if is_zero(node) else (parse_unit(unit).dimension, Fraction(0))
            case Binary("*" | "/" as op):
                return _times(parts[0], parts[1], 1 if op == "*" else -1)
            case Binary("^", _, exponent):
                self.alike(parts[1], _PLAIN)
                power = _fixed_exponent(exponent)
                return self.alike(parts[0], _PLAIN) if power is None else _times(_PLAIN, parts[0], power)
            case Call("sqrt") if parts:
                return _times(_PLAIN, parts[0], Fraction(1, 2))
            case Call("if"):
                return self.alike(*parts[1::2], *parts[-1:])
            case Call("num", (_, String(unit))):
                self.alike(parts[0], (parse_unit(unit).dimension, Fraction(0)))
                return _PLAIN
            case Call("interp" | "lookup", (_, _, _)):
                self.alike(*parts[:2])
                return parts[2]
            case Call(function, args, keywords) if "." in function:
                formula = self.formulas(function)
                for (keyword, _), part in zip(keywords, parts[len(args) :], strict=True):
                    self.alike(part, _fixed(formula.symbols[keyword].kind) if keyword in formula.symbols else None)
                return _fixed(formula.result.kind)
            case Call(function, (_, _)) if function in FUNCTIONS and FUNCTIONS[function].rule == "step":
                return self.alike(*parts)
            case Call(function) if function in FUNCTIONS and FUNCTIONS[function].rule != "alike":
                self.alike(*parts, _PLAIN if FUNCTIONS[function].rule in ("pure", "step") else None)
                return parse_unit(FUNCTIONS[function].unit).dimension, Fraction(0)
            case Pi():
                return _PLAIN
        return self.alike(*parts)

    def calculus(self, call: Call, scope: Mapping[str, _Term]) -> _Term:
        limits = [value for _, value in call.keywords] or call.args[2:]
        variable = self.alike(*(self.term(limit, scope) for limit in limits))
        bound = getattr(call.args[1], "text", "")
        if call.function == "solve" and variable is None:  # its own equation may settle it
            known = {name: term[0] for name, term in scope.items() if term and not term[1]}
            variable = _fixed(kind) if (kind := implied_kind(call.args[0], bound, known, self.formulas)) else None
        body = self.term(call.args[0], {**scope, bound: variable})
        if call.function not in ("integrate", "diff"):
            return variable if call.function == "solve" else body
        return _times(body, variable, -order_of(call) if call.function == "diff" else 1)


def _fixed_exponent(node: Node) -> Fraction | None:
    try:
        return Fraction(exact(value_of(node, {}))) if kind_of(node, {}) == NUMBER else None
    except DeriveError:  # it holds a name, or a mistake that the dimension check will report
        return None


def _fixed(kind: Kind) -> _Term:
    return (kind, Fraction(0)) if isinstance(kind, Dimension) else None
