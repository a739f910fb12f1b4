"""The editor's web server: the page, its scripts, and one address for each thing that the page can ask."""

import asyncio
import secrets
import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn
import yaml
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Mount, Route

from derive.editor.answers import Answer, Json, answer
from derive.editor.folder import Folder
from derive.editor.guard import LOOPBACK, Guard
from derive.editor.pool import Pool
from derive.editor.store import Store
from derive.editor.uploads import MAX_UPLOAD_BYTES
from derive.editor.worker import JOBS
from derive.errors import DeriveError
from derive.frozen import frozen
from derive.resources import resource
from derive.words import say

# A browser keeps unsaved text by port, so the same one is taken whenever it is free.
USUAL_PORT = 8417
# Windows' registry may call a script text/plain, which a browser will not run.
_MEDIA = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


@frozen
class Opening:
    """`sheet` is shown first. The page is in `lang` if that is set, else in the sheet's language, else in `locale`."""

    folder: Folder
    sheet: str
    lang: str
    locale: str


def codemirror_folder() -> Path:
    """Found without importing NiceGUI, which takes a second."""
    spec = find_spec("nicegui")
    folder = Path(spec.origin).parent / "elements" / "codemirror" / "dist" if spec and spec.origin else None
    if not (folder and (folder / "index.js").is_file()):
        message = say("the editor's text component, which comes with NiceGUI, is missing")
        raise DeriveError(message, say("Install derive again."))
    return folder


def listen(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except (OSError, OverflowError):
        if port is None:
            return listen(0)
        raise DeriveError(say("port {} cannot be used", port), say("Choose another, or leave out --port.")) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each reply may wait 40 ms
    return listener


def serve(opening: Opening, port: int | None, announce: Callable[[str, Path], None]) -> None:
    """Run until Ctrl+C. `announce` is given the address as soon as it can be opened, and a private folder."""
    site, key = _Site(opening), secrets.token_urlsafe(24)
    with listen(port) as listener:
        port = listener.getsockname()[1]
        running = partial(site.running, partial(announce, f"http://{LOOPBACK}:{port}/{key}/"))
        app = Starlette(routes=[Mount(f"/{key}", routes=site.routes())], lifespan=running)
        config = uvicorn.Config(
            Guard(app, port, key),
            http="h11",
            ws="none",
            lifespan="on",
            log_level="critical",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        with suppress(KeyboardInterrupt):
            asyncio.run(uvicorn.Server(config).serve([listener]))


def _unless_dropped(loop: asyncio.AbstractEventLoop, context: Json) -> None:
    """On Windows, asyncio prints a traceback for a connection that the browser dropped, as it does at many a key."""
    if not isinstance(context.get("exception"), ConnectionError):
        loop.default_exception_handler(context)


class _Site:
    pool: Pool

    def __init__(self, opening: Opening) -> None:
        self.opening, self.one_at_a_time = opening, asyncio.Lock()
        store = Store(opening.folder)
        offered = (store.listing, store.create, store.open, store.look, store.save, store.save_copy, store.keep)
        self.filing: dict[str, Callable[..., Json]] = {each.__name__: each for each in (*offered, store.forget)}
        folders = {"": resource("templates") / "editor", "codemirror/": codemirror_folder()}
        self.files = {
            prefix + path.name: path
            for prefix, folder in folders.items()
            for path in folder.iterdir()
            if path.suffix in _MEDIA
        }

    def routes(self) -> list[Route]:
        return [
            Route("/api/{name}", self.ask, methods=["POST"]),
            Route("/settings.json", self.settings),
            Route("/{name:path}", self.file),
        ]

    @asynccontextmanager
    async def running(self, announce: Callable[[Path], None], _: Starlette) -> AsyncIterator[None]:
        asyncio.get_running_loop().set_exception_handler(_unless_dropped)
        with TemporaryDirectory(prefix="derive-editor-", ignore_cleanup_errors=True) as scratch:
            self.pool = Pool(self.opening.folder.root, scratch)
            try:
                announce(Path(scratch))
                yield
            finally:
                await self.pool.close()

    async def file(self, request: Request) -> Response:
        path = self.files.get(request.path_params["name"] or "index.html")
        return FileResponse(path, media_type=_MEDIA[path.suffix]) if path else Response(status_code=404)

    def settings(self, _: Request) -> Response:
        from derive.editor.styles import report_style

        opening, words = self.opening, yaml.safe_load((resource("templates") / "editor" / "words.yaml").read_bytes())
        chosen = {"folder": str(opening.folder.root), "sheet": opening.sheet, "lang": opening.lang}
        fixed = {"words": words, "upload_limit": MAX_UPLOAD_BYTES, "report_style": report_style()}
        return JSONResponse({**chosen, "locale": opening.locale, **fixed})

    async def ask(self, request: Request) -> Response:
        name, answered = request.path_params["name"], None
        with suppress(ClientDisconnect):
            if name in JOBS:
                answered = await self._while_wanted(name, request)
            elif name in self.filing:
                body = await request.body()
                async with self.one_at_a_time:
                    answered = await run_in_threadpool(answer, self.filing[name], body)
        status, body = answered or (404, b"{}")
        return Response(body, status, media_type="application/json")

    async def _while_wanted(self, job: str, request: Request) -> Answer | None:
        """The page drops its request at the next keystroke, and that ends the job."""
        work = asyncio.create_task(self.pool.run(job, await request.body()))
        dropped = asyncio.ensure_future(request.receive())
        try:
            await asyncio.wait([work, dropped], return_when=asyncio.FIRST_COMPLETED)
            return work.result() if work.done() else None
        finally:
            work.cancel()
            dropped.cancel()
