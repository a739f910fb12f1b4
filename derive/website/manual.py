"""The manual's pages, in order and in both languages."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from markdown_it import MarkdownIt

from derive.words import Words

_ORDER = (
    "index first-report sheets units symbolic plots catalogues derivations everyday models joint-model reports "
    "verify tables studies notebooks python commands website architecture limits benchmarks"
)
_LINK = re.compile(r"(?<=\]\()([\w/-]+)\.md(#[^)]*)?(?=\))")


@dataclass(frozen=True)
class ManualPage:
    """A page that is not `translated` shows its English text among the Japanese pages."""

    stem: str
    title: Words
    text: Words
    translated: bool


def manual_pages(docs: Path) -> Iterator[ManualPage]:
    found = {path.stem for path in docs.glob("*.md") if "." not in path.stem}
    translated = {stem for stem in found if (docs / f"{stem}.ja.md").is_file()}

    def to_japanese(link: re.Match[str]) -> str:
        # A translation has anchors of its own.
        return link[0] if link[2] and link[1] in translated else f"{link[1]}.ja.md{link[2] or ''}"

    for stem in dict.fromkeys([*(stem for stem in _ORDER.split() if stem in found), *sorted(found)]):
        english = (docs / f"{stem}.md").read_text(encoding="utf-8")
        japanese = (docs / f"{stem}.ja.md").read_text(encoding="utf-8") if stem in translated else english
        title = Words(_title(english) or stem, _title(japanese))
        yield ManualPage(stem, title, Words(english, _LINK.sub(to_japanese, japanese)), stem in translated)


def _title(text: str) -> str:
    heading = re.search(r"^# (.+)", text, re.MULTILINE)
    tokens = MarkdownIt().parseInline(heading[1])[0].children if heading else None
    return "".join(token.content for token in tokens or ())
