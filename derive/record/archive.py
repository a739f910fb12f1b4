"""Word and Excel files: a zip of XML parts, read in memory and within a limit."""

import binascii
import posixpath
import re
import zipfile
import zlib
from base64 import b64decode
from functools import cached_property
from io import BytesIO
from urllib.parse import unquote
from xml.etree import ElementTree

from derive.errors import DeriveError
from derive.words import say

MAX_UNPACKED_BYTES = 200_000_000
MAX_PARTS = 20_000
_RECORD = "{urn:derive:record}record"
# A file saved as Strict Open XML has the same elements in other namespaces.
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/(?=main|math|relationships)")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError)


class _WithoutEntities(ElementTree.TreeBuilder):
    def doctype(self, name: str, pubid: str, system: str) -> None:
        raise damaged(say("a part declares a document type, which Office files never do"))


class Archive:
    def __init__(self, data: bytes) -> None:
        try:
            self.zip = zipfile.ZipFile(BytesIO(data))
        except _ZIP_FAULTS:
            raise damaged(say("the archive cannot be opened")) from None
        parts = self.zip.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            limit = say("{:g} MB or {} parts", MAX_UNPACKED_BYTES / 1000000.0, MAX_PARTS)
            raise DeriveError(
                say("the archive unpacks past the limit of {}", limit), say("Split the book into smaller ones.")
            )
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise DeriveError(say("this archive is not a Word or Excel file"), ASK_AGAIN)
        self.names = {unquote(part.filename).lower(): part.filename for part in parts}
        if len(self.names) < len(parts):
            raise damaged(say("two of its parts have one name"))

    @cached_property
    def main(self) -> str:
        """The document or the workbook. Office names its parts as it likes, so each is found by its relationship."""
        found = list(self.related("", "officeDocument").values())
        if len(found) != 1:
            raise DeriveError(say("this archive is not a Word or Excel file"), ASK_AGAIN)
        return found[0]

    def related(self, source: str, kind: str) -> dict[str, str]:
        """The parts of one kind that `source` refers to, by the relationship's id."""
        folder, name = posixpath.split(unquote(source).lower())
        listing = self.names.get(posixpath.join(folder, "_rels", f"{name}.rels"))
        found = {}
        for each in self.xml(listing) if listing else ():
            if each.get("Type", "").endswith(f"/{kind}") and each.get("TargetMode") != "External":
                path = posixpath.normpath(posixpath.join("/", folder, unquote(each.get("Target", "")))).lstrip("/")
                found[each.get("Id", "")] = self.names.get(path.lower(), path)
        return found

    def only(self, kind: str) -> ElementTree.Element:
        """The main part's styles, theme or the like; an empty element where it has none."""
        names = list(self.related(self.main, kind).values())
        return self.xml(names[0]) if names else ElementTree.Element(kind)

    def xml(self, name: str) -> ElementTree.Element:
        try:
            with self.zip.open(name) as part:  # never more than the size that was checked
                data = part.read(self.zip.getinfo(name).file_size + 1)
            data = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", data)
            return ElementTree.fromstring(data, ElementTree.XMLParser(target=_WithoutEntities()))
        except DeriveError:
            raise
        except (*_ZIP_FAULTS, LookupError, ElementTree.ParseError):
            raise damaged(say("its part {} cannot be read", name)) from None

    def record_element(self) -> ElementTree.Element | None:
        # LibreOffice keeps a workbook's custom XML, but not always the relationship to it.
        names = {name for name in self.names.values() if re.fullmatch(r"customXml/item\d+\.xml", name)}
        names.update(*(self.related(source, "customXml").values() for source in ("", self.main)))
        found = [root for root in map(self.xml, sorted(names)) if root.tag == _RECORD]
        if len(found) > 1:
            raise damaged(say("it holds more than one record"))
        return found[0] if found else None

    def record(self) -> str | None:
        element = self.record_element()
        try:
            return None if element is None else b64decode(element.text or "").decode()
        except (binascii.Error, ValueError):
            raise damaged(say("its record cannot be decoded")) from None


MAX_REPORT_BYTES = 200_000_000

ASK_AGAIN = say("Ask its author for the file as derive wrote it.")


def damaged(cause: str) -> DeriveError:
    return DeriveError(say("the report is cut short or damaged: {}", cause), ASK_AGAIN)
