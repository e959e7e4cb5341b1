"""The questions to put to oracles about a batch of tests, and the follow-up questions that a comparison needs."""

from __future__ import annotations

import itertools
import math
import os
from collections.abc import Generator, Iterable, Mapping, Sequence
from functools import partial
from operator import itemgetter

from litmusgen import limits
from litmusgen.compare import calls
from litmusgen.compare.diff import Comparison, Kind, compare_all
from litmusgen.compare.sides import Side
from litmusgen.engines.options import Options
from litmusgen.engines.results import Result
from litmusgen.errors import Failure, LitmusgenError, Status, printable
from litmusgen.oracles.oracle import changed
from litmusgen.oracles.registry import resolve
from litmusgen.records import entity, field, replace
from litmusgen.runner.pool import Pool
from litmusgen.runner.steps import Plan, Step
from litmusgen.source import Source, SourceWarning, read_source

Input = Source | str | os.PathLike[str]  # a test's text, or the path of its file

SETUP_SECONDS = 60.0  # the least time allowed for parsing a test, or for preparing a batch
_USUAL_BATCH = 32  # a round trip to a worker costs a tenth of a small test, and a batch goes a stage at a time
_SHORT_TIMEOUT = 5.0  # below this, loading an engine is a noticeable part of the time for a test


@entity
class Answers:
    """All that was learned about one test."""

    source: Source
    heading: calls.Heading | None = None  # None if the file could not be read or parsed
    sides: list[Side] = field(default_factory=list)  # in the order of the oracles
    comparisons: list[Comparison] = field(default_factory=list)  # of each pair, if they were asked for

    @property
    def file(self) -> str:
        return self.source.name

    @property
    def name(self) -> str | None:
        return self.heading.name if self.heading else None

    @property
    def results(self) -> dict[str, Result]:
        return {side.oracle: side.result for side in self.sides}

    @property
    def warnings(self) -> list[SourceWarning]:
        return list(dict.fromkeys(each for side in self.sides for each in side.result.warnings))

    @property
    def disagreements(self) -> list[Comparison]:
        return [comparison for comparison in self.comparisons if comparison.disagrees]


class Planner:
    def __init__(self, oracles: Sequence[str], options: Options) -> None:
        self._oracles = {name: resolve(name) for name in oracles}
        self._options = options
        self._missing = {name: why for name, oracle in self._oracles.items() if (why := oracle.missing())}
        self._usable = {name: oracle for name, oracle in self._oracles.items() if name not in self._missing}
        wishes = [oracle.batch_size for oracle in self._usable.values() if oracle.batch_size > 1]
        self.batch_size = min(*wishes, limits.BATCH) if wishes else _USUAL_BATCH

    def __reduce__(self) -> tuple[object, ...]:
        return _on_worker, ({name: oracle.identity() for name, oracle in self._oracles.items()}, self._options)

    def run(self, inputs: Sequence[Input]) -> Plan[list[Answers]]:
        batch = [self._open(each) for each in inputs]
        readable = [answers for answers in batch if not answers.sides]
        if not readable:
            return batch
        sources = [answers.source for answers in readable]
        setup = [Step(partial(calls.headings, sources), SETUP_SECONDS), *self._setup(sources)]
        # Test by test, except that exclusive work goes last, so that the other workers pause once for the batch.
        questions = [(answers, name) for answers in readable for name in self._usable]
        questions.sort(key=lambda question: self._oracles[question[1]].exclusive)
        replies = yield setup + [self._question(answers.source, name) for answers, name in questions]
        headings = replies[0].value
        if isinstance(headings, Failure):  # one test must not cost the others their names
            singly = yield [Step(partial(calls.heading, each), SETUP_SECONDS) for each in sources]
            headings = [each.value for each in singly]
        sides = {}
        for (answers, name), reply in zip(questions, replies[len(setup) :], strict=True):
            oracle, result = self._oracles[name], _result(reply.value)
            if result.status is Status.TIMEOUT:
                result = replace(result, message=f"{result.message}; try {oracle.advice(answers.source)}")
            sides[id(answers), name] = Side(name, oracle.model, result, reply.seconds)
        for answers, heading in zip(readable, headings, strict=True):
            answers.heading = heading if isinstance(heading, calls.Heading) else None
            answers.sides = [
                sides.get((id(answers), name)) or self._failed(name, self._missing[name]) for name in self._oracles
            ]
        return batch

    def diff(self, inputs: Sequence[Input], evidence: bool, blame: bool = False) -> Plan[list[Answers]]:
        batch = yield from self.run(inputs)
        verdict_only = self._options.verdict_only
        for answers in batch:
            if not verdict_only:
                yield from self._probe(answers)
            answers.comparisons = compare_all(answers.sides, verdict_only)
            if evidence:
                yield from self._gather_evidence(answers)
            if blame:
                yield from self._gather_blame(answers)
        return batch

    def _open(self, test: Input) -> Answers:
        if isinstance(test, Source):
            return Answers(test)
        try:
            return Answers(read_source(test))
        except LitmusgenError as error:
            name = os.fspath(test)
            empty = os.path.isdir(name) and os.access(name, os.R_OK)
            message = printable(f"{name}: no .litmus file is in this folder") if empty else str(error)
            return Answers(Source(name, ""), sides=[self._failed(oracle, message) for oracle in self._oracles])

    def _failed(self, name: str, message: str) -> Side:
        return Side(name, self._oracles[name].model, Result(Status.ERROR, message))

    def _setup(self, sources: Sequence[Source]) -> list[Step]:
        steps = []
        for name, oracle in self._usable.items():
            if oracle.batch_size > 1:
                limit = max(SETUP_SECONDS, 2 * self._options.timeout) + len(sources)
                steps.append(Step(partial(calls.prepare, name, sources, self._options), limit, setup=True))
            elif oracle.model is not None and self._options.timeout < _SHORT_TIMEOUT:
                steps.append(Step(partial(calls.warm_up, name), _SHORT_TIMEOUT, setup=True))
            elif oracle.model is not None and 1 < len(sources) <= limits.TESTS_KEPT:  # a new worker need not repeat it
                steps.append(Step(partial(calls.prepare, name, sources, self._options), _SHORT_TIMEOUT))
        return steps

    def _question(self, source: Source, name: str, options: Options | None = None) -> Step:
        options = options or self._options
        return Step(partial(calls.answer, name, source, options), options.timeout, self._oracles[name].exclusive)

    def _probe(self, answers: Answers) -> Plan[None]:
        """An endless side lists only examples, so ask it about the states that the others list."""
        for side in answers.sides:
            if side.result.endless and not side.result.undefined:
                others = {state for other in answers.sides for state in other.outcomes(False)} - side.outcomes(False)
                if others:
                    call = partial(calls.probe, side.oracle, answers.source, others, self._options)
                    (reply,) = yield [Step(call, self._options.timeout)]
                    if isinstance(reply.value, Failure):
                        side.setback = Result(*reply.value)
                    else:
                        side.probed = reply.value

    def _gather_evidence(self, answers: Answers) -> Plan[None]:
        violations = (pair for pair in answers.comparisons if pair.kind is Kind.VIOLATION and pair.disputed)
        accused = {name for pair in violations for name in pair.beyond}
        sides = [side for side in answers.sides if side.oracle in accused and not side.result.evidence]
        options = replace(self._options, evidence=True)
        replies = yield [self._question(answers.source, side.oracle, options) for side in sides]
        for side, reply in zip(sides, replies, strict=True):
            side.result = replace(side.result, evidence=_result(reply.value).evidence)

    def _gather_blame(self, answers: Answers) -> Plan[None]:
        for side in (
            each for each in answers.sides if each.result.ok and self._oracles[each.oracle].shows == "listing"
        ):
            if pairs := [
                pair for pair in answers.comparisons if pair.kind is Kind.VIOLATION and side.oracle in pair.beyond
            ]:
                call = partial(calls.blame, side.oracle, answers.source, pairs[0].disputed, self._options)
                (reply,) = yield [Step(call, self._options.timeout)]
                side.blame = frozenset() if isinstance(reply.value, Failure) else reply.value


def _on_worker(identities: Mapping[str, Mapping[str, str]], options: Options) -> Planner:
    """On another machine, it is that machine's compilers and cat files that answer."""
    for name, expected in identities.items():
        oracle = resolve(name)
        if reason := oracle.missing():
            raise LitmusgenError(f"{name} cannot run: {reason}")
        if change := changed(name, expected, oracle.identity()):
            raise LitmusgenError(f"{change}, against the machine that runs the campaign")
    return Planner(list(identities), options)


def _run_each(options: Options, tests: Sequence[tuple[Input, str]]) -> Plan[list[Answers]]:
    batch: list[Answers] = []
    for oracle, run in itertools.groupby(tests, itemgetter(1)):
        batch += yield from Planner([oracle], options).run([test for test, _ in run])
    return batch


def _result(reply: Result | Failure) -> Result:
    return Result(*reply) if isinstance(reply, Failure) else reply


class OraclePool(Pool):
    """A pool that puts tests to oracles."""

    def run(
        self, tests: Iterable[Input], oracles: Sequence[str], options: Options | None = None, until: float = math.inf
    ) -> Generator[Answers, None, None]:
        """Each test's results, in the order of the tests. No test and no oracle's failure raises an exception."""
        planner = Planner(oracles, options or Options())
        return self.stream(tests, planner.run, planner.batch_size, until)

    def run_each(self, tests: Iterable[tuple[Input, str]], options: Options) -> Generator[Answers, None, None]:
        """As `run`, where each test comes with its one oracle."""
        return self.stream(tests, partial(_run_each, options), _USUAL_BATCH, math.inf)

    def diff(
        self,
        tests: Iterable[Input],
        oracles: Sequence[str],
        options: Options | None = None,
        evidence: bool = False,
        until: float = math.inf,
        blame: bool = False,
    ) -> Generator[Answers, None, None]:
        """As `run`, with each pair compared. `evidence` shows how a violation comes about, and `blame` its cause."""
        planner = Planner(oracles, options or Options())
        return self.stream(tests, partial(planner.diff, evidence=evidence, blame=blame), planner.batch_size, until)
