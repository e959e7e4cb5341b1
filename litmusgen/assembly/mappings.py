"""The usual mappings from C's and the kernel's operations to each machine's instructions.

A mapping writes an operation as a line of words. `load`, `store` and `update` are the access itself, with its tags
after colons; `loop` is load-reserved and store-conditional, on the round that succeeds; `branch` tests what was loaded.
Any other word is a fence with that tag.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable
from functools import partial
from operator import or_

from litmusgen.assembly.ordering import riscv_access
from litmusgen.ir import terms
from litmusgen.ir.pieces import in_pieces
from litmusgen.ir.program import Action, ActionKind, Order, Program, all_paths, expanded, fence_at
from litmusgen.records import replace

OperationMapping = Callable[[Action], str]

ACQUIRING = frozenset(Order) - {Order.PLAIN, Order.RELAXED, Order.RELEASE}
RELEASING = frozenset({Order.RELEASE, Order.ACQ_REL, Order.SEQ_CST, Order.FULL})
_SEQUENTIAL = frozenset({Order.SEQ_CST, Order.FULL})
_ACQUIRING_LOAD = ACQUIRING - {Order.CONSUME, Order.LOAD_STORE}  # a lone load has cheaper ways to honour these two
_KEPT_TAGS = frozenset({"lock", "srcu-lock", "srcu-unlock"})  # a machine must know where a thread can wait
_ACCESSES = {ActionKind.LOAD: "load", ActionKind.STORE: "store", ActionKind.RMW: "update"}


def _when(condition: object, words: str) -> str:
    return words if condition else ""


def _sc(action: Action) -> str:
    return _ACCESSES.get(action.kind, "")


def _x86(action: Action) -> str:
    if action.kind is ActionKind.FENCE:
        # These kernel fences stand next to a locked instruction, which has done their work.
        implied = action.tags & {"before-atomic", "after-atomic", "after-spinlock", "after-unlock-lock"}
        return _when(action.order is Order.SEQ_CST and not implied, "MFENCE")
    if action.kind is ActionKind.LOAD:
        return _when("rmw-failed" in action.tags, "MFENCE ") + "load"  # `lock cmpxchg` locks even if it fails
    return "update:X" if action.reads else "store" + _when(action.order is Order.SEQ_CST, " MFENCE")


def _armv8(action: Action) -> str:
    """With the atomic instructions of Armv8.1."""
    order = action.order
    if action.kind is ActionKind.FENCE:
        return "DMB.ISHST" if "wmb" in action.tags else "DMB.ISH" if order in RELEASING else "DMB.ISHLD"
    if action.kind is ActionKind.LOAD:
        return "load" + _when(order in _ACQUIRING_LOAD, ":A") + _when(order is Order.LOAD_STORE, " branch")
    access = "update" + _when(order in ACQUIRING, ":A") if action.reads else "store"
    return access + _when(order in RELEASING, ":L") + _when("noreturn" in action.tags, ":NoRet")


def _riscv(action: Action) -> str:
    order, acquire, release = action.order, " Fence.r.rw", "Fence.rw.w "
    full = "Fence.rw.rw "
    if action.kind is ActionKind.FENCE:
        if action.tags & {"rmb", "wmb"}:
            return "Fence.r.r" if "rmb" in action.tags else "Fence.w.w"
        return {Order.SEQ_CST: full, Order.ACQ_REL: "Fence.tso", Order.RELEASE: release}.get(order, acquire)
    if action.kind is ActionKind.LOAD:
        after = " branch" if order is Order.LOAD_STORE else _when(order in _ACQUIRING_LOAD, acquire)
        return _when(order is Order.SEQ_CST, full) + "load" + after
    if action.kind is ActionKind.STORE:
        return _when(order in RELEASING, release) + "store"
    if "kernel" in action.tags and order is not Order.FULL:
        # Linux uses fences here: an unlock and then a lock must order earlier loads before later loads.
        return _when(order in RELEASING, release) + "update:X" + _when(order in ACQUIRING, acquire)
    return ":".join(["update", *riscv_access(order in ACQUIRING, order in RELEASING, amo=True)])


def _power(action: Action) -> str:
    """The leading-sync mapping."""
    order = action.order
    if action.kind is ActionKind.FENCE:
        return "SYNC" if order is Order.SEQ_CST else "LWSYNC"
    if action.kind is ActionKind.LOAD:
        after = " branch ISYNC" if order in _ACQUIRING_LOAD else _when(order is Order.LOAD_STORE, " branch")
        return _when(order is Order.SEQ_CST, "SYNC ") + "load" + after
    leading = "SYNC " if order in _SEQUENTIAL else _when(order in RELEASING, "LWSYNC ")
    if action.kind is ActionKind.STORE:
        return leading + "store"
    return leading + "loop" + (" SYNC" if order is Order.FULL else _when(order in ACQUIRING, " ISYNC"))


def _alpha(action: Action) -> str:
    order = action.order
    if action.kind is ActionKind.FENCE:
        return "wmb" if "wmb" in action.tags else "mb"
    if action.kind is ActionKind.STORE:
        return _when(order in RELEASING, "mb ") + "store" + _when(order is Order.SEQ_CST, " mb")
    # Any marked load of the kernel may head an address dependency.
    after = _when(order in ACQUIRING or ("kernel" in action.tags and "noreturn" not in action.tags), " mb")
    if action.kind is ActionKind.RMW:
        return _when(order in RELEASING, "mb ") + "loop" + after
    return "load branch" if order is Order.LOAD_STORE else _when(order is Order.SEQ_CST, "mb ") + "load" + after


MAPPINGS: dict[str, OperationMapping] = {
    "sc": _sc,
    "x86": _x86,
    "armv8": _armv8,
    "riscv": _riscv,
    "power": _power,
    "alpha": _alpha,
}


def mapped(program: Program, mapping: OperationMapping) -> Program:
    if program.uncut:
        return in_pieces(mapped(program.uncut, mapping))
    program = expanded(program, partial(_instructions, mapping))
    for path in all_paths(program.threads):  # a machine knows only branches, and not where their arms end
        tested = [0] * (len(path.actions) + 1)
        for assumption in path.assumptions:
            if assumption.is_branch:
                tested[assumption.position] |= terms.reads_of(assumption.term) | assumption.loads
        for action, control in zip(path.actions, itertools.accumulate(tested, or_), strict=False):
            action.control_loads = control
    return program


def _instructions(mapping: OperationMapping, action: Action) -> list[tuple[Action, int]]:
    if action.kind not in _ACCESSES and action.kind is not ActionKind.FENCE:
        return [(action, 0)]  # the machines know RCU itself
    if action.kind is ActionKind.FENCE and action.order is Order.RELAXED:
        return [(fence_at(action, ["mb"]), 0)] if mapping is _alpha and "read-depends" in action.tags else []
    words = mapping(action).split()
    if action.kind is ActionKind.LOAD and action.order is Order.FULL:  # a failed __sync_val_compare_and_swap
        fence = mapping(replace(action, kind=ActionKind.FENCE, order=Order.SEQ_CST)).split()
        words = [*fence, "load", *fence]
    made: list[tuple[Action, int]] = []
    for word in words:
        name, *tags = word.split(":")
        access = replace(action, order=Order.RELAXED, tags=action.tags & _KEPT_TAGS | set(tags))
        if name == "loop":
            load = replace(
                access,
                kind=ActionKind.LOAD,
                written=None,
                data_loads=0,
                compared_loads=0,
                tags=access.tags | {"X"},
            )
            store = replace(access, id=-1, kind=ActionKind.STORE, partner=action.id, tags=frozenset({"X"}))
            made += [(load, 1 << action.id), (store, action.address_loads | action.data_loads | action.compared_loads)]
        elif name == "branch":
            made[-1] = made[-1][0], 1 << action.id
        else:
            made.append((access if name in _ACCESSES.values() else fence_at(action, [word]), 0))
    return made
