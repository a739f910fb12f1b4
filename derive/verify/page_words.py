"""What a report's pages show, compared with a fresh report or with the record's list of numbers."""

import re
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field
from typing import NamedTuple

from derive.frozen import frozen
from derive.record.tokens import ANYTHING, COVER, IN_SUMMARY, TOKEN, UNIT_MARK
from derive.verify.alignment import hunks
from derive.verify.places import place_in_words
from derive.words import say

FINGERPRINT = re.compile(r"(?<![0-9a-f.])(?=[0-9]*[a-f])[0-9a-f]{16}(?![0-9a-f])")
_WORD = re.compile(r"[0-9]+(?:\.[0-9]+)?|[A-Za-z]+|\S")
# How far, in tokens, a format may move one from where the record lists it.
_NEAR = 4
_VERDICTS = ("OK", "NG")
_AFTER_VERDICT = re.compile("(?<=OK|NG) ")
_ROWS = (f"{IN_SUMMARY}row ", f"{IN_SUMMARY}point ")


class Finding(NamedTuple):
    place: str
    text: str

    @property
    def worded(self) -> str:
        return say("{}: {}", place_in_words(self.place), self.text)


@frozen
class Leeway:
    """What a format or a template may do to the listed numbers. `needed` holds those that a step must still show."""

    reorders: bool = True
    adds: frozenset[str] | None = None
    needed: Mapping[str, Sequence[str]] = field(default_factory=dict)


@frozen
class Words:
    """A page's words. `tokens` are those of the kinds that a record lists, and `at` their places among the words."""

    words: list[str]
    pieces: list[int]
    tokens: list[str]
    at: list[int]


class Shown:
    """The record's list. The `fixed` tokens are those of a summary's rows, and none of them may leave its row."""

    def __init__(self, entries: Sequence[Sequence[str]], fingerprint: str, has_opening: bool = False) -> None:
        self.fingerprint = fingerprint
        self.tokens: list[str] = []
        self.places: list[str] = []
        self.groups: list[range] = []
        self.fixed: list[bool] = []
        self.optional: list[bool] = []
        titles = [text for place, text in entries if place.endswith(", the title")]
        for place, text in entries:
            if is_contents := (place, text) == (COVER, ANYTHING) and len(titles) > 1:
                # Left as one mark, a long list of contents would be taken for the sheets that it names.
                rows = [ANYTHING, *(f"{title} {ANYTHING}" for title in titles)]
            else:  # a cover's table is one entry, whose rows end with their verdicts
                rows = _AFTER_VERDICT.split(text) if place == COVER else [text]
            for tokens in map(str.split, rows):
                self.groups += [range(len(self.tokens), len(self.tokens) + len(tokens))] * len(tokens)
                self.tokens += tokens
                self.places += [place] * len(tokens)
                self.fixed += [place == COVER or (has_opening and place.startswith(IN_SUMMARY))] * len(tokens)
                self.optional += [is_contents or token == ANYTHING for token in tokens]
        self.units = {token for token in self.tokens if token.startswith(UNIT_MARK)}

    def place(self, index: int) -> str:
        return self.places[max(0, min(index, len(self.places) - 1))] if self.places else "the text"

    def read(self, pieces: Sequence[str]) -> Words:
        found = Words([], [], [], [])
        for number, piece in enumerate(pieces):
            words = _WORD.findall(FINGERPRINT.sub("", piece.replace(self.fingerprint, "")))
            for index, word in enumerate(words):
                if found.words and found.words[-1][0] in "0123456789" and len(words) - index < 12:
                    unit = UNIT_MARK + "".join(words[index:])
                    if unit in self.units:
                        found.tokens.append(unit)
                        found.at.append(len(found.words))
                if TOKEN.fullmatch(word):
                    found.tokens.append(word)
                    found.at.append(len(found.words))
                found.words.append(word.replace("−", "-"))  # Word writes a hyphen for a minus
                found.pieces.append(number)
        return found

    def text_differences(self, pieces: Sequence[str], fresh_pieces: Sequence[str]) -> Iterator[Finding]:
        """Every word of the page against a fresh one's."""
        page, fresh = self.read(pieces), self.read(fresh_pieces)
        if page.words == fresh.words:
            return
        shifts = [(found.stop, due.stop - found.stop) for due, found in hunks(self.tokens, fresh.tokens, self.groups)]
        for due, found in hunks(fresh.words, page.words):
            token = bisect_left(fresh.at, due.start)
            if due and fresh.at[token : token + 1] != [due.start]:
                token -= not _leads(fresh, due.start, token)
            shift = next((by for start, by in reversed(shifts) if start <= token), 0)
            yield Finding(self.place(token + shift), _changed(_phrase(page, found), _phrase(fresh, due)))

    def number_differences(self, pieces: Sequence[str], leeway: Leeway) -> Iterator[Finding]:
        page = self.read(pieces)
        missing: list[int] = []
        extra: dict[str, list[int]] = defaultdict(list)
        for due, found in hunks(self.tokens, page.tokens, self.groups if leeway.reorders else ()):
            missing += [index for index in due if not self.optional[index]]
            for offset, index in enumerate(found):
                extra[page.tokens[index]].append(min(due.start + offset, max(due.start, due.stop - 1)))
        lacks: dict[str, list[str]] = defaultdict(list)
        for index in missing:
            token, group = self.tokens[index], self.groups[index]
            reach = 0 if self.fixed[index] and not self._is_open(index) else _NEAR
            # One in its own group comes first: a drawing just above may hold the same number.
            nearest = bisect_left(extra[token], group.start)
            if nearest == len(extra[token]) or extra[token][nearest] >= group.stop:
                nearest = bisect_left(extra[token], group.start - reach)
            has_moved = nearest < len(extra[token]) and extra[token][nearest] < group.stop + reach + bool(reach)
            may_move = (leeway.reorders or self._is_open(index)) and not (self.fixed[index] and token in _VERDICTS)
            if has_moved and may_move:
                del extra[token][nearest]
            else:
                lacks[self.places[index]].append(token)
        adds: dict[str, list[str]] = defaultdict(list)
        for index, token in sorted((index, token) for token, indices in extra.items() for index in indices):
            own = leeway.adds is not None and token in leeway.adds
            # A list of contents adds numbers, but no row.
            is_open = self._is_open(index) and not (token in _VERDICTS and self._is_among_rows(index))
            if not (token.startswith(UNIT_MARK) or is_open or own):
                adds[self.place(index)].append(token)
        listed = Counter(zip(self.places, self.tokens, strict=True))
        for place in lacks | adds:
            lost = lacks.get(place, [])
            if place in leeway.needed and place not in adds:  # a template may leave out all but a step's outcome
                lost = [token for token in leeway.needed[place] if 0 < listed[place, token] <= lost.count(token)]
            if lost or place in adds:
                yield Finding(place, _changed(_listed(adds.get(place, [])), _listed(lost)))

    def _is_among_rows(self, index: int) -> bool:
        near = range(max(0, index - 1), min(index + 1, len(self.tokens) - 1))
        return any(self.fixed[at] and self.places[at].startswith(_ROWS) for at in near)

    def _is_open(self, index: int) -> bool:
        return ANYTHING in self.tokens[max(0, index - _NEAR) : index + _NEAR]


def _leads(words: Words, word: int, next_token: int) -> bool:
    """An input's meaning belongs with the token after it; a unit or a step's note, with the one before."""
    before = words.at[next_token - 1] if next_token else -_NEAR
    opens_step = words.words[words.at[next_token] - 1] == "(" if next_token < len(words.at) else True
    return words.pieces[word] > words.pieces[max(before, 0)] + 1 and not opens_step


def _phrase(words: Words, span: range) -> str:
    text = ""
    for index in span[:40]:
        word = words.words[index]
        apart = words.pieces[index] != words.pieces[index - 1] or (text[-1:].isalnum() and word.isalnum())
        text += f" {word}" if apart and word.isascii() else word
    return _cut(text.strip())


def _listed(tokens: Sequence[str]) -> str:
    return _cut(" ".join(token.removeprefix(UNIT_MARK) for token in tokens))


def _cut(text: str) -> str:
    return text if len(text) <= 60 else f"{text[:59]}…"


def _changed(found: str, due: str) -> str:
    if found and due:
        return say("the page shows “{}” where “{}” belongs", found, due)
    return say("the page has gained “{}”", found) if found else say("the page has lost “{}”", due)
