"""A sheet's own functions, written out in the expressions that call them."""

from dataclasses import replace
from typing import TYPE_CHECKING

from derive.calc.program import Definition
from derive.errors import DeriveError
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.statements import FunctionDefinition
from derive.language.tree import Call, Name, Node, map_children, substitute
from derive.units.checking import require_known
from derive.words import Words

if TYPE_CHECKING:
    from derive.calc.planner import Planner


def define_function(statement: FunctionDefinition, planner: "Planner") -> Definition:
    if statement.name in FUNCTIONS or statement.name in SYMBOLIC:
        raise DeriveError(f"{statement.name} is a function of the language", "Choose another name.")
    require_known(statement.body, {**planner.names, **dict.fromkeys(statement.parameters)})
    planner.functions[statement.name] = replace(statement, body=expand(statement.body, planner))
    head = Call(statement.name, tuple(map(Name, statement.parameters)))
    return Definition(head, (statement.body,), Words.same(statement.line.comment))


def expand(node: Node, planner: "Planner") -> Node:
    """`node` with nothing left in it but the language's own functions and catalogue calls."""
    node = map_children(node, lambda child: expand(child, planner))
    if not (isinstance(node, Call) and (function := planner.functions.get(node.function))):
        return node
    if node.keywords or len(node.args) != len(function.parameters):
        hint = f"Write {function.name}({', '.join(function.parameters)})."
        raise DeriveError(f"wrong arguments for {function.name}", hint, marks=[(node.span, "")])
    return substitute(function.body, dict(zip(function.parameters, node.args, strict=True)))
