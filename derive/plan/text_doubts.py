"""A misspelt choice takes another branch without a word, and so passes over that branch's checks."""

from collections.abc import Iterable, Iterator, Sequence

from derive.evaluate.arithmetic import Dynamic, Values
from derive.frozen import frozen
from derive.language.tree import Compare, Logic, Name, Node, String, walk
from derive.language.variables import plainly
from derive.notices import Notice
from derive.program.instructions import Operation, Watch
from derive.units.kinds import Text, is_among, plain_spelling
from derive.words import Words


@frozen
class _NearText(Watch):
    texts: tuple[str, ...]
    exact: tuple[str, ...]

    def _is_near(self, value: object) -> bool:
        return isinstance(value, str) and value not in self.exact and is_among(value, self.texts)

    def notice(self, values: Values) -> Notice | None:
        return self.general if self._is_near(values[self.keys[0]]) else None

    def rows(self, values: Values) -> Dynamic | None:
        import numpy as np

        column = values[self.keys[0]]
        return np.isin(column, [each for each in set(np.ravel(column).tolist()) if self._is_near(each)])


def _compared(node: Node) -> tuple[str, str] | None:
    match node:
        case Compare(("==" | "!=",), (Name(name), String(text)) | (String(text), Name(name))):
            return name, text
    return None


def near_texts(condition: Node, others: Sequence[str] = ()) -> Iterator[Watch]:
    """For each name that is compared with text: where it is that text but for capitals or spaces.

    `others` are the texts that further branches test for.
    """
    found: dict[str, list[str]] = {}
    for name, text in filter(None, map(_compared, walk(condition))):
        found.setdefault(name, []).append(text)
    for key, texts in found.items():
        name, listed = plainly(key), " or ".join(f'"{each}"' for each in dict.fromkeys(texts))
        words = Words(
            f"{name} differs from {listed} only in capitals or spaces, and so counts as other text. Spell them alike.",
            f"{name} は {listed.replace(' or ', '、')} と大文字・小文字や空白だけが異なるため、別の値として扱った。"
            "表記をそろえる。",
        )
        yield _NearText(Notice("near-text", words), (key,), tuple(texts), (*texts, *others))


def other_spellings(steps: Iterable[Operation]) -> Iterator[tuple[Operation, Watch]]:
    """Where a sheet compares with one spelling of a catalogue's choice, and the value is another.

    A sheet that names both spellings tells them apart on purpose.
    """
    steps = list(steps)
    kinds = {each.formula.symbols[name].kind for each in steps if each.formula for name in each.operands}
    groups = [group for kind in kinds if isinstance(kind, Text) for group in kind.spellings if len(group) > 1]
    own = [(each, each.expression) for each in steps if groups and each.expression and not each.formula]
    compared = [(each, *pair) for each, tree in own for pair in filter(None, map(_compared, walk(tree)))]
    named = {plain_spelling(text) for _, _, text in compared}
    for step, name, text in compared:
        alike = {each for group in groups if is_among(text, group) for each in group}
        if name in step.bindings and (unnamed := sorted(each for each in alike if plain_spelling(each) not in named)):
            words = Words(
                f'{plainly(name)} is another spelling of "{text}". The catalogue takes it so, but this line compares '
                f'text as it is typed. Write "{text}".',
                f'{plainly(name)} は "{text}" の別表記である。カタログの式は同じものとして扱うが、'
                f'この行は別の値として扱った。"{text}" と書く。',
            )
            yield step, _NearText(Notice("other-spelling", words), (step.bindings[name],), tuple(unnamed), ())


def no_case(conditions: Sequence[Node]) -> Notice | None:
    """What to say where an `if` with no `else` lists the choices of one name, and it is none of them."""
    pairs = [_compared(part) if _is_equality(part) else None for each in conditions for part in _alternatives(each)]
    if len(conditions) < 2 or None in pairs or len({pair[0] for pair in pairs if pair}) > 1:
        return None
    name, listed = next(pair[0] for pair in pairs if pair), ", ".join(f'"{pair[1]}"' for pair in pairs if pair)
    words = Words(
        f"{name} is none of {listed}, so no branch of this if applies. Mend it; or, where that is meant, add an else.",
        f"{name} が {listed} のどれでもないため、どの分岐も計算していない。値を直すか、意図どおりなら else を足す。",
    )
    return Notice("no-case-applies", words)


def _is_equality(node: Node) -> bool:
    return isinstance(node, Compare) and node.ops == ("==",)


def _alternatives(node: Node) -> list[Node]:
    if isinstance(node, Logic) and node.op == "or":
        return [part for each in node.operands for part in _alternatives(each)]
    return [node]
