"""Whether text can be read, given its size and the colours that Word and Excel name."""

import colorsys
import math
import re
from xml.etree.ElementTree import Element

from derive.words import say

# Red, green and blue, each from 0 to 1.
Colour = tuple[float, float, float]

BLACK, WHITE = (0.0, 0.0, 0.0), (1.0, 1.0, 1.0)
LEAST_POINTS = 5.0

# As WCAG measures it: yellow on white has 1.1, and a light grey that still reads (BFBFBF) has 1.8.
_LEAST_CONTRAST = 1.6


def measure(text: str | None, otherwise: float) -> float:
    """An attribute's number."""
    try:
        return number if math.isfinite(number := float(text or "")) else otherwise
    except ValueError:
        return otherwise


def from_hex(text: str | None) -> Colour | None:
    if not (text and re.fullmatch("([0-9A-Fa-f]{2}){3,4}", text)):
        return None
    red, green, blue = bytes.fromhex(text[-6:])
    return red / 255, green / 255, blue / 255


def theme_colours(theme: Element) -> dict[str, Colour | None]:
    """By the theme's own names: dk1, lt1, accent1 and so on."""
    found: dict[str, Colour | None] = {"dk1": BLACK, "lt1": WHITE}
    for entry in theme.iterfind("{*}themeElements/{*}clrScheme/*"):
        for colour in entry:
            found[entry.tag.rpartition("}")[2]] = from_hex(colour.get("lastClr") or colour.get("val"))
    return found


def tinted(colour: Colour, tint: float) -> Colour:
    """-1 gives black and 1 white."""
    hue, light, saturation = colorsys.rgb_to_hls(*colour)
    tint = max(-1.0, min(tint, 1.0))
    return colorsys.hls_to_rgb(hue, light + tint * (light if tint < 0 else 1 - light), saturation)


def illegibility(points: float, ink: Colour, ground: Colour) -> str:
    """Why such text cannot be read, or nothing if it can."""
    if points < LEAST_POINTS:
        return say("is set in {:g} pt", points)
    darker, lighter = sorted(map(_luminance, (ink, ground)))
    return say("has the colour of its background") if lighter + 0.05 < _LEAST_CONTRAST * (darker + 0.05) else ""


def _luminance(colour: Colour) -> float:
    red, green, blue = (part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in colour)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
