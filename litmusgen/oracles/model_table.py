"""The table of built-in models."""

from __future__ import annotations

from functools import cache

from litmusgen import prebuilt
from litmusgen.engines.axiomatic.definitions import prebuilt_name, read_model
from litmusgen.records import Record, record, replace
from litmusgen.resources import data_folder, data_path

_TABLE = "models.toml"


@record
class Row(Record):
    file: str  # in oracles/models; or a path, for a user's own model
    description: str
    chains: str = "c11"  # the dependency rule


@cache
def model_table() -> dict[str, Row]:
    return {name: Row(**row) for name, row in (prebuilt.prebuilt(_TABLE) or _rows()).items()}


def _rows() -> dict[str, dict[str, str]]:
    import tomllib

    return tomllib.loads((data_folder("oracles") / _TABLE).read_text(encoding="utf-8"))


def prebuild() -> None:
    """For the build hook."""
    rows = _rows()
    files = {row["file"] for row in rows.values()}
    models = {prebuilt_name(file): read_model(data_path("oracles", "models", file)) for file in files}
    # Their warnings are never shown, and would name the folder of the build.
    prebuilt.save({_TABLE: rows} | {name: replace(model, warnings=()) for name, model in models.items()})
