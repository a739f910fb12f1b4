"""Timing, and the form of a result."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parent.parent
EXAMPLE = ROOT / "examples" / "end_opening_beam.md"
IMPORT_BASELINE = ("-c", "import sympy, pint; pint.UnitRegistry()")


@dataclass(frozen=True)
class Result:
    """`ours` should be at most `target` times `baseline`. A target of 1/15 reads as 15 times faster."""

    name: str
    ours: float
    against: str
    baseline: float
    target: float
    unit: str = "s"

    @property
    def met(self) -> bool:
        return self.ours <= self.target * self.baseline


def best_times(*jobs: Callable[[], object], repeats: int = 5) -> list[float]:
    """The shortest time of each job. They take turns, so that a busy moment touches all alike."""
    times = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for index, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            times[index] = min(times[index], time.perf_counter() - start)
    return times


def process(arguments: Sequence[str]) -> Callable[[], object]:
    """A job that starts Python afresh with these arguments."""
    return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True, cwd=ROOT)


def long_sheet(steps: int) -> str:
    """A sheet in which each step uses the one before it."""
    lines = [f"x_{index + 1} = (x_{index}*a + b^2)/(a + b)" for index in range(steps)]
    return "\n".join(["```calc", "a = 3 mm", "b = 4 mm", "x_0 = 5 mm", *lines, "```"])
