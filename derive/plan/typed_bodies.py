"""The integrands, equations and other bodies in a step, as they were typed."""

from collections.abc import Iterator

from derive.frozen import frozen
from derive.language.functions import FUNCTIONS
from derive.language.tree import Binary, Call, Name, Negate, Node, Number, children, names_in
from derive.program.closed_form import form_of
from derive.program.form_checks import Antiderivative
from derive.program.instructions import Operation
from derive.program.numerical import Numerical, Quadrature, Slope
from derive.program.parts import parts_in
from derive.program.systems import Unknown
from derive.program.varying import Varying


@frozen
class TypedBody:
    """`limits` are its variable's two limits, or the point at which it is taken."""

    body: Varying
    limits: tuple[Node, ...]
    is_integral: bool
    is_derivative: bool

    @property
    def is_over_an_angle(self) -> bool:
        """Whether it is an integral whose variable serves only as an angle. In x*sin(x) it is plainly in radians."""
        key = self.body.variable.key
        return (
            self.is_integral and not self.body.operations and self.body.varies and _is_angle(self.body.results[0], key)
        )


def _is_angle(node: Node, key: str, is_inside: bool = False) -> bool:
    if isinstance(node, Name):
        return is_inside or node.text != key
    if isinstance(node, Call) and FUNCTIONS[node.function].angle == "takes":
        return _is_angle(node.args[0], key, True)
    is_linear = isinstance(node, Negate) or (isinstance(node, Binary) and node.op != "^")
    if isinstance(node, Binary) and node.op in "*/":  # in sin(k*x) and sin(pi*x) it is a length or a time
        is_linear = key not in names_in(node) or all(_is_variable_or_number(each, key) for each in children(node))
    return all(_is_angle(child, key, is_inside and is_linear) for child in children(node))


def _is_variable_or_number(node: Node, key: str) -> bool:
    return key in names_in(node) or (isinstance(node, Number) and not node.unit)


def bodies_in(*trees: Node) -> Iterator[TypedBody]:
    for part in parts_in(*trees).values():
        form = form_of(part)
        # The lower limit of an antiderivative is only for checking it.
        yield _typed(form.numerical, form.numerical.limits[isinstance(form, Antiderivative) :])


def bodies_of(step: Operation) -> Iterator[TypedBody]:
    if isinstance(step.procedure, Numerical):
        yield _typed(step.procedure, step.procedure.limits)
    elif isinstance(step.procedure, Unknown) and step.procedure.index == 0:
        yield TypedBody(step.procedure.system.body, (), False, False)
    elif step.backing:
        yield from bodies_in(step.backing.plain)


def _typed(numerical: Numerical, limits: tuple[Node, ...]) -> TypedBody:
    return TypedBody(numerical.body, limits, isinstance(numerical, Quadrature), isinstance(numerical, Slope))
