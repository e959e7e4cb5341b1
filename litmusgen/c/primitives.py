"""The table of every function that a test can call without defining it."""

from collections.abc import Iterator
from enum import IntEnum, auto
from functools import cache
from typing import NamedTuple

from litmusgen.c import tree
from litmusgen.ir.program import Order


class OperationKind(IntEnum):  # which hashes in C
    LOAD = auto()
    STORE = auto()
    MODIFY = auto()  # read-modify-write with `operator`; "=" exchanges
    COMPARE_EXCHANGE = auto()  # C's: `expected` points to the value, and is updated on failure
    CMPXCHG = auto()  # the kernel's: `expected` is the value
    ADD_UNLESS = auto()
    FENCE = auto()
    LOCK = auto()
    TRYLOCK = auto()
    IS_LOCKED = auto()
    RCU_LOCK = auto()
    RCU_UNLOCK = auto()
    SYNCHRONIZE = auto()
    RETIRE = auto()
    SRCU_SYNCHRONIZE = auto()
    IDENTITY = auto()
    KILL = auto()
    DEPENDENCY = auto()
    POINTER_COMPARE = auto()


class Primitive(NamedTuple):
    """`parameters` names the role of each argument; one that ends in `?` may be left out.

    Roles: `pointer` to the object or the `object` itself, `value`, `expected`, `order`, `failure` (an order),
    `callback` (a helper's name), `head` (not evaluated), and `marks` (any number, not evaluated).
    """

    kind: OperationKind
    parameters: tuple[str, ...]
    order: Order = Order.RELAXED  # unless an argument gives it
    tags: frozenset[str] = frozenset()
    operator: str = ""  # "&~" is and-not, and "~&" is nand; also "min" and "max"
    result: str = "old"  # "old", "new", "zero" or "negative" (tests of the new value), "succeeded", "failed" or "none"
    value: int = 1  # stands in where there is no `value` argument
    weak: bool = False
    then_mb: bool = False
    failure: Order = Order.RELAXED  # of a compare-exchange, unless an argument gives it
    in_bytes: bool = False  # what it adds to a pointer


ORDERS = {f"memory_order_{order}": order for order in Order if order not in (Order.PLAIN, Order.FULL)}
ORDERS["memory_order_loadstore"] = Order.LOAD_STORE  # as P1239R0 7.3 spells it
UPDATE_ORDERS = (Order.RELAXED, Order.ACQUIRE, Order.RELEASE, Order.ACQ_REL, Order.SEQ_CST)
C_ORDERS = {  # those that each other operation may have
    OperationKind.LOAD: (Order.RELAXED, Order.CONSUME, Order.ACQUIRE, Order.SEQ_CST, Order.LOAD_STORE, Order.LOAD_LOAD),
    OperationKind.STORE: (Order.RELAXED, Order.RELEASE, Order.SEQ_CST),
    OperationKind.FENCE: UPDATE_ORDERS[1:],
}
NULL_POINTERS = ("NULL", "nullptr")
CONSTANTS = {
    **dict.fromkeys(
        (*NULL_POINTERS, "false", "ATOMIC_FLAG_INIT", "PTHREAD_MUTEX_INITIALIZER", "PTHREAD_PROCESS_PRIVATE"), 0
    ),
    "true": 1,
    "mtx_plain": 0,
    "thrd_success": 0,
    "thrd_busy": 1,
    "EBUSY": 16,
    "ENOMEM": 12,
}
_RESULTS = {
    **dict.fromkeys((OperationKind.LOAD, OperationKind.MODIFY, OperationKind.CMPXCHG), "old"),
    **dict.fromkeys(
        (OperationKind.COMPARE_EXCHANGE, OperationKind.ADD_UNLESS, OperationKind.TRYLOCK, OperationKind.IS_LOCKED),
        "succeeded",
    ),
}
_OPERATORS = {"add": "+", "sub": "-", "and": "&", "or": "|", "xor": "^"}
EXTREMES = ("min", "max")
_Entries = Iterator[tuple[str, Primitive]]


def _make(kind: OperationKind, parameters: str = "", order: Order = Order.RELAXED, tags: str = "") -> Primitive:
    return Primitive(kind, tuple(parameters.split()), order, frozenset(tags.split()), result=_RESULTS.get(kind, "none"))


def _c_atomics() -> _Entries:
    modify = _make(OperationKind.MODIFY, "pointer value")
    compare = _make(OperationKind.COMPARE_EXCHANGE, "pointer expected value")
    operators = _OPERATORS | {word: word for word in EXTREMES}
    reduction = modify._replace(result="none", tags=frozenset({"reduction"}))  # C++26's modify-write operations
    for name, primitive, extra in (
        ("load", _make(OperationKind.LOAD, "pointer"), ("order", "marks")),
        ("store", _make(OperationKind.STORE, "pointer value"), ("order",)),
        ("exchange", modify._replace(operator="="), ("order",)),
        *((f"fetch_{word}", modify._replace(operator=symbol), ("order",)) for word, symbol in operators.items()),
        *((f"store_{word}", reduction._replace(operator=symbol), ("order",)) for word, symbol in operators.items()),
        ("compare_exchange_strong", compare, ("order", "failure")),
        ("compare_exchange_weak", compare._replace(weak=True), ("order", "failure")),
        ("flag_test_and_set", _make(OperationKind.MODIFY, "pointer")._replace(operator="="), ("order",)),
        ("flag_clear", _make(OperationKind.STORE, "pointer")._replace(value=0), ("order",)),
    ):
        yield f"atomic_{name}", primitive._replace(order=Order.SEQ_CST, failure=Order.SEQ_CST)
        yield f"atomic_{name}_explicit", primitive._replace(parameters=primitive.parameters + extra)
    yield "atomic_init", _make(OperationKind.STORE, "pointer value", Order.PLAIN)
    yield "atomic_thread_fence", _make(OperationKind.FENCE, "order")
    yield "atomic_signal_fence", _make(OperationKind.FENCE, "order", tags="barrier")
    yield "mtx_lock", _make(OperationKind.LOCK, "pointer", Order.ACQUIRE, "lock blocks")
    yield "mtx_unlock", _make(OperationKind.STORE, "pointer", Order.RELEASE, "unlock")._replace(value=0)
    yield "mtx_trylock", _make(OperationKind.TRYLOCK, "pointer", Order.ACQUIRE, "lock")._replace(result="failed")
    yield "cpu_relax", _make(OperationKind.FENCE, tags="barrier")
    for name in ("ATOMIC_INIT", "ATOMIC_VAR_INIT"):
        yield name, _make(OperationKind.IDENTITY, "value")


def _builtins() -> _Entries:
    """Those of GCC that are more than another name for one of C's. Its manual calls a `__sync` one a full barrier."""
    for word, symbol in {**_OPERATORS, "nand": "~&"}.items():
        modify = _make(OperationKind.MODIFY, "pointer value order")._replace(operator=symbol, in_bytes=True)
        legacy = modify._replace(parameters=("pointer", "value"), order=Order.FULL)
        yield f"__atomic_fetch_{word}", modify
        yield f"__atomic_{word}_fetch", modify._replace(result="new")
        yield f"__sync_fetch_and_{word}", legacy
        yield f"__sync_{word}_and_fetch", legacy._replace(result="new")
    compare = _make(OperationKind.CMPXCHG, "pointer expected value", Order.FULL)._replace(failure=Order.FULL)
    yield "__sync_val_compare_and_swap", compare
    yield "__sync_bool_compare_and_swap", compare._replace(result="succeeded")
    yield "__sync_lock_test_and_set", _make(OperationKind.MODIFY, "pointer value", Order.ACQUIRE)._replace(operator="=")
    yield "__sync_lock_release", _make(OperationKind.STORE, "pointer", Order.RELEASE)._replace(value=0)
    yield "__sync_synchronize", _make(OperationKind.FENCE, "", Order.SEQ_CST)


def _proposals() -> _Entries:
    yield "kill_dependency", _make(OperationKind.KILL, "value")
    yield "atomic_dependency", _make(OperationKind.DEPENDENCY, "value head")
    for word, symbol in {"eq": "==", "ne": "!=", "lt": "<", "le": "<=", "gt": ">", "ge": ">="}.items():
        yield (
            f"pointer_cmp_{word}_dep",
            _make(OperationKind.POINTER_COMPARE, "value expected")._replace(operator=symbol),
        )
    for name in ("load_dependent_acquire", "atomic_load_address"):
        yield name, _make(OperationKind.LOAD, "pointer", Order.CONSUME)
    yield "store_dependent_release", _make(OperationKind.STORE, "pointer value", Order.RELEASE, "dependent-release")


def _n2237() -> _Entries:
    """The table of 3.1, the fences of 3.2 and the load of 3.3, named as in sections 5 and 6."""
    words = {"raw": Order.RELAXED, "acquire": Order.ACQUIRE, "release": Order.RELEASE, "ordered": Order.SEQ_CST}
    for word, order in {**words, "relaxed": Order.RELAXED, "dependence_acquire": Order.CONSUME}.items():
        if order is not Order.RELEASE:
            yield f"load_{word}", _make(OperationKind.LOAD, "pointer", order)
        if order not in (Order.ACQUIRE, Order.CONSUME):
            yield f"store_{word}", _make(OperationKind.STORE, "pointer value", order)
    for word, order in words.items():
        yield f"fetch_and_add_{word}", _make(OperationKind.MODIFY, "pointer value", order)._replace(operator="+")
        if order is not Order.RELAXED:
            yield f"{word}_fence", _make(OperationKind.FENCE, "", order)


def _rcu() -> _Entries:
    yield "rcu_read_lock", _make(OperationKind.RCU_LOCK)
    yield "rcu_read_unlock", _make(OperationKind.RCU_UNLOCK)
    for name in ("synchronize_rcu", "synchronize_rcu_expedited", "rcu_synchronize"):
        yield name, _make(OperationKind.SYNCHRONIZE)
    yield "rcu_retire", _make(OperationKind.RETIRE, "value callback?", tags="callback")
    yield "call_rcu", _make(OperationKind.RETIRE, "value callback", tags="callback")


def _kernel() -> _Entries:
    yield "READ_ONCE", _make(OperationKind.LOAD, "object")
    yield "WRITE_ONCE", _make(OperationKind.STORE, "object value")
    yield "smp_store_mb", _make(OperationKind.STORE, "object value")._replace(then_mb=True)
    yield "smp_load_acquire", _make(OperationKind.LOAD, "pointer", Order.ACQUIRE)
    yield "smp_store_release", _make(OperationKind.STORE, "pointer value", Order.RELEASE)
    yield "rcu_dereference", _make(OperationKind.LOAD, "object", Order.CONSUME)
    yield "rcu_assign_pointer", _make(OperationKind.STORE, "object value", Order.RELEASE)
    yield "barrier", _make(OperationKind.FENCE, tags="barrier")
    yield "smp_read_barrier_depends", _make(OperationKind.FENCE, tags="barrier read-depends")  # P0098R1 4.1.2
    for tag, order in {"mb": Order.SEQ_CST, "rmb": Order.ACQUIRE, "wmb": Order.RELEASE}.items():
        yield f"smp_{tag}", _make(OperationKind.FENCE, "", order, tag)
    for tag in ("before-atomic", "after-atomic", "after-spinlock", "after-unlock-lock", "after-srcu-read-unlock"):
        yield f"smp_mb__{tag.replace('-', '_')}", _make(OperationKind.FENCE, "", Order.SEQ_CST, tag)
    yield "spin_lock", _make(OperationKind.LOCK, "pointer", Order.ACQUIRE, "lock blocks")
    yield "spin_trylock", _make(OperationKind.TRYLOCK, "pointer", Order.ACQUIRE, "lock")
    yield "spin_unlock", _make(OperationKind.STORE, "pointer", Order.RELEASE, "unlock")._replace(value=0)
    yield "spin_is_locked", _make(OperationKind.IS_LOCKED, "pointer")
    for enter, leave in (("srcu_read_lock", "srcu_read_unlock"), ("srcu_down_read", "srcu_up_read")):
        yield enter, _make(OperationKind.LOAD, "pointer", tags="srcu-lock")
        yield leave, _make(OperationKind.STORE, "pointer value", tags="srcu-unlock")
    for name in ("synchronize_srcu", "synchronize_srcu_expedited"):
        yield name, _make(OperationKind.SRCU_SYNCHRONIZE, "pointer")
    yield "ACCESS_ONCE", _make(OperationKind.LOAD, "object")  # also an lvalue
    yield from _exchanges("")
    yield from _exchanges("64")
    for name, primitive in _kernel_atomics():
        for prefix in ("atomic", "atomic64", "atomic_long"):
            yield f"{prefix}_{name}", primitive


def _kernel_atomics() -> _Entries:
    yield "read", _make(OperationKind.LOAD, "pointer")
    yield "read_acquire", _make(OperationKind.LOAD, "pointer", Order.ACQUIRE)
    yield "set", _make(OperationKind.STORE, "pointer value")
    yield "set_release", _make(OperationKind.STORE, "pointer value", Order.RELEASE)
    yield "add_unless", _make(OperationKind.ADD_UNLESS, "pointer value expected", Order.FULL)
    yield from _exchanges("")
    for word, symbol in {**_OPERATORS, "andnot": "&~", "inc": "+", "dec": "-"}.items():
        modify = _make(OperationKind.MODIFY, "pointer" if word in ("inc", "dec") else "value pointer")._replace(
            operator=symbol
        )
        yield word, modify._replace(result="none", tags=frozenset({"noreturn"}))
        yield from _in_each_order(f"fetch_{word}", modify)
        if symbol in "+-":
            yield from _in_each_order(f"{word}_return", modify._replace(result="new"))
        if word == "add":
            yield from _in_each_order("add_negative", modify._replace(result="negative"))
        elif symbol in "+-":
            yield f"{word}_and_test", modify._replace(result="zero", order=Order.FULL)


def _exchanges(width: str) -> _Entries:
    yield from _in_each_order("xchg", _make(OperationKind.MODIFY, "pointer value")._replace(operator="="))
    for stem, kind in (("cmpxchg", OperationKind.CMPXCHG), ("try_cmpxchg", OperationKind.COMPARE_EXCHANGE)):
        for name, primitive in _in_each_order(stem + width, _make(kind, "pointer expected value")):
            # P0098R1 7.1: one that would acquire heads a dependency chain, and the retry after a failure relies on it.
            heads = primitive.order in (Order.FULL, Order.ACQUIRE)
            yield name, primitive._replace(failure=Order.CONSUME if heads else Order.RELAXED)


def _in_each_order(name: str, primitive: Primitive) -> _Entries:
    yield name, primitive._replace(order=Order.FULL)
    for order in (Order.RELAXED, Order.ACQUIRE, Order.RELEASE):
        yield f"{name}_{order}", primitive._replace(order=order)


@cache  # most have three names
def _of_kernel(primitive: Primitive) -> Primitive:
    return primitive._replace(tags=primitive.tags | {"kernel"})


_STANDARD = dict((*_c_atomics(), *_proposals(), *_n2237(), *_rcu(), *_builtins()))
_KERNEL = {name: _of_kernel(primitive) for name, primitive in _kernel()}
PRIMITIVES = _STANDARD | _KERNEL
# Both dialects have an `atomic_fetch_add`. The checker takes it for C's if the pointer comes first.
C_NAMESAKES = {name: _STANDARD[name] for name in _STANDARD if name in _KERNEL}
# The papers of 2007 pass the atomic object itself, as in `fetch_and_add_release(count, -1)`. A pointer will do too.
BY_REFERENCE = frozenset(name for name, each in (*_n2237(), *_proposals()) if "pointer" in each.parameters)
PURE = (OperationKind.IDENTITY, OperationKind.KILL, OperationKind.DEPENDENCY, OperationKind.POINTER_COMPARE)
UPDATES = (OperationKind.MODIFY, OperationKind.COMPARE_EXCHANGE, OperationKind.CMPXCHG, OperationKind.ADD_UNLESS)


def failure_orders(success: str) -> tuple[Order, ...]:
    """C11 wants the failure order of a compare-exchange to be a load's, and no stronger than the other."""
    return (Order.RELAXED, Order.ACQUIRE, Order.SEQ_CST)[: {"acquire": 2, "acq_rel": 2, "seq_cst": 3}.get(success, 1)]


def order_name(order: str) -> tree.Name:
    return tree.Name(f"memory_order_{order}")
