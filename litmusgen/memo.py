"""Small caches. Tests come in families, and several oracles ask about each in turn."""

from __future__ import annotations

import functools
from collections import deque
from collections.abc import Callable, Hashable
from typing import ParamSpec, TypeVar
from weakref import WeakValueDictionary

K = TypeVar("K")
V = TypeVar("V")
P = ParamSpec("P")


class Recent(dict[K, V]):
    """A dictionary that forgets its oldest entries."""

    def __init__(self, size: int) -> None:
        self.size = size

    def keep(self, key: K, value: V) -> V:
        if len(self) >= self.size:
            for old in list(self)[: 1 + self.size // 8]:  # finding the first key grows slow if they go one by one
                del self[old]
        self[key] = value
        return value

    def renew(self, key: K) -> V | None:
        """As `get`, and the entry counts as new."""
        if (value := self.pop(key, None)) is not None:
            self[key] = value
        return value


def by_identity(size: int) -> Callable[[Callable[[K], V]], Callable[[K], V]]:
    """As `lru_cache`, for a function of a tree. Trees are slow to hash, and equal ones may differ in their spans."""

    def decorate(function: Callable[[K], V]) -> Callable[[K], V]:
        known: Recent[int, tuple[K, V]] = Recent(size)  # each keeps its argument alive

        @functools.wraps(function)
        def remembered(item: K) -> V:
            return (known.renew(id(item)) or known.keep(id(item), (item, function(item))))[1]

        return remembered

    return decorate


def while_alive(latest: int) -> Callable[[Callable[P, V]], Callable[P, V]]:
    """As `lru_cache`, for results that may be large. It holds the latest few, and finds any that others hold."""

    def decorate(function: Callable[P, V]) -> Callable[P, V]:
        alive: WeakValueDictionary[Hashable, V] = WeakValueDictionary()
        held: deque[V] = deque(maxlen=latest)

        @functools.wraps(function)
        def remembered(*given: P.args, **named: P.kwargs) -> V:
            if (found := alive.get(key := (*given, *named.items()))) is None:
                held.append(found := function(*given, **named))
                alive[key] = found
            return found

        return remembered

    return decorate
