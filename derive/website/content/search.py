"""The site's search index: the catalogue's own search entries, with the pages that they lead to, and the manual."""

import json
import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import asdict

from markupsafe import Markup

from derive.catalogue.declarations import Declaration, Source, cite_words
from derive.catalogue.guide import Vocabulary
from derive.catalogue.search import FIELD_POINTS, NAMING, POINTS, Entry, entries_of, source_names
from derive.catalogue.search_terms import FOLDS, MAX_QUERY
from derive.frozen import frozen
from derive.website.content.manual import ManualPage
from derive.website.content.outline import address, stem_of
from derive.website.content.sources import Contents
from derive.words import LANGUAGES

_HEADING = re.compile(r'<h[123] id="([^"]*)">(.*?)</h[123]>', re.DOTALL)
# Beside a formula's, which runs from 0 to 37.
_TABLE_WEIGHT, _SOURCE_WEIGHT, _MANUAL_WEIGHT = 50, 24, 16


@frozen
class Hit:
    """Without a `text` it shows that of its entry."""

    url: str
    title: str
    label: str
    text: str = ""


@frozen
class Found:
    """`pages` are by language. Only a formula has an `id`."""

    entry: Entry
    pages: dict[str, Hit]
    id: str = ""


def catalogue_entries(contents: Contents, twins: Container[str]) -> Iterator[Found]:
    """The formulas stand in the order of `derive list`, which settles ties."""
    for source in sorted(contents.sources, key=lambda each: each.name):
        entries = entries_of(source, contents.guides[source.name], contents.vocabulary)
        for formula, entry in zip(source.formulas.values(), entries, strict=True):
            yield Found(entry, {lang: _formula_hit(contents, formula, lang, twins) for lang in LANGUAGES}, formula.id)
        yield from _source_entries(contents, source, twins)


def _formula_hit(contents: Contents, formula: Declaration, lang: str, twins: Container[str]) -> Hit:
    """A formula of a case leads to that case's page."""
    source, subject = contents.audits[formula.source].source, contents.case_of.get(formula.id, formula)
    cites = [cite_words(cite).get(lang) for cite in (formula.cite, *formula.covers)]
    label = " · ".join(filter(None, [source.short.get(lang), *cites, formula.id]))
    text = " ".join(filter(None, [formula.text, formula.result.meaning.get(lang), formula.note.get(lang)]))
    return Hit(address(stem_of(subject, twins), lang), subject.title.get(lang), label, text)


def _source_entries(contents: Contents, source: Source, twins: Container[str]) -> Iterator[Found]:
    def hits(titles: Iterable[str]) -> dict[str, Hit]:
        return {
            lang: Hit(address(stem_of(source, twins), lang), title, source.short.get(lang), source.summary.get(lang))
            for lang, title in zip(LANGUAGES, titles, strict=True)
        }

    names, titles = source_names(source, contents.guides[source.name]), [source.title.get(lang) for lang in LANGUAGES]
    about = [*(each.get(lang) for each in (source.summary, source.citation) for lang in LANGUAGES), *source.undeclared]
    yield Found(Entry({"title": titles, "keywords": names, "text": about}, weight=_SOURCE_WEIGHT), hits(titles))
    for table in contents.tables[source.name]:
        titles = [table.title.get(lang) for lang in LANGUAGES]
        texts = {"title": titles, "keywords": [row[0] for row in table.rows], "source": names}
        yield Found(Entry(texts, weight=_TABLE_WEIGHT), hits(titles))


def manual_sections(page: ManualPage, lang: str, html: str) -> Iterator[Found]:
    parts = _HEADING.split(re.sub(r'<a class="headerlink".*?</a>', "", html))
    for anchor, heading, body in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
        title, text = Markup(heading).striptags(), Markup(body).striptags()
        label = "" if title == page.title.get(lang) else page.title.get(lang)
        if anchor not in ("by-task", "by-source"):
            entry = Entry({"title": [title], "source": [label], "text": [text]}, weight=_MANUAL_WEIGHT)
            yield Found(entry, {lang: Hit(f"{address(page.stem, lang)}#{anchor}", title, label)})


def index_script(found: Iterable[Found], vocabulary: Vocabulary) -> str:
    index = {
        "entries": [
            {**vars(each.entry), "id": each.id, "pages": {lang: asdict(hit) for lang, hit in each.pages.items()}}
            for each in found
        ],
        "synonyms": vocabulary.synonyms,
        "fillers": vocabulary.fillers,
        "folds": FOLDS,
        "fieldPoints": FIELD_POINTS,
        "points": POINTS,
        "naming": NAMING,
        "longest": MAX_QUERY,
    }
    return f"deriveSearchIndex({json.dumps(index, ensure_ascii=False, separators=(',', ':'))});\n"
