"""Work as plans of steps, and what it takes to run them."""

from __future__ import annotations

import os
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from litmusgen.errors import Failure, LitmusgenError, Status
from litmusgen.records import entity

T = TypeVar("T")


class Reply(NamedTuple):
    value: Any  # what the call returned, or a `Failure` that says why it did not return
    seconds: float  # of wall time


@entity
class Step:
    call: Callable[[], object]  # runs in a worker, so it must be picklable
    limit: float  # seconds
    exclusive: bool = False  # no other worker runs meanwhile
    setup: bool = False  # leaves something in the worker for later steps, so a new worker repeats it

    @property
    def timeout(self) -> Failure:
        return Failure(Status.TIMEOUT, f"no answer within {self.limit:g} s")


Plan = Generator[Sequence[Step], list[Reply], T]  # yields steps, is sent their replies, and returns a value


class Pending(Protocol):
    done: bool
    value: Any  # what the plan returned, once it is done


class Backend(Protocol):
    """Where plans run: in this process, in workers on this machine, or on a cluster."""

    jobs: int
    least_batch: int  # fewer tests than this are not worth sending

    @property
    def saturated(self) -> bool:
        """Every worker has a plan to go on with."""

    @property
    def has_idle_worker(self) -> bool: ...

    def submit(self, make_plan: Callable[[], Plan[Any]]) -> Pending: ...
    def cancel(self, task: Any) -> None: ...
    def start(self) -> None: ...
    def advance(self, until: float) -> None: ...
    def close(self) -> None: ...


class Task(Generic[T]):
    """A plan under way. One worker runs all of its steps, unless that worker is lost."""

    value: T

    def __init__(self, plan: Plan[T]) -> None:
        self._plan = plan
        self.done = False
        self.steps: deque[tuple[bool, Step]] = deque()  # each with whether the plan awaits its reply
        self._replies: list[Reply] = []
        self._setups: list[Step] = []
        self._advance(None)

    def record(self, reply: Reply) -> None:
        awaited, step = self.steps.popleft()
        if awaited:
            self._replies.append(reply)
        if step.setup and not isinstance(reply.value, Failure):
            self._setups.append(step)
        if not self.steps and not self.done:
            self._advance(self._replies)

    def restart(self) -> None:
        self.steps.extendleft((False, step) for step in reversed(self._setups))
        self._setups = []

    def _advance(self, replies: Any) -> None:
        try:
            while not (steps := self._plan.send(replies)):
                replies = []
            self.steps.extend((True, step) for step in steps)
            self._replies = []
        except StopIteration as stop:
            self.value, self.done = stop.value, True


def attempt(call: Callable[[], object]) -> Reply:
    start = time.monotonic()
    try:
        return Reply(call(), time.monotonic() - start)
    except LitmusgenError as error:
        failure = Failure.of(error)
    except MemoryError:
        failure = Failure(Status.ERROR, "out of memory")
    except OSError as error:  # such as a full disk
        failure = Failure(Status.ERROR, f"{error.filename or 'in a worker'}: {error.strerror or error}")
    except Exception as error:
        import traceback

        place = traceback.extract_tb(error.__traceback__)[-1]
        where = f"{os.path.basename(place.filename)}:{place.lineno}"
        failure = Failure(Status.ERROR, f"a bug in litmusgen: {type(error).__name__} at {where}: {error}")
    return Reply(failure, time.monotonic() - start)
