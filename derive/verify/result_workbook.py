"""The .xlsx of a batch or a study, cell by cell against the recomputed table."""

import math
from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

from derive import version
from derive.record.cell_formulas import column_letters
from derive.record.cells import Cell
from derive.render.summaries.summary import Summary
from derive.render.summaries.verdicts import summary_wording
from derive.verify.cell_looks import Change
from derive.verify.page_words import Finding
from derive.verify.recorded_summary import figure_text
from derive.verify.report_file import Report
from derive.verify.workbook import Workbook
from derive.words import say

_Row = Mapping[str, Cell]
_EMPTY = Cell()
_MOST_BLANK_ROWS = 10


def table_differences(report: Report, workbook: Workbook, summary: Summary, notes: list[str]) -> Iterator[Finding]:
    """The rows may have been sorted, so long as each is whole."""
    is_ours, wording = report.record["version"] == version.RELEASE, summary_wording(summary.cover)
    results, remarks = [*workbook.worksheets, "", ""][:2]
    frame = summary.frame()
    letters = [column_letters(index + 1) for index in range(frame.width)]
    has = {number: cells for (name, number), cells in workbook.rows.items() if name == results}
    yield from (Finding("the headings", text) for text in _changes(has.pop(1, {}), letters, frame.columns, results, 1))
    if not is_ours and frame.columns[-1] == "message":
        has = {number: {key: cell for key, cell in row.items() if key != letters[-1]} for number, row in has.items()}
        frame, letters = frame[:, :-1], letters[:-1]
    due = frame.rows()
    odd = [at for at, row in enumerate(due) if any(_changes(has.get(at + 2, {}), letters, row, results, at + 2))]
    spare = {at + 2 for at in odd if at + 2 in has} | {number for number in has if number - 2 >= len(due)}
    moved = _moved({at: due[at] for at in odd}, {number: has[number] for number in sorted(spare)}, letters)
    spare -= set(moved.values())
    for at in odd:
        if at not in moved and at + 2 in spare:
            spare.remove(at + 2)
            yield Finding(summary.place(at), next(_changes(has[at + 2], letters, due[at], results, at + 2)))
        elif at not in moved:
            yield Finding(summary.place(at), say("the table has lost it"))
    for number in sorted(spare):
        gained = " ".join(map(str, has[number].values()))[:80]
        yield Finding(f"{results}, row {number}", say("the table has gained “{}”", gained))
    if moved:
        notes.append(say("The rows stand in another order than they were written in."))

    for above, number in pairwise([1, *sorted(has)]):
        if number - above > _MOST_BLANK_ROWS:
            yield Finding(f"{results}, row {number}", say("it stands far below the rest of the table"))
    if margins := " ".join(workbook.margins()).split():
        yield Finding("a header or footer", say("it has gained “{}”", " ".join(margins)[:60]))

    positions = {number: at for at, number in moved.items()}
    for (name, number), _, text in (*workbook.looks.concealed, *_coarsely_shown(workbook)):
        at = positions.get(number, number - 2)
        yield Finding(summary.place(at) if name == results and 0 <= at < len(due) else name or "the workbook", text)
    if is_ours:
        lines = summary.table_notes(wording, report.fingerprint)
        others = dict.fromkeys([*((remarks, at) for at in range(1, len(lines) + 1)), *workbook.rows])
        for name, number in (key for key in others if key[0] != results):
            line = lines[number - 1 : number] if name == remarks else []
            changes = _changes(workbook.rows.get((name, number), {}), "A"[: len(line)], line, name, number)
            yield from (Finding("the notes", text) for text in changes)
    else:
        notes.append(say("The table's inputs, results and verdicts were compared, but not its messages and notes."))


def _changes(cells: _Row, letters: Sequence[str], due: Sequence[object], sheet: str, number: int) -> Iterator[str]:
    for letter, value in zip(letters, due, strict=True):
        cell = cells.get(letter, _EMPTY)
        if (cell.value != value or cell.formula) and not _holds(cell, value):
            found = say("the formula ={}", cell.formula) if cell.formula else cell
            yield say("cell {}!{}{} holds {}, not {}", sheet, letter, number, found, figure_text(value))
    for letter in sorted(cells.keys() - letters):
        yield say("cell {}!{}{} has gained {}", sheet, letter, number, cells[letter])


def _holds(cell: Cell, value: object) -> bool:
    if cell.value == "#N/A" and (value is None or (isinstance(value, float) and not math.isfinite(value))):
        return True  # how a number that is not finite is written
    if cell.formula:
        return False
    if isinstance(cell.value, str):
        return cell.value.split() == ("" if value is None else str(value)).split()
    with suppress(ValueError):
        return math.isclose(cell.value, float(value if isinstance(value, int | float) else str(value)), rel_tol=1e-6)
    return False


def _moved(due: Mapping[int, Sequence[object]], has: Mapping[int, _Row], letters: Sequence[str]) -> dict[int, int]:
    """For each row that is not in its place, the number of the row that holds it."""

    def plain(value: object) -> str:
        text = "" if value is None else str(float(value) if isinstance(value, bool) else value)
        with suppress(ValueError):
            return f"{float(text):.6g}"
        return "".join(text.split())

    free: dict[tuple[str, ...], deque[int]] = defaultdict(deque)
    for number, cells in has.items():
        free[tuple(plain(cells.get(letter, _EMPTY).value) for letter in letters)].append(number)
    found = {}
    for at, row in due.items():
        numbers = free[tuple(map(plain, row))]
        if numbers and not any(_changes(has[numbers[0]], letters, row, "", 0)):
            found[at] = numbers.popleft()
    return found


def _coarsely_shown(workbook: Workbook) -> Iterator[Change]:
    """Fewer decimals may be shown, but a ratio needs two."""
    sheet = next(iter(workbook.worksheets), "")
    heads = workbook.rows.get((sheet, 1), {})
    ratios = {letter for letter, cell in heads.items() if str(cell).startswith("ratio: ")}
    for (row, letter), shown in workbook.looks.rounded.items():
        value = workbook.rows[row][letter].value
        if letter in ratios and abs(float(shown) - float(value)) > 0.00501 * max(float(value), 1):
            yield Change(
                row, letter, say("cell {}!{}{} shows {} for {}", row[0], letter, row[1], shown, figure_text(value))
            )
