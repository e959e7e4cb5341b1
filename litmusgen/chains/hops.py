"""A path as a graph of values, whose edges are the hops that a dependency might take."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple

from litmusgen.c import tree, typed, types
from litmusgen.c.lowering.values import PathRecord, Provenance, Value
from litmusgen.ir import terms
from litmusgen.ir.addresses import base_and_offset
from litmusgen.ir.program import Action, Order, Path, Program


class Via(Enum):
    VARIABLE = auto()  # into a local
    PARAMETER = auto()
    RETURN = auto()
    PASSED_IN = auto()  # from a caller's local to a helper that reads it through a pointer
    PASSED_OUT = auto()  # from a helper to a caller's local that it wrote through a pointer
    CAST = auto()
    MEMBER = auto()  # from a struct's address to a field's
    INDEX = auto()  # from either operand of [] to the element's address
    BINARY = auto()  # arithmetic, bitwise and relational operators
    UNARY = auto()
    OUTCOME = auto()  # to whether a compare-exchange or a trylock succeeded
    CHOSEN = auto()  # from the operand that ?: chose
    CONDITION = auto()  # from the left of ?:
    LOGICAL_LEFT = auto()
    LOGICAL_RIGHT = auto()
    COMMA_LEFT = auto()
    COMMA_RIGHT = auto()
    KILL = auto()
    TAIL = auto()  # through atomic_dependency
    DEREFERENCE = auto()  # from an address to what is read there
    STORE = auto()  # from a value to the shared location that now holds it
    STORE_ADDRESS = auto()  # from an address to what is stored there
    RELOAD = auto()  # from what a thread stored to its own later load, if that reads it
    UPDATE = auto()  # from the other operands of a read-modify-write to its result


CROSSINGS = (Via.PARAMETER, Via.RETURN, Via.PASSED_IN, Via.PASSED_OUT)
_OPERANDS = {
    Provenance.PASSED_IN: (Via.PASSED_IN,),
    Provenance.PASSED_OUT: (Via.PASSED_OUT,),
    Provenance.LOCAL: (Via.VARIABLE, Via.DEREFERENCE),
    Provenance.PARAMETER: (Via.PARAMETER,),
    Provenance.RETURN: (Via.RETURN,),
    Provenance.UNARY: (Via.UNARY,),
    Provenance.BINARY: (Via.BINARY, Via.BINARY),
    Provenance.POINTER_COMPARE: (Via.BINARY, Via.BINARY),
    Provenance.CAST: (Via.CAST,),
    Provenance.MEMBER: (Via.MEMBER,),
    Provenance.INDEX: (Via.INDEX, Via.INDEX),
    Provenance.SELECT: (Via.CHOSEN, Via.CONDITION),
    Provenance.LOGICAL: (Via.LOGICAL_LEFT, Via.LOGICAL_RIGHT),
    Provenance.COMMA: (Via.COMMA_RIGHT, Via.COMMA_LEFT),
    Provenance.KILL: (Via.KILL,),
    Provenance.DEPENDENCY: (Via.TAIL,),
    Provenance.SUCCESS: (Via.OUTCOME, Via.OUTCOME),
}

_COPIES = {Provenance.LOCAL, Provenance.PARAMETER, Provenance.RETURN, Provenance.CAST, Provenance.SELECT}
_COPIES |= {Provenance.PASSED_IN, Provenance.PASSED_OUT}


class Hop(NamedTuple):
    via: Via
    operand: Value
    result: Value


def is_pointer(value: Value) -> bool:
    return isinstance(value.type, types.Pointer)


def is_pointer_sized(value: Value) -> bool:
    """The test language does not tell intptr_t from long, which P0098R1 7.9.1 allows."""
    return value.type.int_type.bits == terms.ADDRESS.bits


def is_head(action: Action) -> bool:
    return action.reads and action.order is Order.CONSUME


class Graph:
    """Each access has one node for what it reads and one for what it stores, with the mark of its location."""

    def __init__(self, program: Program, path: Path) -> None:
        self.program, self.path = program, path
        self.accesses = {each.id: each for each in path.actions if each.reads or each.writes}
        self.test: typed.Test = program.origin
        # A path that faults keeps the record of the whole path, which may go further.
        whole: PathRecord = path.origin
        reached = sum(1 << action.id for action in path.actions)
        self.record = PathRecord(
            tuple(each for each in whole.handovers if not each.loads & ~reached),
            whole.boundaries,
            tuple(each for each in whole.comparisons if each[0] <= len(path.actions)),
            tuple(each for each in whole.namings if each.position <= len(path.actions)),
        )
        self.positions = {action.id: position for position, action in enumerate(path.actions)}
        # For each relaxed load that is a head only because of it, the next smp_read_barrier_depends().
        self.barriers = {
            load.id: fence
            for fence in reversed(path.actions)
            if "read-depends" in fence.tags
            for load in self.accesses.values()
            if load.reads and load.order is Order.RELAXED and fence.before >> load.id & 1
        }
        self.heads = [action for action in self.accesses.values() if is_head(action) or action.id in self.barriers]
        self.read: dict[int, Value] = {}
        self.stored: dict[int, Value] = {}
        self.own_store: dict[int, Action] = {}  # of each load; coherence hides its thread's earlier stores
        stores: dict[tuple[int, int | None], list[Action]] = {}
        for action in self.accesses.values():
            earlier = stores.setdefault((action.thread, action.cell), [])
            if action.reads:
                self.read[action.id] = self._node(action, terms.Read(action.id, action.int_type))
                if last := next((each for each in reversed(earlier) if action.before >> each.id & 1), None):
                    self.own_store[action.id] = last
            if action.written is not None:
                self.stored[action.id] = self._node(action, action.written)
                earlier.append(action)

    def _node(self, action: Action, term: terms.Term) -> Value:
        assert action.cell is not None
        name, type_ = (
            self.program.memory.cells[action.cell].name,
            types.value_type(types.pointee(action.origin.address.type)),
        )
        marked = action.cell in self.test.marked_cells
        return Value(
            term, type_, Provenance.LOAD, tree.Node(span=action.span), name=name, marked=marked, action=action.id
        )

    @cached_property
    def _known(self) -> dict[int, terms.Term]:
        """The loads whose values the path fixes, mostly by the cells that it goes on to touch."""
        known: dict[int, terms.Term] = {}
        for fact in (each for assumption in self.path.assumptions for each in terms.conjuncts(assumption.term)):
            if (
                isinstance(fact, terms.Operation)
                and fact.operator == "=="
                and isinstance(target := fact.operands[1], int)
            ):
                pointer, offset = base_and_offset(fact.operands[0])
                if isinstance(pointer, terms.Read):
                    known[pointer.action] = target - offset
        return known

    def settled(self, term: terms.Term) -> terms.Term:
        """With what the path knows of its loads."""
        return terms.substitute(term, self._known)

    def node(self, value: Value) -> Value:
        """The graph's own node for the result of a load; any other value is its own node."""
        return self.read.get(value.action, value) if value.operands and value.action is not None else value

    def hops_into(self, result: Value) -> list[Hop]:
        return [Hop(via, self.node(operand), result) for via, operand in self._sources(result)]

    def _sources(self, result: Value) -> Iterator[tuple[Via, Value]]:
        action = None if result.action is None else self.accesses.get(result.action)
        if action is None:
            yield from zip(_OPERANDS.get(result.step, ()), result.operands, strict=False)
        elif result is self.stored.get(action.id):
            yield from ((Via.STORE, operand) for operand in action.origin.values[:1])
            yield Via.STORE_ADDRESS, action.origin.address
            if action.reads:
                combined = terms.reads_of(result.term) >> action.id & 1  # fetch_add, as against exchange
                yield Via.STORE if combined else Via.STORE_ADDRESS, self.read[action.id]
        else:
            yield Via.DEREFERENCE, action.origin.address
            if store := self.own_store.get(action.id):
                yield Via.RELOAD, self.stored[store.id]
            yield from ((Via.UPDATE, operand) for operand in action.origin.values)

    def indexes_one_element(self, hop: Hop) -> bool:
        """Whether the hop leads from an index into an array that has a single element."""
        if hop.via not in (Via.INDEX, Via.BINARY) or is_pointer(hop.operand) or not is_pointer(hop.result):
            return False
        base = next(each for each in hop.result.operands if is_pointer(each))
        wanted = types.Array(types.pointee(base.type), 1)
        while base.step in _COPIES:
            base = base.operands[0]
        if base.step is Provenance.MEMBER and isinstance(struct := types.pointee(base.operands[0].type), types.Struct):
            return wanted in _objects_at(struct.fields[base.name].type, 0)
        return isinstance(base.term, int) and self.starts_object(base.term, wanted)

    def starts_object(self, address: int, type_: types.Type) -> bool:
        """Whether a shared object of that type, or such a part of one, lies at the address."""
        owner = self.program.memory.object_near(address)
        return owner is not None and type_ in _objects_at(self.test.globals[owner.name].type, address - owner.address)


def _objects_at(whole: types.Type, offset: int) -> Iterator[types.Type]:
    """The types of the objects that start at this offset in a larger one."""
    if offset == 0:
        yield whole
    if isinstance(whole, types.Array) and 0 <= offset < types.size_of(whole):
        yield from _objects_at(whole.element, offset % types.size_of(whole.element))
    elif isinstance(whole, types.Struct):
        for field in whole.fields.values():
            yield from _objects_at(field.type, offset - field.offset) if offset >= field.offset else ()
