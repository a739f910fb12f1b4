"""The CSV tables beside a source's YAML files."""

import csv
import io
import re
from collections import Counter

from derive.catalogue.declarations import Source
from derive.errors import DeriveError, Location, did_you_mean
from derive.files import Access, read_text
from derive.language.names import canonical
from derive.typing_forms import fold
from derive.words import say


def _heading(cell: str) -> tuple[str, str]:
    """`b [mm]` or `b (mm)` as its name and its unit."""
    text = fold(cell).strip()
    match = re.fullmatch(r"([^\[(]*)[\[(](.*)[\])]", text)
    return (canonical(match[1].strip()), match[2]) if match else (canonical(text), "")


def read_rows(source: Source, table: str) -> list[tuple[Location, dict[str, str]]]:
    """Each row of a source's CSV table as name → text, with the header's `[unit]` after each cell."""
    header, rows = read_cells(source, table)
    return [
        (place, {name: f"{cell} {unit}".strip() for (name, unit), cell in zip(header, cells, strict=True) if cell})
        for place, cells in rows
    ]


def read_cells(source: Source, table: str) -> tuple[list[tuple[str, str]], list[tuple[Location, list[str]]]]:
    """The name and the unit of each column, and the rows."""
    assert source.folder
    path = Access.of([source.folder]).resolve(table, source.folder)
    if not path.is_file():
        known = [other.name for other in source.folder.glob("*.csv")]
        hint = did_you_mean(table, known, say("Put it beside source.yaml."))
        raise DeriveError(say("there is no table {}", table), hint, getattr(table, "location", None))
    text = read_text(path)
    first = next((line for line in text.splitlines() if line.strip() and not line.startswith("#")), "")
    reader = csv.reader(io.StringIO(text), delimiter=max(",;\t", key=first.count))
    try:
        lines = [(reader.line_num, row) for row in reader if "".join(row).strip() and not row[0].startswith("#")]
    except csv.Error as error:
        message = say("cannot read the table: {}", error)
        raise DeriveError(message, say("Check its quotes."), Location(str(path), reader.line_num)) from None
    header = [_heading(cell) for cell in lines[0][1]] if lines else []
    for name, count in Counter(name for name, _ in header if name).items():
        if count > 1:
            raise DeriveError(
                say("two columns are called {}", name), say("Rename one."), Location(str(path), lines[0][0])
            )
    rows = []
    for number, cells in lines[1:]:
        place = Location(str(path), number)
        if len(cells) != len(header):
            message = say("this row has {} cells and the header {}", len(cells), len(header))
            raise DeriveError(message, say("Separate cells with commas."), place)
        rows.append((place, [cell.strip() for cell in cells]))
    if not rows:
        raise DeriveError(
            say("the table has no rows"), say("Give a header line, then one line a row."), Location(str(path))
        )
    return header, rows
