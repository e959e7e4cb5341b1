"""What a thread reaches through an address: its own locals, which make no actions, and shared memory, which does."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache, reduce

from litmusgen import limits
from litmusgen.c import tree, typed, types
from litmusgen.c.lowering.runtime import Escaped, Runtime
from litmusgen.c.lowering.values import (
    Detail,
    Naming,
    Operands,
    PathRecord,
    Provenance,
    Value,
    constant,
    converted,
    passed,
    unset,
)
from litmusgen.c.primitives import PRIMITIVES
from litmusgen.c.types import Integer, Part, Pointer, Scalar
from litmusgen.ir import terms
from litmusgen.ir.concrete import ConcreteState
from litmusgen.ir.memory import FIRST_ADDRESS, NULL_PAGE, STRIDE, Memory
from litmusgen.ir.program import Action, ActionKind, Fault, Order
from litmusgen.ir.sequential import pin_last_load
from litmusgen.ir.symbolic import FEW_BRANCHES, NotMergeable, PathEnded, SymbolicState
from litmusgen.ir.terms import Operation, Term
from litmusgen.records import entity, replace, shallow_copy
from litmusgen.source import Span

NO_TAGS: frozenset[str] = frozenset()
_COPY, _UNSET = frozenset({"copy"}), frozenset({"unset"})

# Locals lie far above the shared objects, and no address is used twice, so a dangling pointer is known for one.
_FIRST_LOCAL, _LOCALS_SPAN = 0x7B37 << 32, 1 << 40


def local_addresses(term: Term) -> list[int]:
    """Those that the term is built on."""
    return [each for each in terms.constants(term) if -NULL_PAGE <= each - _FIRST_LOCAL < _LOCALS_SPAN]


@lru_cache(maxsize=256)
def _parts(variable: typed.Variable) -> dict[int, Part]:
    return {part.offset: part for part in types.parts_of(variable.type, variable.marked)}


@lru_cache(maxsize=256)
def _layout(variable: typed.Variable) -> Memory:
    memory = Memory()
    memory.add(variable.name, types.size_of(variable.type), types.cells_of(variable.name, variable.type, FIRST_ADDRESS))
    return memory


def _mixed(term: Term, type_: Scalar, node: tree.Node, sources: Sequence[Value]) -> Value:
    """A value that is made of bits of others."""

    def joined(left: Value, right: Value) -> Value:
        return Value(term, type_, Provenance.BINARY, node, (left, right), left.loads | right.loads, "|")

    return reduce(joined, sources, constant(term, type_, node))


@entity
class Activation:
    """One call of a helper."""

    function: typed.Function
    node: tree.Node


class ThreadMemory:
    def __init__(self, state: SymbolicState, runtime: Runtime, detail: Detail, alone_in: Memory | None = None) -> None:
        """`alone_in` is the shared memory, if no other thread can touch it."""
        self.state, self.runtime, self.detail, self.alone_in = state, runtime, detail, alone_in
        self.objects = 0  # how many shared ones and threads it has made
        self.locals: dict[int, typed.Variable] = {}  # those in memory and alive, by address
        self.held: dict[int, Value] = {}  # by the address of a scalar in one; what is absent is 0
        self.allocated = 0
        self.record = PathRecord()
        # Only for provenance: the running helpers, and for each held scalar those that ran when it was written.
        self.calls: tuple[Activation, ...] = ()
        self._writers: dict[int, tuple[tuple[Activation, ...], Value | None]] = {}

    def copy(self) -> ThreadMemory:
        twin = shallow_copy(self)
        twin.state, twin.locals, twin.held = self.state.copy(), dict(self.locals), dict(self.held)
        twin._writers = dict(self._writers)
        return twin

    def next_object(self) -> int:
        if self.state.tentative:
            raise NotMergeable
        self.objects += 1
        return self.objects

    def allocate(self, variable: typed.Variable, node: tree.Node) -> Value:
        if variable in self.runtime.shared:
            address = self.runtime.local(self.state.thread, self.next_object(), variable, node.span)
            return constant(address, Pointer(variable.type), node)
        address, self.allocated = _FIRST_LOCAL + self.allocated * STRIDE, self.allocated + 1
        self.locals[address] = variable
        if variable.starts_unset:
            self.clear(address, node)
        return constant(address, Pointer(variable.type), node)

    def sweep(self, address: int, pointer: Value, tag: str, node: tree.Node) -> None:
        """Stores 0 in all of the shared object at the address, which is what the pointer holds."""
        memory = self.runtime.layout.memory
        owner = memory.object_near(address)
        assert owner is not None
        for cell in map(memory.cells.__getitem__, memory.covering(address, owner.size)):
            type_ = Integer(cell.int_type)
            place = replace(passed(pointer, Pointer(type_), Provenance.CAST, node), term=cell.address)
            zero = constant(0, type_, node)
            self.stores(
                self.access(ActionKind.STORE, Order.PLAIN, type_, place, node, frozenset({tag})), type_, zero, zero
            )

    def require_shared(self, value: Value, span: Span) -> None:
        """Another thread may get this value, or an atomic operation has it as its address."""
        if not self.is_shared(value):
            start = local_addresses(value.term)[0] + NULL_PAGE & -STRIDE
            if start not in self.locals:
                raise PathEnded(span, Fault.DANGLING)
            raise Escaped(self.locals[start])

    def clear(self, address: int, node: tree.Node) -> None:
        variable = self.locals[address]
        for offset, part in _parts(variable).items():
            if variable.starts_unset:
                self.held[address + offset] = unset(part.type, node)
            else:
                self.held.pop(address + offset, None)

    def free(self, address: int) -> None:
        for offset in _parts(self.locals.pop(address)):
            self.held.pop(address + offset, None)

    def initialize(
        self, address: int, offset: int, value: Value, node: tree.Node, pointer: Value | None = None
    ) -> Value:
        variable = self.locals[address]
        part = _parts(variable)[offset]
        if value.step is Provenance.UNSET:
            value = unset(part.type, node)
        else:
            value = passed(value, part.type, Provenance.LOCAL, node, variable.name + part.suffix, part.marked)
        self.hold(address + offset, value, pointer)
        return self.hand_over(value)

    def hold(self, address: int, value: Value, pointer: Value | None = None) -> None:
        """`pointer` is what the local is reached through, unless that is its name. So it is in `fetch`."""
        self.held[address] = value
        if self.detail is Detail.PROVENANCE:
            self._writers[address] = self.calls, pointer

    def fetch(self, address: int, pointer: Value | None = None) -> Value | None:
        """What a local holds, with a step for each call or return that lies between its writer and this reader."""
        value = self.held.get(address)
        if value is None or not value.loads or address not in self._writers:
            return value
        writers, written_through = self._writers[address]
        steps = [(Provenance.PASSED_OUT, each, written_through) for each in reversed(writers) if each not in self.calls]
        steps += [(Provenance.PASSED_IN, each, pointer) for each in self.calls if each not in writers]
        for step, call, through in steps:
            parameter = _parameter_behind(through, call.function)
            value = passed(
                value, value.type, step, call.node, *((parameter.name, parameter.marked) if parameter else ("", False))
            )
            value.function = call.function
            self.hand_over(value)
        return value

    def _any_element(self, start: int, chosen: Value, address: Value) -> Term:
        """The same value on this path, but in a form that shows what another index would have given."""
        term, int_type = chosen.term, chosen.type.int_type
        index = terms.fold(
            address.term,
            lambda leaf: leaf - start if isinstance(leaf, int) and local_addresses(leaf) else leaf,
            terms.rebuilt,
        )
        for offset, part in _parts(self.locals[start]).items():
            other = held.term if (held := self.held.get(start + offset)) else 0
            if part.type.int_type.size == int_type.size and not local_addresses(other):
                term = terms.select(terms.apply("==", index, offset, terms.ADDRESS), other, term, int_type)
        return term

    def _local(self, address: Value, type_: Scalar, node: tree.Node) -> tuple[int, int, Part | None] | None:
        """The local, the offset and any part that the address names, forking if an index could pick several."""
        starts = [each + NULL_PAGE & -STRIDE for each in local_addresses(address.term)] if self.allocated else ()
        for start in dict.fromkeys(starts):
            if start not in self.locals:
                raise PathEnded(node.span, Fault.DANGLING)
            size, room = type_.int_type.size, types.size_of(self.locals[start].type)
            parts = {at: each for at, each in _parts(self.locals[start]).items() if each.type.int_type.size == size}
            offset = terms.apply("-", address.term, start, terms.ADDRESS)
            for each in [offset] if isinstance(offset, int) else parts if size > 1 and parts else range(0, room, size):
                if each + size <= room and self.state.decide(terms.apply("==", offset, each, terms.ADDRESS)):
                    return start, each, parts.get(each)
            if self.state.decide(terms.apply("<", offset, room, terms.ADDRESS)):
                raise PathEnded(node.span, Fault.MIXED_SIZE)
        if starts:
            raise PathEnded(node.span, Fault.BOUNDS)
        return None

    def _overlapped(self, start: int, offset: int, size: int, address: Value) -> tuple[Memory, dict[int, Value]]:
        """The layout of a local, and what those of its cells hold that an access covers in part."""
        layout, parts = _layout(self.locals[start]), _parts(self.locals[start])
        offsets = {
            cell: layout.cells[cell].address - FIRST_ADDRESS for cell in layout.covering(FIRST_ADDRESS + offset, size)
        }
        return layout, {
            cell: self.fetch(start + at, address) or constant(0, parts[at].type, address.node)
            for cell, at in offsets.items()
        }

    def _read_in_part(self, start: int, offset: int, lvalue: typed.Indirect, address: Value) -> Value:
        node, type_ = lvalue.syntax, lvalue.type
        layout, held = self._overlapped(start, offset, type_.int_type.size, address)
        if held and all(each.step is Provenance.UNSET for each in held.values()):  # some may only be padding
            return _unset_read(lvalue)
        term = terms.substitute(
            layout.contents(FIRST_ADDRESS + offset, type_.int_type), {cell: each.term for cell, each in held.items()}
        )
        return _mixed(term, type_, node, [*held.values(), address])

    def _write_in_part(self, start: int, offset: int, value: Value, address: Value, node: tree.Node) -> None:
        size = value.type.int_type.size
        layout, held = self._overlapped(start, offset, size, address)
        for cell, term in layout.overwritten(
            FIRST_ADDRESS + offset, size, value.term, lambda cell: held[cell].term
        ).items():
            at = start + layout.cells[cell].address - FIRST_ADDRESS
            self.hold(at, _mixed(term, held[cell].type, node, [held[cell], value]), address)

    def is_shared(self, address: Value) -> bool:
        return not (self.allocated and local_addresses(address.term))

    def read(self, lvalue: typed.Indirect, address: Value) -> Value:
        node, type_ = lvalue.syntax, lvalue.type
        if lvalue.bits:
            whole = self.read(replace(lvalue.location, copied=False), address)
            return replace(
                passed(whole, type_, Provenance.CAST, node), term=lvalue.bits.extracted(whole.term, whole.type.int_type)
            )
        if local := self._local(address, type_, node):
            start, offset, part = local
            if part is None:
                return self._read_in_part(start, offset, lvalue, address)
            held = self.fetch(start + part.offset, address) or constant(0, part.type, node)
            if held.step is Provenance.UNSET:
                return _unset_read(lvalue)
            term = held.term
            if self.detail is Detail.PROVENANCE and not isinstance(address.term, int):
                term = self._any_element(start, held, address)
            name, loads = self.locals[start].name + part.suffix, held.loads | address.loads
            return Value(
                types.converted(term, held.type, type_),
                type_,
                Provenance.LOCAL,
                node,
                (held, address),
                loads,
                name,
                part.marked,
            )
        if pieces := self._pieces(lvalue, address):
            values = {cell: self.read(*piece) for cell, piece in pieces.items()}
            joined = self.runtime.layout.memory.contents(terms.evaluate(address.term, ()), type_.int_type)
            term = terms.substitute(joined, {cell: each.term for cell, each in values.items()})
            return _mixed(term, type_, node, list(values.values()))
        return self.loaded(self.operate(ActionKind.LOAD, lvalue, address, node), lvalue, node)

    def _pieces(self, lvalue: typed.Indirect, address: Value) -> dict[int, tuple[typed.Indirect, Value]]:
        """By cell, of a plain access that covers several. Only a concrete run needs this; see `ir.pieces`."""
        state = self.state
        if not (isinstance(state, ConcreteState) and isinstance(address.term, int) and lvalue.order is Order.PLAIN):
            return {}
        cells = state.cells(address.term, lvalue.type.int_type.size, lvalue.syntax.span)
        pieces = {number: state.memory.cells[number] for number in cells} if len(cells) > 1 else {}
        return {
            number: (replace(lvalue, type=Integer(cell.int_type)), replace(address, term=cell.address))
            for number, cell in pieces.items()
        }

    def write(self, lvalue: typed.Indirect, address: Value, value: Value, node: tree.Node) -> Value:
        """Returns the value of the assignment."""
        result = value if value.type == lvalue.type else passed(value, lvalue.type, Provenance.CAST, node)
        if lvalue.bits:
            old = self.read(lvalue.location, address)
            term = lvalue.bits.inserted(old.term, old.type.int_type, result.term)
            self.write(lvalue.location, address, _mixed(term, old.type, node, [old, result]), node)
            return replace(result, term=lvalue.bits.fitted(result.term))
        if local := self._local(address, lvalue.type, node):
            start, offset, part = local
            if part is None:
                self._write_in_part(start, offset, result, address, node)
                return result
            stored = self.initialize(start, offset, value if part.type == lvalue.type else result, node, address)
            return stored if stored.type == lvalue.type else result
        if pieces := self._pieces(lvalue, address):
            self.require_shared(result, node.span)
            start, size = terms.evaluate(address.term, ()), lvalue.type.int_type.size
            for cell, term in self.runtime.layout.memory.overwritten(start, size, result.term, lambda _: 0).items():
                self.write(*pieces[cell], replace(result, term=term, type=pieces[cell][0].type), node)
            return result
        value = self.settled(value)
        tags = _UNSET if value.step is Provenance.UNSET else NO_TAGS
        self.stores(self.operate(ActionKind.STORE, lvalue, address, node, tags), lvalue.type, value, value)
        return result

    def settled(self, value: Value) -> Value:
        """Fit to be an operand of an action. This may fork, so it comes before the action is made."""
        if not value.loads >> limits.ACTIONS and not (type(value.term) is Operation and value.term.has_phi):
            return value
        loads = self.state.exact_loads(value.loads, FEW_BRANCHES if self.detail is Detail.VALUES else math.inf)
        return replace(value, term=self.state.unmerged(value.term), loads=loads)

    def operate(
        self, kind: ActionKind, lvalue: typed.Indirect, address: Value, node: tree.Node, tags: frozenset[str] = NO_TAGS
    ) -> Action:
        """The access that an operator makes."""
        is_once = lvalue.order is Order.RELAXED
        tags = PRIMITIVES["ACCESS_ONCE"].tags if is_once else _COPY if lvalue.copied else tags
        action = self.access(kind, lvalue.order, lvalue.type, address, node, tags)
        action.primitive = "ACCESS_ONCE" if is_once else ""
        return action

    def access(
        self, kind: ActionKind, order: Order, type_: Scalar, address: Value, node: tree.Node, tags: frozenset[str]
    ) -> Action:
        if self.allocated:
            self.require_shared(address, node.span)
        address, state, cell = self.settled(address), self.state, None
        if state.is_concrete and isinstance(state, ConcreteState) and isinstance(address.term, int):
            cell = state.cell(address.term, type_.int_type.size, node.span)
            if kind is ActionKind.LOAD or kind is ActionKind.RMW:
                state.peek(address.term, type_.int_type, node.span, "gate" in tags)
        action = state.add(kind, order, node.span, tags, id(node))
        action.address, action.address_loads, action.int_type = address.term, address.loads, type_.int_type
        action.cell = cell
        action.origin = Operands(address)
        if self.alone_in is not None:
            pin_last_load(self.state, self.alone_in)
        return action

    def peek(self, type_: Scalar, address: Value, node: tree.Node) -> int | None:
        """What the next access will read, in a concrete run."""
        if not (isinstance(self.state, ConcreteState) and isinstance(address.term, int)):
            return None
        self.require_shared(address, node.span)
        return self.state.peek(address.term, type_.int_type, node.span)

    def loaded(self, action: Action, lvalue: typed.Indirect, node: tree.Node) -> Value:
        read: Term = terms.Read(action.id, action.int_type)
        read, operands = self.state.pinned(read) if self.state.is_concrete else read, (action.origin.address,)
        return Value(read, lvalue.type, Provenance.LOAD, node, operands, 1 << action.id, "", lvalue.marked, action.id)

    def stores(self, action: Action, type_: Scalar, result: Value, operand: Value, *compared: Value) -> None:
        """Make the action write `result`, which was computed from the operand and perhaps the old value."""
        action.written, action.data_loads = converted(result, type_), operand.loads
        if self.allocated:
            self.require_shared(result, action.span)
        action.compared_loads = compared[0].loads if compared else 0
        action.origin = Operands(action.origin.address, (operand, *compared), action.origin.call)

    def hand_over(self, value: Value) -> Value:
        if value.loads and self.detail is Detail.PROVENANCE:
            self.record = replace(self.record, handovers=(*self.record.handovers, value))
        return value

    def name(self, call: typed.PrimitiveCall, result: Value, variables: dict[typed.Variable, Value]) -> None:
        naming = Naming(call, result, len(self.state.actions), variables, dict(self.held))
        self.record = replace(self.record, namings=(*self.record.namings, naming))

    def cross(self, marked: bool) -> None:
        """Enter or leave a helper."""
        if not marked and self.detail is Detail.PROVENANCE:
            self.record = replace(self.record, boundaries=(*self.record.boundaries, len(self.state.actions)))

    def compared(self, comparison: Value) -> Value:
        if self.detail is Detail.PROVENANCE and any(
            each.loads and isinstance(each.type, Pointer) for each in comparison.operands
        ):
            entry = len(self.state.actions), comparison
            self.record = replace(self.record, comparisons=(*self.record.comparisons, entry))
        return comparison


def _unset_read(lvalue: typed.Indirect) -> Value:
    if not lvalue.copied:
        raise PathEnded(lvalue.syntax.span, Fault.UNINITIALIZED)
    return unset(lvalue.type, lvalue.syntax)


def _parameter_behind(pointer: Value | None, function: typed.Function) -> Value | None:
    """The parameter of the function that the pointer was computed from."""
    stack = [pointer] if pointer else []
    seen = set(stack)
    while stack:
        value = stack.pop()
        if value.step is Provenance.PARAMETER and value.function is function and local_addresses(value.term):
            return value
        stack += [each for each in value.operands if each not in seen]
        seen.update(value.operands)
    return None
