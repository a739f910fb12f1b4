"""Where each page lies, and the navigation that it shows."""

import re
from collections.abc import Container, Sequence
from dataclasses import field
from functools import cached_property
from urllib.parse import quote

from markupsafe import escape

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.guide import Case
from derive.frozen import frozen
from derive.words import Words

# A longer list shows only the entries near the current one, so that a page's size does not grow with the catalogue.
MOST_LISTED = 80
# Windows's devices, and what mkdocs takes for a folder's own page.
_TAKEN = re.compile("(?i:con|prn|aux|nul|(?:com|lpt)[0-9])|README")


def stem_of(subject: Source | Declaration | Case | str, twins: Container[str]) -> str:
    """A page's path without its language and extension. `twins` are the ids that differ from another only in case."""
    if isinstance(subject, Declaration | Case):
        source, name = _portable(subject.source, subject.source in twins), _portable(subject.name, subject.id in twins)
        return f"formulas/{source}/{name}"
    return f"formulas/{_portable(subject.name, subject.name in twins)}" if isinstance(subject, Source) else subject


def _portable(name: str, has_twin: bool) -> str:
    """A name that is a file of its own on Windows and macOS too. No id holds a hyphen."""
    if has_twin and (capitals := [str(place) for place, letter in enumerate(name, 1) if letter != letter.casefold()]):
        return "-".join([name, *capitals])
    return f"{name}-page" if _TAKEN.fullmatch(name) else name


def file_name(stem: str, lang: str, extension: str) -> str:
    return f"{stem}.{extension}" if lang == "en" else f"{stem}.{lang}.{extension}"


def address(stem: str, lang: str, extension: str = "html") -> str:
    return quote(file_name(stem, lang, extension))


@frozen
class Entry:
    """A page, or with `children` a section, whose own page is its first child."""

    stem: str
    title: Words
    children: tuple["Entry", ...] = ()

    @cached_property
    def places(self) -> dict[str, int]:
        """For each page below, the index of the child that leads to it."""
        return {stem: index for index, child in enumerate(self.children) for stem in (child.stem, *child.places)}


@frozen
class Item:
    """What the theme's navigation templates read. They do not escape a title."""

    title: str
    url: str
    active: bool = False
    children: Sequence[object] = field(default_factory=tuple)


def navigation(section: Entry, stem: str, lang: str, current: object) -> list[object]:
    """The children of `section`, opened along the way to the page `stem`, which appears as `current`."""
    here = section.places[stem]
    start = max(min(here - MOST_LISTED // 2, len(section.children) - MOST_LISTED), 0)
    items: list[object] = []
    for index in sorted({0, *range(start, min(start + MOST_LISTED, len(section.children)))}):
        entry = section.children[index]
        title, url = str(escape(entry.title.get(lang))), address(entry.stem, lang)
        if index != here:
            items.append(Item(title, url, children=[Item(title, url)] if entry.children else ()))
        else:
            items.append(Item(title, url, True, navigation(entry, stem, lang, current)) if entry.children else current)
    return items
