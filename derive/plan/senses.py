"""The sense of an expression, from those of its units and names."""

import math
from collections.abc import Iterator, Mapping

from derive.frozen import frozen
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, ListOf, Name, Negate, Node, Number, Pi, children, walk
from derive.units.senses import BARE, DEGREE, OTHER, RADIAN, TURN, Role, Sense, unit_sense
from derive.units.unit import parse_unit


@frozen
class Product:
    """Factors, each with its power of 1 or -1. `constants` are the typed numbers and π, and `rest` the others."""

    constants: tuple[tuple[float, int], ...]
    rest: tuple[tuple[Node, int], ...]

    @classmethod
    def of(cls, node: Node) -> "Product":
        constants, rest = [], []
        for factor, power in factors_of(node):
            if isinstance(factor, Pi) or (isinstance(factor, Number) and not factor.unit):
                constants.append((float(factor.text) if isinstance(factor, Number) else math.pi, power))
            else:
                rest.append((factor, power))
        return cls(tuple(constants), tuple(rest))

    def has(self, number: float, power: int = 1) -> bool:
        return any(each == power and _near(value, number) for value, each in self.constants)

    def scales_by(self, factor: float) -> bool:
        """Whether the constants together are `factor`, as near as 3.14 is to π."""
        above, below = (math.prod(value for value, each in self.constants if each == power) for power in (1, -1))
        return bool(self.constants) and _near(above, factor * below)

    @property
    def degrees_below(self) -> int:
        """A divisor that is a usual number of degrees, or 0."""
        return next((each for each in (30, 45, 60, 90, 180, 360) if self.has(each, -1)), 0)

    @property
    def has_turn(self) -> bool:
        """Whether π or 2π is among the constants, in any of their usual spellings."""
        turns = (math.pi, math.tau, 1 / math.tau)
        return any(_near(value, turn) for value, _ in self.constants for turn in turns)


def _near(value: float, wanted: float) -> bool:
    return math.isclose(value, wanted, rel_tol=0.006)


def factors_of(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    # In x/(h/100) the 100 belongs to h.
    if isinstance(node, Binary) and (node.op == "*" or (node.op == "/" and power == 1)):
        yield from factors_of(node.left, power)
        yield from factors_of(node.right, power if node.op == "*" else -power)
    elif isinstance(node, Negate):
        yield from factors_of(node.operand, power)
    else:
        yield node, power


def alike_parts(node: Node) -> tuple[Node, ...]:
    """The terms, candidates or entries that `node` takes to be quantities of one sort, and is one of itself."""
    match node:
        case Binary("+" | "-", left, right):
            return left, right
        case Call("min" | "max" | "abs", parts) | ListOf(parts):
            return parts
        case Call("floor" | "ceil" | "round" | "mod", (_, _) as parts):
            return parts
        case Call("if", args):
            return *args[1::2], args[-1]
        case Call("interp" | "lookup", args):
            return args[-1:]
    return ()


class Senses:
    """The sense of any part of an expression, given that of each variable by key."""

    def __init__(self, known: Mapping[str, Sense]) -> None:
        self.known = known
        self.found: dict[int, Sense] = {}

    def of(self, node: Node) -> Sense:
        if id(node) not in self.found:
            self.found[id(node)] = self._of(node)
        return self.found[id(node)]

    def _of(self, node: Node) -> Sense:
        match node:
            case Name(key):
                return self.known.get(key, OTHER)
            case Number(_, unit):
                return unit_sense(parse_unit(unit)) if unit else BARE
            case Pi():
                return TURN
            case Negate(inner):
                return self.of(inner)
            case Binary("*" | "/"):
                return self._of_product(Product.of(node))
            case Call("sqrt" | "ln" | "log10") | Binary("^") if all(self.of(each) == BARE for each in children(node)):
                return BARE
            case Call("sqrt") | Binary("^", _, Number("0.5") | Binary("/", Number("1"), Number("2"))):
                inside = {self.of(part).role for part in walk(node) if isinstance(part, Name | Number | Pi)}
                return OTHER if inside & {Role.CYCLIC, Role.TURN} else Sense(Role.ROOT)
            case Call("floor" | "ceil" | "round", (inner,)) if self.of(inner).role in (Role.BARE, Role.DEGREES):
                return self.of(inner)
            case Call(function) if function in FUNCTIONS and FUNCTIONS[function].angle == "gives":
                return Sense(Role.ANGLE, RADIAN)
        parts = alike_parts(node)
        senses = [self.of(part) for part in parts]
        marked = [each for each in senses if each not in (BARE, TURN, OTHER)]
        if isinstance(node, Binary) and BARE in senses:
            if marked and (marked[0].role is Role.SHARE or marked[0].unit == RADIAN):
                return OTHER  # 1 - p and 1 + atan(x) are factors
            if OTHER in senses and any(isinstance(part, Number) and float(part.text) > math.tau for part in parts):
                return BARE  # as in an angle of friction, 0.3*N + 27
        in_degrees = (each for each in marked if each.unit == DEGREE)
        return next(in_degrees, marked[0] if marked else BARE if set(senses) == {BARE} else OTHER)

    def _of_product(self, product: Product) -> Sense:
        marked = [(self.of(factor), power) for factor, power in product.rest if self.of(factor) != BARE]
        if not marked:
            return TURN if product.has_turn else BARE
        sense, power = marked[0] if len(marked) == 1 else (OTHER, 1)
        if all(power == -1 for _, power in marked) and sense == OTHER:  # as a frequency, one over a period
            is_turn = product.scales_by(math.tau)
            return Sense(Role.ANGULAR) if is_turn else Sense(Role.CYCLIC) if product.scales_by(1) else OTHER
        if power == 1 and sense.role is Role.ANGLE:
            if product.scales_by(180 / math.pi):
                return Sense(Role.DEGREES)
            angle = next(factor for factor, _ in product.rest if self.of(factor) != BARE)
            # mu*theta, theta/90 and 20*R are factors, and no longer angles.
            is_factor = sum(power == 1 for _, power in product.rest) > 1 and not isinstance(angle, Number)
            is_factor |= bool(product.degrees_below) and not isinstance(angle, Number)
            is_factor |= sense.unit != DEGREE and any(value > 4 for value, power in product.constants if power == 1)
            return OTHER if product.has_turn or is_factor else sense
        if power == 1 and sense.role in (Role.ANGULAR, Role.ROOT) and product.scales_by(1 / math.tau):
            return Sense(Role.CYCLIC)
        if power == 1 and sense.role is Role.CYCLIC and product.scales_by(math.tau):
            return Sense(Role.ANGULAR)
        if power == 1 and sense.role in (Role.ANGULAR, Role.CYCLIC, Role.DEGREES):
            return OTHER if product.has_turn or product.scales_by(math.pi / 180) else sense
        if product.scales_by(100) and sense.role in (Role.SHARE, Role.OTHER):
            return Sense(Role.HUNDREDTHS)
        is_plain_multiple = len(product.rest) == 1 and all(0.1 <= value <= 10 for value, _ in product.constants)
        return sense if power == 1 and sense.role is Role.SHARE and is_plain_multiple else OTHER
