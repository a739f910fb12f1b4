"""The watch on a formula's input that lacks its degrees or its per cent."""

from derive.catalogue.bare_numbers import first_doubtful, invites_bare_numbers, is_doubtful
from derive.catalogue.declarations import Symbol
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.bare_numbers import bare_number_notice
from derive.frozen import frozen
from derive.language.functions import FUNCTIONS
from derive.language.tree import Call, Node, Number, Pi, walk
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.state import Planner
from derive.program.instructions import Given, Operation, Watch


@frozen
class _BareInput(Watch):
    symbol: Symbol
    name: str

    def notice(self, values: Values) -> Notice | None:
        return first_doubtful(self.symbol, self.name, values[self.keys[0]])

    def rows(self, values: Values) -> Dynamic | None:
        given = values[self.keys[0]]
        return None if isinstance(given, tuple) else is_doubtful(self.symbol, given)


def watch_bare_input(symbol: Symbol, variable: Variable, planner: Planner) -> None:
    if variable.unit.text or not invites_bare_numbers(symbol) or ("bare", variable.key) in planner.reusable:
        return
    planner.reusable["bare", variable.key] = variable.key
    if _is_of_bare_numbers(variable.key, planner):
        general = bare_number_notice(variable.name, symbol.unit)
        planner.notice(_BareInput(general, (variable.key,), symbol, variable.name))


def _is_of_bare_numbers(key: str, planner: Planner) -> bool:
    """A quotient of two areas, or a part of pi, has no unit and needs none."""
    pending = {key}
    for each in reversed(planner.instructions):
        if isinstance(each, Given | Operation) and each.key in pending:
            tree = each.literal if isinstance(each, Given) else None if each.formula else each.expression
            if tree is None or any(map(_tells_the_measure, walk(tree))):
                return False
            pending.remove(each.key)
            pending.update(each.bindings.values() if isinstance(each, Operation) else ())
    return not pending


def _tells_the_measure(node: Node) -> bool:
    match node:
        case Number(_, unit):
            return bool(unit)
        case Call(function):
            return FUNCTIONS[function].angle == "gives"
    return isinstance(node, Pi)
