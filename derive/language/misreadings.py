"""Text with two sensible readings. It keeps the one that the grammar gives, and the reader is told of the other."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Negate, Node, Number, children, is_literal, walk
from derive.notices import Notice
from derive.units.doubts import unit_doubts
from derive.units.kinds import NUMBER, Dimension, Kind
from derive.units.unit import parse_unit
from derive.words import Words

_MOST_GRAVITIES = 10
_USUAL_DIVISORS = (1e3, 1e6, 1e9)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?")


def misreadings(tree: Node, text: str, kind: Kind | None = None, shown_in: str | None = None) -> list[Notice]:
    """`text` is what the spans of `tree` point into, `kind` the tree's if known, and `shown_in` the unit of ->."""
    found = [*doubts_of_units(tree), *unit_doubts(shown_in or "")]
    if "/" in text:
        # A unit after -> settles the reading. One that does not fit is an error, which these warnings explain.
        is_free = shown_in is None or (isinstance(kind, Dimension) and parse_unit(shown_in).dimension != kind)
        found += _fractions(tree, text, is_free)
        if is_free and isinstance(kind, Dimension):
            found += _unit_of_result(tree, text, kind)
    if "-" in text:
        found += _feet_minus_inches(tree, text)
    if re.search("[0-9],[0-9]", text):
        found += _commas(tree, text)
    return list(dict.fromkeys(found))


def doubts_of_units(tree: Node) -> Iterator[Notice]:
    """The warnings that a stated value carries with it, however it was typed."""
    for number in walk(tree):
        if isinstance(number, Number) and number.unit:
            yield from (*unit_doubts(number.unit), *alternating_bars(number.label))
            if number.unit == "g" and 0 < float(number.text) < _MOST_GRAVITIES:
                yield _gram(number.text)


def alternating_bars(written: str) -> Iterator[Notice]:
    """On a Japanese drawing, the two sizes of D10+D13@200 take turns."""
    if found := re.fullmatch(r"(D[0-9]+(?:\+D[0-9]+)+)-?@([0-9.]+)", written):
        sizes = found[1].split("+")
        both, spacing = "+".join(f"1-{each}" for each in sizes), float(found[2])
        together, in_turn = f"{both}@{spacing:g}", f"{both}@{spacing * len(sizes):g}"
        text = Words(
            f"{written} is read as one bar of each size every {spacing:g} mm, and not as bars that take turns. "
            f"Write {in_turn} for bars that take turns, or {together} to keep this reading.",
            f"{written} は交互配筋ではなく、{spacing:g} mm ごとに各1本として計算した。"
            f"交互配筋なら {in_turn}、このままでよければ {together} と書く。",
        )
        yield Notice("alternating-bars", text)


def _gram(number: str) -> Notice:
    text = Words(
        f"{number} g is read as a mass in grams, and not as an acceleration. "
        f"Write {number} g_0 for a multiple of gravity, or {number} gram to keep this reading.",
        f"{number} g は加速度ではなく、質量（グラム）として計算した。"
        f"重力加速度の倍数なら {number} g_0、このままでよければ {number} gram と書く。",
    )
    return Notice("gram-or-gravity", text)


def _typed(node: Node, text: str) -> str:
    return text[node.span[0] : node.span[1]]


def _is_bare(node: Node, text: str) -> bool:
    """A whole number with no unit, and no brackets round it."""
    return isinstance(node, Number) and _typed(node, text).isdigit()


def _last_factor(node: Node) -> Node:
    while isinstance(node, Negate) or (isinstance(node, Binary) and node.op != "^"):
        node = children(node)[-1]
    return node


def _first_factor(node: Node) -> Node:
    while isinstance(node, Binary):
        node = node.left
    return node


def _divisor_with_unit(node: Node, text: str) -> Number | None:
    """The `2 m` of `1/2 m`, unless brackets have settled that it is one divisor."""
    if isinstance(node, Binary) and node.op == "/" and isinstance(number := node.right, Number) and number.unit:
        return None if number.empirical or number.label or _typed(number, text).startswith("(") else number
    return None


def _is_fraction(node: Node, text: str) -> bool:
    divisor = _divisor_with_unit(node, text)
    if not (divisor and divisor.text.isdigit() and int(divisor.text) > 1):
        return False
    dividend = _last_factor(children(node)[0])
    return _is_bare(dividend, text) and ")" not in text[dividend.span[1] : divisor.span[0]]


def _fractions(node: Node, text: str, is_free: bool) -> Iterator[Notice]:
    """`is_free` where the dimension check would have passed the other reading too."""
    if _is_fraction(node, text):
        assert isinstance(node, Binary) and isinstance(node.right, Number)
        unit, dividend = parse_unit(node.right.unit), _last_factor(node.left)
        if (is_free or unit.dimension == NUMBER) and (unit.dimension, unit.scale) != (NUMBER, 1):
            above = _typed(dividend, text)
            yield _unit_divides(above, node.right, f"({above}/{node.right.text}) {unit.text}")
    alike = _alike_parts(node)
    # Beside a term that is not in doubt, only one reading has its dimension.
    is_settled = any(not _holds_fraction(part, text) and part != Number("0") for part in alike)
    name = node.function if isinstance(node, Call) else ""
    takes_any = bool(alike) or name in ("sqrt", "abs") or name not in FUNCTIONS or FUNCTIONS[name].yields
    is_typed = "." in name or not takes_any
    for child in children(node):
        is_open = isinstance(node, Logic) or (is_free and not is_typed)
        yield from _fractions(child, text, is_open and not (is_settled and child in alike))


def _alike_parts(node: Node) -> Sequence[Node]:
    match node:
        case Binary("+" | "-") | Compare() | ListOf() | Call("min" | "max"):
            return children(node)
        case Call("floor" | "ceil", (_, _) as parts):
            return parts
        case Call("if", args):
            return (*args[1::2], *args[-1:])
    return ()


def _holds_fraction(node: Node, text: str) -> bool:
    return any(_is_fraction(part, text) for part in walk(node))


def _unit_of_result(tree: Node, text: str, kind: Dimension) -> Iterator[Notice]:
    """`w*L^2/8 kN*m`, whose unit was meant for the result. `L/200 mm` is more often a count, and stays quiet."""
    node = tree.operand if isinstance(tree, Negate) else tree
    if not (divisor := _divisor_with_unit(node, text)) or _is_fraction(node, text):
        return
    dividend, unit, size = children(node)[0], parse_unit(divisor.unit), float(divisor.text)
    match dividend:
        case Binary("*", left, right):
            is_formula = not (is_literal(left) or is_literal(right))
        case _:
            is_formula = isinstance(dividend, Binary) and dividend.op == "^"
    if size == 1 or is_literal(dividend) or not (is_formula or 1 < size <= 12 or size in _USUAL_DIVISORS):
        return
    whole = text[tree.span[0] : dividend.span[1]]
    if unit.dimension == NUMBER:
        if unit.scale != 1 and not unit.is_angle:
            yield _unit_divides(whole, divisor, f"{whole}/{divisor.text} -> {unit.text}")
    elif kind == NUMBER:
        yield _unit_divides(whole, divisor, f"{whole}/{divisor.text} -> {unit.text}")
    elif kind == unit.dimension**-1 and unit.dimension != Dimension(time=1):
        yield _unit_divides(whole, divisor, f"{whole}/{divisor.text}*(1 {unit.text})")


def _unit_divides(dividend: str, divisor: Number, meant: str) -> Notice:
    unit = divisor.unit
    typed, kept = f"{dividend}/{divisor.text} {unit}", f"{dividend}/({divisor.text} {unit})"
    text = Words(
        f"{typed} is divided by {divisor.text} {unit}, so it is not in {unit}. "
        f"Write {meant} for a value in {unit}, or {kept} to keep this reading.",
        f"{typed} は {divisor.text} {unit} で割る式として計算したため、値の単位は {unit} にならない。"
        f"{unit} の値なら {meant}、このままでよければ {kept} と書く。",
    )
    return Notice("unit-in-divisor", text)


def _feet_minus_inches(tree: Node, text: str) -> Iterator[Notice]:
    for node in walk(tree):
        if isinstance(node, Binary) and node.op == "-":
            feet, inches = _last_factor(node.left), _first_factor(node.right)
            if not (isinstance(feet, Number) and isinstance(inches, Number)) or (feet.unit, inches.unit) != (
                "ft",
                "in",
            ):
                continue
            one, other, typed = _typed(feet, text), _typed(inches, text), text[feet.span[0] : inches.span[1]]
            if (typed != f"{one} - {other}" or one[-1] == "'") and one[0] != "(" != other[0]:
                one = one.replace("'", " ft")
                said = Words(
                    f"{typed} is read as a subtraction, and not as feet and inches. "
                    f"Write {one} {other} for the one length, or {one} - {other} to keep this reading.",
                    f"{typed} はフィート・インチの表記ではなく、引き算として計算した。"
                    f"一つの長さなら {one} {other}、このままでよければ {one} - {other} と書く。",
                )
                yield Notice("feet-minus-inches", said)


def _commas(tree: Node, text: str) -> Iterator[Notice]:
    """Only min, max and a list take any number of parts, so elsewhere a stray comma is an error."""
    for node in walk(tree):
        if not (isinstance(node, ListOf) or (isinstance(node, Call) and node.function in ("min", "max"))):
            continue
        parts = children(node)
        gaps = [text[one.span[1] : other.span[0]] for one, other in pairwise(parts)]
        for first, last in _runs(parts, text):
            start, end = _last_factor(parts[first]), _first_factor(parts[last])
            assert isinstance(end, Number)
            number = text[start.span[0] : end.span[0]] + re.split("[^0-9.]", _typed(end, text))[0]
            if not (_THOUSANDS.fullmatch(number) or re.fullmatch("[0-9]+,[0-9]+", number)):
                continue
            left_over = len(parts) - (last - first)
            is_padded = re.search(",0[0-9]", number)
            is_enough = left_over >= 2
            # Where no comma has a space, only a constant that min or max would not need betrays the number.
            is_needless = isinstance(node, Call) and not all(map(is_literal, parts))
            is_needless = is_needless and (_is_bare(parts[first], text) or _is_bare(parts[last], text))
            if is_padded or (is_enough and (any(" " in gap for gap in gaps) or is_needless)):
                yield _comma(number)


def _runs(parts: Sequence[Node], text: str) -> Iterator[tuple[int, int]]:
    """The first and last of each run of parts that have nothing but a comma between their digits."""
    first = None
    for index, (one, other) in enumerate(pairwise(parts)):
        before, after = _last_factor(one), _first_factor(other)
        is_tight = _is_bare(before, text) and isinstance(after, Number) and after.span[0] == before.span[1] + 1
        is_tight = is_tight and text[after.span[0]].isdigit()
        if first is not None and not (is_tight and before is one):
            yield first, index
            first = None
        if is_tight and first is None:
            first = index
    if first is not None:
        yield first, len(parts) - 1


def _comma(number: str) -> Notice:
    apart = number.replace(",", ", ")
    meant = [number.replace(",", "")] if _THOUSANDS.fullmatch(number) else []
    meant += [number.replace(",", ".")] if number.count(",") == 1 and "." not in number else []
    text = Words(
        f"The comma in {number} is read as parting two values, and not as part of a number. "
        f"Write {' or '.join(meant)} for one number, or {apart} with a space to keep this reading.",
        f"{number} のカンマは小数点や桁区切りではなく、値の区切りとして計算した。"
        f"一つの数なら {' または '.join(meant)}、このままでよければ空白を入れて {apart} と書く。",
    )
    return Notice("comma-in-number", text)
