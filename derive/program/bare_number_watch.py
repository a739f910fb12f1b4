"""A sheet's bare number, watched for a size that suggests degrees or percent."""

import math

from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.bare_numbers import bare_number_notice, lacks_unit
from derive.evaluate.compiler import compile_tree, value_of
from derive.frozen import frozen
from derive.language.tree import Node
from derive.notices import Notice
from derive.program.instructions import Watch
from derive.units.unit import Unit


@frozen
class BareNumberWatch(Watch):
    """`bare`, written as `subject`, meets `other` in `unit`. With no `other` it is the angle of a sine or the like.

    An integral may well run over 2 or 3 radians, so its limit is doubted only beyond a full turn.
    """

    subject: str
    bare: Node
    other: Node | None
    unit: Unit
    is_limit: bool = False

    def doubted(self, bare: Dynamic, other: Dynamic) -> Dynamic:
        if self.other is None:
            return (abs(bare) > math.tau + 0.01) | ((abs(bare) >= 2) & (bare % 1 == 0) & (not self.is_limit))
        return lacks_unit(bare, other, self.unit)

    def notice(self, values: Values) -> Notice | None:
        try:
            bare, other = (_greatest(value_of(node or self.bare, values)) for node in (self.bare, self.other))
        except DeriveError:  # in a branch that was not taken
            return None
        return bare_number_notice(self.subject, self.unit, bare) if self.doubted(bare, other) else None

    def rows(self, values: Values) -> Dynamic | None:
        from derive.evaluate.arrays import GUARDED

        bare, other = (compile_tree(node or self.bare, GUARDED)(values) for node in (self.bare, self.other))
        return None if isinstance(bare, tuple) or isinstance(other, tuple) else self.doubted(bare, other)


def _greatest(value: Dynamic) -> float:
    return max(value, key=abs) if isinstance(value, tuple) else value
