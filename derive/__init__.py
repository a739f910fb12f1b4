"""Engineering formulas, declared once: checkable reports, a reference site and unit-checked Python."""

import os
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, Any, overload

from derive.errors import DeriveError, RangeWarning
from derive.version import RELEASE
from derive.words import say

if TYPE_CHECKING:
    from derive.api.calculation import Calculation
    from derive.api.checked import Checker
    from derive.api.formula import Formula
    from derive.api.quantity import Quantity
    from derive.api.script import Script
    from derive.api.sheet import Sheet

    Q = Quantity

__version__ = RELEASE
__all__ = [
    "Calculation",
    "DeriveError",
    "Formula",
    "Q",
    "RangeWarning",
    "Script",
    "Sheet",
    "checked",
    "define",
    "formula",
    "formulas",
    "script",
    "sheet",
]

_Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
# Loaded on first use, so that importing the package costs nothing.
_CLASSES = ("Calculation", "Formula", "Script", "Sheet")


def _listed(folders: _Folders) -> list[str | os.PathLike[str]]:
    return [folders] if isinstance(folders, str | os.PathLike) else list(folders)


def formula(formula_id: str, /, *, catalogue: _Folders = ()) -> "Formula":
    """A catalogue formula by its id, such as "aij8.cracking_moment". `catalogue` adds folders of your own."""
    from derive.api.formula import Formula
    from derive.catalogue.library import Library

    library = Library(_listed(catalogue))
    return Formula(*library.find(formula_id), library)


def formulas(word: str = "", *, catalogue: _Folders = ()) -> "list[Formula]":
    """The formulas that match these words, in either language, best first. Without any, all of them."""
    from derive.api.formula import Formula
    from derive.catalogue.library import Library
    from derive.catalogue.search import search
    from derive.files import plain_text

    library = Library(_listed(catalogue))
    return [Formula(*found, library) for found in search(library, plain_text(word))]


@overload
def checked(*, returns: str, **units: object) -> "Checker[Quantity]": ...
@overload
def checked(*, returns: tuple[str, ...], **units: object) -> "Checker[tuple[Quantity, ...]]": ...
@overload
def checked(*, returns: object = None, **units: object) -> "Checker[Any]": ...
def checked(*function: object, returns: object = None, **units: object) -> "Checker[Any]":
    """Prove the dimensions of a function of your own, which then runs on quantities and arrays and has `explain`.

    Give each input its unit, "" for a plain number, or a list of choices: @derive.checked(L="m", returns="mm").
    Any other keyword is a setting of its report, such as lang="ja".
    """
    from derive.api.checked import Checker

    if function:
        hint = say('Write @derive.checked(w="kN/m", L="m", returns="kN*m") above the def.')
        raise DeriveError(say("checked needs the units of the inputs"), hint)
    return Checker(units, returns)


def define(equation: object, /, **units: Any) -> "Formula":
    """A formula of your own, from text or sympy: define("M = w*L^2/8", M="kN*m", w="kN/m", L="m")."""
    from derive.api.formula import define

    return define(equation, units)


def sheet(path: str | os.PathLike[str], /, *, catalogue: _Folders = (), allow: _Folders = ()) -> "Sheet":
    """A sheet, read and checked. It may read its own folder, the working directory and the folders in `allow`."""
    from derive.api.sheet import Sheet

    return Sheet.read(path, _listed(catalogue), _listed(allow))


def script(*, catalogue: _Folders = (), allow: _Folders = (), **header: Any) -> "Script":
    """An empty calculation to add lines to. `header` takes a sheet's settings, such as title, lang and units."""
    from derive.api.script import Script
    from derive.sheets.header import header_of

    return Script(header_of(header), _listed(catalogue), _listed(allow))


def load_ipython_extension(shell: Any) -> None:
    """What `%load_ext derive` calls. It adds the `%%calc` cell."""
    from derive.api.notebook import register

    register(shell)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


if not TYPE_CHECKING:  # or a type checker would take any misspelt name

    def __getattr__(name: str) -> Any:
        if name == "Q":
            return import_module("derive.evaluate.registry").registry().Quantity
        if name in _CLASSES:
            return getattr(import_module(f"derive.api.{name.lower()}"), name)
        raise AttributeError(f"module 'derive' has no attribute {name!r}")
