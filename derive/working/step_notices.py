"""The notices of one run, each put beside the step that it is about."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from derive.catalogue.compiled import range_message
from derive.catalogue.declarations import Declaration
from derive.errors import located
from derive.evaluate.arithmetic import Values
from derive.evaluate.compiler import value_of
from derive.language.statements import Precision
from derive.language.tree import Name, names_in
from derive.language.unparse import unparse
from derive.notices import Notice
from derive.program.instructions import Doubt
from derive.words import LANGUAGES, Words, say
from derive.working.digits import printed_value
from derive.working.worked_sheet import Item, RangeNotice, Step

_MOST_ROWS_NAMED = 8


def range_notices(formula: Declaration, values: Values) -> Iterator[RangeNotice]:
    for condition in formula.valid:
        names = [Name(name, formula.symbols[name].show) for name in names_in(condition)]
        if absent := [name for name in names if name.text not in values]:
            listed = ", ".join(name.text for name in absent)
            text = say("the range {} of {} was not checked: it needs {}", unparse(condition), formula.id, listed).words
            needed = tuple((name, None) for name in absent)
            yield RangeNotice("range-unchecked", text, None, False, condition=condition, stated=needed, remark=Words())
        elif not value_of(condition, values):
            stated = tuple(
                (name, printed_value(values[name.text], formula.symbols[name.text].unit, Precision(6)))
                for name in names
            )
            text = range_message(formula, condition, values).words
            yield RangeNotice("outside-range", text, condition=condition, stated=stated, remark=formula.valid_note)


def in_rows(notice: Notice, rows: Sequence[str]) -> Notice:
    """The notice of the first of a table's `rows` that it is about, naming them all."""
    if not rows:
        return notice
    listed = ", ".join(rows[:_MOST_ROWS_NAMED]) + ", …" * (len(rows) > _MOST_ROWS_NAMED)
    words = Words(f"In {listed}.", f"該当する行：{listed}。")
    text = _followed(notice.text, words)
    if isinstance(notice, RangeNotice):
        return replace(notice, text=text, remark=_followed(notice.remark, words))
    return replace(notice, text=text)


def _followed(first: Words, second: Words) -> Words:
    return Words(*(f"{first.get(lang)} {second.get(lang)}".strip() for lang in LANGUAGES))


def with_doubts(
    items: Sequence[Item], starts: Sequence[int], doubts: Sequence[Doubt], values: Values
) -> Iterator[Item]:
    """A doubt goes to the last step of its line, or stands alone. `starts` has each instruction's first item."""
    steps = ((index, item.variable) for index, item in enumerate(items) if doubts and isinstance(item, Step))
    last = {(variable.sheet, variable.location): index for index, variable in steps}
    raised: dict[object, tuple[Doubt, Notice, list[str]]] = {}
    for doubt in doubts:
        with located(doubt.location):
            if notice := doubt.raised(values):
                general = doubt.what if isinstance(doubt.what, Notice) else doubt.what.general
                identity = (doubt.sheet, doubt.location, general) if doubt.row else object()
                raised.setdefault(identity, (doubt, notice, []))[2].extend(filter(None, [doubt.row]))
    beside: dict[int, dict[Notice, None]] = defaultdict(dict)
    before: dict[int, dict[Notice, None]] = defaultdict(dict)
    for doubt, notice, rows in raised.values():
        step = last.get((doubt.sheet, doubt.location))
        found = before[starts[min(doubt.before, len(starts) - 1)]] if step is None else beside[step]
        found[in_rows(notice, list(dict.fromkeys(rows)))] = None
    for index, item in enumerate(items):
        yield from before.get(index, ())
        if index in beside and isinstance(item, Step):
            item = replace(item, notices=(*item.notices, *beside[index]))
        yield item
    yield from before.get(len(items), ())
