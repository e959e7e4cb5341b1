"""The built-in models and their table, as they were read when litmusgen was installed.

Reading a model takes several times as long as answering a small test. After a change to a model, or to the code that
reads one, nothing is found here, and the files are read as usual.
"""

from __future__ import annotations

import os
import pickle
from collections.abc import Mapping
from functools import cache
from typing import Any

from litmusgen.resources import PACKAGE, checksum, data_path

FOLDER = os.path.join(PACKAGE, "data", "prebuilt")


@cache
def _edition() -> str:
    folders = data_path("oracles"), data_path("oracles", "models"), data_path("oracles", "library")
    return checksum((*folders, os.path.join(PACKAGE, "cat")), (".cat", ".bell", "models.toml", ".py"))


def prebuilt(name: str) -> Any:
    """None if there is none that is up to date."""
    try:
        with open(os.path.join(FOLDER, f"{name}-{_edition()}.pickle"), "rb") as file:
            return pickle.loads(file.read())
    except (OSError, EOFError, pickle.UnpicklingError):
        return None


def save(values: Mapping[str, object]) -> None:
    """In place of all earlier ones."""
    os.makedirs(FOLDER, exist_ok=True)
    for name in os.listdir(FOLDER):
        os.remove(os.path.join(FOLDER, name))
    for name, value in values.items():
        with open(os.path.join(FOLDER, f"{name}-{_edition()}.pickle"), "wb") as file:
            pickle.dump(value, file)
