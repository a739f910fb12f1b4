"""Boxes as Typst maths. Text goes in as string literals, so none of it can become markup."""

import re

from derive.render.maths.boxes import Accent, Box, Fenced, Fraction, Glyph, Grid, Radical, Row, Scripts, is_tall

_DIGITS = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_CLASSES = {"sign": "normal", "operator": "binary", "relation": "relation", "comma": "punctuation"}


def quoted(text: str) -> str:
    return '"' + re.sub(r'[\\"\x00-\x1f]', lambda char: _escaped(char[0]), text) + '"'


def typst_maths(row: Row, display: bool = True) -> str:
    # An operator that opens a continued line keeps its spacing only with something before it.
    lead = "zws " if row and isinstance(row[0], Glyph) and row[0].style == "operator" else ""
    return f"$display({lead}{_row(row)})$" if display else f"${_row(row)}$"


def _escaped(text: str) -> str:
    return "".join(f"\\u{{{ord(char):x}}}" for char in text)


def _row(row: Row) -> str:
    # Beside text, a space in the source is printed: 45 °, B1. M
    return "".join(map(_box, row)) or '""'


def _box(box: Box) -> str:
    match box:
        case Glyph():
            return _glyph(box)
        case Fraction(above, below):
            return f"frac({_row(above)}, {_row(below)})"
        case Radical(body, index):
            return f"root({_row(index)}, {_row(body)})" if index else f"sqrt({_row(body)})"
        case Scripts(base, sub, sup, left):
            named = "".join(f", {key}: {_row(part)}" for key, part in (("b", sub), ("t", sup), ("bl", left)) if part)
            return f"attach({_row(base)}{named})"
        case Fenced(left_mark, body, right_mark):
            size = "" if is_tall(body) else ", size: #1em"
            return f"lr({_escaped(left_mark)} {_row(body)} {_escaped(right_mark)}{size})"
        case Accent(base, mark):
            return f"std.math.accent({_row(base)}, {_escaped(mark)})"
        case Grid(rows):
            cells = "; ".join(", ".join(f"display({_row(cell)})" for cell in line) for line in rows)
            return f"mat(delim: #none, align: #left, column-gap: #1em, row-gap: #0.4em, {cells})"


def _glyph(glyph: Glyph) -> str:
    text = glyph.text
    if text == "√":  # alone, the font's radical hangs below the line
        return 'sqrt(#hide("1")#h(-0.5em))'
    match glyph.style:
        case "variable" | "large":
            return _escaped(text)
        case "space":
            return "thin " if text == "\u2009" else "med "
        case "function":
            return f"op({quoted(text)})"
        case "number" if _DIGITS.fullmatch(text):  # Typst sets them alike, and sooner
            return text
        case "number" | "text":
            # As a plain atom, text takes none of the spaces that Typst puts round words.
            return f'class("normal", upright({quoted(text)}))'
        case "operator" if text == "·":
            return 'class("normal", #h(0.1em) dot.op #h(0.1em))'
    return f'class("{_CLASSES[glyph.style]}", {_escaped(text)})'
