"""Reads models, with the names that the engines supply to them."""

from __future__ import annotations

import os
import zlib
from functools import cache

from litmusgen.cat.graph import Check, Model, Sort
from litmusgen.engines.axiomatic.vocabularies import BASE_NAMES
from litmusgen.engines.results import is_assumption
from litmusgen.prebuilt import prebuilt
from litmusgen.resources import data_path

# What a dependency rule supplies; oracles/library/consume.cat says what each means.
CHAIN_NAMES = frozenset(
    {"chain", "chain-link", "chain-store", "chain-relay", "chain-promoted", "chain-barrier", "published"}
)
CARRIED_NAMES = frozenset({"carried-addr", "carried-data", "loop-exit", "implied-ctrl"})
SDEP_NAMES = frozenset({"sdep", "sdep-undecided"})  # see oracles/library/sdep.cat
UNDECIDED = "undecided-dependency"  # its flag
_SUPPLIED = BASE_NAMES | dict.fromkeys(CHAIN_NAMES | CARRIED_NAMES | SDEP_NAMES, Sort.RELATION)

_models: dict[tuple[str, str], Model] = {}


def is_reported(flag: Check) -> bool:
    """The others speak of the model or of the search for dependencies, and never reach a result."""
    return flag.name != UNDECIDED and not is_assumption(flag.name)


def read_model(path: str) -> Model:
    """Loaded again whenever a file that it was read from, or looked for, has changed."""
    from pathlib import Path

    from litmusgen.cat.load import load_model, text_if_present

    model = _models.get(key := (os.getcwd(), path))
    if model is None or any(text != text_if_present(file) for file, text in model.files.items()):
        model = _models[key] = load_model(Path(path), _SUPPLIED)
    return model


@cache
def builtin_model(file: str) -> Model:
    """From a file of oracles/models."""
    return prebuilt(prebuilt_name(file)) or read_model(data_path("oracles", "models", file))


def prebuilt_name(file: str) -> str:
    """A model depends on the supplied names too."""
    names = sorted([(name, sort is Sort.SET) for name, sort in _SUPPLIED.items()])
    return f"{file}-{zlib.crc32(str(names).encode()):08x}"
