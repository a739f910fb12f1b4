"""A progress bar, drawn on a terminal only, and only once a run has turned out to be long."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from derive.errors import display_width

_PATIENCE, _REDRAW, _WIDTH = 0.5, 0.1, 30


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[float], None]]:
    """Gives a function that takes the share done."""
    next_draw, drawn = time.monotonic() + _PATIENCE, 0

    def show(share: float) -> None:
        nonlocal next_draw, drawn
        if time.monotonic() >= next_draw and sys.stderr.isatty():
            line = f"{label} [{'#' * int(share * _WIDTH):<{_WIDTH}}] {share:4.0%}"
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
            next_draw, drawn = time.monotonic() + _REDRAW, display_width(line)

    try:
        yield show
    finally:
        if drawn:
            print(f"\r{' ' * drawn}\r", end="", file=sys.stderr, flush=True)
