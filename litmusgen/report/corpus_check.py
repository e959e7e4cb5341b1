"""Runs `corpus check`, from a corpus to a printed report."""

from __future__ import annotations

from collections.abc import Sequence

from litmusgen.campaign.corpus.checking import check, matching
from litmusgen.campaign.plans import Answers
from litmusgen.campaign.pool import Pool
from litmusgen.compare.diff import Kind
from litmusgen.compare.diff_sides import Reason
from litmusgen.engines.oracle import Options
from litmusgen.report.console import Format, stream
from litmusgen.report.corpus import opened
from litmusgen.report.diff_detail import detail, finding_text
from litmusgen.report.json_lines import DiffJson
from litmusgen.report.junit import DiffJunit, Suite
from litmusgen.report.layout import counted, one_line, paragraph
from litmusgen.report.totals import Totals

_IN_FULL = 5  # failures shown in full, after which each has one line


def print_check(
    place: str | None, only: Sequence[str], model: str, oracle: str, options: Options, jobs: int | None, form: str
) -> Totals:
    corpus, totals = opened(place), Totals()
    corpus.require_model(model)
    entries = matching(corpus, only)
    output: Format = DiffJson() if form == "json" else _Junit() if form == "junit" else _Text(model, oracle, totals)
    with Pool(jobs) as pool:
        stream(totals.count(check(pool, corpus, entries, model, oracle, options)), len(entries), output)
    return totals


class _Junit(DiffJunit):
    def __init__(self) -> None:
        Suite.__init__(self, "litmusgen corpus check")


class _Text:
    def __init__(self, model: str, oracle: str, totals: Totals) -> None:
        self._model, self._oracle, self._totals = model, oracle, totals
        self._failures = 0
        self._remarks: dict[str, list[str]] = {}  # the tests that each is about

    def add(self, answers: Answers) -> str:
        (pair,), (expected, found) = answers.comparisons, answers.sides
        if pair.reason:
            who = f" by {self._oracle if expected.result.ok else self._model}" * (pair.reason is Reason.UNSUPPORTED)
            example = f"{answers.file}: " + pair.message.partition("\n")[0]
            self._remarks.setdefault(f"inconclusive, {pair.reason}{who}", []).append(example)
        elif expected.result.undefined and found.model is None:
            remark = f"agree only because {self._model} leaves the program undefined"
            self._remarks.setdefault(remark, []).append(answers.file)
        if not pair.disagrees:
            return ""
        self._failures += 1
        if self._failures <= _IN_FULL:
            return paragraph(detail(answers))
        return one_line(f"{answers.file}: {finding_text(pair)}") + "\n"

    def end(self) -> str:
        totals, abridged = self._totals, self._failures > _IN_FULL
        kinds = ", ".join(f"{totals.kinds[kind]} {kind}" for kind in Kind if totals.kinds[kind])
        lines = [""] * abridged + [f"{self._oracle} held to {self._model} on {counted(totals.tests, 'test')}: {kinds}"]
        lines += [f"  {remark}: {len(tests)}, such as {tests[0]}" for remark, tests in sorted(self._remarks.items())]
        lines += ["--only PATTERN shows in full a test that has one line here."] * abridged
        return "".join(one_line(line) + "\n" for line in lines)
