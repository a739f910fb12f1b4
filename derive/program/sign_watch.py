"""A check that a negative demand passes however large it is."""

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.compiler import compile_tree, value_of
from derive.frozen import frozen
from derive.language.tree import Node
from derive.notices import Notice
from derive.program.instructions import Watch


@frozen
class SignWatch(Watch):
    demand: Node
    limit: Node

    def notice(self, values: Values) -> Notice | None:
        try:
            return self.general if 0 < value_of(self.limit, values) < -value_of(self.demand, values) else None
        except DeriveError:  # after an `and` whose first part fails
            return None

    def rows(self, values: Values) -> Dynamic | None:
        from derive.evaluate.arrays import GUARDED

        demand, limit = (compile_tree(node, GUARDED)(values) for node in (self.demand, self.limit))
        return (limit > 0) & (limit < -demand)
