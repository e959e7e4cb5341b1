from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared
from litmusgen.console.quick import RUN_FORMATS

if TYPE_CHECKING:
    from litmusgen.engines.options import Options

_EXAMPLES = """\b
Examples:
  litmusgen run MP.litmus --oracle lkmm
  litmusgen run tests --oracle c11 --oracle 'p0098-*' --format json
  litmusgen run tests --oracle lkmm --check-result
  litmusgen run lock.c --oracle rc11 -DTHREADS=3 --fail-on any --fail-on hang

\b
Exit status: 0, or 1 if --check-result or --fail-on finds something, or 2 for trouble.
"""


@click.command("run", epilog=_EXAMPLES)
@shared.paths
@shared.optional_oracles
@shared.output_format(*RUN_FORMATS)
@click.option("--check-result", is_flag=True, help="Hold each answer to the test's Result: comment.")
@click.option(
    "--fail-on",
    multiple=True,
    metavar="FLAG",
    help="Exit with 1 on this flag, or on any, undefined, hang or timeout. May be repeated.",
)
@shared.preprocessor_options
@shared.jobs
@shared.engine_options
def command(
    paths: tuple[str, ...],
    patterns: tuple[str, ...],
    form: str,
    check_result: bool,
    fail_on: tuple[str, ...],
    defines: tuple[str, ...],
    folders: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    """Print the outcomes of litmus tests, or check the assertions of .c files, under each oracle.

    Folders are searched recursively for .litmus files. With no --oracle, an assembly test runs under the model of
    its architecture.
    """
    from litmusgen.console.running import run

    raise click.exceptions.Exit(run(paths, patterns, form, options, check_result, fail_on, defines, folders, jobs))
