"""The mkdocs project of a site: the shipped one in `site/`, with a page for everything in the catalogue."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from pathlib import Path

from markupsafe import Markup

from derive.catalogue.declarations import Source
from derive.catalogue.guide import FOLDER, Case, Vocabulary
from derive.evidence.audit import Audit
from derive.evidence.derivations.results import STATUS_WORDS
from derive.evidence.published import OUTCOMES
from derive.evidence.scatter import scatter_curves
from derive.frozen import frozen
from derive.resources import resource
from derive.website.content.browser_models import runs_in_browser
from derive.website.content.formula_details import details_of, rests_on_restated
from derive.website.content.gallery import exhibits
from derive.website.content.manual import ManualPage, manual_pages
from derive.website.content.outline import Entry, address, file_name, stem_of
from derive.website.content.search import Found, catalogue_entries
from derive.website.content.sources import Contents, by_entry, by_topic
from derive.website.content.symbols import symbol_index
from derive.website.content.tasks import members
from derive.website.drawing import diagram
from derive.website.drawing.sketch import read_sketch
from derive.website.pages.calculator import calculator_script
from derive.website.pages.page_writer import PageWriter, phrases
from derive.words import LANGUAGES, Words


@frozen
class Project:
    """`titles` and `manual` are by a page's stem."""

    folder: Path
    outline: Entry
    titles: Mapping[str, Words]
    manual: Mapping[str, ManualPage]
    searchable: tuple[Found, ...]
    vocabulary: Vocabulary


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
        guide = contents.guides[source.name]
        sketches: dict[object, str] = {source: self.sketch(source, "sketch.svg", f"{stem}/sketch")}
        for case in guide.cases:
            file = f"{FOLDER}/{case.name}.svg"
            sketches[case] = self.sketch(source, file, f"{stem_of(case, self.twins)}.case") or sketches[source]
        all_details = [details_of(source, formula, contents.library) for topic in topics for formula in topic]
        pages = {}
        for each in all_details:
            formula, home = each.formula, contents.case_of.get(each.formula.id)
            data: dict[str, object] = {
                "sketch": sketches[home or source],
                "has_calculator": runs_in_browser(source, formula),
            }
            pages[formula] = self.page(
                stem_of(formula, self.twins), formula.title, "formula", source=source, details=each, case=home, **data
            )
        sections = [
            self.case(source, case, sketches[case], [pages.pop(each) for each in case.formulas if each in pages])
            for case in guide.cases
        ]
        modelled = {each.formula.id: each.modelled for each in all_details}
        for lang in LANGUAGES:
            writer = PageWriter(lang, f"{stem}/calculator", self.typeset, self.twins)
            self.save(file_name(f"{stem}/calculator", lang, "js"), calculator_script(source, guide, modelled, writer))
        uses = {
            each.formula: [used for used in contents.uses[each.formula.id] if used.source == source.name]
            for each in all_details
        }
        figures = {
            "diagrams": diagram.diagrams(uses),
            "box": diagram,
            "scatters": scatter_curves(source, found.measured),
        }
        listed = [rest for topic in topics if (rest := [each for each in topic if each in pages])]
        data = {"audit": found, "topics": listed, "cases": guide.cases, "sketches": sketches, **figures}
        self.page(stem, source.title, "source", source=source, **data)
        return Entry(stem, source.title, (Entry(stem, _phrase("overview")), *sections, *pages.values()))

    def sketch(self, source: Source, file: str, stem: str) -> str:
        """Its address, if there is such a file."""
        if not (drawing := read_sketch(source, file)):
            return ""
        self.save(f"{stem}.svg", drawing)
        return address(stem, "en", "svg")

    def case(self, source: Source, case: Case, sketch: str, pages: Iterable[Entry]) -> Entry:
        stem = stem_of(case, self.twins)
        data = {
            "has_calculator": all(runs_in_browser(source, each) for each in case.formulas),
            "rests_on_restated": any(rests_on_restated(source, each) for each in case.formulas),
        }
        self.page(stem, case.title, "case", source=source, case=case, sketch=sketch, **data)
        return Entry(stem, case.title, (Entry(stem, _phrase("all_results")), *pages))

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
            text = self.front_page(writer, page.text.get(lang)) if page.stem == "index" else page.text.get(lang)
            self.save(file_name(page.stem, lang, "md"), f"{notice}\n{text}")
        return Entry(page.stem, page.title)

    def front_page(self, writer: PageWriter, written: str) -> str:
        """The tasks follow the heading and its first paragraph."""
        heading, lead, *rest = written.split("\n\n")
        tasks = writer.render("home.md", members=members(self.contents))
        return "\n\n".join([heading, lead, tasks, *rest, writer.render("home_sources.md", contents=self.contents)])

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
    searchable = tuple(catalogue_entries(contents, pages.twins))
    return Project(folder, Entry("", Words(), sections), pages.titles, manual, searchable, contents.vocabulary)
