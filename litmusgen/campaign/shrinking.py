"""Runs the shrinker's questions on a pool."""

from __future__ import annotations

import importlib.metadata
import platform
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from litmusgen.campaign.pool import Pool
from litmusgen.compare.disagreement import STATES, Disagreement, Example
from litmusgen.compare.ordering import Weight, weight
from litmusgen.compare.shrink import Shrunk, shrink
from litmusgen.engines.axiomatic.oracles import ModelOracle
from litmusgen.engines.axiomatic.vocabularies import C_SETS, KERNEL_SETS
from litmusgen.engines.oracle import Options
from litmusgen.engines.registry import resolve
from litmusgen.generate.features import features
from litmusgen.source import Source
from litmusgen.syntax.parser import parse_text

_BATCH = 6  # candidates for each call of a compiler; those after the first success are wasted
_MOST_AT_ONCE = 32


@dataclass(frozen=True, slots=True)
class Reducer:
    pool: Pool
    options: Options
    loosely: bool = True  # see `shrink`
    tick: Callable[[], None] = lambda: None  # called often, to show progress

    def shrink(self, example: Example, disagreement: Disagreement, until: float) -> Shrunk:
        oracles = [example.left.oracle, example.right.oracle]

        def examine(texts: Sequence[str]) -> list[Example]:
            self.tick()
            sources = [Source("test.litmus", text) for text in texts]
            tests = self.pool.diff(sources, oracles, self.options, until=until)
            return [Example(answers.source.text, *answers.sides) for answers in tests]

        batch = _BATCH if any(resolve(name).batch_size > 1 for name in oracles) else 1
        return shrink(example, disagreement, examine, min(batch * self.pool.jobs, _MOST_AT_ONCE), self.loosely)

    def with_evidence(self, example: Example, disagreement: Disagreement, until: float) -> Example:
        """With the trace or the machine code that leads to a violation, if there is time to ask for it."""
        oracles, source = [example.left.oracle, example.right.oracle], Source("test.litmus", example.text)
        for answers in self.pool.diff([source], oracles, self.options, evidence=True, until=until):
            if disagreement in (again := Example(example.text, *answers.sides)).disagreements:
                return again
        return example


def preference(example: Example) -> tuple[int, int, bool, bool, Weight]:
    """A sort key. Among tests of one length, a disputed state and the oracles' own dialect are easier to read."""
    test = parse_text(example.text)
    size, kernel = weight(test), any(_is_kernel_model(side.oracle) for side in (example.left, example.right))
    no_state = all(each.symptom != STATES for each in example.disagreements)
    return size.threads, size.statements, no_state, ("kernel" in features(test)) != kernel, size


def _is_kernel_model(name: str) -> bool:
    oracle = resolve(name)
    if not isinstance(oracle, ModelOracle):
        return oracle.model == "lkmm"
    return bool(oracle.definition.mentions & KERNEL_SETS) and not oracle.definition.mentions & C_SETS


def versions(example: Example) -> dict[str, str]:
    found = {name: importlib.metadata.version(name) for name in ("litmusgen", "z3-solver")}
    found |= {"python": platform.python_version(), "system": f"{platform.system()} {platform.machine()}"}
    sides = example.left, example.right
    return found | {f"{side.oracle}: {tool}": text for side in sides for tool, text in side.result.tools.items()}
