"""Making tests from recipes. It runs in a worker, so that the parent does not limit a campaign's speed."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from litmusgen.c import tree
from litmusgen.errors import Failure, LitmusgenError
from litmusgen.generate.canonical import canonical_key
from litmusgen.generate.choices import SeededChoices
from litmusgen.generate.family import UNBOUNDED
from litmusgen.generate.features import size
from litmusgen.generate.mutations import mutate_tree
from litmusgen.generate.stream import draw, fits
from litmusgen.generate.templates import Template, load_template, parse_template
from litmusgen.languages import parse_once, print_test
from litmusgen.reduce.causes import Ingredients, ingredients
from litmusgen.source import Source

_FILE = "test.litmus"

T = TypeVar("T")
TemplateText = str | Source  # a built-in name, or a user's file


class Drawn(NamedTuple):
    key: bytes  # the same for programs that are equal up to renaming
    source: Source
    threads: int
    statements: int
    ingredients: Ingredients

    @property
    def text(self) -> str:
        return self.source.text


@cache
def template_of(text: TemplateText) -> Template:
    return parse_template(text) if isinstance(text, Source) else load_template(text)


def from_template(template: TemplateText, without: tuple[str, ...], seed: str, classic: int | None = None) -> tree.Test:
    """The template's basic test at that position, if it has one; otherwise a random one without those features."""
    loaded, choices = template_of(template), SeededChoices(random.Random(seed))
    basic = None if classic is None else loaded.family.classic(classic, choices)
    return basic if basic and fits(basic, UNBOUNDED, without) else draw(loaded, choices, without=without)


def from_test(text: str, seed: str, changes: int, avoided: frozenset[str] = frozenset()) -> tree.Test:
    """The test as it was, if the changes would add a call of an avoided function."""
    mutant = test = parse_once(Source(_FILE, text))
    choices = SeededChoices(random.Random(seed))
    for _ in range(changes):
        mutant = mutate_tree(mutant, choices)
    calls = avoided and _calls(mutant, avoided)
    return test if calls and calls > _calls(test, avoided) else mutant


def checked(reply: T | Failure) -> T:
    """What a worker made, unless it failed."""
    if isinstance(reply, Failure):
        raise LitmusgenError(f"cannot make a test: {reply.message}")
    return reply


def _calls(test: tree.Test, functions: frozenset[str]) -> int:
    return sum([node.function in functions for node in tree.walk(test.threads) if type(node) is tree.Call])


def made(makers: Sequence[Callable[[], tree.Test]]) -> list[Drawn]:
    """A stage at a time, so that its code stays in the processor's caches."""
    tests = [make() for make in makers]
    sources = list(map(_source_of, tests))
    keys = [bytes.fromhex(canonical_key(test)) for test in tests]
    found = list(map(ingredients, tests))
    return list(map(Drawn, keys, sources, [len(test.threads) for test in tests], map(size, tests), found))


def _source_of(test: tree.Test) -> Source:
    """The text that it was parsed from if it has not changed since, so that it need not be parsed again."""
    return test.source if test.source.text and parse_once(test.source) is test else Source(_FILE, print_test(test))
