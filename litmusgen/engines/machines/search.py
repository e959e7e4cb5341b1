"""Exhaustive search, with memoized states and stubborn sets."""

from __future__ import annotations

from collections.abc import Iterator

from litmusgen.engines.machines.instructions import Instruction
from litmusgen.engines.machines.system import Run, System
from litmusgen.errors import UnsupportedError

STATE_LIMIT = 1_000_000  # for a whole test
_MEMORY_LIMIT = 600 << 20  # bytes of remembered states


class Budget:
    """Counts states over all choices of paths."""

    def __init__(self) -> None:
        self.states = 0

    def spend(self, states: int = 1) -> None:
        self.states += states
        if self.states > STATE_LIMIT:
            raise too_large(f"more than the limit of {STATE_LIMIT:,} states")


def too_large(reason: str) -> UnsupportedError:
    return UnsupportedError(f"the search needs {reason}; --samples N explores the machine at random instead")


def complete_runs(system: System, budget: Budget) -> Iterator[Run]:
    """Runs that perform every step: at least one for each final state."""
    start = system.start()
    stack, seen = [start], {start.state}
    # A generous estimate: a state has a few tuples of its own, none longer than the program.
    most = _MEMORY_LIMIT // (600 + 32 * (system.everything.bit_length() + system.program.action_count))
    reduction = Reduction(system)
    budget.spend(len(system.steps))  # setting up costs about as much as a state for each step
    while stack:
        run = stack.pop()
        if run.state.done == system.everything:
            yield run
            continue
        for step in reduction.steps(run.state.done):
            for successor in system.perform(run, step):
                if successor.state not in seen:
                    seen.add(successor.state)
                    stack.append(successor)
                    budget.spend()
        if len(seen) > most:
            raise too_large(f"more than the {most:,} states of this size that fit in memory")


class Reduction:
    """Picks ready steps such that every complete run can be reordered to begin with one of them.

    The set is closed under two rules: a ready member brings in its conflicts, and any other member brings in a step
    that it waits for. A complete run performs every member. The first that it performs is ready now, and conflicts
    with nothing before it, so it can be moved to the front.
    """

    def __init__(self, system: System) -> None:
        self._system = system
        self._conflicts = {step.index: system.conflicts(step) & ~step.bit for step in system.steps}
        self._chosen: dict[int, list[Instruction]] = {}

    def steps(self, done: int) -> list[Instruction]:
        chosen = self._chosen.get(done)
        if chosen is None:
            ready, pending = self._system.ready(done), self._system.everything & ~done
            chosen = ready
            for seed in ready:
                if len(chosen) == 1:
                    break
                members = self._closure(seed, pending)
                chosen = min(chosen, [step for step in ready if step.bit & members], key=len)
            self._chosen[done] = chosen
        return chosen

    def _closure(self, seed: Instruction, pending: int) -> int:
        members = unvisited = seed.bit
        steps = self._system.storage.steps
        while unvisited:
            step = steps[unvisited.bit_length() - 1]
            unvisited ^= step.bit
            if not step.waits & pending:
                new = self._conflicts[step.index] & pending & ~members
            elif step.ancestors & members:
                continue
            else:
                blockers = step.waits & pending
                new = blockers & -blockers
            members |= new
            unvisited |= new
        return members
