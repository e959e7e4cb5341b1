"""When a loop is cut. One that counts runs to its end, `ir.idling` ends one that waits; others get `--unroll` turns.

A turn counts if the test's load-free parts see new values, as in `i < 4`, or if nothing steered the turn and some
local moved from one constant to another. A concrete run knows more. There a turn also counts if it has no atomic load,
or if it updates nothing and its atomic loads return something new, as in a retry.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from litmusgen import limits
from litmusgen.c.lowering.values import Provenance, Value
from litmusgen.ir.idling import Head
from litmusgen.ir.program import ActionKind, Order
from litmusgen.ir.symbolic import PathEnded, SymbolicState
from litmusgen.ir.terms import Read, Term
from litmusgen.records import entity, replace
from litmusgen.source import Span

_MOST_POLLS = 8  # each turn of a loop that both counts and waits is another path
_MOST_QUIET_TURNS = 4096  # that make no action and no choice
_MOST_CONCRETE_TURNS = 20_000
_MOST_NEWS = 32  # two threads can keep each other busy with new values


@entity
class LoopState:
    allowance: int  # of turns that do not count
    control: int  # on entry
    waits: bool
    turns: int = 0
    busy_turns: int = 0
    counts: frozenset[tuple[int, ...]] = frozenset()  # that the test has seen
    counted: bool = False  # the current turn
    progress: tuple[int, int] | None = None  # the path's uncertainty and its actions, at the head
    constants: Mapping[int, int] = {}  # at the head, by slot or address
    start: Head | None = None  # of the current turn
    retries: bool = False  # the last turn did
    news: frozenset[tuple[Term, ...]] = frozenset()  # what the atomic loads of each turn returned, in a concrete run

    def at_head(self, state: SymbolicState, constants: Mapping[int, int]) -> LoopState:
        progress = state.uncertainty, len(state.actions)
        steered = self.progress is None or self.progress[0] != progress[0]
        moved = any(self.constants.get(place, now) != now for place, now in constants.items())
        counts, news = moved and not steered, self.news
        if self.progress and state.is_concrete:
            turn = state.actions[self.progress[1] :]
            loads = (each for each in turn if each.reads and each.order is not Order.PLAIN)
            seen = tuple(state.pinned(Read(each.id, each.int_type)) for each in loads)
            is_new = (
                seen not in news and len(news) < _MOST_NEWS and all(each.kind is not ActionKind.RMW for each in turn)
            )
            counts, news = is_new if seen else moved or any(each.reads for each in turn), news | {seen}
        return replace(
            self,
            news=news,
            allowance=self.allowance + (counts and not self.counted),
            busy_turns=self.busy_turns + (self.progress not in (None, progress)),
            counted=False,
            progress=progress,
            constants=constants,
        )

    def tested(self, condition: Value) -> LoopState:
        count = tuple(_counters(condition))
        counted = bool(self.counts and count) and count not in self.counts
        counted &= not condition.loads or self.turns < _MOST_POLLS
        return replace(self, waits=self.waits or bool(condition.loads), counts=self.counts | {count}, counted=counted)

    def turned(self, span: Span, is_concrete: bool) -> LoopState:
        allowance = self.allowance - (not self.counted)
        if allowance < 0 and not (is_concrete and not self.turns):
            raise PathEnded(span, retries=self.retries or not self.turns or is_concrete)
        if (
            self.turns == _MOST_CONCRETE_TURNS
            if is_concrete
            else self.busy_turns == limits.UNROLL or self.turns == _MOST_QUIET_TURNS
        ):
            raise PathEnded(span)
        return replace(self, allowance=allowance, turns=self.turns + 1)


def _counters(value: Value) -> Iterator[int]:
    """The locals in those conjuncts of a true condition that owe nothing to a load: the i of `i < 4 && !*x`."""
    if not value.loads and value.step in (Provenance.LOCAL, Provenance.PARAMETER, Provenance.MERGE):
        if isinstance(value.term, int):
            yield value.term
    elif not value.loads or (value.step is Provenance.LOGICAL and value.name == "&&"):
        for operand in value.operands:
            yield from _counters(operand)
