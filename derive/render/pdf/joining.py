"""PDFs that Typst wrote, joined into one that holds each font and picture once.

Each object is written as soon as it is read. pypdf's own writer would keep every file that it was given.
"""

import re
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import sha256
from io import BytesIO
from struct import unpack
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.generic import IndirectObject, PdfObject, StreamObject, TextStringObject, read_object

from derive.render.pdf.merged_fonts import MergedFont, descriptor_of, family_of
from derive.render.pdf.typesetting import ELSEWHERE

# Typst names a font in each run of text, and writes no line break within a string.
_RUN = re.compile(rb"(/f\d+)( [\d.]+ Tf.*(?:\n.*)*?\nET)")
_OPENING = re.compile(rb"[\[(<]")
_RESOURCE = re.compile(rb"/[a-z]{1,2}\d+\b")
_OF_THE_FILE = ("/Lang", "/ViewerPreferences", "/AF")


class Place(NamedTuple):
    """A point on a page, in points from its lower left corner. `page` is the number of the page's object."""

    page: int
    x: float
    y: float

    def written(self) -> bytes:
        return b"[%d 0 R/XYZ %.2f %.2f 0]" % self


@dataclass
class Page:
    number: int
    height: float
    entries: dict[str, Any]
    resources: dict[str, dict[str, bytes]]
    contents: list[bytes]


class Bookmark(NamedTuple):
    title: bytes
    place: Place
    children: list["Bookmark"]


class _Recoding(dict[bytes, bytes]):
    """Runs of text in a subset, each as it is written in the merged font. Most of them recur."""

    def __init__(self, codes: list[int]) -> None:
        self.codes = [b"%04X" % code for code in codes]

    def __missing__(self, run: bytes) -> bytes:
        self[run] = b"".join(
            each if isinstance(each, bytes) else b"<%s>" % b"".join([self.codes[code] for code in each])
            for each in _parsed(run)
        )
        return self[run]


@dataclass
class Copy:
    """One file while it is read. `copied` holds what stands for each of its objects in the joined file."""

    reader: PdfReader
    copied: dict[int, bytes] = field(default_factory=dict)
    pages: list[Page] = field(default_factory=list)
    recodings: dict[int, _Recoding] = field(default_factory=dict)


def _reference(number: int) -> bytes:
    return b"%d 0 R" % number


def _written(value: Any) -> bytes:
    """Bytes stand as they are, and a str is a name."""
    if type(value) is dict:
        return b"<<%s>>" % b"".join(b"%s %s" % (key.encode(), _written(each)) for key, each in value.items())
    if type(value) is list:
        return b"[%s]" % b" ".join(map(_written, value))
    if isinstance(value, TextStringObject) and re.fullmatch(r"[\w.-]+", value, re.ASCII):
        return b"(%s)" % value.encode()  # the record's name, by which a report is known, is not to be escaped
    if isinstance(value, PdfObject):
        value.write_to_stream(output := BytesIO())
        return output.getvalue()
    return value if isinstance(value, bytes) else str(value).encode()


@lru_cache(maxsize=20_000)
def _parsed(run: bytes) -> list[tuple[int, ...] | bytes]:
    """A run of text as the codes of its glyphs, and all that stands between them."""
    found: list[tuple[int, ...] | bytes] = []
    stream, done = BytesIO(run), 0
    while opening := _OPENING.search(run, stream.tell()):
        stream.seek(opening.end() if opening[0] == b"[" else opening.start())
        read: Any = {} if opening[0] == b"[" else read_object(stream, None)
        if not isinstance(read, dict):
            codes = read.original_bytes
            found += [run[done : opening.start()], unpack(f">{len(codes) // 2}H", codes)]
            done = stream.tell()
    return [*found, run[done:]]


class Joiner:
    def __init__(self) -> None:
        self.file = BytesIO()
        self.file.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")
        self.offsets: list[int] = []
        self.known: dict[bytes, bytes] = {}
        self.fonts: dict[str, tuple[int, MergedFont, list[dict[str, Any]]]] = {}
        self.places: dict[str, Place] = {}
        self.tree = self._reserve()

    def read(self, reader: PdfReader, kept: slice) -> Copy:
        """Copy some of a file's pages. They take their places in `finish`."""
        piece = Copy(reader)
        pages: list[Any] = list(reader.pages)[kept]
        numbers = [self._reserve() for _ in pages]
        piece.copied = {page.indirect_reference.idnum: _reference(n) for page, n in zip(pages, numbers, strict=True)}
        for page, number in zip(pages, numbers, strict=True):
            entries = self._entries(page, piece, "/Parent", "/Resources", "/Contents")
            kinds = ((kind, named) for kind, named in page["/Resources"].items() if kind != "/ProcSet")
            resources = {kind: self._entries(named.get_object(), piece) for kind, named in kinds}
            content = self._recoded(page["/Contents"], page["/Resources"], piece)
            piece.pages.append(Page(number, float(page.mediabox.height), entries, resources, [content]))
        return piece

    def keep(self, piece: Copy) -> list[Page]:
        """The pages of a piece, with their contents written out."""
        for page in piece.pages:
            page.contents = [self._stream(page.contents[0])]
        return piece.pages

    def overprint(self, pages: Sequence[Page], piece: Copy) -> None:
        """Draw each page of a piece over one of `pages`."""
        for page, over in zip(pages, piece.pages, strict=True):
            page.contents.append(self._stream(_RESOURCE.sub(rb"\g<0>m", over.contents[0])))
            for kind, named in over.resources.items():
                page.resources.setdefault(kind, {}).update({f"{name}m": each for name, each in named.items()})

    def bookmarks(self, piece: Copy) -> list[Bookmark]:
        def under(parent: Any) -> Iterator[Bookmark]:
            item = parent.get("/First")
            while item is not None:
                item = item.get_object()
                page, _, x, y, _ = item["/Dest"]
                if page.idnum in piece.copied:
                    place = Place(int(piece.copied[page.idnum].split()[0]), x, y)
                    yield Bookmark(_written(item["/Title"]), place, list(under(item)))
                item = item.get("/Next")

        root = piece.reader.root_object
        return list(under(root["/Outlines"])) if "/Outlines" in root else []

    def finish(self, pages: Sequence[Page], bookmarks: Sequence[Bookmark], front: Copy) -> bytes:
        """The file, with the title, the language and the attachments of `front`."""
        for page in pages:
            resources = self._shared(_written(page.resources))
            own = {"/Parent": _reference(self.tree), "/Resources": resources, "/Contents": page.contents}
            self._put(page.number, page.entries | own)
        kids = [_reference(page.number) for page in pages]
        self._put(self.tree, {"/Type": "/Pages", "/Count": len(pages), "/Kids": kids})
        for number, font, patterns in self.fonts.values():
            self._put(number, self._font(font, *patterns))
        root: Any = front.reader.root_object
        catalog = {"/Type": "/Catalog", "/Pages": _reference(self.tree), "/Outlines": self._outline(bookmarks)}
        catalog |= {key: self._copy(root.raw_get(key), front) for key in _OF_THE_FILE if key in root}
        files = {"/EmbeddedFiles": self._copy(root["/Names"].raw_get("/EmbeddedFiles"), front)}
        trailer: dict[str, Any] = {"/Root": self._shared(_written(catalog | {"/Names": files}))}
        trailer["/Info"] = self._copy(front.reader.trailer.raw_get("/Info"), front)
        return self._closed(trailer)

    def _closed(self, trailer: dict[str, Any]) -> bytes:
        start, identity = self.file.tell(), f"<{sha256(self.file.getbuffer()).hexdigest()[:32]}>"
        self.file.write(b"xref\n0 %d\n0000000000 65535 f \n" % (len(self.offsets) + 1))
        self.file.writelines(b"%010d 00000 n \n" % at if at else b"0000000000 65535 f \n" for at in self.offsets)
        trailer |= {"/Size": len(self.offsets) + 1, "/ID": [identity, identity]}
        self.file.write(b"trailer\n%s\nstartxref\n%d\n%%%%EOF\n" % (_written(trailer), start))
        return self.file.getvalue()

    def _reserve(self) -> int:
        self.offsets.append(0)
        return len(self.offsets)

    def _put(self, number: int, value: Any) -> bytes:
        self.offsets[number - 1] = self.file.tell()
        self.file.write(b"%d 0 obj\n%s\nendobj\n" % (number, _written(value)))
        return _reference(number)

    def _shared(self, body: bytes) -> bytes:
        """A reference to this object, which is written only once."""
        if (key := sha256(body).digest()) not in self.known:
            self.known[key] = self._put(self._reserve(), body)
        return self.known[key]

    def _stream(self, data: bytes, entries: Mapping[str, Any] = {}, is_packed: bool = False) -> bytes:
        if not is_packed:
            data, entries = zlib.compress(data), {**entries, "/Filter": "/FlateDecode"}
        return self._shared(b"%s\nstream\n%s\nendstream" % (_written({**entries, "/Length": len(data)}), data))

    def _entries(self, source: Any, piece: Copy, *left_out: str) -> dict[str, Any]:
        kept = (key for key in source if key not in left_out)
        return {str(key): self._copy(source.raw_get(key), piece) for key in kept}

    def _copy(self, value: Any, piece: Copy) -> bytes:
        if isinstance(value, IndirectObject):
            if value.idnum not in piece.copied:
                piece.copied[value.idnum] = self._copy_object(value.get_object(), value.idnum, piece)
            return piece.copied[value.idnum]
        if isinstance(value, dict):
            return _written(self._entries(value, piece))
        return _written([self._copy(each, piece) for each in value] if isinstance(value, list) else value)

    def _copy_object(self, source: Any, number: int, piece: Copy) -> bytes:
        if isinstance(source, StreamObject):
            if "/Resources" in source:  # a drawing, which may hold text
                content = self._recoded(source, source["/Resources"], piece)
                return self._stream(content, self._entries(source, piece, "/Filter", "/Length"))
            return self._stream(StreamObject.get_data(source), self._entries(source, piece), is_packed=True)
        kind = source.get("/Subtype") if isinstance(source, dict) else None
        if kind == "/Type0":
            return self._merge(source, number, piece)
        if kind != "/Link":
            return self._shared(self._copy(source, piece))
        entries, address = self._entries(source, piece), str(source["/A"].get("/URI")) if "/A" in source else ""
        if address.startswith(ELSEWHERE):
            entries = self._entries(source, piece, "/A", "/Contents")
            entries["/Dest"] = self.places[address.removeprefix(ELSEWHERE)].written()
        return self._put(self._reserve(), entries)  # no two pages may share a link

    def _merge(self, font: Any, number: int, piece: Copy) -> bytes:
        if (name := family_of(font)) not in self.fonts:
            patterns = [
                self._entries(font["/DescendantFonts"][0].get_object(), piece, "/FontDescriptor", "/W"),
                self._entries(descriptor_of(font), piece, "/FontFile2", "/FontFile3", "/CIDSet"),
            ]
            self.fonts[name] = self._reserve(), MergedFont.like(font), patterns
        piece.recodings[number] = _Recoding(self.fonts[name][1].add(font))
        return _reference(self.fonts[name][0])

    def _recoded(self, stream: Any, resources: Any, piece: Copy) -> bytes:
        """A stream of content, with the codes that its glyphs have in the merged fonts."""
        fonts: dict[bytes, _Recoding | None] = {}
        for name, font in resources["/Font"].items() if "/Font" in resources else ():
            self._copy(font, piece)
            fonts[name.encode()] = piece.recodings.get(font.idnum)
        cut = _RUN.split(stream.get_data())
        for at in range(1, len(cut), 3):
            if (recoding := fonts[cut[at]]) is not None:
                cut[at + 1] = recoding[cut[at + 1]]
        return b"".join(cut)

    def _font(self, font: MergedFont, descendant: dict[str, Any], descriptor: dict[str, Any]) -> dict[str, Any]:
        name, is_postscript = font.subset_name(), descendant["/Subtype"] == b"/CIDFontType0"
        program = font.program()
        kind = {"/Subtype": "/CIDFontType0C"} if is_postscript else {"/Length1": len(program)}
        descriptor |= {"/FontName": name, "/FontBBox": list(font.box)}
        descriptor["/FontFile3" if is_postscript else "/FontFile2"] = self._stream(program, kind)
        descendant |= {"/BaseFont": name, "/FontDescriptor": self._shared(_written(descriptor))}
        return {
            "/Type": "/Font",
            "/Subtype": "/Type0",
            "/BaseFont": name + "-Identity-H" * is_postscript,
            "/Encoding": "/Identity-H",
            "/DescendantFonts": [self._shared(_written(descendant | {"/W": [0, font.widths()]}))],
            "/ToUnicode": self._stream(font.to_unicode()),
        }

    def _outline(self, bookmarks: Sequence[Bookmark]) -> bytes:
        root = self._reserve()
        return self._put(root, {"/Type": "/Outlines", **self._branches(bookmarks, root), "/Count": len(bookmarks)})

    def _branches(self, bookmarks: Iterable[Bookmark], parent: int) -> dict[str, Any]:
        """Write the bookmarks under one, and give that one's entries. A negative count folds them away."""
        numbered = [(self._reserve(), each) for each in bookmarks]
        for index, (number, each) in enumerate(numbered):
            entries = {"/Title": each.title, "/Parent": _reference(parent), "/Dest": each.place.written()}
            for key, beside in (("/Prev", index - 1), ("/Next", index + 1)):
                entries |= {key: _reference(numbered[beside][0])} if 0 <= beside < len(numbered) else {}
            self._put(number, entries | self._branches(each.children, number))
        if not numbered:
            return {}
        return {"/First": _reference(numbered[0][0]), "/Last": _reference(numbered[-1][0]), "/Count": -len(numbered)}
