"""Which of the built-in templates the chosen oracles support, found by asking them about a fixed sample."""

from __future__ import annotations

import itertools
import time
from collections import Counter
from functools import partial
from typing import NamedTuple

from litmusgen.assembly.sets import MODELS
from litmusgen.compare.plans import OraclePool
from litmusgen.compare.sides import Side
from litmusgen.errors import Status
from litmusgen.fuzz import recipes
from litmusgen.fuzz.recipes import TemplateText
from litmusgen.fuzz.settings import Settings
from litmusgen.generate.features import MIN_MAX, features
from litmusgen.generate.stream import stream
from litmusgen.generate.templates import builtin_names
from litmusgen.languages import print_test
from litmusgen.oracles.inputs import home_dialect
from litmusgen.oracles.registry import resolve
from litmusgen.records import replace
from litmusgen.source import Source

_DRAWS, _PROBES, _EACH_FEATURE = 32, 8, 3


class Supported(NamedTuple):
    template: TemplateText
    without: tuple[str, ...] = ()  # features that some oracle lacks


def supported_templates(pool: OraclePool, settings: Settings, until: float) -> list[Supported] | None:
    """Those of which every oracle answers at least a quarter of the sample. None if time ran out."""
    names = _at_home(builtin_names(), home_dialect(settings.oracles))
    if not any(resolve(name).compiles for name in settings.oracles):
        names = [name for name in names if not recipes.template_of(name).family.for_compilers]
    samples = list(map(recipes.checked, pool.call([partial(_sample, name) for name in names], until)))
    sources = [Source("test.litmus", text) for sample in samples for text in sample]
    answered = {
        answers.source.text: all(map(_is_answered, answers.sides))
        for answers in pool.run(sources, settings.oracles, replace(settings.options, samples=1), until)
    }
    if time.monotonic() >= until:
        return None
    chosen = []
    unwanted = () if all(resolve(name).has_min_max for name in settings.oracles) else (MIN_MAX,)
    for name, sample in zip(names, samples, strict=True):
        good, bad = ([sample[text] for text in sample if answered[text] is wanted] for wanted in (True, False))
        if 4 * len(good) >= len(sample):
            chosen.append(Supported(name, _lacking(good, bad) + unwanted))
    return chosen


def _is_answered(side: Side) -> bool:
    return side.result.status in (Status.OK, Status.TIMEOUT) or bool(side.result.compiler_failure)


def _sample(name: str) -> dict[str, frozenset[str]]:
    """Texts with their features: the first tests, and then those with a feature that the sample is short of."""
    sample: dict[str, frozenset[str]] = {}
    for test in itertools.islice(stream([name]), _DRAWS):
        counts, found = Counter(itertools.chain(*sample.values())), features(test)
        if len(sample) < _PROBES or any(counts[feature] < _EACH_FEATURE for feature in found):
            sample[print_test(test)] = found
    return sample


def _at_home(names: list[str], dialect: str | None) -> list[str]:
    """Where a generator has a template in the oracles' dialect, its other templates are left out."""
    templates = list(map(recipes.template_of, names))
    templates = [
        each for each in templates if each.dialect == dialect or MODELS.keys().isdisjoint({each.dialect, dialect})
    ]
    served = {template.generator for template in templates if template.dialect == dialect}
    return [each.name for each in templates if each.dialect == dialect or each.generator not in served]


def _lacking(answered: list[frozenset[str]], refused: list[frozenset[str]]) -> tuple[str, ...]:
    """The features that no answered test has. One refusal may have had another reason, so it takes two."""
    refusals = Counter(itertools.chain(*refused))
    return tuple(sorted({name for name, count in refusals.items() if count > 1}.difference(*answered)))
