"""What instructions do to shared memory, and what then depends on what. Assembly tests and compiled code share it.

The dependencies are herd7's, which for Arm are those of the Architecture Reference Manual, B2.3.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from litmusgen.assembly.data import ZERO, Datum, derived
from litmusgen.ir import terms
from litmusgen.ir.memory import NULL_PAGE
from litmusgen.ir.program import Action, ActionKind, Fault, Order
from litmusgen.ir.symbolic import PathEnded, SymbolicState
from litmusgen.ir.terms import ADDRESS, Term, apply, signed, unsigned
from litmusgen.records import shallow_copy
from litmusgen.source import NOWHERE

Tags = frozenset[str]
NO_TAGS: Tags = frozenset()


class DependencyRules(NamedTuple):
    """Where the architectures differ."""

    status_from_store: bool = False  # that of a store-exclusive that succeeds; it depends on the address too
    status_from_operands: bool = False  # whether it succeeds or not; the reserved address is one of them
    status_from_load: bool = False
    operand_is_address: bool = False  # that of an atomic operation holds up later stores as its address does


def atomic_operation(operator: str, old: Term, operand: Term, size: int) -> Term:
    """`operator` is one of a term's, or "&~", or "min" or "max" with "s" or "u" in front."""
    if operator == "&~":
        return apply("&", old, apply("^", operand, -1, unsigned(size)), unsigned(size))
    if operator[1:] not in ("min", "max"):
        return apply(operator, old, operand, unsigned(size))
    int_type = signed(size) if operator[0] == "s" else unsigned(size)
    return terms.select(
        apply("<" if operator[1:] == "min" else ">", old, operand, int_type), old, operand, unsigned(size)
    )


class Core:
    """One thread along one path."""

    def __init__(self, state: SymbolicState, rules: DependencyRules) -> None:
        self.state, self.rules = state, rules
        self.span = NOWHERE  # of the current instruction
        self.reservation: Action | None = None
        self._control_picks = 0

    def copy(self) -> Core:
        twin = shallow_copy(self)
        twin.state = self.state.copy()
        return twin

    def branch_on(self, condition: Datum) -> None:
        self.state.control |= condition.loads
        self._control_picks |= condition.picks

    def fence(self, tags: Tags) -> None:
        self.state.add(ActionKind.FENCE, Order.RELAXED, self.span, tags).control_picks = self._control_picks

    def access(self, kind: ActionKind, address: Datum, size: int, tags: Tags = NO_TAGS) -> Action:
        term = address.term
        if isinstance(term, int) and term < NULL_PAGE:  # what follows may be a trap, or nothing
            raise PathEnded(self.span, Fault.NULL)
        action = self.state.add(kind, Order.RELAXED, self.span, tags, size)
        action.address, action.int_type = term, unsigned(size)
        action.address_loads, action.address_picks, action.control_picks = (
            address.loads,
            address.picks,
            self._control_picks,
        )
        return action

    def loaded(self, action: Action) -> Datum:
        return Datum(terms.Read(action.id, action.int_type), 1 << action.id)

    def stored(self, action: Action, value: Datum) -> None:
        action.written = terms.cast(value.term, action.int_type)
        action.data_loads, action.data_picks = value.loads, value.picks

    def load(self, address: Datum, size: int, tags: Tags = NO_TAGS) -> Datum:
        return self.loaded(self.access(ActionKind.LOAD, address, size, tags))

    def store(self, address: Datum, size: int, value: Datum, tags: Tags = NO_TAGS) -> None:
        self.stored(self.access(ActionKind.STORE, address, size, tags), value)

    def unorder_pair(self) -> None:
        """The last two accesses are of one instruction, which does not order them."""
        first, second = self.state.actions[-2:]
        second.before = first.before

    def update(self, address: Datum, size: int, tags: Tags, new: Callable[[Datum], Datum]) -> Datum:
        """Returns the old value."""
        action = self.access(ActionKind.RMW, address, size, tags)
        self.stored(action, new(self.loaded(action)))
        if self.rules.operand_is_address:
            action.address_loads |= action.data_loads & action.before
        return self.loaded(action)

    def modify(self, address: Datum, size: int, tags: Tags, operator: str, operand: Datum) -> Datum:
        """As `atomic_operation`; "=" exchanges."""

        def new(old: Datum) -> Datum:
            return derived(atomic_operation(operator, old.term, operand.term, size), old, operand)

        return self.update(address, size, tags, (lambda _: operand) if operator == "=" else new)

    def compare_and_swap(self, address: Datum, size: int, tags: Tags, expected: Datum, new: Datum) -> Datum:
        """Arm's. A core has some freedom here, and only the choices that can show something more are tried."""
        state = self.state
        succeeds = state.choose()
        writes = succeeds or not state.choose()  # a failure may store the old value, for a later load to read early
        kind = ActionKind.RMW if writes else ActionKind.LOAD
        action = self.access(kind, address, size, tags if writes else tags - {"L"})
        old = self.loaded(action)
        state.assume(apply("==" if succeeds else "!=", old.term, expected.term, action.int_type))
        if writes:
            self.stored(action, (new if succeeds else Datum(old.term)).picked_by(old).picked_by(expected))
        # After a success, the result may come from the register that was compared, and then the load only picks it.
        if succeeds and (not expected.loads | expected.picks or state.choose()):
            return derived(terms.cast(expected.term, action.int_type), expected).picked_by(old)
        return old

    def load_exclusive(self, address: Datum, size: int, tags: Tags) -> Datum:
        self.reservation = self.access(ActionKind.LOAD, address, size, tags)
        return self.loaded(self.reservation)

    def store_exclusive(self, address: Datum, size: int, value: Datum, tags: Tags) -> Datum:
        """Returns 1 if it failed. It may at any time, and must unless it matches its load and nobody wrote since."""
        load, self.reservation, rules = self.reservation, None, self.rules
        sources = [ZERO]
        if rules.status_from_operands:
            value = derived(value.term, value, Datum(0, load.address_loads if load else 0))
            sources += [value, address]
        if rules.status_from_load and load:
            sources.append(self.loaded(load))
        if not (load and load.int_type.size == size and self.state.choose() and self._is_at(load, address)):
            if load and load.int_type.size == size:
                self.state.may_have_failed_by_chance(apply("!=", load.address or 0, address.term, ADDRESS))
            return derived(1, *sources)
        action = self.access(ActionKind.STORE, address, size, tags)
        action.partner = load.id
        self.stored(action, value)
        return derived(0, *sources, *([Datum(0, 1 << action.id), address] if rules.status_from_store else []))

    def _is_at(self, load: Action, address: Datum) -> bool:
        return self.state.decide(apply("==", load.address or 0, address.term, ADDRESS))
