"""A column of numbers in a table file, as the list that a formula takes."""

import csv
import re
from collections.abc import Callable

from derive.catalogue.declarations import Symbol
from derive.errors import DeriveError, Location, did_you_mean, located
from derive.files import decode
from derive.language.names import canonical
from derive.language.tree import ListOf
from derive.language.typing_forms import fold
from derive.units.kinds import Series
from derive.units.values import as_literal

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def read_series(written: str, symbol: Symbol, load: Callable[[str], bytes]) -> ListOf:
    """`written` is `file.csv`, for its only column or the one named like `symbol`, or `file.csv:column`."""
    match = re.fullmatch(r"(.*\.\w+):([^/\\]+)", written)
    path, wanted = match.groups() if match else (written, "")
    lines = csv.reader(decode(load(path), path).splitlines())
    rows = [(number, [fold(cell).strip() for cell in row]) for number, row in enumerate(lines, 1) if any(row)]
    if not rows:
        raise DeriveError("the table is empty", "Put one value on each line.", Location(path))
    column, unit = 0, ""
    if wanted or len(rows[0][1]) > 1 or not _NUMBER.match(rows[0][1][0]):
        heads = [re.split(r" *[\[(]", cell.rstrip("])") + "[") for cell in rows.pop(0)[1]]
        names = [canonical(head[0]) for head in heads]
        name = canonical(wanted) or (symbol.name if len(names) > 1 else names[0])
        if name not in names:
            hint = did_you_mean(name, names, f"Name one, as in {path}:{names[0]}.")
            raise DeriveError(f"the table has no column {name}", hint, Location(path))
        column = names.index(name)
        unit = heads[column][1]
    assert isinstance(symbol.kind, Series)
    items = []
    for number, row in rows:
        cell = row[column] if column < len(row) else ""
        with located(Location(path, number)):
            text = f"{cell} {unit}" if _NUMBER.fullmatch(cell) else cell
            items.append(as_literal(symbol.name, text.strip(), symbol.kind.element, symbol.unit))
    if not items:
        raise DeriveError("the table has no values", "Put one value on each line.", Location(path))
    return ListOf(tuple(items))
