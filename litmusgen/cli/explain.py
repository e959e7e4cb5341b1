from __future__ import annotations

import click

from litmusgen.cli import TROUBLE
from litmusgen.cli import options as shared

_EXAMPLES = """\b
Examples:
  litmusgen explain MP.litmus --oracle lkmm
  litmusgen explain MP.litmus --oracle sim:armv8 --state '1:r0=1; 1:r1=0'
  litmusgen explain MP.litmus --oracle c++20 --format svg > MP.svg

\b
Exit status: 0 whether the outcome is allowed or forbidden, 2 trouble.
"""


@click.command("explain", epilog=_EXAMPLES)
@click.argument("file", type=click.Path(readable=False))
@shared.oracles
@click.option(
    "--state",
    metavar="STATE",
    help="A state as `run` prints it, or any proposition.  [default: the condition; for forall, its negation]",
)
@shared.output_format("text", "svg", "dot")
@shared.timeout
@shared.unroll
@shared.samples
@shared.seed
def command(
    file: str,
    patterns: tuple[str, ...],
    state: str | None,
    form: str,
    timeout: float,
    unroll: int,
    samples: int | None,
    seed: int,
) -> None:
    """Show why an oracle allows or forbids an outcome of a test.

    A model gives an execution, or the axiom and the cycle that forbid it, and any data race and dependency
    chain. A simulator gives its trace, an asm: oracle the machine code, and the host its counts.
    """
    from litmusgen.engines.oracle import Options
    from litmusgen.report.explain import print_explanations

    options = Options(timeout=timeout, unroll=unroll, samples=samples, seed=seed)
    if not print_explanations(file, shared.usable_oracles(patterns), state, options, form):
        raise click.exceptions.Exit(TROUBLE)
