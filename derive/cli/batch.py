"""derive batch"""

import sys
from argparse import ArgumentParser, Namespace
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from derive.api.batch import Batch, save_batch
from derive.cli.options import add_repeated
from derive.cli.progress import progress_bar
from derive.cli.table_options import add_shared, announce, exit_code, in_terminal_language, sheet_of
from derive.cli.terminal import Terminal
from derive.render.outputs import output_paths
from derive.render.summaries.verdicts import Say, summary_wording, totals
from derive.render.text.terminal import aligned
from derive.render.view.references import not_checked
from derive.studies.batch import ERROR, Reading, WorkedTable, chosen_columns, open_file, read_table, work_out
from derive.studies.ranking import Ranking
from derive.tables.numerals import MARKS
from derive.tables.remarks import Remark
from derive.tables.writing import require_fits_excel
from derive.words import filled, say

_PRINTED_ROWS = 10


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sheet", metavar="SHEET")
    parser.add_argument(
        "table", metavar="TABLE", help=say("CSV, TSV, .xlsx or .xls, with a column for each input to vary")
    )
    add_shared(parser, Batch.EXTENSIONS)
    steps = say("the rows whose full steps a report shows (default: worst); table adds every member side by side")
    parser.add_argument("--steps", choices=("worst", "ng", "all", "none", "table"), default="worst", help=steps)
    parser.add_argument(
        "--member", metavar="HEADING", help=say("summarise only the worst row of each value in this column")
    )
    parser.add_argument("--worksheet", metavar="NAME", help=say("the worksheet that holds the table"))
    add_repeated(
        parser,
        "--column",
        "HEADING=INPUT",
        say("the input that a column gives; HEADING= passes it through; may repeat"),
    )
    parser.add_argument("--sheet-units", action="store_true", help=say("take bare numbers to be in the sheet's units"))
    parser.add_argument("--decimal", choices=MARKS, help=say("the decimal mark, where the table leaves it open"))
    parser.add_argument("--encoding", help=say("such as cp1252, for text that is not UTF-8, UTF-16 or Shift_JIS"))


def run(arguments: Namespace) -> int:
    reading = Reading(
        arguments.worksheet,
        chosen_columns(arguments.column),
        arguments.sheet_units,
        arguments.decimal,
        arguments.encoding,
    )
    with ThreadPoolExecutor(1) as beside:  # polars reads the cells while Python plans the sheet
        table = beside.submit(open_file, arguments.table, reading)
        sheet = sheet_of(arguments)
    inputs = {*sheet.files.paths, Path(arguments.table)}
    outputs = output_paths(arguments.output, Batch.EXTENSIONS, inputs, arguments.template)
    members = read_table(sheet.program, table.result(), reading)
    del table  # with the file's bytes
    for output in outputs:
        require_fits_excel(output, len(members.grid.numbers))
    with progress_bar(arguments.terminal.text(say("calculating"))) as progress:
        worked = work_out(sheet.program, members, progress)
    ranking = Ranking(worked, arguments.member)
    with progress_bar(arguments.terminal.text(say("writing"))) as progress:
        save_batch(Batch(sheet, worked), outputs, arguments.steps, arguments.member, arguments.template, progress)
    shown, lang = in_terminal_language(sheet, arguments), arguments.terminal.lang
    remarks, wording = ranking.remarks(), summary_wording(shown.program.header)
    _print_remarks(worked, remarks, wording, arguments.table, arguments.terminal)
    heads = [wording["row"], *ranking.label_heads, wording["governing"], wording["ratio"], wording["verdict"]]
    listed = ranking.first(_PRINTED_ROWS + 1)
    rows = [[str(row.number), *row.labels, row.check, row.ratio, row.worded_verdict(lang)] for row in listed]
    if rows and worked.titles:
        print("", *aligned([heads, *rows[:_PRINTED_ROWS]]), *["…"] * (len(rows) > _PRINTED_ROWS), "", sep="\n")
    print(totals(worked.counts, remarks, wording, lang), *not_checked(shown), sep="\n")
    announce(arguments)
    return exit_code(worked.counts, remarks, arguments.strict)


def _print_remarks(worked: WorkedTable, remarks: list[Remark], wording: Say, file: str, terminal: Terminal) -> None:
    for remark in remarks:
        if remark.is_warning:
            terminal.warn(file, remark.worded(wording))
        else:
            print(remark.worded(wording))
    broken = np.flatnonzero(worked.verdicts == ERROR)
    for message in worked.errors(broken[:_PRINTED_ROWS], terminal.lang):
        terminal.complain(f"{file}: ERROR: " + message)
    if len(broken) > _PRINTED_ROWS:
        print(f"{file}: {filled(wording['unlisted'], f'{len(broken) - _PRINTED_ROWS:,}')}", file=sys.stderr)
