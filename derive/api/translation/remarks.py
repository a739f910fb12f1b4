"""What a function says in words, apart from its steps' titles, as the headings and paragraphs of its report."""

import inspect
import re
from collections.abc import Iterable, Iterator, Sequence

from derive.api.callees import Remark, SheetLine, with_depths
from derive.api.translation.source import FunctionSource

# Where a docstring turns to its inputs, its results or its examples.
_REFERENCE = r"(?m)^(?:>>>|:\w+|(?:Args|Arguments|Parameters|Returns|Raises|Examples?|引数|戻り値)[:：]?${})"


def remarks_of(source: FunctionSource, parameters: Iterable[str]) -> tuple[Remark, ...]:
    meanings = "".join(rf"|{re.escape(each)}(?: *\([^()\n]*\))? *[:：]" for each in parameters)
    described = re.split(_REFERENCE.format(meanings), (inspect.getdoc(source.function) or "").partition("\n")[2])[0]
    found = [Remark(0, _as_text(each)) for each in re.split(r"\n\s*\n", described) if each.strip()]
    for line, comments in source.loose_comments():
        found.append(Remark(line, "## " * (len(comments) == 1) + _as_text(" ".join(comments))))
    return tuple(found)


def _as_text(words: str) -> str:
    """Markdown that reads as these words, so that w*L*2 keeps its stars."""
    return re.sub(r"[!-/:-@\[-`{-~]", lambda mark: f"&#{ord(mark[0])};", " ".join(words.split()))


def with_remarks(lines: Iterable[SheetLine], remarks: Sequence[Remark]) -> Iterator[SheetLine]:
    """Each stands before the first line below it that is in no branch."""
    waiting = list(remarks)
    for depth, each in with_depths(lines):
        is_outside = not depth and each.code != "end" and each.code.partition(" ")[0] != "else"
        while is_outside and waiting and waiting[0].line < each.place.line:
            yield from (SheetLine(text, each.place) for text in ("```", waiting.pop(0).markdown, "```calc"))
        yield each
