"""A chain of formulas that is called again, as a table beside the call that is worked in full."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from derive.frozen import frozen
from derive.language.tree import Node, Number, walk
from derive.record.tokens import step_place
from derive.render.maths import layout
from derive.render.maths.boxes import EQUALS, Row, width
from derive.render.view.blocks import Cells, Inline, Lead, Placed, Table, block, inline, maths, separated, table_row
from derive.render.view.compact_step import equated, run_in
from derive.render.view.step import StepWording, symbol_of
from derive.sheets.prose import Element
from derive.working.worked_sheet import Check, Item, Operand, Step

_FEWEST_STEPS, _MOST_CALLS, _MOST_TRIED = 2, 3, 4
_CELL_WIDTH, _NUMBERS_WIDTH = 11.0, 36.0

# By its key, each form in which the page has given a value so far.
Printed = Mapping[str, tuple[Node, ...]]


@frozen
class Repeat:
    """Each of `calls` has one step for each step of `first`, by the same formula."""

    first: tuple[Step, ...]
    calls: tuple[tuple[Step, ...], ...]


@dataclass
class _Worked:
    """The steps that are printed in full: by their formula, the lines of the sheet that they came from."""

    lines: dict[str, list[Sequence[Step]]] = field(default_factory=dict)

    def add(self, line: Sequence[Step]) -> None:
        for name in {each.formula.id for each in line if each.formula}:
            self.lines.setdefault(name, []).append(line)

    def twins(self, steps: Sequence[Step]) -> tuple[Step, ...]:
        """Those of the longest start of `steps` that one earlier line has worked."""
        assert steps[0].formula
        found = (_twins_in(line, steps) for line in self.lines.get(steps[0].formula.id, [])[:_MOST_TRIED])
        return max(found, key=len, default=())


def with_repeats(items: Sequence[Item]) -> list[Item | Repeat]:
    found: list[Item | Repeat] = []
    worked, at = _Worked(), 0
    while at < len(items):
        if not (line := _line_from(items, at)):
            found.append(items[at])
        at += len(line) or 1
        in_full = []
        while line:
            first = worked.twins(line)
            call = tuple(line[: len(first)])
            if len(call) < _FEWEST_STEPS or not _is_clear(first, call):
                in_full.append(line.pop(0))
                found.append(in_full[-1])
                continue
            del line[: len(call)]
            last = found[-1]
            if isinstance(last, Repeat) and len(last.calls) < _MOST_CALLS and _numbers(last.first) == _numbers(first):
                found[-1] = replace(last, calls=(*last.calls, call))
            else:
                found.append(Repeat(first, (call,)))
        worked.add(in_full)
    return found


def _numbers(steps: Sequence[Step]) -> list[int]:
    return [each.number for each in steps]


def _line_from(items: Sequence[Item], start: int) -> list[Step]:
    """The steps of one line of the sheet that are each a plain formula."""
    line: list[Step] = []
    for at in range(start, len(items)):
        step = items[at]
        if not isinstance(step, Step) or isinstance(step, Check) or not step.formula or step.outcome or step.candidates:
            break
        if line and step.variable.location != line[0].variable.location:
            break
        line.append(step)
    return line


def _twins_in(line: Sequence[Step], steps: Sequence[Step]) -> tuple[Step, ...]:
    twins: list[Step] = []
    for step in steps:
        alike = [each for each in line if _shape(each) == _shape(step)]
        if len(alike) != 1 or alike[0].number in _numbers(twins):
            break
        twins += alike
    return tuple(twins)


def _shape(step: Step) -> object:
    names = [each.name for each in step.operands]
    return step.formula and step.formula.id, step.forms, names, step.working.system, step.working.assumed


def _taken(first: Sequence[Step], call: Sequence[Step]) -> Iterator[tuple[Operand, Operand]]:
    """What the two calls take for each symbol, but for the results that the table itself has side by side."""
    twins = dict(zip(_numbers(call), _numbers(first), strict=True))
    for twin, step in zip(first, call, strict=True):
        for was, now in zip(twin.operands, step.operands, strict=True):
            if twins.get(now.step) != was.step:
                yield was, now


def _source(operand: Operand) -> object:
    return (operand.origin, operand.printed) if operand.origin in ("argument", "default") else operand.variable.key


def _is_clear(first: Sequence[Step], call: Sequence[Step]) -> bool:
    """Whether each symbol means one thing in each call, as a row of the table would say."""
    own = {step.formula.result.name for step in call if step.formula}
    meant: dict[str, object] = {}
    return all(
        now.name.text not in own and meant.setdefault(now.name.text, pair := (_source(was), _source(now))) == pair
        for was, now in _taken(first, call)
    )


def repeat_blocks(repeat: Repeat, words: StepWording, printed: Printed) -> Iterator[Element]:
    again = [step for call in repeat.calls for step in call]
    yield Lead("paragraph", inline(words.phrase("called_again", _span(again, words), _span(repeat.first, words))))
    columns = (repeat.first, *repeat.calls)
    head: Cells = [[words.say["meaning"]], [words.say["symbol"]], *(_heading(call, words) for call in columns)]
    rows = [*_input_rows(repeat, words, printed), *(_step_row(steps, words) for steps in zip(*columns, strict=True))]
    shares = _shares(rows, len(columns))
    yield Table("table", (table_row("head_cell", head, ()), *rows), "repeats", shares=shares, is_compact=True)
    for step in again:
        for note in run_in(_notes(step, words, printed), words):
            yield block(note.tag, words.link(step.number), " ", *note.children)


def _shares(rows: Sequence[Element], calls: int) -> tuple[int, ...]:
    symbols = (line for row in rows for each in row.children[1].children for line in getattr(each, "lines", ()))
    symbol = min(max(8, round(2 * max(map(width, symbols)) + 2)), 22)
    each = min(32, (84 - symbol) // calls)
    return (100 - symbol - each * calls, symbol, *[each] * calls)


def _span(steps: Sequence[Step], words: StepWording) -> list[Inline]:
    numbers = _numbers(steps)
    if numbers == list(range(numbers[0], numbers[-1] + 1)):
        return [words.link(numbers[0]), "–", words.link(numbers[-1])]
    return separated(([words.link(each)] for each in numbers), words.say["comma"])


def _heading(call: Sequence[Step], words: StepWording) -> list[Inline]:
    last = call[-1]
    meaning = last.variable.meaning.get(words.lang)
    is_own = last.variable.public and last.formula and meaning != last.formula.title.get(words.lang)
    said = words.say["comma"].join(filter(None, (meaning if is_own else "", last.variable.within)))
    return [said] if said else _span(call, words)


def _input_rows(repeat: Repeat, words: StepWording, printed: Printed) -> Iterator[Element]:
    """One for each symbol that a call takes otherwise than the first did."""
    taken = [{now.name.text: (was, now) for was, now in _taken(repeat.first, call)} for call in repeat.calls]
    differing = {name: was for each in taken for name, (was, now) in each.items() if _source(was) != _source(now)}
    for name, was in differing.items():
        formula = next(each.formula for each in repeat.first if each.formula and name in each.formula.symbols)
        operands = (was, *(each[name][1] for each in taken))
        cells: Cells = [[formula.symbols[name].meaning.get(words.lang)], [words.maths(was.name)]]
        yield table_row("cell", [*cells, *(_operand(each, words, printed) for each in operands)], ())


def _operand(operand: Operand, words: StepWording, printed: Printed) -> list[Inline]:
    theirs = symbol_of(operand.variable)
    lead = theirs if operand.variable.public and theirs != layout.row(operand.name) else ()
    link: list[Inline] = [words.link(operand.step), " "] if operand.step else []
    return [*link, _equated(lead, printed.get(operand.variable.key, (operand.printed,)), words)]


def _equated(lead: Row, forms: Sequence[Node], words: StepWording) -> Element:
    return maths(*equated(lead, (words.maths(each, _CELL_WIDTH).lines for each in forms)))


def _step_row(steps: Sequence[Step], words: StepWording) -> Element:
    first, *again = steps
    assert first.formula
    result = first.formula.result
    symbol = layout.symbol(result.show or result.name)
    cells = [block("cell", first.formula.title.get(words.lang)), block("cell", maths(symbol))]
    cells.append(block("cell", words.link(first.number), " ", _results(first, symbol, words)))
    for step in again:
        mark = block("step_mark", f"({step.number})", text=words.anchor(step.number))
        content = inline([mark, " ", _results(step, symbol, words)])
        cells.append(Placed("cell", content, place=step_place(step.number, step.variable.name)))
    return block("row", *cells)


def _results(step: Step, symbol: Row, words: StepWording) -> Element:
    own = symbol_of(step.variable)
    return _equated(own if own != symbol else (), step.working.results, words)


def _notes(step: Step, words: StepWording, printed: Printed) -> Iterator[Element]:
    """What the first call's notes do not say for this one too, and its numbers if the page lacks any of them."""
    assert step.formula
    working = step.working
    if working.numbers and not _figures(working.numbers) <= _at_hand(step, printed):
        numbers = maths(*layout.lines(working.numbers, words.lang, _NUMBERS_WIDTH, (EQUALS,), flat=True))
        yield block("note", *words.phrase("own_numbers", numbers))
    if step.formula.table and step.operands:
        yield block("note", *words.row_used(step.formula.table, step.operands))
    yield from words.notes(replace(step, formula=None, operands=(), working=replace(working, assumed=())))


def _at_hand(step: Step, printed: Printed) -> set[str]:
    values = (form for each in step.operands for form in printed.get(each.variable.key, (each.printed,)))
    return _figures(*step.forms, *values)


def _figures(*nodes: Node) -> set[str]:
    return {each.shown or each.text for node in nodes for each in walk(node) if isinstance(each, Number)}
