"""Which input a column's heading names. Case is never ignored: `d` and `D` are different depths."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from derive.errors import DeriveError, did_you_mean
from derive.frozen import frozen
from derive.language import bars
from derive.language.names import GREEK, canonical
from derive.language.tree import Node
from derive.language.variables import Variable
from derive.tables.numerals import unit_after_number
from derive.tables.vocabulary import UNCLEAR, names_a_load, position_of, with_position
from derive.typing_forms import fold
from derive.units.kinds import FORCE, LENGTH, MASS
from derive.units.unit import NO_UNIT, Unit, parse_unit
from derive.words import say

_BRACKETED = re.compile(r"(.*?) ?(?:\[(.*)\]|\((.*)\)|【(.*)】|〔(.*)〕|<(.*)>)")
_COUNTS = frozenset({"-", "no.", "nos", "nos.", "pcs", "ea", "ratio", "unitless", "無次元", *"ー本個枚組階層段倍回"})
_LETTERS = str.maketrans({letter: name for name, letter in GREEK.items()})
_NUMERIC = re.compile(r"[-+▲△]?[0-9.,]*[0-9]")
_LONGEST = 200
_IN_CAPITALS = re.compile(r"K[Nn]|T(?i:onf)|K(?i:gf)|KIP|N/MM|N-MM?|^(?:Degrees|Radians|Sec)$")
_FORCE, _LENGTH = "(?:[km]?n|tonf?|tf?|kgf?|kips?|lbf?|トン)", r"(?:[mc]?m|ft|in)\^?[234]?"
_UNIT_LIKE = re.compile(rf"(?!M[a-z]$|.$)(?i:{_FORCE}(?:[-*./· ]?{_LENGTH}){{0,2}}|{_LENGTH}|[kmg]pa)")
SCALE = re.compile(r"(?<![\w.])(?:[*x] ?10+(?:\^-?[0-9]+)?|10\^-?[0-9]+|千(?![^\Wa-zA-Z倍])|百万)(?![0-9.])")
_ANNOTATED = re.compile(
    r"(?P<before>[^0-9]{0,12}?)[-+▲△]?[0-9][0-9,]*(?:\.[0-9]+)?"
    r"(?: ?(?:[A-Za-z][A-Za-z*/·]*[23]? ?)?(?:[(\[【※*†?~〜～].*|以上|以下|程度|未満|超)|[)\]]| [^\W\d].*)?"
)
_BEFORE_NUMBER = re.compile(r"(?i)(?:[-+/±∓※*(\[<>=≦≧≤≥≒≈~ ]|約|最[大小]|max\.?|min\.?|ca\.|approx\.?)*|.*[=:] ?")
TIMES = re.compile(r" ?[*xX✕] ?")
_SIZES = re.compile(rf"[0-9.,]+(?: ?[cm]?m)?(?:{TIMES.pattern}[0-9.,]+(?: ?[cm]?m)?)+")


@lru_cache(maxsize=4096)
def tidy(cell: str) -> str:
    return " ".join(fold(cell[:_LONGEST]).split())


@lru_cache(maxsize=4096)
def split_heading(heading: str) -> tuple[str, str | None]:
    """`b [mm]` as its name and what the brackets hold."""
    text = tidy(heading).lstrip("# ")
    match = _BRACKETED.fullmatch(text)
    return (match[1], next(part for part in match.groups()[1:] if part is not None)) if match else (text, None)


def read_unit(written: str) -> Unit:
    """A unit as a heading or a cell gives it, perhaps in brackets."""
    name, inside = split_heading(written)
    text = (inside if inside is not None and not name else tidy(written)).strip()
    text = re.sub("(?i)^(単位|units?) ?:? ?(?=.)", "", text)
    if _IN_CAPITALS.search(text):  # as analysis programs print KN-m
        text = re.sub("(?<![a-z])(k?)n", r"\1N", text.lower())
    return NO_UNIT if text.lower() in _COUNTS else parse_unit(text)


def seems_unit(written: str) -> bool:
    """Whether it is meant as a unit or a scale, as tm and ×1000 are, even if it cannot be read as one."""
    name, inside = split_heading(written)
    text = inside if inside is not None and not name else tidy(written)
    return bool(_UNIT_LIKE.fullmatch(text) or SCALE.match(text))


def unit_or_none(written: str) -> Unit | None:
    try:
        return read_unit(written)
    except DeriveError:
        return None


def could_measure(unit: Unit, kind: object) -> bool:
    """Older tables write t and t·m for tf and tf·m."""
    is_mass = unit.dimension.force == 1 and unit.dimension.time == 2
    return kind == unit.dimension or (is_mass and kind == unit.dimension * FORCE / MASS)


def bracketed(heading: str) -> list[str]:
    return re.findall(r"[\[(【〔<]([^\])】〕>]+)", heading)


def _unit_anywhere(name: str, unit: str | None, variable: Variable) -> str | None:
    """A heading of the user's own wording may hold its unit or scale anywhere, as `w [tf/m] long term` does."""
    if scale := SCALE.search(name, 1):
        return f"{scale[0]} {unit or ''}"
    if unit is not None:
        return unit
    bare = filter(seems_unit, reversed(re.split("[ ,:※]+", name)[1:]))  # not N or t, which may be symbols
    found = ((text, unit_or_none(text)) for text in (*bracketed(name), *bare))
    return next((text for text, each in found if each and each.text and could_measure(each, variable.kind)), None)


def starts_with_number(cell: str) -> bool:
    return _NUMERIC.match(tidy(cell)) is not None


def holds_number(cell: str) -> bool:
    """Whether an input could take the cell: a number, perhaps with a unit, a fraction, or bars. 2F and 1/m are none."""
    text = tidy(cell).lstrip("'")
    if (rest := unit_after_number(text)) is None:
        return "D" in text and bars.is_notation(text)
    if text.startswith("1/") and unit_or_none(text):
        return False
    return not rest or bool(
        re.fullmatch(r"-|/ ?[0-9.]+", rest) or rest == UNCLEAR or bars.is_notation(text) or unit_or_none(rest)
    )


def shows_number(cell: str) -> bool:
    """Whether a reader would see a value in it, as in ±300, 300※ and 400×700. G1, LC1 and a date are none."""
    if holds_number(cell) or holds_sizes(cell):
        return True
    found = _ANNOTATED.fullmatch(tidy(cell))
    return bool(found and (_BEFORE_NUMBER.fullmatch(found["before"]) or names_a_load(found["before"])))


def holds_sizes(cell: str) -> bool:
    return bool(_SIZES.fullmatch(tidy(cell)))


def squeezed(name: str) -> str:
    return re.sub(r"(?<=.)[-_ ,.]", "", name.translate(_LETTERS))


@frozen
class Match:
    """`unit` is the heading's, as written. A `doubtful` heading may or may not mean the input."""

    variable: Variable
    unit: str | None
    is_exact: bool = True
    doubtful: bool = False


@dataclass
class Headings:
    """`chosen` maps a heading to the input that it gives, or to nothing if it is to pass through.

    The rest is what the sheet does: `stated` holds each input's value, and no step takes the `unused` ones.
    A call gives the `fixed` symbols a value of its own, some of them `defaults`, and works out the `intermediate` ones.
    """

    inputs: Mapping[str, Variable]
    calculated: Collection[str] = ()
    chosen: Mapping[str, str] = field(default_factory=dict)
    stated: Mapping[str, Node] = field(default_factory=dict)
    unused: Collection[str] = ()
    fixed: Mapping[str, tuple[Variable, Node]] = field(default_factory=dict)
    defaults: Collection[str] = ()
    intermediate: Collection[str] = ()

    def __post_init__(self) -> None:
        self.chosen = {tidy(heading): canonical(name.strip()) for heading, name in self.chosen.items()}
        for name in filter(None, self.chosen.values()):
            if name not in self.inputs:
                listed = say("The inputs are {}.", ", ".join(self.inputs))
                raise DeriveError(say("the sheet has no input {}", name), did_you_mean(name, self.inputs, listed))
        self._matches: dict[str, Match | None] = {}
        self._spellings: dict[str, set[str]] = {}
        self._caseless: dict[str, str] = {}
        for name, variable in self.inputs.items():
            meanings = [tidy(each) for each in (variable.meaning.en, variable.meaning.ja) if each]
            labels = [*meanings, *(each + name for each in meanings), *(name + each for each in meanings)]
            for spelling in map(squeezed, (name, *labels)):
                self._spellings.setdefault(spelling, set()).add(name)
                self._caseless.setdefault(spelling.lower().lstrip("_"), name)

    def _choice(self, heading: str) -> str | None:
        return self.chosen.get(tidy(heading), self.chosen.get(split_heading(heading)[0]))

    def match(self, heading: str) -> Match | None:
        if heading not in self._matches:
            self._matches[heading] = self._match(heading)
        return self._matches[heading]

    def sure_match(self, heading: str) -> Match | None:
        match = self.match(heading) if heading else None
        return None if match is None or match.doubtful else match

    def is_chosen(self, heading: str) -> bool:
        return self._choice(heading) is not None

    def factors(self, heading: str) -> list[Variable]:
        """The inputs that a heading such as b×D names."""
        name = split_heading(heading)[0]
        if not TIMES.search(name) or self.match(heading) or self.is_chosen(heading):
            return []
        for times in (r" ?[*✕] ?", TIMES):  # an x may be part of a name
            found = [self.inputs.get(canonical(part)) for part in re.split(times, name)]
            if all(each and each.kind == LENGTH for each in found) and len(found) > 1:
                return list(filter(None, found))
        return []

    def at_position(self, heading: str) -> tuple[str, str, str] | None:
        """For `M_left [kN*m]`: the input's name, the heading without its position, and the position."""
        name, inside = split_heading(heading)
        if not name or self.is_chosen(heading) or canonical(name) in self.calculated:
            return None
        if inside and position_of(inside):
            readings = [(name, inside)]
        elif self.sure_match(heading):
            return None
        else:
            readings = [(f"{base} [{inside}]" if inside else base, place) for base, place in with_position(name)]
        found = ((match, text, place) for text, place in readings if (match := self.sure_match(text)))
        return next(((match.variable.name, text, place) for match, text, place in found), None)

    def _match(self, heading: str) -> Match | None:
        name, unit = split_heading(heading)
        if (choice := self._choice(heading)) is not None:
            return Match(self.inputs[choice], _unit_anywhere(name, unit, self.inputs[choice])) if choice else None
        if canonical(name) in self.inputs:
            return Match(self.inputs[canonical(name)], unit)
        if not name or canonical(name) in self.calculated:
            return None
        if spelled := self._spellings.get(squeezed(name)):
            return Match(self.inputs[min(spelled)], unit, False, len(spelled) > 1)
        if unit is None and (match := self._with_bare_unit(name)):
            return match
        near = self._caseless.get(squeezed(name).lower().lstrip("_"))
        if near is None and unit is not None and (inner := self.match(name)):  # two brackets: b (left) [mm]
            near = inner.variable.name
        return Match(self.inputs[near], unit, False, True) if near else None

    def _with_bare_unit(self, text: str) -> Match | None:
        """`b mm`, `b, mm` and `b/mm`. `d_m` could as well be another depth."""
        for gap in re.finditer(r" in |[ ,/:_]+", text):
            variable = self.inputs.get(canonical(text[: gap.start()]))
            unit = unit_or_none(text[gap.end() :]) if variable else None
            if variable and unit and unit.text and unit.dimension == variable.kind:
                return Match(variable, unit.text, True, gap[0] == "_")
        return None

    def require_chosen(self, heads: Sequence[str]) -> None:
        for wanted in self.chosen:
            if not any(wanted in (tidy(head), split_heading(head)[0]) for head in heads):
                hint = did_you_mean(wanted, [split_heading(head)[0] for head in heads], say("Check the header."))
                raise DeriveError(say("the table has no column {}", wanted), hint)

    def assign(self, heads: Sequence[str]) -> dict[int, Match]:
        """The columns that give inputs, by index."""
        matches = {index: match for index, head in enumerate(heads) if (match := self.match(head))}
        taken: dict[str, int] = {}
        for index, match in sorted(matches.items(), key=lambda item: (item[1].doubtful, not item[1].is_exact)):
            name, head = match.variable.name, tidy(heads[index])
            if name in taken and not match.doubtful and matches[taken[name]].is_exact == match.is_exact:
                message = say("two columns give {}: {} and {}", name, tidy(heads[taken[name]]), head)
                raise DeriveError(message, say("Rename or delete one of them."))
            if name not in taken and match.doubtful:
                written = split_heading(head)[0]
                hint = say(
                    'If it is {}, rename it or add --column "{}={}". If it is something else, add --column "{}=".',
                    name,
                    written,
                    name,
                    written,
                )
                raise DeriveError(say("the column {} nearly matches the input {}", written, name), hint)
            taken.setdefault(name, index)
        return {index: match for index, match in matches.items() if index in taken.values()}
