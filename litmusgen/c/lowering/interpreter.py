"""Executes one thread's control-flow graphs symbolically, along one path at a time; see `ir.symbolic`.

All of the thread is in its frames and its memory, so it can be copied between any two instructions. A slot or a
field of a frame holds only values that never change, so a copy is shallow.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Sequence
from functools import partial, reduce
from operator import or_
from typing import Any, NamedTuple, Self

from litmusgen import limits
from litmusgen.c import tree, typed, types
from litmusgen.c.library import Service
from litmusgen.c.lowering import cfg
from litmusgen.c.lowering.calls import PrimitiveRun
from litmusgen.c.lowering.liveness import liveness
from litmusgen.c.lowering.loops import LoopState
from litmusgen.c.lowering.memory import Activation, ThreadMemory
from litmusgen.c.lowering.services import ServiceRun, ThreadEnded
from litmusgen.c.lowering.values import LOCAL, Detail, Provenance, Value, computed, constant, converted, passed
from litmusgen.c.primitives import PURE, OperationKind
from litmusgen.c.types import Arithmetic
from litmusgen.errors import UnsupportedError
from litmusgen.ir import terms
from litmusgen.ir.concrete import ConcreteState
from litmusgen.ir.idling import Head, end_if_idle
from litmusgen.ir.memory import STRIDE
from litmusgen.ir.program import ActionKind, Fault, Order, Path
from litmusgen.ir.symbolic import NotMergeable, PathEnded, Redundant
from litmusgen.ir.terms import Term
from litmusgen.records import entity, replace, shallow_copy

_CALL_DEPTH, _QUIET_CALL_DEPTH = 16, 256  # the second is for calls between which nothing happens
_RETIRE = OperationKind.RETIRE  # naming a member of an enumeration is slow
_RECENT = 4  # a turn counts as the possible end of a retry if one of this many actions before it is atomic


@entity
class _Join:
    position: int
    control: int  # what it is again from there on
    outer: _Join | None


class _Strand(NamedTuple):
    position: int
    before: int
    control: int
    join: _Join | None
    waiting_at: cfg.Yield | None = None
    asleep: bool = False  # it let a later access go first, so it has to wait for a call, or the path is a repeat


@entity
class _Frame:
    graph: cfg.FlowGraph
    slots: list[Any]
    call: typed.Call | None  # None for the thread or a callback
    control: int  # of the caller
    progress: int  # of the path on entry
    position: int = 0
    join: _Join | None = None
    strands: tuple[_Strand, ...] = ()  # those that are not running


@entity
class _Callback:
    call: typed.PrimitiveCall
    argument: Value
    start: int  # of its grace period


class ThreadInterpreter:
    def __init__(self, graphs: cfg.FlowGraphs, thread: typed.Function, memory: ThreadMemory, unroll: int) -> None:
        self.graphs, self.memory, self.state, self.unroll = graphs, memory, memory.state, unroll
        self.frames: list[_Frame] = []
        self.callbacks: tuple[_Callback, ...] = ()
        self.called_back = 0
        self.registers: dict[str, Term] | None = None  # once the thread itself has ended
        self._enter(thread, (), None, thread.syntax)

    def copy(self) -> Self:
        twin = shallow_copy(self)
        twin.memory = self.memory.copy()
        twin.state = twin.memory.state
        twin.frames = [
            _Frame(f.graph, f.slots[:], f.call, f.control, f.progress, f.position, f.join, f.strands)
            for f in self.frames
        ]
        twin.frame = twin.frames[-1] if twin.frames else self.frame
        return twin

    def advance(self) -> bool:
        while self.frames or self._start_callback():
            try:
                self._step()
            except ThreadEnded:
                self.frames, self.registers, self.memory.calls = [], {}, ()
            except PathEnded as end:
                if self.registers is None:
                    raise
                self.state.ends, self.frames, self.memory.calls = (*self.state.ends, end), [], ()
            if self.state.decided and self.frames:
                return False
        return True

    def path(self) -> Path:
        path = self.state.path(self.registers or {})
        path.origin = self.memory.record
        return path

    def _step(self) -> None:
        frame = self.frame
        self.state.numbering.step()
        if frame.join is not None and frame.join.position == frame.position:
            self.state.control, frame.join = frame.join.control, frame.join.outer
        operation, target, operands = frame.graph.instructions[frame.position]
        frame.position += 1
        slots, handler = frame.slots, _HANDLERS[type(operation)]
        if len(operands) == 1:
            slots[target] = handler(self, operation, slots[operands[0]])
        else:
            slots[target] = handler(self, operation, *map(slots.__getitem__, operands))

    # Values

    def _read_local(self, node: typed.Local) -> Value:
        value = self._held(node.variable, node.syntax, node.discarded)
        if value.step is Provenance.UNSET:
            if not node.discarded:
                raise PathEnded(node.syntax.span, Fault.UNINITIALIZED)
            return constant(0, node.type, node.syntax)
        return value if value.type == node.type else replace(value, term=converted(value, node.type), type=node.type)

    def _shared(self, variable: typed.Variable, node: tree.Node) -> tuple[typed.Indirect, Value]:
        """A scalar that other threads can reach, with its address."""
        type_, start = types.value_type(variable.type), typed.LocalAddress(node, types.Pointer(variable.type), variable)
        address = self.frame.slots[self.frame.graph.variables[variable]]
        return typed.Indirect(node, type_, start, type_, variable.marked), address

    def _held(self, variable: typed.Variable, node: tree.Node, may_be_unset: bool = False) -> Value:
        value: Value = self.frame.slots[self.frame.graph.variables[variable]]
        if variable.escapes and variable in self.memory.runtime.shared:
            lvalue, address = self._shared(variable, node)
            lvalue.copied = may_be_unset
            return self.memory.read(lvalue, address)
        if variable.escapes and isinstance(value.term, int):
            return self.memory.fetch(value.term) or constant(0, types.value_type(variable.type), value.node)
        return value

    def _set(self, variable: typed.Variable, value: Value, node: tree.Node) -> None:
        slot = self.frame.graph.variables[variable]
        if variable.escapes and variable in self.memory.runtime.shared:
            if not (isinstance(node, tree.Declaration) and node.initializer is None and value.term == 0):
                self.memory.write(*self._shared(variable, node), value, node)
        elif variable.escapes:
            self.memory.hold(self.frame.slots[slot].term, value)
        else:
            self.frame.slots[slot] = value

    def _assign(self, node: typed.Assign, value: Value, address: Value | None = None) -> Value:
        target, memory, syntax, old = node.target, self.memory, node.syntax, value
        if isinstance(target, typed.Local):
            if node.arithmetic:
                value = self._arithmetic(node.arithmetic, old := self._read_local(target), value, syntax)
            variable = target.variable
            held = new = memory.hand_over(passed(value, target.type, LOCAL, syntax, variable.name, variable.marked))
            if variable.type is not new.type and (own := types.value_type(variable.type)) != new.type:
                held = replace(new, term=converted(new, own), type=own)
            self._set(variable, held, syntax)
            return old if node.postfix else new
        assert address is not None
        if node.arithmetic and target.order is Order.SEQ_CST:
            value = memory.settled(value)
            action = memory.operate(ActionKind.RMW, target, address, syntax)
            old = memory.loaded(action, target, syntax)
            new = passed(computed(node.arithmetic, old, value, syntax), target.type, Provenance.CAST, syntax)
            memory.stores(action, target.type, new, value)
            self._arithmetic(node.arithmetic, old, value, syntax, wraps=True)
        else:
            if node.arithmetic:
                value = self._arithmetic(node.arithmetic, old := memory.read(target, address), value, syntax)
            new = memory.write(target, address, value, syntax)
        return old if node.postfix else new

    def _initialize(self, node: typed.Initialize, *values: Value) -> None:
        slot = self.frame.graph.variables[node.variable]
        if not node.variable.in_memory:
            self.frame.slots[slot] = self.frame.graph.slots[slot]
            return
        start = self.frame.slots[slot]
        address, syntax = start.term, node.syntax
        if node.variable in self.memory.runtime.shared:
            given = dict(zip(node.offsets, values, strict=True))
            is_set = isinstance(syntax, tree.Declaration) and syntax.initializer is not None
            for part in types.parts_of(node.variable.type) if is_set else ():
                place = typed.Indirect(
                    syntax, part.type, typed.LocalAddress(syntax, start.type, node.variable), part.type
                )
                value = given.get(part.offset) or constant(0, part.type, syntax)
                self.memory.write(
                    place, constant(address + part.offset, types.Pointer(part.type), syntax), value, syntax
                )
            return
        self.memory.clear(address, syntax)
        for offset, value in zip(node.offsets, values, strict=True):
            self.memory.initialize(address, offset, value, node.syntax)

    def _arithmetic(
        self, arithmetic: Arithmetic, left: Value, right: Value, node: tree.Node, wraps: bool = False
    ) -> Value:
        if (
            self.graphs.is_program
            and not wraps
            and self.state.suppose(types.overflows(arithmetic, left.term, right.term))
        ):
            raise PathEnded(node.span, Fault.SIGNED_OVERFLOW)
        for hazard, fault in arithmetic.hazards(left.term, right.term):
            if self.state.decide(hazard):
                raise PathEnded(node.span, fault)
        result = computed(
            arithmetic, left, right, node, Provenance.INDEX if isinstance(node, tree.Index) else Provenance.BINARY
        )
        if arithmetic.is_scaled and result.term != (left.term if arithmetic.scales[0] == 1 else right.term):
            self.memory.record = replace(self.memory.record, steps_pointer=True)
        return self.memory.compared(result) if arithmetic.operator in types.RELATIONAL else result

    def _unary(self, node: typed.Unary, operand: Value) -> Value:
        if node.operator == "-" and self.graphs.is_program:
            self._arithmetic(
                Arithmetic.of("-", node.type, node.type), constant(0, node.type, node.syntax), operand, node.syntax
            )
        term = types.unary(node.operator, operand.term, node.type)
        return Value(term, node.type, Provenance.UNARY, node.syntax, (operand,), operand.loads, node.operator)

    def _cast(self, node: typed.Cast, operand: Value) -> Value:
        if node.written:
            return passed(operand, node.type, Provenance.CAST, node.syntax)
        return replace(operand, term=converted(operand, node.type), type=node.type)

    def _field(self, node: typed.FieldAddress, base: Value) -> Value:
        term = terms.apply("+", base.term, node.offset, terms.ADDRESS)
        return Value(term, node.type, Provenance.MEMBER, node.syntax, (base,), base.loads, node.name)

    def _logical(self, node: typed.Logical, left: Value, right: Value | None = None) -> Value:
        # The result counts as computed from the left operand too: unoptimized code need not branch for it.
        if right is None:
            return Value(
                terms.is_true(left.term), types.INT, Provenance.LOGICAL, node.syntax, (left,), left.loads, node.operator
            )
        loads = left.loads | right.loads
        return Value(
            terms.is_true(right.term), types.INT, Provenance.LOGICAL, node.syntax, (left, right), loads, node.operator
        )

    def _conditional(self, node: typed.Conditional, condition: Value, chosen: Value) -> Value:
        return Value(
            converted(chosen, node.type), node.type, Provenance.SELECT, node.syntax, (chosen, condition), chosen.loads
        )

    def _comma(self, node: typed.Comma, left: Value, right: Value) -> Value:
        return Value(right.term, right.type, Provenance.COMMA, node.syntax, (right, left), right.loads)

    def _thread_number(self, node: typed.ThreadNumber) -> Value:
        if self.registers is not None:
            raise UnsupportedError(f"{node.syntax.span.where}: a thread-local variable in a callback")
        return constant(self.state.thread, node.type, node.syntax)

    def _own_copy(self, node: typed.OwnCopy) -> Value:
        return constant(
            self.memory.runtime.own_copy(self.state.thread, node.name, node.syntax.span), node.type, node.syntax
        )

    def _service(self, node: typed.ServiceCall, *arguments: Value) -> Value:
        if self.state.tentative:
            raise NotMergeable
        if node.service is Service.FINISH:
            self._expire(self.frames, node.syntax)
        # A wrapper around malloc returns `void *`, and only its caller knows what for.
        calls = (frame.call for frame in reversed(self.frames) if frame.call)
        wrappers = itertools.takewhile(lambda call: call.type == types.Pointer(types.VOID), calls)
        element = node.element or next((call.element for call in wrappers if call.element), None)
        if node.service in cfg.SILENT_SERVICES:
            return ServiceRun(self.memory, node).run(arguments, element)
        return self._as_call(partial(ServiceRun(self.memory, node).run, arguments, element))

    def _as_call(self, run: Callable[[], Value]) -> Value:
        self._order_strands()
        result = run()
        self._order_strands()
        return result

    def _primitive(self, node: typed.PrimitiveCall, value: Value, address: Value, expected: Value) -> Value:
        if node.primitive.kind is not _RETIRE:
            run = PrimitiveRun(self.memory, node, value, address, expected).run
            result = self._as_call(run) if self.graphs.is_program and node.primitive.kind not in PURE else run()
            if node.named and self.memory.detail is Detail.PROVENANCE:
                frame = self.frame
                self.memory.name(
                    node, result, {each: frame.slots[slot] for each, slot in frame.graph.variables.items()}
                )
            return result
        # No dependency leads into another thread.
        argument = constant(self.state.unmerged(value.term), value.type, node.syntax)
        result = PrimitiveRun(self.memory, node, value, address, expected).run()
        self.callbacks += (_Callback(node, argument, self.state.actions[-1].id),)
        return result

    # Calls

    def _call(self, node: typed.Call, *arguments: Value) -> None:
        busy = len({frame.progress for frame in self.frames})
        if (busy > _CALL_DEPTH and not self.state.is_concrete) or len(self.frames) > _QUIET_CALL_DEPTH:
            raise PathEnded(node.syntax.span)
        self._sequence(node.function)
        self._enter(node.function, arguments, node, node.syntax)

    def _sequence(self, helper: typed.Function) -> None:
        if self.graphs.of(helper).touches_memory:
            self._order_strands()

    def _order_strands(self) -> None:
        """A call that touches memory comes after all that other strands have done, and before all that they do next."""
        state = self.state
        if state.is_concrete:
            state.before = (1 << len(state.actions)) - 1
        else:
            state.before = sum(1 << each.id for each in state.actions if each.thread == state.thread)
        self.frame.strands = tuple(each._replace(before=state.before, asleep=False) for each in self.frame.strands)

    def _enter(
        self, function: typed.Function, arguments: Sequence[Value], call: typed.Call | None, node: tree.Node
    ) -> None:
        graph, memory, state = self.graphs.of(function), self.memory, self.state
        self.frame = _Frame(graph, graph.slots[:], call, state.control, state.uncertainty + len(state.actions))
        self.frames.append(self.frame)
        for slot, value in graph.opening.items():
            self.frame.slots[slot] = value
        if function.syntax.returns:
            memory.calls += (Activation(function, node),)
        for variable in graph.in_memory:
            self.frame.slots[graph.variables[variable]] = memory.allocate(variable, node)
        for parameter, argument in zip(function.parameters, arguments, strict=False):
            value = passed(
                argument, types.value_type(parameter.type), Provenance.PARAMETER, node, parameter.name, parameter.marked
            )
            value.function = function
            self._set(parameter, memory.hand_over(value), node)
        if function.syntax.returns:
            memory.cross(any(parameter.marked for parameter in function.parameters))

    def _return(self, node: typed.Jump, value: Value) -> Value:
        function = self.frame.graph.function
        result = passed(
            value,
            function.returns or types.INT,
            Provenance.RETURN,
            node.syntax,
            function.syntax.name,
            function.syntax.marked,
        )
        result.function = function
        return self.memory.hand_over(result) if function.syntax.returns else result

    def _exit(self, _: cfg.Exit) -> None:
        frame = self.frames.pop()
        function, call = frame.graph.function, frame.call
        if function.syntax.returns is None:  # a thread's locals live on, for its callbacks
            self.registers = {name: self._held(each, function.syntax).term for name, each in function.registers.items()}
            return
        result = frame.slots[frame.graph.result]
        if result is not None and result.step is Provenance.UNSET:
            if call and not call.discarded:
                raise PathEnded(call.syntax.span, Fault.UNINITIALIZED)
            result = None
        self._expire([frame], call.syntax if call else function.syntax)
        for variable in frame.graph.in_memory:
            if variable not in self.memory.runtime.shared:
                self.memory.free(frame.slots[frame.graph.variables[variable]].term)
        self.memory.calls = self.memory.calls[:-1]
        self.memory.cross(function.syntax.marked)
        if call is not None:
            self.frame, self.state.control = self.frames[-1], frame.control
            target = self.frame.graph.instructions[self.frame.position - 1].target
            self.frame.slots[target] = result or constant(0, call.type, call.syntax)
            self._sequence(function)

    def _expire(self, frames: Sequence[_Frame], node: tree.Node) -> None:
        """Ends the lives of their shared locals. Those of `main` last as long as the program."""
        shared = self.memory.runtime.shared
        for frame in frames if shared else ():
            for variable, slot in frame.graph.variables.items():
                if variable in shared and frame.graph.function.syntax.name != "main":
                    self.memory.sweep(frame.slots[slot].term, frame.slots[slot], "expire", node)

    def _start_callback(self) -> bool:
        """Callbacks come last on the path, so that a fault in one cuts off nothing of its caller."""
        state = self.state
        while not self.frames and self.called_back < len(self.callbacks):
            callback = self.callbacks[self.called_back]
            call, argument, start = callback.call, callback.argument, callback.start
            if self.called_back == limits.UNROLL:  # they go on queueing one another
                raise PathEnded(call.syntax.span)
            self.called_back += 1
            state.thread, state.before, state.control, state.awaited = state.numbering.callback_thread(start), 0, 0, 0
            PrimitiveRun(self.memory, call, argument, argument, argument).marker(ActionKind.GRACE_END).partner = start
            if call.callback:
                self._enter(call.callback, (argument,), None, call.syntax)
        return bool(self.frames)

    # Branches and loops

    def _branch(self, branch: cfg.Branch, condition: Value) -> Value:
        frame, state = self.frame, self.state
        if frame.join is None or frame.join.position != branch.join:
            frame.join = _Join(branch.join, state.control, frame.join)
        state.control |= condition.loads
        may_merge = branch.loop is None and self.memory.detail is not Detail.PROVENANCE
        if may_merge and state.known(condition.term) is None and self._merge(branch, condition):
            return condition
        term = state.unmerged(condition.term)
        if not state.decide(term, state.exact_loads(condition.loads, 0), condition):
            frame.position = branch.otherwise.position
        if branch.loop is not None and frame.slots[branch.loop]:
            frame.slots[branch.loop] = frame.slots[branch.loop].tested(condition)
        return condition

    def _arm(self, branch: cfg.Branch, condition: Value, taken: bool) -> Self:
        """A copy that has run one arm as far as the join. Raises `NotMergeable`."""
        arm = self.copy()
        frame = arm.frame
        arm.state.tentative = True
        arm.state.facts.add((terms.is_true if taken else terms.is_false)(condition.term))
        frame.slots[frame.graph.instructions[frame.position - 1].target] = condition
        if not taken:
            frame.position = branch.otherwise.position
        while arm.frame is not frame or frame.position != branch.join:
            arm._step()
        return arm

    def _merge(self, branch: cfg.Branch, condition: Value) -> bool:
        """Run both arms and go on from their join, if neither makes an action or a choice."""
        frame, state, memory, truth = self.frame, self.state, self.memory, terms.is_true(condition.term)

        def either(first: Value | None, second: Value | None, absent_is_zero: bool) -> Value | None:
            if first is second or (not absent_is_zero and not (first and second)):
                return first or second
            like = first or second
            assert like is not None
            first, second = (each or constant(0, like.type, like.node) for each in (first, second))
            if Provenance.UNSET in (first.step, second.step):
                if first.step is not second.step:
                    raise NotMergeable
                return first
            if first.term != second.term and not (memory.is_shared(first) and memory.is_shared(second)):
                raise NotMergeable
            term = terms.select(truth, first.term, second.term, like.type.int_type, terms.PHI)
            return Value(
                term, like.type, Provenance.MERGE, like.node, (), state.either_loads(truth, first.loads, second.loads)
            )

        try:
            then, otherwise = self._arm(branch, condition, True), self._arm(branch, condition, False)
            # A dead local that only one arm sets is no reason to fork.
            live = liveness(frame.graph).before[branch.join] if self.graphs.is_program else -1
            slots = {
                at: either(then.frame.slots[at], otherwise.frame.slots[at], at == frame.graph.result)
                for at in frame.graph.merged
                if live >> at & 1
            }
            first, second = then.memory.held, otherwise.memory.held
            held = {
                address: value
                for address in first | second
                if (value := either(first.get(address), second.get(address), True))
            }
        except (NotMergeable, PathEnded):
            return False
        for slot, value in slots.items():
            frame.slots[slot] = value
        frame.position, memory.held = branch.join, held
        memory.allocated = max(then.memory.allocated, otherwise.memory.allocated)
        state.awaited |= state.either_loads(truth, then.state.awaited, otherwise.state.awaited)
        # A machine still branches here.
        inner = (each.loads for arm in (then, otherwise) for each in arm.state.assumptions[len(state.assumptions) :])
        state.assume(1, reduce(or_, inner, state.exact_loads(condition.loads, 0) | terms.reads_of(truth)))
        return True

    def _goto(self, goto: cfg.Goto) -> None:
        self.frame.position = goto.label.position

    def _loop_point(self, point: cfg.LoopPoint) -> None:
        slots, state, loop = self.frame.slots, self.state, point.loop
        if point.point == "enter" or slots[point.slot] is None:  # a goto may lead into a loop
            slots[point.slot] = LoopState(
                self.unroll, state.control, loop.condition is None or isinstance(loop.condition, typed.Constant)
            )
        if point.point == ("turn" if loop.tests_last else "head") and not _runs_once(loop):
            self._start_turn(point)
        if point.point == "head" or (point.point == "enter" and loop.tests_last):
            values = {slot: slots[slot] for slot in self.frame.graph.variables.values()} | self.memory.held
            constants = {place: value.term for place, value in values.items() if isinstance(value.term, int)}
            slots[point.slot] = slots[point.slot].at_head(state, constants)
        elif point.point == "turn":
            slots[point.slot] = slots[point.slot].turned(loop.span, state.is_concrete)
        elif point.point == "leave" and slots[point.slot].waits:
            state.awaited |= state.control & ~slots[point.slot].control

    def _start_turn(self, point: cfg.LoopPoint) -> None:
        frame, state, memory = self.frame, self.state, self.memory
        values = self._live_values([frame])
        terms_: dict[Hashable, Term | None] = {place: value.term for place, value in values.items()}
        if memory.detail is not Detail.VALUES:  # an equal value from another load of the source orders other things
            sites = {action.id: hash(action.span) for action in state.actions}
            for place, value in values.items():
                terms_[place, "loads"] = sum({sites.get(each, each) for each in terms.bits_of(value.loads)})
        loop, now = frame.slots[point.slot], Head(len(state.actions), terms_, memory.objects)
        retries = bool(loop.start) and end_if_idle(state, loop.start, now, point.loop.span, memory.runtime.hidden_locks)
        frame.slots[point.slot] = replace(loop, start=now, retries=retries)
        if isinstance(state, ConcreteState) and any(each.order is not Order.PLAIN for each in state.actions[-_RECENT:]):
            live = frozenset((place, each.term) for place, each in self._live_values(self.frames).items())
            if not any(each.strands for each in self.frames):
                places = tuple((each.graph, each.position) for each in self.frames)
                state.heads += ((len(state.actions), (places, live, memory.objects)),)

    def _live_values(self, frames: Sequence[_Frame]) -> dict[Hashable, Value]:
        """What these frames may still read, and what all private locals in memory hold unless it is dead."""
        found: dict[Hashable, Value] = {}
        dead = set()
        for depth, frame in enumerate(frames):
            live = liveness(frame.graph).before[frame.position]
            dead |= {
                frame.slots[slot].term
                for each, slot in frame.graph.variables.items()
                if each.in_memory and not live >> slot & 1
            }
            for slot in terms.bits_of(live):
                if (
                    isinstance(value := frame.slots[slot], Value)
                    and value is not frame.graph.slots[slot]
                    and value.term != 0
                ):
                    found[depth, slot] = value
        held = self.memory.held.items()
        return found | {address: value for address, value in held if address & -STRIDE not in dead and value.term != 0}

    # Unsequenced operands

    def _fork(self, fork: cfg.Fork) -> tuple[int, int]:
        """Its slot holds how many strands have still to end, and the actions of those that have."""
        frame, state = self.frame, self.state
        others = (_Strand(label.position, state.before, state.control, frame.join) for label in fork.strands[1:])
        frame.strands = (*others, *frame.strands)
        return len(fork.strands), 0

    def _end_strand(self, end: cfg.EndStrand) -> None:
        running, before = self.frame.slots[end.fork]
        self.state.before |= before
        self.frame.slots[end.fork] = running - 1, self.state.before
        if running == 1:
            self.frame.position = end.after.position
        else:
            self._resume()

    def _yield(self, point: cfg.Yield) -> None:
        frame, state = self.frame, self.state
        frame.strands += (_Strand(frame.position, state.before, state.control, frame.join, point),)
        self._resume()

    def _resume(self) -> None:
        """First each strand that has not reached a yield, then any one."""
        frame, state = self.frame, self.state
        strands = list(frame.strands)
        chosen = next((each for each in strands if each.waiting_at is None), None)
        if chosen is None:
            awake = [each for each in strands if not each.asleep]
            if not awake:
                raise Redundant
            chosen = next(each for each in awake if each is awake[-1] or state.choose())
            for passed_over in awake[: awake.index(chosen)]:
                if passed_over.waiting_at and not passed_over.waiting_at.is_call:
                    strands[strands.index(passed_over)] = passed_over._replace(asleep=True)
        strands.remove(chosen)
        frame.strands = tuple(strands)
        frame.position, state.before, state.control, frame.join = chosen[:4]

    def _footprint(
        self, footprint: cfg.Footprint, address: Value, *others: tuple[Term, int] | None
    ) -> tuple[Term, int]:
        lvalue = footprint.lvalue
        in_register = isinstance(lvalue, typed.Local) and not lvalue.variable.escapes
        start, size = 0 if in_register else address.term, lvalue.type.int_type.size  # one is paired only with itself
        if isinstance(lvalue, typed.Indirect) and lvalue.bits:
            raise UnsupportedError(
                f"{lvalue.syntax.span.where}: a bit-field in an expression with several side effects"
            )
        for other, other_size in filter(None, others):
            gap = terms.apply("+", terms.apply("-", start, other, terms.ADDRESS), size - 1, terms.ADDRESS)
            if self.state.decide(terms.apply("<", gap, size + other_size - 1, terms.ADDRESS)):
                raise PathEnded(lvalue.syntax.span, Fault.UNSEQUENCED)
        return start, size

    def _forget(self, forget: cfg.Forget) -> None:
        for slot in forget.slots:
            self.frame.slots[slot] = None


def _runs_once(loop: cfg.Cycle) -> bool:
    """As the `do ... while (0)` of a macro does."""
    return isinstance(loop.condition, typed.Constant) and not loop.condition.value


_HANDLERS: dict[type, Callable[..., object]] = {
    typed.OwnCopy: ThreadInterpreter._own_copy,
    typed.ServiceCall: ThreadInterpreter._service,
    typed.Local: ThreadInterpreter._read_local,
    typed.Indirect: lambda self, node, address: self.memory.read(node, address),
    typed.ThreadNumber: ThreadInterpreter._thread_number,
    typed.Assign: ThreadInterpreter._assign,
    typed.Initialize: ThreadInterpreter._initialize,
    typed.Binary: lambda self, node, left, right: self._arithmetic(node.arithmetic, left, right, node.syntax),
    typed.Unary: ThreadInterpreter._unary,
    typed.Cast: ThreadInterpreter._cast,
    typed.FieldAddress: ThreadInterpreter._field,
    typed.Logical: ThreadInterpreter._logical,
    typed.Conditional: ThreadInterpreter._conditional,
    typed.Comma: ThreadInterpreter._comma,
    typed.PrimitiveCall: ThreadInterpreter._primitive,
    typed.Call: ThreadInterpreter._call,
    typed.Jump: ThreadInterpreter._return,
    cfg.Exit: ThreadInterpreter._exit,
    cfg.Branch: ThreadInterpreter._branch,
    cfg.Goto: ThreadInterpreter._goto,
    cfg.LoopPoint: ThreadInterpreter._loop_point,
    cfg.Fork: ThreadInterpreter._fork,
    cfg.EndStrand: ThreadInterpreter._end_strand,
    cfg.Yield: ThreadInterpreter._yield,
    cfg.Footprint: ThreadInterpreter._footprint,
    cfg.Forget: ThreadInterpreter._forget,
}
