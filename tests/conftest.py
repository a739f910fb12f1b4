import os
import shutil
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

import derive
from derive.cli.main import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent

# Messages follow the locale, here and in the processes that tests start.
if os.environ.get("LC_ALL"):
    os.environ["LC_CTYPE"] = os.environ.pop("LC_ALL")
os.environ["LC_MESSAGES"] = "C"


def pytest_sessionfinish(session):
    """Where every outside program is meant to be installed, a skipped test is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("DERIVE_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def examples():
    return ROOT / "examples"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory."""
    work = tmp_path / "work"
    work.mkdir()
    monkeypatch.chdir(work)
    return work


@pytest.fixture
def cli(folder, capsys):
    """Run a command in `folder`."""

    def run(*words):
        capsys.readouterr()
        code = main([str(word) for word in words])
        return Ran(code, *capsys.readouterr())

    return run


@pytest.fixture
def write_sheet(folder):
    """Write calc lines as a sheet. Without a header, the first of them is line 2."""

    def write(lines, name="sheet.md", prose="", **header):
        head = "".join(["---\n", *(f"{key}: {value}\n" for key, value in header.items()), "---\n"]) if header else ""
        (folder / name).write_text(f"{head}```calc\n{textwrap.dedent(lines).strip()}\n```\n{prose}", encoding="utf-8")
        return Path(name)

    return write


@pytest.fixture
def calculate(write_sheet):
    return lambda lines, **options: derive.sheet(write_sheet(lines, **options)).run()


@pytest.fixture(scope="session")
def program():
    """The path of an outside program, or a skip."""

    def find(*names):
        found = next(filter(None, map(shutil.which, names)), None)
        return found or pytest.skip(f"{names[0]} is not installed")

    return find


@pytest.fixture(scope="module")
def browser(program):
    path = program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()
