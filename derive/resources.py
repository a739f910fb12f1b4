"""Where data lies: what ships with the package, and the sources of a catalogue."""

from pathlib import Path

from derive.errors import DeriveError
from derive.files import PathLike
from derive.words import say

_PACKAGE = Path(__file__).parent


def resource(folder: str) -> Path:
    """`formulas`, `templates`, `schemas`, `site` or `examples`: in the wheel, else beside a checkout."""
    packaged = _PACKAGE / "data" / folder
    return packaged if packaged.is_dir() else _PACKAGE.parent / folder


def source_folders(catalogue: PathLike) -> list[Path]:
    """The sources in a folder, which may itself be one."""
    folder = Path(catalogue)
    if (folder / "source.yaml").is_file():
        return [folder.resolve() if folder.name in ("", "..") else folder]
    found = sorted(path.parent for path in folder.glob("*/source.yaml"))
    if not found:
        hint = say("A catalogue is a folder with a source.yaml, or a folder of such folders.")
        if folder.is_dir():
            raise DeriveError(say("the catalogue {} holds no source.yaml", catalogue), hint)
        raise DeriveError(say("the catalogue {} is not a folder", catalogue), hint)
    return found
