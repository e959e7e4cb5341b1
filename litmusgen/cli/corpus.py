"""litmusgen corpus build, check, score and export"""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from litmusgen.cli import exhaustive
from litmusgen.cli import options as shared
from litmusgen.console.process import FOUND, INTERRUPTED
from litmusgen.errors import LitmusgenError, printable

if TYPE_CHECKING:
    from litmusgen.conformance.folder import Corpus
    from litmusgen.console.printing import Format
    from litmusgen.engines.results import Result
    from litmusgen.source import Source

_EXAMPLES = """\b
Examples:
  litmusgen corpus check --model c++20 --oracle sim:x86
  litmusgen corpus score --model rc11
  litmusgen corpus export --as herd7 --out for-herd7
  litmusgen corpus build --out mine --template cycles --model sc --model my.cat
"""
_BUILD_EXAMPLES = """\b
Examples:
  litmusgen corpus build
  litmusgen corpus build --out mine --template my.yaml --model rc11 --model my.cat
  litmusgen corpus build --out mine --test my-tests --model 'p0098-*'

\b
Exit status: 0 written, 1 written, but no test separates some two models, 2 trouble.
"""
_CHECK_EXAMPLES = """\b
Examples:
  litmusgen corpus check --model c++20 --oracle sim:x86
  litmusgen corpus check mine --model rc11 --oracle host:gcc --format junit
  litmusgen corpus check --model lkmm --oracle sim:armv8 --only 'kernel-cycles/*'

\b
Exit status: 0 no violation, 1 violations, 2 trouble, such as a changed
test file or nothing that could be compared.
"""
_SCORE_EXAMPLES = """\b
Examples:
  litmusgen corpus score --model rc11
  litmusgen corpus score my-tests --model my.cat --events 5 --time 10m --out missing

\b
Exit status: 0 no test was found for any survivor, 1 one was, 2 trouble.
"""
_EXPORT_EXAMPLES = """\b
Examples:
  litmusgen corpus export --as herd7 --out for-herd7
  litmusgen corpus export mine --as c --out programs
"""

_place = click.argument("place", metavar="[DIR]", required=False, type=click.Path(readable=False))
_force = click.option("--force", is_flag=True, help="Replace different files of the same names.")


@click.group("corpus", epilog=_EXAMPLES)
def command() -> None:
    """Build or score a conformance corpus, or hold an implementation to one."""


@command.command(epilog=_BUILD_EXAMPLES)
@click.option(
    "--out",
    "folder",
    type=click.Path(path_type=Path),
    default="corpus",
    show_default=True,
    metavar="DIR",
    help="The folder to write to. A corpus that is there is replaced.",
)
@click.option("--template", "templates", multiple=True, metavar="T", help="A name or a YAML file. May be repeated.")
@click.option("--test", "tests", multiple=True, metavar="FILE|DIR", help="Tests of your own. May be repeated.")
@click.option("--count", type=click.IntRange(1, 10_000), metavar="N", help="How many tests from each template.")
@click.option(
    "--model",
    "patterns",
    multiple=True,
    metavar="NAME",
    shell_complete=shared.complete_oracle,
    help="A model, a pattern or a .cat file. May be repeated.  [default: the built-in ones that fit]",
)
@shared.seed
@shared.unroll
@shared.timeout
@shared.jobs
@_force
def build(
    folder: Path,
    templates: tuple[str, ...],
    tests: tuple[str, ...],
    count: int | None,
    patterns: tuple[str, ...],
    seed: int,
    unroll: int,
    timeout: float,
    jobs: int | None,
    force: bool,
) -> None:
    """Write tests, and a manifest of each model's answers.

    With neither --template nor --test, this is the corpus that ships with litmusgen. While two models agree on
    every test, the templates are searched for one that separates them.
    """
    from litmusgen.compare.plans import OraclePool
    from litmusgen.conformance import building
    from litmusgen.conformance.candidates import CorpusRecipe
    from litmusgen.conformance.folder import replaceable, write_corpus
    from litmusgen.console.printing import Progress
    from litmusgen.engines.options import Options
    from litmusgen.oracles.registry import resolve
    from litmusgen.report.layout import counted, one_line

    recipe, models = CorpusRecipe(templates, tests, count, seed), shared.usable_oracles(patterns or ["*"])
    options = Options(timeout, unroll)
    for name in models:
        if resolve(name).model is None:
            raise LitmusgenError(printable(f"{name} is an implementation, and a corpus holds the answers of models"))
    old, progress = replaceable(folder, force), Progress()
    with OraclePool(jobs) as pool:

        def ask(sources: Sequence[Source], names: Sequence[str]) -> Iterator[dict[str, Result]]:
            for done, answers in enumerate(building.answers_from(pool, options, sources, names), 1):
                progress.show(f"{done}/{len(sources)} tests under {counted(len(names), 'model')}")
                yield answers

        try:
            manifest, texts, alike = building.build(recipe, models, options.unroll, ask, only_answering=not patterns)
        finally:
            progress.clear()
    models = manifest.models
    write_corpus(folder, manifest, texts, old, force)
    _opened(folder)
    print(
        one_line(f"Wrote {counted(len(texts), 'test')} and the answers of {counted(len(models), 'model')} to {folder}")
    )
    if pairs := len(building.comparable(models)):
        print(f"Pairs of models that differ on some test: {pairs - len(alike)} of {pairs}")
    for left, right in alike:
        print(one_line(f"No test separates {left} and {right}"))
    if alike:
        raise click.exceptions.Exit(FOUND)


@command.command(epilog=_CHECK_EXAMPLES)
@_place
@click.option(
    "--model", required=True, metavar="NAME", shell_complete=shared.complete_oracle, help="A model of the manifest."
)
@click.option(
    "--oracle",
    "-o",
    "patterns",
    required=True,
    multiple=True,
    metavar="NAME",
    shell_complete=shared.complete_oracle,
    help="The implementation to hold to it.",
)
@click.option("--only", multiple=True, metavar="PATTERN", help="Tests to check, such as 'rcu/*'. May be repeated.")
@shared.output_format("text", "json", "junit")
@shared.jobs
@shared.timeout
@shared.samples
@shared.seed
def check(
    place: str | None,
    model: str,
    patterns: tuple[str, ...],
    only: tuple[str, ...],
    form: str,
    jobs: int | None,
    timeout: float,
    samples: int | None,
    seed: int,
) -> None:
    """Hold an implementation to a model's answers.

    Without DIR, the corpus is the one that ships with litmusgen.
    """
    from litmusgen.compare.plans import OraclePool
    from litmusgen.conformance import checking
    from litmusgen.console.printing import stream
    from litmusgen.engines.options import Options
    from litmusgen.report.corpus import CheckText
    from litmusgen.report.json_lines import DiffJson
    from litmusgen.report.junit import DiffJunit
    from litmusgen.report.totals import Totals

    oracle = shared.one_oracle(patterns)
    options = Options(timeout, samples=samples, seed=seed)
    corpus, totals = _opened(place), Totals()
    corpus.require_model(model)
    entries = checking.matching(corpus, only)
    output: Format
    if form == "junit":
        output = DiffJunit("litmusgen corpus check")
    else:
        output = DiffJson() if form == "json" else CheckText(model, oracle, totals)
    with OraclePool(jobs) as pool:
        stream(totals.count(checking.check(pool, corpus, entries, model, oracle, options)), len(entries), output)
    shared.finish(totals)


@command.command(epilog=_SCORE_EXAMPLES)
@_place
@click.option(
    "--model", required=True, metavar="NAME", shell_complete=shared.complete_oracle, help="A model or a .cat file."
)
@exhaustive.events("Search this far for a test that kills each survivor; 0 does not search.", default=4, least=0)
@exhaustive.without
@shared.duration("2m", "The longest for that search.")
@click.option(
    "--out", "folder", type=click.Path(path_type=Path), metavar="DIR", help="Write the tests that it finds here."
)
@shared.output_format("text", "json")
@shared.unroll
@shared.timeout
@shared.jobs
@_force
def score(
    place: str | None,
    model: str,
    events: int,
    without: tuple[str, ...],
    seconds: float,
    folder: Path | None,
    form: str,
    unroll: int,
    timeout: float,
    jobs: int | None,
    force: bool,
) -> None:
    """Report which mutants of a model the tests tell from it.

    DIR is a corpus or any folder of tests. Without it, the corpus is the one that ships with litmusgen.
    """
    from litmusgen.compare.plans import OraclePool
    from litmusgen.conformance.folder import sources_to_score
    from litmusgen.conformance.scoring import Score
    from litmusgen.console.printing import Progress
    from litmusgen.console.streams import tell
    from litmusgen.engines.options import Options
    from litmusgen.files import write_files
    from litmusgen.report.score import killer_files, score_json, score_text
    from litmusgen.search.exhausting import OutOfTime

    model = shared.one_oracle([model], "model")
    result, sources = Score(model, without, Options(timeout, unroll)), sources_to_score(place, model)
    progress, stop = Progress(), None
    if folder:
        write_files(folder, {}, force)  # a file in the folder's place is reported before the search
    with OraclePool(jobs) as pool:
        try:
            result.run_tests(pool, sources, progress.show)
            try:
                result.search(pool, events, progress.show, time.monotonic() + seconds)
            except (OutOfTime, KeyboardInterrupt) as error:
                stop = error
        finally:
            progress.clear()
    click.echo(score_json(result) if form == "json" else score_text(result, folder))
    if folder:
        write_files(folder, {file: text for text, file in killer_files(result).items()}, force)
    if isinstance(stop, KeyboardInterrupt):
        raise click.exceptions.Exit(INTERRUPTED)
    if stop:
        tell(f"The search stopped short of {events} events for some survivors; --time gives it longer.")
    if any(fate.killer for fate in result.fates):
        raise click.exceptions.Exit(FOUND)


@command.command(epilog=_EXPORT_EXAMPLES)
@_place
@click.option("--as", "form", type=click.Choice(["herd7", "c"]), required=True, help="c writes standalone programs.")
@click.option(
    "--out", "folder", type=click.Path(path_type=Path), required=True, metavar="DIR", help="The folder to write to."
)
@_force
def export(place: str | None, form: str, folder: Path, force: bool) -> None:
    """Write the tests for herd7, or as C programs.

    Without DIR, the corpus is the one that ships with litmusgen.
    """
    from litmusgen.conformance import exporting
    from litmusgen.report.corpus import export_text

    click.echo(export_text(folder, form, *exporting.export(_opened(place), folder, form, force)))


def _opened(place: str | Path | None) -> Corpus:
    from litmusgen.conformance.folder import open_corpus

    corpus = open_corpus(place)
    if warning := corpus.unlisted():
        print(warning, file=sys.stderr)
    return corpus
