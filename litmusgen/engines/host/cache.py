"""The folder that keeps built programs between runs. Deleting it, even during a run, loses only time."""

import contextlib
import os
import shutil
import tempfile
from functools import cache
from pathlib import Path

from litmusgen.engines.toolchains import user_folder

_MOST_ENTRIES = 4000


@cache
def _stand_in() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="litmusgen-cache-")


def cache_folder() -> Path:
    """A temporary one if the user's cannot hold programs."""
    folder = user_folder("XDG_CACHE_HOME", ".cache") / "host"
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        if os.access(folder, os.W_OK) and not os.statvfs(folder).f_flag & getattr(os, "ST_NOEXEC", 0):
            return folder
    return Path(_stand_in().name)


def store(built: Path, keys: list[str]) -> None:
    """File one copy under every key. An entry appears whole or not at all, since other workers may look."""
    folder = cache_folder()
    staged = folder / f"new-{os.getpid()}-{keys[0]}"
    try:
        shutil.copy(built, staged)
        for key in keys:
            try:
                os.link(staged, folder / key)
            except FileExistsError:
                continue
            except OSError:  # a file system without hard links
                os.replace(shutil.copy(built, staged.with_suffix(".copy")), folder / key)
    finally:
        staged.unlink(missing_ok=True)
    _prune(folder)


def _prune(folder: Path) -> None:
    entries = list(os.scandir(folder))
    if len(entries) > _MOST_ENTRIES:
        with contextlib.suppress(FileNotFoundError):  # another worker is pruning too
            for entry in sorted(entries, key=lambda each: each.stat().st_mtime)[: _MOST_ENTRIES // 2]:
                os.unlink(entry)
