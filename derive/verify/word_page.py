"""A Word report's visible text, and what it holds out of sight."""

from itertools import groupby
from xml.etree.ElementTree import Element

from derive.memory import rarely_collecting
from derive.record.archive import Archive
from derive.record.word_text import margins_of, pieces
from derive.verify.report_file import Content
from derive.verify.word_looks import WordLooks
from derive.words import say

_MOST_REASONS = 10


class WordPage(Archive):
    @rarely_collecting()
    def content(self) -> Content:
        looks, body, margins = WordLooks(self), self.xml(self.main), margins_of(self)
        concealed = _strip_unseen(body, looks)
        for margin in margins:  # a letterhead may have white text on a drawing, so this is no fault
            _strip_unseen(margin, looks)
        around = [piece for margin in margins for piece in pieces(margin)]
        return Content(list(pieces(body)), around, concealed=tuple(("the text", each) for each in concealed))


def _strip_unseen(root: Element, looks: WordLooks) -> list[str]:
    """Take out what a reader cannot see, so that the comparison names where it is missing, and say why."""
    found: list[str] = []
    for reason, group in groupby(list(looks.unseen(root)), key=lambda each: each[1]):
        nodes = [node for node, _ in group]
        if text := " ".join(" ".join(node.text or "" for node in nodes).replace("\u200b", "").split()):
            found.append(say("“{}” {}", text[:59] + "…" * (len(text) > 59), reason))
        for node in nodes:
            node.text = " " if (node.text or "").isspace() else ""
    return found[:_MOST_REASONS]
