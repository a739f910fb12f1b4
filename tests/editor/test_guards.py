"""Each guard, against a server that the test starts."""

import base64
import json
import os
import re
import socket
from pathlib import Path

import psutil
import pytest

from derive.cli.edit import _door
from derive.editor.folder import Folder
from derive.editor.guard import MAX_REQUEST_BYTES
from derive.editor.server import codemirror_folder
from derive.editor.uploads import MAX_UPLOAD_BYTES
from derive.errors import DeriveError
from derive.files import Access
from derive.resources import resource

SHEET = "```calc\na = 2 mm\ncheck a <= 3 mm\n```\n"
PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def link(path, target):
    try:
        path.symlink_to(target, target.is_dir())
    except OSError:
        pytest.skip("this user may not make links")


@pytest.fixture(scope="module")
def outside(server):
    folder = server.root.parent / "outside"
    (folder / "loads.csv").write_text("storey,w [kN]\n1,31415\n")
    (folder / "picture.svg").write_text(PICTURE)
    (folder / "source.yaml").write_text("title: Secret\n")
    link(server.root / "linked", folder)
    link(server.root / "alias.md", folder / "secret.md")
    before = {each: each.read_bytes() for each in folder.iterdir()}
    yield folder
    assert {each: each.read_bytes() for each in folder.iterdir()} == before


def test_the_first_line_is_the_address_and_each_start_has_its_own_key(server, start):
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{32}/", server.address)
    assert server.request("GET", server.prefix).status == 200
    other = start()
    assert other.request("GET", server.prefix).status == 403


def test_it_listens_on_loopback_alone(server):
    listening = [each for each in psutil.Process(server.process.pid).net_connections() if each.status == "LISTEN"]
    assert [tuple(each.laddr) for each in listening] == [("127.0.0.1", server.port)]


@pytest.mark.parametrize("tail", ["", "main.js", "settings.json", "codemirror/index.js", "api/listing"])
def test_nothing_is_served_without_the_key(server, tail):
    method, body = ("POST", "{}") if tail.startswith("api") else ("GET", None)
    assert server.request(method, server.prefix + tail, body).status == 200
    for prefix in ("/", server.prefix[:-2] + "/", server.prefix[:-1] + "x/", "/%E9%8D%B5/", "/x" + server.prefix):
        refused = server.request(method, prefix + tail, body)
        assert refused.status == 403
        assert server.prefix.strip("/") not in f"{refused.body}{refused.headers}"


def test_a_foreign_host_or_origin_is_refused_even_with_the_key(server):
    def status(**headers):
        return server.request("POST", f"{server.prefix}api/listing", "{}", **headers).status

    port = server.port
    assert status(Origin=f"http://127.0.0.1:{port}") == 200
    assert status(Host=f"localhost:{port}", Origin=f"http://localhost:{port}") == 200
    for host in (f"other.example:{port}", f"127.0.0.1.other.example:{port}", "127.0.0.1", ""):
        assert status(Host=host) == status(Host=host, Origin=f"http://{host}") == 403
    for origin in ("http://other.example", "null", f"http://127.0.0.1:{port + 1}", f"https://127.0.0.1:{port}", ""):
        assert status(Origin=origin) == 403


def test_the_page_may_reach_no_other_place_and_stand_in_no_frame(server):
    policy = server.request("GET", server.prefix).headers["Content-Security-Policy"]
    rules = {name: sources for name, *sources in map(str.split, policy.split(";"))}
    assert rules["default-src"] == rules["frame-ancestors"] == ["'none'"]
    assert rules["script-src"] == rules["connect-src"] == ["'self'"]
    assert {each for sources in rules.values() for each in sources} == {"'none'", "'self'", "'unsafe-inline'", "data:"}


@pytest.mark.parametrize("path", ["../report.css", "%2e%2e/report.css", "codemirror/../codemirror.js", "words.yaml"])
def test_only_the_editors_own_files_are_served(server, path):
    assert server.request("GET", server.prefix + path).status == 404


@pytest.mark.parametrize(
    "name", ["../outside/secret.md", "..\\outside\\secret.md", "{}/secret.md", "linked/secret.md", "alias.md", "a\0.md"]
)
def test_no_name_leads_out_of_the_folder(server, outside, name):
    name = name.format(outside)
    for what, parts in {
        "open": {},
        "look": {"others": []},
        "save": {"text": SHEET, "version": ""},
        "save_copy": {"text": SHEET},
        "keep": {"text": SHEET, "version": "", "time": 1},
        "create": {"starter": "starter"},
        "preview": {"text": SHEET},
        "export": {"text": SHEET, "extension": ".html"},
        "search": {"text": SHEET, "words": "beam"},
    }.items():
        assert re.search("outside the folder|cannot be called", server.ask(what, name=name, **parts)["error"]["en"])
    assert server.ask("look", name="", others=[name])["stamps"] == {name: "none"}
    assert not {"alias.md", "linked/secret.md"} & set(server.ask("listing")["sheets"])


@pytest.mark.parametrize("name", ["//server/share/a.md", "\\\\server\\share\\a.md", "C:a.md", "C:\\a.md"])
def test_a_windows_path_is_refused_by_its_spelling(tmp_path, monkeypatch, name):
    monkeypatch.setattr(Folder, "_holds", lambda *_: pytest.fail("the path was resolved"))
    with pytest.raises(DeriveError, match="outside the folder"):
        Folder(tmp_path).sheet(name)


@pytest.mark.parametrize("written", ["//server/share/a.md", "\\\\server\\share\\a.md"])
def test_a_sheet_that_names_a_network_share_is_refused_without_calling_it(tmp_path, monkeypatch, written):
    access = Access.of([tmp_path])
    with monkeypatch.context() as patch, pytest.raises(DeriveError, match="outside the folders"):
        patch.setattr(Path, "resolve", lambda *_: 1 / 0)
        access.resolve(written, tmp_path)


@pytest.mark.parametrize("place", ["../outside", "linked", "{}"])
@pytest.mark.parametrize(
    "text",
    [
        '```calc\ninclude "PLACE/secret.md"\n```',
        "---\ninclude: PLACE/secret.md\n---\n" + SHEET,
        '```calc\nB = sheet("PLACE/secret.md")\n```',
        '```calc\ntable loads from "PLACE/loads.csv"\nend\n```',
        "![picture](PLACE/picture.svg)\n\n" + SHEET,
        "---\ncatalogue: PLACE\n---\n" + SHEET,
    ],
)
def test_a_sheet_reads_nothing_outside_the_folder(server, outside, text, place):
    text = text.replace("PLACE", place.format(outside.as_posix()))
    result = server.ask("preview", name="sheet.md", text=text)
    assert "lies outside" in result["problems"][0]["message"]["en"]
    assert "report" not in result and "31415" not in json.dumps(result)
    assert "--allow" not in json.dumps(result)
    assert "lies outside" in server.ask("export", name="sheet.md", text=text, extension=".html")["error"]["en"]


def test_a_sheet_in_a_subfolder_reads_the_rest_of_the_folder(server):
    (server.root / "common.md").write_text("```calc\nf = 7 mm\n```\n")
    (server.root / "beams").mkdir()
    result = server.ask("preview", name="beams/b1.md", text='```calc\ninclude "../common.md"\ng = 2*f\n```')
    assert result["report"]["names"]["g"]["value"] == "14 mm"


def test_only_sheets_are_opened_and_written(server):
    (server.root / "notes.txt").write_text("mine")
    link(server.root / "notes.md", server.root / "notes.txt")
    for name in ("notes.txt", "notes.md"):
        assert "not a sheet" in server.ask("open", name=name)["error"]["en"]
        assert "not a sheet" in server.ask("save", name=name, text="x", version="")["error"]["en"]
    assert (server.root / "notes.txt").read_text() == "mine"


def test_unsaved_text_and_a_starters_files_follow_no_link(server, outside):
    link(server.root / ".trap.md.unsaved", outside / "secret.md")
    assert "is a link" in server.ask("keep", name="trap.md", text="x", version="", time=1)["error"]["en"]
    link(server.root / "ec2_footing.svg", outside / "new.svg")
    assert "outside" in server.ask("create", name="footing", starter="ec2_footing")["error"]["en"]
    assert not (server.root / "footing.md").exists()


def test_an_upload_is_limited(server):
    path = f"{server.prefix}api/verify"
    unsent = server.request("POST", path, Content_Length=str(MAX_REQUEST_BYTES + 1))
    assert unsent.status == 413 and "limit of 50 MB" in json.loads(unsent.body)["error"]["en"]
    assert server.request("POST", path, Transfer_Encoding="chunked").status == 411
    content = base64.b64encode(bytes(MAX_UPLOAD_BYTES + 1)).decode()
    assert "limit of 50 MB" in server.ask("verify", file="a.pdf", content=content)["error"]["en"]


def test_an_uploads_name_is_no_path(server, outside):
    content = base64.b64encode(b"no report").decode()
    assert server.ask("verify", file=str(outside / "secret.md"), content=content)["error"]
    assert "31415" in (outside / "secret.md").read_text()


@pytest.mark.parametrize("what", ["open", "preview"])
@pytest.mark.parametrize(
    "body", ["", "[]", "{", '{"name": 1, "text": 2}', '{"other": ""}', b"\xff", "[" * 3000], ids=range(7)
)
def test_a_malformed_request_is_answered_in_words(server, what, body):
    response = server.request("POST", f"{server.prefix}api/{what}", body)
    assert response.status == 400 and json.loads(response.body)["error"]["ja"]


def test_a_python_file_in_the_folder_is_not_run(start, folder):
    for name in ("json.py", "signal.py", "derive.py", "yaml.py"):
        (folder / name).write_text("open('ran', 'w')")
    assert start().ask("preview", name="a.md", text=SHEET)["report"]["verdict"] == "ok"
    assert not (folder / "ran").exists()


def test_a_slow_calculation_blocks_nothing_and_ends_when_it_is_dropped(start):
    server = start()
    slow = "\n".join(["```calc", "x_0 = 1", *(f"x_{n + 1} = x_{n}{' + x_0/7' * 10}" for n in range(19_000)), "```"])
    assert server.ask("preview", name="a.md", text=SHEET)["report"]
    workers = psutil.Process(server.process.pid).children()
    waiting = server.send("POST", f"{server.prefix}api/preview", json.dumps({"name": "a.md", "text": slow}))
    assert server.ask("preview", name="a.md", text=SHEET)["report"]["verdict"] == "ok"
    waiting.close()
    assert any(psutil.wait_procs(workers, timeout=0.1)[0] for _ in range(1800))
    assert server.ask("preview", name="a.md", text=SHEET)["report"]["verdict"] == "ok"


def test_it_goes_on_after_its_workers_die_and_leaves_none_behind(start, tmp_path):
    (scratch := tmp_path / "scratch").mkdir()
    server = start(TMPDIR=str(scratch))
    assert server.ask("preview", name="a.md", text=SHEET)["report"]
    for each in (killed := psutil.Process(server.process.pid).children()):
        each.kill()
    psutil.wait_procs(killed, timeout=180)
    results = [server.ask("preview", name="a.md", text=SHEET) for _ in range(6)]
    assert all("report" in each or "stopped unexpectedly" in each["error"]["en"] for each in results)
    assert results[-1]["report"]
    workers = psutil.Process(server.process.pid).children()
    server.stop()
    assert not psutil.wait_procs(workers, timeout=180)[1]
    assert os.name == "nt" or not list(scratch.glob("derive-editor-*"))


def test_the_browser_is_started_without_the_key_on_its_command_line(server, visit, tmp_path, monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    door = _door(server.address, tmp_path)
    monkeypatch.undo()
    assert server.prefix.strip("/") not in door
    visit(door)("#sheets-dialog[open]").wait_for()


def test_bad_arguments_are_refused_before_anything_starts(cli, folder):
    (folder / "beam.md").write_text(SHEET)
    (folder / "beam.pdf").write_text("x")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        refusals = {
            ("baem.md",): "Did you mean beam.md",
            ("beam.pdf",): "is not a sheet",
            ("--port", port): f"port {port} cannot be used",
            ("--port", 70000, "--lang", "ja"): "ポート 70000 は使用できません",
        }
        for words, expected in refusals.items():
            ran = cli("edit", "--no-browser", *words)
            assert (ran.code, ran.out) == (2, "") and expected in ran.err


def test_nicegui_ships_every_part_of_codemirror_that_the_page_uses():
    exported = set(re.findall(r" as ([\w$]+)", (codemirror_folder() / "index.js").read_text(encoding="utf-8")))
    scripts = "".join(each.read_text(encoding="utf-8") for each in (resource("templates") / "editor").glob("*.js"))
    named = " ".join(re.findall(r'import \{(.*)\} from "./codemirror', scripts))
    used = {*re.findall(r"\w+", named), *re.findall(r"\bcm\.(\w+)", scripts)}
    assert {"basicSetup", "hoverTooltip"} <= used <= exported
