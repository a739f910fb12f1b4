"""An HTML report's record and visible text."""

import re
from html.parser import HTMLParser

from derive.record.archive import damaged
from derive.verify.html_looks import Styles, Tag
from derive.verify.report_file import Content
from derive.words import say

_RUNS_ON = ("strong", "em", "s", "a", "code", "b", "i", "u")
_UNSEEN = ("script", "style", "title", "template")
_VOID = ("area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr")
# A browser may add or drop these when it saves a page.
_IMPLIED = ("html", "head", "body", "meta", "tbody", "colgroup", "p")
_PLAIN_ATTRIBUTES = ("href", "alt", "lang", "xmlns")
# What a template may hide, and what it may not.
_DISPENSABLE = {"cite", "h1", "figure", ".note", ".number", ".title", ".title_block", ".contents"}
_ESSENTIAL = {".summary", ".inputs", ".warning", ".verdict"}
_DEEPEST = 200
_RECORD = re.compile(r"""<script\b[^<>]{0,200}\bid=["']?derive-record\b[^<>]{0,200}>""")


class HtmlPage:
    def __init__(self, data: bytes) -> None:
        self.text = data.decode()

    def record(self) -> str | None:
        starts = list(_RECORD.finditer(self.text))
        if not starts:
            if "Derive Maths" in self.text and "</html>" not in self.text[-200:]:
                raise damaged(say("the page ends before its record"))
            return None
        text, closed, _ = self.text[starts[0].end() :].partition("</script>")
        if not closed:
            raise damaged(say("the page ends inside its record"))
        if len(starts) > 1:
            raise damaged(say("it holds more than one record"))
        return text

    def content(self) -> Content:
        reader = _Reader(Styles(self.text))
        try:
            reader.feed(self.text)
            reader.close()
        except AssertionError:  # how the parser refuses a malformed declaration
            raise damaged(say("its HTML cannot be read")) from None
        pieces, dress = [piece for piece in reader.pieces if piece.strip()], "".join("".join(reader.dress).split())
        concealed = (
            ("the text", say("“{}” is hidden ({})", text[:60], why)) for why, text in reader.concealed.items() if text
        )
        return Content(pieces, [], dress, tuple(concealed))


class _Reader(HTMLParser):
    """Hidden text is left out, so that the comparison names where it is missing."""

    def __init__(self, styles: Styles) -> None:
        super().__init__()
        self.styles, self.pieces, self.unseen = styles, [""], ""
        self.dress: list[str] = []
        self.around: list[Tag] = []
        self.concealed: dict[str, str] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(reversed(attrs))  # a browser takes the first of two
        if tag in _UNSEEN and not self.unseen:
            self.unseen = "record" if attributes.get("id") == "derive-record" else tag
        if tag not in _RUNS_ON:
            self.pieces.append("")
        # A plot's bytes depend on the release of matplotlib.
        is_plot = tag == "img" and bool(self.around) and self.around[-1].name == "figure"
        unwatched = (*_PLAIN_ATTRIBUTES, "src") if is_plot else _PLAIN_ATTRIBUTES
        self.dress += [tag] * (tag not in _IMPLIED)
        if tag != "meta":
            self.dress += [f"{name}={attributes[name] or ''}" for name in sorted(attributes) if name not in unwatched]
        if tag not in _VOID:
            self.around.append(self.styles.opened(tag, attributes, self.around))

    def handle_endtag(self, tag: str) -> None:
        if tag == self.unseen or (tag == "script" and self.unseen == "record"):
            self.unseen = ""
        if tag not in _RUNS_ON:
            self.pieces.append("")
        for depth, each in enumerate(reversed(self.around[-_DEEPEST:]), 1):
            if each.name == tag:
                del self.around[-depth:]
                break

    def handle_data(self, data: str) -> None:
        if self.unseen in ("style", "script"):
            self.dress.append(re.sub(r"\b[0-9a-f]{16}\b", "", data))
        elif self.unseen:
            return
        elif self.around and (reason := self.around[-1].reason) and not self._is_dispensable():
            if self._roles() & _ESSENTIAL and len(self.concealed.get(reason, "")) < 60:
                self.concealed[reason] = " ".join([*self.concealed.get(reason, "").split(), *data.split()])
        else:
            self.pieces[-1] += data

    def _is_dispensable(self) -> bool:
        return bool(self._roles() & _DISPENSABLE) and not self._roles() & _ESSENTIAL

    def _roles(self) -> set[str]:
        return {role for tag in self.around[-_DEEPEST:] for role in (tag.name, *(f".{each}" for each in tag.classes))}
