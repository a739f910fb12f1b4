"""derive edit"""

import sys
import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from pathlib import Path

from derive.cli.exit_codes import FINE
from derive.editor.folder import Folder
from derive.errors import DeriveError, Location, did_you_mean
from derive.files import read_text
from derive.locales import locale_language
from derive.words import say


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "path",
        nargs="?",
        default=".",
        metavar="PATH",
        help=say("a sheet, or a folder of sheets (default: this folder)"),
    )
    parser.add_argument("--no-browser", action="store_true", help=say("only print the address"))
    parser.add_argument("--port", type=int, metavar="N", help=say("the port to listen on, at this machine alone"))


def run(arguments: Namespace) -> int:
    from derive.editor.server import Opening, serve

    def announce(address: str, private: Path) -> None:
        advice = say(
            "The editor runs at this address until Ctrl+C. Keep this window open, and the address to yourself."
        )
        arguments.terminal.tell(address, advice)
        if not arguments.no_browser:  # beside the server, since some browsers do not return
            threading.Thread(target=webbrowser.open, args=[_door(address, private)], daemon=True).start()

    folder, sheet = _opened(Path(arguments.path))
    serve(Opening(folder, sheet, arguments.lang or "", locale_language()), arguments.port, announce)
    return FINE


def _door(address: str, private: Path) -> str:
    """What the browser is started with. On Linux every user can read a command line, so the key goes in a file."""
    if sys.platform in ("win32", "darwin"):
        return address
    page = private / "open.html"
    page.write_text(f'<!DOCTYPE html><meta http-equiv="refresh" content="0;url={address}">', encoding="ascii")
    return page.as_uri()


def _opened(path: Path) -> tuple[Folder, str]:
    """The folder, and the sheet in it if one was named."""
    real = path.resolve()
    if real.is_dir():
        return Folder(real), ""
    if not real.exists():
        beside = [each.name for each in real.parent.iterdir()] if real.parent.is_dir() else []
        hint = did_you_mean(real.name, beside, say("To start a new sheet, run derive edit with no name."))
        raise DeriveError(say("there is no such sheet or folder"), hint, Location(str(path)))
    folder = Folder(real.parent)
    folder.sheet(real.name)
    read_text(path)
    return folder, real.name
