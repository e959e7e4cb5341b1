"""Remembers the trees of short pieces of text. Tests repeat a few statements, parameters and equations endlessly."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from typing import Any, Generic, Protocol, TypeVar

from litmusgen import limits
from litmusgen.c import tree
from litmusgen.c.tokens import Tokens
from litmusgen.memo import Recent
from litmusgen.records import fields_of, generated
from litmusgen.source import Span

T = TypeVar("T")  # a node, or a tuple of them
_LONGEST = 2000  # characters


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
        if (known := self._known.renew(key)) and tokens.taken + known[2] < limits.TOKENS:
            found, there, count = known
            tokens.pass_over(ahead, count)
            return found if here == there else _moved(found, here.line - there.line, here.column - there.column)
        definitions, taken = parser.definitions, tokens.taken
        found = parse()
        if parser.is_plain and parser.definitions == definitions and tokens.ends_here(ahead, here):
            self._known.keep(key, (found, here, tokens.taken - taken))
        return found


class _Movers(dict[type, Callable[[Any, int, int], Any]]):
    """By the class of a node: what copies it to some lines and columns further on."""

    def __missing__(self, kind: type) -> Any:
        lines = ["twin = new(kind)", "line, column, length, _ = span = item.span"]
        lines.append("twin.span = new_span(Span, (line + down, column + right, length, '')) if line else span")
        for name in fields_of(kind).keys() - {"span"}:
            moved = "part and movers[type(part)](part, down, right)" if name in tree.branches(kind) else "part"
            lines += [f"part = item.{name}", f"twin.{name} = {moved}"]
        names = {"new": object.__new__, "new_span": tuple.__new__, "Span": Span, "kind": kind, "movers": self}
        return self.setdefault(kind, generated("item, down, right", [*lines, "return twin"], names))


def _moved(item: Any, down: int, right: int) -> Any:
    return _MOVERS[type(item)](item, down, right)


_MOVERS = _Movers(
    {
        tuple: lambda items, down, right: tuple([_moved(each, down, right) for each in items]),
        **dict.fromkeys((str, type(None)), lambda item, down, right: item),
    }
)
