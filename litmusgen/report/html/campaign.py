"""The page of `report`: a campaign's findings."""

from __future__ import annotations

import os
from dataclasses import replace

from litmusgen.campaign import calls
from litmusgen.campaign.plans import Answers
from litmusgen.campaign.pool import usable_cores
from litmusgen.campaign.records import Finding
from litmusgen.campaign.summary import TEST_FILE, Summary, read_campaign
from litmusgen.compare.diff import Kind
from litmusgen.engines.registry import split_cat_name
from litmusgen.errors import printable
from litmusgen.report.html.entries import Entry, entry_for
from litmusgen.report.html.illustrations import Illustrator
from litmusgen.report.html.page import Page, check_writable, write_page
from litmusgen.report.layout import counted, one_line
from litmusgen.source import Source

_LEGEND = "Tests on which the two oracles disagree. Each finding stands for all the tests with its cause."


def write_campaign_page(folder: str, path: str | None, jobs: int | None, timeout: float) -> str:
    """Returns a line for the user."""
    summary = read_campaign(folder)
    path = os.path.join(folder, "report.html") if path is None else path
    check_writable(path)
    sides = [side.oracle for finding in summary.findings for side in finding.example[1:]]
    oracles = list(dict.fromkeys([*summary.oracles, *(name for pair in summary.pairs for name in pair[:2]), *sides]))
    page = Page(f"litmusgen campaign {folder}", oracles, "finding", _LEGEND, _facts(summary))
    for pair in summary.pairs:
        for row, column in (pair[:2], pair[1::-1]):
            page.cells[row, column, pair.kind] += pair.tests
    illustrator = Illustrator(
        replace(summary.options, timeout=timeout), {each: _anchored(summary, each) for each in oracles}
    )
    for finding in summary.findings:
        source = Source(str(summary.finding_folder(finding) / TEST_FILE), finding.example.text)
        answers = Answers(source, calls.heading(source), list(finding.example[1:]), [finding.example.comparison])
        page.entries.append(_entry(summary, finding, answers))
        illustrator.consider(page.entries[-1], answers)
    illustrator.run(jobs or usable_cores())
    write_page(page, path)
    return one_line(f"{path}: {counted(len(summary.findings), 'finding')} from {counted(summary.tests, 'test')}")


def _anchored(summary: Summary, oracle: str) -> str:
    prefix, path = split_cat_name(oracle)
    return prefix + (os.path.join(summary.started_in, path) if path else "")


def _entry(summary: Summary, finding: Finding, answers: Answers) -> Entry:
    labels = [counted(finding.count, "test")]
    labels += ["in the baseline"] * finding.known + ["not fully shrunk"] * (not finding.shrunk)
    entry = entry_for(answers, ", ".join(labels), summary.replay(finding))
    entry.name = f"Finding {finding.number}"
    entry.splits = tuple(split._replace(directed=False) for split in entry.splits)  # as the matrix is
    entry.detail["original"] = printable(finding.original.rstrip())
    entry.detail["versions"] = printable("\n".join(f"{tool}: {each}" for tool, each in finding.versions.items()))
    return entry


def _facts(summary: Summary) -> list[str]:
    known = len(summary.findings) - len(summary.new_findings)
    return [
        f"{counted(summary.tests, 'test')} in {summary.seconds:,.0f} s",
        counted(len(summary.findings), "finding") + f", {known} in the baseline" * bool(known),
        f"seed {summary.options.seed}",
        f"templates: {', '.join(summary.templates)}",
        *(
            f"{counted(number, 'pair')} {Kind.INCONCLUSIVE}: {why}"
            for why, number in summary.inconclusive.most_common()
        ),
    ]
