"""Every snippet of the README and the manual runs, and the two languages keep in step.

A page's blocks run in order, in an empty folder, as they would for a user who has no checkout:
a block with title="path" is saved as that file; `calc` blocks add up to one sheet; `python` blocks share their
names; each `derive …` line of an `sh` block must exit 0, or as its `# exit N` says. Other blocks show output.
"""

import linecache
import re
import shlex
import warnings
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

import pytest
from markdown_it import MarkdownIt

import derive
from derive.website.content.manual import GROUPS, HOW_IT_IS_BUILT, anchors, manual_pages

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "site" / "docs"
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(DOCS.rglob("*.md"))]
IN_BOTH_LANGUAGES = [
    page for page in PAGES if "." not in page.stem and page.stem not in GROUPS[HOW_IT_IS_BUILT].split()
]
# The site writes these from the catalogue, and its own tests follow the links to them.
GENERATED = re.compile(r"(formulas|symbols|verification|gallery)(/.*|(\.ja)?\.md)")
RUNS_UNTIL_STOPPED = ("--watch", "serve", "edit")


def tokens(text):
    return MarkdownIt().enable("table").parse(text)


def blocks(page):
    return [token for token in tokens(page.read_text(encoding="utf-8")) if token.type == "fence"]


def links(text):
    parts = [part for token in tokens(text) for part in token.children or ()]
    targets = [part.attrGet("href") or part.attrGet("src") for part in parts if part.type in ("link_open", "image")]
    return [unquote(target) for target in targets if "://" not in target]


@pytest.fixture(scope="module")
def published():
    """Each page's text with its links as the site has them."""
    texts = {page: page.read_text(encoding="utf-8") for page in PAGES}
    for page in manual_pages(DOCS, ()):
        texts[DOCS / f"{page.stem}.ja.md"] = page.text.ja
    return texts


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_snippets_run(page, folder, cli):
    names, sheet = {"__name__": "__main__"}, ""
    for block in blocks(page):
        language = block.info.partition(" ")[0]
        if title := re.search(r'title="([^"]+)"', block.info):
            (folder / title[1]).parent.mkdir(parents=True, exist_ok=True)
            (folder / title[1]).write_text(block.content, encoding="utf-8")
        elif language == "markdown":
            (folder / "beam.md").write_text(block.content, encoding="utf-8")
            assert derive.sheet("beam.md").run().steps
        elif language == "calc":
            sheet += f"```calc\n{block.content}```\n"
            (folder / "page.md").write_text(sheet, encoding="utf-8")
            assert derive.sheet("page.md").run().items
        elif language == "python":
            # As in a notebook, so that derive.checked can read a function's source.
            file = f"<{page.name}:{block.map[0]}>"
            linecache.cache[file] = (0, None, block.content.splitlines(keepends=True), file)
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", derive.RangeWarning)
                exec(compile(block.content, file, "exec"), names)  # noqa: S102
        elif language == "sh":
            for line in block.content.replace("\\\n", " ").splitlines():
                words = shlex.split(line, comments=True)
                if words[:1] == ["derive"] and not set(words) & set(RUNS_UNTIL_STOPPED):
                    expected = re.search(r"# exit (\d)", line)
                    ran = cli(*words[1:])
                    assert ran.code == (int(expected[1]) if expected else 0), f"{line}\n{ran.err}"


@pytest.mark.parametrize("page", IN_BOTH_LANGUAGES, ids=lambda page: page.name)
def test_the_japanese_twin_has_the_same_headings_blocks_and_rows(page):
    def outline(path):
        found = tokens(path.read_text(encoding="utf-8"))
        counts = Counter(token.type for token in found)
        levels = [token.tag for token in found if token.type == "heading_open"]
        return {"headings": levels, "code blocks": counts["fence"], "table rows": counts["tr_open"]}

    assert outline(page.with_suffix(".ja.md")) == outline(page)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_page_and_a_heading(page, published):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = (page.parent / name).resolve() if name else page
        if target not in published:
            return target.exists() or (page.parent == DOCS and GENERATED.fullmatch(name))
        return not anchor or anchor in anchors(published[target])

    assert [link for link in links(published[page]) if not leads_somewhere(link)] == []


def test_a_japanese_page_links_to_the_japanese_heading(tmp_path):
    (tmp_path / "units.md").write_text("# Units\n## Unit systems\n## `num`, twice\n", encoding="utf-8")
    (tmp_path / "units.ja.md").write_text(
        "# 単位\n## 単位系\n## `num` の使い方\n"
        "[a](units.md#unit-systems) [b](units.md#num-twice) [c](models.md#ranges)",
        encoding="utf-8",
    )
    (page,) = manual_pages(tmp_path, ())
    assert links(page.text.ja) == ["units.ja.md#単位系", "units.ja.md#num-の使い方", "models.ja.md#ranges"]


def test_every_page_is_in_one_group():
    grouped = [stem for stems in GROUPS.values() for stem in stems.split()]
    assert sorted(grouped) == sorted(page.stem for page in DOCS.glob("*.md") if "." not in page.stem)


@pytest.mark.parametrize("page", [ROOT / "README.md", DOCS / "index.md"], ids=lambda page: page.name)
def test_the_contents_list_every_page(page):
    listed = {Path(link).stem for link in links(page.read_text(encoding="utf-8"))}
    assert {stem for stems in GROUPS.values() for stem in stems.split()} - listed <= {"index"}


@pytest.mark.parametrize("name", ["warnings.md", "warnings.ja.md"])
def test_one_page_lists_every_warning(name):
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "derive").rglob("*.py"))
    raised = set(re.findall(r'(?:Notice|\bdoubt)\(\s*"([a-z-]+)"', source))
    page = (DOCS / name).read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^\| `([a-z-]+)` \|", page)) == raised


@pytest.mark.parametrize(("name", "lang"), [("troubleshooting.md", "en"), ("troubleshooting.ja.md", "ja")])
def test_the_messages_that_troubleshooting_quotes_are_printed(name, lang, folder, cli, write_sheet):
    mistakes = [
        "L = 6\nw = 12 kN/m\nM = w*L^2/8\ncheck M <= 100 kN*m",
        "M = 1 kN*m\nQ = 1 kN\nx = M + Q\ncheck M <= Q",
        "w = 1\nL = 2\nM = wL",
        "w = 1\nL = 2\nM = w L",
        "b = 1\nb = 2",
        "F = 10 KN",
        "N = 2\nx = 20 N",
        "x = aij8.cracking_moment()",
        "x = interp(5, [1, 2], [1, 2])",
        'include "../other.md"',
    ]
    runs = [cli("report", write_sheet(lines), "--lang", lang) for lines in mistakes]
    write_sheet("L = 6 m")
    cli("report", "sheet.md", "-o", "open.docx", "-o", "edited.html")
    edited = (folder / "edited.html").read_bytes().replace(b"6000", b"7000")
    files = {"bare.md": b"L = 6 m", "odd.md": b"L = 6 m # \x81 ", "~$open.docx": b"", "edited.html": edited}
    for file, content in (files | {"bare.csv": b"mark,L\nG1,6", "other.csv": b"mark,x [m]\nG1,6"}).items():
        (folder / file).write_bytes(content)
    commands = [
        *("report beam.md", "report bare.md", "report odd.md", "report bare.csv", "report sheet.md #"),
        *(f"report sheet.md -o {output}" for output in ("open.docx", "sheet.md", "bare.csv/x.html")),
        *("batch sheet.md bare.csv", "batch sheet.md other.csv", "verify edited.html"),
    ]
    runs += [cli(*command.split(), "--lang", lang) for command in commands]
    printed = "".join(ran.out + ran.err for ran in runs)
    in_sheets, in_commands = (DOCS / name).read_text(encoding="utf-8").split("\n## ")[2:4]
    quoted = re.findall("`(.+?)`", "".join(re.findall(r"(?m)^\| (`.+?) \|", in_sheets + in_commands)))
    assert len(quoted) > 20
    assert [each for each in quoted if not re.search(".+".join(map(re.escape, each.split("…"))), printed)] == []


@pytest.mark.parametrize("sheet", sorted((ROOT / "examples").glob("*.md")), ids=lambda path: path.name)
def test_no_example_warns(sheet):
    assert derive.sheet(sheet).run().warnings == []
