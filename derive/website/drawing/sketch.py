"""A sketch, reduced to drawing: it can neither run script nor load anything, even opened by itself."""

import re
from xml.etree import ElementTree

from derive.catalogue.declarations import Source
from derive.errors import DeriveError, Location, located
from derive.files import Access, read_text
from derive.words import say

_SVG = "http://www.w3.org/2000/svg"
_XLINK_HREF = "{http://www.w3.org/1999/xlink}href"
_DRAWING = re.compile(
    "svg|g|defs|symbol|use|title|desc|style|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|"
    "marker|pattern|clipPath|mask|linearGradient|radialGradient|stop"
)
_INSIDE = re.compile(r"#|data:image/(png|jpeg|gif|webp)[;,]")
# A backslash could spell any of the others.
_LOADS = re.compile(r"""@import|image-set|\\|url\((?!\s*["']?#)""", re.IGNORECASE)


def read_sketch(source: Source, file: str = "sketch.svg") -> bytes | None:
    if source.folder is None or not (path := source.folder / file).exists():
        return None
    with located(Location(str(path))):
        text = read_text(Access.of([source.folder]).resolve(file, source.folder))
    hint = say("Save the sketch as plain SVG.")
    if "<!ENTITY" in text:
        line = text.count("\n", 0, text.index("<!ENTITY")) + 1
        raise DeriveError(say("a sketch cannot declare entities"), hint, Location(str(path), line))
    try:
        root = ElementTree.fromstring(text)
        if root.tag not in ("svg", f"{{{_SVG}}}svg"):
            raise DeriveError(say("this is not an SVG drawing"), hint, Location(str(path), 1))
        _reduce(root)
        root.set("xmlns", _SVG)
        return ElementTree.tostring(root, encoding="unicode").encode()
    except ElementTree.ParseError as error:
        cause = str(error).partition(":")[0]
        raise DeriveError(
            say("cannot read the sketch: {}", cause), hint, Location(str(path), error.position[0])
        ) from None
    except RecursionError:
        raise DeriveError(
            say("the sketch's groups are nested too deeply"), say("Ungroup them."), Location(str(path))
        ) from None


def _reduce(element: ElementTree.Element) -> None:
    element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
    named = {"href" if name == _XLINK_HREF else name: value for name, value in element.attrib.items()}
    element.attrib = {
        name: value
        for name, value in named.items()
        if not name.lower().startswith(("on", "{"))
        and (_INSIDE.match(value) if name == "href" else not _LOADS.search(value))
    }
    if element.tag == "style":
        rules = "".join(element.itertext())
        element.text, element[:] = "" if _LOADS.search(rules) else rules, []
    element[:] = [child for child in element if _DRAWING.fullmatch(child.tag.removeprefix(f"{{{_SVG}}}"))]
    for child in element:
        _reduce(child)
