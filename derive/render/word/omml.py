"""Boxes as Office Math, the equations that Word edits."""

from functools import lru_cache

from derive.render.maths.boxes import Accent, Box, Fenced, Fraction, Glyph, Grid, Radical, Row, Scripts, width
from derive.render.office import xml_text

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_NOTHING = Glyph("\u200b", "text")
_MARKS = {"\u0304": "\u0305"}  # Word's own bar
_MOST_ROWS, _MOST_COLUMNS = 255, 63
_WIDER_SPACE = 0.45
_BETWEEN = ("operator", "relation")


def omml(row: Row) -> str:
    return f"<m:oMath>{_row(row)}</m:oMath>"


def drawn_width(row: Row) -> float:
    """In em. LibreOffice sets every space in an equation wide, such as that before a unit."""
    return width(row) + _WIDER_SPACE * _spaces(row)


def _spaces(row: Row) -> int:
    def within(box: Box) -> int:
        match box:
            case Fenced(_, body) | Radical(body) | Scripts(body):
                return _spaces(body)
            case Fraction(above, below):
                return max(_spaces(above), _spaces(below))
            case Grid(rows):
                return max((sum(map(_spaces, cells)) for cells in rows), default=0)
        return int(isinstance(box, Glyph) and box.style == "space")

    return sum(map(within, row))


def displayed(row: Row, alignment: str) -> str:
    """An equation that has its paragraph to itself, and so keeps its fractions at full size."""
    return f'<m:oMathPara><m:oMathParaPr><m:jc m:val="{alignment}"/></m:oMathParaPr>{omml(row)}</m:oMathPara>'


def _row(row: Row) -> str:
    # An operator needs something on each side: Word to space it, and LibreOffice to read it at all.
    if not row or getattr(row[0], "style", "") in _BETWEEN:
        row = (_NOTHING, *row)
    if getattr(row[-1], "style", "") in _BETWEEN:
        row = (*row, _NOTHING)
    for index, box in enumerate(row):
        base = box.base[0] if isinstance(box, Scripts) and len(box.base) == 1 else box
        if isinstance(base, Glyph) and base.style == "large":
            scripts = box if isinstance(box, Scripts) else Scripts(())
            return "".join(map(_box, row[:index])) + _large(base.text, scripts, row[index + 1 :])
    return "".join(map(_box, row))


def _part(tag: str, row: Row) -> str:
    return f"<m:{tag}>{_row(row)}</m:{tag}>"


def _large(sign: str, scripts: Scripts, body: Row) -> str:
    limits = (("sub", scripts.sub), ("sup", scripts.sup))
    hidden = "".join(f'<m:{tag}Hide m:val="1"/>' for tag, row in limits if not row)
    place = "subSup" if sign == "∫" else "undOvr"
    properties = f'<m:naryPr><m:chr m:val="{sign}"/><m:limLoc m:val="{place}"/>{hidden}</m:naryPr>'
    shown = "".join(_part(tag, row) if row else f"<m:{tag}/>" for tag, row in limits)
    return f"<m:nary>{properties}{shown}{_part('e', body)}</m:nary>"


def _box(box: Box) -> str:
    match box:
        case Glyph():
            return _glyph(box)
        case Fraction(above, below):
            return f"<m:f>{_part('num', above)}{_part('den', below)}</m:f>"
        case Radical(body, index):
            degree = _part("deg", index) if index else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{degree}{_part('e', body)}</m:rad>"
        case Scripts(base, sub, sup, left) if left:
            scripts = _part("sub", left) + _part("sup", ())
            return f"<m:sPre>{scripts}{_part('e', (Scripts(base, sub, sup),))}</m:sPre>"
        case Scripts(base, sub, sup) if sub or sup:
            tag = "sSubSup" if sub and sup else "sSub" if sub else "sSup"
            scripts = (_part("sub", sub) if sub else "") + (_part("sup", sup) if sup else "")
            return f"<m:{tag}>{_part('e', base)}{scripts}</m:{tag}>"
        case Scripts(base):
            return _row(base)
        case Fenced(left_mark, body, right_mark):
            marks = f'<m:begChr m:val="{left_mark}"/><m:endChr m:val="{right_mark}"/>'
            return f"<m:d><m:dPr>{marks}</m:dPr>{_part('e', body)}</m:d>"
        case Accent(base, mark):
            return f'<m:acc><m:accPr><m:chr m:val="{_MARKS.get(mark, mark)}"/></m:accPr>{_part("e", base)}</m:acc>'
        case Grid(rows):
            return _matrix(rows)


def _matrix(rows: tuple[tuple[Row, ...], ...]) -> str:
    """One that is too large for Word is made of smaller ones."""
    count = max(map(len, rows), default=1)
    if len(rows) > _MOST_ROWS:
        return _matrix(tuple(((Grid(rows[at : at + _MOST_ROWS]),),) for at in range(0, len(rows), _MOST_ROWS)))
    if count > _MOST_COLUMNS:
        starts = range(0, count, _MOST_COLUMNS)
        return "".join(_matrix(tuple(cells[at : at + _MOST_COLUMNS] for cells in rows)) for at in starts)
    columns = f'<m:mc><m:mcPr><m:count m:val="{count}"/><m:mcJc m:val="left"/></m:mcPr></m:mc>'
    filled = ((*cells, *[()] * (count - len(cells))) for cells in rows)
    lines = "".join(f"<m:mr>{''.join(_part('e', cell) for cell in cells)}</m:mr>" for cells in filled)
    return f"<m:m><m:mPr><m:mcs>{columns}</m:mcs></m:mPr>{lines}</m:m>"


@lru_cache(maxsize=4096)
def _glyph(glyph: Glyph) -> str:
    is_maths = glyph.style in ("variable", "number", "comma", *_BETWEEN) or glyph == Glyph("−", "sign")
    plain = "" if is_maths else "<m:rPr><m:nor/></m:rPr>"
    return f'<m:r>{plain}{_FONT}<m:t xml:space="preserve">{xml_text(glyph.text)}</m:t></m:r>'
