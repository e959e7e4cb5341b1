"""Runs `lint` from files to printed diagnostics."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Sequence
from typing import NamedTuple

from litmusgen.campaign.inputs import find_tests
from litmusgen.chains.advice import Diagnostic
from litmusgen.chains.lint import lint
from litmusgen.engines import registry
from litmusgen.engines.axiomatic.oracles import model_table
from litmusgen.errors import LitmusgenError, printable
from litmusgen.program.lower import lower
from litmusgen.source import Source, SourceError, read_source
from litmusgen.syntax.parser import parse_source


class Linted(NamedTuple):
    diagnostics: int
    failures: int


def print_lint(paths: Sequence[str], patterns: Sequence[str], unroll: int, form: str) -> Linted:
    rules, diagnostics, failures = _rules(patterns), 0, 0
    for file in find_tests(paths):
        try:
            if os.path.isdir(file) and os.access(file, os.R_OK):
                raise LitmusgenError("no .litmus file is in this folder")
            source = read_source(file)
            found = lint(lower(parse_source(source), unroll), rules)
        except LitmusgenError as error:
            print(printable(str(error) if isinstance(error, SourceError) else f"{file}: {error}"), file=sys.stderr)
            failures += 1
            continue
        for diagnostic in found:
            print(_json(source, diagnostic) if form == "json" else _text(source, diagnostic))
        diagnostics += len(found)
    return Linted(diagnostics, failures)


def _rules(patterns: Sequence[str]) -> list[str]:
    rules = []
    for name in registry.expand(patterns):
        row = model_table().get(registry.resolve(name).model or "")
        if row is None:
            raise LitmusgenError(printable(f"'{name}' has no dependency rule; name a proposal, such as p0098-typed"))
        rules.append(row.chains)
    return list(dict.fromkeys(rules))


def _text(source: Source, found: Diagnostic) -> str:
    heading = f"{source.locate(found.span)}: {found.check}: {found.message} ({found.section})"
    return f"{printable(heading)}\n{source.quote(found.span)}"


def _json(source: Source, found: Diagnostic) -> str:
    place = {"file": source.name, "line": found.span.line, "column": found.span.column}
    return json.dumps({**place, "rule": found.check, "section": found.section, "message": found.message})
