"""Which text of a Word file a reader cannot see, through its own formatting or through its styles."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from derive.frozen import frozen
from derive.record.archive import Archive
from derive.record.word_text import MATHS, TEXTS, WORD, is_on
from derive.verify.legibility import (
    BLACK,
    LEAST_POINTS,
    WHITE,
    Colour,
    from_hex,
    illegibility,
    measure,
    theme_colours,
    tinted,
)
from derive.words import say

_VALUE = f"{WORD}val"
_DELETED = say("is a tracked deletion")
_REMOVALS = (f"{WORD}del", f"{WORD}moveFrom")
_TEXTS = (*TEXTS, f"{WORD}delText")
_THEME = {"background1": "lt1", "light1": "lt1", "text1": "dk1", "dark1": "dk1"}
_THEME |= {"background2": "lt2", "light2": "lt2", "text2": "dk2", "dark2": "dk2"}
_HIGHLIGHTS = {
    **{"black": "000000", "blue": "0000FF", "cyan": "00FFFF", "green": "00FF00", "magenta": "FF00FF"},
    **{"red": "FF0000", "yellow": "FFFF00", "white": "FFFFFF", "darkBlue": "000080", "darkCyan": "008080"},
    **{"darkGreen": "008000", "darkMagenta": "800080", "darkRed": "800000", "darkYellow": "808000"},
    **{"darkGray": "808080", "lightGray": "C0C0C0"},
}
_POINTS = {"pt": 1.0, "pc": 12.0, "pi": 12.0, "in": 72.0, "cm": 72 / 2.54, "mm": 72 / 25.4}

# Run and paragraph properties by tag.
Properties = dict[str, Element]


@frozen
class _Surround:
    """What a run takes from the page, table and paragraph round it. `styles` are weakest first."""

    ground: Colour
    styles: tuple[Element, ...] = ()
    fault: str = ""


class WordLooks:
    def __init__(self, archive: Archive) -> None:
        root, self._theme = archive.only("styles"), theme_colours(archive.only("theme"))
        styles = root.findall(f"{WORD}style")
        self._styles = {each.get(f"{WORD}styleId"): each for each in styles}
        self._usual = {each.get(f"{WORD}type"): each for each in styles if each.get(f"{WORD}default") in ("1", "true")}
        self._defaults = tuple(root.iterfind(f"{WORD}docDefaults/*"))
        self._merged: dict[tuple[tuple[Element, ...], str], Properties] = {}
        self._faults: dict[tuple[_Surround, str], str] = {}

    def unseen(self, root: Element) -> Iterator[tuple[Element, str]]:
        """Each text element that is out of sight, in order, with the reason."""
        page = self._colour(root.find(f"{WORD}background"), "color", "themeColor", "theme") or WHITE
        pending = [(root, _Surround(page, self._defaults))]
        while pending:
            node, surround = pending.pop()
            if node.tag in (f"{WORD}r", f"{MATHS}r"):
                if fault := surround.fault or self._run_fault(node, surround):
                    yield from ((each, fault) for each in node.iter() if each.tag in _TEXTS)
                    continue
                pending += [(each, surround) for each in node.iterfind(f".//{WORD}txbxContent")]
            else:
                pending += reversed(list(self._inside(node, surround)))

    def _inside(self, node: Element, surround: _Surround) -> Iterator[tuple[Element, _Surround]]:
        if node.tag == f"{WORD}tbl":
            yield from self._cells(node, surround)
            return
        if node.tag == f"{WORD}p":
            surround = self._paragraph(node, surround)
        elif node.tag in _REMOVALS:
            surround = replace(surround, fault=_DELETED)
        elif node.tag == f"{MATHS}phant" and any(not is_on(each) for each in node.iterfind(f"*/{MATHS}show")):
            surround = replace(surround, fault=say("is a phantom"))
        yield from ((each, surround) for each in node if len(each) and not each.tag.endswith("Pr"))

    def _chain(self, kind: str, named: Element | None) -> tuple[Element, ...]:
        """A style after those that it is based on."""
        style = self._styles.get(None if named is None else named.get(_VALUE, ""), self._usual.get(kind))
        chain: list[Element] = []
        while style is not None and style not in chain and len(chain) < 100:
            chain.insert(0, style)
            style = next((self._styles.get(each.get(_VALUE)) for each in style.iterfind(f"{WORD}basedOn")), None)
        return tuple(chain)

    def _properties(self, styles: tuple[Element, ...], own: Element | None, kind: str) -> Properties:
        if (styles, kind) not in self._merged:
            inherited = (each for style in styles for each in style.iterfind(f"{WORD}{kind}/*"))
            self._merged[styles, kind] = {each.tag.removeprefix(WORD): each for each in inherited}
        return self._merged[styles, kind] | {each.tag.removeprefix(WORD): each for each in (() if own is None else own)}

    def _cells(self, table: Element, surround: _Surround) -> Iterator[tuple[Element, _Surround]]:
        chain = self._chain("table", table.find(f"{WORD}tblPr/{WORD}tblStyle"))
        ground = self._shade(self._properties(chain, table.find(f"{WORD}tblPr"), "tblPr")) or surround.ground
        regions = [each for style in chain for each in style.iterfind(f"{WORD}tblStylePr")]
        for down, row in enumerate(_nearest(table, f"{WORD}tr")):
            fault = surround.fault or _row_fault(self._properties(chain, row.find(f"{WORD}trPr"), "trPr"))
            for across, cell in enumerate(_nearest(row, f"{WORD}tc")):
                kinds = (
                    "wholeTable",
                    f"band{2 - down % 2}Horz" * (down > 0),
                    "firstCol" * (not across),
                    "firstRow" * (not down),
                )
                styles = (*chain, *(each for kind in kinds for each in regions if each.get(f"{WORD}type") == kind))
                own = self._properties(styles, cell.find(f"{WORD}tcPr"), "tcPr")
                is_covered = any(own[tag].get(_VALUE) != "restart" for tag in ("vMerge", "hMerge") if tag in own)
                reason = fault or (
                    _DELETED if "cellDel" in own else say("lies under a merged cell") if is_covered else ""
                )
                yield cell, _Surround(self._shade(own) or ground, (*surround.styles, *styles), reason)

    def _paragraph(self, paragraph: Element, surround: _Surround) -> _Surround:
        styles = (*surround.styles, *self._chain("paragraph", paragraph.find(f"{WORD}pPr/{WORD}pStyle")))
        own = self._properties(styles, paragraph.find(f"{WORD}pPr"), "pPr")
        spacing = own.get("spacing", Element("none"))
        is_flat = spacing.get(f"{WORD}lineRule") == "exact" and _points(spacing.get(f"{WORD}line"), 20) < LEAST_POINTS
        return _Surround(
            self._shade(own) or surround.ground,
            styles,
            surround.fault or (say("is on a line too low to read") if is_flat else ""),
        )

    def _run_fault(self, run: Element, surround: _Surround) -> str:
        if any(each.tag in (*_REMOVALS, f"{WORD}delText") for each in run):
            return _DELETED
        direct = next(run.iter(f"{WORD}rPr"), None)  # in an equation it may stand inside a tracked insertion
        key = (surround, "" if direct is None else str([(each.tag, each.attrib) for each in direct]))
        if key not in self._faults:
            self._faults[key] = self._look_fault(direct, surround)
        return self._faults[key]

    def _look_fault(self, direct: Element | None, surround: _Surround) -> str:
        chain = self._chain("character", None if direct is None else direct.find(f"{WORD}rStyle"))
        own = self._properties((*surround.styles, *chain), direct, "rPr")
        # A character style that switches hiding off leaves the paragraph style's in force.
        if is_on(own.get("vanish")) or is_on(self._properties(surround.styles, direct, "rPr").get("vanish")):
            return say("is marked as hidden")
        size, scale, spacing, highlight = (
            own[tag].get(_VALUE, "") if tag in own else "" for tag in ("sz", "w", "spacing", "highlight")
        )
        points = _points(size, 2)
        if measure(scale.rstrip("%"), 100) < 33 or (spacing and _points(spacing, 20) < -points / 3):
            return say("is squeezed too narrow to read")
        ground = from_hex(_HIGHLIGHTS.get(highlight)) or self._shade(own) or surround.ground
        automatic = WHITE if sum(ground) < 1 else BLACK
        return illegibility(points, self._colour(own.get("color"), "val", "themeColor", "theme") or automatic, ground)

    def _shade(self, properties: Properties) -> Colour | None:
        shade = properties.get("shd")
        if shade is None or shade.get(_VALUE) == "nil":
            return None
        if shade.get(_VALUE) == "solid":
            return self._colour(shade, "color", "themeColor", "theme") or BLACK
        return self._colour(shade, "fill", "themeFill", "themeFill")

    def _colour(self, node: Element | None, plain: str, themed: str, prefix: str) -> Colour | None:
        """The attributes `prefix`Tint and `prefix`Shade say how much of a theme's colour is kept."""
        if node is None:
            return None
        name = node.get(WORD + themed, "")
        if not (colour := self._theme.get(_THEME.get(name, name))):
            return from_hex(node.get(WORD + plain))
        tint, shade = ((from_hex(node.get(WORD + prefix + end, "") * 3) or WHITE)[0] for end in ("Tint", "Shade"))
        return tinted(colour, shade - tint)


def _nearest(parent: Element, tag: str) -> Iterator[Element]:
    """The rows of a table or the cells of a row, which a content control may wrap."""
    pending = list(reversed(parent))
    while pending:
        if (node := pending.pop()).tag == tag:
            yield node
        else:
            pending += reversed(node)


def _points(text: str | None, in_a_point: int) -> float:
    """A length in Word's own fraction of a point, or with a unit. Word's size where none is given is 10 pt."""
    if length := re.fullmatch("(.+)(pt|pc|pi|in|cm|mm)", text or ""):
        return measure(length[1], 10) * _POINTS[length[2]]
    return measure(text, 10 * in_a_point) / in_a_point


def _row_fault(properties: Properties) -> str:
    height = properties.get("trHeight", Element("none"))
    if height.get(f"{WORD}hRule") == "exact" and _points(height.get(_VALUE), 20) < LEAST_POINTS:
        return say("is in a row too low to read")
    return _DELETED if "del" in properties else say("is in a hidden row") if is_on(properties.get("hidden")) else ""
