"""A Python expression as a tree. Its spans point into the Python line, so that errors do."""

import ast
import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce
from typing import Any, Literal

from derive.api.callees import Callee, SheetLine, written
from derive.api.formula import Formula
from derive.api.translation.calls import formula_call, function_call
from derive.api.translation.functions import call, identified, of_the_language, refusal
from derive.api.translation.outer_values import EULER, is_pint_unit, literal_of, text_literal
from derive.api.translation.refusals import cannot_use
from derive.api.translation.scope import Path
from derive.api.translation.source import UNBOUND, FunctionSource
from derive.errors import DeriveError, did_you_mean
from derive.evaluate.quantities import as_literal, display_unit, parse_value, unit_of_quantity, value_doubts
from derive.evaluate.registry import registry, warn_caller
from derive.language.tree import (
    Binary,
    Call,
    Compare,
    ListOf,
    Logic,
    Name,
    Negate,
    Node,
    Number,
    Pi,
    String,
    is_literal,
    substitute,
    walk,
)
from derive.units.kinds import NUMBER, TRUTH
from derive.units.spelling import is_unit
from derive.units.unit import NO_UNIT, parse_unit
from derive.words import say

_SIGNS: dict[type, Literal["+", "-", "*", "/", "^"]] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CLIP_KEYWORDS = {"a_min": 1, "min": 1, "a_max": 2, "max": 2}
_INNER = object()
_TABLE = "dict"


@dataclass
class Expressions:
    """Those of one statement. What must be worked out before one, such as a checked call, is added to `path`."""

    source: FunctionSource
    statement: ast.stmt
    path: Path

    def tree(self, node: ast.expr) -> Node:
        span = self.source.span(node, self.statement)
        try:
            return replace(self._tree(node), span=span)
        except DeriveError as error:
            if error.location and not error.location.file:  # in text such as "24 MPa"
                error.location, error.marks = None, ()
            error.marks = error.marks or ((span, ""),)
            raise

    def shown(self, node: ast.expr) -> tuple[Node, str]:
        """A whole right side, and the unit that a last `.to("kN")` asks for."""
        match node:
            case ast.Call(ast.Attribute(value, "to"), [unit], []):
                tree = self.tree(value)
                return tree, display_unit(self._unit(unit), self.path.kind(tree)).text
        return self.tree(node), ""

    def several(self, node: ast.expr) -> list[tuple[Node, str]] | None:
        """The values of a tuple, or of a call that gives one."""
        if isinstance(node, ast.Tuple):
            return [self.shown(each) for each in node.elts]
        if isinstance(node, ast.Call) and isinstance(callee := self._outer(node.func), Callee):
            return [(each, "") for each in self._checked(node, callee)] if callee._function.is_tuple else None
        return None

    def condition(self, node: ast.expr) -> Node:
        if self.path.kind(tree := self.tree(node)) != TRUTH:
            hint = say("Compare it with something, as in x > 0.")
            raise DeriveError(say("a condition is needed here"), hint, marks=[(tree.span, "")])
        return tree

    def _tree(self, node: ast.expr) -> Node:
        match node:
            case ast.Constant(value):
                return self._constant(node, value)
            case ast.Name(name) if name in self.source.locals:
                if name not in self.path.values:
                    hint = say("Give it a value above this line, in every branch.")
                    raise DeriveError(say("{} may have no value here", name), hint)
                if _is_table(held := self.path.values[name]):
                    raise _unsupported(node)
                return held
            case ast.Attribute(ast.Call(ast.Attribute(value, "to"), [unit], []), "m" | "magnitude"):
                return call("num", self.tree(value), String(self._unit(unit)))
            case ast.Name() | ast.Attribute() | ast.Subscript() if self._found(node) is not _INNER:
                return self._outer_value(node)
            case ast.Attribute():
                hint = say('For its number in a unit, write x.m_as("mm").')
                raise cannot_use(ast.unparse(node), hint)
            case ast.BinOp():
                return self._operation(node)
            case ast.UnaryOp(ast.USub(), operand):
                return Negate(self.tree(operand))
            case ast.UnaryOp(ast.UAdd(), operand):
                return self.tree(operand)
            case ast.UnaryOp(ast.Not(), operand):
                return Logic("not", (self.condition(operand),))
            case ast.UnaryOp():
                raise cannot_use("~", say("Write not."))
            case ast.BoolOp(op, (first, *rest)):
                return reduce(lambda left, right: self._joined(op, left, right), rest, self.condition(first))
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp(test, then, otherwise):
                return self._choice(self.condition(test), then, otherwise)
            case ast.List(items) | ast.Tuple(items) if items:
                return ListOf(tuple(map(self.tree, items)))
            case ast.Subscript():
                return self._looked_up(node)
            case ast.Call():
                return self._call(node)
        raise _unsupported(node)

    def _constant(self, node: ast.expr, value: object) -> Node:
        if isinstance(value, str):
            return text_literal(value)
        if type(value) not in (int, float) or not isinstance(value, int | float) or not abs(value) < math.inf:
            return literal_of(repr(value), value)
        start, end = self.source.span(node, self.statement)
        typed = self.source.place(self.statement).text[start:end].replace("_", "").lower()
        if value in (1e3, 1e6, 1e9) and "e" not in typed:  # a sheet takes 1000.0 as meant; in Python it is a habit
            return Number(f"{value:.0f}")
        return Number(typed if re.fullmatch(r"[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?", typed) else repr(value))

    def _outer(self, node: ast.expr) -> Any:
        """The object that `x`, `steel.f_y` or `GAMMA["G"]` stands for outside the function."""
        found = self._found(node)
        if found is _INNER or (callable(found) and not isinstance(found, Formula | Callee)):
            return found
        return self.source.outer_values.note(ast.unparse(node), partial(self._found, node))

    def _found(self, node: ast.expr) -> Any:
        match node:
            case ast.Name(name) if name not in self.source.locals:
                # The name may still hold the function's earlier definition.
                return UNBOUND if name == self.source.tree.name else self.source.outer(name)
            case ast.Attribute(value, name):
                owner = self._found(value)
                return owner if owner is _INNER or owner is UNBOUND else getattr(owner, name, UNBOUND)
            case ast.Subscript(value, index) if (key := _key(index)) is not None:
                owner = self._found(value)
                return owner if owner is _INNER or owner is UNBOUND else _item(owner, key)
        return _INNER

    def _unknown(self, node: ast.expr) -> DeriveError:
        if (typed := ast.unparse(node)) == self.source.tree.name:
            return DeriveError(say("{} calls itself", typed), say("Write the steps out."))
        known = (*self.path.values, *self.source.function.__globals__)
        hint = say("Define or import it above the function.")
        return DeriveError(say("unknown name {}", typed), did_you_mean(typed, known, hint))

    def _outer_value(self, node: ast.expr) -> Node:
        value, typed = self._outer(node), ast.unparse(node)
        if value is UNBOUND:
            if typed in ("pi", "π"):
                return Pi()
            raise self._unknown(node)
        name = "_".join(re.findall(r"[^\W_]+", typed)) if "[" in typed else typed.rpartition(".")[2]
        literal, constants = literal_of(typed, value), self.path.names.constants
        is_a_unit = isinstance(literal, Number) and literal.text == "1" and literal.unit and is_unit(name)
        if is_a_unit or is_pint_unit(value) or isinstance(literal, ListOf | String) or not is_literal(literal):
            return literal
        if typed not in constants:
            constants[typed] = self.path.names.fresh(name), literal
        return Name(constants[typed][0])

    def _with_constants(self, node: Node) -> Node:
        return substitute(node, dict(self.path.names.constants.values()))

    def _operation(self, node: ast.BinOp) -> Node:
        if isinstance(node.op, ast.BitAnd | ast.BitOr):
            left, right = self.tree(node.left), self.tree(node.right)
            if self.path.kind(left) != TRUTH or self.path.kind(right) != TRUTH:
                raise DeriveError(say("& and | join conditions"), say("Write and or or, or bracket each condition."))
            return Logic("and" if isinstance(node.op, ast.BitAnd) else "or", (left, right))
        if isinstance(node.op, ast.BitXor):
            raise DeriveError(say("^ is not a power in Python"), say("Write **."))
        left, right = self.tree(node.left), self.tree(node.right)
        match node.op, left, right:
            case ast.Pow(), _, _:
                return self._power(left, right)
            case ast.FloorDiv(), _, _:
                return self._whole(call("floor", Binary("/", left, right)))
            case ast.Mod(), _, _:
                return call("mod", left, right)
            case ast.Mult(), Number(_, "") | Negate(Number(_, "")), Number("1", unit) if unit:
                return _in_unit(left, unit)
            case ast.Mult() | ast.Div(), Negate(inner), _ if not (isinstance(inner, Number) and inner.unit):
                return Negate(Binary(_SIGNS[type(node.op)], inner, right, span=left.span))
            case ast.Add() | ast.Sub() | ast.Mult() | ast.Div(), _, _:
                return Binary(_SIGNS[type(node.op)], left, right)
        raise _unsupported(node)

    def _power(self, base: Node, exponent: Node) -> Node:
        if base == EULER:
            return call("exp", exponent)
        return Binary("^", base, exponent if self.path.kind(base) == NUMBER else self._with_constants(exponent))

    def _whole(self, node: Node) -> Node:
        """Python would round the number in whatever unit it happened to be in."""
        for part in walk(node):
            is_rounding = isinstance(part, Call) and part.function in ("floor", "ceil", "round") and len(part.args) == 1
            if isinstance(part, Call) and is_rounding and self.path.kind(part.args[0]) != NUMBER:
                hint = say('Count it in steps, as in floor(s/Q(25, "mm"))*Q(25, "mm").')
                raise DeriveError(say("only a plain number can be made whole"), hint)
        return node

    def _joined(self, op: ast.boolop, left: Node, right: ast.expr) -> Node:
        if not self._calls_formula(right):
            return Logic("and" if isinstance(op, ast.And) else "or", (left, self.condition(right)))
        sides: list[Callable[[Expressions], Node]] = [lambda own: own.condition(right), lambda own: left]
        return self._block(left, "is_met", *(sides if isinstance(op, ast.And) else sides[::-1]))

    def _choice(self, test: Node, then: ast.expr, otherwise: ast.expr) -> Node:
        if self._calls_formula(then) or self._calls_formula(otherwise):
            return self._block(test, "case", lambda own: own.tree(then), lambda own: own.tree(otherwise))
        taken, rest = self.tree(then), self.tree(otherwise)
        return call("if", test, taken, *(rest.args if isinstance(rest, Call) and rest.function == "if" else [rest]))

    def _calls_formula(self, node: ast.expr) -> bool:
        called = (self._outer(each.func) for each in ast.walk(node) if isinstance(each, ast.Call))
        return any(isinstance(each, Formula | Callee) for each in called)

    def _block(self, test: Node, stem: str, *sides: Callable[["Expressions"], Node]) -> Node:
        """A sheet works a formula out before the line that calls it, so one that may not apply needs a branch."""
        name, place = self.path.names.fresh(stem), self.source.place(self.statement)
        head = SheetLine(f"if {written(test, self.path)}", place)
        then, otherwise = paths = self.path.branch(), self.path.branch()
        for path, side in zip(paths, sides, strict=True):
            path.define(name, side(replace(self, path=path)), place)
        self.path.add_branches(head, then, otherwise)
        return Name(name)

    def _comparison(self, node: ast.Compare) -> Node:
        if any(map(self._calls_formula, node.comparators[1:])):
            raise DeriveError(
                say("a call cannot stand at the end of a chain of comparisons"), say("Join two with and.")
            )
        left = self.tree(node.left)
        if len(node.ops) == 1 and isinstance(node.ops[0], ast.In | ast.NotIn):
            listed = node.comparators[0]
            items = self.tree(
                ast.copy_location(ast.List(listed.elts), listed) if isinstance(listed, ast.Set) else listed
            )
            if isinstance(items, ListOf):
                tests: list[Node] = [Compare(("==",), (left, each)) for each in items.items]
                either = reduce(lambda first, second: Logic("or", (first, second)), tests)
                return either if isinstance(node.ops[0], ast.In) else Logic("not", (either,))
        if not all(type(each) in _COMPARISONS for each in node.ops):
            hint = say('Compare with <, <=, == and the like, or write term in ("long", "short").')
            raise cannot_use(ast.unparse(node)[:60], hint)
        return Compare(tuple(_COMPARISONS[type(each)] for each in node.ops), (left, *map(self.tree, node.comparators)))

    def table(self, node: ast.Dict) -> Node:
        """Its keys and its values, which only a look-up can use."""
        if not (node.keys and all(node.keys)):
            raise _unsupported(node)
        pairs = {self.tree(key): self.tree(value) for key, value in zip(node.keys, node.values, strict=True) if key}
        return call(_TABLE, ListOf(tuple(pairs)), ListOf(tuple(pairs.values())))

    def _looked_up(self, node: ast.Subscript) -> Node:
        """`k[term]`, `STEEL[grade]["f_y"]`, or `spans[0]` of a list that the function has written out."""
        owner, index, field = node.value, node.slice, _key(node.slice)
        if isinstance(row := node.value, ast.Subscript) and field is not None and self._found(row) is _INNER:
            owner, index = row.value, row.slice
        held = self.path.values.get(owner.id) if isinstance(owner, ast.Name) else None
        if isinstance(table := self._outer(owner), Mapping) and table:
            rows = [each if owner is node.value or field is None else _item(each, field) for each in table.values()]
            if any(each is UNBOUND for each in rows):
                raise self._unknown(node)
            lists = (literal_of(ast.unparse(owner), each) for each in (list(table), rows))
            return call("lookup", self.tree(index), *lists)
        held = self.table(owner) if isinstance(owner, ast.Dict) else held
        if owner is node.value and isinstance(held, Call) and _is_table(held):
            return call("lookup", self.tree(index), *held.args)
        items = held.items if owner is node.value and isinstance(held, ListOf) else ()
        if isinstance(field, int) and -len(items) <= field < len(items):
            return items[field]
        hint = say("Index a dict by its key, or a list by a fixed number. For several results write a, b = f(…).")
        raise cannot_use(ast.unparse(node)[:60], hint)

    def _unit(self, node: ast.expr) -> str:
        value: Any = node.value if isinstance(node, ast.Constant) else self._outer(node)
        if is_pint_unit(value):
            value = unit_of_quantity(1 * value).text
        if not isinstance(value, str):
            raise DeriveError(say("a unit is needed here"), say('Write it as text, such as "kN*m".'))
        return parse_unit(value).text

    def _arguments(self, node: ast.Call) -> tuple[list[Node], dict[str, Node]]:
        if not all(each.arg for each in node.keywords):
            raise cannot_use("**", say("Write each input out."))
        return list(map(self.tree, node.args)), {each.arg or "": self.tree(each.value) for each in node.keywords}

    def _checked(self, node: ast.Call, callee: Callee) -> list[Node]:
        name, place = ast.unparse(node.func).rpartition(".")[2], self.source.place(self.statement)
        return function_call(self.path, name, callee._function, *self._arguments(node), place)

    def _call(self, node: ast.Call) -> Node:
        match node:
            case ast.Call(ast.Attribute(value, "m_as"), [unit], []):
                return call("num", self.tree(value), String(self._unit(unit) or "1"))
            case ast.Call(ast.Attribute(_, "to"), [_], []):
                return self.shown(node)[0]
        function, typed = self._outer(node.func), ast.unparse(node.func)
        if isinstance(function, Formula):
            place = self.source.place(self.statement)
            return formula_call(self.path, typed.rpartition(".")[2], function, *self._arguments(node), place)
        if isinstance(function, Callee):
            if not function._function.results:
                raise DeriveError(say("{} gives no value", typed), say("Give the call a line of its own."))
            if function._function.is_tuple:
                raise DeriveError(say("{} gives several values", typed), say("Write a, b = {}(…).", typed))
            return self._checked(node, function)[0]
        if function is registry().Quantity or (function is UNBOUND and typed == "Q"):
            return self._quantity(node)
        usual, translation = (typed, of_the_language(typed)) if function is UNBOUND else identified(function)
        if function is UNBOUND and not translation:
            raise self._unknown(node.func)
        if usual in ("float", "radians", "deg2rad") and len(node.args) == 1 and not node.keywords:
            return self._plain_number(node.args[0], typed, usual)
        if not translation:
            raise refusal(typed, usual)
        args = _clip_arguments(node) if usual == "clip" else [] if node.keywords else list(node.args)
        if not translation.fewest <= len(args) <= translation.most:
            hint = say("Give only its numbers, by position.")
            if usual in ("round", "around"):
                hint = say("Python's decimals depend on binary fractions. For two of them write round(100*x)/100.")
            raise DeriveError(say("wrong arguments for {}", typed), hint)
        if usual == "where":
            return self._choice(self.condition(node.args[0]), *node.args[1:])
        trees: list[Any] = [each and self.tree(each) for each in args]
        return self._power(*trees) if usual == "pow" else self._whole(translation.build(*trees))

    def _plain_number(self, node: ast.expr, typed: str, usual: str) -> Node:
        tree = self.tree(node)
        if usual == "float":
            return self._bare(tree)
        match stated := self._with_constants(tree):
            case Number(_, "") | Negate(Number(_, "")):
                return _in_unit(stated, "deg")
        raise refusal(typed, usual)

    def _bare(self, tree: Node) -> Node:
        if self.path.kind(tree) != NUMBER:
            hint = say('For its number in a unit, write x.m_as("mm").')
            raise DeriveError(say("a plain number is needed here"), hint, marks=[(tree.span, "")])
        return tree

    def _quantity(self, node: ast.Call) -> Node:
        if node.keywords or len(node.args) not in (1, 2):
            raise DeriveError(say("wrong arguments for {}", "Q"), say('Write Q(24, "MPa").'))
        value = self.tree(node.args[0])
        if len(node.args) == 1:
            if not isinstance(value, String):
                return value
            if is_unit(value.text):
                return Number("1", parse_unit(value.text).text)
            literal = as_literal("Q", value.text, self.path.kind(parse_value(value.text)), NO_UNIT)
            warn_caller(value_doubts(value.text))
            return _without_labels(literal)
        unit = self._unit(node.args[1])
        items = [self._measured(each, unit) for each in (value.items if isinstance(value, ListOf) else [value])]
        return ListOf(tuple(items)) if isinstance(value, ListOf) else items[0]

    def _measured(self, value: Node, unit: str) -> Node:
        match value:
            case Number(_, "") | Negate(Number(_, "")):
                return _in_unit(value, unit)
        if parse_unit(unit).dimension == NUMBER:  # pint would convert an angle, and label a bare number
            hint = say('Declare the input in that unit, or multiply by Q(1, "{}").', unit)
            raise DeriveError(say("it is unclear whether this value has its unit already"), hint)
        if self.path.kind(value) == parse_unit(unit).dimension:
            return value
        return Binary("*", self._bare(value), Number("1", unit))


def _key(node: ast.expr) -> str | int | None:
    match node:
        case ast.Constant(str(key) | int(key)):
            return key
        case ast.UnaryOp(ast.USub(), ast.Constant(int(key))):
            return -key
    return None


def _item(owner: Any, key: str | int) -> object:
    try:
        return owner[key]
    except (LookupError, TypeError):
        return UNBOUND


def _is_table(node: Node) -> bool:
    return isinstance(node, Call) and node.function == _TABLE


def _in_unit(number: Node, unit: str) -> Node:
    if isinstance(number, Negate):
        return Negate(_in_unit(number.operand, unit))
    assert isinstance(number, Number)
    return Number(number.text, unit)


def _without_labels(literal: Node) -> Node:
    return replace(literal, label="") if isinstance(literal, Number) else literal


def _clip_arguments(node: ast.Call) -> Sequence[ast.expr | None]:
    """The value and its two bounds, of which either may be None."""
    places = dict(enumerate(node.args)) | {_CLIP_KEYWORDS.get(each.arg or "", 3): each.value for each in node.keywords}
    if 0 not in places or max(places) > 2:
        return []
    found = (places.get(index) for index in range(3))
    return [None if isinstance(each, ast.Constant) and each.value is None else each for each in found]


def _unsupported(node: ast.expr) -> DeriveError:
    hint = say("Write arithmetic, comparisons and calls, with a name for each step. For many values, pass an array.")
    return cannot_use(ast.unparse(node)[:60], hint)
