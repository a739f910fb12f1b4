"""The grammar of expressions."""

from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from derive.errors import DeriveError, Location, located
from derive.language.tokens import Token, scan
from derive.language.tree import Binary, Call, Compare, ListOf, Logic, Name, Negate, Node, Number, depth
from derive.typing_forms import fold
from derive.units import spelling
from derive.words import say

MAX_DEPTH = 100

# How tightly each operator binds. A leading minus takes the whole product, so -w*L/2 prints as one negative fraction.
_EITHER, _BOTH, _DENIAL, _COMPARISON, _SUM, _TERM, _PRODUCT, _FACTOR = range(8)
_LEVELS = {"OR": _EITHER, "AND": _BOTH, "COMPARE": _COMPARISON, "PLUS": _SUM, "MINUS": _SUM}
_LEVELS |= {"TIMES": _PRODUCT, "DIVIDE": _PRODUCT, "POWER": _FACTOR}
_SIGNS: dict[str, Literal["+", "-", "*", "/", "^"]] = {"+": "+", "-": "-", "*": "*", "/": "/", "^": "^", "**": "^"}


@dataclass
class _Parser:
    text: str
    tokens: list[Token]
    index: int = 0

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.index + ahead].kind if self.index + ahead < len(self.tokens) else ""

    def take(self, *kinds: str) -> Token:
        if not self.peek():
            raise _unfinished(self.tokens)
        token = self.tokens[self.index]
        if token.kind not in kinds:
            raise _unexpected(self.text, token, self.tokens[self.index - 1] if self.index else None)
        self.index += 1
        return token

    def sign(self) -> str:
        return str(self.take(self.peek()).value)

    def expression(self, least: int = _EITHER) -> Node:
        """As much as operators of the level `least`, or tighter, hold together."""
        left = self.operand(least)
        while (level := _LEVELS.get(self.peek(), -1)) >= least:
            signs, right = [self.sign()], self.expression(min(level + 1, _FACTOR))
            operands = [left, right]
            while level == _COMPARISON and self.peek() == "COMPARE":
                signs.append(self.sign())
                operands.append(self.expression(_SUM))
            span = left.span[0], operands[-1].span[1]
            if level == _COMPARISON:
                left = Compare(tuple(signs), tuple(operands), span=span)
            elif level < _COMPARISON:
                left = Logic("or" if level == _EITHER else "and", (left, right), span=span)
            else:
                left = Binary(_SIGNS[signs[0]], left, right, span=span)
        return left

    def operand(self, least: int) -> Node:
        token = self.take("ATOM", "NAME", "OPEN", "OPEN_LIST", "PLUS", "MINUS", "NOT" if least <= _DENIAL else "")
        start = token.span[0]
        match token.kind, token.value:
            case "NOT", _:
                inner = self.expression(_DENIAL)
                return Logic("not", (inner,), span=(start, inner.span[1]))
            case "PLUS" | "MINUS", _:
                inner = self.expression(max(least, _TERM))
                return inner if token.kind == "PLUS" else Negate(inner, span=(start, inner.span[1]))
            case "OPEN", _:
                return replace(self.expression(), span=(start, self.take("CLOSE").span[1]))
            case "OPEN_LIST", _:
                items = [self.expression()]
                while self.goes_on("CLOSE_LIST"):
                    items.append(self.expression())
                return ListOf(tuple(items), span=(start, self.take("CLOSE_LIST").span[1]))
            case "NAME", Name(function) if self.peek() == "OPEN":
                return self.call(function, start)
        assert isinstance(token.value, Node)
        return token.value

    def goes_on(self, closer: str) -> bool:
        """Past a comma, unless it is only a trailing one."""
        return self.peek() == "COMMA" and bool(self.take("COMMA")) and self.peek() != closer

    def call(self, function: str, start: int) -> Call:
        self.take("OPEN")
        args, keywords, has_more = [], [], self.peek() != "CLOSE"
        while has_more:
            if self.peek(1) == "EQUALS" and self.peek() == "NAME":
                name, _ = self.take("NAME").value, self.take("EQUALS")
                assert isinstance(name, Name)
                keywords.append((name.text, self.expression()))
            else:
                args.append(self.expression())
            has_more = self.goes_on("CLOSE")
        return Call(function, tuple(args), tuple(keywords), span=(start, self.take("CLOSE").span[1]))


def parse(text: str, variables: Container[str] = ()) -> Node:
    """The tree of an expression as a user typed it."""
    folded = fold(text).replace("\n", " ").strip()
    with located(Location("", 0, folded)):
        return parse_span(folded, 0, len(folded), variables)


def parse_span(text: str, start: int, end: int, variables: Container[str] = ()) -> Node:
    """The tree of part of a folded line, with spans that point into the whole line."""
    tokens = list(scan(text, start, end, variables))
    if len(tokens) == 1 and isinstance(tokens[0].value, Node):
        return tokens[0].value
    parser, tree = _Parser(text, tokens), None
    with suppress(RecursionError):
        tree = parser.expression()
    if tree is not None and parser.peek():
        parser.take()  # nothing may follow
    if tree is None or (len(tokens) > MAX_DEPTH and depth(tree) > MAX_DEPTH):
        message = say("the expression is over the limit of {} operations in a row or inside one another", MAX_DEPTH)
        raise DeriveError(message, say("Split it into named steps."))
    return tree


def _unexpected(text: str, token: Token, previous: Token | None) -> DeriveError:
    word, marks = text[token.span[0] : token.span[1]], [(token.span, "")]
    after_value = previous is not None and previous.kind in ("ATOM", "NAME", "CLOSE", "CLOSE_LIST")
    if token.kind == "COMMA" and after_value:
        hint = say("Write numbers without a comma: 1200 for a thousands separator, 1.2 for a decimal comma.")
        return DeriveError(say("a comma only separates arguments"), hint, marks=marks)
    if token.kind == "EQUALS":
        hint = say("A line has one =, and the report adds the result. To compare, write ==, <= or >=.")
        return DeriveError(say("unexpected ="), hint, marks=marks)
    if after_value and token.kind in ("ATOM", "NAME", "OPEN", "OPEN_LIST"):
        hint = say("Write * before {} to multiply.", word)
        if token.kind == "OPEN_LIST" or (isinstance(token.value, Name) and spelling.is_unit(word)):
            hint = say("A unit follows a number and has no spaces in it: 5 kN*m, or (a + b)*1 mm.")
        elif previous and isinstance(previous.value, Number) and isinstance(token.value, Number):
            hint = say("Write a number without spaces, and an operator between two numbers.")
        return DeriveError(say("an operator is missing before {}", word), hint, marks=marks)
    if after_value and token.kind in ("CLOSE", "CLOSE_LIST"):
        return DeriveError(say("this {} closes no bracket", word), say("Remove it, or add its partner."), marks=marks)
    return DeriveError(say("unexpected {}", word), say("A number, a name or a bracket belongs here."), marks=marks)


def _unfinished(tokens: list[Token]) -> DeriveError:
    opened: list[Token] = []
    for token in tokens:
        if token.kind in ("OPEN", "OPEN_LIST"):
            opened.append(token)
        elif token.kind in ("CLOSE", "CLOSE_LIST"):
            opened.pop()
    if opened:
        return DeriveError(say("this bracket is never closed"), say("Add its partner."), marks=[(opened[-1].span, "")])
    marks = [(token.span, "") for token in tokens[-1:]]
    return DeriveError(say("a value is missing"), say("End with a number, a name or a bracket."), marks=marks)
