"""A call's arguments as plain numbers in the inner units."""

from collections.abc import Collection, Iterable
from typing import Any

from derive.catalogue.bare_numbers import first_doubtful, invites_bare_numbers
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError
from derive.evaluate.arithmetic import Dynamic
from derive.evaluate.neighbours import require_same_rows
from derive.evaluate.quantities import split_value, value_doubts
from derive.evaluate.replaced_values import rate_doubt
from derive.language.tree import ListOf
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.plan.formula_call import series_file
from derive.typing_forms import fold
from derive.units.kinds import Series, Text
from derive.units.senses import RATE
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.words import say

_PLAIN = frozenset({float, int})


class Arguments:
    """Reads one value for each symbol. It remembers each one's last pint units, which most calls repeat."""

    def __init__(self, symbols: Iterable[Symbol]) -> None:
        self.symbols = {each.name: each for each in symbols}
        self._seen: dict[str, tuple[object, float]] = dict.fromkeys(self.symbols, (NotImplemented, 1.0))

    def read(self, given: Collection[Any]) -> tuple[dict[str, Dynamic], dict[str, tuple[Dynamic, Unit]], list[Notice]]:
        """The single values, the arrays with their units, and any doubts."""
        values: dict[str, Dynamic] = {}
        columns: dict[str, tuple[Dynamic, Unit]] = {}
        doubts: list[Notice] = []
        for (name, (last_units, scale)), value in zip(self._seen.items(), given):  # noqa: B905
            # pint's public accessors would double a call's time.
            units = getattr(value, "_units", None)
            if units is last_units:
                magnitude = value if units is None else value._magnitude
                if type(magnitude) in _PLAIN and -1e150 < magnitude < 1e150:
                    values[name] = magnitude * scale
                    continue
            symbol = self.symbols[name]
            if type(value) is str and value in symbol.choices:
                values[name] = value
                continue
            magnitude, unit = split_value(name, _with_series(symbol, value), symbol.kind, symbol.unit)
            if type(value) is str and not symbol.choices:
                doubts += value_doubts(value)
            if is_bare := not unit.text and invites_bare_numbers(symbol):
                doubts += filter(None, [first_doubtful(symbol, name, magnitude)])
            if symbol.kind == RATE:
                doubts += filter(None, [rate_doubt(name, symbol.unit, unit)])
            if isinstance(magnitude, str):
                values[name] = magnitude
            elif isinstance(magnitude, tuple):
                values[name] = tuple(map(unit.to_base, magnitude))
            elif isinstance(magnitude, float):
                values[name] = unit.to_base(magnitude)
                # A rate in rpm may have been turned into rad/s, which is more than its unit's scale.
                if not (unit.offset or is_bare or isinstance(value, str) or symbol.kind == RATE):
                    self._seen[name] = units, unit.scale
            else:
                columns[name] = magnitude, unit
        if len(columns) > 1:
            require_same_rows(dict(zip(self.symbols, given, strict=True)))
        return values, columns, doubts


def _with_series(symbol: Symbol, given: object) -> object:
    node = series_file(symbol, given) if isinstance(symbol.kind, Series) else None
    return [unparse(item) for item in node.items] if isinstance(node, ListOf) else given


def declared_symbol(name: str, given: object) -> Symbol:
    """A symbol from its unit, as text or as pint's, or from the list of its choices."""
    if isinstance(given, list | tuple):
        if not given or not all(isinstance(each, str) and each and '"' not in fold(each) for each in given):
            raise DeriveError(say("the choices of {} must be text", name), say('Write them like ["long", "short"].'))
        return Symbol(name, Text(tuple(fold(f'"{each}"')[1:-1] for each in given)), NO_UNIT)
    unit = parse_unit(format(given, "~C") if hasattr(given, "dimensionality") else str(given or ""))
    return Symbol(name, unit.dimension, unit)
