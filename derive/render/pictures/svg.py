"""A drawing written as SVG, in points with y down the page. The picture is as large as what is drawn on it."""

import re
from html import escape

from derive.errors import display_width
from derive.render.pictures.fonts import FAMILY

BLACK, ACCENT, GREY, TINT = "#000", "#1f4e79", "#555", "#e8eef5"
TEXT_SIZE = 9
_MARGIN = 4
_SUBSCRIPT = re.compile(r"(?<=\w)_([\w,]*\w)")

Point = tuple[float, float]


def text_width(text: str) -> float:
    """A generous guess, since a browser or Word may use another font."""
    return (0.58 * display_width(text.replace("_", "")) + 0.4 * sum(map(text.count, "×→−mMW@"))) * TEXT_SIZE


class Canvas:
    def __init__(self) -> None:
        self.shapes: list[str] = []
        self.reached: list[Point] = []

    def line(self, *points: Point, width: float = 0.5, colour: str = BLACK) -> None:
        self._path(points, "", f'stroke="{colour}" stroke-width="{width:.2f}"')

    def polygon(self, *points: Point, width: float = 0.8, colour: str = BLACK, fill: str = "none") -> None:
        self._path(points, "Z", f'stroke="{colour}" stroke-width="{width:.2f}" fill="{fill}"')

    def _path(self, points: tuple[Point, ...], end: str, look: str) -> None:
        self.reached += points
        self.shapes.append(f'<path d="M{"L".join(f"{x:.2f} {y:.2f}" for x, y in points)}{end}" {look}/>')

    def circle(self, x: float, y: float, radius: float, is_solid: bool = False) -> None:
        self.reached += [(x - radius, y - radius), (x + radius, y + radius)]
        look = f'fill="{BLACK}"' if is_solid else f'fill="#fff" stroke="{BLACK}" stroke-width="0.8"'
        self.shapes.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" {look}/>')

    def hoop(self, left: float, top: float, right: float, bottom: float, width: float) -> None:
        place = f'x="{left:.2f}" y="{top:.2f}" width="{right - left:.2f}" height="{bottom - top:.2f}"'
        self.shapes.append(f'<rect {place} rx="{1.5 * width:.2f}" stroke="{ACCENT}" stroke-width="{width:.2f}"/>')

    def head(self, tip: Point, towards: Point, size: float) -> None:
        """An arrow's head, pointing along the unit vector `towards`."""
        (x, y), (dx, dy) = tip, towards
        wings = [(x - size * (dx + side * dy), y - size * (dy - side * dx)) for side in (0.33, -0.33)]
        self.polygon(tip, *wings, width=0.2, colour=ACCENT, fill=ACCENT)

    def text(self, x: float, y: float, text: str, anchor: str = "middle") -> None:
        """`y` is the middle of the line. `M_u` gets a subscript."""
        width = text_width(text)
        left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self.reached += [(left, y - TEXT_SIZE * 0.6), (left + width, y + TEXT_SIZE * 0.7)]
        first, *rest = _SUBSCRIPT.split(escape("".join(filter(str.isprintable, text))))
        for low, after in zip(rest[::2], rest[1::2], strict=True):
            first += f'<tspan dy="2" font-size="6.5">{low}</tspan><tspan dy="-2">{after}</tspan>'
        place = f'x="{x:.2f}" y="{y + TEXT_SIZE * 0.36:.2f}" text-anchor="{anchor}"'
        self.shapes.append(f'<text {place} fill="{BLACK}">{first}</text>')

    def measure(self, *points: Point) -> None:
        """A dimension line, with a slash at each point."""
        self.line(points[0], points[-1], width=0.4, colour=GREY)
        for x, y in points:
            self.line((x - 2, y + 2), (x + 2, y - 2), width=0.7)

    def svg(self) -> bytes:
        xs, ys = zip(*self.reached, strict=True)
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        width, height = max(xs) + _MARGIN - left, max(ys) + _MARGIN - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
            f'viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" font-family="{FAMILY}, Arial, sans-serif" '
            f'font-size="{TEXT_SIZE}" fill="none" stroke-linejoin="round">'
            f'<rect x="{left:.1f}" y="{top:.1f}" width="{width:.1f}" height="{height:.1f}" fill="#fff"/>'
            f"{''.join(self.shapes)}</svg>"
        ).encode()


def tier_for(left: float, right: float, tiers: list[list[tuple[float, float]]]) -> int:
    """The first of `tiers` with room for this stretch, which it then takes. There may be a new one."""
    free = (
        n for n, taken in enumerate(tiers) if all(right <= low + 0.01 or high <= left + 0.01 for low, high in taken)
    )
    if (number := next(free, len(tiers))) == len(tiers):
        tiers.append([])
    tiers[number].append((left, right))
    return number
