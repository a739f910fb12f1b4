"""What every request must show before it is looked at, and the headers of every reply."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from derive.editor.answers import failure
from derive.editor.store import MAX_JSON_BYTES
from derive.editor.uploads import MAX_UPLOAD_BYTES, too_large
from derive.frozen import frozen
from derive.words import LANGUAGES, say

LOOPBACK = "127.0.0.1"
# A file in base64, and the sheet's text.
MAX_REQUEST_BYTES = MAX_UPLOAD_BYTES * 4 // 3 + MAX_JSON_BYTES

_HEADERS = {
    # CodeMirror and the report bring inline styles. Nothing may come from, or go to, another place.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src data:; font-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-DNS-Prefetch-Control": "off",
}


@frozen
class Guard:
    """The key is the first part of every path. A cookie would be sent to all other ports of this machine too."""

    app: ASGIApp
    port: int
    key: str

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        refusal = None if scope["type"] == "lifespan" else self._refusal(scope)
        await (refusal or self.app)(scope, receive, send_with_headers)

    def _refusal(self, scope: Scope) -> Response | None:
        headers = Headers(scope=scope)
        host, key = headers.get("host", ""), scope["path"].removeprefix("/").partition("/")[0]
        port = "" if self.port == 80 else f":{self.port}"
        if not (
            host in (f"{LOOPBACK}{port}", f"localhost{port}")
            and headers.get("origin", f"http://{host}") == f"http://{host}"
            and secrets.compare_digest(key.encode(errors="replace"), self.key.encode())
        ):
            advice = say("Open the whole address that derive edit printed. It is new at each start.")
            return PlainTextResponse("\n".join(map(advice.get, LANGUAGES)), 403)
        if "transfer-encoding" in headers:  # its length could not be refused beforehand
            return Response(status_code=411)
        if int(headers.get("content-length", 0)) > MAX_REQUEST_BYTES:
            status, body = failure(too_large(), 413)
            return Response(body, status, media_type="application/json")
        return None
