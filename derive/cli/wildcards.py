"""`*.md` as a list of files. cmd and PowerShell pass it on as it was typed."""

import glob
import os
from argparse import Namespace
from collections.abc import Iterator, Sequence

from derive.errors import DeriveError, Location
from derive.words import say

# The arguments that name files to read.
_MANY, _ONE = ("sheets", "reports"), ("sheet", "table", "old", "new")


def expand(arguments: Namespace) -> None:
    for name, given in vars(arguments).items():
        if name in _MANY:
            setattr(arguments, name, list(_matching(given)))
        elif name in _ONE and isinstance(given, str):
            first, *others = _matching([given])
            if others:
                message = say("one file is needed here, and this matches {}, {}", first, ", ".join(others[:3]))
                raise DeriveError(message, say("Name one of them."), Location(given))
            setattr(arguments, name, first)


def _matching(words: Sequence[str]) -> Iterator[str]:
    for word in words:
        if not {"*", "?"} & set(word) or os.path.lexists(word):
            yield word
            continue
        found = filter(os.path.isfile, glob.glob(word.replace("[", "[[]")))
        # ~$beam.docx is Office's note that beam.docx is open.
        if not (files := sorted(each for each in found if not os.path.basename(each).startswith("~$"))):
            raise DeriveError(
                say("no file matches this pattern"), say("Check the folder and the extension."), Location(word)
            )
        yield from files
