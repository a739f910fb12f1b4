"""The mkdocs project of a site: the shipped one in `site/`, with a page for everything in the catalogue."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from markupsafe import Markup

from derive.evidence.audit import Audit
from derive.evidence.derivations.results import STATUS_WORDS
from derive.evidence.published import OUTCOMES
from derive.evidence.scatter import scatter_curves
from derive.resources import resource
from derive.website.content.formula_details import details_of
from derive.website.content.gallery import exhibits
from derive.website.content.manual import ManualPage, manual_pages
from derive.website.content.outline import Entry, file_name, stem_of
from derive.website.content.search import Found, formula_entry, source_entry
from derive.website.content.sources import Contents, by_entry, by_topic
from derive.website.content.symbols import symbol_index
from derive.website.drawing import diagram
from derive.website.drawing.sketch import read_sketch
from derive.website.pages.calculator import calculator_script
from derive.website.pages.page_writer import PageWriter, phrases
from derive.words import LANGUAGES, Words


@dataclass(frozen=True)
class Project:
    """`titles` and `manual` are by a page's stem."""

    folder: Path
    outline: Entry
    titles: Mapping[str, Words]
    manual: Mapping[str, ManualPage]
    searchable: tuple[Found, ...]


def _phrase(key: str) -> Words:
    return Words(*(phrases(lang)[key] for lang in LANGUAGES))


def _save(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


class _Pages:
    def __init__(self, contents: Contents, docs: Path) -> None:
        self.contents, self.docs = contents, docs
        ids = [*(source.name for source in contents.sources), *contents.formulas]
        spellings = Counter(each.casefold() for each in ids)
        self.twins = frozenset(each for each in ids if spellings[each.casefold()] > 1)
        self.titles: dict[str, Words] = {}
        self.typeset: dict[tuple[str, str, int], tuple[object, Markup]] = {}

    def save(self, path: str, content: str | bytes) -> None:
        _save(self.docs / path, content.encode() if isinstance(content, str) else content)

    def page(self, stem: str, title: Words, template: str, **data: object) -> Entry:
        self.titles[stem] = title
        shared = {"contents": self.contents, "by_entry": by_entry, "tally": Counter, "status_words": STATUS_WORDS}
        for lang in LANGUAGES:
            text = PageWriter(lang, stem, self.typeset, self.twins).render(
                f"{template}.md", title=title.get(lang), **shared, **data
            )
            self.save(file_name(stem, lang, "md"), text)
        return Entry(stem, title)

    def source(self, found: Audit) -> Entry:
        source, contents = found.source, self.contents
        stem, topics = stem_of(source, self.twins), by_topic(source)
        if sketch := read_sketch(source):
            self.save(f"{stem}/sketch.svg", sketch)
        shared = {"source": source, "has_sketch": bool(sketch)}
        all_details = [details_of(source, formula, contents.library) for topic in topics for formula in topic]
        pages = [
            self.page(stem_of(each.formula, self.twins), each.formula.title, "formula", details=each, **shared)
            for each in all_details
        ]
        modelled = {each.formula.id: each.modelled for each in all_details}
        for lang in LANGUAGES:
            script = calculator_script(
                source, modelled, PageWriter(lang, f"{stem}/calculator", self.typeset, self.twins)
            )
            self.save(file_name(f"{stem}/calculator", lang, "js"), script)
        uses = {
            each.formula: [used for used in contents.uses[each.formula.id] if used.source == source.name]
            for each in all_details
        }
        figures = {
            "diagrams": diagram.diagrams(uses),
            "box": diagram,
            "scatters": scatter_curves(source, found.measured),
        }
        self.page(stem, source.title, "source", audit=found, topics=topics, **figures, **shared)
        return Entry(stem, source.title, (Entry(stem, _phrase("overview")), *pages))

    def gallery(self) -> Entry:
        shown = list(exhibits(self.contents.audits))
        for exhibit in shown:
            self.save(f"reports/{exhibit.name}.html", exhibit.report)
            # The mark tells a browser that shows the text, instead of saving it, that it is UTF-8.
            self.save(f"reports/{exhibit.name}.txt", exhibit.calculation.files.text.encode("utf-8-sig"))
        return self.page("gallery", _phrase("gallery"), "gallery", exhibits=shown)

    def manual(self, page: ManualPage) -> Entry:
        self.titles[page.stem] = page.title
        for lang in LANGUAGES:
            writer = PageWriter(lang, page.stem, self.typeset, self.twins)
            notice = "" if lang == "en" or page.translated else writer.render("untranslated.md")
            sources = writer.render("home.md", contents=self.contents) if page.stem == "index" else ""
            self.save(file_name(page.stem, lang, "md"), f"{notice}\n{page.text.get(lang)}\n\n{sources}")
        return Entry(page.stem, page.title)

    def manual_groups(self, pages: Iterable[ManualPage]) -> Iterator[Entry]:
        for title, group in groupby(pages, lambda page: page.group):
            entries = tuple(map(self.manual, group))
            yield Entry(entries[0].stem, title, entries)


def write_project(contents: Contents, folder: Path) -> Project:
    pages = _Pages(contents, folder / "docs")
    for path in filter(Path.is_file, resource("site").rglob("*")):  # by content: an installed copy may be read-only
        _save(folder / path.relative_to(resource("site")), path.read_bytes())
    for shared in ("blocks.css", "fonts/maths.woff2", "fonts/OFL.txt"):
        pages.save(f"assets/derive/{shared}", (resource("templates") / shared).read_bytes())
    shipped = {source.name for source in contents.sources if source.built_in}
    left_out = set(contents.library.names()) - shipped
    manual = {page.stem: page for page in manual_pages(resource("site") / "docs", left_out)}
    sources = (pages.page("formulas", _phrase("all_sources"), "formulas"), *map(pages.source, contents.audits.values()))
    sections = (
        Entry("index", _phrase("manual"), tuple(pages.manual_groups(manual.values()))),
        Entry("formulas", _phrase("formulas"), sources),
        pages.page("symbols", _phrase("symbol_index"), "symbols", index=symbol_index(contents.sources)),
        pages.page("verification", _phrase("verification"), "verification", outcomes=OUTCOMES),
        pages.gallery(),
    )
    searchable = [source_entry(source, pages.twins) for source in contents.sources]
    for source in contents.sources:
        searchable += [formula_entry(source, each, pages.twins) for each in source.formulas.values()]
    return Project(folder, Entry("", Words(), sections), pages.titles, manual, tuple(searchable))
