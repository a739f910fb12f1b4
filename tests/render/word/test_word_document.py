from zipfile import ZIP_DEFLATED, ZipFile

import docx
import pytest
from docx.shared import Mm, Pt
from pypdf import PdfReader

import derive
from derive.render.office import packed
from tests.render.offices import HOSTILE, convert, parts, word_text, write_everything

BEAM = "L = 6 m\nw = 12 kN/m\nM = w*L^2/8 -> kN*m\ncheck M <= 60 kN*m"


@pytest.fixture
def office_template(folder):
    """As a Japanese Word saves one: its own style ids, a letterhead, B5 paper and a different first page."""
    template = docx.Document()
    template.styles["Heading 2"].style_id = "2"
    template.styles["Heading 2"].font.size = Pt(19)
    template.styles["Title"].delete()
    template.add_paragraph("old body")
    section = template.sections[0]
    section.page_width, section.page_height = Mm(182), Mm(257)
    section.header.paragraphs[0].text = "構造設計室"
    section.different_first_page_header_footer = True
    template.add_section()
    template.save("office.docx")
    return folder / "office.docx"


def footers(path):
    return [word_text(path, name) for name in parts(path) if name.startswith("word/footer")]


def test_equations_headings_and_tables_are_words_own(folder):
    derive.sheet(write_everything(folder)).run().save("out.docx")
    word = docx.Document("out.docx")
    styles = {paragraph.text: paragraph.style.name for paragraph in word.paragraphs}
    assert [styles[text] for text in ("Slab & beam, 100 % _checked_", "Loads", "Lists")] == [
        f"Heading {level}" for level in (1, 2, 3)
    ]
    assert ["left", "centre", "right"] in [[cell.text for cell in table.rows[0].cells] for table in word.tables]
    body = parts("out.docx")["word/document.xml"]
    for tag in ("m:f", "m:rad", "m:sSub", "m:nary", "m:acc", "m:m", "m:d", "w:numPr", "w:strike"):
        assert f"<{tag}>".encode() in body or f"<{tag}/>".encode() in body
    assert (len(word.inline_shapes), body.count(b"<asvg:svgBlip")) == (5, 2)
    assert b'w:eastAsia="Yu Gothic"' in parts("out.docx")["word/styles.xml"]


@pytest.mark.parametrize("text", HOSTILE)
def test_text_stays_text(calculate, text):
    calculate(f'a = "{text}"  # {text}', title=text).save("out.docx")
    assert word_text("out.docx").count(text) == 3


def test_an_offices_template_keeps_its_styles_header_and_page(calculate, office_template):
    calculate(BEAM).save("out.docx", template=office_template)
    word = docx.Document("out.docx")
    (section,) = word.sections
    assert (round(section.page_width.mm), section.header.paragraphs[0].text) == (182, "構造設計室")
    heading = next(paragraph for paragraph in word.paragraphs if paragraph.text == "Summary of checks")
    assert (heading.style.style_id, heading.style.font.size.pt) == ("2", 19)
    assert "old body" not in word_text("out.docx")
    assert ["Record " in footer for footer in footers("out.docx")] == [True, True]
    assert b"urn:derive:record" in parts("out.docx")["customXml/item2.xml"]


def test_a_dotx_in_a_template_folder_is_used(calculate, office_template, folder):
    package = parts(office_template)
    package["[Content_Types].xml"] = package["[Content_Types].xml"].replace(b".document.main", b".template.main")
    (folder / "ours").mkdir()
    (folder / "ours" / "report.dotx").write_bytes(packed(package))
    calculate(BEAM).save("out.docx", template="ours")
    assert docx.Document("out.docx").sections[0].header.paragraphs[0].text == "構造設計室"


def test_an_earlier_report_as_template_leaves_nothing_of_itself(calculate, folder):
    derive.sheet(write_everything(folder)).run().save("old.docx")
    calculation = calculate(BEAM, title="New")
    calculation.save("plain.docx")
    calculation.save("out.docx", template="old.docx")
    assert sorted(parts("out.docx")) == sorted(parts("plain.docx"))
    assert len(footers("out.docx")[0].splitlines()) == 1
    assert word_text("out.docx", "word/header1.xml") == "New"


@pytest.mark.parametrize("fault", ["empty", "truncated", "bad xml", "workbook"])
def test_a_broken_template_is_named(cli, write_sheet, office_template, folder, fault):
    sheet = write_sheet(BEAM)
    cli("report", sheet, "-o", "other.xlsx")
    broken = {
        "empty": b"",
        "truncated": office_template.read_bytes()[:5000],
        "bad xml": packed(parts(office_template) | {"word/styles.xml": b"<a"}),
        "workbook": (folder / "other.xlsx").read_bytes(),
    }
    office_template.write_bytes(broken[fault])
    ran = cli("report", sheet, "-o", "out.docx", "--template", "office.docx")
    assert ran.code == 2 and "office.docx: the template is damaged" in ran.err
    assert not (folder / "out.docx").exists()


def test_a_template_that_unpacks_too_far_is_refused(calculate, office_template):
    with ZipFile(office_template, "a", ZIP_DEFLATED) as archive:
        archive.writestr("word/media/huge.bin", bytes(51_000_000))
    with pytest.raises(derive.DeriveError, match="limit of 50 MB"):
        calculate(BEAM).save("out.docx", template=office_template)


def test_libreoffice_sets_every_page_with_its_fingerprint(program, cli, folder, examples):
    office = program("soffice", "libreoffice")
    cli("report", write_everything(folder), examples / "starter_ja.md", "-o", "book.docx")
    fingerprint = footers("book.docx")[0].split()[1][:16]
    (pdf,) = convert(office, ["book.docx"], "pdf", folder)
    pages = [page.extract_text() for page in PdfReader(pdf).pages]
    assert len(pages) >= 4 and all(fingerprint in page for page in pages)
    assert "検定結果一覧" in pages[-1] + pages[-2]
    assert not any("¿" in page for page in pages)  # its mark for an equation that it cannot read
