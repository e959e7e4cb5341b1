"""Makes a test smaller while it shows the same disagreement. Passes only propose; `_accept` alone decides."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree
from litmusgen.c.respelling import resolved
from litmusgen.compare.disagreement import STATES, Disagreement, Example
from litmusgen.engines.results import Observation, state_order
from litmusgen.errors import printable
from litmusgen.generate.canonical import canonical_key
from litmusgen.languages import parse_text, print_test
from litmusgen.records import replace
from litmusgen.reduce.dead_code import asking_for, remove_dead_code, undeclared
from litmusgen.reduce.ordering import weight
from litmusgen.reduce.passes import ASSEMBLY_PASSES, PASSES, PROGRAM_PASSES

_PASSES = {AssemblyTest: ASSEMBLY_PASSES, tree.TranslationUnit: PROGRAM_PASSES}
Examine = Callable[[Sequence[str]], list[Example]]  # asks the two oracles; gives too few answers once time is up


class Shrunk(NamedTuple):
    example: Example
    disagreement: Disagreement
    effort: int  # how many candidates were judged
    finished: bool  # no pass has anything left to propose


class _TimeIsUpError(Exception):
    pass


def shrink(
    example: Example, disagreement: Disagreement, examine: Examine, at_once: int = 1, loosely: bool = False
) -> Shrunk:
    """`at_once` candidates are examined together, which changes the speed and not the result.

    With `loosely`, a race may turn into a disputed state, so that both forms of one cause end at one test.
    """
    shrinker = _Shrinker(example, disagreement, examine, at_once, loosely)
    try:
        shrinker.reduce()
        shrinker.state_the_witness()
    except _TimeIsUpError:
        return Shrunk(shrinker.example, shrinker.disagreement, shrinker.effort, finished=False)
    return Shrunk(shrinker.example, shrinker.disagreement, shrinker.effort, finished=True)


class _Shrinker:
    """`example` is at all times a test on which the oracles were seen to disagree, with what they said."""

    def __init__(
        self, example: Example, disagreement: Disagreement, examine: Examine, at_once: int, loosely: bool
    ) -> None:
        self.example, self.disagreement, self.effort = example, disagreement, 0
        self._examine, self._at_once, self._loosely = examine, at_once, loosely
        self._test = remove_dead_code(resolved(parse_text(example.text, example.file)))
        self._judged: set[int] = set()

    def reduce(self) -> None:
        before = None
        while before is not self._test:
            before = self._test
            for propose in _PASSES.get(type(self._test), PASSES):
                while self._take_first(self._smaller(propose(self._test))):
                    pass

    def state_the_witness(self) -> None:
        """Give the test a condition that asks for a disputed state, so that its verdicts differ too."""
        if isinstance(self._test, tree.TranslationUnit):
            self.example = self.example._replace(
                text=print_test(replace(self._test, comments=(str(self.disagreement),)))
            )
            return
        name = f"shrunk-{canonical_key(self._test)[:6]}"  # herd7 refuses two different tests of one name
        test = replace(self._test, name=name, comments=(printable(str(self.disagreement)),))
        left, right = self.example.left.result, self.example.right.result
        thin_air = left.thin_air | right.thin_air
        states = self.example.witnesses(self.disagreement.weaker)
        state = min(states, key=lambda each: (each in thin_air, state_order(each)), default=None)
        if state is not None:
            (example,) = self._ask([asking_for(test, left.keys, state)])
            met = {example.left.result.observation, example.right.result.observation} != {Observation.NEVER}
            if met and self._accept(test, example):
                return
        self._accept(test, *self._ask([print_test(test)]))

    def _smaller(self, proposals: Iterable[tree.Test]) -> Iterator[tuple[str, tree.Test]]:
        limit, loose = weight(self._test), undeclared(self._test)
        for test in map(remove_dead_code, proposals):
            text = print_test(test)
            if hash(text) not in self._judged and weight(test) < limit and undeclared(test) <= loose:
                yield text, test

    def _take_first(self, candidates: Iterator[tuple[str, tree.Test]]) -> bool:
        while group := dict(itertools.islice(candidates, self._at_once)):
            for example in self._ask(list(group)):
                self.effort += 1
                self._judged.add(hash(example.text))
                if self._accept(group[example.text], example):
                    return True
        return False

    def _accept(self, test: tree.Test, example: Example) -> bool:
        """A disagreement has a witness, so sampling can miss one and never invent one.

        A sampled witness must show twice, or shrinking would drift to a test that seldom replays.
        """
        wanted = self.disagreement
        as_state = wanted._replace(symptom=STATES)
        if self._loosely and wanted.is_like(as_state) and as_state in example.disagreements:
            wanted = as_state
        if wanted not in example.disagreements:
            return False
        sampled = example.left.sampled or example.right.sampled
        if sampled and wanted not in self._ask([example.text])[0].disagreements:
            return False
        self._test, self.example, self.disagreement = test, example, wanted
        return True

    def _ask(self, texts: Sequence[str]) -> list[Example]:
        examples = self._examine(texts)
        if len(examples) < len(texts):
            raise _TimeIsUpError
        return examples
