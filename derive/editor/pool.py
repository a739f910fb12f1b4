"""Warm processes that calculate, so that the server never waits and a calculation can be ended."""

import asyncio
import json
import os
import sys
from collections.abc import Coroutine
from contextlib import suppress
from pathlib import Path
from typing import Any

from derive.editor.answers import Answer, failure
from derive.errors import DeriveError
from derive.words import say

# In seconds. A job that nobody waits for has this long to end by itself, which is cheaper than a new process.
GRACE = 0.4
_FEWEST, _MOST = 2, 4


class _Worker:
    """`modules` are those that previews have made it import."""

    def __init__(self, process: asyncio.subprocess.Process) -> None:
        self.process = process
        self.modules: set[str] = set()

    async def ask(self, job: str, request: bytes) -> Answer | None:
        """None if the process has died. `worker.py` is the other side."""
        source, sink = self.process.stdout, self.process.stdin
        assert source and sink
        try:
            sink.write(f"{job} {len(request)}\n".encode() + request)
            await sink.drain()
            status, size, modules = json.loads(await source.readline())
            self.modules.update(modules)
            return status, await source.readexactly(size)
        except (OSError, ValueError, asyncio.IncompleteReadError):
            return None

    async def end(self) -> None:
        with suppress(ProcessLookupError):
            self.process.kill()
        await self.process.communicate()


class Pool:
    """One process more than there are jobs is kept ready. Each works in `root`, with temporary files in `scratch`."""

    def __init__(self, root: Path, scratch: str) -> None:
        self._root = root
        paths = os.pathsep.join(map(os.path.abspath, sys.path))
        self._settings = {**os.environ, "PYTHONPATH": paths, "TMPDIR": scratch}
        self._ready: asyncio.LifoQueue[_Worker | None] = asyncio.LifoQueue()  # the last one used is the warmest
        self._workers: set[_Worker] = set()
        self._chores: set[asyncio.Task[None]] = set()
        self._modules: set[str] = set()
        self._count = self._jobs = 0
        self._is_closed = False
        self._top_up()

    async def run(self, job: str, request: bytes) -> Answer:
        """Cancelling this ends the job."""
        self._jobs += 1
        try:
            worker = await self._next_ready()
            if worker is None:
                self._count -= 1
                return _died()
            asked = asyncio.create_task(worker.ask(job, request))
            try:
                return await asyncio.shield(asked) or _died()
            finally:
                self._begin(self._take_back(worker, asked))
        finally:
            self._jobs -= 1

    async def _next_ready(self) -> _Worker | None:
        """One that died while it was idle is no fault of the next job."""
        while True:
            self._top_up()
            worker = await self._ready.get()
            if worker is None or worker.process.returncode is None:
                return worker
            self._workers.discard(worker)
            self._count -= 1

    async def close(self) -> None:
        self._is_closed = True
        for chore in self._chores:
            chore.cancel()
        for worker in self._workers:
            with suppress(ProcessLookupError):
                worker.process.kill()
        await asyncio.gather(*self._chores, *(each.process.wait() for each in self._workers), return_exceptions=True)

    def _begin(self, chore: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(chore)
        self._chores.add(task)
        task.add_done_callback(self._chores.discard)

    def _top_up(self) -> None:
        while not self._is_closed and self._count < min(max(self._jobs + 1, _FEWEST), _MOST):
            self._count += 1
            self._begin(self._start())

    async def _start(self) -> None:
        # -P: a Python file in the user's folder is never imported.
        command, pipe = (sys.executable, "-P", "-m", "derive.editor.worker"), asyncio.subprocess.PIPE
        try:
            process = await asyncio.create_subprocess_exec(
                *command, stdin=pipe, stdout=pipe, cwd=self._root, env=self._settings
            )
        except OSError:
            self._ready.put_nowait(None)
            return
        self._workers.add(worker := _Worker(process))
        await self._warm(worker)

    async def _warm(self, worker: _Worker) -> None:
        """One that fails leaves None, so that a job is told so and does not wait for ever."""
        worker.modules |= self._modules
        if await worker.ask("warm", json.dumps({"modules": sorted(self._modules)}).encode()):
            self._ready.put_nowait(worker)
        else:
            await self._end(worker)
            self._ready.put_nowait(None)

    async def _take_back(self, worker: _Worker, asked: "asyncio.Task[Answer | None]") -> None:
        await asyncio.wait([asked], timeout=GRACE)
        if not (asked.done() and asked.result()):
            asked.cancel()
            await asyncio.wait([asked])
            await self._end(worker)
            self._count -= 1
            self._top_up()
            return
        if not worker.modules <= self._modules:  # the spares will need sympy or matplotlib too
            self._modules |= worker.modules
            for spare in [self._ready.get_nowait() for _ in range(self._ready.qsize())]:
                if spare:
                    self._begin(self._warm(spare))
                else:
                    self._count -= 1
        self._ready.put_nowait(worker)

    async def _end(self, worker: _Worker) -> None:
        await worker.end()
        self._workers.discard(worker)


def _died() -> Answer:
    hint = say("It may have run out of memory. Try again; if it stops again, restart derive edit.")
    return failure(DeriveError(say("the calculation stopped unexpectedly"), hint), 500)
