"""The outcome set: gathers the executions that an engine finds into a result."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import compress, islice

from litmusgen.engines.results import ASSERTIONS, FAIL, HOLD, Coverage, Observation, Result, State
from litmusgen.errors import UnsupportedError
from litmusgen.ir import terms
from litmusgen.ir.finals import Finals
from litmusgen.ir.memory import FIRST_ADDRESS
from litmusgen.ir.program import Fault, Path, Program
from litmusgen.source import Span

_CODE_WIDTH = 100
_NO_ADDRESS = FIRST_ADDRESS // 2  # nothing this small is shown as an address
FAILED: Finals = (1,)  # stands for the executions of a C program in which an assertion fails; the others have none


class OutcomeSet:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.keys = tuple([each.key for each in program.observed[: program.shown]])
        if program.asks_about_assertions:
            self.keys = (ASSERTIONS,)
        self.counts: dict[Finals, int] = {}
        self.places: dict[tuple[str, tuple[Span, ...]], None] = {}  # where flags are raised, as far as that is known
        self.only_retries_cut = True
        self.flags: set[str] = set()
        self.undefined = False
        self.loop_bound = False
        self._verdicts: dict[Finals, int] = {}  # those that the engine has given

    @cached_property
    def _condition(self) -> Callable[[Finals], int]:
        return terms.evaluator(self.program.condition)

    @cached_property
    def _filter(self) -> Callable[[Finals], int]:
        return terms.evaluator(self.program.filter)

    def passes(self, finals: Finals) -> bool:
        return self.program.filter == 1 or bool(self._filter(finals))

    def satisfies(self, finals: Finals) -> bool:
        return finals == FAILED if self.program.asks_about_assertions else bool(self._condition(finals))

    def state(self, finals: Finals) -> State:
        if self.program.asks_about_assertions:
            return (FAIL if finals == FAILED else HOLD,)
        shown = finals[: self.program.shown]
        return tuple(map(self.program.memory.show, shown)) if max(shown, default=0) > _NO_ADDRESS else shown

    def _states(self) -> list[State]:
        """The `state` of each of `counts`, with each address looked up once."""
        program = self.program
        if program.asks_about_assertions or not program.shown:
            return list(map(self.state, self.counts))
        columns: list[Iterable[int | str]] = []
        for column in islice(zip(*self.counts, strict=True), program.shown):
            names = {each: program.memory.show(each) for each in set(column)} if max(column) > _NO_ADDRESS else None
            columns.append(map(names.__getitem__, column) if names else column)
        return list(zip(*columns, strict=True))

    def add(self, finals: Finals, count: int = 1) -> None:
        """Record executions that ran to their end. Those that fail the filter are dropped."""
        if finals in self.counts:
            self.counts[finals] += count
        elif self.passes(finals):
            self.counts[finals] = count

    def add_passing(self, finals: Sequence[Finals], counts: Sequence[int], verdicts: Sequence[int]) -> None:
        """The same for many different ones that pass the filter, each with whether it satisfies the condition."""
        self._verdicts.update(zip(finals, verdicts, strict=True))
        if self.counts:
            counts = [count + self.counts.get(each, 0) for each, count in zip(finals, counts, strict=True)]
        self.counts.update(zip(finals, counts, strict=True))

    def add_incomplete(self, paths: Sequence[Path]) -> None:
        """Record an execution in which some path ends early. It has no final state."""
        for path in paths:
            if path.fault is Fault.MIXED_SIZE:
                line = f"{path.end.where}: " if path.end and path.end.line else ""
                raise UnsupportedError(
                    f"{line}this oracle does not define an access that is unaligned, or overlaps another in part"
                )
            if path.fault is not None:
                self.flags.add(path.fault.value)
                self.undefined |= path.fault is not Fault.ASSERTION
                if path.end and path.end.line:
                    self.places[path.fault.value, (path.end,)] = None
            if path.fault is Fault.ASSERTION and self.program.asks_about_assertions:
                self.add(FAILED)
            self.loop_bound |= path.cut
            self.only_retries_cut &= path.retries or not path.cut

    def _notes(self) -> tuple[str, ...]:
        """A litmus test is short enough to need none, unless it has several assertions."""
        program = self.program
        notes = (
            f"{flag}: " + " and ".join(f"{span.where}: {program.code_at(span)[:_CODE_WIDTH]}" for span in spans)
            for flag, spans in sorted(self.places)
            if program.asks_about_assertions or flag == Fault.ASSERTION
        )
        return tuple(dict.fromkeys(notes))

    def result(self, sampled: bool = False) -> Result:
        counts, states = self.counts, self._states()
        is_known = len(self._verdicts) == len(counts) and not self.program.asks_about_assertions
        satisfies = self._verdicts.__getitem__ if is_known else self.satisfies
        positive = sum(compress(counts.values(), map(satisfies, counts)))
        negative = sum(counts.values()) - positive
        histogram: dict[State, int] = {}
        for state, count in zip(states, counts.values(), strict=True) if sampled else ():
            histogram[state] = histogram.get(state, 0) + count
        return Result(
            coverage=Coverage.SAMPLED if sampled else Coverage.BOUNDED if self.loop_bound else Coverage.EXHAUSTIVE,
            observation=Observation.of(positive, negative),
            keys=self.keys,
            states=frozenset(states),
            flags=frozenset(self.flags),
            undefined=self.undefined,
            loop_bound=self.loop_bound,
            only_retries_cut=self.loop_bound and self.only_retries_cut,
            notes=self._notes() if self.places else (),
            positive=positive,
            negative=negative,
            histogram=histogram,
        )
