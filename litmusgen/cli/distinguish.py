from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import FOUND
from litmusgen.cli import options as shared

if TYPE_CHECKING:
    from litmusgen.engines.oracle import Options

_EXAMPLES = """\b
Examples:
  litmusgen distinguish --oracle c11 --oracle rc11
  litmusgen distinguish -o lkmm -o mine.cat --time 5m > witness.litmus

\b
Exit status: 0 nothing was found to separate them, 1 a test was printed,
2 trouble, such as nothing that could be compared.
"""


@click.command("distinguish", epilog=_EXAMPLES)
@shared.oracles
@shared.duration("60s", "The longest to search, such as 90s or 4m.")
@shared.test_origins
@shared.jobs
@shared.search_options
def command(
    patterns: tuple[str, ...],
    seconds: float,
    templates: tuple[str, ...],
    own_tests: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    """Find a small test on which two oracles disagree.

    The test goes to stdout. What the oracles say of it, or how far the search went, goes to stderr.
    """
    from litmusgen.campaign.settings import Settings
    from litmusgen.report.search_commands import print_distinguish

    settings = Settings.load(shared.two_oracles(patterns), templates, own_tests, options)
    raise click.exceptions.Exit(FOUND if print_distinguish(settings, seconds, jobs) else 0)
