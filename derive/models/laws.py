"""A catalogue formula as a bare function, for the inner loop of a model."""

from functools import lru_cache

from derive.catalogue.declarations import Declaration
from derive.catalogue.library import Library
from derive.evaluate.arithmetic import SCALAR, Compiled
from derive.evaluate.compiler import compile_tree


def law(library: Library, formula_id: str, arrays: bool = False) -> Compiled:
    """It takes the formula's own inputs by name, in the inner units, and checks no bound or range."""
    return _compiled(library.find(formula_id)[1], arrays)


@lru_cache(maxsize=256)
def _compiled(formula: Declaration, arrays: bool) -> Compiled:
    assert formula.expression
    if not arrays:
        return compile_tree(formula.expression, SCALAR)
    from derive.evaluate.arrays import FAST

    return compile_tree(formula.expression, FAST)
