"""An execution graph: events in the order of their addition, reads-from, and each location's coherence order.

Sets of events are integers. A bit stands for a thread, a position in it, a location and the model's sets, so what a bit
belongs to is the same in all graphs, and `Universe` keeps it once. An event never changes, and graphs share theirs.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable

from litmusgen.engines.axiomatic.vocabularies import Sets
from litmusgen.engines.exploration.steps import Step
from litmusgen.records import entity, field


class Universe:
    def __init__(self) -> None:
        self.sets: dict[str, int] = defaultdict(int)  # `_` has all that the model sees
        self.cells: dict[int | None, int] = defaultdict(int)
        self.threads: dict[int | None, int] = defaultdict(int)
        self.initial: dict[int, Event] = {}  # by cell; these are in every graph
        self.on_growth: Callable[[], None] = lambda: None
        self._bits: dict[Hashable, int] = {}

    def bit(self, thread: int | None, position: Hashable, cell: int | None, sets: Sets | None) -> int:
        """With no sets, the model does not see it."""
        key = thread, position, cell, sets
        if key not in self._bits:
            bit = self._bits[key] = 1 << len(self._bits)
            if sets is not None:
                for name in (*sets, "_"):
                    self.sets[name] |= bit
                self.cells[cell] |= bit if cell is not None else 0
                self.threads[thread] |= bit if thread is not None else 0
                self.on_growth()
        return self._bits[key]


@entity
class Event:
    """An update is added in two halves. The model sees only the second, which both reads and writes."""

    bit: int
    step: Step | None = None  # None for an initial write
    cell: int | None = None
    program_order: int = 0  # the events before it
    prefix: int = 0  # it, and all that leads to it through its thread and reads-from
    source: Event | None = None
    written: int | None = None
    is_half: bool = False  # the first of an update
    fences: tuple[Event, ...] = ()  # those around a fully ordered operation, which come and go with it
    closures: list[int] = field(default_factory=list)  # see `consistency`


class Graph:
    __slots__ = ("at", "events", "last", "present", "readers", "universe", "writes")

    def __init__(self, universe: Universe) -> None:
        self.universe = universe
        self.events: list[Event] = []
        self.at: dict[int, Event] = {}  # by bit
        self.present = 0
        self.last: dict[int, Event] = {}  # by thread
        self.writes: dict[int, tuple[Event, ...]] = {}  # by cell, in coherence order; see `order`
        self.readers: dict[int, tuple[Event, ...]] = {}  # by cell

    def copy(self) -> Graph:
        twin = Graph.__new__(Graph)
        twin.universe, twin.events, twin.at, twin.present = self.universe, self.events[:], self.at.copy(), self.present
        twin.last, twin.writes, twin.readers = self.last.copy(), self.writes.copy(), self.readers.copy()
        return twin

    def order(self, cell: int) -> tuple[Event, ...]:
        """Its writes, the initial one first."""
        found = self.writes.get(cell)
        if found is None:
            initial = self.universe.initial[cell]
            found = self.writes[cell] = (initial,)
            self.at[initial.bit] = initial
            self.present |= initial.bit
        return found

    def add(self, event: Event, place: int = 0, position: int | None = None) -> None:
        """A write takes that place in its cell's order. `position` is among the events, if it is not the last."""
        assert event.step is not None
        self.events.insert(len(self.events) if position is None else position, event)
        self.at[event.bit] = self.last[event.step.thread] = event
        self.present |= event.bit
        for fence in event.fences:
            self.at[fence.bit] = fence
            self.present |= fence.bit
        if (cell := event.cell) is not None:
            if event.source is not None:
                self.readers[cell] = (*self.readers.get(cell, ()), event)
            if event.written is not None:
                order = self.writes[cell]
                self.writes[cell] = (*order[:place], event, *order[place:])

    def without(self, removed: list[Event]) -> Graph:
        """What is left must hold all that leads to it."""
        graph = self.copy()
        for event in removed:
            graph.present ^= event.bit | sum(each.bit for each in event.fences)
        present = graph.present
        graph.events = [each for each in self.events if each.bit & present]
        graph.last = {each.step.thread: each for each in graph.events if each.step}
        for cell in {each.cell for each in removed if each.cell is not None}:
            graph.writes[cell] = tuple([each for each in self.writes[cell] if each.bit & present])
            graph.readers[cell] = tuple([each for each in self.readers.get(cell, ()) if each.bit & present])
        return graph
