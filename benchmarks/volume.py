"""A batch with every member's steps as one PDF: its memory, how its time grows, and what one member takes."""

import subprocess
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import ROOT, Result

RELEASE_0_1_0 = "2a43ef9"
# Memory is the process's peak, as Linux counts it.
_MEASURE = """
import pathlib, sys, time
from derive.cli.main import main
start = time.perf_counter()
assert main(sys.argv[1:]) < 2
seconds, status = time.perf_counter() - start, pathlib.Path("/proc/self/status")
print(seconds, int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024 if status.exists() else 0)
"""


def _table(count: int) -> str:
    """No two members are alike, since Typst would reuse what it has typeset."""
    head, *beams = (ROOT / "examples" / "floor_beams.csv").read_text(encoding="utf-8-sig").splitlines()
    rows = [head]
    for index in range(count):
        turn, beam = divmod(index, len(beams))
        _, floor, span, width, load, *section = beams[beam].split(",")
        span, load = f"{float(span) + 0.037 * turn:.3f}", f"{float(load) + 0.11 * turn:.2f}"
        rows.append(",".join([f"B{index + 1}", floor, span, width, load, *section]))
    return "\n".join(rows)


def _measure(folder: Path, count: int, checkout: Path = ROOT) -> tuple[float, float]:
    """Seconds by the clock, and megabytes."""
    (table := folder / "beams.csv").write_text(_table(count), encoding="utf-8")
    words = ["batch", "examples/floor_beam_ja.md", table, "--steps", "all", "-o", folder / "all.pdf"]
    ran = subprocess.run([sys.executable, "-c", _MEASURE, *words], check=True, capture_output=True, cwd=checkout)
    seconds, megabytes = ran.stdout.split()[-2:]
    return float(seconds), float(megabytes)


def _old_release(folder: Path) -> Path:
    archive = folder / "old.zip"
    if subprocess.run(["git", "archive", "-o", archive, RELEASE_0_1_0], cwd=ROOT).returncode:
        sys.exit("This benchmark runs release 0.1.0 too, so it needs a git clone with its history.")
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder / "old")
    return folder / "old"


def run() -> Iterator[Result]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        old = _old_release(folder)
        # Release 0.1.0 would need 8 GB for 300 members.
        jobs = ((30, ROOT), (300, ROOT), (30, old), (90, old))
        turns = [[_measure(folder, *job)[0] for job in jobs] for _ in range(2)]
        small, large, old_small, old_large = map(min, *turns)
        yield Result("PDF of 300 members", large, "30 members", small, 12)
        # The differences leave out the start.
        yield Result("PDF, one more member", (large - small) / 270, "release 0.1.0", (old_large - old_small) / 60, 0.5)
        if megabytes := _measure(folder, 1000)[1]:
            yield Result("PDF of 1,000 members, peak memory", megabytes, "the limit", 1500, 1, "MB")
