"""jinja2 templates: the shipped ones, any of which a user's folder can replace or extend."""

import os
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path
from pickle import UnpicklingError

import jinja2

from derive.errors import DeriveError, Location
from derive.files import read_text
from derive.resources import resource
from derive.words import say

Finalize = Callable[[object], str] | None


def environment(folder: Path | None, finalize: Finalize = None) -> jinja2.Environment:
    """Without `finalize`, values are escaped as HTML. `default/NAME` always names the shipped template."""
    if folder is None:
        return _shipped_environment(finalize)
    from jinja2.sandbox import SandboxedEnvironment

    def own(name: str) -> tuple[str, str, None] | None:
        path = folder.joinpath(*jinja2.loaders.split_template_path(name))
        return (read_text(path), str(path), None) if path.is_file() else None

    return _environment(SandboxedEnvironment, [jinja2.FunctionLoader(own)], finalize)


@cache
def _shipped_environment(finalize: Finalize) -> jinja2.Environment:
    shipped = _environment(jinja2.Environment, [], finalize)
    shipped.bytecode_cache = None if finalize else _BesideTheTemplate()
    return shipped


class _BesideTheTemplate(jinja2.BytecodeCache):
    """A shipped HTML template's bytecode is kept where Python would keep a module's. jinja2 tells when it is stale."""

    def get_cache_key(self, name: str, filename: str | None = None) -> str:
        return cache_from_source(f"{filename}-{name.count('/')}-jinja{jinja2.__version__}.py")

    def load_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        with suppress(OSError, EOFError, ValueError, UnpicklingError):
            bucket.bytecode_from_string(Path(bucket.key).read_bytes())

    def dump_bytecode(self, bucket: jinja2.bccache.Bucket) -> None:
        if not sys.dont_write_bytecode:
            path, partial = Path(bucket.key), Path(f"{bucket.key}.{os.getpid()}")
            with suppress(OSError):  # as in an installation that is read-only
                path.parent.mkdir(parents=True, exist_ok=True)
                partial.write_bytes(bucket.bytecode_to_string())
                partial.replace(path)


def _environment(
    kind: type[jinja2.Environment], first: list[jinja2.BaseLoader], finalize: Finalize
) -> jinja2.Environment:
    shipped = jinja2.FileSystemLoader(resource("templates"))
    return kind(
        loader=jinja2.ChoiceLoader([*first, shipped, jinja2.PrefixLoader({"default": shipped})]),
        autoescape=finalize is None,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )


@contextmanager
def template_errors(folder: Path | None) -> Iterator[None]:
    """A slip in a user's template is bad input, with its file and line."""
    try:
        yield
    except DeriveError:
        raise
    except Exception as error:
        frames = [
            frame
            for frame in traceback.extract_tb(error.__traceback__)
            if folder and Path(frame.filename).is_relative_to(folder)
        ]
        if not frames:
            raise
        hint = say(
            "Compare it with the shipped template. To build on that one, write {}.", '{% extends "default/NAME" %}'
        )
        place = Location(frames[-1].filename, frames[-1].lineno or 0)
        raise DeriveError(
            say("the template fails: {}", getattr(error, "message", None) or error), hint, place
        ) from None
