"""A model's verdict on a symbolic execution, by the one evaluator of cat graphs.

Each slot has an event for each part that any operation has, and one more for the initial write of its location, which
is present if the slot is the first at that location. Events are numbered alike for every execution of one size.

A `let rec` is unrolled. To prove that it has settled in every execution, consistent or not, can take far longer than
the search itself. So where a smaller relation only makes the model weaker, it gets a few rounds, and the verdict says
whether those were enough. An execution that such a verdict forbids is always forbidden.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from litmusgen.cat.analysis import input_polarities, root_polarities
from litmusgen.cat.evaluate import Body, Evaluator, iterate
from litmusgen.cat.graph import Check, Model, Op, Recursion, Sort, Vertex, reachable
from litmusgen.engines.axiomatic.definitions import CHAIN_NAMES, SDEP_NAMES, is_reported
from litmusgen.engines.axiomatic.events import Pair
from litmusgen.engines.axiomatic.smt.circuit import FALSE, TRUE
from litmusgen.engines.axiomatic.smt.relations import FormulaOperations, Relation
from litmusgen.generate.exhaustive import source_relations
from litmusgen.generate.exhaustive.executions import INITIAL
from litmusgen.generate.exhaustive.symbolic import SymbolicExecution, Value
from litmusgen.generate.exhaustive.views import LATER, Edge, Pattern, View

_INITIAL_SETS = ("_", "W", "M", "IW", "NA")


class Verdict(NamedTuple):
    allows: int
    surely_allows: int  # and every recursion has settled, so the rest is exact too
    undefined: int
    flags: dict[str, int]  # those that leave the program defined
    unconstrained: list[int]  # for each slot, whether it may read any value


class Judge(FormulaOperations):
    """It can judge by any model that uses no names but those of the view's, and shares all that they have in common."""

    def __init__(self, view: View, execution: SymbolicExecution, rounds: int | None = None) -> None:
        """With no limit on `rounds`, every verdict is settled."""
        self._rounds, self._exact_recursions = rounds, set[Recursion]()
        self._unsettled: dict[Recursion, int] = {}
        self._view, self._execution, self._program = view, execution, execution.program
        self._patterns = {each: found for each in self._program.space.operations if (found := view.pattern(each))}
        parts = sorted({0, *(part for pattern in self._patterns.values() for part, _ in pattern.parts)})
        self._events = {place: at for at, place in enumerate(itertools.product(self._program.slots, parts))}
        self._first_initial = len(self._events)
        super().__init__(execution.gates, len(self._events) + len(self._program.slots), ())
        self._evaluator = Evaluator[Relation](self)
        self._sets: dict[str, dict[int, int]] = {}
        self._passes: dict[tuple[str, Vertex], int] = {}

    def verdict(self, model: Model) -> Verdict:
        gates, flags = self.circuit, dict[str, int]()
        self._exact_recursions |= _unsafe_to_cut(model)
        counted = list(filter(is_reported, model.flags))
        for flag in counted:
            if not flag.undefined:
                flags[flag.name] = gates.either(flags.get(flag.name, FALSE), self.passes(flag))
        free = model.unconstrained and self._evaluator.value(model.unconstrained)
        reads = [self._events[slot, 0] for slot in self._program.slots]
        allows = gates.all_of(map(self.passes, model.axioms))
        undefined = gates.any_of(self.passes(flag) for flag in counted if flag.undefined)
        unsettled = (self._unsettled.get(node.recursion, FALSE) for node in reachable(*model.roots) if node.recursion)
        return Verdict(
            allows,
            gates.both(allows, -gates.any_of(unsettled)),
            undefined,
            flags,
            [free.at(event, event) if free else FALSE for event in reads],
        )

    def passes(self, check: Check) -> int:
        key = check.test, check.node
        if key not in self._passes:
            value = self._evaluator.value(check.node)
            if value is None:
                self._passes[key] = TRUE
            elif check.test == "acyclic":
                self._passes[key] = -self.has_cycle(value)
            elif check.test == "irreflexive":
                self._passes[key] = -self.circuit.any_of(value.at(event, event) for event in range(self.size))
            else:
                self._passes[key] = -self.circuit.any_of(literal for _, literal in value.entries())
        return -self._passes[key] if check.negated else self._passes[key]

    def exceeds(self, node: Vertex, other: Vertex) -> int:
        """Whether the first has some pair or event that the other lacks."""
        return self._exceeds(self._evaluator.value(node), self._evaluator.value(other))

    def _exceeds(self, ours: Relation | None, theirs: Relation | None) -> int:
        extra = self.difference(ours, theirs) if ours and theirs else ours
        return self.circuit.any_of(literal for _, literal in extra.entries()) if extra else FALSE

    def offers(self, model: Model, name: str, first: int, second: int) -> int:
        """Whether the model's choice of that name may take the pair."""
        nodes = (node for node in reachable(*model.roots) if node.op is Op.CHOICE)
        offered = (self._evaluator.value(node.operands[0]) for node in nodes if self._view.choices[node.name] == name)
        return self.circuit.any_of(
            each.at(first, second) for each in offered if each and max(first, second) < self.size
        )

    def choice(self, node: Vertex, relation: Relation) -> Relation:
        name, chosen = self._view.choices[node.name], self._execution.decisions.choices
        return Relation(relation.rows, lambda i, j: self.circuit.both(relation.at(i, j), chosen(name, i, j)))

    def solve(self, recursion: Recursion, step: Body[Relation]) -> Sequence[Relation | None]:
        def listed(values: Sequence[Relation | None], index: int) -> Relation | None:
            relation = step(values, index)
            return relation and self.listed(dict(relation.entries()))

        def changes(old: Relation | None, new: Relation | None) -> int:
            return self.circuit.either(self._exceeds(old, new), self._exceeds(new, old))

        if self._rounds is None or recursion in self._exact_recursions:
            limit = math.isqrt(2 * self.size)  # `iterate` allows its square
            return iterate(recursion, listed, lambda old, new: not self.circuit.satisfiable(changes(old, new)), limit)
        values: list[Relation | None] = [None] * len(recursion.bodies)
        for _ in range(self._rounds):
            before = list(values)
            for index in range(len(values)):
                values[index] = listed(values, index)
        self._unsettled[recursion] = self.circuit.any_of(map(self._exceeds, values, before))
        return values

    def base(self, node: Vertex) -> Relation | None:
        if node.sort is Sort.SET:
            return self.listed({(event, event): literal for event, literal in self._members(node.name).items()})
        entries: dict[Pair, int] = {}
        for first, second, literal in self._edges(node.name):
            entries[first, second] = self.circuit.either(entries.get((first, second), FALSE), literal)
        return self.listed(entries)

    def _having(self, slot: int, wanted: Callable[[Pattern], object]) -> int:
        return self._program.has(slot, lambda each: wanted(self._patterns[each]))

    def _members(self, name: str) -> dict[int, int]:
        if name not in self._sets:
            gates, execution = self.circuit, self._execution
            if name == "FW":
                last = list(map(gates.both, execution.last, execution.whole.observed))
                found = {event: gates.both(each, last[slot]) for slot, event, each in self._in_slots("W")}
            else:
                having = {
                    part: {each for each, pattern in self._patterns.items() if _is_in(pattern, part, name)}
                    for part in {part for _, part in self._events}
                }
                found = {
                    event: self._program.has(slot, having[part].__contains__)
                    for (slot, part), event in self._events.items()
                }
                found |= dict(enumerate(self._initial, self._first_initial)) if name in _INITIAL_SETS else {}
            self._sets[name] = {event: literal for event, literal in found.items() if literal != FALSE}
        return self._sets[name]

    def _in_slots(self, name: str) -> list[tuple[int, int, int]]:
        """The slot, the event and the literal of each member that is no initial write."""
        members = self._members(name)
        return [(slot, event, members[event]) for (slot, _), event in self._events.items() if event in members]

    @cached_property
    def _initial(self) -> list[int]:
        gates, program = self.circuit, self._execution.whole
        accesses = list(map(gates.either, program.reads, program.writes))
        earlier = ([gates.both(accesses[at], program.same(at, slot)) for at in range(slot)] for slot in program.slots)
        return [gates.both(each, -gates.any_of(others)) for each, others in zip(accesses, earlier, strict=True)]

    def _initial_writes(self) -> list[tuple[int, int, int]]:
        return [(slot, self._first_initial + slot, each) for slot, each in enumerate(self._initial) if each != FALSE]

    def _between(
        self, starts: list[tuple[int, int, int]], ends: list[tuple[int, int, int]], related: Callable[[int, int], int]
    ) -> Iterator[tuple[int, int, int]]:
        """The pairs of present events whose slots are related."""
        both = self.circuit.both
        for (first, start, has_start), (second, end, has_end) in itertools.product(starts, ends):
            if (literal := related(first, second)) != FALSE:
                yield start, end, both(both(has_start, has_end), literal)

    def _edges(self, name: str) -> Iterator[tuple[int, int, int]]:
        program, events = self._program, self._in_slots("_")
        if name in ("rf", "co", "fr"):
            yield from self._communication(name)
        elif name == "loc":
            fences = self._members("F")
            located = [
                (slot, event, self.circuit.both(each, -fences.get(event, FALSE))) for slot, event, each in events
            ]
            located += self._initial_writes()
            yield from self._between(located, located, self._execution.whole.same)
        elif name == "int":
            yield from self._between(events, events, program.together)
        elif name == "ext":
            yield from self._between(events, events, lambda first, second: -program.together(first, second))
            for start, end, literal in self._between(self._initial_writes(), events + self._initial_writes(), _always):
                yield from ((start, end, literal), (end, start, literal)) if start != end else ()
        elif name == "event-order":
            events += self._initial_writes()
            yield from (edge for edge in self._between(events, events, _always) if edge[0] < edge[1])
        elif name == "different-values":
            yield from self._different_values()
        elif name == "reader" or name in CHAIN_NAMES | SDEP_NAMES:
            ends = self._in_slots("_" if name == "reader" else "M")
            relation = self._from_source(name)
            yield from self._between(ends, ends, lambda first, second: relation.get((first, second), FALSE))
        else:
            yield from self._probed(name)
            if name == "po":
                yield from self._between(events, events, self._precedes)

    def _precedes(self, first: int, second: int) -> int:
        return self._program.together(first, second) if first < second else FALSE

    def _from_source(self, name: str) -> source_relations.SlotRelation:
        if name == "reader":
            return source_relations.readers(self._program)
        if name == "sdep":
            return source_relations.semantic_dependencies(self._program)
        heads = [self._having(slot, lambda pattern: pattern.heads_chain) for slot in self._program.slots]
        return source_relations.chains(self._program, heads).get(name, {})

    def _communication(self, name: str) -> Iterator[tuple[int, int, int]]:
        gates, execution, same = self.circuit, self._execution, self._execution.whole.same
        reads, writes, initial = self._in_slots("R"), self._in_slots("W"), self._initial_writes()

        def from_initial(first: int, slot: int) -> int:
            return gates.both(same(first, slot), execution.reads_from(INITIAL, slot)) if first <= slot else FALSE

        def misses(slot: int, store: int) -> int:
            seen = [
                gates.both(execution.reads_from(at, slot), execution.overwrites(at, store))
                for at in self._program.slots
            ]
            return gates.any_of([*seen, gates.both(execution.reads_from(INITIAL, slot), same(slot, store))])

        if name == "rf":
            yield from self._between(writes, reads, execution.reads_from)
            yield from self._between(initial, reads, from_initial)
        elif name == "co":
            yield from self._between(writes, writes, execution.overwrites)
            yield from self._between(initial, writes, lambda first, slot: same(first, slot) if first <= slot else FALSE)
        else:
            yield from (edge for edge in self._between(reads, writes, misses) if edge[0] != edge[1])

    def _different_values(self) -> Iterator[tuple[int, int, int]]:
        gates, execution, writes = self.circuit, self._execution, self._members("W")
        values: dict[int, tuple[int, Value]] = {}
        for slot, event, present in self._in_slots("R") + self._in_slots("W"):
            stores, as_read = writes.get(event, FALSE), values.get(event, (FALSE,))[0]
            bits = zip(execution.stored[slot], execution.loaded[slot], strict=True)
            value = [gates.either(gates.both(stores, new), gates.both(-stores, old)) for new, old in bits]
            values[event] = gates.either(present, as_read), value
        values |= {event: (present, [FALSE] * len(execution.stored[0])) for _, event, present in self._initial_writes()}
        for (start, (has_start, one)), (end, (has_end, other)) in itertools.permutations(values.items(), 2):
            yield start, end, gates.all_of([has_start, has_end, -execution.equal(one, other)])

    def _probed(self, name: str) -> Iterator[tuple[int, int, int]]:
        gates, program = self.circuit, self._program
        edges = {edge for pattern in self._patterns.values() for edge in pattern.edges if edge.relation == name}
        for edge, slot in itertools.product(sorted(edges, key=repr), program.slots):
            for start, literal in self._starts(edge, slot):
                if edge.end != LATER:
                    yield start, self._events[slot, edge.end], literal
                    continue
                for later, end, present in self._in_slots("_"):
                    yield start, end, gates.all_of([literal, self._precedes(slot, later), present])

    def _starts(self, edge: Edge, slot: int) -> Iterator[tuple[int, int]]:
        """The events that this edge of the slot's operation can start at, and when it does."""
        having = self._having(slot, lambda pattern: edge in pattern.edges)
        if isinstance(edge.start, int):
            yield self._events[slot, edge.start], having
            return
        if edge.start.startswith("ctrl") and edge.end == LATER:
            having = TRUE  # also where a weakening has emptied the slot
        for source in range(slot):
            if (depends := self._program.depends(edge.start, source, slot)) != FALSE:
                yield self._events[source, 0], self.circuit.both(depends, having)


def _unsafe_to_cut(model: Model) -> set[Recursion]:
    """The recursions of which fewer rounds might forbid more, or raise fewer flags. Static ones are cheap to settle."""
    waiting = root_polarities(model)
    seen, unsafe = set(), set()
    while waiting:
        node, large = item = waiting.pop()
        if item in seen:
            continue
        seen.add(item)
        if node.recursion and (large or (node.op is Op.SOLUTION and (node.static or node.free))):
            unsafe.add(node.recursion)
            waiting += itertools.product(node.recursion.bodies, (False, True))
        waiting += input_polarities(node, large)
    return unsafe


def _is_in(pattern: Pattern, part: int, name: str) -> bool:
    sets = dict(pattern.parts).get(part)
    return sets is not None and (name in sets or name == "_" or (name == "M" and not sets.isdisjoint("RW")))


def _always(_first: int, _second: int) -> int:
    return TRUE
