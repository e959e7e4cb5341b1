"""Visits every execution that the model allows exactly once, by growing graphs an event at a time.

The algorithm is TruSt (Kokologiannakis, Marmanis, Gladstein and Vafeiadis, POPL 2022). The first thread that can go on
adds its next event. A read tries each write that is there, and a write tries each place in coherence order. A write may
also *revisit* an earlier read that does not lead to it: the read then reads from it, and the events that were added
since are removed unless they lead to the write. Many graphs would give the same result that way, so only one does: that
in which the read and all that is removed were added *maximally*, each reading or following the last write at the time.

The model judges each graph at once, so nothing is built on one that it forbids, and no graph is remembered.

A read is *futile* if its thread then only stops, as after an idle turn. Unless it is maximal, no write can revisit it,
so the graphs that follow show only what others show too. Such a read is checked for flags and then dropped.
"""

from __future__ import annotations

import gc
from collections.abc import Iterator
from typing import NamedTuple

from litmusgen.cat.graph import Model
from litmusgen.engines.axiomatic.solve import without_consequences
from litmusgen.engines.exploration.graph import Event, Graph
from litmusgen.engines.exploration.labels import Labels, NewSets
from litmusgen.engines.exploration.steps import Step, Threads, earlier_steps
from litmusgen.engines.hangs import wait_of
from litmusgen.engines.outcomes import OutcomeSet
from litmusgen.engines.results import Coverage, Result, Wait, state_text
from litmusgen.ir import terms
from litmusgen.ir.concrete import ConcreteProgram
from litmusgen.ir.finals import final_values, goals_on_paths
from litmusgen.ir.program import Order, Path, Program, Stop
from litmusgen.records import replace
from litmusgen.source import NOWHERE, Span

HANG, OUTCOME = "<hang>", "<outcome>"  # among the witnesses; the second satisfies the condition of a litmus test
_STEPS_AFTER_FINDING = 20_000  # in a C program; one that is wrong may be far larger than its correct form
_STOPPED = "The search stopped some time after this finding, so there may be others."


class Witness(NamedTuple):
    graph: Graph
    culprits: tuple[Event, ...] = ()  # the pair that raises a flag
    last: Event | None = None  # of a thread that stops at a fault
    end: tuple[int, Span] | None = None  # that thread, and where
    state: str = ""


class Exploration(NamedTuple):
    result: Result
    layout: Program
    model: Model  # with the flags about lifetimes
    witnesses: dict[str, Witness]  # by flag


class LoopCut(Exception):
    """At the bound on turns that do not count."""


class TooLong(Exception):
    pass


def explore(program: ConcreteProgram, model: Model, stop_at_cut: bool, most_steps: float) -> Exploration:
    """For a model that `can_be_grown`. Raises `NeedsPaths`; and before any finding, `LoopCut` or `TooLong`."""
    threads = Threads(program, any(each.name == "data-race" and each.undefined for each in model.flags))
    labels = Labels(model, threads, program.layout.memory)
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)  # graphs have no cycles, and the collector would walk all the steps again and again
    try:
        while True:
            try:
                return _Search(program.layout, labels, stop_at_cut).run(most_steps)
            except NewSets:
                labels.prepare()
    finally:
        gc.set_threshold(*thresholds)


class _Search:
    def __init__(self, layout: Program, labels: Labels, stop_at_cut: bool) -> None:
        self.layout, self.labels, self.threads, self.stop_at_cut = layout, labels, labels.threads, stop_at_cut
        self.outcomes, self.flags = OutcomeSet(layout), list(labels.flags)  # those not raised yet
        self.witnesses: dict[str, Witness] = {}
        self.waits: tuple[Wait, ...] = ()
        self._reported: set[object] = set()

    def run(self, most_steps: float) -> Exploration:
        graph, outcomes, allowance = Graph(self.labels.universe), self.outcomes, _STEPS_AFTER_FINDING
        for start in self.threads.starts:
            self._note_end(graph, start)
        pending = [graph]
        while pending and allowance:
            self._extend(pending.pop(), pending)
            if outcomes.flags and self.layout.asks_about_assertions:
                allowance -= 1
            elif (most_steps := most_steps - 1) < 0:
                raise TooLong
        result = replace(outcomes.result(), waits=self.waits, only_retries_cut=False)
        if pending:
            result = replace(result, coverage=Coverage.BOUNDED, notes=(*result.notes, _STOPPED))
        model = self.labels.extended
        return Exploration(without_consequences(result, model), self.layout, model, self.witnesses)

    def _extend(self, graph: Graph, pending: list[Graph]) -> None:
        """Adds all graphs with one more event. It may use up this one."""
        for event in graph.last.values():
            if event.is_half:
                assert event.step is not None
                return self._write(graph, event.step, event.source, pending)
        for start in self.threads.starts:
            last = graph.last.get(start.thread)
            step = last.step or start if last else start
            if step.following is not None:
                if step.following.action is not None and step.following.action.writes:
                    return self._write(graph, step.following, None, pending)
                return self._add(graph, self._event(graph, step.following), pending)
            if (question := step.question) is None:
                continue
            if question.cell is None:
                for way in reversed(self.threads.branches(step)):
                    self._add(graph.copy(), self._event(graph, way), pending)
                return None
            order = self._order(graph, question.cell)
            if not question.is_gate:
                return self._read(graph, step, order, self._floor(graph, order, self._before_next(step)), pending)
            if len(order) > 1:
                return self._read(graph, step, order, 1, pending)
        return self._finish(graph)

    def _before_next(self, step: Step) -> int:
        """Events that are surely before whatever the thread reads next."""
        assert step.question is not None
        if step.question.before == (1 << step.count) - 1:
            return self.labels.of(step).so_far
        return sum(self.labels.of(each).own for each in earlier_steps(step, step.question.before))

    def _order(self, graph: Graph, cell: int) -> tuple[Event, ...]:
        if cell not in graph.universe.initial:
            self.labels.add_cell(cell)
        return graph.order(cell)

    def _floor(self, graph: Graph, order: tuple[Event, ...], own: int) -> int:
        """The place of the latest write that these events of a thread are, or read."""
        if len(order) == 1:
            return 0
        for reader in graph.readers.get(order[0].cell or 0, ()):
            if reader.bit & own and reader.source:
                own |= reader.source.bit
        return next((place for place in range(len(order) - 1, 0, -1) if order[place].bit & own), 0)

    def _event(self, graph: Graph, step: Step, source: Event | None = None, writes: bool = False) -> Event:
        label, action, last = self.labels.of(step), step.action, graph.last.get(step.thread)
        prefix = (last.prefix if last else 0) | (source.prefix if source else 0)
        if action is None or not label.own:
            return Event(label.bit, step, prefix=prefix | label.bit)
        if label.half and not writes:
            return Event(label.half, step, action.cell, 0, prefix | label.half, source, None, True)
        written = action.written
        assert written is None or isinstance(written, int)
        event = Event(label.bit, step, action.cell, label.program_order, prefix | label.own, source, written)
        if label.fences:
            first, second = label.fences
            orders = label.program_order ^ first, label.program_order | label.bit
            event.fences = (Event(first, step, program_order=orders[0]), Event(second, step, program_order=orders[1]))
        return event

    # Reads and writes

    def _read(self, graph: Graph, step: Step, order: tuple[Event, ...], floor: int, pending: list[Graph]) -> None:
        options = [
            (source, read) for source in order[floor:] for read in self.threads.branches(step, source.written or 0)
        ]
        for number, (source, read) in enumerate(options, 1):
            child = graph if number == len(options) else graph.copy()
            self._add_read(child, read, source, source is order[-1], None, pending)

    def _add_read(
        self, graph: Graph, read: Step, source: Event, is_last: bool, position: int | None, pending: list[Graph]
    ) -> None:
        event = self._event(graph, read, source if read.action else None)
        if (is_last and read.is_first) or not self.labels.of(read).is_futile:
            self._add(graph, event, pending, is_last, position=position)
        elif self.flags:
            self._put(graph, event, 0, position)
            if any(pairs(graph, event.bit) for _, pairs in self.flags) and self.labels.is_allowed(graph, event):
                self._note_flags(graph, event)

    def _write(self, graph: Graph, step: Step, source: Event | None, pending: list[Graph]) -> None:
        """`source` is what an update has read."""
        assert step.action is not None and step.action.cell is not None
        self._order(graph, step.action.cell)
        write = self._event(graph, step, source, writes=True)
        for read, position, removed in self._revisits(graph, write):
            assert read.step is not None and read.step.previous is not None
            reads = self.threads.branches(read.step.previous, write.written or 0)
            for child, is_last in self._placed(graph.without(removed), write):
                for number, each in enumerate(reads, 1):
                    self._add_read(
                        child if number == len(reads) else child.copy(), each, write, is_last, position, pending
                    )
        for child, _ in self._placed(graph, write):
            pending.append(child)

    def _placed(self, graph: Graph, write: Event) -> Iterator[tuple[Graph, bool]]:
        """The allowed graphs with the write, each with whether it is the last. An update follows its source."""
        assert write.cell is not None
        order = graph.writes[write.cell]
        first = order.index(write.source) if write.source else self._floor(graph, order, write.program_order)
        places = range(first + 1, first + 2 if write.source else len(order) + 1)
        free = [place for place in places if place == len(order) or order[place].source is None]
        for place in free:
            child = graph if place == free[-1] else graph.copy()
            if self._accept(child, write, place == len(order), place, None):
                yield child, place == len(order)

    def _revisits(self, graph: Graph, write: Event) -> list[tuple[Event, int, list[Event]]]:
        """Each read that the write may revisit, with its position and the events that go, the read among them."""
        prefix, wanted = write.prefix, 0
        for reader in graph.readers.get(write.cell or 0, ()):
            if reader.written is None and not reader.bit & prefix:
                wanted |= reader.bit
        found, removed, earlier, position = [], [], graph.present, len(graph.events)
        while wanted:
            position -= 1
            event = graph.events[position]
            if not event.bit & prefix:
                if not _is_maximal(graph, event, earlier, prefix):
                    break
                removed.append(event)
                if event.bit & wanted:
                    wanted ^= event.bit
                    found.append((event, position, removed[:]))
            earlier ^= event.bit
        return found

    def _add(
        self, graph: Graph, event: Event, pending: list[Graph], is_last: bool = True, position: int | None = None
    ) -> None:
        if self._accept(graph, event, is_last, 0, position):
            pending.append(graph)

    def _put(self, graph: Graph, event: Event, place: int, position: int | None) -> None:
        graph.add(event, place, position)
        if not event.closures and event.bit & graph.universe.sets["_"]:  # they are the same in each graph that has it
            for each in (event.fences[0], event, event.fences[1]) if event.fences else (event,):
                self.labels.close(graph, each)

    def _accept(self, graph: Graph, event: Event, is_last: bool, place: int, position: int | None) -> bool:
        """Adds the event, and says whether the model allows that. It always does if the event is maximal."""
        self._put(graph, event, place, position)
        if event.is_half:
            return True
        if not is_last and not self.labels.is_allowed(graph, event):
            return False
        if event.bit & graph.universe.sets["_"]:
            self._note_flags(graph, event)
        if event.step is not None and event.step.end is not None:
            self._note_end(graph, event.step)
        return True

    # What is found

    def _note_flags(self, graph: Graph, event: Event) -> None:
        for flag, pairs in self.flags:
            if others := pairs(graph, event.bit):
                pair = tuple(dict.fromkeys((graph.at[1 << others.bit_length() - 1], event)))
                spans = dict.fromkeys(each.step.action.span for each in pair if each.step and each.step.action)
                self.outcomes.flags.add(flag.name)
                self.outcomes.undefined |= flag.undefined
                self.outcomes.places[flag.name, tuple(spans)] = None
                self.witnesses[flag.name] = Witness(graph.copy(), pair)
                self.flags = [each for each in self.flags if each[0] is not flag]

    def _note_end(self, graph: Graph, step: Step) -> None:
        path = step.end
        if path is not None and (ending := path.ending) and ending not in self._reported:
            self._reported.add(ending)
            self._record_incomplete(path)
            if path.fault:
                last = graph.last.get(step.thread) or Event(0)
                witness = Witness(graph.copy(), last=last, end=(step.thread, path.end or NOWHERE))
                self.witnesses.setdefault(path.fault.value, witness)

    def _record_incomplete(self, path: Path) -> None:
        if path.retries and self.stop_at_cut and not self.outcomes.flags:
            raise LoopCut
        self.outcomes.add_incomplete([path])

    def _finish(self, graph: Graph) -> None:
        """No thread can go on. One that has no event and waits at a gate was never created."""
        steps = [
            graph.last[each.thread].step or each if each.thread in graph.last else each for each in self.threads.starts
        ]
        steps = [each for each in steps if each.count or each.end]
        paths = [each.end for each in steps if each.end is not None]
        for step in steps:
            if step.end is not None and step.end.rewritten and not self._rewrites_are_unseen(graph, step):
                return self._record_incomplete(replace(step.end, stop=None, cut=True))
        if len(paths) == len(steps) and all(path.complete for path in paths):
            written = {cell: order[-1].written for cell, order in graph.writes.items()} if self.layout.observed else {}
            outcomes, finals = self.outcomes, final_values(self.layout, paths, written.get)(())
            if finals not in outcomes.counts and outcomes.passes(finals) and outcomes.satisfies(finals):
                state = state_text(outcomes.keys, outcomes.state(finals))
                self.witnesses.setdefault(OUTCOME, Witness(graph, state=state))
            return outcomes.add(finals)
        if not self.waits and all(path.complete or path.stop is Stop.WAITS for path in paths):
            waits = [self._wait(graph, each) for each in steps if each.end is None or not each.end.complete]
            ended = {each.thread: each.end for each in steps if each.end is not None and each.end.complete}
            if None not in waits and 0 not in goals_on_paths(self.layout, terms.conjuncts(self.layout.filter), ended):
                self.waits, self.witnesses[HANG] = tuple(filter(None, waits)), Witness(graph)
        return None

    def _rewrites_are_unseen(self, graph: Graph, last: Step) -> bool:
        """Whether each store of its idle turn directly follows the one that it repeats. See `ir.idling`."""
        assert last.end is not None
        for step in earlier_steps(last, last.end.rewritten):
            assert step.action is not None and step.action.cell is not None
            order = graph.writes[step.action.cell]
            before = order[order.index(graph.at[self.labels.of(step).bit]) - 1].step
            is_race = self.threads.races_are_undefined and step.action.order is Order.PLAIN
            if not is_race and (before is None or before.thread != step.thread):
                return False
        return True

    def _wait(self, graph: Graph, last: Step) -> Wait | None:
        """None if the thread would go on, once it saw the final values."""
        layout = self.layout
        if last.end is None:
            assert last.question is not None and last.question.cell is not None
            joined = layout.memory.cells[last.question.cell].name.partition(".")[0]
            return wait_of(layout, last.thread, last.question.span or NOWHERE, ())._replace(
                waits_for=f"{joined} to end"
            )
        reads = [(each.action, each.value) for each in earlier_steps(last, last.end.polled) if each.action]
        if any(read.int_type.wrap(graph.writes[read.cell or 0][-1].written or 0) != value for read, value in reads):
            return None
        shown = [(read, layout.memory.show(value)) for read, value in reversed(reads)]
        return wait_of(layout, last.thread, last.end.end or NOWHERE, shown)


def _is_maximal(graph: Graph, event: Event, earlier: int, prefix: int) -> bool:
    """`earlier` has the events that were added up to this one, and `prefix` those that lead to the revisiting write."""
    if event.step is not None and not event.step.is_first and event.written is None:
        return False
    if event.cell is None:
        return True
    write = event if event.written is not None else event.source
    for each in reversed(graph.writes[event.cell]):
        if each.bit & (earlier | prefix) or each.step is None:
            if each is not write:
                return False
            break
    return write is not event or not any(
        each.source is event and each.bit & earlier for each in graph.readers.get(event.cell, ())
    )
