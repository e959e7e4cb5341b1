"""Draws tests, runs each new one, and records what came of it. `fuzz` and `distinguish` both search this way."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from functools import partial
from typing import NamedTuple, Self

from litmusgen.c import tree
from litmusgen.compare.diff import Kind
from litmusgen.compare.disagreement import Example
from litmusgen.compare.plans import SETUP_SECONDS, Answers, OraclePool
from litmusgen.errors import Failure, LitmusgenError
from litmusgen.fuzz.guide import Guide, Recipe, behaviours, horizon, may_be_parent
from litmusgen.fuzz.recipes import Drawn, checked, made
from litmusgen.fuzz.settings import Settings
from litmusgen.fuzz.store import Outcome, Store
from litmusgen.fuzz.support import Supported, supported_templates
from litmusgen.runner.steps import Plan, Step
from litmusgen.source import Source

_BATCH = 32  # of tests that a worker makes at once
_DRY = 3000  # repeats in a row, after which the templates count as used up


class Trial(NamedTuple):
    recipe: Recipe
    drawn: Drawn
    answers: Answers

    @property
    def failures(self) -> list[Example]:
        sides = {side.oracle: side for side in self.answers.sides}
        found = [Example(self.drawn.text, sides[pair.left], sides[pair.right]) for pair in self.answers.disagreements]
        if all(side.model is None for side in sides.values()):
            return found
        # Two implementations may differ as they like. If one goes too far, a model says so.
        return [each for each in found if each.left.model is not None or each.right.model is not None]


class Explorer:
    """Call `record` with each of the `trials`, before taking the next."""

    def __init__(self, store: Store, pool: OraclePool, settings: Settings) -> None:
        self._store, self._pool, self._settings = store, pool, settings
        self.tests: int = store.fact("tests", 0)
        self.used_up = False

    def trials(self, most_tests: int | None, until: float) -> Generator[Trial, None, None]:
        store, settings = self._store, self._settings
        if (templates := self._templates(until)) is None:
            return
        guide = Guide(store, settings, templates)
        feed = _Feed(store, self._pool, guide, (most_tests or math.inf) - self.tests, until)
        with closing(feed):
            for answers in self._pool.diff(feed, settings.oracles, settings.options, until=until, blame=True):
                yield Trial(*feed.answered(), answers)
        self.used_up = feed.used_up

    def record(self, trial: Trial) -> None:
        """Inside a change of the store."""
        store, (recipe, drawn, answers) = self._store, trial
        store.see([drawn.key])
        for pair in answers.comparisons:
            store.count_pair(pair, drawn.text)
        if all(pair.kind is Kind.INCONCLUSIVE for pair in answers.comparisons):
            outcome = Outcome.INCONCLUSIVE
        else:
            outcome = Outcome.NOVEL if store.see(behaviours(drawn, answers)) else Outcome.FAMILIAR
        # The mutants of a failure would mostly fail for the same cause.
        if outcome is Outcome.NOVEL and not trial.failures and may_be_parent(recipe, drawn):
            store.add_parent(recipe.number, drawn.text)
        store.add_draw(recipe.number, recipe.origin, outcome)
        self.tests += 1
        store.set_facts(tests=self.tests)

    def _templates(self, until: float) -> list[Supported] | None:
        """The defaults are kept, so that a campaign resumes with the same ones."""
        store, settings = self._store, self._settings
        if store.fact("templates") is None:
            given = [Supported(name) for name in settings.template_names]
            chosen = given or supported_templates(self._pool, settings, until)
            if chosen is None:
                return None
            if not chosen and not settings.own_tests:
                advice = "name a template with --template, or tests of your own with --mutate"
                raise LitmusgenError(f"no built-in template suits all of these oracles; {advice}")
            with store.change():
                store.set_facts(templates=[each.template for each in chosen], without=[each.without for each in chosen])
        return list(map(Supported, settings.templates or store.fact("templates"), map(tuple, store.fact("without"))))


class _Recipes:
    """In the order of their numbers. It runs dry whenever the guide needs results that are still to come."""

    def __init__(self, store: Store, guide: Guide, most_ahead: int) -> None:
        self._store, self._guide, self._most_ahead = store, guide, most_ahead
        self._next = store.next_draw()
        self._planned: deque[Recipe] = deque()
        self.being_made: deque[Recipe] = deque()

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Callable[[], tree.Test]:
        if not self._planned and self._store.next_draw() >= horizon(self._next):
            self._planned += self._guide.plan(self._next)
            self._next += len(self._planned)
        if not self._planned or len(self.being_made) >= self._most_ahead:
            raise StopIteration
        self.being_made.append(self._planned.popleft())
        return self.being_made[-1].make


def _make_all(makers: Sequence[Callable[[], tree.Test]]) -> Plan[list[Drawn | Failure]]:
    (reply,) = yield [Step(partial(made, makers), SETUP_SECONDS)]
    if not isinstance(reply.value, Failure):
        return list(reply.value)
    singly = yield [Step(partial(made, [each]), SETUP_SECONDS) for each in makers]  # those before it still count
    return [each.value if isinstance(each.value, Failure) else each.value[0] for each in singly]


class _Feed:
    """The tests to run, without the repeats. Workers make the next ones while these run."""

    def __init__(self, store: Store, pool: OraclePool, guide: Guide, most_tests: float, until: float) -> None:
        self._store, self._left = store, most_tests
        self._recipes = _Recipes(store, guide, most_ahead=3 * _BATCH * pool.jobs)
        self._make = partial(pool.stream, self._recipes, _make_all, _BATCH, until)
        self._made = self._make()
        self._taken: deque[tuple[Recipe, Drawn | None]] = deque()  # not yet in the store; None for a repeat
        self._running: set[bytes] = set()
        self._repeats = 0

    @property
    def used_up(self) -> bool:
        return self._repeats >= _DRY

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Source:
        while self._left > 0 and not self.used_up and (drawn := self._draw()):
            repeat = drawn.key in self._running or self._store.has_seen(drawn.key)
            self._taken.append((self._recipes.being_made.popleft(), None if repeat else drawn))
            self._repeats = self._repeats + 1 if repeat else 0
            if not repeat:
                self._running.add(drawn.key)
                self._left -= 1
                return drawn.source
        self.close()
        raise StopIteration

    def close(self) -> None:
        self._made.close()

    def answered(self) -> tuple[Recipe, Drawn]:
        """The oldest test that was under way."""
        self._record_repeats()
        recipe, drawn = self._taken.popleft()
        assert drawn is not None
        self._running.remove(drawn.key)
        return recipe, drawn

    def _record_repeats(self) -> None:
        """Draws are stored in order, so that the last one tells where to resume."""
        while self._taken and self._taken[0][1] is None:
            recipe, _ = self._taken.popleft()
            with self._store.change():
                self._store.add_draw(recipe.number, recipe.origin, Outcome.REPEAT)

    def _draw(self) -> Drawn | None:
        if (drawn := next(self._made, None)) is None:
            self._record_repeats()
            self._made = self._make()
            drawn = next(self._made, None)
        return checked(drawn)
