"""Runs plans on the workers of a Dask scheduler. Each of a worker's threads hands them to an agent; see agent.py."""

from __future__ import annotations

import contextlib
import logging
import os
import pickle
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import CancelledError
from typing import Any

from litmusgen.errors import LitmusgenError, printable
from litmusgen.runner.agent import Job, carry_out, release
from litmusgen.runner.steps import Plan

_CONNECT_SECONDS = 10
_CENSUS_SECONDS = 2.0  # workers may come and go
_ATTEMPTS = 3  # Dask gives a task up once a few workers have died under it, though it is seldom the task's fault


class _Remote:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.attempts = 0
        self.future: Any = None
        self.done = False
        self.value: Any = None


def require_compatible(versions: Mapping[str, Any]) -> None:
    """Dask only warns of a mismatch, and then tasks hang or fail with errors that do not say why."""

    def release_of(side: Mapping[str, Any]) -> dict[str, str]:
        packages = side.get("packages", {})
        return {
            "Dask": str(packages.get("distributed")),
            "Python": ".".join(str(packages.get("python")).split(".")[:2]),
        }

    own = release_of(versions["client"])
    others = {"the scheduler": versions["scheduler"]} | {
        f"the worker {name}": each for name, each in versions["workers"].items()
    }
    for who, side in others.items():
        for name, version in release_of(side).items() if side else ():
            if version != own[name]:
                raise LitmusgenError(
                    printable(f"{who} has {name} {version}, and this campaign has {own[name]}; install the same")
                )


class Cluster:
    least_batch = 16  # the scheduler spends milliseconds on each task

    def __init__(self, address: str, jobs: int | None) -> None:
        try:
            import distributed
        except ImportError:
            raise LitmusgenError("--scheduler needs Dask; install it with: pip install 'litmusgen[cluster]'") from None
        if not address.strip():  # Dask would start a cluster of its own, or look for one in its settings
            raise LitmusgenError("--scheduler needs an address, such as tcp://127.0.0.1:8786")
        logging.getLogger("distributed.client").setLevel(logging.CRITICAL)  # its tracebacks repeat what we report
        self._dask, self._address, self._fixed_jobs = distributed, address, jobs
        self._campaign = os.urandom(8).hex()
        self._pending: dict[Any, _Remote] = {}  # by future
        self._news = threading.Event()  # some future is done
        self.jobs = jobs or 1
        try:
            self._client = distributed.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False, direct_to_workers=False
            )
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise LitmusgenError(printable(f"cannot reach a Dask scheduler at {address}: {error}")) from None
        self._counted_at = 0.0
        self._workers: set[str] | None = None
        self._count_workers()

    @property
    def saturated(self) -> bool:
        return len(self._pending) >= 2 * self.jobs

    @property
    def has_idle_worker(self) -> bool:
        return len(self._pending) < self.jobs

    def submit(self, make_plan: Callable[[], Plan[Any]]) -> _Remote:
        task = _Remote(Job(self._campaign, release(), os.getcwd(), pickle.dumps(make_plan)))
        self._send(task)
        return task

    def cancel(self, task: _Remote) -> None:
        """Dask forgets a task when nothing refers to its future."""
        self._pending.pop(task.future, None)
        task.future, task.done = None, True

    def start(self) -> None:
        """Dask has started what it can."""

    def advance(self, until: float) -> None:
        self._count_workers()
        self._news.wait(min(max(until - time.monotonic(), 0), _CENSUS_SECONDS))
        self._news.clear()
        # A result that was lost with its worker is made again, and may take longer than we wait.
        with self._connected(), contextlib.suppress(TimeoutError):
            for future in [each for each in self._pending if each.done()]:
                self._collect(self._pending[future])

    def close(self) -> None:
        self._pending.clear()
        with contextlib.suppress(OSError):
            self._client.close(timeout=_CONNECT_SECONDS)

    def _send(self, task: _Remote) -> None:
        task.attempts += 1
        with self._connected():
            task.future = self._client.submit(carry_out, task.job, pure=False)
        self._pending[task.future] = task
        task.future.add_done_callback(lambda _: self._news.set())

    def _collect(self, task: _Remote) -> None:
        try:
            answer = task.future.result(_CONNECT_SECONDS)
        except (self._dask.KilledWorker, ChildProcessError) as error:
            if task.attempts >= _ATTEMPTS:
                raise LitmusgenError(printable(f"the workers at {self._address} keep dying: {error}")) from None
            del self._pending[task.future]
            self._send(task)
        else:
            self.cancel(task)
            task.value = pickle.loads(answer)
            if isinstance(task.value, LitmusgenError):
                raise task.value

    def _count_workers(self) -> None:
        if time.monotonic() - self._counted_at >= _CENSUS_SECONDS:
            with self._connected():
                threads = self._client.nthreads()
                if threads.keys() != self._workers:
                    self._workers = set(threads)
                    require_compatible(self._client.get_versions())
            self.jobs = self._fixed_jobs or max(1, sum(threads.values()))
            self._counted_at = time.monotonic()

    @contextlib.contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            if self._client.status != "running":
                raise ConnectionError("the connection is closed")
            yield
        except (OSError, CancelledError, RuntimeError) as error:
            problem = f"lost the Dask scheduler at {self._address}: {error}".strip()
            raise LitmusgenError(printable(f"{problem}\nThe same command resumes the campaign.")) from None
        except ImportError as error:
            raise LitmusgenError(
                printable(f"the scheduler and each worker need litmusgen installed: {error}")
            ) from None
