"""The example sheets, run and written as reports."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from derive.calc.calculation import Calculation
from derive.calc.sheet import read_sheet
from derive.render.formats import render
from derive.render.view import Document
from derive.resources import resource


@dataclass(frozen=True)
class Exhibit:
    name: str
    calculation: Calculation
    report: bytes


def exhibits(sources: Collection[str]) -> Iterator[Exhibit]:
    """The examples that use no other sources than these."""
    for path in sorted(resource("examples").glob("*.md")):
        sheet = read_sheet(path)
        if all(name in sources for name in sheet.program.sources):
            calculation = sheet.run()
            yield Exhibit(path.stem, calculation, render(Document((calculation,)), ".html"))
