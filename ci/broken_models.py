#!/usr/bin/env python3
"""Breaks our own models, one axiom or rule at a time, and measures how soon a campaign notices.

    ci/broken_models.py --seeds 3

Each broken model is fuzzed against its original, from the built-in templates alone, until the first disagreement.
The exit status is 1 if one is not caught in time.
"""

from __future__ import annotations

import argparse
import re
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from litmusgen.compare.plans import OraclePool
from litmusgen.engines.options import Options
from litmusgen.fuzz.exploring import Explorer
from litmusgen.fuzz.settings import Settings
from litmusgen.fuzz.store import temporary_store
from litmusgen.oracles.model_table import model_table
from litmusgen.resources import data_folder


class Breakage(NamedTuple):
    model: str
    pattern: str  # matches one place in the model's text
    replacement: str = ""


def _axiom(model: str, name: str) -> Breakage:
    return Breakage(model, rf"(?m)^(acyclic|irreflexive|empty) .* as {name}$")


BREAKAGES = {
    "c++20-no-coherence": _axiom("c++20", "coherence"),
    "c++20-no-atomicity": _axiom("c++20", "atomicity"),
    "c++20-no-seq-cst": _axiom("c++20", "seq-cst"),
    "c++20-no-release-sequence": Breakage("c++20", r"(?<=let release-sequence = ).*", "[W]"),
    "c++20-no-release-fence": Breakage("c++20", r"\(\[F\] ; sb\)\? ; "),
    "c++20-no-consume": Breakage("c++20", r"(?<=let dob = ).*", "0"),
    "rc11-no-thin-air": _axiom("rc11", "no-thin-air"),
    "lkmm-no-propagation": _axiom("lkmm", "propagation"),
    "lkmm-no-rcu": _axiom("lkmm", "rcu"),
    "lkmm-no-control-dependency": Breakage("lkmm", r"(?<=addr \| data) \| ctrl"),
}


def write_broken(name: str, folder: Path) -> str:
    """The path of the broken model's cat file."""
    model, pattern, replacement = BREAKAGES[name]
    text, count = re.subn(
        pattern, replacement, _whole_text(data_folder("oracles") / "models" / model_table()[model].file, set())
    )
    if count != 1:
        raise ValueError(f"{name}: the pattern matches {count} places in {model}")
    path = folder / f"{name}.cat"
    path.write_text(f'"{name}"\n{text}', encoding="utf-8")
    return str(path)


def _whole_text(path: Path, seen: set[Path]) -> str:
    """Without its title, and with each include written out once."""
    if path in seen:
        return ""
    seen.add(path)

    def included(match: re.Match[str]) -> str:
        beside = path.parent / match[1]
        return _whole_text(beside if beside.exists() else data_folder("oracles") / "library" / match[1], seen)

    return re.sub(r'(?m)^include "(.*)"$', included, path.read_text(encoding="utf-8").partition("\n")[2])


def tests_until_caught(
    pool: OraclePool, oracles: list[str], seed: int, seconds: float, most: int | None = None
) -> int | None:
    with temporary_store() as store:
        explorer = Explorer(store, pool, Settings.load(oracles, [], [], Options(seed=seed)))
        for trial in explorer.trials(most, time.monotonic() + seconds):
            with store.change():
                explorer.record(trial)
            if trial.failures:
                return explorer.tests
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seeds", type=int, default=3, help="how many seeds to try")
    parser.add_argument("--seconds", type=float, default=60.0, help="for each model and seed")
    parser.add_argument("--jobs", type=int)
    options, missed = parser.parse_args(), False
    with tempfile.TemporaryDirectory() as folder:
        for name, breakage in BREAKAGES.items():
            oracles, cells = [breakage.model, write_broken(name, Path(folder))], []
            for seed in range(1, options.seeds + 1):
                start = time.monotonic()
                with OraclePool(options.jobs) as pool:
                    tests = tests_until_caught(pool, oracles, seed, options.seconds)
                cells.append(f"test {tests:>4}, {time.monotonic() - start:4.1f} s" if tests else f"{'missed':<17}")
                missed |= tests is None
            print(f"{name:<28}", " | ".join(cells), flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
