from __future__ import annotations

from typing import TYPE_CHECKING

import click

from litmusgen.cli import options as shared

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
@shared.output_format("text", "json", "herd", "junit")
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
    from litmusgen.cli.console import Format, stream, tell, with_mismatches
    from litmusgen.compare.plans import OraclePool
    from litmusgen.errors import Status
    from litmusgen.oracles.inputs import find_tests, with_own_model, with_preprocessing
    from litmusgen.oracles.registry import resolve
    from litmusgen.records import replace
    from litmusgen.report.run_text import RunText
    from litmusgen.report.totals import EVENTS, Totals

    files, totals = find_tests(paths), Totals(check_result, fail_on)
    defaults = [] if patterns else [with_own_model(file) for file in files]
    oracles = shared.usable_oracles(patterns or sorted({model for _, model in defaults}), keep_missing=form == "json")
    known = [resolve(name).flags for name in oracles] if fail_on else []
    if None not in known:
        shared.require_known(
            "--fail-on", fail_on, sorted({*EVENTS, *(flag for flags in known for flag in flags or ())})
        )
    output: Format
    if form == "junit":
        from litmusgen.report.junit import RunJunit

        output = RunJunit(check_result, fail_on)
    elif form == "herd":
        from litmusgen.report.herd import RunHerd

        output = RunHerd()
    elif form == "json":
        from litmusgen.report.json_lines import RunJson

        output = RunJson(check_result)
    else:
        output = RunText(totals)
    is_one_question = len(files) == len(oracles) == 1 and resolve(oracles[0]).is_self_contained
    with OraclePool(jobs, inline=is_one_question and jobs is None) as pool:
        inputs, options = with_preprocessing(files, defines, folders), replace(options, count=form == "herd")
        tests = totals.count(pool.run(inputs, oracles, options) if patterns else pool.run_each(defaults, options))
        if form == "herd":  # herd7's log has no place for failures and mismatches
            stream(with_mismatches(tests) if check_result else tests, len(files), output, set(Status) - {Status.OK})
        else:
            stream(tests, len(files), output)
    tell(*(f"failed: {each}" for each in totals.failures))
    shared.finish(totals)
