"""One source's result, taken by name by another source in which that name means something else."""

from derive.catalogue.declarations import Declaration, Symbol
from derive.language.variables import Variable
from derive.notices import Notice
from derive.plan.comments import resembles
from derive.plan.state import Planner
from derive.program.instructions import Operation
from derive.words import Words

# The shipped sources word these differently and mean the same.
_ALIKE = frozenset({"B", "d_b", "epsilon_s", "p_w", "sigma_s"})


def other_meaning(call: Declaration, symbol: Symbol, variable: Variable, planner: Planner) -> Notice | None:
    """A user's own glossary is left alone: how far its wording may differ from ours is unknown."""
    if symbol.name in _ALIKE or not (maker := _formula_of(variable, planner)):
        return None
    made, name, sources = maker.result, symbol.name, {maker.source, call.source}
    if made.name != name or len(sources) == 1 or not sources.isdisjoint(planner.library.own):
        return None
    if resembles(made.meaning, symbol.meaning):
        return None
    text = Words(
        f"{call.id} takes the sheet's {variable.name} as {symbol.named.en}, but {maker.id} gave it as "
        f"{made.named.en}. If you mean that, pass {name} = {variable.name} in the call; "
        f"if not, rename {variable.name}.",
        f"{call.id} はシートの {variable.name} を {symbol.named.ja}として用いたが、この値は {maker.id} で求めた "
        f"{made.named.ja}である。意図どおりなら引数に {name} = {variable.name} と書き、"
        f"別の量なら {variable.name} の名前を変えること。",
    )
    return Notice("other-meaning", text)


def _formula_of(variable: Variable, planner: Planner) -> Declaration | None:
    steps = (each for each in reversed(planner.instructions) if isinstance(each, Operation))
    return next((each.formula for each in steps if each.key == variable.key), None)
