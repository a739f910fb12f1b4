"""A unit as engineers type it, read into symbols and powers, and written out again."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from derive.errors import DeriveError, Span
from derive.frozen import frozen
from derive.units import vocabulary
from derive.units.kinds import FORCE, LENGTH, NUMBER, TEMPERATURE_CHANGE, Dimension
from derive.units.sizes import PINT_NAMES
from derive.units.vocabulary import Factors, is_angle, is_firm, is_listed, size_of, symbols_of
from derive.words import say

HIGHEST_POWER = 12
_MOST_FACTORS = 12

_PRINTED = {"deg": "°", "degC": "°C", "degF": "°F", "degK": "K", "degR": "°R", "gram": "g"}
_PRINTED |= {"delta_degC": "Δ°C", "delta_degF": "Δ°F", "US_gal": "US gal", "UK_gal": "UK gal", "g_0": "g"}

# The few units that are typed with a space or a stop in them.
_PHRASE = r"(?:sq|cu)\.? ?(?:[mck]?m|in|ft|yd)\b|deg [CF]\b|U[SK] gal\b|(?:in|ft)\.(?![\w(])"
_WORD = rf"{_PHRASE}|Δ?°[CFKR]?|[%‰]|[^\W\d]*(?:H2O(?:_\w+)?|_[0-9]\w*)|[^\W\d]+"
_POWER = r"(?:[1-9]|(?:\^|\*\*)(?:-?[0-9]+(?:\.[0-9]+)?|\(-?[0-9]+(?:[./][0-9]+)?\)))?"
# In W/m2K and W/m°C the next word follows with no sign between.
_RUNS_ON = r"(?:(?<=[mtn][23])|(?<=[mtn]\^[23]))(?=[KshadyP])|(?<=\w)(?=°[CF])"
_FACTOR = re.compile(rf"({_WORD})({_POWER})(?:(?P<runs_on>{_RUNS_ON})|(?![\w'(]|\.[0-9]))")
_GROUP_POWER = re.compile(rf"\)({_POWER})")
_JOIN = re.compile(r"/\(|[*/.-]")
_PER = re.compile(r"1?/\(?")
_US_LENGTHS = ("ft", "in", "foot", "feet", "inch", "inches", "ft.", "in.")
_PER_TIME = {"min": "rpm", "s": "rps"}


def is_unit(word: str) -> bool:
    """Whether a name that nothing defines was likely meant as a unit. It never asks pint."""
    return is_listed(word) and (is_firm(word) or len(word) > 2)


def _joined_up(word: str) -> str:
    return word.replace(" ", "").replace(".", "")


def scan_unit(text: str, position: int, is_name: Callable[[int], bool]) -> Span | None:
    """Where the unit that follows a number lies: as far as its factors are units.

    `is_name` says whether one of the sheet's own names starts at a position. Only a firm word outweighs one.
    """
    while text.startswith(" ", position):
        position += 1
    start, end, join, words = position, None, "", list[str]()
    if per := _PER.match(text, position):
        position, join = per.end(), per[0].lstrip("1")
    in_brackets = join == "/("
    while factor := _FACTOR.match(text, position):
        word, runs_on = _joined_up(factor[1]), factor["runs_on"] is not None
        can_end = not runs_on
        if (runs_on or not is_firm(word)) and (join or not words) and is_name(position):
            # 5 L/s is a flow whatever L is, as a number is never followed by a variable.
            if join or not ((is_listed(word) or word == "k") and text.startswith(("/", "-"), factor.end())):
                break
            can_end = False
        if not (is_firm(word) or _carries_on(word, "" if in_brackets else join, words)):
            break
        words.append(word)
        position = factor.end()
        if in_brackets and (closed := _GROUP_POWER.match(text, position)):
            position, in_brackets = closed.end(), False
        if can_end and not in_brackets:
            end = position
        if following := _JOIN.match(text, position):
            position, join = following.end(), following[0]
            in_brackets = in_brackets or join == "/("
        elif in_brackets and text.startswith(" ", position):
            position, join = position + 1, " "
        elif runs_on:
            join = ""
        else:
            break
    return (start, end) if end else None


def _carries_on(word: str, join: str, before: Sequence[str]) -> bool:
    """A letter or two after a unit is more often a variable that was never defined: 500 kg*g, 10 kN/L."""
    if word == "k":
        return not before or (join == "-" and before[-1] in _US_LENGTHS)
    if word == "r":
        return not before
    if join and len(word) <= 2 and word.isascii():
        if join != "/":
            return word == "yr"
        first = symbols_of(before[0]) if before else ()
        if len(word) == 1 and (not first or size_of(first[0][0])[0] in (FORCE, FORCE / LENGTH**2)):
            return False
    return (word == "a" and bool(before)) or bool(symbols_of(word))


@frozen
class _Written:
    """`trails` marks a factor that follows a divisor with no slash of its own, as K does in W/m2*K."""

    word: str
    power: Fraction
    trails: bool = False


@lru_cache(maxsize=4096)
def factors(text: str) -> Factors:
    """The symbols of a folded unit with their powers, never cancelled, and in the order typed where that is clear."""
    text = re.sub(_PHRASE, lambda phrase: _joined_up(phrase[0]), text.strip())
    text = re.sub(r"(?<=\() +| +(?=\))", "", re.sub(r" *(\*\*|[*/^]) *", r"\1", text)).replace(" ", "*")
    if text in ("", "1", "-", "dimensionless"):
        return ()
    written, end = _product(text, 0) if text.count("(") <= 2 * _MOST_FACTORS else ([], 0)
    if end < len(text) or not 0 < len(written) <= _MOST_FACTORS:
        raise DeriveError(say("cannot read the unit {}", text[:40]), say("Write it like kN*m, N/mm2, MPa^0.5 or 1/K."))
    found = [each for index in range(len(written)) for each in _symbols_in_context(written, index)]
    for each in found:
        _power(str(each.power))
    return _unless_mass_for_force(_as_revolutions(_settled(found)))


def _product(text: str, position: int) -> tuple[list[_Written], int]:
    """The factors from `position` on, and where they stop. There are none if they cannot be read."""
    found: list[_Written] = []
    sign, has_divisor = 1, False
    if lead := re.compile(r"1?/").match(text, position):
        position, sign, has_divisor = lead.end(), -1, True
    trails = False
    while True:
        runs_on = False
        if text.startswith("(", position):
            inner, position = _product(text, position + 1)
            if not inner or not (closed := _GROUP_POWER.match(text, position)):
                return [], 0
            power, position = sign * _power(closed[1]), closed.end()
            found += [_Written(each.word, each.power * power, each.trails and power > 0) for each in inner]
        elif factor := _FACTOR.match(text, position):
            found.append(_Written(factor[1], sign * _power(factor[2]), trails))
            position, runs_on = factor.end(), factor["runs_on"] is not None
        else:
            return [], 0
        if text.startswith(("*", "/", ".", "-"), position):
            sign = -1 if text[position] == "/" else 1
            position, trails, has_divisor = position + 1, has_divisor and sign > 0, has_divisor or sign < 0
        elif not runs_on:
            return found, position


def _power(written: str) -> Fraction:
    try:
        power = Fraction(written.strip("^*()")[:24] or 1)
    except (ValueError, ZeroDivisionError):
        power = Fraction(0)
    if not 0 < abs(power) <= HIGHEST_POWER:
        raise DeriveError(
            say("a unit cannot take the power {}", written[:12]), say("Use a power from -12 to 12, not 0.")
        )
    return power


def _symbols_in_context(written: Sequence[_Written], index: int) -> list[_Written]:
    own = written[index]
    word = _settled_by_neighbours(own, [*written[max(index - 1, 0) : index], *written[index + 1 : index + 2]])
    if not (symbols := (("m", Fraction(1)), ("K", Fraction(1))) if word == "m*K" else symbols_of(word)):
        raise vocabulary.unknown_unit(own.word)
    # The power in kNm2 is the last symbol's.
    side = 1 if own.power > 0 else -1
    *leading, (last, power) = symbols
    return [
        *(replace(own, word=symbol, power=side * each) for symbol, each in leading),
        replace(own, word=last, power=own.power * power),
    ]


def _settled_by_neighbours(own: _Written, neighbours: Sequence[_Written]) -> str:
    """A word that is open on its own: the lb of ft-lb is a force, and the mK of W/mK is no millikelvin."""
    lengths = [each for each in neighbours if each.word in _US_LENGTHS]
    match own.word:
        case "k" if lengths:
            return "kip"
        case "lb" | "lbs" if any(
            (each.power == own.power and not each.trails) or (each.word == "in" and each.power == -2 * own.power)
            for each in lengths
        ):
            return "lbf"
        case "a" if own.power < 0 or own.trails:
            return "year"
        case "r" if neighbours and neighbours[0].power < 0:
            return "rev"
        case "mK" if own.power < 0 or own.trails or any(each.word in ("W", "kW") for each in neighbours):
            return "m*K"
        case "mK":
            return "millikelvin"
        case "gram" | "grams" if neighbours or own.power != 1:
            return "g"
    return own.word


def _is_alike(one: Dimension, other: Dimension) -> bool:
    """Whether one is a positive power of the other."""
    pairs = zip(one.powers, other.powers, strict=True)
    return any(a * b > 0 and one == other ** (Fraction(a) / b) for a, b in pairs)


def stray_factors(found: Factors) -> list[int]:
    """Which factors follow a divisor and cancel none. The last m of kN/m*m is no stray; the s of kg/m*s is."""
    strays, divisors = [], []
    for index, (symbol, power) in enumerate(found):
        dimension = size_of(symbol)[0]
        if power < 0:
            divisors.append(dimension)
        elif divisors and dimension != NUMBER and not any(_is_alike(dimension, each) for each in divisors):
            strays.append(index)
    return strays


def _settled(written: Sequence[_Written]) -> Factors:
    """W/m2*K and rad/kN*m have one sensible reading. What brackets or powers put on top goes before the slash."""
    found = tuple((each.word, each.power) for each in written)
    if not (strays := stray_factors(found)):
        return found
    trailing = [index for index in strays if written[index].trails]
    dimensions = [size_of(symbol)[0] ** power for symbol, power in found]
    per_moment = is_angle(found[0][0]) and dimensions[1:3] == [FORCE**-1, LENGTH] and trailing == [2]
    if per_moment or any(size_of(found[index][0])[0] == TEMPERATURE_CHANGE for index in trailing):
        found = tuple((symbol, -power if index in trailing else power) for index, (symbol, power) in enumerate(found))
    slash = next(index for index, (_, power) in enumerate(found) if power < 0)
    order = sorted(range(len(found)), key=lambda index: index >= slash and (index not in strays or index in trailing))
    return tuple(found[index] for index in order)


def _as_revolutions(found: Factors) -> Factors:
    """rev/min counts turns, as Hz does, although a turn on its own is an angle."""
    match found:
        case (("turn" | "revolution" | "revolutions", 1), (time, -1)) if time in _PER_TIME:
            return ((_PER_TIME[time], Fraction(1)),)
        case (("cycle", 1),):
            return ()
        case (("cycle", 1), (time, -1)) if time in _PER_TIME:
            return (("Hz" if time == "s" else "rpm", Fraction(1)),)
        case (("revolutions_per_minute" | "revolutions_per_second" as name, 1),):
            return (("rpm" if name.endswith("minute") else "rps", Fraction(1)),)
    return found


def _unless_mass_for_force(found: Factors) -> Factors:
    if found in ((("kg", 1), ("cm", -2)), (("kg", 1), ("mm", -2)), (("t", 1), ("cm", -2))):
        mass, length = found[0][0], found[1][0]
        raise DeriveError(
            say("{}/{}2 is a mass per area, not a stress", mass, length), say("Write {}f/{}2.", mass, length)
        )
    return found


def checked(text: str, span: Span) -> str:
    """The standard spelling of a folded unit, or an error that points at `span`."""
    try:
        return spelled(factors(text))
    except DeriveError as error:
        error.marks = ((span, ""),)
        raise


def spelled(found: Factors, names: Mapping[str, str] | None = None, times: str = "*") -> str:
    text = ""
    for symbol, power in found:
        size = abs(power)
        exact = Fraction(f"{float(size):g}") == size
        raised = "" if size == 1 else f"^{float(size):g}" if exact else f"^({size})"
        join = ("/" if text else "1/") if power < 0 else times if text else ""
        text += join + (names or {}).get(symbol, symbol) + raised
    return text


def over_one_slash(found: Factors, names: Mapping[str, str] | None = None, times: str = "*") -> str:
    """`W/m^2/K` as `W/(m^2*K)`. A stress per metre stays as it is typed: `kN/m^2/m`."""
    above = tuple(each for each in found if each[1] > 0)
    below = tuple((symbol, -power) for symbol, power in found[len(above) :])
    if found[: len(above)] != above or len({size_of(symbol)[0] for symbol, _ in below}) < 2:
        return spelled(found, names, times)
    return f"{spelled(above, names, times) or 1}/({spelled(below, names, times)})"


@lru_cache(maxsize=4096)
def printed(text: str) -> str:
    """`N/mm^2` as `N/mm²`."""
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹", "^")
    whole = over_one_slash(factors(text), _PRINTED, "·")
    return re.sub(r"\^[0-9]+(?![0-9.])", lambda power: power[0].translate(raised), whole)


def for_pint(text: str, names: Mapping[str, str] = PINT_NAMES) -> str:
    """A spelling that any pint registry reads the same way."""
    found = factors(text)
    spelling = spelled(found, names)
    return spelling.strip("()") if len(found) == 1 and found[0][1] == 1 else spelling


def from_pint(text: str) -> str:
    """What `for_pint` wrote, as a sheet would, which refuses these two words."""
    return re.sub(r"\bcount\b", "cycle", re.sub(r"\bpound\b", "lbm", text))
