"""Writes generated tests to a folder, under names that are safe anywhere, and loses no file of the user's."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from litmusgen.errors import LitmusgenError, printable
from litmusgen.syntax import tree
from litmusgen.syntax.printer import print_test

_LONGEST_STEM = 150


def write_tests(tests: Iterable[tree.Test], folder: Path, emit: str = "litmus", force: bool = False) -> list[Path]:
    """Writes nothing if a different file is in the way, unless forced. `emit` is "litmus" or "c"."""
    files = {folder / f"{test.name}.{emit}": file_text(test, emit).encode() for test in uniquely_named(tests)}
    if folder.exists() and not folder.is_dir():
        raise LitmusgenError(printable(f"{folder}: this is a file, and tests are written to a folder"))
    pending = {path: data for path, data in files.items() if not (path.is_file() and path.read_bytes() == data)}
    taken = [path for path in pending if os.path.lexists(path)]
    if taken and not force:
        others = f" (and {len(taken) - 1} more)" if len(taken) > 1 else ""
        problem = f"{taken[0]}{others}: a different file has this name, so nothing was written"
        raise LitmusgenError(printable(f"{problem}; choose another folder, or replace it with --force"))
    folder.mkdir(parents=True, exist_ok=True)
    for path, data in pending.items():
        # Half a test, left by a full disk or Ctrl-C, would be in the way of the next run.
        unfinished = folder / f".{os.getpid()}.unfinished"
        try:
            unfinished.write_bytes(data)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
    return list(files)


def uniquely_named(tests: Iterable[tree.Test]) -> Iterator[tree.Test]:
    """Each with a name that can be a file's, even where file names ignore case."""
    used: set[str] = set()
    for test in tests:
        stem = re.sub(r"^[-.+]|[^A-Za-z0-9_.+-]", "_", test.name)
        if len(stem) > _LONGEST_STEM:
            stem = f"{stem[: _LONGEST_STEM - 9]}.{hashlib.sha256(stem.encode()).hexdigest()[:8]}"
        name, number = stem, 1
        while name.lower() in used:
            number += 1
            name = f"{stem}.{number}"
        used.add(name.lower())
        yield replace(test, name=name)


def file_text(test: tree.Test, emit: str) -> str:
    if emit == "litmus":
        return print_test(test)
    from litmusgen.emit.standalone import standalone_program

    return standalone_program(test)
