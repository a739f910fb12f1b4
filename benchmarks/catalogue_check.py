"""`derive check` on the whole catalogue, derivations included."""

from collections.abc import Iterator

from benchmarks.harness import IMPORT_BASELINE, Result, best_times, process


def run() -> Iterator[Result]:
    ours, baseline = best_times(process(["-m", "derive", "check"]), process(IMPORT_BASELINE), repeats=3)
    yield Result("derive check, whole catalogue", ours, "importing sympy and pint", baseline, 20)
