"""A word that our list lacks, looked up in pint. pint is imported only for a word that its files seem to hold."""

import re
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.units.kinds import LENGTH, MASS, NUMBER, TEMPERATURE_CHANGE, Dimension, exact
from derive.words import say

_BASES = {
    "[mass]": (MASS, "tonne"),  # 1 t is 1 N·s²/mm
    "[length]": (LENGTH, "millimeter"),
    "[time]": (Dimension(time=1), "second"),
    "[temperature]": (TEMPERATURE_CHANGE, "kelvin"),
}
# pint puts any prefix on any unit, so that kin is 1000 inches and Es is 10¹⁸ seconds. These are the pairs in use.
_SMALL, _LARGE = "p n µ u m", "k M G T"
_PREFIXES = {
    stem: prefixes.split()
    for stems, prefixes in (
        ("m", f"f {_SMALL} d da h"),
        ("s sec rad strain", _SMALL),
        ("g l L", f"{_SMALL} c d da h {_LARGE}"),
        ("N Pa bar Hz", f"{_SMALL} c d da h {_LARGE}"),
        ("J W Wh eV", f"{_SMALL} {_LARGE} P E"),
        ("cal psi VA dyn yr t toe lbf gf", "k M G"),
        ("Btu BTU", "k"),
        ("P St Gal Gy Sv torr mH2O mHg K in inch", "µ u m c"),
        ("Bq", _LARGE),
    )
    for stem in stems.split()
}
_LONG_NAME = 4
_PLAIN_NUMBERS = frozenset({"strain", "ppm", "percent", "permille"})
# The rest of pint's constants are not units, and bear the names of variables: c, k, R, sigma.
_CONSTANTS_IN_USE = frozenset({"standard_atmosphere", "standard_gravity"})


@frozen
class PintWord:
    """`name` is pint's own, without its prefix."""

    name: str
    dimension: Dimension
    size: float
    is_angle: bool


@frozen
class _Definitions:
    prefixes: frozenset[str]
    units: frozenset[str]


@cache
def _definitions() -> _Definitions:
    """The names in pint's files, which take a millisecond to read."""
    spec = find_spec("pint")
    assert spec and spec.origin

    def names(file: str) -> list[list[str]]:
        lines = Path(spec.origin or "").with_name(file).read_text(encoding="utf-8").splitlines()
        entries = ([part.strip() for part in line.partition("#")[0].split("=")] for line in lines if "=" in line)
        return [[entry[0], *entry[2:]] for entry in entries]

    entries = names("default_en.txt") + [each for each in names("constants_en.txt") if each[0] in _CONSTANTS_IN_USE]
    words = {word for entry in entries for word in entry}
    return _Definitions(frozenset(word[:-1] for word in words if word.endswith("-")), frozenset(words))


def _seems_known(word: str) -> bool:
    known = _definitions()
    if word in known.units:
        return True
    # Only a name takes a plural: Ns and Pas are products.
    if word.endswith("s") and len(word) > _LONG_NAME and word.islower() and _seems_known(word[:-1]):
        return True
    for cut in range(1, min(len(word), 7)):
        prefix, stem = word[:cut], word[cut:]
        is_spelled_out = cut >= _LONG_NAME and prefix in known.prefixes and stem in known.units
        if is_spelled_out or prefix in _PREFIXES.get(stem, ()):
            return True
    return False


def load_registry(kind: Any) -> Any:
    try:
        return kind(cache_folder=":auto:")
    except Exception:  # a read-only or half-written cache only costs time
        return kind()


@cache
def _plain_registry() -> Any:
    import pint

    return load_registry(pint.UnitRegistry)


@lru_cache(maxsize=1024)
def look_up(word: str) -> PintWord | None:
    """What pint means by `word`, if that is an angle or a multiple of length, mass, time and temperature."""
    if len(word) > 60 or not re.fullmatch(r"[µA-Za-zÅ][A-Za-z0-9_]*", word) or not _seems_known(word):
        return None
    registry = _plain_registry()
    try:
        _, name, _ = registry.parse_unit_name(word)[0]
        one = registry.Quantity(1.0, word)
        dimension, size = measure(one)
        roots, zero = dict(one.to_root_units().unit_items()), (0 * one).to_root_units().magnitude
    except (ValueError, TypeError, LookupError, AttributeError):  # pint's errors, for a scale or a level
        return None
    is_angle = roots == {"radian": 1}
    if zero or any(power != int(power) for power in dimension.powers):
        return None
    if dimension == NUMBER and not (is_angle or name in _PLAIN_NUMBERS):
        return None
    return PintWord(name, dimension, size, is_angle)


def measure(one: Any) -> tuple[Dimension, float]:
    """The dimension and inner size of a pint quantity, from any registry."""
    dimension, target = NUMBER, []
    for base, power in one.dimensionality.items():
        if base not in _BASES:
            raise DeriveError(
                say("{} is not a unit of mechanics", one.units), say("Use force, length, time and temperature.")
            )
        dimension *= _BASES[base][0] ** exact(power)
        target.append(f"{_BASES[base][1]} ** {power}")
    return dimension, without_noise(one.m_as(" * ".join(target) or "dimensionless"))


def without_noise(scale: float) -> float:
    """Chained factors can leave 1 kN·m as 999999.9999999999 N·mm."""
    short = float(f"{scale:.12g}")
    return short if abs(short - scale) <= 2e-15 * scale else float(scale)
