"""A sheet's own functions, written out in the expressions that call them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from derive.catalogue.former_names import accepted_names
from derive.errors import DeriveError, Span, closest, did_you_mean
from derive.language.dimensions import is_zero, require_known
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.statements import FunctionDefinition
from derive.language.tree import (
    Call,
    ListOf,
    Name,
    Node,
    Number,
    depth,
    is_literal,
    map_children,
    names_in,
    size_of,
    substitute,
    walk,
)
from derive.language.variables import plain_name, plainly
from derive.plan.equations import Equation, named_equation
from derive.plan.state import Planner
from derive.symbolic.dimensions import implied_kind, variable_of
from derive.units.kinds import Dimension, Kind, Series
from derive.words import say

MAX_SIZE, MAX_DEPTH, MAX_NESTED_CALLS = 5000, 100, 20
_MAX_VISITS = 20 * MAX_SIZE
# Unlike the rest of the calculus, these yield to a sheet's own function.
EXTREMES = ("maximum", "minimum")
MARK = "@"


def _too_large() -> DeriveError:
    message = say(
        "written out, this is over the limit of {} terms, {} levels or {} functions inside one another",
        MAX_SIZE,
        MAX_DEPTH,
        MAX_NESTED_CALLS,
    )
    return DeriveError(message, say("Give some of the calls lines of their own."))


def inlined(node: Node, planner: Planner, parameters: Mapping[str, Node] | None = None) -> Node:
    """`node` without the sheet's functions.

    The variable of each `solve`, `integrate`, `diff` and `sum` gets a name that nothing can capture, such as `x@1`.
    A derivative or an indefinite integral gets the keyword `at`: where it is taken.
    """
    return _Inliner(planner).node(node, parameters or {}, 0, None)


def marked(node: Node, planner: Planner, parameters: Mapping[str, Node] | None = None) -> Node:
    """As `inlined`, which must have passed it. Each function's body is wrapped in a `MARK`, with the call beside it."""
    return _Inliner(planner, is_marking=True).node(node, parameters or {}, 0, None)


def unmarked(node: Node) -> Node:
    if isinstance(node, Call) and node.function == MARK:
        return replace(unmarked(node.args[0]), span=node.span)
    return map_children(node, unmarked)


def labelled(node: Node) -> Node:
    """A marked tree with its calls in place of their bodies."""
    return node.args[1] if isinstance(node, Call) and node.function == MARK else map_children(node, labelled)


def is_symbolic(node: Node) -> bool:
    return isinstance(node, Call) and (node.function in SYMBOLIC or node.function in EXTREMES)


def meant_calculus(call: Call) -> str:
    """A hint for a mistyped `integrate` or the like, whose variable would else be blamed as an unknown name."""
    if call.function in FUNCTIONS or "." in call.function or is_symbolic(call) or len(call.args) < 2:
        return ""
    calculus = [*sorted(SYMBOLIC), *EXTREMES]
    return did_you_mean(call.function, [*FUNCTIONS, *calculus]) if closest(call.function, calculus) else ""


def as_written(node: Node) -> Node:
    """An inlined tree with its names as the sheet has them."""
    if isinstance(node, Name):
        return Name(plain_name(node.text), node.show)
    if isinstance(node, Call) and is_symbolic(node) and node.keywords:
        call, at = map_children(replace(node, keywords=()), as_written), as_written(node.keywords[0][1])
        name = plain_name(names_in(node.args[1])[0])
        return call if at == as_written(node.args[1]) else Call("at", (call,), ((name, at),))
    return map_children(node, as_written)


@dataclass
class _Inliner:
    planner: Planner
    calls: list[str] = field(default_factory=list)
    visits: int = 0
    is_marking: bool = False
    # For each variable of an integral or the like, a limit that shows its dimension.
    limits: dict[str, Node] = field(default_factory=dict)

    def node(self, node: Node, scope: Mapping[str, Node], level: int, span: Span | None) -> Node:
        """Inside a function's body, `span` is the call's: the body's own spans point into another line."""
        self.visits += 1
        if self.visits > _MAX_VISITS:
            raise _too_large()
        if span:
            node = replace(node, span=span)
        if isinstance(node, Name):
            return self.name(node, scope)
        if isinstance(node, Call) and is_symbolic(node) and node.function not in self.planner.functions:
            return self.binder(node, scope, level, span)
        node = map_children(node, lambda child: self.node(child, scope, level, span))
        if not isinstance(node, Call) or (node.function in FUNCTIONS and node.function not in self.planner.functions):
            return node
        if "." in node.function:
            given = dict(node.keywords)
            accepted = accepted_names(*self.planner.library.find(node.function))
            implicit = ((name, value) for name, value in scope.items() if name in accepted and name not in given)
            return replace(node, keywords=(*node.keywords, *implicit))
        if function := self.planner.functions.get(node.function):
            return self.call(node, function, level)
        if hint := did_you_mean(node.function, self.planner.functions) or meant_calculus(node):
            raise DeriveError(say("unknown function {}", node.function), hint, marks=[(node.span, "")])
        return node

    def name(self, node: Name, scope: Mapping[str, Node]) -> Node:
        if node.text in scope:
            value = scope[node.text]
            return replace(value, span=node.span) if "@" in getattr(value, "text", "") else value
        if isinstance(function := self.planner.functions.get(node.text), Equation):
            raise function.as_a_value(self.planner)
        if function:
            hint = say("Write {}({}).", node.text, ", ".join(function.parameters))
            raise DeriveError(say("{} is a function", node.text), hint, marks=[(node.span, "")])
        return node

    def binder(self, call: Call, scope: Mapping[str, Node], level: int, span: Span | None) -> Node:
        if call.function == "solve" and len(call.args) > 1 and isinstance(call.args[1], ListOf):
            names = ", ".join(names_in(call.args[1]))
            hint = (
                say("Write {} = solve(…) on a line of its own.", names)
                if "," in names
                else say("For one, drop the [ ].")
            )
            raise DeriveError(say("a list of unknowns needs a name for each"), hint, marks=[(call.span, "")])
        variable = variable_of(call)
        bound = Name(f"{variable.text}@{level + 1}", variable.text, span=span or variable.span)
        rest, outer = tuple(self.node(arg, scope, level, span) for arg in call.args[2:]), self.limits
        telling = (substitute(unmarked(each), outer) for each in rest if call.function != "diff" and not is_zero(each))
        self.limits, typed = outer | {bound.text: next(telling, bound)}, call.args[0]
        if call.function == "solve" and isinstance(typed, Name) and typed.text in self.planner.functions:
            typed = named_equation(typed, self.planner)[0]
        body = self.node(typed, {**scope, variable.text: bound}, level + 1, span)
        self.limits = outer
        keywords: tuple[tuple[str, Node], ...] = ()
        if call.function == "diff" or (call.function == "integrate" and not rest):
            if variable.text not in scope and variable.text not in self.planner.names:
                hint = say(
                    "Give {} a value first, or define a function, as in V({}) = ….", variable.text, variable.text
                )
                hint += say(" For a definite integral add its limits.") if call.function == "integrate" else ""
                message = say("this {} is a function of {}, which has no value", call.function, variable.text)
                raise DeriveError(message, hint, marks=[(bound.span, "")])
            keywords = (("at", self.node(variable, scope, level, span)),)
        return Call(call.function, (body, bound, *rest), keywords, span=call.span)

    def call(self, call: Call, function: FunctionDefinition, level: int) -> Node:
        if isinstance(function, Equation):
            raise function.as_a_value(self.planner)
        if call.keywords or len(call.args) != len(function.parameters):
            hint = say("Write {}({}).", function.name, ", ".join(function.parameters))
            raise DeriveError(say("wrong arguments for {}", function.name), hint, marks=[(call.span, "")])
        if len(self.calls) >= MAX_NESTED_CALLS:
            raise _too_large()
        self.calls.append(function.name)
        arguments = dict(zip(function.parameters, call.args, strict=True))
        for name, argument in arguments.items():
            if is_zero(argument):
                arguments[name] = self.zero(name, function, arguments, level, call.span)
        body = self.node(function.body, arguments, level, call.span)
        self.calls.pop()
        if self.is_marking:
            return (
                body if isinstance(body, Name) or is_literal(body) else Call(MARK, (body, _label(call)), span=call.span)
            )
        if size_of(body, MAX_SIZE) > MAX_SIZE or depth(body) > MAX_DEPTH:
            raise _too_large()
        return replace(body, span=call.span)

    def zero(
        self, name: str, function: FunctionDefinition, arguments: Mapping[str, Node], level: int, span: Span
    ) -> Node:
        """The 0 of M(0) in the unit that the function needs, for 0 times a force is not a moment."""
        body = self.node(function.body, {**arguments, name: Name("@")}, level, span)
        body = unmarked(body) if self.is_marking else body
        kind = self.zero_kind(substitute(body, self.limits)) if size_of(body, MAX_SIZE) <= MAX_SIZE else None
        unit = self.planner.header.units.unit_for(kind).text if isinstance(kind, Dimension) else ""
        return Number("0", unit, span=span)

    def zero_kind(self, body: Node) -> Kind | None:
        """Where it is not plain, an unknown without a range may first have to be given its own."""
        for name in (each for each in names_in(body) if "@" in each[1:]):
            if kind := kind_needed(body, "@", self.planner):
                return kind
            if isinstance(own := kind_needed(body, name, self.planner), Dimension):
                body = substitute(body, {name: Number("1", self.planner.header.units.unit_for(own).text)})
        return kind_needed(body, "@", self.planner)


def _label(call: Call) -> Node:
    """An argument that is passed on and never used can be vast."""
    return map_children(call, lambda each: labelled(each) if size_of(each, MAX_SIZE) <= MAX_SIZE else Name("…"))


def kind_needed(node: Node, name: str, planner: Planner) -> Kind | None:
    kinds = {each: planner.variables[each].kind for each in names_in(node) if each in planner.variables}
    elements = {each: kind.element if isinstance(kind, Series) else kind for each, kind in kinds.items()}
    return implied_kind(node, name, elements, lambda formula_id: planner.library.find(formula_id)[1])


def require_names(node: Node, planner: Planner) -> None:
    """Refuse an unknown name in an inlined tree."""
    own = {name: None for name in names_in(node) if "@" in name or name in planner.variables}
    if len(own) < len(names_in(node)):
        require_known(node, {**planner.names, **own})


@contextmanager
def in_sheet_terms(written: Node, planner: Planner) -> Iterator[None]:
    """Let an error in written-out functions name variables as the sheet does, and quote those functions."""
    try:
        yield
    except DeriveError as error:
        error.message, error.hint = plainly(error.message), plainly(error.hint)
        error.args = (error.message,)
        for name in dict.fromkeys(part.function for part in walk(written) if isinstance(part, Call)):
            if (function := planner.functions.get(name)) and error.marks and f"{name}(" not in error.hint:
                place = function.line.location
                error.hint += say("\nLine {} defines {}", place.line, place.text[:100])
        raise
