"""What an oracle says about a test. A timeout or an unsupported construct is a result too, not an exception."""

from __future__ import annotations

from collections.abc import Mapping
from enum import StrEnum
from operator import attrgetter
from typing import Any, NamedTuple

from litmusgen.errors import Status
from litmusgen.ir.program import Fault
from litmusgen.records import Record, field, fields_of, record, replace
from litmusgen.source import SourceWarning

State = tuple[int | str, ...]  # a value for each of the result's keys; an address is its location's name


class Coverage(StrEnum):
    EXHAUSTIVE = "exhaustive"
    BOUNDED = "bounded"
    SAMPLED = "sampled"


class Observation(StrEnum):
    NEVER = "never"
    SOMETIMES = "sometimes"
    ALWAYS = "always"

    @classmethod
    def of(cls, positive: int, negative: int) -> Observation:
        return cls.NEVER if not positive else cls.SOMETIMES if negative else cls.ALWAYS


# The states of a C program, which has no condition.
ASSERTIONS, HOLD, FAIL = "assertions", "hold", "fail"


class Wait(NamedTuple):
    """A thread that waits for ever."""

    thread: str
    file: str
    line: int
    waits_for: str  # such as "a change of flag, which stays 0"


@record
class Result(Record):
    status: Status = Status.OK
    message: str = ""  # why the status is not ok
    coverage: Coverage = Coverage.EXHAUSTIVE
    observation: Observation = Observation.NEVER
    keys: tuple[str, ...] = ()
    states: frozenset[State] | None = None  # None if only the verdict was asked for; empty is a deadlock
    flags: frozenset[str] = frozenset()
    undefined: bool = False  # a flag, such as data-race, says that the program may do anything; always exact
    loop_bound: bool = False  # some execution ran into the loop bound
    only_retries_cut: bool = False  # and each did so in a loop that a higher bound will take to its end
    waits: tuple[Wait, ...] = ()  # of one execution that hangs
    endless: bool = False  # `states` holds only examples of an endless family; ask `Oracle.allowed` about others
    thin_air: frozenset[State] = frozenset()  # the states that need a value out of thin air
    # Executions or samples that satisfy the condition, and that do not. Without `Options.count`, only
    # whether they are zero is exact.
    positive: int = 0
    negative: int = 0
    histogram: Mapping[State, int] = field(default_factory=dict)  # of sampled results
    hides_race: bool = False  # the model leaves out every execution that has the race, and so flags none
    overstates_fences: bool = False  # the model reads a kernel fence of the test as ordering more than it does
    merely_flagged: bool = False  # the model does not itself call that flag undefined behaviour, so herd7 would not
    drops_thin_air: bool = False  # the tool is known to leave out states that need a value out of thin air
    warnings: tuple[SourceWarning, ...] = ()  # about the test or the model
    notes: tuple[str, ...] = ()  # sentences for the user
    tools: Mapping[str, str] = field(default_factory=dict)  # versions and flags of outside tools
    evidence: Mapping[State, str] = field(default_factory=dict)  # how a state comes about; see `Options.evidence`
    compiler_failure: str = ""  # with the status error: the compiler crashes, hangs or rejects valid C
    sequences: tuple[str, ...] = ()  # short runs of the instructions that a compiler made

    def __reduce__(self) -> tuple[object, ...]:
        """Every result crosses a pipe, and few of its fields differ from their defaults."""
        given = zip(_USUAL, _VALUES(self), strict=True)
        return _result_with, ({name: each for (name, default), each in given if each != default},)

    @property
    def ok(self) -> bool:
        return self.status is Status.OK

    @property
    def deadlock(self) -> bool:
        """No execution reaches the end and passes the filter."""
        exhaustive = self.ok and self.coverage is Coverage.EXHAUSTIVE
        return exhaustive and not (self.positive or self.negative or self.undefined or Fault.ASSERTION in self.flags)

    @property
    def caveat(self) -> str | None:
        """Why a correct implementation may show a state that this answer of a model lacks."""
        return self.notes[-1] if self.hides_race or self.overstates_fences else None

    @property
    def may_hang(self) -> bool:
        """In some execution, a thread waits or deadlocks for ever."""
        return bool(self.waits)


_VALUES = attrgetter(*fields_of(Result))
_USUAL = list(zip(fields_of(Result), _VALUES(Result()), strict=True))


def _result_with(unusual: dict[str, Any]) -> Result:
    return Result(**unusual)


def is_assumption(flag: str) -> bool:
    """A flag such as Arm's `Assuming-common-inner-shareable-domain` speaks of the model, and not of the test."""
    return flag.startswith("Assuming-")


def with_assumptions_noted(result: Result) -> Result:
    if not result.flags:
        return result
    assumed = sorted(filter(is_assumption, result.flags))
    notes = (f"The model is {flag.replace('-', ' ').replace('A', 'a', 1)}." for flag in assumed)
    return replace(result, flags=result.flags.difference(assumed), notes=(*result.notes, *notes)) if assumed else result


def state_order(state: State) -> tuple[tuple[bool, int | str], ...]:
    """A sort key: numbers, then addresses."""
    return tuple((isinstance(value, str), value) for value in state)


def state_text(keys: tuple[str, ...], state: State) -> str:
    return " ".join(f"{key}={value};" for key, value in zip(keys, state, strict=True))
