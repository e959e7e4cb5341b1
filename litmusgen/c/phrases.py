"""Remembers the trees of short pieces of text. Tests repeat a few statements, parameters and equations endlessly."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from itertools import repeat
from typing import Any, Generic, Protocol, TypeVar

from litmusgen.c import tree
from litmusgen.c.tokens import Tokens
from litmusgen.memo import Recent
from litmusgen.records import copier
from litmusgen.source import Span

T = TypeVar("T")  # a node, or a tuple of them
_LONGEST = 2000  # characters
_SHAPES: dict[type, tuple[Callable[[Any], Any], tuple[str, ...]]] = {}


class Parser(Protocol):
    tokens: Tokens
    definitions: int  # grows with each thing that it keeps besides the tree that it returns

    @property
    def is_plain(self) -> bool:
        """No name has a meaning of the test's own that the parser must know."""


class Phrases(Generic[T]):
    def __init__(self, pattern: str, size: int) -> None:
        """The pattern guesses where a phrase ends. Nothing after a match may change how the match is parsed."""
        self._pattern = re.compile(pattern)
        self._known: Recent[Hashable, tuple[T, Span, int]] = Recent(size)  # with where it starts, and its tokens

    def parsed(self, parser: Parser, parse: Callable[[], T], context: Hashable = None) -> T:
        """What `parse` gives. `context` is all else that this depends on; for several lines, the first's number."""
        tokens = parser.tokens
        ahead = tokens.text_ahead(self._pattern)
        if ahead is None or not parser.is_plain or len(text := ahead[0]) > _LONGEST:
            return parse()
        key, here = (text, context, tokens.depth, tokens.in_function), tokens.current.span
        if known := self._known.renew(key):
            found, there, count = known
            tokens.pass_over(ahead, count)
            return found if here == there else _moved(found, here.line - there.line, here.column - there.column)
        definitions, taken = parser.definitions, tokens.taken
        found = parse()
        if parser.is_plain and parser.definitions == definitions and tokens.ends_here(ahead, here):
            self._known.keep(key, (found, here, tokens.taken - taken))
        return found


def _moved(item: Any, lines: int, columns: int) -> Any:
    kind: type = type(item)
    if kind is tuple:
        return tuple(map(_moved, item, repeat(lines), repeat(columns)))
    if kind is str or item is None:
        return item
    copy, branches = _SHAPES.get(kind) or _SHAPES.setdefault(kind, (copier(kind), tree.branches(kind)))
    twin = copy(item)
    line, column, length, _ = item.span
    if line:
        twin.span = tuple.__new__(Span, (line + lines, column + columns, length, ""))
    for name in branches:
        if child := getattr(item, name):
            setattr(twin, name, _moved(child, lines, columns))
    return twin
