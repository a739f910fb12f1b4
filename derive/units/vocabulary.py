"""What one word of a unit means: our list first, then the words that are refused, then pint."""

from fractions import Fraction

from derive.errors import DeriveError, Span, closest
from derive.units.kinds import Dimension
from derive.units.pint_words import look_up
from derive.units.sizes import FIRM_SYMBOLS, SIZES
from derive.words import say

Factor = tuple[str, Fraction]
Factors = tuple[Factor, ...]


def _each_word(meanings: dict[str, str], plural: bool = False) -> dict[str, str]:
    endings = ("", "s") if plural else ("",)
    return {word + end: meaning for meaning, words in meanings.items() for word in words.split() for end in endings}


def _run_together(*pairs: tuple[str, str]) -> dict[str, str]:
    return {a + b: f"{a} {b}" for firsts, seconds in pairs for a in firsts.split() for b in seconds.split()}


# Each other spelling, with the symbols that it stands for. Like the firm symbols, this first set never grows.
_FIRM_SPELLINGS = {
    **_each_word({"mm": "millimeter millimetre", "cm": "centimeter centimetre", "m": "meter metre"}, plural=True),
    **_each_word({"km": "kilometer kilometre", "N": "newton", "kN": "kilonewton", "Pa": "pascal"}, plural=True),
    **_each_word({"kPa": "kilopascal", "MPa": "megapascal", "GPa": "gigapascal", "kg": "kilogram"}, plural=True),
    **_each_word({"t": "tonne", "s": "second sec", "min": "minute", "h": "hour hr", "day": "day"}, plural=True),
    **_each_word({"year": "year", "rad": "radian", "deg": "degree", "kip": "kip", "K": "kelvin"}, plural=True),
    **_each_word({"µm": "μm um", "in": "inch inches", "ft": "foot feet", "Gal": "Gal", "deg": "° 度", "tf": "tonf"}),
    **_each_word({"degC": "°C", "degF": "°F", "%": "percent", "‰": "permille"}),
    **_run_together(("N kN", "mm cm m"), ("MN", "m"), ("kgf tf", "cm m"), ("kip", "in ft")),
}
_SPELLINGS = {
    **_FIRM_SPELLINGS,
    **_each_word({"L": "liter litre", "mL": "milliliter millilitre", "ha": "hectare", "US_gal": "gallon"}, plural=True),
    **_each_word(
        {"year": "yr", "week": "wk", "cycle": "cycle", "gram": "gram gramme", "revolution": "rev"}, plural=True
    ),
    **_each_word({"µε": "microstrain µstrain ustrain", "J": "joule", "W": "watt", "kW": "kilowatt"}, plural=True),
    **_each_word({"L": "l", "mL": "ml", "kL": "kl", "day": "d", "min": "mins", "month": "mo", "kg": "kgs"}),
    **_each_word({"rad": "rads", "deg": "degs", "µrad": "urad", "Hz": "hertz cps", "rpm": "RPM", "µε": "uε"}),
    **_each_word({"psi": "psia PSI", "ksi": "KSI", "psf": "PSF", "ksf": "KSF", "pcf": "PCF", "plf": "PLF"}),
    **_each_word({"klf": "KLF", "tsf": "TSF", "kip": "KIP KIPS Kip Kips klbf", "kgf": "kgw 重量キログラム"}),
    **_each_word({"cfm": "CFM", "cfs": "CFS cusec cusecs", "gpm": "GPM", "fpm": "FPM", "MGD": "mgd", "hp": "HP"}),
    **_each_word({"lpm": "LPM Lpm", "lps": "LPS Lps", "CMH": "cmh", "ACH": "ach", "MMBtu": "MMBTU", "torr": "Torr"}),
    **_each_word({"US_gal": "USgal gal_US US_gallon", "UK_gal": "UKgal gal_UK imp_gal", "mGal": "mgal"}),
    **_each_word({"degC": "celsius Celsius degree_Celsius", "degF": "fahrenheit Fahrenheit degree_Fahrenheit"}),
    **_each_word({"degC": "degreeC", "degF": "degreeF", "degK": "°K", "degR": "°R"}),
    **_each_word({"delta_degC": "Δ°C ΔdegC delta_degree_Celsius", "delta_degF": "Δ°F ΔdegF delta_degree_Fahrenheit"}),
    **_each_word({"mm^2": "sqmm", "cm^2": "sqcm", "m^2": "sqm 平米 平方メートル", "km^2": "sqkm", "in^2": "sqin"}),
    **_each_word({"ft^2": "sqft sft sf SF", "yd^2": "sqyd", "m^3": "cum cbm 立米 立方メートル", "in^3": "cuin"}),
    **_each_word({"ft^3": "cuft cft", "yd^3": "cuyd cy CY", "m^3 s^-1": "cumec cumecs", "Btu h^-1": "Btuh BTUH"}),
    **_each_word({"mm": "ミリ ミリメートル", "cm": "センチ センチメートル", "m": "メートル", "km": "キロメートル"}),
    **_each_word({"gram": "グラム", "kg": "キログラム", "N": "ニュートン", "kN": "キロニュートン", "L": "リットル"}),
    **_each_word({"Pa": "パスカル", "kPa": "キロパスカル", "MPa": "メガパスカル", "ha": "ヘクタール", "Hz": "ヘルツ"}),
    **_each_word({"W": "ワット", "kW": "キロワット", "Gal": "ガル", "kine": "カイン", "%": "パーセント"}),
    **_each_word({"s": "秒", "min": "分", "h": "時間", "day": "日", "year": "年", "rad": "ラジアン", "cycle": "回"}),
    **_each_word({"kip ft": "kft", "ft lbf": "ftlb ftlbs", "in lbf": "inlb inlbs", "lbf ft": "lbft"}),
    **_run_together(("daN", "mm cm m"), ("MN", "mm"), ("GN mN", "m"), ("kgf", "mm"), ("lbf", "in ft")),
    **_run_together(("ft in", "lbf kip"), ("N kN MN kgf Pa mPa kPa", "s"), ("kg h", "K"), ("m", "h")),
    **{"Nms": "N m s", "kNms": "kN m s", "mhK": "m h K", "tonfm": "tf m"},
}

_WEIGHT = say("Write t for 1000 kg of mass, tf for its weight, or short_ton for 2000 lb (short_tonf for its weight).")
_POUND = say("Write lbf for a force or lbm for a mass.")
FIRMLY_AMBIGUOUS = _each_word({_WEIGHT: "ton tons", _POUND: "lb lbs"})
# pint has a reading for most of these, which the engineer who types them may well not mean.
AMBIGUOUS = FIRMLY_AMBIGUOUS | _each_word(
    {
        _WEIGHT: "Ton TON トン T mt MT ton_force force_ton",
        _POUND: "pound pounds LB LBS Lb ポンド",
        say("Write kip for 1000 lbf, kN for 1000 N, or K for kelvins."): "k klb klbs",
        say("Write kip*in for a moment."): "kin",
        say("Write km, kg or kN in full."): "キロ",
        say("Write knot for a speed, or kilotonne for a mass."): "kt kts",
        say("Write tf*m for a moment."): "tm",
        say("Write kgf*m or kgf*cm for a moment, and kg*m2 for a moment of inertia."): "kgm kgcm",
        say("Write tf for a megapond, or MPa for a stress."): "Mp",
        say("Write year for a time, or give an area in m2."): "a",
        say("Write bar for a pressure. To multiply by a variable, define it first and write *."): "b",
        say("Write thou for 0.001 in, mm for a millimetre, or mrad for an angle."): "mil mils",
        say("Write printers_point for 1/72 in, or US_pint or UK_pint for a volume."): "pt pint pints",
        say("Write US_gal or UK_gal for a volume, or Gal for an acceleration."): "GAL gals kgal Mgal",
        say("Write oil_barrel for 42 US gallons, or give the volume in US_gal."): "bbl barrel barrels",
        say("Write short_hundredweight for 100 lb, or long_hundredweight for 112 lb."): "cwt",
        say("Write kBtu for a thousand Btu, or MMBtu for a million."): "MBtu MBTU mBtu",
        say("Write USRT for 3.517 kW; a Japanese refrigeration ton is 3.86 kW."): "RT TR",
        say("Write cP for centipoise."): "cp",
        say("Write poise for a viscosity. To multiply by a variable, define it first and write *."): "P",
        say("Write % for a slope, or gon for an angle."): "grade",
        say("Write cm for a length, or m3/s for a flow."): "cms",
        say("Write degC for a temperature, or K for a change."): "C",
        say("Write degF for a temperature, or delta_degF for a change."): "F",
        say("Write psi or bar, and add the atmosphere's pressure where an absolute one is needed."): "psig barg",
        say("Write mm for millimetres, or give megametres in km."): "Mm",
        say("Write MPa for megapascals, or mPa for millipascals."): "mpa",
        say("Write MW for megawatts, or mW for milliwatts."): "mw",
        say("Write MN for meganewtons, or mN for millinewtons."): "mn",
        say("Write N*m for a moment, or nm for nanometres."): "NM",
        say("Write m2: a tsubo is 400/121 m2."): "坪",
    }
)
# To us these are slips, Greek letters, variables, or the start of a comment that has lost its #, as in 4 bars.
_NOT_FROM_PINT = frozenset(
    word
    for words in (
        "kn u µ lambda gamma Ry Rd Ta Tt Tj Ne Eh Ly Cl Ci Da Ba th rd li pp bp pc gi sv are count strain strains",
        "a0 a_0 E_h W_90 dpi Bd baud bps statF statH statmho statohm",
        "bars chains turns link links rod rods pole poles point points section sections hand hands bag bags",
        "stones circle circles quarter quarters fifth fifths shot shots cup cups quad quads toe toes jig jigs",
    )
    for word in words.split()
)
_ORDINARY = say("Units are written like mm, kN, N/mm2, kN*m, kgf/cm2 or ksi. To multiply by a variable write *.")


def is_firm(word: str) -> bool:
    """Whether `word`, after a number, is taken for a unit even where a variable has that name."""
    return word in FIRM_SYMBOLS or word in _FIRM_SPELLINGS or word in FIRMLY_AMBIGUOUS


def is_listed(word: str) -> bool:
    return (word := _with_micro_sign(word)) in SIZES or word in _SPELLINGS


def _with_micro_sign(word: str) -> str:
    return word.replace("μ", "µ")


def symbols_of(word: str) -> Factors:
    """The symbols that `word` stands for, or none."""
    word = _with_micro_sign(word)
    if word in _SPELLINGS:
        parts = (part.partition("^") for part in _SPELLINGS[word].split())
        return tuple((symbol, Fraction(power or 1)) for symbol, _, power in parts)
    if word not in SIZES:
        found = None if word in AMBIGUOUS or word in _NOT_FROM_PINT else look_up(word)
        # A plural or a prefix settles nothing: kilotons is as open as ton.
        if not found or (found.name in AMBIGUOUS and word.rstrip("s").removeprefix("kilo") == found.name):
            return ()
    return ((word, Fraction(1)),)


def size_of(symbol: str) -> tuple[Dimension, float]:
    if symbol in SIZES:
        return SIZES[symbol]
    found = look_up(symbol)
    assert found
    return found.dimension, found.size


def is_angle(symbol: str) -> bool:
    if symbol in SIZES:
        return symbol in ("rad", "mrad", "µrad", "deg")
    return bool((found := look_up(symbol)) and found.is_angle)


def slips_for(word: str) -> list[str]:
    """The units that `word` may be a slip for. None has another prefix, since that would be another magnitude."""

    def has_same_prefix(other: str) -> bool:
        return other[0] == word[0] or word[0] not in "mM" or word in ("M", "MM")

    if not word:
        return []
    known = [*SIZES, *_SPELLINGS]
    if recased := [each for each in known if each.lower() == word.lower() and has_same_prefix(each)]:
        return recased[:1] if len({symbols_of(each) for each in recased}) == 1 else []
    if word[-1] == word[-2:-1] and word[:-1] in known:
        return [word[:-1]]
    names = (each for each in known if len(each) > 4 and each[:3] == word[:3].lower())
    return closest(word, names, 0.85)[:1]


def unknown_unit(word: str, span: Span = (0, 0)) -> DeriveError:
    stem = word.rstrip("0123456789")
    if stem in AMBIGUOUS:
        return DeriveError(say("{} could mean more than one unit", word), AMBIGUOUS[stem], marks=[(span, "")])
    near = slips_for(stem)
    return DeriveError(
        say("unknown unit {}", word), say("Did you mean {}?", near[0]) if near else _ORDINARY, marks=[(span, "")]
    )
