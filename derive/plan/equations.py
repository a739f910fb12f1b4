"""An equation with a name, such as `at_B = 2*M_B + M_C == M_0`. It waits for the `solve` that finds its unknowns."""

from dataclasses import replace

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language.dimensions import require_known
from derive.language.hints import unknown_name_hint
from derive.language.statements import Assignment, FunctionDefinition
from derive.language.tree import Call, Compare, Name, Node, children, map_children, walk
from derive.plan.state import Planner
from derive.words import joined, say

_BINDING = ("solve", "integrate", "sum", "maximum", "minimum")


@frozen
class Equation(FunctionDefinition):
    """Its parameters are the names in it that have no value."""

    is_solved: bool = False

    def as_a_value(self, planner: Planner) -> DeriveError:
        """Why it has none, at its own line."""
        names = ", ".join(self.parameters)
        hints = [unknown_name_hint(name, planner.names) for name in self.parameters[:8]]
        hints.append(
            say("If this is an equation, it stands only in a solve, as in solve([{}, …], [{}]).", self.name, names)
        )
        marks = [(part.span, "") for part in walk(self.body) if isinstance(part, Name) and part.text in self.parameters]
        message = say("unknown names {}", names) if len(self.parameters) > 1 else say("unknown name {}", names)
        return DeriveError(message, joined("\n", hints), self.line.location, marks)


def keeps_as_equation(statement: Assignment, planner: Planner) -> bool:
    """Whether the line is such an equation. If so it is kept, and its `solve` prints it."""
    node = statement.expression
    if not (isinstance(node, Compare) and node.ops == ("==",)) or statement.unit or statement.scatter:
        return False
    if unknowns := _without_values(node, planner):
        planner.functions[statement.name] = Equation(statement.name, unknowns, node, statement.line)
    return bool(unknowns)


def _without_values(node: Node, planner: Planner) -> tuple[str, ...]:
    if isinstance(node, Name):
        return () if node.text in planner.names or node.text in planner.functions else (node.text,)
    found = dict.fromkeys(name for child in children(node) for name in _without_values(child, planner))
    match node:
        case Call(word, (_, Name(bound), *_)) if word in _BINDING and word not in planner.functions:
            found.pop(bound, None)
    return tuple(found)


def with_equations(node: Node, planner: Planner) -> Node:
    """`node` with the equation in place of its name in each `solve` for one unknown."""
    match node:
        case Call("solve", (Name(name) as named, *rest)) if name in planner.functions:
            return replace(node, args=(named_equation(named, planner)[0], *rest))
    return map_children(node, lambda child: with_equations(child, planner))


def named_equation(node: Node, planner: Planner) -> tuple[Node, str]:
    """The equation that `node` is or names, and what the sheet says of it."""
    if not isinstance(node, Name):
        return node, ""
    equation = planner.functions.get(node.text)
    if equation is None or not isinstance(equation.body, Compare):
        if node.text in planner.names:
            hint = say("Write the equation here, or name it as a function of its unknowns, as in e(x, y) = x + y == 2.")
            raise DeriveError(
                say("{} has been worked out, so it has no unknowns", node.text), hint, marks=[(node.span, "")]
            )
        require_known(node, planner.functions)
        return node, ""
    if isinstance(equation, Equation):
        planner.functions[node.text] = replace(equation, is_solved=True)

    def here(part: Node) -> Node:  # its own spans point into another line
        return replace(map_children(part, here), span=node.span)

    return here(equation.body), f"{node.text}: {equation.line.comment}".removesuffix(": ")


def refuse_unsolved(planner: Planner) -> None:
    """One that no `solve` takes is a condition with a mistyped name."""
    for each in planner.functions.values():
        if isinstance(each, Equation) and not each.is_solved:
            raise each.as_a_value(planner)
