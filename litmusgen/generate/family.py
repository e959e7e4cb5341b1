"""What every generator offers."""

import itertools
import os
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar, NamedTuple

from litmusgen import limits
from litmusgen.c import tree
from litmusgen.document import YamlValue
from litmusgen.errors import LitmusgenError
from litmusgen.generate import shapes
from litmusgen.generate.choices import Choices
from litmusgen.languages import parse_once
from litmusgen.resources import data_folder
from litmusgen.source import SourceError, source_from_text


class Bounds(NamedTuple):
    threads: int = limits.THREADS
    size: int = limits.ACTIONS  # as `features.size` counts it


UNBOUNDED = Bounds()


class Family(ABC):
    """Made from a template's fields, which it validates."""

    fields: ClassVar[tuple[str, ...]]
    dialect = "c11"
    for_compilers = False  # its tests differ in little that a model would notice

    @property
    def opening(self) -> int:
        """How many of its tests a campaign runs first: the basic ones, and then any."""
        return 200

    @abstractmethod
    def __init__(self, fields: Mapping[str, YamlValue]) -> None: ...

    @abstractmethod
    def draw(self, choices: Choices, bounds: Bounds) -> tree.Test:
        """Aims to be within the bounds. The caller checks, since a template may hold nothing so small."""

    @abstractmethod
    def classics(self) -> Iterator[tree.Test]:
        """The basic tests that a reader expects in any sample, the best known first."""

    def classic(self, position: int, choices: Choices) -> tree.Test | None:
        """One of the basic tests. It may leave details to the choices."""
        made, rest = self._classics
        made += itertools.islice(rest, max(0, position + 1 - len(made)))
        return made[position] if position < len(made) else None

    @cached_property
    def _classics(self) -> tuple[list[tree.Test], Iterator[tree.Test]]:
        return [], self.classics()

    def named(self, name: str) -> tree.Test:
        """The test that the name describes."""
        raise LitmusgenError("only the rcu template builds a test from its name")


def draw_threads(choices: Choices, weights: Mapping[int, int], bounds: Bounds) -> int:
    """The length of a ring, in which a thread has about two accesses."""
    most = max(min(bounds.threads, (bounds.size + 2) // 2), min(weights))
    return choices.weighted({count: weight for count, weight in weights.items() if count <= most})


class CycleShapes:
    """The shapes of cycle that a template's `threads` and `edges` allow."""

    def __init__(self, fields: Mapping[str, YamlValue]) -> None:
        edges = frozenset(fields["edges"].words(shapes.EDGES, "edge"))
        counts = fields["threads"].numbers(2, shapes.MOST_THREADS)
        # A cycle on one location tests coherence alone, whatever its orders, so it weighs less.
        self._shapes = {
            count: {each: 1 if shapes.location_count(each) == 1 else 6 for each in shapes.critical_cycles(count, edges)}
            for count in counts
        }
        self._threads = {count: weight for count, weight in counts.items() if self._shapes[count]}
        if not self._threads:
            raise fields["edges"].error(f"these edges make no cycle of {' or '.join(map(str, counts))} threads")

    def draw(self, choices: Choices, bounds: Bounds) -> shapes.Shape:
        return choices.weighted(self._shapes[draw_threads(choices, self._threads, bounds)])

    def by_fame(self) -> list[shapes.Shape]:
        return sorted((each for found in self._shapes.values() for each in found), key=shapes.fame)


class Thread(NamedTuple):
    parameters: list[str]
    lines: list[str]


def assemble(
    name: str,
    initial: Sequence[str],
    threads: Sequence[Thread],
    facts: Sequence[str],
    helpers: Sequence[str] = (),
    shown: Sequence[str] = (),
) -> tree.Test:
    """Through text, so that each node has a line for errors and explanations to quote."""
    lines = [f"C {name}", "{", *_indented(initial), "}", *helpers]
    for number, thread in enumerate(threads):
        lines += [f"P{number}({', '.join(thread.parameters)})", "{", *_indented(thread.lines), "}"]
    lines += [f"locations [{'; '.join(shown)}]"] if shown else []
    condition = " /\\ ".join(facts)
    return parse_once(source_from_text("\n".join([*lines, f"exists ({condition})", ""]), f"{name}.litmus"))


def _indented(lines: Sequence[str]) -> list[str]:
    return [f"\t{line}" for line in lines]


def is_builtin(value: YamlValue) -> bool:
    return value.source.name.startswith(f"{data_folder('templates')}{os.sep}")


def verify(test: tree.Test) -> tree.Test:
    """Raises if C that a user wrote names something unknown, or does not type-check."""
    from litmusgen.c.check import check
    from litmusgen.c.lowering.lower import lower

    lower(check(test))
    return test


def rejected(definition: YamlValue, error: LitmusgenError) -> SourceError:
    """Points at the template, and then at the line of the program that it gave."""
    return SourceError(f"{definition.key_error('this gives a program that is not valid')}\n{error}")
