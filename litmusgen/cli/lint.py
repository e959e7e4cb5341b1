from __future__ import annotations

import click

from litmusgen.cli import FOUND, TROUBLE
from litmusgen.cli import options as shared

_EXAMPLES = """\b
Examples:
  litmusgen lint reader.litmus
  litmusgen lint tests --oracle p0098-storage-class --format json

\b
Exit status: 0 nothing to report, 1 diagnostics, 2 trouble.
"""


@click.command("lint", epilog=_EXAMPLES)
@shared.paths
@click.option(
    "--oracle",
    "-o",
    "patterns",
    metavar="NAME",
    multiple=True,
    shell_complete=shared.complete_oracle,
    help="A proposal whose implicit kills to report. May be repeated.  "
    "[default: p0098-locals, and p0098-typed if the test has a mark]",
)
@shared.output_format("text", "json")
@shared.unroll
def command(paths: tuple[str, ...], patterns: tuple[str, ...], form: str, unroll: int) -> None:
    """Report fragile dependency chains.

    That is each breach of the rules in P0098R1 4.1.1, each implicit kill, and each place where C11 would need
    a fence that nobody asked for. Folders are searched recursively for .litmus files.
    """
    from litmusgen.report.lint import print_lint

    linted = print_lint(paths, patterns, unroll, form)
    raise click.exceptions.Exit(TROUBLE if linted.failures else FOUND if linted.diagnostics else 0)
