from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import FOUND
from litmusgen.cli import options as shared

if TYPE_CHECKING:
    from litmusgen.engines.oracle import Options

_EXAMPLES = """\b
Examples:
  litmusgen shrink big.litmus --oracle c11 --oracle rc11 > small.litmus
  litmusgen shrink big.litmus --oracle c++20 --oracle asm:riscv64/gcc --time 1m

\b
Exit status: 0 the oracles agree, 1 they disagree and a test was printed,
2 trouble, such as a bad file or a comparison that is inconclusive.
"""


@click.command("shrink", epilog=_EXAMPLES)
@click.argument("file", type=click.Path(readable=False))
@shared.oracles
@shared.duration(None, "Print the smallest test so far after this long, such as 90s or 4m.")
@shared.jobs
@shared.search_options
def command(file: str, patterns: tuple[str, ...], seconds: float | None, jobs: int | None, options: Options) -> None:
    """Make a test smaller while two oracles disagree in the same way.

    The small test goes to stdout, and what the oracles say of it to stderr. FILE is left as it is.
    """
    from litmusgen.report.search_commands import print_shrink

    raise click.exceptions.Exit(
        FOUND if print_shrink(file, shared.two_oracles(patterns), options, seconds, jobs) else 0
    )
