"""Shares plans among workers, and holds each step to its time limit. It knows nothing of litmus tests."""

from __future__ import annotations

import itertools
import math
import os
import select
import time
from collections import deque
from collections.abc import Callable
from typing import Any, TypeVar

from litmusgen.errors import Failure, Status
from litmusgen.runner.processes import Janitor, Worker
from litmusgen.runner.steps import Plan, Reply, Step, Task

T = TypeVar("T")

STEPS_PER_WORKER = 10_000  # then it is replaced, so that no engine's caches or leaks grow for ever
_LONGEST_WAIT = 0.1  # seconds. A step's time counts from when the parent saw the one before it end


class _Seat:
    """The place of one worker, which is started when first needed and again whenever it is lost."""

    def __init__(self) -> None:
        self.worker: Worker | None = None
        self.task: Task[Any] | None = None
        self.running = 0  # steps sent and not yet answered
        self.served = 0
        self.shortest = math.inf  # of the limits of the steps that were sent
        self.since = 0.0  # when the current step began, as far as the parent saw

    @property
    def step(self) -> Step:
        assert self.task is not None
        return self.task.steps[0][1]

    def vacate(self) -> str:
        worker, self.worker, self.running, self.served = self.worker, None, 0, 0
        return worker.stop() if worker else ""


class Scheduler:
    least_batch = 1

    def __init__(self, jobs: int) -> None:
        self.jobs = jobs
        self.waiting: deque[Task[Any]] = deque()
        self._seats = [_Seat() for _ in range(jobs)]
        self._janitor: Janitor | None = None
        self._owner = os.getpid()

    @property
    def saturated(self) -> bool:
        return len(self.waiting) >= self.jobs

    @property
    def has_idle_worker(self) -> bool:
        busy = sum(bool(seat.running or (seat.task and not seat.task.done)) for seat in self._seats)
        return busy + len(self.waiting) < self.jobs

    def submit(self, make_plan: Callable[[], Plan[T]]) -> Task[T]:
        task = Task(make_plan())
        if not task.done:
            self.waiting.append(task)
        return task

    def cancel(self, task: Task[Any]) -> None:
        """Steps that a worker already has run on, since that is usually cheaper than a new worker."""
        task.done = True
        if task in self.waiting:
            self.waiting.remove(task)

    def close(self) -> None:
        if os.getpid() != self._owner:  # a fork of the caller must leave the workers to their parent
            return
        self.waiting.clear()
        janitor, self._janitor = self._janitor, None
        try:
            for seat in self._seats:
                seat.task = None
                seat.vacate()
        finally:
            if janitor:
                janitor.close()

    def advance(self, until: float = math.inf) -> None:
        """Start what can start, then wait until a worker is done or out of time, or for a moment at most."""
        self.start()
        busy = {seat.worker.bell: seat for seat in self._seats if seat.worker and seat.running}
        if not busy:
            raise RuntimeError("the pool was closed while it had work to do")
        poll = select.poll()
        for pipe in busy:
            poll.register(pipe, select.POLLIN)
        deadline = min(until, *(seat.since + seat.step.limit for seat in busy.values()))
        longest = min(_LONGEST_WAIT, *(seat.shortest / 4 for seat in busy.values()))
        poll.poll(1000 * min(max(deadline - time.monotonic(), 0), longest))
        now = time.monotonic()
        for seat in busy.values():
            if not self._receive(seat, now) and now >= seat.since + seat.step.limit:
                seat.vacate()
                self._lose(seat, seat.step.timeout, now)

    def start(self) -> None:
        """A seat whose next step is exclusive waits until no other runs; the others then wait for it."""
        for seat in self._seats:
            if seat.task and seat.task.done and not seat.running:
                seat.task = None
                if seat.served >= STEPS_PER_WORKER:
                    seat.vacate()
        running = [seat for seat in self._seats if seat.running]
        if running and running[0].step.exclusive:
            return
        parked = [seat for seat in self._seats if seat.task and not seat.running and seat.step.exclusive]
        if parked and not running:
            self._send(parked[0])
            return
        for seat in self._seats:
            if not seat.task and self.waiting:
                seat.task = self.waiting.popleft()
            if seat.task and not seat.running and not seat.step.exclusive:
                self._send(seat)
        if not any(seat.running for seat in self._seats) and any(seat.task for seat in self._seats):
            self.start()

    def _send(self, seat: _Seat) -> None:
        assert seat.task is not None
        if seat.worker and seat.worker.died_idle():
            seat.vacate()
            seat.task.restart()
        self._janitor = self._janitor or Janitor()
        seat.worker = seat.worker or Worker(self._janitor)
        _, alike = next(itertools.groupby((step for _, step in seat.task.steps), lambda step: step.exclusive))
        steps = list(alike)
        seat.worker.send([step.call for step in steps])
        seat.running, seat.since, seat.shortest = len(steps), time.monotonic(), min(step.limit for step in steps)

    def _receive(self, seat: _Seat, now: float) -> bool:
        """Whether anything came. A long reply comes in parts."""
        assert seat.worker is not None and seat.task is not None
        before, replies = seat.worker.bytes_received, seat.worker.receive()
        if replies is None:
            self._lose(seat, Failure(Status.ERROR, f"the worker process crashed: {seat.vacate()}"), now)
            return True
        if seat.worker.bytes_received == before:
            return False
        seat.since = now
        seat.running -= len(replies)
        seat.served += len(replies)
        for reply in replies:
            seat.task.record(reply)
        return True

    def _lose(self, seat: _Seat, failure: Failure, now: float) -> None:
        assert seat.task is not None
        seat.task.record(Reply(failure, now - seat.since))
        seat.task.restart()
