"""Runs a built test, and reads the harness's histogram."""

from __future__ import annotations

import signal
import time

from litmusgen.c import tree
from litmusgen.c.emit.target import Target
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, Status, UnsupportedError, printable
from litmusgen.ir.finals import typed_finals
from litmusgen.records import replace
from litmusgen.toolchains.compilers import SHARE_FOR_COMPILER
from litmusgen.toolchains.host.building import HostBuilder
from litmusgen.toolchains.tools import run_tool

DEFAULT_INSTANCES = 200_000
# Without --samples a slow test stops early. CPU time is what counts, so a busy machine gets as many instances.
_DEFAULT_CPU_SECONDS, _DEFAULT_SECONDS = 0.6, 4.0
_SHARE_OF_TIMEOUT = 0.7  # the watchdog allows a fifth more, and the answer must still arrive in time


def run_on_host(builder: HostBuilder, test: tree.Test, options: Options) -> Result:
    start = time.monotonic()
    printed = builder.printed(test, options)
    program = builder.program(printed, options.timeout * SHARE_FOR_COMPILER)
    remaining = max(options.timeout - (time.monotonic() - start), 0.1)
    limits = [1e9, remaining * _SHARE_OF_TIMEOUT]
    if options.samples is None:
        limits = [_DEFAULT_CPU_SECONDS, min(limits[1], _DEFAULT_SECONDS)]
    instances = min(options.samples or DEFAULT_INSTANCES, 1 << 62)
    command = list(map(str, (program, printed.key, instances, options.seed % (1 << 64), *limits)))
    done = run_tool(command, remaining + 1)
    if done is None:
        return Result(Status.TIMEOUT, f"the test was still running after {options.timeout:g} s")
    if done.returncode < 0:
        cause = signal.strsignal(-done.returncode)
        raise LitmusgenError(f"the compiled test crashed ({cause}); a model says whether the test is undefined")
    if done.returncode:
        raise LitmusgenError(printable(f"the harness failed: {done.stderr.strip()}"))
    return _read(done.stdout, printed.target, options)


def _read(output: str, target: Target, options: Options) -> Result:
    layout = target.test.layout
    (cores, abandoned, stuck, low_addresses), *rows = [list(map(int, line.split())) for line in output.splitlines()]
    if not low_addresses and any(cell.int_type.bits < 64 for cell in layout.memory.cells):
        raise UnsupportedError("this system gives no memory below 2 GiB, which tests need to keep pointers in ints")
    outcomes = OutcomeSet(layout)
    for count, *values in rows:
        outcomes.add(typed_finals(layout, values), count)
    finished, threads = sum(row[0] for row in rows), len(target.test.threads)
    if not finished:
        return Result(Status.TIMEOUT, "no instance of the test finished: a thread waits for ever, or the time ran out")
    notes = []
    if threads > cores:
        notes.append(f"{threads} threads shared {cores} core(s), so some outcomes of this hardware cannot show.")
    if abandoned:
        notes.append(f"{abandoned} instance(s) were given up, because a thread waited too long.")
    if stuck:
        notes.append("The watchdog ended the run, because a thread was stuck.")
    if options.samples and finished < options.samples:
        notes.append(f"Only {finished} of {options.samples} instances finished.")
    return replace(outcomes.result(sampled=True), notes=tuple(notes))
