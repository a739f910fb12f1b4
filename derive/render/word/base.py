"""The document that a report is written into: a blank one, or an office's own with its body emptied."""

import re
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import docx
from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.styles import CT_Styles
from docx.parts.numbering import NumberingPart
from docx.shared import Mm

from derive.errors import DeriveError, Location
from derive.files import read_bytes
from derive.render import office
from derive.render.pictures.images import Picture
from derive.resources import resource
from derive.words import say

MAX_TEMPLATE_BYTES = 50_000_000
NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")

# Parts that only the template's own body used.
_BODY_PARTS = re.compile(r"/(image|hyperlink|chart|oleObject|package|aFChunk|comments\w*|diagram\w+)$")
_LEAST_ROOM = 2000
_PAPERS = {"A4": {"page_width": 210.0, "page_height": 297.0}, "Letter": {"page_width": 215.9, "page_height": 279.4}}
_MARGINS = {"left_margin": 18, "right_margin": 18, "top_margin": 22, "bottom_margin": 22}
_MARGINS |= {"header_distance": 11, "footer_distance": 11, "gutter": 0}
_NARROW_MARGINS = {
    "right_margin": 12,
    "top_margin": 15,
    "bottom_margin": 15,
    "header_distance": 8,
    "footer_distance": 8,
}


@dataclass
class Base:
    """`styles` gives the document's own id for each id of templates/word/styles.xml. Lengths are in twips.

    `own` are the ids of those that an office's template defines itself.
    """

    word: WordFile
    styles: dict[str, str]
    width: int
    height: int
    last_list: int
    own: frozenset[str] = frozenset()
    media: dict[bytes, str] = field(default_factory=dict)

    def link(self, address: str) -> str:
        return self.word.part.relate_to(address, RELATIONSHIP_TYPE.HYPERLINK, is_external=True)

    def embed(self, picture: Picture) -> tuple[str, str]:
        """The relationships of the raster and, if there is one, of the drawing."""
        raster = self._medium(picture.raster, picture.extension, "jpeg" if picture.extension == "jpg" else "png")
        return raster, self._medium(picture.svg, "svg", "svg+xml") if picture.svg else ""

    def _medium(self, data: bytes, extension: str, subtype: str) -> str:
        if data not in self.media:
            name = PackURI(f"/word/media/report{len(self.media) + 1}.{extension}")
            part = Part(name, f"image/{subtype}", data, self.word.part.package)
            self.media[data] = self.word.part.relate_to(part, RELATIONSHIP_TYPE.IMAGE)
        return self.media[data]

    def new_list(self, start: int | None, indent: int) -> int:
        """The id of a numbering that counts from `start`, or has bullets."""
        self.last_list += 1
        kind, mark = ("bullet", "•") if start is None else ("decimal", "%1.")
        definition, use = parse_xml(
            f'<w:numbering {nsdecls("w")}><w:abstractNum w:abstractNumId="{self.last_list}"><w:lvl w:ilvl="0">'
            f'<w:start w:val="{start or 0}"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{mark}"/>'
            f'<w:pPr><w:ind w:left="{indent}" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum>'
            f'<w:num w:numId="{self.last_list}"><w:abstractNumId w:val="{self.last_list}"/></w:num></w:numbering>'
        )
        # Word wants every definition before the first use.
        numbering = self.word.part.numbering_part.element
        numbering.insert_element_before(definition, "w:num", "w:numIdMacAtCleanup")
        numbering.insert_element_before(use, "w:numIdMacAtCleanup")
        return self.last_list


def open_base(template: Path | None, paper: str, is_compact: bool) -> Base:
    """A template keeps its own paper and margins."""
    page = _PAPERS[paper] | _MARGINS | (_NARROW_MARGINS if is_compact and template is None else {})
    if template is None:
        return _prepared(docx.Document(BytesIO(_blank())), page, is_template=False)
    data, place = read_bytes(template, MAX_TEMPLATE_BYTES), Location(str(template))
    try:
        with ZipFile(BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_TEMPLATE_BYTES:
                message = say("the template unpacks to over the limit of {:g} MB", MAX_TEMPLATE_BYTES / 1e6)
                raise DeriveError(message, say("Delete its body and large pictures."), place)
        parts = office.unpacked(data)
        parts[office.CONTENT_TYPES] = parts[office.CONTENT_TYPES].replace(b".template.main+", b".document.main+")
        return _prepared(docx.Document(BytesIO(office.packed(parts))), page, is_template=True)
    except DeriveError:
        raise
    except Exception:  # each layer, from the zip to the page setup, fails in its own way
        hint = say("Open it in Word and save it as a Word Document (.docx), without a password or macros.")
        raise DeriveError(say("the template is damaged, or is not a Word document"), hint, place) from None


def _shipped_styles() -> bytes:
    return (resource("templates") / "word" / "styles.xml").read_bytes()


def _blank() -> bytes:
    types = f'<Default Extension="rels" ContentType="{CONTENT_TYPE.OPC_RELATIONSHIPS}"/>'
    namespace = "http://schemas.openxmlformats.org/package/2006/content-types"
    parts = {office.CONTENT_TYPES: f'<Types xmlns="{namespace}">{types}</Types>'.encode()}
    # Without this setting Word opens the file in compatibility mode.
    mode = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    body = f"<w:document {NAMESPACES}><w:body/></w:document>"
    settings = f"<w:settings {nsdecls('w')}><w:compat>{mode}</w:compat></w:settings>"
    office.add_part(parts, "word/document.xml", CONTENT_TYPE.WML_DOCUMENT_MAIN, body.encode())
    office.add_part(parts, "word/styles.xml", CONTENT_TYPE.WML_STYLES, _shipped_styles())
    office.add_part(parts, "word/settings.xml", CONTENT_TYPE.WML_SETTINGS, settings.encode())
    office.relate(parts, "", "rId1", "officeDocument", "word/document.xml")
    office.relate(parts, "word/document.xml", "rId1", "styles", "styles.xml")
    office.relate(parts, "word/document.xml", "rId2", "settings", "settings.xml")
    return office.packed(parts)


def _prepared(word: Any, page: dict[str, float], is_template: bool) -> Base:
    _empty(word)
    section = word.sections[-1]
    for name, millimetres in page.items():
        if getattr(section, name) is None:
            setattr(section, name, Mm(millimetres))
    if not any(each.reltype == RELATIONSHIP_TYPE.NUMBERING for each in word.part.rels.values()):
        numbering = parse_xml(f"<w:numbering {nsdecls('w')}/>")
        part = NumberingPart(PackURI("/word/numbering.xml"), CONTENT_TYPE.WML_NUMBERING, numbering, word.part.package)
        word.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    width = section.page_width.twips - section.left_margin.twips - section.right_margin.twips - section.gutter.twips
    height = section.page_height.twips - abs(section.top_margin.twips) - abs(section.bottom_margin.twips)
    lists = word.part.numbering_part.element.xpath("w:abstractNum/@w:abstractNumId | w:num/@w:numId")
    margins = [word.part.related_parts[key].element for key in word.element.body.xpath("w:sectPr/*/@r:id[../@w:type]")]
    if min(width, height) < _LEAST_ROOM or not all(each.tag in (qn("w:hdr"), qn("w:ftr")) for each in margins):
        raise ValueError("unusable page setup")
    had = {style.styleId for style in word.styles.element.style_lst if is_template}
    styles = _completed_styles(word.styles.element)
    own = frozenset(name for name, used in styles.items() if used in had)
    return Base(word, styles, width, height, max(map(int, lists), default=0), own)


def _empty(word: WordFile) -> None:
    """Keep the last section's page setup, with the headers and footers that it inherits."""
    body = word.element.body
    last = body.get_or_add_sectPr()
    for reference in reversed(body.xpath("w:p//w:headerReference | w:p//w:footerReference")):
        if all(own.get(qn("w:type")) != reference.get(qn("w:type")) for own in last.findall(reference.tag)):
            last.insert(0, reference)
    body.clear_content()
    in_use = last.xpath("*/@r:id")
    for key, each in list(word.part.rels.items()):
        is_record = each.reltype == RELATIONSHIP_TYPE.CUSTOM_XML and (
            office.RECORD_NAMESPACE.encode() in each.target_part.blob
        )
        is_spare = each.reltype == RELATIONSHIP_TYPE.HEADER and key not in in_use
        if each.reltype == RELATIONSHIP_TYPE.HEADER and "/header-sheet" in each.target_part.partname:
            each.target_part.partname = PackURI(f"/word/header-{key}.xml")  # a volume's, whose name is wanted again
        if is_record or is_spare or _BODY_PARTS.search(each.reltype):
            del word.part.rels[key]


def _completed_styles(styles: CT_Styles) -> dict[str, str]:
    """Add the styles that are missing. They are matched by name, since a Japanese Word gives them other ids."""
    by_name = {(style.name_val or "").lower(): style.styleId for style in styles.style_lst}
    taken, shipped = {style.styleId for style in styles.style_lst}, parse_xml(_shipped_styles())
    ids = {}
    for style in shipped.findall(qn("w:style")):
        own, name = style.styleId, style.name_val.lower()
        ids[own] = by_name.get(name) or (f"Derive{own}" if own in taken else own)
        if name not in by_name:
            style.styleId = ids[own]
            for reference in style.xpath("w:basedOn | w:next"):
                reference.set(qn("w:val"), ids[reference.get(qn("w:val"))])
            styles.append(style)
    return ids
