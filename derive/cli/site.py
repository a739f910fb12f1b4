"""derive site"""

import tempfile
from argparse import ArgumentParser, Namespace
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from derive.catalogue.library import Library
from derive.cli.exit_codes import FAILED, FINE
from derive.cli.options import add_catalogue
from derive.errors import DeriveError, system_reason
from derive.words import say

_LOOPBACK = "127.0.0.1"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "action",
        choices=("build", "serve"),
        metavar="build|serve",
        help=say("write the site, or preview it on this machine"),
    )
    parser.add_argument(
        "sources", nargs="*", default=[], metavar="SOURCE", help=say("publish only these (default: all)")
    )
    parser.add_argument(
        "-o", "--output", metavar="DIR", help=say("for build: a new folder, or that of an earlier build")
    )
    parser.add_argument("--port", type=int, help=say("for serve (default: 8000; 0 takes any free port)"))
    add_catalogue(parser)


def run(arguments: Namespace) -> int:
    if arguments.action == "serve":
        if arguments.output:
            raise DeriveError(say("serve writes no folder"), say("Leave -o out, or use derive site build -o DIR."))
        return _serve(arguments)
    if not arguments.output or arguments.port is not None:
        raise DeriveError(
            say("build takes a folder to write, and no port"), say("Write it like derive site build -o public.")
        )
    code = _build(arguments, Path(arguments.output))
    print(Path(arguments.output, "index.html"))
    return code


def _build(arguments: Namespace, folder: Path) -> int:
    from derive.website.building import build_site

    failures = build_site(Library(arguments.catalogue), folder, arguments.sources)
    for failure in failures:
        arguments.terminal.complain(failure)
    return FAILED if failures else FINE


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


def _serve(arguments: Namespace) -> int:
    port = 8000 if arguments.port is None else arguments.port
    with tempfile.TemporaryDirectory(prefix="derive-site-") as folder:
        try:  # before the build, so that a port in use is told at once
            server = ThreadingHTTPServer((_LOOPBACK, port), partial(_QuietHandler, directory=folder))
        except (OSError, OverflowError) as error:
            cause = system_reason(error) if isinstance(error, OSError) else say("it is not a port number")
            raise DeriveError(
                say("cannot serve on port {}: {}", port, cause), say("Choose another with --port.")
            ) from None
        with server:
            arguments.terminal.tell(say("Building the site…"))
            _build(arguments, Path(folder))
            arguments.terminal.tell(say("Serving at http://{}:{}/ until Ctrl+C", _LOOPBACK, server.server_port))
            server.serve_forever()
    return FINE
