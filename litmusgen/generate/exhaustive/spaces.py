"""The tests that a search covers, and the fewest operations that stand for all of them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from litmusgen.engines.axiomatic.definitions import SDEP_NAMES
from litmusgen.generate.exhaustive.executions import SEMANTIC
from litmusgen.generate.exhaustive.operations import Language, Operation
from litmusgen.generate.exhaustive.views import View

_OPERANDS = ("addr", "data")

ThreadSizes = tuple[int, ...]  # how many events each thread has, the longest first


class Space(NamedTuple):
    language: Language
    covered: tuple[Operation, ...]
    covered_dependencies: tuple[str, ...]
    # What the solver chooses from. To every model, the rest look like one of these, or like nothing.
    operations: tuple[Operation, ...]
    dependencies: tuple[str, ...]
    stand_ins: dict[str, Operation]  # by the name of a covered operation

    def weaker(self, operation: Operation) -> list[Operation]:
        """The nearest operations below this one. It looks past those that the space lacks or cannot tell from it."""
        by_name = {each.name: each for each in self.language.operations}
        found: dict[Operation, None] = {}
        names = list(operation.weaker)
        for name in names:
            below = self.stand_ins.get(name, operation)
            if below == operation or name != below.name:  # a stand-in need not be weaker than this operation
                names += by_name[name].weaker
            else:
                found[below] = None
        return list(found)


def space_of(language: Language, views: Sequence[View], without: Collection[str] = (), variants: bool = True) -> Space:
    """The operations that every view supports, less the features named in `without`."""
    mentioned = {""}.union(*(view.model.mentions for view in views))
    covered = [
        each
        for each in language.operations
        if each.feature not in without and each.needs in mentioned and (variants or not each.variant)
        if not ("rmw" in without and each.letter == "U" and each.feature != "locks")
        if not ("fences" in without and each.letter == "F" and each.feature != "rcu")
        if all(view.pattern(each) for view in views)
        if any(view.is_mapped for view in views) or not all(_is_fenced(view, each) for view in views)
    ]
    first_alike: dict[object, Operation] = {}
    stand_ins, used = {}, set()
    for each in covered:
        patterns = [pattern for view in views if (pattern := view.pattern(each))]
        used |= {edge.start for pattern in patterns for edge in pattern.edges}
        if any(pattern.parts for pattern in patterns):
            behaviour = each.stores, each.target, each.shows, each.compares, each.nesting, *map(each.takes, _OPERANDS)
            stand_ins[each.name] = first_alike.setdefault((*patterns, *behaviour), each)
    if any(pattern.heads_chain for view in views for each in covered if (pattern := view.pattern(each))):
        used |= set(_OPERANDS)
    guessed = not mentioned.isdisjoint(SDEP_NAMES)
    if language.has_guards and (guessed or any(view.model.flags for view in views)):
        used.add("ctrl")  # a branch can keep a race from happening
    dependencies = () if "dependencies" in without else language.dependencies
    chosen = [kind for kind in dependencies if kind in used] + ([SEMANTIC] if guessed and dependencies else [])
    return Space(language, tuple(covered), dependencies, tuple(first_alike.values()), tuple(chosen), stand_ins)


def _is_fenced(view: View, operation: Operation) -> bool:
    """The model sees an access between two fences, as for the kernel's xchg(). The space has those as three events."""
    pattern = view.pattern(operation)
    return pattern is not None and pattern.parts[:1] != () and pattern.parts[0][0] < 0


def shapes(events: int) -> list[ThreadSizes]:
    """Every way to share the events among threads. Those most like a usual test come first."""
    return sorted(_partitions(events, events), key=lambda shape: (len(shape) == 1, len(shape), shape))


def _partitions(total: int, largest: int) -> Iterator[ThreadSizes]:
    if not total:
        yield ()
    for first in range(1, min(total, largest) + 1):
        yield from ((first, *rest) for rest in _partitions(total - first, first))
