"""An input that prints short is given as many digits as any line that uses it shows, so a checker can trace them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from derive.language.tree import Node, Number, map_children, names_in, walk
from derive.working.digits import digits_in, shortened
from derive.working.worked_sheet import CaseTaken, Input, Item, Step, Working


def with_digits_used(items: list[Item]) -> list[Item]:
    short = {each.variable.name for each in items if isinstance(each, Input) and _is_short(each.literal)}
    if not short:
        return items
    used: dict[str, int] = defaultdict(int)
    for names, form, working in _uses(items):
        for name in short.intersection(names):
            used[name] = max(used[name], _most_digits(working, form))

    def lengthened(node: Node, name: str) -> Node:
        if isinstance(node, Number):
            return replace(node, shown=shortened(node.text, used[name])) if node.shown else node
        return map_children(node, lambda child: lengthened(child, name))

    def changed(item: Item) -> Item:
        if isinstance(item, Input):
            return replace(item, literal=lengthened(item.literal, item.variable.name))
        if isinstance(item, Step):
            operands = (replace(each, printed=lengthened(each.printed, each.variable.name)) for each in item.operands)
            return replace(item, operands=tuple(operands))
        return item

    return list(map(changed, items))


def _numbers(*nodes: Node | None) -> list[Number]:
    return [part for node in nodes if node for part in walk(node) if isinstance(part, Number)]


def _is_short(literal: Node) -> bool:
    return any(each.shown for each in _numbers(literal))


def _uses(items: Sequence[Item]) -> Iterator[tuple[Iterable[str], Node | None, Working]]:
    for item in items:
        if isinstance(item, Step):
            yield [each.variable.name for each in item.operands], item.expression, item.working
        elif isinstance(item, CaseTaken):
            yield from ((names_in(condition), condition, working) for condition, working in item.conditions)


def _most_digits(working: Working, form: Node | None) -> int:
    trials = (trial.numbers for branch in working.branches for trial in branch.trials)
    constants = {each.text for each in _numbers(form)}
    printed = _numbers(working.numbers, *working.results, *trials)
    return max((digits_in(each.shown or each.text) for each in printed if each.text not in constants), default=0)
