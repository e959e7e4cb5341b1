from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared

if TYPE_CHECKING:
    from litmusgen.engines.oracle import Options

_EXAMPLES = """\b
Examples:
  litmusgen run MP.litmus --oracle lkmm
  litmusgen run tests --oracle c11 --oracle 'p0098-*' --format json
  litmusgen run tests --oracle lkmm --check-result

\b
Exit status: 0, or 1 if --check-result finds a mismatch, or 2 for trouble.
"""


@click.command("run", epilog=_EXAMPLES)
@shared.paths
@shared.oracles
@shared.output_format("text", "json", "herd", "junit")
@click.option("--check-result", is_flag=True, help="Hold each answer to the test's Result: comment.")
@shared.jobs
@shared.engine_options
def command(
    paths: tuple[str, ...], patterns: tuple[str, ...], form: str, check_result: bool, jobs: int | None, options: Options
) -> None:
    """Print the outcomes of tests under each oracle.

    Folders are searched recursively for .litmus files.
    """
    from litmusgen.report.commands import print_run

    oracles = shared.usable_oracles(patterns, keep_missing=form == "json")
    shared.finish(print_run(paths, oracles, options, jobs, form, check_result))
