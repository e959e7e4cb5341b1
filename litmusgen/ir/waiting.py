"""Whether threads can wait for ever, put as a question about the final states of another program.

A thread waits for ever after an idle turn (see `idling`) whose reads return the final values of their locations: every
store reaches every thread in the end, so no later turn can differ. Taking a lock is such a loop. A grace period waits
for ever if some thread does so inside a reader. An execution hangs if each thread ends or waits so, and one waits.

In the other program, a path that waits is complete, and has registers that say what it read. Its filter compares them
with the final values. So every engine answers the question, and none needs to know of it.
"""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter

from litmusgen.ir import terms
from litmusgen.ir.finals import goals_on_paths
from litmusgen.ir.pieces import in_pieces
from litmusgen.ir.program import (
    Action,
    ActionKind,
    Observed,
    Order,
    Path,
    Program,
    Stop,
    all_actions,
    all_paths,
    assuming,
)
from litmusgen.ir.terms import IntType, Read, Term
from litmusgen.records import entity, replace

_Place = tuple[int, IntType]  # an address, and how it is read
_RCU = -1  # the domain of its readers; that of SRCU is a cell
_PERIODS = (ActionKind.GRACE_START, ActionKind.SRCU_SYNC)


@entity
class HangQuestion:
    """A state of the program has a number for each thread, and then the final value of each place."""

    program: Program
    waiting: list[list[Path]]  # by thread; the number counts from 1 in these, and 0 is a thread that ends
    places: list[_Place]
    periods: Collection[Path]  # those that wait for a grace period

    def place_of(self, read: Action) -> int:
        return len(self.waiting) + self.places.index(_place(self.program.uncut or self.program, read))


def polled(path: Path) -> list[Action]:
    return [action for action in path.actions if path.polled >> action.id & 1]


def _place(program: Program, read: Action) -> _Place:
    if read.cell is None:
        return read.start or 0, read.int_type
    cell = program.memory.cells[read.cell]
    return cell.address, cell.int_type


def _may_wait(program: Program) -> bool:
    """Unless something else waits, a grace period can wait only if some thread has one inside a reader."""
    has_periods = False
    for path in all_paths(program.threads):
        if path.stop:
            return True
        for action in path.actions:
            if "blocks" in action.tags:
                return True
            has_periods |= action.kind in _PERIODS
    return has_periods and any(map(_has_period_in_reader, all_paths(program.threads)))


def _has_period_in_reader(path: Path) -> bool:
    depth: dict[int | None, int] = {}
    for action in path.actions:
        if action.kind in _PERIODS:
            if any(each > 0 for each in depth.values()):
                return True
        elif entered := _readers_entered(action):
            depth[action.cell] = depth.get(action.cell, 0) + entered
    return False


def hang_question(program: Program) -> HangQuestion | None:
    """None if no thread can wait for ever."""
    if not _may_wait(program):
        return None
    if program.uncut:
        question = hang_question(program.uncut)
        return question and replace(question, program=in_pieces(question.program))
    if _may_deadlock(program):
        program = with_lock_waits(program)
    periods = [list(_before_grace_periods(paths)) for paths in program.threads]
    waiting = [[path for path in paths if path.stop is Stop.WAITS] for paths in program.threads]
    if any(
        _open_readers(path) for path in itertools.chain(*waiting, *((path for path, _ in each) for each in periods))
    ):
        waiting = [[*own, *(path for path, _ in more)] for own, more in zip(waiting, periods, strict=True)]
    if not any(waiting):
        return None
    return _QuestionBuilder(program, waiting, dict(itertools.chain(*periods))).question()


class _QuestionBuilder:
    def __init__(self, program: Program, waiting: list[list[Path]], domains: dict[Path, int]) -> None:
        """`domains` has the paths that wait for a grace period."""
        self.program, self.waiting, self.domains = program, waiting, domains
        self.places = sorted({_place(program, read) for path in all_paths(waiting) for read in polled(path)})
        self.bits = {domain: 1 << position for position, domain in enumerate(set(domains.values()))}
        self.observed: list[Observed] = []
        self.actions = program.action_count

    def _observe(self, thread: int | None, register: str, int_type: IntType, contents: Term = 0) -> Term:
        self.observed.append(Observed(f"{thread}:{register}", thread, register, contents, int_type))
        return Read(len(self.observed) - 1, int_type)

    def question(self) -> HangQuestion:
        program, numbers = self.program, range(len(self.waiting))
        demands = [terms.joined("|", [terms.is_true(self._observe(each, "#path", terms.INT)) for each in numbers])]
        finals = [self._observe(None, str(each), each[1], program.memory.contents(*each)) for each in self.places]
        shown = len(self.observed)
        for thread, paths in enumerate(self.waiting):
            for place in sorted({_place(program, read) for path in paths for read in polled(path)}):
                ignored = terms.is_false(self._observe(thread, f"#polls{place}", terms.INT))
                seen = self._observe(thread, f"#saw{place}", place[1])
                demands.append(
                    terms.joined("|", [ignored, terms.apply("==", seen, finals[self.places.index(place)], place[1])])
                )
        if self.domains:
            needed, inside = (
                [self._observe(each, name, terms.INT) for each in numbers] for name in ("#needs", "#inside")
            )
            for bit, wish in itertools.product(self.bits.values(), needed):
                found = [terms.is_true(terms.apply("&", each, bit, terms.INT)) for each in inside]
                demands.append(terms.joined("|", [terms.apply("!=", wish, bit, terms.INT), *found]))
        threads = tuple(
            (
                *(self._filtered(thread, path) for path in program.threads[thread] if path.complete),
                *itertools.starmap(self._completed, enumerate(self.waiting[thread], 1)),
            )
            for thread in numbers
        )
        asked = replace(
            program,
            threads=threads,
            observed=tuple(self.observed),
            shown=shown,
            condition=1,
            filter=terms.joined("&", demands),
            action_count=self.actions,
            asks_about_assertions=False,
        )
        return HangQuestion(asked, self.waiting, self.places, self.domains)

    def _filtered(self, thread: int, path: Path) -> Path:
        """The test's own filter counts as far as it speaks of the registers of a thread that ends."""
        goals = goals_on_paths(self.program, terms.conjuncts(self.program.filter), {thread: path})
        return assuming(path, goals) if goals else path

    def _completed(self, number: int, path: Path) -> Path:
        registers: dict[str, Term] = {
            "#path": number,
            "#needs": self.bits[self.domains[path]] if path in self.domains else 0,
        }
        same = []
        for read in polled(path):
            place, value = _place(self.program, read), Read(read.id, read.int_type)
            registers[f"#polls{place}"] = 1
            same.append(terms.apply("==", registers.setdefault(f"#saw{place}", value), value, place[1]))
        readers, actions = _open_readers(path), list(path.actions)
        registers["#inside"] = sum(self.bits.get(domain, 0) for domain in readers)
        for _ in range(readers[_RCU]):  # a model pairs a grace period only with a reader that ends
            entry = next(each for each in actions if each.kind is ActionKind.RCU_LOCK)
            before = sum(1 << each.id for each in actions if each.thread == entry.thread)
            actions.append(replace(entry, id=self.actions, kind=ActionKind.RCU_UNLOCK, before=before))
            self.actions += 1
        return assuming(replace(path, actions=tuple(actions), registers=registers, stop=None), same)


def _before(path: Path, position: int) -> Path:
    assumptions = tuple(each for each in path.assumptions if each.position <= position)
    end = path.actions[position].span
    return Path(path.actions[:position], assumptions, end=end, origin=path.origin, stop=Stop.WAITS)


def prefixes(paths: Sequence[Path], wanted: Collection[int]) -> Iterator[tuple[Path, Action]]:
    """The different ways to reach an action with one of these ids, each with the action."""
    seen = set()
    for path in paths:
        for position, action in enumerate(path.actions):
            if action.id in wanted:
                prefix = _before(path, position)
                key = (
                    *((each.id, each.cell, each.written) for each in (*prefix.actions, action)),
                    *(a.term for a in prefix.assumptions),
                )
                if key not in seen:
                    seen.add(key)
                    yield prefix, action


def _before_grace_periods(paths: Sequence[Path]) -> Iterator[tuple[Path, int]]:
    starts = [each.id for each in all_actions([paths]) if each.kind in _PERIODS and "callback" not in each.tags]
    for prefix, start in prefixes(paths, starts) if starts else ():
        yield prefix, _RCU if start.cell is None else start.cell


def _readers_entered(action: Action) -> int:
    """1 if it enters an RCU or SRCU reader, and -1 if it leaves one."""
    if action.kind is ActionKind.RCU_LOCK or "srcu-lock" in action.tags:
        return 1
    return -1 if action.kind is ActionKind.RCU_UNLOCK or "srcu-unlock" in action.tags else 0


def _open_readers(path: Path) -> Counter[int]:
    depth: Counter[int] = Counter()
    for action in path.actions:
        depth[_RCU if action.cell is None else action.cell] += _readers_entered(action)
    return +depth  # without the counts below 1


def held_locks(path: Path) -> list[int | None]:
    """At its end."""
    held: list[int | None] = []
    for action in path.actions:
        _follow_locks(held, action)
    return held


def _follow_locks(held: list[int | None], action: Action) -> None:
    if "lock" in action.tags:
        held.append(action.cell)
    elif "unlock" in action.tags and action.cell in held:
        held.remove(action.cell)


def _may_deadlock(program: Program) -> bool:
    """False if every lock starts free, all threads take them in one order, and each gives them up without waiting."""
    locks = {action.cell for action in all_actions(program.threads) if "blocks" in action.tags}
    if not locks:
        return False
    order: TopologicalSorter[int | None] = TopologicalSorter()
    for path in all_paths(program.threads):
        held: list[int | None] = []
        readers = 0  # a reader is like a lock that a grace period takes and gives up
        for action in path.actions:
            if "blocks" in action.tags or action.kind in _PERIODS:
                order.add(_RCU if action.kind in _PERIODS else action.cell, *held, *([_RCU] if readers else []))
            elif action.cell in locks and action.written not in (None, 0) and "lock" not in action.tags:
                return True
            readers += _readers_entered(action)
            _follow_locks(held, action)
        if held:
            return True
    try:
        order.prepare()
    except CycleError:
        return True
    return any(cell is None or program.memory.initial[cell] for cell in locks)


def with_lock_waits(program: Program) -> Program:
    """With a path for each way in which a thread can find a lock taken, and wait."""
    if program.uncut:
        return in_pieces(with_lock_waits(program.uncut))
    if any("waits" in action.tags for action in all_actions(program.threads)):
        return program
    ids: dict[int, int] = {}

    def waits(paths: Sequence[Path]) -> Iterator[Path]:
        for prefix, lock in prefixes(paths, [each.id for each in all_actions([paths]) if "blocks" in each.tags]):
            number = ids.setdefault(lock.id, program.action_count + len(ids))
            tags = lock.tags - {"lock", "blocks"} | {"lock-failed", "waits"}
            look = replace(lock, id=number, kind=ActionKind.LOAD, order=Order.RELAXED, tags=tags, written=None)
            waiting = replace(prefix, actions=(*prefix.actions, look), polled=1 << number)
            yield assuming(waiting, [terms.is_true(Read(number, lock.int_type))])

    threads = tuple((*paths, *waits(paths)) for paths in program.threads)
    return replace(program, threads=threads, action_count=program.action_count + len(ids))


def with_rewrites_checked(program: Program) -> Program:
    """An idle turn that repeats a store counts as cut if another thread can write that location. See `idling`."""
    if not any(path.rewritten for path in all_paths(program.threads)):
        return program
    if program.uncut:
        return in_pieces(with_rewrites_checked(program.uncut))
    writers: dict[int | None, set[int]] = {}
    for action in all_actions(program.threads):
        if action.writes and action.tags.isdisjoint(("free", "expire")):  # a store after one of these is flagged
            writers.setdefault(action.cell, set()).add(action.thread)

    def checked(path: Path) -> Path:
        stores = (each for each in path.actions if path.rewritten >> each.id & 1)
        disputed = any(None in writers or len(writers[each.cell]) > 1 for each in stores)
        return replace(path, stop=None, cut=True) if disputed else path

    return replace(program, threads=tuple(tuple(map(checked, paths)) for paths in program.threads))
