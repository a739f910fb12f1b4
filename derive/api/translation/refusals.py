"""The error for a piece of Python that a checked function cannot hold."""

from derive.errors import DeriveError
from derive.words import say


def cannot_use(what: object, hint: str) -> DeriveError:
    return DeriveError(say("{} cannot be used in a checked function", what), hint)
