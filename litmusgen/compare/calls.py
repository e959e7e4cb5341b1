"""What a worker is asked to do. Tests travel as text and oracles as names."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from litmusgen.c import tree
from litmusgen.c.printer import print_proposition
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result, State
from litmusgen.errors import LitmusgenError
from litmusgen.languages import parse_once, parse_text
from litmusgen.oracles.registry import resolve
from litmusgen.source import Source

if TYPE_CHECKING:
    from litmusgen.toolchains.blame import Blame


class Heading(NamedTuple):
    name: str
    quantifier: tree.Quantifier
    condition: str


def heading(source: Source) -> Heading:
    test = parse_once(source)
    return Heading(test.name, test.quantifier, print_proposition(test.condition))


def headings(sources: Sequence[Source]) -> list[Heading | None]:
    """None for a test that does not parse. Parsing a batch in one go also keeps the parser in the processor's cache."""
    found: list[Heading | None] = []
    for source in sources:
        try:
            found.append(heading(source))
        except LitmusgenError:
            found.append(None)
    return found


@cache
def warm_up(oracle: str) -> None:
    """Load the engine, so that a short timeout is not spent on that again in every new worker."""
    resolve(oracle).run(parse_text("C warm-up\n{}\nP0(int *x) { *x = 1; }\nexists (x=1)"))


def prepare(oracle: str, sources: Sequence[Source], options: Options) -> None:
    tests = []
    for source in sources:
        try:
            tests.append(parse_once(source))
        except LitmusgenError:
            continue  # each answer reports it
    resolve(oracle).prepare(tests, options)


def answer(oracle: str, source: Source, options: Options) -> Result:
    return resolve(oracle).run(parse_once(source), options)


def probe(oracle: str, source: Source, states: Collection[State], options: Options) -> dict[State, bool]:
    allowed = resolve(oracle).allowed(parse_once(source), states, options)
    return {state: state in allowed for state in states}


def blame(oracle: str, source: Source, states: Collection[State], options: Options) -> frozenset[Blame]:
    return resolve(oracle).blame(parse_once(source), states, options)


def exhibits(oracle: str, source: Source, state: State | None, options: Options) -> dict[str, str]:
    return resolve(oracle).exhibits(parse_once(source), state, options)
