#!/usr/bin/env python3
"""Runs the same work with an earlier commit and with this checkout, on one core, and prints the ratio of CPU time.

    ci/benchmark_release.py cd52f29

Both use the built-in templates that the earlier commit has. A last line divides the CPU time of a campaign with one
job by its wall time with two.
"""

from __future__ import annotations

import argparse
import compileall
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import Cost, timed, use_one_core

from litmusgen.report.layout import table

ROOT = Path(__file__).resolve().parent.parent
MODELS, COMPILER = ["-o", "c11", "-o", "rc11"], ["-o", "c++20", "-o", "asm:aarch64/clang-19"]
STARTS, PAIRS = 15, 5


def litmusgen(checkout: Path, arguments: list[str]) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "PYTHONPATH": str(checkout)}
        return timed([sys.executable, "-m", "litmusgen", *arguments], cwd=folder, env=environment)


def campaign(old: Path, oracles: list[str], tests: int, jobs: int = 1) -> list[str]:
    templates = (f"--template={each.stem}" for each in sorted(old.glob("templates/*.yaml")))
    return ["fuzz", *oracles, *templates, "--count", str(tests), "--out", "campaign", "--jobs", str(jobs)]


def row(name: str, old: Path, arguments: list[str], runs: int = 1) -> list[str]:
    pairs = [(litmusgen(old, arguments), litmusgen(ROOT, arguments)) for _ in range(runs)]
    if not all(each.output for pair in pairs for each in pair):
        sys.exit(f"no output from: litmusgen {' '.join(arguments)}")
    then, now = (statistics.median(each.cpu for each in side) for side in zip(*pairs, strict=True))
    return [name, f"{then:.2f}", f"{now:.2f}", f"{then / now:.1f}", *(f"{each.megabytes:.0f}" for each in pairs[0])]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("commit")
    commit = parser.parse_args().commit
    with tempfile.TemporaryDirectory() as folder:
        old = Path(folder)
        archive = subprocess.run(["git", "-C", ROOT, "archive", commit], check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x", "-C", old], input=archive, check=True)
        for checkout in (old, ROOT):
            compileall.compile_dir(checkout / "litmusgen", quiet=1)
        scaling = [[litmusgen(ROOT, campaign(old, MODELS, 5000, jobs)) for jobs in (1, 2)] for _ in range(PAIRS)]
        use_one_core()
        rows = [
            row("fuzz, 3,000 tests, c11 and rc11", old, campaign(old, MODELS, 3000)),
            row("fuzz, 1,000 tests, c++20 and asm:aarch64/clang-19", old, campaign(old, COMPILER, 1000)),
            row(
                "run, one small test", old, ["run", str(old / "examples/store-buffering.litmus"), "-o", "lkmm"], STARTS
            ),
        ]
    print("\n".join(table([["", "then s", "now s", "ratio", "then MB", "now MB"], *rows], "", numbers=True)))
    gains = sorted(one.cpu / two.wall for one, two in scaling)
    print(f"two cores, 5,000 tests: {statistics.median(gains):.2f} times one ({gains[0]:.2f} to {gains[-1]:.2f})")


if __name__ == "__main__":
    main()
