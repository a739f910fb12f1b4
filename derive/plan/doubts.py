"""What a line may have meant where its dimensions cannot tell: a unit left off, converted twice or mixed."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise, permutations
from typing import TYPE_CHECKING

from derive.catalogue.declarations import Declaration
from derive.evaluate.bare_numbers import bare_number_notice
from derive.evaluate.compiler import kind_of
from derive.frozen import frozen
from derive.language.functions import FUNCTIONS, ROUNDINGS
from derive.language.tree import Binary, Call, Compare, Name, Node, Number, children, names_in, substitute, walk
from derive.language.variables import Variable, name_of
from derive.notices import Notice
from derive.plan import doubt_wording
from derive.plan.senses import Product, Senses, alike_parts
from derive.plan.spreadsheet_habits import swapped_axes, unit_factors
from derive.plan.state import Planner
from derive.program.bare_number_watch import BareNumberWatch
from derive.program.instructions import Given, Instruction, Operation, Watch
from derive.program.parts import Part
from derive.units.kinds import FORCE, LENGTH, NUMBER, Dimension, Kind, Series
from derive.units.senses import BARE, DEGREE, OTHER, PERCENT, RADIAN, RATE, Role, Sense, unit_sense
from derive.units.unit import Unit
from derive.words import Words

if TYPE_CHECKING:
    from derive.plan.typed_bodies import TypedBody

_Doubts = Iterator[Notice | Watch]
# A utilisation that is shown in % is still held to 1.
_UTILISATION = re.compile("(?i)(?:u|r|eta|dcr|uc|util.*|.*ratio.*)(?:_.*|[0-9]*)|.*(?:検定|応力度比).*")
_DECIMALS = re.compile("(?i)[dkn]|nd|dp|.*(?:digit|dec|place|prec|keta|桁).*")
_STRESS_INTENSITY = Dimension(force=1, length=Fraction(-3, 2))


def doubt_line(planner: Planner, added: Sequence[Instruction], shown: Variable | None) -> None:
    """`added` is what the line was planned as, and `shown` the result whose unit it asks for with ->."""
    for each in added:
        if not isinstance(each, Given | Operation):
            continue
        variable = planner.variables[each.key]
        bodies = _bodies(each) if isinstance(each, Operation) else []
        for doubt in dict.fromkeys(doubt for body in bodies for doubt in _body_doubts(body, planner)):
            planner.notice(doubt)
        if isinstance(each, Given) or each.formula or (typed := each.plain) is None:
            stated = unit_sense(variable.unit)
            if stated != BARE or isinstance(each, Given):
                planner.senses[each.key] = stated
            if isinstance(each, Operation) and each.formula and not planner.sources[each.formula.source].built_in:
                for notice in formula_doubts(each.formula):
                    planner.notice(notice)
            continue
        reader = _Reader(Senses(planner.senses).of, planner.kind_of)
        if each.backing and each.expression and _is_bare_or_angle(worked := Senses(planner.senses).of(each.expression)):
            planner.senses[each.key] = worked
        doubts, sense = list(reader.doubts(typed)), planner.senses.get(each.key) or reader.sense(typed)
        doubts += (
            doubt_wording.function_or_factor(part) for part in walk(typed) if _may_be_a_product(part, planner, variable)
        )
        if shown and shown.key == each.key:
            doubts += reader.shown_in(variable.unit, name_of(variable) if isinstance(typed, Part) else typed)
            sense = sense if unit_sense(variable.unit) == BARE else unit_sense(variable.unit)
        elif variable.public and any(
            _lacks_empirical_units(variable.kind, tree) for tree in (typed, *(one.body.results[0] for one in bodies))
        ):
            doubts.append(doubt_wording.fractional_unit(variable))
        planner.senses[each.key] = sense
        for doubt in dict.fromkeys(doubts):
            planner.notice(doubt)


def _may_be_a_product(node: Node, planner: Planner, result: Variable) -> bool:
    """sign(a + b), where the sheet has a number called sign."""
    if not (isinstance(node, Call) and len(node.args) == 1 and node.function in planner.names):
        return False
    return node.function != result.name and node.function in FUNCTIONS and FUNCTIONS[node.function].yields


def _is_bare_or_angle(sense: Sense) -> bool:
    """All that a closed form can tell. Any other sense rests on how a number was typed."""
    return sense == BARE or sense.role is Role.ANGLE


def _bodies(step: Operation) -> list["TypedBody"]:
    is_planned_again = any(name != key for name, key in step.bindings.items())
    if step.formula or is_planned_again or not (step.backing or step.procedure):
        return []
    from derive.plan.typed_bodies import bodies_of

    return list(bodies_of(step))


def _body_doubts(typed: "TypedBody", outer: Planner) -> _Doubts:
    """The doubts about what was typed in an integral or the like. Its variable is watched at its limits."""
    from derive.plan.typed_bodies import bodies_in

    body, planner, key = typed.body, outer.fork(), typed.body.variable.key
    planner.variables |= body.program.variables
    limits = _Reader(Senses(outer.senses).of, planner.kind_of)
    found = [doubt for limit in typed.limits for doubt in limits.doubts(limit)]
    senses = [limits.sense(limit) for limit in typed.limits]
    marked = [each for each in senses if each != BARE]
    planner.senses[key] = marked[-1] if marked else BARE if typed.is_derivative else OTHER
    if typed.is_over_an_angle:
        bare = (limit for limit, sense in zip(typed.limits, senses, strict=True) if sense == BARE)
        found += [replace(_watch(limit, None, RADIAN), is_limit=True) for limit in bare]
    # A step that was planned again has had its doubts on its own line.
    own = [
        each for each in body.operations if each.formula or all(map(str.__eq__, each.bindings, each.bindings.values()))
    ]
    planner.doubts = []
    doubt_line(planner, own, None)
    reader = _Reader(Senses(planner.senses).of, planner.kind_of)
    found += [each.what for each in planner.doubts]
    found += [doubt for result in body.results for doubt in reader.doubts(result)]
    found += [doubt for inner in bodies_in(*body.results) for doubt in _body_doubts(inner, planner)]
    for doubt in found:
        yield (
            _watch_at(doubt, {key: typed.limits[-1]}) if isinstance(doubt, BareNumberWatch) and typed.limits else doubt
        )


def _watch_at(watch: BareNumberWatch, values: Mapping[str, Node]) -> BareNumberWatch:
    other = watch.other and substitute(watch.other, values)
    return replace(_watch(substitute(watch.bare, values), other, watch.unit), is_limit=watch.is_limit)


def formula_doubts(formula: Declaration) -> Iterator[Notice]:
    """The same doubts about the text of a user's own formula, with each symbol taken as one of its unit."""
    symbols = {name: formula.symbols[name] for name in formula.inputs}
    senses = {name: unit_sense(each.unit) for name, each in symbols.items() if each.unit.text}
    kinds = {name: each.kind for name, each in symbols.items()}
    values = {name: each.unit.to_base(1.0) for name, each in symbols.items()}
    reader = _Reader(Senses(senses).of, lambda node: kind_of(node, kinds))
    for doubt in reader.doubts(formula.expression) if formula.expression else ():
        is_of_numbers = isinstance(doubt, Notice) or all(isinstance(kinds[key], Dimension) for key in doubt.keys)
        if notice := is_of_numbers and (doubt if isinstance(doubt, Notice) else doubt.notice(values)):
            lead = formula.id.lstrip(".")
            yield replace(notice, text=Words(f"In {lead}, {notice.text.en}", f"{lead} の式：{notice.text.ja}"))


@frozen
class _Reader:
    sense: Callable[[Node], Sense]
    kind_of: Callable[[Node], Kind]

    def kind(self, node: Node) -> Kind:
        kind = self.kind_of(node)
        return kind.element if isinstance(kind, Series) else kind

    def doubts(self, node: Node, is_factor: bool = False) -> _Doubts:
        is_product = isinstance(node, Binary) and node.op in "*/"
        if is_product and not is_factor:
            yield from self.product(node)
            yield from unit_factors(node, self.kind)
        elif isinstance(node, Compare):
            for pair in pairwise(node.operands):
                yield from self.meeting(pair)
        elif isinstance(node, Call):
            yield from self.call(node)
        if len(parts := alike_parts(node)) > 1:
            yield from self.meeting(parts, is_sum=isinstance(node, Binary))
        for child in children(node):
            yield from self.doubts(child, is_product)

    def meeting(self, parts: Sequence[Node], is_sum: bool = False) -> _Doubts:
        """Parts that are added, compared or chosen between."""
        first = {self.sense(part): part for part in reversed(parts)}
        for (one, node), (other, stated) in permutations(first.items(), 2):
            if one == BARE and other.role in (Role.ANGLE, Role.SHARE, Role.TURN):
                for part in (part for part in parts if self.sense(part) == BARE):
                    if not _is_plainly_meant(part, stated, other.role, is_sum):
                        yield _watch(part, stated, other.unit)
            elif one == OTHER and other.unit == DEGREE:
                yield _watch(node, None, RADIAN)
            elif (one.role, other.role) in ((Role.DEGREES, Role.ANGLE), (Role.HUNDREDTHS, Role.SHARE)):
                yield doubt_wording.multiplied_by_hand(node, other.role is Role.ANGLE)
            elif one.role in (Role.ANGULAR, Role.ROOT) and other.role is Role.CYCLIC and self.kind(node) == RATE:
                yield doubt_wording.mixed_frequency(node, is_angular=True)

    def call(self, node: Call) -> _Doubts:
        first = node.args[0]
        sense = self.sense(first)
        if FUNCTIONS[node.function].angle == "takes" and sense == BARE:
            yield _watch(first, None, RADIAN)
        elif FUNCTIONS[node.function].angle == "takes" and sense.role is Role.DEGREES:
            yield doubt_wording.multiplied_by_hand(first, is_angle=True)
        elif node.function == "atan2":
            yield from swapped_axes(node)
        elif node.function in ("interp", "lookup"):
            yield from self.meeting(node.args[:2])
        elif node.function in ROUNDINGS and len(node.args) == 1 and sense.role in (Role.ANGLE, Role.SHARE):
            yield doubt_wording.rounded_without_step(node, DEGREE if sense.unit == RADIAN else sense.unit)
        elif node.function == "round" and len(node.args) == 2 and self.may_count_decimals(node.args[1]):
            yield doubt_wording.step_or_decimals(node)

    def may_count_decimals(self, step: Node) -> bool:
        """As the second argument of Excel's ROUND does."""
        if isinstance(step, Name):
            return self.sense(step) == BARE and bool(_DECIMALS.fullmatch(step.show or doubt_wording.written(step)))
        return isinstance(step, Number) and not step.unit and step.text.isdecimal() and 0 < float(step.text) <= 15

    def product(self, node: Node) -> _Doubts:
        product = Product.of(node)
        above, below = ([part for part, power in product.rest if power == side] for side in (1, -1))
        divisors = {self.sense(part).role for part in below if product.constants}
        for part, sense in ((part, self.sense(part)) for part in above if product.constants):
            if sense.role is Role.ANGLE and Role.ANGLE not in divisors:
                divisor = product.degrees_below
                is_converted = product.has(math.pi / 180) or product.has(180 / math.pi, -1)
                if is_converted or (divisor == 180 and product.has_turn):
                    yield doubt_wording.divided_by_hand(part, sense.unit, "*pi/180")
                elif divisor and sense.unit == DEGREE and names_in(part):
                    yield doubt_wording.divided_by_hand(part, sense.unit, f"/{divisor}", f"/({divisor} deg)")
            elif sense.unit == PERCENT and Role.SHARE not in divisors and (product.has(100, -1) or product.has(0.01)):
                yield doubt_wording.divided_by_hand(part, sense.unit, "/100" if product.has(100, -1) else "*0.01")
            elif sense.unit.text == "rpm" and product.has(60, -1):
                yield doubt_wording.divided_by_hand(part, sense.unit, "/60")
        if len(above) == len(below) == 1 and not product.has_turn:
            roles = {self.sense(part).role: part for part in (*above, *below)}
            angular = roles.get(Role.ANGULAR) or roles.get(Role.ROOT)
            if angular and Role.CYCLIC in roles and self.kind(node) == NUMBER:
                yield doubt_wording.mixed_frequency(angular, is_angular=True)
            elif self.sense(below[0]).unit.text == "rpm" and self.kind(node) == FORCE * LENGTH:  # a torque
                yield doubt_wording.mixed_frequency(below[0], is_angular=False)

    def shown_in(self, unit: Unit, node: Node) -> _Doubts:
        sense, wanted = self.sense(node), unit_sense(unit)
        if sense == BARE and unit == DEGREE:
            yield _watch(node, None, RADIAN)
        elif (sense.role, unit) in ((Role.DEGREES, DEGREE), (Role.HUNDREDTHS, PERCENT)):
            yield doubt_wording.multiplied_by_hand(node, unit.is_angle)
        elif sense.role in (Role.ANGULAR, Role.ROOT) and wanted.role is Role.CYCLIC:
            yield doubt_wording.mixed_frequency(node, is_angular=True)
        elif sense.role is Role.CYCLIC and wanted.role is Role.ANGULAR:
            yield doubt_wording.mixed_frequency(node, is_angular=False)


def _is_plainly_meant(bare: Node, stated: Node, role: Role, is_sum: bool) -> bool:
    """True for a rotation of 1/200, for 4 - pi and 1 - p, and for a multiple of p that is added to a constant."""
    if isinstance(bare, Binary) and bare.op == "/" and bare.left == Number("1"):
        return True
    number = float(bare.text) if isinstance(bare, Number) else math.inf
    if role is Role.TURN:
        return is_sum and (number < 10 or not (names_in(bare) or isinstance(bare, Number)))
    if role is Role.SHARE and is_sum:
        return number == 1 or not isinstance(stated, Name | Number)
    return role is Role.SHARE and number == 1 and isinstance(stated, Name) and bool(_UTILISATION.fullmatch(stated.text))


def _watch(bare: Node, other: Node | None, unit: Unit) -> BareNumberWatch:
    subject, keys = doubt_wording.written(bare), (*names_in(bare), *(names_in(other) if other else ()))
    return BareNumberWatch(bare_number_notice(subject, unit), keys, subject, bare, other, unit)


def _lacks_empirical_units(kind: Kind, node: Node) -> bool:
    """Whether a result has a fractional unit, and comes from constants that were typed without theirs."""
    if not isinstance(kind, Dimension) or kind == _STRESS_INTENSITY or all(each == int(each) for each in kind.powers):
        return False
    powers = (part for part in walk(node) if isinstance(part, Binary) and part.op == "^")
    exponents = {id(each) for power in powers for each in walk(power.right)}
    return any(isinstance(part, Number) and not part.unit and id(part) not in exponents for part in walk(node))
