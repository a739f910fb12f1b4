"""The numbers, units, signs and verdicts that a report shows, piece by piece.

A release that words or lays out its pages differently compares an older page with this list, not with its own page.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from derive.record.tokens import ANYTHING, CONVERGENCE, COVER, PROSE, TOKEN, UNIT_MARK, step_place
from derive.render.maths.boxes import Accent, Fenced, Fraction, Glyph, Grid, Radical, Row, Scripts
from derive.render.view.appendix import printed_inputs
from derive.render.view.blocks import Claim, Maths, Part, Placed, StepBlock, Table
from derive.sheets.prose import Element
from derive.working.worked_sheet import WorkedSheet

_INLINE = ("text", "strong", "emphasis", "strike", "code", "link", "step_link", "step_mark")


def shown_numbers(parts: Sequence[Part], calculations: Sequence[WorkedSheet], is_book: bool) -> list[list[str]]:
    """Pairs of a place, such as `step 3 (M_u)`, and its tokens with spaces between."""
    entries = []
    for part in parts:
        number = int(part.anchor.partition("-")[2] or 1) if part.anchor != "cover" else 0
        prefix = f"sheet {number}, " if is_book and number else ""
        pieces = [("the title", TOKEN.findall(part.title))]
        inputs = iter(printed_inputs(calculations[number - 1].items))
        for block in part.blocks:
            if not number:
                rows = block.children if any(isinstance(each, Claim) for each in block.children) else (block,)
                pieces += [(row.place if isinstance(row, Claim) else COVER, _tokens(row)) for row in rows]
            elif isinstance(block, StepBlock) and block.number:
                pieces += _step(block, calculations[number - 1])
            elif isinstance(block, Table) and block.is_compact and block.text in ("inputs", "repeats"):
                pieces += _by_cell(block)
            elif isinstance(block, Table) and block.text == "inputs":
                pieces.append(("the inputs", _tokens(block.children[0])))
                pieces += [(f"input {next(inputs).variable.name}", _tokens(row)) for row in block.children[1:]]
            elif isinstance(block, Table) and block.text == "summary":
                for row in block.children:
                    found = _tokens(row)
                    pieces.append((f"the summary, step {found[0]}" if found else "the summary", found))
            else:
                pieces.append((_place(block), _tokens(block)))
        entries += [[prefix + place, " ".join(found)] for place, found in pieces if found]
    return entries


def _by_cell(table: Table) -> Iterator[tuple[str, list[str]]]:
    cells = (cell for row in table.children for cell in row.children)
    for place, group in groupby(cells, key=lambda cell: cell.place if isinstance(cell, Placed) else PROSE):
        yield place, [token for cell in group for token in _tokens(cell)]


def _place(block: Element) -> str:
    if isinstance(block, StepBlock) and block.place:
        return block.place
    if block.tag == "table" and block.text == "title_block":
        return "the title block"
    return "the summary" if block.tag == "warning" or any(c.tag == "verdict" for c in block.children) else PROSE


def _step(block: StepBlock, calculation: WorkedSheet) -> list[tuple[str, list[str]]]:
    step = calculation.steps[block.number - 1]
    place = step_place(block.number, step.variable.name)
    pieces = [(place, _step_head(block))]
    for note in block.children:
        if note.tag == "table" and note.text == "figures" and step.outcome and step.outcome.convergence:
            # A residual's digits differ from one machine to the next, so it is kept apart.
            steady = len(note.children) - len(step.outcome.convergence)
            pieces[-1][1].extend(token for row in note.children[:steady] for token in _tokens(row))
            residuals = [token for row in note.children[steady:] for token in _tokens(row)]
            pieces += [(place + CONVERGENCE, residuals), (place, [])]
        else:
            pieces[-1][1].extend(_tokens(note))
    return pieces


def _step_head(block: StepBlock) -> list[str]:
    found = TOKEN.findall(f"{block.number or ''} {block.text} {block.cite}")
    _add_row(block.symbol, found)
    for line in block.lines:
        _add_row(line.row, found)
    return found + TOKEN.findall(f"{block.ratio} {block.verdict}")


def _tokens(element: Element) -> list[str]:
    found: list[str] = []
    if isinstance(element, Maths):
        for line in element.lines:
            _add_row(line, found)
        return found
    if isinstance(element, StepBlock):
        return _step_head(element) + [token for note in element.children for token in _tokens(note)]
    if element.tag in ("image", "plot", "contents", "page"):
        return [ANYTHING, *(TOKEN.findall(element.text) if element.tag == "plot" else ())]
    if element.tag in ("verdict", "code_block"):
        return TOKEN.findall(element.text)
    text = ""
    for child in _run_together(element):
        if isinstance(child, str):
            text += child
        else:
            found += [*TOKEN.findall(text), *([ANYTHING] if element.tag == "numbers" else ())]
            found, text = found + _tokens(child), ""
    return found + TOKEN.findall(text)


def _run_together(element: Element) -> Iterator[Element | str]:
    for child in element.children:
        if child.tag in ("text", "code"):
            yield child.text
        elif child.tag in _INLINE:
            yield from _run_together(child)
        else:
            yield child


def _add_row(row: Row, found: list[str]) -> None:
    for index, box in enumerate(row):
        if type(box) is Glyph:
            if box.style == "number":
                found += box.text.split(",")  # as a page is read
            elif box.style == "text" and index > 1 and _follows_number(row[index - 2], row[index - 1]):
                found += [UNIT_MARK + "".join(box.text.split()), *TOKEN.findall(box.text)]
            elif box.style != "variable":
                found += TOKEN.findall(box.text)
            continue
        match box:
            case Scripts(base, sub, sup, left):
                parts: tuple[Row, ...] = (base, sub, sup, left)
            case Fraction(above, below):
                parts = (above, below)
            case Radical(body, degree):
                parts = (body, degree)
            case Fenced(_, body) | Accent(body):
                parts = (body,)
            case Grid(rows):
                parts = tuple(cell for cells in rows for cell in cells)
        for part in parts:
            if part:
                _add_row(part, found)


def _follows_number(first: object, second: object) -> bool:
    number = first.base[0] if isinstance(first, Scripts) and first.base else first
    return getattr(number, "style", "") == "number" and getattr(second, "text", "") == "\u2009"
