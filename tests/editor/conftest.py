import http.client
import json
import os
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import pytest

ROOT = Path(__file__).parent.parent.parent
PATIENCE = 180  # seconds, for a loaded machine; nothing waits this long when all is well


class Server:
    """`derive edit` in a process of its own."""

    def __init__(self, root, *words, **settings):
        self.root = root
        command = [sys.executable, "-P", "-m", "derive", "edit", "--no-browser", "--port", "0", *map(str, words)]
        environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONUTF8": "1", **settings}
        self.process = subprocess.Popen(command, cwd=root, env=environment, stdout=subprocess.PIPE, encoding="utf-8")
        self.address = self.process.stdout.readline().strip()
        self.port, self.prefix = urlsplit(self.address).port, urlsplit(self.address).path

    def send(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        connection.request(method, path, body, {name.replace("_", "-"): value for name, value in headers.items()})
        return connection

    def request(self, *arguments, **headers):
        connection = self.send(*arguments, **headers)
        response = connection.getresponse()
        response.body = response.read()
        connection.close()
        return response

    def ask(self, what, **parts):
        return json.loads(self.request("POST", f"{self.prefix}api/{what}", json.dumps(parts)).body)

    def stop(self):
        self.process.terminate()
        self.process.communicate()


@pytest.fixture
def start(folder):
    """Start an editor in `folder`."""
    started = []

    def run(*words, **settings):
        started.append(Server(folder, *words, **settings))
        return started[-1]

    yield run
    for each in started:
        if each.process.returncode is None:
            each.stop()


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """One editor for a module. Its folder has a folder beside it, with a secret."""
    base = tmp_path_factory.mktemp("editor")
    for name in ("project", "outside"):
        (base / name).mkdir()
    (base / "outside" / "secret.md").write_text("```calc\nsecret = 31415 mm\n```\n")
    running = Server(base / "project")
    yield running
    running.stop()


@pytest.fixture
def context(browser):
    """A browser profile that must meet no script error, and ask nothing of another place."""
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE * 1000)
    made, faults = browser.new_context(viewport={"width": 1366, "height": 768}), []
    made.set_default_timeout(PATIENCE * 1000)
    made.on("weberror", lambda error: faults.append(str(error.error)))
    made.on("console", lambda line: "CodeMirror" in line.text and faults.append(line.text))
    own = ("http://127.0.0.1:", "blob:http://127.0.0.1:", "data:", "file:///")
    made.on("request", lambda request: request.url.startswith(own) or faults.append(request.url))
    yield made
    made.close()
    assert not faults


class Tab:
    def __init__(self, context, address):
        self.page = context.new_page()
        self.page.goto(address)
        self.keys, self.status = self.page.keyboard, self.page.locator("#status")
        self.report, self.editor = self.page.frame_locator("#report"), self.page.locator(".cm-content")

    def __call__(self, selector, **options):
        return self.page.locator(selector, **options)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def shows(self, verdict):
        from playwright.sync_api import expect

        expect(self.status).to_have_attribute("data-verdict", verdict)

    def _with_view(self, code, *parts):
        view = "(await import('./codemirror/index.js')).EditorView.findFromDOM(document.getElementById('text'))"
        return self.page.evaluate(f"async (parts) => {{ const view = {view}; {code} }}", parts)

    @property
    def text(self):
        return self._with_view("return view.state.sliceDoc()")

    @property
    def cursor_line(self):
        return self._with_view("return view.state.doc.lineAt(view.state.selection.main.head).text")

    def select(self, words):
        code = "const at = view.state.sliceDoc().indexOf(parts[0]); view.focus();"
        select = "view.dispatch({selection: {anchor: at, head: at + parts[0].length}, scrollIntoView: true});"
        assert self._with_view(f"{code} if (at < 0) return false; {select} return true", words)

    def replace(self, old, new):
        self.select(old)
        self.keys.insert_text(new)

    def paste(self, text, html=""):
        script = """(target, [text, html]) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            clipboardData.setData("text/html", html);
            target.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }"""
        self.editor.evaluate(script, [text, html])

    def download(self, button, folder):
        with self.page.expect_download() as event:
            button.click()
        event.value.save_as(path := folder / event.value.suggested_filename)
        return path

    def drop(self, path):
        script = """([name, bytes]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
            const options = {dataTransfer, bubbles: true, cancelable: true};
            document.querySelector(".cm-content").dispatchEvent(new DragEvent("drop", options));
        }"""
        self.page.evaluate(script, [path.name, list(path.read_bytes())])


@pytest.fixture
def visit(context):
    return lambda address: Tab(context, address)


@pytest.fixture
def edit(server, visit, request):
    """Write a sheet in the module's folder, and open it."""

    def run(text, verdict="ok", view="text"):
        name = f"{request.node.originalname}_{len(list(server.root.glob('*.md')))}.md"
        (server.root / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        tab = visit(f"{server.address}#sheet={name}&view={view}")
        tab.file = server.root / name
        tab("#sheet-name", has_text=name).wait_for()
        tab.shows(verdict)
        return tab

    return run
