"""The dimension check: the kind of every expression, or an error that names the terms at fault."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from derive.errors import DeriveError, Mark, both
from derive.language.functions import FUNCTIONS
from derive.language.hints import unknown_function, unknown_name_hint, unlike_hint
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
    names_in,
    walk,
)
from derive.language.unparse import unparse
from derive.units import spelling
from derive.units.descriptions import describe, mass_for_force_hint, temperature_hint
from derive.units.kinds import (
    NUMBER,
    TEMPERATURE,
    TEMPERATURE_CHANGE,
    TEXT,
    TRUTH,
    Dimension,
    Kind,
    Series,
    Text,
    exact,
    same_kind,
)
from derive.units.systems import N_MM
from derive.units.unit import Unit, parse_unit
from derive.words import joined, say


def require_known(node: Node, known: Mapping[str, object]) -> None:
    unknown = {part.text: part for part in walk(node) if isinstance(part, Name) and part.text not in known}
    if not unknown:
        return
    hints = [unknown_name_hint(name, known) for name in list(unknown)[:8]]
    message = say("unknown names {}", ", ".join(unknown)) if len(unknown) > 1 else say("unknown name {}", *unknown)
    raise DeriveError(message, joined("\n", hints), marks=[(part.span, "") for part in unknown.values()])


def is_zero(node: Node) -> bool:
    """A bare 0 is the one number that fits every dimension."""
    return isinstance(node, Number) and not node.unit and float(node.text) == 0


def _terms(node: Node) -> list[Node]:
    return [*_terms(node.left), *_terms(node.right)] if isinstance(node, Binary) and node.op == "+" else [node]


@dataclass
class DimensionCheck:
    """`constant` works out an exponent that holds no name. `units` lets a message name a unit as the user knows it."""

    kinds: Mapping[str, Kind]
    units: Mapping[str, Unit]
    constant: Callable[[Node], float]

    def kind(self, node: Node) -> Kind:
        match node:
            case Name(text):
                return self.kinds[text]
            case Number(_, unit):
                return parse_unit(unit).dimension if unit else NUMBER
            case Binary("+" | "-"):
                return self.sum(node)
            case Binary("*" | "/") if self.is_mean_temperature(node):
                return TEMPERATURE
            case Binary("*", left, right):
                return self.bounded(node, self.factor(left) * self.factor(right))
            case Binary("/", left, right):
                return self.bounded(node, self.factor(left) / self.factor(right))
            case Binary(_, base, exponent):
                return self.bounded(node, self.power(base, exponent))
            case Negate(operand):
                return self.quantity(operand) if isinstance(operand, Number) else self.factor(operand)
            case Pi():
                return NUMBER
            case String():
                return TEXT
            case Compare():
                return self.comparison(node)
            case Logic(_, operands):
                for operand in operands:
                    self.condition(operand)
                return TRUTH
            case ListOf(items):
                element = self.common(items, "list")
                if not isinstance(element, Dimension | Text):
                    raise DeriveError(
                        say("a list holds quantities or text"), say("Write [1 mm, 2 mm]."), marks=[self.mark(node)]
                    )
                return Series(element)
            case Call():
                return self.call(node)
        raise TypeError(node)

    def mark(self, node: Node, kind: Kind | None = None) -> Mark:
        return node.span, self.unit_label(node, kind) if kind else ""

    def unit_label(self, node: Node, kind: Kind) -> str:
        return self.unit_of(node, kind).printed or say("no unit") if isinstance(kind, Dimension) else describe(kind)

    def unit_of(self, node: Node, kind: Dimension) -> Unit:
        for part in walk(node):
            unit = self.units.get(part.text) if isinstance(part, Name) else None
            unit = parse_unit(part.unit) if isinstance(part, Number) else unit
            if unit and unit.text and unit.dimension == kind:
                return unit
        return N_MM.unit_for(kind)

    def bounded(self, node: Node, dimension: Dimension) -> Dimension:
        if dimension.highest_power > spelling.HIGHEST_POWER:
            message = say("a unit is raised past the limit of power {}", spelling.HIGHEST_POWER)
            raise DeriveError(message, say("Check the exponents, or divide by a unit first."), marks=[self.mark(node)])
        return dimension

    def quantity(self, node: Node) -> Dimension:
        kind = self.kind(node)
        if not isinstance(kind, Dimension):
            hint = say('Turn it into a number with if(), as in if(side == "top", 1, 2), or with lookup().')
            raise DeriveError(say("cannot calculate with {}", describe(kind)), hint, marks=[self.mark(node)])
        return kind

    def factor(self, node: Node) -> Dimension:
        dimension = self.quantity(node)
        if dimension.reading:
            shown = unparse(node)[:60]
            hint = say(
                "For the absolute temperature write ({} - 0 degK). If it is a change, give it in K or"
                " delta_degF. For a weighted mean write T_1 + 0.4*(T_2 - T_1).",
                shown,
            )
            raise DeriveError(say("a temperature in °C or °F cannot be scaled"), hint, marks=[self.mark(node)])
        return dimension

    def is_mean_temperature(self, node: Binary) -> bool:
        """(T_1 + T_2)/2 and 0.5*(T_1 + T_2) are the same on every scale."""
        total, share = (node.right, node.left) if isinstance(node.left, Number) else (node.left, node.right)
        if not (isinstance(total, Binary) and total.op == "+" and isinstance(share, Number) and not share.unit):
            return False
        terms = _terms(total)
        if not all(isinstance(term, Name) or is_literal(term) for term in terms):
            return False
        weight = len(terms) if node.op == "/" else 1 / len(terms)
        is_mean = float(share.text) == weight and (node.op == "*" or share is node.right)
        return is_mean and all(self.kind(term) == TEMPERATURE for term in terms)

    def condition(self, node: Node) -> None:
        if (kind := self.kind(node)) != TRUTH:
            message = say("a condition is needed here, not {}", describe(kind))
            raise DeriveError(message, say("Compare it with something, as in x <= 3 mm."), marks=[self.mark(node)])

    def plain(self, node: Node, function: str = "") -> None:
        """`node` is the argument of `function`, or else an exponent."""
        if (kind := self.quantity(node)) != NUMBER:
            unit = N_MM.unit_for(kind).text
            hint = say(
                'Divide by a quantity of the same kind, or take the number in a unit: num({}, "{}").',
                unparse(node),
                unit,
            )
            role = say("the argument of {}", function) if function else say("an exponent")
            message = say("{} must be a plain number, not {}", role, describe(kind))
            raise DeriveError(message, hint, marks=[self.mark(node, kind)])

    def sum(self, node: Binary) -> Dimension:
        left, right = self.quantity(node.left), self.quantity(node.right)
        if left.reading or right.reading:
            if left == right and node.op == "-":
                return TEMPERATURE_CHANGE
            if right == TEMPERATURE_CHANGE or (left == TEMPERATURE_CHANGE and node.op == "+"):
                return TEMPERATURE
        elif left == right or is_zero(node.right):
            return left
        elif is_zero(node.left):
            return right
        raise self.unlike("add" if node.op == "+" else "subtract", node.left, left, node.right, right)

    def power(self, base: Node, exponent: Node) -> Dimension:
        dimension = self.factor(base)
        self.plain(exponent)
        if dimension == NUMBER:
            return NUMBER
        if names_in(exponent):
            hint = say(
                'Write the exponent as a number, or raise num({}, "{}").', unparse(base), N_MM.unit_for(dimension).text
            )
            raise DeriveError(say("a quantity with a unit needs a fixed exponent"), hint, marks=[self.mark(exponent)])
        return dimension ** exact(self.constant(exponent))

    def common(self, nodes: Sequence[Node], verb: str) -> Kind:
        kinds = [(node, self.kind(node)) for node in nodes]
        first, kind = next((pair for pair in kinds if not is_zero(pair[0])), kinds[0])
        for node, other in kinds:
            if not same_kind(kind, other) and not (is_zero(node) and isinstance(kind, Dimension) and not kind.reading):
                raise self.unlike(verb, first, kind, node, other)
        return TEXT if isinstance(kind, Text) else kind

    def unlike(self, verb: str, one: Node, one_kind: Kind, other: Node, other_kind: Kind) -> DeriveError:
        terms = both(
            say("{} ({})", unparse(node)[:60], self.unit_label(node, kind))
            for node, kind in ((one, one_kind), (other, other_kind))
        )
        hint = temperature_hint(one_kind, other_kind) or unlike_hint(one, one_kind, other, other_kind)
        kinds = describe(one_kind), describe(other_kind)
        message = {
            "add": say("cannot add {} and {}: {}", *kinds, terms),
            "subtract": say("cannot subtract {} and {}: {}", *kinds, terms),
            "compare": say("cannot compare {} and {}: {}", *kinds, terms),
            "list": say("cannot list {} and {}: {}", *kinds, terms),
            "choose": say("cannot choose between {} and {}: {}", *kinds, terms),
        }[verb]
        return DeriveError(message, hint, marks=[self.mark(one, one_kind), self.mark(other, other_kind)])

    def comparison(self, node: Compare) -> Kind:
        kind = self.common(node.operands, "compare")
        if not isinstance(kind, Dimension) and (kind != TEXT or set(node.ops) - {"==", "!="}):
            message = say("cannot compare {} in this way", describe(kind))
            raise DeriveError(message, say("Text takes == or !=; join conditions with and."), marks=[self.mark(node)])
        named = [self.kinds[part.text] for part in node.operands if isinstance(part, Name)]
        for known in (each for each in named if isinstance(each, Text) and each.choices):
            for part in node.operands:
                if isinstance(part, String) and known.choice(part.text) is None:
                    hint = say("The choices are {}.", ", ".join(known.choices))
                    raise DeriveError(say('"{}" is not one of the choices', part.text), hint, marks=[self.mark(part)])
        return TRUTH

    def call(self, node: Call) -> Kind:
        name, args = node.function, node.args
        function = FUNCTIONS.get(name)
        if function is None:
            raise unknown_function(node, self.kinds)
        fewest, most = function.arity
        if node.keywords or not fewest <= len(args) <= most or (name == "if" and len(args) % 2 == 0):
            hint = say("Write {}.", function.usage or name + "(x)")
            hint += say(" To compare, write ==.") if node.keywords else ""
            raise DeriveError(say("wrong arguments for {}", name), hint, marks=[self.mark(node)])
        match function.rule:
            case "pure":
                self.plain(args[0], name)
                return NUMBER
            case "step":
                return self.stepped(node)
            case "root":
                return self.factor(args[0]) ** Fraction(1, 2)
            case "alike" | "slope":
                kind = self.common(args, "compare") if len(args) > 1 else self.factor(args[0])
                if not isinstance(kind, Dimension):
                    self.quantity(args[0])
                return kind if function.rule == "alike" else NUMBER
            case "bars":
                if not isinstance(self.kind(args[0]), Text):
                    hint = say("Quote the bars: {}.", function.usage)
                    raise DeriveError(say("{} takes text", name), hint, marks=[self.mark(args[0])])
                return parse_unit(function.unit).dimension
        if name == "if":
            for condition in args[:-1:2]:
                self.condition(condition)
            return self.common([*args[1::2], args[-1]], "choose")
        return self.number_in_unit(node) if name == "num" else self.table(node)

    def stepped(self, node: Call) -> Dimension:
        value, *steps = node.args
        name, shown, dimension = node.function, unparse(value)[:60], self.quantity(value)
        if dimension.reading:
            hint = say('Take the number on one scale, as in {}(num({}, "degC"), 5.0).', name, shown)
            message = say("{} of a temperature in °C or °F depends on the scale", name)
            raise DeriveError(message, hint, marks=[self.mark(value)])
        step = self.quantity(steps[0]) if steps else NUMBER
        if dimension == step or (steps and is_zero(value) and not step.reading):
            return step
        marks = [self.mark(value, dimension), *(self.mark(each, step) for each in steps)]
        if step != NUMBER:
            message = say(
                "the second argument of {} is {}, and the first is {}", name, describe(step), describe(dimension)
            )
            raise DeriveError(message, say("Both must have the same dimension; check each one's units."), marks=marks)
        unit = self.unit_of(value, dimension).text
        size = steps[0].text if steps and isinstance(steps[0], Number) and not is_zero(steps[0]) else "1"
        hint = say("Write it like {}({}, {} {}).", name, shown, size, unit)
        if name == "round" and steps:
            hint += say(" It is no count of decimals: for two of them write round({}, 0.01 {}).", shown, unit)
        if name == "mod":
            raise DeriveError(say("mod of {} needs a divisor with a unit", describe(dimension)), hint, marks=marks)
        raise DeriveError(say("{} of {} needs a step with a unit", name, describe(dimension)), hint, marks=marks)

    def number_in_unit(self, node: Call) -> Kind:
        value, unit = node.args
        if not isinstance(unit, String):
            raise DeriveError(say("num needs its unit in quotes"), say('Write num(x, "MPa").'), marks=[self.mark(unit)])
        has, needs = self.quantity(value), parse_unit(unit.text).dimension
        if has != needs:
            hint = mass_for_force_hint(has, needs) or temperature_hint(has, needs)
            if has == TEMPERATURE and needs == TEMPERATURE_CHANGE:
                hint = say('For the absolute temperature write num({}, "degK").', unparse(value)[:60])
            hint = hint or say('Use a unit such as "{}".', N_MM.unit_for(has).text)
            raise DeriveError(
                say("cannot express {} in {}", describe(has), unit.text), hint, marks=[self.mark(value, has)]
            )
        return NUMBER

    def table(self, node: Call) -> Kind:
        key, keys, values = (self.kind(arg) for arg in node.args)
        if not (isinstance(keys, Series) and isinstance(values, Series)):
            usage = say("Write {}.", FUNCTIONS[node.function].usage)
            raise DeriveError(say("{} needs two lists", node.function), usage, marks=[self.mark(node)])
        if not same_kind(key, keys.element):
            raise self.unlike("compare", node.args[0], key, node.args[1], keys.element)
        if node.function == "interp" and (isinstance(key, Text) or isinstance(values.element, Text)):
            raise DeriveError(say("cannot interpolate text"), say("Use lookup()."), marks=[self.mark(node)])
        return values.element
