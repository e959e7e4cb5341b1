"""Counts over a whole run, from which its summary and its exit status follow."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from litmusgen.compare.diff import DISAGREEMENTS, Kind
from litmusgen.compare.expected import Agreement, judge
from litmusgen.compare.plans import Answers
from litmusgen.compare.sides import Side
from litmusgen.engines.results import Result
from litmusgen.errors import Status

EVENTS = ("any", "undefined", "hang", "timeout")  # what --fail-on takes besides a flag


def failing(result: Result, fail_on: Collection[str]) -> str:
    """What the result has of the things that --fail-on names."""
    events = {
        "undefined": result.undefined,
        "hang": result.deadlock or result.may_hang,
        "timeout": result.status is Status.TIMEOUT,
    }
    found = [flag for flag in sorted(result.flags) if flag in fail_on or "any" in fail_on]
    return ", ".join(found + [name for name, happened in events.items() if happened and name in fail_on])


def _is_finding(answers: Answers, side: Side) -> bool:
    """In a comparison, a compiler's failure is something found, and no trouble."""
    return bool(side.result.compiler_failure and answers.comparisons)


class Totals:
    def __init__(self, check_result: bool = False, fail_on: Collection[str] = ()) -> None:
        self.check_result, self._fail_on = check_result, fail_on
        self.failures: list[str] = []  # one for each answer that has something of `fail_on`
        self.tests = 0
        self.statuses: Counter[Status] = Counter()
        self.kinds: Counter[Kind] = Counter()
        self.checks: Counter[Agreement] = Counter()

    def count(self, tests: Iterable[Answers]) -> Iterator[Answers]:
        """Pass the tests on, counting each."""
        for answers in tests:
            self.tests += 1
            for pair in answers.comparisons:
                self.kinds[pair.kind] += 1
            for side in answers.sides:
                if not _is_finding(answers, side):
                    self.statuses[side.result.status] += 1
                if side.setback:
                    self.statuses[side.setback.status] += 1
                if self._fail_on and (found := failing(side.result, self._fail_on)):
                    self.failures.append(f"{answers.file}: {side.oracle}: {found}")
            if self.check_result:
                self.checks.update(judge(answers.source.text, side).check for side in answers.sides)
            yield answers

    @property
    def found(self) -> bool:
        return bool(self.checks[Agreement.MISMATCH] or self.failures) or any(self.kinds[kind] for kind in DISAGREEMENTS)

    @property
    def in_vain(self) -> str | None:
        """A message if there was something to compare, and none of it could be."""
        if self.kinds and self.kinds.total() == self.kinds[Kind.INCONCLUSIVE]:
            return "nothing could be compared: every pair is inconclusive"
        if self.checks and self.checks.total() == self.checks[Agreement.UNCHECKED]:
            return "nothing could be checked: no answer could be held to a Result: comment"
        if self._fail_on and not (self.statuses[Status.OK] or self.failures):
            return "nothing could be checked: no oracle gave an answer"
        return None

    @property
    def trouble(self) -> bool:
        return bool(self.statuses[Status.ERROR] or self.in_vain)
