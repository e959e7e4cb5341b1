from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared

if TYPE_CHECKING:
    from litmusgen.engines.options import Options

_EXAMPLES = """\b
Examples:
  litmusgen diff tests --oracle c++20 --oracle sim:x86 --oracle host:gcc
  litmusgen diff chain.litmus --oracle c11 --oracle 'p0098-*'
  litmusgen diff tests --oracle lkmm --oracle herd7:lkmm --format junit
  litmusgen diff tests --oracle c11 --oracle rc11 --html findings.html

\b
Exit status: 0 nothing found, 1 disagreements found,
2 trouble, such as a bad file or nothing that could be compared.
"""


@click.command("diff", epilog=_EXAMPLES)
@shared.paths
@shared.oracles
@shared.output_format("text", "json", "junit")
@click.option("--html", metavar="FILE", type=click.Path(dir_okay=False), help="Also write one self-contained page.")
@shared.preprocessor_options
@shared.jobs
@shared.engine_options
def command(
    paths: tuple[str, ...],
    patterns: tuple[str, ...],
    form: str,
    html: str | None,
    defines: tuple[str, ...],
    folders: tuple[str, ...],
    jobs: int | None,
    options: Options,
) -> None:
    """Report where oracles disagree about tests.

    Every pair of oracles is compared on whole sets of final states. Folders are searched recursively for
    .litmus files.
    """
    from litmusgen.compare.plans import OraclePool
    from litmusgen.console.printing import Format, stream
    from litmusgen.oracles.inputs import find_tests, with_preprocessing
    from litmusgen.report.diff_text import DiffText
    from litmusgen.report.json_lines import DiffJson
    from litmusgen.report.totals import Totals

    oracles = shared.usable_oracles(patterns, at_least=2)
    files, totals = find_tests(paths), Totals()
    output: Format
    if form == "junit":
        from litmusgen.report.junit import DiffJunit

        output = DiffJunit("litmusgen diff")
    else:
        output = DiffJson() if form == "json" else DiffText(oracles, totals, show_agreement=len(files) == 1)
    with OraclePool(jobs) as pool:
        tests = totals.count(pool.diff(with_preprocessing(files, defines, folders), oracles, options, evidence=True))
        if html is None:
            stream(tests, len(files), output)
        else:
            from litmusgen.cli.illustrations import Illustrator
            from litmusgen.report.html.diff import DiffPage

            illustrator = Illustrator(options)
            page = DiffPage(html, oracles, options, illustrator.consider, defines, folders)
            tests = page.gather(tests)
            stream(tests, len(files), output)
            for _ in tests:  # those that stdout did not take
                pass
            illustrator.run(pool.jobs)
            page.write()
    shared.finish(totals)
