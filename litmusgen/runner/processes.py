"""Worker processes that can be killed at any moment, and that leave nothing behind however their parent ends."""

from __future__ import annotations

import contextlib
import gc
import itertools
import os
import pickle
import select
import shutil
import signal
import tempfile
import time
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import Any

from litmusgen.errors import Failure
from litmusgen.runner.steps import Reply, attempt
from litmusgen.runner.tuning import tune_process

_LENGTH_BYTES = 8
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


class Janitor:
    """Outlives the parent, even a killed one, to end the workers' process groups and remove their files.

    It learns of the parent's end from the end of a pipe, so the parent needs no signal handlers.
    """

    def __init__(self) -> None:
        self.folder = os.path.join(tempfile.gettempdir(), f"litmusgen-{os.urandom(8).hex()}")
        reader, self.pipe = os.pipe()
        self._pid = _fork(lambda: self._watch(reader), keep=[reader])
        os.close(reader)
        os.mkdir(self.folder, 0o700)

    def tell(self, pid: int, alive: bool) -> None:
        with contextlib.suppress(BrokenPipeError):
            os.write(self.pipe, b"%d %d\n" % (pid, alive))

    def close(self) -> None:
        with contextlib.suppress(BrokenPipeError):
            os.write(self.pipe, b"\n")  # a fork of the caller may hold the pipe open
        os.close(self.pipe)
        os.waitpid(self._pid, 0)

    def _watch(self, reader: int) -> None:
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_IGN)
        groups: set[int] = set()
        with open(reader, "rb") as lines:
            for pid, alive in itertools.takewhile(bool, map(bytes.split, lines)):
                (groups.add if int(alive) else groups.discard)(int(pid))
        for group in groups:
            _kill_group(group)
        _remove(self.folder)


class Worker:
    """Runs lists of calls, and replies as each one ends. It has its own process group and temporary folder.

    Waking the parent for each reply would cost more than a quick call does. So the parent waits on a second pipe,
    which the worker rings at the end of a list, or when the first is full.
    """

    def __init__(self, janitor: Janitor) -> None:
        self._janitor = janitor
        self._folder = tempfile.mkdtemp(dir=janitor.folder)
        self._received = bytearray()
        self.bytes_received = 0
        requests, self._requests = os.pipe()
        self._replies, replies = os.pipe()
        self.bell, bell = os.pipe()
        for each in (self._replies, replies, self.bell):
            os.set_blocking(each, False)
        self.pid = _fork(lambda: self._serve(requests, replies, bell), keep=[requests, replies, bell, janitor.pipe])
        for each in (requests, replies, bell):
            os.close(each)

    def send(self, calls: Sequence[Callable[[], object]]) -> None:
        with contextlib.suppress(BrokenPipeError):  # `receive` reports the death
            _write(self._requests, _frame(calls))

    def died_idle(self) -> bool:
        return self.receive() is None

    def receive(self) -> list[Reply] | None:
        """The replies that have arrived, or None if the worker has died and left none."""
        with contextlib.suppress(BlockingIOError):
            os.read(self.bell, 1 << 16)
        try:
            data = os.read(self._replies, 1 << 20)
        except BlockingIOError:
            return []
        self._received += data
        self.bytes_received += len(data)
        return list(map(Reply._make, _unframe(self._received))) if data else None

    def stop(self) -> str:
        """Kill the worker and all that it started. Returns how it ended."""
        _kill_group(self.pid)
        self._janitor.tell(self.pid, alive=False)  # before the wait, which frees the number for other processes
        code = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        for each in (self._requests, self._replies, self.bell):
            os.close(each)
        _remove(self._folder)
        if code < 0:
            return signal.strsignal(-code) or f"signal {-code}"
        return f"exit status {code}"

    def _serve(self, requests: int, replies: int, bell: int) -> None:
        self._janitor.tell(os.getpid(), alive=True)
        os.close(self._janitor.pipe)
        for number in _STOP_SIGNALS:
            signal.signal(number, signal.SIG_DFL)
        signal.signal(signal.SIGTTOU, signal.SIG_IGN)  # this group is in the terminal's background
        os.environ["TMPDIR"] = tempfile.tempdir = self._folder
        tune_process()
        received = bytearray()
        while data := os.read(requests, 1 << 16):
            received += data
            for calls in _unframe(received):
                for call in calls:
                    _reply(replies, bell, _framed_reply(call))
                os.write(bell, b".")


def _reply(pipe: int, bell: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        try:
            rest = rest[os.write(pipe, rest) :]
        except BlockingIOError:
            os.write(bell, b".")
            poll = select.poll()
            poll.register(pipe, select.POLLOUT)
            poll.poll()


def _framed_reply(call: Callable[[], object]) -> bytes:
    """As a plain tuple, which is quicker to pickle."""
    framed = attempt(partial(_frame, (*attempt(call),)))  # which can run out of memory too
    return _frame((*framed,)) if isinstance(framed.value, Failure) else bytes(framed.value)


def _fork(body: Callable[[], None], keep: Collection[int]) -> int:
    """Forking is far cheaper than starting Python again. The child leads a new process group."""
    pid = os.fork()
    if pid:
        with contextlib.suppress(OSError):  # both sides do it, since either may run first
            os.setpgid(pid, pid)
        return pid
    try:
        os.setpgid(0, 0)
        gc.freeze()  # the parent's garbage must not be finalized here
        signal.set_wakeup_fd(-1)
        # Inherited pipes and locks must not outlive the parent. Python objects still own the numbers.
        nothing = os.open(os.devnull, os.O_RDWR)
        for descriptor in set(map(int, os.listdir("/dev/fd"))) - {2, nothing, *keep}:
            os.dup2(nothing, descriptor, inheritable=descriptor < 2)
        body()
        os._exit(0)
    finally:
        os._exit(1)


def _kill_group(group: int) -> None:
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(group, signal.SIGKILL)


def _remove(folder: str) -> None:
    for _ in range(100):  # a killed process may still finish creating a file
        shutil.rmtree(folder, ignore_errors=True)
        if not os.path.exists(folder):
            return
        time.sleep(0.01)


def _frame(message: object) -> bytes:
    data = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    return len(data).to_bytes(_LENGTH_BYTES) + data


def _unframe(received: bytearray) -> Iterator[Any]:
    """Take the whole messages out of the buffer."""
    while len(received) >= (end := _LENGTH_BYTES + int.from_bytes(received[:_LENGTH_BYTES])):
        message = pickle.loads(received[_LENGTH_BYTES:end])
        del received[:end]
        yield message


def _write(pipe: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        rest = rest[os.write(pipe, rest) :]
