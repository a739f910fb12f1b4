"""What is right in a cell of Excel and wrong in a sheet: a factor between units, and the order of ATAN2's arguments."""

import math
import re
from collections.abc import Callable, Iterator

from derive.language.tree import Binary, Call, Name, Node, Number, names_in
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.plan.doubt_wording import written
from derive.plan.senses import factors_of
from derive.units.kinds import FORCE, LENGTH, NUMBER, Dimension, Kind
from derive.words import Words

# 1000, 10^6 or 0.001, but not 1000.0 or 1.0*10^6, which settle the doubt.
_POWER_OF_1000 = re.compile(r"1(?:000){1,3}|1[eE][-+]?0?[369]|0\.(?:000){0,2}001")
_STRESS = FORCE / LENGTH**2


def unit_factors(product: Node, kind: Callable[[Node], Kind]) -> Iterator[Notice]:
    """A thousand is often a true coefficient, as in L/1000 and 1000*f_k. A million hardly ever is."""
    factors = [factor for factor, _ in factors_of(product)]
    thousands = [(index, power) for index, factor in enumerate(factors) if (power := _power_of_ten(factor))]
    if not thousands:
        return
    kinds = [kind(factor) for factor in factors if names_in(factor)]
    dimensions = [each for each in kinds if isinstance(each, Dimension) and each != NUMBER]
    holds_a_force = any(each.force for each in dimensions) and dimensions != [_STRESS]
    for index, power in thousands:
        if dimensions and (abs(power) > 3 or (index and holds_a_force)):
            yield _converted_by_hand(product, power)


def _power_of_ten(factor: Node) -> int:
    """That of a bare thousand, million or billion or of its reciprocal, and 0 for anything else."""
    is_constant = isinstance(factor, Number) or (isinstance(factor, Binary) and factor.left == Number("10"))
    text = unparse(factor).replace("10^", "1e").replace("(", "").replace(")", "") if is_constant else ""
    return round(math.log10(float(text))) if _POWER_OF_1000.fullmatch(text) else 0


def _converted_by_hand(product: Node, power: int) -> Notice:
    text = Words(
        f"{written(product)} is scaled by 10^{power}, although its units are converted already. If that factor "
        f"converts units, leave it out; if it is a coefficient, write 1.0*10^{power}.",
        f"{written(product)} は 10^{power} の係数を含むが、単位は自動で換算される。"
        f"単位換算の係数なら除き、式の係数なら 1.0*10^{power} と書く。",
    )
    return Notice("converted-twice", text)


def swapped_axes(call: Call) -> Iterator[Notice]:
    """atan2(dx, dy), with the names alike but for their axis."""
    one, other = (written(each) for each in call.args)
    is_named = all(isinstance(each, Name) for each in call.args)
    if is_named and one != other and one.lower().replace("x", "y") == other.lower():
        text = Words(
            f"{written(call)} takes {one} as the rise and {other} as the run, the reverse of Excel's ATAN2. For the "
            f"angle from the x axis write atan2({other}, {one}); for that from the y axis, atan2(1*{one}, {other}).",
            f"{written(call)} は {one} を縦、{other} を横の成分とする（Excel の ATAN2 とは逆の順）。"
            f"x 軸からの角度なら atan2({other}, {one})、y 軸からの角度なら atan2(1*{one}, {other}) と書く。",
        )
        yield Notice("swapped-axes", text)
