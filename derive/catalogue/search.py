"""The one ranked search for formulas. The site's `search.js` scores the same entries by the same points."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from derive.catalogue.declarations import Declaration, Source, Symbol, cite_words
from derive.catalogue.guide import Case, Guide, Vocabulary, read_guide, vocabulary_of
from derive.catalogue.library import Library
from derive.catalogue.search_terms import Reader, Term, field_of, phrase_of, symbol_of
from derive.frozen import frozen
from derive.words import Words

# For a whole word in each field of an entry. The start of a word gets half, and any other part of one gets 1.
FIELD_POINTS = {"cite": 44, "title": 40, "name": 32, "task": 28, "source": 28, "keywords": 24, "meaning": 16, "text": 4}
POINTS = {
    "result": 60,
    "result_in_other_case": 50,
    "keyword": 52,  # the whole of one
    "input": 10,
    "synonym": -2,
    "also_in_task": 8,  # the word names the member or the check as well
    "phrase": 12,  # for each naming field in which the words stand together
    "whole_title": 12,  # shared out by how much of the title the words make up
    "mention": 10,  # a term with no more than this is only mentioned
}
NAMING = ("keywords", "cite", "title", "name")
_OWN, _EVERYDAY, _IN_A_TASK, _PRINTED = 20, 18, 14, 2


@frozen
class Entry:
    """`texts` are by the keys of `FIELD_POINTS`. `weight` is added to the points of any match."""

    texts: Mapping[str, Sequence[str]]
    results: Sequence[str] = ()
    inputs: Sequence[str] = ()
    weight: int = 0


def search(library: Library, query: str = "") -> list[tuple[Source, Declaration]]:
    """The formulas that match every word, the best first; without a query, all in the catalogue's order.

    Those that only mention a word, in a note or as an input, are given when nothing else matches. Failing
    those too, a query of three words or more may lose one.
    """
    sources = tuple(library.sources())
    formulas = [(source, formula) for source in sources for formula in source.formulas.values()]
    if not query.strip():
        return formulas
    ranked = _index(sources).ranked(query)
    return [formulas[place] for place, is_mention in ranked if is_mention == ranked[0][1]]


@lru_cache(maxsize=2)
def _index(sources: tuple[Source, ...]) -> "_Index":
    guides = [read_guide(source) for source in sources]
    vocabulary = vocabulary_of(guides)
    pairs = zip(sources, guides, strict=True)
    return _Index([entry for source, guide in pairs for entry in entries_of(source, guide, vocabulary)], vocabulary)


def _both(*words: Words) -> list[str]:
    return list(dict.fromkeys(text for each in words for text in (each.en, each.ja) if text))


def _choices(symbols: Sequence[Symbol]) -> list[str]:
    return [text for each in symbols for choice in each.choices for text in (choice, *each.other_spellings(choice))]


def source_names(source: Source, guide: Guide) -> list[str]:
    return [source.name, *_both(source.short), *guide.also_called]


def entries_of(source: Source, guide: Guide, vocabulary: Vocabulary) -> Iterator[Entry]:
    """One for each formula, in order."""
    tasks: dict[str, list[Words]] = {}
    places: dict[str, int] = {}
    for task in guide.tasks:
        for place, subject in enumerate(task.subjects):
            for order, formula in enumerate(subject.formulas if isinstance(subject, Case) else [subject]):
                tasks.setdefault(formula.name, []).extend(
                    [vocabulary.members[task.member], vocabulary.checks[task.check]]
                )
                places[formula.name] = min(places.get(formula.name, 6), place + order)
    standing = 0 if guide.is_research else _EVERYDAY if source.built_in else _OWN
    for name, formula in source.formulas.items():
        result, inputs = formula.result, [source.symbols[each] for each in formula.inputs]
        texts = {
            "keywords": guide.keywords.get(name, ()),
            "cite": _both(*map(cite_words, (formula.cite, *formula.covers))),
            "title": _both(formula.title),
            "name": [f"{source.name}.{each}" for each in (name, *formula.formerly)],
            "task": _both(*tasks.get(name, ())),
            "source": source_names(source, guide),
            "meaning": _both(result.meaning),
            "text": [*_both(formula.note, formula.reason, *(each.meaning for each in inputs)), *_choices(inputs)],
        }
        weight = standing + (_IN_A_TASK - places[name] if name in places else 0)
        results = () if formula.is_rule else (result.name, result.show, *result.formerly)
        # An equation number leads to the printed equation before the short definitions that go with it.
        weight += _PRINTED * (formula.status == "printed") + (len(inputs) > 2)
        yield Entry(texts, list(filter(None, results)), formula.inputs, weight)


class _Folded:
    def __init__(self, entry: Entry) -> None:
        self.fields = {key: field_of(entry.texts.get(key, ())) for key in FIELD_POINTS}
        self.text = "|".join(self.fields.values())
        self.titles = [phrase_of(title) for title in entry.texts.get("title", ())]
        self.results = [symbol_of(each) for each in entry.results]
        self.inputs = [symbol_of(each).lower() for each in entry.inputs]
        self.weight = entry.weight

    def score(self, terms: Sequence[Term], phrase: str, spare: int) -> tuple[bool, int] | None:
        """Whether it only mentions a term, and its points. None where more terms are missing than `spare`."""
        total, is_mention = self.weight, False
        for term in terms:
            points = self._term_points(term)
            spare -= not term.is_filler and not points
            if spare < 0:
                return None
            is_mention = is_mention or (not term.is_filler and points <= POINTS["mention"])
            total += points // 8 if term.is_filler else points
        if len(terms) > 1:
            total += POINTS["phrase"] * sum(f" {phrase} " in self.fields[key] for key in NAMING)
        return is_mention, total + max((_share(terms, title) for title in self.titles), default=0)

    def _term_points(self, term: Term) -> int:
        points = self._phrase_points(term.typed, is_typed=True)
        for other in term.others:
            points = max(points, self._phrase_points(other, is_typed=False) + POINTS["synonym"])
        if term.symbol in self.results:
            return max(points, POINTS["result"])
        if term.symbol.lower() in map(str.lower, self.results):
            return max(points, POINTS["result_in_other_case"])
        return max(points, POINTS["input"]) if term.symbol.lower() in self.inputs else points

    def _phrase_points(self, phrase: str, is_typed: bool) -> int:
        """Only what was typed may be part of a word. One or two letters that start a word are a mere mention."""
        if phrase not in self.text:
            return 0
        best = POINTS["keyword"] if f"| {phrase} |" in f"|{self.fields['keywords']}|" else 0
        for key, points in FIELD_POINTS.items():
            if f" {phrase} " in self.fields[key]:
                best = max(best, points)
            elif is_typed and f" {phrase}" in self.fields[key]:
                best = max(best, points // 2 if len(phrase) > 2 else 2)
            elif is_typed and len(phrase) > 2 and phrase[0].isalpha() and phrase in self.fields[key]:
                best = max(best, 1)
        is_also_task = best > FIELD_POINTS["task"] and f" {phrase} " in self.fields["task"]
        return best + POINTS["also_in_task"] * is_also_task


def _share(terms: Sequence[Term], title: str) -> int:
    held = (max(len(each) + 1 if f" {each} " in f" {title} " else 0 for each in (t.typed, *t.others)) for t in terms)
    return POINTS["whole_title"] * min(sum(held), len(title) + 1) // (len(title) + 1)


class _Index:
    def __init__(self, entries: Sequence[Entry], vocabulary: Vocabulary) -> None:
        self.entries = [_Folded(entry) for entry in entries]
        symbols = frozenset(name.lower() for each in self.entries for name in (*each.results, *each.inputs))
        text = "|".join(each.text for each in self.entries)
        self.reader = Reader(vocabulary.synonyms, vocabulary.fillers, symbols - {""}, text)

    def ranked(self, query: str) -> list[tuple[int, bool]]:
        """The place of each entry that matches, and whether it is a mere mention."""
        terms = self.reader.terms(query)
        phrase = " ".join(term.typed for term in terms)
        for spare in range(1 + (sum(not term.is_filler for term in terms) >= 3)):
            scores = ((entry.score(terms, phrase, spare), place) for place, entry in enumerate(self.entries) if terms)
            if found := sorted((score[0], -score[1], place) for score, place in scores if score):
                return [(place, is_mention) for is_mention, _, place in found]
        return []
