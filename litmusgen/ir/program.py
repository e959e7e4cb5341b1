"""What every engine works from: for each thread, the straight-line paths that it can take.

An execution picks one path of each thread and a write for each read, such that every assumption of those paths
holds. Each access on a path has one concrete cell, and its dependencies are fixed. Sets of actions are integers
with a bit for each action id.

Nothing here knows a source language. A front end may leave whatever it likes in an `origin`, for its own later
passes; engines never look there. Programs, paths and actions are shared, even between tests, so nothing changes
them once `resolve_addresses` has filled in their cells.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from enum import StrEnum
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple

from litmusgen.ir import terms
from litmusgen.ir.memory import Memory
from litmusgen.ir.terms import IntType, Term
from litmusgen.records import Referable, entity, field, fields_of, replace
from litmusgen.source import Source, Span


class ActionKind(StrEnum):
    LOAD = "load"
    STORE = "store"
    RMW = "rmw"  # reads and writes atomically; a failed compare-exchange is a LOAD
    FENCE = "fence"
    RCU_LOCK = "rcu-lock"
    RCU_UNLOCK = "rcu-unlock"
    GRACE_START = "grace-start"
    GRACE_END = "grace-end"  # follows its start at once in synchronize_rcu(), or begins a callback's thread
    SRCU_SYNC = "sync-srcu"  # has a cell, but neither reads nor writes it


_READING = frozenset({ActionKind.LOAD, ActionKind.RMW})


class Order(StrEnum):
    """A C memory order. Kernel primitives take the usual counterpart, and keep their own name in `tags`."""

    PLAIN = "plain"
    RELAXED = "relaxed"
    CONSUME = "consume"
    ACQUIRE = "acquire"
    RELEASE = "release"
    ACQ_REL = "acq_rel"
    SEQ_CST = "seq_cst"
    LOAD_STORE = "load_store"
    LOAD_LOAD = "load_load"
    FULL = "full"  # a kernel read-modify-write with smp_mb() on both sides


class Fault(StrEnum):
    """Why a path stops early. Each but MIXED_SIZE is a flag, and each but ASSERTION makes the program undefined."""

    ASSERTION = "assertion-failed"
    SIGNED_OVERFLOW = "signed-overflow"
    INVALID_FREE = "invalid-free"
    INVALID_JOIN = "invalid-join"
    # In shared memory no path knows of these two. They show in what an execution's accesses read and overwrite.
    USE_AFTER_FREE = "use-after-free"
    UNINITIALIZED = "uninitialized-read"
    DIVISION = "division-by-zero"
    OVERFLOW = "division-overflow"
    SHIFT = "shift-out-of-range"
    UNSEQUENCED = "unsequenced-side-effect"
    DANGLING = "dangling-pointer"
    NULL = "null-dereference"
    BOUNDS = "out-of-bounds"
    MIXED_SIZE = "mixed-size"  # an overlap that the oracle cannot answer, so reaching one is `unsupported`


class Stop(StrEnum):
    """Why a path ends early, with nothing wrong and nothing lost."""

    WAITS = "waits"  # for another thread, perhaps for ever; see `idling`
    REPEATS = "repeats"  # another path shows all that could follow
    ABANDONED = "abandoned"  # an assumption is false, or the thread has ended the whole program


@entity
class Action:
    """An access or a fence on one path. Paths that pass the same place in the source give it the same id.

    Tags: `kernel` on every kernel primitive; the kernel's fence names (`mb`, `rmb`, `wmb`, `barrier`,
    `before-atomic`...); `lock` (an acquire RMW of 0 to 1), `unlock` (a release store of 0), `lock-failed`,
    `is-locked`, `is-unlocked` (loads); `srcu-lock` (a load), `srcu-unlock` (a store); `noreturn`;
    `rmw-failed`; `dependent-release`; `callback` on both ends of a grace period that runs one; `blocks` on a lock
    that is no trylock; `free`, `expire` and `calloc` on the stores to all of an object; `copy` on a load that need
    not find a value, and `unset` on a store that copies the lack of one; `thread` on the accesses that start and join
    one, and `gate` on those of them that wait.
    The tags of a machine instruction are the sets that herd7 puts its events in, such as `A` or `DMB.SY`.
    """

    id: int
    thread: int  # a callback's actions lie on its caller's path, with a thread number of their own
    kind: ActionKind
    order: Order
    span: Span
    before: int  # the actions sequenced before this one: a partial order, since operands are unsequenced
    tags: frozenset[str] = frozenset()
    primitive: str = ""  # the function as the test spells it; empty for a plain access
    cell: int | None = None
    address: Term | None = None  # equal to the cell's address wherever the path's assumptions hold
    int_type: IntType = terms.LONG
    written: Term | None = None
    address_loads: int = 0
    data_loads: int = 0
    control_loads: int = 0  # of the enclosing conditions only, as in herd7; `Path.assumptions` has every branch
    compared_loads: int = 0  # of the value that a compare-exchange expects
    awaited_loads: int = 0  # those that decided that an earlier waiting loop ends
    # Loads that only choose between values, as the condition of Arm's CSEL does, and so order less.
    address_picks: int = 0
    data_picks: int = 0
    control_picks: int = 0
    start: int | None = None  # in place of a cell, until `in_pieces`: the address of an access that has no whole one
    whole: int | None = None  # of one of several pieces: the same for those that are performed as one
    partner: int | None = None  # the start of this grace period, or the load of this store-exclusive
    origin: Any = None

    @property
    def reads(self) -> bool:
        return self.kind in _READING

    @property
    def writes(self) -> bool:
        return self.written is not None


DEPENDENCIES = tuple(each for each in fields_of(Action) if each.endswith(("_loads", "_picks")))


class Assumption(NamedTuple):
    """A term that is not zero in any execution that takes the path."""

    term: Term
    position: int  # how many of the path's actions come before it
    loads: int = 0  # those that a branch of the source tests, even one whose outcome is foregone
    origin: Any = None
    is_branch: bool = True  # not so if it only tells paths apart, and no machine would test it


@entity
class Path:
    actions: tuple[Action, ...]  # in an order that agrees with `before`
    assumptions: tuple[Assumption, ...]
    registers: Mapping[str, Term] = field(default_factory=dict)  # final values; one that is absent is 0
    cut: bool = False  # stopped at the loop bound
    fault: Fault | None = None
    end: Span | None = None  # where it ends early
    origin: Any = None
    retries: bool = False  # it was cut in a loop that a higher bound will take to its end
    stop: Stop | None = None
    polled: int = 0  # the reads of the idle turn that it stops after
    rewritten: int = 0  # and the stores

    @property
    def complete(self) -> bool:
        return not self.cut and self.fault is None and self.stop is None

    @property
    def ending(self) -> tuple[Fault | None, bool, Span | None] | None:
        """The same for paths that an engine need not tell apart. None if it has nothing to report."""
        return (self.fault, self.retries, self.end if self.fault else None) if self.cut or self.fault else None


def assuming(path: Path, facts: Iterable[Term]) -> Path:
    """With facts that no branch tests, after its last action."""
    added = (Assumption(fact, len(path.actions), is_branch=False) for fact in facts if fact != 1)
    return replace(path, assumptions=(*path.assumptions, *added))


_ACTIONS = attrgetter("actions")


def all_paths(threads: Iterable[Iterable[Path]]) -> Iterator[Path]:
    return chain.from_iterable(threads)


def all_actions(threads: Iterable[Iterable[Path]]) -> Iterator[Action]:
    """An action comes once for each path that has it."""
    return chain.from_iterable(map(_ACTIONS, all_paths(threads)))


class Observed(NamedTuple):
    """A register of a thread, or with no thread a location."""

    key: str
    thread: int | None
    register: str
    contents: Term  # of a location: its value, where Read(i) is the final value of cell i
    int_type: IntType


@entity
class Program(Referable):
    """With no threads, it is just the layout of a test and what the test asks."""

    source: Source
    memory: Memory
    observed: tuple[Observed, ...]  # those that states show, then those that only the filter names
    shown: int  # how many of them states show
    condition: Term  # here and in the filter, Read(i) is the final value of observed[i]
    filter: Term
    threads: tuple[tuple[Path, ...], ...] = ()
    action_count: int = 0  # ids are below this
    uncut: Program | None = None  # before `in_pieces`, if that had anything to do
    architecture: str = ""  # of an assembly test, whose threads share the lines of its source
    origin: Any = None
    asks_about_assertions: bool = False  # in place of a condition

    def code_at(self, span: Span) -> str:
        line = self.source.line(span.line, span.file)
        return " ".join((re.split("[|;]", line[span.column - 1 :])[0] if self.architecture else line).split())


def expanded(program: Program, expand: Callable[[Action], Sequence[tuple[Action, int]]]) -> Program:
    """With each action replaced by any number in a row, of which at most one keeps its id; the others give -1.

    Each comes with the loads that a new branch tests just after it. A new action's `partner` stays as it is given.
    """
    ids: dict[tuple[int, int], int] = {}

    def expanded_path(path: Path) -> Path:
        actions: list[Action] = []
        branches, positions, made = [], [], dict[int, int]()
        for old in path.actions:
            positions.append(len(actions))
            earlier, own = sum(made[each] for each in terms.bits_of(old.before)), 0
            for index, (new, tested) in enumerate(expand(old)):
                number = new.id if new.id >= 0 else ids.setdefault((old.id, index), program.action_count + len(ids))
                actions.append(replace(new, id=number, before=earlier | own))
                own |= 1 << number
                if tested:
                    branches.append(Assumption(1, len(actions), tested))
            made[old.id] = own
        positions.append(len(actions))
        moved = [each._replace(position=positions[each.position]) for each in path.assumptions]
        return replace(
            path, actions=tuple(actions), assumptions=tuple(sorted(moved + branches, key=lambda each: each.position))
        )

    threads = tuple(tuple(map(expanded_path, paths)) for paths in program.threads)
    return replace(program, threads=threads, action_count=program.action_count + len(ids))


def fence_at(action: Action, tags: Iterable[str]) -> Action:
    """A new fence for `expanded`, at the place of the action."""
    return Action(-1, action.thread, ActionKind.FENCE, Order.RELAXED, action.span, 0, frozenset(tags))
