import linecache
import math
import subprocess
import sys
import textwrap
from itertools import count

import numpy as np
import pytest

import derive

_NUMBERS = count()


@pytest.fixture(scope="session")
def python():
    """Run source as a notebook's cell is run, so that it can be read back. It gives the names that it defines."""

    def run(source, **names):
        source, file = textwrap.dedent(source).lstrip("\n"), f"<cell {next(_NUMBERS)}>"
        linecache.cache[file] = (len(source), None, source.splitlines(keepends=True), file)
        names = {"__name__": "__main__", "derive": derive, "Q": derive.Q, "math": math, "np": np, **names}
        exec(compile(source, file, "exec"), names)  # noqa: S102
        return names

    return run


@pytest.fixture
def elsewhere(folder):
    """Run Python in another process."""
    return lambda *words: subprocess.run([sys.executable, *words], capture_output=True, encoding="utf-8", cwd=folder)
