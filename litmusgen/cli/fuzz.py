from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from litmusgen.cli import FOUND, TROUBLE
from litmusgen.cli import options as shared

if TYPE_CHECKING:
    from litmusgen.engines.oracle import Options

_EXAMPLES = """\b
Examples:
  litmusgen fuzz --oracle c++20 --oracle asm:riscv64/gcc --out night --time 8h
  litmusgen fuzz -o lkmm -o mine.cat --out try --count 5000 --mutate tests
  litmusgen fuzz -o c11 -o rc11 --out today --time 1m --baseline yesterday

\b
Exit status: 0 nothing new found, 1 new findings,
2 trouble, such as a full disk or nothing that could be compared.
"""
_FOLDER = click.Path(path_type=Path)


@click.command("fuzz", epilog=_EXAMPLES)
@shared.oracles
@click.option("--out", "folder", type=_FOLDER, required=True, metavar="DIR", help="The campaign's folder.")
@shared.duration(None, "Stop when the campaign has run this long, such as 90s, 4m or 8h.")
@click.option("--count", type=click.IntRange(min=1), metavar="N", help="Stop when it has run this many tests.")
@shared.test_origins
@click.option(
    "--baseline",
    "baselines",
    type=_FOLDER,
    multiple=True,
    metavar="DIR",
    help="An earlier campaign, whose findings count as known. May be repeated.",
)
@click.option("--scheduler", metavar="ADDRESS", help="Run the tests on the workers of this Dask scheduler.")
@shared.output_format("text", "json", "junit")
@shared.jobs
@shared.search_options
def command(
    patterns: tuple[str, ...],
    folder: Path,
    seconds: float | None,
    count: int | None,
    templates: tuple[str, ...],
    own_tests: tuple[str, ...],
    baselines: tuple[Path, ...],
    scheduler: str | None,
    form: str,
    jobs: int | None,
    options: Options,
) -> None:
    """Look for disagreements, shrink them, and group them by cause.

    The same command resumes a campaign that was stopped. With neither --time nor --count, it runs until Ctrl-C.
    """
    from litmusgen.campaign.settings import Budget, Settings
    from litmusgen.report.search_commands import print_fuzz

    settings = Settings.load(shared.usable_oracles(patterns, at_least=2), templates, own_tests, options)
    summary = print_fuzz(settings, folder, Budget(seconds, count), baselines, jobs, scheduler, form)
    raise click.exceptions.Exit(TROUBLE if summary.in_vain else FOUND if summary.new_findings else 0)
