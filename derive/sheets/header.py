"""A sheet's front matter. It looks like YAML, but a value is simply the rest of its line, so any title stays text."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import field
from typing import Any, NamedTuple

from derive.errors import DeriveError, Location, did_you_mean, either, located
from derive.files import plain_text
from derive.frozen import frozen
from derive.language.statements import Precision, read_precision
from derive.typing_forms import fold
from derive.units.systems import N_MM, System, unit_system
from derive.words import LANGUAGES, say

TITLE_BLOCK = ("project", "member", "author", "checker", "date", "revision")
_TEXT_KEYS = ("title", *TITLE_BLOCK)
_PATH_KEYS = ("catalogue", "include")
PAGE_CHOICES = {"layout": ("compact", "full"), "paper": ("A4", "Letter"), "decimal": ("point", "comma")}
SETTINGS = (*_TEXT_KEYS, "lang", "units", "digits", "decimals", *PAGE_CHOICES)
_KEYS = (*SETTINGS, *_PATH_KEYS, "revisions")

Paths = tuple[tuple[str, Location], ...]


class Revision(NamedTuple):
    mark: str
    date: str
    change: str
    author: str = ""


@frozen
class Header:
    title: str = ""
    project: str = ""
    member: str = ""
    author: str = ""
    checker: str = ""
    date: str = ""
    revision: str = ""
    lang: str = "en"
    units: System = N_MM
    precision: Precision = field(default_factory=Precision)
    catalogue: Paths = ()
    include: Paths = ()
    revisions: tuple[Revision, ...] = ()
    layout: str = "compact"
    paper: str = "A4"
    decimal: str = "point"


def split_header(text: str, file: str) -> tuple[Header, str]:
    """The header, and the body with blank lines in the header's place so that line numbers hold."""
    lines = text.split("\n")
    first = next((index for index, line in enumerate(lines) if line.strip()), None)
    if first is None:
        raise DeriveError(say("the sheet is empty"), say("derive new writes a starter."), Location(file))
    if fold(lines[first]).strip() != "---":
        return Header(), text
    last = next((i for i in range(first + 1, len(lines)) if fold(lines[i]).strip() in ("---", "...")), None)
    if last is None:
        raise DeriveError(
            say("the header is never closed"), say("End it with a line of ---."), Location(file, first + 1)
        )
    fields: dict[str, Any] = {}
    key = ""
    for number in range(first + 1, last):
        line, place = lines[number].strip(), Location(file, number + 1)
        if not line or fold(line).startswith("#"):
            continue
        with located(Location(file, number + 1, line)):
            if line.startswith("-") and key in _PATH_KEYS:
                fields[key] += ((_value(line[1:], key), place),)
                continue
            if fold(line).startswith("-") and key == "revisions":
                fields[key] += (_revision(_value(line[1:], key)),)
                continue
            key, value = _entry(line)
            name = "precision" if key in ("digits", "decimals") else key
            if name in fields:
                raise DeriveError(say("the header sets {} twice", name), say("Keep one of the lines."))
            if key == "revisions":
                fields[name] = (_revision(value),) if value else ()
            else:
                fields[name] = read_setting(key, value, place)
    return Header(**fields), "\n" * (last + 1) + "\n".join(lines[last + 1 :])


def stated_language(text: str) -> str:
    """The `lang` that a sheet's header states, or "". It is found even where the header is refused."""
    first, *rest = text.lstrip().split("\n")
    for line in map(fold, rest if fold(first).strip() == "---" else ()):
        if line.strip() in ("---", "..."):
            break
        if found := re.match(r"""\s*lang\s*:\s*["']?(en|ja)\b""", line.lower()):
            return found[1]
    return ""


def _entry(line: str) -> tuple[str, str]:
    written, *rest = re.split("[:：]", line, maxsplit=1)
    key = fold(written).strip().lower()
    if not rest:
        raise DeriveError(say("a header line needs a colon"), say("Write it like title: Beam G1, on one line."))
    if key not in _KEYS:
        raise DeriveError(
            say("unknown header key {}", key), did_you_mean(key, _KEYS, say("The keys are {}.", ", ".join(_KEYS)))
        )
    return key, _value(rest[0], key)


def _revision(text: str) -> Revision:
    cells = [cell.strip() for cell in re.split("[|｜]", text)]
    if len(cells) not in (3, 4) or not cells[0]:
        hint = say(
            "Under revisions:, write each like - B | 2026-04-01 | Heavier floor | T. Sato. The name may be left out."
        )
        raise DeriveError(say("a revision is its mark, its date and what changed, with | between them"), hint)
    return Revision(*cells)


def _value(written: str, key: str) -> str:
    if quoted := re.fullmatch(r"""\s*(["'])(.*)\1(?:\s+#.*)?""", written):
        inner = quoted[2]
        return inner.replace("''", "'") if quoted[1] == "'" else re.sub(r'\\(["\\])', r"\1", inner)
    # "Beam #3" is a title; in free text a comment needs two spaces before its # and one after.
    is_text = key in (*_TEXT_KEYS, "revisions")
    return re.split(r"\s\s[#＃]\s" if is_text else r"\s[#＃]", written, maxsplit=1)[0].strip()


def read_setting(key: str, value: str, place: Location) -> str | Paths | System | Precision:
    if key in _PATH_KEYS:
        listed = value[1:-1].split(",") if value.startswith("[") and value.endswith("]") else [value]
        return tuple((path.strip().strip("\"'"), place) for path in listed if path.strip())
    if key in _TEXT_KEYS:
        return datetime.date.today().isoformat() if key == "date" and value == "today" else value
    if key == "units":
        return unit_system(value)
    if key in PAGE_CHOICES:
        return page_choice(key, value)
    if key != "lang":
        return read_precision(fold(value), decimals=key == "decimals")
    if fold(value).lower() not in LANGUAGES:
        raise DeriveError(say("unknown language {}", value), say("Write lang: en or lang: ja."))
    return fold(value).lower()


def page_choice(key: str, value: str) -> str:
    choices = PAGE_CHOICES[key]
    if chosen := next((each for each in choices if each.lower() == fold(value).lower()), None):
        return chosen
    hint = say("Write {}.", either(f"{key}: {each}" for each in choices))
    if key == "decimal" and fold(value).isdigit():
        hint = say("For a number of decimal places, write decimals: {}.", value)
    raise DeriveError(say("unknown {} {}", key, value), hint)


def header_of(settings: Mapping[str, object]) -> Header:
    """A header from keywords, as a sheet's front matter would give it."""
    fields: dict[str, Any] = {}
    for key, value in settings.items():
        if key not in SETTINGS:
            listed = say("The settings are {}.", ", ".join(SETTINGS))
            raise DeriveError(say("unknown setting {}", key), did_you_mean(key, SETTINGS, listed))
        name = "precision" if key in ("digits", "decimals") else key
        if name in fields:
            raise DeriveError(say("digits and decimals are both set"), say("Keep one of them."))
        fields[name] = read_setting(key, " ".join(plain_text(str(value)).split()), Location(""))
    return Header(**fields)
