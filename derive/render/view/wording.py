"""The Japanese and English phrases of reports and pages. A user's template folder can reword any of them."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from derive.catalogue.yaml_files import load_yaml, words_of
from derive.errors import DeriveError, did_you_mean
from derive.resources import resource
from derive.words import Words, say

# Phrases of earlier releases, which a user's template may still reword.
_RETIRED = ("radians",)


def _read(path: Path) -> dict[str, Words]:
    content = load_yaml(path)
    if not isinstance(content, dict):
        raise DeriveError(
            say("wording is a list of key: text entries"), say("Write it like checker: Approved by."), content.location
        )
    return {key: words_of(value) for key, value in content.items()}


@cache
def _shipped(area: str) -> Mapping[str, Words]:
    return _read(resource("templates") / "wording" / f"{area}.yaml")


def wording(area: str, lang: str, folder: Path | None = None) -> dict[str, str]:
    """The phrases of `templates/wording/<area>.yaml`, with any that `folder` rewords."""
    phrases = dict(_shipped(area))
    if folder and (path := folder / "wording" / f"{area}.yaml").is_file():
        for key, words in _read(path).items():
            if key not in phrases and key not in _RETIRED:
                raise DeriveError(
                    say("there is no phrase {}", key), did_you_mean(key, phrases), getattr(key, "location", None)
                )
            phrases[key] = words
    return {str(key): words.get(lang) for key, words in phrases.items()}
