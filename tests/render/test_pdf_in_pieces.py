"""A volume that is typeset in pieces and joined, against the same volume as Typst sets it whole."""

import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

from derive import version
from derive.plan.sheet import read_sheet
from derive.render.formats import render
from derive.render.pdf import document as pdf
from derive.render.pdf import pieces
from derive.render.pdf.elements import TypstEmitter
from derive.render.view.document import Document
from derive.working.steps import work_out_sheet
from tests.render.offices import write_everything

LABEL = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">Jq梁</text></svg>'
LETTERHEAD = """{% extends "default/report.typ.j2" %}
{% block style %}#set page(background: rotate(30deg, text(40pt, luma(230), "DRAFT"))){% endblock %}
{% block letterhead %}#set page(header: [Office 7 #h(1fr) #image("logo.svg")])
Our own first page #pagebreak() and our second{% endblock %}"""


@pytest.fixture
def volume(folder, write_sheet):
    """Each chapter has letters of its own in each font, so no two subsets number their glyphs alike."""
    (folder / "label.svg").write_text(LABEL, encoding="utf-8")
    lines = "F = 7.5 kN\nR = 6 kN\nk = sqrt(F/R)\ncheck F <= R  # bolt"
    sheets = [
        write_sheet(lines, "a.md", "`zé(x)` *quay* ![label](label.svg)", title="Joint (west)", project="Depot"),
        write_everything(folder),
        write_sheet(lines.replace("6", "9"), "c.md", "`Åñ)\\` *fjord* ![label](label.svg)", title="継手", lang="ja"),
    ]
    planned = map(read_sheet, sheets)
    return tuple(work_out_sheet(each.program, each.files) for each in planned)


@pytest.fixture
def in_pieces(monkeypatch):
    def start():
        monkeypatch.setattr(pdf, "MOST_STEPS_SET_WHOLE", 0)
        monkeypatch.setattr(pieces, "_STEPS_IN_A_PIECE", 10)
        monkeypatch.setattr(pieces, "_MARGINS_IN_A_PIECE", 2)

    return start


def both(document, in_pieces):
    Path("whole.pdf").write_bytes(render(document, ".pdf"))
    in_pieces()
    Path("joined.pdf").write_bytes(render(document, ".pdf"))
    return PdfReader("whole.pdf", strict=True), PdfReader("joined.pdf", strict=True)


def page_of(reader, destination):
    return reader.get_page_number(destination[0].get_object())


def links(reader):
    marks = ((n, mark.get_object()) for n, page in enumerate(reader.pages) for mark in page.annotations or ())
    return {(n, page_of(reader, mark["/Dest"]) if "/Dest" in mark else mark["/A"]["/URI"]) for n, mark in marks}


def bookmarks(reader, items):
    return [
        bookmarks(reader, each) if isinstance(each, list) else (each.title, reader.get_destination_page_number(each))
        for each in items
    ]


@pytest.mark.parametrize("template", [None, LETTERHEAD], ids=["ours", "extended"])
def test_the_pages_look_and_read_the_same(volume, in_pieces, folder, program, template):
    if template:
        (office := folder / "office").mkdir()
        (office / "report.typ.j2").write_text(template)
        (office / "logo.svg").write_text(LABEL, encoding="utf-8")
    whole, joined = both(Document(volume, template and office, "Book"), in_pieces)
    assert "/StructTreeRoot" in whole.root_object and "/StructTreeRoot" not in joined.root_object
    assert len(whole.pages) == len(joined.pages) > 5
    for name in ("whole", "joined"):
        ran = subprocess.run([program("pdftoppm"), "-r", "60", "-gray", f"{name}.pdf", name], capture_output=True)
        assert not ran.stderr.replace(b"Syntax Error: Suspects object is wrong type (boolean)\n", b"")
    pictures = zip(sorted(folder.glob("whole-*")), sorted(folder.glob("joined-*")), strict=True)
    for ours, theirs, (first, second) in zip(whole.pages, joined.pages, pictures, strict=True):
        words = [sorted(page.extract_text().replace(".", " ").split()) for page in (ours, theirs)]
        assert words[0] == words[1]
        if "Contents" not in words[0]:  # whose dots are drawn in another way
            # The parts of an accented letter, once they are one outline, are rounded together.
            assert ImageChops.difference(Image.open(first), Image.open(second)).getextrema()[1] <= 4, first.name


def test_links_bookmarks_and_the_record_hold_and_no_font_repeats(volume, in_pieces):
    document = Document(volume, name="Book")
    whole, joined = both(document, in_pieces)
    assert links(joined) == links(whole)
    assert bookmarks(joined, joined.outline) == bookmarks(whole, whole.outline)
    assert dict(joined.attachments) == {"derive-record.json": [document.record]}
    assert joined.metadata.title == "Book"
    data = Path("joined.pdf").read_bytes()
    assert data.count(b"/FontFile") == Path("whole.pdf").read_bytes().count(b"/FontFile") >= 5
    assert render(document, ".pdf") == data
    assert b"derive-record.json" in data  # by which it may be written over


@pytest.mark.parametrize("is_later", [False, True])
def test_it_verifies_unless_it_is_edited(volume, in_pieces, cli, monkeypatch, is_later):
    in_pieces()
    document, step = Document(volume[::2], name="Book"), TypstEmitter.step
    Path("true.pdf").write_bytes(render(document, ".pdf"))
    with monkeypatch.context() as patch:
        patch.setattr(TypstEmitter, "step", lambda *given: step(*given).replace('"NG"', '"OK"'))
        Path("false.pdf").write_bytes(render(document, ".pdf"))
    if is_later:
        monkeypatch.setattr(version, "RELEASE", "99.0.0")
        monkeypatch.setattr(pieces, "_STEPS_IN_A_PIECE", 1000)
    assert cli("verify", "true.pdf").code == 0
    ran = cli("verify", "false.pdf", "--lang=en")
    assert ran.code == 1 and "sheet 1, step 2" in ran.out


def test_a_template_that_knows_no_pieces_is_set_whole(volume, in_pieces, folder):
    (office := folder / "office").mkdir()
    (office / "report.typ.j2").write_text(
        "#set document(date: none)\n"
        '#let accent = blue\n#let quiet = gray\n#let contents() = outline()\n{% include "blocks.typ.j2" %}\n'
        "{% for part in document.parts %}#heading({{ part.title }})\n{{ draw(part) }}\n{% endfor %}"
    )
    both(Document(volume[::2], office), in_pieces)
    assert Path("whole.pdf").read_bytes() == Path("joined.pdf").read_bytes()


def test_progress_rises_to_the_end(volume, in_pieces):
    in_pieces()
    shares = []
    render(Document(volume, progress=shares.append), ".pdf")
    assert len(shares) > 3 and shares == sorted(shares) and shares[-1] == pytest.approx(1)


def test_an_unguarded_script_runs_once_and_gives_the_same_bytes(write_sheet, folder):
    write_sheet("\n".join(["a = 1 mm", *(f"x_{n} = {n + 2}*a" for n in range(45))]))
    script = 'import derive, sys\nprint("run")\nderive.sheet("sheet.md").batch({"a [mm]": range(1, 11)})'
    (folder / "job.py").write_text(f'{script}.save(sys.argv[1], steps="all")')
    for name in ("first.pdf", "second.pdf"):
        assert subprocess.run([sys.executable, "job.py", name], capture_output=True, text=True).stdout == "run\n"
    assert "/StructTreeRoot" not in PdfReader("first.pdf").root_object
    assert Path("first.pdf").read_bytes() == Path("second.pdf").read_bytes()
