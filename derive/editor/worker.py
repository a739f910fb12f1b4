"""The process that does one job after another for `pool.py`. It works in the opened folder, and ends with its input."""

import gc
import json
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module

from derive.editor.answers import Json, answer
from derive.memory import rarely_collecting
from derive.resources import resource

# Each job is the function of its name in this module of the editor.
JOBS = {
    "preview": "preview",
    **dict.fromkeys(("vocabulary", "search", "insertion"), "reference"),
    **dict.fromkeys(("export", "batch", "verify", "is_report"), "documents"),
}


def warm(modules: list) -> Json:
    from derive.editor.preview import preview

    for module in modules:
        import_module(module)
    preview("starter.md", (resource("examples") / "starter.md").read_text(encoding="utf-8"), form=True)
    return {}


def _reply(job: str, request: bytes) -> bytes:
    before = set(sys.modules)
    function = warm if job == "warm" else getattr(import_module(f"derive.editor.{JOBS[job]}"), job)
    status, body = answer(function, request)
    imported = [each for each in sys.modules.keys() - before if job == "preview" and each.startswith("derive.")]
    return json.dumps([status, len(body), imported]).encode() + b"\n" + body


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the server's, which ends us
    with open(os.dup(1), "wb") as replies:
        os.dup2(2, 1)  # nothing that a library prints may get among the replies
        while head := sys.stdin.buffer.readline():
            job, size = head.decode().split()
            with rarely_collecting():  # until the reply has gone
                replies.write(_reply(job, sys.stdin.buffer.read(int(size))))
                replies.flush()
            if job in ("warm", "vocabulary"):  # what they load stays, and need never be searched for cycles again
                gc.collect()
                gc.freeze()


if __name__ == "__main__":
    with suppress(BrokenPipeError):
        serve()
