"""Runs plans in this process, for a command that has one question to ask and then exits."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from typing import Any

from litmusgen.runner.steps import Plan, Reply, Step, Task, attempt

_STACK_BYTES = 16 << 20  # as deep as a worker can recurse, whatever the system gives a thread


class Inline:
    """A step that runs out of time cannot be stopped. It is left to end with the process, and no other starts."""

    jobs = least_batch = 1
    saturated, has_idle_worker = True, False

    def __init__(self) -> None:
        self._timeout: Reply | None = None

    def submit(self, make_plan: Callable[[], Plan[Any]]) -> Task[Any]:
        task = Task(make_plan())
        while not task.done:
            task.record(self._timeout or self._reply(task.steps[0][1]))
        return task

    def _reply(self, step: Step) -> Reply:
        replies, start = list[Reply](), time.monotonic()
        threading.stack_size(_STACK_BYTES)
        thread = threading.Thread(target=lambda: replies.append(attempt(step.call)), daemon=True)
        thread.start()
        thread.join(min(step.limit, threading.TIMEOUT_MAX))
        if not replies:
            self._timeout = Reply(step.timeout, time.monotonic() - start)
        return self._timeout or replies[0]

    def cancel(self, task: Task[Any]) -> None: ...
    def start(self) -> None: ...
    def advance(self, until: float) -> None: ...
    def close(self) -> None: ...
