"""Reading users' files in any usual encoding, and writing outputs whole or not at all."""

import codecs
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path, PureWindowsPath
from typing import BinaryIO

from derive.errors import DeriveError, Location, did_you_mean, either, system_reason
from derive.frozen import frozen
from derive.words import say

PathLike = str | os.PathLike[str]
# An output, or what writes one that is too large to be copied about.
Content = bytes | Callable[[BinaryIO], None]

MAX_TEXT_BYTES = 2_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\ufffe\uffff]")
# What CP932 makes of EUC-JP or Western accents: private characters, or a lone kana or kanji among Latin letters.
# Seldom needed, and slow to compile.
_NOT_CP932 = "[\x80\ue000-\uf8ff]|[､･].[､･].[､･]"
_JAPANESE_WORD = "[\u3000-\u9fff\uff01-\uff9f]{2}|[\u0391-\u044f\u2010-\u33ff\uff01-\uff5e°±×÷]"


def read_bytes(path: PathLike, limit: int = MAX_TEXT_BYTES) -> bytes:
    file = Path(path)
    place = Location(str(path))
    try:
        if not file.exists():
            beside = [other.name for other in file.parent.iterdir()] if file.parent.is_dir() else []
            # Explorer hides extensions, and Notepad adds one.
            longer = sorted(name for name in beside if name.startswith(f"{file.name}."))
            hint = say("Did you mean {}?", either(longer[:3])) if longer else ""
            hint = hint or did_you_mean(file.name, beside, say("Check the path."))
            raise DeriveError(say("no such file"), hint, place)
        if not file.is_file():
            raise DeriveError(say("this is not a file"), say("Name a file, not a folder or a device."), place)
        if file.stat().st_size > limit:
            raise DeriveError(
                say("the file is over the limit of {:g} MB", limit / 1000000.0), say("Split it up."), place
            )
        return file.read_bytes()
    except OSError as error:
        raise DeriveError(
            say("cannot read the file: {}", system_reason(error)), say("Check its permissions."), place
        ) from None


def decode(data: bytes, file: str) -> str:
    """Text with LF line ends, from UTF-8, UTF-16, UTF-32 or Shift_JIS (CP932)."""
    hint = say("Save it as UTF-8. UTF-16 and Shift_JIS are read too.")
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and data[:4096].count(0) > len(data[:4096]) // 20:  # one stray NUL is no sign of UTF-16
        marked = "utf-16-le" if data[1:4096:2].count(0) >= data[0:4096:2].count(0) else "utf-16-be"
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        text = "" if marked else _shift_jis(data)
        if not text:
            place = Location(file, data.count(b"\n", 0, error.start) + 1)
            raise DeriveError(say("cannot tell the file's text encoding"), hint, place) from None
    text = text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        place = Location(file, text.count("\n", 0, control.start()) + 1)
        raise DeriveError(say("this is not plain text: it holds the code U+{:04X}", ord(control[0])), hint, place)
    return text


def _shift_jis(data: bytes) -> str:
    try:
        text = data.decode("cp932")
    except UnicodeDecodeError:
        return ""
    spaced_kanji = re.search(r"(?<![A-Za-z])[\u3041-\u9fff](?![A-Za-z])", text)
    return text if (re.search(_JAPANESE_WORD, text) or spaced_kanji) and not re.search(_NOT_CP932, text) else ""


def read_text(path: PathLike, limit: int = MAX_TEXT_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


@frozen
class Access:
    """The folders from which a sheet or a catalogue may read."""

    roots: tuple[Path, ...]

    @classmethod
    def of(cls, folders: Iterable[PathLike]) -> "Access":
        return cls(tuple(Path(folder).resolve() for folder in folders))

    def resolve(self, written: str, base: Path) -> Path:
        """The path that `written` names from the folder `base`, if it may be read."""
        path = base / written.replace("\\", "/")
        share = PureWindowsPath(written).drive.lower()
        # On Windows, merely resolving //host/share calls that host, and signs in there.
        is_elsewhere = len(share) > 2 and all(share != root.drive.lower() for root in self.roots)
        try:
            real = path if is_elsewhere else path.resolve()
        except (OSError, ValueError, RuntimeError):
            raise DeriveError(say("{!r} is not a usable path", written), say("Check its spelling.")) from None
        if is_elsewhere or not any(real.is_relative_to(root) for root in self.roots):
            raise DeriveError(
                say("{} lies outside the folders that may be read", written),
                say("Copy it beside the file that names it, or allow its folder: --allow {}", real.parent),
            )
        return path


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """A temporary file that takes the place of `path` only if the block ends well."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        if target.exists() and not target.is_file():
            raise DeriveError(say("this is not a file"), say("Give the output a file name."), Location(str(path)))
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield temporary
            if target.exists():
                shutil.copymode(target, temporary)
            os.replace(temporary, target)
        finally:
            temporary.unlink(missing_ok=True)
    except OSError as error:
        hint = say("Check the folder and the free space.")
        if isinstance(error, PermissionError):
            hint = say("If it is open in another program, close it there and try again.")
        raise DeriveError(say("cannot write the file: {}", system_reason(error)), hint, Location(str(path))) from None


def write_all(outputs: Mapping[Path, Content]) -> None:
    """Write every file in full before any takes the place of an older one."""
    for path in outputs:
        refuse_if_open_in_office(path)
    with ExitStack() as stack:
        for path, data in outputs.items():
            with stack.enter_context(replacing(path)).open("wb") as file:
                if callable(data):
                    data(file)
                else:
                    file.write(data)


def refuse_if_open_in_office(path: Path) -> None:
    """Outside Windows a file in use can be replaced, so look for the owner file that an office suite leaves."""
    owners = (f"~${path.name}", f"~${path.name[1:]}", f"~${path.name[2:]}", f".~lock.{path.name}#")
    for owner in owners:
        if os.path.exists(path) and os.path.exists(path.parent / owner):
            hint = say("Close it there and try again. If it is not open, delete {}.", owner)
            raise DeriveError(say("the file is open in another program"), hint, Location(str(path)))


def plain_text(text: str) -> str:
    if not isinstance(text, str):
        raise DeriveError(say("text is needed here, not {}", type(text).__name__), say('Write it like "b = 275 mm".'))
    return decode(text.encode(errors="replace").replace(b"\0", b"\x01"), "")
