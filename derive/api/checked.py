"""A Python function whose dimensions are proved. It runs as the sheet that it was read into, and never as Python."""

import inspect
import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, TypeVar

from derive.api.arguments import Arguments
from derive.api.calculation import Calculation
from derive.api.callees import Callee, CalleeLibrary, CalleeReader, Callees, SheetFunction, SheetLine, sheet_of
from derive.api.prompt import OfInstances, unit_annotation
from derive.api.translation.definition import translated
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError, RangeWarning
from derive.evaluate.arithmetic import Dynamic, Values
from derive.evaluate.quantities import as_literal, to_python
from derive.evaluate.registry import warn_caller
from derive.files import Access
from derive.notices import Notice
from derive.plan.blocks import plan_blocks
from derive.plan.state import Planner
from derive.program.compiled import CompiledProgram
from derive.program.instructions import Program
from derive.sheets.header import Header
from derive.sheets.reader import SheetFiles
from derive.words import Words
from derive.working.steps import work_out_sheet

if TYPE_CHECKING:
    from derive.program.compiled_arrays import ArrayProgram

Inputs = ParamSpec("Inputs")
Result = TypeVar("Result")


class Checker(Generic[Result]):
    """What `derive.checked(…)` gives, to decorate a function with."""

    def __init__(self, declared: Mapping[str, object], returns: object) -> None:
        self._declared, self._returns = declared, returns

    def __call__(self, function: Callable[Inputs, object]) -> "Checked[Inputs, Result]":
        try:
            return _checked(function, self._declared, self._returns)
        except DeriveError as error:
            raise error.with_traceback(None) from None  # it names the line, and our frames would only bury that


def _checked(function: Callable[..., object], declared: Mapping[str, object], returns: object) -> Any:
    translation, header = translated(function, declared, returns)
    program = _for_calls(translation, header)
    if returns is None:
        found = (program.variables[each.name] for each in translation.results)
        results = (replace(each, kind=one.kind, unit=one.unit) for each, one in zip(translation.results, found))  # noqa: B905
        translation = replace(translation, results=tuple(results))
    inputs = {each.name for each in translation.parameters.values()}
    stated = {each.key: each.literal for each in program.givens if each.key in program.inputs.keys() - inputs}
    made: Checked[..., Any] = Checked(replace(translation, constants=stated), header, inspect.getdoc(function) or "")
    made.__module__, made.__qualname__ = function.__module__, function.__qualname__
    vars(made)["_program"] = program
    made._warn(each.placed(each.what) for each in program.doubts if isinstance(each.what, Notice))
    return made


def _planned(name: str, lines: tuple[SheetLine, ...], callees: Callees, header: Header) -> tuple[Program, SheetFiles]:
    reader, text = CalleeReader(Path(), Access(()), [], callees=callees), sheet_of(lines)
    planner = Planner(header, CalleeLibrary((), callees), reader.load)
    with callees.in_python_terms({name: lines}):
        plan_blocks(planner, reader.blocks(Header(), text, Path(name), ()))
    return planner.program(), SheetFiles("", text, reader.attachments)


def _for_calls(function: SheetFunction, header: Header) -> Program:
    """A plain call gives no verdict, so a condition that is only returned leaves nothing to warn of."""
    program = _planned(function.name, function.with_inputs(), function.callees, header)[0]
    notices = ((each, each.what if isinstance(each.what, Notice) else each.what.general) for each in program.doubts)
    return replace(program, doubts=tuple(each for each, notice in notices if notice.name != "unchecked-condition"))


def _stopping(lines: Iterable[SheetLine]) -> tuple[SheetLine, ...]:
    return tuple(each._replace(code=re.sub("^check (?!=)", "require ", each.code)) for each in lines)


def _signature(made: "Checked[..., Any]") -> inspect.Signature:
    function = made._function
    parameters = function.signature.parameters.items()
    annotated = [each.replace(annotation=unit_annotation(function.parameters[name])) for name, each in parameters]
    units = tuple(map(unit_annotation, function.results))
    return inspect.Signature(annotated, return_annotation=units if function.is_tuple else units[0])


def _description(made: "Checked[..., Any]") -> str:
    from derive.render.text.terminal import aligned

    function = made._function
    symbols = (*function.parameters.items(), *((f"→ {each.name}", each) for each in function.results))
    rows = [[name, " | ".join(each.choices) or each.unit.printed or "–", each.meaning.en] for name, each in symbols]
    return "\n\n".join(filter(None, [made._docstring, "\n".join(aligned(rows, "  ")), str(made)]))


class Checked(Callee, Generic[Inputs, Result]):
    __doc__ = OfInstances(_description, "A function that `derive.checked` has read.")
    __signature__ = OfInstances(_signature, None)

    def __init__(self, function: SheetFunction, header: Header, docstring: str) -> None:
        self._function, self._header, self._docstring = function, header, docstring
        self.__name__ = self.__qualname__ = function.name
        self._arguments = Arguments(function.parameters.values())
        self._orders: dict[tuple[object, ...], list[int]] = {}
        self._defaults = [each.default for each in function.signature.parameters.values()]

    def __reduce__(self) -> tuple[object, ...]:
        return Checked, (self._function, self._header, self._docstring)

    @property
    def inputs(self) -> tuple[str, ...]:
        """The names that a call must give."""
        return tuple(name for name, each in self._function.parameters.items() if not each.default)

    @property
    def result(self) -> str:
        """The name of what it gives, in `explain`. Several are parted by commas."""
        return ", ".join(each.name for each in self._function.results)

    def __call__(self, /, *args: Inputs.args, **kwargs: Inputs.kwargs) -> Result:
        values, columns = self._read(self._in_order(args, kwargs))
        try:
            worked, outside, notices = self._arrays.run(values, columns) if columns else self._compiled.run(values)
        except DeriveError as error:
            self._function.callees.point_at_python(error, self._own_lines)
            raise error.with_traceback(None) from None
        for message in outside:
            warnings.warn(str(message), RangeWarning, stacklevel=2)
        if notices:
            self._warn(notices)
        function = self._function
        results: Any = [to_python(worked[each.name], each.kind, each.unit, bool(columns)) for each in function.results]
        return tuple(results) if function.is_tuple else results[0]  # type: ignore[return-value]

    def explain(self, /, *args: Inputs.args, **kwargs: Inputs.kwargs) -> Calculation:
        """The same call as a calculation with its steps, to print, display or save. An assert that fails is NG."""
        given, function = self._in_order(args, kwargs), self._function
        self._read(given)
        pairs = zip(function.parameters.values(), given, strict=True)
        lines = function.with_inputs(
            {each.name: as_literal(each.name, value, each.kind, each.unit) for each, value in pairs}
        )
        try:
            return self._explained(lines, function.callees)
        except DeriveError as error:
            if not error.failing:
                raise
        # A step rests on a check that fails, so the report ends there, as Python would.
        sheets = {file: _stopping(each) for file, each in function.callees.sheets.items()}
        return self._explained(_stopping(lines), replace(function.callees, sheets=sheets))

    def __str__(self) -> str:
        lines, depth = [], 0
        for each in self._function.lines:
            depth -= each.code == "end" or each.code.partition(" ")[0] == "else"
            lines.append("    " * depth + str(each))
            depth += each.code.partition(" ")[0] in ("if", "else")
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<checked function {self.__name__}{_signature(self)}>"

    def _explained(self, lines: tuple[SheetLine, ...], callees: Callees) -> Calculation:
        planned = _planned(self._function.name, lines, callees, self._header)
        with callees.in_python_terms({self._function.name: lines}):
            return Calculation.of(work_out_sheet(*planned))

    def _in_order(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> list[Any]:
        """A value for each parameter. Calls of one shape share the places at which those are found."""
        if (order := self._orders.get(shape := (len(args), *kwargs))) is None:
            size = len(args) + len(kwargs)
            bound = self._function.bound(range(len(args)), dict(zip(kwargs, range(len(args), size), strict=True)))
            places, symbols = {each.name: at for each, at in bound}, self._function.parameters.values()
            order = self._orders[shape] = [places.get(each.name, size + at) for at, each in enumerate(symbols)]
        return list(map((*args, *kwargs.values(), *self._defaults).__getitem__, order))

    def _read(self, given: list[Any]) -> tuple[Values, Mapping[str, Dynamic]]:
        values, columns, doubts = self._arguments.read(given)
        for symbol in self._choices:
            if symbol.name in values:
                symbol.admit(values[symbol.name])
        if doubts:
            warn_caller(doubts)
        return values, columns

    def _warn(self, notices: Iterable[Notice]) -> None:
        for each in notices:
            if each.is_warning:
                place = each.location and self._function.callees.place_of(each.location, self._own_lines)
                warn_caller([replace(each, text=Words(f"{place or self._function.place}: {each.text.en}"))])

    @cached_property
    def _choices(self) -> list[Symbol]:
        return [each for each in self._function.parameters.values() if each.choices]

    @cached_property
    def _own_lines(self) -> dict[str, tuple[SheetLine, ...]]:
        return {self._function.name: self._function.with_inputs()}

    @cached_property
    def _program(self) -> Program:
        return _for_calls(self._function, self._header)

    @cached_property
    def _compiled(self) -> CompiledProgram:
        return CompiledProgram(self._program, self._arguments.symbols)

    @cached_property
    def _arrays(self) -> "ArrayProgram":
        from derive.program.compiled_arrays import ArrayProgram

        return ArrayProgram(self._compiled, self._arguments.symbols, self._function.results)
