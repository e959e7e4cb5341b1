"""A campaign as its readers see it."""

from __future__ import annotations

import os
import shlex
from collections import Counter
from pathlib import Path

from litmusgen.compare.diff import Kind
from litmusgen.compare.sides import Reason
from litmusgen.engines.options import Options
from litmusgen.fuzz.records import Finding, PairCount
from litmusgen.fuzz.store import FINDINGS, Store, read_store
from litmusgen.oracles.compiling import OWN_TABLE
from litmusgen.oracles.registry import split_cat_name
from litmusgen.records import Record, record

TEST_FILE = "test.litmus"


@record
class Summary(Record):
    folder: Path
    oracles: list[str]
    templates: list[str]
    options: Options  # with the campaign's seed
    started_in: str  # the working folder, to which the names of cat files are relative
    tests: int
    repeats: int  # programs that were drawn again, and not run again
    seconds: float
    pairs: list[PairCount]
    findings: list[Finding]

    @property
    def new_findings(self) -> list[Finding]:
        return [finding for finding in self.findings if not finding.known]

    @property
    def inconclusive(self) -> Counter[Reason]:
        reasons: Counter[Reason] = Counter()
        for pair in self.pairs:
            if pair.reason:
                reasons[pair.reason] += pair.tests
        return reasons

    @property
    def in_vain(self) -> bool:
        return all(pair.kind is Kind.INCONCLUSIVE for pair in self.pairs)

    def finding_folder(self, finding: Finding) -> Path:
        return self.folder / FINDINGS / f"{finding.number:03}"

    def replay(self, finding: Finding) -> str:
        """A shell command that shows the finding again, from any working folder."""
        words = ["litmusgen", "diff", os.path.abspath(self.finding_folder(finding) / TEST_FILE)]
        sides = finding.example.left, finding.example.right
        for side in sides:
            prefix, path = split_cat_name(side.oracle)
            words += ["--oracle", prefix + (os.path.join(self.started_in, path) if path else "")]
        if OWN_TABLE in finding.exhibits:
            words += ["--toolchains", os.path.abspath(self.finding_folder(finding) / OWN_TABLE)]
        options, usual = self.options, Options()
        words += ["--unroll", str(options.unroll)] if options.unroll != usual.unroll else []
        words += ["--timeout", f"{options.timeout:g}"] if options.timeout > usual.timeout else []
        words += ["--samples", str(options.samples)] if options.samples is not None else []
        words += ["--seed", str(options.seed)] if any(side.sampled for side in sides) else []
        return shlex.join(words)


def read_campaign(folder: str | os.PathLike[str]) -> Summary:
    """Changes nothing, and may be called while the campaign runs. Raises `LitmusgenError`."""
    with read_store(Path(folder)) as store:
        return summarize(store, Path(folder))


def summarize(store: Store, folder: Path) -> Summary:
    tests = store.fact("tests", 0)
    return Summary(
        folder,
        store.fact("command", {}).get("--oracle", []),
        store.fact("templates", []),
        Options(**store.fact("options", {})),
        store.fact("started_in", ""),
        tests,
        store.next_draw() - tests,
        store.fact("seconds", 0.0),
        store.pairs(),
        store.findings(),
    )
