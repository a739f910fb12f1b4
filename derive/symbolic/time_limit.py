"""A limit on symbolic work that holds on any thread and any system, where a signal would not."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

from derive.errors import DeriveError
from derive.words import say

SECONDS = 10.0
_POLL = 0.05

Result = TypeVar("Result")


class OutOfTime(DeriveError):
    pass


def limited(work: Callable[[], Result], seconds: float | None = None) -> Result:
    """`work()`, or `OutOfTime`. Processor time counts, so that a busy machine gives the same answers."""
    allowed = SECONDS if seconds is None else seconds
    deadline, worker = time.process_time() + allowed, ctypes.c_ulong(threading.get_ident())
    running, turn = threading.Lock(), threading.Lock()

    class Interrupt(BaseException):
        """One class for each limit, so that limits nest; not an Exception, so that sympy does not swallow it."""

    def watch() -> None:
        # An interrupt that lands in a finaliser is lost, so it is repeated until the work ends.
        while not running.acquire(timeout=_POLL):
            with turn:
                if time.process_time() > deadline and running.locked():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Interrupt))

    def wait_for_last_interrupt() -> None:
        with turn:
            time.process_time()  # any call lets a pending one through

    try:
        try:
            with running:
                threading.Thread(target=watch, daemon=True).start()
                return work()
        finally:
            wait_for_last_interrupt()
    except Interrupt:
        message = say("the symbolic work is over the time limit of {:g} s", allowed)
        raise OutOfTime(message, say("Split it into simpler steps.")) from None


def attempt(work: Callable[[], Result], seconds: float | None = None) -> Result | None:
    """`work()`, or None where sympy gives up or runs out of time."""
    try:
        return limited(work, seconds)
    except Exception:  # sympy reports what it cannot do through many kinds of exception
        return None
