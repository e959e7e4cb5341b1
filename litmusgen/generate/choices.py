"""Where a generator's decisions come from: a seed, Hypothesis, or a walk through every possibility."""

import bisect
import itertools
import random
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T")


class Choices(ABC):
    """Generators list the simplest option first, since Hypothesis shrinks toward it."""

    @abstractmethod
    def index(self, weights: Sequence[int]) -> int:
        """A position in the weights, of which there are at least two, all positive."""

    def weighted(self, options: Mapping[T, int]) -> T:
        possible = list(itertools.compress(options, weights := options.values()))
        return possible[self.index(list(filter(None, weights))) if len(possible) > 1 else 0]

    def pick(self, options: Sequence[T]) -> T:
        return options[self.index([1] * len(options)) if len(options) > 1 else 0]

    def chance(self, percent: int) -> bool:
        return self.weighted({False: 100 - percent, True: percent})


class SeededChoices(Choices):
    """Calls `Random.random` alone: the one method whose sequence Python promises not to change."""

    def __init__(self, seed: int | random.Random) -> None:
        # As text, because Random ignores the sign of a number.
        self._random = seed if isinstance(seed, random.Random) else random.Random(str(seed))

    def index(self, weights: Sequence[int]) -> int:
        totals = list(itertools.accumulate(weights))
        return bisect.bisect(totals, int(self._random.random() * totals[-1]))


class _Replay(Choices):
    """Follows a path, and then takes each first option."""

    def __init__(self, path: list[int]) -> None:
        self.path = path
        self.widths: list[int] = []

    def index(self, weights: Sequence[int]) -> int:
        self.widths.append(len(weights))
        if len(self.path) < len(self.widths):
            self.path.append(0)
        return self.path[len(self.widths) - 1]


def every(draw: Callable[[Choices], T]) -> Iterator[T]:
    """The result of each sequence of decisions, the simplest first."""
    path: list[int] = []
    while True:
        replay = _Replay(path)
        yield draw(replay)
        while path and path[-1] + 1 == replay.widths[len(path) - 1]:
            path.pop()
        if not path:
            return
        path[-1] += 1
