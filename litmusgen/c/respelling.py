"""A call of a primitive as rewriting sees it, and the same call spelled with another order or as another operation."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from litmusgen.c import tree, typed
from litmusgen.c.check import check
from litmusgen.c.primitives import (
    BY_REFERENCE,
    C_NAMESAKES,
    C_ORDERS,
    EXTREMES,
    ORDERS,
    PRIMITIVES,
    UPDATE_ORDERS,
    OperationKind,
    Primitive,
    failure_orders,
    order_name,
)
from litmusgen.c.rewriting import applied, constant, rewritten
from litmusgen.errors import LitmusgenError
from litmusgen.ir.program import Order
from litmusgen.records import replace

_FENCE_TAGS = {"mb", "rmb", "wmb"}
_PAIRED_TAGS = {"unlock", "srcu-lock", "srcu-unlock", "barrier"}
_ORDERED = (
    OperationKind.LOAD,
    OperationKind.STORE,
    OperationKind.MODIFY,
    OperationKind.COMPARE_EXCHANGE,
    OperationKind.CMPXCHG,
    OperationKind.FENCE,
)


def resolved(test: tree.Test) -> tree.Test:
    """With C's `atomic_fetch_add` spelled `_explicit`, and a pointer for each reference, so that names tell all."""
    names = tree.functions_called(test)
    loads_field = bool(test.structs) and any(
        node.function == "atomic_load_explicit" and tree.Member in map(type, node.arguments[:1])
        for node in tree.code_nodes(test)
        if type(node) is tree.Call
    )
    if names.isdisjoint(C_NAMESAKES) and names.isdisjoint(BY_REFERENCE) and not loads_field:
        return test
    try:
        calls = [node for node in check(test).nodes() if isinstance(node, typed.PrimitiveCall)]
    except LitmusgenError:  # the oracles will say what is wrong
        return test
    unclear = [call.syntax for call in calls if call.by_reference or call.primitive is C_NAMESAKES.get(call.name)]
    return rewritten(test, _spelled_out, only=unclear)


def _spelled_out(call: tree.Call) -> tree.Call:
    if call.function not in C_NAMESAKES:
        return replace(call, arguments=(applied("&", call.arguments[0]), *call.arguments[1:]))
    return replace(call, function=f"{call.function}_explicit", arguments=(*call.arguments, order_name(Order.SEQ_CST)))


class Use(NamedTuple):
    """A call of a primitive, in a `resolved` test."""

    primitive: Primitive
    arguments: dict[str, tree.Expr]  # by role

    @classmethod
    def of(cls, node: object) -> Use | None:
        if type(node) is not tree.Call or node.function not in PRIMITIVES:
            return None
        primitive = PRIMITIVES[node.function]
        return cls(primitive, dict(zip(primitive.parameters, node.arguments, strict=False)))

    @property
    def kernel(self) -> bool:
        return "kernel" in self.primitive.tags

    @property
    def order(self) -> Order:
        return self._named("order") or self.primitive.order

    @property
    def failure(self) -> Order:
        return self._named("failure") or Order.RELAXED

    @property
    def pointer(self) -> tree.Expr | None:
        target = self.arguments.get("object")
        if target is None:
            return self.arguments.get("pointer")
        return applied("&", target)

    @property
    def idempotent(self) -> bool:
        """It is an update that changes nothing."""
        neutral = -1 if self.primitive.operator == "&" else 0
        arithmetic = self.primitive.kind is OperationKind.MODIFY and self.primitive.operator not in ("=", *EXTREMES)
        return arithmetic and constant(self.arguments.get("value")) == neutral

    def _named(self, role: str) -> Order | None:
        argument = self.arguments.get(role)
        return ORDERS.get(argument.name) if isinstance(argument, tree.Name) else None


def respelled(
    call: tree.Call, order: Order, like: Primitive | None = None, failure: Order | None = None
) -> tree.Call | None:
    """The operation `like`, by default the call's own, on the call's arguments. None if the dialect has none."""
    use = Use.of(call)
    if use is None or use.primitive.kind not in _ORDERED or not use.primitive.tags.isdisjoint(_PAIRED_TAGS):
        return None
    like, arguments = like or use.primitive, dict(use.arguments)
    if (pointer := use.pointer) is not None:
        arguments |= {"pointer": pointer, "object": applied("*", pointer)}
        arguments.setdefault("value", tree.Number(use.primitive.value))
    if not use.kernel:
        if order not in C_ORDERS.get(OperationKind.STORE if "reduction" in like.tags else like.kind, UPDATE_ORDERS):
            return None
        failure = failure or (use.failure if use.failure in failure_orders(order) else failure_orders(order)[-1])
        arguments |= {"order": order_name(order), "failure": order_name(failure)}
    for name in spellings(like, order, _family(call.function)):
        roles = [role for role in PRIMITIVES[name].parameters if role != "marks"]
        if arguments.keys() >= set(roles):
            marks = call.arguments[len(roles) :] if name == call.function else ()
            return tree.Call(name, (*(arguments[role] for role in roles), *marks))
    return None


@cache
def spellings(like: Primitive, order: Order, family: str = "") -> list[str]:
    """The functions for an operation, the usual one first. C's take the order as an argument."""
    return [
        name
        for name, primitive in PRIMITIVES.items()
        if _operation(primitive) == _operation(like) and _family(name) == family
        if (primitive.order is order if "kernel" in like.tags else "order" in primitive.parameters)
    ]


def _operation(primitive: Primitive) -> tuple[object, ...]:
    tags = primitive.tags - _FENCE_TAGS - {"dependent-release"}
    return primitive.kind, primitive.operator, primitive.result, primitive.weak, tags


def _family(name: str) -> str:
    """The kernel's counters have types of their own, which only their own primitives take."""
    if "kernel" not in PRIMITIVES[name].tags:
        return ""
    return next((prefix for prefix in ("atomic64_", "atomic_long_", "atomic_") if name.startswith(prefix)), "")
