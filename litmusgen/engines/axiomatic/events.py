"""The events of a program, and the relations that each path fixes between them. Both engines start here.

Paths that pass the same place and touch the same cell share an event. An event is part of an execution
only if the execution takes a path that has it.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from litmusgen.engines.axiomatic.lifetimes import initial_sets, with_lifetime
from litmusgen.engines.axiomatic.vocabularies import Sets, Vocabulary
from litmusgen.ir.program import Action, ActionKind, Path, Program
from litmusgen.ir.terms import bits_of, reads_of

Pair = tuple[int, int]
# Further relations of a path, between action ids, by the name that the model knows them under.
Annotator = Callable[[Path], Mapping[str, Iterable[Pair]]]
_DEPENDENCIES = {"addr": "address", "data": "data", "ctrl": "control"}  # as the fields of an action start


class Event(NamedTuple):
    thread: int | None  # None for an initial write
    cell: int | None
    sets: Sets
    action: Action | None  # as on the first path that has it


class PreExecution:
    """A path, in terms of events."""

    def __init__(
        self, path: Path, parts: dict[int, list[int]], structure: EventStructure, annotate: Annotator | None
    ) -> None:
        self.path, self._rmw_in_po, events = path, structure.vocabulary.rmw_in_po, structure.events
        self.parts = parts  # the events of each action id, in program order
        self.events = [event for each in parts.values() for event in each]
        self.read = {action: event for action, each in parts.items() for event in each if "R" in events[event].sets}
        self.write = {action: event for action, each in parts.items() for event in each if "W" in events[event].sets}
        self._annotate = annotate
        self._pairs: dict[str, list[Pair]] = {}
        self._annotations: Mapping[str, Iterable[Pair]] | None = None

    def pairs(self, name: str) -> list[Pair]:
        if name not in self._pairs:
            self._pairs[name] = list(self._relation(name))
        return self._pairs[name]

    def accesses(self, action: int) -> list[int]:
        """The events that stand for the action itself, without any fences that come with it."""
        own = [events[action] for events in (self.read, self.write) if action in events]
        return list(dict.fromkeys(own)) or self.parts.get(action, [])

    def pieces(self, action: int) -> list[int]:
        """The same, for all the pieces of an access."""
        others = [each.id for each in self.path.actions if each.whole == action != each.id]
        return [event for piece in (action, *others) for event in self.accesses(piece)]

    def is_sibling(self, other: int, action: Action) -> bool:
        """Whether one access has both actions as pieces, and is a single event on each."""
        return action.whole is not None and not action.before >> other & 1 and self.read[other] == self.write.get(other)

    def _dependencies(self, name: str) -> Iterator[Pair]:
        """On RISC-V, a store-conditional is a source too."""
        kind, _, picked = name.partition("-")
        field = f"{_DEPENDENCIES[kind]}_{'picks' if picked else 'loads'}"
        for action in self.path.actions:
            loads = getattr(action, field)
            if not picked and kind == "data" and action.primitive and len(self.accesses(action.id)) == 2:
                # As in herd7, the write of a kernel atomic_add() has a data dependency on its own read.
                loads |= reads_of(action.written or 0) & 1 << action.id
            if loads and action.reads and self.read[action.id] == self.write.get(action.id):
                loads &= action.before
            if loads:
                targets = self.parts[action.id] if kind == "ctrl" else self.accesses(action.id)
                sources = [self.accesses(load)[0] for load in bits_of(loads)]
                yield from itertools.product(sources, targets[-1:] if kind == "data" else targets)

    def _performed_as_one(self) -> Iterator[Pair]:
        """The pairs of different pieces of one read, or of one write."""
        pieces = [action for action in self.path.actions if action.whole is not None]
        for first, second in itertools.permutations(pieces, 2):
            if first.whole == second.whole:
                yield from zip(self.accesses(first.id), self.accesses(second.id), strict=True)

    def _same_instance(self) -> Iterator[Pair]:
        """Only the accesses of one machine instruction are not in program order."""
        for first, second in itertools.product(self.path.actions, repeat=2):
            if first.span == second.span and not (first.before >> second.id | second.before >> first.id) & 1:
                yield from itertools.product(self.parts[first.id], self.parts[second.id])

    def _relation(self, name: str) -> Iterator[Pair]:
        actions = self.path.actions
        if name == "po":
            for action in actions:
                earlier = [event for each in bits_of(action.before) for event in self.parts[each]]
                for event in self.parts[action.id]:
                    yield from [(each, event) for each in earlier]
                    earlier += [event] if self._rmw_in_po else []
        elif name.removesuffix("-pick") in _DEPENDENCIES:
            yield from self._dependencies(name)
        elif name == "other-pieces":
            yield from self._performed_as_one()
        elif name == "same-instance":
            yield from self._same_instance()
        elif name in ("rmw", "amo"):
            for action in actions:
                if action.kind is ActionKind.RMW and self.read[action.id] != self.write[action.id]:
                    yield self.read[action.id], self.write[action.id]
                elif action.kind is ActionKind.STORE and action.partner is not None and name == "rmw":
                    yield self.read[action.partner], self.write[action.id]
        else:
            for first, second in self._between_actions(name):
                yield from (itertools.product(self.pieces(first), self.pieces(second)))

    def _between_actions(self, name: str) -> Iterable[Pair]:
        if name == "grace":
            ends = (action for action in self.path.actions if action.kind is ActionKind.GRACE_END)
            return [(end.partner, end.id) for end in ends if end.partner is not None]
        if name == "reader":
            return _outermost_readers(self.path)
        if self._annotations is None:
            self._annotations = self._annotate(self.path) if self._annotate else {}
        return self._annotations.get(name, ())


def _outermost_readers(path: Path) -> Iterator[Pair]:
    entered: dict[int, list[int]] = {}
    for action in path.actions:
        locks = entered.setdefault(action.thread, [])
        if action.kind is ActionKind.RCU_LOCK:
            locks.append(action.id)
        elif action.kind is ActionKind.RCU_UNLOCK and locks:
            lock = locks.pop()
            if not locks:
                yield lock, action.id


class EventStructure:
    def __init__(
        self, program: Program, vocabulary: Vocabulary, mentioned: frozenset[str], annotate: Annotator | None = None
    ) -> None:
        self.program, self.vocabulary = program, vocabulary
        self.events: list[Event] = []
        self.initial: dict[int, int] = {}  # the initial write of each cell that some path reads or writes
        known: dict[tuple[int, int | None], list[int]] = {}

        def events_of(action: Action) -> list[int]:
            key = action.id, action.cell
            if key not in known:
                if action.cell is not None and action.cell not in self.initial and (action.reads or action.writes):
                    self.initial[action.cell] = self._add(
                        Event(None, action.cell, initial_sets(program.memory, action.cell), None)
                    )
                known[key] = [
                    self._add(
                        Event(action.thread, None if "F" in sets else action.cell, with_lifetime(action, sets), action)
                    )
                    for sets in vocabulary.events(action, mentioned)
                ]
            return known[key]

        self.threads = [
            [PreExecution(path, {each.id: events_of(each) for each in path.actions}, self, annotate) for path in paths]
            for paths in program.threads
        ]
        self.members: dict[str, list[int]] = {"_": list(range(len(self.events)))}
        for index, event in enumerate(self.events):
            for name in event.sets:
                self.members.setdefault(name, []).append(index)
        self.observed_cells = frozenset(cell for each in program.observed for cell in bits_of(reads_of(each.contents)))

    @property
    def has_exclusives(self) -> bool:
        stores = (self.events[each].action for each in self.members.get("W", ()))
        return any(action and action.partner is not None for action in stores)

    def _add(self, event: Event) -> int:
        self.events.append(event)
        return len(self.events) - 1
