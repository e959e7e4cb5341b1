"""How actions look to a model: which events each becomes, and which named sets they are in.

The vocabularies are herd7's. C's and the kernel's each read the other dialect by the usual correspondence.
Machine instructions name their own sets through their tags.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from litmusgen.cat.graph import Model, Sort, set_name
from litmusgen.errors import UnsupportedError
from litmusgen.ir.program import Action, ActionKind, Order, Program, all_actions

_C_ORDERS = {
    Order.RELAXED: "RLX",
    Order.CONSUME: "CON",
    Order.ACQUIRE: "ACQ",
    Order.RELEASE: "REL",
    Order.ACQ_REL: "ACQ_REL",
    Order.SEQ_CST: "SC",
    Order.LOAD_STORE: "LOAD_STORE",
    Order.LOAD_LOAD: "LOAD_LOAD",
    Order.FULL: "ACQ_REL",
}
_C_MARKERS = {
    ActionKind.RCU_LOCK: "RCU_LOCK",
    ActionKind.RCU_UNLOCK: "RCU_UNLOCK",
    ActionKind.GRACE_START: "GRACE_START",
    ActionKind.GRACE_END: "GRACE_END",
    ActionKind.SRCU_SYNC: "SRCU_SYNC",
}
_C_TAGS = {
    "dependent-release": "DEPENDENT_RELEASE",
    "callback": "CALLBACK",
    "reduction": "REDUCTION",
    "srcu-lock": "SRCU_LOCK",
    "srcu-unlock": "SRCU_UNLOCK",
}
C_SETS = frozenset({"A", "NA", *_C_ORDERS.values(), *_C_MARKERS.values(), *_C_TAGS.values()})
_KERNEL_TAGS = frozenset(
    {"mb", "rmb", "wmb", "barrier", "noreturn", "srcu-lock", "srcu-unlock", "before-atomic"}
    | {"after-atomic", "after-spinlock", "after-unlock-lock", "after-srcu-read-unlock"}
)
_KERNEL_MARKERS = {
    ActionKind.RCU_LOCK: "Rcu-lock",
    ActionKind.RCU_UNLOCK: "Rcu-unlock",
    ActionKind.GRACE_START: "Sync-rcu",
}
_LOCK_ACCESSES = {"unlock": "UL", "lock-failed": "LF", "is-locked": "RL", "is-unlocked": "RU"}
_LKMM_V2 = {name: name.upper() for name in ("Once", "Acquire", "Release", "Noreturn", "Mb")}  # since Linux 6.15
KERNEL_SETS = frozenset(_LKMM_V2.values()) | frozenset(
    {"Once", "Acquire", "Release", "Sync-srcu", "LKR", "LKW", *_KERNEL_MARKERS.values(), *map(set_name, _KERNEL_TAGS)}
)
_COMMON_SETS = ("R", "W", "M", "F", "IW", "FW", "RMW", "LK", "LS", *_LOCK_ACCESSES.values())
_DIRECTIONS = ("r", "w", "rw")
_ARM_OPTIONS = ("SY", "LD", "ST", *(domain + kind for domain in ("ISH", "OSH", "NSH") for kind in ("", "LD", "ST")))
# The sets by which a model is known for one of an architecture. `A` and `X` belong to several.
ARCHITECTURE_SETS = {
    "armv8": {"Q", "L", "NoRet", "ISB", *(f"{name}.{option}" for name in ("DMB", "DSB") for option in _ARM_OPTIONS)},
    "riscv": {"Acq", "Rel", "AcqRel", "Sc", "AMO", "Fence.i", "Fence.tso"}
    | {f"Fence.{before}.{after}" for before in _DIRECTIONS for after in _DIRECTIONS},
    "power": {"SYNC", "LWSYNC", "EIEIO", "ISYNC"},
    "x86": {"MFENCE", "LFENCE", "SFENCE"},
}
_RELATIONS = ("po", "rf", "co", "fr", "loc", "int", "ext", "rmw", "amo", "addr", "data", "ctrl", "grace", "reader")
_RELATIONS_OF_MACHINES = ("addr-pick", "data-pick", "ctrl-pick", "other-pieces", "same-instance")
BASE_NAMES = dict.fromkeys(
    frozenset({"X", *_COMMON_SETS}).union(C_SETS, KERNEL_SETS, *ARCHITECTURE_SETS.values()), Sort.SET
) | dict.fromkeys(_RELATIONS + _RELATIONS_OF_MACHINES, Sort.RELATION)

Sets = frozenset[str]  # an event reads if it is in R, and writes if it is in W


_Events = Callable[[Action, frozenset[str]], list[Sets]]


class Vocabulary(NamedTuple):
    events: _Events  # in program order, given the names the model uses
    split_rmw: bool
    rmw_in_po: bool = True  # in herd7, po does not relate the events of one instruction


def _sets(*names: str) -> Sets:
    return frozenset(names) | ({"M"} if "R" in names or "W" in names else set())


def _remembered(events: _Events) -> _Events:
    """Only an error says more of the action than is in the key."""
    known: dict[tuple[object, ...], list[Sets]] = {}

    def remembered(action: Action, mentioned: frozenset[str]) -> list[Sets]:
        if (key := (action.kind, action.order, action.tags, mentioned)) not in known:
            known[key] = events(action, mentioned)
        return known[key]

    return remembered


def _lacks(action: Action, what: str) -> UnsupportedError:
    return UnsupportedError(f"{action.span.where}: this model does not define {what}")


@_remembered
def _c_events(action: Action, mentioned: frozenset[str]) -> list[Sets]:
    extra = [name for tag, name in _C_TAGS.items() if tag in action.tags]
    if marker := _C_MARKERS.get(action.kind):
        if action.kind in (ActionKind.RCU_LOCK, ActionKind.RCU_UNLOCK):  # they order nothing without a grace period
            return [_sets(marker)] if marker in mentioned or "reader" in mentioned else []
        if marker not in mentioned and (action.kind is ActionKind.SRCU_SYNC or "grace" not in mentioned):
            raise _lacks(action, action.primitive)
        return [_sets(marker, *extra)]
    if "read-depends" in action.tags and "chain-barrier" not in mentioned:
        if "carried-addr" in mentioned:
            raise _lacks(action, action.primitive)
        return [_sets("F", "NA", "CON")]  # for a model in which consume is acquire
    if "barrier" in action.tags:
        return []
    order = _C_ORDERS.get(action.order, "NA")
    # A model that ignores orders altogether, as sequential consistency does, covers new ones too.
    if action.order in (Order.LOAD_STORE, Order.LOAD_LOAD) and "ACQ" in mentioned:
        if order not in mentioned:
            raise _lacks(action, f"memory_order_{action.order}")
        if not action.reads:
            raise _lacks(action, f"a {action.kind} with memory_order_{action.order}")
    if action.kind is ActionKind.FENCE:
        return [_sets("F", "NA", order)]
    directions = {ActionKind.LOAD: ("R",), ActionKind.STORE: ("W",), ActionKind.RMW: ("R", "W", "RMW")}[action.kind]
    access = _sets(*directions, order, *extra, *(["A"] if action.order is not Order.PLAIN else []))
    fence = _sets("F", "NA", "SC")
    return [fence, access, fence] if action.order is Order.FULL else [access]


@_remembered
def _kernel_events(action: Action, mentioned: frozenset[str]) -> list[Sets]:
    kind, order, tags = action.kind, action.order, action.tags
    own = [set_name(tag) for tag in tags & _KERNEL_TAGS]
    if "callback" in tags:
        raise _lacks(action, action.primitive)
    if kind in _KERNEL_MARKERS or kind is ActionKind.GRACE_END:
        return [] if kind is ActionKind.GRACE_END else [_sets("F", _KERNEL_MARKERS[kind])]
    if kind is ActionKind.SRCU_SYNC:
        return [_sets("Sync-srcu")]
    if kind is ActionKind.FENCE:
        if not own and order not in (Order.SEQ_CST, Order.RELAXED):
            raise _lacks(action, f"a fence with memory_order_{order}")
        return [_sets("F", *(own or ["Mb" if order is Order.SEQ_CST else "Barrier"]))]
    if order in (Order.LOAD_STORE, Order.LOAD_LOAD) or (order is Order.SEQ_CST and kind is not ActionKind.RMW):
        raise _lacks(action, f"a {kind} with memory_order_{order}")
    if "lock" in tags:
        return [_sets("R", "LK", "LKR", "Acquire"), _sets("W", "LK", "LKW")]
    locking = [name for tag, name in _LOCK_ACCESSES.items() if tag in tags]
    unordered = (own or locking or ["Once"]) if order is not Order.PLAIN else []
    read = ["R", "Acquire"] if order in (Order.ACQUIRE, Order.ACQ_REL) else ["R", *unordered]
    write = ["W", "Release", *locking] if order in (Order.RELEASE, Order.ACQ_REL) else ["W", *unordered]
    if kind is ActionKind.RMW:
        events = [_sets(*read, "RMW"), _sets(*(["W", "Once"] if "Noreturn" in write else write), "RMW")]
    else:
        events = [_sets(*(write if kind is ActionKind.STORE else read), *(["RMW"] if "rmw-failed" in tags else []))]
    fence = _sets("F", "Mb")
    return [fence, *events, fence] if order in (Order.FULL, Order.SEQ_CST) else events


@_remembered
def _kernel_v2_events(action: Action, mentioned: frozenset[str]) -> list[Sets]:
    """A fully ordered read-modify-write has no fences: its own events are in MB."""
    events = [frozenset(_LKMM_V2.get(name, name) for name in sets) for sets in _kernel_events(action, mentioned)]
    return [sets - {"ONCE"} | {"MB"} for sets in events[1:3]] if len(events) == 4 else events


@_remembered
def _machine_events(action: Action, mentioned: frozenset[str]) -> list[Sets]:
    tags = action.tags
    if action.kind is not ActionKind.RMW:
        kind = {ActionKind.LOAD: "R", ActionKind.STORE: "W"}.get(action.kind) or _C_MARKERS.get(action.kind, "F")
        return [_sets(kind, *tags)]
    if "AMO" in tags:
        return [_sets("R", "W", "RMW", *tags)]
    return [_sets("R", "RMW", *tags - {"L"}), _sets("W", "RMW", *tags - {"A", "NoRet"})]


C = Vocabulary(_c_events, split_rmw=False)
KERNEL = Vocabulary(_kernel_events, split_rmw=True)
_KERNEL_V2 = Vocabulary(_kernel_v2_events, split_rmw=True)
_MACHINE = Vocabulary(_machine_events, split_rmw=True, rmw_in_po=False)
_RISCV = Vocabulary(_machine_events, split_rmw=False)


def machine_vocabulary(architecture: str) -> Vocabulary:
    return _RISCV if architecture == "riscv" else _MACHINE


def is_for_c(model: Model) -> bool:
    return not model.mentions.isdisjoint({"NA", *_C_ORDERS.values(), *KERNEL_SETS})


def architectures_of(model: Model) -> list[str]:
    return [name for name, sets in ARCHITECTURE_SETS.items() if model.mentions & sets]


def vocabulary_for(model: Model, program: Program) -> Vocabulary:
    """The one whose names the model uses. If it uses both, the one that the test is written in."""
    if program.architecture:
        return machine_vocabulary(program.architecture)
    if not model.mentions & KERNEL_SETS:
        return C
    actions = all_actions(program.threads)
    if model.mentions & C_SETS and not any("kernel" in action.tags for action in actions):
        return C
    return KERNEL if model.mentions.isdisjoint(_LKMM_V2.values()) else _KERNEL_V2
