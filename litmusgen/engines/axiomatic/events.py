"""The events of a program, and the relations that each path fixes between them. Both engines start here.

Paths that pass the same place and touch the same cell share an event. An event is part of an execution
only if the execution takes a path that has it.
"""

from __future__ import annotations

import itertools
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, reduce
from operator import or_
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

from litmusgen.engines.axiomatic.lifetimes import initial_sets, with_lifetime
from litmusgen.engines.axiomatic.vocabularies import Sets, Vocabulary
from litmusgen.ir.program import Action, ActionKind, Path, Program
from litmusgen.ir.terms import bits_of, reads_of
from litmusgen.source import Span

Pair = tuple[int, int]
# Further relations of a path, between action ids, by the name that the model knows them under.
Annotator = Callable[[Path], Mapping[str, Iterable[Pair]]]
_DEPENDENCIES = {"addr": "address", "data": "data", "ctrl": "control"}  # as the fields of an action start
_RMW = ActionKind.RMW


class Event(NamedTuple):
    thread: int | None  # None for an initial write
    cell: int | None
    sets: Sets
    action: Action | None  # as on the first path that has it


@cache
def _empty(*present: bool) -> set[str]:
    groups = ("addr", "data", "ctrl", "addr-pick data-pick ctrl-pick", "rmw amo grace", "other-pieces")
    return {name for group, is_there in zip(groups, present, strict=True) if not is_there for name in group.split()}


class PreExecution:
    """A path, in terms of events."""

    def __init__(
        self, path: Path, parts: dict[int, list[int]], structure: EventStructure, annotate: Annotator | None
    ) -> None:
        self.path, self._rmw_in_po, events = path, structure.vocabulary.rmw_in_po, structure.events
        self.parts = parts  # the events of each action id, in program order
        self.events: list[int] = []
        self.read: dict[int, int] = {}  # by action id
        self.write: dict[int, int] = {}
        for action, own in parts.items():
            self.events += own
            for event in own:
                if "R" in (sets := events[event].sets):
                    self.read[action] = event
                if "W" in sets:
                    self.write[action] = event
        self._annotate = annotate
        self._pairs: dict[str, list[Pair]] = {}
        self._annotations: Mapping[str, Iterable[Pair]] | None = None

    @property
    def empty(self) -> set[str]:
        """Some of the relations that have no pair. Most have none, and this is far quicker than asking for each."""
        address = data = control = picks = updates = pieces = False
        for action in self.path.actions:
            address |= action.address_loads > 0
            data |= action.data_loads > 0
            control |= action.control_loads > 0
            picks |= action.address_picks | action.data_picks | action.control_picks > 0
            updates |= action.kind is _RMW or action.partner is not None
            pieces |= action.whole is not None
        return _empty(address, data or updates, control, picks, updates, pieces)

    def pairs(self, name: str) -> list[Pair]:
        if name not in self._pairs:
            self._pairs[name] = list(self._relation(name))
        return self._pairs[name]

    def accesses(self, action: int) -> list[int]:
        """The events that stand for the action itself, without any fences that come with it."""
        read, write = self.read.get(action), self.write.get(action)
        if read is None:
            return self.parts.get(action, []) if write is None else [write]
        return [read] if write is None or write == read else [read, write]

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
        by_place: dict[Span, list[Action]] = {}
        for action in self.path.actions:
            by_place.setdefault(action.span, []).append(action)
        for first in self.path.actions:
            for second in by_place[first.span]:
                if not (first.before >> second.id | second.before >> first.id) & 1:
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
        self.members: dict[str, list[int]] = {}
        self.has_exclusives = False
        self.threads: list[list[PreExecution]] = []
        self.encoded: Any = None  # the form that the kernel reads, once it has been asked for
        self._suited = [mentioned]
        self._spelled: list[tuple[Action, list[Sets]]] = []  # what the vocabulary made of each action
        known: dict[tuple[int, int | None], list[int]] = {}
        for paths in program.threads:
            self.threads.append([])
            for path in paths:
                parts = {}
                for action in path.actions:
                    if (key := (action.id, action.cell)) not in known:
                        known[key] = self._add_action(action, mentioned)
                    parts[action.id] = known[key]
                self.threads[-1].append(PreExecution(path, parts, self, annotate))
        self.members["_"] = list(range(len(self.events)))
        cells = reduce(or_, [reads_of(each.contents) for each in program.observed if each.thread is None], 0)
        self.observed_cells = frozenset(bits_of(cells))

    def suits(self, mentioned: frozenset[str]) -> bool:
        """Whether a model that uses these names sees the same events."""
        events = self.vocabulary.events
        if mentioned not in self._suited and all(events(action, mentioned) == sets for action, sets in self._spelled):
            self._suited.append(mentioned)
        return mentioned in self._suited

    def _add_action(self, action: Action, mentioned: frozenset[str]) -> list[int]:
        cell, found = action.cell, []
        if cell is not None and cell not in self.initial and (action.written is not None or action.reads):
            self.initial[cell] = self._add(Event(None, cell, initial_sets(self.program.memory, cell), None))
        self._spelled.append((action, spelled := self.vocabulary.events(action, mentioned)))
        for sets in spelled:
            found.append(
                self._add(Event(action.thread, None if "F" in sets else cell, with_lifetime(action, sets), action))
            )
            self.has_exclusives |= action.partner is not None and "W" in sets
        return found

    def _add(self, event: Event) -> int:
        index, members = len(self.events), self.members
        self.events.append(event)
        for name in event.sets:
            if name in members:
                members[name].append(index)
            else:
                members[name] = [index]
        return index


_alive: WeakValueDictionary[tuple[Program, Vocabulary], EventStructure] = WeakValueDictionary()
_latest: deque[EventStructure] = deque(maxlen=1)


def shared_structure(program: Program, vocabulary: Vocabulary, mentioned: frozenset[str]) -> EventStructure:
    """The models of one diff mostly see the same events, and then share them and all that is made from them."""
    known = _alive.get((program, vocabulary))
    if known is None or not known.suits(mentioned):
        _latest.append(known := EventStructure(program, vocabulary, mentioned))
        _alive[program, vocabulary] = known
    return known
