"""A table file of any kind, as a grid."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from derive.errors import DeriveError, Location
from derive.tables.delimited import Delimited
from derive.tables.grid import Grid, HeaderFinder
from derive.words import say


class TableFile(NamedTuple):
    """A file read as far as it can be before its heading is found."""

    grid: Callable[[HeaderFinder], Grid]


def open_table(data: bytes, file: str, worksheet: str | None = None, encoding: str | None = None) -> TableFile:
    """The content decides what kind of file it is: programs write tab-separated text and call it .xls."""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        from derive.tables.workbooks import read_workbook

        return TableFile(partial(read_workbook, data, file, worksheet=worksheet))
    if re.match(rb"(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)", data[:200], re.IGNORECASE):
        raise DeriveError(
            say("this is a web page or XML, not a table"), say("Save it as .xlsx or CSV."), Location(file)
        )
    if worksheet is not None:
        raise DeriveError(say("a text table has no worksheets"), say("Leave the worksheet out."), Location(file))
    return TableFile(Delimited(_transcoded(data, file, encoding) if encoding else data, file).grid)


def _transcoded(data: bytes, file: str, encoding: str) -> bytes:
    try:
        return data.decode(encoding).encode()
    except LookupError:
        raise DeriveError(
            say("unknown encoding {}", encoding), say("Name one such as cp1252, gbk or euc-jp.")
        ) from None
    except ValueError:
        raise DeriveError(
            say("the file is not in {}", encoding), say("Name another encoding."), Location(file)
        ) from None
