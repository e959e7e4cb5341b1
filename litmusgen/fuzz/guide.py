"""Chooses what to draw next, favouring what has led to behaviour not seen before.

A choice depends only on the seed, the draw's number and the results before a horizon that lags behind it. So neither
the number of workers nor a stop in the middle changes which tests a campaign runs.
"""

from __future__ import annotations

import hashlib
import random
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.c.primitives import EXTREMES, PRIMITIVES
from litmusgen.compare.plans import Answers
from litmusgen.fuzz import recipes
from litmusgen.fuzz.recipes import Drawn
from litmusgen.fuzz.settings import Settings
from litmusgen.fuzz.store import Outcome, Store
from litmusgen.fuzz.support import Supported
from litmusgen.generate.choices import SeededChoices
from litmusgen.generate.features import MIN_MAX
from litmusgen.oracles.caveats import WEAKER_THAN_C
from litmusgen.oracles.inputs import home_dialect

ROUND = 64  # draws that are planned together
# The lag is also how many tests can be under way. It soon grows to what keeps two workers busy during a shrink.
_LEAST_LAG, _USUAL_LAG, _MOST_LAG = 128, 1024, 8192
_MEMORY = 2048  # the draws before the horizon by which an origin is judged
_RECENT = 256  # parents, from which half of the mutants come
_SMALL_MUTANT = 6  # statements in a mutant that may be mutated again
_MANY_STATES = 16
_STEADY = 0.25  # what any useful test is worth, where one that shows new behaviour is worth 1 more
_OWN, _MUTANTS = -1, -2  # origins; the others are positions in the list of templates
_SHARES = {_OWN: 3}


class Recipe(NamedTuple):
    number: int
    origin: int
    make: Callable[[], tree.Test]


def horizon(number: int) -> int:
    """The draws before this one decide the draw of that number."""
    start = number - number % ROUND
    return max(0, start - max(_LEAST_LAG, min(3 * start // 4, _USUAL_LAG), min(start // 4, _MOST_LAG)))


def behaviours(drawn: Drawn, answers: Answers) -> Iterator[bytes]:
    """Each ingredient of the test, together with how the oracles answered; and each run of instructions."""
    results = (side.result for side in answers.sides if not side.sampled)  # chance must not steer the campaign
    answer = [
        (each.status.value, each.observation.value, _magnitude(len(each.states or ())), sorted(each.flags))
        for each in results
    ]
    yield from (digest(drawn.threads, answer, str(ingredient)) for ingredient in ("", *drawn.ingredients))
    yield from (digest(side.oracle, each) for side in answers.sides for each in side.result.sequences)


def _magnitude(states: int) -> int:
    """Large numbers count as alike, or a test could always be new by being larger."""
    return states if states <= _MANY_STATES else 1 << states.bit_length()


def may_be_parent(recipe: Recipe, drawn: Drawn) -> bool:
    """Mutations add more than they remove, so without a limit tests would grow slower all night."""
    return recipe.origin != _MUTANTS or drawn.statements <= _SMALL_MUTANT


def digest(*parts: object) -> bytes:
    return hashlib.blake2b(ascii(parts).encode(), digest_size=12).digest()


class Guide:
    def __init__(self, store: Store, settings: Settings, templates: Sequence[Supported]) -> None:
        self._store, self._templates = store, templates
        self._own_tests, self._seed = settings.own_tests, settings.options.seed
        # Each template goes through its opening at its own pace, so that all end together.
        lengths = [recipes.template_of(each.template).family.opening for each in templates]
        classics = ((classic, origin) for origin, length in enumerate(lengths) for classic in range(length))
        self._classics = sorted(classics, key=lambda each: (each[0] / lengths[each[1]], each[1]))
        self._avoided = WEAKER_THAN_C if home_dialect(settings.oracles) == "c11" else frozenset()
        if any(MIN_MAX in each.without for each in templates):
            self._avoided |= {name for name, primitive in PRIMITIVES.items() if primitive.operator in EXTREMES}

    def plan(self, start: int) -> list[Recipe]:
        """From this draw to the end of its round. The store must hold all the results before its horizon."""
        known = horizon(start)
        parents = self._store.parents_before(known)
        weights = self._weights(known, parents)
        return [self._recipe(number, weights, parents) for number in range(start, start - start % ROUND + ROUND)]

    def _weights(self, known: int, parents: int) -> dict[int, int]:
        origins = [*range(len(self._templates)), *([_OWN] if self._own_tests else []), *([_MUTANTS] if parents else [])]
        outcomes, weights = self._store.outcomes(known - _MEMORY, known), {}
        for origin in origins:
            novel = outcomes[origin, Outcome.NOVEL] + 1
            worth = novel + _STEADY * (novel + outcomes[origin, Outcome.FAMILIAR])
            draws = sum(outcomes[origin, outcome] for outcome in Outcome) + 1
            fresh = 1 - outcomes[origin, Outcome.REPEAT] / draws  # as an origin runs out, it only costs time
            weights[origin] = 1 + int(1000 * _SHARES.get(origin, 1) * fresh * fresh * worth / draws)
        return weights

    def _recipe(self, number: int, weights: dict[int, int], parents: int) -> Recipe:
        seed = f"{self._seed} {number}"
        if number % 2 == 0 and (opening := self._opening(number // 2, seed)):
            return Recipe(number, *opening)
        choices = SeededChoices(chance := random.Random(f"{seed} guide"))
        origin = choices.weighted(weights)
        if origin >= 0:
            return Recipe(number, origin, partial(recipes.from_template, *self._templates[origin], seed))
        if origin == _OWN:
            text = self._own_tests[int(chance.random() * len(self._own_tests))].text
        else:
            reach = min(parents, _RECENT) if choices.chance(50) else parents
            text = self._store.parent(parents - int(chance.random() * reach))
        changes = choices.weighted({1: 4, 2: 2, 3: 1})
        return Recipe(number, origin, partial(recipes.from_test, text, seed, changes, self._avoided))

    def _opening(self, position: int, seed: str) -> tuple[int, Callable[[], tree.Test]] | None:
        """The user's tests as they are, and then the templates' basic tests in turn."""
        if position < len(self._own_tests):
            return _OWN, partial(recipes.from_test, self._own_tests[position].text, seed, 0)
        position -= len(self._own_tests)
        if position >= len(self._classics):
            return None
        classic, origin = self._classics[position]
        return origin, partial(recipes.from_template, *self._templates[origin], seed, classic)
