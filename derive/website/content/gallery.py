"""The example sheets, run and written as reports."""

from collections.abc import Collection, Iterator

from derive.api.sheet import Sheet
from derive.frozen import frozen
from derive.render.formats import render
from derive.render.view.document import Document
from derive.resources import resource
from derive.working.worked_sheet import WorkedSheet


@frozen
class Exhibit:
    name: str
    calculation: WorkedSheet
    report: bytes


def exhibits(sources: Collection[str]) -> Iterator[Exhibit]:
    """The examples that use no other sources than these."""
    for path in sorted(resource("examples").glob("*.md")):
        sheet = Sheet.read(path)
        if all(name in sources for name in sheet.program.sources):
            calculation = sheet.run()
            yield Exhibit(path.stem, calculation, render(Document((calculation,)), ".html"))
