"""A calculation that Python builds line by line. It writes its own sheet as it goes, so its report verifies."""

import sys
from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from textwrap import dedent
from typing import TYPE_CHECKING, Any

from derive.api.calculation import Calculation
from derive.api.callees import CalleeLibrary, CalleeReader, Callees
from derive.api.python_calls import PythonCalls
from derive.api.python_values import sheet_text
from derive.errors import DeriveError, Location, UnknownName, did_you_mean
from derive.evaluate.quantities import to_python
from derive.files import Access, PathLike, plain_text
from derive.language.names import canonical
from derive.language.statements import Line, defined_name, logical_lines
from derive.language.tree import Name
from derive.plan.blocks import add_block, finish
from derive.plan.state import Planner
from derive.program.execution import Execution, execute, given_values
from derive.program.gates import gated, gates_before
from derive.program.instructions import Given, Program
from derive.sheets.header import Header
from derive.sheets.nesting import Block
from derive.sheets.prose import CalcBlock, Element, read_body, with_values
from derive.sheets.reader import SheetFiles
from derive.typing_forms import fold
from derive.words import say
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import WorkedSheet

if TYPE_CHECKING:
    from derive.api.quantity import Quantity

_FILE = "script"
_ABSENT = object()
_Journal = list[tuple[dict[object, object], object, object]]


class _Undoable(dict[Any, Any]):
    """Notes what each assignment replaced, so that undoing a line costs no more than the line did."""

    def __init__(self, content: Mapping[Any, Any], journal: _Journal) -> None:
        super().__init__(content)
        self.journal = journal

    def __setitem__(self, key: object, value: object) -> None:
        self.journal.append((self, key, self.get(key, _ABSENT)))
        super().__setitem__(key, value)

    def __reduce__(self) -> tuple[object, ...]:
        return _Undoable, (dict(self), self.journal)


def _recorded(line: Line) -> str:
    """A file's name and a table's cells stay as they were typed."""
    is_folded = not line.location.text.startswith("|") and (line.typed.count('"') < 2 or "(" in line.typed)
    return (line.location.text if is_folded else line.typed) + (f"  # {line.comment}" if line.comment else "")


class Script:
    """Each line is checked and worked out as it is added. A call that fails adds nothing."""

    def __init__(self, header: Header, catalogues: Iterable[PathLike] = (), allowed: Iterable[PathLike] = ()) -> None:
        folder, catalogues = Path.cwd(), list(catalogues)
        self._callees = Callees()
        self._reader = CalleeReader(folder, Access.of([folder, *allowed]), catalogues, callees=self._callees)
        self._planner = Planner(header, CalleeLibrary(catalogues, self._callees), self._load)
        self._journal: _Journal = []
        for name, value in list(vars(self._planner).items()):
            if type(value) is dict:
                setattr(self._planner, name, _Undoable(value, self._journal))
        self._execution = Execution(_Undoable({}, self._journal), _Undoable({}, self._journal))
        self._chunks: list[str] = []
        self._lines = self._failing = 0
        self._gate = ""  # that of the last `require`

    def add(self, lines: str, **functions: object) -> None:
        """Add what a calc block would hold: inputs, formulas, checks, functions, plots or includes.

        An `if` or a `table` is given whole, down to its `end`. A line may call a formula or a checked function by the
        name that it has where `add` is called, or by a name given here, as in `add("M = f(w = w)", f=moment)`.
        """
        lines = dedent(plain_text(lines)).strip("\n")
        if "```" in lines.replace("｀", "`"):
            raise DeriveError(say("a line cannot hold ```"), say("Give the lines without their fence."))
        caller, typed = sys._getframe(1), list(logical_lines(lines, _FILE, self._lines + 1))
        names = ChainMap(functions, caller.f_locals, caller.f_globals) if "(" in fold(lines) else {}
        with self._all_or_nothing():
            rewritten = self._python_calls(names.get).rewritten(typed)
            for block in self._blocks(rewritten):
                self._take(block)
        self._lines += lines.count("\n") + 1
        if rewritten == typed:
            self._chunks.append(f"```calc\n{lines}\n```\n")
        else:
            self._write(rewritten)

    def input(self, name: str, value: object, meaning: str = "") -> None:
        """State an input from Python: a quantity, a number, a list of them, or text such as "24 MPa" or "top"."""
        comment = " ".join(plain_text(meaning).split())
        self.add(f"{defined_name(name)} = {sheet_text(name, value)}" + (f"  # {comment}" if comment else ""))

    def text(self, markdown: str) -> None:
        """Add headings, paragraphs, tables or images. `{{ name }}` quotes a value that is already there."""
        from derive.render.view.sheet import SheetView

        # The empty block keeps this text from running into the next.
        chunk = "\n" + dedent(plain_text(markdown)).strip("\n") + "\n\n```calc\n```\n"
        with self._all_or_nothing():
            *blocks, end = read_body(chunk, "", lambda written: self._load(written, Location(_FILE)))
            if not isinstance(end, CalcBlock) or end.text or any(isinstance(each, CalcBlock) for each in blocks):
                raise DeriveError(say("text cannot hold a calc block or an open ```"), say("Give calc lines to add()."))
            view = SheetView(WorkedSheet(self._planner.header, (), {}))
            for block in blocks:
                assert isinstance(block, Element)
                view.prose(with_values(block, self._quoted))  # a slip in its maths fails here, not on saving
                self._planner.instructions.append(block)
        self._chunks.append(chunk)

    def __getitem__(self, name: str) -> "Quantity | Any":
        """A named input or result, as a pint quantity in the unit that the report shows."""
        variable = self._planner.names.get(canonical(name))
        if variable is None and not self._planner.tables:
            raise UnknownName(say("the script has no value called {}", name), did_you_mean(name, self._planner.names))
        if variable is None or variable.key in self._planner.confined or self._execution.values[variable.key] is None:
            return self.run()[name]
        return to_python(self._execution.values[variable.key], variable.kind, variable.unit)

    def __contains__(self, name: str) -> bool:
        planner, name = self._planner, canonical(name)
        if name in planner.confined or (planner.tables and "." in name):
            return name in self.run()
        return name in planner.names and self._execution.values[name] is not None

    def __iter__(self) -> Iterator[str]:
        planner = self._planner
        return iter(self.run() if planner.tables or planner.confined or self._gate else list(planner.names))

    @property
    def ok(self) -> bool:
        """Whether every check so far holds."""
        return not self._failing

    @property
    def warnings(self) -> list[str]:
        return self.run().warnings

    def run(self) -> Calculation:
        """The calculation so far. Lines that are added later do not change it."""
        # The empty header keeps a leading rule from being read as one.
        text = "".join(["---\n---\n", *self._chunks])
        files = SheetFiles("", text, dict(self._reader.attachments), self._reader.folder)
        whole = self._planner.fork()
        finish(whole)
        return Calculation.of(work_out_sheet(whole.program(), files))

    def save(self, path: PathLike, *, template: PathLike | None = None) -> None:
        """Write a report, in the format that the file's extension names."""
        self.run().save(path, template=template)

    def __str__(self) -> str:
        return str(self.run())

    def __repr__(self) -> str:
        return f"<Script {self._planner.header.title!r}: {len(self._planner.names)} values, {self.run().verdict}>"

    def _repr_html_(self) -> str:
        return self.run()._repr_html_()

    def _load(self, written: str, place: Location) -> bytes:
        return self._reader.attach(written, self._reader.folder / Path(place.file).parent)[1]

    def _quoted(self, element: Element) -> Name:
        name = element.text
        if name not in self._planner.names:
            hint = did_you_mean(name, self._planner.names, say("Add its line before the text."))
            raise DeriveError(say("unknown name {} in {{{{ }}}}", name), hint)
        return Name(name)

    def _python_calls(self, find: Callable[[str], object]) -> PythonCalls:
        assert isinstance(self._planner.library, CalleeLibrary)
        return PythonCalls(find, self._planner, self._planner.library)

    def _write(self, lines: list[Line]) -> None:
        if lines:
            self._chunks.append("```calc\n" + "".join(f"{_recorded(line)}\n" for line in lines) + "```\n")

    def _blocks(self, lines: Iterable[Line]) -> list[Block]:
        reader, known = self._reader, len(self._reader.catalogues)
        blocks = reader.nested(lines, reader.folder, ())
        if len(reader.catalogues) > known:
            self._planner.library = CalleeLibrary(reader.catalogues, self._callees)
        return blocks

    def _take(self, block: Block) -> None:
        planner, values, start = self._planner, self._execution.values, len(self._planner.instructions)
        add_block(planner, block)
        gates = gates_before(planner.instructions[start:], self._gate)
        added = Program(planner.header, tuple(gated(planner.instructions[start:], gates)), planner.variables)
        used = {key: values[key] for each in added.operations for key in each.bindings.values() if key in values}
        worked = execute(added, used | given_values(added))
        for key, value in worked.values.items():
            values[key] = value
        for key, outcome in worked.outcomes.items():
            self._execution.outcomes[key] = outcome
        self._failing += sum(each.is_check and values[each.key] is False for each in added.operations)
        self._gate = gates[-1]
        for each, gate in zip(added.instructions, gates, strict=False):
            if hasattr(each, "curve") and (not gate or values[gate]):
                givens = [each for each in planner.instructions if isinstance(each, Given)]
                each.curve(
                    values, self._execution.outcomes, givens
                )  # one that cannot be drawn fails here, not on saving

    @contextmanager
    def _all_or_nothing(self) -> Iterator[None]:
        planner, reader, failing, gate = self._planner, self._reader, self._failing, self._gate
        state = dict(vars(planner))
        lengths = [(each, len(each)) for each in state.values() if type(each) is list]
        files: dict[str, Any] = {
            name: each.copy() for name, each in vars(reader).items() if isinstance(each, list | set | dict)
        }
        try:
            with self._callees.in_python_terms():
                yield
        except BaseException:
            for mapping, key, earlier in reversed(self._journal):
                if earlier is _ABSENT:
                    mapping.pop(key, None)  # the variable of a solve has gone already
                else:
                    dict.__setitem__(mapping, key, earlier)
            for items, length in lengths:
                del items[length:]
            vars(planner).update(state)
            self._reader, self._failing, self._gate = replace(reader, **files), failing, gate
            raise
        finally:
            self._journal.clear()
