"""Runs `corpus build` and `corpus export`, and says what they wrote."""

from __future__ import annotations

import math
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from litmusgen.campaign.corpus.building import answers_from, build
from litmusgen.campaign.corpus.candidates import Recipe
from litmusgen.campaign.corpus.exporting import LEFT_OUT, export
from litmusgen.campaign.corpus.folder import Corpus, open_corpus, replaceable, write_corpus
from litmusgen.campaign.pool import Pool
from litmusgen.engines.oracle import Options
from litmusgen.engines.registry import resolve
from litmusgen.engines.results import Result
from litmusgen.errors import LitmusgenError, printable
from litmusgen.report.console import Progress
from litmusgen.report.layout import counted, one_line, table
from litmusgen.source import Source


def opened(place: str | Path | None) -> Corpus:
    corpus = open_corpus(place)
    if warning := corpus.unlisted():
        print(warning, file=sys.stderr)
    return corpus


def print_build(
    folder: Path, recipe: Recipe, models: Sequence[str], options: Options, jobs: int | None, force: bool
) -> bool:
    """Whether every two models differ on some test."""
    for name in models:
        if resolve(name).model is None:
            raise LitmusgenError(printable(f"{name} is an implementation, and a corpus holds the answers of models"))
    old, progress = replaceable(folder, force), Progress()
    with Pool(jobs) as pool:

        def ask(sources: Sequence[Source], names: Sequence[str]) -> Iterator[dict[str, Result]]:
            for done, answers in enumerate(answers_from(pool, options, sources, names), 1):
                progress.show(f"{done}/{len(sources)} tests under {counted(len(names), 'model')}")
                yield answers

        try:
            manifest, texts, alike = build(recipe, models, options.unroll, ask)
        finally:
            progress.clear()
    write_corpus(folder, manifest, texts, old, force)
    opened(folder)
    print(
        one_line(f"Wrote {counted(len(texts), 'test')} and the answers of {counted(len(models), 'model')} to {folder}")
    )
    if pairs := math.comb(len(models), 2):
        print(f"Pairs of models that differ on some test: {pairs - len(alike)} of {pairs}")
    for left, right in alike:
        print(one_line(f"No test separates {left} and {right}"))
    return not alike


def print_export(place: str | None, folder: Path, form: str, force: bool) -> None:
    written, left_out = export(opened(place), folder, form, force)
    print(one_line(f"Wrote {counted(written, 'test')} to {folder}"))
    if left_out:
        language = "C" if form == "c" else form
        print(one_line(f"Left out {len(left_out)} that {language} cannot express; {folder / LEFT_OUT} lists them:"))
        reasons = Counter(re.sub(r"^line \d+: ", "", reason) for reason in left_out.values())
        print("\n".join(table([[reason, str(number)] for reason, number in reasons.most_common()], numbers=True)))
