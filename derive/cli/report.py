"""derive report"""

from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_page_options, add_repeated, add_sheet_options, add_strict, assignments, page_settings
from derive.cli.progress import progress_bar
from derive.cli.terminal import Terminal
from derive.files import read_bytes
from derive.notices import checks_held
from derive.plan.sheet import PlannedSheet, read_sheet, with_inputs
from derive.render.formats import WRITERS, extension_of, save_document
from derive.render.view.document import Document, template_path
from derive.words import say
from derive.working.steps import work_out_sheet
from derive.working.worked_sheet import WorkedSheet


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("sheets", nargs="+", metavar="SHEET", help=say("a sheet; several make one book"))
    add_repeated(parser, "-o --output", "OUT", say("{}; may repeat (default: SHEET.html)", " ".join(WRITERS)))
    parser.add_argument("--template", metavar="DIR", help=say("a folder of your own templates, or a .docx for Word"))
    parser.add_argument("--title", default="", help=say("the title of a book"))
    parser.add_argument("--watch", action="store_true", help=say("build again whenever a file is saved, until Ctrl+C"))
    add_page_options(parser)
    add_sheet_options(parser)
    add_strict(parser)


def run(arguments: Namespace) -> int:
    first = Path(arguments.sheets[0])
    outputs = [Path(each) for each in arguments.output or [first.parent / f"{first.stem or 'report'}.html"]]
    for output in outputs:
        extension_of(output)
    if not arguments.watch:
        return _build(arguments, outputs, set())
    from derive.cli.watch import Watcher

    for path in arguments.sheets:
        read_bytes(path)  # a mistyped name is better stopped than waited for
    sources = [*arguments.sheets, *arguments.catalogue, *filter(None, [arguments.template])]
    with suppress(KeyboardInterrupt):
        Watcher(lambda read: _build(arguments, outputs, read), map(Path, sources), outputs, arguments.terminal).run()
    return FINE


def _build(arguments: Namespace, outputs: list[Path], read: set[Path]) -> int:
    """`read` gains the files and folders that the report depends on."""
    sheets = []
    if arguments.watch:  # its language may have been changed
        arguments.terminal.follow_sheets(*arguments.sheets)
    for path in arguments.sheets:
        sheets.append(sheet := read_sheet(path, arguments.catalogue, arguments.allow))
        read |= {*sheet.files.paths, *(folder.resolve() for folder in sheet.library.own.values())}
    overrides = assignments(arguments.set)
    for name in overrides:
        if not any(name in sheet.program.inputs for sheet in sheets):
            sheets[0].program.input_named(name)
    calculations = [_calculate(sheet, overrides, page_settings(arguments)) for sheet in sheets]
    with progress_bar(arguments.terminal.text(say("writing"))) as progress:
        document = Document(tuple(calculations), template_path(arguments.template), arguments.title, progress=progress)
        save_document(document, outputs)
    for path, calculation in zip(arguments.sheets, calculations, strict=True):
        _summarise(path, calculation, arguments.terminal)
    arguments.terminal.tell(say("wrote {}", ", ".join(map(str, outputs))))
    return FINE if all(each.ok and not (arguments.strict and each.warnings) for each in calculations) else FAILED


def _calculate(sheet: PlannedSheet, overrides: dict[str, str], settings: dict[str, str]) -> WorkedSheet:
    own = {name: value for name, value in overrides.items() if name in sheet.program.inputs}
    return work_out_sheet(with_inputs(sheet, own, **settings).program, sheet.files)


def _summarise(path: str, calculation: WorkedSheet, terminal: Terminal) -> None:
    for warning in calculation.warnings:
        terminal.warn(path, warning)
    failing = [check for check in calculation.checks if not check.ok]
    for check in failing:
        ratio = say(", ratio {}", check.printed_ratio) if check.printed_ratio else ""
        what = check.variable.meaning or check.variable.location.text
        place = say(" ({})", check.place) if check.place else ""
        terminal.tell(f"{check.variable.location}: NG" + say("{}: {}{}", ratio, what, place))
    if checks := len(calculation.checks):
        terminal.tell(f"{path}: " + checks_held(checks - len(failing), checks, len(calculation.warnings)))
