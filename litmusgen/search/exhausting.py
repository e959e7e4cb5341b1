"""Finds a smallest test that separates two oracles, or shows that a space has none.

Sizes are taken in order, and each way to share a size among threads is one piece of work. The solver only proposes:
a test counts when the ordinary oracles disagree about it. There are three routes:

- Two models, or a model and the mapping of a simulator, go to the solver.
- The rule of a chain proposal reads source, so the solver goes without consume loads, and then the compositions of a
  template are run one by one.
- Any other implementation has no formula. It is run on the model's minimal tests, and nothing more is claimed.
"""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple, TypeVar

from litmusgen.assembly.sets import MODELS
from litmusgen.compare.disagreement import Example
from litmusgen.compare.plans import OraclePool
from litmusgen.engines.options import Options
from litmusgen.errors import Failure, LitmusgenError, printable
from litmusgen.generate.chains.family import Chains
from litmusgen.generate.exhaustive.operations import LANGUAGES
from litmusgen.generate.exhaustive.queries import Universe
from litmusgen.generate.exhaustive.spaces import Space, ThreadSizes, shapes, space_of
from litmusgen.generate.exhaustive.views import model_view, reads_source
from litmusgen.generate.exhaustive.writing import written
from litmusgen.generate.minimal.synthesis import minimal_space, minimal_texts
from litmusgen.generate.templates import Template, load_template
from litmusgen.oracles.inputs import home_dialect
from litmusgen.oracles.models import ModelOracle
from litmusgen.oracles.oracle import Oracle
from litmusgen.oracles.registry import resolve
from litmusgen.runner.pool import Pool
from litmusgen.search.compositions import compositions
from litmusgen.search.differences import Role, compared, confirmed, excess
from litmusgen.search.machines import machine_model, machine_view
from litmusgen.source import Source

T = TypeVar("T")
ShowProgress = Callable[[str], None]


class OutOfTime(Exception):
    pass


@dataclass
class Extent:
    """How far a search has come. It is kept up to date, so that an interrupted search can tell."""

    space: Space
    machine: str | None = None  # the model that stood for a simulator
    minimal_of: str | None = None  # only the minimal tests of this model were run
    template: str | None = None  # whose compositions follow the executions
    events: int = 0  # every size up to this is finished
    links: int = -1  # and every number of links
    tests: int = 0  # minimal tests or compositions, in what is finished
    inconclusive: Counter[str] = field(default_factory=Counter)  # those of them that were, by reason


def in_workers(pool: Pool, calls: Iterable[Callable[[], T]], until: float = math.inf) -> Iterator[T]:
    """Each call goes to the next free worker and may take any time. Raises `OutOfTime` if some are left at `until`."""
    waiting = list(calls)
    left = len(waiting)
    for reply in pool.call(waiting, until, limit=math.inf):
        if isinstance(reply, Failure):
            raise LitmusgenError(reply.message)
        left -= 1
        yield reply
    if left:
        raise OutOfTime


def minimal_sources(
    pool: Pool, model: str, size: int, without: Collection[str], progress: ShowProgress, until: float = math.inf
) -> list[str]:
    """The texts of the model's minimal tests of one size."""
    calls, texts = [partial(minimal_texts, model, shape, without) for shape in shapes(size)], []
    progress(_place(size, 0, len(calls)))
    for done, found in enumerate(in_workers(pool, calls, until), 1):
        texts += found
        progress(f"{_place(size, done, len(calls))}, {len(texts)} tests")
    return texts


def _place(size: int, done: int, total: int) -> str:
    return f"{size} events: {done}/{total} arrangements of threads"


class ExhaustiveSearch:
    def __init__(
        self, oracles: Sequence[str], without: Collection[str], options: Options, template: str | None = None
    ) -> None:
        self._names, self._without, self._options = list(oracles), set(without), options
        resolved = [resolve(name) for name in oracles]
        models = [each for each in resolved if isinstance(each, ModelOracle)]
        if not models:
            raise LitmusgenError(
                "--events searches the executions of a model, so one oracle must be a model or a cat file"
            )
        self._chains: Template | None = None
        if any(map(reads_source, models)) and "consume" not in without:
            self._without.add("consume")
            self._chains = load_template(template or "chains")
            if not isinstance(self._chains.family, Chains):
                raise LitmusgenError(
                    printable(f"with --events, --template must compose chains, and '{template}' does not")
                )
        elif template:
            raise LitmusgenError("with --events, only a chain proposal draws on a --template")
        machines = [name for each in resolved if (name := machine_model(each)) and models[0].dialect not in MODELS]
        if machines or len({each.model for each in models}) == 2:
            if machines:
                self._without.add("rcu")  # a simulator knows it by itself, and no architecture's model does
            self.extent = Extent(_problem(self._names, self._without).space, machine=next(iter(machines), None))
        else:
            self.extent = Extent(minimal_space(models[0].name, self._without), minimal_of=models[0].name)
        self.extent.template = self._chains.name if self._chains else None

    def run(self, pool: OraclePool, most: int, progress: ShowProgress, until: float = math.inf) -> Example | None:
        """Raises `OutOfTime`."""
        extent = self.extent
        for size in range(1, most + 1):
            if model := extent.minimal_of:
                texts = minimal_sources(pool, model, size, self._without, progress, until)
                found = self._run_each(
                    pool, (Source("minimal.litmus", text) for text in texts), f"{size} events", progress, until
                )
            else:
                found = self._solve(pool, size, progress, until)
            if found:
                return found
            extent.events = size
        if self._chains and isinstance(family := self._chains.family, Chains):
            for links in range(most + 1):
                if found := self._run_each(pool, compositions(family, links), f"{links} links", progress, until):
                    return found
                extent.links = links
        return None

    def _solve(self, pool: Pool, size: int, progress: ShowProgress, until: float) -> Example | None:
        calls = [partial(separating, self._names, self._without, [shape], self._options) for shape in shapes(size)]
        progress(_place(size, 0, len(calls)))
        for done, found in enumerate(in_workers(pool, calls, until), 1):
            if found:
                return found
            progress(_place(size, done, len(calls)))
        return None

    def _run_each(
        self, pool: OraclePool, sources: Iterable[Source], place: str, progress: ShowProgress, until: float
    ) -> Example | None:
        tests, inconclusive = 0, Counter[str]()
        for tests, answers in enumerate(pool.diff(sources, self._names, self._options, until=until), 1):
            (pair,) = answers.comparisons
            if pair.disagrees:
                return Example(answers.source.text, *answers.sides)
            inconclusive.update([pair.reason] if pair.reason else [])
            progress(f"{place}: {tests} tests")
        if time.monotonic() >= until:
            raise OutOfTime
        self.extent.tests += tests
        self.extent.inconclusive += inconclusive
        return None


class _Problem(NamedTuple):
    oracles: list[Oracle]
    space: Space
    directions: list[tuple[Role, Role]]  # the weaker, and the judge


def _problem(names: Sequence[str], without: Collection[str]) -> _Problem:
    oracles, dialect = [resolve(name) for name in names], home_dialect(names) or "c11"
    views = [
        model_view(each, dialect) if isinstance(each, ModelOracle) else machine_view(each, dialect) for each in oracles
    ]
    space = space_of(LANGUAGES[dialect], views, without)
    if not space.operations:
        raise LitmusgenError(printable(f"{' and '.join(names)} run no test in common, so there is nothing to search"))
    roles = [Role(view, view.model) for view in views]
    # An implementation may be stronger than a model, so it judges nothing.
    return _Problem(oracles, space, [(roles[1 - at], roles[at]) for at, each in enumerate(oracles) if each.model])


def separating(
    names: Sequence[str], without: Collection[str], of_shapes: Sequence[ThreadSizes], options: Options
) -> Example | None:
    """A test of these shapes on which the oracles disagree. None is a proof that the space has none."""
    (left, right), space, directions = _problem(names, without)
    universe = Universe(space, of_shapes)
    for query in filter(None, (excess(universe, *roles) for roles in directions)):
        with closing(query):
            if execution := confirmed(query, left, right, options):
                return compared(written(execution), left, right, options)
    return None
