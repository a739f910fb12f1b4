"""How each format's time and memory grow from 200 to 2,000 steps."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import ROOT, Result, long_sheet
from derive.render.formats import WRITERS

SMALL, LARGE, TARGET, REPEATS = 200, 2000, 12, 5

# Each report gets a process of its own: Typst remembers what it has typeset, and allocates outside Python.
# A one-step report goes first, so that imports are not timed. Memory is the process's peak, as Linux counts it.
_MEASURE = """
import pathlib, sys, time, derive
warm_up, sheet, report = sys.argv[1:]
derive.sheet(warm_up).run().save(report)
calculation = derive.sheet(sheet).run()
start = time.process_time()
calculation.save(report)
seconds, status = time.process_time() - start, pathlib.Path("/proc/self/status")
print(seconds, int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024 if status.exists() else 0)
"""


def _measure(folder: Path, steps: int, extension: str) -> tuple[float, float]:
    """Processor seconds and megabytes."""
    command = [sys.executable, "-c", _MEASURE, folder / "1.md", folder / f"{steps}.md", folder / f"report{extension}"]
    seconds, megabytes = subprocess.run(command, check=True, capture_output=True, cwd=ROOT).stdout.split()
    return float(seconds), float(megabytes)


def run() -> Iterator[Result]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        for steps in (1, SMALL, LARGE):
            (folder / f"{steps}.md").write_text(long_sheet(steps), encoding="utf-8")
        for extension in WRITERS:
            runs = [_measure(folder, steps, extension) for _ in range(REPEATS) for steps in (SMALL, LARGE)]
            for index, (what, unit) in enumerate((("processor time", "s"), ("peak memory", "MB"))):
                small, large = (min(each[index] for each in runs[first::2]) for first in (0, 1))
                if small:
                    yield Result(f"{extension}, {what}, {LARGE:,} steps", large, f"{SMALL} steps", small, TARGET, unit)
