"""YAML as located values. It is built from parser events, so no tag can construct an object."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from litmusgen.errors import suggestion
from litmusgen.records import Record, record
from litmusgen.source import NOWHERE, Source, SourceError, Span

DEPTH = 20
WEIGHT = 1000


@record
class YamlValue(Record):
    """A scalar stays text until a field asks for a number, so `no` and `1e3` mean what they say."""

    source: Source
    span: Span
    data: str | list[YamlValue] | dict[str, YamlValue]
    key_span: Span = NOWHERE  # where its name is, in a mapping
    block: bool = False  # text that starts on the line after a `|`

    def error(self, message: str) -> SourceError:
        return self.source.error(self.span, message)

    def key_error(self, message: str) -> SourceError:
        return self.source.error(self.key_span if self.key_span.line else self.span, message)

    def _unexpected(self, wanted: str) -> SourceError:
        if isinstance(self.data, str):
            found = f"'{self.data[:40]}'" if self.data else "nothing"
        else:
            found = "a list" if isinstance(self.data, list) else "a mapping"
        return self.error(f"expected {wanted}, found {found}")

    def text(self) -> str:
        if not isinstance(self.data, str):
            raise self._unexpected("text (put quotes around text that starts with '{' or '[')")
        return self.data

    def integer(self, least: int, most: int) -> int:
        if isinstance(self.data, str) and re.fullmatch(r"[0-9]{1,9}", self.data) and least <= int(self.data) <= most:
            return int(self.data)
        raise self._unexpected(f"a whole number from {least} to {most}")

    def flag(self) -> bool:
        return self.word(("true", "false"), "truth value") == "true"

    def word(self, known: Collection[str], what: str) -> str:
        if self.text() not in known:
            raise self.error(_unknown(what, self.text(), known))
        return self.text()

    def entries(self) -> dict[str, YamlValue]:
        if not isinstance(self.data, dict):
            raise self._unexpected("a mapping of names to values")
        return self.data

    def fields(self, required: Collection[str], optional: Collection[str] = ()) -> dict[str, YamlValue]:
        for name, value in self.entries().items():
            if name not in required and name not in optional:
                raise value.key_error(_unknown("field", name, [*required, *optional]))
        for name in required:
            if name not in self.entries():
                raise self.key_error(f"the field '{name}' is missing")
        return self.entries()

    def options(self, may_be_empty: bool = False) -> list[tuple[YamlValue, int]]:
        """One option, a list of equally likely ones, or a mapping to their weights."""
        if isinstance(self.data, dict):
            found = [
                (YamlValue(each.source, each.key_span, name), each.integer(0, WEIGHT))
                for name, each in self.data.items()
            ]
        else:
            found = [(each, 1) for each in (self.data if isinstance(self.data, list) else [self])]
        if not may_be_empty and not any(weight for _, weight in found):
            raise self.error("expected at least one option with a weight above 0")
        return [(option, weight) for option, weight in found if weight]

    def words(self, known: Collection[str], what: str, may_be_empty: bool = False) -> dict[str, int]:
        return {option.word(known, what): weight for option, weight in self.options(may_be_empty)}

    def numbers(self, least: int, most: int) -> dict[int, int]:
        return dict(sorted((option.integer(least, most), weight) for option, weight in self.options()))

    def percentages(self, names: Collection[str]) -> dict[str, int]:
        return dict.fromkeys(names, 0) | {name: each.integer(0, 100) for name, each in self.fields((), names).items()}


def _unknown(what: str, name: str, known: Collection[str]) -> str:
    return f"unknown {what} '{name[:40]}'{suggestion(name, known) or '; expected one of ' + ', '.join(known)}"


class DocumentKind(NamedTuple):
    """Its limits hold with every alias expanded."""

    name: str
    characters: int
    values: int


TEMPLATE = DocumentKind("template", 65_536, 4000)


def read_document(source: Source, kind: DocumentKind = TEMPLATE) -> YamlValue:
    import yaml

    if len(source.text) > kind.characters:
        raise source.error(NOWHERE, f"longer than the limit of {kind.characters} characters for a {kind.name}")
    # The loader in C is many times quicker, and the one in Python has the better messages.
    loader = (
        getattr(yaml, "CSafeLoader", yaml.SafeLoader) if len(source.text) > TEMPLATE.characters else yaml.SafeLoader
    )
    try:
        return _Reader(source, kind, yaml.parse(source.text, loader)).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        context = f" ({error.context})" if error.context else ""
        raise source.error(
            Span(mark.line + 1, mark.column + 1) if mark else NOWHERE, f"bad YAML: {error.problem}{context}"
        ) from None
    except yaml.reader.ReaderError as error:
        raise source.error(source.span_at(error.position), "YAML does not allow this character") from None
    except (ValueError, OverflowError):
        raise source.error(NOWHERE, "bad YAML: an escape or a directive holds a number that is out of range") from None


class _Reader:
    def __init__(self, source: Source, kind: DocumentKind, events: Iterator[Any]) -> None:
        self.source, self.kind, self.events = source, kind, events
        self.anchors: dict[str, tuple[YamlValue, int, int]] = {}  # with how many values and characters it holds
        self.count = self.characters = 0

    def document(self) -> YamlValue:
        next(self.events)
        if _kind(next(self.events)) == "StreamEnd":
            raise self.source.error(Span(1, 1), f"the {self.kind.name} is empty; it starts with 'version: 1'")
        root = self._value(next(self.events), 0)
        next(self.events)
        if _kind(event := next(self.events)) != "StreamEnd":
            raise self.source.error(self._span(event), f"a {self.kind.name} is one YAML document")
        return root

    def _span(self, event: Any) -> Span:
        start = event.start_mark
        return Span(start.line + 1, start.column + 1, event.end_mark.index - start.index)

    def _value(self, event: Any, depth: int) -> YamlValue:
        span, kind, before = self._span(event), _kind(event), (self.count, self.characters)
        if kind == "Alias" and event.anchor not in self.anchors:
            raise self.source.error(span, f"no finished value has the anchor '{event.anchor[:40]}'")
        count, characters = self.anchors[event.anchor][1:] if kind == "Alias" else (1, len(getattr(event, "value", "")))
        self.count, self.characters = self.count + count, self.characters + characters
        if self.characters > self.kind.characters:
            raise self.source.error(
                span, f"more text than the limit of {self.kind.characters} characters, with aliases expanded"
            )
        if self.count > self.kind.values:
            raise self.source.error(span, f"more values than the limit of {self.kind.values}, with aliases expanded")
        if depth > DEPTH:
            raise self.source.error(span, f"nested deeper than the limit of {DEPTH}")
        if kind == "Alias":
            return self.anchors[event.anchor][0]
        if event.tag is not None:
            raise self.source.error(
                span, f"a {self.kind.name} cannot use YAML tags; put quotes around text that starts with '!'"
            )
        if kind == "Scalar":
            value = YamlValue(self.source, span, event.value, block=event.style == "|")
        else:
            items = []
            while not _kind(inner := next(self.events)).endswith("End"):
                items.append(self._value(inner, depth + 1))
            value = YamlValue(self.source, span, items if kind == "SequenceStart" else _mapping(items))
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before[0], self.characters - before[1]
        return value


def _kind(event: object) -> str:
    return type(event).__name__.removesuffix("Event")


def _mapping(items: list[YamlValue]) -> dict[str, YamlValue]:
    entries: dict[str, YamlValue] = {}
    for key, value in zip(items[::2], items[1::2], strict=True):
        if key.text() in entries:
            raise key.error(f"'{key.text()[:40]}' is given twice")
        entries[key.text()] = YamlValue(value.source, value.span, value.data, key.span, value.block)
    return entries.pop("<<").entries() | entries if "<<" in entries else entries
