"""Builds a C program for the host, runs it many times, and counts the runs that fail an assertion."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

from litmusgen.c import tree
from litmusgen.c.check import check
from litmusgen.c.emit.program import runnable_program
from litmusgen.c.emit.target import Style
from litmusgen.engines.options import Options
from litmusgen.engines.outcomes import FAILED, OutcomeSet
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, Status, printable
from litmusgen.ir.program import Fault
from litmusgen.records import replace
from litmusgen.toolchains.compilers import SHARE_FOR_COMPILER, Toolchain
from litmusgen.toolchains.tools import run_tool

_DEFAULT_RUNS, _DEFAULT_SECONDS = 2000, 2.0  # each run is a process
_SHARE_OF_TIMEOUT = 0.6


def run_program(toolchain: Toolchain, test: tree.TranslationUnit, options: Options) -> Result:
    start, text = time.monotonic(), runnable_program(test, Style(toolchain.plain, toolchain.cplusplus))
    try:
        with tempfile.TemporaryDirectory(prefix="litmusgen-") as folder:
            Path(folder, name := f"program{toolchain.suffix}").write_text(text, encoding="utf-8")
            libraries = ["-latomic"] if "_Atomic(__int128" in text.replace("unsigned ", "") else []
            toolchain.run([name, "-o", "program", *libraries], options.timeout * SHARE_FOR_COMPILER, folder, text)
            remaining = max(options.timeout - (time.monotonic() - start), 0.1)
            seconds = min(remaining * _SHARE_OF_TIMEOUT, remaining if options.samples else _DEFAULT_SECONDS)
            arguments = (min(options.samples or _DEFAULT_RUNS, 1 << 62), options.seed % (1 << 32), seconds)
            done = run_tool([str(Path(folder, "program")), *map(str, arguments)], remaining + 1)
    except OSError as error:
        raise LitmusgenError(f"cannot build for the host: {error}") from None
    if done is None:
        return Result(Status.TIMEOUT, f"the program was still running after {options.timeout:g} s")
    if done.returncode:
        raise LitmusgenError(printable(f"the harness failed: {done.stderr.strip()}"))
    held, failed, abandoned, hung, crashed = map(int, done.stdout.split()[1::2])
    if crashed:
        raise LitmusgenError(f"the compiled program crashed in {crashed} run(s); a model says whether it is undefined")
    if not held + failed:
        return Result(Status.TIMEOUT, "no run of the program finished: a thread waits for ever, or an assumption fails")
    outcomes = OutcomeSet(check(test).layout)
    outcomes.counts = {finals: count for finals, count in (((), held), (FAILED, failed)) if count}
    outcomes.flags = {Fault.ASSERTION.value} if failed else set()
    notes = [f"{hung} run(s) were given up, because a thread waited too long."] if hung else []
    notes += [f"{abandoned} run(s) did not count, because an assumption was false."] if abandoned else []
    return replace(outcomes.result(sampled=True), notes=tuple(notes))
