"""A long-lived pool of worker processes that answers streams of tests."""

from __future__ import annotations

import itertools
import os
import weakref
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial
from typing import Self

from litmusgen.campaign.plans import Answers, Input, Planner
from litmusgen.campaign.scheduler import Plan, Scheduler, Task
from litmusgen.engines.oracle import Options

_BACKLOG = 256  # for each worker, how many tests may wait behind a slow one, since answers come in order


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Use it in a `with` block, from one thread.

    Tests are drawn from the iterable only as workers need them, so it may be endless. Calls may nest, as when
    a loop over one stream shrinks a finding with another, and a stream may be dropped at any point.
    """

    def __init__(self, jobs: int | None = None) -> None:
        self.jobs = max(1, jobs or usable_cores())
        self._scheduler = Scheduler(self.jobs)
        weakref.finalize(self, self._scheduler.close)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Kill the workers and remove their files. A later call starts new ones."""
        self._scheduler.close()

    def run(
        self, tests: Iterable[Input], oracles: Sequence[str], options: Options | None = None
    ) -> Generator[Answers, None, None]:
        """Each test's results, in the order of the tests. No test and no oracle's failure raises an exception."""
        planner = Planner(oracles, options or Options())
        return self._stream(tests, planner.run, planner.batch_size)

    def diff(
        self, tests: Iterable[Input], oracles: Sequence[str], options: Options | None = None, evidence: bool = False
    ) -> Generator[Answers, None, None]:
        """As `run`, with each pair of oracles compared. `evidence` asks an implementation to show its violations."""
        planner = Planner(oracles, options or Options())
        return self._stream(tests, partial(planner.diff, evidence=evidence), planner.batch_size)

    def _stream(
        self, tests: Iterable[Input], plan: Callable[[Sequence[Input]], Plan[list[Answers]]], batch_size: int
    ) -> Generator[Answers, None, None]:
        scheduler, rest = self._scheduler, iter(tests)
        tasks: deque[Task[list[Answers]]] = deque()
        most_tasks = self.jobs * max(2, _BACKLOG // batch_size)
        try:
            while True:
                while len(tasks) < most_tasks and not (tasks and len(scheduler.waiting) >= self.jobs):
                    drawn = list(itertools.islice(rest, batch_size * self.jobs))
                    if not drawn:
                        break
                    share = -(-len(drawn) // self.jobs)  # a short stream still keeps every worker busy
                    tasks += [scheduler.submit(plan(drawn[at : at + share])) for at in range(0, len(drawn), share)]
                if not tasks:
                    return
                if tasks[0].done:
                    scheduler.start()  # workers go on while the caller is busy
                    yield from tasks.popleft().value
                else:
                    scheduler.advance()
        finally:
            for task in tasks:
                scheduler.cancel(task)
