"""A step in the compact layout: its forms share a line where they fit, and no note only repeats that line."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from derive.errors import display_width
from derive.render.maths import layout
from derive.render.maths.boxes import EQUALS, WORD_SPACE, Glyph, Row, width
from derive.render.view.blocks import Line, StepBlock, block, separated
from derive.render.view.step import StepWording, symbol_of
from derive.sheets.prose import Element
from derive.working.worked_sheet import Operand, Step

# Between a check's symbols, its numbers and its two sides.
ARROW: Row = (WORD_SPACE, WORD_SPACE, Glyph("→", "relation"), WORD_SPACE, WORD_SPACE)

# In em: the room for maths beside a title and under one, and what a verdict takes of it.
_BESIDE, _UNDER, _VERDICT = 38.5, 47.0, 8.5
# Nine tenths of what an A4 page truly has for the first two.
_SAFELY_BESIDE, _SAFELY_UNDER = 33.5, 47.0
# In narrow characters: what three lines of the titles' column hold.
_LONGEST_TITLE = 84


def compact_step(
    step: Step, words: StepWording, latest: Mapping[Row, str], renamed: Container[tuple[str, str]]
) -> StepBlock:
    """`latest` gives the key of the value that each symbol last stood for.

    `renamed` pairs the names and keys that an earlier step of the same call has told.
    """
    # A model's call and a table's row are worded from the operands.
    keeps_all = bool(step.formula and (step.formula.model or step.formula.table))
    told = (each for each in step.operands if keeps_all or _needs_telling(each, latest, renamed))
    shown = words.step(replace(step, operands=tuple(told)))
    return packed(replace(shown, children=tuple(run_in(shown.children, words))))


def _needs_telling(operand: Operand, latest: Mapping[Row, str], renamed: Container[tuple[str, str]]) -> bool:
    """A symbol needs no note if it stands for the nearest value above that has this symbol."""
    if operand.origin in ("argument", "default"):
        return True
    own, theirs = layout.row(operand.name), symbol_of(operand.variable)
    if own != theirs:
        is_numbered = operand.name.show == f"{operand.variable.show or operand.variable.name}_{operand.step}"
        return not is_numbered and (operand.name.text, operand.variable.key) not in renamed
    return latest.get(own, None if operand.step else operand.variable.key) != operand.variable.key


def run_in(notes: Iterable[Element], words: StepWording) -> Iterator[Element]:
    """Notes that follow one another make one paragraph."""
    for is_note, group in groupby(notes, key=lambda each: each.tag == "note"):
        if is_note:
            yield block("note", *separated((each.children for each in group), words.say["next_note"]))
        else:
            yield from group


def packed(
    step: StepBlock, beside: float = _BESIDE, under: float = _UNDER, measure: Callable[[Row], float] = width
) -> StepBlock:
    taken = _taken(step, measure)
    widest = max((measure(line.row) for line in step.lines), default=0)
    is_beside = taken + widest <= beside and display_width(step.text + step.cite) <= _LONGEST_TITLE
    lines = _joined(step, (beside if is_beside else under) - taken, measure)
    return replace(step, packed=tuple(lines), is_beside=is_beside)


def _taken(step: StepBlock, measure: Callable[[Row], float] = width) -> float:
    return measure(step.symbol) + 1.4 * bool(step.symbol) + _VERDICT * bool(step.verdict)


def short_lines(step: StepBlock) -> list[int]:
    """Those of its packed lines that fit with room to spare, on a page with the compact layout's margins."""
    room = (_SAFELY_BESIDE if step.is_beside else _SAFELY_UNDER) - _taken(step)
    return [index for index, line in enumerate(step.packed) if width(line.row) <= room]


def _joined(step: StepBlock, room: float, measure: Callable[[Row], float]) -> list[Line]:
    """A form joins the line before it only if both are whole, so that no equals sign hides in a broken sum."""
    if not (step.symbol or step.verdict):  # the equations of a system
        return list(step.lines)
    forms: list[list[Line]] = []
    for line in step.lines:
        if forms and (not line.sign if step.symbol else line.is_indented):
            forms[-1].append(line)
        else:
            forms.append([line])
    lines: list[Line] = []
    is_open = False
    for first, *rest in forms:
        row = (*lines[-1].row, *((EQUALS,) if step.symbol else ARROW), *first.row) if is_open and not rest else ()
        if row and measure(row) <= room:
            lines[-1] = Line(lines[-1].sign, row)
        else:
            lines += [first, *rest]
        is_open = not (rest or first.ends_in_cases)
    return lines


def equated(lead: Row, forms: Iterable[Sequence[Row]]) -> tuple[Row, ...]:
    """Forms with equals signs between them, as pieces between which a cell's line may break."""
    pieces: list[Row] = []
    for first, *rest in forms:
        if pieces:
            pieces[-1] += (WORD_SPACE,)
        pieces += [(EQUALS, *first) if pieces else (*lead, EQUALS, *first) if lead else first, *rest]
    return tuple(pieces)
