"""The sources at hand: the shipped ones and a user's own. Each is loaded when it is first used."""

import re
from collections.abc import Iterable, Iterator
from copy import copy
from dataclasses import replace
from functools import cache
from pathlib import Path

from derive.catalogue.declarations import Declaration, Source
from derive.catalogue.loading import load_source, topic_files
from derive.errors import DeriveError, Location, closest, did_you_mean, either
from derive.files import PathLike
from derive.resources import resource, source_folders
from derive.words import say


@cache
def _shipped(name: str) -> Source:
    return load_source(resource("formulas") / name, built_in=True, validate=False)


@cache
def _shipped_names() -> tuple[str, ...]:
    return tuple(folder.name for folder in source_folders(resource("formulas")))


class Library:
    """A user's source takes the place of a shipped one of the same name."""

    def __init__(self, catalogues: Iterable[PathLike] = ()) -> None:
        self.own: dict[str, Path] = {}
        self._loaded: dict[str, Source] = {}
        self._for_models: dict[Declaration, Library] = {}
        for folder in (folder for catalogue in catalogues for folder in source_folders(catalogue)):
            if self.own.setdefault(folder.name, folder).resolve() != folder.resolve():
                message = say("there is a second source called {}, in {}", folder.name, self.own[folder.name])
                raise DeriveError(message, say("Rename one of the folders."), Location(str(folder)))

    def names(self) -> list[str]:
        return sorted({*_shipped_names(), *self.own})

    def source(self, name: str) -> Source:
        if name not in self._loaded:
            if name not in self.own and name not in self.names():
                listed = say("The sources are {}.", ", ".join(self.names()))
                raise DeriveError(say("unknown source {}", name), did_you_mean(name, self.names(), listed))
            self._loaded[name] = load_source(self.own[name]) if name in self.own else _shipped(name)
        return self._loaded[name]

    def sources(self) -> Iterator[Source]:
        return (self.source(name) for name in self.names())

    def find(self, formula_id: str) -> tuple[Source, Declaration]:
        source_name, _, name = formula_id.partition(".")
        known = source_name in self._loaded or source_name in self.names()
        if known and (found := (source := self.source(source_name)).formula_called(name)):
            return source, found
        ids = [f"{each}.{formula}" for each in self.names() for formula in self._formula_names(each)]
        hint: str = say("derive list shows every formula. For one of your own, name its folder with --catalogue.")
        if same_name := [each for each in ids if each.partition(".")[2] == formula_id.rpartition(".")[2]]:
            hint = say("Did you mean {}?", either(same_name))
        elif known and (near := closest(name, self.source(source_name).formulas)):
            hint = say("Did you mean {}?", either(f"{source_name}.{each}" for each in near))
        elif known:
            hint = say("derive list {} shows its formulas.", source_name)
        else:
            hint = did_you_mean(formula_id, ids, hint)
        raise DeriveError(say("unknown formula {}", formula_id), hint)

    def _formula_names(self, name: str) -> Iterable[str]:
        """For a hint, which is not worth loading a source for."""
        if name in self._loaded:
            return self._loaded[name].formulas
        return _entries(self.own.get(name, resource("formulas") / name), r"^(\w+):")

    def for_model(self, formula: Declaration) -> "Library":
        """The sources as a numerical model is to see them.

        A model asks for its laws under the name of the source that ships it. A copy of that source under another name
        has laws of its own, which are the ones that its report prints.
        """
        if formula not in self._for_models:
            self._for_models[formula] = self
            is_own = formula.source in self.names() and not self.source(formula.source).built_in
            if is_own and any(each.startswith(f"{formula.source}.") for each in formula.uses):
                home = home_of(formula.model)
                if home not in ("", formula.source):
                    self._for_models[formula] = seen = copy(self)
                    seen._loaded = {
                        **self._loaded,
                        home: _overlaid(self.source(home), self.source(formula.source), formula),
                    }
        return self._for_models[formula]


def _entries(folder: Path, pattern: str) -> list[str]:
    texts = (path.read_text(encoding="utf-8-sig", errors="replace") for path in topic_files(folder) if path.is_file())
    return [each for text in texts for each in re.findall(pattern, text, re.MULTILINE)]


@cache
def home_of(model: str) -> str:
    """The shipped source that declares a numerical model."""
    shipped = source_folders(resource("formulas"))
    return next((folder.name for folder in shipped if model in _entries(folder, r"^ +model: *(\S+)")), "")


def _overlaid(home: Source, own: Source, model: Declaration) -> Source:
    """`own`, with the formulas of `home` that it lacks or that the model names."""
    formulas = {
        name: replace(each, default=False) if each.result.name in own.providers else each
        for name, each in home.formulas.items()
    }
    formulas |= {name: each for name, each in own.formulas.items() if f"{home.name}.{name}" not in model.uses}
    return replace(own, symbols={**home.symbols, **own.symbols}, formulas=formulas)
