"""A request from the page as a function's call, and the result or the error as JSON."""

import inspect
import json
import traceback
from collections.abc import Callable
from typing import Any

from derive.errors import DeriveError
from derive.words import LANGUAGES, Words, in_language, say

Json = dict[str, Any]
# An HTTP status and its body.
Answer = tuple[int, bytes]


class Refusal(DeriveError):
    """An error for which the page has a way out. It knows which by the `reason`."""

    def __init__(self, reason: str, message: str, hint: str = "") -> None:
        super().__init__(message, hint)
        self.reason = reason


def translated(text: str | Words) -> dict[str, str]:
    """The page chooses the language, which changes with the sheet."""
    return {lang: in_language(text, lang) for lang in LANGUAGES}


def failure(error: DeriveError, status: int = 422) -> Answer:
    reason = error.reason if isinstance(error, Refusal) else ""
    return status, json.dumps({"error": {lang: error.text(lang) for lang in LANGUAGES}, "reason": reason}).encode()


def answer(function: Callable[..., Json], request: bytes) -> Answer:
    """`request` is a JSON object of arguments, each of the plain type with which `function` is annotated."""
    signature = inspect.signature(function)
    try:
        arguments = signature.bind(**json.loads(request)).arguments
        if not all(isinstance(value, signature.parameters[name].annotation) for name, value in arguments.items()):
            raise TypeError
    except (ValueError, TypeError, RecursionError):
        return failure(DeriveError(say("the editor cannot read this request"), say("Reload the page.")), 400)
    try:
        return 200, json.dumps(function(**arguments)).encode()
    except DeriveError as error:
        return failure(error)
    except Exception as error:  # a fault of ours must not take the user's text down with it
        traceback.print_exc()
        message = say("derive met a fault of its own: {}", type(error).__name__)
        return failure(DeriveError(message, say("The window in which derive edit runs has the details.")), 500)
