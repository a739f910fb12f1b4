"""A sheet's Markdown as plain elements that every format can draw. Raw HTML stays text."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING
from urllib.parse import unquote

from derive.errors import DeriveError, Location, closest, located
from derive.frozen import frozen
from derive.language.names import NAME
from derive.language.statements import Precision
from derive.language.tree import Node
from derive.notices import Notice
from derive.sheets.dialect import ADDRESS, markdown
from derive.sheets.prose_maths import undrawn
from derive.sheets.unread_text import StrayCheck, unread
from derive.typing_forms import fold
from derive.units.unit import Unit
from derive.words import Words, say

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode


@frozen
class Image:
    """`name` is its path as written. It `shows_values` once those that its labels quote are written into `data`."""

    data: bytes
    extension: str
    name: str = ""
    shows_values: bool = False

    @property
    def media_type(self) -> str:
        return {"svg": "image/svg+xml", "jpg": "image/jpeg"}.get(self.extension, f"image/{self.extension}")


@frozen
class Quote:
    """An expression that prose quotes, over the keys of the sheet's variables."""

    expression: Node
    unit: Unit
    precision: Precision | None


@frozen
class Element:
    """One piece of prose.

    Blocks: heading (`number` is its level), paragraph, bullets, numbers (`number` is the first), item, quote,
    code_block, rule, display_maths, table, row, head_cell and cell (`text` is the alignment).
    Inline: text, strong, emphasis, strike, code, link (`text` is the address), break, maths (`text` is LaTeX),
    image (`text` describes it) and value (`text` is a name, unless it has a `quote`; `value` is its printed result).
    Planning turns each expression, whose child is the text as typed, into a value or into that text.
    An image's children are the expressions in its labels, until their values are written into it.
    An outermost block holds the `doubts` about all that is in it.
    """

    tag: str
    children: tuple["Element", ...] = ()
    text: str = ""
    number: int = 0
    image: Image | None = None
    value: Node | None = None
    location: Location | None = None
    quote: Quote | None = field(default=None, kw_only=True)
    doubts: tuple[Notice | StrayCheck, ...] = field(default=(), kw_only=True)


@frozen
class CalcBlock:
    """`info` is what follows the fence's backticks."""

    text: str
    first_line: int
    info: str = ""


_CONTAINERS = {
    **{"heading": "heading", "paragraph": "paragraph", "bullet_list": "bullets", "ordered_list": "numbers"},
    **{"list_item": "item", "blockquote": "quote", "table": "table", "tr": "row", "th": "head_cell", "td": "cell"},
    **{"strong": "strong", "em": "emphasis", "s": "strike", "link": "link"},
}
_LEAVES = {
    **{"text": "text", "code_inline": "code", "hardbreak": "break", "hr": "rule", "fence": "code_block"},
    **{"code_block": "code_block", "math_inline": "maths", "math_inline_double": "maths"},
    **{"math_block": "display_maths", "value": "value"},
}
_CALC_ALONE = r"(\n*+)```calc\n([^`\r\0]*\n)```\n*+"
_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpg", b"GIF8": "gif"}


def read_body(text: str, file: str, load: Callable[[str], bytes]) -> Iterator[Element | CalcBlock]:
    """The blocks of a sheet's body in order. `load` fetches an image by the path written."""
    text = re.sub(r"(?m)^[ \u3000]*[`｀]{3}.*", lambda fence: fold(fence[0]), text)
    text = text.replace("｛｛", "{{")
    if alone := re.fullmatch(_CALC_ALONE, text):  # with no prose, the Markdown parser need not be loaded
        yield CalcBlock(alone[2], len(alone[1]) + 2, "calc")
        return
    from markdown_it.tree import SyntaxTreeNode

    reader = _Reader(file, load)
    try:
        blocks = SyntaxTreeNode(markdown().parse(text)).children
    except RecursionError:
        raise DeriveError(
            say("the text's emphasis is nested too deeply"), say("Remove the extra * or _."), Location(file)
        ) from None
    if not any(block.type == "fence" for block in blocks):
        _refuse_bare_definitions(text, file)
    lines = text.split("\n")
    for block in blocks:
        is_calc = reader.is_calc(block)
        doubts = tuple(unread(block, lines, file, is_calc))
        if is_calc and doubts:
            yield Element("code_block", text=block.info, doubts=doubts)
        if is_calc:
            yield CalcBlock(block.content, (block.map or (0,))[0] + 2, block.info)
            continue
        for element in reader.elements([block], 0, 0):
            yield replace(element, doubts=(*doubts, *_undrawn_maths(element)))


def _undrawn_maths(element: Element) -> Iterator[Notice]:
    for child in element.children:
        yield from _undrawn_maths(child)
    with suppress(DeriveError):  # only a report needs the maths, and it says what is wrong
        if element.tag in ("maths", "display_maths") and (command := undrawn(element.text)):
            text = Words(
                f"A report cannot typeset {command}, so this maths is printed as it was typed. "
                "Write it another way, or put it between backticks to show it as it is.",
                f"{command} は組版できないため、この数式は入力のまま表示した。"
                "別の書き方にするか、そのまま示すならバッククォートで囲む。",
            )
            yield Notice("not-typeset", text, element.location)


def _refuse_bare_definitions(text: str, file: str) -> None:
    """Without a calc block, lines such as `b = 275 mm` would make a report that calculates nothing."""
    if found := re.search(rf"(?m)^{NAME} *[=＝] *\d", text):
        hint = say("Put ```calc on a line before the calculation, and ``` on a line after it.")
        raise DeriveError(
            say("this line is not in a calc block"), hint, Location(file, text.count("\n", 0, found.start()) + 1)
        )


@dataclass
class _Reader:
    file: str
    load: Callable[[str], bytes]

    def is_calc(self, node: "SyntaxTreeNode") -> bool:
        place = Location(self.file, node.map[0] + 1 if node.map else 0)
        if node.type == "code_block" and re.match("```+ *calc", node.content):
            raise DeriveError(say("this calc block is indented"), say("Start its ``` at the left margin."), place)
        language = node.info.strip().lower().strip("{}").partition(" ")[0] if node.type == "fence" else ""
        if language not in ("", "calc") and closest(language, ["calc"]) and language != "scala":
            # Shown as code, its checks would silently never run.
            raise DeriveError(say("unknown kind of block {}", language), say("Did you mean ```calc?"), place)
        return language == "calc"

    def elements(self, nodes: Sequence["SyntaxTreeNode"], line: int, depth: int) -> Iterator[Element]:
        for index, node in enumerate(nodes):
            line = node.map[0] + 1 if node.map else line
            place = Location(self.file, line)
            if self.is_calc(node):
                raise DeriveError(
                    say("a calc block cannot stand in a list or a quotation"), say("Move it to the left margin."), place
                )
            if depth > 40:
                raise DeriveError(
                    say("the text is nested deeper than the limit of 40"), say("Remove the extra marks."), place
                )
            if node.type in _LEAVES:
                yield Element(_LEAVES[node.type], text=node.content.rstrip("\n"), location=place)
                line += node.type == "hardbreak"
            elif node.type == "expression":
                yield _expression(node.content, place)
            elif node.type == "softbreak":
                line += 1
                before = nodes[index - 1].content[-1:] if nodes[index - 1].type == "text" else ""
                yield Element("text", text="" if before >= "\u3000" else " ")  # Japanese joins without a space
            elif node.type == "image":
                with located(place):
                    image = self.image(unquote(str(node.attrs["src"])))
                    yield Element("image", _labels(image, place), node.content, image=image, location=place)
            else:
                children = tuple(self.elements(node.children, line, depth + 1))
                yield from _container(node, children) if node.type in _CONTAINERS else children

    def image(self, written: str) -> Image:
        if re.match(r"[a-z][a-z0-9+.-]+:|//", written, re.IGNORECASE):
            raise DeriveError(
                say("an image must be a file, so that the report needs no network"), say("Save it beside the sheet.")
            )
        data = self.load(written)
        extension = next((name for mark, name in _SIGNATURES.items() if data.startswith(mark)), "")
        if not extension and b"<svg" not in data[:4096]:
            raise DeriveError(say("{} is not a PNG, JPEG, GIF or SVG image", written), say("Save it as one of those."))
        return Image(data, extension or "svg", written)


def _expression(typed: str, place: Location) -> Element:
    return Element("expression", (Element("text", text=typed),), fold(typed[2:-2]).strip(), location=place)


def _labels(image: Image, place: Location) -> tuple[Element, ...]:
    if image.extension != "svg":
        return ()
    from derive.sheets.svg_labels import quoted_in

    try:
        return tuple(_expression(typed, place) for typed in quoted_in(image.data))
    except DeriveError as error:
        raise DeriveError(say("{}: {}", image.name, error.message), error.hint) from None


def _container(node: "SyntaxTreeNode", children: tuple[Element, ...]) -> tuple[Element, ...]:
    tag, text, number = _CONTAINERS[node.type], "", 0
    if tag == "heading":
        number = int(node.tag[1])
    elif tag == "numbers":
        number = int(node.attrs.get("start", 1))
    elif tag in ("cell", "head_cell"):
        text = str(node.attrs.get("style", "")).removeprefix("text-align:")
    elif tag == "link":
        text = str(node.attrs["href"])
        if not re.match("https?://|mailto:", text):
            # 荷重[kN](長期) is no link.
            before, after = (Element("text", text=each) for each in ("[", f"]({unquote(text)})"))
            return children if ADDRESS.match(text) else (before, *children, after)
    return (Element(tag, children, text, number),)


def with_values(element: Element, printed: Callable[[Element], Node]) -> Element:
    """`element` with each quoted value given its printed result."""
    if element.tag == "value":
        with located(element.location):
            return replace(element, value=printed(element))
    if not element.children:
        return element
    children = tuple(with_values(child, printed) for child in element.children)
    if not element.image:
        return replace(element, children=children)
    from derive.sheets.svg_labels import with_labels

    data = with_labels(element.image.data, [child.value for child in children])
    return replace(
        element, children=(), image=replace(element.image, data=data, shows_values=data != element.image.data)
    )
