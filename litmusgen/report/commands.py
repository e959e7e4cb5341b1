"""Runs `run` and `diff` from files to printed report."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from litmusgen.campaign.inputs import find_tests
from litmusgen.campaign.plans import Answers
from litmusgen.campaign.pool import Pool
from litmusgen.compare.expected import Check, judge
from litmusgen.engines.oracle import Options
from litmusgen.engines.results import Status
from litmusgen.report.console import Format, stream
from litmusgen.report.diff_text import DiffText
from litmusgen.report.herd import RunHerd
from litmusgen.report.json_lines import DiffJson, RunJson
from litmusgen.report.layout import one_line
from litmusgen.report.run_text import RunText, judgement_text
from litmusgen.report.totals import Totals


def print_run(
    paths: Sequence[str], oracles: Sequence[str], options: Options, jobs: int | None, form: str, check_result: bool
) -> Totals:
    files, totals = find_tests(paths), Totals(check_result)
    output: Format
    if form == "junit":
        from litmusgen.report.junit import RunJunit

        output = RunJunit(check_result)
    else:
        output = RunJson(check_result) if form == "json" else RunHerd() if form == "herd" else RunText(totals)
    with Pool(jobs) as pool:
        tests: Iterable[Answers] = totals.count(pool.run(files, oracles, replace(options, count=form == "herd")))
        if form == "herd":  # herd7's log has no place for failures and mismatches
            stream(_with_mismatches(tests) if check_result else tests, len(files), output, set(Status) - {Status.OK})
        else:
            stream(tests, len(files), output)
    return totals


def print_diff(
    paths: Sequence[str], oracles: Sequence[str], options: Options, jobs: int | None, form: str, html: str | None = None
) -> Totals:
    files, totals = find_tests(paths), Totals()
    output: Format
    if form == "junit":
        from litmusgen.report.junit import DiffJunit

        output = DiffJunit()
    else:
        output = DiffJson() if form == "json" else DiffText(oracles, totals, show_agreement=len(files) == 1)
    page = None
    if html is not None:
        from litmusgen.report.html.diff import DiffPage

        page = DiffPage(html, oracles, options)
    with Pool(jobs) as pool:
        tests = totals.count(pool.diff(files, oracles, options, evidence=True))
        stream(page.gather(tests) if page else tests, len(files), output)
    if page:
        page.write(pool.jobs)
    return totals


def _with_mismatches(tests: Iterable[Answers]) -> Iterator[Answers]:
    for answers in tests:
        for side in answers.sides:
            judgement = judge(answers.source.text, side)
            if judgement.check is Check.MISMATCH:
                print(one_line(f"{answers.file}: {side.oracle}: {judgement_text(judgement)}"), file=sys.stderr)
        yield answers
