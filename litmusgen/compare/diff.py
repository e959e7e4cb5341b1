"""Decides whether two oracles disagree about a test. A disagreement needs a witness, and agreement needs no doubt."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from litmusgen.compare.sides import Reason, Side
from litmusgen.engines.results import ASSERTIONS, State
from litmusgen.ir.program import Fault
from litmusgen.records import entity

_NONE: frozenset[State] = frozenset()


class Kind(StrEnum):
    VIOLATION = "violation"
    INCONSISTENT = "inconsistent"
    DIFFERS = "differs"
    INCONCLUSIVE = "inconclusive"
    AGREE = "agree"


DISAGREEMENTS = (Kind.VIOLATION, Kind.INCONSISTENT, Kind.DIFFERS)


class Comparison(NamedTuple):
    left: str
    right: str
    kind: Kind
    only_left: frozenset[State] = _NONE  # whether or not the other side rules them out
    only_right: frozenset[State] = _NONE
    disputed: frozenset[State] = _NONE  # the witnesses of a disagreement: one side has them, the other rules them out
    beyond: tuple[str, ...] = ()  # in a disagreement, each oracle that has something which the other rules out
    reason: Reason | None = None  # why it is inconclusive
    message: str = ""

    @property
    def disagrees(self) -> bool:
        return self.kind in DISAGREEMENTS

    @property
    def weaker(self) -> str | None:
        return self.beyond[0] if len(self.beyond) == 1 else None


@entity
class _Doubt:
    reason: Reason
    message: str


@entity
class _Excess:
    """What one side has that the other rules out."""

    claim: str = ""  # in words; empty if there is nothing
    states: frozenset[State] = _NONE
    doubt: _Doubt | None = None  # why there may be something after all


def compare_all(sides: Sequence[Side], verdict_only: bool = False) -> list[Comparison]:
    return [compare(left, right, verdict_only) for left, right in itertools.combinations(sides, 2)]


def compare(left: Side, right: Side, verdict_only: bool = False) -> Comparison:
    names = left.oracle, right.oracle
    if failed := [side for side in (left, right) if side.result.compiler_failure]:
        claims = (f"{side.oracle} {side.result.compiler_failure}: {side.result.message}" for side in failed)
        return Comparison(
            *names, Kind.VIOLATION, beyond=tuple(side.oracle for side in failed), message="; ".join(claims)
        )
    if not (left.result.ok and right.result.ok):
        worst = min(
            (_failure(side) for side in (left, right) if not side.result.ok),
            key=lambda doubt: list(Reason).index(doubt.reason),
        )
        return Comparison(*names, Kind.INCONCLUSIVE, reason=worst.reason, message=worst.message)
    only = (_NONE, _NONE) if verdict_only else (_unmatched(left, right), _unmatched(right, left))
    if (left.model is None) != (right.model is None):
        # An implementation may be stronger than a model, so only one direction counts.
        kind, directions = Kind.VIOLATION, [(left, right) if left.model is None else (right, left)]
    else:
        kind, directions = (
            Kind.INCONSISTENT if _one_model(left, right) else Kind.DIFFERS,
            [(left, right), (right, left)],
        )
    excesses = {side.oracle: _excess(side, judge, verdict_only) for side, judge in directions}
    if found := {name: excess for name, excess in excesses.items() if excess.claim}:
        disputed = _NONE.union(*(excess.states for excess in found.values()))
        message = "; ".join(excess.claim for excess in found.values())
        only_thin_air = disputed and disputed <= left.result.thin_air | right.result.thin_air
        if only_thin_air and any(side.result.drops_thin_air and side.oracle not in found for side in (left, right)):
            message += "; only values out of thin air are in dispute, and herd7 is known to drop those"
        return Comparison(*names, kind, *only, disputed, tuple(found), message=message)
    for excess in excesses.values():
        if excess.doubt:
            return Comparison(
                *names, Kind.INCONCLUSIVE, *only, reason=excess.doubt.reason, message=excess.doubt.message
            )
    return Comparison(*names, Kind.AGREE, *only, message=_caveat(left, right))


def _one_model(left: Side, right: Side) -> bool:
    return left.model is not None and left.model == right.model


def _unmatched(side: Side, other: Side) -> frozenset[State]:
    states = (side.result.states or _NONE) - (other.result.states or _NONE)
    return frozenset(state for state in states if not other.probed.get(state)) if other.probed else states


def _caveat(left: Side, right: Side) -> str:
    if left.result.undefined or right.result.undefined:
        return "the program is undefined, so it may do anything"
    return "both are sampled, so neither rules anything out" if left.sampled and right.sampled else ""


def _failure(side: Side) -> _Doubt:
    failure = side.setback or side.result
    return _Doubt(Reason(failure.status.value), f"{side.oracle}: {failure.message}")


def _excess(side: Side, judge: Side, verdict_only: bool) -> _Excess:
    """What `side` has that `judge` rules out."""
    if judge.sampled or judge.result.undefined:
        return _Excess()
    # Two engines of one model cut the same executions, so they must agree on the rest.
    # That is not so for a C program, which is explored as far as it goes.
    same_bound = _one_model(side, judge) and side.cut and judge.cut and side.result.keys != (ASSERTIONS,)
    excess = _witnessed(side, judge, verdict_only)
    if excess.claim and judge.cut and not same_bound:
        return _Excess(doubt=_Doubt(Reason.LOOP_BOUND, f"the loop bound may hide an outcome of {judge.oracle}"))
    if excess.claim and side.model is None and judge.result.caveat:
        return _Excess(doubt=_Doubt(Reason.UNSUPPORTED, f"{judge.oracle}: {judge.result.caveat}"))
    if excess.claim or excess.doubt:
        return excess
    # With --verdict-only, a judge under which the condition both holds and fails allows whatever the bound may hide.
    if side.cut and not same_bound and not (verdict_only and len(judge.outcomes(True)) == 2):
        return _Excess(doubt=_Doubt(Reason.LOOP_BOUND, f"the loop bound may hide an outcome of {side.oracle}"))
    if side.result.endless and not verdict_only:
        return _Excess(
            doubt=_Doubt(Reason.ENDLESS, f"{side.oracle} has endless states, and only examples were compared")
        )
    return excess


def _witnessed(side: Side, judge: Side, verdict_only: bool) -> _Excess:
    """What `side` shows and `judge` does not, taking no account of loop bounds."""
    if side.result.undefined:
        why = ", ".join(sorted(side.result.flags))
        return _Excess(f"only {side.oracle} finds the program undefined ({why})")
    if Fault.ASSERTION in side.result.flags - judge.result.flags:
        claim = f"an assertion can fail under {side.oracle}, but not under {judge.oracle}"
        return _Excess(claim, _NONE if verdict_only else _unmatched(side, judge))
    if verdict_only:
        extra = side.outcomes(True) - judge.outcomes(True)
        ways = " and ".join("hold" if holds else "fail" for (holds,) in sorted(extra))
        return _Excess(f"the condition can {ways} under {side.oracle}, but not under {judge.oracle}" if extra else "")
    states = _unmatched(side, judge)
    if judge.result.endless and not states <= judge.probed.keys():
        unasked = _Doubt(Reason.ENDLESS, f"{judge.oracle} has endless states, and lists only examples")
        return _Excess(doubt=_failure(judge) if judge.setback else unasked)
    if states:
        count = f"{len(states)} state{'s' if len(states) > 1 else ''}"
        verb = "shows" if side.model is None else "allows"
        return _Excess(f"{side.oracle} {verb} {count} that {judge.oracle} rules out", states)
    # Only models are expected to raise a model's flags.
    if side.model is not None and (flags := side.result.flags - judge.result.flags):
        return _Excess(f"only {side.oracle} raises {', '.join(sorted(flags))}")
    return _Excess()
