from __future__ import annotations

import math
import time
from typing import TYPE_CHECKING

import click

from litmusgen.cli import exhaustive
from litmusgen.cli import options as shared
from litmusgen.console.process import FOUND, INTERRUPTED, TROUBLE
from litmusgen.errors import LitmusgenError

if TYPE_CHECKING:
    from litmusgen.engines.options import Options

_SECONDS = 60.0
_EXAMPLES = """\b
Examples:
  litmusgen distinguish --oracle c11 --oracle rc11
  litmusgen distinguish -o lkmm -o mine.cat --time 5m > witness.litmus
  litmusgen distinguish -o rc11 -o mine.cat --events 5
  litmusgen distinguish -o c++20 -o sim:power --events 5 --without rmw

\b
Exit status: 0 nothing was found to separate them, 1 a test was printed,
2 trouble, such as nothing that could be compared, or --time running out
before --events is reached.
"""


@click.command("distinguish", epilog=_EXAMPLES)
@shared.oracles
@exhaustive.events("Try every test of up to N accesses and fences, the smallest first.")
@exhaustive.without
@shared.duration(None, "The longest to search, such as 90s or 4m.  [default: 60s; with --events, no limit]")
@shared.test_origins
@shared.jobs
@shared.search_options
def command(
    patterns: tuple[str, ...],
    events: int | None,
    without: tuple[str, ...],
    seconds: float | None,
    templates: tuple[str, ...],
    own_tests: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    """Find a small test on which two oracles disagree.

    The test goes to stdout. What the oracles say of it, or how far the search went, goes to stderr. The search is
    random, unless --events makes it exhaustive.
    """
    oracles = shared.two_oracles(patterns)
    if events is None:
        if without:
            raise click.UsageError("--without narrows an exhaustive search, so it needs --events.")
        _at_random(oracles, seconds or _SECONDS, templates, own_tests, jobs, options)
    elif own_tests or len(templates) > 1:
        raise click.UsageError("--events makes its own tests, so it takes no --mutate and at most one --template.")
    elif options.samples:
        raise click.UsageError("--samples would let a simulator miss outcomes, so it does not go with --events.")
    else:
        _exhaustively(oracles, events, without, seconds or math.inf, next(iter(templates), None), jobs, options)


def _exhaustively(
    oracles: list[str],
    events: int,
    without: tuple[str, ...],
    seconds: float,
    template: str | None,
    jobs: int | None,
    options: Options,
) -> None:
    from litmusgen.compare.plans import OraclePool
    from litmusgen.console.printing import Progress, print_example
    from litmusgen.console.streams import tell
    from litmusgen.report.layout import counted
    from litmusgen.report.search import extent_lines
    from litmusgen.search.exhausting import ExhaustiveSearch, OutOfTime

    until, progress = time.monotonic() + seconds, Progress()
    search = ExhaustiveSearch(oracles, without, options, template)
    extent = search.extent
    try:
        with OraclePool(jobs) as pool:
            example = search.run(pool, events, progress.show, until)
    except (KeyboardInterrupt, OutOfTime, LitmusgenError) as stop:
        progress.clear()
        why = "Interrupted" if isinstance(stop, KeyboardInterrupt) else str(stop) or "Out of time"
        finished = f"Finished {counted(extent.events, 'event')}" if extent.events else "No size was finished"
        tell(why, f"{finished}.", *extent_lines(extent, oracles))
        raise click.exceptions.Exit(INTERRUPTED if isinstance(stop, KeyboardInterrupt) else TROUBLE) from None
    progress.clear()
    if example:
        print_example(example)
        size = counted(extent.events + 1, "event") if extent.events < events else counted(extent.links + 1, "link")
        tell(f"This test has {size}.", *extent_lines(extent, oracles))
        raise click.exceptions.Exit(FOUND)
    if extent.minimal_of and extent.tests and extent.tests == extent.inconclusive.total():
        raise LitmusgenError(f"nothing could be compared: all {extent.tests} tests were inconclusive")
    tell(*extent_lines(extent, oracles))


def _at_random(
    oracles: list[str],
    seconds: float,
    templates: tuple[str, ...],
    own_tests: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    from litmusgen.compare.plans import OraclePool
    from litmusgen.console.printing import Progress, print_example
    from litmusgen.console.streams import tell
    from litmusgen.fuzz.distinguishing import distinguish
    from litmusgen.fuzz.settings import Settings
    from litmusgen.report.campaign_text import USED_UP, extent, why_in_vain
    from litmusgen.report.layout import counted

    settings = Settings.load(oracles, templates, own_tests, options)
    progress = Progress()
    with OraclePool(jobs) as pool:
        try:
            search = distinguish(pool, settings, seconds, lambda tests: progress.show(counted(tests, "test")))
        finally:
            progress.clear()
    searched = [*extent(search.summary), *([USED_UP] if search.used_up else [])]
    if search.example:
        print_example(search.example)
        tell(*searched)
        raise click.exceptions.Exit(FOUND)
    if search.summary.in_vain:
        raise LitmusgenError("\n".join([why_in_vain(search.summary), *searched]))
    size = counted(search.most_threads, "thread")
    tell(f"No test of up to {size} that was tried separates {' and '.join(settings.oracles)}.", *searched)
