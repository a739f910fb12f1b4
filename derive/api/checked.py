"""A Python function whose dimensions are proved. It runs as the sheet that it was read into, and never as Python."""

import inspect
import re
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, update_wrapper
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, ParamSpec, TypeVar

from derive.api.arguments import Arguments
from derive.api.calculation import Calculation
from derive.api.callees import (
    Callee,
    CalleeLibrary,
    CalleeReader,
    Callees,
    SheetFunction,
    SheetLine,
    sheet_of,
    with_depths,
)
from derive.api.prompt import OfInstances, unit_annotation
from derive.api.translation.definition import translated
from derive.api.translation.remarks import with_remarks
from derive.api.translation.source import FunctionSource
from derive.api.translation.spelling import warning_in_python_spelling
from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError, Location, RangeWarning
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
from derive.units.kinds import TRUTH, Text
from derive.words import Words, say
from derive.working.steps import work_out_sheet

if TYPE_CHECKING:
    from derive.program.compiled_arrays import ArrayProgram

Inputs = ParamSpec("Inputs")
Result = TypeVar("Result")
_READING = threading.RLock()


class Checker(Generic[Result]):
    """What `derive.checked(…)` gives, to decorate a function with."""

    def __init__(self, declared: Mapping[str, object], returns: object) -> None:
        self._declared, self._returns = declared, returns

    def __call__(self, function: Callable[Inputs, object]) -> "Checked[Inputs, Result]":
        try:
            made: Checked[Inputs, Result] = Checked(_Origin(FunctionSource(function), self._declared, self._returns))
        except DeriveError as error:
            raise error.with_traceback(None) from None  # it names the line, and our frames would only bury that
        update_wrapper(made, function, ("__module__", "__qualname__"), ())
        return made


class _Origin(NamedTuple):
    source: FunctionSource
    declared: Mapping[str, object]
    returns: object

    def read(self) -> "_Reading":
        function, header = translated(*self)
        program = _for_calls(function, header)
        if self.returns is None:
            found = ((each, program.variables[each.name]) for each in function.results)
            function = replace(
                function, results=tuple(replace(each, kind=one.kind, unit=one.unit) for each, one in found)
            )
        inputs = {each.name for each in function.parameters.values()}
        stated = {each.key: each.literal for each in program.givens if each.key in program.inputs.keys() - inputs}
        reading = _Reading(replace(function, constants=stated), header, inspect.getdoc(self.source.function) or "")
        vars(reading)["program"] = program
        notices = [each.placed(each.what) for each in program.doubts if isinstance(each.what, Notice)]
        for each in (each for each in notices if each.name == "rounding-step"):  # pint would round it in its own unit
            hint = say('Count it in steps, as in round(theta/Q(1, "deg"))*Q(1, "deg").')
            raise DeriveError(say("only a plain number can be made whole"), hint, reading.place_of(each))
        reading.warn(notices)
        return reading


@dataclass
class _Reading:
    """A function as it was read with the values that its outer names then had."""

    function: SheetFunction
    header: Header
    docstring: str

    def __reduce__(self) -> tuple[object, ...]:
        return _Reading, (self.function, self.header, self.docstring)

    def place_of(self, notice: Notice) -> Location:
        function = self.function
        return function.callees.place_of(notice.location, self.own_lines) if notice.location else function.place

    def warn(self, notices: Iterable[Notice]) -> None:
        for each in notices:
            if each.is_warning:
                text = warning_in_python_spelling(each.text.get(self.header.lang))
                warn_caller([replace(each, text=Words(f"{self.place_of(each)}: {text}"))])

    @cached_property
    def own_lines(self) -> dict[str, tuple[SheetLine, ...]]:
        return {self.function.name: self.function.with_inputs()}

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        return {each.name: each for each in self.function.parameters.values()}

    @cached_property
    def program(self) -> Program:
        return _for_calls(self.function, self.header)

    @cached_property
    def compiled(self) -> CompiledProgram:
        return CompiledProgram(self.program, self.symbols)

    @cached_property
    def arrays(self) -> "ArrayProgram":
        from derive.program.compiled_arrays import ArrayProgram

        return ArrayProgram(self.compiled, self.symbols, self.function.results)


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


def _outcome_checks(function: SheetFunction) -> Iterator[SheetLine]:
    """A report must not say OK of a function that gives False or "NG". As in a sheet, is_long is no check."""
    texts = [text for line in function.lines for text in re.findall('"([^"]*)"', line.code)]
    for each in function.results:
        if each.kind == TRUTH and not each.name.startswith("is_"):
            yield SheetLine(f"check {each.name}", function.place)
        elif isinstance(each.kind, Text) and "NG" in (each.kind.choices or texts):
            yield SheetLine(f'check {each.name} != "NG"', function.place)


def _stopping(lines: Iterable[SheetLine]) -> tuple[SheetLine, ...]:
    return tuple(each._replace(code=re.sub("^check (?!=)", "require ", each.code)) for each in lines)


def _signature(made: "Checked[..., Any]") -> inspect.Signature:
    function = made._function
    parameters = function.signature.parameters.items()
    annotated = [each.replace(annotation=unit_annotation(function.parameters[name])) for name, each in parameters]
    units = tuple(map(unit_annotation, function.results))
    return inspect.Signature(annotated, return_annotation=(units or None) if function.is_tuple else units[0])


def _description(made: "Checked[..., Any]") -> str:
    from derive.render.text.terminal import aligned

    function = made._function
    symbols = (*function.parameters.items(), *((f"→ {each.name}", each) for each in function.results))
    rows = [[name, " | ".join(each.choices) or each.unit.printed or "–", each.meaning.en] for name, each in symbols]
    return "\n\n".join([made._current().docstring or function.name, "\n".join(aligned(rows, "  ")), str(made)])


class Checked(Callee, Generic[Inputs, Result]):
    __doc__ = OfInstances(_description, "A function that `derive.checked` has read.")
    __signature__ = OfInstances(_signature, None)

    def __init__(self, origin: _Origin | _Reading) -> None:
        """One that comes back from a pickle has only its last reading."""
        self._origin = origin if isinstance(origin, _Origin) else None
        self._reading = origin.read() if isinstance(origin, _Origin) else origin
        self._is_current, self._is_being_read = True, False
        function = self._reading.function
        self.__name__ = self.__qualname__ = function.name
        self._arguments = Arguments(function.parameters.values())
        self._choices = [each for each in function.parameters.values() if each.choices]
        self._orders: dict[tuple[object, ...], list[int]] = {}
        self._defaults = [each.default for each in function.signature.parameters.values()]

    def __reduce__(self) -> tuple[object, ...]:
        return Checked, (self._current(),)

    def _current(self) -> _Reading:
        """It is read again when a value or a function that it takes from outside has changed."""
        if not (origin := self._origin):
            return self._reading
        with _READING:
            if self._is_being_read:
                raise DeriveError(say("{} calls itself", self.__name__), say("Write the steps out."))
            self._is_being_read = True
            try:
                if not self._is_current or origin.source.outer_values.have_changed():
                    self._is_current = False  # and stays so, if the new values are refused
                    self._reading, self._is_current = origin.read(), True
            finally:
                self._is_being_read = False
        return self._reading

    @property
    def _function(self) -> SheetFunction:
        return self._current().function

    @property
    def inputs(self) -> tuple[str, ...]:
        """The names that a call must give."""
        return tuple(name for name, each in self._function.parameters.items() if not each.default)

    @property
    def result(self) -> str:
        """The name of what it gives, in `explain`. Several are parted by commas."""
        return ", ".join(each.name for each in self._function.results)

    def __call__(self, /, *args: Inputs.args, **kwargs: Inputs.kwargs) -> Result:
        reading = self._current()
        function = reading.function
        try:
            values, columns = self._read(self._in_order(args, kwargs))
            worked, outside, notices = reading.arrays.run(values, columns) if columns else reading.compiled.run(values)
        except DeriveError as error:
            function.callees.point_at_python(error, reading.own_lines)
            raise error.with_traceback(None) from None
        for message in outside:
            warnings.warn(str(message), RangeWarning, stacklevel=2)
        if notices:
            reading.warn(notices)
        results: Any = [to_python(worked[each.name], each.kind, each.unit, bool(columns)) for each in function.results]
        return (tuple(results) or None) if function.is_tuple else results[0]  # type: ignore[return-value]

    def explain(self, /, *args: Inputs.args, **kwargs: Inputs.kwargs) -> Calculation:
        """The same call as a calculation with its steps, to print, display or save. An assert that fails is NG."""
        given, function = self._in_order(args, kwargs), self._function
        self._read(given)
        pairs = zip(function.parameters.values(), given, strict=True)
        lines = function.with_inputs(
            {each.name: as_literal(each.name, value, each.kind, each.unit) for each, value in pairs}
        )
        lines = (*with_remarks(lines, function.remarks), *_outcome_checks(function))
        try:
            return self._explained(lines, function.callees)
        except DeriveError as error:
            if not error.failing:
                raise
        # A step rests on a check that fails, so the report ends there, as Python would.
        sheets = {file: _stopping(each) for file, each in function.callees.sheets.items()}
        return self._explained(_stopping(lines), replace(function.callees, sheets=sheets))

    def __str__(self) -> str:
        return "\n".join("    " * depth + str(each) for depth, each in with_depths(self._function.lines))

    def __repr__(self) -> str:
        return f"<checked function {self.__name__}{_signature(self)}>"

    def _explained(self, lines: tuple[SheetLine, ...], callees: Callees) -> Calculation:
        planned = _planned(self._function.name, lines, callees, self._reading.header)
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
