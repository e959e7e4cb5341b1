"""Loads a template: a YAML file that names a generator and lists what it may use."""

from __future__ import annotations

import importlib
import os
from functools import cache
from pathlib import Path

from litmusgen.document import YamlValue, read_document
from litmusgen.errors import LitmusgenError, printable, suggestion
from litmusgen.generate.family import Family
from litmusgen.records import entity, replace
from litmusgen.resources import data_folder
from litmusgen.source import Source, SourceError, read_source

VERSION = 1
MOST_TESTS = 1_000_000
_DEFAULT_COUNT = 200

_GENERATORS = {
    "cycles": "Cycles",
    "chains": "Chains",
    "rcu": "Rings",
    "thin-air": "ThinAir",
    "assembly": "AssemblyCycles",
    "minimal": "MinimalTests",
    "operations": "Operations",
    "plain": "Plain",
}
_COMMON = ("version", "generator", "extends", "description", "count")
_MERGED = ("percent", "kinds", "publishers", "heads", "links", "tails", "bodies")


@entity
class Template:
    name: str
    generator: str
    description: str
    count: int  # how many tests `gen` writes unless told
    family: Family

    @property
    def dialect(self) -> str:
        return self.family.dialect


TemplateLike = Template | str | os.PathLike[str]


def builtin_names() -> list[str]:
    return sorted(path.stem for path in data_folder("templates").glob("*.yaml"))


def load_template(template: TemplateLike) -> Template:
    """A built-in name, or the path of a YAML file."""
    if isinstance(template, Template):
        return template
    name = os.fspath(template)
    if isinstance(template, str) and name in builtin_names():
        return _builtin(name)
    if os.path.exists(name) or os.sep in name or name.endswith((".yaml", ".yml")):
        return parse_template(read_source(name))
    hint = suggestion(name, builtin_names()) or f"; expected a YAML file or one of {', '.join(builtin_names())}"
    raise LitmusgenError(printable(f"unknown template '{name}'{hint}"))


@cache
def _builtin(name: str) -> Template:
    return parse_template(_builtin_source(name))


def _builtin_source(name: str) -> Source:
    return read_source(data_folder("templates") / f"{name}.yaml")


def parse_template(source: Source) -> Template:
    document = read_document(source)
    try:
        return _template(_extended(document))
    except SourceError as error:
        if str(error).startswith(printable(source.name)):
            raise
        inherited = document.entries()["extends"].error(
            "a field that comes from here does not suit the rest; override it"
        )
        raise SourceError(f"{inherited}\n{error}") from None


def _template(document: YamlValue) -> Template:
    generator = document.entries()["generator"].word(_GENERATORS, "generator")
    family = _family(generator)
    fields = document.fields(family.fields, _COMMON)
    description = fields["description"].text() if "description" in fields else ""
    count = fields["count"].integer(1, MOST_TESTS) if "count" in fields else _DEFAULT_COUNT
    return Template(Path(document.source.name).stem, generator, description, count, family(fields))


def _family(generator: str) -> type[Family]:
    module = importlib.import_module(f"litmusgen.generate.{generator.replace('-', '_')}.family")
    family: type[Family] = getattr(module, _GENERATORS[generator])
    return family


def _extended(document: YamlValue) -> YamlValue:
    """The document with the fields of the template that it extends."""
    fields = document.entries()
    if "version" not in fields:
        raise document.error(f"the field 'version' is missing; write 'version: {VERSION}'")
    if (version := fields["version"].integer(0, 999_999)) != VERSION:
        raise fields["version"].error(f"this litmusgen reads templates of version {VERSION}, not {version}")
    if "extends" not in fields:
        if "generator" not in fields:
            document.fields((), [*_COMMON, *(name for each in _GENERATORS for name in _family(each).fields)])
            raise document.error("expected 'extends' and the name of a built-in template, such as 'extends: cycles'")
        return document
    if "generator" in fields:
        raise fields["generator"].key_error("a template has either 'extends' or 'generator'")
    base = _extended(read_document(_builtin_source(fields["extends"].word(builtin_names(), "template")))).entries()
    merged = {name: _merge(base[name], fields[name]) for name in _MERGED if name in base and name in fields}
    return replace(document, data=base | fields | merged)


def _merge(base: YamlValue, change: YamlValue) -> YamlValue:
    if not isinstance(base.data, dict) or not isinstance(change.data, dict):
        return change
    changed = {name: _merge(base.data[name], each) if name in base.data else each for name, each in change.data.items()}
    return replace(change, data=base.data | changed)
