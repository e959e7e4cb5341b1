"""A long-lived pool of worker processes that answers streams of work."""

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

from litmusgen.runner.steps import Backend, Pending, Plan, Step

_BACKLOG = 256  # for each worker, how many items may wait behind a slow one, since answers come in order


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Stream:
    """The batches of one stream that are under way, in order."""

    def __init__(
        self, backend: Backend, items: Iterable[Any], plan: Callable[[Any], Plan[list[Any]]], batch_size: int
    ) -> None:
        self._backend, self._items, self._plan = backend, iter(items), plan
        self._batch_size = max(batch_size, backend.least_batch)
        self._is_drawing = False  # an iterator may itself wait for the pool
        self.tasks: deque[Pending] = deque()

    def submit(self, batches: int) -> bool:
        """Returns whether it had anything to submit."""
        if self._is_drawing or len(self.tasks) >= self._backend.jobs * max(2, _BACKLOG // self._batch_size):
            return False
        self._is_drawing = True
        try:
            drawn = list(itertools.islice(self._items, self._batch_size * batches))
        finally:
            self._is_drawing = False
        share = math.ceil(len(drawn) / batches) or 1  # a short stream still keeps every worker busy
        for at in range(0, len(drawn), share):
            self.tasks.append(self._backend.submit(partial(self._plan, drawn[at : at + share])))
        return bool(drawn)


class Pool:
    """Use it in a `with` block, from one thread.

    Items are drawn from the iterable only as workers need them, so it may be endless. An iterator that runs dry is
    asked again while answers are still to come, so it may wait for them. Calls may nest, as when a loop over one
    stream shrinks a finding with another; the first then goes on with the workers that the second leaves idle. A
    stream may be dropped at any point, and it ends when `time.monotonic` reaches its `until`.
    """

    def __init__(self, jobs: int | None = None, cluster: str | None = None, inline: bool = False) -> None:
        """`cluster` is the address of a Dask scheduler, whose workers then stand in for local processes."""
        self._backend: Backend
        if inline:
            from litmusgen.runner.inline import Inline

            self._backend = Inline()
        elif cluster is None:
            from litmusgen.runner.scheduler import Scheduler

            self._backend = Scheduler(max(1, jobs or usable_cores()))
        else:
            from litmusgen.runner.cluster import Cluster

            self._backend = Cluster(cluster, jobs)
        self._open: dict[_Stream, float] = {}  # with the time at which each ends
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

    def call(
        self, calls: Iterable[Callable[[], object]], until: float = math.inf, limit: float = 60.0
    ) -> Generator[Any, None, None]:
        """What each picklable call returns in a worker, or a `Failure` that says why it did not return."""
        return self.stream(calls, partial(_call_each, limit), 1, until)

    def stream(
        self, items: Iterable[Any], plan: Callable[[Any], Plan[list[Any]]], batch_size: int, until: float
    ) -> Generator[Any, None, None]:
        """What `plan` makes of each batch of items, in their order."""
        backend, stream = self._backend, _Stream(self._backend, items, plan, batch_size)
        tasks = stream.tasks
        self._open[stream] = until
        try:
            while time.monotonic() < until:
                while not (tasks and backend.saturated) and stream.submit(self.jobs):
                    pass
                if not tasks:
                    return
                if tasks[0].done:
                    backend.start()  # workers go on while the caller is busy
                    yield from tasks.popleft().value
                elif not self._busy_an_idle_worker():
                    backend.advance(until)
        finally:
            del self._open[stream]
            for task in tasks:
                backend.cancel(task)

    def _busy_an_idle_worker(self) -> bool:
        now = time.monotonic()
        return self._backend.has_idle_worker and any(
            stream.submit(1) for stream, until in list(self._open.items()) if now < until
        )


def _call_each(limit: float, calls: Sequence[Callable[[], object]]) -> Plan[list[Any]]:
    replies = yield [Step(call, limit) for call in calls]
    return [reply.value for reply in replies]
