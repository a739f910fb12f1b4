"""The pint registry behind `Q`, taught to read text as a sheet does. What a sheet cannot read is left to pint."""

import math
import re
import sys
import warnings
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

from derive.errors import DeriveError
from derive.evaluate.compiler import kind_of, value_of
from derive.evaluate.neighbours import are_bare_numbers, labels_of, require_unmasked, without_foreign_units
from derive.language.misreadings import misreadings
from derive.language.parser import parse
from derive.language.tree import Negate, Node, Number, is_literal
from derive.notices import Notice
from derive.typing_forms import fold
from derive.units import spelling, vocabulary
from derive.units.doubts import unit_doubts
from derive.units.kinds import Dimension
from derive.units.pint_words import load_registry
from derive.units.sizes import PINT_NAMES
from derive.units.systems import N_MM
from derive.words import say

_WORD = re.compile(r"(?<![^\W\d])(?<![0-9.](?=[eE][-+]?[0-9]))([^\W\d]+)([1-9](?![\w.]))?")
_MISREAD_BY_PINT = frozenset({"kn", "KN", "Mpa", "mpa", "NM", *vocabulary.FIRMLY_AMBIGUOUS})
# pint's own rpm knows that a turn is 2π rad, which a torque times a speed needs.
_NAMES = {symbol: name for symbol, name in PINT_NAMES.items() if symbol not in ("rpm", "rps")}
_TURNS = {"turn", "revolutions_per_minute", "revolutions_per_second"}


def warn_caller(notices: Iterable[Notice]) -> None:
    """Raise Python warnings, at the first line that is neither ours nor pint's."""
    for notice in notices:
        level, frame = 1, sys._getframe()
        while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in ("derive", "pint"):
            level, frame = level + 1, frame.f_back
        warnings.warn(f"{notice.text.en} [{notice.name}]", UserWarning, stacklevel=level)


def for_registry(unit: str) -> str:
    """A standard spelling in pint's words, with its divisors last so that no doubt is left in it."""
    found = sorted(spelling.factors(unit), key=lambda factor: factor[1] < 0)
    return spelling.for_pint(spelling.spelled(tuple(found)), _NAMES)


def _engineers_reading(text: str) -> str:
    reading, doubts = _reading(text)
    warn_caller(doubts)
    return reading


@lru_cache(maxsize=1024)
def _reading(text: str) -> tuple[str, tuple[Notice, ...]]:
    folded = fold(text)
    try:
        if "cycle" not in folded:  # pint's is a turn
            unit = spelling.spelled(spelling.factors(folded))
            return for_registry(unit), unit_doubts(unit)
    except DeriveError:
        pass
    open_words = (word for word, _ in _WORD.findall(folded.replace("°", "deg")) if word in vocabulary.AMBIGUOUS)
    doubts = tuple(_left_to_pint(word) for word in open_words if word not in ("pound", "pounds"))
    return _WORD.sub(_respelled, folded.replace("°C", "degC").replace("°F", "degF")), doubts


def _respelled(word: re.Match[str]) -> str:
    if word[1] in _MISREAD_BY_PINT:
        raise vocabulary.unknown_unit(word[1])
    if not vocabulary.is_firm(word[1]):
        return word[0]
    reading = spelling.for_pint(word[0])
    return f"({reading})" if re.search(r"[*/^]", reading) else reading


def _left_to_pint(word: str) -> Notice:
    text = say("{} could mean more than one unit, and is read as pint reads it. {}", word, vocabulary.AMBIGUOUS[word])
    return Notice("pint-reading", text.words)


def _as_a_sheet_reads(units: Any, text: str) -> tuple[Node, Any] | None:
    try:
        node = parse(text)
        kind, value = kind_of(node, {}), value_of(node, {})
    except DeriveError:
        return None
    if not isinstance(kind, Dimension):
        # pint would drop the signs, and multiply what is left.
        raise DeriveError(say("cannot read {} as one quantity", text[:60]), say('For a list write Q([1, 2], "m").'))
    number = node.operand if isinstance(node, Negate) else node
    if isinstance(number, Number) and "cycle" not in text:
        magnitude = int(number.text) if number.text.isdigit() else float(number.text)
        return node, units.Quantity(magnitude if number is node else -magnitude, for_registry(number.unit))
    unit = N_MM.unit_for(kind)
    return None if is_literal(node) else (node, units.Quantity(unit.from_base(value), for_registry(unit.text)))


def _read_text(units: Any, text: str, by_pint: Any) -> Any:
    """A value as a sheet reads it. An expression that pint reads otherwise keeps pint's value, with a warning."""
    folded = fold(text).strip()
    if not (read := _as_a_sheet_reads(units, folded)):
        _check_commas(folded)
        return by_pint()
    node, ours = read
    try:
        theirs = ours if is_literal(node) else units.Quantity(by_pint())  # pint 0.25.0 gives 1/200 as a float
    except Exception:  # pint's parser raises errors of every kind
        theirs = ours
    if theirs is ours or (theirs.is_compatible_with(ours) and math.isclose(theirs.m_as(ours.units), ours.magnitude)):
        warn_caller(misreadings(node, folded))
        return theirs
    if doubts := [each for each in misreadings(node, folded) if each.name != "unit-in-divisor"]:
        warn_caller(doubts)
        return ours
    said = say(
        "{} is read as pint reads it, {:~}, where a sheet reads {:~}. Add brackets to settle it.", text, theirs, ours
    )
    warn_caller([Notice("pint-reading", said.words)])
    return theirs


def _check_commas(text: str) -> None:
    """pint drops every comma, so that 1,5 m would be 15 m, and multiplies across a space."""
    if re.match(r"[-+]?[0-9]{1,3}(?: [0-9]{3})+(?![0-9/])", text):
        raise DeriveError(
            say("cannot read {}: a number has no space", text[:60]), say("Leave it out, or write * to multiply.")
        )
    for number in re.findall(r"[0-9]+(?:,[0-9]+)+", text):
        if not re.fullmatch("[1-9][0-9]{0,2}(?:,[0-9]{3})+", number):
            hint = say("Write a decimal point, as in {}.", number.replace(",", ".", 1).replace(",", ""))
            raise DeriveError(say("cannot read {}: a number has no comma", text[:60]), hint)
        said = say("The comma in {} is read as parting thousands, and not as a decimal mark. Leave it out.", number)
        warn_caller([Notice("comma-in-number", said.words)])


def quantity_of(magnitude: Any, units: Any) -> Any:
    """A quantity from a magnitude and pint's own form of a unit. pint's constructor would take a tenth of a call."""
    quantity = object.__new__(registry().Quantity)
    quantity._magnitude, quantity._units = magnitude, units
    return quantity


def _unpickled(magnitude: Any, powers: Any) -> Any:
    """pint would put it in its application registry, whose quantities do not mix with those of `Q`."""
    units = registry()
    for name in powers:
        units.get_name(name)  # a prefixed unit is defined when it is first read
    return units.Unit(powers) if magnitude is None else quantity_of(magnitude, powers)


def _magnitude_for_pint(kind: Any, value: Any) -> Any:
    """A column as an array, and a quantity of another registry as one of ours."""
    value = without_foreign_units(say("the value"), value)
    if hasattr(type(value), "unit_items"):
        if isinstance(value, kind):
            return value
        root = value.to_root_units()
        return kind(root.magnitude, root._units)
    if hasattr(type(value), "to_numpy"):
        value = value.to_numpy()
        value = value.tolist() if value.dtype.kind == "O" else value
    if isinstance(value, list | tuple) and not are_bare_numbers(value):
        for item in value:
            require_unmasked(say("the value"), item)
            if isinstance(_magnitude_for_pint(kind, item), kind):
                raise DeriveError(say("Q takes bare numbers"), say('Write Q([1, 2], "m"), or pass the list as it is.'))
    return value


def _teach_quantities(units: Any) -> None:
    """Each registry has classes of its own, so no other is touched."""
    by_pint = units.Quantity.__new__

    def new(kind: Any, value: Any, units: Any = None) -> Any:
        if type(value) is float:
            return by_pint(kind, value, units)
        quantity = by_pint(kind, _magnitude_for_pint(kind, value), units)
        if labels := labels_of(value):
            quantity._labels = labels
        return quantity

    units.Quantity.__new__ = staticmethod(new)
    units.Quantity.__reduce__ = lambda quantity: (_unpickled, (quantity._magnitude, quantity._units))
    units.Unit.__reduce__ = lambda unit: (_unpickled, (None, unit._units))


@cache
def registry() -> Any:
    import pint

    base: Any = pint.UnitRegistry

    class Registry(base):
        def parse_expression(self, input_string: str, *options: Any, **values: Any) -> Any:
            def by_pint() -> Any:
                return base.parse_expression(self, input_string, *options, **values)

            return _read_text(self, input_string, by_pint) if input_string and not values else by_pint()

        __call__ = parse_expression

        def _convert(self, value: Any, src: Any, dst: Any, *options: Any, **others: Any) -> Any:
            """60 rpm is 2π rad/s, and is 1 Hz."""
            converted = super()._convert(value, src, dst, *options, **others)
            for counted, other, factor in ((src, dst, 1 / math.tau), (dst, src, math.tau)):
                if not _TURNS.isdisjoint(counted) and dict(self._get_root_units(other)[1]) == {"second": -1}:
                    return converted * factor
            return converted

    units = load_registry(Registry)
    units.preprocessors.insert(0, _engineers_reading)
    _teach_quantities(units)
    return units
