"""Rounding for display: half-up, as on paper."""

from decimal import ROUND_HALF_UP, Context, Decimal

from derive.language.statements import Precision

_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def _decimal(value: float, precision: Precision) -> Decimal:
    # 205000 × 0.00149 is 305.45 on paper and just under it in binary, so the noise goes first.
    if precision.decimals or precision.count < 12:
        return Decimal(f"{value:.{12 if precision.decimals else min(12, precision.count + 6)}e}")
    return Decimal(repr(value))


def rounded(value: float, precision: Precision) -> Decimal:
    exact = _decimal(float(value), precision)
    if precision.decimals:
        return exact.quantize(Decimal(1).scaleb(-precision.count), context=_WIDE)
    short = Context(prec=precision.count, rounding=ROUND_HALF_UP).plus(exact)
    # Trailing zeros are kept only where they say that something was rounded off.
    return short.normalize(_WIDE) if short == exact else short


def number_text(number: Decimal, plain: bool = False) -> str:
    """`205000`, `0.00149`, or `298.3e6` with the exponent a multiple of three."""
    if number == 0:
        return f"{abs(number):f}" if plain else "0"
    if -4 <= number.adjusted() < 6 or (plain and number.adjusted() < 15):
        return f"{number:f}"
    number = number.normalize(_WIDE) if plain else number  # decimals mean nothing at this size
    exponent = number.adjusted() // 3 * 3
    return f"{number.scaleb(-exponent, _WIDE):f}e{exponent}"


def round_text(value: float, precision: Precision) -> str:
    return number_text(rounded(value, precision), plain=precision.decimals)


def significant(value: float, digits: int = 4) -> str:
    return round_text(value, Precision(digits))
