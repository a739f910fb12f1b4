import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from derive.website.building import build_site
from tests.website.calculators import LIBRARY


@pytest.fixture(scope="session")
def whole_build(tmp_path_factory):
    """The site of the whole catalogue, with an office's own beside it, and what failed. It is built once."""
    folder = tmp_path_factory.mktemp("host") / "reference"
    return folder, build_site(LIBRARY, folder)


@pytest.fixture(scope="module")
def site(whole_build):
    return whole_build[0]


@pytest.fixture(scope="session")
def office():
    return Path(__file__).parent / "office"


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def served(site):
    """The address of the module's `site`, under a sub-path on this machine."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=site.parent)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}"
        server.shutdown()


@pytest.fixture
def visit(browser, site):
    """Open a page, from the disk unless `root` says otherwise. An error or an outside request fails the test."""
    contexts, faults = [], []

    def open_page(path, root=None, **options):
        root = root or site.as_uri()
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.route(
            lambda url: not url.startswith((f"{root}/", "data:", "blob:")),
            lambda route: (faults.append(f"request for {route.request.url}"), route.abort()),
        )
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.goto(f"{root}/{path}")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
