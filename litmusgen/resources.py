"""Where the data that ships with litmusgen is."""

from __future__ import annotations

import os
import zlib
from functools import cache
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from pathlib import Path

PACKAGE = os.path.dirname(os.path.realpath(__file__))
Data = Literal["oracles", "templates", "corpus"]


def data_path(name: Data, *parts: str) -> str:
    """A wheel holds these folders inside the package; a checkout holds them beside it."""
    inside = os.path.join(PACKAGE, "data", name)
    return os.path.join(inside if os.path.isdir(inside) else os.path.join(os.path.dirname(PACKAGE), name), *parts)


@cache
def data_folder(name: Data) -> Path:
    from pathlib import Path  # slow to load, and a small run needs none

    return Path(data_path(name))


def checksum(folders: tuple[str, ...], endings: tuple[str, ...]) -> str:
    """Of these files. What is built from them has it in its name, so that an old build is never taken for a new one."""
    total = 0
    for folder in folders:
        for name in sorted(each for each in os.listdir(folder) if each.endswith(endings) and each[0] != "."):
            with open(f"{folder}{os.sep}{name}", "rb", buffering=0) as file:
                total = zlib.crc32(name.encode() + file.read(), total)
    return f"{total:08x}"
