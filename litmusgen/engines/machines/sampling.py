"""Random runs, for tests that are too large to search."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial

from litmusgen.engines.machines.choices import agrees
from litmusgen.engines.machines.instructions import Code
from litmusgen.engines.machines.machine import Machine
from litmusgen.engines.machines.system import Run, System
from litmusgen.program.paths import Program

_ATTEMPTS = 50  # for one sample


def sampled_runs(
    program: Program, machine: Machine, threads: Sequence[Sequence[Code]], samples: int, seed: int
) -> Iterator[tuple[System, Run]]:
    """At most `samples` complete runs. An attempt that gets stuck is repeated with better guesses of the paths."""
    chance = random.Random(seed)
    load = lru_cache(maxsize=256)(partial(System, program, machine))
    for _ in range(samples if all(threads) else 0):
        codes = tuple(map(chance.choice, threads))
        for _ in range(_ATTEMPTS):
            system = load(codes)
            run = _walk(system, chance)
            if run.state.done == system.everything:
                yield system, run
                break
            codes = _guess_again(system, run, threads, chance)


def _walk(system: System, chance: random.Random) -> Run:
    """Go on until no step can be taken. Fixed priorities let a step lag far behind, which weak outcomes need."""
    priority = {step: chance.random() for step in system.steps}
    run = system.start()
    while True:
        ready = [step for step, blockers in system.blockers(run.state).items() if not blockers]
        for step in sorted(ready, key=priority.__getitem__):
            if successors := list(system.perform(run, step)):
                run = chance.choice(successors)
                break
        else:
            return run


def _guess_again(
    system: System, run: Run, threads: Sequence[Sequence[Code]], chance: random.Random
) -> tuple[Code, ...]:
    """Give each thread that did not finish a path that fits what it has loaded."""
    loaded = {each.step.action.id: each.value for each in run.history() if each.step and each.step.reads}
    stuck = system.everything & ~run.state.done
    return tuple(
        chance.choice([other for other in codes if agrees(other.path, loaded)])
        if any(step.bit & stuck for step in code.instructions.values())
        else code
        for code, codes in zip(system.codes, threads, strict=True)
    )
