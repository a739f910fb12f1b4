"""A sheet's blocks planned in turn. A line that fails is passed over, so that one run reports every separate error."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from derive.errors import MOST_ERRORS, DeriveError, located, together
from derive.language.parser import parse_span
from derive.language.statements import Condition, Line, is_plot, names_defined
from derive.language.tree import Node
from derive.notices import Notice
from derive.plan.equations import refuse_unsolved
from derive.plan.missing_units import missing_units
from derive.plan.state import Planner
from derive.plan.statements import add_line, add_statement, unknown_names, words_of
from derive.plan.text_doubts import near_texts, no_case
from derive.plan.whole_sheet import doubt_checks, plan_prose
from derive.program.faults import faults_of
from derive.program.instructions import Operation
from derive.sheets.nesting import Block, Branch, IfBlock, SheetCall, TableBlock, lines_in
from derive.sheets.prose import Element
from derive.typing_forms import QUOTED
from derive.words import say


def plan_blocks(planner: Planner, blocks: Iterable[Block], needs_plots: bool = True) -> bool:
    """Whether every plot could be planned. Unless it `needs_plots`, one that cannot is left out."""
    walk = _Walk(list(blocks), needs_plots)
    walk.body(planner, walk.blocks)
    if errors := walk.errors:
        errors += faults_of(planner.program())[1]
        if all(each.location and each.location.file == planner.place.file for each in errors):
            errors.sort(key=lambda each: each.location.line if each.location else 0)
        raise together([*errors, *_warnings_so_far(planner)])
    finish(planner)
    return not walk.left_out


def add_block(planner: Planner, block: Block) -> None:
    """Plan one block, or raise its first error."""
    _Walk([block], goes_on=False).body(planner, [block])


def finish(planner: Planner) -> None:
    """Plan what needs the whole sheet."""
    _finish_own_names(planner)
    doubt_checks(planner)


def _finish_own_names(planner: Planner) -> None:
    refuse_unsolved(planner)
    plan_prose(planner)


@dataclass
class _Walk:
    """The blocks of one sheet. `lost` are the names that its errors have left without a value."""

    blocks: Sequence[Block]
    needs_plots: bool = True
    goes_on: bool = True
    errors: list[DeriveError] = field(default_factory=list)
    left_out: list[Line] = field(default_factory=list)
    lost: set[str] = field(default_factory=set)

    @cached_property
    def mentioned(self) -> set[str]:
        return {part for line in lines_in(self.blocks) for word in words_of(line) for part in word.split(".")}

    def body(self, planner: Planner, blocks: Iterable[Block]) -> None:
        for block in blocks:
            if len(self.errors) > MOST_ERRORS:
                return
            if isinstance(block, Element):
                planner.instructions.append(block)
            elif not self.goes_on:
                self._plan(planner, block)
            elif not self._is_planned(planner, block):
                lines = [block] if isinstance(block, Line) else lines_in([block])
                # The name may be mistyped too, so the line's first word stands for it.
                names = (name for line in lines for name in names_defined(line) or words_of(line)[:1])
                self.lost |= {name for name in names if name not in planner.names} - _KEYWORDS
                self.lost |= {block.name} if isinstance(block, TableBlock) else set()

    def _is_planned(self, planner: Planner, block: Line | IfBlock | TableBlock | SheetCall) -> bool:
        line, errors = block if isinstance(block, Line) else block.line, len(self.errors)
        lost, rows = len(self.lost), block.rows[1:] if isinstance(block, TableBlock) else []
        if lost and any(_depends_on(each, self.lost, planner) for each in (line, *rows)):
            return False
        before = (len(planner.instructions), len(planner.doubts), len(planner.names))
        links = planner.links.by_key if planner.links else {}
        linked = len(links)
        try:
            self._plan(planner, block)
            return (len(self.errors), len(self.lost)) == (errors, lost)
        except DeriveError as error:
            _undo(planner, *before)
            for key in list(links)[linked:]:
                del links[key]
            if is_plot(line) and not self.needs_plots:
                self.left_out.append(line)
            elif len(self.errors) == errors:  # else it follows from an error inside the block
                blamed = missing_units(planner, block, error) if isinstance(block, Line) else {}
                self.errors += blamed.values() or [error]
                self.lost |= {*blamed, *unknown_names(error)}
            return False

    def _plan(self, planner: Planner, block: Line | IfBlock | TableBlock | SheetCall) -> None:
        if isinstance(block, Line):
            add_line(planner, block)
            return
        with located(block.line.location):
            if isinstance(block, IfBlock):
                self._branches(planner, block.branches)
            elif isinstance(block, TableBlock):
                from derive.plan.tables import plan_table

                plan_table(planner, block, self.body, self.mentioned)
            else:
                from derive.plan.sub_sheets import plan_sheet_call

                own = replace(self, blocks=block.body, lost=set())
                plan_sheet_call(planner, block, own.body, self._unless_faulty(_finish_own_names))

    def _unless_faulty(self, work: Callable[[Planner], None]) -> Callable[[Planner], None]:
        return lambda planner: None if self.errors else work(planner)

    def _branches(self, planner: Planner, branches: Sequence[Branch], tested: tuple[Node, ...] = ()) -> None:
        """`tested` are the conditions of the branches before an `else if`."""
        from derive.plan.branches import plan_branches

        line, span = branches[0].line, branches[0].condition
        assert span
        with located(line.location):
            tested = (*tested, parse_span(line.location.text, *span, planner))
            add_statement(planner, Condition(tested[-1], line))
        for watch in near_texts(
            tested[-1], [text for each in branches[1:] for text in QUOTED.findall(each.line.location.text)]
        ):
            planner.notice(watch)
        condition = planner.instructions[-1]
        assert isinstance(condition, Operation)

        def otherwise(inner: Planner) -> None:
            if len(branches) > 1 and branches[1].condition:
                self._branches(inner, branches[1:], tested)
                return
            if len(branches) == 1 and (notice := no_case(tested)):
                inner.notice(notice)
            self.body(inner, branches[1].body if len(branches) > 1 else ())

        plan_branches(planner, branches, condition.key, self.body, otherwise)


_KEYWORDS = {"check", "require", "plot", "draw", "if", "else", "elif", "table"}


def _warnings_so_far(planner: Planner) -> Iterator[DeriveError]:
    """An earlier line that was misread may be the cause of an error."""
    for doubt in planner.doubts:
        if isinstance(doubt.what, Notice) and doubt.what.is_warning:
            yield DeriveError(say("warning: {} [{}]", doubt.what.text, doubt.what.name), "", doubt.location)


def _depends_on(line: Line, lost: set[str], planner: Planner) -> bool:
    words = words_of(line)[max(len(names_defined(line)), not line.typed.startswith("|")) :]
    for word in [word for word in words if "." in word]:
        words.append(word.partition(".")[0])
        try:
            words += planner.library.find(word)[0].symbols
        except DeriveError:
            continue
    return not lost.isdisjoint(words)


def _undo(planner: Planner, instructions: int, doubts: int, names: int) -> None:
    del planner.instructions[instructions:], planner.doubts[doubts:]
    for name in list(planner.names)[names:]:
        del planner.names[name]
    planned = {getattr(each, "key", "") for each in planner.instructions}
    planner.reusable = {identity: key for identity, key in planner.reusable.items() if key in planned}
