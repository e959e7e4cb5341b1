"""The parts of a dependency chain, as a template gives them."""

from __future__ import annotations

import re

from litmusgen.document import WEIGHT, YamlValue
from litmusgen.generate.snippets import Snippet
from litmusgen.records import Record, entity, record

_KIND_SNIPPETS = ("type", "root", "published", "payload", "place")
_STEP_SNIPPETS = ("fields", "globals", "helpers", "prepare", "code", "value", "after", "close", "bystander")
_OF_TEST = ("atomic", "mark", "n", "target")
_OF_STEP = (*_OF_TEST, "type", "root", "published", "head", "value", "result", "payload", "read")


@record
class Carrier(Record):
    """A kind of value that a chain can carry, such as a pointer or an index."""

    name: str
    snippets: dict[str, Snippet]

    @classmethod
    def read(cls, name: str, value: YamlValue) -> Carrier:
        fields = value.fields(_KIND_SNIPPETS)
        return cls(name, {key: Snippet(each, (*_OF_TEST, "value")) for key, each in fields.items()})


@entity
class Fragment:
    """A publisher, a head, a link or a tail."""

    name: str
    definition: YamlValue
    snippets: dict[str, Snippet]
    weight: int
    takes: str | None  # a kind, or any
    gives: str | None  # a kind, or the one that it took
    marked: bool | None  # None follows the test
    atomic: bool  # needs an atomic payload
    target: str | None  # the object that the value leads to from here on
    thread: bool  # its value is loaded by a new thread, which goes on with the chain
    stores: bool  # a tail that overwrites the payload, and so has no result

    def accepts(self, kind: str, atomic: bool) -> bool:
        return self.takes in (None, kind) and (atomic or not self.atomic)


def read_steps(section: YamlValue, role: str, kinds: dict[str, Carrier]) -> list[Fragment]:
    steps = [_read_step(name, value, role, kinds) for name, value in section.entries().items()]
    return [step for step in steps if step.weight]


def checked_name(name: str, value: YamlValue) -> str:
    """The name becomes part of the names of tests and files."""
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,39}", name):
        raise value.key_error("a name has at most 40 letters, digits, '-' and '_'")
    return name


def _read_step(name: str, value: YamlValue, role: str, kinds: dict[str, Carrier]) -> Fragment:
    required, extra = {
        "publisher": (("code",), ()),
        "head": (("value",), ("marked", "target")),
        "link": ((), ("gives", "marked", "target", "thread")),
        "tail": (("code",), ("stores",)),
    }[role]
    snippets = [key for key in _STEP_SNIPPETS if role in ("head", "link") or key not in ("value", "after")]
    fields = value.fields(required, (*snippets, "weight", "takes", "atomic", *extra))
    for key in ("gives", "thread"):
        if key in fields and "value" not in fields:
            raise fields[key].key_error(f"a link with '{key}' needs a 'value'")
    if "value" not in fields and "code" not in fields:
        raise value.key_error("a link needs a 'value' or some 'code'")
    flags = {key: fields[key].flag() for key in ("marked", "atomic", "thread", "stores") if key in fields}
    takes, gives = (fields[key].word(kinds, "kind") if key in fields else None for key in ("takes", "gives"))
    return Fragment(
        checked_name(name, value),
        value,
        {key: Snippet(fields[key], _OF_STEP) for key in snippets if key in fields},
        fields["weight"].integer(0, WEIGHT) if "weight" in fields else 2,
        takes,
        gives,
        flags.get("marked"),
        flags.get("atomic", False),
        fields["target"].text() if "target" in fields else None,
        flags.get("thread", False),
        flags.get("stores", False),
    )


def read_globals(value: YamlValue) -> Snippet:
    return Snippet(value, _OF_TEST)
