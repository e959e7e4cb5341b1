from __future__ import annotations

import os
import sys

import click

from litmusgen.cli import options as shared
from litmusgen.console.process import FOUND, TROUBLE
from litmusgen.errors import LitmusgenError, printable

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
@shared.preprocessor_options
@shared.unroll
def command(
    paths: tuple[str, ...],
    patterns: tuple[str, ...],
    form: str,
    defines: tuple[str, ...],
    folders: tuple[str, ...],
    unroll: int,
) -> None:
    """Report fragile dependency chains.

    That is each breach of the rules in P0098R1 4.1.1, each implicit kill, and each place where C11 would need
    a fence that nobody asked for. Folders are searched recursively for .litmus files.
    """
    from litmusgen.c.check import check
    from litmusgen.c.lowering.lower import lower
    from litmusgen.c.lowering.values import Detail
    from litmusgen.chains.lint import lint
    from litmusgen.console.streams import tell
    from litmusgen.languages import parse_source
    from litmusgen.oracles.inputs import chain_rules, find_tests
    from litmusgen.report.lint import diagnostic_json, diagnostic_text
    from litmusgen.source import SourceError, read_test

    rules, diagnostics, failures = chain_rules(patterns), 0, 0
    for file in find_tests(paths):
        try:
            if os.path.isdir(file) and os.access(file, os.R_OK):
                raise LitmusgenError("no .litmus file is in this folder")
            test = check(parse_source(read_test(file, defines, folders)))
            source = test.syntax.source
            found = lint(lower(test, unroll, Detail.PROVENANCE), rules)
        except LitmusgenError as error:
            print(printable(str(error) if isinstance(error, SourceError) else f"{file}: {error}"), file=sys.stderr)
            failures += 1
            continue
        tell(*map(str, test.warnings))
        for diagnostic in found:
            print(diagnostic_json(source, diagnostic) if form == "json" else diagnostic_text(source, diagnostic))
        diagnostics += len(found)
    raise click.exceptions.Exit(TROUBLE if failures else FOUND if diagnostics else 0)
