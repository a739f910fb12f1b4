import json
import signal
import subprocess
import sys
import time
from argparse import ArgumentParser, Namespace
from pathlib import Path

import pytest

from derive.cli import report, watch
from derive.cli.terminal import Terminal


@pytest.fixture
def watching(monkeypatch, folder):
    """The watcher that `derive report … --watch` would run, after its first build."""

    def start(*words):
        started = []
        monkeypatch.setattr(watch, "INTERVAL", 0.001)
        monkeypatch.setattr(watch.Watcher, "run", lambda self: started.append(self))
        report.configure(parser := ArgumentParser())
        report.run(parser.parse_args([*map(str, words), "--watch"], Namespace(terminal=Terminal())))
        assert started[0].poll()
        return started[0]

    return start


def result(name):
    return json.loads(Path("out.json").read_text(encoding="utf-8"))["results"][name]["value"]


def rebuilds_once(watcher):
    return watcher.poll() and not watcher.poll()


def test_saving_anything_that_the_report_uses(watching, folder, write_sheet):
    for name, text in {
        "rules/own/source.yaml": "title: T\ncitation: C\nglossary: {a: {unit: m}, b: {unit: m}}",
        "rules/own/f.yaml": "double: {title: Double, equation: b = 2*a}",
        "style/report.css": "",
        "sketch.svg": "<svg/>",
    }.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    write_sheet("a = 1 m", name="shared.md")
    sheet = write_sheet('include "shared.md"\nb = own.double()', prose="![s](sketch.svg)", catalogue="rules")
    watcher = watching(sheet, "-o", "out.json", "-o", "out.html", "--template", "style")
    Path("unrelated.txt").write_text("x")
    assert not watcher.poll()
    write_sheet("a = 10 m", name="shared.md")
    assert rebuilds_once(watcher) and result("b") == 20
    Path("rules/own/f.yaml").write_text("double: {title: Double, equation: b = 2.5*a}")
    assert rebuilds_once(watcher) and result("b") == 25
    Path("sketch.svg").write_text("<svg id='second'/>")
    assert rebuilds_once(watcher) and "second" in Path("out.json").read_text(encoding="utf-8")
    Path("style/report.css").write_text("h1 { color: teal }")
    assert rebuilds_once(watcher) and "teal" in Path("out.html").read_text(encoding="utf-8")


def test_errors_leave_the_last_report_and_are_told_once(watching, write_sheet, capsys):
    watcher = watching(sheet := write_sheet("a = 1 m"), "-o", "out.json")
    write_sheet("a = 1 m + 1 kN")
    assert rebuilds_once(watcher) and result("a") == 1
    assert capsys.readouterr().err.count("sheet.md:2") == 1
    sheet.unlink()
    assert rebuilds_once(watcher)
    write_sheet('include "later/shared.md"')
    assert rebuilds_once(watcher)
    Path("later").mkdir()
    write_sheet("a = 3 m", name="later/shared.md")
    assert rebuilds_once(watcher) and result("a") == 3


def test_a_locked_output_is_named_and_written_once_it_is_closed(watching, write_sheet, capsys):
    watcher = watching(write_sheet("a = 1 m"), "-o", "out.json")
    (lock := Path(".~lock.out.json#")).touch()
    write_sheet("a = 22 m")
    watcher.poll(), watcher.poll()
    assert capsys.readouterr().err.count("out.json: the file is open in another program") == 1
    lock.unlink()
    assert rebuilds_once(watcher) and result("a") == 22


def test_a_mistyped_sheet_stops_at_once(cli):
    assert cli("report", "absent.md", "--watch").code == 2


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_the_command_runs_until_it_is_interrupted(write_sheet):
    def wait_for(value):
        deadline = time.monotonic() + 60
        while not (Path("out.json").exists() and result("a") == value):
            assert process.poll() is None and time.monotonic() < deadline
            time.sleep(0.05)

    command = [sys.executable, "-m", "derive", "report", write_sheet("a = 1 m"), "-o", "out.json", "--watch"]
    # A test run in the background inherits an ignored SIGINT.
    process = subprocess.Popen(command, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    try:
        wait_for(1)
        write_sheet("a = 22 m")
        wait_for(22)
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0
    finally:
        process.kill()
