"""Units as engineers type them. A word that is not listed here is never read as a unit."""

import re
from fractions import Fraction
from functools import lru_cache

from derive.errors import DeriveError, Span, did_you_mean
from derive.units.sizes import SIZES

HIGHEST_POWER = 12

Factors = tuple[tuple[str, Fraction], ...]

# Each symbol with what pint calls it.
SYMBOLS = {symbol: symbol for symbol in SIZES} | {
    "h": "hour",
    "‰": "permille",
    "lbm": "pound",
    "short_tonf": "force_short_ton",
    "psf": "(lbf/ft^2)",
    "ksf": "(kip/ft^2)",
    "pcf": "(lbf/ft^3)",
    "kcf": "(kip/ft^3)",
    "plf": "(lbf/ft)",
    "klf": "(kip/ft)",
    "gal": "(cm/s^2)",
}
_LONG_NAMES = {
    "mm": "millimeter millimetre",
    "cm": "centimeter centimetre",
    "m": "meter metre",
    "km": "kilometer kilometre",
    "N": "newton",
    "kN": "kilonewton",
    "Pa": "pascal",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "GPa": "gigapascal",
    "kg": "kilogram",
    "t": "tonne",
    "s": "second sec",
    "min": "minute",
    "h": "hour hr",
    "day": "day",
    "year": "year",
    "rad": "radian",
    "deg": "degree",
    "kip": "kip",
    "K": "kelvin",
}
ALIASES = {
    name + plural: symbol for symbol, names in _LONG_NAMES.items() for name in names.split() for plural in ("", "s")
}
ALIASES |= {"μm": "µm", "um": "µm", "inch": "in", "inches": "in", "foot": "ft", "feet": "ft", "Gal": "gal"}
ALIASES |= {"°": "deg", "度": "deg", "°C": "degC", "°F": "degF", "percent": "%", "permille": "‰", "tonf": "tf"}
_RUN_TOGETHER = {
    force + length: (force, length)
    for force, lengths in (
        ("N", "mm cm m"),
        ("kN", "mm cm m"),
        ("MN", "m"),
        ("kgf", "cm m"),
        ("tf", "cm m"),
        ("kip", "in ft"),
    )
    for length in lengths.split()
}
_WEIGHT = "Write t for 1000 kg of mass, tf for its weight, or short_ton for 2000 lb (short_tonf for its weight)."
_POUND = "Write lbf for a force or lbm for a mass."
AMBIGUOUS = {"ton": _WEIGHT, "tons": _WEIGHT, "lb": _POUND, "lbs": _POUND}
_PRINTED = {"deg": "°", "degC": "°C", "degF": "°F"}

_WORD = r"(?:°[CF]?|[%‰]|[^\W\d]+)"
_POWER = r"(?:[1-9]|(?:\^|\*\*)(?:-?[0-9]+(?:\.[0-9]+)?|\(-?[0-9]+(?:[./][0-9]+)?\)))?"
_FACTOR = re.compile(rf"({_WORD})({_POWER})(?![\w'(]|\.[0-9])")
_JOIN = re.compile(r"/\(|[*/.-]")


def _symbols_of(word: str) -> tuple[str, ...]:
    symbol = ALIASES.get(word, word)
    return (symbol,) if symbol in SYMBOLS else _RUN_TOGETHER.get(word, ())


def is_unit(word: str) -> bool:
    return bool(_symbols_of(word))


def unknown_unit(word: str, span: Span = (0, 0)) -> DeriveError:
    stem = word.rstrip("0123456789")
    if stem in AMBIGUOUS:
        return DeriveError(f"{word} could mean more than one unit", AMBIGUOUS[stem], marks=[(span, "")])
    otherwise = "Units are written like mm, kN, N/mm2, kN*m, kgf/cm2 or ksi. To multiply by a variable write *."
    hint = did_you_mean(stem, [*SYMBOLS, *_RUN_TOGETHER], otherwise)
    return DeriveError(f"unknown unit {word}", hint, marks=[(span, "")])


def scan_unit(text: str, position: int) -> Span | None:
    """Where the unit that follows a number lies: as far as its factors are units."""
    while text.startswith(" ", position):
        position += 1
    start, end, in_brackets = position, None, False
    while (factor := _FACTOR.match(text, position)) and (is_unit(factor[1]) or factor[1] in AMBIGUOUS):
        position = factor.end()
        if in_brackets and text.startswith(")", position):
            position, in_brackets = position + 1, False
        if not in_brackets:
            end = position
        join = _JOIN.match(text, position)
        if not join:
            break
        position, in_brackets = join.end(), in_brackets or join[0] == "/("
    return (start, end) if end else None


@lru_cache(maxsize=4096)
def factors(text: str) -> Factors:
    """The symbols of a folded unit with their powers, in the order typed and never cancelled."""
    text = re.sub(r" *(\*\*|[*/^]) *", r"\1", text.strip()).replace(" ", "*")
    if text in ("", "1", "-", "dimensionless"):
        return ()
    found: list[tuple[str, Fraction]] = []
    position, sign, in_brackets = 0, 1, False
    if lead := re.match(r"1?/(\(?)", text):
        position, sign, in_brackets = lead.end(), -1, bool(lead[1])
    while factor := _FACTOR.match(text, position):
        if not (symbols := _symbols_of(factor[1])):
            raise unknown_unit(factor[1])
        *leading, last = symbols
        found += [*((symbol, Fraction(sign)) for symbol in leading), (last, sign * _power(factor[2]))]
        position = factor.end()
        if in_brackets and text.startswith(")", position):
            position, in_brackets = position + 1, False
        if position == len(text) and not in_brackets and len(found) <= 12:
            return _unless_mass_for_force(tuple(found))
        if not (join := _JOIN.match(text, position)):
            break
        position, in_brackets = join.end(), in_brackets or join[0] == "/("
        sign = -1 if in_brackets or join[0] == "/" else 1
    raise DeriveError(f"cannot read the unit {text[:40]}", "Write it like kN*m, N/mm2, MPa^0.5 or 1/K.")


def _power(written: str) -> Fraction:
    try:
        power = Fraction(written.strip("^*()")[:12] or 1)
    except (ValueError, ZeroDivisionError):
        power = Fraction(0)
    if not 0 < abs(power) <= HIGHEST_POWER:
        raise DeriveError(f"a unit cannot take the power {written[:12]}", "Use a power from -12 to 12, not 0.")
    return power


def _unless_mass_for_force(found: Factors) -> Factors:
    if found in ((("kg", 1), ("cm", -2)), (("kg", 1), ("mm", -2)), (("t", 1), ("cm", -2))):
        mass, length = found[0][0], found[1][0]
        raise DeriveError(f"{mass}/{length}2 is a mass per area, not a stress", f"Write {mass}f/{length}2.")
    return found


def checked(text: str, span: Span) -> str:
    """The standard spelling of a folded unit, or an error that points at `span`."""
    try:
        return spelled(factors(text))
    except DeriveError as error:
        error.marks = ((span, ""),)
        raise


def spelled(found: Factors, names: dict[str, str] | None = None, times: str = "*") -> str:
    text = ""
    for symbol, power in found:
        size = abs(power)
        exact = Fraction(f"{float(size):g}") == size
        raised = "" if size == 1 else f"^{float(size):g}" if exact else f"^({size})"
        join = ("/" if text else "1/") if power < 0 else times if text else ""
        text += join + (names or {}).get(symbol, symbol) + raised
    return text


@lru_cache(maxsize=4096)
def printed(text: str) -> str:
    """`N/mm^2` as `N/mm²`."""
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹", "^")
    return re.sub(
        r"\^[0-9]+(?![0-9.])", lambda power: power[0].translate(raised), spelled(factors(text), _PRINTED, "·")
    )


def for_pint(text: str) -> str:
    """A spelling that any pint registry reads the same way."""
    found = factors(text)
    spelling = spelled(found, SYMBOLS)
    return spelling.strip("()") if len(found) == 1 and found[0][1] == 1 else spelling
