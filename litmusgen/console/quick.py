"""The plain `run` that editors start, without click. Loading click takes longer than answering a small test."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial

RUN_FORMATS = ("text", "json", "herd", "junit")


def plain_run(arguments: Sequence[str]) -> Callable[[], int] | None:
    """For `run` with files that exist, `--oracle`, `--format` and `-j1`. All else, and any mistake, is click's."""
    words, paths, patterns, form = iter(arguments), list[str](), list[str](), RUN_FORMATS[0]
    jobs = None
    if next(words, "") != "run":
        return None
    for word in words:
        if not word.startswith("-") and os.path.exists(word):
            paths.append(word)
        elif word in ("-o", "--oracle") and (pattern := next(words, "")):
            patterns.append(pattern)
        elif word == "-j1" or (word in ("-j", "--jobs") and next(words, "") == "1"):
            jobs = 1
        elif word != "--format" or (form := next(words, "")) not in RUN_FORMATS:
            return None
    return partial(_run, paths, patterns, form, jobs) if paths else None


def _run(paths: Sequence[str], patterns: Sequence[str], form: str, jobs: int | None) -> int:
    from litmusgen.console.running import run
    from litmusgen.engines.options import Options

    return run(paths, patterns, form, Options(), jobs=jobs)
