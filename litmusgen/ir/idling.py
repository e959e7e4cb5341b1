"""Finds the turns of a loop that change nothing, so that a loop that only waits needs no bound.

A turn is idle if the thread's live values are the same after it as before, and it has left memory as it was. Take
such a turn out of an execution and the rest is still one, with the same final state, since fewer reads and fences
forbid nothing. So a path ends after its first idle turn. It is kept all the same, for two reasons: the turn may race,
and if its reads return the final values of their locations, the thread waits for ever. See `waiting`.

These writes leave memory as it was:

- An update that writes what it read, as a test-and-set does that finds the lock taken.
- A lock and its unlock, if no thread can ask whether a lock is taken.
- A store that repeats the thread's last one there, if no other thread writes in between. That is not known yet, so the
  path lists it as `rewritten`, and counts as cut if it turns out to be false.
"""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence

from litmusgen.ir import terms
from litmusgen.ir.addresses import base_and_offset
from litmusgen.ir.program import Action, ActionKind, Order, Stop
from litmusgen.ir.symbolic import PathEnded, SymbolicState
from litmusgen.ir.terms import Operation, Read, Term
from litmusgen.records import entity
from litmusgen.source import Span

_READER_DEPTH = {ActionKind.RCU_LOCK: 1, ActionKind.RCU_UNLOCK: -1}
_QUIET = (ActionKind.LOAD, ActionKind.FENCE, *_READER_DEPTH)


@entity
class Head:
    """A thread as it was at the start of a turn."""

    position: int  # how many actions came before
    values: Mapping[Hashable, Term | None]  # all that it may still use; one that is absent is 0, and None is unknown
    objects: int = 0  # how many it has made


def end_if_idle(state: SymbolicState, before: Head, now: Head, span: Span, hidden_locks: bool = False) -> bool:
    """Ends the path if the turn was idle, which may fork. Otherwise says whether it was a retry.

    A retry differs from an idle turn only by what it has newly read. There are only so many stores to read, so a
    higher bound will take it to its end.
    """
    turn = state.actions[before.position :]
    own = sum(1 << action.id for action in turn if action.reads)
    demands: list[Term] = []
    accumulates = False
    for place in {**before.values, **now.values}:
        old, new = before.values.get(place, 0), now.values.get(place, 0)
        if old != new:
            if old is None or new is None or (isinstance(old, int) and isinstance(new, int)):
                return False
            demands.append(_equal(old, new))
            accumulates |= bool(terms.reads_of(new) & terms.reads_of(old)) or _equal(old, new) == 0
    failed = any("rmw-failed" in action.tags for action in turn)
    silent = _silent_writes(state, before.position, hidden_locks) if before.objects == now.objects else None
    if silent is None:
        return failed and not accumulates
    conditions, rewritten = silent
    if state.suppose(terms.joined("&", [*demands, *conditions])):
        # A weak compare-exchange that fails by chance will not do so for ever.
        for_cause = terms.joined("&", [cause for position, cause in state.failures if position >= before.position])
        stop = Stop.WAITS if state.suppose(for_cause) else Stop.REPEATS
        raise PathEnded(span, stop=stop, polled=own, rewritten=rewritten)
    return not accumulates


def _equal(left: Term, right: Term) -> Term:
    (first, shift), (second, other_shift) = _offset(left), _offset(right)
    if first == second:
        return int(shift == other_shift)
    types = [each.int_type for each in (left, right) if not isinstance(each, int)]
    if not types:
        return 0
    return terms.apply("==", left, right, terms.LONG if max(types).bits <= 64 else terms.WIDEST)


def _offset(term: Term) -> tuple[Term, int]:
    if isinstance(term, Operation) and term.operator == "+" and isinstance(constant := term.operands[1], int):
        return term.operands[0], constant
    return term, 0


def _silent_writes(state: SymbolicState, start: int, hidden_locks: bool) -> tuple[list[Term], int] | None:
    """What must hold for the turn to leave memory as it was, and its repeated stores. None if it surely does not."""
    conditions, rewritten, depth, held = list[Term](), 0, 0, list[Term | None]()
    for position, action in enumerate(state.actions[start:], start):
        depth += _READER_DEPTH.get(action.kind, 0)
        if action.kind in _QUIET and "srcu-lock" not in action.tags:
            continue
        if action.written is None or action.tags & {"srcu-unlock", "free", "expire"}:
            return None
        if hidden_locks and "lock" in action.tags:
            held.append(action.address)
        elif "unlock" in action.tags and action.address in held:
            held.remove(action.address)
        elif action.reads or action.partner is not None:
            read = Read(action.id if action.partner is None else action.partner, action.int_type)
            conditions.append(_equal(action.written, state.pinned(read) if state.is_concrete else read))
        elif (last := _last_store(state.actions, position, start)) is not None and last.written is not None:
            conditions.append(_equal(action.written, last.written))
            rewritten |= 1 << action.id
        else:
            return None
    return None if depth or held or 0 in conditions else (conditions, rewritten)


def _last_store(actions: Sequence[Action], position: int, turn: int) -> Action | None:
    """To the same place, if the thread has not released anything between that and the turn."""
    store = actions[position]
    base, offset = base_and_offset(store.address or 0)
    for earlier in range(position - 1, -1, -1):
        action = actions[earlier]
        if not action.writes:
            continue
        if action.address == store.address and action.int_type == store.int_type and not action.reads:
            return action if action.order is store.order else None
        other_base, other_offset = base_and_offset(action.address or 0)
        gap = (
            store.address - action.address
            if isinstance(store.address, int) and isinstance(action.address, int)
            else None
        )
        gap = offset - other_offset if gap is None and base == other_base else gap
        apart = gap is not None and not -store.int_type.size < gap < action.int_type.size
        if not apart or (earlier < turn and (action.reads or action.order not in (Order.PLAIN, Order.RELAXED))):
            return None
    return None
