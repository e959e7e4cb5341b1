"""Runs a call of a primitive: which actions it makes, and what it returns."""

from __future__ import annotations

from collections.abc import Callable

from litmusgen.c import typed, types
from litmusgen.c.lowering.memory import ThreadMemory
from litmusgen.c.lowering.values import Provenance, Value, computed, constant, converted, passed
from litmusgen.c.primitives import EXTREMES, OperationKind
from litmusgen.c.types import Arithmetic
from litmusgen.ir import terms
from litmusgen.ir.program import Action, ActionKind, Order, Stop
from litmusgen.ir.symbolic import PathEnded

_KERNEL_MB = frozenset({"kernel", "mb"})
_FAILURE_TAGS = {
    **dict.fromkeys((OperationKind.TRYLOCK, OperationKind.LOCK), "lock-failed"),
    OperationKind.IS_LOCKED: "is-locked",
}
_MARKERS = {OperationKind.RCU_LOCK: ActionKind.RCU_LOCK, OperationKind.RCU_UNLOCK: ActionKind.RCU_UNLOCK}


class PrimitiveRun:
    def __init__(
        self, memory: ThreadMemory, call: typed.PrimitiveCall, value: Value, address: Value, expected: Value
    ) -> None:
        """The last three are the call's operands; one that it lacks is 0."""
        self.memory, self.state, self.call = memory, memory.state, call
        self.node, self.primitive = call.syntax, call.primitive
        self.value, self.address, self.expected = value, address, expected
        if call.target is not None:
            settled = memory.settled
            self.value, self.address, self.expected = settled(value), settled(address), settled(expected)

    def run(self) -> Value:
        result = _HANDLERS[self.primitive.kind](self)
        return self._constant(0) if result is None else result

    def _constant(self, number: int) -> Value:
        return constant(number, types.INT, self.node)

    @property
    def _target(self) -> typed.Indirect:
        assert self.call.target is not None
        return self.call.target

    def _access(self, kind: ActionKind, order: Order, tags: frozenset[str] | None = None) -> Action:
        action = self.memory.access(
            kind, order, self._target.type, self.address, self.node, tags or self.primitive.tags
        )
        action.primitive, action.origin.call = self.call.name, self.call
        return action

    def marker(self, kind: ActionKind, order: Order = Order.RELAXED, tags: frozenset[str] | None = None) -> Action:
        action = self.state.add(kind, order, self.node.span, tags or self.primitive.tags, id(self.call))
        action.primitive = self.call.name
        return action

    def _load(self, order: Order, tags: frozenset[str] | None = None) -> Value:
        return self.memory.loaded(self._access(ActionKind.LOAD, order, tags), self._target, self.node)

    def _store(self) -> None:
        self.memory.stores(
            self._access(ActionKind.STORE, self.primitive.order), self._target.type, self.value, self.value
        )
        if self.primitive.then_mb:
            self.marker(ActionKind.FENCE, Order.SEQ_CST, _KERNEL_MB)

    def _update(self, *compared: Value) -> tuple[Value, Value]:
        """Read and write atomically; return the old and the new value."""
        action = self._access(ActionKind.RMW, self.primitive.order)
        old, new = self.memory.loaded(action, self._target, self.node), self.value
        if self.call.arithmetic and self.primitive.operator in EXTREMES:
            given = converted(new, old.type)
            term = terms.select(self.call.arithmetic.apply(given, old.term), given, old.term, old.type.int_type)
            new = Value(
                term, old.type, Provenance.BINARY, self.node, (old, new), old.loads | new.loads, self.primitive.operator
            )
        elif self.call.arithmetic:
            new = computed(self.call.arithmetic, old, new, self.node)
            if self.primitive.operator == "~&":
                new.term = types.unary("~", new.term, new.type)
            new.term, new.type = converted(new, old.type), old.type
        self.memory.stores(action, old.type, new, self.value, *compared)
        return old, new

    def _modify(self) -> Value | None:
        old, new = self._update()
        if self.primitive.result in ("zero", "negative"):
            test = Arithmetic.of("==" if self.primitive.result == "zero" else "<", new.type, types.INT)
            return computed(test, new, self._constant(0), self.node)
        return {"old": old, "new": new}.get(self.primitive.result)

    def _attempt(self) -> Value | None:
        """Every primitive whose outcome depends on whether the old value is an expected one. For a lock that is 0."""
        kind, holder, expected = self.primitive.kind, self.call.expected, self.expected
        if kind is OperationKind.COMPARE_EXCHANGE:
            assert isinstance(holder, typed.Indirect)
            expected = self.memory.settled(self.memory.read(holder, self.expected))
        inputs = () if holder is None else (expected,)
        state, type_ = self.state, self._target.type
        wanted, found = converted(expected, type_), self.memory.peek(type_, self.address, self.node)
        if found is None:
            equal = kind is OperationKind.LOCK or state.choose()
        else:
            equal = found == wanted and (not self.primitive.weak or state.choose())
        succeeds = equal != (kind in (OperationKind.ADD_UNLESS, OperationKind.IS_LOCKED))
        if succeeds and kind is not OperationKind.IS_LOCKED:
            old, _ = self._update(*inputs)
        else:
            tag = "is-unlocked" if equal and kind is OperationKind.IS_LOCKED else _FAILURE_TAGS.get(kind, "rmw-failed")
            old = self._load(self.primitive.failure, self.primitive.tags - {"lock", "blocks"} | {tag})
        outcome = terms.apply("==" if equal else "!=", old.term, wanted, type_.int_type)
        if succeeds or not self.primitive.weak:
            state.assume(outcome)
        else:
            state.may_have_failed_by_chance(outcome)
        if not succeeds and kind is OperationKind.LOCK:
            raise PathEnded(self.node.span, stop=Stop.WAITS, polled=old.loads)
        if not succeeds and kind is OperationKind.COMPARE_EXCHANGE and isinstance(holder, typed.Indirect):
            self.memory.write(holder, self.expected, old, holder.syntax)
        result = self.primitive.result
        if result in ("old", "none"):
            return old if result == "old" else None
        return Value(
            int(succeeds == (result == "succeeded")),
            types.INT,
            Provenance.SUCCESS,
            self.node,
            (old, *inputs),
            old.loads,
        )

    def _mark(self) -> None:
        # A signal fence orders nothing between threads, whatever order it names.
        order = Order.RELAXED if "barrier" in self.primitive.tags else self.primitive.order
        self.marker(_MARKERS.get(self.primitive.kind, ActionKind.FENCE), order)

    def _synchronize(self) -> None:
        if self.call.target is not None:
            self._access(ActionKind.SRCU_SYNC, Order.RELAXED)
            return
        start = self.marker(ActionKind.GRACE_START)
        if self.primitive.kind is OperationKind.SYNCHRONIZE:  # the grace period of a callback ends in its own thread
            self.marker(ActionKind.GRACE_END).partner = start.id

    def _dependency(self) -> Value:
        return self.memory.hand_over(passed(self.value, self.value.type, Provenance.DEPENDENCY, self.node))

    def _compare_pointers(self) -> Value:
        assert self.call.arithmetic is not None
        return self.memory.compared(
            computed(self.call.arithmetic, self.value, self.expected, self.node, Provenance.POINTER_COMPARE)
        )


_HANDLERS: dict[OperationKind, Callable[[PrimitiveRun], Value | None]] = {
    **dict.fromkeys(OperationKind, PrimitiveRun._attempt),
    **dict.fromkeys((OperationKind.FENCE, *_MARKERS), PrimitiveRun._mark),
    **dict.fromkeys(
        (OperationKind.SYNCHRONIZE, OperationKind.RETIRE, OperationKind.SRCU_SYNCHRONIZE), PrimitiveRun._synchronize
    ),
    OperationKind.LOAD: lambda run: run._load(run.primitive.order),
    OperationKind.STORE: PrimitiveRun._store,
    OperationKind.MODIFY: PrimitiveRun._modify,
    OperationKind.KILL: lambda run: passed(run.value, run.value.type, Provenance.KILL, run.node),
    OperationKind.DEPENDENCY: PrimitiveRun._dependency,
    OperationKind.POINTER_COMPARE: PrimitiveRun._compare_pointers,
}
