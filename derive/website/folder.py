"""The output folder. A build replaces only what an earlier build put there."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from derive.errors import DeriveError, Location, system_reason
from derive.words import say

# Lists the top-level names that a build made, one a line.
MARKER = ".derive-site"


def require_usable(folder: Path) -> None:
    """Hidden entries, such as the .git of a fresh clone, do not make a folder someone else's."""
    place = Location(str(folder))
    try:
        nearest = next(each for each in (folder, *folder.absolute().parents) if os.path.lexists(each))
        if not nearest.is_dir():
            raise DeriveError(
                say("{} is not a folder", nearest.name), say("Name a new or empty folder with -o."), place
            )
        is_unmarked = nearest == folder and not (folder / MARKER).is_file()
        if is_unmarked and (foreign := sorted(name for name in os.listdir(folder) if not name.startswith("."))):
            message = say("this folder holds {}, and derive site build did not make it", foreign[0])
            raise DeriveError(message, say("Nothing was changed. Name a new or empty folder with -o."), place)
    except OSError as error:
        raise DeriveError(
            say("cannot read the folder: {}", system_reason(error)), say("Check its permissions."), place
        ) from None


def publish(site: Path, folder: Path) -> None:
    """Put the finished `site` in `folder`. On any failure the folder is left as it was."""
    require_usable(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _staging(folder) as staging:
            new, old = Path(staging, "new"), Path(staging, "old")
            shutil.copytree(site, new, copy_function=shutil.copyfile)
            old.mkdir()
            names = sorted(os.listdir(new))
            (new / MARKER).write_text("".join(f"{name}\n" for name in names), encoding="utf-8")
            ours = _made_earlier(folder)
            if clashing := [name for name in names if name not in ours and os.path.lexists(folder / name)]:
                message = say("the site would overwrite {}, which derive site build did not make", clashing[0])
                raise DeriveError(message, say("Move it out of the folder."), Location(str(folder)))
            _move_all(
                [(folder / name, old / name) for name in ours]
                + [(new / name, folder / name) for name in (MARKER, *names)]
            )
    except OSError as error:
        hint = say("Check the folder and the free space, and close any program that has the site open.")
        raise DeriveError(say("cannot write the site: {}", system_reason(error)), hint, Location(str(folder))) from None


@contextmanager
def _staging(folder: Path) -> Iterator[Path]:
    """Not mkdtemp: on Windows what is made in its folder stays readable by the owner alone, even once moved out."""
    staging = folder / f"{MARKER}-{secrets.token_hex(4)}"
    staging.mkdir()
    try:
        yield staging
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _made_earlier(folder: Path) -> list[str]:
    marker = folder / MARKER
    listed = {MARKER, *marker.read_text(encoding="utf-8", errors="replace").splitlines()} if marker.is_file() else ()
    return [name for name in os.listdir(folder) if name in listed]


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done: list[tuple[Path, Path]] = []
    try:
        for origin, target in moves:
            os.rename(origin, target)
            done.append((origin, target))
    except BaseException:
        for origin, target in reversed(done):
            os.rename(target, origin)
        raise
