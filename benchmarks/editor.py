"""From a key in the editor to its new report on screen, beside a cold `derive report` of the same sheet."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, sync_playwright

from benchmarks.harness import ROOT, Result, best_times, long_sheet, process

EDITS = 15
# From the key's own time stamp until the frame that shows the result has been drawn.
WATCH = """() => {
    const status = document.getElementById("status");
    window.took = new Promise((done) => {
        let start;
        addEventListener("keydown", (event) => (start = event.timeStamp), {once: true, capture: true});
        const observer = new MutationObserver(() => {
            if (status.dataset.verdict === "pending") return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
        });
        observer.observe(status, {attributes: true});
    });
}"""
SELECT = """async (before) => {
    const view = (await import("./codemirror/index.js")).EditorView.findFromDOM(document.getElementById("text"));
    const anchor = view.state.sliceDoc().indexOf(before) + before.length;
    view.dispatch({selection: {anchor, head: anchor + 1}});
    view.focus();
}"""


def median_times(page: Page, before: str, cold: Callable[[], object]) -> tuple[float, float]:
    """To change the digit that follows `before`, and to run `cold`. They take turns, as the machine's speed drifts."""
    times, colds, report = [], [], page.frame_locator("#report").locator("article")
    for number in range(EDITS):
        colds += best_times(cold, repeats=1)
        old = report.text_content()
        page.evaluate(SELECT, before)
        page.wait_for_timeout(150)  # as between two keys
        page.evaluate(WATCH)
        page.keyboard.press("48"[number % 2])
        times.append(page.evaluate("() => window.took"))
        assert report.text_content() != old
    return median(times), median(colds)


def run() -> Iterator[Result]:
    sheets = (
        ("the floor beam", (ROOT / "examples" / "floor_beam_ja.md").read_text(encoding="utf-8"), "\nL = ", 1 / 3),
        ("200 steps", long_sheet(200), "\na = ", 1),
    )
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        for number, (title, text, before, target) in enumerate(sheets):
            (sheet := Path(name, f"{number}.md")).write_text(text, encoding="utf-8")
            cold_report = process(["-m", "derive", "report", str(sheet)])
            command = [sys.executable, "-m", "derive", "edit", str(sheet), "--no-browser", "--port", "0"]
            with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", cwd=ROOT) as server:
                try:
                    page = browser.new_page(viewport={"width": 1366, "height": 768})
                    with page.expect_response("**/api/vocabulary"):
                        page.goto(server.stdout.readline().strip())
                    edit, cold = median_times(page, before, cold_report)
                    page.close()
                finally:
                    server.terminate()
            yield Result(f"From a key in the editor to the report of {title}", edit, "a cold report", cold, target)
