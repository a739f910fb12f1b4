"""Building again whenever a file is saved. Polling works the same on network drives and with every editor."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from derive.cli.terminal import Terminal
from derive.errors import DeriveError
from derive.words import say

INTERVAL = 0.2
# A folder is watched up to so many files, the nearest first.
_MOST_FILES = 2000
_LOCK_PREFIXES = ("~$", ".~lock.")

Stamps = dict[Path, tuple[int, int, int]]


class Watcher:
    """`build` adds each file or folder that it reads to the set that it is given."""

    def __init__(
        self, build: Callable[[set[Path]], object], sources: Iterable[Path], outputs: Iterable[Path], terminal: Terminal
    ) -> None:
        self.terminal = terminal
        self.build, self.sources = build, {path.resolve() for path in sources}
        self.outputs = {path.resolve() for path in outputs}
        self.watched = set(self.sources)
        self.stamps: Stamps | None = None
        self.blocked = ""

    def run(self) -> None:
        self.terminal.tell(say("Watching for changes. Ctrl+C stops."))
        while True:
            self.poll()
            time.sleep(INTERVAL)

    def poll(self) -> bool:
        """Build if anything has changed, or if an output was in use last time. Returns whether it did."""
        stamps = self._stamps(self.watched)
        is_retry = stamps == self.stamps
        if is_retry and not self.blocked:
            return False
        if is_retry:
            time.sleep(4 * INTERVAL)
        elif self.stamps is not None:
            stamps = self._settled(stamps)
            print(f"\n{time.strftime('%H:%M:%S')}", flush=True)
        started, read = time.time_ns(), set(self.sources)
        try:
            self.build(read)
            self.watched, self.blocked = read, ""
        except DeriveError as error:
            if not (is_retry and str(error) == self.blocked):
                self.terminal.complain(error)
            at_fault = Path(error.location.file).resolve() if error.location and error.location.file else None
            self.blocked = str(error) if at_fault in self.outputs else ""
            # The cure may be a file that does not exist yet, or one that the build never reached.
            near = [path for path in (*self.sources, at_fault) if path and not path.is_dir() and not self.blocked]
            self.watched |= read | {*near, *(path.parent for path in near)}
        sys.stdout.flush()
        # A save during the build must still count as a change.
        after = self._stamps(self.watched)
        self.stamps = {
            path: stamps.get(path) or ((0, 0, 0) if started < stamp[0] <= time.time_ns() else stamp)
            for path, stamp in after.items()
        }
        return True

    def _settled(self, stamps: Stamps) -> Stamps:
        """An editor may empty or remove a file just before it writes it."""
        for _ in range(10):
            time.sleep(INTERVAL / 4)
            earlier, stamps = stamps, self._stamps(self.watched)
            if stamps == earlier:
                break
        return stamps

    def _stamps(self, paths: Iterable[Path]) -> Stamps:
        stamps = {}
        for root in paths:
            for path in islice(_files_under(root), _MOST_FILES) if os.path.isdir(root) else [root]:
                try:
                    status = path.stat()
                except OSError:
                    continue
                if path not in self.outputs and not _is_own_log(status):
                    stamps[path] = (status.st_mtime_ns, status.st_size, status.st_ino)
        return stamps


def _is_own_log(status: os.stat_result) -> bool:
    """Where the messages are redirected to a watched folder, printing one must not start another build."""
    for descriptor in (1, 2):
        try:
            if os.path.samestat(status, os.fstat(descriptor)):
                return True
        except OSError:
            continue
    return False


def _files_under(root: Path) -> Iterator[Path]:
    folders = [root]
    for folder in islice(folders, _MOST_FILES):
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
        except OSError:
            continue
        for entry in entries:
            if entry.name.startswith((".", *_LOCK_PREFIXES)) or entry.name.endswith("~"):
                continue
            if entry.is_dir(follow_symlinks=False):
                folders.append(Path(entry.path))
            else:
                yield Path(entry.path)
