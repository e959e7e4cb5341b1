from __future__ import annotations

import sys
from functools import partial

import click

from litmusgen.cli import options as shared
from litmusgen.console.process import TROUBLE
from litmusgen.errors import Failure, LitmusgenError, printable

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
@shared.preprocessor_options
@shared.timeout
@shared.unroll
@shared.samples
@shared.seed
def command(
    file: str,
    patterns: tuple[str, ...],
    state: str | None,
    form: str,
    defines: tuple[str, ...],
    folders: tuple[str, ...],
    timeout: float,
    unroll: int,
    samples: int | None,
    seed: int,
) -> None:
    """Show why an oracle allows or forbids an outcome of a test.

    A model gives an execution, or the axiom and the cycle that forbid it, and any data race and dependency
    chain. A simulator gives its trace, an asm: oracle the machine code, and the host its counts.
    """
    from litmusgen.compare.explain import Explanation, explain
    from litmusgen.compare.question import asking
    from litmusgen.console.streams import tell
    from litmusgen.engines.options import Options
    from litmusgen.languages import parse_source
    from litmusgen.oracles.registry import resolve
    from litmusgen.report.explain_text import explanation_text
    from litmusgen.report.graphs.dot import dot_text
    from litmusgen.report.graphs.drawing import drawings
    from litmusgen.report.graphs.svg import svg_text
    from litmusgen.runner.pool import Pool
    from litmusgen.source import read_test

    oracles, options = shared.usable_oracles(patterns), Options(timeout, unroll, samples=samples, seed=seed)
    source = read_test(file, defines, folders)
    asking(parse_source(source), state)  # a mistake is reported once, not by each oracle
    for name in oracles if form != "text" else ():
        if resolve(name).shows != "graph":
            raise LitmusgenError(printable(f"{name} has no execution graph; use --format text, or name a model"))
    explanations: list[Explanation] = []
    with Pool(1) as pool:
        calls = [partial(explain, name, source, state, options) for name in oracles]
        for name, explanation in zip(oracles, pool.call(calls, limit=timeout), strict=True):
            if isinstance(explanation, Failure):
                advice = f"; try {resolve(name).advice(source)}" if explanation.status == "timeout" else ""
                tell(f"{file}: {name}: {explanation.status}: {explanation.message}{advice}")
                continue
            own = {each.name for each in (source, *explanation.source.included)}
            tell(*(str(each) for each in explanation.result.warnings if each.file in own))
            if form == "text":
                print(("\n" if explanations else "") + explanation_text(explanation), flush=True)
            explanations.append(explanation)
    if form != "text" and explanations:
        pictures = [drawing for each in explanations for drawing in drawings(each)]
        sys.stdout.buffer.write((svg_text if form == "svg" else dot_text)(pictures).encode())
    if len(explanations) < len(oracles):
        raise click.exceptions.Exit(TROUBLE)
