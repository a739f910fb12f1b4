"""A file that the page sends or is sent, in base64."""

import base64
import re

from derive.editor.answers import Json
from derive.errors import DeriveError
from derive.words import say

MAX_UPLOAD_BYTES = 50_000_000


def too_large() -> DeriveError:
    message = say("the file is over the editor's limit of {:g} MB", MAX_UPLOAD_BYTES / 1e6)
    return DeriveError(message, say("Use derive batch or derive verify, which take larger ones."))


def received(content: str) -> bytes:
    try:
        data = base64.b64decode(content, validate=True)
    except ValueError:
        raise DeriveError(say("the file did not arrive whole"), say("Choose it again.")) from None
    if len(data) > MAX_UPLOAD_BYTES:
        raise too_large()
    return data


def extension_of(name: str) -> str:
    """All that is kept of an upload's name where it has to be written down."""
    return found[0].lower() if (found := re.search(r"\.[A-Za-z]{1,5}\Z", name)) else ""


def download(name: str, data: bytes) -> Json:
    return {"name": name, "content": base64.b64encode(data).decode()}
