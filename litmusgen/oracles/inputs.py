"""From what users name to what a run works on: test files, and oracles that can run here."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from litmusgen.assembly.sets import LANGUAGES, MODELS, model_for
from litmusgen.c.tokens import read_header
from litmusgen.errors import LitmusgenError, printable
from litmusgen.oracles import registry
from litmusgen.source import Source, read_source, read_test


def find_tests(paths: Iterable[str | os.PathLike[str]]) -> list[str]:
    """Files as given, and each folder's .litmus files by name. An empty or unreadable folder stays, to be reported."""
    files: list[str] = []
    for path in paths:
        name = os.fspath(path)
        found = _under(name) if os.path.isdir(name) else []
        files += found or [name]
    return files


def with_preprocessing(files: Iterable[str], defines: Sequence[str], folders: Sequence[str]) -> Iterator[Source | str]:
    """A file that cannot be read stays a name, to be reported."""
    for file in files:
        try:
            yield read_test(file, defines, folders) if defines or folders else file
        except LitmusgenError:
            yield file


def _under(folder: str) -> list[str]:
    files: list[str] = []
    for parent, _, names in os.walk(folder, onerror=lambda error: files.append(str(error.filename))):
        files.extend(os.path.join(parent, name) for name in names if name.lower().endswith(".litmus"))
    return sorted(files, key=lambda file: file.split(os.sep))


class Choice(NamedTuple):
    names: list[str]
    missing: list[str]  # a message for each of `names` that cannot run here
    skipped: list[str]  # a message for each oracle that a pattern matched, but that cannot run here


def choose_oracles(patterns: Iterable[str]) -> Choice:
    """A pattern stands for those of its oracles that can run here, unless none can."""
    names: list[str] = []
    reasons: dict[str, str] = {}
    for pattern in patterns:
        matches = registry.expand([pattern])
        reasons |= {name: why for name in matches if (why := registry.resolve(name).missing())}
        names += [name for name in matches if name not in reasons] or matches
    messages = {name: printable(f"{name} cannot run here: {why}") for name, why in reasons.items()}
    return Choice(
        list(dict.fromkeys(names)),
        [message for name, message in messages.items() if name in names],
        [message for name, message in messages.items() if name not in names],
    )


def with_own_model(file: str, keep_text: bool) -> tuple[Source | str, str]:
    """An assembly test, and the model of its architecture. A test in C has none, which is an error."""
    test: Source | str = file
    try:
        source = read_source(file)
        test = source if keep_text or not os.path.isfile(file) else file  # a pipe can be read only once
        language = "C" if source.is_program else source.text.partition(" ")[0]
        if language != "C" and language not in LANGUAGES:  # a comment may come first
            language = read_header(source).language
    except LitmusgenError:
        language = ""
    if language == "C":
        raise LitmusgenError(printable(f"{file}: name an oracle with --oracle; only assembly tests have a default"))
    return test, model_for(language) if language in LANGUAGES else "sc"  # any model says what is wrong with the file


def chain_rules(patterns: Iterable[str]) -> list[str]:
    rules: dict[str, None] = {}
    for name in registry.expand(patterns):
        if (rule := registry.resolve(name).chain_rule) is None:
            raise LitmusgenError(printable(f"'{name}' has no dependency rule; name a proposal, such as p0098-typed"))
        rules[rule] = None
    return list(rules)


def home_dialect(oracles: Iterable[str]) -> str | None:
    """An architecture if a model is for one; else `c11` if there is a C model, or `kernel`; None if no oracle minds."""
    found = {registry.resolve(name).dialect for name in oracles}
    return next((dialect for dialect in (*MODELS, "c11", "kernel") if dialect in found), None)
