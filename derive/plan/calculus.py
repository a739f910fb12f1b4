"""A sheet's `solve`, `diff`, `integrate` and `sum` become a closed form that numbers check, or a numerical step."""

from dataclasses import dataclass, replace
from functools import reduce
from itertools import count

from derive.errors import DeriveError
from derive.language.tree import Binary, Call, Compare, Logic, Name, Negate, Node, Number, names_in, substitute
from derive.language.unparse import unparse
from derive.language.variables import Variable, name_of
from derive.plan.inlining import as_written
from derive.plan.scoping import plan_again, scoped
from derive.plan.state import Lowering, Planner, fitted
from derive.program.backing import Backed
from derive.program.closed_form import CheckedForm
from derive.program.form_checks import Antiderivative, Derivative, Difference, Integral, Solution, Sum
from derive.program.instructions import Guard, Operation
from derive.program.numerical import WHOLE_LIMITS, Numerical, Quadrature, Root, Slope, Total
from derive.program.parts import Part
from derive.symbolic.dimensions import order_of
from derive.symbolic.solving import closed_forms
from derive.symbolic.solving.closed_forms import ClosedForm
from derive.units.kinds import TRUTH, Dimension, Kind
from derive.units.systems import system_unit
from derive.units.unit import Unit
from derive.words import NO_WORDS, Words, say

_STEP_NAMES = {"integrate": "I", "sum": "S", "diff": "D"}
_MOST_COMPARED = 4


@dataclass
class SymbolicCall:
    """One inlined call. A step of its own, where it needs one, takes the sheet's `name` and `written` form.

    An integral that `is_difference` was written as F(b) − F(a).
    """

    call: Call
    planner: Planner
    lowered: Lowering
    name: str = ""
    meaning: Words = NO_WORDS
    written: Node | None = None
    is_difference: bool = False

    def planned(self) -> Node:
        """What stands for the call in its expression."""
        self.scope = scoped(self.call, self.planner, self.lowered)
        self.body, self.limits, self.marks = self.scope.body, self.scope.limits, [(self.call.span, "")]
        self.variable, self.trees = name_of(self.body.variable), self.body.unfolded()
        self.over: Dimension = self.body.variable.unit.dimension
        # An antiderivative in the body is taken all along the range, for which its ends stand.
        taken, key = self.planner.antiderivatives, self.body.variable.key
        for integrand, points in taken.items():
            taken[integrand] = tuple(
                substitute(each, {key: end}) for each in points for end in self.limits or (self.variable,)
            )
            taken[integrand] = tuple(dict.fromkeys(taken[integrand]))[:_MOST_COMPARED]
        return replace(getattr(self, self.call.function)(), span=self.call.span)

    def closed(self, found: ClosedForm | None, kind: Kind) -> ClosedForm | None:
        if found is None or not all(fitted(each, TRUTH, self.planner) for each in found.conditions):
            return None
        values = [fitted(value, kind, self.planner) for value in found.values]
        return replace(found, values=tuple(filter(None, values))) if all(values) else None

    def step(self, kind: Kind, value: CheckedForm | Numerical, unit: Unit | None = None) -> Node:
        planner, name = self.planner, self.name or self.body.variable.name
        if not self.name and self.call.function in _STEP_NAMES:
            taken = {each.name for each in planner.variables.values()}
            name = next(each for n in count(1) if (each := f"{_STEP_NAMES[self.call.function]}_{n}") not in taken)
        unit = unit or system_unit(kind, planner.header.units)
        variable = planner.declare(name, kind, unit, self.meaning, public=bool(self.name))
        written = (self.written or as_written(self.call),)
        if isinstance(value, Numerical):
            planner.instructions.append(operation(variable, value, written))
        else:
            bindings, backing = {key: key for key in value.inputs}, Backed(Part(variable.key, form=value), {})
            step = Operation(variable.key, value.expression, bindings, written, guards=value.guards, backing=backing)
            planner.instructions.append(step)
        return name_of(variable)

    def part(self, kind: Kind, form: CheckedForm) -> Node:
        """A closed form that is printed inside its expression. It gets a step only where it is set aside."""
        variable = self.planner.declare("part", kind, system_unit(kind, self.planner.header.units))
        return Part(variable.key, _STEP_NAMES[self.call.function], form=form)

    def numerical(self, procedure: type[Numerical], kind: Kind) -> Numerical:
        return procedure(self.body, self.limits, system_unit(kind, self.planner.header.units))

    def show_at(self, point: Node) -> None:
        """Plan the body's steps at one value of the variable, where their bounds and ranges are then checked."""
        variable, planner = self.body.variable, self.planner
        if not isinstance(point, Name):
            point = name_of(planner.step(variable.name, fitted(point, self.over, planner) or point))
        plan_again(self.body.operations, self.body.program.variables, {variable.key: point.text}, planner)

    def show_at_limits(self) -> None:
        if any(each.formula and each.formula.valid for each in self.body.operations):
            for limit in self.limits:
                self.show_at(limit)

    def diff(self) -> Node:
        order, (at,) = order_of(self.call), self.limits
        kind = self.scope.kind / self.over**order
        if any(each.formula for each in self.body.operations):
            self.show_at(at)
        form = closed_forms.derivative(self.trees[0], self.variable, order, at) if self.trees else None
        slope = self.numerical(Slope, kind)
        if found := self.closed(form, kind):
            return self.part(kind, Derivative(found.values[0], slope, as_written(self.call), order=order))
        if order > 1:
            hint = say("Only the first derivative is taken numerically.")
            raise DeriveError(say("no closed form was found for this derivative"), hint, marks=self.marks)
        return self.step(kind, slope)

    def integrate(self) -> Node:
        kind = self.scope.kind * self.over
        self.show_at_limits()
        if self.call.keywords:
            return self.antiderivative(kind)
        quadrature = self.numerical(Quadrature, kind)
        if self.is_difference and (ends := self.primitive(kind, *self.limits[::-1])):
            self.taken_at(*self.limits)
            return self.part(kind, Difference(Binary("-", *ends), quadrature, as_written(self.call)))
        form = closed_forms.integral(self.trees[0], self.variable, *self.limits) if self.trees else None
        if (found := self.closed(form, kind)) is None:
            return self.step(kind, quadrature)
        checked = Integral(found.values[0], quadrature, as_written(self.call), tuple(map(Guard, found.conditions)))
        return self.step(kind, checked) if checked.guards else self.part(kind, checked)

    def primitive(self, kind: Kind, *points: Node) -> tuple[Node, ...]:
        """The antiderivative at each of `points`, if it has a closed form."""
        form = closed_forms.antiderivative(self.trees[0], self.variable, *points) if self.trees else None
        return found.values if (found := self.closed(form, kind)) else ()

    def taken_at(self, *points: Node) -> tuple[Node, ...]:
        """Note that the antiderivative is taken at `points`, and give the others at which the sheet has taken it."""
        planner, integrand = (
            self.planner,
            substitute(self.trees[0] if self.trees else self.call, {self.variable.text: Name("@")}),
        )
        known = [each for each in planner.antiderivatives.get(integrand, ()) if fitted(each, self.over, planner)]
        planner.antiderivatives[integrand] = tuple(dict.fromkeys((*known, *points)))[:_MOST_COMPARED]
        return tuple(each for each in known if each not in points)

    def antiderivative(self, kind: Kind) -> Node:
        limits = (Binary("*", Number("0.875"), self.limits[0]), self.limits[0])
        if not (found := self.primitive(kind, *limits[::-1])):
            hint = say("Give it limits, as in integrate(f, x, 0, L); it is then worked out numerically if need be.")
            raise DeriveError(say("no closed form was found for this integral"), hint, marks=self.marks)
        (value, earlier), quadrature = found, replace(self.numerical(Quadrature, kind), limits=limits)
        points = self.taken_at(limits[1])
        others = tuple(
            Difference(Binary("-", value, there), replace(quadrature, limits=(point, limits[1])), self.call)
            for point, there in zip(points, self.primitive(kind, *points) if points else (), strict=False)
        )
        return self.part(kind, Antiderivative(value, quadrature, as_written(self.call), earlier=earlier, others=others))

    def sum(self) -> Node:
        kind, (first, last) = self.scope.kind, self.limits
        self.show_at_limits()
        found = self.closed(closed_forms.total(self.trees[0], self.variable, first, last), kind) if self.trees else None
        total = self.numerical(Total, kind)
        if found is None:
            return self.step(kind, total)
        whole = (Compare(("==",), (Call("floor", (limit,)), limit)) for limit in self.limits)
        tests = (*whole, Compare((">=",), (Binary("+", last, Number("1")), first)))
        guards = tuple(Guard(each, *WHOLE_LIMITS) for each in tests)
        return self.step(kind, Sum(found.values[0], total, as_written(self.call), guards))

    def solve(self) -> Node:
        body, variable = self.body, self.body.variable
        if not body.varies:
            hint = say("Use {} in it, or solve for one of its names.", variable.name)
            raise DeriveError(say("the equation does not depend on {}", variable.name), hint, marks=self.marks)
        unit = variable.unit
        if self.planner.header.units.metric and not self.limits and variable.name not in self.planner.names:
            unit = next((each.formula.symbols[name].unit for each, name in body.takers() if each.formula), unit)
        found = self.closed(closed_forms.roots(self.trees, self.variable), self.over) if self.trees else None
        if found and self.limits and isinstance(self.limits[0], Number) and _is_plus_or_minus_a_root(found.values):
            found = replace(found, values=found.values[:1])
        narrowing = say("Give the range of the one you mean, as in solve(…, {}, low, high).", variable.name)
        body = replace(body, variable=replace(variable, unit=unit))
        search = Root(body, self.limits, self.scope.unit, narrowing=narrowing)
        if found and len(found.values) == 1:
            guards = self.root_guards(found, found.values)
            root = self.step(self.over, Solution(found.values[0], search, as_written(self.call), guards), unit)
        elif found and self.limits:
            root = self.one_of_two(found, search, unit)
        else:
            root = self.step(self.over, search, unit)
        if any(each.formula for each in body.operations):
            self.show_at(root)
        return root

    def inside(self, root: Node) -> Node:
        return Compare(("<=", "<="), (self.limits[0], root, self.limits[1]))

    def root_guards(self, found: ClosedForm, roots: tuple[Node, ...]) -> tuple[Guard, ...]:
        name, guards = self.body.variable.name, []
        for condition in found.conditions:
            hint = say("Solving it for {} needs {}.", name, unparse(as_written(condition)))
            is_degenerate = isinstance(condition, Compare) and condition.ops == ("!=",)
            guards.append(
                Guard(condition) if is_degenerate else Guard(condition, say("no root with these inputs"), hint)
            )
        if self.limits and roots:
            anywhere = reduce(lambda one, other: Logic("or", (one, other)), map(self.inside, roots))
            message = say("no root: no value of {} in the range satisfies the equation", name)
            guards.append(Guard(anywhere, message, say("Widen the range.")))
        return tuple(guards)

    def one_of_two(self, found: ClosedForm, search: Root, unit: Unit) -> Node:
        """The root of a quadratic that lies in the range. Both are printed, while the form stands, and then the one."""
        planner, variable, roots, steps = self.planner, self.body.variable, {}, []
        for number, value in enumerate(found.values, 1):
            meaning = Words(f"root {number} of the quadratic", f"2次方程式の解 {number}")
            root = planner.declare(variable.name + "'" * number, variable.kind, unit, meaning)
            steps.append(operation(root, value, (), self.root_guards(found, ())))
            roots[root.key] = root
        choice, guards = self.choice(found.values)
        guards = (*self.root_guards(found, ()), *guards)
        root_name = self.step(
            variable.kind, Solution(choice, search, as_written(self.call), guards, found.values), unit
        )
        last, (choice, guards) = planner.instructions[-1], self.choice(tuple(map(name_of, roots.values())))
        assert isinstance(last, Operation) and isinstance(last.backing, Backed)
        steps.append(operation(planner.variables[last.key], choice, (), guards))
        planner.instructions[-1] = replace(last, backing=replace(last.backing, variables=roots, steps=tuple(steps)))
        return root_name

    def choice(self, roots: tuple[Node, ...]) -> tuple[Node, tuple[Guard, ...]]:
        both = Logic("and", (Logic("and", tuple(map(self.inside, roots))), Compare(("!=",), roots)))
        message = say("several roots: two values of {} lie in the range", self.body.variable.name)
        several = Guard(Logic("not", (both,)), message, say("Narrow the range."))
        return Call("if", (self.inside(roots[0]), *roots)), (*self.root_guards(ClosedForm(()), roots), several)


def _is_plus_or_minus_a_root(values: tuple[Node, ...]) -> bool:
    return isinstance(values[0], Call) and values[0].function == "sqrt" and values[1:] == (Negate(values[0]),)


def operation(
    variable: Variable, value: Node | Numerical, written: tuple[Node, ...], guards: tuple[Guard, ...] = ()
) -> Operation:
    if isinstance(value, Numerical):
        keys = [*value.body.inputs, *(key for limit in value.limits for key in names_in(limit))]
        return Operation(variable.key, None, {key: key for key in keys}, written, procedure=value)
    keys = [key for tree in (value, *(guard.condition for guard in guards)) for key in names_in(tree)]
    return Operation(variable.key, value, {key: key for key in keys}, written, guards=guards)
