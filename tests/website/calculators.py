"""The calculators of the whole site, and inputs to try in them."""

import random
from pathlib import Path

from derive.catalogue.library import Library
from derive.evaluate.quantities import base_value

LIBRARY = Library([Path(__file__).parent / "office"])
PYTHON_ONLY = ("skeleton.", "steel.", "anchor.", "joint.")


def with_calculators(source):
    return [each for each in source.formulas.values() if each.example and not each.model.startswith(PYTHON_ONLY)]


def cases(source, formula):
    """The worked example, then the same with its numbers and choices shaken, in and out of range and of bounds."""
    symbols, shake = source.symbols, random.Random(formula.id)
    given = {k: base_value(k, text, symbols[k].kind, symbols[k].unit) for k, text in formula.example.inputs.items()}
    yield given, {}

    def shaken(value, spread):
        if isinstance(value, tuple):
            return tuple(shaken(each, spread) for each in value)
        return value * (1 + shake.uniform(-spread, spread))

    def text(value, unit):
        numbers = value if isinstance(value, tuple) else [value]
        return f"{', '.join(repr(unit.from_base(each)) for each in numbers)} {unit.text}".strip()

    for spread in (0.1, 0.1, 0.5, 0.5, 1.5, 1.5) * (3 if formula.model else 1):
        start = given
        if "L_i" in given:
            spans = shake.randint(1, 5)
            start = {k: v[:1] * spans if isinstance(v, tuple) else v for k, v in given.items()}
        changed = {k: shaken(v, spread) for k, v in start.items() if isinstance(v, float | tuple)}
        chosen = {k: shake.choice(symbols[k].choices) for k in given if symbols[k].choices}
        yield given | changed | chosen, {k: text(v, symbols[k].unit) for k, v in changed.items()} | chosen
