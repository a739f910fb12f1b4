"""A formula as Python sees it: called on quantities, explained, solved and restated."""

import warnings
from collections.abc import Mapping
from inspect import Parameter, Signature
from keyword import iskeyword
from typing import TYPE_CHECKING, Any

from derive.api.arguments import Arguments, declared_symbol
from derive.api.calculation import Calculation
from derive.api.prompt import OPTIONAL, OfInstances, unit_annotation
from derive.catalogue.alternatives import unused_argument
from derive.catalogue.chain import accepted_inputs, find_chain
from derive.catalogue.compiled import CompiledChain, range_message
from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.former_names import first_name, keywords_by_symbol, shared_keywords
from derive.catalogue.library import Library
from derive.catalogue.loading import read_equation
from derive.errors import DeriveError, Location, RangeWarning
from derive.evaluate.quantities import to_python
from derive.evaluate.registry import warn_caller
from derive.language.names import canonical
from derive.language.statements import defined_name
from derive.language.tree import String, names_in
from derive.language.unparse import unparse
from derive.models.registry import compiled_chain
from derive.notices import Notice
from derive.plan.doubts import formula_doubts
from derive.plan.formula_call import plan_single_call
from derive.typing_forms import fold
from derive.words import NO_WORDS, Words, say
from derive.working.steps import work_out_sheet

if TYPE_CHECKING:
    import sympy

    from derive.api.quantity import Quantity

# A chain compiled for some keywords, and the reader of their values. Then the keyword of each symbol, where a former
# name makes them differ, and the warnings that every such call has.
_Call = tuple[CompiledChain, Arguments, list[str], tuple[Notice, ...]]


def _description(formula: "Formula") -> str:
    from derive.render.text.formula import described

    return "\n".join(described(formula._source, formula._declaration, formula._library, "en"))


def _signature(formula: "Formula") -> Signature:
    """What a call must give comes first. The rest has a default, or is worked out, or only serves a range."""
    source, declaration = formula._source, formula._declaration
    chain, parameters = find_chain(source, declaration), []
    for name in dict.fromkeys((*chain.missing, *chain.defaults, *accepted_inputs(source, declaration))):
        symbol, literal = source.symbols[name], chain.defaults.get(name)
        default: object = literal.text if isinstance(literal, String) else unparse(literal) if literal else OPTIONAL
        known = first_name(source, declaration, symbol)
        if (known := f"{known}_" if iskeyword(known) else known).isidentifier():
            default = Parameter.empty if name in chain.missing else default
            parameters.append(
                Parameter(known, Parameter.KEYWORD_ONLY, default=default, annotation=unit_annotation(symbol))
            )
        else:  # such as f'c
            parameters.append(Parameter("inputs", Parameter.VAR_KEYWORD))
    ordered = sorted({each.name: each for each in parameters}.values(), key=lambda each: each.kind)
    return Signature(ordered, return_annotation=unit_annotation(declaration.result))


class Formula:
    __doc__ = OfInstances(_description, "A formula to call on quantities, explain, solve or restate.")
    __signature__ = OfInstances(_signature, None)

    def __init__(self, source: Source, declaration: Declaration, library: Library) -> None:
        self._source, self._declaration, self._library = source, declaration, library
        self._compiled: dict[tuple[str, ...], _Call] = {}

    def __reduce__(self) -> tuple[object, ...]:
        return Formula, (self._source, self._declaration, self._library)

    @property
    def id(self) -> str:
        return self._declaration.id

    @property
    def result(self) -> str:
        """The name of what it gives."""
        return first_name(self._source, self._declaration, self._declaration.result)

    @property
    def inputs(self) -> tuple[str, ...]:
        """The names that a call must give, unless it gives a value that is worked out from them."""
        source, declaration = self._source, self._declaration
        missing = find_chain(source, declaration).missing
        return tuple(first_name(source, declaration, source.symbols[name]) for name in missing)

    def __call__(self, /, **inputs: object) -> "Quantity | Any":
        """The result as a pint quantity. Inputs are quantities, text such as "24 MPa", plain ratios, or arrays."""
        compiled, arguments, keywords, doubts = self._compiled.get(tuple(inputs)) or self._compile(tuple(inputs))
        given = [inputs[each] for each in keywords] if keywords else inputs.values()
        try:
            values, columns, own_doubts = arguments.read(given)
        except DeriveError:
            if len(stated := _stated(inputs)) == len(inputs):
                raise
            return self(**stated)
        result = self._declaration.result
        if columns:
            from derive.catalogue.compiled_arrays import run_arrays

            value, messages = run_arrays(compiled, values, columns)
        else:
            worked, breaches = compiled.run(values)
            value, messages = worked[result.name], [range_message(*breach, worked) for breach in breaches]
        if doubts or own_doubts:
            warn_caller((*doubts, *own_doubts))
        for message in messages:
            warnings.warn(str(message), RangeWarning, stacklevel=2)
        return to_python(value, result.kind, result.unit, converted=bool(columns))

    def explain(self, /, **inputs: object) -> Calculation:
        """The same call as a calculation with its steps, to print, display or save."""
        return Calculation.of(
            work_out_sheet(plan_single_call(self._source, self._declaration, self._library, _stated(inputs)))
        )

    @property
    def expr(self) -> "sympy.Expr":
        """The right side as a sympy expression."""
        from derive.symbolic.trees.formulas import expression_of

        return expression_of(self._source, self._declaration)

    def solve(self, unknown: str, /, **known: Any) -> "Quantity | Any":
        """The value of the input `unknown` at which the formula gives the result that `known` names.

        In `known`, the unknown itself may have a pair: the range to search.
        """
        from derive.plan.formula_solving import plan_solving

        name = canonical(unknown)
        ranges = [value for key, value in known.items() if canonical(key) == name]
        if ranges and not (isinstance(ranges[0], tuple | list) and len(ranges[0]) == 2):
            raise DeriveError(
                say("{} is the unknown, but has a value", name),
                say("Leave it out, or give a range: {}=(low, high).", name),
            )
        given = {key: value for key, value in known.items() if canonical(key) != name}
        narrowing = say("Give the range of the one you mean: {}=(low, high).", name)
        calculation = work_out_sheet(
            plan_solving(self._source, self._declaration, self._library, name, given, tuple(*ranges[:1]), narrowing)
        )
        for _, notice in calculation.warned:
            warnings.warn(notice.text.en, RangeWarning, stacklevel=2)
        return calculation[name]

    def in_units(self, system: str) -> "Formula":
        """The formula restated for another unit system, such as "kgf-cm", with its constants converted."""
        from derive.catalogue.restating import restated

        source, declaration = restated(self._source, self._declaration, system)
        return Formula(source, declaration, self._library)

    def __str__(self) -> str:
        return self._declaration.text

    def __repr__(self) -> str:
        return f"<Formula {self.id}: {self}>"

    def _repr_html_(self) -> str:
        from derive.render.html.document import formula_fragment

        return formula_fragment(self._source, self._declaration)

    def _compile(self, written: tuple[str, ...]) -> _Call:
        spelled = {canonical(name): name for name in written}
        names = keywords_by_symbol(self._source, self._declaration, map(canonical, written))
        keywords = [] if list(names) == list(spelled) else [spelled[name] for name in names.values()]
        compiled = compiled_chain(self._source, self._declaration, names, self._library)
        arguments = Arguments(self._source.symbols[name] for name in names)
        used = {names[name] for name in compiled.chain.taken}
        unused = (unused_argument(self._source, compiled.chain, name) for name in names if names[name] not in used)
        doubts = (*shared_keywords(self._source, self._declaration, spelled), *unused)
        entry = self._compiled[written] = compiled, arguments, keywords, doubts
        return entry


def _stated(inputs: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in inputs.items() if value is not OPTIONAL}


def define(equation: Any, units: Mapping[str, object]) -> Formula:
    """A formula of the caller's own. Each symbol gets a unit, or for a choice the list of its choices."""
    symbols = {defined_name(name): declared_symbol(defined_name(name), given) for name, given in units.items()}
    if not isinstance(equation, str):
        from derive.symbolic.trees.formulas import equation_text

        equation = equation_text(equation, symbols)
    place = Location("", 0, fold(" ".join(equation.split())))
    try:
        result, expression = read_equation(place, symbols)
    except DeriveError as error:
        if "glossary" in error.message + error.hint:
            if getattr(error.message, "phrase", "") == "{} is not in the glossary":
                error.message = say("{} has no unit", error.message.partition(" ")[0])
            example = 'define("M = w*L^2/8", M="kN*m", w="kN/m", L="m")'
            error.hint = say('Give every symbol its unit, as in {}; "" is a plain number.', example)
        raise
    declaration = Declaration(
        "", result.name, Words.same(result.name), result, expression, names_in(expression), symbols, place
    )
    warn_caller(formula_doubts(declaration))
    return Formula(Source("", NO_WORDS, NO_WORDS, symbols, {result.name: declaration}), declaration, Library())
