"""A program and an execution of it, in which every decision is a literal. No model has a say here.

A program is a row of slots, thread after thread, with one operation in each. Its locations are an equivalence between
slots, so they have no names to permute. An execution adds a source for each slot and an order of each two slots, which
count only where the slots read and write. With constants for literals, the same classes describe one given execution.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from litmusgen.engines.axiomatic.events import Pair
from litmusgen.engines.axiomatic.smt.circuit import FALSE, TRUE
from litmusgen.generate.exhaustive.executions import INITIAL, SEMANTIC, Event, Execution
from litmusgen.generate.exhaustive.operations import DATA, Operation, Stores
from litmusgen.generate.exhaustive.solver import Gates
from litmusgen.generate.exhaustive.spaces import Space, ThreadSizes
from litmusgen.records import entity, replace

Value = list[int]  # a bit for each slot whose own number is part of it, and a last one for a lock's 1
Choice = tuple[str, int, int]  # the name of a model's `with`, and two events that it may relate
Reading = Callable[[int], bool]  # the value of a literal in a solution


def constant(truth: object) -> int:
    return TRUE if truth else FALSE


@entity
class SymbolicProgram:
    gates: Gates
    space: Space
    operations: Sequence[dict[Operation, int]]  # of each slot; at most one is true
    joined: Sequence[int]  # whether each slot is in the thread of the one before it
    shared: dict[Pair, int]  # whether two slots have one location, the lower slot first
    dependencies: dict[tuple[str, int, int], int]

    @classmethod
    def any_of_shapes(cls, gates: Gates, space: Space, shapes: Sequence[ThreadSizes]) -> SymbolicProgram:
        """Any program of the space with one of these shapes, which have one size. It adds its rules to the facts."""
        slots = range(sum(shapes[0]))
        chosen = {shape: gates.fresh() if len(shapes) > 1 else TRUE for shape in shapes}
        gates.exactly_one(list(chosen.values()))
        joined = [FALSE] + [
            gates.fresh() if len(shapes) > 1 else constant(at not in _starts(shapes[0])) for at in slots[1:]
        ]
        for (shape, literal), at in itertools.product(chosen.items(), slots):
            gates.require(-literal, -joined[at] if at in _starts(shape) else joined[at])
        pairs = list(itertools.combinations(slots, 2))
        program = cls(
            gates,
            space,
            [{each: gates.fresh() for each in space.operations} for _ in slots],
            joined,
            {pair: gates.fresh() for pair in pairs},
            {
                (kind, first, second): gates.fresh()
                for kind in space.dependencies
                for first, second in pairs
                if FALSE not in joined[first + 1 : second + 1]
            },
        )
        for clause in (*program._location_rules(), *program._dependency_rules()):
            gates.require(*clause)
        for choices in program.operations:
            gates.exactly_one(list(choices.values()))
        for shape, literal in chosen.items():
            gates.require(-literal, program._threads_in_order(shape))
        return program

    @classmethod
    def given(cls, gates: Gates, space: Space, execution: Execution) -> SymbolicProgram:
        events = execution.events
        return cls(
            gates,
            space,
            [{each.operation: TRUE} for each in events],
            [constant(at and each.thread == events[at - 1].thread) for at, each in enumerate(events)],
            {
                (first, second): constant(one.location is not None and one.location == other.location)
                for (first, one), (second, other) in itertools.combinations(enumerate(events), 2)
            },
            {(kind, source, at): TRUE for at, each in enumerate(events) for kind, source in each.dependencies},
        )

    @property
    def slots(self) -> range:
        return range(len(self.operations))

    def has(self, slot: int, wanted: Callable[[Operation], object]) -> int:
        return self.gates.any_of(literal for each, literal in self.operations[slot].items() if wanted(each))

    def where(self, wanted: Callable[[Operation], object]) -> list[int]:
        return [self.has(slot, wanted) for slot in self.slots]

    @cached_property
    def reads(self) -> list[int]:
        return self.where(lambda each: each.reads)

    @cached_property
    def writes(self) -> list[int]:
        return self.where(lambda each: each.writes)

    @cached_property
    def located(self) -> list[int]:
        return self.where(lambda each: each.target)

    @cached_property
    def observed(self) -> list[int]:
        """The stores whose location has its final value in the outcome; see `Execution.last_stores`."""
        gates, stores = self.gates, self.where(lambda each: each.writes and each.target == DATA)
        rivals = (
            [gates.both(stores[other], self.same(at, other)) for other in self.slots if other != at]
            for at in self.slots
        )
        return [gates.both(own, gates.any_of(others)) for own, others in zip(stores, rivals, strict=True)]

    def same(self, first: int, second: int) -> int:
        """Whether they have one location."""
        return self.located[first] if first == second else self.shared[min(first, second), max(first, second)]

    def together(self, first: int, second: int) -> int:
        """Whether they are in one thread."""
        return self.gates.all_of(self.joined[min(first, second) + 1 : max(first, second) + 1])

    def depends(self, kind: str, source: int, slot: int) -> int:
        return self.dependencies.get((kind, source, slot), FALSE)

    def controls(self, source: int, slot: int) -> int:
        """Whether a branch on the source comes before the slot."""
        branches = (self.depends("ctrl", source, at) for at in range(source + 1, slot + 1))
        return self.gates.both(self.together(source, slot), self.gates.any_of(branches))

    def with_operations(self, operations: Sequence[dict[Operation, int]]) -> SymbolicProgram:
        """A slot may be left with none. Locations and dependencies that no longer fit are dropped."""
        gates, changed = self.gates, replace(self, operations=operations)
        shared = {
            pair: gates.all_of([each, *(changed.located[at] for at in pair)]) for pair, each in self.shared.items()
        }
        dependencies = {key: gates.both(each, changed._may_depend(*key)) for key, each in self.dependencies.items()}
        return replace(changed, shared=shared, dependencies=dependencies)

    def _may_depend(self, kind: str, source: int, slot: int) -> int:
        start = self.has(source, lambda each: each.is_source)
        if kind.startswith("ctrl"):  # the branch stays, whatever follows it
            return start
        return self.gates.both(
            start, self.has(slot, lambda each: each.writes if kind == SEMANTIC else each.takes(kind))
        )

    def _location_rules(self) -> Iterator[tuple[int, ...]]:
        targets = sorted({each.target for each in self.space.operations})
        for pair, same in self.shared.items():
            for target in targets:
                first, second = (self.has(at, lambda each: each.target == target) for at in pair)  # noqa: B023
                yield from (
                    ((-same, -first, second), (-same, first, -second))
                    if target
                    else ((-same, -first), (-same, -second))
                )
        for first, middle, last in itertools.permutations(self.slots, 3):
            if first < last:
                yield -self.same(first, middle), -self.same(middle, last), self.same(first, last)

    def _dependency_rules(self) -> Iterator[tuple[int, ...]]:
        for (kind, source, slot), literal in self.dependencies.items():
            yield -literal, self.together(source, slot)
            yield -literal, self._may_depend(kind, source, slot)
            if kind == SEMANTIC:
                yield -literal, self.controls(source, slot)
            elif kind.startswith("ctrl"):  # a second branch on one load adds nothing
                yield from ((-literal, -self.depends(kind, source, at)) for at in range(source + 1, slot))

    def _threads_in_order(self, shape: ThreadSizes) -> int:
        """Threads of one length are sorted by their operations, which leaves one of most sets of symmetric programs."""
        gates, rules = self.gates, []
        for start, (length, following) in zip(_starts(shape), itertools.pairwise(shape), strict=False):
            tied = constant(length == following)
            for at in range(start, start + following):
                ours, theirs = (list(self.operations[slot].values()) for slot in (at, at + length))
                below = itertools.accumulate([FALSE, *theirs], gates.either)
                rules.append(-gates.both(tied, gates.any_of(map(gates.both, ours, below))))
                tied = gates.both(tied, gates.any_of(map(gates.both, ours, theirs)))
        return gates.all_of(rules)


def _starts(shape: ThreadSizes) -> list[int]:
    return list(itertools.accumulate(shape[:-1], initial=0))


class Decisions(NamedTuple):
    """What an execution adds to a program."""

    sources: Sequence[dict[int, int]]  # of each slot, by the slot that it reads or INITIAL; exactly one is true
    order: dict[Pair, int]  # whether the lower slot comes first in coherence
    choices: Callable[[str, int, int], int]  # whether a model's `with` takes a pair of events

    @classmethod
    def open(cls, program: SymbolicProgram) -> Decisions:
        gates = program.gates
        sources = [{at: gates.fresh() for at in (INITIAL, *program.slots) if at != slot} for slot in program.slots]
        for each in sources:
            gates.exactly_one(list(each.values()))
        return cls(sources, {pair: gates.fresh() for pair in program.shared}, OpenChoices(gates))

    @classmethod
    def given(cls, execution: Execution, choices: Callable[[str, int, int], int]) -> Decisions:
        events = execution.events
        pairs = itertools.combinations(range(len(events)), 2)
        order = {(first, second): constant(events[first].rank < events[second].rank) for first, second in pairs}
        return cls([{INITIAL if each.source is None else each.source: TRUE} for each in events], order, choices)

    def interleaved(self, program: SymbolicProgram) -> Decisions:
        """As if the slots ran one at a time in the order: each reads the last store before it."""
        gates, sources = program.gates, []
        for slot in program.slots:
            earlier = {
                at: gates.all_of([program.writes[at], program.same(at, slot), self.before(at, slot)])
                for at in program.slots
                if at != slot
            }
            hidden = {
                at: gates.any_of(
                    gates.both(each, self.before(at, later)) for later, each in earlier.items() if later != at
                )
                for at in earlier
            }
            last = {at: gates.both(each, -hidden[at]) for at, each in earlier.items()}
            sources.append({INITIAL: -gates.any_of(earlier.values()), **last})
        return self._replace(sources=sources)

    def before(self, first: int, second: int) -> int:
        return self.order[first, second] if first < second else -self.order[second, first]


class OpenChoices:
    """A variable for each pair that a model asks about."""

    def __init__(self, gates: Gates) -> None:
        self._gates = gates
        self.made: dict[Choice, int] = {}

    def __call__(self, name: str, first: int, second: int) -> int:
        if (name, first, second) not in self.made:
            self.made[name, first, second] = self._gates.fresh()
        return self.made[name, first, second]


class SymbolicExecution:
    """Every slot of its program runs. `whole` is the program that has it as a path, if it is only that."""

    def __init__(self, program: SymbolicProgram, decisions: Decisions, whole: SymbolicProgram | None = None) -> None:
        self.program, self.decisions, self.gates = program, decisions, program.gates
        self.whole = whole or program

    def reads_from(self, store: int, slot: int) -> int:
        return self.gates.both(self.program.reads[slot], self.decisions.sources[slot].get(store, FALSE))

    def overwrites(self, first: int, second: int) -> int:
        """Whether the second store follows the first in coherence order."""
        if first == second:
            return FALSE
        program, forward = self.program, self.decisions.before(first, second)
        return self.gates.both(
            self.gates.all_of([program.writes[first], program.writes[second], program.same(first, second)]), forward
        )

    @cached_property
    def last(self) -> list[int]:
        gates, slots = self.gates, self.program.slots
        overwritten = (gates.any_of(self.overwrites(at, other) for other in slots) for at in slots)
        return [gates.both(writes, -each) for writes, each in zip(self.program.writes, overwritten, strict=True)]

    @cached_property
    def _values(self) -> tuple[list[Value], list[Value]]:
        gates, program = self.gates, self.program
        own = program.where(lambda each: each.stores in (Stores.OWN, Stores.SUM))
        adds, locks = (program.where(lambda each, kind=kind: each.stores is kind) for kind in (Stores.SUM, Stores.ONE))  # type: ignore[misc]
        operands = [
            [*(own[at] if at == slot else FALSE for at in program.slots), locks[slot]] for slot in program.slots
        ]
        stored, loaded = operands, []
        for _ in program.slots:  # a chain of additions is no longer than the program
            loaded = [
                self._selected(stored, [self.reads_from(at, slot) for at in program.slots]) for slot in program.slots
            ]
            stored = [
                [gates.either(bit, gates.both(add, old)) for bit, old in zip(operand, read, strict=True)]
                for operand, add, read in zip(operands, adds, loaded, strict=True)
            ]
            if stored == operands:
                break
        return loaded, stored

    @property
    def loaded(self) -> list[Value]:
        return self._values[0]

    @property
    def stored(self) -> list[Value]:
        return self._values[1]

    def final(self, slot: int) -> Value:
        """What the slot's location holds in the end."""
        last = [self.gates.both(self.whole.same(slot, at), self.last[at]) for at in self.program.slots]
        return self._selected(self.stored, last)

    def _selected(self, values: list[Value], selectors: list[int]) -> Value:
        return [self.gates.any_of(map(self.gates.both, selectors, bits)) for bits in zip(*values, strict=True)]

    def equal(self, first: Value, second: Value) -> int:
        return self.gates.all_of(map(self.gates.equal, first, second))

    @cached_property
    def valid(self) -> int:
        """Whether it is a candidate execution at all."""
        gates, program, faults = self.gates, self.program, []
        for store, slot in itertools.permutations(program.slots, 2):
            possible = gates.both(program.writes[store], program.same(store, slot))
            faults.append(gates.both(self.reads_from(store, slot), -possible))
        for first, second, third in itertools.permutations(program.slots, 3):
            if first < min(second, third):
                ring = (first, second), (second, third), (third, first)
                faults.append(gates.all_of(self.overwrites(*pair) for pair in ring))
        for slot, value in enumerate(self.loaded):
            faults.append(gates.both(program.has(slot, lambda each: each.stores is Stores.ONE), gates.any_of(value)))
            faults.append(gates.both(program.has(slot, lambda each: each.stores is Stores.SUM), value[slot]))
        return -gates.any_of(faults)

    def read_back(self, value: Reading) -> Execution:
        """The execution that a solution stands for. Every decision must be a variable or a constant."""
        program, before = self.program, self.decisions.before
        operations = [next(each for each, literal in slot.items() if value(literal)) for slot in program.operations]
        events = []
        for slot, operation in enumerate(operations):
            sharing = [at for at in program.slots if at == slot or value(program.same(at, slot))]
            earlier = [at for at in sharing if at != slot and operations[at].writes and value(before(at, slot))]
            source = next(at for at, literal in self.decisions.sources[slot].items() if value(literal))
            dependencies = [
                key[:2] for key, literal in program.dependencies.items() if key[2] == slot and value(literal)
            ]
            events.append(
                Event(
                    operation,
                    sum(not value(each) for each in program.joined[: slot + 1]) - 1,
                    sharing[0] if operation.target else None,
                    source if operation.reads else INITIAL,
                    len(earlier) if operation.writes else 0,
                    tuple(sorted(dependencies)),
                )
            )
        execution = Execution(program.space.language, tuple(events))
        return execution.rearranged(execution.threads)


class Alternative(NamedTuple):
    """Another execution of a program, set against one that takes every branch."""

    execution: SymbolicExecution
    valid: int
    same_outcome: int


def alternative(
    original: SymbolicExecution, decisions: Decisions, program: SymbolicProgram | None = None
) -> Alternative:
    """`program` may be a weakening of the original's. What the outcome said of a store that is gone is dropped."""
    gates, before = original.gates, original.program
    program = program or before
    gone = [gates.both(was, -still) for was, still in zip(before.writes, program.writes, strict=True)]
    gone = gone if program is not before else [FALSE] * len(gone)
    whole = SymbolicExecution(program, decisions)

    def agrees(old: Value, new: Value) -> int:
        return gates.either(gates.any_of(map(gates.both, gone, old)), original.equal(old, new))

    kept = list(map(agrees, original.loaded, whole.loaded))
    shown, compared = program.where(lambda each: each.shows), program.where(lambda each: each.compares)
    facts = [gates.either(-shows, same) for shows, same in zip(shown, kept, strict=True)]
    facts += [gates.either(-program.observed[at], agrees(original.final(at), whole.final(at))) for at in program.slots]
    path = whole
    if program.space.language.has_guards and any(each != TRUE for each in kept):
        skipped = [
            gates.any_of(gates.both(program.controls(source, slot), -kept[source]) for source in range(slot))
            for slot in program.slots
        ]
        if any(each != FALSE for each in skipped):
            running = [
                {each: gates.both(literal, -skip) for each, literal in choices.items()}
                for choices, skip in zip(program.operations, skipped, strict=True)
            ]
            path = SymbolicExecution(program.with_operations(running), decisions, program)
    succeeds = gates.all_of(gates.either(-each, same) for each, same in zip(compared, kept, strict=True))
    return Alternative(path, gates.both(path.valid, succeeds), gates.all_of(facts))
