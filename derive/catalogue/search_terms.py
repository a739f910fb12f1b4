"""Text as the search reads it, and a query as the terms that it must find. The site's `search.js` mirrors this."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property, lru_cache

from derive.frozen import frozen
from derive.language.names import GREEK

MAX_QUERY = 200
# What is typed for one another: Greek and its names, katakana and hiragana, 二次 and 2次, a long vowel or none.
FOLDS = {
    **{letter: f" {name.replace('var', '')} " for name, letter in GREEK.items()},
    **{chr(code): chr(code - 0x60) for code in range(0x30A1, 0x30F7)},
    **dict(zip("一二三", "123", strict=True)),
    "∆": " Delta ",
    "ー": "",
}
_FOLDS = str.maketrans(FOLDS)
# Japanese has no spaces to split at, so each of its characters is a token. A number such as 8.10 stays whole.
_TOKEN = re.compile(r"[0-9]+(?:\.[0-9]+)*|[A-Za-z]+|[^\W_]")


def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(unicodedata.normalize("NFKC", text).translate(_FOLDS))


@lru_cache(maxsize=8192)
def _singular(token: str) -> str:
    token = token.lower()
    if len(token) < 4 or not token.endswith("s") or token.endswith(("ss", "us", "is")):
        return token
    if token.endswith("ies"):
        return token[:-3] + "y"
    return token[:-2] if token.endswith(("sses", "xes", "ches", "shes")) else token[:-1]


def phrase_of(text: str) -> str:
    """Its tokens, with a space between them."""
    return " ".join(map(_singular, _tokens(text)))


def field_of(texts: Iterable[str]) -> str:
    """Each text with a space at both ends, so that ` shear ` finds the whole word, and no phrase spans two texts."""
    return "|".join(f" {phrase_of(text)} " for text in dict.fromkeys(texts) if text)


def symbol_of(text: str) -> str:
    """`V_Rd,c` as `VRdc`."""
    return "".join(_tokens(text))


@frozen
class Term:
    """One thing to find: as `typed`, as one of the `others`, or as a `symbol`."""

    typed: str
    others: tuple[str, ...] = ()
    symbol: str = ""
    is_filler: bool = False


@frozen
class Reader:
    """`text` is every field that is searched, and `symbols` are in lower case."""

    synonyms: Sequence[Sequence[str]]
    fillers: Sequence[str]
    symbols: frozenset[str]
    text: str

    @cached_property
    def known(self) -> dict[str, tuple[str, ...]]:
        """Each phrase of the vocabulary, with those that mean the same."""
        found: dict[str, tuple[str, ...]] = dict.fromkeys(self._fillers, ())
        for group in self.synonyms:
            phrases = [phrase for phrase in map(phrase_of, group) if phrase]
            for phrase in phrases:
                found[phrase] = (*found.get(phrase, ()), *(each for each in phrases if each != phrase))
        return found

    @cached_property
    def _fillers(self) -> frozenset[str]:
        return frozenset(map(phrase_of, self.fillers))

    def terms(self, query: str) -> list[Term]:
        words = [tokens for word in query[:MAX_QUERY].split() if (tokens := _tokens(word))]
        if symbol_of(query).lower() in self.symbols:  # V Rd c
            words = [_tokens(query)]
        found = list(self._terms(words))
        if all(term.is_filler for term in found):
            return [Term(term.typed, term.others, term.symbol) for term in found]
        return found

    def _terms(self, words: list[list[str]]) -> Iterator[Term]:
        tokens = [_singular(token) for word in words for token in word]
        start = end = 0
        for word in words:
            first, end = end, end + len(word)
            symbol = "".join(word) if "".join(word).lower() in self.symbols else ""
            while start < end:
                stop = self._known_until(tokens, start)
                if symbol and start == first and stop <= end:
                    stop = end
                elif stop < len(tokens) and self._completions(" ".join(tokens[start:])):
                    stop = len(tokens)
                elif stop == start:
                    stop = self._unknown_until(tokens, start, end)
                typed = " ".join(tokens[start:stop])
                own_symbol = symbol if (start, stop) == (first, end) else ""
                others = self.known.get(typed) or (() if own_symbol else self._guesses(typed))
                yield Term(typed, others, own_symbol, typed in self._fillers)
                start = stop

    def _known_until(self, tokens: list[str], start: int) -> int:
        stops = range(min(len(tokens), start + 20), start, -1)
        return next((stop for stop in stops if " ".join(tokens[start:stop]) in self.known), start)

    def _unknown_until(self, tokens: list[str], start: int, end: int) -> int:
        """Up to the next known phrase or change of script. A compound that no text holds is taken in parts."""
        stop = start + 1
        while stop < end and tokens[stop].isascii() == tokens[start].isascii():
            if self._known_until(tokens, stop) > stop:
                break
            stop += 1
        shortest = start + (1 if tokens[start].isascii() else 2)
        held = (each for each in range(stop, shortest - 1, -1) if f" {' '.join(tokens[start:each])}" in self.text)
        return next(held, stop)

    def _completions(self, typed: str) -> list[str]:
        """The known phrases that are still being typed, unless what is there so far stands whole in some text."""
        found = [phrase for phrase in self.known if phrase.startswith(typed)] if len(typed) > 2 else []
        return found if found and f" {typed} " not in self.text else []

    def _guesses(self, typed: str) -> tuple[str, ...]:
        meant = self._completions(typed)
        if not meant and re.fullmatch("[a-z]{5,}", typed) and typed not in self.text:
            meant = [word for word in {*self.text.split(), *self.known} if _is_one_slip_from(typed, word)]
        return tuple(each for phrase in meant for each in (phrase, *self.known.get(phrase, ())))


def _is_one_slip_from(typed: str, word: str) -> bool:
    """A letter left out, added or changed, or two exchanged."""
    same = next((index for index, pair in enumerate(zip(typed, word, strict=False)) if pair[0] != pair[1]), None)
    if same is None:
        return abs(len(typed) - len(word)) == 1
    one, other = typed[same:], word[same:]
    return one[1:] in (other, other[1:]) or one == other[1:] or one[1::-1] + one[2:] == other
