from __future__ import annotations

import math
import time
from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared
from litmusgen.console.process import FOUND
from litmusgen.errors import LitmusgenError, Status, printable

if TYPE_CHECKING:
    from litmusgen.engines.options import Options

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
@shared.preprocessor_options
@shared.jobs
@shared.search_options
def command(
    file: str,
    patterns: tuple[str, ...],
    seconds: float | None,
    defines: tuple[str, ...],
    folders: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    """Make a test smaller while two oracles disagree in the same way.

    The small test goes to stdout, and what the oracles say of it to stderr. FILE is left as it is.
    """
    from litmusgen.compare.diff import Kind
    from litmusgen.compare.disagreement import Example
    from litmusgen.compare.plans import OraclePool
    from litmusgen.console.printing import Progress, failures, print_example
    from litmusgen.console.streams import tell
    from litmusgen.languages import parse_source, parse_text, print_test
    from litmusgen.oracles.inputs import with_preprocessing
    from litmusgen.reduce.ordering import weight
    from litmusgen.reduce.reducer import Reducer
    from litmusgen.report.diff_detail import finding_text
    from litmusgen.report.layout import counted

    oracles = shared.two_oracles(patterns)
    until, progress = time.monotonic() + (seconds or math.inf), Progress()
    with OraclePool(jobs) as pool:
        (answers,) = pool.diff(with_preprocessing([file], defines, folders), oracles, options)
        (pair,) = answers.comparisons
        if pair.kind is Kind.INCONCLUSIVE:
            reasons = failures(answers, {Status.ERROR}) or [printable(f"{file}: {finding_text(pair)}")]
            raise LitmusgenError("\n".join(reasons))
        if not pair.disagrees:
            tell(f"{file}: nothing to shrink: {finding_text(pair)}")
            return
        source, is_program = answers.source, answers.source.is_program
        text = print_test(parse_source(source)) if "#" in source.text else source.text  # with no more need of macros
        original = Example(text, *answers.sides)
        disagreement = original.disagreements[0]
        reducer = Reducer(pool, options, loosely=False, tick=lambda: progress.show("shrinking"))
        try:
            example, _, _, finished = reducer.shrink(original, disagreement, until)
        finally:
            progress.clear()
        print_example(reducer.with_evidence(example, disagreement, until))
    before, after = (weight(parse_text(each.text, each.file)) for each in (original, example))
    sizes = [
        ("" if is_program else f"{counted(each.threads, 'thread')} and ") + counted(each.statements, "statement")
        for each in (before, after)
    ]
    tell(f"From {' to '.join(sizes)}." + ("" if finished else " Time ran out, so it may shrink further."))
    raise click.exceptions.Exit(FOUND)
