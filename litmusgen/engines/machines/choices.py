"""The paths worth trying for each thread."""

from __future__ import annotations

from collections.abc import Sequence

from litmusgen.program import terms
from litmusgen.program.addresses import Values, possible_values, values_of
from litmusgen.program.paths import Kind, Path, Program


def candidate_paths(program: Program) -> list[list[Path]]:
    """Without the paths that need a value that nothing stores. See `Stalled` for those that are added."""
    threads = [list(paths) for paths in program.threads]
    if any(not path.complete for paths in threads for path in paths):
        for paths in threads:
            paths += _stalled(paths)
    branching = any(len(paths) > 1 for paths in threads)
    held: list[Values] = possible_values(program.memory, program.threads) if branching else []
    return [[path for path in paths if _is_plausible(path, held)] for paths in threads]


class Stalled(Path):
    """The part of a path before a lock or the end of a grace period, where the thread may wait for ever.

    It gives no final state. It lets another thread reach a fault or the loop bound in the meantime.
    """

    @property
    def complete(self) -> bool:
        return False


def _stalled(paths: Sequence[Path]) -> list[Path]:
    distinct: dict[object, Path] = {}
    for path in paths:
        for position, action in enumerate(path.actions):
            if "lock" in action.tags or action.kind in (Kind.GRACE_END, Kind.SRCU_SYNC):
                actions = path.actions[:position]
                assumptions = tuple(each for each in path.assumptions if each.position <= position)
                key = tuple((each.id, each.cell, each.written) for each in actions), tuple(a.term for a in assumptions)
                distinct.setdefault(key, Stalled(actions, assumptions))
    return list(distinct.values())


def _is_plausible(path: Path, held: Sequence[Values]) -> bool:
    reads: dict[int, Values] = {}
    for action in path.actions:
        if held and action.reads and action.cell is not None and (values := held[action.cell]) is not None:
            reads[action.id] = frozenset(map(action.shape.wrap, values))
    for assumption in path.assumptions:
        outcomes = values_of(assumption.term, reads)
        if outcomes is not None and not any(outcomes):
            return False
    return True


def agrees(path: Path, loaded: dict[int, int]) -> bool:
    """Whether these values of loads, by action id, contradict none of the path's assumptions."""
    known = sum(1 << action for action in loaded)
    return all(terms.reads_of(each.term) & ~known or terms.evaluate(each.term, loaded) for each in path.assumptions)
