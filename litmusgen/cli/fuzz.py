from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared
from litmusgen.console.process import FOUND, TROUBLE
from litmusgen.errors import LitmusgenError, printable

if TYPE_CHECKING:
    from litmusgen.engines.options import Options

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
    from litmusgen.compare.plans import OraclePool
    from litmusgen.console.printing import Progress
    from litmusgen.console.streams import tell
    from litmusgen.fuzz.campaign import Campaign
    from litmusgen.fuzz.settings import Budget, Settings
    from litmusgen.fuzz.store import write_store
    from litmusgen.fuzz.summary import read_campaign
    from litmusgen.report.campaign_text import (
        USED_UP,
        progress_line,
        summary_json,
        summary_junit,
        summary_text,
        why_in_vain,
    )
    from litmusgen.report.finding_folder import write_folders

    settings = Settings.load(shared.usable_oracles(patterns, at_least=2), templates, own_tests, options)
    settings.identities()  # a bad flag stops the campaign before it makes a folder
    if any(baseline.resolve() == folder.resolve() for baseline in baselines):
        raise LitmusgenError(printable(f"{folder}: a campaign cannot be its own baseline, since nothing would be new"))
    known = [finding for baseline in baselines for finding in read_campaign(baseline).findings]
    console, interruption = Progress(), None
    with OraclePool(jobs, scheduler) as pool, write_store(folder) as store:
        campaign = Campaign(store, folder, settings, lambda so_far: console.show(progress_line(so_far)), write_folders)
        try:
            campaign.run(pool, Budget(seconds, count), known)
        except KeyboardInterrupt as error:
            interruption = error
        finally:
            console.clear()
        summary = campaign.summary()
        write_folders(summary)
    sys.stdout.write({"text": summary_text, "json": summary_json, "junit": summary_junit}[form](summary))
    sys.stdout.flush()
    if interruption:
        tell("Stopped. The same command resumes the campaign.")
        raise interruption
    if campaign.used_up:
        tell(USED_UP)
    if summary.in_vain:
        tell(why_in_vain(summary))
    raise click.exceptions.Exit(TROUBLE if summary.in_vain else FOUND if summary.new_findings else 0)
