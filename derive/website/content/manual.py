"""The manual's pages, in their groups and in both languages."""

import re
from collections.abc import Container, Iterator
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt

from derive.frozen import frozen
from derive.words import Words

START = Words("Start", "はじめに")
DO_A_JOB = Words("Do a job", "目的別の使い方")
LOOK_UP = Words("Look up", "リファレンス")
HOW_IT_IS_BUILT = Words("How it is built", "内部の仕組み（英語）")
GROUPS = {
    START: "index install first-report editor from-excel troubleshooting",
    DO_A_JOB: (
        "everyday japanese-law aij-rc eurocode tables studies symbolic plots "
        "reports layout decimal-comma volumes verify catalogues derivations website notebooks"
    ),
    LOOK_UP: "sheets blocks units warnings commands python limits",
    HOW_IT_IS_BUILT: "architecture models joint-model benchmarks",
}
_LINK = re.compile(r"(?<=\]\()([\w/-]+)\.md(?:#([^)]*))?(?=\))")


@frozen
class ManualPage:
    """A page that is not `translated` shows its English text among the Japanese pages."""

    stem: str
    group: Words
    title: Words
    text: Words
    translated: bool


def manual_pages(docs: Path, left_out: Container[str]) -> Iterator[ManualPage]:
    """A link into a source that the site has `left_out` leads to the list of sources instead."""
    found = {path.stem for path in docs.glob("*.md") if "." not in path.stem}
    translated = {stem for stem in found if (docs / f"{stem}.ja.md").is_file()}

    @cache
    def twin_anchors(stem: str) -> dict[str, str]:
        """A translation has the headings of its English page, in the same order."""
        return dict(zip(anchors(read(f"{stem}.md")), anchors(read(f"{stem}.ja.md")), strict=False))

    def to_japanese(link: re.Match[str]) -> str:
        stem, anchor = link.groups()
        if anchor and stem in translated:
            anchor = twin_anchors(stem).get(anchor, anchor)
        return f"{stem}.ja.md#{anchor}" if anchor else f"{stem}.ja.md"

    def to_published(link: re.Match[str]) -> str:
        folder, _, rest = link[1].partition("/")
        return "formulas.md" if folder == "formulas" and rest.partition("/")[0] in left_out else link[0]

    def read(name: str) -> str:
        return _LINK.sub(to_published, (docs / name).read_text(encoding="utf-8"))

    unlisted = sorted(found - {stem for stems in GROUPS.values() for stem in stems.split()})
    for group, stems in GROUPS.items():
        for stem in [stem for stem in stems.split() if stem in found] + (unlisted if group == LOOK_UP else []):
            english = read(f"{stem}.md")
            japanese = read(f"{stem}.ja.md") if stem in translated else english
            title = Words(next(_headings(english), stem), next(_headings(japanese), ""))
            yield ManualPage(stem, group, title, Words(english, _LINK.sub(to_japanese, japanese)), stem in translated)


def anchors(text: str) -> list[str]:
    """The address of each heading, as mkdocs.yml has them made."""
    slugs = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in _headings(text)]
    return [f"{slug}_{seen}" if (seen := slugs[:place].count(slug)) else slug for place, slug in enumerate(slugs)]


def _headings(text: str) -> Iterator[str]:
    parser = MarkdownIt()
    tokens = MarkdownIt().disable("inline").parse(text)
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            yield "".join(part.content for part in parser.parseInline(tokens[index + 1].content)[0].children or ())
