"""Symbolic execution of one thread: the state along a path, and the search over its paths.

A front end interprets its own code, and calls `decide` wherever the way depends on a load. The search keeps a copy
of the interpreter from just after each instruction that forked, and reaches the other side of the next fork by
running that copy again with other decisions. So paths share their prefixes, and an instruction may fork at any
point of its work without taking care.

A branch whose arms make no action need not fork at all. The interpreter may run both arms `tentative`ly and join
their values with a PHI. Where such a value reaches an action, the fork is made after all if the branches are few,
so a small test has the paths that its source shows. If they are many, the PHI stays and acts as a conditional move.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Mapping
from typing import Protocol, Self

from litmusgen import limits
from litmusgen.errors import UnsupportedError
from litmusgen.ir import terms
from litmusgen.ir.program import Action, ActionKind, Assumption, Fault, Order, Path, Stop
from litmusgen.ir.terms import Operation, Read, Term
from litmusgen.records import shallow_copy
from litmusgen.source import Span

FEW_BRANCHES = 3


class PathEnded(Exception):
    """Unwinds the interpreter. With no fault and no stop, that is at a loop bound. See `Path` for the rest."""

    def __init__(
        self,
        span: Span,
        fault: Fault | None = None,
        stop: Stop | None = None,
        polled: int = 0,
        rewritten: int = 0,
        retries: bool = False,
    ) -> None:
        self.span, self.fault, self.stop = span, fault, stop
        self.polled, self.rewritten, self.retries = polled, rewritten, retries


class Redundant(Exception):
    """Drops the path: others show all that it could."""


class NotMergeable(Exception):
    """The arm of a branch that was being tried makes an action, or forks."""


Used = tuple[int, int]  # action ids, and steps


class Numbering:
    """What all paths of all threads share: action ids, callback thread numbers and the work budget."""

    def __init__(self, threads: int, first_id: int = 0) -> None:
        self.count = self._first_id = first_id  # ids are below this
        self.ids: dict[Hashable, int] = {}
        self.merges: list[tuple[Term, int, int]] = []  # see `SymbolicState.either_loads`
        self.callbacks: dict[int, int] = {}
        self._steps = 0
        self._threads = threads

    @property
    def used(self) -> Used:
        return self.count - self._first_id, self._steps

    def follow(self, used: Used) -> None:
        """Go on after a thread that had a numbering of its own."""
        self.count += used[0]
        self.step(used[1])

    def callback_thread(self, start: int) -> int:
        return self.callbacks.setdefault(start, self._threads + len(self.callbacks))

    def step(self, steps: int = 1) -> None:
        self._steps += steps
        if self._steps > limits.STEPS:
            raise UnsupportedError(f"the paths of this test take more than the limit of {limits.STEPS} steps")


class SymbolicState:
    """A path so far."""

    is_concrete = False

    def __init__(self, numbering: Numbering, thread: int) -> None:
        self.numbering = numbering
        self.thread = thread
        self.before = 0  # the actions sequenced before whatever comes next
        self.control = 0  # the loads in the conditions that enclose it
        self.awaited = 0  # the loads that earlier loops waited on
        self.actions: list[Action] = []
        self.assumptions: list[Assumption] = []
        self.facts: set[Term] = set()
        self.ends: tuple[PathEnded, ...] = ()  # a callback can end early while others go on
        self.tentative = False  # in the arm of a branch that is to be merged
        self.choices = 0  # on the whole path
        self.failures: tuple[tuple[int, Term], ...] = ()  # where an attempt may fail by chance, and if it had cause
        self.decisions: list[int] = []  # since the last copy that the search made, the first ones given by it
        self.decided = 0  # how many of those are used
        self._visits: dict[Hashable, int] = {}
        self._pinned: dict[int, Term] = {}

    def copy(self) -> Self:
        twin = shallow_copy(self)
        twin.actions, twin.assumptions, twin.facts = self.actions[:], self.assumptions[:], set(self.facts)
        twin._visits, twin._pinned = dict(self._visits), dict(self._pinned)
        return twin

    def add(
        self, kind: ActionKind, order: Order, span: Span, tags: frozenset[str] = frozenset(), site: object = 0
    ) -> Action:
        """Append an action, for the caller to fill in. `site` tells apart actions that share a span."""
        if self.tentative:
            raise NotMergeable
        if (self.control | self.awaited) >> limits.ACTIONS:
            self.control, self.awaited = self.exact_loads(self.control), self.exact_loads(self.awaited)
        place = (self.thread, span, kind, order, tags, site)
        visit = self._visits[place] = self._visits.get(place, 0) + 1
        numbering = self.numbering
        number = numbering.ids.setdefault((place, visit), numbering.count)
        numbering.count += number == numbering.count
        if number >= limits.ACTIONS:
            raise UnsupportedError(f"the test has more accesses and fences than the limit of {limits.ACTIONS}")
        action = Action(number, self.thread, kind, order, span, self.before, tags)
        action.control_loads, action.awaited_loads = self.control, self.awaited
        self.actions.append(action)
        self.before |= 1 << number
        return action

    @property
    def uncertainty(self) -> int:
        """Grows whenever the way that the thread takes owes something to a load or to chance."""
        return self.choices + len(self.assumptions)

    def choose(self) -> bool:
        """Go both ways: true on this run, false on a later one."""
        if self.tentative:
            raise NotMergeable
        if self.decided == len(self.decisions):
            self.decisions.append(True)
        self.choices, self.decided = self.choices + 1, self.decided + 1
        return bool(self.decisions[self.decided - 1])

    def pin(self, read: int, value: Term) -> None:
        self._pinned[read] = value

    def pinned(self, term: Term) -> Term:
        """With the reads whose values the path knows."""
        return terms.substitute(term, self._pinned) if self._pinned else term

    def known(self, term: Term) -> bool | None:
        """Whether the term is true, if the path so far settles that in an obvious way."""
        truth = terms.is_true(term)
        pinned = self.pinned(truth)
        if isinstance(pinned, int):
            return bool(pinned)
        return True if truth in self.facts else False if terms.is_false(term) in self.facts else None

    def decide(self, term: Term, loads: int = 0, origin: object = None) -> bool:
        """Whether the term is true on this path, forking unless that is known already."""
        taken = self.known(term)
        if taken is None:
            taken = self.choose()
        if loads or not isinstance(term, int):
            self.assume(terms.is_true(term) if taken else terms.is_false(term), loads, origin)
        return taken

    def suppose(self, term: Term) -> bool:
        """As `decide`, where the code has no branch."""
        known = self.known(term)
        taken = self.decide(term) if known is None else known
        if known is None:
            self.assumptions[-1] = self.assumptions[-1]._replace(is_branch=False)
        return taken

    def may_have_failed_by_chance(self, had_cause: Term) -> None:
        """Of the attempt whose last action is the path's last."""
        self.failures += ((len(self.actions) - 1, had_cause),)

    def assume(self, term: Term, loads: int = 0, origin: object = None) -> None:
        self.assumptions.append(Assumption(term, len(self.actions), loads, origin))
        self.facts.add(term)
        if isinstance(term, Operation) and term.operator == "==":
            read, value = term.operands
            if isinstance(read, Read) and isinstance(value, int):
                self.pin(read.action, value)

    def either_loads(self, condition: Term, then: int, otherwise: int) -> int:
        """A set of loads that depends on a merged branch. It is one bit above the actions', so it unites like any."""
        if then == otherwise:
            return then
        self.numbering.merges.append((condition, then, otherwise))
        return 1 << limits.ACTIONS + len(self.numbering.merges) - 1

    def exact_loads(self, loads: int, most_forks: float = math.inf) -> int:
        """Without those bits, by forking on their branches. Once out of forks, it takes the loads of both arms."""
        while (merge := loads.bit_length() - 1 - limits.ACTIONS) >= 0:
            condition, then, otherwise = self.numbering.merges[merge]
            taken = self.known(condition)
            if taken is None and most_forks > 0:
                taken, most_forks = self.decide(condition), most_forks - 1
            loads ^= 1 << limits.ACTIONS + merge
            loads |= then | otherwise if taken is None else then if taken else otherwise
        return loads

    def unmerged(self, term: Term) -> Term:
        """Forks on the merged branches in the term after all, if they are few."""

        def chosen(operation: Operation, operands: list[Term]) -> Term:
            taken = self.known(operation.operands[0]) if operation.operator == terms.PHI else None
            return terms.rebuilt(operation, operands) if taken is None else operands[1 if taken else 2]

        while isinstance(term, Operation) and term.has_phi:
            merged = [each.operands[0] for each in terms.operations(term) if each.operator == terms.PHI]
            unknown = [each for each in dict.fromkeys(merged) if self.known(each) is None]
            if len(unknown) > FEW_BRANCHES:
                break
            if len(unknown) == len(set(merged)):
                self.decide(merged[-1])
            term = terms.fold(term, lambda leaf: leaf, chosen)
        return term

    def path(self, registers: Mapping[str, Term]) -> Path:
        path = Path(tuple(self.actions), tuple(self.assumptions), registers)
        if self.ends:
            end = min(self.ends, key=lambda each: (each.fault is None, each.stop is not None))
            path.cut, path.fault, path.stop, path.end = not (end.fault or end.stop), end.fault, end.stop, end.span
            path.polled, path.rewritten, path.retries = end.polled, end.rewritten, end.retries
        return path


class Interpreter(Protocol):
    @property
    def state(self) -> SymbolicState: ...

    def copy(self) -> Self: ...

    def advance(self) -> bool:
        """Run on, at least until the state has made a decision. Returns whether the thread has ended."""

    def path(self) -> Path: ...


def each_path(start: Callable[[], Interpreter], most: int = limits.PATHS) -> list[Path]:
    """`start` gives a new interpreter at the start of the thread. Most threads need only one."""
    paths: list[Path] = []
    pending: list[tuple[Callable[[], Interpreter], list[int]]] = [(start, [])]
    while pending:
        checkpoint, given = pending.pop()
        interpreter = checkpoint()
        state = interpreter.state
        state.decisions, state.decided = given[:], 0
        going_on = False
        try:
            try:
                going_on = not interpreter.advance()
            except PathEnded as end:
                state.ends += (end,)
            if not going_on:
                paths.append(interpreter.path())
        except Redundant:
            pass
        if made := state.decisions:
            pending += [(checkpoint, [*made[:position], False]) for position in range(len(given), len(made))]
        if going_on:
            pending.append((interpreter.copy, []))
        if len(paths) > most:
            raise too_many_paths(state.thread)
    return paths


class TooManyPaths(UnsupportedError):
    pass


def too_many_paths(thread: int) -> TooManyPaths:
    return TooManyPaths(f"P{thread} has more paths than the limit of {limits.PATHS}")
