"""Names that cannot be used after the `if` in which they were defined."""

from derive.errors import DeriveError
from derive.language.tree import (
    Name,
    Node,
    walk,
)
from derive.plan.state import Planner
from derive.program.instructions import Operation
from derive.words import say


def ends_with_its_if(planner: Planner, name: str, node: Node | None = None) -> DeriveError:
    line, marks = planner.confined[name].line, [(node.span, "")] if node else []
    if name in planner.names or "." in name:
        hint = say("Give {} a value in every branch, an else among them, or move this line into its branch.", name)
        return DeriveError(
            say("{} is defined in only some branches of the if on line {}", name, line), hint, marks=marks
        )
    hint = say("Define it before the if, or name what you need of it in every branch.")
    return DeriveError(say("{} is defined inside the if on line {}, and ends with it", name, line), hint, marks=marks)


def require_in_every_branch(planner: Planner, since: int) -> None:
    """Refuse an operation planned `since` that takes a name which only some branches define."""
    for each in (each for each in planner.instructions[since:] if planner.confined and isinstance(each, Operation)):
        for key in (key for key in each.bindings.values() if key in planner.confined):
            typed = walk(each.expression) if each.expression and not each.formula else ()
            raise ends_with_its_if(planner, key, next((part for part in typed if part == Name(key)), None))
