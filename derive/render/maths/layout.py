"""A tree laid out as boxes. Brackets and line breaks are decided here, once, for every format."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from derive.errors import DeriveError
from derive.frozen import frozen
from derive.language import tree
from derive.language.functions import FUNCTIONS, SYMBOLIC
from derive.language.names import NAME, name_parts
from derive.language.parser import parse
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Name, Negate, Node, Number, Pi, String
from derive.language.unparse import unparse
from derive.render.maths.boxes import (
    EQUALS,
    SEPARATOR,
    THIN_SPACE,
    WORD_SPACE,
    Box,
    Fenced,
    Fraction,
    Glyph,
    Grid,
    Radical,
    Row,
    Scripts,
    width,
)
from derive.units import spelling
from derive.words import Words

# In em: what is left of an A4 line beside a step's number and a short symbol.
LINE_WIDTH = 36.0
_LISTED_ITEMS = 12

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">"}
_WORDS = {
    "and": Words("and", "かつ"),
    "or": Words("or", "または"),
    "not": Words("not", "否定"),
    "values": Words("({} values)", "（{}個）"),
    "otherwise": Words("otherwise", "その他"),
}
_MINUS, _TIMES = Glyph("−", "sign"), Glyph("×", "operator")
# What belongs to a table or to another sheet, such as storeys.Q[1].
_MEMBER = re.compile(rf"((?:{NAME}\.)+)({NAME})(\[.*\])?")
_WAVES = ("sin", "cos", "tan", "cot", "sinh", "cosh", "tanh")
_OF_COLUMNS = ("total", "running_sum", "previous", "mean", "count")

# A line may break between two pieces, never inside one.
Pieces = list[Row]


def row(node: Node, lang: str = "en", flat: bool = False) -> Row:
    """`node` on one line. `flat` uses slashes for fractions, as in running text."""
    return _joined(_Layout(lang, float("inf"), not tree.names_in(node), flat).pieces(node))


def lines(
    node: Node, lang: str = "en", limit: float = LINE_WIDTH, lead: Row = (), flat: bool = False
) -> tuple[Row, ...]:
    """`node` after `lead`, broken into lines of at most `limit` em."""
    if width(whole := (*lead, *row(node, lang, flat))) <= limit:
        return (whole,)
    pieces = _Layout(lang, limit - 1.5, not tree.names_in(node), flat).pieces(node)
    broken = packed([lead, *pieces] if lead else pieces, limit)
    if len(broken) > 1 and (stub := width(broken[0])) < limit / 5:
        # Rather than leave "1/(1" alone on its line, break further inside.
        pieces = _Layout(lang, limit - 1.5 - stub, not tree.names_in(node), flat).pieces(node)
        broken = packed([lead, *pieces] if lead else pieces, limit)
    return broken


def packed(pieces: Pieces, limit: float) -> tuple[Row, ...]:
    if len(pieces) == 1:
        return (pieces[0],)
    result: list[Row] = []
    used = limit
    for piece in pieces:
        size = width(piece)
        if result and used + size <= limit:
            result[-1] += piece
            used += size
        else:
            result.append(piece)
            used = size
    return tuple(result)


@lru_cache(maxsize=8192)
def symbol(name: str) -> Row:
    """A name or a glossary's `show`."""
    if member := _MEMBER.fullmatch(name):
        return (Glyph(member[1], "text"), *symbol(member[2]), *([Glyph(member[3], "text")] if member[3] else ()))
    if re.match(r"Σ(?:[^\W\d_]|\()", name):
        return (Glyph("Σ", "text"), *symbol(name[1:]))
    if expression := _as_expression(name):
        return row(expression, flat=True)
    if not re.fullmatch(NAME, name):
        return tuple(
            box
            for part in re.findall(rf"{NAME}|.", name)
            for box in (symbol(part) if re.fullmatch(NAME, part) else (Glyph(part, "sign"),))
        )
    parts = name_parts(name)
    if (primed := re.fullmatch(r"([^_']+'+)([^_'].*)", name)) and len(name_parts(primed[1]).base) <= 2:
        parts = name_parts(f"{primed[1]}_{primed[2]}")  # in f'c the prime sets the subscript apart
    # One or two letters are a variable (EI, ΔL); a longer word, or Japanese, stands upright.
    italic = len(parts.base) <= 2 and all(char.isalpha() and char < "\u0400" for char in parts.base)
    base = tuple(Glyph(char, "variable") for char in parts.base) if italic else (Glyph(parts.base, "text"),)
    if not (parts.subscript or parts.left_subscript or parts.primes):
        return base
    sub, left = ((Glyph(text, "text"),) if text else () for text in (parts.subscript, parts.left_subscript))
    return (Scripts(base, sub, (Glyph("′" * parts.primes, "sign"),) if parts.primes else (), left),)


def unit_row(unit: str, after_number: bool = False) -> Row:
    """A unit, upright. Whole powers are superscript characters; MPa^0.5 gets a real exponent."""
    boxes: list[Box] = []
    # After a number, 1/m would read as one more digit.
    printed = spelling.printed(unit).removeprefix("1" if after_number else "")
    for text, power in re.findall(r"([^^]+)(?:\^\(?([0-9./]*[0-9])\)?)?", printed):
        boxes.append(Scripts((Glyph(text, "text"),), sup=(Glyph(power, "text"),)) if power else Glyph(text, "text"))
    return tuple(boxes)


def _joined(pieces: Pieces) -> Row:
    return pieces[0] if len(pieces) == 1 else tuple(box for piece in pieces for box in piece)


def _after(lead: Row, pieces: Pieces) -> Pieces:
    return [lead + pieces[0], *pieces[1:]]


def _number(node: Number) -> Row:
    if node.label:
        return (Glyph(node.label, "text"),)
    mantissa, _, exponent = (node.shown or node.text).partition("e")
    boxes: Row = (Glyph(("0" + mantissa if mantissa[0] == "." else mantissa).rstrip("."), "number"),)
    if exponent:
        power = (*([_MINUS] if exponent[0] == "-" else ()), Glyph(exponent.lstrip("+-0") or "0", "number"))
        boxes += (Glyph("×", "sign"), Scripts((Glyph("10", "number"),), sup=power))
    if node.unit and not node.empirical:
        boxes += unit_row(node.unit) if node.unit == "deg" else (THIN_SPACE, *unit_row(node.unit, after_number=True))
    return boxes


def _level(node: Node) -> int:
    """How tightly the printed form binds, which for a number or a name can differ from the written one."""
    match node:
        case Number(text, unit, empirical, label, shown):
            is_product = "e" in (shown or text) or (unit and not empirical)
            return tree.SUM if label else tree.PRODUCT if is_product else tree.ATOM
        case Name(_, show) if show.startswith("Σ") and not show.startswith("Σ("):
            return tree.NEGATION  # Σw·h would read as the sum of the products
        case Name(text, show) if _MEMBER.fullmatch(show or text) or re.fullmatch(rf"{NAME}\[-?[0-9]+\]", show or text):
            return tree.ATOM
        case Name(text, show) if expression := _as_expression(show or text):
            return _level(expression)
        case Name(_, show) if show and not re.fullmatch(NAME, show):
            return tree.SUM if re.search("[-+]", show) else tree.PRODUCT
        case Call("num", (inner, _)):
            return _level(inner)
        case Call("integrate" | "sum" | "diff" | "if", (_, _, *_)):
            return tree.NEGATION
    return tree.precedence(node)


@lru_cache(maxsize=8192)
def _as_expression(name: str) -> Node | None:
    """A step may be named as it was typed: M(L/2), w_1*h. A glossary's M/(Qd) is no such text."""
    with suppress(DeriveError):
        if re.search(r"[-+*/^(]", name) and re.sub(r"\s", "", unparse(node := parse(name))) == re.sub(r"\s", "", name):
            return None if isinstance(node, Name) else node  # M_i[-1] is one name
    return None


def _is_quotient(node: Node) -> bool:
    """After a slash, brackets keep a/b·c from reading as a/(b·c)."""
    if isinstance(node, Call) and node.function == "num":
        return _is_quotient(node.args[0])
    return (isinstance(node, Binary) and node.op == "/") or (
        isinstance(node, Name) and "/" in node.show and _level(node) < tree.ATOM
    )


def _closed_off(pieces: Pieces) -> Pieces:
    """Before a product or a slash, sin²x gets its brackets back, so that it ends where it should."""
    match pieces[-1][-2:]:
        case (Scripts((Glyph(_, "function"),)), argument) if not isinstance(argument, Fenced):
            return [*pieces[:-1], (*pieces[-1][:-1], Fenced("(", (argument,), ")"))]
    return pieces


def _starts_with_digit(node: Node) -> bool:
    while isinstance(node, Binary) and node.op not in "+-":
        node = node.left
    return isinstance(node, Number)


def _is_whole(number: Number) -> bool:
    return not number.unit and (number.shown or number.text).isdecimal()


def _is_letter(box: Box) -> bool:
    return getattr(box.base[0] if isinstance(box, Scripts) else box, "style", "") == "variable"


@frozen
class _Layout:
    lang: str
    limit: float
    numeric: bool
    flat: bool = False

    @property
    def flattened(self) -> "_Layout":
        return self if self.flat else _Layout(self.lang, self.limit, self.numeric, True)

    def fits(self, boxes: Row) -> bool:
        return self.limit == float("inf") or width(boxes) <= self.limit

    def pieces(self, node: Node) -> Pieces:
        """One piece if the whole fits on a line, so that breaks fall at the outermost operators."""
        parts = self.parts(node)
        return [whole] if len(parts) > 1 and self.fits(whole := _joined(parts)) else parts

    def operand(self, node: Node, level: int) -> Pieces:
        pieces = self.pieces(node)
        stacked = len(pieces) == 1 and len(pieces[0]) == 1 and isinstance(pieces[0][0], Fraction)
        return self.fenced(pieces) if _level(node) < level and not (stacked and level < tree.ATOM) else pieces

    def fenced(self, pieces: Pieces, left: str = "(", right: str = ")") -> Pieces:
        if len(pieces) == 1:
            return [(Fenced(left, pieces[0], right),)]
        return [(Glyph(left, "sign"), *pieces[0]), *pieces[1:-1], (*pieces[-1], Glyph(right, "sign"))]

    def word(self, word: str) -> Row:
        return (WORD_SPACE, Glyph(_WORDS[word].get(self.lang), "text"), WORD_SPACE)

    def listed(self, items: list[Pieces]) -> Pieces:
        pieces = [piece for item in items[:-1] for piece in (*item[:-1], (*item[-1], SEPARATOR))] + (
            items[-1] if items else [()]
        )
        return [whole] if self.fits(whole := _joined(pieces)) else pieces

    def parts(self, node: Node) -> Pieces:
        match node:
            case Number():
                return [_number(node)]
            case Name(text, show):
                return [symbol(show or text)]
            case Pi():
                return [(Glyph("π", "variable"),)]
            case String(text):
                return [(Glyph(f"“{text}”", "text"),)]
            case Negate(operand):
                return _after((_MINUS,), self.operand(operand, tree.PRODUCT))
            case Binary("+" | "-" as op, left, right):
                sign = Glyph("+" if op == "+" else "−", "operator")
                is_closed = isinstance(right, Call) and right.function == "integrate"  # by its dx
                after = self.operand(right, tree.SUM if is_closed else tree.PRODUCT)
                return self.operand(left, tree.SUM) + _after((sign,), after)
            case Binary("*", left, right):
                return self.product(left, right)
            case Binary("/", left, right):
                return self.quotient(left, right)
            case Binary(_, base, exponent):
                return self.power(base, exponent)
            case Compare(ops, operands):
                pieces = self.operand(operands[0], tree.SUM)
                for sign_text, operand in zip(ops, operands[1:], strict=True):
                    relation = Glyph(_RELATIONS[sign_text], "relation")
                    pieces = pieces + _after((relation,), self.operand(operand, tree.SUM))
                return pieces
            case Logic("not", (operand,)):
                return _after(self.word("not")[1:], self.operand(operand, tree.ATOM))
            case Logic(word, (first, *others)):
                # Where and meets or, brackets spare the reader the rule.
                rest = [piece for other in others for piece in _after(self.word(word), self.operand(other, tree.NOT))]
                level = tree.precedence(first) if tree.precedence(first) == tree.precedence(node) else tree.NOT
                return self.operand(first, level) + rest
            case ListOf(items) if len(items) > _LISTED_ITEMS:
                shown: list[Pieces] = [*map(self.pieces, items[:5]), [(Glyph("…", "text"),)], self.pieces(items[-1])]
                count = Glyph(_WORDS["values"].get(self.lang).format(len(items)), "text")
                return [*self.fenced(self.listed(shown), "[", "]"), (WORD_SPACE, count)]
            case ListOf(items):
                return self.fenced(self.listed([self.pieces(item) for item in items]), "[", "]")
            case Call():
                return self.call(node)
        raise TypeError(node)

    def product(self, left: Node, right: Node) -> Pieces:
        before = _closed_off(self.operand(left, tree.POWER if _is_quotient(left) else tree.PRODUCT))
        after = self.operand(right, tree.PRODUCT if isinstance(right, Number) else tree.POWER)
        if self.numeric or _starts_with_digit(right):
            return before + _after((_TIMES,), after)
        if isinstance(left, Number) and _level(left) == tree.ATOM and isinstance(after[0][0], Radical):
            return _after(_joined(before), after)
        return before + _after((Glyph("·", "operator"),), after)

    def quotient(self, left: Node, right: Node) -> Pieces:
        if not self.flat:
            above, below = self.flattened.pieces(left), self.flattened.pieces(right)
            if len(above) == len(below) == 1:
                return [(Fraction(above[0], below[0]),)]
        flat = self.flattened
        before = _closed_off(flat.operand(left, tree.POWER if _is_quotient(left) else tree.PRODUCT))
        return before + _after((Glyph("/", "sign"),), flat.operand(right, tree.POWER))

    def power(self, base: Node, exponent: Node) -> Pieces:
        raised = self.flattened.pieces(exponent)
        function = base.function if isinstance(base, Call) else ""
        # Only a whole power stands on the name, for tan⁻¹ is atan.
        if isinstance(base, Call) and function in _WAVES and isinstance(exponent, Number) and _is_whole(exponent):
            name, argument = (Scripts(_function_name(function), sup=raised[0]),), self.pieces(base.args[0])
            is_bare = isinstance(base.args[0], Name) and len(argument[0]) == 1 and _is_letter(argument[0][0])
            return _after(name, argument if is_bare else self.fenced(argument))
        # ln(x)² could be the logarithm of x².
        is_open = function in FUNCTIONS and FUNCTIONS[function].rule in ("pure", "root")
        pieces = self.operand(base, tree.ATOM + (is_open and base != Call("exp", (Number("1"),))))
        last = pieces[-1][-1]
        if (isinstance(last, Scripts) and last.sup) or (isinstance(base, Name) and len(pieces[-1]) > 1):
            pieces = self.fenced(pieces)
            last = pieces[-1][-1]
        if len(raised) == 1:
            scripted = replace(last, sup=raised[0]) if isinstance(last, Scripts) else Scripts((last,), sup=raised[0])
            if self.fits((*pieces[-1][:-1], scripted)) or width(raised[0]) < 2:
                return [*pieces[:-1], (*pieces[-1][:-1], scripted)]
        return pieces + _after((Glyph("^", "sign"),), self.fenced(raised))

    def call(self, node: Call) -> Pieces:
        match node.function, node.args:
            case "sqrt", (inner,):
                body = self.pieces(inner)
                return [(Radical(body[0]),)] if len(body) == 1 else _after((Glyph("√", "sign"),), self.fenced(body))
            case "exp", (Number("1", ""),):
                return [(Glyph("e", "text"),)]
            case "abs", (inner,):
                return self.fenced(self.pieces(inner), "|", "|")
            case "num", (inner, _):
                return self.pieces(inner)
            case "if", args if not self.flat and (cases := self.cases(args)):
                return [cases]
            case "integrate", (body, Name() as variable, *limits):
                ends = [_joined(self.flattened.pieces(limit)) for limit in limits]
                sign = Scripts((Glyph("∫", "large"),), *ends[:2]) if ends else Glyph("∫", "large")
                pieces = _after((sign,), self.operand(body, tree.PRODUCT))
                return [*pieces[:-1], (*pieces[-1], THIN_SPACE, Glyph("d", "text"), *self.parts(variable)[0])]
            case "sum", (body, Name() as index, first, last):
                start, end = (_joined(self.flattened.pieces(limit)) for limit in (first, last))
                sign = Scripts((Glyph("∑", "large"),), (*self.parts(index)[0], EQUALS, *start), end)
                return _after((sign,), self.operand(body, tree.PRODUCT))
            case "diff", (body, Name() as variable, *order) if all(isinstance(each, Number) for each in order):
                above: Row = (Glyph("d", "text"),)
                times = order[0] if order else None
                below = (*above, *_joined(self.pieces(Binary("^", variable, times) if times else variable)))
                above = (Scripts(above, sup=self.parts(times)[0]),) if times else above
                return _after((Fraction(above, below),), self.operand(body, tree.ATOM))
        items = [self.pieces(arg) for arg in node.args]
        items += [_after((*symbol(name), EQUALS), self.pieces(value)) for name, value in node.keywords]
        return _after(_function_name(node.function), self.fenced(self.listed(items)))

    def cases(self, args: tuple[Node, ...]) -> Row | None:
        if len(args) > 2 * _LISTED_ITEMS:
            return None
        # Tried unbroken, or each level of nested cases that do not fit would double the work.
        whole = replace(self, limit=float("inf"))
        conditions = [*(_joined(whole.pieces(condition)) for condition in args[:-1:2]), self.word("otherwise")[1:2]]
        values = (_joined(whole.pieces(value)) for value in (*args[1::2], args[-1]))
        cases: Row = (Fenced("{", (Grid(tuple(zip(values, conditions, strict=True))),), ""),)
        return cases if self.fits(cases) else None


def _function_name(name: str) -> Row:
    if name == "log10":
        return (Scripts((Glyph("log", "function"),), (Glyph("10", "number"),)),)
    is_ours = name in FUNCTIONS or name in SYMBOLIC or name in _OF_COLUMNS or "." in name
    return (Glyph(name, "function"),) if is_ours else symbol(name)
