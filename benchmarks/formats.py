"""How each format's time and memory grow from 200 to 2,000 steps."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import derive
from benchmarks.harness import ROOT, Result, best_times, long_sheet
from derive.render.formats import WRITERS

SMALL, LARGE, TARGET = 200, 2000, 12

# Typst and lxml allocate outside Python, so memory is the peak of a process of its own, as Linux counts it.
_PEAK = """
import pathlib, sys, derive
derive.sheet(sys.argv[1]).run().save(sys.argv[2])
print(pathlib.Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
"""


def _peak_megabytes(sheet: Path, report: Path) -> float:
    ran = subprocess.run([sys.executable, "-c", _PEAK, sheet, report], check=True, capture_output=True, cwd=ROOT)
    return int(ran.stdout) / 1024


def run() -> Iterator[Result]:
    with TemporaryDirectory() as name:
        sheets = [Path(name, f"{steps}.md") for steps in (SMALL, LARGE)]
        for sheet, steps in zip(sheets, (SMALL, LARGE), strict=True):
            sheet.write_text(long_sheet(steps), encoding="utf-8")
        calculations = [derive.sheet(sheet).run() for sheet in sheets]
        for extension in WRITERS:
            report = Path(name, f"report{extension}")
            jobs = (lambda each=each, report=report: each.save(report) for each in calculations)
            small, large = best_times(*jobs, repeats=3)
            yield Result(f"{extension}, time for {LARGE:,} steps", large, f"{SMALL} steps", small, TARGET)
            if sys.platform == "linux":
                small, large = (_peak_megabytes(sheet, report) for sheet in sheets)
                yield Result(f"{extension}, memory for {LARGE:,} steps", large, f"{SMALL} steps", small, TARGET, "MB")
