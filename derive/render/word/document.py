"""A report as a Word document, with equations that Word edits."""

from io import BytesIO
from itertools import zip_longest
from pathlib import Path

from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.section import _Footer, _Header
from lxml.etree import tostring

from derive.render import office
from derive.render.view.document import Document
from derive.render.view.volume import paged
from derive.render.word.base import NAMESPACES, open_base
from derive.render.word.body import TAB, Body, field, run

_BODY_MARK = b"<!--body-->"
_LATER_SETTINGS = ("w:hdrShapeDefaults", "w:footnotePr", "w:endnotePr", "w:compat", "w:docVars", "w:rsids", "m:mathPr")


def write(document: Document) -> bytes:
    template = _template(document)
    base = open_base(template, document.header.paper, document.is_compact)
    body, word = Body(document, base), base.word
    drawn = ["".join(body.part(paged(part))) for part in document.parts]
    has_heads = _mark_pages(document, body, with_title=template is None)
    ends = _chapter_sections(document, body) if has_heads and len(drawn) > 2 else []
    blocks = "".join(text + end for text, end in zip_longest(drawn, ends, fillvalue=""))
    if len(drawn) > 2:
        _ask_for_page_numbers(word)
    properties = word.core_properties
    properties._element.clear()  # a template's author and dates are not the report's
    properties.title = office.printable(document.title)[:255]
    properties.author = office.printable(document.header.author)[:255]
    properties.language = document.lang
    main, output = word.part.partname.lstrip("/"), BytesIO()
    _leave_room_for_body(word)
    word.save(output)
    parts = office.unpacked(output.getvalue())
    parts[main] = parts[main].replace(_BODY_MARK, blocks.encode())
    return office.sealed(parts, main, document.record)


def _template(document: Document) -> Path | None:
    if document.folder is None:
        return document.template
    return next(filter(Path.is_file, (document.folder / f"report.{end}" for end in ("docx", "dotx"))), None)


def _leave_room_for_body(word: WordFile) -> None:
    """The body goes in as text: as a tree, a long report's would take many times the memory."""
    root = parse_xml(f"<w:document {NAMESPACES}><w:body>{_BODY_MARK.decode()}</w:body></w:document>")
    root[0].append(word.element.body.sectPr)
    word.part._element = root


def _mark_pages(document: Document, body: Body, with_title: bool) -> bool:
    """The fingerprint goes under every kind of page, with the page number unless the template prints its own.

    Says whether the head of every page is ours alone.
    """

    def paragraph(style: str, content: str) -> BaseOxmlElement:
        return parse_xml(f"<w:body {NAMESPACES}>{body.paragraph(style, content, body.right_tab())}</w:body>")[0]

    word = body.base.word
    section = word.sections[-1]
    pages = [(section.header, section.footer)]
    if section.different_first_page_header_footer:
        pages.append((section.first_page_header, section.first_page_footer))
    if word.settings.odd_and_even_pages_header_footer:
        pages.append((section.even_page_header, section.even_page_footer))
    for header, footer in pages:
        if footer.is_linked_to_previous:
            footer._element.clear()
        # An earlier report can serve as a template.
        for part in (header, footer):
            for old in [] if part.is_linked_to_previous else part.paragraphs:
                if old._p.style in (body.base.styles["CalcHeader"], body.base.styles["CalcRecord"]):
                    with_title |= part is header
                    part._element.remove(old._p)
        if with_title:
            if header.is_linked_to_previous:
                header._element.clear()
            header._element.append(paragraph("CalcHeader", run(document.running_head)))
        content = run(f"{document.say['record']} {document.fingerprint}")
        if not any(_has_page_number(part) for part in (header, footer) if not part.is_linked_to_previous):
            content += TAB + field("PAGE", "1") + run(" / ") + field("NUMPAGES", "1")
        footer._element.append(paragraph("CalcRecord", content))
    return with_title and len(pages) == 1 and len(section.header._element) == 1


def _chapter_sections(document: Document, body: Body) -> list[str]:
    """The ends of all parts but the last, each a section with its title overhead.

    A STYLEREF field would need no sections, but LibreOffice 7 leaves it empty.
    """
    main, setup = body.base.word.part, body.base.word.sections[-1]._sectPr
    reference, ends = setup.xpath("w:headerReference[@w:type='default']")[0], []
    for part in document.parts[1:]:
        ends.append(body.paragraph("CalcGap", "", tostring(setup, encoding="unicode")))
        head = body.paragraph("CalcHeader", run(document.running_head) + TAB + run(part.title), body.right_tab())
        name = PackURI(f"/word/header-{part.anchor}.xml")
        header = Part(name, CONTENT_TYPE.WML_HEADER, f"<w:hdr {NAMESPACES}>{head}</w:hdr>".encode(), main.package)
        reference.set(qn("r:id"), main.relate_to(header, RELATIONSHIP_TYPE.HEADER))
    return ends


def _ask_for_page_numbers(word: WordFile) -> None:
    """Only Word knows its pages. With this setting it offers to number the contents and the index on opening."""
    settings = word.settings.element
    if settings.find(qn("w:updateFields")) is None:
        settings.insert_element_before(parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>'), *_LATER_SETTINGS)


def _has_page_number(part: _Header | _Footer) -> bool:
    instructions = part._element.xpath(".//*[local-name()='instrText']/text() | .//@*[local-name()='instr']")
    return any(instruction.upper().split()[:1] == ["PAGE"] for instruction in instructions)
