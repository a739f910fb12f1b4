"""Text that was likely meant to be worked out or printed, and that Markdown would pass over."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from derive.errors import DeriveError, Location
from derive.frozen import frozen
from derive.language.names import NAME, canonical
from derive.language.statements import Assignment, CheckStatement, logical_lines, parse_statement
from derive.language.tree import Compare, Logic, names_in
from derive.notices import Notice
from derive.typing_forms import fold
from derive.words import Words

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_SHOWN_AS_TEXT = ("text", "txt", "plain", "plaintext", "md", "markdown")
_CHECK = re.compile(r"(?i)(?<![A-Za-z_])check(?:[ :]+|(?=\())")
_REQUIRE = re.compile("(?<![A-Za-z_])require +")
_INCLUDE = re.compile(r'include +"[^"]+\.[a-z]{2,8}"')
_MARKS = re.compile(r"(?:[-+*>#|`'´\"~_\s]|[0-9]+[.)]|calc\b)*")
_SENTENCE_END = re.compile(r"[`|。、;]|[.,:](?:\s|$)|\*\*(?:\s|$)|'''|(?<=[ -~])(?=[\u3040-\u309f])")
_BROKEN_FENCE = re.compile(r"""(?i)\s*(?:[`'´"’‘~\u0301] ?){1,6}calc\b""")
_TO_RUN = Words(
    "To work it out, put it between ```calc and ```. To show it only, put it between ```text and ```.",
    "計算するなら ```calc と ``` で囲む。表示だけなら ```text と ``` で囲む。",
)


@frozen
class StrayCheck:
    """A check outside the calc blocks. It only describes one of the sheet's, if one compares the same `names`.

    Inside a sentence it counts only where the sheet defines them all, and a lone name only if that is a condition.
    """

    notice: Notice
    names: frozenset[str]
    is_in_sentence: bool
    is_lone_name: bool = False


def unread(block: "SyntaxTreeNode", lines: list[str], file: str, is_calc: bool) -> Iterator[Notice | StrayCheck]:
    """`block` is one of the body's outermost, and `lines` are the whole body's."""
    for node in block.walk():
        first, last = node.map or (0, 0)
        if is_calc:
            rest = re.sub(r"""\{.*\}|\b[a-z_]+=("[^"]*"|'[^']*')""", "", node.info).strip()[len("calc") :].strip()
            if re.search("[=<>]", rest):
                yield _not_run(rest, Location(file, first + 1))
        elif node.type in ("fence", "code_block"):
            yield from _in_code(node, file, first + 1 + (node.type == "fence"))
        elif node.type == "table":
            yield from _surplus_cells(lines, range(first, last), file)
        elif node.type == "inline":
            for number, line in enumerate(fold(node.content).split("\n"), first + 1):
                if _BROKEN_FENCE.match(line) and not re.match(r"""\s*([`'"])calc\1 """, line):
                    yield _not_run(line, Location(file, number))
                    break
                yield from _checks_in(line, Location(file, number))


def _in_code(node: "SyntaxTreeNode", file: str, first: int) -> Iterator[Notice | StrayCheck]:
    """One warning for the block. A `text` block that is never closed swallows the calc block after it."""
    language = node.info.lower().partition(" ")[0].strip() if node.type == "fence" else ""
    lines = list(enumerate(node.content.split("\n"), first))
    for number, line in lines:
        if node.markup and re.match(rf"{node.markup}+ *calc\b", line):
            yield _not_run(line, Location(file, number))
            return
    if language in _SHOWN_AS_TEXT:
        return
    checks = [check for number, line in lines for check in _checks_in(fold(line), Location(file, number), True)]
    if stray := [check.notice for check in checks if not check.is_in_sentence]:
        yield stray[0]
    elif not language and node.type == "fence":
        defining = ((number, line) for number, line in lines if isinstance(_statement(line), Assignment))
        if found := next(defining, None):
            yield _not_run(found[1], Location(file, found[0]))


def _statement(text: str) -> object:
    try:
        return next((parse_statement(line, ()) for line in logical_lines(text[:300], "")), None)
    except DeriveError:
        return None


def _checks_in(line: str, place: Location, is_code: bool = False) -> Iterator[StrayCheck]:
    if (included := _INCLUDE.search(line)) and _MARKS.fullmatch(line[: included.start()]):
        yield StrayCheck(_not_run(included[0], place), frozenset(), False)
    if (required := _REQUIRE.search(line)) and _MARKS.fullmatch(line[: required.start()]):
        line = f"{line[: required.start()]}check {line[required.end() :]}" if re.search("[<>]", line) else line
    for keyword in list(_CHECK.finditer(line))[:10]:
        words = _SENTENCE_END.split(line[keyword.end() :][:300].replace("$", ""))[0].split(" ")[:30]
        typed = " ".join(words)
        # A capital makes it a sentence, as in "Check slump <= 18 cm".
        is_in_sentence = not (_MARKS.fullmatch(line[: keyword.start()]) and (keyword[0].islower() or is_code))
        if re.fullmatch(NAME, name := typed.partition("#")[0].strip()):  # a named condition, or one English word
            yield StrayCheck(_not_run(f"check {name}", place), frozenset([canonical(name)]), not is_code, True)
            continue
        if rule := re.match(rf"{NAME}\.{NAME} *\(", typed):
            yield StrayCheck(_not_run(f"check {rule[0]}…)", place), frozenset(), is_in_sentence)
            continue
        if not re.search("[<>]|[=!]=", typed) or (is_in_sentence and typed.startswith("(")):
            continue
        # Words may follow the condition.
        for end in range(len(words), 0, -1):
            found = _statement(f"check {' '.join(words[:end])}")
            if isinstance(found, CheckStatement) and isinstance(found.condition, Compare | Logic):
                notice = _not_run(f"check {' '.join(words[:end])}", place)
                yield StrayCheck(notice, frozenset(names_in(found.condition)), is_in_sentence)
                break
        else:  # a line that would not even parse
            if not is_in_sentence and keyword[0].islower() and not re.match("[A-Za-z]{2,} [A-Za-z]", typed):
                names = frozenset(map(canonical, re.findall(NAME, typed)))
                yield StrayCheck(_not_run(f"check {typed}", place), names, False)


def _not_run(text: str, place: Location) -> Notice:
    text = text.strip()[:80]
    words = Words(
        f"“{text}” is not in a calc block, so it is printed at most and never worked out. {_TO_RUN.en}",
        f"「{text}」は calc ブロックの中にないため、計算も検定もしていない。{_TO_RUN.ja}",
    )
    return Notice("not-calculated", words, place)


def _surplus_cells(lines: list[str], rows: range, file: str) -> Iterator[Notice]:
    def cells(index: int) -> list[str]:
        return re.split(r"(?<!\\)\|", lines[index].lstrip("> \t").strip().removeprefix("|").removesuffix("|"))

    width = len(cells(rows[1]))
    for index in rows[2:]:
        if surplus := " | ".join(filter(None, map(str.strip, cells(index)[width:])))[:80]:
            words = Words(
                f"This row has more cells than the table has headings, so “{surplus}” is not printed. "
                "Add a heading, or write \\| for a bar inside a cell.",
                f"この行は見出しよりセルが多いため、「{surplus}」は表示されない。"
                "見出しを足すか、セルの中の縦線を \\| と書く。",
            )
            yield Notice("surplus-cells", words, Location(file, index + 1))
