"""Runs `fuzz`, `shrink` and `distinguish` from their settings to printed report."""

from __future__ import annotations

import math
import shutil
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from litmusgen.campaign.distinguishing import distinguish
from litmusgen.campaign.fuzzing import Campaign
from litmusgen.campaign.pool import Pool
from litmusgen.campaign.settings import Budget, Settings
from litmusgen.campaign.shrinking import Reducer
from litmusgen.campaign.store import write_store
from litmusgen.campaign.summary import Summary, read_campaign
from litmusgen.compare.diff import Kind
from litmusgen.compare.disagreement import Example
from litmusgen.compare.ordering import weight
from litmusgen.engines.oracle import Options
from litmusgen.engines.results import Status
from litmusgen.errors import LitmusgenError, printable
from litmusgen.report.campaign_text import extent, progress_line, summary_json, summary_junit, summary_text
from litmusgen.report.console import Progress, failures
from litmusgen.report.diff_detail import finding_text
from litmusgen.report.finding_folder import example_detail, write_folders
from litmusgen.report.layout import counted, paragraph
from litmusgen.syntax.parser import parse_text

_FORMATS = {"text": summary_text, "json": summary_json, "junit": summary_junit}
_USED_UP = "The templates give no other test."


class _Console(Progress):
    def progress(self, summary: Summary) -> None:
        self.show(progress_line(summary)[: shutil.get_terminal_size().columns - 1])  # a line that wraps would pile up

    def findings_changed(self, summary: Summary) -> None:
        write_folders(summary)


def print_fuzz(
    settings: Settings,
    folder: Path,
    budget: Budget,
    baselines: Sequence[Path],
    jobs: int | None,
    cluster: str | None,
    form: str,
) -> Summary:
    if any(baseline.resolve() == folder.resolve() for baseline in baselines):
        raise LitmusgenError(printable(f"{folder}: a campaign cannot be its own baseline, since nothing would be new"))
    known = [finding for baseline in baselines for finding in read_campaign(baseline).findings]
    console, interruption = _Console(), None
    with Pool(jobs, cluster) as pool, write_store(folder) as store:
        campaign = Campaign(store, folder, settings, console)
        try:
            campaign.run(pool, budget, known)
        except KeyboardInterrupt as error:
            interruption = error
        finally:
            console.clear()
        summary = campaign.summary()
        write_folders(summary)
    sys.stdout.write(_FORMATS[form](summary))
    sys.stdout.flush()
    if interruption:
        _tell("Stopped. The same command resumes the campaign.")
        raise interruption
    if campaign.used_up:
        _tell(_USED_UP)
    if summary.in_vain:
        _tell(_in_vain(summary))
    return summary


def print_shrink(file: str, oracles: Sequence[str], options: Options, seconds: float | None, jobs: int | None) -> bool:
    """Whether the oracles disagree."""
    until, progress = time.monotonic() + (seconds or math.inf), Progress()
    with Pool(jobs) as pool:
        (answers,) = pool.diff([file], oracles, options)
        (pair,) = answers.comparisons
        if pair.kind is Kind.INCONCLUSIVE:
            reasons = failures(answers, {Status.ERROR}) or [printable(f"{file}: {finding_text(pair)}")]
            raise LitmusgenError("\n".join(reasons))
        if not pair.disagrees:
            _tell(f"{file}: nothing to shrink: {finding_text(pair)}")
            return False
        original = Example(answers.source.text, *answers.sides)
        disagreement = original.disagreements[0]
        reducer = Reducer(pool, options, loosely=False, tick=lambda: progress.show("shrinking"))
        try:
            example, _, _, finished = reducer.shrink(original, disagreement, until)
        finally:
            progress.clear()
        _print_example(reducer.with_evidence(example, disagreement, until))
    _tell(f"From {_size(original)} to {_size(example)}." + " Time ran out, so it may shrink further." * (not finished))
    return True


def print_distinguish(settings: Settings, seconds: float, jobs: int | None) -> bool:
    """Whether a test separates the oracles."""
    progress = Progress()
    with Pool(jobs) as pool:
        try:
            search = distinguish(pool, settings, seconds, lambda tests: progress.show(counted(tests, "test")))
        finally:
            progress.clear()
    searched = [*extent(search.summary), *[_USED_UP] * search.used_up]
    if search.example:
        _print_example(search.example)
        _tell(*searched)
        return True
    if search.summary.in_vain:
        raise LitmusgenError("\n".join([_in_vain(search.summary), *searched]))
    size = counted(search.most_threads, "thread")
    _tell(f"No test of up to {size} that was tried separates {' and '.join(settings.oracles)}.", *searched)
    return False


def _print_example(example: Example) -> None:
    sys.stdout.write(printable(example.text) if sys.stdout.isatty() else example.text)
    sys.stdout.flush()
    sys.stderr.write("\n" + paragraph(example_detail(example, "stdout")))


def _size(example: Example) -> str:
    size = weight(parse_text(example.text))
    return f"{counted(size.threads, 'thread')} and {counted(size.statements, 'statement')}"


def _in_vain(summary: Summary) -> str:
    why = "every pair is inconclusive" if summary.tests else "time ran out before any test had run"
    return f"nothing could be compared: {why}"


def _tell(*lines: str) -> None:
    print(printable("\n".join(lines)), file=sys.stderr)
