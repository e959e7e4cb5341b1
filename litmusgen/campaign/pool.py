"""A long-lived pool of worker processes that answers streams of tests."""

from __future__ import annotations

import itertools
import math
import os
import time
import weakref
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial
from typing import Any, Self

from litmusgen.campaign.plans import SETUP_SECONDS, Answers, Input, Planner
from litmusgen.campaign.scheduler import Backend, Pending, Plan, Scheduler, Step
from litmusgen.engines.oracle import Options

_BACKLOG = 256  # for each worker, how many tests may wait behind a slow one, since answers come in order


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Pool:
    """Use it in a `with` block, from one thread.

    Tests are drawn from the iterable only as workers need them, so it may be endless. An iterator that runs dry is
    asked again while answers are still to come, so it may wait for them. Calls may nest, as when a loop over one
    stream shrinks a finding with another, and a stream may be dropped at any point. A stream also ends when
    `time.monotonic` reaches its `until`.
    """

    def __init__(self, jobs: int | None = None, cluster: str | None = None) -> None:
        """`cluster` is the address of a Dask scheduler, whose workers then stand in for local processes."""
        self._backend: Backend
        if cluster is None:
            self._backend = Scheduler(max(1, jobs or usable_cores()))
        else:
            from litmusgen.campaign.cluster import Cluster

            self._backend = Cluster(cluster, jobs)
        weakref.finalize(self, self._backend.close)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def jobs(self) -> int:
        return self._backend.jobs

    def close(self) -> None:
        """Kill the workers and remove their files. A later call starts new local ones."""
        self._backend.close()

    def run(
        self, tests: Iterable[Input], oracles: Sequence[str], options: Options | None = None, until: float = math.inf
    ) -> Generator[Answers, None, None]:
        """Each test's results, in the order of the tests. No test and no oracle's failure raises an exception."""
        planner = Planner(oracles, options or Options())
        return self._stream(tests, planner.run, planner.batch_size, until)

    def diff(
        self,
        tests: Iterable[Input],
        oracles: Sequence[str],
        options: Options | None = None,
        evidence: bool = False,
        until: float = math.inf,
    ) -> Generator[Answers, None, None]:
        """As `run`, with each pair of oracles compared. `evidence` asks an implementation to show its violations."""
        planner = Planner(oracles, options or Options())
        return self._stream(tests, partial(planner.diff, evidence=evidence), planner.batch_size, until)

    def call(self, calls: Sequence[Callable[[], object]], until: float = math.inf) -> Generator[Any, None, None]:
        """What each short, picklable call returns in a worker, or a `Result` that says why it did not return."""
        return self._stream(calls, _call_each, max(1, len(calls)), until)

    def _stream(
        self, items: Iterable[Any], plan: Callable[[Any], Plan[list[Any]]], batch_size: int, until: float
    ) -> Generator[Any, None, None]:
        backend, rest = self._backend, iter(items)
        tasks: deque[Pending] = deque()
        batch_size = max(batch_size, backend.least_batch)
        try:
            while time.monotonic() < until:
                most_tasks = self.jobs * max(2, _BACKLOG // batch_size)
                while len(tasks) < most_tasks and not (tasks and backend.saturated):
                    drawn = list(itertools.islice(rest, batch_size * self.jobs))
                    if not drawn:
                        break
                    share = -(-len(drawn) // self.jobs)  # a short stream still keeps every worker busy
                    tasks += [
                        backend.submit(partial(plan, drawn[at : at + share])) for at in range(0, len(drawn), share)
                    ]
                if not tasks:
                    return
                if tasks[0].done:
                    backend.start()  # workers go on while the caller is busy
                    yield from tasks.popleft().value
                else:
                    backend.advance(until)
        finally:
            for task in tasks:
                backend.cancel(task)


def _call_each(calls: Sequence[Callable[[], object]]) -> Plan[list[Any]]:
    replies = yield [Step(call, SETUP_SECONDS) for call in calls]
    return [reply.value for reply in replies]
