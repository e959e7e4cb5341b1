"""The files of generated tests: names that are safe anywhere, and their text."""

import re
from collections.abc import Iterable, Iterator

from litmusgen.c import tree
from litmusgen.files import digest
from litmusgen.languages import print_test
from litmusgen.records import replace

_LONGEST_STEM = 150


def uniquely_named(tests: Iterable[tree.Test]) -> Iterator[tree.Test]:
    """Each with a name that can be a file's, even where file names ignore case."""
    used: set[str] = set()
    for test in tests:
        stem = re.sub(r"^[-.+]|[^A-Za-z0-9_.+-]", "_", test.name)
        if len(stem) > _LONGEST_STEM:
            stem = f"{stem[: _LONGEST_STEM - 9]}.{digest(stem)[:8]}"
        name, number = stem, 1
        while name.lower() in used:
            number += 1
            name = f"{stem}.{number}"
        used.add(name.lower())
        yield replace(test, name=name)


def file_text(test: tree.Test, emit: str) -> str:
    if emit == "litmus":
        return print_test(test)
    from litmusgen.c.emit.standalone import standalone_program

    return standalone_program(test)
