"""derive verify"""

from argparse import ArgumentParser, Namespace

from derive.cli.exit_codes import FAILED, FINE
from derive.errors import Location, located
from derive.verify.report_file import language_of, printable, read_report
from derive.verify.verdict import verify
from derive.verify.verdict_words import details, headline
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("reports", nargs="+", metavar="REPORT", help=say("a .html, .pdf, .docx, .xlsx or .json report"))
    parser.add_argument(
        "--catalogue",
        action="append",
        default=[],
        metavar="DIR",
        help=say("compare the author's own formulas with these"),
    )


def run(arguments: Namespace) -> int:
    code, terminal = FINE, arguments.terminal
    for path in arguments.reports:
        terminal.stated = ""
        report = read_report(path)
        terminal.stated = language_of(report.record)
        with located(Location(path)):
            verdict = verify(report, arguments.catalogue)
        lines = [f"{path}: " + headline(report, verdict), *("  " + line for line in details(verdict))]
        terminal.tell(*(printable(terminal.text(line)) for line in lines))
        code = code if verdict.holds else FAILED
    return code
