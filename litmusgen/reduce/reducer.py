"""Runs the shrinker's questions on a pool."""

from __future__ import annotations

import importlib.metadata
import math
import platform
from collections.abc import Callable, Sequence
from functools import partial

from litmusgen.compare import calls
from litmusgen.compare.diff import Kind
from litmusgen.compare.disagreement import STATES, Disagreement, Example
from litmusgen.compare.plans import OraclePool
from litmusgen.engines.options import Options
from litmusgen.engines.results import state_order
from litmusgen.errors import Failure
from litmusgen.languages import parse_text
from litmusgen.oracles.registry import resolve
from litmusgen.records import Record, record
from litmusgen.reduce.ordering import Weight, weight
from litmusgen.reduce.shrink import Shrunk, shrink
from litmusgen.source import Source

_BATCH = 6  # candidates for each call of a compiler; those after the first success are wasted
_MOST_AT_ONCE = 32


@record
class Reducer(Record):
    pool: OraclePool
    options: Options
    loosely: bool = True  # see `shrink`
    tick: Callable[[], None] = lambda: None  # called often, to show progress
    beside_a_search: bool = False  # which has better use for half of the workers

    def shrink(self, example: Example, disagreement: Disagreement, until: float) -> Shrunk:
        oracles = [example.left.oracle, example.right.oracle]

        def examine(texts: Sequence[str]) -> list[Example]:
            self.tick()
            sources = [Source(example.file, text) for text in texts]
            tests = self.pool.diff(sources, oracles, self.options, until=until)
            return [Example(answers.source.text, *answers.sides) for answers in tests]

        batch = _BATCH if any(resolve(name).batch_size > 1 for name in oracles) else 1
        workers = math.ceil(self.pool.jobs / 2) if self.beside_a_search else self.pool.jobs
        return shrink(example, disagreement, examine, min(batch * workers, _MOST_AT_ONCE), self.loosely)

    def with_evidence(self, example: Example, disagreement: Disagreement, until: float) -> Example:
        """With the trace or the machine code that leads to a violation, if there is time to ask for it."""
        oracles, source = [example.left.oracle, example.right.oracle], Source(example.file, example.text)
        for answers in self.pool.diff([source], oracles, self.options, evidence=True, until=until, blame=True):
            if disagreement in (again := Example(example.text, *answers.sides)).disagreements:
                return again
        return example

    def exhibits(self, example: Example, disagreement: Disagreement) -> dict[str, str]:
        """Files for a bug report, if the weaker oracle is a compiler."""
        if disagreement.kind is not Kind.VIOLATION or not resolve(disagreement.weaker).compiles:
            return {}
        state = min(example.witnesses(disagreement.weaker), key=state_order, default=None)
        call = partial(calls.exhibits, disagreement.weaker, Source("test.litmus", example.text), state, self.options)
        (files,) = self.pool.call([call])
        return {} if isinstance(files, Failure) else dict(files)


def preference(example: Example) -> tuple[int, int, bool, Weight]:
    """A sort key. Among tests of one length, one with a disputed state is easier to read than one with a flag."""
    size = weight(parse_text(example.text))
    return size.threads, size.statements, all(each.symptom != STATES for each in example.disagreements), size


def versions(example: Example) -> dict[str, str]:
    found = {name: importlib.metadata.version(name) for name in ("litmusgen", "z3-solver")}
    found |= {"python": platform.python_version(), "system": f"{platform.system()} {platform.machine()}"}
    sides = example.left, example.right
    return found | {f"{side.oracle}: {tool}": text for side in sides for tool, text in side.result.tools.items()}
