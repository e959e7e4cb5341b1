"""One oracle's answer as evidence: what it shows, what it rules out, and what it leaves open."""

from __future__ import annotations

from enum import StrEnum
from typing import TYPE_CHECKING

from litmusgen.engines.results import Coverage, Observation, Result, State
from litmusgen.records import entity, field

if TYPE_CHECKING:
    from litmusgen.toolchains.blame import Blame


class Reason(StrEnum):
    """Why a comparison is inconclusive."""

    ERROR = "error"
    TIMEOUT = "timeout"
    UNSUPPORTED = "unsupported"
    LOOP_BOUND = "loop-bound"
    ENDLESS = "endless"


@entity
class Side:
    oracle: str
    model: str | None  # None for an implementation
    result: Result
    seconds: float = 0.0
    probed: dict[State, bool] = field(default_factory=dict)  # what `Oracle.allowed` said of other sides' states
    setback: Result | None = None  # why `Oracle.allowed` gave no answer
    blame: frozenset[Blame] = frozenset()  # of a compiler that shows a violation, if that was asked for

    @property
    def sampled(self) -> bool:
        return self.result.coverage is Coverage.SAMPLED

    @property
    def cut(self) -> bool:
        """Executions beyond the loop bound were not explored."""
        return self.result.loop_bound or (self.result.coverage is Coverage.BOUNDED and not self.result.endless)

    def outcomes(self, verdict_only: bool) -> frozenset[State]:
        """The final states; or for a verdict, (1,) if the condition can hold and (0,) if it can fail."""
        result = self.result
        if not verdict_only:
            return result.states or frozenset()
        holds = result.observation is not Observation.NEVER
        fails = result.observation is Observation.SOMETIMES or (not holds and result.negative > 0)
        return frozenset(([(1,)] if holds else []) + ([(0,)] if fails else []))

    def allows(self, state: State) -> bool | None:
        """None where the result cannot say."""
        if state in (self.result.states or ()) or self.probed.get(state):
            return True
        unasked = self.result.endless and state not in self.probed
        return None if self.sampled or self.cut or unasked or self.result.states is None else False
