#!/usr/bin/env python3
"""Runs litmusgen beside the herd7 on PATH, on one core, and prints the ratio of their CPU time.

    ci/benchmark_herd7.py FOLDER --model lkmm      with LITMUSGEN_LKMM naming a kernel's tools/memory-model

Each tool gets one process for all the tests in C, and one for all those in assembly, which go to the model of their
architecture. herd7 gets further ones for tests whose names repeat. Start-up and workers count. `--quick` adds a row
for the tests that herd7 answers alone in under 50 ms, and `--apart` one in which herd7 starts anew for each test, as
the kernel's scripts have it.
"""

from __future__ import annotations

import argparse
import json
import os
import re
import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean

from timing import timed, use_one_core

from litmusgen.assembly.tree import AssemblyTest
from litmusgen.errors import LitmusgenError
from litmusgen.languages import parse_file
from litmusgen.oracles.herd7 import Herd7
from litmusgen.oracles.inputs import find_tests
from litmusgen.oracles.registry import resolve
from litmusgen.report.layout import table

QUICK_SECONDS = 0.05
OWN_RUNS, QUICK_TURNS = 5, 5  # a short run is timed several times, since a machine's speed drifts
Answer = Mapping[str, str]  # a line of `run --format json`


def herd7(model: str) -> list[str]:
    """With no model, for assembly tests."""
    peer = resolve(f"herd7:{model or 'sc'}")
    assert isinstance(peer, Herd7)
    if reason := peer.missing():
        raise LitmusgenError(reason)
    return ["herd7", *peer.arguments()] if model else ["herd7"]


def with_distinct_names(answers: Iterable[Answer]) -> list[list[Answer]]:
    """As few groups as can be, since one herd7 process skips a second test of a name."""
    seen, groups = Counter[str](), dict[int, list[Answer]]()
    for each in answers:
        seen[each["test"]] += 1
        groups.setdefault(seen[each["test"]], []).append(each)
    return list(groups.values())


def compared(model: str, files: Sequence[str], apart: bool) -> tuple[int, float, float]:
    """How many verdicts are the same, our CPU time and herd7's."""
    oracle = ["-o", model] if model else []
    command = [sys.executable, "-m", "litmusgen", "run", *oracle, "-j1", "--format", "json", *files]
    own = [timed(command) for _ in range(OWN_RUNS)]
    same, theirs, answers = 0, 0.0, map(json.loads, own[0].output.splitlines())
    for tests in ([each] for each in answers) if apart else with_distinct_names(answers):
        peer = timed([*herd7(model), *(each["file"] for each in tests)])
        verdicts = re.findall(r"^Observation (\S+) (\w+)", peer.output, re.MULTILINE)
        expected = {(test.removesuffix(".litmus"), verdict.lower()) for test, verdict in verdicts}
        same += sum((each["test"], each.get("observation")) in expected for each in tests)
        theirs += peer.cpu
    return same, fmean(each.cpu for each in own), theirs


def row(name: str, groups: Mapping[str, Sequence[str]], apart: bool = False, turns: int = 1) -> list[str]:
    found = [compared(model, files, apart) for _ in range(turns) for model, files in groups.items() if files]
    same, ours, theirs = (sum(each[at] for each in found) / turns for at in range(3))
    count = sum(map(len, groups.values()))
    return [name, str(count), f"{same:.0f}", f"{ours:.2f}", f"{theirs:.2f}", f"{theirs / ours:.1f}" if ours else ""]


def is_quick(model: str, file: str) -> bool:
    cost = timed([*herd7(model), file], timeout=2 * QUICK_SECONDS)
    return cost.cpu < QUICK_SECONDS and "Observation" in cost.output


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", metavar="FILE|DIR")
    parser.add_argument("--model", default="lkmm", help="for tests in C (default: lkmm)")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take one test in N")
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--apart", action="store_true")
    options = parser.parse_args()
    use_one_core()
    groups: dict[str, list[str]] = {}
    try:
        for file in map(os.path.abspath, find_tests(options.paths)[:: max(1, options.every)]):
            groups.setdefault("" if isinstance(parse_file(file), AssemblyTest) else options.model, []).append(file)
        rows = [row("all", groups)]
        if options.apart:
            rows.append(row("herd7 with a process a test", groups, apart=True))
        if options.quick:
            quick = {model: [each for each in files if is_quick(model, each)] for model, files in groups.items()}
            rows.append(row("herd7 under 50 ms", quick, turns=QUICK_TURNS))
    except LitmusgenError as error:
        parser.error(str(error))
    print("\n".join(table([["", "tests", "same verdict", "litmusgen s", "herd7 s", "ratio"], *rows], "", numbers=True)))
    return 0 if rows[0][1] == rows[0][2] else 1


if __name__ == "__main__":
    sys.exit(main())
